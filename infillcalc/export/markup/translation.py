"""A document's blocks with all their text in the language of one format."""

import itertools
import re
from collections.abc import Callable, Sequence
from typing import Any

from ...calc.errors import UserError
from ...calc.markdown import Printed
from ..content import pictures
from ..content.document import CELL, Document, naming_cell, printable
from .pandoc import PICTURE, SECTION_NUMBER, Fragment, Target, translate

Place = Callable[[pictures.Picture | str], str]
"""Writes a picture that stands among text, or the words that stand in for it."""
Equations = Callable[[Printed], Sequence[str]]
"""The pieces of Markdown that a format builds a step's equation from."""


def _inline(text: str) -> Fragment:
    return Fragment("inline", text, varies=True)


def _units_tied(cell: str) -> str:
    """A list of values breaks between them, never between a number and its unit."""
    return re.sub(r"(?<=\d) (?=[A-Za-z%][^ ;$]*(;|$))", "\u00a0", cell) if "; " in cell else cell


def _text(fragment: Fragment) -> Printed:
    return {"type": "text", "text": fragment}


def _marked(block: Printed, equations: Equations) -> Printed:
    """The block with a `Fragment` for each text that needs translating."""
    match block["type"]:
        case "step":
            words = {key: _inline(block[key]) for key in ("meaning", "clause", "note")}
            return {"type": "step", **words, "equations": [*map(_inline, equations(block))]}
        case "table":
            rows = [[_inline(_units_tied(cell)) for cell in row] for row in block["rows"]]
            return block | {"header": [*map(_inline, block["header"])], "rows": rows}
        case "verdict":
            return block | {"lines": [*map(_inline, block["lines"])]}
        case "basis":
            return block | {"title": _inline(block["title"]), "items": [*map(_inline, block["items"])]}
        case "heading":
            return _text(Fragment("blocks", f"{'#' * block['level']} {block['text']}"))
        case "text" if block.get("ends_page"):
            return {"type": "break"}
        case "text" | "title":
            return _text(Fragment("blocks", block["text"], varies=True))
        case "cell":
            return _text(Fragment("blocks", block["text"]))
        case "html":
            return _text(Fragment("html", block["text"]))
    return {key: printable(value) if isinstance(value, str) else value for key, value in block.items()}


def _each(value: Any, change: Callable[[Fragment], Any]) -> Any:
    if isinstance(value, Fragment):
        return change(value)
    if isinstance(value, dict):
        return {key: _each(entry, change) for key, entry in value.items()}
    return [_each(entry, change) for entry in value] if isinstance(value, list) else value


def stages(step: Printed) -> list[str]:
    """The symbol and each stage on its own, for a format that can measure them."""
    return [f"$${latex} $$" for latex in (step["symbol"], *step["lines"])]


def translated(
    document: Document, target: Target, place: Place, equations: Equations = stages
) -> list[Printed]:
    """Blocks of eight types: text, step, table, verdict, basis, figure, printout and break."""
    marked = [_marked(block, equations) for block in document.blocks]
    fragments: list[Fragment] = []
    _each(marked, fragments.append)
    translations = translate(fragments, target)
    sections = itertools.count(1)
    picture_mark = rf'\{{[^{{}}]*"{PICTURE}"[^{{}}]*\}}' if target == "json" else PICTURE

    def finished(block: Printed, original: Printed) -> Printed:
        def written(fragment: Fragment) -> str:
            text, links, unread = translations[fragment]
            if formula := " ".join(unread.split())[:200]:
                raise UserError(
                    f"This formula has LaTeX that cannot be typeset, so mend or simplify it: {formula}"
                )

            def placed(mark: re.Match[str]) -> str:
                link = links[int(mark[1])]
                found = pictures.linked(link["source"], original.get("attachments", {}), document.folders)
                return place(found.as_wide_as(link["width"]) if found else f"[Not fetched: {link['source']}]")

            if SECTION_NUMBER in text:
                text = re.sub(SECTION_NUMBER, lambda _: f"{next(sections)}\u2002", text)
            return re.sub(picture_mark, placed, text) if links else text

        with naming_cell(original.get(CELL)):
            return dict(_each(block, written))

    return [finished(block, original) for block, original in zip(marked, document.blocks, strict=True)]
