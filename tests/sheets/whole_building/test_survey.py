"""From the grid and the schedules to walls and members, or to a sentence that names the row."""

import json

import pytest
from concerns import raised
from small_block import ASSESSED, DESIGNED, RING, building, wall, walls_of
from surveys import cli

from infillcalc import InputError
from infillcalc.model.survey.sections import turned

SET_BACK = [{"member": "column", "storey": 2, "line": 3, "at": "all", "absent": "yes"}]


def given(report, id_, *names):
    return [walls_of(report)[id_].working.given.get(name) for name in names]


def test_a_walls_size_and_height_come_from_the_grid_and_its_columns_turn_with_it():
    report = building(ASSESSED, d_col="600 mm")
    names = ("h_inf", "L_inf", "h_col", "h_i", "h_n", "b_col", "d_col")
    assert given(report, "S2-A-1", *names) == pytest.approx([2.55, 3.4, 3, 4.5, 6, 0.4, 0.6])
    assert given(report, "S1-1-1", *names) == pytest.approx([2.55, 4.6, 3, 1.5, 6, 0.6, 0.4])


def test_a_walls_own_cell_wins_and_a_blank_takes_the_storeys():
    rows = [wall("1-2", "A", "1-2", id="W", f_m="9 MPa"), wall(1, "b", 2, t_inf="300 mm", h_inf="1 m")]
    report = building(ASSESSED, walls=rows, t_inf=["250 mm", "150 mm"])
    assert list(walls_of(report)) == ["W-S1", "W-S2", "S1-B-2"]
    assert given(report, "W-S2", "f_m", "t_inf") == pytest.approx([9e6, 0.15])
    assert given(report, "S1-B-2", "f_m", "t_inf", "partial_height") == pytest.approx([6e6, 0.3, True])


@pytest.mark.parametrize("lines", [["N: 0 m", "S: 5 m"], {"N": "0 m", "S": "5 m"}, "N = 0 m; S = 5 m"])
def test_lines_may_have_the_engineers_own_names(lines):
    report = building(ASSESSED, grid_y=lines, walls=[wall(1, "S", 1), wall(1, 2, "S-N")])
    assert list(walls_of(report)) == ["S1-S-1", "S1-2-1"]
    swapped = building(ASSESSED, grid_y=["S: 0 m", "N: 5 m"], walls=[wall(1, "S", 1), wall(1, 2, "S-N")])
    assert swapped.fingerprint != report.fingerprint


def test_a_place_may_be_written_with_a_point():
    assert list(walls_of(building(ASSESSED, walls=[wall("2.0", "3.0", "1.0")]))) == ["S2-3-1"]


def test_neighbours_make_a_member_interior_or_rigid():
    rows = [wall("all", "A", "all"), wall(1, "B", "1, 2"), wall(1, "B", 3, A_op="1 m2")]
    report, names = (
        building(ASSESSED, grid_x="0 m; 4 m; 8 m; 12 m", walls=rows),
        ("interior_columns", "rigid_columns", "rigid_beams"),
    )
    assert given(report, "S1-A-2", *names) == [True, True, True]
    assert given(report, "S2-A-1", *names) == [None, None, None]
    assert given(report, "S1-B-2", *names) == [True, None, None]


def test_a_set_back_moves_the_centre_of_mass_and_ends_the_walls():
    report = building(ASSESSED, members=SET_BACK)
    assert report.working.values["mass_x"] == pytest.approx([4, 2])
    assert {id_ for id_ in walls_of(report) if id_.startswith("S2")} == {"S2-A-1", "S2-B-1", "S2-1-1"}


def test_a_wall_runs_past_a_line_with_no_column():
    members = [{"member": "column", "storey": "all", "line": "A", "at": 2, "absent": True}]
    report = building(ASSESSED, members=members, walls=[wall(1, "A", "1-3")])
    assert given(report, "S1-A-1", "L_inf") == pytest.approx([7.6])


def test_another_section_does_not_take_the_typical_ones_capacity():
    members = [{"member": "column", "storey": 1, "line": "A", "at": 1, "b_col": "300 mm"}]
    record = building(DESIGNED, members=members).to_dict()
    assert record["verdict"] == "review" and "V_col_cap" in record["not_made"][0]["needs"]


def test_bars_are_turned_for_the_other_direction():
    assert turned("4D20; 2D16; 4D20") == "2-20 mm + 1-16 mm; 2-20 mm; 2-20 mm; 2-20 mm + 1-16 mm"
    assert turned("4D20; 2D20") is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"walls": [*RING, wall(1, "Q", 1)]}, 'row 5: line = "Q" is not a grid line'),
        ({"walls": [wall(3, "A", 1)]}, 'row 1: storey = "3" is not among the 2 storeys'),
        ({"walls": [wall("G", "A", 1)]}, "with the ground storey as 1"),
        ({"walls": [wall(1, "A", 3)]}, 'bay = "3" is not on line A'),
        (
            {"walls": [*RING, wall(2, "B", "2-3")]},
            "row 5: two walls are in one place, storey 2, line B, bay 2: see row 2",
        ),
        ({"walls": [wall(1, "A", 1, id="x"), wall(1, "A", 2, id="x")]}, "is a duplicate"),
        ({"walls": [wall(1, "A", 1, h_inf="3 m")]}, "is more than the 2550 mm under its beam"),
        ({"walls": [wall(1, "A", 1, L_inf="2 m")]}, "does not fill"),
        ({"walls": [wall(1, "A", 1, partial_height="yes")]}, "give the wall's height"),
        ({"walls": [wall(1, "A", 1, V_demand="5 kN")]}, "V_demand will come from the building"),
        ({"walls": [wall(1, "A", 1, d_col="500 mm")]}, "describes the frame"),
        ({"walls": [wall(1, "A", 1, A_op="20 m2")]}, "row 1: A_op"),
        ({"walls": [wall(1, "A", 1, t_inf="140 mm")], "t_net": "70 mm"}, "own t_net"),
        ({"walls": [wall(1, "A", 1, t_inf="140")]}, "has no unit"),
        ({"walls": [wall(2, 3, 1)], "members": SET_BACK}, "needs a column at each end"),
        (
            {"members": [SET_BACK[0] | {"storey": 1}], "walls": [wall(1, "A", 1)]},
            "lines 3 and A in storey 2 has no column under it",
        ),
        (
            {
                "members": [
                    SET_BACK[0] | {"line": line, "at": at} for line, at in (("A", "all"), ("B", "1-2"))
                ],
                "walls": [wall(1, "A", 1)],
            },
            "free to twist",
        ),
        ({"members": [SET_BACK[0] | {"b_beam": "300 mm"}]}, "cannot be given for a column"),
        ({"grid_x": "4 m; 4 m"}, "not the bays' lengths"),
        ({"grid_x": "A: 0 m; B: 4 m; C: 8 m"}, "both have a line"),
        ({"mass_x": "9 m"}, "outside the grid"),
        ({"storey_heights": ["3 m"] * 41}, "too large"),
    ],
)
def test_bad_input_names_its_row_or_place(changes, words):
    with pytest.raises(InputError) as raised:
        building(ASSESSED, **changes)
    assert words in str(raised.value)


def test_what_a_wall_does_not_use_is_named():
    report = building(
        DESIGNED,
        walls=[*RING[1:], wall("all", "A", "all", rho_w="0.1 %", t_outer="100 mm", outer_in_frame="no")],
    )
    assert "wall-input-not-used" in raised(report, "note") and "outer-leaf-not-used" in raised(report, "review")


def test_the_starters_give_the_same_from_a_workbook(tmp_path):
    cli("new", tmp_path)
    files = (tmp_path / "inputs" / f"building-1930s.{ending}" for ending in ("toml", "xlsx"))
    from_toml, from_book = (json.loads(cli("check", file, "--json").stdout) for file in files)
    assert [each["results"] for each in from_book] == [each["results"] for each in from_toml]
    whole, *walls = from_toml
    assert whole["results"]["nbs"] == pytest.approx(min(each["results"]["nbs"] for each in walls))
    assert all(each["results"]["nbs_in_plane"] > 0 and each["line"] for each in walls)
