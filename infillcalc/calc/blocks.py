"""What a calculation is made of. Numbers stay numbers here; `printing` gives them units and figures."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from .equation import Step
from .inputs import listed
from .kinds import Utilisation, kind_of
from .rounding import exceeds
from .values import Value

VERDICTS = ("error", "fail", "review", "pass", "unchecked")
"""Worst first."""
PAGE_END = "\f"
"""Said at the end of a first page, which a package puts before its contents."""


class Stated(NamedTuple):
    """A value that no formula gives: a table entry, a rule's outcome, a result of an analysis."""

    value: Value
    meaning: str
    clause: str


class Heading(NamedTuple):
    text: str


class Table(NamedTuple):
    """Cells are Markdown, values or None. A column of one kind gets its unit in the header."""

    header: Sequence[str]
    rows: Sequence[Sequence[Any]]


class Drawing(NamedTuple):
    """The data of a figure. `name` says which function of the figures package draws it."""

    name: str
    caption: str
    data: Mapping[str, Any]


Block = Step | Stated | Heading | Table | str


@dataclass
class Section:
    title: str
    blocks: list[Block] = field(default_factory=list)
    drawing: Drawing | None = None
    steps: Iterator[None] | None = None
    """Slow work that writes its blocks, which is put off until it is printed."""

    def step(self) -> bool:
        """Do the next piece of that work. False once there is none."""
        if self.steps and next(self.steps, "done"):
            self.steps = None
        return bool(self.steps)


Role = Literal["strength", "limit", "advisory"]


class Requirement(NamedTuple):
    """A check that a sheet's source requires. There is no pass until it is made, excused or waived."""

    name: str
    clause: str
    needs: tuple[str, ...] = ()
    """The inputs without which it cannot be made."""
    role: Role = "strength"
    on_request: bool = False
    """The source does not ask for it, so it is wanted only once the engineer starts on it."""
    sections: tuple[str, ...] = ()
    """The keys of the sections whose working leads to it; all of them if empty."""


class Check(NamedTuple):
    """A requirement at a place: a demand against a capacity.

    Only a "strength" check can earn a pass; a "limit" can only fail; an "advisory" one changes no verdict.
    """

    required: Requirement
    demand: Value
    capacity: Value
    where: str = ""
    title: str = ""
    """In place of the requirement's name and the place."""
    score: Value | None = None
    """The earthquake at which the capacity is reached, as a percentage of the one that is given."""

    @property
    def name(self) -> str:
        """For the reader only: logic asks `required`."""
        return self.title or ", ".join(filter(None, (self.required.name, self.where)))

    @property
    def clause(self) -> str:
        return self.required.clause

    @property
    def role(self) -> Role:
        return self.required.role

    @property
    def fails(self) -> bool:
        """Whether it fails the sheet."""
        return self.role != "advisory" and not self.passes

    def answers(self, required: Requirement) -> bool:
        return self.required.name == required.name

    @property
    def _sizes(self) -> tuple[float, float]:
        """A negative demand counts by its size. A negative capacity resists only a negative demand."""
        return (self.demand, self.capacity) if self.demand > 0 else (abs(self.demand), abs(self.capacity))

    @property
    def utilisation(self) -> float:
        demand, capacity = self._sizes
        if capacity > 0:
            return demand / capacity
        return math.inf if demand > 0 else 0.0

    @property
    def severity(self) -> tuple[bool, float]:
        """Sorts the worst last. A protected member's margin is less grave than any score."""
        return self.score is not None, round(self.utilisation, 7)

    @property
    def usage(self) -> Value:
        """The utilisation, to be printed."""
        return Value(self.utilisation, kind_of(Utilisation))

    @property
    def passes(self) -> bool:
        return not exceeds(*self._sizes)


class Omission(NamedTuple):
    """A required check that was not made."""

    requirement: Requirement
    needs: Sequence[str]
    remark: str = ""

    def __str__(self) -> str:
        give = f"It needs {listed(self.needs)}." if self.needs else ""
        return " ".join(filter(None, (give, self.remark)))
