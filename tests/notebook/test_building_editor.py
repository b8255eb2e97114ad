import json
import re

import pytest
from forms import do, opened, put, words

from infillcalc.notebook.shipped import is_shipped

FRAME = {
    "code": "nz-c7-2024",
    "grid_x": "0 m; 4 m; 8 m",
    "grid_y": "0 m; 5 m",
    "storey_heights": "3.2 m; 3.2 m",
    "storey_weights": "400 kN; 300 kN",
    **dict.fromkeys(("b_col", "d_col", "b_beam", "d_beam"), "400 mm"),
    "f_c": "25 MPa",
    "f_m": "8 MPa",
    "t_inf": "230 mm",
    "unit_weight": "18 kN/m3",
    "Z": 0.13,
    "R": 1,
    "site_class": "C",
}
WALLS = [{"id": "South", "storey": "all", "line": "A", "bay": "all"}, {"storey": "1", "line": "1", "bay": "1"}]


def thicknesses(page):
    return {part.typed["id"]: part.typed["t_inf"] for part in page.report.parts}


@pytest.fixture
def building(screen):
    page, form = opened("building", FRAME | {"walls": WALLS})
    do(form, "building", "choose", "2 A 1")
    return page, form


def test_one_wall_of_a_row_is_changed_and_the_others_keep_their_ids(building):
    page, form = building
    before = thicknesses(page)
    do(form, "building", "t_inf", value="110")
    assert len(before) == 5 and thicknesses(page) == before | {"South-S2-2": "110 mm"}
    do(form, "building", "remove")
    assert thicknesses(page).keys() == before.keys() - {"South-S2-2"}
    do(form, "undo")
    do(form, "undo")
    assert thicknesses(page) == before


def test_a_whole_row_is_changed(building):
    page, form = building
    do(form, "building", "scope", "row")
    do(form, "building", "t_inf", value="110")
    assert sorted(thicknesses(page).values()) == ["110 mm"] * 4 + ["230 mm"]


def test_a_bad_entry_can_be_mended_in_the_same_wall(building):
    page, form = building
    do(form, "building", "t_inf", value="1100000")
    assert "outside the plausible range" in words(form)
    do(form, "building", "t_inf", value="110")
    assert thicknesses(page)["South-S2-2"] == "110 mm"


def test_walls_are_placed_on_a_blank_grid(screen):
    page, form = opened("building", FRAME | {"f_m": None})
    do(form, "building", "choose", "1 B 0")
    do(form, "building", "add", "all")
    put(form, "f_m", "8")
    assert thicknesses(page).keys() == {"S1-B-1", "S2-B-1"}


def test_a_table_is_uploaded_and_its_cells_edited(screen):
    page, form = opened("building", FRAME)
    do(form, "upload", "walls", value="survey.csv", content=b"id,storey,line,bay\nW1,1,A,1\nW2,1,Q,1\n")
    assert '"Q" is not a grid line' in words(form)
    do(form, "cell", "walls", "3 line", value="2")
    assert [part.place["line"] for part in page.report.parts] == ["A", "2"]


SURVEY = (
    b"id,storey,line,bay,Brick size (mm),Photo,Spare\nW1,1,A,1,110,a.jpg,\nW2,1,A,2,,,\nW3,1,1,1,120,c.jpg,\n"
)


@pytest.fixture
def surveyed(screen):
    page, form = opened("building", FRAME)
    do(form, "upload", "walls", value="survey.csv", content=SURVEY)
    return page, form


def test_a_row_keeps_its_number_and_no_other_is_given_it(surveyed, screen):
    page, form = surveyed
    for number in ("2", "2", "4"):
        do(form, "remove_row", "walls", number)
    do(form, "cell", "walls", "3 t_inf", value="90")
    assert thicknesses(page) == {"W2": "90 mm"}
    do(form, "add_row", "walls")
    do(form, "cell", "walls", "4 t_inf", value="70")
    assert "Row 4 has been removed" in words(form)
    assert screen.record["typed"]["walls"]["rows"][1:] == [{"row": 5}]


@pytest.mark.parametrize("action", ["cell", "remove_row"])
def test_a_change_meant_for_a_table_that_has_been_replaced_is_refused(action, surveyed):
    page, form = surveyed
    shown = re.search(r'data-name="walls" data-of="(\d+)"', form.html())[1]
    do(form, "upload", "walls", value="other.csv", content=b"id,storey,line,bay\nX,1,B,1\n")
    do(form, action, "walls", "2 t_inf" if action == "cell" else "2", value="90", of=shown)
    assert "the table changed meanwhile" in words(form) and thicknesses(page) == {"X": "230 mm"}


def test_an_entry_goes_to_the_wall_whose_editor_it_was_typed_in(building):
    page, form = building
    before, shown = thicknesses(page), re.search(r'data-of="([^"]*)" class="infillcalc-editor"', form.html())[1]
    do(form, "building", "choose", "1 A 0")
    do(form, "building", "t_inf", value="110", of=shown)
    assert thicknesses(page) == before | {"South-S2-2": "110 mm"}


def test_a_repeated_click_adds_or_removes_one_wall(building):
    page, form = building
    for action, count in (("remove", 4), ("add", 5)):
        do(form, "building", action)
        do(form, "building", action)
        assert len(page.report.parts) == count and not form.status


def test_unused_columns_are_named_and_outlast_edits(surveyed):
    page, form = surveyed
    assert all(f'"{header}"' in words(form).partition("survey.csv")[2] for header in ("Photo", "Spare"))
    do(form, "cell", "walls", "2 gap_top", value="0")
    do(form, "building", "choose", "1 1 0")
    do(form, "building", "gap_top", value="0")
    do(form, "rows", "walls")
    do(form, "save_inputs")
    do(form, "undo")
    do(form, "load_inputs")
    assert all(
        text in words(form) for text in ('"Brick size (mm)", which holds "110"', "a.jpg", "c.jpg", "120")
    )
    assert "Brick size" in str(page.report.flags)


@pytest.mark.parametrize(("header", "thickness"), [("t_inf (mm)", "110 mm"), ("Brick size (note)", "230 mm")])
def test_an_unused_column_is_given_an_inputs_name_or_marked_as_a_note(header, thickness, surveyed):
    page, form = surveyed
    do(form, "header", "walls", "Brick size (mm)", value=header)
    assert [thicknesses(page)[name] for name in ("W1", "W2")] == [thickness, "230 mm"]
    assert "was not used" not in words(form) + str(page.report.flags)


@pytest.mark.parametrize("header", ["Thickness (mm)", "Photo", ""])
def test_a_header_that_would_lose_cells_is_refused(header, surveyed, screen):
    _, form = surveyed
    do(form, "cell", "walls", "2 t_inf", value="90")
    before = screen.record["typed"]
    do(form, "header", "walls", "Brick size (mm)", value=header)
    assert form.status and screen.record["typed"] == before


def test_a_walls_working_opens_as_a_notebook_of_its_own(building, tmp_path):
    page, form = building
    do(form, "working")
    do(form, "working")
    (path,) = (tmp_path / "walls").iterdir()
    code = ["".join(c["source"]) for c in json.loads(path.read_bytes())["cells"] if c["cell_type"] == "code"]
    exec(code[0], inputs := {"__name__": "__main__"})
    (wall,) = (part for part in page.report.parts if part.typed["id"] == "South-S2-2")
    assert is_shipped(code) and opened("panel", inputs)[0].report.fingerprint == wall.fingerprint
