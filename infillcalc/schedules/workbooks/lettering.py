"""Text whose lettering changes its meaning: struck out, raised or lowered."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from ..grid import Cell
from .cells import cell_from

_RAISED = str.maketrans("-−0123456789", "⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_POWER = re.compile(r"(?:(?<![a-z])(?:[mc]?m|in|ft|s)\^[-−]?[234]|(?:^|[x×*·( \[])10\^[-−]?\d\d?)$", re.I)
_SHORT_NAME = re.compile(r"(?:^|\W)(?:[^\W\d]|\d\d?)$")


class Lettering(NamedTuple):
    is_struck: bool = False
    height: int = 0
    """Above zero if it is raised, and below zero if lowered."""


class Run(NamedTuple):
    text: str
    lettering: Lettering


def struck(cell: Cell | None, is_struck: bool = True) -> Cell | None:
    if not (cell and is_struck):
        return cell
    return cell._replace(is_struck=True, fault="is struck out: delete it, or strike out its whole row")


def cell_from_runs(runs: Iterable[Run]) -> Cell | None:
    """Joined as they stand, 110 with a footnote's 1 would be 1101, and a struck 90 before 300 be 90,300."""
    groups = groupby((run for run in runs if run.text), key=lambda run: run.lettering)
    joined = [Run("".join(run.text for run in alike), lettering) for lettering, alike in groups]
    seen = [run for run in joined if run.text.strip()]
    is_struck = all(run.lettering.is_struck for run in seen)
    if is_struck or len({run.lettering for run in seen}) == 1:
        return struck(cell_from("".join(run.text for run in joined)), is_struck)
    text, fault, is_amended = "", "", False
    for written, lettering in joined:
        mark = written.strip()
        if mark and lettering.is_struck:
            text, is_amended = f"{text} ", True  # the space keeps the figures on its two sides apart
        elif not (mark.strip("'′’\"″") and lettering.height):
            text += written
        elif lettering.height > 0 and _POWER.search(f"{text}^{mark}"):
            text += written.translate(_RAISED)
        elif lettering.height < 0 and not text[-1:].isdigit():
            text += written  # as in a symbol
        else:
            # On German drawings a raised figure is a decimal, and on a grid line it may be part of the name.
            if mark.isalnum() and (_SHORT_NAME.search(text) or (mark.isdigit() and text[-1:].isdigit())):
                way = "raised" if lettering.height > 0 else "lowered"
                fault = f"has a {way} {mark} after {text.strip()}: take it off if it marks a footnote"
            text, is_amended = f"{text} ", True
    text = re.sub(" +", " ", text).strip()
    if any(run.lettering.is_struck for run in seen[1:-1]) and re.search(r"\d \d{3}(?!\d)", text):
        fault = "has struck-out text between two numbers: retype it"
    return Cell(text or "*", fault=fault, is_amended=is_amended and not fault)
