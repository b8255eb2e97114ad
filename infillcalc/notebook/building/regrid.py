"""Another grid, or other storeys, with every wall and member still where it stands."""

from collections.abc import Mapping, Sequence
from itertools import count, product
from typing import NamedTuple

from ...model.building import Building, Wall
from ...model.grid import LETTERS, Grid
from ..tables import Row
from . import edits, spots
from .outline import is_absence
from .spots import BEAM, COLUMN, Run, Spot


def _sources(old: Mapping[str, float], new: Mapping[str, float]) -> dict[str, str]:
    """The old name of each line that stays: by its position; or if it has moved, by its order or its name."""
    at = {round(position, 3): name for name, position in old.items()}
    found = {name: at[key] for name, position in new.items() if (key := round(position, 3)) in at}
    if len(old) == len(new) and (list(old) == list(new) or len(found) < len(old) - 1):
        return dict(zip(new, old, strict=True))
    return found | {name: name for name in new if name in old and name not in (*found, *found.values())}


def name_for_line(grid: Grid, lines: Mapping[str, float], position: float) -> str:
    """The next in order at the end, and otherwise such as 2a, after the line before."""
    before = [name for name, at in lines.items() if at < position] or [next(iter(lines))]
    if position > max(lines.values()):
        names = (str(n) if lines is grid.x else LETTERS[n - 1] for n in count(len(lines) + 1))
    else:
        names = (before[-1][:7] + letter.lower() for letter in LETTERS)
    taken = {name.casefold() for name in (*grid.x, *grid.y)}
    return next(name for name in names if name.casefold() not in taken)


class Regrid(NamedTuple):
    before: Building
    grid: Grid
    storeys: Sequence[int]
    """The old storey that each of the new ones is, or repeats."""

    @property
    def lines(self) -> dict[str, str]:
        """The new name of each line that stays."""
        old, new = self.before.grid, self.grid
        return {was: name for name, was in (_sources(old.x, new.x) | _sources(old.y, new.y)).items()}

    def _levels(self, storeys: Sequence[int]) -> list[int]:
        return [number for number, old in enumerate(self.storeys, 1) if old in storeys]

    def _crossings(self, line: str) -> list[int | None]:
        """The new index of each line that crossed this old one."""
        lines = self.lines
        names = list(self.grid.y if line in self.before.grid.x else self.grid.x)
        return [names.index(lines[name]) if name in lines else None for name in self.before.grid.crossing(line)]

    def places(self, wall: Wall) -> list[Row]:
        line, crossings = self.lines.get(wall.line), self._crossings(wall.line)
        first, last = crossings[wall.first], crossings[wall.last]
        if line is None or first is None or last is None:
            return []
        return [edits.place(self.grid, level, line, first, last) for level in self._levels([wall.storey])]

    def _moved(self, run: Run) -> Run:
        crossings = self._crossings(run.line)
        along = [new for at in run.along if (new := crossings[at]) is not None]
        if run.kind == BEAM:  # a bay that is divided keeps its beam
            along = [
                bay for a in along for bay in range(a, min((b for b in crossings if b and b > a), default=0))
            ]
        return Run(run.kind, self._levels(run.storeys), self.lines.get(run.line, ""), along)

    def moved(self, spot: Spot) -> list[Spot]:
        """Where it now is, without any copy. A beam may have been divided."""
        kind, storeys, line, along = self._moved(Run(spot.kind, [spot.storey], spot.line, [spot.at]))
        return sorted(Run(kind, storeys[:1], line, along).spots(self.grid)) if line else []

    def _without_columns(self) -> set[Spot]:
        """A new line has none outside the building, or in the way of a wall."""
        before, grid, lines = self.before, self.grid, self.lines
        found = set()
        for old, line in lines.items():
            crossings = self._crossings(old)
            kept = {new: at for at, new in enumerate(crossings) if new is not None}
            walled = {bay for wall in before.walls if wall.line == old for _, _, bay in wall.bays}
            for (level, storey), at in product(enumerate(self.storeys, 1), range(len(grid.crossing(line)))):
                sides = [kept[n] for n in kept if n < at][-1:] + [kept[n] for n in kept if n > at][:1]
                is_in_a_wall = len(sides) == 2 and sides[0] in walled
                if at not in kept and (is_in_a_wall or not all(before.column(storey, old, n) for n in sides)):
                    found.add(spots.of_member(grid, COLUMN, level, line, at))
        return found

    def members(self, rows: Sequence[Row]) -> list[Row]:
        kept: dict[object, Row] = {}
        for row in sorted(rows, key=lambda row: -len(edits.covered(row, self.before.grid))):
            if not (run := Run.of(row, self.before.grid)):
                kept[row["row"]] = row
            elif (moved := self._moved(run)).line and moved.storeys and moved.along:
                # A row that lay within another still wins, if they now have the same places.
                wider = kept.get(key := frozenset(moved.spots(self.grid)), {})
                row = row if is_absence(row) or is_absence(wider) else {**wider, **row}
                kept[key] = row if moved == Run.of(row, self.grid) else {**row, **moved.cells(self.grid)}
        found = sorted(kept.values(), key=lambda row: row["row"])
        gone = (spot for row in found if is_absence(row) for spot in edits.covered(row, self.grid))
        return edits.with_members_changed(
            found, self.grid, self._without_columns() - {*gone}, {"absent": "yes"}
        )
