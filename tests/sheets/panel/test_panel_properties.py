"""Seeded checks on many panels."""

import json
from random import Random

import pytest
from panel_by_hand import (
    c7_drift_capacity,
    c7_face_capacity,
    c7_frame,
    c7_in_plane,
    open_share,
    tms_face_capacity,
    tms_in_plane,
)
from panel_cases import (
    ANALYSIS,
    BRICK,
    CODES,
    STRONG_FRAME,
    TMS,
    random_panel,
    report,
    results,
    some,
    spread,
    typed,
)
from pytest import approx

import infillcalc
from infillcalc.calc import printing
from infillcalc.figures import Picture
from infillcalc.sheets import PANEL_SHEETS, SHEETS

EVERY_SHEET = (*PANEL_SHEETS, "compare")


def panels(seed, count):
    random = Random(seed)
    return [random_panel(random) for _ in range(count)]


def numbers(found):
    return {name: value for name, value in found.items() if value is not None}


def test_random_panels_agree_with_the_hand_working():
    for panel in panels(1, 150):
        face, strut, frame = (results(sheet, panel) for sheet in PANEL_SHEETS)
        tms = panel["code"] == TMS
        assert (face["q_cap"] or 0) == approx((tms_face_capacity if tms else c7_face_capacity)(panel)), panel
        expected = (tms_in_plane if tms else c7_in_plane)(panel)
        if not tms and "V_fre" in panel:
            expected["drift_cap"] = c7_drift_capacity(panel)
        assert some(strut, expected) == approx(expected), panel
        if not tms:
            expected = c7_frame(panel)
            assert some(frame, expected) == approx(expected), panel


@pytest.mark.parametrize("sheet", EVERY_SHEET)
def test_si_and_us_input_give_the_same_answers(sheet):
    for panel in panels(2, 25):
        si, us = (infillcalc.calculate(sheet, typed(panel, us)).to_dict() for us in (False, True))
        assert numbers(us["results"]) == approx(numbers(si["results"]), rel=1e-9), panel
        assert (us["verdict"], us["mode"]) == (si["verdict"], si["mode"])


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("name", "round_number"), [("f_m", 1), ("h_inf", 1000), ("L_inf", 1000), ("t_inf", 1000)]
)
def test_nothing_jumps_at_one_megapascal_or_one_metre(code, name, round_number):
    for sheet in PANEL_SHEETS:
        below, above = (
            results(sheet, BRICK | {"code": code, name: round_number * f}) for f in (0.9999, 1.0001)
        )
        assert numbers(above) == approx(numbers(below), rel=2e-3)


def test_nothing_outside_a_range_passes():
    easy = STRONG_FRAME | {"V_demand": 10}
    passes = 0
    for panel in panels(3, 120):
        slenderness, opening = panel["h_inf"] / panel["t_inf"], open_share(panel)
        if panel["code"] == TMS:
            panel |= ANALYSIS
            gap = max(panel.get("gap_top", 0), panel.get("gap_side", 0))
            outside = [slenderness > 30 or opening or gap >= 9.525] * 3
        else:
            beta = panel.get("V_fre", 1e9) / c7_in_plane(panel | {"A_op": 0})["V_cap"]
            long = "V_fre" in panel and panel["L_inf"] > 2 * panel["h_inf"]
            no_arch = not c7_face_capacity(panel)
            outside = [
                not 6.8 <= slenderness <= 35.3 or opening > 0.2 or no_arch,
                opening or beta < 1 or long,
                opening,
            ]
        for sheet, beyond in zip(PANEL_SHEETS, outside, strict=True):
            passed = report(sheet, panel | easy).verdict == "pass"
            assert not (passed and beyond), (sheet, panel)
            passes += passed
    assert passes > 100


def anything(random, sheet):
    """A usable panel, with other inputs drawn from anywhere in their accepted ranges."""
    inputs = typed(random_panel(random)) | {"units": random.choice(["si", "us"]), "outer_in_frame": True}
    inputs |= {"cracked_col": 0.5, "cracked_beam": 0.4, "unit_weight": "18 kN/m3", "h_i": "1 m", "h_n": "9 m"}
    inputs |= random.choice(
        [{}, {"q_demand": "3 kPa"}, {"Z": 0.4, "R": 1, "site_class": "D"}, {"S_DS": 1, "wall_type": "exterior"}]
    )
    inputs |= {"A_s": "300 mm2/m", "s_conn": "1 m"}
    specs = [spec for spec in SHEETS[sheet].inputs if spec.kind is not str and spec.name != "explore"]
    if sheet in ("frame-demands", "panel") and random.random() < 0.5:
        inputs |= {"col_bars": "3D20; 3D20", "col_cover": "50 mm", "f_c": "25 MPa", "f_y_bar": "324 MPa"}
        inputs |= {"b_col": "400 mm", "d_col": "400 mm", "col_ties": random.choice([None, "R10@200"])}
    specs = [spec for spec in specs if spec.group != "Steel members" or random.random() < 0.2]
    for spec in random.sample(specs, random.randint(0, 9)):
        if spec.quantity:
            low, high = spec.bounds
            number = random.choice([low, high, spread(random, max(low, 0) or high / 1000, high)])
            inputs[spec.name] = f"{number / spec.quantity.si.size:.12g} {spec.quantity.si.text}"
        else:
            inputs[spec.name] = random.choice([None, *((True, False) if spec.kind is bool else spec.kind)])
    return inputs


@pytest.mark.parametrize("sheet", [*EVERY_SHEET, "panel"])
def test_any_inputs_give_a_page_or_a_sentence(sheet):
    random, drawn, pages = Random(4), {}, 0
    for _ in range(60):
        inputs = anything(random, sheet)
        try:
            made = infillcalc.calculate(sheet, inputs)
        except infillcalc.InputError as error:
            assert str(error).endswith(".")
            continue
        pages += 1
        json.dumps(made.to_dict(), allow_nan=False)
        for key in printing.section_titles(made):
            _, drawing = printing.section(made, key)
            if drawing:
                drawn[drawing.name] = drawing, inputs["units"]
    assert pages > 15
    for drawing, units in drawn.values():
        assert Picture(drawing, units).figure.axes
