"""What is analysed. Storeys and bays count from 1, and a member that is not listed is absent."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

NEAR, FAR = 1, 2
"""A member's ends: that on the lower level or grid line, and the other."""


class Floor(NamedTuple):
    """A rigid floor, `height` above the one below, with its centre of mass at `x`, `y`."""

    height: float
    mass: float
    x: float
    y: float
    inertia: float
    """About the vertical through its centre of mass, in kg m²: mass (a² + b²) / 12 for a uniform rectangle."""


class Column(NamedTuple):
    """Where `line_x`, a name in `grid_x`, crosses `line_y`. `I_along_x` resists sway along x."""

    storey: int
    line_x: str
    line_y: str
    E: float
    A: float
    I_along_x: float
    I_along_y: float
    pins: int = 0
    """`NEAR` if its foot is pinned."""

    @property
    def lines(self) -> tuple[str, ...]:
        return self.line_x, self.line_y

    def __str__(self) -> str:
        return f"column on lines {self.line_x} and {self.line_y} in storey {self.storey}"


class Beam(NamedTuple):
    """In the floor above its storey."""

    storey: int
    line: str
    bay: int
    E: float
    A: float
    I: float
    pins: int = 0
    """`NEAR`, `FAR` or their sum, for the ends that are pinned."""

    @property
    def lines(self) -> tuple[str, ...]:
        return (self.line,)

    def __str__(self) -> str:
        return f"beam on line {self.line} over bay {self.bay} of storey {self.storey}"


class Strut(NamedTuple):
    """A wall, as two diagonals from joint to joint that each have `EA` in compression and none in tension.

    `EA` may be 0. A wall that passes a grid line with no column covers `bays` bays, from `bay` on.
    """

    storey: int
    line: str
    bay: int
    EA: float
    name: str = ""
    bays: int = 1
    pulls: bool = False
    """Its diagonals take tension as they do compression, as for a concrete wall."""
    stands_alone: bool = False
    """It takes its own overturning to the ground, so it pushes the floors and lifts no joint."""

    @property
    def lines(self) -> tuple[str, ...]:
        return (self.line,)

    def __str__(self) -> str:
        return f"wall on line {self.line} in bay {self.bay} of storey {self.storey}"


@dataclass(frozen=True)
class Structure:
    """`grid_x` gives the x of each line that runs along y, by name and in rising order; `grid_y` likewise."""

    grid_x: Mapping[str, float]
    grid_y: Mapping[str, float]
    floors: Sequence[Floor]
    """From the lowest up."""
    columns: Sequence[Column]
    beams: Sequence[Beam]
    struts: Sequence[Strut] = ()

    @property
    def levels(self) -> list[float]:
        """The height of the base, which is 0, and of each floor."""
        return list(accumulate((floor.height for floor in self.floors), initial=0.0))

    def axis(self, line: str) -> int:
        """0 for a line that runs along x, and 1 along y."""
        return int(line in self.grid_x)

    def crossing(self, line: str) -> Mapping[str, float]:
        """The lines that cross this one. Bay 1 lies between the first two."""
        return self.grid_y if line in self.grid_x else self.grid_x

    def joint(self, line: str, index: int) -> tuple[str, str]:
        """The names in `grid_x` and `grid_y` of a line's crossing, counted from 0."""
        other = list(self.crossing(line))[index]
        return (line, other) if line in self.grid_x else (other, line)
