"""The rows of `measures` as the drawing shows and changes them."""

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...calc.concerns import Place
from ...model.building import Building, Wall
from ...model.grid import OffTheGrid
from ...model.survey.measures import surveyed_walls
from ...sheets.whole_building.inputs import MEASURES
from ..fields import meaning
from ..parameters import Typed
from ..tables import Row, rows_of
from . import edits, spots
from .outline import walls_of
from .spots import WALL, Run, Spot

_NOTES = {"remove": "removed", "add": "new", "change": "changed", "isolate": "isolated"}
_PLACE = ("member", "storey", "line", "bay", "at", "id")


class Touch(NamedTuple):
    """One element of a row."""

    spot: Spot
    action: str
    wall: Wall | None = None


class Measures:
    def __init__(self, typed: Typed, survey: Building) -> None:
        self._survey = survey
        self._stems = {row["row"]: row.get("id") for row in rows_of(typed.get("walls"))}
        self._standing = {spots.of_wall(wall): wall for wall in survey.walls}
        self.rows = [(row, self._touches(row)) for row in rows_of(typed.get("measures"))]

    def _touches(self, row: Row) -> list[Touch]:
        """None if the row cannot be placed."""
        action, kind = (meaning(MEASURES.columns[name], row.get(name)) for name in ("measure", "member"))
        along = dict.fromkeys(("at", "bay"), row.get("bay") or row.get("at", ""))
        if action and kind not in (None, WALL):
            found = sorted(edits.covered({**row, **along}, self._survey.grid))
            return [Touch(spot, action) for spot in found if spots.member(self._survey, spot)]
        with suppress(OffTheGrid):
            is_new = action == "add"
            walls = (
                walls_of(self._survey, {**row, **along})
                if is_new
                else surveyed_walls(self._survey, self._stems, row)
            )
            return [Touch(spots.of_wall(wall), action, wall) for wall in walls if action]
        return []

    def drawn(self, built: Building | None) -> tuple[Building, dict[Place, str]]:
        """`built`, with the walls that go or are isolated too; and what is done at each place."""
        walls, notes = dict(self._standing), {}
        for spot, action, wall in (touch for _, touches in self.rows for touch in touches):
            if wall and action == "add":
                walls[spot] = wall
            element = wall or spots.member(self._survey, spot)
            assert element
            notes[element.place] = _NOTES[action]
        walls |= {spots.of_wall(wall): wall for wall in (built.walls if built else ())}
        return replace(built or self._survey, walls=[*walls.values()]), notes

    def at(self, spot: Spot) -> tuple[str, Row]:
        """What is done there, and its cells. A new wall wins over the one that it replaces."""
        found = [(t.action, row) for row, touches in self.rows for t in touches if t.spot == spot]
        action = min((action for action, _ in found), default="")
        return action, {name: text for own, row in found if own == action for name, text in row.items()}

    def _row(self, row: Row, touch: Touch) -> Row:
        """For that element alone."""
        grid, (spot, action, wall) = self._survey.grid, touch
        place: Row = (
            {"id": wall.id} if wall else Run(spot.kind, [spot.storey], spot.line, [spot.at]).cells(grid)
        )
        if wall and action == "add":
            place = {**place, **edits.place(grid, *spot[1:], wall.last)}
        return {**{name: text for name, text in row.items() if name not in _PLACE}, "measure": action, **place}

    def _apart(self, chosen: Collection[Spot]) -> list[tuple[Row, Touch | None]]:
        """The rows, with one for each element of those that touch any of these."""
        found: list[tuple[Row, Touch | None]] = []
        for row, touches in self.rows:
            if any(touch.spot in chosen for touch in touches):
                found += [(self._row(row, t), t if t.spot in chosen else None) for t in touches]
            else:
                found.append((row, None))
        return found

    def with_action(self, chosen: Collection[Spot], action: str) -> list[Row]:
        """In place of any other measure there; or with no action, none."""
        new = [
            Touch(spot, action, self._standing[spot]) for spot in chosen if action and spot in self._standing
        ]
        return [*(row for row, touch in self._apart(chosen) if not touch), *(self._row({}, t) for t in new)]

    def with_walls_added(self, chosen: Sequence[Spot]) -> list[Row]:
        """Where there is none, or the one that is there is to be removed."""
        free = [s for s in chosen if self.at(s)[0] == ("remove" if s in self._standing else "")]
        taken = {wall.id for wall in self.drawn(None)[0].walls} | {wall.id for wall in self._survey.walls}
        walls = (wall for spot in free for wall in edits.new_wall(self._survey, spot))
        named = (replace(wall, id=edits.free_name(wall, taken, "New-")) for wall in walls)
        return [
            *(row for row, _ in self.rows),
            *(self._row({}, Touch(spots.of_wall(w), "add", w)) for w in named),
        ]

    def with_cell(self, chosen: Collection[Spot], name: str, text: str) -> list[Row]:
        found = []
        for row, touch in self._apart(chosen):
            if touch and touch.action != "remove":
                row = {**row, name: text}
            if not (touch and touch.action == "change") or any(
                row[n] for n in row.keys() - {*_PLACE, "measure", "row"}
            ):
                found.append(row)
        fresh = [
            s
            for s in chosen
            if text and not self.at(s)[0] and (s in self._standing or spots.member(self._survey, s))
        ]
        return [*found, *(self._row({name: text}, Touch(s, "change", self._standing.get(s))) for s in fresh)]

    def kept_in(self, after: "Measures", move: Callable[[Spot], Sequence[Spot]]) -> list[Row]:
        """The rows for another survey, each on those of its elements that remain."""
        found = []
        for row, touches in self.rows:
            moved = [new for touch in touches for spot in move(touch.spot) for new in after._like(touch, spot)]
            if not touches or (moved and [t.spot for t in moved] == [t.spot for t in after._touches(row)]):
                found.append(row)
            else:
                found += [after._row(row, touch) for touch in moved]
        return found

    def _like(self, touch: Touch, spot: Spot) -> list[Touch]:
        if touch.wall and touch.action == "add":
            return [
                Touch(spot, "add", replace(w, id=touch.wall.id)) for w in edits.new_wall(self._survey, spot)
            ]
        is_there = spot in self._standing or spots.member(self._survey, spot)
        return [Touch(spot, touch.action, self._standing.get(spot))] if is_there else []
