"""Tables and concerns that run storey by storey, from sequences that run from the bottom up."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from ..calc.calc import Calc
from ..calc.concerns import Rule, storeys
from ..calc.kinds import Force
from ..calc.values import Value, symbol_latex, value


def symbols(names: str) -> list[str]:
    """A table's heading for each of these symbols."""
    return [f"${symbol_latex(name)}$" for name in names.split()]


def storey_table(calc: Calc, header: Sequence[str], *columns: Iterable[object], first: str = "Storey") -> None:
    """Print a row for each storey, with the roof at the top."""
    calc.table([first, *header], [[n, *row] for n, row in enumerate(zip(*columns, strict=True), 1)][::-1])


def in_storeys(calc: Calc, rule: Rule, found: Iterable[object], name: str = "", **facts: Any) -> None:
    """Raise a rule in the storeys for which `found` is true, if there are any."""
    if numbers := [number for number, here in enumerate(found, 1) if here]:
        calc.concern(rule, *storeys(numbers), name=name, **facts)


def from_above(added: Sequence[float], symbol: str = "") -> list[Value]:
    """In each storey, the sum of the forces at its own floor and at those above."""
    return [value(math.fsum(added[i:]), Force, symbol) for i in range(len(added))]
