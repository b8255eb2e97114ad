"""What is known of one column or beam, and what comes back from working it."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple, NoReturn, Self

from ...calc import concerns
from ...calc.calc import Calc
from ...calc.errors import InputError
from ...calc.kinds import Force, kind_of
from ...calc.values import Symbol, Value
from .notation import Layer, Ties
from .plane_section import Section

NO_LOAD = Value(0.0, kind_of(Force), "N")


class Role(NamedTuple):
    """`key` is the member's part of its inputs' and results' names."""

    key: str
    noun: str


COLUMN, BEAM = Role("col", "column"), Role("beam", "beam")


class Capacity(NamedTuple):
    value: Value
    blanks: tuple[str, ...] = ()
    """Inputs that were left blank and could move it."""


class Moments(NamedTuple):
    """The probable moment (or a new member's nominal one) in its two directions."""

    weaker: Value
    stronger: Value
    blanks: tuple[str, ...] = ()


@dataclass(frozen=True)
class InputSource:
    """Where a member's inputs are found."""

    role: Role
    storey: int | None = None
    """Its index in the inputs that are lists."""
    us_bars: bool = False
    """Its code is American, so #8 can only be the US size."""

    def get(self, calc: Calc, name: str) -> Any:
        return self._entry(name, calc.get(name))

    def given(self, calc: Calc, name: str) -> Any:
        """The engineer's own value, even after a result has been kept under that name."""
        calc.use(name)
        return self._entry(name, calc.given.get(name))

    def _entry(self, name: str, value: Any) -> Any:
        if not isinstance(value, list):
            return value
        index = 0 if len(value) == 1 else self.storey
        if index is None or index >= len(value):
            raise InputError({name: f"{name} has {len(value)} entries: give one, or one for each storey."})
        return value[index]

    @property
    def places(self) -> list[concerns.Place]:
        return concerns.storeys([] if self.storey is None else [self.storey + 1])

    def label(self, name: str) -> str:
        return name if self.storey is None else f"{name} (storey {self.storey + 1})"

    def refuse(self, calc: Calc, name: str, reason: str) -> NoReturn:
        value = self.get(calc, name)
        shown = f'"{value}"' if isinstance(value, str) else calc.text(value)
        raise InputError({name: f"{self.label(name)} = {shown} {reason}."})


@dataclass(frozen=True)
class Member:
    place: InputSource
    new: bool
    """It is being designed, so its strengths are specified ones and its capacities have a factor."""
    N: Value | None
    """Compression is positive. None if it was left blank; a beam's is zero."""
    f_y: Value

    @property
    def key(self) -> str:
        return self.place.role.key

    @property
    def noun(self) -> str:
        return self.place.role.noun

    @property
    def load(self) -> Value:
        return NO_LOAD if self.N is None else self.N

    @property
    def blanks(self) -> tuple[str, ...]:
        return ("N_col",) if self.N is None else ()

    def at(self, N: float) -> Self:
        """The same member under another axial load, in N."""
        return replace(self, N=Value(N, NO_LOAD.kind, "N"))

    def result(self, pattern: str, meaning: str, symbol: str = "") -> Symbol:
        """`{}` stands for the member's key in the name and symbol, and for its noun in the meaning."""
        return Symbol(pattern.format(self.key), meaning.format(self.noun), symbol.format(self.key))

    def refuse_load(self, calc: Calc, reason: str) -> NoReturn:
        typed = self.load == self.place.get(calc, "N_col")
        subject = self.place.label("N_col" if typed else f"The {self.noun}'s axial load")
        raise InputError({"N_col": f"{subject} = {calc.text(self.load)} {reason}."})

    def refuse_past(self, calc: Calc, limits: tuple[float, float]) -> None:
        """Stop if the axial load is not between the section's strengths in tension and in compression."""
        if not limits[0] < self.load < limits[1]:
            limit = calc.text(Value(abs(limits[self.load > 0]), NO_LOAD.kind))
            sense = "compression" if self.load > 0 else "tension"
            self.refuse_load(calc, f"is past the {limit} that the {self.noun}'s section can carry in {sense}")


@dataclass(frozen=True)
class Concrete(Member):
    """Its strengths are those that the capacities are worked with."""

    b: Value
    h: Value
    cover: Value
    layers: tuple[Layer, ...]
    ties: Ties | None
    f_c: Value
    f_yt: Value
    section: Section

    @property
    def axial_limits(self) -> tuple[float, float]:
        return self.section.axial_limits


class Outline(NamedTuple):
    """An existing concrete column whose bars are not known, which is enough for its joint."""

    place: InputSource
    b: Value
    h: Value
    f_c: Value
    new: bool = False


class Plates(NamedTuple):
    b: Value
    h: Value
    t_f: Value
    t_w: Value


@dataclass(frozen=True)
class Steel(Member):
    plates: Plates | None
    M_p: Value
    N_y: Value | None
    """None if it was not needed."""
    A_v: Value

    @property
    def axial_limits(self) -> tuple[float, float]:
        most = self.N_y or float("inf")
        return -most, most
