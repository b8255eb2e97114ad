"""Every demand and capacity of a building, unprinted, for the sheet, its searches and its variants."""

from collections.abc import Callable, Sequence

import numpy as np

from ...analysis.plane import Array
from ...calc.calc import Calc
from ...calc.concerns import numbered
from ...calc.errors import refuse
from ...calc.kinds import Force, Stiffness, Time
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...methods.by_storey import from_above, in_storeys
from ...methods.guide.required import INTERACTION, SHEAR, STRUT
from ...methods.guide.storeys import TopColumns, storey_findings
from ...methods.guide.strut import (
    StrutGrid,
    Struts,
    expected_strength,
    frame_strength,
    placed,
    rigidities,
    storey_strengths,
)
from ...methods.guide.wall import Loaded, WallChecker
from ...methods.guide.wall_tables import CheckedWalls
from ...model.flexible_frame import FlexibleFrame, Sway
from ...model.like_frames import LikeFrames
from ...model.storeys import per_storey
from ...rules import guide as rules


def _strut_forces(calc: Calc, grid: StrutGrid, sway: Sway) -> Array:
    """Those of the analysis, or each storey's given force on every one of its struts."""
    given = per_storey(calc, "P_strut_given", shared=False)
    if given is None:
        return sway.strut_forces
    if blank := [i + 1 for i, _, _ in placed(grid) if not given[i]]:
        refuse(
            "P_strut_given",
            f"P_strut_given is zero in {numbered('storey', blank)}, where there are struts: give the largest "
            "force in each storey.",
        )
    least = rules.LOW_STRUT_FORCE.value * sway.strut_forces.max(axis=1)
    in_storeys(calc, rules.LOW_STRUT_FORCE, map(exceeds, least, given))
    return np.outer(given, np.ones(len(grid[0])))


class Case(CheckedWalls):
    """One frame, analysed and assessed.

    Its strut forces are any that are given; or, with a `scale` for each storey, its own times that.
    """

    def __init__(self, assessor: "Assessor", building: LikeFrames, scale: Array | None = None) -> None:
        calc, self._assessor = assessor.calc, assessor
        self.building, self.grid = building, assessor.struts.grid(building)
        self.sway = sway = assessor.frame.solve(rigidities(self.grid), assessor.forces)
        self._forces = (
            _strut_forces(calc, self.grid, sway) if scale is None else sway.strut_forces * scale[:, None]
        )
        super().__init__(assessor, building, self.grid, self._forces)
        self.strengths = storey_strengths(calc, building, self.grid)
        drifts = enumerate(zip(assessor.shears, sway.drifts, strict=True), 1)
        self.stiffnesses = [value(shear / drift, Stiffness, f"K_{n}") for n, (shear, drift) in drifts]
        self.findings[:0] = storey_findings(
            calc, assessor.shears, self.strengths, self.stiffnesses, self.top_columns
        )

    def variant(self, building: LikeFrames) -> "Case":
        """The frame with other infill, and its strut forces raised in proportion to any that are given."""
        own = self.sway.strut_forces.max(axis=1)
        ratios = np.divide(self._forces.max(axis=1), own, out=np.ones_like(own), where=own > 0)
        return Case(self._assessor, building, np.maximum(ratios, 1))

    @property
    def period(self) -> Value:
        return value(self._assessor.frame.modes(rigidities(self.grid), 1).periods[0], Time)

    @property
    def top_columns(self) -> TopColumns | None:
        top, count = self.building.storeys[-1], self.building.n_frames * (len(self.building.bays) + 1)
        return TopColumns(count, top.clear_height, top.M_p, top.M_p, top.V_col_cap) if top.M_p else None

    def overloaded(self, excess: Callable[[Loaded], float]) -> list[int]:
        """The numbers of the storeys that hold, but would not with each strut `excess` times as utilised."""
        equation = self.checker.equation
        interacting = {(f.storey, f.bay) for f in self.of(INTERACTION[equation])}
        shears = self.of(SHEAR)
        lost = [0.0] * len(shears)
        worse = []
        for place, panel in self.panels.items():
            factor = max(excess(panel), 1)
            loaded = panel._replace(P=value(factor * panel.P, Force))
            worse.append(loaded.finding(STRUT, loaded.P, loaded.P_allowed))
            if place in interacting:
                worse.append(self.checker.interaction(loaded, equation))
            lost[panel.storey] += (
                (1 - 1 / factor) * panel.strut.V_n_inf / frame_strength(self.grid[panel.storey])
            )
        worse += [f._replace(capacity=value(f.capacity * (1 - lost[f.storey]), Force)) for f in shears]
        failing = {f.storey for f in self.findings if not f.passes}
        return sorted({f.storey + 1 for f in worse if not f.passes and f.storey not in failing})

    def with_weak_bed_joints(self) -> list[int]:
        """The numbers of the storeys that would not hold if no panel were stronger than equation 5a says."""
        page = self.checker.calc.scratch()
        return self.overloaded(
            lambda p: p.strut.V_solid / expected_strength(page, p.strut, p.wall.f_vie) if p.wall.f_vie else 1
        )

    def on_line(self, share: float) -> list[int]:
        """The numbers of the storeys that would not hold on a wall line with this share of the load."""
        excess = share * self.building.n_frames
        return self.overloaded(lambda _: excess) if exceeds(excess, 1) else []


class Assessor(WallChecker):
    """What the cases share, whatever their infill: the bare frame, its load and the walls worked so far."""

    def __init__(self, calc: Calc, building: LikeFrames, forces: Sequence[Value]) -> None:
        super().__init__(calc, calc["interaction"])
        self.forces, self.shears = forces, from_above(forces, "V_x")
        self.frame = FlexibleFrame(building.frame(calc), building.n_frames)
        self.struts = Struts(calc)
