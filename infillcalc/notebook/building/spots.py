"""What can be selected in a drawing, and how a table's rows name it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from ...calc.errors import InputError
from ...model.building import Beam, Building, Column, Wall
from ...model.grid import Grid, OffTheGrid
from ...sheets.whole_building.inputs import MEMBERS
from ..tables import Row

WALL, BEAM, COLUMN, STOREY, LINE = "wall", "beam", "column", "storey", "line"


class Spot(NamedTuple):
    """A place for a wall, a beam or a column, whether or not one is there; or a storey, or a grid line."""

    kind: str
    storey: int = 0
    line: str = ""
    """A column's is that in `grid.y`."""
    at: int = 0
    """From 0: a bay, a wall's first bay, or the line that crosses at a column."""

    def __str__(self) -> str:
        return " ".join(map(str, self))

    def title(self, grid: Grid) -> str:
        bay = f"storey {self.storey}, line {self.line}, bay {self.at + 1}"
        if self.kind == COLUMN:
            return f"Column {self.line}/{list(grid.x)[self.at]} in storey {self.storey}"
        titles = {WALL: f"S{bay[1:]}", BEAM: f"Beam over {bay}", STOREY: f"Storey {self.storey}"}
        return titles.get(self.kind, f"Line {self.line}")


def read(addresses: str) -> list[Spot]:
    """Those that `str` wrote, with semicolons between."""
    parts = (address.split(" ") for address in addresses.split(";") if address)
    return [Spot(kind, int(storey), line, int(at)) for kind, storey, line, at in parts]


def of_wall(wall: Wall) -> Spot:
    return Spot(WALL, wall.storey, wall.line, wall.first)


def of_member(grid: Grid, kind: str, storey: int, line: str, at: int) -> Spot:
    if kind == COLUMN and line in grid.x:
        line, at = list(grid.y)[at], list(grid.x).index(line)
    return Spot(kind, storey, line, at)


def member(building: Building, spot: Spot) -> Column | Beam | None:
    if spot.kind == COLUMN:
        return building.column(*spot[1:])
    return building.beams.get(spot[1:]) if spot.kind == BEAM else None


def everywhere(building: Building, kind: str) -> Iterator[Spot]:
    """Every crossing; every bay that lies between columns; or every bay that has the frame for a wall."""
    grid = building.grid
    for storey, line in product(range(1, grid.storeys + 1), [*grid.y, *grid.x] if kind != COLUMN else grid.y):
        crossings = range(len(grid.crossing(line)))
        standing = [at for at in crossings if building.column(storey, line, at)] or [0]
        if kind == WALL:
            found: Iterable[int] = (at for at in standing if reach(building, Spot(WALL, storey, line, at)))
        else:
            found = crossings if kind == COLUMN else range(standing[0], standing[-1])
        yield from (Spot(kind, storey, line, at) for at in found)


def reach(building: Building, spot: Spot) -> int:
    """The crossing at which a wall there would end; or 0 if it would lack a column or a beam."""
    _, storey, line, at = spot
    while all((level, line, at) in building.beams for level in (storey, storey - 1) if level):
        if building.column(storey, line, at := at + 1):
            return at
    return 0


class Run(NamedTuple):
    """The places of a row of `members`."""

    kind: str
    storeys: Sequence[int]
    line: str
    along: Sequence[int]

    @classmethod
    def of(cls, row: Row, grid: Grid) -> "Run | None":
        """None if the row cannot be placed."""
        try:
            kind, line = MEMBERS.columns["member"].parse(row["member"]), grid.line(row["line"])
            along = (grid.bays_in if kind == BEAM else grid.crossings_in)(row["at"], line)
            return cls(kind, grid.storeys_in(row["storey"]), line, along)
        except (OffTheGrid, InputError, KeyError):
            return None

    def spots(self, grid: Grid) -> set[Spot]:
        return {of_member(grid, self.kind, s, self.line, at) for s, at in product(self.storeys, self.along)}

    def cells(self, grid: Grid) -> Row:
        names = list(grid.crossing(self.line))
        along = (names[at] if self.kind == COLUMN else str(at + 1) for at in self.along)
        storeys = "all" if len(self.storeys) == grid.storeys > 1 else ", ".join(map(str, self.storeys))
        return {"member": self.kind, "storey": storeys, "line": self.line, "at": ", ".join(along)}


def runs(spots: Iterable[Spot]) -> list[Run]:
    """Few that cover these members, and no others."""
    floors: dict[tuple[str, int, str], list[int]] = {}
    for kind, storey, line, at in sorted(spots):
        floors.setdefault((kind, storey, line), []).append(at)
    alike: dict[tuple[str, str, tuple[int, ...]], list[int]] = {}
    for (kind, storey, line), along in floors.items():
        alike.setdefault((kind, line, tuple(along)), []).append(storey)
    return [Run(kind, storeys, line, along) for (kind, line, along), storeys in alike.items()]
