from math import sqrt

import pytest
from concerns import level
from panel_by_hand import INCH, PSI, c7_drift_capacity, c7_in_plane, tms_in_plane
from panel_cases import BLOCK, BRICK, C7_2016, C7_2024, report, results, some
from pytest import approx

from infillcalc.calc import printing

SHEET = "in-plane"
STRENGTH = 0.41 * 220 * 4000
LIGHT = 1000


def test_a_solid_brick_panel_on_a_calculator():
    # lambda = (5600 x 220 x 0.96 / 3e17)^0.25 = 1.409e-3; a = 0.18 x 4.932^-0.25 x 5000; k = a t E 0.64 / 5000
    expected = {"w_strut": 603.9, "k_lateral": 95240, "V_cap": 360800, "P_strut": 451000, "k_axial": 148810}
    assert some(results(SHEET, BRICK), expected) == approx(expected, rel=2e-4)


@pytest.mark.parametrize(
    ("changes", "mode"),
    [
        ({"code": C7_2016}, "bed-joint sliding"),
        ({"P": 50e3}, "bed-joint sliding"),
        ({"P": 50e3, "drift": 0.004}, "bed-joint sliding"),
        ({"f_m": 20, "drift": 0.01}, "the limit on shear stress"),
        ({"f_m": 5.5, "L_inf": 1500, "P": 5e5}, "diagonal cracking"),
        ({"f_m": 5}, "corner crushing"),
        ({"f_m": 20, "rho_w": 0.001, "f_y": 300}, "bed-joint sliding"),
        ({"rho_w": 0.001, "f_y": 300}, "corner crushing"),
        ({"masonry": "concrete", "t_net": 70, "drift": 0.002}, "bed-joint sliding"),
        ({"E_m": 3000}, "bed-joint sliding"),
        ({"A_op": 2e6}, "bed-joint sliding"),
        ({"A_op": 5.9e6}, "bed-joint sliding"),
        ({"A_op": 6.1e6}, "bed-joint sliding"),
        ({"gap_top": 10}, "bed-joint sliding"),
        ({"gap_top": 10, "P": 30e3}, "bed-joint sliding"),
        ({"gap_top": 10, "P": 300e3}, "bed-joint sliding"),
    ],
    ids=str,
)
def test_c7_strut_and_strength(changes, mode):
    expected = c7_in_plane(BRICK | changes)
    assert some(results(SHEET, BRICK, **changes), expected) == approx(expected)
    assert report(SHEET, BRICK, **changes).to_dict()["mode"] == mode


@pytest.mark.parametrize(
    ("changes", "mode"),
    [
        ({}, "bed-joint sliding"),
        ({"P": 40e3}, "bed-joint sliding"),
        ({"gap_top": 3, "P": 90e3}, "bed-joint sliding"),
        ({"gap_side": 3}, "bed-joint sliding"),
        ({"f_m": 5}, "corner crushing"),
        ({"E_m": 60, "I_bc": 1e5}, "the racking limit"),
        ({"L_inf": 1000, "P": 5e5}, "diagonal cracking"),
        ({"L_inf": 1000, "P": 5e5, "f_m": 50}, "the limit on shear stress"),
    ],
    ids=str,
)
def test_tms_strut_and_strength(changes, mode):
    expected = tms_in_plane(BLOCK | changes)
    assert some(results(SHEET, BLOCK, **changes), expected) == approx(expected)
    assert report(SHEET, BLOCK, **changes).to_dict()["mode"] == mode


@pytest.mark.parametrize(
    ("bond", "psi", "friction"),
    [
        ("running", 56, 0.45),
        ("running-grouted", 90, 0.45),
        ("stack-open-end", 56, 0.45),
        ("stack-grouted", 23, 0),
    ],
)
def test_tms_bond_cases(bond, psi, friction):
    expected = (psi * PSI * 64 * 4000 + friction * 10e3) / 1.5
    assert results(SHEET, BLOCK, bond=bond, P=10e3)["V_n"] == approx(expected)


@pytest.mark.parametrize(("panel", "by_hand"), [(BRICK | {"drift": 0.002}, c7_in_plane), (BLOCK, tms_in_plane)])
@pytest.mark.parametrize(("in_frame", "gross", "net"), [(True, 110, 50), (False, 0, 0)])
def test_only_leaves_in_contact_count(panel, by_hand, in_frame, gross, net):
    found = results(SHEET, panel, t_outer=110, t_net_outer=50, outer_in_frame=in_frame)
    expected = by_hand(panel | {"t_inf": panel["t_inf"] + gross, "t_net": panel.get("t_net", 220) + net})
    assert some(found, expected) == approx(expected)


def test_the_inputs_table_shows_the_inner_leafs_own_net_thickness():
    (table,), _ = printing.section(report(SHEET, BRICK, t_outer=110, outer_in_frame=True), "inputs")
    assert [row[2].split()[0] for row in table["rows"] if row[0] == "Net thickness"] in (["220"], ["220.0"])


@pytest.mark.parametrize("code", [C7_2016, C7_2024])
@pytest.mark.parametrize("beta", [0.999, 1, 1.299, 1.3])
def test_the_drift_tables(code, beta):
    for aspect in (0.4, 0.5, 0.75, 1, 1.6, 2, 2.4):
        panel = BRICK | {"code": code, "L_inf": 3000 * aspect}
        panel["V_fre"] = beta * c7_in_plane(panel, heavy=True)["V_cap"]
        found = results(SHEET, panel)
        assert (found["beta"], found["drift_cap"]) == approx((beta, c7_drift_capacity(panel)))


def test_the_drift_capacity_allows_for_clamping_at_that_drift_and_not_at_the_demand():
    # At 0.72 %, C7.14 gives 201.2 kN and C7.13 280.0 kN; at 0.49 %, 93.2 and 231.4 kN.
    panel = BRICK | {"f_m": 12, "t_inf": 110, "L_inf": 4200, "P": 0}
    for drift in (None, 0.001, 0.009):
        found = [results(SHEET, panel, V_fre=V, drift=drift)["drift_cap"] for V in (365e3, 363e3, 232e3, 231e3)]
        assert found == approx([0.0072, 0.0049, 0.0049, None])


@pytest.mark.parametrize(("beta", "column"), [(1.1, (1.0, 0.9, 0.8, 0.6)), (1.5, (1.5, 1.35, 1.2, 0.9))])
def test_only_the_2016_backbone_has_a_parameter_d(beta, column):
    for aspect, d in zip((0.5, 0.75, 1, 2), column, strict=True):
        panel = BRICK | {"L_inf": 3000 * aspect}
        panel["V_fre"] = beta * c7_in_plane(panel, heavy=True)["V_cap"]
        curves = [
            report(SHEET, panel, code=code).working.sections["drift"].drawing for code in (C7_2016, C7_2024)
        ]
        assert [curve.data["d"] for curve in curves] == [approx(d / 100), None]


@pytest.mark.parametrize(
    ("panel", "inside", "outside", "verdict"),
    [
        (BRICK, {"V_demand": STRENGTH}, {"V_demand": STRENGTH + 1}, "fail"),
        (BRICK, {"V_fre": 440e3}, {"V_fre": 440e3 - 1}, "review"),
        (BRICK, {"V_fre": 1e6, "L_inf": 6000}, {"L_inf": 6001}, "review"),
        (BRICK, {"V_fre": 1e6, "L_inf": 3000, "drift": 0.008}, {"drift": 0.00801}, "fail"),
        (BRICK, {}, {"A_op": 1e4}, "review"),
        (BRICK, {}, {"partial_height": True}, "review"),
        (BRICK, {"gap_side": 10, "drift": 0.003, "V_fre": 1e6}, {"V_demand": STRENGTH + 1}, "review"),
        (BRICK, {"V_fre": 630e3, "V_col_cap": 600e3}, {"V_fre": 631e3}, "review"),
        (BRICK, {"P": 1408e3}, {"P": 1409e3}, "review"),
        (BRICK, {"V_demand": None, "V_fre": 1e6, "drift": 0.003}, {"V_fre": None}, "unchecked"),
        (BRICK, {"f_m": 20, "V_fre": 640e3, "drift": 0.004, "P": 0}, {"P": None}, "review"),
        (BLOCK, {"gap_top": 9.5}, {"gap_top": 9.53}, "review"),
        (BLOCK, {"gap_side": 9.5}, {"gap_side": 9.53}, "review"),
        (BLOCK, {}, {"gap_top": 151}, "fail"),
        (BLOCK, {}, {"h_col": 4600}, "review"),
        (BLOCK, {"t_nom": 203}, {"t_nom": 204}, "review"),
        (BLOCK, {"bond": "running-grouted", "t_net": 181}, {"t_net": 180}, "review"),
        (BLOCK, {"drift": 0.0084}, {"drift": 0.0085}, "review"),
        (BRICK, {"gap_top": 150}, {"gap_top": 151}, "review"),
        (BRICK, {"d_beam": 250}, {"d_beam": 249}, "review"),
        (BLOCK, {"t_inf": 100}, {"t_inf": 99.9}, "fail"),
        (BLOCK, {}, {"A_op": 1e4}, "fail"),
        (BLOCK, {}, {"partial_height": True}, "fail"),
        (
            BLOCK,
            {"gap_top": 9.5, "gap_side": 9.5},
            {"gap_top": 3 / 8 * INCH, "gap_side": 3 / 8 * INCH},
            "review",
        ),
        (BLOCK, {"gap_side": 3, "V_demand": 19.7e3}, {"V_demand": 19.8e3}, "review"),
    ],
)
def test_each_limit_from_both_sides(panel, inside, outside, verdict):
    panel = panel | {"V_demand": LIGHT} | inside
    assert (report(SHEET, panel).verdict, report(SHEET, panel | outside).verdict) == ("pass", verdict)


def test_a_panel_far_shorter_than_its_column_is_queried():
    for sheet in (SHEET, "out-of-plane"):
        assert [level(report(sheet, BRICK, h_col=h), "short-of-beam") for h in (4500, 4501)] == [None, "review"]


def test_a_drift_without_the_columns_capacity_is_not_checked_or_fails_in_any_frame():
    made = [report(SHEET, BRICK, L_inf=6000, V_demand=LIGHT, drift=drift) for drift in (0.006, 0.00601)]
    assert [one.verdict for one in made] == ["review", "fail"]
    assert made[0].to_dict()["not_made"] == [
        {"name": "Storey drift", "clause": "Table C7.1", "needs": ["V_fre"]}
    ]


@pytest.mark.parametrize(
    ("gaps", "drift"),
    [({"gap_side": 12}, 12 / 3000), ({"gap_top": 12}, 12 / 4000), ({"gap_side": 6, "gap_top": 20}, 6 / 3000)],
)
def test_the_drift_at_which_a_gap_closes(gaps, drift):
    assert results(SHEET, BRICK, **gaps)["drift_gap"] == approx(drift)


def model_columns(panel, **changes):
    table = next(
        b for b in report(SHEET, panel, **changes).working.sections["model"].blocks if hasattr(b, "rows")
    )
    names, *columns = zip(*table.rows, strict=True)
    return [dict(zip(names, column, strict=True)) for column in columns]


def test_two_struts_only_above_an_aspect_of_one_and_a_half():
    assert [len(model_columns(BRICK, L_inf=L)) for L in (4500, 4501)] == [1, 2]
    assert len(model_columns(BLOCK, L_inf=6000)) == 1


def test_two_struts_together_match_the_panel():
    each, whole = model_columns(BRICK, L_inf=6000)[1], c7_in_plane(BRICK | {"L_inf": 6000})
    assert each["Length"] == approx(3 * sqrt(2))
    assert 2 * each["Modulus"] * each["Area"] / each["Length"] / 2 == approx(whole["k_lateral"] * 1000)
    assert 2 * each["Axial strength"] / sqrt(2) == approx(whole["V_cap"])


def test_the_model_strut_carries_the_reduction_for_openings():
    assert model_columns(BRICK, A_op=3e6)[0]["Width"] * 1000 == approx(c7_in_plane(BRICK)["w_strut"] / 2)


@pytest.mark.parametrize(
    ("changes", "offered", "withheld"),
    [
        ({"V_demand": 1e6}, "concrete skin", "Fill in"),
        ({"V_demand": 1e6, "A_op": 1e6}, "Fill in", "Jacket"),
        ({"V_fre": 1e6, "drift": 0.02}, "braced frames", "concrete skin"),
    ],
)
def test_the_strengthening_options_answer_the_failing_mode(changes, offered, withheld):
    options = " ".join(report(SHEET, BRICK, **changes).working.sections["strengthening"].blocks)
    assert offered in options
    assert withheld not in options
