"""Lateral loads on the floors."""

from collections.abc import Collection, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np


class LoadCase(NamedTuple):
    """Forces and a torque at each floor's centre of mass, from the lowest up. An empty list is all zeros."""

    name: str
    x: Sequence[float] = ()
    y: Sequence[float] = ()
    torque: Sequence[float] = ()
    without: Collection[int] = ()
    """The struts that are left out, by their index in `Structure.struts`."""
    axis: int | None = None
    """That of the main load: 0 for x and 1 for y."""

    def on_floors(self, count: int) -> list[list[float]]:
        """x, y and the torque for each floor."""
        parts = [part if len(part) else [0.0] * count for part in (self.x, self.y, self.torque)]
        if any(len(part) != count for part in parts) or not np.isfinite(parts).all():
            raise ValueError(f"Load case {self.name} needs a finite load for each of {count} floors.")
        return [[float(load) for load in floor] for floor in zip(*parts, strict=True)]


def load_cases(
    forces_x: Sequence[float],
    forces_y: Sequence[float],
    *,
    shift_x: float | Sequence[float] = 0.0,
    shift_y: float | Sequence[float] = 0.0,
    orthogonal: float = 0.0,
) -> list[LoadCase]:
    """Both ways along each axis: 4, 8 or 16 cases, named like "+x", or "-y +0.3x clockwise".

    Each has the share `orthogonal` of the other axis's forces, each way. The centres of mass move by `shift_x`
    along x and `shift_y` along y (one length, or one for each floor), so that both add to the torque, each way.
    Struts go slack, so cases cannot be added or reversed afterwards.
    """
    forces = np.array([forces_x, forces_y], dtype=float)
    arms = np.abs([np.broadcast_to(shift, len(forces_x)) for shift in (shift_y, shift_x)])
    others = (orthogonal, -orthogonal) if orthogonal else (0.0,)
    turns = {" anticlockwise": 1, " clockwise": -1} if arms.any() else {"": 0}
    cases = []
    for axis, sign, other, turn in product((0, 1), "+-", others, turns):
        shares = np.roll([1.0 if sign == "+" else -1.0, other], axis)[:, None]
        x, y = (shares * forces + 0.0).tolist()
        torque = turns[turn] * (abs(shares) * forces * arms).sum(axis=0) + 0.0
        name = sign + "xy"[axis] + (f" {other:+g}{'yx'[axis]}" if other else "") + turn
        cases.append(LoadCase(name, x, y, torque.tolist(), axis=axis))
    return cases
