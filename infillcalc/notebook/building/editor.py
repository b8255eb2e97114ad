"""A drawing with a selection, whatever is drawn."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

from ...calc.inputs import counted
from .. import fields, storeys
from ..parameters import Typed
from ..session import Session
from ..tables import Edits
from ..tags import Html, button, does, tag
from ..view import Event, require_current
from . import spots
from .drawing import Drawing, centre
from .scene import Scene, chip
from .spots import STOREY, WALL, Spot


def switch(text: str, name: str, at: Any, is_on: bool, style: str = "", **more: Any) -> Html:
    return button(text, "building", name, at, style, aria_pressed=str(is_on).lower(), **more)


class Editor(ABC):
    def __init__(self, session: Session, edits: Edits) -> None:
        self._session, self._edits = session, edits
        self._view: int | str = 1
        """A storey for its plan, or a line for its elevation."""
        self._chosen: list[Spot] = []
        self._drawn: tuple[object, Scene | None] = (None, None)
        self.said = ""
        """What the last change did besides what was asked."""

    @abstractmethod
    def _scene(self) -> Scene | None: ...

    @abstractmethod
    def _boxes(self, scene: Scene, chosen: Sequence[Spot]) -> list[Any]:
        """What can be done with the selection."""

    @abstractmethod
    def _edited(self, scene: Scene, chosen: Sequence[Spot], event: Event) -> Typed: ...

    @abstractmethod
    def following(self, changes: Typed, order: Sequence[int] = ()) -> Typed:
        """What must change with these. `order` is the old storey that each new one is, or repeats."""

    def beside(self) -> Any:
        """Results that point to places in the drawing."""
        return None

    @property
    def spots_by_place(self) -> dict[str, Spot]:
        """Those that a link can select."""
        return {}

    def _views(self, scene: Scene) -> Any:
        return None

    @property
    def scene(self) -> Scene | None:
        if self._drawn[0] != (state := (self._session.typed, self._session.report)):
            before, scene = self._drawn[1], self._scene()
            self._drawn = state, scene
            if not (before and scene and _extent(before) == _extent(scene)):
                self._chosen = []
        return self._drawn[1]

    def act(self, event: Event) -> Typed:
        """Select something, or give the changes that an edit of the selection makes."""
        self.said, scene = "", self.scene
        if not scene:
            return {}
        match event.name:
            case "plan" | "elevation":
                self._view = int(event.at) if event.name == "plan" else event.at
            case "choose":
                new = spots.read(event.at)
                others = [spot for spot in self._chosen if event.value and spot.kind == new[0].kind]
                is_many = bool(new and new[0].storey and new[0].kind != STOREY)
                self._chosen = sorted({*others} ^ {*new}) if is_many else new
            case _:
                # An entry goes to what was selected on screen. Something else may have been chosen since.
                edition, _, shown = event.of.partition(":")
                require_current(event._replace(of=edition), self._edits.edition, "the building")
                return self._edited(scene, spots.read(shown) or self._chosen, event)
        return {}

    def picture(self) -> list[Any]:
        if not (scene := self.scene):
            return [
                tag("p.hint", "The building is drawn here once you give its grid or bays, and its storeys.")
            ]
        grid = scene.building.grid
        if self._view not in (*range(1, grid.storeys + 1), *grid.x, *grid.y):
            self._view = 1
        zoom = [
            tag("button.small", text, type="button", data_zoom=factor, aria_label=words, title=words)
            for text, factor, words in (("−", 1 / 1.5, "Zoom out"), ("+", 1.5, "Zoom in"), ("Fit", 0, "Fit"))
        ]
        is_plan = isinstance(self._view, int)
        failure = scene.failure(int(self._view)) if is_plan else ""
        drawing = Drawing(scene, self._view, {*self._chosen}, self._session.system).svg()
        return [
            tag("div.bar", self._views(scene), tag("span.apart", zoom)),
            tag("div.alarm", failure and f"Storey {self._view} fails: {failure}."),
            tag("div.canvas", drawing),
            tag("div.key", _key(scene, is_plan)),
        ]

    def editor(self) -> Html:
        if not ((scene := self.scene) and (chosen := self._chosen)):
            return Html()
        first, address = chosen[0], ";".join(map(str, chosen))
        noun = "bay" if first.kind == WALL else first.kind
        title = counted(len(chosen), noun) if chosen[1:] else first.title(scene.building.grid)
        return tag(
            "div.editor",
            tag("div.bar", tag("h3", title), button("Close", "building", "choose", "", "small.apart")),
            self._storey(scene, first.storey) if first.kind == STOREY else self._boxes(scene, chosen),
            data_name=address,
            data_of=f"{self._edits.edition}:{address}",
        )

    def _storey(self, scene: Scene, storey: int) -> Html:
        session, count = self._session, scene.building.grid.storeys
        boxes = [
            fields.field(
                spec := session.sheet.by_name[name],
                storeys.each_storey(spec, session.typed.get(name), count)[storey - 1],
                session.system,
                action=does("set", name, storey - 1),
            )
            for name in ("storey_heights", "storey_weights")
        ]
        actions = [button("Repeat it", "storeys", str(storey), 1), button("Remove", "storeys", str(storey), -1)]
        failure = tag("p.alarm", (words := scene.failure(storey)) and f"It fails: {words}.")
        return tag("div", failure, tag("div.bar", actions), boxes, data_of=count)

    def _wider(self, scene: Scene, chosen: Sequence[Spot], **more: Sequence[Spot]) -> Html:
        """Buttons that extend the selection."""
        every = list(spots.everywhere(scene.building, chosen[0].kind))
        plans, lines = {spot[2:] for spot in chosen}, {spot[1:3] for spot in chosen}
        wider = {
            "Every storey": [spot for spot in every if spot[2:] in plans],
            "The whole line": [spot for spot in every if spot[1:3] in lines],
        } | more
        buttons = [
            button(words, "building", "choose", ";".join(map(str, found)), "small")
            for words, found in wider.items()
            if found and {*found} != {*chosen}
        ]
        return tag("div.bar", tag("small", "Select"), buttons, hidden=not buttons)


def _extent(scene: Scene) -> object:
    grid = scene.building.grid
    return [*grid.x, *grid.y], grid.storeys


def _key(scene: Scene, is_plan: bool) -> list[Any]:
    bands = dict.fromkeys([*scene.bands, *(mark.band for mark in scene.marks.values())])
    chips = [chip(band.name, band) for band in bands]
    centres = [
        tag("span", tag("svg", centre(style, 0, 0), viewBox="-8 -8 16 16"), f" centre of {style}")
        for style in ("mass", "stiffness")[: is_plan * (1 + bool(scene.stiffness))]
    ]
    signs = "F fails; R needs review. " * bool(scene.marks and not scene.is_one_frame)
    what = "a panel or a storey" if scene.is_one_frame else "a bay, a column or a grid line"
    return [chips, centres, tag("small", signs, f"Click {what}; with Shift, to select more.")]
