"""A plane frame on every grid line, tied by rigid floors.

Each frame is condensed to its floors' sways, which leaves three unknowns a floor. A column belongs to two
frames, which share nothing but the floors: its shortening in one does not strain the other.
"""

from collections.abc import Collection, Sequence
from itertools import pairwise

import numpy as np

from . import soundness
from .convergence import converge
from .errors import NotConverged
from .loads import LoadCase
from .plane import Array, Element, Panel, PlaneFrame
from .results import Modes, Response, Resultant, StoreyStiffness
from .structure import Structure

_BALANCE = 1e-6
_SAME_PERIOD = 1e-8
_SLACK = 1e-12


class _Line:
    """A grid line's frame, and the indices of its members in the structure."""

    def __init__(self, structure: Structure, name: str) -> None:
        self.name, self.axis = name, structure.axis(name)
        crossing = structure.crossing(name)
        order = {other: index for index, other in enumerate(crossing)}
        columns = {i: column for i, column in enumerate(structure.columns) if name in column.lines}
        beams = {i: beam for i, beam in enumerate(structure.beams) if beam.line == name}
        struts = {i: strut for i, strut in enumerate(structure.struts) if strut.line == name and strut.EA}
        self.columns, self.beams, self.struts = (np.array([*of], dtype=int) for of in (columns, beams, struts))
        self.frame = PlaneFrame(
            list(crossing.values()),
            structure.levels,
            [
                Element(
                    c.storey - 1,
                    order[c.lines[self.axis]],
                    c.E * c.A,
                    c.E * (c.I_along_y if self.axis else c.I_along_x),
                    c.pins,
                )
                for c in columns.values()
            ],
            [Element(b.storey - 1, b.bay - 1, b.E * b.A, b.E * b.I, b.pins) for b in beams.values()],
            [Panel(s.storey - 1, s.bay - 1, s.bay - 1 + s.bays, s.stands_alone) for s in struts.values()],
            rigid_floors=True,
        )
        self.diagonals = np.concatenate([2 * self.struts, 2 * self.struts + 1])
        self.stands = np.arange(len(structure.floors)) < max(column.storey for column in columns.values())
        self.position = (structure.grid_x if self.axis else structure.grid_y)[name]
        self.turn = 1 if self.axis else -1
        # [floor, (x, y, twist)]: how far the line sways for a unit movement of the floor.
        self.lever = np.zeros((len(structure.floors), 3))
        self.lever[:, self.axis] = 1
        self.lever[:, 2] = [self.turn * (self.position - (f.x if self.axis else f.y)) for f in structure.floors]
        self._last: tuple[bytes, tuple[Array, Array]] | None = None

    def condensed(self, stiffness: Array) -> tuple[Array, Array]:
        """Remembers the last, since most lines converge before the building does."""
        own, last = stiffness[self.diagonals], self._last
        if last is None or last[0] != own.tobytes():
            last = self._last = own.tobytes(), self.frame.condense(own)
        return last[1]

    def sways(self, floors: Array) -> Array:
        sways: Array = (self.lever * floors).sum(axis=1)
        return sways


class Solver:
    """Raises a `ModelError`, with the place, if the structure cannot stand or is not well described."""

    def __init__(self, structure: Structure) -> None:
        soundness.check(structure)
        self.structure = structure
        self._names = [*structure.grid_y, *structure.grid_x]
        used = {name for column in structure.columns for name in column.lines}
        self._lines = [_Line(structure, name) for name in self._names if name in used]
        self._centres = np.array([(floor.x, floor.y) for floor in structure.floors], dtype=float)
        self._size = max(
            max(grid.values()) - min(grid.values()) for grid in (structure.grid_x, structure.grid_y)
        )
        lengths, self._cosines = np.ones(2 * len(structure.struts)), np.zeros(2 * len(structure.struts))
        for line in self._lines:
            lengths[line.diagonals], self._cosines[line.diagonals] = line.frame.lengths, line.frame.cosines
        self._diagonals = np.repeat([strut.EA for strut in structure.struts], 2) / lengths
        self._pulls = np.repeat([strut.pulls for strut in structure.struts], 2).astype(bool)
        self._slack = _SLACK * any(each.pins for kind in (structure.columns, structure.beams) for each in kind)
        self._standing: set[frozenset[int]] = set()

    def solve(self, case: LoadCase) -> Response:
        """No strut pulls, no slack one has shortened and the base balances, or this raises `NotConverged`."""
        loads = np.array(case.on_floors(len(self._centres)))
        stiffness = self._stiffness(case.without)
        size = float(abs(loads / [1, 1, self._size]).sum())

        def linear(acting: Array) -> tuple[Array, tuple[Array, list[Array]]]:
            floors = _solve(self._matrix(acting), loads)
            joints = [
                np.einsum("uf,f->u", line.condensed(acting)[1], line.sways(floors)) for line in self._lines
            ]
            shortening = np.zeros_like(acting)
            for line, moved in zip(self._lines, joints, strict=True):
                shortening[line.diagonals] = line.frame.shortening(moved)
            return shortening, (floors, joints)

        forces, (floors, joints) = converge(
            linear, stiffness, stiffness / 2, size, self._slack, pulls=self._pulls
        )
        response = self._response(case, loads, floors, joints, forces)
        arm = self._size + self.structure.levels[-1] + abs(self._centres).max()
        errors = np.subtract(response.resisted, response.applied) / [1, 1, 1, arm, arm, arm]
        if not abs(errors).max() <= _BALANCE * size:
            raise NotConverged(f"The reactions do not balance load case {case.name}.")
        return response

    def storeys(self, forces: Sequence[float], without: Collection[int] = ()) -> list[StoreyStiffness]:
        """Under floor forces in these proportions, with half of each strut on each diagonal."""
        pattern = np.array(LoadCase("for stiffness", forces).on_floors(len(self._centres)))[:, 0]
        shears = _from_above(pattern)
        if not (shears > 0).all():
            raise ValueError("The forces must give each storey a positive shear.")
        stiffness = self._linear(without)
        matrix = self._matrix(stiffness)
        rates, centres = [], []
        for axis in (0, 1):
            sways = _solve(matrix[axis::3, axis::3], pattern)
            moments = sum(
                line.position * _from_above((line.condensed(stiffness)[0] * sways).sum(axis=1))
                for line in self._lines
                if line.axis == axis
            )
            rates.append(shears / np.diff(sways, prepend=0.0))
            centres.append(moments / shears)
        return [StoreyStiffness(*storey) for storey in np.transpose([*rates, *centres[::-1]]).tolist()]

    def modes(self) -> Modes:
        """With the mass at the floors, and half of each strut on each diagonal."""
        masses = np.array([(floor.mass, floor.mass, floor.inertia) for floor in self.structure.floors])
        roots = np.sqrt(masses).ravel()
        squares, vectors = np.linalg.eigh(self._matrix(self._linear(())) / np.outer(roots, roots))
        if not squares[0] > 0:
            raise NotConverged("The stiffnesses and masses differ too much for the periods to be found.")
        x, y = (self._centres - np.average(self._centres, axis=0, weights=masses[:, 0])).T
        rigid = np.tile(np.eye(3), (len(masses), 1))
        rigid[0::3, 2], rigid[1::3, 2] = -y, x
        rigid *= roots[:, None]
        rigid /= np.linalg.norm(rigid, axis=0)
        # Modes of one period, as in a square building, come mixed at random: turn them to lie along the axes.
        starts = np.flatnonzero(np.diff(squares, prepend=0.0) > _SAME_PERIOD * squares)
        for start, end in pairwise([*starts, len(squares)]):
            alike = vectors[:, start:end]
            shares = alike.T @ rigid
            alike[:] = alike @ np.linalg.eigh((shares * [3, 2, 1]) @ shares.T)[1][:, ::-1]
        return Modes(2 * np.pi / np.sqrt(squares), np.einsum("um,ua->ma", vectors, rigid) ** 2)

    def _stiffness(self, without: Collection[int]) -> Array:
        stiffness: Array = self._diagonals.copy()
        for strut in without:
            if not 0 <= strut < len(self.structure.struts):
                raise ValueError(f"There is no strut {strut} to leave out.")
            stiffness[2 * strut : 2 * strut + 2] = 0
        if self._slack and frozenset(without) not in self._standing:
            soundness.check_standing(self.structure, self._matrix(stiffness / 2), self._size)
            self._standing.add(frozenset(without))
        return stiffness

    def _linear(self, without: Collection[int]) -> Array:
        """Only one of a strut's diagonals bears at a time, unless it pulls."""
        return self._stiffness(without) / np.where(self._pulls, 1, 2)

    def _matrix(self, stiffness: Array) -> Array:
        """Against x, y and twist of each floor in turn."""
        levers = np.array([line.lever for line in self._lines])
        frames = np.array([line.condensed(stiffness)[0] for line in self._lines])
        matrix: Array = np.einsum("lia,lijb->iajb", levers, frames[..., None] * levers[:, None])
        return matrix.reshape(3 * len(self._centres), -1)

    def _response(
        self, case: LoadCase, loads: Array, floors: Array, joints: list[Array], forces: Array
    ) -> Response:
        structure, (x, y) = self.structure, self._centres.T
        drifts, shears = ({name: np.zeros(len(floors)) for name in self._names} for _ in range(2))
        columns, beams = len(structure.columns), len(structure.beams)
        axial, column_shears, column_moments = (
            np.zeros((columns, 2)),
            np.zeros((columns, 2)),
            np.zeros((columns, 2, 2)),
        )
        beam_shears, beam_moments = np.zeros(beams), np.zeros((beams, 2))
        base = np.zeros(6)
        for line, moved in zip(self._lines, joints, strict=True):
            actions, split = line.frame.actions(moved, forces[line.diagonals]), len(line.columns)
            drifts[line.name] = np.where(line.stands, np.diff(line.sways(floors), prepend=0.0), 0.0)
            shears[line.name] = actions.column_shears + actions.strut_shears
            axial[line.columns, line.axis] = actions.axial[:split]
            column_shears[line.columns, line.axis] = actions.shears[:split]
            column_moments[line.columns, line.axis] = actions.moments[:split]
            beam_shears[line.beams], beam_moments[line.beams] = actions.shears[split:], actions.moments[split:]
            torque = line.turn * line.position * actions.base_shear
            base[[line.axis, 2, 3 + line.axis, 5]] += (
                actions.base_shear,
                actions.base_vertical,
                actions.base_moment,
                torque,
            )
        storey_shears = _from_above(loads[:, :2])
        divisors = np.where(storey_shears == 0, np.nan, storey_shears)
        centre_drifts = np.diff(floors, axis=0, prepend=0.0)
        centre_drifts[1:, :2] -= floors[:-1, 2:] * np.stack([-np.diff(y), np.diff(x)], axis=1)
        overturning = (loads[:, :2].T * structure.levels[1:]).sum(axis=1)
        torque = (loads[:, 2] + loads[:, 1] * x - loads[:, 0] * y).sum()
        diagonals = forces.reshape(-1, 2)
        across = np.where(self._pulls[::2], abs(diagonals[:, 0] - diagonals[:, 1]), diagonals.max(axis=1))
        return Response(
            case=case,
            displacements=floors,
            centre_drifts=centre_drifts,
            drifts=drifts,
            shears=shears,
            shares={name: shear / divisors[:, structure.axis(name)] for name, shear in shears.items()},
            diagonals=diagonals,
            strut_forces=abs(diagonals).max(axis=1),
            strut_shears=across * self._cosines[::2],
            column_axial=axial.sum(axis=1),
            plane_axial=axial,
            column_shears=column_shears,
            column_moments=column_moments,
            beam_shears=beam_shears,
            beam_moments=beam_moments,
            applied=Resultant(*map(float, (*storey_shears[0], 0, *overturning, torque))),
            resisted=Resultant(*base.tolist()),
        )


def _from_above(loads: Array) -> Array:
    return np.cumsum(loads[::-1], axis=0)[::-1]


def _solve(matrix: Array, loads: Array) -> Array:
    """In the upper packed form, which starts no threads however many floors there are."""
    from scipy.linalg.lapack import dppsv

    displacements: Array
    displacements, failure = dppsv(len(matrix), matrix[np.tril_indices(len(matrix))], loads.reshape(-1, 1))
    if failure:
        raise NotConverged("The storeys' stiffnesses differ too much for the floors to be solved.")
    return displacements.reshape(loads.shape)
