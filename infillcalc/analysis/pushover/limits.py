"""Where along a push each element reaches each of its limits, with the columns' axial loads following."""

from collections.abc import Sequence

import numpy as np

from . import formulas
from .formulas import Array
from .springs import Kind, Mode, Side, Springs
from .storey import StoreyCurve

Key = tuple[Kind, int, Mode]
_BAND = 0.02


def _first(places: Array, *excesses: Array) -> Array:
    """For each row, the first place at which no excess is negative; infinite if there is none."""
    met = np.logical_and.reduce([excess >= 0 for excess in excesses])
    rows, after = np.arange(len(met)), met.argmax(axis=1)
    before, share = np.maximum(after - 1, 0), np.zeros(len(met))
    for excess in excesses:
        low, high = excess[rows, before], excess[rows, after]
        share = np.maximum(
            share, np.divide(low, low - high, out=np.zeros_like(low), where=(low < 0) & (high >= 0))
        )
    return np.where(met[rows, after], places[before] + share * (places[after] - places[before]), np.inf)


def _thinned(reach: Array) -> Array:
    """A large building has thousands of corners. Of those that crowd together, keep the first and the last."""
    total = reach.sum(axis=1)
    new = np.diff(np.floor(np.log(total / total[-1]) / _BAND + 0.5)) > 0
    return np.flatnonzero(np.append(True, new) | np.append(new, True)).astype(float)


class Limits:
    def __init__(self, springs: Springs) -> None:
        model = springs.model
        self.model, self.springs, self.reserves = model, springs.springs, springs.reserves
        self._lines = {line: row for row, line in enumerate(dict.fromkeys(s.side[:2] for s in springs.springs))}
        self._sides = [
            self._rows([each.side for each in group])
            for group in (springs.springs, springs.limits, springs.hingings)
        ]
        self._springs = np.array([(s.stiffness, s.strength, s.gap) for s in springs.springs]).T[:, :, None]
        self._thrusts = np.reshape(springs.thrusts, (-1, 3)).T
        self._sways = np.array([limit.sway for limit in springs.limits])[:, None]
        self._gravity = np.array([column.gravity for column in model.columns])[:, None]
        stacks = [(index, model.stacked(index, -1)) for index in range(len(model.columns))]
        self._stacks = sorted(
            (s for s in stacks if s[1] is not None), key=lambda s: -model.columns[s[0]].storey
        )

        hingings = self.hingings = springs.hingings
        self._gaps = np.array([each.gap for each in hingings])[:, None]
        self._columns = [each.column for each in hingings]
        self._hingings = np.array(
            [
                (
                    h.sway,
                    h.shear,
                    h.bending.clear,
                    h.bending.degradation,
                    h.bending.axial[0],
                    h.bending.axial[-1],
                )
                for h in hingings
            ]
        ).T[:, :, None]
        # End to end on one scale, so that a single interpolation serves all the columns.
        tables = [np.array(each.bending[3:8], dtype=float) for each in hingings]
        self._scale = np.concatenate([2 * n + (t[0] - t[0, 0]) / np.ptp(t[0]) for n, t in enumerate(tables)])
        self._tables = np.concatenate(tables, axis=1)[2:]

        self.keys: list[Key] = [limit[:3] for limit in springs.limits]
        self.keys += [("column", h.column, "captive hinge" if h.captive else "hinge") for h in hingings]
        self.keys += [("column", h.column, "captive shear" if h.captive else "shear") for h in hingings]
        self.keys += [("column", h.column, "tension") for h in hingings]
        self.keys += [("column", h.column, "compression") for h in hingings]
        self.sides: list[Side | None] = [each.side for each in springs.limits]
        self.sides += 2 * [each.side for each in hingings] + [None] * 2 * len(hingings)
        self.counts = np.array([mode != "strength" for _, _, mode in self.keys])

    def storey(self, kind: Kind, member: int) -> int:
        if kind == "storey":
            return member + 1
        model = self.model
        return (model.walls if kind == "wall" else model.beams if kind == "beam" else model.columns)[
            member
        ].storey

    def _rows(self, sides: Sequence[Side]) -> list[int]:
        return [2 * self._lines[side[:2]] + (side.sense < 0) for side in sides]

    def state(self, storeys: Sequence[StoreyCurve], reach: Array) -> tuple[Array, Array, Array]:
        """A column for each row of `reach`: the sway of each side, each spring's force, and the axial loads."""
        lines = [
            np.interp(reach[:, n - 1], storeys[n - 1].sway, storeys[n - 1].lines[line])
            for n, line in self._lines
        ]
        sways = np.array([sense * line for line in lines for sense in (1, -1)])
        stiffness, strength, gap = self._springs
        forces = np.clip(stiffness * (sways[self._sides[0]] - gap), 0, strength)
        (columns, springs), loads = self._thrusts[:2].astype(int), self._thrusts[2]
        heads = [np.bincount(columns, loads * each[springs], len(self._gravity)) for each in forces.T.copy()]
        seismic = np.array(heads, dtype=float).T.copy()
        for upper, lower in self._stacks:
            seismic[lower] += seismic[upper]
        return sways, forces, self._gravity + seismic

    def places(self, storeys: Sequence[StoreyCurve], reach: Array) -> Array:
        """For each of `keys`. `reach` is each storey's greatest sway so far: unloading relieves nothing."""
        places = _thinned(reach)
        sways, _, loads = self.state(storeys, reach[places.astype(int)])
        sway, load = sways[self._sides[2]] - self._gaps, loads[self._columns]
        at_yield, hinging, clear, degradation, tension, compression = self._hingings
        on_scale = 2 * np.arange(len(load))[:, None] + np.clip((load - tension) / (compression - tension), 0, 1)
        overstrength, shear, rotation = (np.interp(on_scale, self._scale, table) for table in self._tables)
        # The springs keep their moments under gravity, so a lighter load earns a column nothing.
        overstrength, rotation = (
            np.maximum(overstrength, overstrength[:, :1]),
            np.minimum(rotation, rotation[:, :1]),
        )
        shear_critical = 2 * overstrength / clear - degradation * shear
        scale = np.divide(shear, hinging, out=np.ones_like(shear), where=shear < hinging)
        found = [
            _first(places, sways[self._sides[1]] - self._sways),
            _first(places, sway - formulas.limit(at_yield, rotation * clear)),
            _first(places, shear_critical, sway - scale * at_yield),
            _first(places, tension - load),
            _first(places, load - compression),
        ]
        return np.concatenate(found)
