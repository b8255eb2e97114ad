"""The PDF of one calculation. typst/sheet.typ lays it out."""

import re
from typing import Any

from ..calc.markdown import Printed
from .document import LABELS, Document
from .pictures import Picture
from .translation import translated
from .typesetter import typeset

# In points. A figure is kept under half a page, which bounds the gap that it can leave behind it.
_LARGEST_FIGURE = (425, 300)
_LONGEST_LEAD = 600


def _quoted(text: str) -> str:
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text) + '"'


def _placed(picture: Picture | str) -> str:
    if isinstance(picture, str):
        return f"#{_quoted(picture)};"
    return f"#box(picture({_quoted(picture.svg)}, {picture.within(*_LARGEST_FIGURE).width}));"


def _for_typst(block: Printed, following: Printed) -> Printed:
    if block["type"] == "figure":
        picture = block["picture"].within(*_LARGEST_FIGURE)
        return {"type": "figure", "svg": picture.svg, "width": picture.width, "caption": block["caption"]}
    if block["type"] == "text":
        text = block["text"]
        introduces = (text.startswith("=") or text.endswith(":")) and len(text) < _LONGEST_LEAD
        return block | {"leads": introduces and not following.get("text", "").startswith("=")}
    return block


def typst_blocks(document: Document) -> list[Printed]:
    blocks = translated(document, "typst", _placed)
    return [_for_typst(block, following) for block, following in zip(blocks, [*blocks[1:], {}], strict=True)]


def pad(document: Document) -> dict[str, Any]:
    """What typst/pad.typ puts on every page."""
    return {
        "name": document.name,
        "paper": document.paper,
        "labels": LABELS,
        "fields": document.fields,
        "logo": document.logo and document.logo.svg,
        "footer": document.footer,
    }


def pdf(document: Document) -> bytes:
    return typeset("sheet", pad(document) | {"blocks": typst_blocks(document)})
