"""Strategy A's numbers and verdicts. Expected values are the guide's, or are worked by hand beside the test."""

import pytest
from concerns import raised
from example_building import EMPTY, FULL, check, complete, failures, page, results, sheet
from pytest import approx


@pytest.fixture(scope="module")
def guide():
    return sheet()


def test_the_guides_example(guide):
    found = results(guide)
    assert not failures(guide)
    assert [found["V_b"], found["V_n_inf"], found["P_cap"]] == approx([7274e3, 300e3, 424e3], rel=5e-3)
    assert found["F_x"] == approx([814e3, 1629e3, 2443e3, 2387e3], rel=5e-3)
    assert found["P_strut"] == approx([861e3, 881e3, 681e3, 400e3], rel=0.12)
    assert check(guide, "Strut force,")["capacity"] == approx(1273e3, rel=5e-3)
    assert check(guide, "Shear on the infill")["capacity"] == approx(3 * 10 * 300e3, rel=1e-3)


def test_advice_that_is_not_met_leaves_the_verdict_alone(guide):
    # Sliding: 56 psi x 235 x 3203 mm / 1.5 = 193.7 kN across, 274.0 kN along the strut.
    sliding, balanced = check(guide, "Strut force against TMS"), check(guide, "Balanced")
    assert sliding["capacity"] == approx(3 * 274.0e3, rel=1e-3)
    assert (balanced["demand"], balanced["capacity"]) == approx((2, 1))
    assert sliding["verdict"] == balanced["verdict"] == "fail"


def test_what_was_not_checked_or_not_given_is_said(guide):
    assert guide.verdict == "review"
    for name in ("Torsion", "Column shear", "Joint shear"):
        assert f"Not checked: {name}" in page(guide, "verdict")
    assumed = [line for line in page(guide, "inputs").splitlines() if "assumed" in line]
    for meaning in ("cracking", "Masonry units", "Net thickness", "Unit weight", "Ratio of demand", "Panels:"):
        assert any(meaning in line for line in assumed), meaning


def test_the_period_is_the_least_estimate():
    assert results(sheet(T=None))["T"] == approx(0.0488 * 14.64**0.75)
    low = complete(T=None, storey_heights=["3 m"], storey_weights=["900 kN"])
    assert results(low)["T"] == approx(0.1)
    assert low.verdict == "pass"


@pytest.mark.parametrize(("changes", "k"), [({"T": "1.5 s"}, 1.5), ({"T": "3 s"}, 2), ({"k_exponent": 2}, 2)])
def test_the_exponent_moves_load_to_the_roof(changes, k):
    roof = 1776 * 4**k / (2424 * (1 + 2**k + 3**k) + 1776 * 4**k)
    assert results(sheet(**changes))["F_x"][-1] == approx(roof * 0.804 * 9048e3)


@pytest.mark.parametrize(
    ("changes", "strength", "mode"),
    [
        ({"f_m": "20 MPa"}, 0.83 * 235 * 3203 / 1.5, "bed-joint shear"),
        ({"f_m": "5 MPa", "bays": ["1.657 m"] * 5}, 0.33 * 235 * 1200 * 5**0.5 / 1.5, "bed-joint shear"),
        ({"masonry": "concrete", "t_net": "70 mm"}, 150 * 70 * 8.51, "corner crushing"),
        # lambda = 0.0004489 /mm, w = 945.1 mm, k = 9807 N/mm; times cos² 45° and 25 mm.
        ({"E_m": "200 MPa"}, 122.6e3, "racking"),
    ],
)
def test_each_limit_on_the_strength_can_govern(changes, strength, mode):
    report = sheet(**changes)
    assert results(report)["V_n_inf"] == approx(strength, rel=1e-3)
    assert f"set by {mode}" in page(report, "struts")


def test_masonry_and_thickness_change_by_storey():
    report = sheet(E_m=None, t_inf=["300 mm", "235 mm", "235 mm", "190 mm"], f_m=["8 MPa"] * 3 + ["5 MPa"])
    assert results(report)["V_storey"] == approx(
        [10 * 150 * t * f for t, f in [(300, 8), (235, 8), (235, 8), (190, 5)]]
    )
    assert "5600 MPa; 3500 MPa" in page(report, "inputs")


def test_an_opening_softens_its_strut_and_needs_review():
    report = sheet(layout=["##o##", FULL, FULL, FULL], A_op="2.565 m2")  # a quarter of 3.203 m squared
    assert report.verdict == "review"
    solid, pierced = (
        report.working.sections["building"].drawing.data["utilisations"][0][bay] for bay in (1, 2)
    )
    assert pierced / solid == approx(0.5, rel=0.05)


def test_a_panel_that_is_half_open_has_no_strut():
    report = sheet(layout=[FULL, FULL, FULL, "##o##"], A_op="5.13 m2")
    assert results(report)["P_strut"] == approx(results(sheet(layout=[FULL, FULL, FULL, "##.##"]))["P_strut"])
    assert "half-open" in raised(report, "review")


def test_an_opening_in_no_panel_is_not_passed_over():
    assert "opening-not-marked" in raised(sheet(A_op="2 m2"), "review")


def test_an_open_ground_storey_fails_and_other_strategies_are_named():
    report = sheet(layout=[EMPTY, FULL, FULL, FULL])
    assert report.to_dict()["governing"] == "Weak storey, storey 1"
    assert "Soft storey, storey 1" in failures(report)
    assert results(report)["P_strut"][0] is None
    assert "Strategy C" in page(report, "verdict")


@pytest.mark.parametrize("layout", [[FULL, FULL, EMPTY, FULL], [FULL, FULL, EMPTY, EMPTY], [EMPTY] * 4])
def test_a_lower_storey_with_no_infill_is_weak(layout):
    report = sheet(layout=layout, explore=True)
    assert report.verdict == "fail"
    assert "storey-without-strut" in raised(report, "fail")


@pytest.mark.parametrize(
    ("ground", "failing"),
    [("188 mm", []), ("187 mm", ["Weak"]), ("153 mm", ["Weak"]), ("152 mm", ["Weak", "Extreme"])],
)
def test_the_weak_storey_limits_are_80_and_65_per_cent(ground, failing):
    report = sheet(t_inf=[ground, "235 mm", "235 mm", "235 mm"], S_a=0.2)
    assert [name.split()[0] for name in failures(report)] == failing


def test_a_tall_storey_is_soft_though_not_weak():
    report = sheet(storey_heights=["5.6 m", "3 m", "3 m", "3 m"], S_a=0.2)
    assert failures(report) == ["Soft storey, storey 1"]
    found = results(report)
    K = [V / (drift * h) for V, drift, h in zip(found["V_x"], found["drift"], (5.6, 3, 3, 3), strict=True)]
    assert check(report, "Soft")["demand"] == approx(max(0.7 * K[1], 0.8 * sum(K[1:]) / 3))


def test_given_strut_forces_replace_the_analysis():
    report = sheet(P_strut_given=["861 kN", "1300 kN", "681 kN", "400 kN"])
    assert results(report)["P_strut"] == [861e3, 1300e3, 681e3, 400e3]
    assert failures(report) == ["Strut force, storey 2", "Interaction, storey 2"]


def test_arching_strength_and_demand(guide):
    # alpha = 49.83 and beta = 37.88 N^0.25; 729.1 x 8.51^0.75 x 235² x 87.71 / 3203^2.5 = 30.30 kPa.
    # At the roof, 0.4 x 0.804 x 3 / 1.5 x 20 kN/m³ x 0.235 m = 3.023 kPa.
    face = check(guide, "Out-of-plane strength, storey 4")
    assert (face["demand"], face["capacity"]) == approx((3023, 30.30e3), rel=1e-3)


@pytest.mark.parametrize(("gap", "left"), [("gap_top", 49.83), ("gap_side", 37.88)])
def test_a_gap_removes_one_arch(gap, left):
    report = sheet(**{gap: "5 mm"})
    assert check(report, "Out-of-plane")["capacity"] == approx(30.30e3 * left / 87.71, rel=1e-3)
    assert report.verdict == "review"


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"t_inf": "125 mm"}, "Slenderness"),
        ({"b_beam": "200 mm", "d_beam": "285 mm"}, "Frame stiffness"),  # 24856 x 200 x 285³ / 12 = 9.59 MN m²
        ({"gap_top": "5 mm", "gap_side": "5 mm"}, "Out-of-plane"),
    ],
)
def test_a_panel_that_cannot_arch_fails(changes, name):
    failing = failures(sheet(S_a=0.2, **changes))
    assert len(failing) == 4
    assert all(found.startswith(name) for found in failing)


def test_the_frames_stiffness_for_arching_is_that_of_the_gross_section():
    found = check(sheet(b_beam="200 mm", d_beam="290 mm"), "Frame stiffness")
    assert (found["capacity"], found["verdict"]) == (approx(10.10e6, rel=1e-3), "pass")


def test_both_interaction_equations():
    loads = {"P_strut_given": ["900 kN"] * 4, "q_demand": "15.15 kPa"}  # half of the strength
    assert check(sheet(**loads), "Interaction")["demand"] == approx((900 / 1272.7) ** 1.5 + 0.5**1.5, rel=1e-3)
    assert check(sheet(**loads, interaction="15a"), "Interaction")["capacity"] == approx(
        0.8125 * 1272.7e3, rel=1e-3
    )


@pytest.mark.parametrize(("q", "left"), [("3.03 kPa", 1), ("6.05 kPa", 1), ("9.09 kPa", 0.9625)])
def test_equation_15a_starts_at_a_fifth_of_the_strength(q, left):
    report = sheet(interaction="15a", q_demand=q)
    assert check(report, "Interaction")["capacity"] == approx(left * 1272.7e3, rel=1e-4)


@pytest.mark.parametrize(("performance", "excused"), [("LS", True), ("IO", False)])
def test_table_4_excuses_a_stocky_panel_from_interaction(performance, excused):
    report = sheet(S_a=0.3, performance=performance)  # moderate seismicity: h/t = 13.6 against 14 or 13
    assert any(c["name"].startswith("Interaction") for c in report.checks) != excused
    assert ("Interaction" in report.working.excused) == excused


@pytest.mark.parametrize(
    ("changes", "shear"),
    [
        ({"f_vie": "0.6 MPa"}, 0.6 * 0.235 * 3203 + 600 / 3.203),
        ({"f_vie": "0.2 MPa"}, 300 + 600 / 3.203),
        ({"layout": ["o####"] * 4, "A_op": "1 m2", "h_op": "1 m", "f_vie": "0.2 MPa"}, 300 + 600),
    ],
)
def test_column_shear(changes, shear):
    report = sheet(M_p="300 kN*m", V_col_cap="500 kN", **changes)
    assert results(report)["V_col"] == approx([shear * 1e3] * 4, rel=1e-3)
    assert ("Column shear, storey 1" in failures(report)) == (shear > 500)


def test_torsion():
    assert complete().verdict == "pass"
    report = complete(stiffness_y=[3, 1], mass_x="8 m")
    assert failures(report) == ["Torsion: eccentricity of the walls along y"]
    assert check(report, failures(report)[0])["demand"] == approx((8 - 18.3 / 4) / 18.3)


def test_us_units_change_no_number(guide):
    report = sheet(units="us")
    assert results(report) == results(guide)
    assert "kN" not in page(report, "analysis") + page(report, "verdict")


def test_an_open_top_storey_stands_on_its_columns():
    def top(**changes):
        return sheet(layout=[FULL, FULL, FULL, EMPTY], explore=True, **changes)

    assert "storey-without-strut" not in raised(top(), "fail") and top().verdict != "fail"
    assert "M_p" in {
        need for each in top(M_p=None, V_col_cap=None).to_dict()["not_made"] for need in each["needs"]
    }
    assert "Shear on the infill, storey 4" in failures(top(M_p=["300 kN*m"] * 3 + ["2 kN*m"]))


@pytest.mark.parametrize(
    ("place", "left", "length", "rule"),
    [
        ({}, 1, 0.5, "taken-as-solid"),
        ({"h_sill": "2.6 m", "x_op": "centre"}, 1, 3.2, None),
        # 0.55 exp(-3.5 x 0.25 / 10.26) + 0.44 exp(-2.5 x 0.5 / 3.203)
        ({"h_sill": "1.3 m", "x_op": "centre"}, 0.8029, 3.2, "opening-cuts-strut"),
        ({"h_sill": "1.35 m", "x_op": "0.1 m"}, 1, 0.5, None),
    ],
)
def test_an_opening_that_is_placed(place, left, length, rule):
    opening = {"layout": ["o####"] * 4, "A_op": "0.25 m2", "h_op": "0.5 m", **place}
    report = sheet(**opening, M_p="300 kN*m", f_vie="0.2 MPa")
    found = report.to_dict()["results"]
    assert found["V_n_inf"] == pytest.approx(left * 300e3, rel=1e-3)
    assert found["V_col"][0] == pytest.approx(300e3 + 600e3 / length, rel=1e-3)
    arches = [next(c["capacity"] for c in r.checks if c["clause"] == "Eq. 13a") for r in (report, sheet())]
    assert arches[0] / arches[1] == pytest.approx(1 - bool(place) * 0.25 / 10.26, rel=1e-3)
    assert raised(report) & {"taken-as-solid", "opening-cuts-strut"} == {rule} - {None}
