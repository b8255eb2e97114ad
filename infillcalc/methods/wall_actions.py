"""What the analysis puts on a concrete wall or a brace, and through it on the foundations."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..analysis import Response
from ..analysis.plane import Array
from ..model.building import BRACE, CONCRETE, INFILL, Building, Column, Wall
from .elastic import BoundingCase


class WallActions(NamedTuple):
    V: float
    M: float
    """A concrete wall's, at its foot or head, about the end that is in compression."""
    drift: float


class Walls:
    """A building's concrete walls and braces. A concrete wall's two columns are a part of it."""

    def __init__(self, building: Building) -> None:
        self._building = building
        self._walls = {index: wall for index, wall in enumerate(building.walls) if wall.kind != INFILL}

    def _parts(self, wall: Wall) -> tuple[float, float]:
        """The horizontal and vertical shares of a diagonal's force."""
        run, rise = self._building.span(wall), self._building.heights[wall.storey - 1]
        return run / np.hypot(run, rise), rise / np.hypot(run, rise)

    def greatest(self, index: int, bounds: Iterable[BoundingCase]) -> WallActions:
        """The greatest size of each action on that wall, in any case."""
        every = [self._actions(index, response) for bound in bounds for response in bound.responses]
        return WallActions(*map(float, np.abs(every).max(axis=0)))

    def _actions(self, index: int, response: Response) -> WallActions:
        building, wall = self._building, self._walls[index]
        (cos, sin), axis = self._parts(wall), wall.axis
        drift = response.drifts[wall.line][wall.storey - 1] / building.heights[wall.storey - 1]
        if wall.kind == BRACE:
            return WallActions(response.strut_shears[index], 0.0, drift)
        ends, diagonals = [building.numbers[column] for column in wall.columns], response.diagonals[index]
        # Under load along a cross wall, what it puts on the column at the corner is in its own check.
        shared = [response.case.axis == axis or not building.is_cast(c, 1 - axis) for c in wall.columns]
        own = response.plane_axial[ends, axis] + response.plane_axial[ends, 1 - axis] * shared
        foot, head = response.column_moments[ends, axis].sum(axis=0)
        arm, moments = building.span(wall) / 2, []
        for (left, right), bending in ((own + sin * diagonals[::-1], foot), (own + sin * diagonals, -head)):
            moments.append(abs((right - left) * arm + bending) + max(-left - right, 0) * arm)
        shear = cos * (diagonals[0] - diagonals[1]) + response.column_shears[ends, axis].sum()
        return WallActions(shear, max(moments), drift)

    def column_axial(self, response: Response) -> Array:
        """Each column's axial force. A brace may pull as well as push, and then it loads the leeward one."""
        axial, windward, pulled = response.column_axial.copy(), set(), []
        for index, wall in self._walls.items():
            if wall.kind == BRACE and response.strut_forces[index]:
                side = int(response.diagonals[index].argmax())
                windward.add(wall.columns[side])
                pulled.append((wall.columns[1 - side], response.strut_forces[index] * self._parts(wall)[1]))
        for column, force in pulled:
            axial[self._building.numbers[column]] += force * (column not in windward)
        return axial

    def uplifts(self, bounds: Iterable[BoundingCase]) -> Iterator[tuple[Column, list[Wall], float]]:
        """Each ground column that has such walls over it, with the earthquake's greatest pull on its base."""
        responses = [response for bound in bounds for response in bound.responses]
        for column, number in self._building.numbers.items():
            over = [
                (index, wall, side)
                for index, wall in self._walls.items()
                for side, end in enumerate(wall.columns)
                if column.storey == 1 and end.at[1:] == column.at[1:]
            ]
            if over:
                loads = np.array([response.column_axial[number] for response in responses])
                for index, wall, side in over:
                    if wall.storey == 1 and wall.kind == CONCRETE:
                        loads += [self._parts(wall)[1] * each.diagonals[index, 1 - side] for each in responses]
                yield column, [wall for _, wall, _ in over], max(-float(loads.min()), 0.0)
