"""Inputs that have an entry for each storey."""

from collections.abc import Sequence
from typing import Any

from ..calc.calc import Calc
from ..calc.errors import refuse
from ..calc.inputs import counted

MOST_STOREYS = 40


def per_storey(calc: Calc, name: str, *, shared: bool = True) -> Any:
    """A list input with an entry for each storey, or None. If `shared`, a single value stands for them all."""
    entries, count = calc.get(name), len(calc["storey_heights"])
    if entries is not None and len(entries) != count and not (shared and len(entries) == 1):
        refuse(
            name,
            f"{name} has {counted(len(entries), 'value')} but storey_heights has {count}: "
            f"give one for each storey{', or a single value for them all' * shared}.",
        )
    return entries and entries * (count // len(entries))


def typical(calc: Calc, names: Sequence[str]) -> list[dict[str, Any]]:
    """What is given of these inputs, for each storey. They count as used once a wall's sheet has used them."""
    count, given = len(calc["storey_heights"]), {}
    for name in filter(calc.given.__contains__, names):
        entries = calc.given[name] if isinstance(calc.given[name], list) else [calc.given[name]]
        given[name] = (
            entries * (count // len(entries)) if len(entries) in (1, count) else per_storey(calc, name)
        )
    return [{name: entries[index] for name, entries in given.items()} for index in range(count)]
