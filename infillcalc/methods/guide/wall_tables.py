"""The walls of like frames out of plane: the working for the most utilised, and tables by storey."""

from collections.abc import Callable, Sequence
from typing import Any

from ...analysis.plane import Array
from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.concerns import storeys
from ...calc.kinds import Ratio, Utilisation
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...model.like_frames import LikeFrames
from ...rules import guide as rules
from ..by_storey import symbols
from ..demand.spectrum import short_period_acceleration
from .findings import Finding, by_storey, record, worst
from .out_of_plane import work_arching
from .required import FACE, INTERACTION, RIGIDITY, SLENDER
from .strut import StrutGrid, placed
from .wall import Loaded, WallChecker, work_interaction

_LEVELS = {"IO": "immediate occupancy", "LS": "life safety", "CP": "collapse prevention"}


class CheckedWalls:
    """Every wall that acts as a strut, under these forces, and the findings."""

    def __init__(self, checker: WallChecker, building: LikeFrames, grid: StrutGrid, forces: Array) -> None:
        self.checker = checker
        self.panels: dict[tuple[int, int | None], Loaded] = {}
        self.findings: list[Finding] = []
        for i, j, strut in placed(grid):
            self.panels[i, j], own = checker.check(building.storeys[i], strut, forces[i, j], (i, j))
            self.findings += own

    def of(self, criterion: Requirement) -> list[Finding]:
        return [finding for finding in self.findings if finding.criterion == criterion]

    def panel(self, finding: Finding) -> Loaded:
        return self.panels[finding.storey, finding.bay]

    def tabulate(
        self,
        calc: Calc,
        findings: Sequence[Finding],
        header: Sequence[str],
        cells: Callable[[Loaded], list[Any]],
    ) -> None:
        """Print a row for the worst finding of each storey, and record the checks."""
        rows = [
            [f.storey + 1, p.bay + 1, *cells(p), f.usage] for f in by_storey(findings) for p in [self.panel(f)]
        ]
        calc.table(["Storey", "Bay", *header, "Utilisation"], rows)
        record(calc, findings)


def show_out_of_plane(calc: Calc, walls: CheckedWalls) -> None:
    """Print and record the conditions for arching, and the strength by equation 13a."""
    checker, findings = walls.checker, walls.of(FACE)
    calc.heading("Slenderness that needs no analysis")
    short_period_acceleration(calc)
    meaning = f"Limit on h/t for {_LEVELS[calc['performance']]} in {checker.zone} seismicity"
    calc.state(Symbol("slenderness_limit", meaning, "(h/t)_lim"), checker.exempt_below, Ratio, "Table 4")
    calc.reading(
        "Table 4 is taken from FEMA 356, Table 7-10, and equation 13a from TMS 402 in SI units, with "
        "cracked members. The limit on their stiffness for arching is on the gross section."
    )
    panel = walls.panel(worst(findings))
    calc.heading(f"The most utilised panel: {panel.where}")
    work_arching(calc, panel.wall, panel.strut)
    calc.heading("Conditions for arching")
    _conditions(calc, by_storey(walls.of(SLENDER)), by_storey(walls.of(RIGIDITY)), checker.exempt_below)
    calc.heading("Strength: the most utilised panel in each storey")
    header = symbols("alpha_arch beta_arch q^{*} q_n_inf")
    walls.tabulate(
        calc, findings, header, lambda p: [p.face.alpha_arch, p.face.beta_arch, p.face.q_demand, p.face.q_n]
    )
    if low := {panel.storey + 1 for panel in walls.panels.values() if panel.face.is_underloaded}:
        calc.concern(rules.LOW_PRESSURE, *storeys(sorted(low)))


def _conditions(calc: Calc, slender: Sequence[Finding], rigid: Sequence[Finding], exempt_below: float) -> None:
    calc.say(
        f"A panel may be taken to arch if it is in full contact with the frame, its $h/t$ is no more than "
        f"{calc.text(slender[0].capacity)}, the more flexible member has a gross $EI$ of "
        f"{calc.text(rigid[0].demand)} or more, and the frame can take the thrust. The thrust is not checked "
        "here."
    )
    rows = []
    for s, r in zip(slender, rigid, strict=True):
        arches = "yes" if s.passes and r.passes else "**no**"
        rows.append([s.storey + 1, s.demand, exceeds(exempt_below, s.demand), r.capacity, arches])
    calc.table(["Storey", "$h/t$", "Under the limit of Table 4", *symbols("EI_least"), "May arch"], rows)
    record(calc, slender[::-1])
    record(calc, rigid[::-1])
    if unable := {finding.storey + 1 for finding in (*slender, *rigid) if not finding.passes}:
        calc.concern(rules.CANNOT_ARCH, *storeys(sorted(unable)))


def show_interaction(calc: Calc, walls: CheckedWalls, findings: Sequence[Finding]) -> None:
    """Print and record these findings of interaction, or excuse the check if there are none."""
    checker = walls.checker
    if not findings:
        stocky = any(panel.face.q_n for panel in walls.panels.values())
        why = "every panel is under the limit of Table 4" if stocky else "no panel arches"
        calc.say(f"There is nothing to combine, as {why}.")
        calc.excuse(INTERACTION[checker.equation], why)
        return
    calc.say(
        f"The guide allows either equation for a panel that Table 4 does not excuse. Equation "
        f"{checker.equation} counts here; the other is shown beside it."
    )
    panel = walls.panel(worst(findings))
    calc.heading(f"The most utilised panel: {panel.where}")
    work_interaction(calc, panel)
    (other,) = INTERACTION.keys() - {checker.equation}

    def cells(p: Loaded) -> list[Value]:
        alone = (value(ratio, Utilisation) for ratio in (p.P / p.P_allowed, p.face.q_demand / p.face.q_n))
        return [*alone, checker.interaction(p, other).usage]

    header = [r"$P_\mathrm{strut}/P_\mathrm{allowed}$", r"$q^{*}/q_\mathrm{n,inf}$", f"Together, by {other}"]
    walls.tabulate(calc, findings, header, cells)
