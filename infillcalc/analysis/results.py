"""What the solver returns. Storeys run from the lowest up, and members are in the structure's order."""

from typing import NamedTuple

import numpy as np

from .loads import LoadCase
from .plane import Array


class Resultant(NamedTuple):
    """Actions summed at the base, about the grid's origin. `moment_x` is the overturning by forces along x."""

    x: float
    y: float
    vertical: float
    moment_x: float
    moment_y: float
    torque: float


class Response(NamedTuple):
    """One load case. Displacements and shears are positive along +x and +y, whichever way the load acts.

    End moments act on the member, and are anticlockwise in its line's elevation, with x or y to the right.
    """

    case: LoadCase
    displacements: Array
    """[floor, (x, y, twist)] at the floor's centre of mass."""
    centre_drifts: Array
    """[storey, (x, y, twist)] under the centre of mass of the floor above."""
    drifts: dict[str, Array]
    """[line][storey], a length along the line. 0 where the line has no column."""
    shears: dict[str, Array]
    """[line][storey] in the columns and struts together."""
    shares: dict[str, Array]
    """[line][storey] of the storey's shear along that line. NaN where the storey has none that way."""
    diagonals: Array
    """[strut, 2], with compression positive: the diagonal that sway along +x or +y shortens, then the other."""
    strut_forces: Array
    """[strut]: the greater of its diagonals, never negative."""
    strut_shears: Array
    """[strut]: the horizontal part of that force, or of both if it pulls. Never negative."""
    column_axial: Array
    """[column] from both its lines, with compression positive. There is no gravity load."""
    plane_axial: Array
    """[column, (x, y)]: the part of that from each line."""
    column_shears: Array
    """[column, (x, y)]"""
    column_moments: Array
    """[column, (x, y), (foot, head)]"""
    beam_shears: Array
    """[beam], upward on the end nearer the first grid line. A rigid floor leaves no axial force in a beam."""
    beam_moments: Array
    """[beam, (near, far)]"""
    applied: Resultant
    resisted: Resultant
    """From the members at the base, signed so that it equals `applied`."""


class StoreyStiffness(NamedTuple):
    """Shear over drift along each axis with the floors held against twist, and where those shears act."""

    k_x: float
    k_y: float
    centre_x: float
    centre_y: float


class Modes(NamedTuple):
    """Three for each floor, with the longest period first."""

    periods: Array
    participation: Array
    """[mode, (x, y, twist)]: shares of the mass, or of its inertia about its centre. Each adds up to 1."""

    @property
    def fundamental(self) -> Array:
        """[(x, y, twist)]: the period of the mode with the greatest share of each."""
        periods: Array = self.periods[np.argmax(self.participation, axis=0)]
        return periods
