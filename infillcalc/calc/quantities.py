"""The bridge to forallpeople. Only `.value` is ever read, since `float(q)` follows the display prefix."""

import sys
from typing import Any

from .unit_table import Dimension


def _base_powers(dimension: Dimension) -> tuple[float, ...]:
    force, length, time = dimension
    return (force, force + length, time - 2 * force, 0, 0, 0, 0)


def quantity(number: float, dimension: Dimension) -> Any:
    """A forallpeople quantity from a number in N, m and s; a plain float if it has no dimension."""
    if not any(dimension):
        return float(number)
    import forallpeople

    if not forallpeople.environment.environment:
        # Only for readable reprs: the arithmetic does not depend on the (global) environment.
        forallpeople.environment("structural", top_level=False)
    return forallpeople.Physical(number, forallpeople.Dimensions(*_base_powers(dimension)), 1)


def is_quantity(value: object) -> bool:
    module = sys.modules.get("forallpeople")
    return module is not None and isinstance(value, module.Physical)


def has_dimension(value: Any, dimension: Dimension) -> bool:
    return all(abs(a - b) < 1e-9 for a, b in zip(value.dimensions, _base_powers(dimension), strict=True))
