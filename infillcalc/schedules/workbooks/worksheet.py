"""A worksheet, as the reader of each format gives it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from ..grid import MOST_COLUMNS, Cell, Line

_LAST_ROW = 1_048_576
_MOST_MERGES = 200_000


class Span(NamedTuple):
    """Rows are counted from 1 and columns from 0, as in a `Line`."""

    rows: range
    columns: range

    @staticmethod
    def of(reference: str) -> "Span":
        """From `B2:C9`, or whole rows or columns."""
        from openpyxl.utils import range_boundaries  # slow to import, and a CSV does not need it

        left, top, right, bottom = range_boundaries(reference)
        return Span(range(top or 1, (bottom or _LAST_ROW) + 1), range((left or 1) - 1, right or MOST_COLUMNS))


class Rule(NamedTuple):
    """What conditional formatting may or may not be doing to a cell."""

    number_format: str
    strikes_out: bool


class PastTheEdge(Exception):
    """Cells are repeated or merged further than any worksheet goes."""


@dataclass
class Extras:
    """What the stored values alone do not show."""

    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Span] = field(default_factory=list)
    as_seen: dict[tuple[int, int], Cell] = field(default_factory=dict)
    """By row and column, the cells that are not what their stored values say."""
    stale: set[tuple[int, int]] = field(default_factory=set)
    """The formulas of a workbook that is calculated only on request."""
    rules: list[tuple[Span, Rule]] = field(default_factory=list)

    def merge(self, spans: Iterable[Span]) -> None:
        self.merged += islice(spans, _MOST_MERGES + 1)
        if len(self.merged) > _MOST_MERGES:
            raise PastTheEdge


class Worksheet(NamedTuple):
    title: str
    is_visible: bool
    lines: Callable[[], Iterable[Line]]
    extras: Callable[[], Extras]
