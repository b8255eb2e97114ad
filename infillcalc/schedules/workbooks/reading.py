"""Opening a workbook, choosing its worksheet, and making a grid of it."""

import io
import warnings
import zipfile
from bisect import bisect_left
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice, product

from ...calc.errors import OptionError, UserError
from ...calc.inputs import listed, quoted
from ..grid import (
    HEADER_WITHIN,
    MOST_CELLS,
    MOST_COLUMNS,
    Cell,
    CellGrid,
    Line,
    column_letter,
    refuse_if_too_big,
)
from .cells import STALE, UNSAVED, under_rule
from .worksheet import PastTheEdge, Span, Worksheet

LARGEST_UNPACKED = 200_000_000
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SURELY_A_HEADER = 3
_MOST_NAMED = 12


def is_workbook(data: bytes) -> bool:
    """By its content, since files are often renamed."""
    return data.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(data: bytes, name: str, worksheet: str | None, score: Callable[[Line], int]) -> CellGrid:
    """`score` says how much a line looks like the header, which picks the worksheet if none is named."""
    with _explaining_damage(name):
        pages = _worksheets(data, name)
        page = _named(pages, worksheet, name) if worksheet else _likeliest(pages, name, score)
        grid = _grid(page, name)
    if len(pages) > 1 and not worksheet:
        grid.notices.append(f"The schedule was read from the worksheet {quoted(page.title)}.")
    return grid


def titles(data: bytes, name: str) -> list[str]:
    with _explaining_damage(name):
        return [page.title for page in _worksheets(data, name)]


@contextmanager
def _explaining_damage(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about Excel features that openpyxl would drop on saving
            yield
    except UserError:
        raise
    except PastTheEdge:
        raise UserError(
            f"{name} repeats or merges cells past a worksheet's limit: copy the schedule to a new workbook."
        ) from None
    except Exception:  # a damaged file can fail anywhere in zipfile, zlib, the XML parser or its reader
        raise UserError(
            f"{name} is damaged, has a password, or is not an xlsx, xls or ods workbook: save it as plain xlsx."
        ) from None


def _worksheets(data: bytes, name: str) -> list[Worksheet]:
    from . import ods, xls, xlsx  # slow to import, and a CSV needs none of them

    if data.startswith(_COMPOUND_FILE):
        return xls.worksheets(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
        raise UserError(f"{name} unpacks to over the limit of 200 MB: copy the schedule to a new workbook.")
    return ods.worksheets(archive) if ods.CONTENT in archive.namelist() else xlsx.worksheets(data)


def _named(pages: list[Worksheet], worksheet: str, name: str) -> Worksheet:
    for page in pages:
        if page.title.strip().casefold() == worksheet.strip().casefold():
            return page
    raise UserError(f"{name} has no worksheet {quoted(worksheet)}: it has {_listed(pages)}.")


def _likeliest(pages: list[Worksheet], name: str, score: Callable[[Line], int]) -> Worksheet:
    visible = [page for page in pages if page.is_visible] or pages
    scores = {page: max(map(score, islice(page.lines(), HEADER_WITHIN)), default=0) for page in visible}
    schedules = [page for page in visible if scores[page] >= _SURELY_A_HEADER]
    if len(schedules) > 1:
        cause = f"{name} has a schedule on each of the worksheets {_listed(schedules)}"
        raise OptionError(cause, "name one with --worksheet", "pick one from the list above")
    return max(visible, key=scores.__getitem__)


def _listed(pages: list[Worksheet]) -> str:
    return listed([quoted(page.title) for page in pages])


def _grid(page: Worksheet, name: str) -> CellGrid:
    rows, count = dict[int, dict[int, Cell]](), 0
    for line in page.lines():
        rows[line.number] = line.cells
        refuse_if_too_big(name, len(rows), max(line.cells) + 1)
        if (count := count + len(line.cells)) > MOST_CELLS:
            raise UserError(f"{name} is over the limit of {MOST_CELLS:,} cells: split it into several files.")
    extras = page.extras()
    for (number, position), cell in extras.as_seen.items():
        rows.setdefault(number, {})[position] = cell
    for number, position in extras.stale:
        cells = rows.setdefault(number, {})
        cells[position] = cells.get(position, UNSAVED)._replace(fault=STALE)
    numbers = sorted(rows)
    for span, rule in dict.fromkeys(each for each in extras.rules if any(each[1])):
        for cells in (rows[number] for number in _within(numbers, span)):
            cells |= {at: under_rule(cell, rule) for at, cell in cells.items() if at in span.columns}
    _spread(rows, extras.merged)
    lines = [Line(number, dict(sorted(rows[number].items()))) for number in numbers if rows[number]]
    refuse_if_too_big(name, len(lines), max((max(line.cells) + 1 for line in lines), default=0))
    grid = CellGrid(name, lines, hidden_rows=extras.hidden_rows, hidden_columns=extras.hidden_columns)
    if amended := [f"{column_letter(at)}{n}" for n, cells, _ in lines for at in cells if cells[at].is_amended]:
        named = amended if len(amended) <= _MOST_NAMED else [*amended[:_MOST_NAMED], "more"]
        grid.notices.append(f"Struck-out text or a footnote's mark was left out of {listed(named)}.")
    return grid


def _within(numbers: list[int], span: Span) -> list[int]:
    return numbers[bisect_left(numbers, span.rows.start) : bisect_left(numbers, span.rows.stop)]


def _spread(rows: dict[int, dict[int, Cell]], merged: list[Span]) -> None:
    """Give each merged range's value to its cells, in the rows that show anything. It hides what they held."""
    numbers, covered, count = sorted(rows), [], 0
    for span in merged:
        positions = range(span.columns.start, min(span.columns.stop, MOST_COLUMNS))
        if (count := count + len(inside := _within(numbers, span)) * (len(positions) or 1)) > MOST_CELLS:
            raise PastTheEdge
        first = span.rows.start, span.columns.start
        for number, at in product(inside, positions):
            if (number, at) != first:
                rows[number].pop(at, None)
        if cell := rows.get(first[0], {}).get(first[1]):
            covered.append(
                (inside, positions, cell._replace(merged="across" if len(positions) > 1 else "down"))
            )
    for inside, positions, cell in covered:
        for number in filter(rows.get, inside):
            rows[number].update(dict.fromkeys(positions, cell))
