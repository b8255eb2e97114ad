"""What one strategy's file says about safety is not passed over by another."""

import pytest
from concerns import queried
from small_building import check, failed, record


@pytest.fixture
def run(starter):
    def run(letter, **changes):
        quick = {"explore": False} if letter == "a" else {}
        return record(f"strategy-{letter}", starter(f"strategy-{letter}") | quick | changes)

    return run


@pytest.mark.parametrize(
    ("letters", "name", "given"),
    [
        ("bc", "V_joint_cap", "5 kN"),
        ("bc", "V_joint_frame", "900 kN"),
        ("ac", "P_col_cap", "1 kN"),
        ("ac", "roof_drift", "5 %"),
        ("ac", "drift_limit", "0.1 %"),
    ],
)
def test_what_cannot_be_checked_needs_a_waiver(run, letters, name, given):
    for letter in letters:
        assert name in queried(run(letter, **{name: given}))
        assert run(letter, **{name: given}, waive=[f"{name}: see calculation 14"])["verdict"] == "pass"


@pytest.mark.parametrize("letter", "ac")
def test_a_drift_is_held_to_its_limit(run, letter):
    assert run(letter, roof_drift="1 %", drift_limit="1 %")["verdict"] == "pass"
    assert failed(run(letter, roof_drift="1.1 %", drift_limit="1 %")) == ["Roof drift"]


@pytest.mark.parametrize(("letter", "width"), [("a", 11.4), ("b", 11)])
@pytest.mark.parametrize("name", ["strength_centre_y", "ground_centre_y"])
def test_a_centre_of_strength_is_held_to_the_limit_on_eccentricity(run, letter, width, name):
    assert run(letter, **{name: "6 m"})["verdict"] == "pass"
    found = run(letter, **{name: "4 m"})
    assert check(found, *failed(found)) == pytest.approx((0.5 - 4 / width, 0.1))
