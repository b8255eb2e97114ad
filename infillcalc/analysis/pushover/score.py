"""The equivalent single-degree system along a push, and the score of each point."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from . import formulas
from .curve import Path
from .formulas import GRAVITY, Array

Spectrum = Callable[[float], float]
"""The elastic acceleration at 5 % damping, in g, for a period: Ch(T) Z R N."""
_EFFECTIVE = 0.6
"""The first slope would not do: a stiff thing of no strength would then buy ductility and damping."""


class Point(NamedTuple):
    base_shear: float
    sway: float
    """This, `mass` and `period` are the equivalent system's."""
    mass: float
    period: float
    greatest_shear: float
    """The greatest so far."""
    effective_stiffness: float
    """The secant where the curve first reached 60 % of that, or this point's own if it is greater."""
    ductility: float
    damping: float
    reduction: float
    demand: float
    """The spectrum's ordinate, before `reduction`."""
    score: float


def between(rows: Array, places: Array) -> Array:
    """A place is the number of a point, and the share of the step to the next."""
    before = np.minimum(places.astype(int), len(rows) - 2)
    return np.asarray(rows[before] + (places - before)[:, None] * (rows[before + 1] - rows[before]))


class Scale:
    def __init__(self, path: Path, masses: Array, by_sway: bool, spectrum: Spectrum) -> None:
        self.path, self._masses, self._by_sway, self._spectrum = path, masses, by_sway, spectrum
        places = np.arange(len(path.sways), dtype=float)
        shear, sway, _ = self._system(places)
        self._curve = np.pad([shear, sway], ((0, 0), (1, 0)))
        self._greatest = np.maximum.accumulate(shear)
        self.scores = self.points(places)[:, -1]

    def _system(self, places: Array) -> tuple[Array, Array, Array]:
        floors = between(self.path.sways, places).cumsum(axis=1)
        sway = floors**2 @ self._masses / (floors @ self._masses)
        mass = floors @ self._masses / sway if self._by_sway else np.full_like(sway, self._masses.sum())
        return between(self.path.shears, places)[:, 0], sway, mass

    def _secant_at(self, shear: Array) -> Array:
        after = np.searchsorted(self._greatest, shear)
        (V_1, D_1), (V_2, D_2) = self._curve[:, after], self._curve[:, after + 1]
        return np.asarray(shear / (D_1 + (D_2 - D_1) * (shear - V_1) / (V_2 - V_1)))

    def points(self, places: Array) -> Array:
        """A row for each place, with the fields of `Point`."""
        shear, sway, mass = self._system(places)
        period = 2 * np.pi * np.sqrt(mass * sway / shear)
        strength = np.maximum(self._greatest[places.astype(int)], shear)
        stiffness = np.maximum(self._secant_at(_EFFECTIVE * strength), shear / sway)
        ductility = sway * stiffness / strength
        damping = formulas.damping(ductility)
        reduction = formulas.reduction(damping)
        demand = np.array([self._spectrum(T) for T in period.tolist()])
        if not ((demand > 0) & (demand < np.inf)).all():
            raise ValueError("The spectrum must be positive and finite at every period.")
        score = 100 * shear / (mass * GRAVITY) / (reduction * demand)
        return np.column_stack(
            [shear, sway, mass, period, strength, stiffness, ductility, damping, reduction, demand, score]
        )

    def best(self, places: Array) -> tuple[Array, Array]:
        """The greatest score up to each place, and where it is."""
        distinct, spread = np.unique(places, return_inverse=True)
        record = np.maximum.accumulate(self.scores)
        holder = np.maximum.accumulate(np.arange(len(record)) * (self.scores == record))
        before, there = distinct.astype(int), self.points(distinct)[:, -1]
        where = np.where(there >= record[before], distinct, holder[before])
        return np.maximum(there, record[before])[spread], where[spread]
