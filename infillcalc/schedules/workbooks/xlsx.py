"""Excel's xlsx, with what openpyxl's fast reader leaves out."""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element, fromstring, iterparse

import openpyxl
from openpyxl.utils import coordinate_to_tuple
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from ..grid import MOST_COLUMNS, Cell, Line
from .cells import UNSAVED, cell_from
from .lettering import Lettering, Run, cell_from_runs, struck
from .worksheet import Extras, Rule, Span, Worksheet

_MAIN = f"{{{SHEET_MAIN_NS}}}"
_STRICT = b"http://purl.oclc.org/ooxml/"
_USUAL_NAMESPACE = rb"http://schemas.openxmlformats.org/\1/2006/"
# Not every `_x0123_`: openpyxl has already taken the guard off an id that looks like one.
_ESCAPED = re.compile(r"_x(000[9A-D]|005F)_", re.I)


def worksheets(data: bytes) -> list[Worksheet]:
    data = _transitional(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    return [
        Worksheet(
            page.title, page.sheet_state == "visible", partial(_lines, page), partial(_extras, page, archive)
        )
        for page in book.worksheets
    ]


def _workbook_part(archive: zipfile.ZipFile) -> str:
    links = fromstring(archive.read("_rels/.rels")) if "_rels/.rels" in archive.namelist() else ()
    named = (link.attrib["Target"] for link in links if link.attrib["Type"].endswith("/officeDocument"))
    return next(named, "xl/workbook.xml").lstrip("./")


def _transitional(data: bytes) -> bytes:
    """Strict Open XML differs from the usual kind in its namespaces, which openpyxl does not know."""
    archive, file = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    if _STRICT not in archive.read(_workbook_part(archive)):
        return data
    with zipfile.ZipFile(file, "w") as usual:
        for name in archive.namelist():
            usual.writestr(name, re.sub(re.escape(_STRICT) + rb"(\w+)/", _USUAL_NAMESPACE, archive.read(name)))
    return file.getvalue()


def _lines(page: Any) -> Iterator[Line]:
    page.reset_dimensions()  # many programs state the used range wrongly
    for number, row in enumerate(page.iter_rows(), 1):
        if cells := {at: cell for at, stored in enumerate(row) if (cell := _cell(stored))}:
            yield Line(number, cells)


def _cell(stored: Any) -> Cell | None:
    if stored.value is None:
        return None
    cell = cell_from(_unescaped(stored.value), stored.number_format, stored.data_type == "e")
    return struck(cell, bool(stored.font.strike))


def _unescaped(value: Any) -> Any:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), value) if isinstance(value, str) else value


def _extras(page: Any, archive: zipfile.ZipFile) -> Extras:
    settings = archive.read(_workbook_part(archive))
    # Programs that write formulas without working them out store 0, and ask Excel to recalculate.
    unworked = re.search(rb'fullCalcOnLoad="(1|true)"', settings) is not None
    is_manual = b'calcMode="manual"' in settings
    extras, number, rich = Extras(), 0, _rich_strings(archive)
    for _, element in iterparse(archive.open(page._worksheet_path)):
        tag, is_hidden = element.tag.rpartition("}")[2], element.get("hidden") in ("1", "true")
        if tag == "row":
            number = int(element.get("r", number + 1))
            for position, cell in _placed(element):
                if cell.find(f"{_MAIN}f") is not None:
                    if _is_unsaved(cell, unworked):
                        extras.as_seen[number, position] = UNSAVED
                    elif is_manual:
                        extras.stale.add((number, position))
                elif seen := _rich_text(cell, rich, page.parent):
                    extras.as_seen[number, position] = seen
            if is_hidden:
                extras.hidden_rows.add(number)
            element.clear()
        elif tag == "col" and is_hidden:
            last = min(int(element.attrib["max"]), MOST_COLUMNS)
            extras.hidden_columns.update(range(int(element.attrib["min"]) - 1, last))
        elif tag == "mergeCell":
            extras.merge([Span.of(element.attrib["ref"])])
        elif tag == "conditionalFormatting":
            # A rule that looks at another worksheet is kept apart, with its area and style inside it.
            areas = element.get("sqref") or element.findtext("{*}sqref", "")
            extras.rules += [(Span.of(a), rule) for rule in _rules(element, page.parent) for a in areas.split()]
    return extras


def _placed(row: Element) -> Iterator[tuple[int, Element]]:
    column = 0
    for cell in row:
        column = coordinate_to_tuple(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
        yield column - 1, cell


def _is_unsaved(formula: Element, unworked: bool) -> bool:
    stored = formula.findtext(f"{_MAIN}v")
    is_empty_text = stored == "" and formula.get("t") == "str"  # a formula may give "" on purpose
    return (unworked and stored == "0") or not (stored or is_empty_text)


def _rich_strings(archive: zipfile.ZipFile) -> dict[str, Element]:
    """The shared strings whose lettering varies, by their number."""
    types = fromstring(archive.read("[Content_Types].xml"))
    names = (part.attrib["PartName"].lstrip("/") for part in types if part.get("ContentType") == SHARED_STRINGS)
    strings = (each for name in names for each in fromstring(archive.read(name)).iterfind(f"{_MAIN}si"))
    return {str(at): each for at, each in enumerate(strings) if each.find(f"{_MAIN}r") is not None}


def _rich_text(cell: Element, shared: Mapping[str, Element], book: Any) -> Cell | None:
    text = shared.get(cell.findtext(f"{_MAIN}v", "")) if cell.get("t") == "s" else cell.find(f"{_MAIN}is")
    if text is None or not (runs := text.findall(f"{_MAIN}r")):
        return None
    own = Lettering(bool(book._fonts[book._cell_styles[int(cell.get("s", 0))].fontId].strike))
    return cell_from_runs(
        Run(_unescaped(run.findtext(f"{_MAIN}t", "")), _lettering(run.find(f"{_MAIN}rPr"), own))
        for run in (text, *runs)
    )


def _lettering(font: Element | None, otherwise: Lettering) -> Lettering:
    if font is None:
        return otherwise
    said = {each.tag.rpartition("}")[2]: each.get("val", "1") for each in font}
    height = {"superscript": 1, "subscript": -1}.get(said.get("vertAlign", ""), 0)
    return Lettering(said.get("strike") in ("1", "true"), height)


def _rules(formatting: Element, book: Any) -> Iterator[Rule]:
    for rule in formatting:
        if "dxfId" in rule.attrib:
            style = book._differential_styles[int(rule.attrib["dxfId"])]
            yield Rule(style.numFmt.formatCode if style.numFmt else "", bool(style.font and style.font.strike))
        for own in rule.iterfind("{*}dxf"):
            code = next((each.attrib["formatCode"] for each in own.iterfind("{*}numFmt")), "")
            yield Rule(code, _lettering(own.find("{*}font"), Lettering()).is_struck)
