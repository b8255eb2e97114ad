"""Each strut against m times its strength, and against the strengths that the guide's example leaves out."""

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.concerns import storeys
from ...calc.kinds import Force
from ...calc.values import Symbol
from ...codes.geohazards import strategy_a as guide
from ...methods.by_storey import symbols
from ...methods.guide.findings import worst
from ...methods.guide.required import EXPECTED, SLIDING, STRUT
from ...methods.guide.strut_tables import marks
from ...methods.guide.wall import by_bed_joints
from ...rules import guide as rules
from .assessment import Case


def show_strut_checks(calc: Calc, case: Case) -> None:
    findings = case.of(STRUT)
    panel, names = case.panel(worst(findings)), marks(case.grid)
    calc.heading(f"The most utilised strut: {panel.where}")
    source = "as given" if calc.has("P_strut_given") else "from the analysis"
    page = calc.branch()
    page.state(Symbol("P_strut", f"Force in the strut, {source}"), panel.P, Force)
    page.step(guide.P_allowed, P_cap=panel.strut.P_cap)
    header = ["Panel", *symbols("P_strut P_cap P_allowed")]
    case.tabulate(calc, findings, header, lambda p: [names[p.strut.panel], p.P, p.strut.P_cap, p.P_allowed])
    calc.reading(
        "A strut's force, from joint to joint, is compared directly with its strength along the panel's own "
        "diagonal."
    )
    calc.heading("Advisory: sliding on a bed joint")
    calc.say(
        "The guide takes its strengths from TMS 402 but leaves out that standard's limit for sliding. It is "
        "worked here for running bond that is not fully grouted, with no vertical load on the joint. It "
        "does not change the verdict."
    )
    _advise(calc, case, SLIDING)
    if calc.has("f_vie"):
        calc.heading("The other route: the expected strength of the bed joints")
        _advise(calc, case, EXPECTED)
        if weak := case.with_weak_bed_joints():
            calc.concern(rules.BED_JOINTS_OVERLOADED, *storeys(weak))


def _advise(calc: Calc, case: Case, criterion: Requirement) -> None:
    panel = case.panel(worst([by_bed_joints(calc.scratch(), each, criterion) for each in case.panels.values()]))
    finding = by_bed_joints(calc.branch(), panel, criterion)
    finding.verify(calc)
    outcome = "within" if finding.passes else "over"
    calc.say(f"The strut in {panel.where} carries {calc.text(panel.P)}, which is {outcome} this.")
    if not finding.passes and criterion is SLIDING:
        calc.concern(rules.SLIDES, panel=panel.where)
