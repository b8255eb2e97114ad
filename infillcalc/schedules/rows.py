"""What a file gives: a row of typed inputs for each panel, and its problems with their places."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..calc.concerns import some_of
from ..calc.inputs import Input
from .grid import rows_named


class Problem(NamedTuple):
    """`row` is 0 in an input file, which has neither rows nor columns."""

    row: int
    column: str
    cause: str


@dataclass
class Row:
    number: int
    typed: dict[str, Any] = field(default_factory=dict)
    columns: Mapping[str, str] = field(default_factory=dict)
    """The label of the column that gives each input."""
    carried: dict[str, str] = field(default_factory=dict)
    """What the other columns hold, by header."""
    faults: list[Problem] = field(default_factory=list)
    """These stop every sheet of the row."""
    unreadable: dict[str, str] = field(default_factory=dict)
    """A sentence for each input whose cell could not be read. These stop the sheets that take it."""
    unused: Sequence[str] = ()
    """The headers of all the columns that are no input, in the schedule's order."""
    nones: list[Input] = field(default_factory=list)
    """The amounts whose cells say "none". They are not in `typed`."""

    def problem(self, name: str, cause: str) -> Problem:
        return Problem(self.number, self.columns.get(name, ""), cause)


def sentences(problems: Iterable[Problem], ids: Mapping[int, str] | None = None) -> list[str]:
    """Each problem once, with all the rows that have it, and any `ids` of those rows."""
    rows: dict[tuple[str, str], list[int]] = {}
    for problem in problems:
        rows.setdefault((problem.column, problem.cause), []).append(problem.row)

    def whose(numbers: list[int]) -> str:
        names = [ids[number] for number in sorted({*numbers}) if ids and number in ids]
        return f" ({some_of(names)})" if names else ""

    return [
        f"{rows_named(numbers)}{whose(numbers)}{column and f', {column}'}: {cause}" if any(numbers) else cause
        for (column, cause), numbers in rows.items()
    ]
