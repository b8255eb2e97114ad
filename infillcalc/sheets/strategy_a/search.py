"""The least of something in each storey with which a whole building passes. It knows nothing of masonry."""

import math
from collections.abc import Callable, Mapping, Sequence

Levels = Sequence[int | None]
"""A whole number for each storey, or None for a storey left as it was given."""
Failures = Callable[[Levels], Mapping[int, float]]
"""The greatest utilisation of each storey that fails."""

_BOLDEST = 2.0


def least_levels(failures: Failures, start: Levels, most: int) -> Levels:
    """Levels at which every storey passes and none can go down one. A storey that cannot pass gets None.

    Storeys act on one another, so each trial is of the whole building.
    """
    levels = _raised(failures, start, most)
    if hopeless := _failing(failures, levels):
        # Left at the top level, a hopeless storey would make those below it weak.
        return least_levels(failures, [None if i in hopeless else level for i, level in enumerate(start)], most)
    return _trimmed(failures, levels, start)


def _failing(failures: Failures, levels: Levels) -> dict[int, float]:
    return {i: utilisation for i, utilisation in failures(levels).items() if levels[i] is not None}


def _raised(failures: Failures, start: Levels, most: int) -> Levels:
    levels = start
    while True:
        failing = _failing(failures, levels)
        # A square root undershoots, so there is little to trim afterwards.
        raised = [
            min(most, max(level + 1, int(level * math.sqrt(min(failing[i], _BOLDEST)))))
            if level and i in failing
            else level
            for i, level in enumerate(levels)
        ]
        if raised == list(levels):
            return levels
        levels = raised


def _trimmed(failures: Failures, levels: Levels, start: Levels) -> Levels:
    while True:
        before = levels
        for i, lowest in reversed(list(enumerate(start))):
            while (level := levels[i]) and lowest and level > lowest:
                trial = [*levels[:i], level - 1, *levels[i + 1 :]]
                if _failing(failures, trial):
                    break
                levels = trial
        if levels == before:
            return levels
