"""A building's load cases as the actions that are scored: at the faces of the joints, in plain numbers."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ....analysis.plane import Array
from ....codes.nz_c7 import scores as c7
from ....model.building import Building
from ...elastic import BoundingCase
from ...wall_actions import Walls
from .limit import Load


class Run(NamedTuple):
    """One load case in one bounding case. Walls and columns are in the building's order."""

    name: str
    axis: int
    without: frozenset[int]
    wall_shears: list[float]
    windward: list[int]
    """Which of a wall's two columns its strut bears on at the head."""
    drifts: dict[str, list[float]]
    """[line][storey from 0], as a ratio."""
    axial: list[float]
    shears: list[list[float]]
    moments: list[list[float]]
    joint_shears: list[list[float]]
    """These three are [column][axis], without their signs. A joint goes with the column below it."""

    def on_column(self, number: int, axis: int, gravity: float, in_wall: bool) -> Load:
        """The frame's own actions on that column, with no wall's."""
        sway = self.shears[number][axis], self.moments[number][axis]
        return Load(0.0, None, *sway, gravity, self.axial[number], self.name, in_wall)


def _at_faces(moments: Array, insets: Array) -> Array:
    """The sizes of end moments, at these shares of the length in from each end."""
    faces: Array = abs(moments * (1 - insets) - moments[..., ::-1] * insets)
    return faces


def runs(building: Building, bounds: Iterable[BoundingCase], ductility: float = 1.0) -> list[Run]:
    """Every case. The drifts are multiplied by `ductility`."""
    beam_numbers = {beam: number for number, beam in enumerate(building.beams.values())}
    column_insets, beam_insets = np.zeros((len(building.columns), 2, 2)), np.zeros((len(beam_numbers), 2))
    joints, ends, levers = list[int](), list[int](), list[float]()
    for column, number in building.numbers.items():
        for axis in (0, 1):
            lines = building.grid.crossing(column.line(axis))
            positions, index = list(lines.values()), list(lines).index(column.line(1 - axis))
            for end in (0, 1):
                depth = max((b.section.h for b in building.beams_at(column, axis, foot=not end)), default=0)
                column_insets[number, axis, end] = depth / 2 / building.heights[column.storey - 1]
            for beam in building.beams_at(column, axis):
                bay = beam.at[2]
                at = beam_numbers[beam], int(bay < index)
                beam_insets[at] = column.sections[axis].h / 2 / (positions[bay + 1] - positions[bay])
                joints.append(2 * number + axis)
                ends.append(2 * at[0] + at[1])
                levers.append(c7.V_joint_moments.function(1.0, beam.section.h))
    scale, walls = ductility / np.array(building.heights), Walls(building)
    return [
        Run(
            response.case.name + f", {bound.name}" * bool(bound.without),
            response.case.axis or 0,
            bound.without,
            response.strut_shears.tolist(),
            response.diagonals.argmax(axis=1).tolist(),
            {line: (scale * abs(drifts)).tolist() for line, drifts in response.drifts.items()},
            walls.column_axial(response).tolist(),
            abs(response.column_shears).tolist(),
            _at_faces(response.column_moments, column_insets).max(axis=2).tolist(),
            np.bincount(joints, forces.ravel()[ends] * levers, 2 * len(building.columns))
            .astype(float)
            .reshape(-1, 2)
            .tolist(),
        )
        for bound in bounds
        for response in bound.responses
        for forces in [_at_faces(response.beam_moments, beam_insets)]
    ]
