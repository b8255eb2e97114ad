"""The building's curve from its storeys' curves, for many pushes at once.

The softest storey leads, so the path is followed even where the building's mean sway turns back. Each step
stops at the next corner of any storey, and corrects what the last left out of balance.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import ModelError, NotConverged
from .formulas import Array
from .storey import padded

STEP = 0.04
"""The most that a storey's sway grows in one step, as a share of itself."""
_IMBALANCE = 0.02


class Path(NamedTuple):
    """A row for each point, and a column for each storey. It ends where a storey's curve does."""

    sways: Array
    """Each storey's own, from its floor to the next."""
    shears: Array


def _elastic_shape(stiffness: Array, coupling: Array, above: Array) -> Array:
    """The first mode if the load follows the sway, and otherwise the sway under the masses."""
    root = stiffness**-0.5
    mode = np.abs(np.linalg.eigh(coupling * root[:, :, None] * root[:, None, :])[1][:, :, -1]) * root
    return np.where(coupling.any(axis=2), mode, above / stiffness)


def _advance(
    tangent: Array, lead: NDArray[np.intp], load: Array, imbalance: Array, sway: Array, step: float
) -> Array:
    """With the leading storey's sway given, the load factor takes its place among the unknowns."""
    pushes = np.arange(len(lead))
    known = np.stack([-tangent[pushes, :, lead], imbalance], axis=2)
    tangent[pushes, :, lead] = -load
    found = np.linalg.solve(tangent, known)
    found[pushes, lead] = 1, 0
    rate, correction = found[:, :, 0], found[:, :, 1]
    return np.asarray(rate * step / np.abs(rate / sway).max(axis=1, keepdims=True) + correction)


def follow(
    curves: Sequence[Sequence[tuple[Array, Array]]], masses: Array, by_sway: Sequence[bool], step: float = STEP
) -> list[Path]:
    """`curves` has, for each push, each storey's sways and shears."""
    count, storeys = len(curves), np.arange(len(masses))
    flat = [curve for push in curves for curve in push]
    corners, strengths = (padded(rows).reshape(count, len(masses), -1) for rows in zip(*flat, strict=True))
    slopes = padded([np.pad(np.diff(V) / np.diff(d), (0, 1), "edge") for d, V in flat]).reshape(corners.shape)
    if limp := np.flatnonzero((slopes[:, :, 0] <= 0).any(axis=0)).tolist():
        raise ModelError(f"Storey {limp[0] + 1} is too flexible to stand under the weight above it.")
    unloading = np.maximum.accumulate(slopes, axis=2)
    last = np.reshape([len(d) - 1 for d, _ in flat], (count, -1))
    above = np.cumsum(masses[::-1])[::-1]
    # A storey's shear is the load factor times `coupling @ sway`, or times the mass above it.
    coupling = np.multiply.outer(np.array(by_sway), above[np.maximum.outer(storeys, storeys)])
    fixed = np.outer(~np.array(by_sway), above)

    shape = _elastic_shape(slopes[:, :, 0], coupling, above)
    sway = shape * (corners[:, :, 1] / shape).min(axis=1, keepdims=True)
    points = [(share * sway, share * sway * slopes[:, :, 0]) for share in (1e-9, *np.arange(1, 10) / 10)]
    reach, branch, lengths = sway, np.zeros_like(last), np.full(count, len(points) + 1)
    for _ in range(int(4 * last.sum(axis=1).max() + 100 / step)):
        every = np.arange(count)[:, None], storeys
        branch += (branch < last) & (reach >= corners[*every, np.minimum(branch + 1, last)] * (1 - 1e-12))
        at, going = (*every, branch), (branch < last).all(axis=1)
        shear = strengths[at] + slopes[at] * (reach - corners[at]) - unloading[at] * (reach - sway)
        points.append((sway, shear))
        load = fixed + (coupling @ sway[:, :, None])[:, :, 0]
        factor = shear[:, :1] / load[:, :1]
        imbalance = factor * load - shear
        if not (np.abs(imbalance) < _IMBALANCE * shear).all():
            break
        if not going.any():
            sways, shears = np.array(points).transpose(1, 2, 0, 3)
            return [Path(sways[push, :n], shears[push, :n]) for push, n in enumerate(lengths)]
        on_curve = sway >= reach * (1 - 1e-12)
        lead = np.where(on_curve, slopes[at] * sway / shear, np.inf).argmin(axis=1)
        loading = on_curve & ((slopes[at] > 0) | (storeys == lead[:, None]))
        for _ in storeys:
            stiffness = np.where(loading, slopes[at], unloading[at])
            tangent = stiffness[:, :, None] * np.eye(len(masses)) - factor[:, :, None] * coupling
            change = _advance(tangent, lead, load, imbalance, sway, step)
            if not (turning := loading & (change < 0) & (stiffness < unloading[at])).any():
                break
            loading &= ~turning
        ahead = np.where(on_curve, corners[*every, np.minimum(branch + 1, last)], reach)
        room = np.divide(ahead - sway, change, out=np.ones_like(sway), where=change > 0)
        sway = sway + (np.minimum(room.min(axis=1), 1) * going)[:, None] * change
        reach, lengths = np.maximum(reach, sway), lengths + going
    raise NotConverged("The pushover did not converge on the storeys' shears, so it gives no score.")
