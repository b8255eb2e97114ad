"""A building's floors: where they lie, and how their weight reaches the columns."""

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from .grid import Grid

Point = tuple[str, str]
"""Its lines in `grid.x` and `grid.y`."""
Span = tuple[str, int]
"""A line and a bay."""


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


def plan_of(grid: Grid, columns: Collection[Point], beams: Collection[Span]) -> Plan:
    """There is floor where beams enclose it; or failing any, all between the storey's columns."""
    x, y = grid.x, grid.y
    spaces = {
        (i, j): sides
        for (i, j), sides in zip(
            product(range(len(x) - 1), range(len(y) - 1)), product(pairwise(x), pairwise(y)), strict=True
        )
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
        if (line, bay) not in beams and not all(grid.joint(line, end) in columns for end in (bay, bay + 1))
    ]
    outside = _reached(None, openings)
    inside = [sides for space, sides in spaces.items() if space not in outside]
    cells = [Cell(x[left], x[right], y[near], y[far]) for (left, right), (near, far) in inside]
    xs, ys = zip(*((x[a], y[b]) for a, b in columns), strict=True)
    return _plan(cells or [Cell(min(xs), max(max(xs), min(xs) + 1), min(ys), max(max(ys), min(ys) + 1))])


def is_one_piece(grid: Grid, beams: Iterable[Span]) -> bool:
    """Whether a floor's beams all meet."""
    links = [(grid.joint(line, bay), grid.joint(line, bay + 1)) for line, bay in beams]
    return not links or _reached(links[0][0], links) >= {end for end, _ in links}


def tributary_shares(grid: Grid, plan: Plan, columns: Iterable[Point]) -> dict[Point, float]:
    """Each column's share of a floor. Each quarter of a cell rests on the nearest, or on those as near."""
    at = {(grid.x[a], grid.y[b]): (a, b) for a, b in columns}
    areas = dict.fromkeys(at.values(), 0.0)
    for cell in plan.cells:
        for corner in product(cell[:2], cell[2:]):
            far = {} if corner in at else {point: round(math.dist(point, corner), 6) for point in at}
            least = min(far.values(), default=0)
            nearest = [point for point, distance in far.items() if distance == least] or [corner]
            for point in nearest:
                areas[at[point]] += cell.area / 4 / len(nearest)
    whole = math.fsum(areas.values())
    return {point: area / whole for point, area in areas.items()}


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
