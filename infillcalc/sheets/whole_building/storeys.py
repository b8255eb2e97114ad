"""Each storey's strength, stiffness and eccentricity, along one axis and in one bound."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import Distance, Force, Stiffness
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import Value
from ...codes import asce_7
from ...codes.geohazards import strategy_a as guide
from ...methods.elastic import Analysed, BoundingCase
from ...model.building import AXES
from ...model.like_frames import numbered, value

_MASS_OFF_CENTRE = 0.15
_CONCRETE, _MASONRY = 23e3, 14e3
"""Low unit weights, in N/m³ of solid material."""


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
        centre, mass = self.centres[index], self.masses[index]
        # Rounding in the solver would otherwise print as an eccentricity.
        centre = mass if math.isclose(centre, mass, abs_tol=1e-6) else centre
        return calc.value(guide.eccentricity, centre=centre, mass=mass, dimension=self.sizes[index])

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
                    strengths[wall.storey - 1] += report.working.values["V_cap"]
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
    name, across = f"mass_{AXES[1 - axis]}", 1 - axis
    for mass, plan, storey in zip(calc[name], model.building.plans, model.bounds[0].storeys[axis], strict=True):
        middle, centre = plan.centre[across], storey.centre_x if axis else storey.centre_y
        if exceeds(abs(mass - middle), _MASS_OFF_CENTRE * plan.size[across]) and abs(mass - centre) < abs(
            middle - centre
        ):
            calc.query(
                name,
                f"{name} is over 15 % of the plan from its centre, on the side that lessens the eccentricity.",
            )


def soft_and_weak(calc: Calc, storeys: Storeys) -> tuple[set[int], set[int]]:
    """The numbers of the storeys that are so, by ASCE 7."""
    soft, weak = set(), set()
    for i, (own, above) in enumerate(pairwise(storeys.strengths)):
        rule, arguments = asce_7.soft_storey_rule(storeys.stiffnesses[i + 1 :])
        soft |= {i + 1} if exceeds(calc.value(rule, **arguments), storeys.stiffnesses[i]) else set()
        weak |= {i + 1} if exceeds(calc.value(asce_7.V_weak, V_above=above), own) else set()
    return soft, weak


def twists_first(model: Analysed) -> bool:
    *sways, twist = model.modes.fundamental
    return exceeds(twist, max(sways))


def query_masses(calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
    for axis in (0, 1):
        _query_mass(calc, model, axis)
    building = model.building
    upright = [0.0] * (building.grid.storeys + 1)
    for (storey, *_), column in building.columns.items():
        upright[storey - 1] += _CONCRETE * column.sections[0].A * building.heights[storey - 1]
    for wall, report in zip(model.building.walls, reports, strict=True):
        solid = wall.inputs["h_inf"] * wall.inputs["L_inf"] - wall.inputs.get("A_op", 0)
        upright[wall.storey - 1] += _MASONRY * solid * report.working.value("t_net")
    if light := [
        i + 1 for i, weight in enumerate(building.weights) if exceeds((upright[i] + upright[i + 1]) / 2, weight)
    ]:
        calc.query(
            "storey_weights",
            f"The weight given for {numbered('storey', light)} is under that of the columns and walls alone. "
            "It must be that of the whole floor.",
        )
