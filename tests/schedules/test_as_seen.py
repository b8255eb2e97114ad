"""A workbook is read as it is seen, whichever of the three formats it is saved in."""

import re
import struct
import zipfile
from typing import NamedTuple

import openpyxl
import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from infillcalc import InputError
from infillcalc.sheets.whole_building.inputs import WALLS

HEADER = ["storey", "line", "bay", "P (kN)", "notes"]
KIP = 4448.222


class Struck(NamedTuple):
    value: object


class Raised(NamedTuple):
    value: str


class Shown(NamedTuple):
    """A number with its format, which ods stores as the text that it gives."""

    value: float
    code: str
    text: str


def rewritten(path, *edits, more=()):
    with zipfile.ZipFile(path) as old:
        parts = {name: old.read(name).decode() for name in old.namelist()} | dict(more)
    with zipfile.ZipFile(path, "w") as new:
        for name, text in parts.items():
            for pattern, replacement in edits:
                name, text = (re.sub(pattern, replacement, each) for each in (name, text))
            new.writestr(name, text)
    return path


def xlsx(path, rows, change=lambda book: None):
    book = openpyxl.Workbook()
    fonts = {Struck: InlineFont(strike=True), Raised: InlineFont(vertAlign="superscript")}
    for number, row in enumerate(rows, 1):
        for column, own in enumerate(row, 1):
            cell = book.active.cell(number, column)
            if isinstance(own, list):
                own = CellRichText([TextBlock(fonts[type(r)], r.value) if type(r) in fonts else r for r in own])
            cell.value = getattr(own, "value", own)
            cell.font, cell.number_format = (
                Font(strike=isinstance(own, Struck)),
                getattr(own, "code", "General"),
            )
    change(book)
    book.save(path)
    return path


def xlsx_with_shared_strings(path, rows):
    """As Excel saves it."""
    strings = []

    def shared(match):
        strings.append(f"<si>{match[1]}</si>")
        return f't="s"><v>{len(strings) - 1}</v>'

    rewritten(xlsx(path, rows), (r't="inlineStr"><is>(.*?)</is>', shared))
    table = f'<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">{"".join(strings)}</sst>'
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    part = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{kind}"/></Types>'
    return rewritten(path, ("</Types>", part), more={"xl/sharedStrings.xml": table}) if strings else path


def xls(path, rows, change=lambda page: None):
    book = xlwt.Workbook(encoding="utf-8")
    page = book.add_sheet("walls", cell_overwrite_ok=True)
    fonts = {Struck: xlwt.easyfont("struck_out on"), Raised: xlwt.easyfont("escapement superscript")}
    for number, row in enumerate(rows):
        for column, own in enumerate(row):
            if isinstance(own, list):
                runs = [(getattr(run, "value", run), fonts.get(type(run), xlwt.Font())) for run in own]
                page.write_rich_text(number, column, runs)
            else:
                style = xlwt.easyxf("font: struck_out on" * isinstance(own, Struck), getattr(own, "code", None))
                page.write(number, column, getattr(own, "value", own), style)
    change(page)
    book.save(path)
    return path


def ods(path, rows, more=""):
    def cell(own):
        style = ' table:style-name="gone"' * isinstance(own, Struck)
        value = getattr(own, "value", own)
        if isinstance(own, list):
            value = "".join(
                r
                if type(r) is str
                else f'<text:span text:style-name="{type(r).__name__}">{r.value}</text:span>'
                for r in own
            )
        kind = '"string"' if isinstance(value, str | None) else f'"float" office:value="{value}"'
        text = getattr(own, "text", value or "")
        return f"<table:table-cell{style} office:value-type={kind}><text:p>{text}</text:p></table:table-cell>"

    def style(name, family, properties):
        start = f'<style:style style:name="{name}" style:family="{family}">'
        return f"{start}<style:text-properties style:{properties}/></style:style>"

    names = {name: name for name in ("office", "style", "table", "text")} | {"number": "datastyle"}
    spaces = " ".join(f'xmlns:{a}="urn:oasis:names:tc:opendocument:xmlns:{b}:1.0"' for a, b in names.items())
    styles = (
        style("Struck", "text", 'text-line-through-style="solid"')
        + style("Raised", "text", 'text-position="super 58%"')
        + style("Gone", "table-cell", 'text-line-through-style="solid"')
        + '<style:style style:name="gone" style:family="table-cell" style:parent-style-name="Gone"/>'
    )
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces} xmlns:calcext="urn:org:documentfoundation:names:experimental:'
            f'calc:xmlns:calcext:1.0"><office:automatic-styles>{styles}</office:automatic-styles><office:body>'
            f'<office:spreadsheet><table:table table:name="walls">{body}{more}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


@pytest.fixture(params=[xlsx, xlsx_with_shared_strings, xls, ods])
def read(request, tmp_path):
    return lambda *rows, header=HEADER: WALLS.parse(request.param(tmp_path / "walls", [header, *rows]))


def loads(table):
    return [row.given.get("P") for row in table.rows]


def one(load):
    return [HEADER, [1, "A", 1, load]]


@pytest.mark.parametrize(
    ("cell", "newtons"),
    [
        ([Struck("90"), " 300"], 300e3),
        (["300 ", Struck("900")], 300e3),
        (["110", Raised("a")], 110e3),
        (["110 kN", Raised("1")], 110e3),
        (["110", Raised("(2)")], 110e3),
        (["2x10", Raised("3"), " N"], 2e3),
        (Shown(200, "0 [$kip]", "200 kip"), 200 * KIP),
        (Shown(200, "[$kip-409] 0", "kip 200"), 200 * KIP),
    ],
)
def test_a_cell_is_read_as_it_is_seen(read, cell, newtons):
    assert loads(read([1, "A", 1, cell])) == pytest.approx([newtons])


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ([1, "A", 1, ["110", Raised("1")]], "raised 1 after 110"),
        ([1, ["A", Raised("1")], 1], "raised 1 after A"),
        ([1, "A", 1, Struck(90)], "is struck out"),
        ([1, "A", 1, ["1", Struck("5"), "250"]], "between two numbers"),
        ([1, "A", 1, Shown(20, '0 "tons"', "20 tons")], 'unknown unit, "tons"'),
    ],
)
def test_what_could_be_seen_two_ways_is_refused(read, row, words):
    with pytest.raises(InputError, match=words):
        read(row)


def test_a_header_keeps_its_power_and_loses_its_footnote(read):
    table = read([1, "A", 1, 2], header=[*HEADER[:3], ["Openings", Raised("1"), " (m", Raised("2"), ")"]])
    assert table.rows[0].given["A_op"] == 2 and "left out of D1" in table.notices[0]


def test_a_struck_out_wall_is_left_out_and_named(read):
    gone = [Struck(each) for each in (1, "B", 1, 20)]
    table = read([1, "A", 1, 10], gone, [*gone, "demolished"])
    assert loads(table) == [10e3] and "walls: Rows 3 and 4: struck out, and left out." in table.remarks


def test_a_struck_out_column_gives_way_to_the_one_beside_it(read):
    table = read([1, "A", 1, Struck(10), 20], header=[*HEADER[:3], Struck("P (kN)"), "P (kN)"])
    assert loads(table) == [20e3] and not table.doubts


@pytest.mark.parametrize(("top", "newtons"), [(None, None), (10, 10e3)])
def test_what_lies_under_a_merged_cell_is_not_read(tmp_path, top, newtons):
    rows = [*one(top), [1, "B", 1, 400], [None, None, None, 500]]
    merge = '</sheetData><mergeCells><mergeCell ref="D2:D4"/></mergeCells>'
    span = r'(office:value-type="\w+"( office:value="10")?><text:p>(10)?</text:p></table:table-cell></table:t)'
    for path in (
        rewritten(xlsx(tmp_path / "a", rows), ("</sheetData>", merge)),
        xls(tmp_path / "b", rows, lambda page: page.merged_ranges.append((1, 3, 3, 3))),
        rewritten(ods(tmp_path / "c", rows), (span, r'table:number-rows-spanned="3" \1')),
    ):
        assert loads(WALLS.parse(path)) == [newtons] * 2


def test_a_formula_that_is_calculated_on_request_may_be_stale(tmp_path):
    def manual(book):
        book.calculation.calcMode, book.calculation.fullCalcOnLoad = "manual", False

    formula = ('office:value="100"', r'\g<0> table:formula="of:=3*100"')
    settings = {"settings.xml": '<item name="AutoCalculate" type="boolean">false</item>'}
    for path in (
        rewritten(xlsx(tmp_path / "a", one("=3*100"), manual), ("<v ?/>|<v></v>", "<v>100</v>")),
        xls(tmp_path / "b", one(xlwt.Formula("3*100")), lambda page: page.set_calc_mode(0)),
        rewritten(ods(tmp_path / "c", one(100)), formula, more=settings),
    ):
        with pytest.raises(InputError, match="may be stale"):
            WALLS.parse(path)


def with_xls_rule(has, style):
    """A rule on D2, which xlwt cannot write."""

    def change(page):
        area, own = struct.pack("<4H", 1, 1, 3, 3), page.get_biff_data
        rule = struct.pack("<2B2HIH", 2, 0, 0, 0, has, 1) + style
        records = ((0x1B0, struct.pack("<2H", 1, 0) + area + struct.pack("<H", 1) + area), (0x1B1, rule))
        added = b"".join(struct.pack("<2H", code, len(data)) + data for code, data in records)
        page.get_biff_data = lambda: (data := own())[:-4] + added + data[-4:]

    return change


def ods_rule(name):
    return (
        "<calcext:conditional-format calcext:target-range-address=\"'my. walls'.D2:'my. walls'.D9\">"
        f'<calcext:condition calcext:apply-style-name="{name}"/></calcext:conditional-format>'
    )


def with_number_style(path, parts):
    styles = (
        f'<number:number-style style:name="N1">{parts}</number:number-style>'
        '<style:style style:name="own" style:family="table-cell" style:data-style-name="N1"/>'
    )
    return rewritten(path, ("</office:automatic-styles>", rf"{styles}\g<0>"))


def test_a_rule_that_could_change_the_unit_is_refused(tmp_path):
    apart = (
        '<extLst><ext uri="x"><conditionalFormatting xmlns="urn:x14"><cfRule><dxf>'
        '<numFmt formatCode="0 [$kip]"/></dxf></cfRule><sqref>D2</sqref></conditionalFormatting></ext></extLst>'
        "</worksheet>"
    )
    in_kips = "<number:number/><number:text> kip</number:text>"
    for path in (
        rewritten(xlsx(tmp_path / "a", one(200)), ("</worksheet>", apart)),
        xls(tmp_path / "b", one(200), with_xls_rule(1 << 25, struct.pack("<2HB", 12, 7, 0) + b'0 "kip"')),
        with_number_style(ods(tmp_path / "c", one(200), ods_rule("own")), in_kips),
    ):
        with pytest.raises(InputError, match="can change its unit"):
            WALLS.parse(path)


def test_a_rule_that_could_strike_a_wall_out_is_refused(tmp_path):
    rule = FormulaRule(['$E2="gone"'], font=Font(strike=True))
    for path in (
        xlsx(tmp_path / "a", one(200), lambda book: book.active.conditional_formatting.add("A2:E9", rule)),
        xls(tmp_path / "b", one(200), with_xls_rule(1 << 26, bytes(68) + b"\x80" + bytes(49))),
        ods(tmp_path / "c", one(200), ods_rule("Gone")),
    ):
        with pytest.raises(InputError, match="can strike it out"):
            WALLS.parse(path)


def test_an_ods_number_shown_in_thousands_is_refused(tmp_path):
    path = ods(tmp_path / "a", one(Shown(2000, "", "2.000")))
    with_number_style(path, '<number:number number:display-factor="1000"/>')
    with pytest.raises(InputError, match="shown in thousands"):
        WALLS.parse(rewritten(path, ('office:value="2000"', r'\g<0> table:style-name="own"')))


def test_a_number_that_its_format_hides_is_refused(tmp_path):
    with pytest.raises(InputError, match="its format hides"):
        WALLS.parse(xlsx(tmp_path / "a", one(Shown(20, ";;;", ""))))


def test_the_workbooks_part_may_have_any_name(tmp_path):
    path = rewritten(xlsx(tmp_path / "a", one(200)), (r"workbook\.xml", "workbook2.xml"))
    assert loads(WALLS.parse(path)) == [200e3]


def repeated(times, cell):
    start = f'<table:table-row table:number-rows-repeated="{times}"><table:table-cell table:number-{cell} '
    return f'{start}office:value-type="string"><text:p>x</text:p></table:table-cell></table:table-row>'


@pytest.mark.parametrize(
    "more",
    [
        '<table:table-row table:visibility="collapse" table:number-rows-repeated="20000"/>' * 3000,
        repeated(1, 'rows-spanned="999999999"'),
        repeated(1, 'columns-repeated="999999999"'),
        repeated(19000, 'rows-spanned="9999"'),
        repeated(9999, 'columns-repeated="400"'),
    ],
    ids=["hidden rows", "a span", "a repeated cell", "spans that overlap", "cells"],
)
def test_an_ods_is_bounded_before_it_is_expanded(tmp_path, more):
    with pytest.raises(InputError, match="limit"):
        WALLS.parse(ods(tmp_path / "a", one(200), more))
