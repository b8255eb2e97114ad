"""The sixteen pushes, and the scores that they give."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from .continuity import dragged
from .curve import STEP, follow
from .formulas import Array
from .limits import Key, Limits
from .model import Model
from .score import Point, Scale, Spectrum, between
from .springs import Kind, Mode, Side, Spring, Springs
from .storey import Case, StoreyCurve, storey_curves

CASES = [
    Case(axis, sense, shift, by_sway)
    for axis, sense, shift in product((0, 1), (1, -1), (1, -1))
    for by_sway in (True, False)
]
# Of limits that are reached together, the brittle one is named.
_BRITTLE: tuple[Mode, ...] = ("shear", "captive shear", "tension", "compression")


class Share(NamedTuple):
    """A row of a storey's table."""

    spring: Spring
    sway: float
    force: float
    """Along the push. It is negative where the twist has drawn a line backwards."""


class Limit(NamedTuple):
    kind: Kind
    member: int
    """Its index in the model's columns, beams, walls or floors. A joint has that of the column under it."""
    mode: Mode
    storey: int
    score: float
    push: "Push"
    place: float
    scored_at: float
    """The place of the greatest score up to `place`."""
    reached: bool
    """If not, a storey's limit ends every push first, and the score and places are the least such."""
    side: Side | None
    """The line whose sway reaches it; None for an axial load, or a storey."""

    @property
    def key(self) -> tuple[object, ...]:
        """The same in every push."""
        return *self[:3], self.side and self.side.line


class Push:
    """A place along it is the number of a point of its `path`, and the share of the step to the next."""

    def __init__(self, case: Case, storeys: Sequence[StoreyCurve], scale: Scale, limits: Limits) -> None:
        self.case, self.storeys, self.path = case, storeys, scale.path
        self._scale, self._limits, self.hingings = scale, limits, limits.hingings
        heights = np.array([floor.height for floor in limits.model.floors])
        self._reach = dragged(self.path, storeys, heights, limits.reserves[case.axis, case.sense])
        for n in sorted(limits.model.cantilevered(case.axis) - {1}):
            from_below = self._reach[:, n - 2] * heights[n - 1] / heights[n - 2]
            self._reach[:, n - 1] = np.maximum(self._reach[:, n - 1], from_below).clip(
                max=storeys[n - 1].sway[-1]
            )
        last = int(np.argmax(self.path.sways[-1] / [storey.sway[-1] for storey in storeys]))
        self._end: Key = ("storey", last, "P-delta" if storeys[last].exhausted else "drift")
        places = np.append(limits.places(storeys, self._reach), len(self._reach) - 1)
        self._reached = np.isfinite(places)
        self._places = np.minimum(places, places[-1])
        self._scores, self._scored_at = scale.best(self._places)

    def _limit(self, row: int) -> Limit:
        limits = self._limits
        (kind, member, mode), side = (
            (limits.keys[row], limits.sides[row]) if row < len(limits.keys) else (self._end, None)
        )
        numbers = float(self._scores[row]), self, float(self._places[row]), float(self._scored_at[row])
        return Limit(kind, member, mode, limits.storey(kind, member), *numbers, bool(self._reached[row]), side)

    def events(self) -> list[Limit]:
        """In order: each limit that is reached, each wall's reaching its strength, and the storey's limit."""
        first: dict[Key, Limit] = {}
        for event in sorted(map(self._limit, np.flatnonzero(self._reached).tolist()), key=_order):
            first.setdefault(event[:3], event)
        return list(first.values())

    def point(self, place: float) -> Point:
        return Point(*self._scale.points(np.array([place]))[0].tolist())

    def curve(self) -> list[Point]:
        return [Point(*row) for row in self._scale.points(np.arange(len(self._reach), dtype=float)).tolist()]

    def sways(self, place: float) -> Array:
        """Each storey's own."""
        return np.asarray(between(self.path.sways, np.array([place]))[0])

    def shears(self, place: float) -> Array:
        return np.asarray(between(self.path.shears, np.array([place]))[0])

    def line_sways(self, line: str, sways: Array) -> list[float]:
        """Those of a grid line in each storey, along x or y, when the storeys have these sways."""
        pairs = zip(self.storeys, sways, strict=True)
        return [
            float(np.interp(d, own.sway, own.lines[line])) if line in own.lines else 0.0 for own, d in pairs
        ]

    def checked_sways(self, place: float) -> Array:
        """At which the limits are checked: the greatest so far, or more where another storey drags it."""
        return np.asarray(between(self._reach, np.array([place]))[0])

    def line_sway(self, storey: int, line: str, score: float) -> float:
        """A grid line's at the first point with this score. Past the curve's best, it is in proportion."""
        curve, record = self.storeys[storey - 1], np.maximum.accumulate(self._scale.scores)
        rising = np.diff(record, prepend=0) > 0
        reach = np.interp(score, record[rising], self._reach[rising, storey - 1])
        if score > record[-1]:
            return float(np.abs(curve.lines[line]).max() * score / record[-1])
        return abs(float(np.interp(reach, curve.sway, curve.lines[line])))

    def axial_loads(self, place: float) -> Array:
        return self._limits.state(self.storeys, self.checked_sways(place)[None])[2][:, 0]

    def table(self, storey: int, place: float) -> list[Share]:
        """At its checked sway. The forces, less `p_delta` times that sway, add up to its curve."""
        curve, rows = self.storeys[storey - 1], []
        reach = self.checked_sways(place)[storey - 1]
        for spring in self._limits.springs:
            at, line, sense = spring.side
            if at == storey and self._limits.model.layout.axis(line) == self.case.axis:
                sway = sense * float(np.interp(reach, curve.sway, curve.lines[line]))
                force = min(max(spring.stiffness * (sway - spring.gap), 0), spring.strength)
                if sway > 0:
                    rows.append(Share(spring, sway, force * sense * self.case.sense))
        return rows

    @cached_property
    def first(self) -> Limit:
        """The first limit."""
        places = np.where(np.append(self._limits.counts, True) & self._reached, self._places, np.inf)
        return min(map(self._limit, np.flatnonzero(places <= places.min() + 1e-6).tolist()), key=_order)

    @property
    def score(self) -> float:
        return float(self._scores[np.append(self._limits.counts, True)].min())

    @property
    def last_score(self) -> float:
        """At the storey's limit that ends it."""
        return float(self._scores[-1])

    @property
    def V_peak(self) -> float:
        """The greatest base shear up to the first limit."""
        return self.point(self.first.place).greatest_shear


def _order(limit: Limit) -> tuple[bool, float, float, bool]:
    return not limit.reached, float(f"{limit.score:.9g}"), round(limit.place, 6), limit.mode not in _BRITTLE


@dataclass(frozen=True)
class Result:
    pushes: list[Push]
    limits: list[Limit]
    """Each limit of each element in its worst push, from the least score up; then those never reached."""
    at_strength: list[Limit]
    """The same for each wall's reaching its strength, which is not in itself a limit."""

    def score(self, axis: int | None = None) -> float:
        """The building's, or that for the earthquake along x (0) or y (1)."""
        return min(push.score for push in self.pushes if axis in (None, push.case.axis))

    def V_peak(self, axis: int) -> float:
        return min(push.V_peak for push in self.pushes if push.case.axis == axis)


def analyse(model: Model, spectrum: Spectrum, step: float = STEP) -> Result:
    """Raises an `AnalysisError` if the model is unsound, a storey cannot stand, or a push does not converge."""
    model.check()
    springs = Springs(model)
    limits, masses = Limits(springs), np.array([floor.mass for floor in model.floors], dtype=float)
    by_storey = [storey_curves(model, n + 1, springs.springs, CASES) for n in range(len(masses))]
    by_case = list(zip(*by_storey, strict=True))
    curves = [[(storey.sway, storey.shear) for storey in storeys] for storeys in by_case]
    paths = follow(curves, masses, [case.by_sway for case in CASES], step)
    pushes = [
        Push(case, storeys, Scale(path, masses, case.by_sway, spectrum), limits)
        for case, storeys, path in zip(CASES, by_case, paths, strict=True)
    ]
    scores, reached = np.array([(push._scores[:-1], push._reached[:-1]) for push in pushes]).transpose(1, 0, 2)
    worst = np.lexsort([scores, -reached], axis=0)[0]
    found = [pushes[push]._limit(row) for row, push in enumerate(worst.tolist())]
    least: dict[object, Limit] = {}
    for limit in sorted([*found, *(push._limit(len(worst)) for push in pushes)], key=_order):
        least.setdefault(limit.key, limit)
    counted = [limit for limit in least.values() if limit.mode != "strength"]
    return Result(pushes, counted, [limit for limit in least.values() if limit.mode == "strength"])
