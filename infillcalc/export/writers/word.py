"""The Word document. pandoc writes the text and its native equations; word_layout.py makes it a pad."""

import json
import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from ...calc.markdown import Printed, equation
from ..content.document import Document
from ..content.pictures import Picture
from ..markup import pandoc
from ..markup.translation import translated
from .typesetter import rasterised
from .word_layout import LARGEST_FIGURE, laid_out, section_start
from .word_styles import STEPS, VERDICT

Node = dict[str, Any]
"""An element of pandoc's document tree, as its JSON has it."""

_API = [1, 23]
_BARE: list[Any] = ["", [], []]
_ALIGNED = re.compile(r"\s*\\begin\{align(?:ed|\*)?\}((?:(?!\\begin).)*)\\end\{align(?:ed|\*)?\}\s*", re.DOTALL)
_CONTINUED = "\\\\text{\u2003\u2003} ="


def _node(kind: str, content: Any) -> Node:
    return {"t": kind, "c": content}


def _inlines(translation: str) -> list[Node]:
    return [inline for block in json.loads(translation) for inline in block["c"]]


def _paragraph(style: str, inlines: list[Node]) -> Node:
    return _node("Div", [["", [], [["custom-style", style]]], [_node("Para", inlines)]])


def _image(picture: Picture) -> Node:
    fitted = rasterised(picture.within(*LARGEST_FIGURE))
    size = [["width", f"{fitted.width / 72:.4f}in"], ["height", f"{fitted.height / 72:.4f}in"]]
    return _node("Image", [["", [], size], [], [fitted.uri, ""]])


def _placed(picture: Picture | str) -> str:
    return json.dumps(_node("Str", picture) if isinstance(picture, str) else _image(picture))


def _equations(step: Printed) -> list[str]:
    return [f"$${equation(step)} $$"]


def _lines(kind: Node, latex: str) -> list[Node]:
    """An equation for each row: Word breaks a long equation, but not a row of an aligned one."""
    rows = [re.sub(r"\\mathrm\{([\w,]+)\}", r"\\text{\1}", latex)]  # LibreOffice slants \mathrm
    displayed = kind["t"] == "DisplayMath"
    if displayed and (aligned := _ALIGNED.fullmatch(rows[0])):
        rows = [re.sub(r"(?<!\\)&", " ", row) for row in re.split(r"\\\\(?:\[[^]]*\])?", aligned[1])]
    lines = [_node("Math", [kind, re.sub(r"^\s*=", _CONTINUED, row)]) for row in rows if row.strip()]
    # Without a space after each, pandoc would run displayed equations together in one paragraph.
    return [node for line in lines for node in (line, {"t": "Space"})] if displayed else lines


def _with_lines(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {key: _with_lines(value) for key, value in tree.items()}
    if not isinstance(tree, list):
        return tree
    branches: list[Any] = []
    for branch in tree:
        is_maths = isinstance(branch, dict) and branch["t"] == "Math"
        branches += _lines(*branch["c"]) if is_maths else [_with_lines(branch)]
    return branches


Row = Sequence[list[Node]]


def _table(header: Sequence[Row], rows: Sequence[Row], right: Sequence[bool], style: str = "Table") -> Node:
    def listed(lines: Sequence[Row]) -> list[Any]:
        return [[_BARE, [[_BARE, {"t": "AlignDefault"}, 1, 1, cell] for cell in line]] for line in lines]

    columns = [[{"t": "AlignRight" if flush else "AlignDefault"}, {"t": "ColWidthDefault"}] for flush in right]
    parts = [[_BARE, listed(header)], [[_BARE, 0, [], listed(rows)]], [_BARE, []]]
    return _node("Table", [["", [], [["custom-style", style]]], [None, []], columns, *parts])


def _step(step: Printed) -> Row:
    working = [_paragraph("Meaning", _inlines(step["meaning"]))]
    working += [_paragraph("Equation", _inlines(line)) for line in step["equations"]]
    if note := _inlines(step["note"]):
        working.append(_paragraph("Step Note", note))
    return [working, [_paragraph("Clause", _inlines(step["clause"]))]]


def _block(block: Printed) -> list[Node]:
    match block["type"]:
        case "table":
            header, *rows = ([*map(json.loads, row)] for row in (block["header"], *block["rows"]))
            return [_table([header], rows, block["right"])]
        case "verdict":
            word = [_paragraph("Verdict Word", [_node("Str", block["verdict"].upper())])]
            word += [_paragraph("Verdict Word", [_node("Str", q)]) for q in [block.get("qualifier")] if q]
            lines = [_paragraph("Meaning", _inlines(line)) for line in block["lines"]]
            return [_table([], [[word, lines]], [False, False], VERDICT)]
        case "basis":
            title = _node("Header", [3, _BARE, _inlines(block["title"])])
            return [title, _node("BulletList", [*map(json.loads, block["items"])])]
        case "figure":
            figure = _paragraph(
                "Captioned Figure" if block["caption"] else "Figure", [_image(block["picture"])]
            )
            caption = _paragraph("Image Caption", [_node("Str", block["caption"])])
            return [figure, caption] if block["caption"] else [figure]
        case "break":
            return [_raw('<w:p><w:r><w:br w:type="page"/></w:r></w:p>')]
        case "printout":
            return [_node("CodeBlock", [_BARE, block["text"]])]
    return list(json.loads(block["text"]))


def _body(blocks: Iterable[Printed]) -> list[Node]:
    """Steps that follow one another share a table, whose second column is the margin."""
    body = []
    for are_steps, run in groupby(blocks, lambda block: block["type"] == "step"):
        if are_steps:
            body.append(_table([], [*map(_step, run)], [False, False], STEPS))
        else:
            body += [node for block in run for node in _block(block)]
    return body


def _raw(xml: str) -> Node:
    return _node("RawBlock", ["openxml", xml])


def word(*documents: Document) -> bytes:
    """Each document is a section with its own title block."""
    body = []
    for number, document in enumerate(documents):
        if number:
            body.append(_raw(section_start(number)))
        body += _with_lines(_body(translated(document, "json", _placed, _equations)))
    tree = {"pandoc-api-version": _API, "meta": {"lang": _node("MetaString", "en-GB")}, "blocks": body}
    return laid_out(pandoc.run(["--from", "json", "--to", "docx", "--output", "-"], tree), documents)
