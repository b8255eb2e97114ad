"""A schedule as lines of cells, before any meaning is given to them. CSV files and workbooks become this."""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..calc.concerns import numbered
from ..calc.errors import UserError

MOST_ROWS = 20_000
MOST_COLUMNS = 500
MOST_CELLS = 2_000_000
LARGEST_FILE = 50_000_000
HEADER_WITHIN = 50
"""The header is looked for among this many lines."""


class Cell(NamedTuple):
    text: str
    """What the user sees."""
    number: str = ""
    """A workbook's stored number in full, with any unit that its format shows."""
    fault: str = ""
    """Why it cannot be an input, as the end of a sentence."""
    is_date: bool = False
    merged: Literal["", "down", "across"] = ""
    """How its merged range runs. Each cell of the range holds the value."""
    is_struck: bool = False
    is_amended: bool = False
    """Struck-out text or a footnote's mark has been left out of it."""


class Line(NamedTuple):
    """A row that is not blank. `cells` holds only the cells with something in them, by column from 0."""

    number: int
    cells: dict[int, Cell]
    width: int = 0
    """How many fields a line of text has; a workbook's rows cannot be ragged."""

    def is_struck(self, among: Container[int] | None = None) -> bool:
        """Whether its own cells in these columns are all struck out. One merged down serves other rows too."""
        own = [c for at, c in self.cells.items() if c.merged != "down" and (among is None or at in among)]
        return bool(own) and all(cell.is_struck for cell in own)


@dataclass
class CellGrid:
    name: str
    lines: list[Line]
    delimiter: str = ""
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    notices: list[str] = field(default_factory=list)


def column_letter(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def refuse_if_too_big(name: str, rows: int = 0, columns: int = 0) -> None:
    if rows > MOST_ROWS + HEADER_WITHIN:
        raise too_many_rows(name)
    if columns > MOST_COLUMNS:
        raise UserError(f"{name} is over the limit of {MOST_COLUMNS} columns: take some out.")


def too_many_rows(name: str) -> UserError:
    return UserError(f"{name} is over the limit of {MOST_ROWS:,} rows: split it into several files.")


def rows_named(numbers: Iterable[int]) -> str:
    """`Row 4`, or `Rows 2 to 9 and 12`."""
    return numbered("Row", numbers)
