"""Ways of describing an unsafe building that must not pass."""

import tomllib
from math import exp

import openpyxl
import pytest
from concerns import places, raised
from small_block import ASSESSED, DESIGNED, RING, building, results, wall, walls_of
from surveys import cli

from infillcalc import InputError, calculate
from infillcalc.folders import templates_folder

THREE_BAYS = {"grid_x": "0 m; 4 m; 8 m; 12 m", "storey_weights": "700 kN; 600 kN"}
BARS = {
    "f_c": "30 MPa", "f_y_bar": "324 MPa", "col_bars": "3D20; 2D20; 3D20", "col_ties": "R10@100",
    "col_cover": "50 mm", "V_col_cap": None, "V_fre": None, "M_col": None,
}  # fmt: skip


def member(kind, storey, line, at, **more):
    return {"member": kind, "storey": storey, "line": line, "at": at, **more}


WEAK, STRONG = (
    member("column", 1, "A", 2, V_col_cap="50 kN"),
    member("column", "all", "A", "all", V_col_cap="600 kN"),
)


@pytest.mark.parametrize(
    ("absent", "centre"),
    [
        ([member("column", "all", "A", 2)], (4, 4)),  # a shop front: the beam spans past it
        ([member("column", "all", 2, "all")], (4, 4)),
        ([member("column", "all", "A", 3)], (10 / 3, 14 / 3)),  # three squares in an L
    ],
)
def test_there_is_floor_wherever_beams_enclose_it(absent, centre):
    members = [row | {"absent": "yes"} for row in absent]
    values = building(ASSESSED, grid_y="0 m; 4 m; 8 m", members=members, walls=[wall(1, 1, 1)]).working.values
    assert (values["mass_x"][0], values["mass_y"][0]) == pytest.approx(centre)


@pytest.mark.parametrize("base", [ASSESSED, DESIGNED])
def test_blocks_that_no_beam_joins_are_queried(base):
    members = [member("beam", "all", line, 2, absent="yes") for line in "AB"]
    rows = [wall("all", line, 1) for line in ("A", "B", 1, 4)]
    assert "separate-blocks" in raised(building(base, **THREE_BAYS, members=members, walls=rows), "review")


@pytest.mark.parametrize("base", [ASSESSED, DESIGNED])
@pytest.mark.parametrize(("size", "gap"), [({"h_inf": "2.45 m"}, "gap_top"), ({"L_inf": "3.5 m"}, "gap_side")])
def test_a_wall_that_falls_short_of_its_frame_has_a_gap(base, size, gap):
    short, said = (
        building(base, walls=[*RING[1:], wall(2, "A", 1, **size, **more)]) for more in ({}, {gap: "100 mm"})
    )
    assert results(walls_of(short)["S2-A-1"]) == pytest.approx(results(walls_of(said)["S2-A-1"]))
    assert (base is ASSESSED or short.verdict != "pass") and "wall-falls-short" in raised(short)


def test_loose_walls_under_pierced_ones_are_a_weak_storey():
    rows = [wall("all", line, 1) for line in ("A", "B", 1, 4)]
    rows += [wall(1, line, "2-4", gap_side="8 mm") for line in "AB"]
    rows += [wall(2, line, "2-4", A_op="0.3 m2", h_op="1.2 m") for line in "AB"]
    weak = [
        c for c in building(DESIGNED, **THREE_BAYS, walls=rows).checks if c["name"].startswith("Weak storey")
    ]
    # Two solid walls under two solid and four pierced, against 80 %.
    left = 0.55 * exp(-3.5 * 0.3 / (2.55 * 3.6)) + 0.44 * exp(-2.5 * 0.25 / 3.6)
    assert max(check["utilisation"] for check in weak) == pytest.approx(0.8 * (2 + 4 * left) / 2)
    assert places(building(ASSESSED, **THREE_BAYS, walls=rows), "weak-storey") == ["storey 1"]


@pytest.mark.parametrize("members", [[WEAK, STRONG], [STRONG, WEAK]])
def test_the_narrower_row_of_members_wins_in_either_order(members):
    shear = next(c for c in building(DESIGNED, members=members).checks if c["name"].startswith("Column shear"))
    assert shear["capacity"] == 50e3


def test_a_row_that_crosses_absent_members_does_not_bring_them_back():
    members = [member("column", 2, 3, "all", absent="yes"), member("column", 2, "A", "2-3", V_col_cap="600 kN")]
    assert building(ASSESSED, members=members).working.values["mass_x"] == pytest.approx([4, 2])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"members": [STRONG, WEAK | {"line": 2, "at": "all"}]},
            "row 2: row 1 gives this column another V_col_cap",
        ),
        (
            {"members": [WEAK], "walls": [wall(1, "A", 1, V_col_cap="600 kN")]},
            "members gives another V_col_cap",
        ),
        ({"members": [WEAK | {"f_c": "10 MPa"}]}, "f_c cannot be given for one member"),
        ({"walls": [wall(1, "A", 1, t_inf="none")]}, "t_inf cannot be none"),
        ({"walls": [wall(1, "A", 1, Z=0.05)]}, "holds for every wall"),
        ({"walls": [wall(1, "A", 1, S_DS=0.05)]}, "holds for every wall"),
        ({"walls": [wall(1, "A", 1, m_factor=1.5)]}, "holds for every wall"),
        (
            {"walls": [wall(1, "A", 1, masonry="concrete", t_inf="190 mm")], "t_net": "200 mm"},
            "t_net.* is missing",
        ),
        ({"walls": [wall(1, "A", 1, L_inf="3.75 m")]}, "does not fill"),
    ],
)
def test_two_descriptions_that_disagree_are_refused(changes, words):
    with pytest.raises(InputError, match=words):
        building(ASSESSED, **changes)


def test_a_wall_may_repeat_the_hazard_but_not_undercut_it():
    def verdict(**own):
        return building(ASSESSED, walls=[row | own for row in RING]).verdict

    # The walls weigh 3.6 kPa, and a part low in the building takes about a third of that.
    assert [verdict(Z=0.13), verdict(q_demand="3 kPa"), verdict(q_demand="1 kPa")] == [
        "pass",
        "pass",
        "review",
    ]


def test_overturning_is_added_to_a_load_that_a_walls_row_gives():
    rows = [row | {"N_col": "100 kN"} for row in RING]
    by_row, typical = (
        building(ASSESSED | BARS, Z=0.4, **more) for more in ({"walls": rows}, {"N_col": "100 kN"})
    )
    for report in (by_row, typical):
        rows = [row.given for part in report.parts for row in part.working.given["cases"].rows]
        flexure = [row for row in rows if row["check"] == "Column flexure"]
        assert {row["N_col"] for row in flexure} == {100e3} and min(
            row["N_earthquake"] for row in flexure
        ) < -100e3
    assert [results(part)["nbs"] for part in by_row.parts] == [results(part)["nbs"] for part in typical.parts]


def test_a_joint_is_no_better_than_its_place():
    report = building(DESIGNED | BARS, V_joint_cap=None, joint="interior with cross beams")
    cases = (walls_of(report)[id_].working.given["cases"].rows for id_ in ("S1-1-1", "S2-1-1"))
    ground, top = ({row.given.get("joint") for row in rows} - {None} for rows in cases)
    assert ground == {"exterior"} and "knee" in top and top <= {"exterior", "knee"}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"walls": [row | {"rigid_beams": "yes"} for row in RING]}, "neighbours-not-as-claimed"),
        ({"walls": [*RING[1:], wall(1, "A", 1, V_col_cap="450 kN")]}, "member-described-two-ways"),
        (BARS | {"walls": [*RING[1:], wall(1, "A", 1, col_ties="R10@120")]}, "member-described-two-ways"),
        (BARS | {"d_col": "600 mm", "col_ties": "3-R10@100"}, "ties-along-y"),
        (BARS | {"N_col": "900 kN"}, "heavy-column-load"),
    ],
)
def test_what_no_single_wall_can_see_is_queried(changes, rule):
    assert rule in raised(building(ASSESSED | changes), "review")


def test_rows_that_agree_about_their_members_are_not_queried():
    assert (
        building(ASSESSED, walls=[row | {"V_col_cap": "490 kN", "V_fre": "490 kN"} for row in RING]).verdict
        == "pass"
    )


def test_the_columns_under_a_wall_must_carry_it():
    small = member("column", 1, "A", 2, b_col="200 mm", d_col="200 mm", col_bars="2D12; 2D12", N_col="2000 kN")
    report = building(ASSESSED | BARS, walls=[*RING[1:], wall(2, "A", 1)], members=[small])
    assert (report.verdict, results(report)["nbs"]) == ("fail", 0)
    assert report.to_dict()["weaknesses"][0]["places"] == ["column A/2 in storey 1"]
    assert places(report, "no-wall-below") == ["wall S2-A-1"]
    report = building(DESIGNED | BARS, walls=[*RING[1:], wall(2, "A", 1)], members=[small])
    assert places(report, "overturning-past-strength") == ["column A/2 in storey 1"]


@pytest.mark.parametrize("base", [ASSESSED, DESIGNED])
def test_columns_that_overturning_may_break_need_their_bars(base):
    # A quarter of 6.5 MN is 10 MPa on each of the two middle columns.
    heavy, name = base | {"storey_weights": "3500 kN; 3000 kN"}, "Axial load on the columns"
    tall = base | {"storey_heights": ["3 m"] * 6, "storey_weights": ["300 kN"] * 6, "Z": 0.6, "S_a": 1.5}
    assert name not in building(base).working.not_made
    for loaded in (heavy, tall):
        assert building(loaded).working.not_made[name].needs == ["col_bars"]
    assert name in building(tall, waive=f"{name}: see calculation 3").working.waived


def test_a_score_that_leaves_out_an_overloaded_column_is_an_upper_bound():
    small = member("column", 1, "A", 2, b_col="200 mm", d_col="200 mm", N_col="400 kN")
    found = [results(building(ASSESSED, **more))["nbs_at_most"] for more in ({}, {"members": [small]})]
    assert found == [0, 1]


def test_a_storey_of_loose_walls_stands_on_its_bare_frame():
    tight, loose = (building(ASSESSED, gap_side=gap, M_col="120 kN*m") for gap in ("1 mm", "40 mm"))
    assert (tight.verdict, loose.verdict) == ("pass", "fail")
    assert loose.to_dict()["weaknesses"][0]["mechanism"] == "Column flexure"


@pytest.mark.parametrize("base", [ASSESSED, DESIGNED])
def test_a_joint_coefficient_is_no_better_than_its_place(base):
    inputs = base | BARS | {"V_joint_cap": None, "V_joint_frame": "300 kN"}
    assert ["joint-coefficient" in raised(building(inputs, g_joint=g)) for g in (6, 4)] == [True, False]


def test_a_site_factor_does_not_lower_a_spectrum_that_has_the_soil_in_it():
    by_zone = DESIGNED | {"S_a": None, "zone": "III", "soil": "hard"}
    assert [building(by_zone, F_a=F_a).verdict for F_a in (1, 0.8)] == ["pass", "review"]


def test_a_waiver_of_the_walls_does_not_lift_a_false_claim_about_one():
    rows = [row | {"rigid_beams": "yes"} for row in RING]
    assert "neighbours-not-as-claimed" in raised(building(ASSESSED, walls=rows, waive="walls: open"), "review")


def test_a_shallow_beam_under_a_wall_does_not_make_it_look_short():
    assert building(DESIGNED, d_beam="300 mm; 700 mm").verdict == "pass"


def test_a_table_on_a_worksheet_that_would_not_be_read_is_refused(tmp_path):
    cli("new", tmp_path)
    book = openpyxl.load_workbook(path := tmp_path / "inputs/building-1930s.xlsx")
    book["members"].title = "Columns"
    book.save(path)
    done = cli("check", path)
    assert done.exit_code == 2 and 'worksheet "columns"' in done.stderr


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"A_op": "4.5 m2", "h_op": "2 m"}, "fail"),
        ({"A_op": "1.2 m2", "h_op": "2 m"}, "fail"),
        ({"A_op": "0.1 m2", "bounded": True}, "review"),
        ({"L_op": "300 mm", "h_op": "300 mm", "h_sill": "1.1 m", "x_op": "centre"}, "review"),
        ({"L_op": "300 mm", "h_op": "300 mm", "h_sill": "1.1 m", "x_op": "centre", "bounded": True}, "pass"),
        ({"L_op": "300 mm", "h_op": "300 mm", "h_sill": "2.2 m", "x_op": "centre"}, "pass"),
        ({"h_inf": "2300 mm"}, "review"),
        ({"h_inf": "2900 mm"}, "review"),
        ({"gap_top": "120 mm"}, "review"),
        ({"gap_side": "10 mm", "bounded": True}, "review"),
        ({"drift": "5 %"}, "review"),
    ],
)
def test_one_wall_of_strategy_a(changes, verdict):
    starter = tomllib.loads((templates_folder() / "inputs/strategy-a-wall.toml").read_text(encoding="utf-8"))
    assert calculate(starter.pop("sheet"), starter | changes).verdict == verdict
