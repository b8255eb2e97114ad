"""A wall's openings and gaps, from its inputs."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..calc.rounding import exceeds

HAIRLINE = 0.0005
"""A gap that closes by this drift is no gap in plane."""
LEAST_PIER = 0.6
NO_STRUT_FROM = 0.5
"""The openings' share of the wall's area."""


class Opening(NamedTuple):
    length: float
    height: float
    sill: float
    x: float
    """From the column on the lower grid line to its nearer edge."""


def openings(wall: Mapping[str, Any]) -> list[Opening]:
    """A wall's openings. An area alone is one in the middle, of the wall's proportions."""
    area, h, L = wall.get("A_op"), wall["h_inf"], wall["L_inf"]
    if not area:
        return []
    height = wall.get("h_op") or h * math.sqrt(area / (h * L))
    return [Opening(area / height, height, (h - height) / 2, (L - area / height) / 2)]


def captive_heights(wall: Mapping[str, Any]) -> list[float | None]:
    """For each column, the least height of an opening that is too near for the pier to hold it; or None."""
    every, L = openings(wall), wall["L_inf"]
    piers = [(each.x, L - each.x - each.length) for each in every]
    return [
        min(
            (
                o.height
                for o, pier in zip(every, piers, strict=True)
                if exceeds(max(LEAST_PIER, o.height / 2), pier[side])
            ),
            default=None,
        )
        for side in (0, 1)
    ]


def closing_drift(wall: Mapping[str, Any]) -> float:
    """The drift by which all its gaps have closed; 0 if they are hairlines."""
    drift: float = max(wall.get("gap_side", 0) / wall["h_inf"], wall.get("gap_top", 0) / wall["L_inf"])
    return drift if exceeds(drift, HAIRLINE) else 0.0
