"""A building's tables as offices write them: each column is read, or named as unused."""

import itertools
import random

import pytest
from small_block import ASSESSED, RING, building, flagged, wall, walls_of
from surveys import cli

from infillcalc import InputError
from infillcalc.calc import printing
from infillcalc.calc.calc import Calc
from infillcalc.calc.working import Working
from infillcalc.model.grid import Grid
from infillcalc.model.survey.members import differing
from infillcalc.schedules import input_file
from infillcalc.sheets.whole_building.inputs import MEMBERS, WALLS

COLUMN = {"member": "column", "storey": 1, "line": "A", "at": 1}


def cells(table, *rows):
    """The first row, but for its place."""
    given = table.parse(list(rows)).rows[0].given
    return {name: each for name, each in given.items() if name not in ("member", "storey", "line", "bay", "at")}


def with_column(header, text):
    return [RING[0] | {header: text}, *RING[1:]]


def printed(report, key):
    return str(printing.section(report, key)[0])


@pytest.mark.parametrize("header", ["Width (mm)", "THK (mm)", "Wall width [mm]", "Brick thickness, mm"])
def test_a_walls_thickness_by_its_usual_names(header):
    assert cells(WALLS, wall(1, "A", 1) | {header: "110"}) == {"t_inf": pytest.approx(0.11)}


def test_a_revit_schedule():
    row = {"Mark": "W1", "Base Constraint": "01", "Grid": "A", "Bay": 1, "Unconnected Height": "2400 mm"}
    assert cells(WALLS, row | {"Structural Material": "Brick"}) == {"id": "W1", "h_inf": 2.4, "masonry": "clay"}


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"Width": "1.2 m"}, "may be a length"),
        ({"Width": "110 mm", "t_inf": "230 mm"}, "so does another column"),
    ],
)
def test_a_doubtful_width_is_refused(more, words):
    with pytest.raises(InputError, match=words):
        cells(WALLS, wall(1, "A", 1) | more)


@pytest.mark.parametrize(("member", "key"), [("column", "col"), ("Structural Framing", "beam")])
def test_a_members_headings_follow_its_kind(member, key):
    row = {
        "member": member,
        "Width (mm)": 300,
        "Depth (m)": 0.5,
        "Main bars": "2D16; 2D16",
        "Stirrups": "R6@300",
    }
    assert cells(MEMBERS, COLUMN | row) == {
        f"b_{key}": pytest.approx(0.3),
        f"d_{key}": 0.5,
        f"{key}_bars": "2D16; 2D16",
        f"{key}_ties": "R6@300",
    }


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ("Dicke", "110"),
        ("Family and Type", "Basic Wall: Generic - 110mm"),
        ("Espesor (mm)", 110),
        ("Thickness on drawing", "110"),
        ("Estribos", "R6@300"),
        ("Armadura", "2D16; 2D16"),
        ("Links", "none"),
        ("Description", "half brick, 110 mm"),
        ("Phase Demolished", "New Construction"),
    ],
)
def test_an_unknown_column_of_numbers_bars_or_ties_gives_review(header, text):
    report = building(ASSESSED, walls=with_column(header, text))
    assert flagged(report, "review", f'column "{header}"') and header in printed(report, "verdict")
    assert report.fingerprint != building(ASSESSED).fingerprint


@pytest.mark.parametrize(
    ("header", "text"),
    [
        ("Dicke (note)", "110"),
        ("Comments", "3 cracks"),
        ("Photo no", "12"),
        ("Finish", "plaster"),
        ("Dicke", ""),
    ],
)
def test_any_other_unused_column_is_only_named(header, text):
    report = building(ASSESSED, walls=with_column(header, text))
    assert not flagged(report, "review", header) and header in printed(report, "concerns")
    assert report.fingerprint == building(ASSESSED).fingerprint


def test_unused_cells_are_stored_with_their_row(tmp_path):
    stored = MEMBERS.loaded([COLUMN | {"absent": "yes", "Estribos": "R6@300"}], tmp_path)
    assert stored["rows"][0]["unused"] == {"Estribos": "R6@300"}
    assert MEMBERS.parse(stored | {"notices": [], "source": ""}).doubts


def test_a_column_that_an_earlier_release_dropped_gives_review(tmp_path):
    stored = WALLS.loaded(RING, tmp_path) | {"notices": ['Unused columns: "Width (mm)" and "notes".']}
    (doubt,) = WALLS.parse(stored).doubts
    assert "Width (mm)" in doubt


def test_the_terminal_names_every_unused_column(tmp_path):
    (tmp_path / "walls.csv").write_text("storey,line,bay,Dicke,Finish\nall,A,all,110,paint\n", encoding="utf-8")
    (file := tmp_path / "b.toml").write_text(
        input_file.dump("building", ASSESSED | {"walls": "walls.csv"}), encoding="utf-8"
    )
    done = cli("check", file)
    assert 'review: The table of walls has a column "Dicke"' in done.stdout and '"Finish"' in done.stderr


@pytest.mark.parametrize("text", ["member,storey,line,at,absent\n", "member,storey,line,at\n,,,\n"])
def test_a_members_table_may_have_no_rows(tmp_path, text):
    (path := tmp_path / "members.csv").write_text(text, encoding="utf-8")
    assert building(ASSESSED, members=str(path)).values == building(ASSESSED).values


def test_a_members_file_with_nothing_in_it_is_refused(tmp_path):
    (path := tmp_path / "members.csv").touch()
    with pytest.raises(InputError, match="is empty"):
        MEMBERS.parse(path)


@pytest.mark.parametrize("text", ["1,250 + 1.000,5", "1.000 + 1,75"])
def test_each_term_of_a_sum_has_the_files_decimal_mark(tmp_path, text):
    (path := tmp_path / "walls.csv").write_text(f"storey;line;bay;P (kN);f_m (MPa)\n1;A;1;{text};8,5", "utf-8")
    assert WALLS.parse(path).rows[0].given["P"] == pytest.approx(1001.75e3)


def test_a_sum_takes_its_headers_unit():
    assert cells(WALLS, wall(1, "A", 1) | {"t_inf (mm)": "115 + 115"}) == {"t_inf": pytest.approx(0.23)}


@pytest.mark.parametrize(
    ("text", "storeys"), [("01", [1]), ("1 & 2", [1, 2]), ("01-02", [1, 2]), ("1 AND 2", [1, 2])]
)
def test_storeys(text, storeys):
    assert [*walls_of(building(ASSESSED, walls=[wall(text, "A", 1)]))] == [f"S{n}-A-1" for n in storeys]


def test_between_two_lines_is_one_bay():
    assert [*walls_of(building(ASSESSED, walls=[{"storey": 1, "line": "A", "Between": "1 & 2"}]))] == ["S1-A-1"]
    assert len(walls_of(building(ASSESSED, walls=[wall(1, "A", "1 & 2")]))) == 2


@pytest.mark.parametrize(("declared", "typed"), [("A’", "A’"), ("A′", "A'"), ("A'", "A’")])
def test_a_prime_may_be_curly(declared, typed):
    rows = [wall(1, typed, 1), wall(1, 1, f"A-{typed}")]
    report = building(ASSESSED, grid_y=["A: 0 m", f"{declared}: 5 m"], walls=rows)
    assert [*walls_of(report)] == [f"S1-{declared}-1", "S1-1-1"]


@pytest.mark.parametrize(
    "text", ["01-Mar", "3-Jan", "Mar-01", "01. Mrz", "1-Mar-26", "01/03/2026", "2026-01-03"]
)
@pytest.mark.parametrize("name", ["storey", "bay"])
def test_a_range_that_became_a_date_is_explained(name, text):
    with pytest.raises(InputError, match="a spreadsheet makes of 1-3"):
        building(ASSESSED, walls=[wall(1, "A", 1) | {name: text}])


def test_hundreds_of_nested_rows_leave_each_column_to_the_narrowest():
    grid = Grid({str(n): 4.0 * n for n in range(1, 21)}, {"A": 0, "B": 5}, 20)
    reaches = list(itertools.product(range(1, 21), repeat=2))
    random.Random(1).shuffle(reaches)
    rows = [COLUMN | {"storey": f"1-{s}", "at": f"1-{n}", "b_col": "300 mm"} for s, n in reaches]
    rows += [
        COLUMN | {"storey": "1-2", "at": 2, "d_col": "350 mm"},
        COLUMN | {"storey": 2, "at": 2, "absent": "yes"},
    ]
    calc = Calc({"members": MEMBERS}, Working({"members": MEMBERS.parse(rows)}))
    found = differing(calc, grid, "column", [{"b_col": 0.4, "d_col": 0.4, "M_p": 1e5}] * 20)
    assert len(found) == 400 and found[2, "2", "A"] is None
    assert found[1, "2", "A"] == pytest.approx({"b_col": 0.3, "d_col": 0.35})
    assert found[20, "20", "A"] == pytest.approx({"b_col": 0.3, "d_col": 0.4})


def test_the_pages_units_change_no_verdict_or_flag():
    column = {"col_bars": "3 #8; 2 #8; 3 #8", "col_ties": "R10@100", "col_cover": "50 mm", "f_y_bar": "420 MPa"}
    si, us = (building(ASSESSED | column, f_c="25 MPa", units=units) for units in ("si", "us"))
    assert [(part.verdict, len(part.flags)) for part in (si, *si.parts)] == [
        (part.verdict, len(part.flags)) for part in (us, *us.parts)
    ]
