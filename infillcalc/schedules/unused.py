"""A table's columns that are no input. One that may hold an input under another name must not be passed by."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..calc.inputs import quoted
from .headers import COMMENTARY

_NOTE = re.compile(r"notes?|comments?|remarks?")
# These only tell one row from another, so plain digits under them say nothing.
_LABEL = re.compile(rf"{COMMENTARY.pattern}|mark|ref|id|guid|tag|date|room|dwg")
_FILLER = re.compile(r"no|number|s|s[lr]|serial|item|index|row|unnamed|survey|inspection|element")
# Under these even a word matters: "none", or "yes".
_WEIGHTY = re.compile(r"ties?|links?|stirrups?|hoops?|(re)?bars?|reinf\w*|demoli\w+|removed?|absent|omit\w*")
_MEASURE = re.compile(
    r'\d ?(@ ?\d|"|([cm]?m|in|ft|thk|thick|[mk]pa|kn|psi)\b)|\b\d\d? ?-?(#|h?d|[rtyφø])\d', re.I
)
_AMOUNT = re.compile(rf"{_MEASURE.pattern}|^\W*\d|^[a-z#]{{1,2}}\d+ ?[-/] ?\d", re.I)


class Unused(NamedTuple):
    header: str
    example: str
    """For a sentence: a cell of numbers, bars or ties, if it has one and is not marked as a note."""

    def doubt(self, table: str) -> str:
        return (
            f"{table} has a column {quoted(self.header)}, which holds {self.example} and was not used. Give it "
            'an input\'s name, or put "note" in its header.'
        )


def unused(header: str, cells: Iterable[str]) -> Unused:
    """No list of headers is complete, so it goes by what the cells hold."""
    words = re.findall(r"[^\W\d_]+", header.lower())
    is_label = (words or header == "#") and all(_LABEL.fullmatch(w) or _FILLER.fullmatch(w) for w in words)
    if any(map(_NOTE.fullmatch, words)):
        return Unused(header, "")
    if is_label:
        telling = _MEASURE
    elif any(map(_LABEL.fullmatch, words)):  # "f_m source" has words, and "Thickness on drawing" has amounts
        telling = _AMOUNT
    else:
        telling = re.compile(r"\w" if any(map(_WEIGHTY.fullmatch, words)) else r"[\d¼-¾⅐-⅞]")
    return Unused(header, next(map(quoted, filter(telling.search, cells)), ""))
