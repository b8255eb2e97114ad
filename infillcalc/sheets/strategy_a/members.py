"""The columns and joints beside each distinct panel, storey by storey."""

from ...calc.calc import Calc
from ...methods.by_storey import symbols
from ...methods.guide.column import column_shear
from ...methods.guide.findings import Bounded, Finding, by_storey, record, say_if_undecided, worst
from ...methods.guide.joint import frame_shear, joint_shear
from ...methods.guide.required import COLUMN, JOINT
from ...methods.guide.wall import Loaded
from .assessment import Case


def _distinct(case: Case) -> list[Loaded]:
    """The first of each kind in each storey, from the top down."""
    return list({(p.storey, p.strut): p for p in reversed(case.panels.values())}.values())


def _column_shears(calc: Calc, case: Case) -> dict[Loaded, Bounded]:
    return {panel: column_shear(calc.scratch(), panel.wall, [panel.strut]) for panel in _distinct(case)}


def column_findings(calc: Calc, case: Case) -> list[Finding]:
    """For each distinct panel; none unless the columns' strength is known."""
    ground = case.building.storeys[0]
    if ground.V_col_cap and not ground.M_p:
        calc.require("M_p", why="to check the columns against V_col_cap")
    shears = _column_shears(calc, case).items()
    return [shear.against(COLUMN, p.wall.V_col_cap, p.storey, p.bay) for p, shear in shears if p.wall.V_col_cap]


def show_columns(calc: Calc, case: Case) -> None:
    findings, shears = column_findings(calc, case), _column_shears(calc, case)
    # The last of a storey's panels is kept: the greatest, and of equals the leftmost.
    ranked = sorted(shears, key=lambda p: (p.storey, shears[p].demand, -p.bay))
    greatest = {panel.storey: panel for panel in ranked}
    panel = case.panel(worst(findings)) if findings else max(greatest.values(), key=lambda p: shears[p].demand)
    calc.heading(f"Column beside the panel in {panel.where}")
    column_shear(calc.branch(), panel.wall, [panel.strut])
    if panel.wall.M_p:
        calc["V_col"] = [shears[greatest[i]].demand if i in greatest else None for i in range(len(case.grid))]
    if findings:
        case.tabulate(
            calc, findings, symbols("V_col V_col_cap"), lambda p: [shears[p].demand, p.wall.V_col_cap]
        )
        say_if_undecided(calc, findings)
    else:
        header = ["Storey", "Bay", *symbols("V_col" if panel.wall.M_p else "V_ine")]
        calc.table(header, [[i + 1, p.bay + 1, shears[p].demand] for i, p in reversed(greatest.items())])


def joint_findings(calc: Calc, case: Case) -> dict[Finding, Loaded]:
    """At the head and the foot of each distinct panel; none unless the joints' strength is known."""
    walls = case.building.storeys
    if walls[0].V_joint_cap and not (walls[0].V_joint_frame or walls[0].M_p):
        calc.require("M_p", why="to check the joints without V_joint_frame")
    findings: dict[Finding, Loaded] = {}
    for panel in _distinct(case)[::-1]:
        for floor in range(max(panel.storey - 1, 0), panel.storey + 1):
            if strength := walls[floor].V_joint_cap:
                shear = joint_shear(calc.scratch(), panel.wall, panel.strut, *walls[floor : floor + 2])
                findings.setdefault(shear.against(JOINT, strength, floor), panel)
    return findings


def show_joints(calc: Calc, case: Case) -> None:
    panels, walls = joint_findings(calc, case), case.building.storeys
    if not (findings := list(panels)):
        calc.say("The guide requires this check, and `V_joint_cap` is not given.")
        return
    floor, panel = worst(findings).storey, panels[worst(findings)]
    calc.heading(f"Joint at the top of storey {floor + 1}, beside the panel in {panel.where}")
    joint_shear(calc.branch(), panel.wall, panel.strut, *walls[floor : floor + 2])
    rows = [[f.storey + 1, panels[f].where, f.demand, f.capacity, f.usage] for f in by_storey(findings)]
    calc.table(["Top of storey", "Panel", *symbols("V_j V_j_cap"), "Utilisation"], rows)
    calc["V_joint"] = [
        max((f.demand for f in findings if f.storey == i), default=None) for i in range(len(walls))
    ]
    say_if_undecided(calc, findings)
    record(calc, findings)
    for floor, wall in enumerate(walls):
        if calc["V_joint"][floor] is None and wall.V_joint_cap:
            where = f"top of storey {floor + 1}, with no strut"
            calc.heading(f"Joint at the {where}")
            shear = frame_shear(calc.branch(), *walls[floor : floor + 2])
            calc.say(f"It takes the frame's own shear alone, {calc.text(shear.demand)}.")
            shear.against(JOINT, wall.V_joint_cap).verify(calc, where)
