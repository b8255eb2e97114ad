"""A number that knows its symbol and kind, and how numbers, units and symbols are written."""

import math
import re
from functools import lru_cache
from itertools import groupby
from typing import Any, NamedTuple, Self

from .kinds import Kind, Unit, kind_of
from .quantities import is_quantity, quantity
from .rounding import TOLERANCE

_GREEK = frozenset(
    {"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi"}
    | {"rho", "sigma", "tau", "phi", "chi", "psi", "omega", "iota", "upsilon", "varepsilon", "varphi"}
    | {"Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega"}
)
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_UNIT_LATEX = {"⁻¹": "^{-1}", "^0.25": "^{0.25}", "²": "^{2}", "³": "^{3}", "⁴": "^{4}", "·": r"{\cdot}"}


class Symbol(NamedTuple):
    """What a result is called: its name in code, its meaning, and its symbol if the name is not it."""

    name: str
    meaning: str
    symbol: str = ""

    def tagged(self, tag: str) -> "Symbol":
        """The same result for another case, with a further subscript."""
        return Symbol(f"{self.name}_{tag}", self.meaning, f"{self.symbol or self.name}_{tag}") if tag else self


class Value(float):
    """A float in N, m and s with the symbol and kind that it is printed by."""

    __slots__ = ("kind", "symbol")
    kind: Kind
    symbol: str
    doubts: tuple[str, ...] = ()
    """Why it may be wrong, if it was worked outside a sheet."""

    def __new__(cls, number: float, kind: Kind, symbol: str = "") -> Self:
        value = float.__new__(cls, number)
        value.kind = kind
        value.symbol = symbol
        return value

    def __getnewargs__(self) -> tuple[float, Kind, str]:  # type: ignore[override]
        return float(self), self.kind, self.symbol

    @property
    def value(self) -> float:
        """In N, m and Pa."""
        return float(self)

    @property
    def quantity(self) -> Any:
        """As a forallpeople quantity, for a handcalcs cell; a float if it has no unit."""
        return quantity(self, self.kind.dimension)

    # forallpeople would take these newtons or metres to be in the other term's kips or inches.
    def __add__(self, other: float) -> float:
        total = float.__add__(self, other)
        return self.quantity + other if total is NotImplemented and is_quantity(other) else total

    def __sub__(self, other: float) -> float:
        rest = float.__sub__(self, other)
        return self.quantity - other if rest is NotImplemented and is_quantity(other) else rest

    def called(self, symbol: str) -> "Value":
        return Value(self, self.kind, symbol)

    def text(self, system: str) -> str:
        unit = self.kind.unit(system)
        return f"{digits_in(self, unit)}{'' if unit.text in ('', '°') else ' '}{unit.text}"


class Named(Value):
    """A value that goes by a name, such as a grid line's position or a town's hazard factor."""

    __slots__ = ("name",)
    name: str

    def text(self, system: str) -> str:
        return f"{self.name}: {super().text(system)}" if self.name else super().text(system)


def value(number: float, kind: Any, symbol: str = "") -> Value:
    return Value(number, kind_of(kind), symbol)


@lru_cache(maxsize=4096)
def _figures(number: float, count: int = 4) -> tuple[str, int]:
    """Significant figures and a power of ten. Zeros that only pad an exact number are dropped."""
    if number == 0:
        return "0", 0
    # The nudge makes a tie such as 41.125 round up on every platform, as it would by hand.
    rounded = float(f"{number * (1 + 1e-12):.{count - 1}e}")
    magnitude = math.floor(math.log10(abs(rounded)))
    power = 0 if -3 <= magnitude < 6 else 3 * (magnitude // 3)
    digits = f"{rounded / 10.0**power:.{max(0, count - 1 - magnitude + power)}f}"
    if "." in digits and math.isclose(rounded, number, rel_tol=TOLERANCE):
        digits = digits.rstrip("0").rstrip(".")
    return digits, power


def _grouped(digits: str, space: str) -> str:
    long = "." not in digits and len(digits.lstrip("-")) > 4
    return f"{digits[:-3]}{space}{digits[-3:]}" if long else digits


def number_text(number: float) -> str:
    if math.isinf(number):
        return "∞"
    digits, power = _figures(number)
    return f"{digits}×10{str(power).translate(_SUPERSCRIPT)}" if power else _grouped(digits, "\u00a0")


def digits_in(number: float, unit: Unit) -> str:
    """A number in N, m and s, written in this unit."""
    return (unit.rounded or number_text)(number / unit.size)


def number_latex(number: float, figures: int = 4) -> str:
    digits, power = _figures(number, figures)
    return rf"{digits} \times 10^{{{power}}}" if power else _grouped(digits, r"\,")


@lru_cache(maxsize=256)
def unit_latex(unit: str) -> str:
    if unit == "°":
        return r"^{\circ}"
    latex = re.sub(r"[A-Za-z]+", r"\\mathrm{\g<0>}", unit).replace("%", r"\%")
    for plain, marked in _UNIT_LATEX.items():
        latex = latex.replace(plain, marked)
    return rf"\ {latex}" if latex else ""


def quantity_latex(number: float, unit: Unit, figures: int = 4) -> str:
    digits = (
        rf"\text{{{digits_in(number, unit)}}}" if unit.rounded else number_latex(number / unit.size, figures)
    )
    return digits + unit_latex(unit.text)


@lru_cache(maxsize=2048)
def symbol_latex(symbol: str) -> str:
    r"""LaTeX for a name: `alpha_arch` gives `\alpha_{\mathrm{arch}}`. Real LaTeX passes through."""
    if "\\" in symbol or "{" in symbol:
        return symbol
    head, *subscripts = [part for part in symbol.split("_") if part] or [""]
    if head == "phi" and len(subscripts) > 1 and re.fullmatch("[A-Z]", subscripts[0]):
        return rf"\phi {symbol_latex('_'.join(subscripts))}"  # a design strength, such as phi_M_n
    head += "'" * subscripts.count("prime")
    letters = head.rstrip("'")
    if letters in _GREEK:
        head = f"\\{head}"
    elif len(letters) > 1 and "(" not in letters:
        head = rf"\mathrm{{{letters}}}{head[len(letters) :]}"
    runs = groupby((part for part in subscripts if part != "prime"), _GREEK.__contains__)
    below = ",".join("\\" + ",\\".join(run) if greek else rf"\mathrm{{{','.join(run)}}}" for greek, run in runs)
    return f"{head}_{{{below}}}" if below else head
