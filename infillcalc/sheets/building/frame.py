"""One plane frame with compression-only struts: centre lines, fixed bases and no rigid offsets.

PyNiteFEA builds the frame and makes the analysis that is printed. It drops a strut that is in tension and never
takes it back, even if it then shortens. So the struts that bear are found here first, on PyNite's stiffness
matrix. That solve is about a hundred times quicker, and it also serves the searches.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...calc.errors import InputError
from ...calc.unit_table import GRAVITY
from ...codes import mechanics
from .description import Building

Array = NDArray[np.float64]

MOST_ITERATIONS = 60
_CASE = "lateral"
_POISSON = 0.2
_IN_PLANE = (0, 1, 5)
_TOLERANCE = 1e-6


class Response(NamedTuple):
    """One frame under load in one direction. Signs follow the load, and compression is positive."""

    strut_forces: Array
    """For each bay of each storey."""
    displacements: Array
    """The mean of each floor's joints."""
    infill_shears: Array

    @property
    def drifts(self) -> Array:
        return np.diff(self.displacements, prepend=0.0)


class Statics(NamedTuple):
    """What the members and supports carry, read from PyNite apart from the struts."""

    column_shears: Array
    base_shear: float
    base_moment: float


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


class Frame:
    """The bare frame. Each method takes `EA`, from `struts.rigidities`, and forces on the whole building."""

    def __init__(self, building: Building) -> None:
        self._building = building
        self._shape = storeys, bays = len(building.storeys), len(building.bays)
        self._model = _bare_model(building)
        self._free = 3 * storeys * (bays + 1)
        # Each bay has two diagonals: the first bears under sway to the right, the second to the left.
        corner = np.arange(storeys)[:, None] * (bays + 1) + np.arange(bays)
        self._feet = np.stack([corner + 1, corner]).ravel()
        self._heads = np.stack([corner, corner + 1]).ravel() + bays + 1
        points = np.array([(node.X, node.Y) for node in self._model.nodes.values()])
        spans = points[self._heads] - points[self._feet]
        self._lengths = np.hypot(*spans.T)
        cosines = spans / self._lengths[:, None]
        # A diagonal shortens by `_pull` times the displacements at `_dofs`, with no pull at the base.
        dofs = 3 * (np.stack([self._feet] * 2 + [self._heads] * 2, axis=1) - bays - 1) + [0, 1, 0, 1]
        self._pull = np.where(dofs >= 0, np.hstack([cosines, -cosines]), 0.0)
        self._dofs = np.maximum(dofs, 0)
        self._across = abs(cosines[:, 0])
        self._band = self._banded_stiffness()

    def solve(self, EA: ArrayLike, forces: Sequence[float]) -> Sway:
        """The quick solution."""
        stiffness = self._stiffness(EA)
        return Sway(
            *(self._response(stiffness, self._settle(stiffness, forces, sign), sign) for sign in (1, -1))
        )

    def analyse(self, EA: ArrayLike, forces: Sequence[float]) -> tuple[Sway, list[Statics]]:
        """The solution by PyNite, with its statics for each direction."""
        stiffness = self._stiffness(EA)
        right, left = (self._by_pynite(stiffness, forces, sign) for sign in (1, -1))
        return Sway(right[0], left[0]), [right[1], left[1]]

    def modes(self, EA: ArrayLike, count: int = 3) -> Modes:
        """Up to `count` modes, with the mass at the floors and half of a strut on each diagonal."""
        storeys = self._shape[0]
        unit_loads = np.stack([self._loads(row) for row in np.eye(storeys)], axis=1)
        flexibility = unit_loads.T @ self._linear(self._stiffness(EA) / 2, unit_loads) * self._building.n_frames
        roots = np.sqrt([storey.w_x / GRAVITY for storey in self._building.storeys])
        values, vectors = np.linalg.eigh(roots[:, None] * flexibility * roots)
        shapes = (vectors.T / roots)[::-1][:count]
        return Modes((2 * np.pi * np.sqrt(values[::-1][:count])).tolist(), (shapes / shapes[:, -1:]).tolist())

    def _stiffness(self, EA: ArrayLike) -> Array:
        stiffness: Array = np.tile(np.ravel(EA), 2) / self._lengths
        return stiffness

    def _banded_stiffness(self) -> Array:
        """PyNite's matrix for the free joints, as the lower band that scipy's solver takes."""
        nodes, joints = len(self._model.nodes), self._shape[1] + 1
        free = (6 * np.arange(joints, nodes)[:, None] + _IN_PLANE).ravel()
        matrix = self._model.Ke(_CASE, check_stability=False).tocsr()[free][:, free].tocoo()
        band = np.zeros((min(3 * joints + 5, self._free), self._free))
        upper = matrix.row <= matrix.col
        rows, columns = matrix.row[upper], matrix.col[upper]
        band[columns - rows, rows] = matrix.data[upper]
        return band

    def _loads(self, forces: ArrayLike) -> Array:
        joints = self._shape[1] + 1
        loads = np.zeros(self._free)
        loads[::3] = np.repeat(forces, joints) / (joints * self._building.n_frames)
        return loads

    def _linear(self, stiffness: Array, loads: Array) -> Array:
        from scipy.linalg import solveh_banded

        band = self._band.copy()
        a, b = np.triu_indices(4)
        terms = stiffness[:, None] * self._pull[:, a] * self._pull[:, b]
        rows, columns = self._dofs[:, a], self._dofs[:, b]
        np.add.at(band, (columns - rows, rows), terms)
        # In the upper form OpenBLAS starts threads, and is a thousand times slower on a busy machine.
        displacements: Array = solveh_banded(band, loads, overwrite_ab=True, lower=True, check_finite=False)
        return displacements

    def _shortening(self, displacements: Array) -> Array:
        shortening: Array = (self._pull * displacements[self._dofs]).sum(axis=1)
        return shortening

    def _settle(self, stiffness: Array, forces: Sequence[float], sign: int) -> Array:
        """Displacements at which every strut that bears has shortened, and no other has."""
        loads = sign * self._loads(forces)
        bearing = np.repeat([sign > 0, sign < 0], len(stiffness) // 2)
        for _ in range(MOST_ITERATIONS):
            displacements = self._linear(stiffness * bearing, loads)
            wrong = self._wrong(stiffness, displacements, bearing, loads)
            if not wrong.any():
                return displacements
            bearing = bearing ^ wrong
        raise _not_converged()

    def _wrong(self, stiffness: Array, displacements: Array, bearing: Any, loads: Array) -> Any:
        """The struts that bear in tension, or are slack in compression."""
        forces = stiffness * self._shortening(displacements)
        return np.where(bearing, -forces, forces) > _TOLERANCE * abs(loads).max()

    def _response(self, stiffness: Array, displacements: Array, sign: int) -> Response:
        forces = np.maximum(stiffness * self._shortening(displacements), 0).reshape(2, *self._shape)
        rightward, leftward = (forces * self._across.reshape(forces.shape)).sum(axis=2)
        floors = displacements[::3].reshape(self._shape[0], -1).mean(axis=1)
        return Response(forces.max(axis=0), sign * floors, sign * (rightward - leftward))

    def _by_pynite(self, stiffness: Array, forces: Sequence[float], sign: int) -> tuple[Response, Statics]:
        model, joints = self._model, self._shape[1] + 1
        loads = sign * self._loads(forces)
        bearing = stiffness * self._shortening(self._settle(stiffness, forces, sign)) > 0
        model.delete_loads()
        model.springs.clear()
        for strut in np.flatnonzero(bearing):
            ends = str(self._feet[strut]), str(self._heads[strut])
            model.add_spring(f"strut {strut}", *ends, stiffness[strut], comp_only=True)
        for joint, load in enumerate(loads[::3], joints):
            model.add_node_load(str(joint), "FX", load)
        model.analyze(check_stability=False, spring_tolerance=_TOLERANCE * abs(loads).max())
        nodes = list(model.nodes.values())
        displacements = np.array([(n.DX[_CASE], n.DY[_CASE], n.RZ[_CASE]) for n in nodes[joints:]]).ravel()
        if not np.isfinite(displacements).all() or self._wrong(stiffness, displacements, bearing, loads).any():
            raise _not_converged()
        shears = [model.members[f"column {joint}"].F(_CASE)[6, 0] for joint in range(joints, len(nodes))]
        statics = Statics(
            sign * np.reshape(shears, (-1, joints)).sum(axis=1),
            -sign * sum(node.RxnFX[_CASE] for node in nodes[:joints]),
            sign * sum(node.RxnMZ[_CASE] + node.RxnFY[_CASE] * node.X for node in nodes[:joints]),
        )
        if not np.isclose(statics.base_shear, abs(loads.sum()), rtol=_TOLERANCE):
            raise _not_converged()
        return self._response(stiffness, displacements, sign), statics


def _not_converged() -> InputError:
    sentence = (
        "The frame analysis did not converge on which struts are in compression: "
        "check layout, the member sizes and the moduli."
    )
    return InputError({"layout": sentence})


def _bare_model(building: Building) -> Any:
    """Joints are numbered from the bottom left, a floor at a time."""
    from Pynite import FEModel3D  # takes a second, and only building sheets need it

    model = FEModel3D()
    model.add_material("frame", building.E_bc, building.E_bc / (2 + 2 * _POISSON), _POISSON, 0)
    model.add_load_combo(_CASE, {"Case 1": 1.0})
    lines = np.cumsum([0.0, *building.bays])
    for level, height in enumerate([0.0, *(storey.h_x for storey in building.storeys)]):
        for line, x in enumerate(lines):
            name = model.add_node(str(level * len(lines) + line), float(x), float(height), 0)
            model.nodes[name].ID = int(name)
            model.def_support(name, not level, not level, True, True, True, not level)
    for storey in building.storeys:
        column = _section(model, building.cracked_col, storey.b_col, storey.d_col)
        beam = _section(model, building.cracked_beam, storey.b_beam, storey.d_beam)
        first = storey.number * len(lines)
        for joint in range(first, first + len(lines)):
            model.add_member(f"column {joint}", str(joint - len(lines)), str(joint), "frame", column)
            if joint > first:
                model.add_member(f"beam {joint}", str(joint - 1), str(joint), "frame", beam)
    for member in model.members.values():
        member.active[_CASE] = True
        member.descritize()
    return model


def _section(model: Any, cracked: float, b: float, d: float) -> str:
    inertia = mechanics.I_cracked.evaluate([cracked, b, d])
    name: str = model.add_section(f"section {len(model.sections)}", b * d, inertia, inertia, inertia)
    return name
