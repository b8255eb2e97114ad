"""Comparing and rounding, so that neither a change of units nor a printed figure crosses a limit."""

import math

TOLERANCE = 1e-9
SCORE_BANDS = (34, 67)


def exceeds(value: float, limit: float) -> bool:
    """`value > limit`, except that a value on the limit stays within it whatever units it came in."""
    return float(value) - limit > TOLERANCE * abs(limit)


def utilisation_text(utilisation: float) -> str:
    """Two decimals. A check that fails by a hair reads 1.01."""
    if math.isinf(utilisation):
        return "∞"
    return f"{max(utilisation, 1.01) if exceeds(utilisation, 1) else utilisation * (1 + 1e-12):.2f}"


def score_text(score: float, target: float = 100) -> str:
    """A whole number, never rounded up into the next band, to the target or to 100."""
    if exceeds(score, max(100, target)):
        return f"over {max(100, target):g}"
    whole = math.floor(score + 0.5)
    return str(whole - any(exceeds(edge, score) and whole >= edge for edge in (*SCORE_BANDS, target, 100)))
