"""The editor of a whole building, in which walls, columns, beams and grid lines are clicked and changed."""

from collections.abc import Callable, Sequence
from typing import Any

from ...calc.concerns import worded
from ...calc.errors import UserError
from ...calc.inputs import Input
from ...calc.sheet import Report
from ...model.building import Building, Wall
from ...sheets.whole_building.inputs import MEASURES, MEMBERS, WALLS
from ...sheets.whole_building.outcome import WorkedBuilding
from .. import entries, working
from ..parameters import Typed
from ..session import Session
from ..tables import Edits, Row, rows_of
from ..tags import Html, button, tag
from ..view import Event
from . import boxes, edits, regrid, results, spots
from .editor import Editor, switch
from .measures import Measures
from .outline import GRID, grid_of, outline
from .scene import Scene, scene_of
from .spots import BEAM, COLUMN, LINE, WALL, Spot

_STATES = {"": "As it stands", "after": "With measures"}


class SurveyEditor(Editor):
    def __init__(self, session: Session, edits: Edits) -> None:
        super().__init__(session, edits)
        self._grid: Typed = {}
        """The last that could be drawn, which is the one that the rows refer to."""
        self._shows_working = False
        self._is_after = bool(self._rows("measures"))
        """Whether the building is shown with its measures, so that an edit is a measure."""

    def _rows(self, name: str) -> list[Row]:
        return rows_of(self._session.typed.get(name))

    def _table(self, name: str, rows: Sequence[Row]) -> Typed:
        return self._edits.rewritten(self._session.typed, name, rows)

    def _scene(self) -> Scene | None:
        typed = self._session.typed
        if not (building := outline(typed)):
            return None
        self._grid = {name: typed[name] for name in GRID}
        self._measures, self._is_after = Measures(typed, building), self._is_after and self._takes_measures
        if not self._is_after:
            return scene_of(building, self._shown, {})
        built = WorkedBuilding.of(self._shown.working).model.building if self._shown else None
        building, notes = self._measures.drawn(built)
        return scene_of(building, self._shown, notes)

    @property
    def _takes_measures(self) -> bool:
        code = self._session.value("code")
        return bool(code) and MEASURES.applies_to(code)

    @property
    def _shown(self) -> Report | None:
        report = self._session.report
        return report if self._is_after or not report else report.before or report

    def _report(self, wall: Wall) -> Report | None:
        return next((p for p in self._shown.parts if p.typed["id"] == wall.id), None) if self._shown else None

    # Changes

    def following(self, changes: Typed, order: Sequence[int] = ()) -> Typed:
        typed, _ = self._session.typed, self.scene
        before = changes.keys() & GRID and outline(typed | self._grid)
        if not (before and (after := outline(typed | changes))):
            return {}
        order = order or [min(n, before.grid.storeys) for n in range(1, after.grid.storeys + 1)]
        moved = regrid.Regrid(before, after.grid, order)
        self._edits.renew()
        changes = self._reframed(before, changes, moved.members(self._rows("members")), moved.places)
        return self._with_measures_kept(before, changes, moved.moved)

    def _with_measures_kept(
        self, before: Building, changes: Typed, move: Callable[[Spot], Sequence[Spot]]
    ) -> Typed:
        typed = self._session.typed
        if not (self._rows("measures") and (after := outline(typed | changes))):
            return changes
        return changes | self._table(
            "measures", Measures(typed, before).kept_in(Measures(typed | changes, after), move)
        )

    def _reframed(
        self, before: Building, changes: Typed, members: Sequence[Row], places: Callable[[Wall], Sequence[Row]]
    ) -> Typed:
        changes = changes | self._table("members", members)
        after = outline(self._session.typed | changes)
        assert after
        walls, lost = edits.with_walls_kept(self._rows("walls"), before, after, places)
        if lost:
            self.said = (
                f"With no frame to stand in, {worded(w.place for w in lost)} went too. Undo brings all back."
            )
        return changes | self._table("walls", walls)

    def _edited(self, scene: Scene, chosen: Sequence[Spot], event: Event) -> Typed:
        if event.name == "weakness":
            self._view, self._chosen = int(event.value), spots.read(event.at)
        elif event.name == "working":
            self._shows_working = bool(event.at)
        elif event.name == "state":
            self._is_after, self._drawn = bool(event.at), (None, scene)
            self._edits.renew()  # what was typed for the survey must not become a measure
        elif chosen and chosen[0].kind == LINE:
            return self._line_edited(scene.building, chosen, event)
        elif chosen and self._is_after:
            return self._table("measures", self._measures_edited(chosen, event))
        elif chosen:
            edit = self._walls_edited if chosen[0].kind == WALL else self._members_edited
            return self._with_measures_kept(scene.building, edit(scene.building, chosen, event), lambda s: [s])
        return {}

    def _measures_edited(self, chosen: Sequence[Spot], event: Event) -> list[Row]:
        if event.name == "add":
            return self._measures.with_walls_added(chosen)
        if event.name == "measure":
            return self._measures.with_action(chosen, event.at)
        text = entries.in_a_cell(MEASURES.columns[event.name], event.value, self._session.system)
        return self._measures.with_cell(chosen, event.name, text)

    def _walls_edited(self, building: Building, chosen: Sequence[Spot], event: Event) -> Typed:
        rows, standing = self._rows("walls"), {spots.of_wall(wall) for wall in building.walls}
        if event.name == "add":
            plans = {spot[2:] for spot in chosen if event.at}
            self._chosen = [s for s in spots.everywhere(building, WALL) if s in chosen or s[2:] in plans]
            rows = edits.with_walls_added(rows, building, (s for s in self._chosen if s not in standing))
        elif event.name == "remove":
            rows = edits.with_walls_changed(rows, building, chosen, None)
        elif standing.isdisjoint(chosen):
            raise UserError(f'"{event.value}" was not entered: there is no wall there now.')
        else:
            text = entries.in_a_cell(WALLS.columns[event.name], event.value, self._session.system)
            rows = edits.with_walls_changed(rows, building, chosen, {event.name: text})
        return self._table("walls", rows)

    def _members_edited(self, building: Building, chosen: Sequence[Spot], event: Event) -> Typed:
        rows, grid = self._rows("members"), building.grid
        # No column may float, so it goes with those above it, and comes back with those below.
        stacks = [s for s in spots.everywhere(building, COLUMN) if chosen[0].kind == COLUMN]
        if event.name == "remove":
            above = (s for s in stacks if any(s[2:] == c[2:] and s.storey > c.storey for c in chosen))
            gone = {spot for spot in (*chosen, *above) if spots.member(building, spot)}
            rows = edits.with_members_changed(rows, grid, gone, {"absent": "yes"})
        elif event.name == "add":
            below = (s for s in stacks if any(s[2:] == c[2:] and s.storey < c.storey for c in chosen))
            rows = edits.with_members_restored(rows, grid, {*chosen, *below})
        else:
            text = entries.in_a_cell(MEMBERS.columns[event.name], event.value, self._session.system)
            if not (present := [spot for spot in chosen if spots.member(building, spot)]):
                raise UserError(f'"{event.value}" was not entered: there is no {chosen[0].kind} there now.')
            return self._table("members", edits.with_members_changed(rows, grid, present, {event.name: text}))
        return self._reframed(
            building, {}, rows, lambda w: [edits.place(grid, w.storey, w.line, w.first, w.last)]
        )

    def _lines(self, building: Building, line: str) -> tuple[Input, dict[str, str]]:
        """The input that has this line, and the position of each of its lines as typed."""
        spec = self._session.sheet.by_name["grid_x" if line in building.grid.x else "grid_y"]
        texts = (str(raw).replace("=", ":") for raw in spec.entries(self._session.typed[spec.name]))
        names = building.grid.x if line in building.grid.x else building.grid.y
        return spec, {name: text.rpartition(":")[2].strip() for name, text in zip(names, texts, strict=True)}

    def _line_edited(self, building: Building, chosen: Sequence[Spot], event: Event) -> Typed:
        """Every line keeps its name."""
        grid, line = building.grid, chosen[0].line
        spec, lines = self._lines(building, line)
        if event.name == "remove":
            del lines[line]
        elif not (text := entries.with_unit(spec, event.value, self._session.system)):
            return {}
        elif event.name == "add":
            lines[regrid.name_for_line(grid, grid.x if line in grid.x else grid.y, spec.parse(text)[0])] = text
        else:
            lines[line] = text
        order = sorted(lines, key=lambda name: spec.parse(lines[name])[0]) if event.name == "add" else lines
        changes = {spec.name: [f"{name}: {lines[name]}" for name in order]}
        grid_of(self._session.typed | changes)  # a grid that is refused leaves the drawing as it is
        return self.following(changes)

    # What is shown

    def _views(self, scene: Scene) -> list[Html]:
        grid = scene.building.grid

        def tabs(kind: str, names: Sequence[int | str]) -> Html:
            def tab(name: int | str) -> Html:
                style = "small" + ".failing" * bool(isinstance(name, int) and scene.failure(name))
                return switch(
                    str(name), kind, name, name == self._view, style, aria_label=f"{kind.title()} {name}"
                )

            return tag("span.tabs", kind.title(), [*map(tab, names)])

        states = [switch(words, "state", at, bool(at) == self._is_after) for at, words in _STATES.items()]
        return [
            tag("span.tabs", states, hidden=not self._takes_measures),
            tabs("plan", range(1, grid.storeys + 1)),
            tabs("elevation", [*grid.y, *grid.x]),
        ]

    def _walls(self, scene: Scene, chosen: Sequence[Spot]) -> list[Wall]:
        return [wall for wall in scene.building.walls if spots.of_wall(wall) in chosen]

    def picture(self) -> list[Any]:
        walls = self._walls(scene, self._chosen) if (scene := self.scene) else []
        self._shows_working &= len(walls) == 1
        if not self._shows_working:
            return super().picture()
        report, back = self._report(walls[0]), button("Back to the drawing", "building", "working", "", "apart")
        content = working.of_part(report) if report else tag("p", "No working until the inputs are mended.")
        return [tag("div.bar", tag("h3", f"Working of wall {walls[0].id}"), back), tag("div.working", content)]

    def _boxes(self, scene: Scene, chosen: Sequence[Spot]) -> list[Any]:
        first, session = chosen[0], self._session
        if first.kind == LINE:
            spec, lines = self._lines(scene.building, first.line)
            return boxes.of_line(spec, lines[first.line], session.system)
        walls = {wall: self._report(wall) for wall in self._walls(scene, chosen)}
        rows = {wall.row for wall in walls if wall.row}
        more = {
            WALL: {
                "Its row": [spots.of_wall(wall) for wall in scene.building.walls if wall.row in rows],
                "The beam over it": [spot._replace(kind=BEAM) for spot in chosen],
            },
            COLUMN: {
                "The whole storey": [
                    s for s in spots.everywhere(scene.building, COLUMN) if s.storey == first.storey
                ]
            },
        }
        wider = self._wider(scene, chosen, **more.get(first.kind, {}))
        if self._is_after:
            return boxes.of_measures(session, scene, chosen, walls, self._measures, wider)
        if first.kind == WALL:
            return boxes.of_walls(session, scene, chosen, walls, wider)
        return boxes.of_members(session, scene, chosen, wider)

    @property
    def spots_by_place(self) -> dict[str, Spot]:
        return results.spots_by_place(self.scene.building) if self.scene else {}

    def beside(self) -> Any:
        scene, report = self.scene, self._shown
        if not (report and scene):
            return None
        return [results.weaknesses(report, self.spots_by_place), results.curves(report, self._session.system)]
