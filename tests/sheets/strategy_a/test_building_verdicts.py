"""A pass needs every check that the guide requires, and no input that flatters it."""

import pytest
from concerns import concerns, queried, raised
from example_building import EMPTY, FULL, REST, check, complete, failures, page, results, sheet
from pytest import approx

from infillcalc import calculate

TALL = {"storey_heights": ["3.66 m"] * 7, "storey_weights": ["2424 kN"] * 7, "S_a": 0.2, "T": "0.6 s"}
ONE_STOREY = {"storey_heights": ["3.66 m"], "storey_weights": ["1776 kN"], "T": None}


def not_made(report):
    return {entry["name"]: entry["needs"] for entry in report.to_dict()["not_made"]}


def test_a_complete_building_passes_with_every_input_used():
    report = complete()
    assert (report.verdict, not_made(report)) == ("pass", {})
    assert "not-used" not in raised(report, "note")


@pytest.mark.parametrize(
    ("blank", "name"),
    [
        (["V_col_cap"], "Column shear"),
        (["M_p", "V_col_cap"], "Column shear"),
        (["V_joint_cap"], "Joint shear"),
        (["walls_x"], "Torsion"),
        (["walls_y"], "Torsion"),
        (["plan_x", "plan_y", "walls_x", "walls_y"], "Torsion"),
    ],
)
def test_a_check_that_lacks_an_input_needs_it_or_a_waiver(blank, name):
    without = dict.fromkeys(blank)
    report = complete(**without)
    assert (report.verdict, not_made(report)) == ("review", {name: blank})
    assert complete(**without, waive=[f"{name}: see calculation 14"]).verdict == "pass"


def test_the_joints_of_an_open_top_storey_take_the_frames_own_shear(starter):
    open_top = starter("strategy-a") | {"layout": ["##.##"] * 3 + ["....."], "explore": False}
    report = calculate("strategy-a", open_top, V_joint_cap="1150 kN; 1150 kN; 1000 kN; 200 kN")
    (joint,) = (each for each in report.checks if "with no strut" in each["name"])
    assert (joint["demand"], joint["capacity"], report.verdict) == (400e3, 200e3, "fail")


def test_a_roof_drift_under_the_elastic_one_is_queried(starter):
    inputs = starter("strategy-a") | {"drift_limit": "2 %", "explore": False}
    verdicts = [calculate("strategy-a", inputs, roof_drift=drift).verdict for drift in ("1 %", "0.05 %")]
    assert verdicts == ["pass", "review"]


def test_a_waiver_lifts_no_failure():
    assert complete(V_joint_cap="800 kN", waive=["Joint shear: see calculation 14"]).verdict == "fail"
    assert complete(walls_y=None, mass_y="4 m", waive=["Torsion: see calculation 14"]).verdict == "fail"


def test_checks_that_do_not_apply_are_not_missed():
    assert "not apply, as the building has one storey" in page(complete(**ONE_STOREY), "checks")
    assert not_made(complete(layout=[EMPTY] * 4)) == {}


@pytest.mark.parametrize(
    ("capacity", "verdict"),
    [("487 kN", "fail"), ("488 kN", "review"), ("812 kN", "review"), ("813 kN", "pass")],
)
def test_a_blank_bed_joint_strength_is_taken_at_its_conservative_bound(capacity, verdict):
    # The hinges give 2 x 300 / 3.203 = 187.3 kN; the panel from 300.0 up to 0.83 x 235 x 3203 = 624.7 kN.
    report = complete(f_vie=None, V_col_cap=capacity)
    assert results(report)["V_col"] == approx([812.07e3] * 4, rel=1e-4)
    assert report.verdict == verdict
    assert not_made(report) == ({"Column shear": ["f_vie"]} if verdict == "review" else {})


def test_the_conservative_bound_of_weak_masonry_is_equation_8a():
    assert results(complete(f_vie=None, f_m="4 MPa"))["V_col"][0] == approx(
        0.66 * 235 * 3203 + 187.3e3, rel=1e-4
    )


def test_a_sure_failure_is_not_hidden_by_a_more_utilised_doubt():
    # Beside the 6 m bay: from 487 up to 1268 kN. Beside the opening: 900 up to 1225 kN.
    bays = {"bays": ["6 m", "3.66 m"], "layout": ["#o"] * 4, "A_op": "1 m2", "h_op": "1 m"}
    assert "Column shear, storey 4" in failures(complete(**bays, f_vie=None, V_col_cap="850 kN"))


@pytest.mark.parametrize(
    ("changes", "shear", "verdict"),
    [
        # The strut gives 0.4 x 235 x 3203 = 301.1 kN, and a blank frame shear is 2 x 300 / (0.8 x 0.457).
        ({}, 901.1, "pass"),
        ({"V_joint_cap": "900 kN"}, 901.1, "fail"),
        ({"V_joint_frame": None}, 1942.2, "review"),
        ({"V_joint_frame": None, "V_joint_cap": "1950 kN"}, 1942.2, "pass"),
        ({"V_joint_frame": None, "V_joint_cap": "300 kN"}, 1942.2, "fail"),
        ({"f_vie": None, "V_col_cap": "900 kN", "V_joint_cap": "1000 kN"}, 1224.7, "review"),
    ],
)
def test_joint_shear(changes, shear, verdict):
    report = complete(**changes)
    assert results(report)["V_joint"] == approx([shear * 1e3] * 4, rel=1e-4)
    assert report.verdict == verdict


def test_a_joint_takes_the_stronger_strut_and_column_of_those_that_meet_it():
    report = complete(f_vie=["0.4 MPa", "0.6 MPa", "0.4 MPa", "0.4 MPa"])
    assert results(report)["V_joint"] == approx([1051.6e3, 1051.6e3, 901.1e3, 901.1e3], rel=1e-4)
    report = complete(V_joint_frame=None, M_p=["300 kN*m", "300 kN*m", "400 kN*m", "300 kN*m"])
    assert results(report)["V_joint"] == approx([1942.2e3, 2489.3e3, 2489.3e3, 1942.2e3], rel=1e-4)


@pytest.mark.parametrize(
    ("name", "sound", "kind", "others"),
    [
        ("m_factor", 3, 3.1, {}),
        ("performance", "CP", "IO", {}),
        ("poor_masonry", False, True, {}),
        ("poor_concrete", False, True, {}),
        ("light_floors", False, True, {}),
        ("hazard", "high", "moderate", {}),
        ("hazard", "moderate", "high", {"S_a": 0.3}),
        ("S_DS", 0.804, 0.8, {}),
        ("S_DS", 0.5, None, TALL),
        ("S_a", 0.6, 0.5, {"S_DS": 1}),  # 1.34 S_a against 0.25 / 0.36 = 0.694
        ("T", "0.56 s", "0.57 s", {"S_DS": 0.9}),  # 0.075 x 14.64^0.75 = 0.561 s
        ("T", "0.28 s", "0.27 s", TALL),  # half of 0.0488 x 25.62^0.75 = 0.278 s
        ("k_exponent", 1.05, 1.04, TALL | {"S_DS": 0.5}),
        ("I_e", 1, 0.9, {}),
        ("F_a", 0.8, 0.7, {}),
        ("R_p", 2.5, 2.6, {}),
        ("eccentricity_limit", "10 %", "11 %", {}),
        ("E_bc", "45 GPa", "46 GPa", {}),
        ("cracked_col", 0.8, 0.9, {}),
        ("cracked_beam", 0.8, 0.9, {}),
        ("E_m", "2553 MPa", "2550 MPa", {}),
        ("E_m", "11914 MPa", "11920 MPa", {}),
        ("f_m", "40 MPa", "41 MPa", {"E_m": None, "S_a": 0.3}),
        ("f_m", "2 MPa", "1.9 MPa", {"E_m": None, "S_a": 0.1}),
        ("q_demand", "3.03 kPa", "3.02 kPa", {}),  # ASCE 7 gives 3.023 kPa
        (
            "P_strut_given",
            ["755 kN", "855 kN", "647 kN", "356 kN"],
            ["745 kN", "855 kN", "647 kN", "356 kN"],
            {},
        ),
        ("unit_weight", "14 kN/m3", "13 kN/m3", {}),
        ("t_inf", "450 mm", "460 mm", {"V_col_cap": "900 kN"}),
        ("h_op", "0 m", "1 m", {}),
        # At the roof each frame has 58.7 kN of beam and half of 92.3 kN of column and 168.8 kN of infill.
        (
            "storey_weights",
            ["900 kN"] * 3 + ["379 kN"],
            ["900 kN"] * 3 + ["378 kN"],
            {"plan_y": "6 m", "walls_x": ["0 m", "6 m"]},
        ),
        ("storey_weights", ["900 kN"] * 3 + ["659 kN"], ["900 kN"] * 3 + ["658 kN"], {}),  # 3 kPa x 219.6 m²
        ("M_p", "96 kN*m", "95 kN*m", {}),
        ("V_col_cap", "1670 kN", "1680 kN", {}),
        ("V_joint_cap", "3130 kN", "3140 kN", {}),
        ("V_joint_frame", "140 kN", "139 kN", {}),
        ("plan_x", "18.3 m", "18 m", {"walls_y": ["0 m", "18 m"]}),
        ("mass_x", "11.8 m", "12 m", {"stiffness_y": [1, 2]}),
        ("n_frames", 2, 3, {}),
        ("n_frames", 2, 3, {"walls_x": ["0 m", "0 m", "12 m", "12 m"]}),
        # The floor's radius is 6.317 m; the plan's is hypot(5.3, 3.5) = 6.351 m, and then 6.297 m.
        ("walls_x", ["2.5 m", "9.5 m"], ["2.6 m", "9.4 m"], {"walls_y": ["3.85 m", "14.45 m"]}),
    ],
)
def test_an_input_that_is_unconservative_needs_a_reason(name, sound, kind, others):
    assert complete(**others | {name: sound}).verdict == "pass"
    report = complete(**others | {name: kind})
    assert report.verdict == "review"
    assert name in queried(report)
    assert complete(**others | {name: kind}, waive=[f"{name}: see calculation 14"]).verdict == "pass"


def test_a_plan_with_no_stiffness_in_torsion():
    report = complete(walls_x=["6 m", "6 m"], walls_y=["9.15 m"], mass_y="6.5 m")
    assert report.verdict == "review"
    assert "torsionally-flexible" in raised(report, "review")


@pytest.mark.parametrize(("S_a", "verdict"), [(0.69, "pass"), (0.71, "review")])
def test_torsion_that_overloads_a_wall_line(S_a, verdict):
    # A line takes 0.5 (1 + 6 x 1.2 / (6² + 9.15²)) = 53.01 %, so equation 11a is reached at
    # S_a = 9000 / (1.34 x 9048 x 1.0601) = 0.700.
    report = complete(mass_y="7.2 m", S_a=S_a)
    assert "| 53.01 |" in page(report, "torsion")
    assert report.verdict == verdict


def test_stiffer_outer_lines_take_more_than_the_frame_analysed():
    # Equation 11a: 0.9 x 1.34 x 9048 / (3 x 15 x 300) = 0.81 on a third of the load, and 1.08 on four ninths.
    report = complete(n_frames=3, walls_x=["0 m", "6 m", "12 m"], stiffness_x=[4, 1, 4], S_a=0.9)
    assert check(report, "Shear on the infill")["utilisation"] == approx(0.808, abs=1e-3)
    assert "wall-line-overloaded" in raised(report, "review")


def test_unlike_wall_lines_pass_if_none_is_overloaded():
    assert complete(stiffness_x=[5, 4]).verdict == "pass"


def test_weak_bed_joints_that_hold():
    assert complete(f_vie="0.33 MPa").verdict == "pass"  # 7275 kN / (3 x 10 x 235 x 3203) = 0.322 MPa


def test_a_small_window_needs_the_engineers_word():
    window = {"layout": [FULL, FULL, FULL, "o####"], "A_op": "1 m2", "h_op": "2 m"}
    assert "taken-as-solid" in raised(complete(**window), "review")
    assert complete(**window, waive=["A_op: clear of the struts"]).verdict == "pass"


@pytest.mark.parametrize(
    "changes",
    [
        {"gap_top": "5 mm"},
        {"layout": [FULL, FULL, FULL, "o####"], "A_op": "6 m2"},
        {"f_vie": "0.32 MPa"},
        {"mass_y": "7.2 m", "S_a": 0.71, "walls_x": ["0 m", "12 m"]},
    ],
)
def test_the_methods_range_and_an_overload_cannot_be_waived(changes):
    report = complete(**changes, waive=[f"{name}: see calculation 14" for name in changes])
    assert report.verdict == "review"
    assert any(each["waiver"] is None for each in concerns(report, "review"))


@pytest.mark.parametrize("name", REST)
def test_leaving_an_input_out_of_a_failing_frame_earns_no_pass(name):
    failing = {"V_col_cap": "480 kN", "V_joint_cap": "890 kN"}
    needs_it = {"M_p": ["V_col_cap"], "plan_x": ["walls_x", "walls_y"], "plan_y": ["walls_x", "walls_y"]}
    blank = dict.fromkeys([name, *needs_it.get(name, [])])
    assert [complete(**{member: cap} | blank).verdict != "pass" for member, cap in failing.items()] == [
        True
    ] * 2


def test_an_input_that_changes_nothing_is_named():
    report = sheet(stiffness_x=[1, 1], eccentricity_limit="5 %")
    (note,) = [each["text"] for each in concerns(report) if each["rule"] == "not-used"]
    assert "stiffness_x and eccentricity_limit" in note


@pytest.mark.parametrize(
    ("V_col_cap", "verdict"), [("2400 kN", "pass"), ("900 kN", "review"), ("480 kN", "fail")]
)
def test_a_blank_opening_height_is_taken_as_a_strip_along_the_wall(V_col_cap, verdict):
    window = {
        "layout": [FULL, FULL, FULL, "o####"],
        "A_op": "1 m2",
        "waive": ["A_op: clear", "V_col_cap: ours"],
    }
    report = complete(**window, V_col_cap=V_col_cap)
    strip = complete(**window, V_col_cap=V_col_cap, h_op=f"{1 / 3.203} m")
    assert results(report)["V_col"] == approx(results(strip)["V_col"])
    assert report.verdict == verdict
