"""A whole calculation in one workbook.

The worksheet that has the sheet's name lists an input on each row: its name, then its value, or a value in each
cell for a list. Each input that is a schedule has a worksheet of its own name.
"""

from collections.abc import Mapping
from itertools import product
from pathlib import Path
from typing import Any

from ..calc.errors import UserError
from ..calc.inputs import Input, listed, quoted, squeezed, unknown_name
from .cell_values import CellFault, CellReader
from .grid import Line, rows_named
from .headers import Vocabulary
from .schedule import read_grid, worksheet_titles
from .table_input import TableInput, table_names

_HEADINGS = ("input", "inputs", "name", "item", "parameter")


def holds(path: Path, sheet_name: str, specs: Mapping[str, Input | None]) -> bool:
    tables = table_names(specs)
    titles = worksheet_titles(path) if tables else []
    return sheet_name in titles and any(name in titles for name in tables)


def load(path: Path, sheet_name: str, specs: Mapping[str, Input | None]) -> tuple[dict[str, Any], list[str]]:
    """The inputs as an input file would give them, with the workbook's name for each schedule; and notices."""
    vocabulary = Vocabulary(specs)
    grid = read_grid(path, vocabulary, sheet_name)
    titles = worksheet_titles(path)
    typed: dict[str, Any] = {name: path.name for name in table_names(specs) if name in titles}
    passed, struck = [], [line.number for line in grid.lines if line.is_struck()]
    for line in grid.lines:
        first = line.cells[min(line.cells)]
        is_title = len(set(line.cells.values())) == 1 and not vocabulary.meaning(first.text).name
        if squeezed(first.text) in _HEADINGS or line.number in struck:
            continue
        if is_title and not any(mark.isdigit() for mark in first.text):
            passed.append(line.number)
            continue
        try:
            name, value = _input(line, vocabulary)
            if value and name in typed:
                raise CellFault(f"{name} is given twice, so take one out")
        except CellFault as fault:
            raise UserError(f"{path.name}, worksheet {sheet_name}, row {line.number}: {fault}.") from None
        typed |= {name: value} if value else {}
    notices = [*grid.notices] + [
        f"{rows_named(numbers)} of the worksheet {sheet_name}: {fate}."
        for numbers, fate in ((passed, "passed over as a heading"), (struck, "struck out, and left out"))
        if numbers
    ]
    if unread := [title for title in titles if title not in (sheet_name, *table_names(specs))]:
        notices.append(f"Worksheets that were not read: {', '.join(map(quoted, unread))}.")
    for title, table in product(unread, specs.values()):
        if isinstance(table, TableInput) and table.is_like(path, title):
            raise UserError(
                f"{path.name} has a table on the worksheet {quoted(title)}, which would not be read: put its "
                f"rows on the worksheet {listed(table_names(specs), 'or')}, or take it out of the workbook."
            )
    return typed, notices


def _input(line: Line, vocabulary: Vocabulary) -> tuple[str, Any]:
    (start, label), *filled = line.cells.items()
    name, unit, _, fault, _ = vocabulary.meaning(label.text)
    if not name:
        raise CellFault(
            (f"this row {fault}" if fault else unknown_name(label.text, vocabulary.inputs)).rstrip(".")
        )
    if label.is_struck:
        raise CellFault(f"{name} {label.fault}")
    spec = vocabulary.inputs[name]
    if [position for position, _ in filled] != [*range(start + 1, start + 1 + len(filled))]:
        raise CellFault(f"{name} has an empty cell before a value: close it up, and keep notes elsewhere")
    reader = CellReader(((cell.text, spec, unit) for _, cell in filled if not cell.number), "")
    try:
        values = [reader.read(cell, name, spec, unit) for _, cell in filled]
    except CellFault as reason:
        raise CellFault(f"a cell for {name} {reason}") from None
    if len(values) > 1 and not (spec and spec.each):
        raise CellFault(f"{name} has {len(values)} cells: give one value, and keep notes elsewhere")
    return name, values[0] if len(values) == 1 else values
