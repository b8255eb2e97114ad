"""The schedule of columns and beams that differ from the typical ones, or are absent."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...schedules.rows import Problem
from ...schedules.table_input import Entry
from ..grid import Grid, OffTheGrid
from . import names

Described = Mapping[str, Any]
"""Its inputs, by name."""
_Spot = tuple[str, str | int]
_PARTS = {
    "column": (names.COLUMN_SECTION, names.COLUMN_CAPACITIES),
    "beam": (names.BEAM_SECTION, names.BEAM_CAPACITIES),
}


class _Change(NamedTuple):
    row: int
    places: int
    """A bit for each storey of each spot, as hundreds of rows may overlap."""
    own: Described
    """Empty for members that are absent."""


def _change(grid: Grid, row: Entry, numbers: dict[_Spot, int]) -> _Change:
    """`numbers` gains one for each spot in plan that is new."""
    given, is_column = row.given, row.given["member"] == "column"
    own = {name: each for name, each in given.items() if name in (*names.COLUMN_NAMES, *names.BEAM_NAMES)}
    if shared := [name for name in given if name in names.OF_A_STOREY]:
        raise OffTheGrid(
            f"{listed(shared)} cannot be given for one member: give the building's, and this member's own "
            "capacities."
        )
    if strangers := [name for name in own if (name in names.COLUMN_NAMES) != is_column]:
        raise OffTheGrid(f"{listed(strangers)} cannot be given for a {given['member']}.")
    if bool(own) == bool(given.get("absent")):
        raise OffTheGrid("give either absent = yes, or what differs from the typical member.")
    line = grid.line(given["line"])
    spots: Sequence[_Spot]
    if is_column:
        spots = [grid.joint(line, index) for index in grid.crossings_in(given["at"], line)]
    else:
        spots = [(line, bay) for bay in grid.bays_in(given["at"], line)]
    storeys = sum(1 << storey - 1 for storey in grid.storeys_in(given["storey"]))
    if "bases" in own and not storeys & 1:
        raise OffTheGrid("bases is for a column of storey 1: above that, a column is continuous.")
    places = sum(storeys << numbers.setdefault(spot, len(numbers)) * grid.storeys for spot in spots)
    return _Change(row.number, places, own)


def changed(member: Described, own: Described, kind: str) -> Described:
    """Its inputs with its `own`. A new section loses the old capacities, properties and bars along y."""
    section, capacities = _PARTS[kind]
    differs = [name for name in section if name in own and own[name] != member.get(name)]
    stale = [*capacities, *names.PROPERTIES, *(f"{name}_y" for name in differs)] if differs else []
    if own.keys() & names.BARS:
        stale += (*names.PLATES, "col_web")
    elif own.keys() & (*names.PLATES, *names.PROPERTIES):
        stale += (*names.BARS, "lap_splice")
    return {name: given for name, given in member.items() if name not in stale} | dict(own)


def _clash(change: _Change, other: _Change) -> list[str]:
    if other.places == change.places and bool(other.own) != bool(change.own):
        return ["absent"]
    return [name for name, each in change.own.items() if other.own.get(name, each) != each]


def _settled(changes: Sequence[_Change], kind: str, problems: list[Problem]) -> Iterator[_Change]:
    """The widest first, each without the places that a row which overlaps it leaves empty."""
    ordered = sorted(changes, key=lambda change: -change.places.bit_count())
    for at, change in enumerate(ordered):
        own = change.places
        rivals = [o for o in ordered[:at] if (both := own & o.places) and (both != own or both == o.places)]
        if other := next((other for other in rivals if _clash(change, other)), None):
            cause = f"row {other.row} gives this {kind} another {listed(_clash(change, other))}."
            problems.append(Problem(change.row, "", cause))
        yield change._replace(places=own & ~reduce(or_, (o.places for o in rivals if not o.own), 0))


def differing(calc: Calc, grid: Grid, kind: str, usual: Sequence[Described]) -> dict[Any, Described | None]:
    """By place; None is absent. A row that lies within another wins, whichever comes first."""
    if not (table := calc.get("members")):
        return {}
    changes, problems, spots = [], [], dict[_Spot, int]()
    for row in (row for row in table.rows if row.given["member"] == kind):
        try:
            changes.append(_change(grid, row, spots))
        except OffTheGrid as problem:
            problems.append(Problem(row.number, "", str(problem)))
    # Members that are alike are changed together, so the work grows with their kinds and not their number.
    alike: dict[tuple[int, frozenset[tuple[str, Any]] | None], int] = {
        (index, None): sum(1 << at * grid.storeys + index for at in spots.values())
        for index in range(grid.storeys)
    }
    touched = 0
    for change in _settled(changes, kind, problems):
        touched |= change.places
        moved = [(key, both) for key, places in alike.items() if (both := places & change.places)]
        for key, both in moved:
            alike[key] ^= both
        for (index, before), both in moved:
            after = change.own and changed(dict(before or usual[index]), change.own, kind)
            key = index, frozenset(after.items()) or None
            alike[key] = alike.get(key, 0) | both
        alike = {key: places for key, places in alike.items() if places}
    table.refuse(problems)
    members: dict[Any, Described | None] = {}
    for (index, items), places in alike.items():
        member, given = dict(sorted(items)) if items else None, places & touched
        members |= {
            (index + 1, *s): member for s, at in spots.items() if given >> at * grid.storeys + index & 1
        }
    return members
