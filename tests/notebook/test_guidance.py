"""How the form leads from a blank to a pass: what is still to give, links, and waivers."""

import re
from html import unescape

import pytest
from forms import box, do, opened, words

from infillcalc.notebook.session import Session
from infillcalc.notebook.view import Event

FRAME, FACE = "The frame is given by", "The face load is"
OTHER_ROUTES = {
    **dict.fromkeys(("E_bc", "E_bb"), "25 GPa"),
    **dict.fromkeys(("I_bc", "I_bb"), "1700e6 mm4"),
    **dict.fromkeys(("V_col_cap", "V_fre", "V_beam_cap", "V_joint_cap", "F_conn_cap"), "600 kN"),
    **dict.fromkeys(("M_col", "M_col_cap", "M_beam_cap"), "200 kN*m"),
    **dict.fromkeys(("V_col_frame", "V_beam_frame"), "20 kN"),
    **dict.fromkeys(("M_col_frame", "M_beam_frame"), "20 kN*m"),
    **dict.fromkeys(("t_f_col", "t_w_col", "t_f_beam", "t_w_beam"), "25 mm"),
    **{"f_y_steel": "300 MPa", "s_conn": "1 m", "q_demand": "2 kPa"},
    **{"S_DS": "1", "wall_type": "exterior", "a_g": "0.3", "S_soil": "1.2"},
}


@pytest.fixture(autouse=True)
def no_figures(monkeypatch):
    monkeypatch.setattr(Session, "finish", lambda session: None)


def linked(form):
    return re.findall(r'data-do="reveal" data-name="(\w+)"', form.html())


def waivable(form):
    return [*map(unescape, re.findall(r'data-do="waive" data-name="([^"]+)"', form.html()))]


@pytest.mark.parametrize(
    ("sheet", "code", "frame", "face"),
    [
        ("panel", "", "Concrete sections", "By NZS 1170.5"),
        ("panel", "", "E and I", "A known pressure"),
        ("panel", "", "Steel sections", "By Eurocode 8"),
        ("panel", "tms-402", "Concrete sections", "By ASCE 7"),
        ("in-plane", "", "Concrete sections", ""),
        ("out-of-plane", "", "Steel sections", "By NZS 1170.5"),
        ("frame-demands", "", "Concrete sections", ""),
    ],
)
def test_a_blank_form_asks_once_for_all_that_its_route_needs(sheet, code, frame, face, screen, starter):
    _, form = opened(sheet, {"code": code})
    routes = {FRAME: frame} | ({FACE: face} if face else {})
    for title, route in routes.items():
        do(form, "route", title, value=route)
    assert "No result yet" in words(form) and "ERROR" not in words(form)
    values = OTHER_ROUTES | starter("panel")
    asked = linked(form)
    assert form.draft.hidden.isdisjoint(asked)
    for name in asked:
        form.on_set(Event(name, value=str(values[name])))
        assert name != "h_col" or linked(form) == asked[asked.index(name) + 1 :]
    assert screen.record["record"]["verdict"] != "error" and screen.record["record"]["not_made"] == []
    assert all(form.draft.route(title) == route for title, route in routes.items())


def test_a_blank_building_is_asked_for_its_earthquake_and_materials_too(screen):
    _, form = opened("building", {})
    assert {"grid_x", "walls", "Z", "site_class", "f_c", "f_m"} <= {*linked(form)} and "S_a" not in linked(form)


def test_a_check_that_was_not_made_links_to_its_routes_boxes_and_can_be_waived(screen, starter):
    blank = dict.fromkeys(("Z", "R", "site_class", "T_conn_cap"))
    _, form = opened("panel", starter("panel") | blank)
    assert linked(form) == [*blank] and waivable(form) == ["Out-of-plane pressure", "Connection tension"]
    for name in waivable(form):
        do(form, "waive", name, value="<i>See sheet 4; note: 2")
    assert screen.record["record"]["verdict"] == "pass" and "<i>" not in form.html()
    assert screen.record["typed"]["waive"][1] == "Connection tension: <i>See sheet 4; note: 2"
    for name in waivable(form):
        do(form, "waive", name, value=" ")
    assert screen.record["record"]["verdict"] == "review" and "waive" not in screen.record["typed"]


def test_a_concern_links_to_its_input_and_its_box_waives_it_by_id(screen, starter):
    _, form = opened("panel", starter("panel") | {"unit_weight": "9 kN/m3"})
    (concern,) = (each for each in screen.record["record"]["concerns"] if each["level"] == "review")
    assert (linked(form), waivable(form)) == (["unit_weight"], [concern["waiver"]])
    do(form, "waive", concern["waiver"], value="-")
    assert "has no reason" in words(form) and screen.record["record"]["verdict"] == "review"
    do(form, "waive", concern["waiver"], value="Weighed")
    assert (
        box(form, "waive") == f"{concern['waiver']}: Weighed" and screen.record["record"]["verdict"] == "pass"
    )
    do(form, "undo")
    assert screen.record["record"]["verdict"] == "review"


def test_a_buildings_concern_selects_its_walls_and_is_waived_for_them_all(screen, starter):
    _, form = opened("building", starter("building-1930s") | {"unit_weight": "9 kN/m3", "analysis": "elastic"})
    storey, spots = re.search(r'data-value="(\d)"[^>]* data-at="(wall[^"]*)">Show where', form.html()).groups()
    do(form, "building", "weakness", spots, value=storey)
    assert "infillcalc-selection" in form.html()
    subject = waivable(form)[0]
    do(form, "waive", subject, value="Weighed")
    assert {each["waived"] for each in screen.record["record"]["concerns"] if each["waiver"] == subject} == {
        True
    }


@pytest.mark.parametrize(("project", "kept"), [("Example: a frame", ""), ("Example Street", "Example Street")])
def test_confirming_the_example_drops_its_projects_name(project, kept, screen, starter):
    _, form = opened("panel", starter("panel") | {"project": project, "from_example": "f_m t_inf"})
    do(form, "confirm", "f_m")
    assert box(form, "project") == project
    do(form, "confirm")
    assert box(form, "project") == kept
