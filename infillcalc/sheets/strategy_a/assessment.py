"""Every demand and capacity of a building, unprinted, for the sheet, its searches and its variants."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...calc.blocks import Check, Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force, Ratio, Rigidity, Utilisation
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes import asce_7, fema_356
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import Building, Storey, value
from ..building.demand import Demand, seismicity, short_period_acceleration
from ..building.frame import Array, Frame, Sway
from ..building.regularity import storey_stiffnesses
from ..building.struts import Grid, Strut, Struts, frame_strength, placed, rigidities, storey_strengths
from .face import Face, work_face
from .open_top import top_columns
from .required import EXTREME, FACE, INTERACTION, RIGIDITY, SHEAR, SLENDER, SOFT, STRUT, WEAK

_ONE = value(1, Ratio)
_MOST_SLENDER = value(fema_356.ARCHING_SLENDERNESS, Ratio)
_LEAST_RIGIDITY = value(fema_356.ARCHING_RIGIDITY, Rigidity)


class Finding(NamedTuple):
    """One criterion at one storey, or at one panel of it. Indices count from zero."""

    criterion: Requirement
    storey: int
    bay: int | None
    demand: Value
    capacity: Value
    blanks: Sequence[str] = ()
    """The inputs that were taken at their conservative bound."""
    least_demand: float = 0
    """The demand with them at their favourable bound."""

    @property
    def utilisation(self) -> float:
        return Check(self.criterion, self.demand, self.capacity).utilisation

    @property
    def passes(self) -> bool:
        return not exceeds(self.demand, self.capacity)

    @property
    def could_pass(self) -> bool:
        return not exceeds(self.least_demand if self.blanks else self.demand, self.capacity)

    @property
    def usage(self) -> Value:
        return value(self.utilisation, Utilisation)

    def verify(self, calc: Calc, where: str | None = None) -> None:
        where = f"storey {self.storey + 1}" if where is None else where
        calc.verify_bounded(
            self.criterion, self.demand, self.capacity, self.blanks, lambda: self.could_pass, where
        )


class Loaded(NamedTuple):
    """A panel that acts as a strut, and the forces on it."""

    storey: int
    bay: int
    strut: Strut
    face: Face
    P: Value
    P_allowed: Value

    @property
    def where(self) -> str:
        return f"storey {self.storey + 1}, bay {self.bay + 1}"

    def finding(self, criterion: Requirement, demand: Value, capacity: Value) -> Finding:
        return Finding(criterion, self.storey, self.bay, demand, capacity)


@dataclass(frozen=True)
class Case:
    """A building, analysed and assessed."""

    building: Building
    grid: Grid
    sway: Sway
    strengths: list[Value]
    stiffnesses: list[Value]
    panels: dict[tuple[int, int | None], Loaded]
    findings: list[Finding]

    def of(self, criterion: Requirement) -> list[Finding]:
        return [finding for finding in self.findings if finding.criterion == criterion]

    def panel(self, finding: Finding) -> Loaded:
        return self.panels[finding.storey, finding.bay]


def worst(findings: Sequence[Finding]) -> Finding:
    """The most utilised, with a sure failure before one that rests on a blank.

    Of those that differ only by rounding it is the first, so that every machine agrees.
    """
    return max(findings, key=lambda finding: (not finding.could_pass, round(finding.utilisation, 7)))


def by_storey(findings: Sequence[Finding]) -> list[Finding]:
    """The worst in each storey that has any, from the top down as tables are printed."""
    storeys: dict[int, list[Finding]] = {}
    for finding in findings:
        storeys.setdefault(finding.storey, []).append(finding)
    return [worst(storeys[index]) for index in sorted(storeys, reverse=True)]


def record(calc: Calc, findings: Sequence[Finding]) -> None:
    """Add a check for each storey that fails, or for the most utilised if none does."""
    if not findings:
        return
    failing = [f for f in by_storey(findings)[::-1] if not f.passes and f.criterion.role != "advisory"]
    for finding in failing or [worst(findings)]:
        finding.verify(calc)


def storey_findings(
    calc: Calc,
    shears: Sequence[Value],
    strengths: Sequence[Value],
    stiffnesses: Sequence[Value],
    frames: Value | None,
) -> Iterator[Finding]:
    """In one direction. `frames` is the strength of the top storey's columns, if that is known."""
    for i, (own, above) in enumerate(pairwise(strengths)):
        yield Finding(WEAK, i, None, calc.value(asce_7.V_weak, V_above=above), own)
        yield Finding(EXTREME, i, None, calc.value(asce_7.V_extreme, V_above=above), own)
        rule, arguments = asce_7.soft_storey_rule(stiffnesses[i + 1 :])
        yield Finding(SOFT, i, None, calc.value(rule, **arguments), stiffnesses[i])
    for i, (shear, own) in enumerate(zip(shears, strengths, strict=True)):
        by_frames = i + 1 == len(strengths) and has_open_top(strengths)
        allowed = calc.value(guide.V_allowed, V_storey=frames if by_frames and frames else own)
        yield Finding(SHEAR, i, None, shear, allowed, ["M_p"] * (by_frames and not frames))


def has_open_top(strengths: Sequence[float]) -> bool:
    """It has no storey above to be weaker than, so its columns may carry it."""
    return len(strengths) > 1 and not strengths[-1] and bool(strengths[-2])


class PanelChecker:
    """The checks of any panel that acts as a strut."""

    def __init__(self, calc: Calc, face: Callable[[Calc, Storey, Strut], Face] = work_face) -> None:
        self._calc = calc
        self._face = cache(partial(face, calc.scratch()))
        self._known = cache(self._unloaded)
        self.zone = seismicity(short_period_acceleration(calc.scratch()))
        self.exempt_below = fema_356.SLENDERNESS_LIMIT[calc["performance"]][self.zone]

    def check(self, storey: Storey, bay: int, strut: Strut, force: float) -> tuple[Loaded, list[Finding]]:
        unloaded, fixed, interacts = self._known(storey, bay, strut)
        panel = unloaded._replace(P=value(force, Force, "P_strut"))
        together = [self.interaction(panel, self._calc["interaction"])] if interacts else []
        return panel, [panel.finding(STRUT, panel.P, panel.P_allowed), *fixed, *together]

    def interaction(self, panel: Loaded, equation: str) -> Finding:
        loads = {"P_allowed": panel.P_allowed, "q_demand": panel.face.q_demand, "q_n": panel.face.q_n}
        if equation == "14a":
            return panel.finding(
                INTERACTION[equation], self._calc.value(guide.interaction, P=panel.P, **loads), _ONE
            )
        return panel.finding(INTERACTION[equation], panel.P, self._calc.value(guide.P_reduced, **loads))

    def _unloaded(self, storey: Storey, bay: int, strut: Strut) -> tuple[Loaded, list[Finding], bool]:
        """A panel with no strut force, the findings that need none, and whether interaction is checked."""
        face = self._face(storey, strut)
        allowed = self._calc.value(guide.P_allowed, P_cap=strut.P_cap)
        panel = Loaded(storey.number - 1, bay, strut, face, value(0, Force), allowed)
        findings = [
            panel.finding(SLENDER, face.slenderness, _MOST_SLENDER),
            panel.finding(RIGIDITY, _LEAST_RIGIDITY, face.EI_least),
            panel.finding(FACE, face.q_demand, face.q_n),
        ]
        return panel, findings, self._needs_interaction(face)

    def _needs_interaction(self, face: Face) -> bool:
        """Table 4 excuses a stocky panel, if it meets the conditions for arching."""
        arches = not (
            self._calc["gap_top"] or self._calc["gap_side"] or exceeds(_LEAST_RIGIDITY, face.EI_least)
        )
        return bool(face.q_n) and not (arches and exceeds(self.exempt_below, face.slenderness))


class Assessor(PanelChecker):
    """Assesses one frame under one load, with any infill."""

    def __init__(self, calc: Calc, building: Building, demand: Demand) -> None:
        super().__init__(calc)
        self.demand = demand
        self.frame = Frame(building)
        self.surcharge: Array = np.ones(len(building.storeys))
        """On each storey's strut forces in `quick`, where the engineer's own analysis found greater ones."""
        self.struts = Struts(calc)

    def quick(self, building: Building) -> Case:
        sway = self.frame.solve(rigidities(self.struts.grid(building)), self.demand.F_x)
        return self.assess(building, sway, sway.strut_forces * self.surcharge[:, None])

    def assess(self, building: Building, sway: Sway, strut_forces: Array) -> Case:
        calc, grid = self._calc, self.struts.grid(building)
        strengths = storey_strengths(calc, building, grid)
        stiffnesses = storey_stiffnesses(self.demand.V_x, sway)
        top = top_columns(calc, building) if has_open_top(strengths) else None
        frames = top and top.strength(calc.scratch())
        findings = [*storey_findings(calc, self.demand.V_x, strengths, stiffnesses, frames)]
        panels: dict[tuple[int, int | None], Loaded] = {}
        # A search changes a storey's layout far more often than its panels.
        storeys = [storey._replace(layout="") for storey in building.storeys]
        for i, j, strut in placed(grid):
            panels[i, j], own = self.check(storeys[i], j, strut, strut_forces[i, j])
            findings += own
        return Case(building, grid, sway, strengths, stiffnesses, panels, findings)

    def overloaded(self, case: Case, excess: Callable[[Loaded], float]) -> list[int]:
        """The numbers of the storeys that hold, but would not with each strut `excess` times as utilised."""
        equation = self._calc["interaction"]
        interacting = {(f.storey, f.bay) for f in case.of(INTERACTION[equation])}
        shears = case.of(SHEAR)
        lost = [0.0] * len(shears)
        worse = []
        for place, panel in case.panels.items():
            factor = max(excess(panel), 1)
            loaded = panel._replace(P=value(factor * panel.P, Force))
            worse.append(loaded.finding(STRUT, loaded.P, loaded.P_allowed))
            if place in interacting:
                worse.append(self.interaction(loaded, equation))
            lost[panel.storey] += (
                (1 - 1 / factor) * panel.strut.V_n_inf / frame_strength(case.grid[panel.storey])
            )
        worse += [f._replace(capacity=value(f.capacity * (1 - lost[f.storey]), Force)) for f in shears]
        failing = {f.storey for f in case.findings if not f.passes}
        return sorted({f.storey + 1 for f in worse if not f.passes and f.storey not in failing})
