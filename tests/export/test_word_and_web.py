import io
import re

import docx
import pytest
from executed import SVG, notebook, ours, picture_bytes, sheet, step, table, word_parts
from lxml import etree, html

from infillcalc.calc.markdown import escape
from infillcalc.export import render

TYPED = r"Māori Δ # $ % & _ * @ <b> \ </title>"
NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("logo")
    (folder / "logo.png").write_bytes(picture_bytes())
    source = sheet(
        {"type": "verdict", "verdict": "fail", "lines": [escape(TYPED)]},
        step(r"\frac{a}{b}", r"\frac{6}{4}", "1.5"),
        table([f"Column {n}" for n in range(12)], [["123456.7"] * 12]),
        project=TYPED + "\x07",
        units="us",
        logo="logo.png",
    )
    source.cells[1].outputs.append(ours(svg=SVG, caption="Elevation"))
    source.cells += notebook("## Own", r"$$\begin{aligned} p &= 1 \\ q &= 2 \end{aligned}$$").cells
    return render(source, ["docx", "html"], folder=folder)


def found(made, part, path):
    return etree.fromstring(word_parts(made["docx"])[part]).xpath(path, namespaces=NAMESPACES)


def test_word_equations_are_native(made):
    assert found(made, "document.xml", "//m:f//m:t/text()") == ["a", "b", "6", "4"]


def test_word_gives_each_row_of_an_equation_a_paragraph(made):
    paragraphs = found(made, "document.xml", "/*/w:body/w:p[m:oMathPara]")
    assert ["".join(paragraph.itertext()) for paragraph in paragraphs] == ["p=1", "q=2"]
    assert found(made, "document.xml", "//w:br") == []


def test_word_has_the_title_block_in_its_header(made):
    assert TYPED in found(made, "header1.xml", "//w:t/text()")
    assert found(made, "header1.xml", "//w:fldSimple/@w:instr") == ["PAGE", "NUMPAGES"]
    assert len(found(made, "header1.xml", "//w:drawing")) == 1
    assert "0123456789" in "".join(found(made, "footer1.xml", "//w:t/text()"))


def test_word_tables_fit_the_paper_and_stay_apart(made):
    file = docx.Document(io.BytesIO(made["docx"]))
    page = file.sections[0]
    assert page.page_width.inches == pytest.approx(8.5)
    room = (page.page_width - page.left_margin - page.right_margin) * 1.001
    assert [sum(column.width for column in grid.columns) <= room for grid in file.tables] == [True] * 3
    assert [cell.text for cell in file.tables[0].rows[0].cells] == ["FAIL", TYPED]
    assert file.tables[1].cell(0, 1).text == "Eq. 7.1"
    assert found(made, "document.xml", "//w:tbl/following-sibling::*[1][self::w:tbl]") == []


def test_html_is_one_file_with_mathml(made):
    page = html.fromstring(made["html"])
    assert [source[:11] for source in page.xpath("//@src | //@href")] == ["data:image/"] * 2
    assert not re.search(rb"<script|<link|url\(|@import", made["html"])
    assert page.xpath("//mfrac//text()") == ["a", "b", "6", "4"]


def test_html_keeps_typed_text_as_text(made):
    page = html.fromstring(made["html"])
    assert page.xpath("//header//*[@class='project']/dd/text()") == [TYPED]
    assert page.find_class("verdict")[0].text_content() == f"FAIL{TYPED}"
