"""What a click or an entry in the drawing does to the rows of `walls` and `members`. None renames a wall."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import count

from ...model.building import Building, Wall
from ...model.grid import Grid
from ..tables import Row
from . import spots
from .outline import is_absence, walls_of
from .spots import Run, Spot

_PLACE = {"row", "member", "storey", "line", "at"}


def place(grid: Grid, storey: int, line: str, first: int, last: int) -> Row:
    names = list(grid.crossing(line))
    return {"storey": str(storey), "line": line, "bay": f"{names[first]}-{names[last]}"}


def _name_of_place(wall: Wall) -> str:
    return f"S{wall.storey}-{wall.line}-{wall.first + 1}"


def own_row(row: Row, grid: Grid, wall: Wall, name: str) -> Row:
    """For one wall of a row, under that name."""
    cells = place(grid, wall.storey, wall.line, wall.first, wall.last)
    return {**row, **cells, "id": name if "id" in row or name != _name_of_place(wall) else ""}


def free_name(wall: Wall, taken: set[str], prefix: str = "") -> str:
    """For a new wall. Another may have kept the name of this place."""
    names = (prefix + _name_of_place(wall) + f" ({n})" * (n > 1) for n in count(1))
    taken.add(name := next(name for name in names if name not in taken))
    return name


def new_wall(frame: Building, spot: Spot) -> list[Wall]:
    """The one that would stand there, or none if it would have no frame."""
    last = spots.reach(frame, spot)
    return walls_of(frame, place(frame.grid, *spot[1:], last)) if last else []


def with_walls_added(rows: Sequence[Row], building: Building, empty: Iterable[Spot]) -> list[Row]:
    walls, taken = (w for spot in empty for w in new_wall(building, spot)), {w.id for w in building.walls}
    return [*rows, *(own_row({}, building.grid, wall, free_name(wall, taken)) for wall in walls)]


def with_walls_changed(
    rows: Sequence[Row], building: Building, chosen: Collection[Spot], cells: Row | None
) -> list[Row]:
    """None removes them. If only some of a row's walls are chosen, each of its walls gets a row of its own."""
    found = []
    for row in rows:
        parts = [(w, spots.of_wall(w) in chosen) for w in building.walls if w.row == row["row"]]
        if len(states := {is_chosen for _, is_chosen in parts}) > 1:
            pieces = [(own_row(row, building.grid, wall, wall.id), is_chosen) for wall, is_chosen in parts]
        else:
            pieces = [(row, True in states)]
        found += [
            {**r, **cells} if is_chosen and cells else r for r, is_chosen in pieces if cells or not is_chosen
        ]
    return found


def with_walls_kept(
    rows: Sequence[Row], before: Building, after: Building, places: Callable[[Wall], Sequence[Row]]
) -> tuple[list[Row], list[Wall]]:
    """The rows for another frame, and the walls that it has no place for.

    `places` gives where a wall is to stand, and then where any copies of it are.
    """
    taken = {wall.id for wall in before.walls}
    found: list[Row] = []
    lost: list[Wall] = []
    for row in rows:
        old = [wall for wall in before.walls if wall.row == row["row"]]
        moved = {wall: [new for at in places(wall) for new in walls_of(after, at)] for wall in old}
        lost += [wall for wall in old if not moved[wall]]
        kept = {wall.id: new[0] for wall, new in moved.items() if new}
        if (
            not old
            or {n: w.bays for n, w in kept.items()} == {w.id: w.bays for w in walls_of(after, row)} != {}
        ):
            found.append(row)
        else:
            found += [own_row(row, after.grid, wall, name) for name, wall in kept.items()]
        found += [own_row(row, after.grid, w, free_name(w, taken)) for new in moved.values() for w in new[1:]]
    return found, lost


def covered(row: Row, grid: Grid) -> set[Spot]:
    run = Run.of(row, grid)
    return run.spots(grid) if run else set()


def with_members_changed(rows: Sequence[Row], grid: Grid, chosen: Collection[Spot], cells: Row) -> list[Row]:
    """A member that shares a row with others gets one of its own, which lies within theirs and so wins."""
    places = [covered(row, grid) for row in rows]
    counts, left, found = Counter(spot for each in places for spot in each), set(chosen), []
    for row, own in zip(rows, places, strict=True):
        if own and own.issubset(chosen) and (len(own) == 1 or all(counts[spot] == 1 for spot in own)):
            left -= own
            row = {name: text for name, text in row.items() if name in _PLACE or not is_absence(cells)}
            row = {**row, **cells}
            if not any(text for name, text in row.items() if name not in (*_PLACE, "unused")):
                continue
        found.append(row)
    shared = [run for spot in sorted(left) if counts[spot] for run in spots.runs([spot])]
    new = [*shared, *spots.runs(spot for spot in left if not counts[spot])] if any(cells.values()) else []
    return [*found, *({**run.cells(grid), **cells} for run in new)]


def with_members_restored(rows: Sequence[Row], grid: Grid, chosen: Collection[Spot]) -> list[Row]:
    found: list[Row] = []
    for row in rows:
        if is_absence(row) and not (own := covered(row, grid)).isdisjoint(chosen):
            found += [{**row, **run.cells(grid)} for run in spots.runs(own.difference(chosen))]
        else:
            found.append(row)
    return found
