"""A panel's score against hand workings in N and mm, and what must hold of any panel."""

from math import asin, atan, cos, hypot, pi, sqrt
from random import Random

import pytest
from concerns import raised

from infillcalc import calculate

PSI = 0.083035
"""Root psi in root MPa."""


@pytest.fixture
def panel(starter):
    return lambda **changes: calculate("panel", starter("panel") | changes).to_dict()


def score(record, name):
    return next(check["score"] for check in record["checks"] if check["name"] == name)


def l_ceff(record):
    a = 1e3 * record["results"]["w_strut"]
    return a / cos(atan(3000 / 4200) - asin(a / hypot(3000, 4200)))


def test_clamping_is_that_of_the_drift_at_failure(panel):
    block = {"masonry": "concrete", "f_m": "15 MPa", "t_inf": "190 mm", "t_net": "190 mm"}
    # 1200 kN f = 0.41 t L + 0.45 (P + (0.006 f)² t L Em), with Em = 900 f'm.
    a, c = 0.45 * 0.006**2 * 190 * 4200 * 13500, 0.41 * 190 * 4200 + 0.45 * 30e3
    f = (1200e3 - sqrt(1200e3**2 - 4 * a * c)) / (2 * a)
    assert score(panel(**block, V_demand="1200 kN", drift="0.6 %"), "In-plane shear") == pytest.approx(100 * f)


def test_a_weak_column_is_scored_as_a_mechanism(panel):
    small = {
        "b_col": "300 mm",
        "d_col": "300 mm",
        "col_bars": "2R12; 2R12",
        "N_col": "100 kN",
        "t_inf": "230 mm",
    }
    found = panel(**small, f_c="25 MPa", f_y_bar="280 MPa", V_demand="450 kN", drift="0.15 %")
    # Both layers are in tension, at 56 and 244 mm.
    c, steel = 41.2, 2 * pi * 6**2
    for _ in range(50):
        near = min(600 * (56 - c) / c, 280)
        c = (c + (100e3 + steel * (280 + near)) / (0.85 * 25 * 300 * 0.85)) / 2
    M = 0.85 * 25 * 300 * 0.85 * c * (150 - 0.85 * c / 2) + steel * (280 - near) * 94
    length = l_ceff(found)
    assert found["results"]["nbs"] == pytest.approx(
        100 * 2 * M * (1 / length + 1 / (3000 - length)) / 450e3, 1e-4
    )
    assert found["governing"] == "Column flexure"


def test_a_column_loses_shear_strength_only_once_it_hinges(panel):
    # Two 6 mm legs at 300, with d = 390 and M/Vd at its least of 2.
    root, area = 0.5 * sqrt(30), 450**2
    ties = 4 * (1 - 300 / 390) * 2 * pi * 9 * 324 * 390 / 300
    whole = ties + root / 2 * sqrt(1 + 450e3 / (root * area)) * 0.8 * area
    strong_wall = {"t_inf": "300 mm", "col_ties": "2-R6 @ 300 mm", "V_demand": "800 kN"}
    assert score(panel(**strong_wall), "Column shear") == pytest.approx(100 * whole / 800e3, 1e-4)
    light = panel(**strong_wall, col_bars="2D10; 2D10")
    hinging = 2e3 * light["results"]["M_col_prob"] / l_ceff(light)
    assert 0.7 * whole < hinging < whole
    assert score(light, "Column shear") == pytest.approx(100 * hinging / 800e3)


def test_a_joint_takes_the_strut_and_the_frames_own_sway(panel):
    # An exterior joint, as there are storeys above: half a beam and two half columns, swayed by 0.3 %.
    E = 4700 * sqrt(30)
    beam = 0.003 / (4650 / (6 * E * 0.4 * 350 * 550**3 / 12) + 3550 / (12 * E * 0.5 * 450**4 / 12))
    by_hand = 6 * PSI * sqrt(30) * 450**2 / (200e3 + beam / (0.8 * 550))
    assert score(panel(), "Joint shear") == pytest.approx(100 * by_hand, 1e-2)
    assert score(panel(h_i="8.75 m"), "Joint shear") == pytest.approx(100 * by_hand * 4 / 6, 1e-2)


def test_a_captive_column_follows_the_demand(panel):
    sill = {"h_inf": "2.2 m", "partial_height": True, "col_ties": "2-R10 @ 250 mm", "drift": "0.01 %"}
    light, heavy = (
        score(panel(**sill, V_demand=V), "Column shear, captive column") for V in ("100 kN", "400 kN")
    )
    assert light == pytest.approx(4 * heavy)


def test_a_member_that_is_weaker_than_its_panel_but_meets_the_target_is_reviewed(panel):
    # The panel crushes at 280 kN.
    weaker, stronger = (panel(V_col_cap=V, V_demand="126 kN", drift="0.1 %") for V in ("250 kN", "290 kN"))
    assert (weaker["verdict"], raised(weaker, "review")) == ("review", {"brittle-order"})
    assert (stronger["verdict"], score(stronger, "Column shear")) == ("pass", None)
    assert 100 < weaker["results"]["nbs"] <= stronger["results"]["nbs"]
    waived = panel(V_col_cap="250 kN", V_demand="126 kN", drift="0.1 %", waive="brittle-order: accepted")
    assert waived["verdict"] == "pass"


def test_a_beam_between_tight_walls_is_not_checked_in_shear(panel):
    weak = {"V_beam_cap": "20 kN", "rigid_beams": True}
    assert [panel(**weak, gap_top=gap)["verdict"] for gap in ("0 mm", "2 mm", "5 mm")] == [
        "pass",
        "pass",
        "fail",
    ]


def test_a_pass_under_100_names_its_target(starter):
    report = calculate("panel", starter("panel") | {"V_demand": "330 kN", "target": "67 %NBS"})
    assert report.verdict == "pass" and 67 < report.results["nbs"] < 100
    assert "67 %NBS" in report.working.lead.rpartition("target")[2]


def test_a_pass_with_a_waived_check_says_what_its_score_leaves_out(starter):
    report = calculate("panel", starter("panel"), T_conn_cap=None, waive="Connection tension: calculation 4")
    assert (report.verdict, report.results["nbs_at_most"]) == ("pass", 1)
    assert "waived" in report.working.lead and "Not yet" not in report.working.lead


def random_panel(random):
    def between(low, high, unit=""):
        return f"{random.uniform(low, high):.4g} {unit}"

    size = between(280, 550, "mm")
    inputs = {
        "t_inf": between(110, 300, "mm"), "f_m": between(3, 14, "MPa"), "L_inf": between(2.5, 5.5, "m"),
        "b_col": size, "d_col": size, "col_bars": f"2D{(bar := random.choice([12, 16, 20, 25]))}; 2D{bar}",
        "N_col": between(-30, 600, "kN"), "T_conn_cap": between(100, 700, "kN"),
        "P": random.choice([None, "30 kN"]), "Z": 0.3, "V_demand": random.uniform(50, 900),
        "drift": random.choice([None, random.uniform(0.05, 1)]), "spacing": random.randint(120, 400),
    }  # fmt: skip
    sill = {"h_inf": between(1, 2.4, "m"), "partial_height": True}
    return inputs | random.choice([{}, {}, sill, {"gap_side": "4 mm"}, {"A_op": between(0.2, 2.5, "m2")}])


def test_what_holds_of_any_panel(panel):
    def worked(inputs, share=1.0, closer=1.0, **more):
        loads = {"Z": share * inputs["Z"], "V_demand": f"{share * inputs['V_demand']} kN", "spacing": None}
        loads |= {"drift": inputs["drift"] and f"{share * inputs['drift']} %"}
        given = inputs | loads | {"col_ties": f"2-R8 @ {closer * inputs['spacing']:.0f} mm"} | more
        return panel(**{name: each for name, each in given.items() if name != "spacing"})

    random, governing = Random(24), set()
    for _ in range(120):
        inputs = random_panel(random)
        nbs = (found := worked(inputs))["results"]["nbs"]
        assert worked(inputs, 0.5)["results"]["nbs"] == pytest.approx(2 * nbs), inputs
        assert worked(inputs, closer=0.6)["results"]["nbs"] >= nbs * (1 - 1e-9), inputs
        under, over = (worked(inputs, target=nbs * share)["verdict"] for share in (0.999, 1.001))
        assert under != "fail" == over, inputs
        assert score(found, found["governing"]) == nbs == pytest.approx(100 / found["utilisation"]), inputs
        governing.add(found["governing"])
    assert len(governing) >= 6
