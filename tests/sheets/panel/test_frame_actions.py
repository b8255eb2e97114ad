from math import atan, degrees

import pytest
from concerns import level
from panel_by_hand import INCH, c7_frame, tms_in_plane
from panel_cases import ANALYSIS, BLOCK, BRICK, C7_2016, STRONG_FRAME, report, results, some
from pytest import approx

SHEET = "frame-demands"
STRENGTH = 0.41 * 220 * 4000
LENGTHS = c7_frame(BRICK)
SILL = BRICK | {"h_inf": 2400, "partial_height": True}
ANALYSED = BLOCK | ANALYSIS | {"V_demand": 30e3}
UNLOADED = BRICK | {"P": 0, "drift": 0, "waive": "drift: the panel is worked with no clamping"}
SLOPE = 3000 / (4000 - LENGTHS["l_beff"])


@pytest.mark.parametrize(
    "changes",
    [
        {}, {"M_col": 60e6, "M_beam": 80e6}, {"M_col": 600e6, "M_beam": 800e6}, {"L_inf": 1500},
        {"drift": 0.003}, {"drift": 0.002, "P": 20e3}, {"drift": 0.002, "gap_top": 10},
        {"drift": 0, "gap_top": 10, "P": 1e6},
    ],
    ids=str,
)  # fmt: skip
def test_c7_lengths_and_shears(changes):
    expected = c7_frame(BRICK | changes)
    assert some(results(SHEET, BRICK, **changes), expected) == approx(expected)


def test_moments_are_those_of_a_fixed_ended_member():
    found, column, beam = results(SHEET, UNLOADED), LENGTHS["l_ceff"], LENGTHS["l_beff"]
    assert found["M_col_demand"] == approx(STRENGTH * column * (3000 - column) ** 2 / 3000**2)
    assert found["M_beam_demand"] == approx(SLOPE * STRENGTH * beam * (4000 - beam) ** 2 / 4000**2)
    assert found["T_conn"] == approx(STRENGTH)


def test_moments_stop_at_the_members_capacity():
    found = results(SHEET, BRICK, M_col=60e6, M_beam=80e6)
    assert (found["M_col_demand"], found["M_beam_demand"]) == approx((60e6, 80e6))


@pytest.mark.parametrize(("h_inf", "greater"), [(3200, "V_col_captive"), (1200, "V_col_leeward")])
def test_a_captive_column(h_inf, greater):
    panel = SILL | {"h_inf": h_inf, "M_col": 90e6}
    found = results(SHEET, panel)
    expected = {"V_col_captive": 180e6 / (3500 - h_inf), "V_col_leeward": c7_frame(panel)["V_col"]}
    assert some(found, expected) == approx(expected)
    assert (found["V_col"], found["l_ceff1"]) == approx((expected[greater], 3500 - h_inf))


def test_a_captive_column_needs_its_moment():
    assert "M_col" in report(SHEET, SILL | STRONG_FRAME).working.not_made["Column shear"].needs


@pytest.mark.parametrize("depth", [250, 400, 600, 1200])
def test_the_2016_crack_angles_stay_within_20_and_45_degrees(depth):
    found = results(SHEET, BRICK, code=C7_2016, d_col=depth, d_bars=depth)
    for name, slope in (("alpha_c", 0.8 * depth / LENGTHS["l_ceff"]), ("alpha_b", depth / LENGTHS["l_beff"])):
        assert degrees(found[name]) == approx(min(45, max(20, degrees(atan(slope)))))
    assert found["shear_span_col"] is None


def test_the_2024_shear_spans():
    found = results(SHEET, BRICK, d_col=400)
    assert (found["shear_span_col"], found["shear_span_beam"], found["alpha_c"]) == approx(
        (LENGTHS["l_ceff"] / 2, LENGTHS["l_beff"] / 2, None)
    )
    assert results(SHEET, SILL)["shear_span_col"] == approx(550)
    leeward = report(SHEET, SILL).working.value("shear_span_col_leeward")
    assert leeward * 1000 == approx(c7_frame(SILL)["l_ceff"] / 2)


@pytest.mark.parametrize(
    ("panel", "inside", "outside", "verdict"),
    [
        (UNLOADED, {"V_col_cap": STRENGTH}, {"V_col_cap": STRENGTH - 1}, "fail"),
        (UNLOADED, {"V_beam_cap": SLOPE * STRENGTH}, {"V_beam_cap": SLOPE * STRENGTH - 1}, "fail"),
        (UNLOADED, {"T_conn_cap": STRENGTH}, {"T_conn_cap": STRENGTH - 1}, "fail"),
        (BRICK, {"V_col_cap": 250 * 220 * 8}, {"V_col_cap": 250 * 220 * 8 - 1}, "review"),
        (BRICK, {"V_col_cap": 200e3, "M_col": 60e6}, {"T_conn_cap": 400e3}, "review"),
        (BRICK, {}, {"V_col_cap": None}, "review"),
        (BRICK, {}, {"V_beam_cap": None}, "review"),
        (BRICK, {"T_conn_cap": None, "interior_columns": True}, {"interior_columns": False}, "review"),
        (BRICK, {"T_conn_cap": None, "rigid_columns": True}, {"T_conn_cap": 1e5}, "fail"),
        (BRICK, {"V_col_cap": 630e3, "V_fre": 600e3}, {"V_col_cap": 631e3}, "review"),
        (BRICK, {"M_col": 60e6, "M_col_cap": 60e6}, {"M_col_cap": 61e6}, "review"),
        (ANALYSED, {"V_demand": None, "V_col_cap": 200e3}, {"V_col_cap": 100e3}, "review"),
        (ANALYSED, {"V_demand": None, "V_col_cap": 100e3, "P": 0}, {"V_col_cap": 70e3}, "fail"),
        (BRICK, {}, {"lap_splice": True}, "review"),
        (BRICK, {}, {"A_op": 1e5}, "review"),
        (BRICK, {"h_inf": 1200, "h_col": 1400}, {"L_inf": 9000}, "review"),
        (ANALYSED, {"V_col_cap": 41e3}, {"V_col_cap": 40.9e3}, "fail"),
        (ANALYSED, {"M_col_cap": 16.5e6}, {"M_col_cap": 16.4e6}, "fail"),
        (ANALYSED, {}, {"V_col_frame": None}, "review"),
        (ANALYSED, {}, {"M_beam_frame": None}, "review"),
        (ANALYSED, {"s_conn": 48 * INCH}, {"s_conn": 48.1 * INCH}, "fail"),
        (ANALYSED, {"s_conn": 1000, "q_demand": 2e-3, "F_conn_cap": 3000}, {"F_conn_cap": 2999}, "fail"),
        (
            ANALYSED,
            {"s_conn": 1000, "q_demand": 2e-3, "gap_top": 3, "span": "horizontal"},
            {"span": None},
            "review",
        ),
        (ANALYSED, {}, {"q_demand": None}, "review"),
        (ANALYSED, {}, {"s_conn": None}, "review"),
    ],
)
def test_each_limit_from_both_sides(panel, inside, outside, verdict):
    panel = panel | STRONG_FRAME | inside
    assert (report(SHEET, panel).verdict, report(SHEET, panel | outside).verdict) == ("pass", verdict)


def test_a_long_panel_is_told_of_its_two_struts():
    assert [level(report(SHEET, BRICK, L_inf=L), "two-struts") for L in (4500, 4501)] == [None, "note"]


def test_tms_adds_the_strut_to_the_raised_analysis_actions():
    expected = {"V_col": 11e3 + 30e3, "V_beam": 22e3 + 22.5e3, "M_col_demand": 16.5e6, "M_beam_demand": 11e6}
    made = report(SHEET, ANALYSED, N_col_frame=70e3)
    assert some(results(SHEET, ANALYSED, M_beam_frame=10e6), expected) == approx(expected)
    assert made.working.value("N_col_demand") == approx(70e3)


@pytest.mark.parametrize("gap_top", [0, 3])
def test_tms_without_an_analysis_takes_a_tight_panels_nominal_strength(gap_top):
    for load in ({}, {"P": 0}, {"P": 90e3}):
        panel = BLOCK | load | {"gap_top": gap_top}
        tight = tms_in_plane(panel, heavy=True)["V_cap"] / 0.6 * (2 if gap_top else 1)
        assert results(SHEET, panel)["V_col"] == approx(tight)


@pytest.mark.parametrize(("span", "length"), [("vertical", 3000), ("horizontal", 4000)])
def test_a_connector_takes_half_the_span_of_both_leaves(span, length):
    wall = {"t_outer": 90, "t_net_outer": 90, "outer_in_frame": False, "unit_weight": "20 kN/m3"}
    site = {"S_DS": 1, "wall_type": "exterior", "h_i": "6 m", "h_n": "6 m"}
    found = results(SHEET, BLOCK | wall | site, s_conn=800, span=span)
    assert found["F_conn"] == approx(0.48 * 20e-6 * 280 * 800 * length / 2)


def test_the_hinge_moment_is_that_of_the_struts_whole_component():
    panel = UNLOADED | {"t_inf": 110, "L_inf": 4200, "E_bc": 23500, "I_bc": 1070e6, "M_col": 60e6}
    length = c7_frame(panel)["l_ceff"]
    (hinge,) = report(SHEET, panel).checks
    assert hinge["demand"] * 1000 == approx(189420 * length * (3000 - length) ** 2 / 3000**2)
    assert hinge["verdict"] == "fail"


@pytest.mark.parametrize("swap", [False, True])
def test_each_action_takes_the_worse_of_two_unlike_columns(swap):
    first, second = (8e9, 2e8) if swap else (2e8, 8e9)
    panel = UNLOADED | {"M_col": 50e6}
    found = results(SHEET, panel, I_bc=first, I_bc_2=second)
    slender, stiff = (c7_frame(panel | {"I_bc": inertia}) for inertia in (2e8, 8e9))
    assert slender["V_col"] > stiff["V_col"] and stiff["V_beam"] > slender["V_beam"]
    assert (found["V_col"], found["V_beam"]) == approx((slender["V_col"], stiff["V_beam"]))
