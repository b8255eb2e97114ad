"""The engineer's own strength, stiffness and drift capacity for an infill."""

import pytest

from infillcalc import calculate


@pytest.fixture
def panel(starter):
    return lambda **changes: calculate("panel", starter("panel") | changes).to_dict()


def check(record, name):
    return next(each for each in record["checks"] if each["name"] == name)


@pytest.mark.parametrize("opening", [None, "2 m2"])
def test_a_given_strength_and_drift_capacity_set_the_scores(panel, opening):
    found = panel(V_wall_cap="90 kN", V_demand="200 kN", drift_wall_cap="0.6 %", drift="0.4 %", A_op=opening)
    assert check(found, "In-plane shear")["score"] == pytest.approx(45)
    assert check(found, "Storey drift")["score"] == pytest.approx(150)


def test_a_stronger_wall_loads_the_frame_more_and_a_weaker_one_no_less(panel):
    loads = {"V_demand": "800 kN", "T_conn_cap": "600 kN"}
    plain, weak, strong = (panel(**loads, V_wall_cap=V) for V in (None, "50 kN", "1000 kN"))
    assert check(plain, "Connection tension")["score"] is None
    assert check(strong, "Connection tension")["score"] == pytest.approx(75)
    assert strong["results"]["T_conn"] == pytest.approx(1000e3)
    assert weak["results"]["T_conn"] == plain["results"]["T_conn"]


def test_a_given_stiffness_turns_a_drift_into_a_force(panel):
    found = panel(k_wall="20 kN/mm", V_wall_cap="60 kN", V_demand=None, drift="0.2 %")
    assert check(found, "In-plane shear")["score"] == pytest.approx(100 * 60 / (20 * 0.002 * 3000))
