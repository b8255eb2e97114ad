"""Every demand and capacity of a building, unprinted, for the sheet, its searches and its variants."""

from collections.abc import Callable, Sequence

import numpy as np

from ...analysis.plane import Array
from ...calc.calc import Calc
from ...calc.kinds import Force, Stiffness, Time
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...methods.by_storey import from_above
from ...methods.guide.required import INTERACTION, SHEAR, STRUT
from ...methods.guide.storeys import TopColumns, storey_findings
from ...methods.guide.strut import Struts, expected_strength, frame_strength, rigidities, storey_strengths
from ...methods.guide.wall import Loaded, WallChecker
from ...methods.guide.wall_tables import CheckedWalls
from ...model.flexible_frame import FlexibleFrame, Sway
from ...model.like_frames import LikeFrames


class Case(CheckedWalls):
    """A building, analysed and assessed."""

    def __init__(self, assessor: "Assessor", building: LikeFrames, sway: Sway, forces: Array) -> None:
        calc = assessor.calc
        self.building, self.sway, self.grid = building, sway, assessor.struts.grid(building)
        super().__init__(assessor, building, self.grid, forces)
        self.strengths = storey_strengths(calc, building, self.grid)
        drifts = enumerate(zip(assessor.shears, sway.drifts, strict=True), 1)
        self.stiffnesses = [value(shear / drift, Stiffness, f"K_{n}") for n, (shear, drift) in drifts]
        self.findings[:0] = storey_findings(
            calc, assessor.shears, self.strengths, self.stiffnesses, self.top_columns
        )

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
    """Assesses one frame under these forces on the whole building, with any infill."""

    def __init__(self, calc: Calc, building: LikeFrames, forces: Sequence[Value]) -> None:
        super().__init__(calc, calc["interaction"])
        self.forces, self.shears = forces, from_above(forces, "V_x")
        self.frame = FlexibleFrame(building.frame(calc), building.n_frames)
        self.struts = Struts(calc)
        self.scale: Array = np.ones(len(building.storeys))
        """On each storey's strut forces in `quick`, where the engineer's own analysis found greater ones."""

    def quick(self, building: LikeFrames) -> Case:
        sway = self.frame.solve(rigidities(self.struts.grid(building)), self.forces)
        return Case(self, building, sway, sway.strut_forces * self.scale[:, None])

    def period(self, case: Case) -> Value:
        return value(self.frame.modes(rigidities(case.grid), 1).periods[0], Time)
