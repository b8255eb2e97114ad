"""The frame on its grid: which columns and beams there are, and the floors that they carry."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise, product
from typing import Any, NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import Distance
from ...model.like_frames import MOST_STOREYS, per_storey, refuse, value
from . import inputs
from .members import Member, differing
from .places import Grid, read_grid

MOST_COLUMNS = 6000
ColumnPlace = tuple[int, str, str]
"""The storey from 1, and its lines in `grid_x` and `grid_y`."""
BeamPlace = tuple[int, str, int]
"""The storey below it, its line, and its bay from 0."""


class Cell(NamedTuple):
    """A piece of floor between four grid lines."""

    left: float
    right: float
    near: float
    far: float

    @property
    def area(self) -> float:
        return (self.right - self.left) * (self.far - self.near)

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.near + self.far) / 2


class Plan(NamedTuple):
    """A floor."""

    cells: Sequence[Cell]
    centre: tuple[float, float]
    size: tuple[float, float]
    gyration: float
    """The square of its radius."""


@dataclass(frozen=True)
class Layout:
    grid: Grid
    heights: Sequence[float]
    weights: Sequence[float]
    columns: Mapping[ColumnPlace, Member]
    beams: Mapping[BeamPlace, Member]

    @cached_property
    def levels(self) -> list[float]:
        """The base, and each floor."""
        return list(accumulate(self.heights, initial=0.0))

    def column(self, storey: int, line: str, index: int) -> ColumnPlace | None:
        place = (storey, *self.grid.joint(line, index))
        return place if place in self.columns else None

    @cached_property
    def plans(self) -> list[Plan]:
        return [_plan(list(self._cells(storey))) for storey in range(1, self.grid.storeys + 1)]

    def _cells(self, storey: int) -> Iterator[Cell]:
        """There is floor where beams enclose it; or failing any, all between the storey's columns."""
        x, y = self.grid.x, self.grid.y
        spaces = {
            (i, j): (across, up)
            for (i, across), (j, up) in product(enumerate(pairwise(x)), enumerate(pairwise(y)))
        }
        openings = [
            ((i, j), beyond if beyond in spaces else None)
            for (i, j), ((left, right), (near, far)) in spaces.items()
            for line, bay, beyond in (
                (near, i, (i, j - 1)),
                (far, i, (i, j + 1)),
                (left, j, (i - 1, j)),
                (right, j, (i + 1, j)),
            )
            if not self._is_edged(storey, line, bay)
        ]
        outside = _reached(None, openings)
        inside = [sides for space, sides in spaces.items() if space not in outside]
        yield from (Cell(x[left], x[right], y[near], y[far]) for (left, right), (near, far) in inside)
        if not inside:
            xs, ys = zip(*((x[a], y[b]) for at, a, b in self.columns if at == storey), strict=True)
            yield Cell(min(xs), max(max(xs), min(xs) + 1), min(ys), max(max(ys), min(ys) + 1))

    def is_one_piece(self, storey: int) -> bool:
        """Whether the beams over that storey all meet."""
        joint = self.grid.joint
        links = [(joint(line, bay), joint(line, bay + 1)) for at, line, bay in self.beams if at == storey]
        return not links or _reached(links[0][0], links) >= {end for end, _ in links}

    def _is_edged(self, storey: int, line: str, bay: int) -> bool:
        ends = (self.column(storey, line, index) for index in (bay, bay + 1))
        return (storey, line, bay) in self.beams or all(ends)

    @cached_property
    def gravity(self) -> dict[ColumnPlace, float]:
        """Each quarter of a cell rests on the nearest column."""
        loads: dict[ColumnPlace, float] = {}
        for storey in range(self.grid.storeys, 0, -1):
            at = {(self.grid.x[a], self.grid.y[b]): (s, a, b) for s, a, b in self.columns if s == storey}
            areas: dict[ColumnPlace, float] = defaultdict(float)
            for cell in self.plans[storey - 1].cells:
                for corner in product(cell[:2], cell[2:]):
                    nearest = corner if corner in at else min(at, key=lambda point: math.dist(point, corner))
                    areas[at[nearest]] += cell.area / 4
            whole = math.fsum(areas.values())
            for place in at.values():
                above = loads.get((storey + 1, *place[1:]), 0)
                loads[place] = above + self.weights[storey - 1] * areas[place] / whole
        return loads


def _reached(start: Hashable, links: Iterable[tuple[Hashable, Hashable]]) -> set[Hashable]:
    beside = defaultdict(list)
    for one, other in links:
        beside[one].append(other)
        beside[other].append(one)
    found, waiting = {start}, [start]
    while waiting:
        waiting += (new := set(beside[waiting.pop()]) - found)
        found |= new
    return found


def _plan(cells: Sequence[Cell]) -> Plan:
    area = math.fsum(cell.area for cell in cells)
    x, y = (math.fsum(cell.area * cell.centre[axis] for cell in cells) / area for axis in (0, 1))
    own = (
        ((c.right - c.left) ** 2 + (c.far - c.near) ** 2) / 12 + math.dist(c.centre, (x, y)) ** 2 for c in cells
    )
    gyration = math.fsum(cell.area * square for cell, square in zip(cells, own, strict=True)) / area
    left, right, near, far = zip(*cells, strict=True)
    return Plan(cells, (x, y), (max(right) - min(left), max(far) - min(near)), gyration)


def typical(calc: Calc, names: Sequence[str]) -> list[dict[str, Any]]:
    """What is given of these inputs, for each storey. They count as used once a wall's sheet has used them."""
    count, given = len(calc["storey_heights"]), {}
    for name in filter(calc.given.__contains__, names):
        entries = calc.given.get(name)
        entries = entries if isinstance(entries, list) else [entries]
        given[name] = (
            entries * count
            if len(entries) == 1
            else entries
            if len(entries) == count
            else per_storey(calc, name)
        )
    return [{name: entries[index] for name, entries in given.items()} for index in range(count)]


def read_layout(calc: Calc) -> Layout:
    """A line has beams from its first column to its last, unless `members` says otherwise."""
    grid, heights = read_grid(calc), calc["storey_heights"]
    storeys = range(1, grid.storeys + 1)
    if grid.storeys > MOST_STOREYS or grid.storeys * len(grid.x) * len(grid.y) > MOST_COLUMNS:
        refuse(
            "storey_heights",
            f"The building is too large: give up to {MOST_STOREYS} storeys, and up to {MOST_COLUMNS} crossings "
            "of grid lines in them all.",
        )
    for name in ("b_col", "d_col", "b_beam", "d_beam"):
        per_storey(calc, name)
    usual = {"column": typical(calc, inputs.COLUMN_NAMES), "beam": typical(calc, inputs.BEAM_NAMES)}
    special = {kind: differing(calc, grid, kind, each) for kind, each in usual.items()}
    columns = {place: usual["column"][place[0] - 1] for place in product(storeys, grid.x, grid.y)} | special[
        "column"
    ]
    beams: dict[BeamPlace, Member | None] = {}
    for storey, line in product(storeys, [*grid.y, *grid.x]):
        standing = [i for i in range(len(grid.crossing(line))) if columns[storey, *grid.joint(line, i)]]
        for bay in range(standing[0], standing[-1]) if standing else ():
            beams[storey, line, bay] = special["beam"].get((storey, line, bay), usual["beam"][storey - 1])
    if empty := [
        storey for storey in storeys if not any(columns[storey, a, b] for a, b in product(grid.x, grid.y))
    ]:
        refuse("members", f"members leaves storey {empty[0]} with no column to carry the floor above it.")
    return Layout(
        grid,
        heights,
        per_storey(calc, "storey_weights", shared=False),
        {place: member for place, member in columns.items() if member},
        {place: member for place, member in beams.items() if member},
    )


def centres_of_mass(calc: Calc, layout: Layout) -> list[tuple[float, float]]:
    centres = []
    for axis, (name, lines) in enumerate((("mass_x", layout.grid.x), ("mass_y", layout.grid.y))):
        given = per_storey(calc, name)
        if given and not min(lines.values()) <= min(given) <= max(given) <= max(lines.values()):
            calc.refuse(name, "is outside the grid")
        calc[name] = given or [value(plan.centre[axis], Distance) for plan in layout.plans]
        centres.append(calc[name])
    return list(zip(*centres, strict=True))
