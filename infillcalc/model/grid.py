"""The grid, and the storeys, lines and bays that a schedule's row names."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from string import ascii_uppercase
from typing import NamedTuple

from ..calc.calc import Calc
from ..calc.errors import refuse
from ..calc.inputs import counted, listed, quoted
from ..calc.parsing import tidy
from ..calc.values import Value
from ..schedules.dates import undated

MOST_LINES = 40
_LEAST_BAY = 0.8
LETTERS = [*ascii_uppercase, *(f"A{letter}" for letter in ascii_uppercase)]


class OffTheGrid(ValueError):
    """A sentence about a row."""


class Grid(NamedTuple):
    x: dict[str, float]
    """The x of each line that runs along y."""
    y: dict[str, float]
    storeys: int

    @property
    def size(self) -> tuple[float, float]:
        """From its first line to its last, along x and along y."""
        x, y = (max(lines.values()) - min(lines.values()) for lines in (self.x, self.y))
        return x, y

    def along(self, axis: int) -> dict[str, float]:
        """The lines that run along that axis."""
        return self.x if axis else self.y

    def axis(self, line: str) -> int:
        """0 for a line that runs along x."""
        return int(line in self.x)

    def crossing(self, line: str) -> dict[str, float]:
        return self.y if line in self.x else self.x

    def joint(self, line: str, index: int) -> tuple[str, str]:
        other = list(self.crossing(line))[index]
        return (line, other) if line in self.x else (other, line)

    def line(self, text: str) -> str:
        names = [*self.x, *self.y]
        if (index := _index(text, names)) is None:
            raise OffTheGrid(f"line = {quoted(text)} is not a grid line: give {listed(names, 'or')}.")
        return names[index]

    def storeys_in(self, text: str) -> list[int]:
        """Counted from 1."""
        found = _span(text, [str(number) for number in range(1, self.storeys + 1)])
        if found is None:
            _refuse_date("storey", text)
            raise OffTheGrid(
                f"storey = {quoted(text)} is not among the {counted(self.storeys, 'storey')}: give a number, "
                "with the ground storey as 1, or a range such as 1-3, or all."
            )
        return [index + 1 for index in found]

    def crossings_in(self, text: str, line: str) -> list[int]:
        names = list(self.crossing(line))
        if (found := _span(text, names)) is None:
            _refuse_date("at", text)
            raise OffTheGrid(f"at = {quoted(text)} does not cross line {line}: give {listed(names, 'or')}.")
        return found

    def bays_in(self, text: str, line: str) -> list[int]:
        """Counted from 0. One number is a bay, and two are the lines that the bays lie between."""
        names = list(self.crossing(line))
        if is_all(text):
            return list(range(len(names) - 1))
        bays: list[int] = []
        for ends in _entries(text):
            first, last = (_index(end, names) for end in (ends[0], ends[-1]))
            if len(ends) == 2 and first is not None and last is not None and first != last:
                bays += range(min(first, last), max(first, last))
            elif len(ends) == 1 and (bay := _index(ends[0], [*map(str, range(1, len(names)))])) is not None:
                bays.append(bay)
            else:
                _refuse_date("bay", text)
                raise OffTheGrid(
                    f"bay = {quoted(text)} is not on line {line}: give a number from 1 to {len(names) - 1}, or "
                    f"the two lines that it lies between, as in {names[0]}-{names[1]}."
                )
        return sorted(set(bays))


def is_all(text: str) -> bool:
    return text.strip().lower() == "all"


def _entries(text: str) -> list[list[str]]:
    entries = re.split("(?:, ?)?(?:&| and )|[,;]", tidy(text).casefold())
    return [re.split(" ?- ?| to ", entry.strip()) for entry in entries]


@lru_cache(maxsize=1024)
def _plain(text: str) -> str:
    """One spelling for 3, 03 and pandas's 3.0, and for a prime whether it is straight or curly."""
    return re.sub(r"^0*([0-9]+?)(?:\.0+)?$", r"\1", tidy(text).casefold())


def _refuse_date(name: str, text: str) -> None:
    if meant := undated(text):
        raise OffTheGrid(f"{name} = {quoted(text)} is a date, {meant}.")


def _index(text: str, names: Sequence[str]) -> int | None:
    folded = [*map(_plain, names)]
    return folded.index(word) if (word := _plain(text)) in folded else None


def _span(text: str, names: Sequence[str]) -> list[int] | None:
    if is_all(text):
        return list(range(len(names)))
    found: set[int] = set()
    for ends in _entries(text):
        first, last = (_index(end, names) for end in (ends[0], ends[-1]))
        if len(ends) > 2 or first is None or last is None:
            return None
        found.update(range(min(first, last), max(first, last) + 1))
    return sorted(found)


def _lines(calc: Calc, name: str, usual: Sequence[str]) -> dict[str, float]:
    lines = calc[name]
    if not 2 <= len(lines) <= MOST_LINES:
        refuse(name, f"{name} has {counted(len(lines), 'line')}: give from 2 to {MOST_LINES}.")
    if 0 < sum(bool(line.name) for line in lines) < len(lines):
        refuse(name, f"{name} names only some of its lines: name them all, or none.")
    for before, line in pairwise(lines):
        if line - before < _LEAST_BAY:
            refuse(
                name,
                f"{name} has {calc.text(line)} after {calc.text(before)}: give positions that rise by "
                f"{calc.text(Value(_LEAST_BAY, line.kind))} or more, and not the bays' lengths.",
            )
    named = {line.name or default: float(line) for line, default in zip(lines, usual, strict=False)}
    if len({*map(_plain, named)}) < len(lines):
        refuse(name, f"{name} gives two lines one name.")
    return named


def read_grid(calc: Calc) -> Grid:
    x = _lines(calc, "grid_x", [str(number) for number in range(1, MOST_LINES + 1)])
    y = _lines(calc, "grid_y", LETTERS)
    if both := {*map(_plain, x)} & {*map(_plain, y)}:
        refuse(
            "grid_y", f"grid_x and grid_y both have a line {quoted(min(both).upper())}: name the lines of each."
        )
    return Grid(x, y, len(calc["storey_heights"]))
