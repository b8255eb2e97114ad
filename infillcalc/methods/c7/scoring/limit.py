"""A way in which an element can fail, and the search for the earthquake at which it does."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from ....calc.blocks import Requirement
from ....calc.calc import Calc
from ....calc.kinds import Force, Kind, kind_of
from ....calc.values import Value
from ....model.building import Beam, Column

_SLIGHT, _VAST = 1e-9, 1e6
_CLOSE = 1e-11
_LEAST_STRIDE, _CAREFUL_STRIDE = 1.03, 1.25


class Load(NamedTuple):
    """An element's elastic actions under the whole earthquake, all from one run of one load case."""

    V: float = 0.0
    """The shear in the wall beside it."""
    drift: float | None = None
    V_sway: float = 0.0
    M_sway: float = 0.0
    """The member's own, from the frame's sway."""
    N_gravity: float | None = 0.0
    """None if it is not known."""
    N_earthquake: float = 0.0
    case: str = ""
    in_wall: bool = False
    """Its member is the end of a concrete wall, whose own check takes any tension."""

    def N(self, f: float) -> float | None:
        """The axial load at that factor, with compression positive."""
        N = None if self.N_gravity is None else self.N_gravity + f * self.N_earthquake
        return N and max(N, 0) if self.in_wall else N


@dataclass(frozen=True, eq=False)
class Limit(ABC):
    where: str
    """Which member, if that is not plain."""
    element: Column | Beam | None = field(default=None, kw_only=True)
    """That member, if it is a building's."""

    required: ClassVar[Requirement]
    is_monotonic: ClassVar[bool] = True
    """Whether its utilisation never falls as the earthquake grows, while the axial load is constant."""

    @abstractmethod
    def at(self, load: Load, f: float) -> tuple[float, float]:
        """The demand and the capacity under `f` times the earthquake."""

    @abstractmethod
    def show(self, calc: Calc, load: Load, f: Value) -> None:
        """Print the working of `at`."""

    @property
    def kind(self) -> Kind:
        """That of its demand."""
        return kind_of(Force)

    @property
    def title(self) -> str:
        return ", ".join(filter(None, (self.required.name, self.where)))

    @property
    def needs(self) -> tuple[str, ...]:
        """The inputs without which it cannot be scored."""
        return ()

    def blanks(self, load: Load) -> tuple[str, ...]:
        """The inputs at whose conservative bound it is worked."""
        return ()

    def last_factor(self, load: Load) -> float:
        """That beyond which the element has failed in another way."""
        return math.inf

    def reach(self, load: Load, before: float = math.inf) -> "Outcome":
        """The least factor, up to `before`, at which the demand reaches the capacity."""

        def usage(f: float) -> float:
            demand, capacity = self.at(load, f)
            return demand / capacity if capacity > 0 else math.inf

        if not 0 < (slight := usage(_SLIGHT)) < 1:
            return Outcome(self, load, 0.0, bool(slight), slight)
        start = 0.5 * _SLIGHT / slight
        end = min(before, self.last_factor(load), _VAST * start)
        if self.is_monotonic and not load.N_earthquake and (most := usage(end)) < 1:
            return Outcome(self, load, end, False, most)
        stride = _CAREFUL_STRIDE if load.N_earthquake else math.inf
        low, under, f, peak = 0.0, 0.0, min(start, end), (0.0, 0.0)
        while (used := usage(f)) < 1 - _CLOSE:
            peak = max(peak, (used, f))
            if f >= end:
                return Outcome(self, load, peak[1], False, peak[0])
            # A demand grows no faster than the earthquake, so this step passes no failure at a fixed capacity.
            low, under, f = f, used, min(f * min(max(1 / (used or _SLIGHT), _LEAST_STRIDE), stride), end)
        return Outcome(self, load, _crossing(usage, low, under, f, used), True, 1.0)

    def worst(self, loads: Iterable[Load], rival: "Outcome | None" = None) -> "Outcome":
        """Its outcome in the load case that is worst for it; or the `rival`, if that is worse still."""
        for load in sorted(loads, key=lambda load: -load.V - load.V_sway - load.M_sway):
            found = self.reach(load, rival.factor if rival else math.inf)
            if rival is None or ((found.is_reached or not rival.is_reached) and found.rank() < rival.rank()):
                rival = found
        assert rival
        return rival


class Outcome(NamedTuple):
    limit: Limit
    load: Load
    f: float
    """The factor at which the capacity is reached; or if it never is, that at which it is nearest."""
    is_reached: bool
    usage: float

    @property
    def factor(self) -> float:
        """Infinite for a member that is protected."""
        return self.f if self.is_reached else math.inf

    def rank(self) -> tuple[float, float]:
        """Sorts the worst first. Those that differ only by rounding tie, so that every machine agrees."""
        return float(f"{self.factor:.9g}"), -round(self.usage, 9)


def _crossing(usage: Callable[[float], float], low: float, under: float, high: float, over: float) -> float:
    """Where the utilisation reaches 1. It may step there, so false position takes turns with halving."""
    halve = False
    while over - 1 > _CLOSE and high - low > _CLOSE * high:
        share = 0.5 if halve or math.isinf(over) else (1 - under) / (over - under)
        f, halve = low + share * (high - low), not halve
        if (used := usage(f)) < 1 - _CLOSE:
            low, under = f, used
        else:
            high, over = f, used
    return high
