"""A building in the form: storeys as a table, and the layout as a grid of panels to click."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import ipywidgets as widgets

from ..calc.inputs import Input, split_list
from .fields import Entry, label, message, styled

_PANELS = {"#": ("infilled", " "), "o": ("opening", "■"), ".": ("open", " ")}
_AFTER_A_CLICK = {"#": ".", ".": "o"}


def _entries(typed: Any, storeys: int) -> list[Any]:
    """One value stands for every storey."""
    entries = [] if typed is None else split_list(typed)
    return entries * storeys if len(entries) == 1 else entries


def storey_count(specs: Sequence[Input], typed: dict[str, Any]) -> int:
    return max(
        (len(split_list(typed[s.name])) for s in specs if s.each == "storey" and s.name in typed), default=1
    )


def _fitted(entries: list[Any], storeys: int) -> list[Any]:
    *below, top = entries
    return entries[:storeys] if storeys <= len(entries) else [*below, (below or entries)[-1], top]


def resized(specs: Sequence[Input], typed: dict[str, Any], storeys: int) -> dict[str, Any]:
    """With its top storey taken off, or the one under it repeated: a roof's weight is no floor's."""
    lists = {s.name: split_list(typed[s.name]) for s in specs if s.each == "storey" and s.name in typed}
    return typed | {name: _fitted(entries, storeys) for name, entries in lists.items()}


class StoreyTable:
    """A column for each input and a row for each storey, the top one first. The first row fills a column."""

    def __init__(
        self, specs: Sequence[Input], on_change: Callable[[], None], count: Callable[[dict[str, Any]], int]
    ) -> None:
        self.specs, self._on_change, self._count = list(specs), on_change, count
        self._filling = False
        self._rows: list[list[Entry]] = []
        self._names: list[Any] = []
        self._storeys = 0
        self._all = [Entry(spec, partial(self._fill, column)) for column, spec in enumerate(specs)]
        titles = [styled(widgets.HTML(label(spec)), "title") for spec in specs]
        self._head = [
            widgets.HTML("<b>Storey</b>"),
            *titles,
            widgets.HTML("set all"),
            *(e.widget for e in self._all),
        ]
        columns = f"4em repeat({len(specs)}, minmax(7em, 14em))"
        self._grid = styled(widgets.GridBox(layout={"grid_template_columns": columns}), "table")
        self._message = widgets.HTML()
        self.widget = widgets.VBox([self._grid, self._message])

    def _changed(self) -> None:
        if not self._filling:
            self._on_change()

    def _fill(self, column: int) -> None:
        if (text := self._all[column].get()) is None:
            return
        self._filling = True
        for row in self._rows:
            row[column].set(text)
        self._all[column].widget.value = ""
        self._filling = False
        self._on_change()

    def get(self) -> dict[str, Any]:
        rows = self._rows[: self._storeys]
        columns = {spec.name: [row[index].get() or "" for row in rows] for index, spec in enumerate(self.specs)}
        return {name: column if any(column) else None for name, column in columns.items()}

    def set(self, typed: dict[str, Any]) -> None:
        self._storeys = self._count(typed)
        while len(self._rows) < self._storeys:
            self._rows.append([Entry(spec, self._changed) for spec in self.specs])
            self._names.append(widgets.HTML(str(len(self._rows))))
        for index, spec in enumerate(self.specs):
            entries = _entries(typed.get(spec.name), self._storeys)
            for level, row in enumerate(self._rows):
                row[index].set(entries[level] if level < len(entries) else None)
        levels = reversed(range(self._storeys))
        body = [
            cell for level in levels for cell in (self._names[level], *(e.widget for e in self._rows[level]))
        ]
        self._grid.children = [*self._head, *body]

    def complain(self, text: str) -> None:
        self._message.value = message(text)


class LayoutGrid:
    """The elevation. A click turns a panel from infilled to open, to one with an opening, and back."""

    def __init__(
        self, spec: Input, on_change: Callable[[], None], count: Callable[[dict[str, Any]], int]
    ) -> None:
        self.specs, self._on_change, self._count = [spec], on_change, count
        self._rows: list[str] | None = None
        self._shape = (0, 0)
        self._buttons: dict[tuple[int, int], Any] = {}
        self._grid = styled(widgets.GridBox(), "layout")
        self._message = widgets.HTML()
        title = widgets.HTML(
            "Click a panel: orange is infilled, grey is open, white is an opening. <small>layout</small>"
        )
        self.widget = widgets.VBox([title, self._grid, self._message])

    def _to_shape(self) -> list[str]:
        storeys, bays = self._shape
        rows = self._rows or []
        return [row.ljust(bays, "#")[:bays] for row in [*rows, *[""] * storeys][:storeys]]

    def _click(self, level: int, bay: int, _: Any) -> None:
        self._rows = self._to_shape()
        row = self._rows[level]
        self._rows[level] = row[:bay] + _AFTER_A_CLICK.get(row[bay], "#") + row[bay + 1 :]
        self._paint()
        self._on_change()

    def _paint(self) -> None:
        cells = []
        for level, row in reversed(list(enumerate(self._to_shape()))):
            for bay, mark in enumerate(row):
                if (level, bay) not in self._buttons:
                    self._buttons[level, bay] = styled(widgets.Button(), "panel")
                    self._buttons[level, bay].on_click(partial(self._click, level, bay))
                button = self._buttons[level, bay]
                state, button.description = _PANELS.get(mark, ("unknown", "?"))
                button.tooltip = f"Storey {level + 1}, bay {bay + 1}: {state}"
                button.button_style = "" if mark == "." else "warning"
                cells.append(button)
        self._grid.layout.grid_template_columns = f"repeat({self._shape[1]}, 3.4em)"
        self._grid.children = cells

    def follow(self, typed: dict[str, Any]) -> None:
        """Keep step with the number of bays; a new bay starts infilled."""
        bays = len(split_list(typed.get("bays") or ""))
        if typed.get("bays") and bays != self._shape[1]:
            self._shape = (self._shape[0], bays)
            self._rows = self._rows and self._to_shape()
            self._paint()

    def get(self) -> dict[str, Any]:
        return {self.specs[0].name: self._rows and list(self._rows)}

    def set(self, typed: dict[str, Any]) -> None:
        self._shape = (self._count(typed), len(split_list(typed.get("bays") or "")))
        self._rows = [str(row) for row in _entries(typed.get(self.specs[0].name), self._shape[0])] or None
        self._paint()

    def complain(self, text: str) -> None:
        self._message.value = message(text)
