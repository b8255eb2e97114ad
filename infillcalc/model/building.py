"""A building: its columns, beams and walls on a grid. Storeys count from 1, and bays from 0."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, product
from typing import Any

from ..calc.concerns import Place
from ..calc.rounding import exceeds
from .floors import Plan
from .grid import Grid
from .openings import is_solid_and_tight, near_column
from .section import Section

AXES = "xy"
WALL_KINDS = INFILL, CONCRETE, BRACE = ("infill", "concrete", "brace")
_LEVEL = 0.005
"""A sill and a head that are this near are level."""
Crossing = tuple[int, str, str]
"""A storey, and its lines in `grid.x` and `grid.y`."""
Bay = tuple[int, str, int]
"""A storey, a line and a bay."""


@dataclass(frozen=True, eq=False)
class Column:
    at: Crossing
    sections: tuple[Section, Section]
    """As bent by sway along x, and along y."""
    gravity: float = 0.0
    """Its axial load: as given, or else its share of the floors' weight."""
    is_pinned: bool = False
    """At the building's base."""

    @property
    def storey(self) -> int:
        return self.at[0]

    @property
    def lines(self) -> str:
        return f"{self.at[2]}/{self.at[1]}"

    @property
    def id(self) -> str:
        return f"{self.lines} in storey {self.storey}"

    @property
    def place(self) -> Place:
        return Place("column", self.id)

    def line(self, axis: int) -> str:
        """The grid line of its frame along that axis."""
        return self.at[1] if axis else self.at[2]


@dataclass(frozen=True, eq=False)
class Beam:
    at: Bay
    """It is in the floor above that storey."""
    section: Section
    is_pinned: bool = False
    """Wherever it meets a column."""

    @property
    def storey(self) -> int:
        return self.at[0]

    @property
    def place(self) -> Place:
        return Place("beam", f"{self.at[1]} (bay {self.at[2] + 1}) over storey {self.storey}")


@dataclass(frozen=True, eq=False)
class Wall:
    id: str
    storey: int
    line: str
    axis: int
    first: int
    last: int
    """The indices of the lines that cross it at its two columns."""
    columns: tuple[Column, Column]
    above: tuple[Beam, ...]
    below: tuple[Beam, ...]
    inputs: Mapping[str, Any]
    """Its size and masonry, and all else that its own calculation takes from the survey."""
    row: int = 0
    """Its row in the survey."""
    own: frozenset[str] = frozenset()
    """The inputs that its row gives."""
    falls_short: bool = False
    """Whether it has a gap that follows from its size."""
    measure: int = 0
    """The row of `measures` that last changed it, or else a member beside it."""
    stands_alone: bool = False
    """Whether it is strength that is added to its storey, which puts no load on the frame."""

    @property
    def place(self) -> Place:
        return Place("wall", self.id)

    @property
    def kind(self) -> str:
        """One of `WALL_KINDS`. Only an infill has masonry, gaps or openings among its inputs."""
        return str(self.inputs.get("wall_kind", INFILL))

    @property
    def members(self) -> list[Column | Beam]:
        """Those that frame it."""
        return [*self.columns, *self.above, *self.below]

    @property
    def bays(self) -> list[Bay]:
        return [(self.storey, self.line, bay) for bay in range(self.first, self.last)]

    @property
    def is_solid_and_tight(self) -> bool:
        return self.kind != BRACE and is_solid_and_tight(self.inputs)


@dataclass(frozen=True)
class Building:
    grid: Grid
    heights: Sequence[float]
    columns: Mapping[Crossing, Column]
    beams: Mapping[Bay, Beam]
    walls: Sequence[Wall] = ()
    weights: Sequence[float] = ()
    """The seismic weight of the floor above each storey."""
    plans: Sequence[Plan] = field(default=(), repr=False)
    centres: Sequence[tuple[float, float]] = ()
    """Each floor's centre of mass."""
    isolated: Sequence[Wall] = ()
    """Walls that are cut free of the frame. They are not among `walls`."""

    @cached_property
    def levels(self) -> list[float]:
        """The height of the base, which is 0, and of each floor."""
        return list(accumulate(self.heights, initial=0.0))

    @cached_property
    def numbers(self) -> dict[Column, int]:
        """Each column's index in the analyses."""
        return {column: number for number, column in enumerate(self.columns.values())}

    @property
    def is_steel(self) -> bool:
        """Whether any member is."""
        columns = (column.sections[0] for column in self.columns.values())
        return any(section.is_steel for section in (*columns, *(beam.section for beam in self.beams.values())))

    @property
    def has_pins(self) -> bool:
        """Whether any base or beam is pinned."""
        return any(each.is_pinned for kind in (self.columns, self.beams) for each in kind.values())

    def pinned_ends(self, column: Column, axis: int) -> int:
        """How many of its ends are free to turn: on a pin, or between pins and no column as large as itself."""
        count = int(column.is_pinned)
        for step in (-1, 1):
            beams = self.beams_at(column, axis, foot=step < 0)
            other = self.above(column, step)
            is_continuous = other and not exceeds(column.sections[axis].I, other.sections[axis].I)
            count += bool(beams) and all(beam.is_pinned for beam in beams) and not is_continuous
        return count

    def column(self, storey: int, line: str, index: int) -> Column | None:
        """The one where the line of that index crosses this line."""
        return self.columns.get((storey, *self.grid.joint(line, index)))

    def span(self, wall: Wall) -> float:
        """The distance between the centres of its columns."""
        lines = list(self.grid.crossing(wall.line).values())
        return lines[wall.last] - lines[wall.first]

    def diagonal_rigidity(self, wall: Wall) -> float:
        """The EA of one diagonal from joint to joint, for each unit of lateral stiffness."""
        span = self.span(wall)
        return math.hypot(span, self.heights[wall.storey - 1]) ** 3 / span**2

    def above(self, column: Column, storeys: int = 1) -> Column | None:
        """The column that stands on this one; or with `storeys` as -1, that under it."""
        return self.columns.get((column.storey + storeys, *column.at[1:]))

    def beams_at(self, column: Column, axis: int, *, foot: bool = False) -> list[Beam]:
        """Those that frame into its head, or its foot, along that axis."""
        line = column.line(axis)
        index = list(self.grid.crossing(line)).index(column.line(1 - axis))
        bays = ((column.storey - foot, line, bay) for bay in (index - 1, index))
        return [self.beams[bay] for bay in bays if bay in self.beams]

    def clear_height(self, column: Column, axis: int) -> float:
        """Its length below the deepest beam at its head."""
        beams = self.beams_at(column, axis)
        return self.heights[column.storey - 1] - max((beam.section.h for beam in beams), default=0)

    @cached_property
    def _bare(self) -> dict[tuple[Column, int, int], list[tuple[float, float]]]:
        """By column, axis and side of the wall: the heights between which the wall leaves the column bare."""
        return {
            (column, wall.axis, side): [(each.sill, each.head) for each in near_column(wall.inputs, side)]
            + [(wall.inputs["h_inf"], math.inf)] * bool(wall.inputs.get("partial_height"))
            for wall in self.walls
            if wall.kind == INFILL
            for side, column in enumerate(wall.columns)
        }

    def staggered(self, column: Column, axis: int) -> float:
        """Its free length from a sill on one side to a head on the other; infinite if there is none."""
        pairs = product(*(self._bare.get((column, axis, side), ()) for side in (0, 1)))
        lengths = [min(a[1], b[1]) - max(a[0], b[0]) for a, b in pairs]
        # Over less than its depth, the push crosses the column as a strut.
        return max(min((n for n in lengths if n > _LEVEL), default=math.inf), column.sections[axis].h)

    def joint_kind(self, column: Column, axis: int) -> str:
        """That of the joint at its head, by how many members meet there."""
        members = len(self.beams_at(column, axis)) + bool(self.above(column))
        return "interior" if members == 3 else "exterior" if members == 2 else "knee"

    @cached_property
    def _solid(self) -> set[Bay]:
        return {bay for wall in self.walls if wall.is_solid_and_tight for bay in wall.bays}

    @cached_property
    def _cast(self) -> set[tuple[Column, int]]:
        return {(column, wall.axis) for wall in self.walls if wall.kind == CONCRETE for column in wall.columns}

    def is_cast(self, column: Column, axis: int) -> bool:
        """Whether it is the end of a concrete wall that runs along that axis."""
        return (column, axis) in self._cast

    def is_cantilever(self, wall: Wall) -> bool:
        """Whether it is of concrete all the way down, so that no column takes its overturning alone."""
        built = {bay for each in self.walls if each.kind == CONCRETE for bay in each.bays}
        return wall.stands_alone or all(
            (storey, *bay[1:]) in built for storey in range(1, wall.storey + 1) for bay in wall.bays
        )

    def is_confined(self, beam: Beam) -> bool:
        """Whether there is a solid, tight wall both below it and above."""
        storey, line, bay = beam.at
        return {beam.at, (storey + 1, line, bay)} <= self._solid

    def neighbours(self, wall: Wall) -> dict[str, bool]:
        """What lies beyond a wall's members, under the names of a panel's inputs."""
        storey, line = wall.storey, wall.line
        beside = [(storey, line, wall.first - 1), (storey, line, wall.last)]
        stacked = [(at, line, bay) for at in (storey + 1, storey - 1) if at for _, _, bay in wall.bays]
        return {
            "interior_columns": all(bay in self.beams for bay in beside),
            "rigid_columns": self._solid.issuperset(beside),
            "rigid_beams": self._solid.issuperset(stacked),
        }
