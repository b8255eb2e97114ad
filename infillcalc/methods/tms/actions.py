"""The actions on a building's members for TMS 402 B.3.5: from the analysis, gravity and the struts."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...model.building import Beam, Column, Wall
from ..elastic import Analysed

OF_A_COLUMN, OF_A_BEAM = ("N_col", "M_col_gravity"), ("V_beam_gravity", "M_beam_gravity")
"""The inputs without which a member's gravity actions are not known."""


class Actions(NamedTuple):
    """In one plane, each from its own worst load case. They include the gravity actions that were given."""

    V: float
    M: float
    N_least: float
    N_most: float
    """Compression is positive."""
    V_strut: float
    """The greatest component across it of any strut that bears on it."""
    lacking: tuple[str, ...]
    """The gravity inputs that are blank."""


class MemberActions:
    """`described` has the inputs of each column and beam, by its place."""

    def __init__(self, model: Analysed, described: Mapping[Any, Mapping[str, Any]]) -> None:
        self._building = building = model.building
        self._described = described
        self.wall_shears: list[float] = model.greatest("strut_shears").tolist()
        self._struts: dict[tuple[Column | Beam, int], list[tuple[Wall, float]]] = defaultdict(list)
        for wall, shear in zip(building.walls, self.wall_shears, strict=True):
            for member in wall.members:
                self._struts[member, wall.axis].append((wall, shear))
        self._axial = model.overturning()
        self._sway: dict[Column | Beam, Any] = {}
        for noun, members in (("column", building.columns), ("beam", building.beams)):
            both = [model.greatest(f"{noun}_shears"), model.greatest(f"{noun}_moments").max(axis=-1)]
            self._sway |= zip(members.values(), np.stack(both, axis=-1).tolist(), strict=True)

    def of_column(self, column: Column, axis: int) -> Actions:
        """Its gravity moment acts at both ends, in double curvature."""
        struts, given = self._struts[column, axis], dict(self._described[column.at])
        if loads := [wall.inputs["N_col"] for wall, _ in struts if "N_col" in wall.inputs]:
            given["N_col"] = max(loads)
        (V, M), (least, most) = self._sway[column][axis], self._axial[column]
        gravity, load = given.get("M_col_gravity", 0), given.get("N_col", 0)
        return Actions(
            V + 2 * gravity / self._building.heights[column.storey - 1],
            M + gravity,
            least + min(given.get("N_col_least", 0), load),
            most + load,
            max((shear for _, shear in struts), default=0),
            tuple(name for name in OF_A_COLUMN if name not in given),
        )

    def of_beam(self, beam: Beam, axis: int) -> Actions:
        """A rigid floor leaves it no axial force, so it is given the struts' horizontal component."""
        struts, given, (V, M) = self._struts[beam, axis], self._described[beam.at], self._sway[beam]
        thrust = max((shear for _, shear in struts), default=0)
        return Actions(
            V + given.get("V_beam_gravity", 0),
            M + given.get("M_beam_gravity", 0),
            -thrust,
            thrust,
            max((shear * wall.inputs["h_inf"] / wall.inputs["L_inf"] for wall, shear in struts), default=0),
            tuple(name for name in OF_A_BEAM if name not in given),
        )

    def scheduled(self) -> list[tuple[Column | Beam, int, bool]]:
        """Each member and axis that B.3.5 covers, and whether it touches a wall or is only in the next bay."""
        building = self._building
        near = {
            (member, wall.axis)
            for wall in building.walls
            for bay, far in ((wall.first - 1, wall.first - 1), (wall.last, wall.last + 1))
            if (wall.storey, wall.line, bay) in building.beams
            for member in (
                building.column(wall.storey, wall.line, far),
                *(building.beams.get((storey, wall.line, bay)) for storey in (wall.storey, wall.storey - 1)),
            )
        }
        every: list[Column | Beam] = [*building.columns.values(), *building.beams.values()]
        return [
            (member, axis, touches)
            for member in every
            for axis in (0, 1)
            if (touches := bool(self._struts.get((member, axis)))) or (member, axis) in near
        ]
