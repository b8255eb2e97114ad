"""How far a storey is dragged by another that drifts more, through columns that have not hinged.

The springs let a weak storey shield the others. A real one goes on gaining strength until its columns hinge
at both ends, and takes the extra moment from the columns next to it. The building's curve is given none of
that strength, but every other storey's limits are checked with the load that it brings.
"""

from collections.abc import Sequence

import numpy as np

from .curve import Path
from .formulas import Array
from .storey import StoreyCurve


def dragged(path: Path, storeys: Sequence[StoreyCurve], heights: Array, reserve: Array) -> Array:
    """The greatest sway so far of each storey, at each point: its own, or that to which it is dragged."""
    own = np.maximum.accumulate(path.sways)
    heads, feet, stiffness = reserve.T
    drifts, found = own / heights, []
    for n, curve in enumerate(storeys):
        # A column for each storey that might drag this one.
        offset, shear = np.arange(len(heights)) - n, path.shears[:, [n]]
        strength = np.maximum.accumulate(curve.shear)
        low = own[:, [n]] * np.ones_like(own)
        high = np.maximum(low, drifts * heights[n])
        for _ in range(24):
            sway = (low + high) / 2
            # Two columns of 4 EI / h in series, where `stiffness` is 6 EI / h.
            elastic = stiffness / 3 * (drifts - sway / heights[n])
            head, foot = np.minimum(elastic, heads), np.minimum(elastic, feet)
            gained = (head + foot) / heights / path.shears
            passed = (head * (offset == -1) + foot * (offset == 1)) / heights[n]
            holds = np.interp(sway, curve.sway, strength) >= shear * (1 + gained) + passed
            low, high = np.where(holds, low, sway), np.where(holds, sway, high)
        found.append(np.minimum(low.max(axis=1), curve.sway[-1]))
    return np.maximum.accumulate(np.transpose(found))
