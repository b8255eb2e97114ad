"""The twins, for arrays, of the formulas that `codes.pushover` prints. The tests hold them equal."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
_Real = TypeVar("_Real", float, Array)

GRAVITY = 9.80665
STOREY_DRIFT = 0.025
RESIDUAL_STRENGTH = 0.8
DAMPING = {1.0: 0.05, 1.25: 0.07, 2.0: 0.11, 3.0: 0.13, 6.0: 0.15}


def beam_yield(strain: float, span: float, depth: float) -> float:
    return 0.5 * strain * span / depth


def column_yield(strain: float, length: float, depth: float) -> float:
    return 0.43 * strain * length / depth


def base_yield(strain: float, height: float, depth: float, head: float, foot: float) -> float:
    return 0.70 * strain * height / (1 + head / foot) / depth


def limit(at_yield: _Real, plastic: _Real) -> Array:
    """Of a member that hinges, as a drift or as a sway."""
    return np.asarray(np.maximum(at_yield, (at_yield + plastic) / 1.5))


def damping(ductility: Array) -> Array:
    return np.asarray(np.interp(ductility, list(DAMPING), list(DAMPING.values())))


def reduction(damping: Array) -> Array:
    return np.sqrt(0.07 / (0.02 + damping))
