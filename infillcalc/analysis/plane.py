"""One plane frame by the stiffness method: centre lines, rigid or pinned ends, and no shear deformation.

OpenBLAS's threads make small products a thousand times slower on a busy machine. So products here are by
`einsum`, and matrices are solved in the lower banded form, neither of which starts them.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .errors import NotConverged

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

_BENDING = np.array([(4, 2, 4), (0, 0, 3), (3, 0, 0), (0, 0, 0)])
"""By a member's `pins`: its stiffness at the near end, between the ends and at the far end, in EI / L."""


class Element(NamedTuple):
    """`storey` and `line` count from 0. A beam starts at its line, in the floor above its storey."""

    storey: int
    line: int
    EA: float
    EI: float
    pins: int = 0


class Panel(NamedTuple):
    """A storey and the lines at its two ends, counted from 0."""

    storey: int
    left: int
    right: int
    stands_alone: bool = False


class Actions(NamedTuple):
    """Members are the columns and then the beams. Shears are positive under sway to the right."""

    axial: Array
    """Compression is positive."""
    shears: Array
    moments: Array
    """[member, end], anticlockwise on the member, from the foot or the left."""
    column_shears: Array
    """Summed for each storey, as are the struts'."""
    strut_shears: Array
    base_shear: float
    base_vertical: float
    base_moment: float
    """About position 0."""


class PlaneFrame:
    """Each panel has two diagonals. They are listed with all that bear under sway to the right first.

    The unknowns are each joint's sway, rise and rotation, a floor at a time from the left. With `rigid_floors`
    a joint has only the last two, and the floors' sways follow them all.
    """

    def __init__(
        self,
        positions: Sequence[float],
        levels: Sequence[float],
        columns: Sequence[Element],
        beams: Sequence[Element],
        panels: Sequence[Panel],
        *,
        rigid_floors: bool,
    ) -> None:
        across, self._storeys = len(positions), len(levels) - 1
        self._points = np.stack([np.tile(positions, len(levels)), np.repeat(levels, across)], axis=1)
        feet = [column.storey * across + column.line for column in columns]
        lefts = [(beam.storey + 1) * across + beam.line for beam in beams]
        self._ends = np.array([(foot, foot + across) for foot in feet] + [(left, left + 1) for left in lefts])
        storey, left, right, alone = np.array(panels, dtype=np.intp).reshape(-1, 4).T
        corners = np.stack([np.concatenate([right, left]), np.concatenate([left, right]) + across], axis=1)
        self._diagonal_storeys = np.tile(storey, 2)
        self._corners = corners + across * self._diagonal_storeys[:, None]
        self._column_storeys = np.array([column.storey for column in columns])

        unknowns = self._number(across, rigid_floors)
        self._member_unknowns = unknowns[self._ends].reshape(-1, 6)
        self._diagonal_unknowns = unknowns[self._corners][:, :, :2].reshape(-1, 4)
        EA, EI, pins = np.array([member[2:] for member in (*columns, *beams)], dtype=float).T
        EI = EI * _BENDING[pins.astype(int)].T
        if rigid_floors:
            EA[len(columns) :] = 0
        self._spans, self._strains, self._rigidity = _members(*self._geometry(self._ends), EA, EI)
        self.lengths, directions = self._geometry(self._corners)
        self.cosines: Array = abs(directions[:, 0])
        self._own_levers = np.tile(alone, 2) * self.lengths * directions[:, 1]
        directions[:, 1] *= np.tile(1 - alone, 2)
        self._pull = np.hstack([directions, -directions])

        self._width = 1 + max(map(self._reach, (self._member_unknowns, self._diagonal_unknowns)))
        terms = np.einsum("mai,maj->mij", self._strains, self._rigidity)
        stored = self._width * self._inner + self.size * (self.size - self._inner)
        self._bare = np.bincount(self._slots(self._member_unknowns, stored), terms.ravel(), stored + 1)[:-1]
        slots = self._slots(self._diagonal_unknowns, stored)
        kept = np.flatnonzero(slots < stored)
        self._strut_slots, self._strut_owners = slots[kept], kept // 16
        self._strut_terms = (self._pull[:, :, None] * self._pull[:, None, :]).ravel()[kept]

    def solve(self, stiffness: Array, loads: Array) -> Array:
        """Without rigid floors: the displacements, for each diagonal's stiffness and each unknown's load."""
        return _solve_banded(self._assemble(stiffness)[0], loads)

    def condense(self, stiffness: Array) -> tuple[Array, Array]:
        """With rigid floors: the stiffness against their sways, and [unknown, floor] for a unit sway."""
        band, border = self._assemble(stiffness)
        shapes = np.vstack([-_solve_banded(band, border[: self._inner]), np.eye(self._storeys)])
        return np.einsum("ui,uj->ij", border, shapes), shapes

    def shortening(self, displacements: Array) -> Array:
        # A fixed unknown is numbered -1, and so finds the zero at the end.
        moved = np.concatenate([displacements, [0.0]])[self._diagonal_unknowns]
        shortening: Array = np.einsum("di,di->d", self._pull, moved)
        return shortening

    def strut_shears(self, forces: Array) -> Array:
        """What the diagonals' compressions add to each storey's shear."""
        return self._by_storey(self._diagonal_storeys, -forces * self._pull[:, 0])

    def actions(self, displacements: Array, forces: Array) -> Actions:
        moved = np.concatenate([displacements, [0.0]])[self._member_unknowns]
        natural = np.einsum("mai,mi->ma", self._rigidity, moved)
        shears = natural[:, 1:].sum(axis=1) / self._spans
        ground, struts = np.flatnonzero(self._column_storeys == 0), self._diagonal_storeys == 0
        on_columns = np.einsum("ma,mai->mi", natural[ground], self._strains[ground, :, :3])
        horizontal, vertical = np.vstack([on_columns[:, :2], (forces[:, None] * self._pull)[struts, :2]]).T
        arms = self._points[np.concatenate([self._ends[ground, 0], self._corners[struts, 0]]), 0]
        alone = -forces * self._pull[:, 0] * self._own_levers
        return Actions(
            -natural[:, 0],
            shears,
            natural[:, 1:],
            self._by_storey(self._column_storeys, shears[: len(self._column_storeys)]),
            self.strut_shears(forces),
            float(-horizontal.sum()),
            float(vertical.sum()),
            float(on_columns[:, 2].sum() + (vertical * arms).sum() + alone.sum()),
        )

    def _by_storey(self, storeys: Indices, values: Array) -> Array:
        return np.bincount(storeys, values, self._storeys).astype(float)

    def _number(self, across: int, rigid_floors: bool) -> Indices:
        """[joint, (sway, rise, rotation)], with -1 for what is fixed or absent."""
        joints = np.unique(self._ends[self._ends >= across])
        each = 2 if rigid_floors else 3
        self._inner = each * len(joints)
        self.size = self._inner + self._storeys * rigid_floors
        unknowns = np.full((len(self._points), 3), -1)
        unknowns[joints, -each:] = np.arange(self._inner).reshape(-1, each)
        if rigid_floors:
            unknowns[joints, 0] = self._inner + joints // across - 1
        return unknowns

    def _geometry(self, ends: Indices) -> tuple[Array, Array]:
        spans = self._points[ends[:, 1]] - self._points[ends[:, 0]]
        lengths = np.hypot(*spans.T)
        return lengths, spans / lengths[:, None]

    def _reach(self, unknowns: Indices) -> int:
        """How far from the matrix's diagonal these elements lie."""
        banded = (unknowns >= 0) & (unknowns < self._inner)
        first = np.where(banded, unknowns, self._inner).min(axis=1)
        return int((np.where(banded, unknowns, 0).max(axis=1) - first).max(initial=0))

    def _slots(self, unknowns: Indices, unused: int) -> Indices:
        """Where each term of the elements' matrices is stored: the lower band, then the floors' columns."""
        row, column = unknowns[:, :, None], unknowns[:, None, :]
        in_band = column * self._width + row - column
        in_border = self._inner * self._width + (column - self._inner) * self.size + row
        places = [(row < 0) | (column < 0), column >= self._inner, (column <= row) & (row < self._inner)]
        return np.select(places, [unused, in_border, in_band], unused).ravel()

    def _assemble(self, stiffness: Array) -> tuple[Array, Array]:
        stored = self._bare.astype(float)
        np.add.at(stored, self._strut_slots, stiffness[self._strut_owners] * self._strut_terms)
        split = self._inner * self._width
        return stored[:split].reshape(-1, self._width).T, stored[split:].reshape(-1, self.size).T


def _members(lengths: Array, directions: Array, EA: Array, EI: Array) -> tuple[Array, Array, Array]:
    """Lengths, and for a unit of each end displacement: the stretch and end turns; the tension and moments."""
    cos, sin = directions.T
    zero, one = np.zeros_like(cos), np.ones_like(cos)
    x, y = -sin / lengths, cos / lengths
    stretch = np.array([-cos, -sin, zero, cos, sin, zero])
    near, far = np.array([x, y, one, -x, -y, zero]), np.array([x, y, zero, -x, -y, one])
    rigidity = np.array([EA * stretch, EI[0] * near + EI[1] * far, EI[1] * near + EI[2] * far]) / lengths
    return lengths, np.array([stretch, near, far]).transpose(2, 0, 1), rigidity.transpose(2, 0, 1)


def _solve_banded(band: Array, loads: Array) -> Array:
    """`band[i, j]` is the term of a stiffness matrix at row `i + j` and column `j`. It is overwritten."""
    from scipy.linalg.lapack import dpbsv  # slow to import, and only building sheets need it

    displacements: Array
    _, displacements, failure = dpbsv(band, loads, lower=True, overwrite_ab=True)
    if failure:
        raise NotConverged("The members' stiffnesses differ too much for the frame to be solved.")
    return displacements
