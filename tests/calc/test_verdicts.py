"""The rule for a pass, on a sheet small enough to see whole."""

import pytest
from concerns import raised

from infillcalc import Calc, Input, InputError, Sheet, calculate
from infillcalc.batch.output.shown_results import reasons
from infillcalc.calc import printing
from infillcalc.calc.blocks import Requirement
from infillcalc.calc.inputs import Usual
from infillcalc.calc.rounding import score_text, utilisation_text
from infillcalc.calc.working import Working
from infillcalc.kinds import Force, Ratio

TIE, BOLT = Requirement("Tie force", "1.1", ("T_cap",)), Requirement("Bolt shear", "1.2", ("V_cap",))


def work(calc):
    for required in (TIE, BOLT):
        if required is BOLT and calc["welded"]:
            calc.excuse(BOLT, "the tie is welded")
        elif capacity := calc.get(required.needs[0]):
            calc.verify(required, calc["F"], capacity)
    if calc["mu"] > 5:
        calc.flag("review", "Beyond the method.")


INPUTS = [
    *(Input(name, "A force", Force) for name in ("F", "T_cap", "V_cap")),
    Input("mu", "Ductility", Ratio, default=1, usual=Usual("which is usual", high=2)),
    Input("welded", "Welded", bool, default=False),
]
SHEET = Sheet("tie", "Tie", INPUTS, work, required=(TIE, BOLT))


def tie(**changes):
    return SHEET.calculate({"F": "5 kN", "T_cap": "6 kN", "V_cap": "6 kN"} | changes)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"V_cap": None}, "review"),
        ({"V_cap": None, "welded": True}, "pass"),
        ({"V_cap": None, "waive": "Bolt shear: see calculation 14"}, "pass"),
        ({"V_cap": None, "waive": ["bolt SHEAR: one; two", "mu: idle"]}, "pass"),
        ({"V_cap": None, "waive": "Tie force: the wrong one"}, "review"),
        ({"V_cap": "4 kN", "waive": "Bolt shear: please"}, "fail"),
        ({"V_cap": None, "T_cap": None}, "unchecked"),
        ({"V_cap": None, "T_cap": None, "waive": "Bolt shear: a; Tie force: b"}, "unchecked"),
        ({"mu": 3}, "review"),
        ({"mu": 3, "waive": "mu: tested"}, "pass"),
        ({"mu": 3, "waive": "unusual-value (mu): tested"}, "pass"),
        ({"mu": 3, "waive": "unusual-value (F): another input"}, "review"),
        ({"mu": 6, "waive": "mu: tested"}, "review"),
    ],
    ids=str,
)
def test_the_rule(changes, verdict):
    assert tie(**changes).verdict == verdict


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("Bolt shear", "no reason"),
        ("Bolt shear: ...", "no reason"),
        ("Bolt sheer: x", "did you mean Bolt shear"),
    ],
)
def test_a_waiver_needs_a_name_and_a_reason(entry, words):
    with pytest.raises(InputError, match=words):
        tie(waive=entry)


def test_a_concern_about_any_input_is_waived_by_its_id_if_it_is_about_one(starter):
    def unusual(**more):
        return "unusual-value" in raised(calculate("in-plane", starter("in-plane") | more), "review")

    waive = "unusual-value: tested"
    assert unusual(f_m="45 MPa") and not unusual(f_m="45 MPa", waive=waive)
    assert unusual(f_m="45 MPa", V_demand="0 kN", waive=waive)


def test_a_waiver_answers_one_concern(starter):
    def panel(*waive):
        """Its blocks' modulus is both too many times their strength, and far from Eq. C7.2's."""
        changes = {"masonry": "concrete", "t_net": "100 mm", "f_m": "8 MPa", "E_m": "15 GPa"}
        return calculate("in-plane", starter("in-plane") | changes, waive=list(waive) or None)

    both = {"masonry-modulus", "block-modulus"}
    assert both <= raised(panel("E_m: which?"), "review")
    assert "ambiguous-waiver" in raised(panel("E_m: which?"))
    one = panel("masonry-modulus: tested")
    assert both & raised(one, "review") == {"block-modulus"}
    assert not both & raised(panel("masonry-modulus: tested", "E_m: the other"), "review")
    summary = [line.partition(":")[0] for line in reasons(one.to_dict())]
    assert "review (block-modulus)" in summary and summary[-1] == "waived"


def test_a_thing_is_worked_again_only_if_its_arguments_change():
    calc, worked = Calc({}, Working({})), []
    calc.scratch().once("topic", worked.append, 0)
    for page, number in ((calc, 0), (calc, 0), (calc, 1), (calc, 0)):
        page.once("topic", worked.append, number)
    calc.branch().once("topic", worked.append, 0)
    assert worked == [0, 0, 1, 0]


def test_page_one_and_the_json_list_what_was_not_made_and_what_was_waived():
    made = tie(V_cap=None, mu=3, waive="mu: *tested*; twice")
    found, page = made.to_dict(), " ".join(printing.section(made, "verdict")[0][0]["lines"])
    assert found["not_made"] == [{"name": "Bolt shear", "clause": "1.2", "needs": ["V_cap"]}]
    assert found["waived"] == [{"name": "mu", "reason": "*tested*; twice"}]
    assert "**Not checked: Bolt shear** (1.2). It needs the " in page and "V_cap" not in page
    assert "**Waived:**" in page and "**Reason:** &#42;tested&#42;; twice" in page


@pytest.mark.parametrize(
    ("score", "text"),
    [
        (28.6, "29"), (33.49, "33"), (33.99, "33"), (34, "34"), (66.5, "66"), (67, "67"), (99.9, "99"),
        (100, "100"), (100.1, "over 100"),
    ],
)  # fmt: skip
def test_a_score_is_never_rounded_into_the_next_band(score, text):
    assert score_text(score) == text


@pytest.mark.parametrize(("number", "text"), [(0.695, "0.70"), (1, "1.00"), (1.0001, "1.01"), (1.226, "1.23")])
def test_a_failing_utilisation_never_reads_as_one(number, text):
    assert utilisation_text(number) == text
