"""What is pushed. As in a `Structure`, storeys and bays count from 1. Moments are at the members' faces."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from .. import soundness, structure
from ..errors import ModelError


class Bending(NamedTuple):
    """A column swaying along one axis over the length `clear`, with its capacities at each of `axial`."""

    depth: float
    clear: float
    yield_strain: float
    axial: Sequence[float]
    """Rising from its strength in tension, which is negative, to that in compression."""
    moment: Sequence[float]
    """Probable, in the weaker direction."""
    overstrength: Sequence[float]
    """The overstrength moment, in the stronger direction."""
    shear: Sequence[float]
    """Before it hinges, for a shear span of half `clear`."""
    rotation: Sequence[float]
    """Plastic rotation, `a`. Zero where laps or ties allow none."""
    degradation: float = 0.7
    """The share of `shear` that is left once it hinges."""


class Column(NamedTuple):
    storey: int
    line_x: str
    line_y: str
    EA: float
    gravity: float
    along: tuple[Bending, Bending]
    """For sway along x, and along y."""
    joint: tuple[float, float]
    """Along x and y: the sum of the columns' moments that breaks the joint at its head. May be infinite."""


class Beam(NamedTuple):
    """In the floor above its storey, from column to column over `bays` bays."""

    storey: int
    line: str
    bay: int
    depth: float
    clear: float
    yield_strain: float
    sagging: float
    hogging: float
    shear: float
    """What is left for the earthquake. May be infinite."""
    rotation: float
    bays: int = 1


class Wall(NamedTuple):
    """An infill, brace or concrete wall: slack over `gap`, elastic, then level. All is horizontal."""

    storey: int
    line: str
    bay: int
    stiffness: float
    strength: float
    """The least of its own, and the force that breaks a member, joint or connection."""
    limit: float = 0.0
    """Its own sway at its limit: a drift times its height."""
    or_strength: bool = True
    """The limit is reaching `strength`, if that is later."""
    gap: float = 0.0
    strut: bool = True
    """It overturns on the columns at its ends. A concrete wall does not."""
    bays: int = 1
    acts: bool = True
    """A sill wall has only its limits here, as its force is in its `Captive`."""


class Captive(NamedTuple):
    """A sill or an opening that shortens a bay's columns, each of them while it is to windward."""

    storey: int
    line: str
    bay: int
    columns: tuple[Bending | None, Bending | None]
    """Over their free lengths: that on the lower grid line, then the other."""
    strength: float = 0.0
    """A sill wall's own. Zero if the wall is also a `Wall`, which then has its strength and stiffness."""
    bays: int = 1
    gap: float = 0.0
    """The part of the storey's sway that does not bend them. A sill with a gap is given no strength."""


@dataclass(frozen=True)
class Model:
    grid_x: Mapping[str, float]
    grid_y: Mapping[str, float]
    floors: Sequence[structure.Floor]
    columns: Sequence[Column]
    beams: Sequence[Beam]
    walls: Sequence[Wall] = ()
    captives: Sequence[Captive] = ()
    shift: tuple[float, float] = (0.0, 0.0)
    """The accidental eccentricity of the mass, along x and along y."""

    @cached_property
    def layout(self) -> structure.Structure:
        """The grid and its columns alone."""
        columns = [structure.Column(*column[:3], column.EA, 1, 1, 1) for column in self.columns]
        return structure.Structure(self.grid_x, self.grid_y, self.floors, columns, ())

    @cached_property
    def _numbers(self) -> dict[tuple[int, str, str], int]:
        return {column[:3]: index for index, column in enumerate(self.columns)}

    def stacked(self, index: int, storeys: int) -> int | None:
        """The column that many storeys above this one."""
        column = self.columns[index]
        return self._numbers.get((column.storey + storeys, column.line_x, column.line_y))

    def ends(self, member: Beam | Wall | Captive) -> tuple[int, int]:
        """The columns at its ends, that on the lower grid line first."""
        low, high = (self.layout.joint(member.line, member.bay - 1 + step) for step in (0, member.bays))
        return self._numbers[member.storey, *low], self._numbers[member.storey, *high]

    def span(self, member: Beam | Wall | Captive) -> float:
        places = list(self.layout.crossing(member.line).values())
        return places[member.bay - 1 + member.bays] - places[member.bay - 1]

    def height(self, storey: int) -> float:
        return self.floors[storey - 1].height

    def cantilevered(self, axis: int) -> set[int]:
        """The storeys that a concrete wall turns at least as far as the storey below."""
        return {wall.storey for wall in self.walls if not wall.strut and self.layout.axis(wall.line) == axis}

    def check(self) -> None:
        """Raises a `ModelError` for the first fault."""
        soundness.check(self.layout)
        if not all(map(math.isfinite, self.shift)):
            raise ModelError("The accidental eccentricity must be finite.")
        members: list[Column | Beam | Wall | Captive] = [
            *self.columns,
            *self.beams,
            *self.walls,
            *self.captives,
        ]
        for member in members:
            lines = member[1:3] if isinstance(member, Column) else (member.line,)
            name = (
                f"The {type(member).__name__.lower()} on line {' and '.join(lines)} in storey {member.storey}"
            )
            if not (isinstance(member, Column) or self._is_framed(member)):
                raise ModelError(f"{name} needs a column at each end.")
            if not _is_sound(member):
                raise ModelError(f"{name} has an impossible size or capacity.")

    def _is_framed(self, member: Beam | Wall | Captive) -> bool:
        try:
            return min(member.bay, member.bays, len(self.ends(member))) > 0
        except LookupError:
            return False


def _are(*, positive: Sequence[float] = (), or_zero: Sequence[float] = ()) -> bool:
    return all(0 < x < math.inf for x in positive) and all(0 <= x < math.inf for x in or_zero)


def _is_sound(part: Column | Beam | Wall | Captive | Bending) -> bool:
    match part:
        case Column():
            return (
                math.isfinite(part.gravity)
                and all(M > 0 for M in part.joint)
                and all(map(_is_sound, part.along))
            )
        case Beam():
            return (
                _are(positive=part[3:6], or_zero=[part.sagging, part.hogging, part.rotation]) and part.shear > 0
            )
        case Wall():
            return _are(positive=[part.stiffness, part.strength], or_zero=[part.limit, part.gap])
        case Captive():
            return _are(or_zero=[part.strength, part.gap]) and all(
                _is_sound(each) for each in part.columns if each
            )
    tables, rises = part[4:8], [b - a for a, b in pairwise(part.axial)]
    return all(len(table) == len(part.axial) > 1 for table in tables) and _are(
        positive=[*part[:3], part.degradation, *rises], or_zero=[x for table in tables for x in table]
    )
