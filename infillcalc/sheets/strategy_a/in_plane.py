"""Each strut against m times its strength, and against the strengths that the guide's example leaves out."""

from collections.abc import Callable

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force
from ...calc.values import Symbol, Value
from ...codes import mechanics, tms_402
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import numbered, per_storey, value
from ..building.strut_tables import marks
from .assessment import Assessor, Case, Finding, Loaded, by_storey, record, worst
from .required import STRUT

SLIDING = Requirement("Strut force against TMS bed-joint sliding", "TMS 402, 3.2.4", role="advisory")
EXPECTED = Requirement("Strut force against the expected bed-joint strength", "Eq. 5a", role="advisory")
_Strength = Callable[[Calc, Loaded], Value]


def show_strut_checks(calc: Calc, assessor: Assessor, case: Case) -> None:
    findings = case.of(STRUT)
    largest = [[panel.P for panel in case.panels.values() if panel.storey == i] for i in range(len(case.grid))]
    calc["P_strut"] = [max(forces, default=None) for forces in largest]
    if not findings:
        calc.say("No panel acts as a strut.")
        return
    panel, names = case.panel(worst(findings)), marks(case.grid)
    calc.heading(f"The most utilised strut: {panel.where}")
    source = "as given" if calc.has("P_strut_given") else "from the analysis"
    page = calc.branch()
    page.state(Symbol("P_strut", f"Force in the strut, {source}"), panel.P, Force)
    page.step(guide.P_allowed, P_cap=panel.strut.P_cap)
    calc.table(
        [
            "Storey",
            "Bay",
            "Panel",
            r"$P_\mathrm{strut}$",
            r"$P_\mathrm{cap}$",
            r"$P_\mathrm{allowed}$",
            "Utilisation",
        ],
        [
            [p.storey + 1, p.bay + 1, names[p.strut.panel], p.P, p.strut.P_cap, p.P_allowed, finding.usage]
            for finding in by_storey(findings)
            for p in [case.panel(finding)]
        ],
    )
    record(calc, findings)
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
    _advise(calc, case, SLIDING, sliding)
    if calc.has("f_vie"):
        calc.heading("The other route: the expected strength of the bed joints")
        _advise(calc, case, EXPECTED, expected_strength)
        if weak := weak_jointed(calc, assessor, case):
            calc.flag(
                "review",
                f"f_vie makes the bed joints weaker (5a) than the strength that is counted on, and with it the "
                f"infill of {numbered('storey', weak)} would be overloaded. To clear this, add infill or "
                "use stronger mortar.",
            )


def weak_jointed(calc: Calc, assessor: Assessor, case: Case) -> list[int]:
    """The numbers of the storeys that would not hold if no panel were stronger than equation 5a says."""
    if not calc.has("f_vie"):
        return []
    page = calc.scratch()
    return assessor.overloaded(case, lambda panel: panel.strut.V_n_inf / expected_strength(page, panel))


def expected_strength(page: Calc, panel: Loaded) -> Value:
    return page.step(guide.V_ine, A_n=panel.strut.A_n, f_vie=per_storey(page, "f_vie")[panel.storey])


def sliding(page: Calc, panel: Loaded) -> Value:
    joint = page.step(tms_402.V_sliding_56, A_n=panel.strut.A_n, P=value(0, Force, "N_u"))
    return page.step(guide.V_slide, V_sliding=joint)


def along_strut(page: Calc, panel: Loaded, criterion: Requirement, strength: _Strength) -> Finding:
    along = Symbol("P_joint", "That strength along the strut")
    axial = page.step(mechanics.P_strut, along, V=strength(page, panel), theta=panel.strut.theta)
    allowed = page.step(guide.P_allowed, Symbol("P_joint_allowed", "Force that it would allow"), P_cap=axial)
    return panel.finding(criterion, panel.P, allowed)


def _advise(calc: Calc, case: Case, criterion: Requirement, strength: _Strength) -> None:
    trials = [along_strut(calc.scratch(), panel, criterion, strength) for panel in case.panels.values()]
    panel = case.panel(worst(trials))
    finding = along_strut(calc.branch(), panel, criterion, strength)
    record(calc, [finding])
    outcome = "within" if finding.passes else "over"
    calc.say(f"The strut in {panel.where} carries {calc.text(panel.P)}, which is {outcome} this.")
    if not finding.passes and criterion is SLIDING:
        calc.flag(
            "note",
            f"The strut in {panel.where} would be overloaded if its strength were that of the bed joint by "
            f"{criterion.clause}. The guide's example does not apply this limit.",
        )
