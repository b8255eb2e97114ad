"""Which struts bear.

The energy of an elastic frame with compression-only struts is convex, and the answer is its one minimum.
Solving again with the struts that shortened is Newton's method, which can cycle. Cutting back any step that
does not lower the energy (Armijo's rule) prevents that.
"""

from collections.abc import Callable
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .errors import NotConverged
from .plane import Array

State = TypeVar("State")

MOST_ITERATIONS = 200
_TOLERANCE = 1e-9
_STEPS = [0.5**halvings for halvings in range(60)]
_LEAST_GAIN = 1e-4


def converge(
    solve: Callable[[Array], tuple[Array, State]],
    stiffness: Array,
    guess: Array,
    load: float,
    slack: float = 0,
    *,
    pulls: ArrayLike = False,
) -> tuple[Array, State]:
    """Each diagonal's compression, and the state in which none pulls and no slack one has shortened.

    `solve` takes a linear stiffness for each diagonal, at first `guess`, and gives their shortening and its own
    state. `load` is the size of the load, as a force. A slack diagonal keeps the share `slack` of its
    stiffness, which lets a frame that stands only by its struts pass through a trial that lacks some.
    Those that `pulls` marks are never slack.
    """
    acting, last, least = guess, None, np.where(pulls, -np.inf, 0)
    for _ in range(MOST_ITERATIONS):
        shortening, state = solve(acting)
        forces, true_forces = acting * shortening, stiffness * np.maximum(shortening, least)
        if abs(true_forces - forces).max(initial=0) <= _TOLERANCE * load:
            return true_forces, state
        last = (shortening, forces) if last is None else _downhill(stiffness, least, *last, shortening, forces)
        acting = stiffness * np.where(last[0] > least, 1, slack)
    raise NotConverged("The analysis did not converge on which struts are in compression.")


def _downhill(
    stiffness: Array, least: Array, shortening: Array, forces: Array, next_shortening: Array, next_forces: Array
) -> tuple[Array, Array]:
    """As far from one state to the next as lowers the energy.

    In each, the bare frame balances the load and `forces`, so its change of energy is the work that they do.
    """
    move, gain = next_shortening - shortening, next_forces - forces
    before = np.maximum(shortening, least)
    slope = (move * (stiffness * before - forces)).sum()
    for step in _STEPS:
        moved = shortening + step * move
        after = np.maximum(moved, least)
        change = stiffness * (after - before) * (after + before) / 2 - step * move * (forces + step / 2 * gain)
        if change.sum() <= _LEAST_GAIN * step * slope:
            return moved, forces + step * gain
    return next_shortening, next_forces  # the change is lost in rounding
