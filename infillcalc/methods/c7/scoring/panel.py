"""The panel's own limits, and the force with which it bears on the frame."""

import math
from dataclasses import dataclass
from typing import NamedTuple, Self

from ....calc.blocks import Requirement
from ....calc.calc import Calc
from ....calc.kinds import Force, Kind, Percent, kind_of
from ....calc.values import Symbol, Value, value
from ....codes.nz_c7 import in_plane
from ....codes.nz_c7 import scores as c7
from ....model.openings import closing_drift
from ...records import Strength
from ...wall.masonry import most_gravity_load
from .. import strength
from .limit import Limit, Load

_force = c7.F_strut.function


class PanelStrength(NamedTuple):
    """C7.7.2 as a function of drift."""

    sliding: float
    most_sliding: float
    """With no clamping: under the gravity load that it can count on, and under the most that it may carry."""
    clamping: float
    """What sliding gains, over the square of the drift."""
    ceiling: float
    """The solid wall's strength if it cannot slide."""
    share: float
    """What its openings leave."""
    slack: float
    """The drift by which its gaps close."""
    gravity: Value
    height: float
    """That of the column between its supports."""
    length: float
    stiffness: float
    """The solid wall's, laterally."""
    given: float = 0.0
    """The engineer's own strength, if there is one."""

    @classmethod
    def of(cls, calc: Calc, found: Strength) -> Self:
        """From a calculation in which the panel's strength has been worked."""
        t, L, steel = calc["t_n"], calc["L_inf"], calc.get("V_s") or 0

        def sliding(P: float) -> float:
            return in_plane.V_sliding.evaluate((t, L, P)) + steel

        most = most_gravity_load(calc.scratch())
        return cls(
            sliding(found.gravity),
            math.inf if most is None else sliding(most),
            sliding(in_plane.P_drift.function(1.0, t, L, calc["E_m"])) - sliding(0),
            strength.ceiling(calc),
            found.capacity / found.whole,
            closing_drift(calc.given),
            found.gravity,
            calc["h_col" if calc["partial_height"] else "h_inf"],
            calc["L_inf"],
            calc["k_solid"],
            calc.get("V_wall_cap") or 0.0,
        )

    def own(self, drift: float) -> float:
        """The strength that it can count on at that storey drift."""
        clamped = self.sliding + self.clamping * max(drift - self.slack, 0) ** 2
        return self.given or self.share * min(self.ceiling, clamped)

    def push(self, load: Load, f: float) -> float:
        """The strut's force on the frame. An opening does not lighten it, and a blank drift may be any."""
        clamped = math.inf if load.drift is None else self.most_sliding + self.clamping * (f * load.drift) ** 2
        return _force(f, load.V, min(self.ceiling, max(clamped, self.given)))

    def show_push(self, calc: Calc, load: Load, f: Value) -> Value:
        """Print the working of `push`, and return the force."""
        most = most_gravity_load(calc.scratch())
        if most is None or load.drift is None or self.most_sliding >= self.ceiling:
            limit = value(self.ceiling, Force, "V_prob_max")
        else:
            limit = _clamped(calc, most, _drift(calc, load, f))
        return calc.step(c7.F_strut, f=f, V=_shear(load), V_prob=limit)


def _shear(load: Load) -> Value:
    return value(load.V, Force, "V^{*}")


def _drift(calc: Calc, load: Load, f: Value) -> Value:
    return calc.step(c7.drift_scaled, f=f, drift=value(load.drift or 0, Percent, "delta"))


def _clamped(calc: Calc, gravity: Value, drift: Value) -> Value:
    return strength.under(calc, strength.clamped(calc, gravity, drift, "f"), "f")


@dataclass(frozen=True, eq=False)
class PanelShear(Limit):
    panel: PanelStrength

    required = Requirement("In-plane shear", "C7.7.2", ("V_demand",), sections=("strut", "strength", "scores"))
    is_monotonic = False

    def at(self, load: Load, f: float) -> tuple[float, float]:
        return f * load.V, self.panel.own(f * (load.drift or 0))

    def show(self, calc: Calc, load: Load, f: Value) -> None:
        calc.step(c7.V_scaled, f=f, V=_shear(load))
        if not load.drift or self.panel.own(0) == self.panel.own(1):
            calc.say(f"The panel's strength is {calc.text(value(self.at(load, f)[1], Force))}, as above.")
            return
        drift = _drift(calc, load, f)
        if self.panel.slack:
            drift = calc.step(
                c7.drift_own, drift=drift, drift_gap=value(self.panel.slack, Percent, "delta_gap")
            )
        solid = _clamped(calc, self.panel.gravity, drift)
        if self.panel.share < 1:
            calc.step(c7.V_pierced, V_solid=solid)


@dataclass(frozen=True, eq=False)
class Drift(Limit):
    capacity: float
    unknown: tuple[str, ...] = ()

    required = Requirement("Storey drift", "C7.7.3", ("drift", "V_fre"))

    @property
    def kind(self) -> Kind:
        return kind_of(Percent)

    def blanks(self, load: Load) -> tuple[str, ...]:
        return self.unknown

    def at(self, load: Load, f: float) -> tuple[float, float]:
        return f * (load.drift or 0), self.capacity

    def show(self, calc: Calc, load: Load, f: Value) -> None:
        _drift(calc, load, f)
        calc.state(Symbol("drift_limit", "Drift capacity", "delta_cap"), self.capacity, Percent)
