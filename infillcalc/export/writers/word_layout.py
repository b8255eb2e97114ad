"""Makes pandoc's plain Word file into a calculation pad: paper, title block, footer and table widths."""

import io
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import docx
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from ..content.document import LABELS, Document
from .typesetter import rasterised
from .word_styles import GREY, STEPS, TITLE_BLOCK, VERDICT, borders, element, restyle

LARGEST_FIGURE = (468, 320)
"""In points."""

# Other lengths are in millimetres.
_PAPERS = {"a4": (210, 297), "letter": (215.9, 279.4)}
_LEFT, _RIGHT = 18, 14
_MARGIN_COLUMN, _NARROW, _LOGO, _VERDICT_COLUMN = 27, 22, 30, 32
_LETTER_WIDTH, _CELL_PADDING = 1.95, 3.5
_LONGEST_WORD, _SHORT_TEXT = 24, 14
_TABLE_POINTS = 9
_BOOKMARK = "infillcalc_"
_ROWS_KEPT_TOGETHER = 12
_VERDICTS = {
    "PASS": ("1E6B41", "E4F3EA", "single"),
    "REVIEW": ("8A5200", "FDF1DC", "dashed"),
    "FAIL": ("A51D16", "A51D16", "single"),
    "UNCHECKED": (GREY, "FFFFFF", "dotted"),
}


def _set_widths(table: Any, widths: Sequence[float]) -> None:
    table.autofit = False
    whole = table._tbl.tblPr.find(qn("w:tblW"))
    whole.set(qn("w:type"), "dxa")
    whole.set(qn("w:w"), str(Mm(sum(widths)).twips))
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width)
    for row in table._tbl.tr_lst:
        row.get_or_add_trPr().insert(0, element("<w:cantSplit/>"))
        for cell in row.tc_lst:
            cell.width = Mm(sum(widths[cell.grid_offset : cell.grid_offset + cell.grid_span]))


def _letters(table: Any) -> tuple[list[int], list[int]]:
    """For each column, the letters in its longest word and in its longest text."""
    columns: list[list[str]] = [["x"] for _ in table.columns]
    for row in table._tbl.tr_lst:
        for cell in row.tc_lst:
            columns[cell.grid_offset].append("".join(cell.xpath(".//w:t/text() | .//m:t/text()")))
    words = [[word for text in column for word in text.split(" ")] for column in columns]
    least = [min(_LONGEST_WORD, max(map(len, column)) + 1) for column in words]
    return least, [max(map(len, column)) for column in columns]


def _fit(table: Any, room: float) -> None:
    """Share the width by the length of each column's text, in smaller type if its longest words need that."""
    least, most = _letters(table)
    letters = max(1, (room - _CELL_PADDING * len(most)) / _LETTER_WIDTH)
    # A short text, such as a number and its unit, stays on one line if there is room.
    unbroken = [high if high <= _SHORT_TEXT else low for low, high in zip(least, most, strict=True)]
    least = unbroken if sum(unbroken) <= letters else least
    share = min(1, max(0, (letters - sum(least)) / max(sum(most) - sum(least), 1)))
    counts = [low + share * (high - low) for low, high in zip(least, most, strict=True)]
    scale = letters / sum(counts) if sum(counts) > letters / 2 else 1.2
    _set_widths(table, [_CELL_PADDING + _LETTER_WIDTH * scale * count for count in counts])
    if sum(least) > letters:
        for run in table._tbl.iter(qn("w:r")):
            run.get_or_add_rPr().sz_val = Pt(max(4, int(2 * _TABLE_POINTS * scale) / 2))
    rows = table._tbl.tr_lst
    for row in rows[:-1] if len(rows) <= _ROWS_KEPT_TOGETHER else rows[:2]:
        for paragraph in row.iter(qn("w:p")):
            paragraph.get_or_add_pPr().keepNext_val = True


def _verdict(table: Any, room: float) -> None:
    _set_widths(table, [_VERDICT_COLUMN + 4, room - _VERDICT_COLUMN - 4])
    word = table.cell(0, 0)
    colour, fill, line = _VERDICTS[word.paragraphs[0].text]
    frame = element(f"<w:tblBorders>{borders('top left bottom right', colour, 12, line)}</w:tblBorders>")
    table._tbl.tblPr.find(qn("w:tblLayout")).addprevious(frame)
    word._tc.tcPr.append(element(f'<w:shd w:val="clear" w:fill="{fill}"/>'))
    for paragraph in word.paragraphs:
        paragraph.runs[0].font.color.rgb = RGBColor.from_string("FFFFFF" if fill == colour else colour)
    for cell in table.rows[0].cells:
        cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER


def _counter(instruction: str) -> Any:
    return element(f'<w:fldSimple w:instr="{instruction}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')


def _field(cell: Any, name: str, value: str, bold: bool = False) -> Any:
    label = cell.paragraphs[0]
    label.text, label._p.style = name.upper(), "FieldName"
    paragraph = cell.add_paragraph()
    paragraph._p.style = "Field"
    run = paragraph.add_run(value)
    run.bold = bold or None
    if len(value) * _LETTER_WIDTH > 2 * cell.width.mm:
        run.font.size = Pt(6.5)
    return paragraph


def _title_block(header: Any, document: Document, room: float) -> None:
    wide = room - 2 * _NARROW - _MARGIN_COLUMN - (_LOGO if document.logo else 0)
    widths = [_LOGO] * bool(document.logo) + [0.3 * wide, 0.7 * wide, _NARROW, _NARROW, _MARGIN_COLUMN]
    table = header.add_table(2, len(widths), Mm(room))
    table._tbl.tblStyle_val = TITLE_BLOCK
    _set_widths(table, widths)
    upper, lower = (row.cells[-5:] for row in table.rows)
    cells = [upper[0].merge(upper[1]), *upper[2:], *lower[:4]]
    for cell, key in zip(
        cells, ("project", "by", "date", "job", "id", "title", "checked", "revision"), strict=True
    ):
        _field(cell, LABELS[key], document.fields[key], bold=key in ("project", "id"))
    sheet = _field(lower[4], "Sheet", " of ")
    sheet.runs[0]._r.addprevious(_counter("PAGE"))
    sheet._p.append(_counter("NUMPAGES"))
    if document.logo:
        logo = rasterised(document.logo).within(Mm(_LOGO - 4).pt, Mm(13).pt)
        cell = table.cell(0, 0).merge(table.cell(1, 0))
        cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        cell.paragraphs[0].add_run().add_picture(io.BytesIO(logo.content), Pt(logo.width), Pt(logo.height))
    header.paragraphs[0]._p.addprevious(table._tbl)  # a header must end with a paragraph


def page_of_section(number: int) -> str:
    """Markdown for a link that Word turns into the page on which a section starts."""
    return f"[→](#{_BOOKMARK}{number})"


def section_start(number: int) -> str:
    """Word's XML to end a section and mark the start of the next. pandoc's own marks have low ids."""
    mark = f'w:id="{10**6 + number}"'
    return (
        '<w:p><w:pPr><w:spacing w:line="20" w:lineRule="exact"/><w:sectPr/></w:pPr></w:p>'
        '<w:p><w:pPr><w:keepNext/><w:spacing w:line="20" w:lineRule="exact"/></w:pPr>'
        f'<w:bookmarkStart {mark} w:name="{_BOOKMARK}{number}"/><w:bookmarkEnd {mark}/></w:p>'
    )


def _number_links(file: Any) -> None:
    for link in file.element.xpath(f".//w:hyperlink[starts-with(@w:anchor, '{_BOOKMARK}')]"):
        reference = element(f'<w:fldSimple w:instr="PAGEREF {link.get(qn("w:anchor"))}" w:dirty="true"/>')
        reference.extend(list(link))
        link.append(reference)


def _page(section: Any, document: Document, room: float) -> None:
    section.header.is_linked_to_previous = section.footer.is_linked_to_previous = False
    section.page_width, section.page_height = map(Mm, _PAPERS[document.paper])
    section.left_margin, section.right_margin, section.gutter = Mm(_LEFT), Mm(_RIGHT), 0
    section.top_margin, section.bottom_margin = Mm(32), Mm(18)
    section.header_distance, section.footer_distance = Mm(11), Mm(9)
    _title_block(section.header, document, room)
    section.footer.paragraphs[0].text = document.footer


def laid_out(plain: bytes, documents: Sequence[Document]) -> bytes:
    """All on the first document's paper."""
    file, document = docx.Document(io.BytesIO(plain)), documents[0]
    room = _PAPERS[document.paper][0] - _LEFT - _RIGHT
    restyle(file)
    for section, each in zip(file.sections, documents, strict=True):
        _page(section, replace(each, paper=document.paper), room)
    _number_links(file)
    for table in file.tables:
        if table._tbl.tblStyle_val == STEPS:
            _set_widths(table, [room - _MARGIN_COLUMN, _MARGIN_COLUMN])
        elif table._tbl.tblStyle_val == VERDICT:
            _verdict(table, room)
        else:
            _fit(table, room)
        if table._tbl.getnext().tag == qn("w:tbl"):  # Word would join the two
            table._tbl.addnext(
                element('<w:p><w:pPr><w:spacing w:line="120" w:lineRule="exact"/></w:pPr></w:p>')
            )
    for alignment in file.element.iterfind(f".//{qn('m:oMathParaPr')}/{qn('m:jc')}"):
        alignment.set(qn("m:val"), "left")
    file.core_properties.title = document.name[:255]
    saved = io.BytesIO()
    file.save(saved)
    return saved.getvalue()
