"""Each storey's strength, stiffness and eccentricity, along one axis and in one bound."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.concerns import Rule
from ...calc.kinds import Distance, Force, Ratio, Stiffness
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import Value, value
from ...methods.by_storey import from_above
from ...methods.demand.static import review_weights
from ...methods.elastic import Analysed, BoundingCase
from ...methods.regularity.storeys import soft_storeys, weak_storeys
from ...methods.regularity.torsion import eccentricity, review_mass
from ...model.building import AXES, CONCRETE, Wall
from ...rules import building as rules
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


def _strengths(walls: Sequence[Wall], reports: Sequence[Report]) -> list[float]:
    """A concrete wall delivers no more than its storeys below can."""
    own = [report.working.value("V_sill") or report.working.values["V_cap"] or 0 for report in reports]
    cast = {wall.bays[0]: V for wall, V in zip(walls, own, strict=True) if wall.kind == CONCRETE}
    return [
        min(cast.get((n, wall.line, wall.first), V) for n in range(1, wall.storey + 1))
        if wall.kind == CONCRETE
        else V
        for wall, V in zip(walls, own, strict=True)
    ]


def each_way(model: Analysed, reports: Sequence[Report]) -> Iterator[Storeys]:
    count, of_walls = model.building.grid.storeys, _strengths(model.building.walls, reports)
    for axis, forces in enumerate(model.forces):
        for bound in model.bounds:
            strengths = [0.0] * count
            for index, wall in enumerate(model.building.walls):
                if wall.axis == axis and index not in bound.without and model.structure.struts[index].EA:
                    strengths[wall.storey - 1] += of_walls[index]
            yield Storeys(
                axis,
                bound,
                from_above(forces, "V_x"),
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
    masses = (value(centre[across], Distance) for centre in model.building.centres)
    for mass, plan, storey in zip(masses, model.building.plans, model.bounds[0].storeys[axis], strict=True):
        middle, centre = plan.centre[across], storey.centre_x if axis else storey.centre_y
        review_mass(calc, AXES[across], mass, middle, plan.size[across], centre)


def soft_and_weak(calc: Calc, storeys: Storeys) -> tuple[set[int], set[int]]:
    """The numbers of the storeys that are so, by ASCE 7."""
    return {*soft_storeys(calc, storeys.stiffnesses)}, {*weak_storeys(calc, storeys.strengths)}


def _twist(model: Analysed, each: Storeys, index: int) -> Value:
    """The greatest drift of an edge over the mean of the two edges."""
    grid, ratio = model.building.grid, 1.0
    standing = {c.line(each.axis) for c in model.building.columns.values() if c.storey == index + 1}
    lines = [line for line in grid.along(each.axis) if line in standing]
    for response in each.bound.along(each.axis):
        edges = [response.drifts[line][index] for line in (lines[0], lines[-1])]
        ratio = max(ratio, max(map(abs, edges)) / max(abs(sum(edges)) / 2, 1e-12))
    return value(min(ratio, 99), Ratio)


def irregular(
    calc: Calc, model: Analysed, reports: Sequence[Report], most_twist: float
) -> dict[Rule, set[int]]:
    """Print each storey's table, and return the storeys that are irregular in each way."""
    calc.say(
        "A storey is **weak** under 80 % of the walls' strength above it, and **soft** under 70 % of the "
        "stiffness above it or 80 % of the mean of three (ASCE 7). It is **torsionally irregular** if one edge "
        f"drifts over {most_twist:g} times the mean of the two, with the accidental eccentricity."
    )
    words = rules.IRREGULAR
    found = {rule: set[int]() for rule in words}
    for each in each_way(model, reports):
        twists = [_twist(model, each, index) for index in range(len(each.shears))]
        soft, weak = soft_and_weak(calc, each)
        twisted = {n for n, twist in enumerate(twists, 1) if exceeds(twist, most_twist)}
        own = dict(zip(words, (twisted, soft, weak), strict=True))
        faults = [", ".join(words[rule] for rule in own if n in own[rule]) for n in range(1, len(twists) + 1)]
        cells = [
            [twist, f"**{text}**" if text else "regular"] for twist, text in zip(twists, faults, strict=True)
        ]
        tabulate(calc, each, ["Edge over mean drift", "Result"], cells)
        for rule, numbers in own.items():
            found[rule] |= numbers
    return found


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
