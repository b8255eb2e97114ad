"""An input that is a schedule, such as a building's walls: its rows in the form, and changes to them."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..calc.errors import UserError
from ..calc.inputs import counted, quoted
from ..schedules.table_input import UNUSED, Entries, TableInput, unused_in
from . import fields
from .entries import box_unit
from .parameters import Typed
from .tags import Html, button, does, menu, problem, tag

Row = Mapping[str, Any]
"""Its cells as text, and under "row" its number. That is its identity: no edit changes it."""


def rows_of(table: Any) -> list[Row]:
    return list(table["rows"]) if isinstance(table, dict) else []


def _with_rows(table: Any, rows: Sequence[Row]) -> Any:
    """It is then no longer its file's, but what was said of the file still holds."""
    return {"notices": table["notices"] if table else [], "rows": rows, "source": ""} if rows else None


def with_header(spec: TableInput, table: Any, old: str, new: str) -> Any:
    """With an unused column renamed, and read as it would have been under that header in the file."""
    rows = rows_of(table)
    if not new or any(new in row or new in row.get(UNUSED, ()) for row in rows):
        raise UserError(f"Give {quoted(old)} a header that no other column has.")

    def renamed(row: Row) -> Row:
        others = dict(row.get(UNUSED, {}))
        if not (text := others.pop(old, "")):
            return {**row, UNUSED: others} if UNUSED in row else row
        own = {name: cell for name, cell in row.items() if name in spec.columns}
        (read,) = rows_of(spec.loaded([own | {new: text}], Path()))
        return {**read, **row, UNUSED: others | read.get(UNUSED, {})}

    return _with_rows(table, [renamed(row) for row in rows])


class Edits:
    """Changes to a form's tables. A click or an entry names its row, and may arrive after others have gone."""

    def __init__(self) -> None:
        self.edition = 0
        """Counts the times that a table was replaced whole, so that its numbers came to mean other rows."""
        self._highest: dict[str, int] = {}

    def renew(self) -> None:
        self.edition += 1
        self._highest.clear()

    def rewritten(self, typed: Typed, name: str, rows: Sequence[Row]) -> Typed:
        """With these rows. One that has no number, or that of one before it, is given a new one."""
        old = rows_of(typed.get(name))
        # A removed row's number is never given to another.
        self._highest[name] = max([self._highest.get(name, 0), *(row["row"] for row in old)])
        new: dict[int, Row] = {}
        for row in rows:
            if (number := row.get("row")) is None or number in new:
                number = self._highest[name] = self._highest[name] + 1
            new[number] = {key: text for key, text in row.items() if text} | {"row": number}
        return {} if [*new.values()] == old else {name: _with_rows(typed.get(name), [*new.values()])}

    def with_cell(self, typed: Typed, name: str, number: int, column: str, text: str) -> Typed:
        rows = rows_of(typed.get(name))
        if not any(row["row"] == number for row in rows):
            raise UserError(f"Row {number} has been removed. Undo brings it back.")
        return self.rewritten(typed, name, [{**r, column: text} if r["row"] == number else r for r in rows])


def _headers(rows: Sequence[Row]) -> list[str]:
    return sorted({header for row in rows for header, text in row.get(UNUSED, {}).items() if text})


def _passed_over(spec: TableInput, table: Any) -> list[Html]:
    """Every unused column by name, and a box to rename each that may hold an input."""
    rows = rows_of(table)
    unused = unused_in(table) if rows else []
    lines = [tag("div", tag("small", text)) for text in Entries(spec.name, "", (), (), unused).remarks]
    for column in (column for column in unused if column.example):
        header, doubt = column.header, column.doubt(spec.name)
        box = tag("input", value=header, aria_label=f"Header of {header}", **does("header", spec.name, header))
        note = button("It is a note", "header", spec.name, header, data_value=f"{header} (note)")
        mending = header in _headers(rows) and tag("div.bar", "Header", box, note)
        lines.append(tag("div.doubt.review", doubt, mending, data_key=header))
    return lines


def _grid(spec: TableInput, rows: Sequence[Row], added: Sequence[str], system: str) -> Html:
    used = {name for row in rows for name in row}
    columns = [column for name, column in spec.columns.items() if column.required or name in {*used, *added}]

    unused = _headers(rows)

    def line(row: Row) -> Html:
        boxes = {
            c.name: fields.entry(c, row.get(c.name), "", does("cell", spec.name, f"{row['row']} {c.name}"))
            for c in columns
        }
        cells = [tag("td", box, data_key=name) for name, box in boxes.items()]
        cells += [tag("td.unused", row.get(UNUSED, {}).get(header)) for header in unused]
        remove = button("Remove", "remove_row", spec.name, row["row"], "small")
        return tag("tr", tag("td", row["row"]), cells, tag("td", remove, data_key="-"), data_key=row["row"])

    titles = [tag("th", c.name, " ", tag("small", box_unit(c, system).text), title=c.meaning) for c in columns]
    head = tag("tr", tag("th", "Row"), titles, [tag("th.unused", header, title="Unused") for header in unused])
    others = {name: f"{name}: {column.label}" for name, column in spec.columns.items() if column not in columns}
    more = menu({"": "Add a column…"} | others, "", aria_label="Add a column", **does("rows", spec.name))
    return tag(
        "div",
        tag("div.rows", tag("table", tag("thead", head), tag("tbody", [line(row) for row in rows]))),
        tag("div.bar", button("Add a row", "add_row", spec.name), more),
    )


def field(
    spec: TableInput,
    table: Any,
    added: Sequence[str] | None,
    message: str,
    confirm: Any,
    edition: int,
    system: str,
) -> Html:
    """`added` are the empty columns to show, or None while the rows are out of view."""
    rows = rows_of(table)
    source = f" of {table['source']}" if rows and table["source"] else ""
    upload = tag("input", type="file", aria_label=f"Upload {spec.name}", **does("upload", spec.name))
    show = button("Show the rows", "rows", spec.name, hidden=added is not None)
    return tag(
        "div.table",
        fields.label(spec),
        tag("div.bar", tag("b", counted(len(rows), "row"), source), confirm, show, upload),
        tag("div", _passed_over(spec, table)),
        tag("div", added is not None and _grid(spec, rows, added, system)),
        problem(message),
        data_name=spec.name,
        data_of=edition,
    )
