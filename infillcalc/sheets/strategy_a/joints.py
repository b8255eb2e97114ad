"""The shear that a strut at its strength, and the frame, put on a beam-column joint."""

from ...calc.calc import Calc
from ...calc.kinds import Force
from ...calc.values import Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import Storey, per_storey, value
from .assessment import Case, Finding, Loaded, by_storey, record, worst
from .columns import delivered, distinct_panels, say_if_undecided
from .required import JOINT


def joint_findings(calc: Calc, case: Case) -> dict[Finding, Loaded]:
    """At the head and the foot of each distinct panel; none unless the joints' strength is given."""
    if not (strengths := per_storey(calc, "V_joint_cap")):
        return {}
    if calc.blank("V_joint_frame"):
        calc.require("M_p", why="to check the joints without V_joint_frame")
    findings: dict[Finding, Loaded] = {}
    for panel in distinct_panels(case)[::-1]:
        for floor in range(max(panel.storey - 1, 0), panel.storey + 1):
            found = joint_finding(calc.scratch(), panel, case.building.storeys[floor], strengths[floor])
            findings.setdefault(found, panel)
    return findings


def show_joints(calc: Calc, case: Case) -> None:
    if not case.panels:
        calc.say("No panel acts as a strut.")
        return
    panels = joint_findings(calc, case)
    if not (findings := list(panels)):
        calc.say("The guide requires this check, and `V_joint_cap` is not given.")
        return
    governing = worst(findings)
    calc.heading(
        f"Joint at the top of storey {governing.storey + 1}, beside the panel in {panels[governing].where}"
    )
    joint_finding(calc.branch(), panels[governing], case.building.storeys[governing.storey], governing.capacity)
    rows = by_storey(findings)
    calc.table(
        ["Top of storey", "Panel", r"$V_\mathrm{j}$", r"$V_\mathrm{j,cap}$", "Utilisation"],
        [[f.storey + 1, panels[f].where, f.demand, f.capacity, f.usage] for f in rows],
    )
    shears = [[f.demand for f in findings if f.storey == i] for i in range(len(case.grid))]
    calc["V_joint"] = [max(floor, default=None) for floor in shears]
    say_if_undecided(calc, findings)
    record(calc, findings)
    for floor in (i for i, found in enumerate(shears) if not found):
        _without_a_strut(calc, case.building.storeys[floor])


def _frame_shear(page: Calc, below: Storey) -> Value:
    floor = below.number - 1
    if page.blank("V_joint_frame"):
        M_p = max(per_storey(page, "M_p")[floor : floor + 2])
        return page.step(guide.V_joint_frame, M_p=M_p, d_beam=below.d_beam)
    page["V_joint_frame"] = shear = value(per_storey(page, "V_joint_frame")[floor], Force, "V_j_frame")
    return shear


def _without_a_strut(calc: Calc, below: Storey) -> None:
    where = f"top of storey {below.number}, with no strut"
    calc.heading(f"Joint at the {where}")
    shear, strength = _frame_shear(calc.branch(), below), per_storey(calc, "V_joint_cap")[below.number - 1]
    calc.say(f"It takes the frame's own shear alone, {calc.text(shear)}.")
    calc.verify_bounded(JOINT, shear, strength, calc.blank("V_joint_frame"), lambda: True, where)


def joint_finding(page: Calc, panel: Loaded, below: Storey, strength: Value) -> Finding:
    """Print the working, for the joint at the top of that storey."""
    floor = below.number - 1
    delivered(page, panel)
    least = page["V_ine"] if page.has("f_vie") else panel.strut.V_n_inf
    own = _frame_shear(page, below)
    if not page.blank("V_joint_frame"):
        least += own
    page.reading(
        "The guide requires the joints to resist the strut, and gives no equation. As in 16a, the strut's "
        "whole horizontal force is added to the frame's own shear. The strut is the stronger of those above "
        "and below."
    )
    blanks = tuple(page.blank("f_vie", "V_joint_frame"))
    return Finding(JOINT, floor, None, page.step(guide.V_joint), strength, blanks, least)
