"""Finding a schedule's header and its row of units, and what each column holds."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..calc.errors import UserError
from ..calc.inputs import grouped, listed, quoted, squeezed
from ..calc.parsing import is_unit, split_digits, tidy
from ..calc.sheet import PRESENTATION
from ..calc.unit_table import spelling
from .cell_values import is_accepted
from .grid import HEADER_WITHIN, Cell, CellGrid, Line, column_letter
from .headers import Meaning, Vocabulary, is_ordinary, stated_unit


class Column(NamedTuple):
    position: int
    header: str
    meaning: Meaning

    @property
    def label(self) -> str:
        return f"column {column_letter(self.position)}" + (f" ({self.header[:60]})" if self.header else "")


class Layout(NamedTuple):
    header: Line
    columns: dict[int, Column]
    body: list[Line]
    struck: list[int]
    """The rows that are struck out, and so not in `body`."""


def header_score(line: Line, vocabulary: Vocabulary) -> int:
    """How many inputs the line names. A title row names the project and the date, so those do not count."""
    texts = (cell.text for cell in line.cells.values() if not (cell.number or cell.is_struck))
    names = {vocabulary.meaning(text).name for text in texts}
    return len(names - {""} - (PRESENTATION - {"id"}))


def find_header(grid: CellGrid, vocabulary: Vocabulary) -> Line:
    if not grid.lines:
        raise UserError(f"{grid.name} is empty.")
    start = grid.lines[:HEADER_WITHIN]
    scores = [header_score(line, vocabulary) for line in start]
    if max(scores) < 3 and sum(map(bool, scores)) > 3:
        raise UserError(
            f"{grid.name} names its inputs down a column: give each input a column, and each panel a row."
        )
    if not max(scores):
        raise UserError(
            f"{grid.name} has no header: one of its first {HEADER_WITHIN} rows must name the inputs, such as "
            "id and h_inf (mm), with a comma, semicolon or tab between them."
        )
    # The first of several tables has the header, even if a later one has a column or two more.
    at = next(index for index, score in enumerate(scores) if score > 0.7 * max(scores))
    has_symbols_under_words = max(scores[at + 1 : at + 2], default=0) >= scores[at]
    return start[at + has_symbols_under_words]


def lay_out(grid: CellGrid, vocabulary: Vocabulary) -> Layout:
    header = find_header(grid, vocabulary)
    below = [line for line in grid.lines if line.number > header.number]
    body = [line for line in below if not line.is_struck()]
    columns = {}
    for position in sorted({position for line in (header, *body) for position in line.cells}):
        text = " ".join(header.cells.get(position, Cell("")).text.split())
        cells = (line.cells[position].text for line in body if position in line.cells)
        is_withdrawn = all(line.cells[position].is_struck for line in (header, *body) if position in line.cells)
        columns[position] = Column(
            position, text, Meaning() if is_withdrawn else _meaning(text, cells, vocabulary)
        )
    headings = [header]
    if body and _gives_units(body[0], header, columns, vocabulary):
        headings.append(body.pop(0))
        for position, cell in headings[1].cells.items():
            if position in _measured(columns, vocabulary) and cell != header.cells.get(position):
                columns[position] = _with_unit(columns[position], stated_unit(cell.text), vocabulary)
    body = [line for line in body if not any(_is_same(line, heading) for heading in headings)]
    _refuse_second_table(grid.name, body, header, columns, vocabulary)
    # The note that says why a wall is struck out is seldom struck out with it.
    inputs = {position for position, column in columns.items() if column.meaning.name}
    struck = {line.number for line in below if line.is_struck() or line.is_struck(inputs)}
    body = [line for line in body if line.number not in struck]
    return Layout(header, _without_duplicates(columns, vocabulary), body, sorted(struck))


def _meaning(header: str, cells: Iterable[str], vocabulary: Vocabulary) -> Meaning:
    meaning = vocabulary.meaning(header)
    spec = vocabulary.inputs.get(meaning.name)
    # A survey's "Wall type" of solid or cavity is not the input wall_type.
    could_be_chance = spec and isinstance(spec.kind, tuple) and header != spec.name and is_ordinary(header)
    if could_be_chance and not any(is_accepted(text, spec) for text in cells):
        return Meaning(guess=meaning.name)
    return meaning if any(meaning) else vocabulary.near_miss(header)


def _measured(columns: dict[int, Column], vocabulary: Vocabulary) -> set[int]:
    specs = {p: vocabulary.inputs[c.meaning.name] for p, c in columns.items() if c.meaning.name}
    return {position for position, spec in specs.items() if spec is None or spec.quantity}


def _gives_units(line: Line, header: Line, columns: dict[int, Column], vocabulary: Vocabulary) -> bool:
    cells = [line.cells.get(position) for position in _measured(columns, vocabulary)]
    units = [stated_unit(cell.text) for cell in cells if cell and cell not in header.cells.values()]
    return any(map(is_unit, units)) and not any(split_digits(unit)[0] and not is_unit(unit) for unit in units)


def _with_unit(column: Column, unit: str, vocabulary: Vocabulary) -> Column:
    name, above = column.meaning.name, column.meaning.unit
    if not unit or (vocabulary.inputs[name] is None and not is_unit(unit)):
        return column
    if above and spelling(above) != spelling(unit):
        fault = f"has {quoted(above)} in its header but {quoted(unit)} under it: give one unit."
        return column._replace(meaning=Meaning(guess=name, fault=fault))
    return column._replace(meaning=Meaning(name, unit))


def _is_same(line: Line, heading: Line) -> bool:
    return line.cells.keys() == heading.cells.keys() and all(
        tidy(cell.text) == tidy(heading.cells[position].text) for position, cell in line.cells.items()
    )


def _refuse_second_table(
    name: str, body: Sequence[Line], header: Line, columns: dict[int, Column], vocabulary: Vocabulary
) -> None:
    """The rows under a different header would be read in the first one's order and units."""
    measured = _measured(columns, vocabulary)
    for line in body[:-1]:
        texts = [cell.text for position, cell in line.cells.items() if position in measured]
        if any(text[:1].isdigit() and not is_unit(text) for text in texts):
            continue
        units = sum(is_unit(stated_unit(text)) for text in texts)
        if units > 1 or header_score(line, vocabulary) > 2:
            raise UserError(
                f"{name}, row {line.number}: this starts a second table, with other headers or units than row "
                f"{header.number}. Give each table its own file or worksheet."
            )


def _without_duplicates(columns: dict[int, Column], vocabulary: Vocabulary) -> dict[int, Column]:
    settled = dict(columns)
    for name, rivals in grouped(columns.values(), lambda column: column.meaning.name).items():
        first, *repeats = sorted(rivals, key=lambda column: squeezed(column.header) != squeezed(name))
        for column in repeats if name else ():
            # Mark beside id, or Level beside storey, is only more description.
            spec = vocabulary.inputs[name]
            is_label = name in PRESENTATION or (spec and spec.required and spec.kind is str and not spec.each)
            harmless = is_label and squeezed(first.header) == name != squeezed(column.header)
            fault = f"gives {name}, and so does {first.label}: keep one of these duplicates."
            meaning = Meaning() if harmless else Meaning(guess=name, fault=fault, stops_every_row=True)
            settled[column.position] = column._replace(meaning=meaning)
    return settled


def columns_named(columns: Sequence[Column]) -> str:
    return listed([quoted(column.header) if column.header else column.label for column in columns])
