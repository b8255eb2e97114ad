"""Each storey's strength, stiffness and eccentricity, along one axis and in one bound."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import Distance, Force, Stiffness
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import Value, value
from ...methods.demand.static import review_weights
from ...methods.elastic import Analysed, BoundingCase
from ...methods.regularity.storeys import soft_storeys, weak_storeys
from ...methods.regularity.torsion import eccentricity, review_mass
from ...model.building import AXES
from ...rules.seismic import LIGHT_STOREY
from ...rules.wall import LIGHT_MASONRY


class Storeys(NamedTuple):
    """From the bottom up."""

    axis: int
    bound: BoundingCase
    shears: list[Value]
    strengths: list[Value]
    """Of the walls that act as struts."""
    stiffnesses: list[Value]
    masses: list[Value]
    """Where the shear acts, measured across it."""
    centres: list[Value]
    sizes: list[Value]

    @property
    def title(self) -> str:
        return f"along {AXES[self.axis]}" + f", {self.bound.name}" * bool(self.bound.without)

    def eccentricity(self, calc: Calc, index: int) -> Value:
        return eccentricity(calc.scratch(), self.centres[index], self.masses[index], self.sizes[index])

    def rows(self, calc: Calc) -> Iterator[list[object]]:
        for i, row in enumerate(
            zip(self.shears, self.strengths, self.stiffnesses, self.masses, self.centres, strict=True)
        ):
            yield [i + 1, *row, self.eccentricity(calc, i)]


def each_way(model: Analysed, reports: Sequence[Report]) -> Iterator[Storeys]:
    count = model.building.grid.storeys
    for axis, forces in enumerate(model.forces):
        for bound in model.bounds:
            strengths = [0.0] * count
            for index, (wall, report) in enumerate(zip(model.building.walls, reports, strict=True)):
                if wall.axis == axis and index not in bound.without and model.structure.struts[index].EA:
                    strengths[wall.storey - 1] += (
                        report.working.value("V_sill") or report.working.values["V_cap"] or 0
                    )
            yield Storeys(
                axis,
                bound,
                [value(math.fsum(forces[i:]), Force, "V_x") for i in range(count)],
                [value(strength, Force, f"V_storey_{i}") for i, strength in enumerate(strengths, 1)],
                [value(each[axis], Stiffness, f"K_{i}") for i, each in enumerate(bound.storeys[axis], 1)],
                [value(round(model.loaded_at(axis, i), 6), Distance) for i in range(count)],
                [value(round(s.centre_x if axis else s.centre_y, 6), Distance) for s in bound.storeys[axis]],
                [value(plan.size[1 - axis], Distance) for plan in model.building.plans],
            )


def tabulate(
    calc: Calc, storeys: Storeys, more: Sequence[str] = (), cells: Sequence[Sequence[object]] = ()
) -> None:
    across = AXES[1 - storeys.axis]
    calc.heading(storeys.title.capitalize())
    header = [
        "Storey",
        "Shear",
        "Walls' strength",
        "Stiffness",
        f"Centre of mass, ${across}$",
        f"Of stiffness, ${across}$",
        "Eccentricity",
    ]
    rows = [[*row, *(cells[i] if cells else ())] for i, row in enumerate(storeys.rows(calc))]
    calc.table([*header, *more], rows[::-1])


def _query_mass(calc: Calc, model: Analysed, axis: int) -> None:
    across = 1 - axis
    name = f"mass_{AXES[across]}"
    for mass, plan, storey in zip(calc[name], model.building.plans, model.bounds[0].storeys[axis], strict=True):
        middle, centre = plan.centre[across], storey.centre_x if axis else storey.centre_y
        review_mass(calc, AXES[across], mass, middle, plan.size[across], centre)


def soft_and_weak(calc: Calc, storeys: Storeys) -> tuple[set[int], set[int]]:
    """The numbers of the storeys that are so, by ASCE 7."""
    return {*soft_storeys(calc, storeys.stiffnesses)}, {*weak_storeys(calc, storeys.strengths)}


def twists_first(model: Analysed) -> bool:
    *sways, twist = model.modes.fundamental
    return exceeds(twist, max(sways))


def query_masses(calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
    for axis in (0, 1):
        _query_mass(calc, model, axis)
    building = model.building
    upright = [0.0] * building.grid.storeys
    for (storey, *_), column in building.columns.items():
        upright[storey - 1] += LIGHT_STOREY.value * column.sections[0].A * building.heights[storey - 1]
    for wall, report in zip(model.building.walls, reports, strict=True):
        solid = wall.inputs["h_inf"] * wall.inputs["L_inf"] - wall.inputs.get("A_op", 0)
        t = report.working.value("t_net") or wall.inputs.get("t_inf", 0)
        upright[wall.storey - 1] += LIGHT_MASONRY.value * solid * t
    review_weights(calc, building.weights, upright)
