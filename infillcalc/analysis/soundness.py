"""Faults are found from the layout, as a singular matrix could not say where they are.

With rigid joints and fixed bases, a structure that passes here stands with no strut. So each load case has one
answer, whichever struts go slack. With pins it may not, and `check_standing` finds that from its stiffness.
"""

import math
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from .errors import Mechanism, ModelError
from .plane import Array
from .structure import FAR, NEAR, Beam, Column, Structure, Strut

_Places = set[tuple[int, str, str]]
_FREE = 1e-11
"""A share of the greatest stiffness that is only rounding."""


def check(structure: Structure) -> None:
    """Raises a `ModelError` for the first fault."""
    _check_grid(structure)
    _check_members(structure)
    columns = {(column.storey, column.line_x, column.line_y) for column in structure.columns}
    _check_columns(structure, columns)
    _check_beams(structure, columns)
    for strut in structure.struts:
        ends = (structure.joint(strut.line, strut.bay - 1 + step) for step in (0, strut.bays))
        if strut.EA and any((strut.storey, *end) not in columns for end in ends):
            raise ModelError(f"The {strut} needs a column at each end to act as a strut.")


def check_standing(structure: Structure, matrix: Array, size: float) -> None:
    """Raises `Mechanism` if the floors can move with no force. `matrix` is against their x, y and twist."""
    scale = np.tile([1, 1, 1 / size], len(structure.floors))
    matrix = matrix * np.outer(scale, scale)
    bending = (c.E * c.I_along_x / structure.floors[c.storey - 1].height ** 3 for c in structure.columns)
    least = _FREE * max(matrix.max(), *bending)
    for part, motion in (
        (slice(0, None, 3), "sway along x"),
        (slice(1, None, 3), "sway along y"),
        (slice(None), "twist"),
    ):
        stiffnesses, shapes = np.linalg.eigh(matrix[part, part])
        if stiffnesses[0] < least:
            drifts = np.diff(shapes[:, 0].reshape(len(structure.floors), -1), axis=0, prepend=0.0)
            storey = 1 + int(np.argmax(abs(drifts).max(axis=1) > 1e-4))
            raise Mechanism(
                f"Storey {storey} is a mechanism: its pins and walls leave it free to {motion}. Add a wall, or "
                "fix the bases or the beams' ends."
            )


def _positive(numbers: Iterable[float]) -> bool:
    return all(0 < number < math.inf for number in numbers)


def _check_grid(structure: Structure) -> None:
    if not (structure.grid_x and structure.grid_y and structure.floors):
        raise ModelError("A structure needs a floor, and a grid line each way.")
    for name in structure.grid_x:
        if name in structure.grid_y:
            raise ModelError(f"Two grid lines are named {name}.")
    for grid in (structure.grid_x, structure.grid_y):
        for (_, before), (name, position) in pairwise([("", -math.inf), *grid.items()]):
            if not before < position < math.inf:
                raise ModelError(f"Line {name} must lie beyond the line before it.")
    for storey, floor in enumerate(structure.floors, 1):
        if not (_positive([floor.height, floor.mass, floor.inertia]) and math.isfinite(floor.x + floor.y)):
            raise ModelError(f"Storey {storey} needs a height, a mass, its centre and its inertia.")


def _check_members(structure: Structure) -> None:
    taken: set[tuple[object, ...]] = set()
    members: list[Column | Beam | Strut] = [*structure.columns, *structure.beams, *structure.struts]
    for member in members:
        spots: Iterable[object]
        if isinstance(member, Column):
            on_grid = member.line_x in structure.grid_x and member.line_y in structure.grid_y
            spots, sizes = [None], [member.E, member.A, member.I_along_x, member.I_along_y]
        else:
            end = member.bay + (member.bays if isinstance(member, Strut) else 1)
            known = member.line in structure.grid_x or member.line in structure.grid_y
            on_grid = known and 1 <= member.bay < end <= len(structure.crossing(member.line))
            name = member.name if isinstance(member, Strut) else ""  # a brace may stand beside a wall
            spots = [(bay, name) for bay in range(member.bay, end)]
            sizes = [member.E, member.A, member.I] if isinstance(member, Beam) else [member.EA or 1]
        if not (on_grid and 1 <= member.storey <= len(structure.floors)):
            raise ModelError(f"The {member} is off the grid.")
        if not _positive(sizes):
            raise ModelError(f"The {member} needs a stiffness that is positive and finite.")
        places = {(type(member), member.storey, member.lines, spot) for spot in spots}
        if places & taken:
            raise ModelError(f"The {member} is in the same place as another.")
        taken |= places


def _check_columns(structure: Structure, columns: _Places) -> None:
    counts = Counter(column.storey for column in structure.columns)
    for storey in range(1, len(structure.floors) + 1):
        if not counts[storey]:
            raise ModelError(f"Storey {storey} has no column to carry the floor above it.")
    for column in structure.columns:
        if column.storey > 1 and (column.storey - 1, column.line_x, column.line_y) not in columns:
            raise ModelError(f"The {column} has no column under it.")
    for column in structure.columns:
        if counts[column.storey] == 1:
            raise Mechanism(f"The {column} is the only one there, so the floor above is free to twist.")


def _check_beams(structure: Structure, columns: _Places) -> None:
    runs: list[list[Beam]] = []
    for beam in sorted(structure.beams):
        if runs and runs[-1][-1][:3] == (beam.storey, beam.line, beam.bay - 1):
            runs[-1].append(beam)
        else:
            runs.append([beam])
    for run in runs:
        first = run[0]
        joints = (structure.joint(first.line, index) for index in range(first.bay - 1, run[-1].bay + 1))
        held = [index for index, joint in enumerate(joints) if (first.storey, *joint) in columns]
        if not held:
            raise Mechanism(f"The {first} reaches no column on its own line.")
        for overhang, end in ((run[: held[0]], FAR), (run[held[-1] :], NEAR)):
            for beam in (beam for beam in overhang if beam.pins & end):
                raise Mechanism(f"The {beam} is pinned to a column, and has none at its other end.")
