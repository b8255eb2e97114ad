"""Opening a workbook, choosing its worksheet, and making a grid of it."""

import io
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice

from ...calc.errors import UserError
from ...calc.inputs import listed, quoted
from ..grid import HEADER_WITHIN, MOST_COLUMNS, MOST_ROWS, Cell, CellGrid, Line, refuse_if_too_big
from .cells import under_rule
from .worksheet import Span, Worksheet

LARGEST_UNPACKED = 200_000_000
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SURELY_A_HEADER = 3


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
        raise UserError(
            f"{name} has a schedule on each of the worksheets {_listed(schedules)}: name one with --worksheet."
        )
    return max(visible, key=scores.__getitem__)


def _listed(pages: list[Worksheet]) -> str:
    return listed([quoted(page.title) for page in pages])


def _grid(page: Worksheet, name: str) -> CellGrid:
    rows = {line.number: line.cells for line in islice(page.lines(), MOST_ROWS + HEADER_WITHIN + 1)}
    refuse_if_too_big(name, len(rows))
    extras = page.extras()
    for (number, position), cell in extras.faulty.items():
        rows.setdefault(number, {})[position] = cell
    for span, number_format in extras.formats_by_rule:
        for cells in (cells for number, cells in rows.items() if number in span.rows):
            cells |= {at: under_rule(cell, number_format) for at, cell in cells.items() if at in span.columns}
    for span in extras.merged:
        _spread(rows, span)
    refuse_if_too_big(name, len(rows), max((max(cells) + 1 for cells in rows.values()), default=0))
    lines = [Line(number, dict(sorted(cells.items()))) for number, cells in sorted(rows.items())]
    return CellGrid(name, lines, hidden_rows=extras.hidden_rows, hidden_columns=extras.hidden_columns)


def _spread(rows: dict[int, dict[int, Cell]], merged: Span) -> None:
    """Give a merged range's value to each of its cells, in the rows that hold anything."""
    if (cell := rows.get(merged.rows.start, {}).get(merged.columns.start)) is None:
        return
    cell = cell._replace(merged="across" if len(merged.columns) > 1 else "down")
    positions = range(merged.columns.start, min(merged.columns.stop, MOST_COLUMNS))
    for number in merged.rows:
        if number in rows:
            rows[number].update(dict.fromkeys(positions, cell))
