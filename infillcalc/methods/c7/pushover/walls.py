"""A wall in the pushover: the force at which its strut breaks a member, and so its strength and its limit."""

from collections.abc import Iterator
from typing import NamedTuple

from ....calc.blocks import Requirement
from ....calc.rounding import exceeds
from ....codes.pushover import BRITTLE_WALL_DRIFT
from ....model.building import Wall
from ..drift import LONGEST_IN_TABLE
from ..scoring.building import Braced, Trials
from ..scoring.limit import Load, Outcome
from ..scoring.members import JointShear, MemberLimit
from ..scoring.panel import Drift, PanelShear


class Backbone(NamedTuple):
    """Elastic, then level. Forces are horizontal, and the drift is its own."""

    stiffness: float
    own: float
    """Its own strength, unclamped."""
    strength: float
    """The lesser of that and the force that breaks a member."""
    drift: float
    required: Requirement
    """What sets its limit."""
    is_brittle: bool = False
    """If so, its limit is reaching `strength` where that is later than `drift`."""
    members: tuple[Outcome, ...] = ()
    """Each check of a member beside it, with the actions at which it breaks or is nearest to breaking."""

    @property
    def is_doubtful(self) -> bool:
        """Whether its limit may come after a member breaks, or is not Part C7's."""
        return self.is_brittle or any(outcome.is_reached for outcome in self.members)


def _scaled(load: Load, f: float) -> Load:
    actions = ("V", "drift", "V_sway", "N_earthquake")
    return load._replace(**{name: f * getattr(load, name) for name in actions})


def _at_limit(limit: MemberLimit, load: Load, f: float, drift: float) -> Outcome:
    """The solid wall at that drift. The frame's actions are those at `f`, but a joint's follow the drift."""
    assert limit.panel
    held = _scaled(load, f)._replace(V=limit.panel.ceiling, drift=drift)
    if isinstance(limit, JointShear):
        held = held._replace(V_sway=load.V_sway * drift / (load.drift or drift))
    demand, capacity = limit.at(held, 1)
    return Outcome(limit, held, 1.0, not exceeds(capacity, demand), demand / (capacity or 1e-9))


def _members(trials: Trials, own: float, drift: float) -> Iterator[Outcome]:
    """Each as `_at_limit`; or where it breaks, if that is before the wall reaches its own strength."""
    f = 0.0
    for limit, loads in trials:
        if isinstance(limit, PanelShear):
            f = own / max(load.V for load in loads)
        if not (isinstance(limit, MemberLimit) and limit.panel and loads):
            continue
        if limit.needs:
            yield Outcome(limit, loads[0], 0.0, False, 0.0)
            continue
        last = max((_at_limit(limit, load, f, drift) for load in loads), key=lambda o: round(o.usage, 9))
        if last.is_reached and (early := limit.worst(loads, last._replace(f=f))).f < f:
            yield early._replace(load=_scaled(early.load, early.f * (1 + 1e-9)), f=1.0)
        else:
            yield last


def _order(outcome: Outcome) -> tuple[bool, float, float]:
    return not outcome.is_reached, round(_force(outcome), 3) * outcome.is_reached, -round(outcome.usage, 6)


def _force(outcome: Outcome) -> float:
    assert isinstance(outcome.limit, MemberLimit) and outcome.limit.panel
    return outcome.limit.panel.push(outcome.load, 1)


def of_infill(wall: Wall, trials: Trials, braced: Braced, stiffness: float, table: float | None) -> Backbone:
    """`table` is its drift capacity, if any. Past the table's longest panel, that falls in proportion."""
    given = "drift_wall_cap" in wall.inputs
    if table and not given:
        table *= min(LONGEST_IN_TABLE * wall.inputs["h_inf"] / wall.inputs["L_inf"], 1)
    own, worst = braced.panel.own(0), dict[object, Outcome]()
    drift = braced.panel.slack + (table or BRITTLE_WALL_DRIFT)
    for outcome in sorted(_members(trials, own, drift), key=_order):
        worst.setdefault((type(outcome.limit), outcome.limit.needs), outcome)
    members = tuple(worst.values())
    broken = next((outcome for outcome in members if outcome.is_reached), None)
    strength = min(own, _force(broken)) if broken else own
    if table and (given or not broken):
        return Backbone(stiffness, own, strength, table, Drift.required, False, members)
    required = broken.limit.required if broken else PanelShear.required
    return Backbone(stiffness, own, strength, BRITTLE_WALL_DRIFT, required, True, members)
