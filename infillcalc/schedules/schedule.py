"""A schedule's lines as rows of typed inputs."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from ..calc.errors import UserError
from ..calc.inputs import Input, quoted
from ..calc.parsing import tidy
from ..calc.sheet import PRESENTATION
from ..files import read_bytes
from .cell_values import NO_AMOUNT, CellFault, CellReader
from .columns import Column, Layout, columns_named, header_score, lay_out
from .delimited import read_delimited
from .grid import LARGEST_FILE, MOST_ROWS, CellGrid, Line, rows_named, too_many_rows
from .headers import Vocabulary
from .rows import Problem, Row
from .workbooks.reading import is_workbook, read_workbook, titles

CARRIED = "Unused columns, carried to the summary: "
_TOTAL = re.compile(r"(sub-?|grand )?totals?:?|sum:?|average:?", re.I)


def read_grid(path: Path, vocabulary: Vocabulary, worksheet: str | None = None) -> CellGrid:
    return read_scored(path, partial(header_score, vocabulary=vocabulary), worksheet)


def read_scored(path: Path, score: Callable[[Line], int], worksheet: str | None = None) -> CellGrid:
    """`score` says how much a line looks like the header."""
    data = _content(path)
    if is_workbook(data):
        return read_workbook(data, path.name, worksheet, score)
    if worksheet:
        raise UserError(f"{path.name} is not a workbook, so --worksheet does not apply.")
    return read_delimited(data, path.name, score)


def worksheet_titles(path: Path) -> list[str]:
    """In lower case. There are none if it is not a sound workbook, which `read_grid` will say."""
    try:
        found = titles(data, path.name) if is_workbook(data := _content(path)) else []
    except UserError:
        return []
    return [title.strip().casefold() for title in found]


def _content(path: Path) -> bytes:
    if path.is_file() and path.stat().st_size > LARGEST_FILE:
        raise UserError(f"{path.name} is over the limit of 50 MB for a schedule.")
    return read_bytes(path)


def read_rows(
    grid: CellGrid, vocabulary: Vocabulary, may_be_empty: bool = False
) -> tuple[list[Row], list[str]]:
    """A row for each panel, and notices of whatever was passed over or assumed."""
    if may_be_empty and not (grid.lines or grid.delimiter):  # a text file with nothing in it is a failed export
        return [], [*grid.notices, "It has no rows."]
    layout = lay_out(grid, vocabulary)
    captions = _captions(layout)
    body = [line for line in layout.body if line.number not in captions]
    passed = [f"{rows_named(captions)}: passed over as a heading, note or total."] if captions else []
    passed += [f"{rows_named(layout.struck)}: struck out, and left out."] if layout.struck else []
    if not body and may_be_empty:
        return [], [*grid.notices, *passed, "It has no rows."]
    if not body:
        empty = f"{grid.name} has no rows under its header, which is row {layout.header.number}."
        raise UserError(" ".join([empty, *passed]))
    if len(body) > MOST_ROWS:
        raise too_many_rows(grid.name)
    layout = layout._replace(body=body)
    reader = _RowReader(grid, layout, vocabulary)
    notices = [*grid.notices, *_column_notices(grid, layout), *_row_notices(grid, layout, vocabulary)]
    return [reader.read(line) for line in body], notices + passed


class _RowReader:
    def __init__(self, grid: CellGrid, layout: Layout, vocabulary: Vocabulary) -> None:
        self._columns = layout.columns
        self._faulty = [column for column in layout.columns.values() if column.meaning.fault]
        self._specs = vocabulary.inputs
        self._labels = {column.meaning.name: column.label for column in layout.columns.values()}
        self._labels.pop("", None)
        self._headers = _distinct_headers(list(layout.columns.values()))
        self._unused = [self._headers[at] for at, column in layout.columns.items() if not column.meaning.name]
        self._header = layout.header
        self._usual_width = Counter(line.width for line in layout.body).most_common(1)[0][0]
        self._cells = CellReader(self._numbers(layout), grid.delimiter)

    def _numbers(self, layout: Layout) -> Iterator[tuple[str, Input | None, str]]:
        for column in layout.columns.values():
            spec, unit = self._specs.get(column.meaning.name), column.meaning.unit
            if spec.quantity if spec else unit:
                cells = (line.cells.get(column.position) for line in layout.body)
                yield from (
                    (cell.text, spec, unit) for cell in cells if cell and not (cell.number or cell.fault)
                )

    def read(self, line: Line) -> Row:
        row = Row(line.number, columns=self._labels, unused=self._unused)
        row.faults = [
            Problem(line.number, column.label, f"this column {column.meaning.fault}")
            for column in self._faulty
            if column.position in line.cells or column.meaning.stops_every_row
        ]
        for position, cell in line.cells.items():
            name, unit, *_ = self._columns[position].meaning
            if not name:
                row.carried |= {} if cell.is_struck else {self._headers[position]: cell.text}
                continue
            if (spec := self._specs[name]) and spec.quantity and NO_AMOUNT.fullmatch(tidy(cell.text)):
                row.nones.append(spec)
            try:
                if (text := self._cells.read(cell, name, spec, unit)) is not None:
                    row.typed[name] = text
            except CellFault as reason:
                row.unreadable[name] = f"the cell for {name} {reason}."
        if self._is_too_long(line):
            cause = (
                f"it has {line.width} cells but the header has {self._header.width}, so its values may be in "
                "the wrong columns: put quotes round any cell that holds the separator."
            )
            row.faults.append(Problem(line.number, "", cause))
        return row

    def _is_too_long(self, line: Line) -> bool:
        width = self._header.width
        return line.width > width and (max(line.cells) >= width or line.width > self._usual_width)


def _distinct_headers(columns: Sequence[Column]) -> dict[int, str]:
    count = Counter(column.header for column in columns)
    return {c.position: c.header if c.header and count[c.header] == 1 else c.label for c in columns}


def _captions(layout: Layout) -> set[int]:
    """Rows such as "Level 2", a total or a footnote. A lone id like the others is an unfilled panel."""
    names = {position: column.meaning.name for position, column in layout.columns.items()}
    inputs = {p for p, column in layout.columns.items() if column.meaning.fault} | {
        position for position, name in names.items() if name and name not in PRESENTATION
    }
    id_at = next((position for position, name in names.items() if name == "id"), -1)
    full = [line for line in layout.body if len(inputs & line.cells.keys()) > 1 and not _is_banner(line)]
    most_words = max((len(line.cells[id_at].text.split()) for line in full if id_at in line.cells), default=1)

    def is_caption(line: Line) -> bool:
        first, *others = (cell.text for cell in line.cells.values())
        is_total = _TOTAL.fullmatch(first) and not any(text[0].isalpha() for text in others)
        if is_total or _is_banner(line) or (first.startswith("# ") and not others):
            return True
        if not inputs.isdisjoint(line.cells):
            return False
        return id_at not in line.cells or len(line.cells[id_at].text.split()) > most_words

    return {line.number for line in layout.body if is_caption(line)}


def _is_banner(line: Line) -> bool:
    first, *others = line.cells.values()
    return first.merged == "across" and all(cell == first for cell in others)


def _column_notices(grid: CellGrid, layout: Layout) -> Iterator[str]:
    columns = list(layout.columns.values())
    if unused := [column for column in columns if not column.meaning.name and not column.meaning.guess]:
        yield f"{CARRIED}{columns_named(unused)}."
    filled = {position for line in layout.body for position in line.cells}
    for column in columns:
        guess, fault = column.meaning.guess, column.meaning.fault
        if guess and not (fault and column.position in filled) and not column.meaning.stops_every_row:
            yield f"{quoted(column.header)} is an unused column: did you mean {guess}?"
    if hidden := [c for c in columns if c.meaning.name and c.position in grid.hidden_columns]:
        yield f"Hidden in the workbook, and read all the same: {columns_named(hidden)}."


def _row_notices(grid: CellGrid, layout: Layout, vocabulary: Vocabulary) -> Iterator[str]:
    if hidden := [line.number for line in layout.body if line.number in grid.hidden_rows]:
        yield f"{rows_named(hidden)}: hidden in the workbook, and calculated all the same."
    last = max(layout.header.cells)
    if short := [line.number for line in layout.body if 0 < line.width <= last]:
        yield f"{rows_named(short)}: fewer cells than the header, so the last columns were taken as blank."
    for line in grid.lines[: grid.lines.index(layout.header)]:
        name = vocabulary.meaning(next(iter(line.cells.values())).text).name
        if name and len(set(line.cells.values())) == 2:
            yield f"Nothing above the header is read, so row {line.number} does not give {name}: use a column."
