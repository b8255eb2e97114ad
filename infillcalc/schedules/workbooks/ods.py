"""OpenDocument's ods, which stores each cell's value beside the text that it shows."""

import re
import zipfile
from collections.abc import Iterable, Iterator
from functools import cached_property
from xml.etree.ElementTree import Element, fromstring

from ..grid import MOST_COLUMNS, Cell, Line
from .cells import STALE, UNSAVED, cell_from, shown_number, under_rule
from .lettering import Lettering, Run, cell_from_runs, struck
from .ods_styles import TABLE, Styles
from .worksheet import Extras, PastTheEdge, Span, Worksheet

CONTENT = "content.xml"
_OFFICE, _TEXT = (f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "text"))
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_FAMILIES = {f"{_TEXT}p": "paragraph", f"{_TEXT}span": "text"}
_ERROR = re.compile(r"#[A-Z][A-Z/0]+[!?]?|Err:\d+")
_LARGEST = {"rows": 2**24, "columns": 2**15}
"""More than any spreadsheet has."""
_DEFAULT_STYLE = f"{TABLE}default-cell-style-name"


def worksheets(archive: zipfile.ZipFile) -> list[Worksheet]:
    def part(name: str) -> bytes:
        return archive.read(name) if name in archive.namelist() else b"<none/>"

    content = fromstring(part(CONTENT))
    styles = Styles([fromstring(part("styles.xml")), content])
    is_manual = re.search(rb'"AutoCalculate"[^>]*>false', part("settings.xml")) is not None
    return [
        Worksheet(
            table.attrib[f"{TABLE}name"],
            table.get(f"{TABLE}style-name") not in styles.hidden_tables,
            (page := _Table(table, styles, is_manual)).lines,
            page.extras,
        )
        for table in content.iterfind(f"*/{_OFFICE}spreadsheet/{TABLE}table")
    ]


def _count(element: Element, kind: str, how: str, start: int) -> int:
    count = int(element.get(f"{TABLE}number-{kind}-{how}", 1))
    if count < 1 or start + count > _LARGEST[kind] + 1:
        raise PastTheEdge
    return count


def _placed(elements: Iterable[Element], kind: str, start: int) -> Iterator[tuple[range, Element]]:
    """Each with the places that it stands for, which are not expanded here."""
    for element in elements:
        places = range(start, start + _count(element, kind, "repeated", start))
        yield places, element
        start = places.stop


def _is_hidden(element: Element) -> bool:
    return element.get(f"{TABLE}visibility", "visible") != "visible"


class _Table:
    def __init__(self, table: Element, styles: Styles, is_manual: bool) -> None:
        self._table, self._styles, self._is_manual = table, styles, is_manual
        self._filled: set[Element] = set()
        """The rows in which `lines` has found anything."""

    @cached_property
    def _columns(self) -> dict[int, Element]:
        placed = _placed(self._table.iter(f"{TABLE}table-column"), "columns", 0)
        return {at: column for places, column in placed for at in places}

    def _rows(self) -> Iterator[tuple[range, Element]]:
        return _placed(self._table.iter(f"{TABLE}table-row"), "rows", 1)

    def lines(self) -> Iterator[Line]:
        for numbers, row in self._rows():
            if cells := dict(self._cells(row)):
                self._filled.add(row)
                yield from (Line(number, dict(cells)) for number in numbers)

    def _cells(self, row: Element) -> Iterator[tuple[int, Cell]]:
        """Up to the first that is past the limit, for which the worksheet is refused."""
        for places, stored in _placed(row, "columns", 0):
            if not (len(stored) or {f"{_OFFICE}value-type", f"{TABLE}formula"} & stored.attrib.keys()):
                continue
            for at in places:
                style = stored.get(f"{TABLE}style-name") or row.get(_DEFAULT_STYLE)
                style = style or (self._columns[at].get(_DEFAULT_STYLE) if at in self._columns else None)
                if not (cell := self._cell(stored, style)):
                    break
                for rule in self._styles.rules(style):
                    cell = under_rule(cell, rule)
                yield at, cell
                if at >= MOST_COLUMNS:
                    return

    def _cell(self, stored: Element, style: str | None) -> Cell | None:
        lettering, paragraphs = self._styles.lettering("table-cell", style), stored.findall(f"{_TEXT}p")
        runs = [run for each in paragraphs for run in (*self._runs(each, lettering), Run("\n", lettering))]
        text, kind = "".join(run.text for run in runs).strip(), stored.get(f"{_OFFICE}value-type")
        is_formula, value = f"{TABLE}formula" in stored.attrib, stored.get(f"{_OFFICE}{kind}-value", "")
        cell: Cell | None
        if is_formula and not kind and not paragraphs:
            cell = UNSAVED
        elif is_formula and _ERROR.fullmatch(text):
            cell = cell_from(text, is_error=True)
        elif kind in ("float", "percentage", "currency"):
            number = float(stored.attrib[f"{_OFFICE}value"])
            cell = shown_number(number, text, kind == "percentage", self._styles.number_format(style))
        elif kind == "boolean":
            cell = cell_from(value == "true")
        elif kind in ("date", "time"):
            cell = Cell(value.removesuffix("T00:00:00") if kind == "date" else text, is_date=True)
        else:
            cell, runs = cell_from_runs(runs if text else [Run(value, lettering)]), []
        if is_formula and self._is_manual:
            cell = (cell or UNSAVED)._replace(fault=STALE)
        seen = [run.lettering for run in runs if run.text.strip()]
        return struck(cell, bool(seen) and all(each.is_struck for each in seen))

    def _runs(self, element: Element, around: Lettering) -> Iterator[Run]:
        own = self._styles.lettering(_FAMILIES.get(element.tag, ""), element.get(f"{_TEXT}style-name"), around)
        spaces = _SPACES.get(element.tag, "") * min(int(element.get(f"{_TEXT}c", 1)), 100)
        yield Run(spaces + (element.text or ""), own)
        for child in element:
            yield from self._runs(child, own)
            yield Run(child.tail or "", own)

    def extras(self) -> Extras:
        """Only rows that hold anything are expanded, and `lines` has shown that those are few enough."""
        extras = Extras(hidden_columns={at for at, column in self._columns.items() if _is_hidden(column)})
        for numbers, row in self._rows():
            numbers = numbers if row in self._filled else numbers[:1]
            extras.hidden_rows.update(numbers if _is_hidden(row) else ())
            for places, cell in _placed(row, "columns", 0):
                down = _count(cell, "rows", "spanned", numbers[0])
                across = range(places[0], places[0] + _count(cell, "columns", "spanned", places[0]))
                if down * len(across) > 1 and across.start < MOST_COLUMNS:
                    extras.merge(Span(range(n, n + down), across) for n in numbers)
        for formatting in self._table.iter(f"{_CALC}conditional-format"):
            rules = [
                self._styles.as_rule(each.get(f"{_CALC}apply-style-name") or each.get(f"{_CALC}style"))
                for each in formatting
            ]
            areas = re.sub(r"(?:'[^']*')+\.|[^\s:.']*\.", "", formatting.attrib[f"{_CALC}target-range-address"])
            extras.rules += [(Span.of(area), rule) for area in areas.split() for rule in rules]
        return extras
