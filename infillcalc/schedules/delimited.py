"""CSV and TSV files, whatever their delimiter and encoding."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from ..calc.errors import UserError
from ..calc.inputs import is_blank
from .decoding import decode
from .grid import HEADER_WITHIN, Cell, CellGrid, Line, refuse_if_too_big

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([^\w\n"])"?[,;\t ]*(?=\n)', re.I)


def read_delimited(data: bytes, name: str, score: Callable[[Line], int]) -> CellGrid:
    """`score` says how much a line looks like the header; the delimiter is the one that finds the best."""
    text, notices = decode(data, name)
    if declared := _DECLARED.match(text):
        # The line is emptied, not removed, so that rows keep the numbers they have in an editor.
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda candidate: _best_score(text, candidate, name, score))
    try:
        lines = list(_lines(text, delimiter, name))
    except UserError:
        # Columns lined up by hand leave spaces after their closing quotes.
        lines = list(_lines(re.sub(rf'" +(?=[{re.escape(delimiter)}\n]|$)', '"', text), delimiter, name))
    return CellGrid(name, lines, delimiter, notices=notices)


def _best_score(text: str, delimiter: str, name: str, score: Callable[[Line], int]) -> int:
    start = islice(_lines(text[:100_000], delimiter, name, strict=False), HEADER_WITHIN)
    return max(map(score, start), default=0)


def _lines(text: str, delimiter: str, name: str, strict: bool = True) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = count = 0
    try:
        for number, fields in enumerate(reader, 1):
            cells = {index: Cell(field.strip()) for index, field in enumerate(fields) if not is_blank(field)}
            if not cells:
                continue
            count += 1
            if strict:
                refuse_if_too_big(name, count, max(cells) + 1)
                if any(_holds_other_rows(field, delimiter, len(fields)) for field in fields if "\n" in field):
                    raise _stray_quote(name, number)
            yield Line(number, cells, len(fields))
    except csv.Error:
        raise _stray_quote(name, number + 1) from None


def _holds_other_rows(field: str, delimiter: str, width: int) -> bool:
    """An unclosed quote runs on to the next inch mark, and would take the rows between with it."""
    return field.count(delimiter) >= max(width - 1, 5)


def _stray_quote(name: str, number: int) -> UserError:
    return UserError(
        f"{name}, row {number}: a cell opens with a double quote that is not closed where the cell ends. "
        "Take the quote out, or save the file again from a spreadsheet."
    )
