"""The editor of a strategy's one frame, in which a panel is infilled, pierced or open."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from ...calc.concerns import Place
from ...calc.inputs import split_list
from ...model.like_frames import OPEN, PIERCED, SOLID
from ...schedules.table_input import rows_as_loaded
from .. import storeys
from ..entries import entries_of
from ..parameters import Typed
from ..tags import button, tag
from ..view import Event
from .editor import Editor, switch
from .outline import outline
from .scene import Scene, scene_of
from .spots import Spot

_KINDS = {SOLID: "Infilled", PIERCED: "With an opening", OPEN: "Open"}
_SIZES = ("storey_heights", "b_col", "d_col", "b_beam", "d_beam")


def _place(storey: int, bay: int) -> Place:
    return Place("wall", f"{storey}-A-{bay}")


class FrameEditor(Editor):
    def _given(self, name: str) -> list[Any]:
        found = self._session.value(name)
        return split_list(found) if found else []

    def _rows(self, typed: Typed) -> list[str]:
        """The layout, fitted to the storeys and bays. A new panel starts infilled."""
        specs = self._session.sheet.by_name
        bays = len(entries_of(specs["bays"], typed.get("bays")))
        rows = storeys.each_storey(specs["layout"], typed.get("layout"), storeys.count(specs.values(), typed))
        return [str(row).replace(" ", "").lower().ljust(bays, SOLID)[:bays] for row in rows]

    def following(self, changes: Typed, order: Sequence[int] = ()) -> Typed:
        typed = self._session.typed | changes
        return {"layout": self._rows(typed)} if changes.get("bays") and "layout" in typed else {}

    def _scene(self) -> Scene | None:
        """As line A of a building."""
        typed, self._view = self._session.typed, "A"
        rows = self._rows(typed)
        notes = {_place(1, bay): "reinforced" for bay in self._given("reinforced_bays")}
        notes |= {_place(n, bay): "spine" for n in range(1, len(rows) + 1) for bay in self._given("spine_bay")}
        areas = (self._given("A_op") or [1.0]) * len(rows)
        walls = [
            {"id": _place(n, bay).name, "storey": str(n), "line": "A", "bay": str(bay)}
            | ({"A_op": f"{areas[n - 1] or 1:.4f} m2"} if mark == PIERCED else {})
            for n, row in enumerate(rows[: len(self._given("storey_heights"))], 1)
            for bay, mark in enumerate(row, 1)
            if mark != OPEN or _place(n, bay) in notes
        ]
        lines = [f"{x:.4f} m" for x in accumulate(self._given("bays"), initial=0.0)]
        drawn = {"grid_x": lines, "grid_y": ["0 m", "5 m"], "walls": rows_as_loaded(walls)}
        building = outline(drawn | {name: typed.get(name) for name in _SIZES})
        return scene_of(building, self._session.report, notes, is_one_frame=True) if building else None

    def _edited(self, scene: Scene, chosen: Sequence[Spot], event: Event) -> Typed:
        if event.name == "spine_bay":
            return {"spine_bay": event.at}
        if event.name == "reinforced_bays":
            return {event.name: [*map(str, sorted({*self._given(event.name)} ^ {int(event.at)}))]}
        rows = [*map(list, self._rows(self._session.typed))]
        for spot in chosen:
            rows[spot.storey - 1][spot.at] = event.at
        return {"layout": [*map("".join, rows)]}

    def _boxes(self, scene: Scene, chosen: Sequence[Spot]) -> list[Any]:
        rows, specs = self._rows(self._session.typed), self._session.sheet.by_name
        now, bay = {rows[spot.storey - 1][spot.at] for spot in chosen}, chosen[0].at + 1
        kinds = [switch(words, "mark", mark, now == {mark}) for mark, words in _KINDS.items()]
        if "spine_bay" in specs and all(spot.at + 1 == bay for spot in chosen):
            kinds.append(button("Put the spine in this bay", "building", "spine_bay", bay))
        if "reinforced_bays" in specs and not chosen[1:] and chosen[0].storey == 1:
            kinds.append(switch("Reinforced", "reinforced_bays", bay, bay in self._given("reinforced_bays")))
        mark = not chosen[1:] and scene.marks.get(_place(chosen[0].storey, bay))
        return [tag("p", mark and f"It has {mark.words}."), tag("div.bar", kinds), self._wider(scene, chosen)]
