"""A wall's own sheet when its building is pushed: what its strut does to the members, and its score."""

from collections.abc import Mapping, Sequence
from typing import Any

from ....calc.blocks import Check, Requirement
from ....calc.calc import Calc
from ....calc.kinds import Force, Percent, Ratio, Score
from ....calc.markdown import escape
from ....calc.rounding import exceeds
from ....calc.values import Symbol, Value, value
from . import scores
from .limit import Limit, Load
from .members import MemberLimit

_FROM = "Building's pushover"
LATER = 1 + 1e-5
"""So that, of members with one score, the first to break is the one that governs."""
Trials = Sequence[tuple[Limit, Load]]


def _members(calc: Calc, trials: Trials) -> list[Limit]:
    """Print each under the actions of its row, and the first that breaks in full. Returns those that break."""
    rows, broken = [], []
    for limit, load in trials:
        if not (isinstance(limit, MemberLimit) and limit.panel):
            calc.refuse("cases", "has scores from a pushover, so each other row must be of a strut on a member")
        if limit.needs:
            calc.omit(limit.required, *limit.needs)
            continue
        demand, capacity = (Value(each, limit.kind) for each in limit.at(load, 1))
        force, holds = value(limit.panel.push(load, 1), Force), exceeds(capacity, demand)
        rows.append([escape(limit.title), force, demand, capacity, "holds" if holds else "**breaks**"])
        if holds:
            calc.verify(limit.required, demand, capacity, f"{limit.where}, under the strut".lstrip(", "))
        else:
            broken.append((limit, load))
    if not rows:
        return []
    calc.say(
        "Can the strut break a member? Each is taken where it first breaks as the wall is loaded. If it does "
        "not, it is taken under the solid wall's clamped strength at the wall's drift limit."
    )
    calc.table(["Check", "Strut force", "Demand", "Capacity", "Result"], rows)
    for limit, load in broken[:1]:
        page = calc.branch()
        page.heading(limit.title)
        limit.show(page, load, page.state(Symbol("f", "Factor on the actions of its load case"), 1, Ratio))
    return [limit for limit, _ in broken]


def work(
    calc: Calc, trials: Trials, rows: Sequence[Mapping[str, Any]], every: Sequence[Requirement]
) -> list[Check]:
    """Print the members, and the scores in the `rows` from the building's sheet. Returns their checks."""
    broken = _members(calc, trials)
    calc.heading("In the building's pushover")
    checks, known = [], {required.name: required for required in every}
    for row in rows:
        page, required, where = calc.branch(), known[row["check"]], row.get("member", "")
        if "V_demand" in row:
            page.state(Symbol("V_level", "Force at which its curve is level"), row["V_demand"], Force, _FROM)
        if "drift" in row:
            page.state(
                Symbol("drift", "Its own drift at its limit", "delta_limit"), row["drift"], Percent, _FROM
            )
        meaning = ": ".join(filter(None, (", ".join(filter(None, (required.name, where))), row.get("case"))))
        score = page.state(Symbol("nbs", escape(meaning), r"\mathrm{score}"), row["score"], Score, _FROM)
        checks.append(scores.verify(calc, required, score, score, where))
    # The first to break names the wall's limit, unless the wall has a drift capacity of its own.
    others = broken[1:] if broken and broken[0].required.name == rows[0]["check"] else broken
    if others and "drift" in rows[0]:
        calc.say("Every member that breaks shares the wall's limit.")
        for limit in others:
            scores.verify(calc, limit.required, rows[0]["score"], rows[0]["score"] * LATER, limit.where)
    accounted = {row["check"] for row in rows} | {check.required.name for check in calc.checks}
    for required in (each for each in every if not (each.on_request or each.name in accounted)):
        calc.excuse(required, "the pushover gives the wall one limit")
    calc["nbs_in_plane"] = min(row["score"] for row in rows)
    return checks
