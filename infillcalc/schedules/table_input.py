"""An input that is itself a schedule, such as a building's walls.

A file's name is turned into its rows as soon as it is met. So parameters, stored notebooks and fingerprints
hold the rows, and a saved calculation does not depend on the file.
"""

import math
import numbers
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from ..calc.errors import InputError, UserError
from ..calc.inputs import Input, as_typed, counted, is_blank, listed, quoted, unknown_name
from ..calc.parsing import tidy
from ..files import typed_path
from .cell_values import CellFault
from .columns import lay_out
from .grid import Cell, CellGrid, Line
from .headers import Vocabulary
from .rows import Problem, Row, sentences
from .schedule import CARRIED, read_grid, read_rows, worksheet_titles
from .unused import Unused, unused

_MOST_SENTENCES = 12
_NEVER_NONE = "cannot be none: leave it blank for the usual value, or take the row out."
_NUMBER = "row"
UNUSED = "unused"
"""A stored row's key for its cells in the columns that are no input, by header."""
_ONLY_NAMED = "Unused columns: "
"""How release 1.1 stored such columns: in a notice, without their cells."""


class Heading(NamedTuple):
    """A header that is not simply another name for one input, as `Width` is not in a table of members."""

    spec: Input
    stands_for: tuple[str, ...]
    read: Callable[[str, Mapping[str, str]], tuple[str, str]]
    """From a cell and its row to an input's name and its text. It may raise a `CellFault`."""


class Entry(NamedTuple):
    """One row: its inputs as text, and as values."""

    number: int
    typed: Mapping[str, Any]
    given: Mapping[str, Any]


@dataclass(frozen=True, repr=False)
class Entries:
    """What a `TableInput` parses to."""

    name: str
    source: str
    """The file or worksheet; empty for rows that were given directly."""
    rows: Sequence[Entry]
    notices: Sequence[str]
    unused: Sequence[Unused] = ()

    @property
    def doubts(self) -> list[str]:
        """A sentence for each unused column that may hold an input."""
        return [column.doubt(self.name) for column in self.unused if column.example]

    @property
    def remarks(self) -> list[str]:
        """Whatever else was passed over or assumed."""
        idle = [quoted(header) for header, example in self.unused if not example]
        named = [f"nothing was taken from the column{'s' * (len(idle) > 1)} {listed(idle)}."] if idle else []
        return [f"{self.name}: {text}" for text in (*named, *self.notices)]

    def __str__(self) -> str:
        return counted(len(self.rows), "row") + (self.source and f" of {self.source}")

    def __repr__(self) -> str:
        """For the fingerprint: the values, however they were written and wherever they were kept."""

        def rounded(value: Any) -> Any:
            if isinstance(value, list) and any(isinstance(entry, float) for entry in value):
                return "; ".join(map(rounded, value))
            return f"{value:.9e}" if isinstance(value, float) else value

        rows = [sorted((name, rounded(value)) for name, value in row.given.items()) for row in self.rows]
        return repr(rows) + "".join(column.header for column in self.unused if column.example)

    def refuse(self, problems: Iterable[Problem]) -> None:
        """Raise an `InputError` that names the rows, if there is any problem."""
        if found := sentences(problems):
            more = len(found) - _MOST_SENTENCES
            start = f"{self.name} ({self.source})" if self.source else self.name
            shown = [f"{start}, {text[0].lower()}{text[1:]}" for text in found[:_MOST_SENTENCES]]
            raise InputError({self.name: " ".join(shown) + (more > 0) * f" And {more} more like these."})


@dataclass(frozen=True, eq=False)
class TableInput(Input):
    """Given as the name of a CSV file or a workbook, or as a list of dictionaries."""

    _: KW_ONLY
    columns: Mapping[str, Input]
    headings: Sequence[Heading] = ()

    @cached_property
    def accepted(self) -> str:
        return "the name of a CSV file or a workbook, or a list of rows"

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary({heading.spec.name: heading.spec for heading in self.headings}, self.columns)

    def loaded(self, raw: Any, folder: Path) -> Any:
        """`source`, `notices` and `rows` of text: a form that JSON, TOML and papermill can all hold."""
        if is_blank(raw):
            return None
        if _is_loaded(raw):
            return raw
        try:
            if isinstance(raw, str | Path):
                return self._from_file(folder / typed_path(str(raw)))
            if isinstance(raw, list | tuple) and all(isinstance(row, Mapping) for row in raw):
                return self._from_grid(self._as_grid(raw), "")
        except InputError:
            raise
        except UserError as error:
            raise InputError({self.name: f"{self.name}: {error}"}) from None
        raise InputError({self.name: f"{self.name} = {quoted(raw)} is not a schedule: give {self.accepted}."})

    def parse(self, raw: Any) -> Entries:
        table = self.loaded(raw, Path())
        rows, problems = [], []
        for stored in table["rows"]:
            typed = {name: text for name, text in stored.items() if name not in (_NUMBER, UNUSED)}
            rows.append(Entry(stored[_NUMBER], typed, given := dict[str, Any]()))
            for name, text in typed.items():
                try:
                    if name not in self.columns:
                        raise InputError({name: unknown_name(name, self.columns)})
                    given[name] = self.columns[name].parse(text)
                except InputError as error:
                    problems.append(Problem(stored[_NUMBER], "", str(error)))
            lacking = (spec for name, spec in self._required if name not in typed)
            problems += [Problem(stored[_NUMBER], "", spec.missing()) for spec in lacking]
        notices = [text for text in map(str, table["notices"]) if not text.startswith(_ONLY_NAMED)]
        entries = Entries(self.name, str(table["source"]), rows, notices, unused_in(table))
        entries.refuse(problems)
        return entries

    @cached_property
    def _required(self) -> list[tuple[str, Input]]:
        return [(name, spec) for name, spec in self.columns.items() if spec.required]

    def is_like(self, path: Path, worksheet: str) -> bool:
        """Whether that worksheet has every column that this table must have."""
        try:
            columns = lay_out(read_grid(path, self._vocabulary, worksheet), self._vocabulary).columns.values()
        except UserError:
            return False
        names = {column.meaning.name for column in columns}
        names |= {name for each in self.headings if each.spec.name in names for name in each.stands_for}
        return names >= {name for name, _ in self._required}

    def _from_file(self, path: Path) -> dict[str, Any]:
        worksheet = self.name if self.name in worksheet_titles(path) else None
        return self._from_grid(read_grid(path, self._vocabulary, worksheet), path.name)

    def _as_grid(self, rows: Sequence[Mapping[Any, Any]]) -> CellGrid:
        headers = {key: at for at, key in enumerate(dict.fromkeys(key for row in rows for key in row))}
        specs = {key: self._vocabulary.inputs.get(self._vocabulary.meaning(str(key)).name) for key in headers}
        lines = [Line(0, {at: Cell(str(key)) for key, at in headers.items()})]
        for number, row in enumerate(rows, 1):
            cells = {headers[key]: cell for key, raw in row.items() if (cell := _cell(raw, specs[key]))}
            lines += [Line(number, dict(sorted(cells.items())))] if cells else []
        return CellGrid(self.name, lines if lines[1:] else [])

    def _from_grid(self, grid: CellGrid, source: str) -> dict[str, Any]:
        rows, notices = read_rows(grid, self._vocabulary, may_be_empty=not self.required)
        problems = [problem for row in rows for problem in row.faults]
        problems += [row.problem(name, cause) for row in rows for name, cause in row.unreadable.items()]
        problems += [
            Problem(row.number, "", f"{spec.name} {_NEVER_NONE}")
            for row in rows
            for spec in row.nones
            if not spec.is_plausible(0)
        ]
        typed = {row.number: _given_in(row) for row in rows}
        for row in rows:
            problems += self._under_own_names(row, typed[row.number])
            # The first row has the empty columns too, so that they can be named.
            if cells := dict.fromkeys(row.unused if row is rows[0] else (), "") | row.carried:
                typed[row.number][UNUSED] = dict(sorted(cells.items()))
        Entries(self.name, source, (), ()).refuse(problems)
        return {
            "notices": [notice for notice in notices if not notice.startswith(CARRIED)],
            "rows": [dict(sorted((cells | {_NUMBER: number}).items())) for number, cells in typed.items()],
            "source": source,
        }

    def _under_own_names(self, row: Row, typed: dict[str, str]) -> Iterator[Problem]:
        for heading in (heading for heading in self.headings if heading.spec.name in typed):
            try:
                name, text = heading.read(typed.pop(heading.spec.name), typed)
                if typed.setdefault(name, text) != text:
                    raise CellFault(f"gives {name}, and so does another column: keep one of them")
            except CellFault as reason:
                yield row.problem(heading.spec.name, f"the cell {reason}.")


def _given_in(row: Row) -> dict[str, Any]:
    """Elsewhere "none" is a blank, but here a blank takes the building's value."""
    zeros = {spec.name: f"0 {spec.quantity.si.text}".strip() for spec in row.nones if spec.quantity}
    return {name: text for name, text in row.typed.items() if tidy(text).strip("-")} | zeros


def rows_as_loaded(rows: Iterable[Mapping[str, Any]]) -> dict[str, Any]:
    """A table of rows that already have their inputs' own names."""
    return {"notices": [], "rows": [{**row, _NUMBER: n} for n, row in enumerate(rows, 1)], "source": ""}


def unused_in(table: Mapping[str, Any]) -> list[Unused]:
    """The columns of a loaded table that are no input."""
    cells: dict[str, list[str]] = {}
    for row in table["rows"]:
        for header, text in row.get(UNUSED, {}).items():
            cells.setdefault(str(header), []).append(str(text))
    found = [unused(header, texts) for header, texts in sorted(cells.items())]
    for notice in (text for text in map(str, table["notices"]) if text.startswith(_ONLY_NAMED)):
        for header in re.findall(r'"(.*?)"(?=, | and |\.$)', notice):
            lost = unused(header, ["1"]).example and "cells that were not kept (read the file again)"
            found.append(Unused(header, lost))
    return found


def _is_loaded(raw: Any) -> bool:
    return (
        isinstance(raw, dict)
        and raw.keys() == {"notices", "rows", "source"}
        and isinstance(raw["notices"], list)
        and isinstance(raw["rows"], list)
        and all(isinstance(row, dict) and isinstance(row.get(_NUMBER), int) for row in raw["rows"])
        and all(isinstance(row.get(UNUSED, {}), dict) for row in raw["rows"])
    )


def _cell(raw: Any, spec: Input | None) -> Cell | None:
    if is_blank(raw) or (isinstance(raw, float) and math.isnan(raw)):  # pandas marks a blank with NaN
        return None
    if isinstance(raw, bool):
        return Cell("yes" if raw else "no")
    if isinstance(raw, numbers.Real) and not hasattr(raw, "kind"):
        return Cell(text := f"{float(raw):.15g}", text)
    entries = raw if isinstance(raw, list | tuple) else [raw]
    texts = (as_typed(entry, spec) if spec and not spec.each else entry for entry in entries)
    return Cell("; ".join(map(str, texts)).strip())


def table_names(specs: Mapping[str, Input | None]) -> list[str]:
    return [name for name, spec in specs.items() if isinstance(spec, TableInput)]
