"""The panel sheet: the three sheets in one, members from their bars, and the scores."""

from math import asin, atan, hypot, sqrt, tan
from random import Random

import pytest
from concerns import facts, level
from panel_cases import ANALYSIS, STRONG_FRAME, random_panel, report

from infillcalc import InputError, calculate
from infillcalc.calc import printing

THREE = ("out-of-plane", "in-plane", "frame-demands")
BARS = ("col_bars", "col_ties", "col_cover", "N_col", "beam_bars", "beam_ties", "beam_cover", "f_y_bar")


@pytest.fixture
def panel(starter):
    return lambda **changes: calculate("panel", starter("panel") | changes)


@pytest.fixture
def given(panel):
    """The starter with capacities in place of bars. It delivers 267.9 kN."""
    capacities = {"V_col_cap": "500 kN", "V_fre": "500 kN", "V_beam_cap": "400 kN", "M_col": "400 kN*m"}
    capacities |= {"V_joint_cap": "3000 kN"}
    return lambda **changes: panel(**dict.fromkeys(BARS) | capacities | changes)


def results(made):
    return made.to_dict()["results"]


def page(made, key="verdict"):
    return str(printing.section(made, key)[0])


def test_it_agrees_with_the_three_sheets():
    random, verdicts = Random(14), set()
    for _ in range(150):
        inputs = random_panel(random) | STRONG_FRAME | ANALYSIS | {"V_demand": random.uniform(1e4, 3e5)}
        inputs |= random.choice([{}, {"t_outer": 110, "t_net_outer": 100, "outer_in_frame": True}])
        by_standard = {"q_demand": None, "Z": 0.3, "R": 1, "site_class": "C", "h_i": 9e3, "h_n": 12e3}
        inputs |= random.choice([{"q_demand": 2e-3}, by_standard | {"unit_weight": "18 kN/m3"}])
        inputs["V_col_cap"] = inputs.setdefault("V_fre", 5e7)
        whole, parts = report("panel", inputs).to_dict(), [report(name, inputs).to_dict() for name in THREE]
        for part in parts:
            renamed = {"nbs_out_of_plane" if k == "nbs" else k: v for k, v in part["results"].items()}
            renamed = {name: each for name, each in renamed.items() if not name.startswith("V_joint")}
            assert {name: whole["results"][name] for name in renamed} == pytest.approx(renamed), inputs
        if inputs["code"] != "tms-402":  # Part C7's panel is scored, and the separate sheets are not
            continue
        for key in ("checks", "not_made"):
            assert {str(each) for each in whole[key]} == {str(each) for part in parts for each in part[key]}
        order = ("fail", "review", "pass")
        assert whole["verdict"] == min((part["verdict"] for part in parts), key=order.index), inputs
        verdicts.add(whole["verdict"])
    assert verdicts >= {"pass", "fail"}


def test_the_columns_shear_capacity_is_worked_at_the_struts_shear_span(panel):
    # ASCE 41's Eq. 10-3: 450 square, d = 390, three 10 mm legs at 125, and a span of under 2 d.
    root, area = 0.5 * sqrt(30), 450**2
    by_hand = 3 * 78.54 * 324 * 390 / 125 + root / 2 * sqrt(1 + 450e3 / (root * area)) * 0.8 * area
    found = results(panel())
    assert found["V_col_cap"] == found["V_fre"] == pytest.approx(by_hand, rel=1e-3)
    assert found["M_col"] == pytest.approx(1.25 * found["M_col_prob"])
    assert "not Part C5" in page(panel(), "member_shear")


def test_a_captive_column_hinges_over_its_free_length(panel):
    # 2050 mm is free, so M/Vd = 1025 / 390.
    root, area = 0.5 * sqrt(30), 450**2
    by_hand = 3 * 78.54 * 324 * 390 / 125 + root / (1025 / 390) * sqrt(1 + 450e3 / (root * area)) * 0.8 * area
    found = results(panel(h_inf="1.5 m", partial_height=True))
    assert found["V_col_cap"] == pytest.approx(0.7 * by_hand, rel=1e-3)
    assert found["V_col_captive"] == pytest.approx(2 * found["M_col"] / 2.05)


def test_a_given_capacity_wins_and_one_far_from_the_bars_is_queried(panel):
    made = panel(V_col_cap="250 kN")
    assert (made.verdict, results(made)["V_col_cap"], results(made)["V_fre"]) == ("review", 250e3, 250e3)
    assert level(made, "brittle-order") == "review" and panel(V_col_cap="190 kN").verdict == "fail"
    assert "as given" in page(made, "member_shear")
    assert panel(V_col_cap="700 kN").verdict == "pass"
    assert panel(V_col_cap="1200 kN").verdict == panel(M_col="100 kN*m").verdict == "review"


@pytest.mark.parametrize(("blank", "thickness"), [("N_col", "200 mm"), ("col_ties", "200 mm")])
def test_a_blank_in_the_column_decides_nothing_that_it_could_move(panel, blank, thickness):
    made = panel(
        **{
            blank: None,
            "t_inf": thickness,
            "V_demand": "260 kN",
            "V_joint_cap": "900 kN",
            "T_conn_cap": "900 kN",
            "beam_ties": "4-R10@75",
        }
    )
    assert (made.verdict, results(made)["nbs_at_most"]) == ("review", 1)
    assert blank in made.to_dict()["not_made"][0]["needs"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"col_bars": "12D32; 12D32"}, "does not fit"), ({"N_col": "9000 kN"}, "is past the")],
)
def test_a_column_that_cannot_be_is_refused(panel, changes, words):
    with pytest.raises(InputError, match=words):
        panel(**changes)


def test_a_long_panel_that_is_checked_by_force_needs_no_drift_table(panel):
    long = {"L_inf": "6.5 m", "t_inf": "190 mm", "T_conn_cap": "600 kN"}
    verdicts = [
        panel(**long, drift=drift, V_joint_cap="1000 kN").verdict for drift in (None, "0.02 %", "0.35 %")
    ]
    assert verdicts == ["pass", "pass", "review"]


def test_a_joint_has_the_capacity_of_its_kind(panel):
    # 6 root f'c in psi on 450 square, against the strut and the frame's 250 kN.
    made = panel(joint="exterior", V_joint_frame="250 kN")
    assert results(made)["V_joint_cap"] == pytest.approx(6 * 0.083035 * sqrt(30) * 450**2, rel=1e-3)
    assert results(made)["V_joint"] == pytest.approx(517.9e3, rel=1e-3)
    assert made.verdict == "pass"
    # 0.7 of three 20 mm bars at 324 MPa is 213.8 kN.
    assert [panel(joint="exterior", V_joint_frame=f"{V} kN").verdict for V in (214, 213)] == ["pass", "review"]
    assert panel(joint="knee").verdict == "fail"


def test_a_steel_frame_takes_its_stiffness_and_strength_from_its_plates(panel):
    plates = {"t_f_col": "20 mm", "t_w_col": "12 mm", "t_f_beam": "16 mm", "t_w_beam": "10 mm"}
    sizes = {"b_col": "300 mm", "d_col": "300 mm", "b_beam": "200 mm", "d_beam": "500 mm"}
    steel = dict.fromkeys([*BARS, "f_c"]) | plates | sizes | {"f_y_steel": "300 MPa", "N_col": "0 kN"}
    for rival in ({"A_v_col": "15000 mm2"}, {"I_bc": "90e6 mm4"}):
        assert panel(**steel | rival).verdict == "review"
    made = panel(**steel)
    assert made.working.values["I_bc"] == pytest.approx((300 * 300**3 - 288 * 260**3) / 12 * 1e-12)
    assert results(made)["M_col_prob"] == pytest.approx(300 * (300 * 20 * 280 + 12 * 260**2 / 4) / 1e3)
    assert made.verdict == "pass"


def test_under_tms_402_the_bars_give_design_strengths(panel):
    analysis = {"V_col_frame": "20 kN", "M_col_frame": "400 kN*m", "V_demand": "50 kN"}
    made = panel(code="tms-402", **analysis)
    assert made.to_dict()["governing"] == "Column moment" and made.verdict == "fail"
    assert results(made)["nbs"] is None


def test_a_protected_member_has_a_margin_and_no_score(given):
    made = given(V_demand="1000 kN", T_conn_cap="300 kN")
    (connection,) = (check for check in made.checks if check["name"] == "Connection tension")
    # Corner crushing, 250 x 140 x 8, is the most that any clamping could let the panel deliver.
    assert (connection["score"], connection["utilisation"]) == (None, pytest.approx(280 / 300))
    assert made.to_dict()["governing"] == "In-plane shear"


def test_a_weaker_member_scores_against_the_demand_however_weak_the_panel(given):
    found = results(given(V_demand="1000 kN", T_conn_cap="150 kN"))
    assert found["nbs"] == found["nbs_frame"] == pytest.approx(15)
    # The beam takes the vertical component, at the angle of Eq. C7.22.
    slope = tan(atan(3 / 4.2) + asin(found["w_strut"] / hypot(3, 4.2)))
    assert results(given(V_demand="1000 kN", V_beam_cap="90 kN"))["nbs"] == pytest.approx(9 / slope)
    by_drift = results(given(V_demand=None, T_conn_cap="150 kN"))
    assert by_drift["nbs_frame"] == pytest.approx(100 * 150e3 / (by_drift["k_lateral"] * 0.003 * 3))


def test_a_weaker_member_with_no_demand_leaves_the_frame_unscored(given):
    made = given(V_demand=None, drift=None, T_conn_cap="150 kN")
    assert (made.verdict, results(made)["nbs_frame"], results(made)["nbs_at_most"]) == ("review", None, 1)


@pytest.mark.parametrize(
    "changes",
    [{"V_beam_cap": None}, {"V_beam_cap": None, "waive": "Beam shear: elsewhere"}, {"M_col": None}],
)
def test_a_wall_with_anything_left_out_is_not_yet_scored(given, changes):
    whole, lacking = (given(V_demand="400 kN", **each) for each in ({}, changes))
    assert [results(made)["nbs_at_most"] for made in (whole, lacking)] == [0, 1]
    assert results(lacking)["nbs"] == results(whole)["nbs"]
    assert printing.section(lacking, "verdict")[0][1]["lines"][0].startswith("**Not yet scored.**")


def test_under_tms_402_the_column_takes_the_worse_of_two_axial_loads(panel):
    def capacity(**loads):
        return results(panel(code="tms-402", **loads))["M_col_cap"]

    assert (
        capacity(N_col="1200 kN", N_col_frame="100 kN") == capacity(N_col="100 kN") < capacity(N_col="1200 kN")
    )


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"N_col": "5000 kN"}, "high-axial-load"),
        ({"joint": "interior", "V_joint_frame": "50 kN"}, "interior-joint-outside"),
        ({"T_conn_cap": "80 kN", "V_demand": "70 kN"}, "shear-under-drift"),
        ({"code": "tms-402", "N_beam_frame": "200 kN"}, "beam-axial-force"),
        # With no ties an exterior joint has 6 root f'c in psi on 450 square, which is 552.6 kN.
        ({"V_joint_cap": "2300 kN", "V_joint_frame": "250 kN"}, "shear-against-section"),
        ({"code": "tms-402", "col_ties": "none"}, "new-without-ties"),
        ({"code": "tms-402", "col_bars": "2D12; 2D12"}, "little-column-steel"),
        ({"code": "tms-402", "M_beam_frame": "80 kN*m", "N_beam_frame": "200 kN"}, "beam-axial-force"),
    ],
)
def test_an_unconservative_member_is_queried(panel, changes, rule):
    assert level(made := panel(**changes), rule) == "review"
    assert "V_joint_cap" not in changes or "552.6 kN" in facts(made, rule)["worked"]


def test_the_checks_that_do_not_apply_are_always_in_one_order(panel):
    made = panel(rigid_beams=True, interior_columns=True, T_conn_cap=None, drift="0.3 %")
    assert list(made.working.excused) == ["Beam shear", "Connection tension"]
