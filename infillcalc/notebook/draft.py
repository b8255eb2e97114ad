"""What a form holds: its inputs, those set aside with a route, the example's marks, and the way back."""

import json
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

from ..calc.inputs import is_blank
from ..calc.sheet import PRESENTATION, Sheet
from ..files import read_bytes
from ..folders import templates_folder
from ..ipynb import is_parameters, source_of
from . import routes
from .parameters import Typed, differing_names, written_in

_MARKS = "from_example"
_ALL_CONFIRMED = "none"
_EXAMPLE_PROJECT = "Example: "
_STEPS_STORED = 10


@cache
def _example(sheet: Sheet) -> Typed:
    """What the shipped template holds."""
    path = templates_folder() / f"{sheet.name}.ipynb"
    cells = json.loads(read_bytes(path))["cells"] if path.is_file() else []
    return written_in(sheet, next(map(source_of, filter(is_parameters, cells)), ""))


def marked(typed: Typed) -> list[str]:
    """The inputs that still hold the example's values, with any that are set aside."""
    return [name for name in str(typed.get(_MARKS, "")).split() if name != _ALL_CONFIRMED]


def _with_marks(typed: Typed, names: Collection[str]) -> Typed:
    return typed | {_MARKS: " ".join(names) or _ALL_CONFIRMED} if names or _MARKS in typed else typed


def unmarked(typed: Typed, names: Collection[str]) -> Typed:
    return _with_marks(typed, [name for name in marked(typed) if name not in names])


def all_marked(typed: Typed) -> Typed:
    return _with_marks(typed, [name for name in typed if name not in PRESENTATION])


def with_example_marked(sheet: Sheet, typed: Typed, parameters: Typed) -> Typed:
    """Parameters that are mostly the example's were started from it, whatever has been edited."""
    values = {name: raw for name, raw in _example(sheet).items() if name not in PRESENTATION}
    if _MARKS in typed or sum(parameters.get(name) == raw for name, raw in values.items()) <= 0.75 * len(
        values
    ):
        return typed
    return _with_marks(typed, [name for name, raw in values.items() if typed.get(name) == raw])


class Draft:
    def __init__(self, sheet: Sheet, typed: Typed, kept: Mapping[str, Any]) -> None:
        self.choices = routes.choices(sheet)
        self._now: dict[str, Any] = {
            "typed": typed,
            "aside": kept.get("aside", {}),
            "routes": kept.get("routes", {}),
        }
        self.earlier: list[dict[str, Any]] = list(kept.get("earlier", ()))
        self.later: list[dict[str, Any]] = []

    @property
    def typed(self) -> Typed:
        typed: Typed = self._now["typed"]
        return typed

    def kept(self) -> dict[str, Any]:
        return self._now | {"earlier": self.earlier[-_STEPS_STORED:]}

    def route(self, title: str) -> str:
        """The route that was picked, unless it would hide something that is in use."""
        choice, picked = self.choices[title], self._now["routes"].get(title)
        return (
            picked if picked and choice.left_out(picked).isdisjoint(self.typed) else choice.implied(self.typed)
        )

    @property
    def hidden(self) -> set[str]:
        return {name for title, choice in self.choices.items() for name in choice.left_out(self.route(title))}

    def worked_from(self, name: str) -> list[str]:
        return [each for title in self.choices for each in routes.worked_from(self.route(title), name)]

    def _step(self, **changes: Any) -> None:
        if (after := self._now | changes) != self._now:
            self.earlier.append(self._now)
            self._now, self.later = after, []

    def change(self, changes: Mapping[str, Any], in_part: bool = False) -> None:
        """What is set becomes the engineer's own, unless it is a list that is changed only in part."""
        typed = {name: raw for name, raw in (self.typed | dict(changes)).items() if not is_blank(raw)}
        typed = typed if in_part else unmarked(typed, changes)
        # With its last value confirmed, nothing else would tell the example's title from a job's.
        is_own = self.typed.keys() & marked(self.typed) and not typed.keys() & marked(typed)
        if is_own and str(typed.get("project")).startswith(_EXAMPLE_PROJECT):
            del typed["project"]
        if typed != self.typed:
            self._step(typed=typed, routes={title: self.route(title) for title in self.choices})

    def replace(self, typed: Typed) -> None:
        if differing_names(typed, self.typed):
            self._step(typed=typed, aside={}, routes={})

    def pick(self, title: str, route: str) -> None:
        """The other routes' values are set aside unused, and come back with their route."""
        choice, aside = self.choices[title], self._now["aside"]
        left_out = choice.left_out(route)
        returning = {name: raw for name, raw in aside.items() if name in choice.names - left_out}
        self._step(
            typed=returning | {name: raw for name, raw in self.typed.items() if name not in left_out},
            aside={name: raw for name, raw in aside.items() if name not in returning}
            | {name: raw for name, raw in self.typed.items() if name in left_out},
            routes=self._now["routes"] | {title: route},
        )

    def undo(self) -> None:
        if self.earlier:
            self.later.append(self._now)
            self._now = self.earlier.pop()

    def redo(self) -> None:
        if self.later:
            self.earlier.append(self._now)
            self._now = self.later.pop()
