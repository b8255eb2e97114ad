"""One plane frame with no rigid floor: its beams stretch, and its joints share each floor's force."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..analysis import NotConverged
from ..analysis.convergence import converge
from ..analysis.plane import Array as Array
from ..analysis.plane import Element, Panel, PlaneFrame
from ..calc.errors import InputError
from ..calc.unit_table import GRAVITY
from .building import Building
from .section import Section

_BALANCE = 1e-6


class Response(NamedTuple):
    """One frame under load in one direction. Signs follow the load, and compression is positive."""

    strut_forces: Array
    """For each bay of each storey."""
    displacements: Array
    """The mean of each floor's joints."""
    infill_shears: Array
    column_shears: Array
    """Found apart from the struts', as are the sums of the reactions."""
    base_shear: float
    base_moment: float

    @property
    def drifts(self) -> Array:
        return np.diff(self.displacements, prepend=0.0)


class Sway(NamedTuple):
    """Both directions, and their envelope."""

    right: Response
    left: Response

    @property
    def strut_forces(self) -> Array:
        return np.maximum(self.right.strut_forces, self.left.strut_forces)

    @property
    def drifts(self) -> Array:
        return np.maximum(abs(self.right.drifts), abs(self.left.drifts))

    @property
    def displacements(self) -> Array:
        return np.maximum(self.right.displacements, self.left.displacements)


class Modes(NamedTuple):
    """Longest period first. `shapes[mode][floor]` is 1 at the roof."""

    periods: list[float]
    shapes: list[list[float]]


class FlexibleFrame:
    """The bare frame. Each method takes `EA`, from `strut.rigidities`, and forces on the whole building."""

    def __init__(self, building: Building, copies: float) -> None:
        """`building` has one line along x, and this many `copies` of it share the load."""
        self._weights, self._copies = np.array(building.weights), copies
        lines = list(building.grid.x)
        self._shape = storeys, bays = len(building.heights), len(lines) - 1
        self._frame = PlaneFrame(
            list(building.grid.x.values()),
            building.levels,
            [
                _member(n, lines.index(line), each.sections[0])
                for (n, line, _), each in building.columns.items()
            ],
            [_member(n, bay, each.section) for (n, _, bay), each in building.beams.items()],
            [Panel(i, line, line + 1) for i in range(storeys) for line in range(bays)],
            rigid_floors=False,
        )

    def solve(self, EA: ArrayLike, forces: Sequence[float]) -> Sway:
        stiffness, loads = self._stiffness(EA), self._loads(forces)
        return Sway(*(self._response(stiffness, loads, sign) for sign in (1, -1)))

    def modes(self, EA: ArrayLike, count: int = 3) -> Modes:
        """Up to `count` modes, with the mass at the floors and half of a strut on each diagonal."""
        storeys = self._shape[0]
        unit_loads = np.stack([self._loads(row) for row in np.eye(storeys)], axis=1)
        try:
            displacements = self._frame.solve(self._stiffness(EA) / 2, unit_loads)
        except NotConverged:
            raise _not_converged() from None
        flexibility = unit_loads.T @ displacements * self._copies
        roots = np.sqrt(self._copies * self._weights / GRAVITY)
        values, vectors = np.linalg.eigh(roots[:, None] * flexibility * roots)
        shapes = (vectors.T / roots)[::-1][:count]
        return Modes((2 * np.pi * np.sqrt(values[::-1][:count])).tolist(), (shapes / shapes[:, -1:]).tolist())

    def _stiffness(self, EA: ArrayLike) -> Array:
        stiffness: Array = np.tile(np.ravel(EA), 2) / self._frame.lengths
        return stiffness

    def _loads(self, forces: ArrayLike) -> Array:
        joints = self._shape[1] + 1
        loads = np.zeros(self._frame.size)
        loads[::3] = np.repeat(forces, joints) / (joints * self._copies)
        return loads

    def _converge(self, stiffness: Array, loads: Array, sign: int) -> tuple[Array, Array]:
        """The diagonals' forces, and the joints' displacements."""

        def linear(acting: Array) -> tuple[Array, Array]:
            displacements = self._frame.solve(acting, sign * loads)
            return self._frame.shortening(displacements), displacements

        guess = stiffness * np.repeat([sign > 0, sign < 0], len(stiffness) // 2)
        try:
            return converge(linear, stiffness, guess, abs(loads).sum())
        except NotConverged:
            raise _not_converged() from None

    def _response(self, stiffness: Array, loads: Array, sign: int) -> Response:
        struts, displacements = self._converge(stiffness, loads, sign)
        found = self._frame.actions(displacements, struts)
        if not np.isclose(sign * found.base_shear, loads.sum(), rtol=_BALANCE):
            raise _not_converged()
        return Response(
            struts.reshape(2, *self._shape).max(axis=0),
            sign * displacements[::3].reshape(self._shape[0], -1).mean(axis=1),
            sign * found.strut_shears,
            sign * found.column_shears,
            sign * found.base_shear,
            sign * found.base_moment,
        )


def _not_converged() -> InputError:
    sentence = (
        "The frame analysis did not converge on which struts are in compression: "
        "check layout, the member sizes and the moduli."
    )
    return InputError({"layout": sentence})


def _member(storey: int, line: int, section: Section) -> Element:
    return Element(storey - 1, line, section.E * section.A, section.E * section.I)
