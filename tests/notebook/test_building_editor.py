import re

import pytest
from forms import choose, do, opened, pictured, put, words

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
    choose(form, "wall 2 A 1")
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
    choose(form, re.search(r'data-at="([^"]*)"[^>]*>Its row', form.html())[1])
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
    choose(form, "wall 1 B 0")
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
    choose(form, "wall 1 A 0")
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
    choose(form, "wall 1 1 0")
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


def test_a_walls_working_is_shown_in_its_building_and_follows_its_edits(building):
    page, form = building
    do(form, "building", "working", "yes")
    do(form, "building", "t_inf", value="115")
    shown = "".join(re.findall('data-markdown="([^"]*)"', form.html()))
    assert "Working of wall South-S2-2" in words(form) and "115 mm" in shown
    assert thicknesses(page)["South-S2-2"] == "115 mm"


def standing(page):
    """Each wall's storey, and the positions of its ends."""
    building = page.report.working.outcome.model.building
    x, y = building.grid[:2]
    return {w.id: (w.storey, *((x[c.at[1]], y[c.at[2]]) for c in w.columns)) for w in building.walls}


def columns(page):
    building = page.report.working.outcome.model.building
    x, y = building.grid[:2]
    return {(s, x[a], y[b]): round(c.sections[0].h, 3) for (s, a, b), c in building.columns.items()}


def test_several_walls_are_changed_together(building):
    page, form = building
    before = thicknesses(page)
    for spot in ("wall 1 1 0", "wall 1 A 0", "wall 1 A 0"):
        do(form, "building", "choose", spot, value="too")
    do(form, "building", "t_inf", value="110")
    assert thicknesses(page) == before | {"South-S2-2": "110 mm", "S1-1-1": "110 mm"}


def test_in_every_storey_fills_only_the_empty_ones(building):
    page, form = building
    before = standing(page)
    choose(form, "wall 2 1 0")
    do(form, "building", "add", "all")
    assert standing(page) == before | {"S2-1-1": (2, (0, 0), (0, 5))}


def test_none_is_zero_in_a_walls_box_as_in_a_file(screen):
    page, form = opened("building", FRAME | {"walls": WALLS, "A_op": "1 m2"})
    choose(form, "wall 1 1 0")
    do(form, "building", "A_op", value="none")
    assert [part.working.given["A_op"] for part in page.report.parts] == [1, 1, 1, 1, 0]
    do(form, "building", "t_inf", value="none")
    assert "t_inf cannot be none" in form.status
    do(form, "rows", "walls")
    assert "A_op m²" in words(form)


MEMBERS = [
    {"member": "column", "storey": "all", "line": "3", "at": "all", "d_col": "500 mm"},
    {"member": "beam", "storey": "1", "line": "A", "at": "2", "d_beam": "600 mm"},
]


@pytest.fixture
def framed(screen):
    return opened("building", FRAME | {"walls": WALLS, "members": MEMBERS})


def test_a_column_is_changed_alone_though_its_row_has_others(framed):
    page, form = framed
    before = columns(page)
    choose(form, "column 1 B 2;column 1 B 1")
    do(form, "building", "d_col", value="650")
    assert columns(page) == before | {(1, 8, 5): 0.65, (1, 4, 5): 0.65}
    do(form, "building", "d_col", value="")
    assert columns(page) == before and len(form.draft.typed["members"]["rows"]) == 2


def test_a_set_back_loses_only_the_walls_that_have_no_frame_and_offers_none_there(framed):
    page, form = framed
    walls, before = standing(page), columns(page)
    choose(form, "column 2 A 2;column 2 B 2")
    do(form, "building", "remove")
    assert standing(page).items() == walls.items() - {("South-S2-2", walls["South-S2-2"])}
    assert "South-S2-2" in form.status and columns(page).keys() == before.keys() - {(2, 8, 0), (2, 8, 5)}
    do(form, "building", "plan", "2")
    assert "Storey 2, line A, bay 1" in pictured(form) and "Storey 2, line A, bay 2" not in pictured(form)
    do(form, "building", "add")
    assert columns(page).keys() == before.keys() and len(standing(page)) == 4


def test_a_column_goes_with_those_above_it(framed):
    page, form = framed
    before = columns(page)
    choose(form, "column 1 B 2")
    do(form, "building", "remove")
    assert before.keys() - columns(page).keys() == {(1, 8, 5), (2, 8, 5)}


@pytest.mark.parametrize("lines", ["-3; 0; 4; 8", "0; 2; 4; 8", "0; 4; 6; 8", "0; 4; 8; 12"])
def test_a_grid_line_comes_and_goes_and_nothing_moves(lines, framed):
    page, form = framed
    walls, before = standing(page), columns(page)
    put(form, "grid_x", "thick")
    put(form, "grid_x", lines)
    assert standing(page) == walls and columns(page).items() > before.items()
    assert {round(part.working.given["h_inf"], 3) for part in page.report.parts[:2]} == {2.8, 2.6}
    put(form, "grid_x", "0; 4; 8")
    assert (standing(page), columns(page)) == (walls, before)


def test_a_line_that_is_clicked_in_or_out_leaves_the_others_their_names(framed):
    page, form = framed
    walls = standing(page)
    choose(form, "line 0 1 0")
    do(form, "building", "add", value="4.1")
    assert "rise by 0.8 m" in form.status
    do(form, "building", "add", value="6")
    assert form.draft.typed["grid_x"] == ["1: 0 m", "2: 4 m", "2a: 6 m", "3: 8 m"] and standing(page) == walls
    choose(form, "line 0 3 0")
    do(form, "building", "remove")
    assert standing(page) == {name: at for name, at in walls.items() if at[2] != (8, 0)}


def test_a_storey_comes_and_goes_and_every_wall_keeps_its_name(framed):
    page, form = framed
    walls, before = standing(page), columns(page)
    do(form, "storeys", at="1")
    lifted = {name: (3 if storey == 2 else 1, *ends) for name, (storey, *ends) in walls.items()}
    copies = {at for name, at in standing(page).items() if name not in walls}
    assert standing(page).items() >= lifted.items()
    assert copies == {(2, *ends) for storey, *ends in walls.values() if storey == 1}
    assert form.draft.typed["storey_weights"] == ["400 kN", "400 kN", "300 kN"]
    do(form, "storeys", "2", "-1")
    assert (standing(page), columns(page)) == (walls, before)
    do(form, "storeys", at="-1")
    assert standing(page) == {name: at for name, at in walls.items() if at[0] == 1}


def test_a_members_own_row_still_wins_when_the_storeys_round_it_go(framed):
    page, form = framed
    do(form, "add_row", "members")
    for name, text in (MEMBERS[0] | {"storey": "1", "d_col": "700"}).items():
        do(form, "cell", "members", f"3 {name}", value=text)
    do(form, "storeys", at="-1")
    assert columns(page)[1, 8, 0] == 0.7


def test_a_concrete_wall_has_its_own_boxes_before_it_can_be_worked(building):
    _, form = building
    do(form, "building", "wall_kind", value="concrete")
    editor = form.html().partition("infillcalc-editor")[2].partition('data-do="tab"')[0]
    assert "input-wall_bars" in editor and "input-f_m" not in editor


def test_measures_are_made_by_clicks_and_leave_the_survey_alone(building):
    page, form = building
    survey, before = form.draft.typed["walls"], thicknesses(page)
    do(form, "building", "state", "after")
    do(form, "building", "t_inf", value="350")
    choose(form, "wall 1 A 0")
    do(form, "building", "measure", "remove")
    choose(form, "wall 1 B 0")
    do(form, "building", "add")
    do(form, "building", "t_inf", value="300")
    choose(form, "column 1 A 0")
    do(form, "building", "d_col", value="600")
    del before["South-S1-1"]
    assert thicknesses(page) == before | {"South-S2-2": "350 mm", "New-S1-B-1": "300 mm"}
    assert columns(page)[1, 0, 0] == 0.6 and form.draft.typed["walls"] == survey
    assert "South-S1-1, removed" in pictured(form) and "with measures; " in words(form)
    do(form, "building", "measure", "")
    do(form, "building", "state", "")
    assert columns(page)[1, 0, 0] == 0.4 and "New-" not in pictured(form)


def test_an_isolated_wall_has_no_score_until_it_has_a_capacity_out_of_plane(building):
    _, form = building
    do(form, "building", "state", "after")
    do(form, "building", "measure", "isolate")
    do(form, "building", "plan", "2")
    assert "South-S2-2, isolated, not yet scored" in pictured(form)
    do(form, "building", "q_wall_cap", value="0.2")
    assert re.search(r"South-S2-2, isolated, \d+ %NBS, out-of-plane", pictured(form))


def test_measures_stay_on_their_walls_when_the_survey_is_edited(screen):
    measures = [
        {"measure": "change", "id": "South", "storey": "2", "t_inf": "350 mm"},
        {"measure": "add", "storey": "1", "line": "B", "bay": "2"},
    ]
    page, form = opened("building", FRAME | {"walls": WALLS, "measures": measures})
    before = standing(page), thicknesses(page)
    do(form, "building", "state", "")
    choose(form, "wall 1 A 0")
    do(form, "building", "f_m", value="6")
    put(form, "grid_x", "-3; 0; 4; 8")
    assert (standing(page), thicknesses(page)) == before


def test_a_failing_storey_is_marked_though_its_walls_pass(screen, starter):
    _, form = opened("building", starter("building") | {"eccentricity_limit": "1 %", "mass_x": "1 m"})
    assert (
        "Storey 1 fails" in words(form)
        and 'aria-label="Plan 2" class="infillcalc-small infillcalc-failing"' in form.html()
    )


def test_a_weakness_selects_its_places_and_every_column_has_its_score(screen, starter):
    page, form = opened("building", starter("building-1930s"))
    first = page.report.to_dict()["weaknesses"][0]
    storey, address = re.search(
        r'data-value="(\d)" data-do="building" data-name="weakness" data-at="([^"]*)"', form.html()
    ).groups()
    do(form, "building", "weakness", address, value=storey)
    chosen = re.findall(r"infillcalc-chosen[^>]*><title>([^<]*)", form.html())
    assert len(chosen) == len(first["places"]) and f"{int(first['score'])} %NBS" in "".join(chosen)
    titles = re.findall("Column [^<]*", pictured(form))
    assert len(titles) == 12 and all(": " in title for title in titles)


@pytest.mark.parametrize("name", ["strategy-a", "strategy-b", "strategy-c"])
def test_a_strategys_panels_show_their_results(name, screen, starter):
    page, form = opened(name, starter(name))
    shown = {float(used) for used in re.findall(r"bay \d: [^<]*utilisation ([\d.]+)", pictured(form))}
    of_panels = [
        c["utilisation"]
        for c in page.report.checks
        if re.match("Strut( of the spine| force)?,|Out-of-plane", c["name"])
    ]
    assert max(shown) >= round(max(of_panels), 2) > 0
    assert ("spine" in pictured(form), "reinforced" in pictured(form)) == (name[-1] == "b", name[-1] == "c")


@pytest.mark.parametrize("changes", [{}, {"V_col_cap": ["560 kN", "300 kN", "450 kN", "450 kN"]}])
def test_strategy_as_panels_and_failing_storeys_are_those_of_its_figure(changes, screen, starter):
    page, form = opened("strategy-a", starter("strategy-a") | changes)
    figure = page.report.working.sections["building"].drawing.data
    shown = re.findall(r"Storey (\d+), line A, bay (\d+): [^<]*utilisation ([\d.]+)", pictured(form))
    printed = {(i, j): u for i, row in enumerate(figure["utilisations"]) for j, u in enumerate(row) if u}
    assert {(int(i) - 1, int(j) - 1): float(u) for i, j, u in shown} == pytest.approx(printed, abs=0.011)
    assert [int(n) - 1 for n in re.findall(r"Storey (\d+): ", pictured(form))] == figure["failing"]
