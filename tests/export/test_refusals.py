import codecs
import json

import pytest
from executed import code, notebook, ours, picture_bytes, record, sheet, shown, step
from nbformat import v4

from infillcalc.calc.errors import UserError
from infillcalc.export import read, render, write

CRASH = v4.new_output("error", ename="NameError", evalue="name 'x' is not defined", traceback=[])
NAMELESS = v4.new_output("error", ename="", evalue="", traceback=["\x1b[31m----", "The kernel stopped."])
BAD_INPUT = record(None, result={"verdict": "error", "error": "h_inf has no unit."})


@pytest.mark.parametrize(
    ("source", "reason"),
    [
        (notebook("Text", v4.new_code_cell("1")), "has not been run, from cell 2"),
        (notebook("Text", code(), v4.new_code_cell("1")), r"only in part \(cell 3"),
        (notebook("Text", code(CRASH)), "error in cell 2 .NameError: name 'x' is not defined"),
        (notebook(code(BAD_INPUT)), "bad input in cell 1.*h_inf has no unit"),
        (notebook(code(record(), ours("ffffffffff", blocks=[step("1")]))), "different inputs"),
        (notebook("Text", code(ours(blocks=[step("1")]))), r"different inputs \(cell 2"),
        (notebook("Text", code(NAMELESS)), r"error in cell 2 \(The kernel stopped\)"),
        (notebook("Text", r"$\nonsense{3}$"), "In cell 2: This formula"),
        (notebook("Text", shown({"image/png": "AAAA"})), "In cell 2: A picture in the notebook is damaged"),
        (notebook("Text", r"$a \bigodot b \ominus \oslash c$", "Text"), "In cell 2: .*cannot be typeset"),
        (notebook(code(record(), ours(format=2))), "newer infillcalc"),
        (notebook(code(record(), ours(blocks=[{"type": "step"}]))), "damaged: cell 1"),
        (notebook(code()), "nothing to export"),
        (notebook("![](plan.png)"), "In cell 1: The picture plan.png was not found"),
        (notebook("![](attachment:gone.png)"), "no longer attached"),
        (sheet(logo="none.png"), "logo none.png was not found"),
        (sheet(logo="x" * 5000), "was not found"),
        (sheet(logo="cut.png"), "logo cut.png is damaged"),
    ],
)
def test_a_notebook_that_is_no_calculation_is_refused_and_nothing_is_written(tmp_path, source, reason):
    (tmp_path / "cut.png").write_bytes(picture_bytes()[:60])
    with pytest.raises(UserError, match=reason):
        write(read(source, tmp_path), {"html": tmp_path / "a.html", "pdf": tmp_path / "a.pdf"})
    assert [path.name for path in tmp_path.iterdir()] == ["cut.png"]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "it is empty"),
        (b'{"cells": [', "not valid JSON"),
        (b"%PDF-1.7\n\xe2\xe3\xcf", "not UTF-8"),
        (b"[1]", "no cells"),
        (b'{"worksheets": []}', "old notebook format"),
        (b'{"cells": [3]}', "damaged"),
        (b'{"cells": [{"cell_type": "Markdown", "source": "a"}]}', "damaged"),
    ],
)
def test_a_file_that_is_no_notebook(tmp_path, content, reason):
    (path := tmp_path / "a.ipynb").write_bytes(content)
    with pytest.raises(UserError, match=f"a.ipynb .*{reason}"):
        render(path, ["pdf"])


@pytest.mark.parametrize(("mark", "encoding"), [(codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")])
def test_a_notebook_saved_by_a_windows_editor(tmp_path, mark, encoding):
    source = sheet(project="Māori", logo="logo.png")
    (tmp_path / "logo.png").write_bytes(picture_bytes())
    (path := tmp_path / "a.ipynb").write_bytes(mark + json.dumps(source, ensure_ascii=False).encode(encoding))
    assert render(path, ["html"]) == render(source, ["html"], folder=tmp_path)


def test_an_unknown_format_leaves_the_old_file(tmp_path):
    (old := tmp_path / "a.pdf").write_bytes(b"old")
    with pytest.raises(UserError, match="no format 'odt'"):
        write(read(sheet()), {"pdf": old, "odt": tmp_path / "a.odt"})
    assert old.read_bytes() == b"old"
