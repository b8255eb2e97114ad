"""The building as the solver sees it, and the envelope of its load cases."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .. import analysis
from ..analysis.plane import Array
from ..analysis.structure import FAR, NEAR
from ..calc.errors import InputError
from ..calc.kinds import Percent
from ..calc.unit_table import GRAVITY
from ..calc.values import Value, value
from ..codes import mechanics
from ..model.building import CONCRETE, Building, Column


class Range(NamedTuple):
    """Axial loads, with compression positive."""

    least: float
    most: float


class BoundingCase(NamedTuple):
    """The analysis with or without the walls that have gaps or openings."""

    name: str
    without: frozenset[int]
    responses: list[analysis.Response]
    storeys: list[list[analysis.StoreyStiffness]]
    """Under the load along each axis."""

    def along(self, axis: int) -> list[analysis.Response]:
        return [response for response in self.responses if response.case.axis == axis]


@contextmanager
def as_input_errors() -> Iterator[None]:
    try:
        yield
    except analysis.AnalysisError as error:
        raise InputError(
            {"members" if isinstance(error, analysis.ModelError) else "walls": str(error)}
        ) from None


def _areas(building: Building) -> dict[Column, float]:
    """A concrete wall bends by the stretch of its columns, so they are cracked and take its web's share."""
    areas = {column: column.sections[0].A for column in building.columns.values()}
    worked = [wall for wall in building.walls if wall.kind == CONCRETE and "k_wall" not in wall.inputs]
    for wall in worked:
        web = mechanics.I_gross.function(wall.inputs["t_inf"], wall.inputs["L_inf"])
        for column in wall.columns:
            areas[column] += 2 * web / building.span(wall) ** 2
    return areas | {c: c.sections[0].cracked * areas[c] for wall in worked for c in wall.columns}


def structure(building: Building, rigidities: Sequence[float]) -> analysis.Structure:
    """The building as the solver takes it. `rigidities` are those of its walls' struts."""
    floors = [
        analysis.Floor(height, weight / GRAVITY, *centre, weight / GRAVITY * plan.gyration)
        for height, weight, centre, plan in zip(
            building.heights, building.weights, building.centres, building.plans, strict=True
        )
    ]
    areas = _areas(building)
    columns = [
        analysis.Column(*at, along_x.E, areas[column], along_x.I, along_y.I, NEAR * column.is_pinned)
        for at, column in building.columns.items()
        for along_x, along_y in [column.sections]
    ]
    beams = [
        analysis.Beam(storey, line, bay + 1, beam.section.E, beam.section.A, beam.section.I, pins)
        for (storey, line, bay), beam in building.beams.items()
        for near, far in [(bool(building.column(storey, line, bay + end)) for end in (0, 1))]
        for pins in [(NEAR * near + FAR * far) * beam.is_pinned]
    ]
    struts = [
        analysis.Strut(
            wall.storey,
            wall.line,
            wall.first + 1,
            EA,
            wall.id,
            wall.last - wall.first,
            wall.kind == CONCRETE,
            wall.stands_alone,
        )
        for wall, EA in zip(building.walls, rigidities, strict=True)
    ]
    return analysis.Structure(building.grid.x, building.grid.y, floors, columns, beams, struts)


def _greatest(arrays: Iterable[Array]) -> Array:
    greatest: Array = np.max(np.abs(list(arrays)), axis=0)
    return greatest


@dataclass(frozen=True)
class Analysed:
    building: Building
    structure: analysis.Structure
    modes: analysis.Modes
    forces: Sequence[Sequence[Value]]
    """On each floor, along x and along y."""
    bounds: Sequence[BoundingCase]
    ductility: float
    """What the elastic drifts are multiplied by."""
    unreduced: Sequence[BoundingCase] = ()
    """The same cases with no ductility, if there is any."""

    @cached_property
    def responses(self) -> list[analysis.Response]:
        return [response for bound in self.bounds for response in bound.responses]

    @property
    def elastic(self) -> Sequence[BoundingCase]:
        """The cases under the whole earthquake, which no ductility has reduced."""
        return self.unreduced or self.bounds

    def greatest(self, name: str) -> Array:
        """The greatest size of one of a `Response`'s arrays, in any case."""
        return _greatest(getattr(response, name) for response in self.responses)

    @cached_property
    def drifts(self) -> dict[str, Array]:
        """The greatest drift ratio of each line in each storey."""
        lines = self.responses[0].drifts
        scale = self.ductility / np.array(self.building.heights)
        return {line: scale * _greatest(response.drifts[line] for response in self.responses) for line in lines}

    def overturning(self, share: float = 1.0) -> dict[Column, Range]:
        """The axial force that the earthquake adds to each column. `share` is how much of it can arise."""
        responses = [response for bound in self.elastic for response in bound.responses]
        cases = zip(*(response.column_axial for response in responses), strict=True)
        return {
            column: Range(share * min(*forces, 0), share * max(*forces, 0))
            for column, forces in zip(self.building.columns.values(), cases, strict=True)
        }

    def worst_drift(self, axis: int, index: int) -> tuple[Value, str]:
        """In one storey, and the line that has it."""
        line = max(self.building.grid.along(axis), key=lambda name: round(self.drifts[name][index], 10))
        return value(self.drifts[line][index], Percent), line

    def loaded_at(self, axis: int, index: int) -> float:
        """Where the shear along that axis acts in a storey, measured across it."""
        centres = [floor.x if axis else floor.y for floor in self.structure.floors]
        return float(np.average(centres[index:], weights=self.forces[axis][index:]))


def solve(
    solver: analysis.Solver,
    forces: Sequence[Sequence[Value]],
    cases: Sequence[analysis.LoadCase],
    bounding_cases: Mapping[str, frozenset[int]],
) -> list[BoundingCase]:
    """Every load case, for each bounding case of the walls."""
    distinct = {frozenset[int](): "every wall"}
    for name, without in bounding_cases.items():
        distinct.setdefault(without, name)
    bounds = []
    for without, name in distinct.items():
        try:
            storeys = [solver.storeys(pattern, without) for pattern in forces]
        except analysis.Mechanism as error:
            raise InputError({"walls": f"In the bounding case with {name}: {error}"}) from None
        responses = [solver.solve(case._replace(without=without)) for case in cases]
        bounds.append(BoundingCase(name, without, responses, storeys))
    return bounds
