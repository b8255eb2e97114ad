"""The PDF of one calculation. typst/sheet.typ lays it out."""

import itertools
import math
import re
from typing import Any

from ...calc.errors import UserError
from ...calc.markdown import Printed
from ..content.document import CELL, LABELS, Document, naming_cell
from ..content.pictures import Picture
from ..markup.translation import translated
from .typesetter import typeset

# In points. At this width the lettering of our own figures is about as large as a clause in the margin.
_LARGEST_FIGURE = (390, 400)
_LONGEST_LEAD = 500


def _quoted(text: str) -> str:
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text) + '"'


def _placed(picture: Picture | str) -> str:
    if isinstance(picture, str):
        return f"#{_quoted(picture)};"
    return f"#box(picture({_quoted(picture.svg)}, {picture.within(*_LARGEST_FIGURE).width}));"


def _figure(block: Printed) -> Printed:
    picture = block["picture"].within(*_LARGEST_FIGURE)
    size = {"width": picture.width, "height": picture.height}
    return {"type": "figure", "svg": picture.svg, "caption": block["caption"], **size}


def _mark_leads(blocks: list[Printed]) -> None:
    """Mark the words that must stay with what follows: a section's opening, and any that end in a colon."""
    since_heading = math.inf
    for block, following in itertools.pairwise([*blocks, {}]):
        if block["type"] != "text":
            since_heading = math.inf
            continue
        since_heading = len(block["text"]) + (0 if block["text"].startswith("=") else since_heading)
        opens = since_heading < _LONGEST_LEAD or (
            block["text"].endswith(":") and len(block["text"]) < _LONGEST_LEAD
        )
        block["leads"] = opens and not following.get("text", "").startswith(("= ", "== "))


def typst_blocks(document: Document) -> list[Printed]:
    blocks = translated(document, "typst", _placed)
    _mark_leads(blocks)
    return [_figure(block) if block["type"] == "figure" else block for block in blocks]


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
    blocks = typst_blocks(document)
    try:
        return typeset("sheet", pad(document) | {"blocks": blocks})
    except UserError:
        # Typst does not say where, so each cell is tried alone.
        pairs = zip(document.blocks, blocks, strict=True)
        for number, own in itertools.groupby(pairs, lambda pair: pair[0].get(CELL)):
            with naming_cell(number):
                typeset("sheet", pad(document) | {"blocks": [block for _, block in own]})
        raise
