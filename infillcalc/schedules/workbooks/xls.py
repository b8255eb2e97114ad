"""Excel's older xls."""

import io
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

import xlrd

from ..grid import Cell, Line
from . import xls_records
from .cells import cell_from
from .lettering import Lettering, Run, cell_from_runs, struck
from .worksheet import Extras, Span, Worksheet


def worksheets(data: bytes) -> list[Worksheet]:
    # On demand, xlrd keeps the records that it has not read.
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    return [
        Worksheet(page.name, not page.visibility, partial(_lines, page), partial(_extras, page, recorded))
        for index, recorded in enumerate(xls_records.taken_from(book))
        for page in [book.sheet_by_index(index)]
    ]


def _lines(page: Any) -> Iterator[Line]:
    for index, row in enumerate(page.get_rows()):
        if cells := {at: cell for at, stored in enumerate(row) if (cell := _seen(stored, page, (index, at)))}:
            yield Line(index + 1, cells)


def _seen(stored: Any, page: Any, place: tuple[int, int]) -> Cell | None:
    def lettering(font: int) -> Lettering:
        found = page.book.font_list[font]
        return Lettering(bool(found.struck_out), {1: 1, 2: -1}.get(found.escapement, 0))

    if stored.value == "":
        return None
    own = page.book.xf_list[stored.xf_index].font_index
    if not (changes := page.rich_text_runlist_map.get(place)):
        return struck(_cell(stored, page.book), lettering(own).is_struck)
    runs = pairwise([(0, own), *changes, (None, own)])
    return cell_from_runs(Run(stored.value[start:end], lettering(font)) for (start, font), (end, _) in runs)


def _cell(stored: Any, book: Any) -> Cell | None:
    match stored.ctype:
        case xlrd.XL_CELL_ERROR:
            return cell_from(xlrd.error_text_from_code.get(stored.value, "#N/A"), is_error=True)
        case xlrd.XL_CELL_BOOLEAN:
            return cell_from(bool(stored.value))
        case xlrd.XL_CELL_DATE:
            try:
                return cell_from(xlrd.xldate_as_datetime(stored.value, book.datemode))
            except OverflowError:
                return Cell(f"{stored.value:g}", is_date=True)
    form = book.format_map.get(book.xf_list[stored.xf_index].format_key)
    return cell_from(stored.value, (form and form.format_str) or "General")


def _extras(page: Any, recorded: Extras) -> Extras:
    return replace(
        recorded,
        hidden_rows={index + 1 for index, row in page.rowinfo_map.items() if row.hidden},
        hidden_columns={index for index, column in page.colinfo_map.items() if column.hidden},
        merged=[
            Span(range(top + 1, end + 1), range(left, right)) for top, end, left, right in page.merged_cells
        ],
    )
