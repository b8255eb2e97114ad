"""A wall with doors, windows, a sill or a hairline gap, against workings by hand in N, mm and MPa."""

from math import exp

import pytest
from concerns import raised
from panel_by_hand import c7_face_capacity, c7_in_plane
from panel_cases import BLOCK, BRICK, report, results
from pytest import approx

from infillcalc import InputError
from infillcalc.figures import Picture
from infillcalc.model.openings import Opening, captive_heights, openings

WINDOW = {"L_op": 1200, "h_op": 1000, "h_sill": 900, "x_op": "centre"}
DOOR_AND_WINDOW = {"L_op": "0.9 m; 1.2 m", "h_op": "2.1 m; 1 m", "h_sill": "0 m; 1 m", "x_op": "0.3 m; 2 m"}
FRAMED = BRICK | {
    "V_demand": 100e3, "drift": 0.001, "P": 30e3, "q_demand": 0.002, "d_beam": 500, "M_col": 300e6,
    "V_col_cap": 800e3, "V_beam_cap": 800e3, "T_conn_cap": 800e3, "V_joint_cap": 2e6,
}  # fmt: skip
SILL = FRAMED | {"h_inf": 1000, "partial_height": True, "V_col_cap": 150e3}


def scores(sheet, panel, **changes):
    checks = report(sheet, panel, **changes).to_dict()["checks"]
    return {check["name"]: check["score"] for check in checks if check["score"] is not None}


def test_centred_openings_have_equal_piers():
    wall = {"h_inf": 3, "L_inf": 5, "L_op": [1, 1.6], "h_op": [1.2], "h_sill": [0.9], "x_op": ["centre"]}
    assert openings(wall) == [approx(Opening(1, 1.2, 0.9, 0.8)), approx(Opening(1.6, 1.2, 0.9, 2.6))]


@pytest.mark.parametrize(
    ("length", "height", "x", "captive"),
    [
        (1, 1, 0.6, [None, None]),
        (1, 1, 0.59, [1, None]),
        (1, 1, 2.41, [None, 1]),
        (1, 2.1, 1.04, [2.1, None]),
        (3.5, 0.3, 0.25, [0.3, 0.3]),
        (0.4, 0.4, 0, [None, None]),
        (1, 2.9, 0, [None, None]),
    ],
)
def test_each_column_is_captive_by_its_own_pier(length, height, x, captive):
    wall = {"h_inf": 3, "L_inf": 4, "L_op": [length], "h_op": [height], "h_sill": [0], "x_op": [x]}
    assert captive_heights(wall) == captive


@pytest.mark.parametrize(("apart", "captive"), [(0, 1.2), (0.15, 1.5), (0.25, None)])
def test_openings_that_all_but_touch_are_one(apart, captive):
    sills = [1 + n * (0.4 + apart) for n in range(3)]
    stack = {"h_inf": 3, "L_inf": 4, "L_op": [0.4] * 3, "h_op": [0.4], "h_sill": sills, "x_op": [0]}
    assert captive_heights(stack) == [approx(captive), None]


@pytest.mark.parametrize(
    ("first", "second", "captive"),
    [
        ((0.4, 0.4, 2.2, 0), (2.4, 0.4, 2.2, 0.6), 0.4),  # a vent leaves 200 mm of the pier
        ((0.4, 0.4, 1.0, 0), (2.4, 0.4, 2.2, 0.6), None),  # it is not level with the strip
        ((1.0, 0.7, 1.4, 0), (0.9, 2.1, 0.0, 1.0), 0.7),  # a window, with a door beyond
        ((0.1, 0.1, 1.0, 0.1), (0.9, 2.1, 0.0, 0.3), 2.1),  # a hole for a pipe, beside a door
    ],
)
def test_a_second_opening_hides_no_captive_column(first, second, captive):
    wall = dict(
        zip(("L_op", "h_op", "h_sill", "x_op"), map(list, zip(first, second, strict=True)), strict=True)
    )
    assert captive_heights(wall | {"h_inf": 3, "L_inf": 4}) == [approx(captive), None]


@pytest.mark.parametrize(("height", "share"), [(2100, 1), (2400, 0.5)])
def test_a_taller_door_puts_less_of_the_walls_shear_in_its_column(height, share):
    door = FRAMED | {"L_op": 900, "h_op": height, "h_sill": 0, "x_op": "0 m", "drift": None, "M_col": 90e6}
    hinging = 2 * 90e6 / 1.5 / height
    assert scores("panel", door)["Column flexure, captive column"] == approx(100 * hinging / (share * 100e3))


def test_a_row_of_vents_is_a_window():
    row = {"h_inf": 3, "L_inf": 4, "L_op": [0.4] * 8, "h_op": [0.3], "h_sill": [2.7], "x_op": ["centre"]}
    assert captive_heights(row) == approx([0.3, 0.3])


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"L_op": 4100}, "L_op", "needs 4100 mm of the wall's length, which is 4000 mm"),
        ({"x_op": "3 m"}, "x_op", "needs 4200 mm of the wall's length"),
        ({"h_sill": 2100}, "h_sill", "needs 3100 mm of the wall's height"),
        ({"h_op": None}, "h_op", "give its height"),
        ({"A_op": 1.5e6}, "A_op", "is not the 1.2 m²"),
        ({"x_op": "1 m; 2 m"}, "x_op", "openings 1 and 2 overlap"),
        ({"L_op": "1 m; 1 m; 1 m", "h_op": "1 m; 2 m"}, "h_op", "3 openings"),
        ({"x_op": "left"}, "x_op", "give centre, or a length"),
    ],
)
def test_an_opening_that_cannot_be_there_is_refused(changes, name, words):
    with pytest.raises(InputError) as error:
        report("in-plane", BRICK | WINDOW, **changes)
    assert words in error.value.problems[name]


def test_an_opening_with_no_width_is_not_dropped_in_silence():
    assert "opening-without-width" in raised(report("panel", FRAMED | WINDOW, L_op=None), "review")


def test_a_wall_with_a_window_cannot_participate_under_tms():
    assert "not-participating" in raised(report("in-plane", BLOCK | WINDOW), "fail")


@pytest.mark.parametrize(
    ("sizes", "area", "length"),
    [
        (WINDOW, 1.2, 1.2),
        (DOOR_AND_WINDOW, 3.09, 2.1),
        (WINDOW | {"h_op": "1 m; 0.5 m", "h_sill": "0.9 m; 2.2 m", "x_op": "1 m"}, 1.8, 1.2),
    ],
)
def test_stiffness_and_strength(sizes, area, length):
    solid, found = c7_in_plane(BRICK), results("in-plane", BRICK | sizes)
    left = 0.55 * exp(-0.035 * 100 * area / 12) + 0.44 * exp(-0.025 * 100 * length / 4)
    assert found["k_lateral"] == approx(solid["k_lateral"] * (1 - 2 * area / 12))
    assert found["V_cap"] == approx(solid["V_cap"] * left)


@pytest.mark.parametrize("sheet", ["panel", "in-plane", "out-of-plane", "frame-demands"])
def test_a_wall_with_a_window_can_pass(sheet):
    strong = {"V_joint_frame": 100e3, "joint": "exterior", "V_fre": 800e3}
    assert report(sheet, FRAMED | WINDOW | strong).verdict == "pass"


@pytest.mark.parametrize("x", ["0 m", "centre"])
def test_an_opening_that_shrinks_to_nothing_leaves_the_solid_wall(x):
    solid = FRAMED | {"rigid_beams": True, "V_beam_cap": 50e3}
    pierced = solid | {"L_op": 10, "h_op": 10, "h_sill": 2500, "x_op": x}
    found = [{name: x for name, x in results("panel", each).items() if x} for each in (pierced, solid)]
    assert found[0] == approx(found[1], rel=0.02)


def test_a_window_does_not_make_a_brittle_bay_ductile():
    brittle = FRAMED | {"V_col_cap": 300e3}
    solid, pierced = results("panel", brittle), results("panel", brittle | WINDOW)
    assert pierced["V_cap"] < 300e3 < solid["V_cap"]
    assert (pierced["beta"], pierced["drift_cap"], pierced["V_col"]) == (solid["beta"], None, solid["V_col"])


def test_a_column_beside_a_window_hinges_at_its_sill_and_head():
    found = results("frame-demands", FRAMED | WINDOW, x_op="0.2 m")
    assert (found["l_ceff1"], found["V_col"]) == (approx(1000), approx(2 * 300e6 / 1000))


def test_a_strip_window_leaves_no_strut_but_its_columns_are_captive():
    strip = FRAMED | {"L_op": 4000, "h_op": 2000, "h_sill": 1000, "x_op": "centre", "V_col_cap": 150e3}
    stiffness = 1 / (1 / c7_in_plane(BRICK)["k_lateral"] + 2000**3 / (12 * 25000 * 1e9))
    found = scores("panel", strip, V_demand=None)
    assert found["Column shear, captive column"] == approx(100 * 150e3 / (stiffness * 0.001 * 3500))
    assert "In-plane shear" not in found
    assert scores("panel", strip)["In-plane shear"] == 0


UPRIGHT, ACROSS = (c7_face_capacity(BRICK | {gap: 20}) for gap in ("gap_side", "gap_top"))


@pytest.mark.parametrize(
    ("changes", "capacity", "mode"),
    [
        ({}, (UPRIGHT + ACROSS) * 0.9, "two-way arching"),
        ({"L_op": 2000, "h_op": 1500}, UPRIGHT * 0.5, "vertical arching past the openings"),
        ({"L_op": 4000, "h_op": 450}, ACROSS * 0.85, "horizontal arching past the openings"),
        ({"L_op": 800, "h_op": 2700, "h_sill": 0}, UPRIGHT * 0.8, "vertical arching past the openings"),
        ({"gap_top": 20}, ACROSS * 2 / 3, "horizontal arching past the openings"),
    ],
)
def test_arching_around_or_past_an_opening(changes, capacity, mode):
    found = report("out-of-plane", BRICK | WINDOW | changes, q_demand=1e-4)
    assert (found.values["q_cap"], found.working.mode, found.verdict) == (approx(1e6 * capacity), mode, "pass")


def test_reinforced_piers_carry_the_whole_load():
    strip = BRICK | {"oop_method": "flexure", "A_s": "400 mm2/m", "f_y": 300}
    solid, pierced = (results("out-of-plane", wall)["q_cap"] for wall in (strip, strip | WINDOW))
    assert pierced == approx(solid * 2800 / 4000)


@pytest.mark.parametrize("shear", [100e3, 400e3])
def test_a_captive_columns_score_follows_the_demand(shear):
    found = scores("panel", SILL, V_demand=shear, drift=0.0001, M_col=100e6, phi_o=1.5, V_col_cap=800e3)
    assert found["Column flexure, captive column"] == approx(100 * (2 * 100e6 / 1.5 / 2000) / shear)


def test_a_sill_acts_through_its_column_and_raises_nothing_else():
    found = report("panel", SILL, V_demand=None)
    stiffness = 1 / (1 / c7_in_plane(SILL)["k_lateral"] + 2000**3 / (12 * 25000 * 1e9))
    assert found.values["nbs_frame"] == approx(100 * 150e3 / (stiffness * 0.001 * 3500))
    assert raised(found, "review") == {"brittle-order"}


def test_the_drawing_has_each_opening_to_scale():
    drawing = report("in-plane", BRICK | DOOR_AND_WINDOW).working.sections["drawing"].drawing
    (axes,) = Picture(drawing, "si").figure.axes
    holes = [patch.get_bbox().bounds for patch in axes.patches if patch.get_facecolor() == (1, 1, 1, 1)]
    assert holes == [approx((0.3, 0, 0.9, 2.1)), approx((2, 1, 1.2, 1))]
    assert "Indicative only: the members' depths." in drawing.caption
