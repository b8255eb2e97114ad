"""From the elements' outcomes to their checks and working, and from the checks to a sheet's score."""

import math
from collections.abc import Collection, Iterable, Sequence

from ....calc.blocks import Check, Requirement
from ....calc.calc import Calc
from ....calc.inputs import listed
from ....calc.kinds import Ratio, Score
from ....calc.markdown import escape
from ....calc.rounding import SCORE_BANDS, exceeds, score_text
from ....calc.values import Symbol, Value, value
from ....calc.working import Working
from ....codes.nz_c7 import scores as c7
from .limit import Outcome

_WORKED_BELOW = 1.25
"""A score up to this many times the target has its working printed, and so has the least."""
RULE = (
    "Part C7 defines no score. Ours is 100 times the least factor f on the earthquake at which something "
    "reaches its capacity, with gravity held constant. In the table of checks, the capacity is the action "
    "reached at that factor, and the demand is that action scaled to the target."
)


def target(calc: Calc) -> float:
    """The score to be met."""
    return calc.get("target") or 100.0


def verify(calc: Calc, required: Requirement, capacity: Value, score: float, where: str = "") -> Check:
    """Record a check that is met exactly when its score meets the target."""
    demand = Value(capacity * target(calc) / score if score else 1.0, capacity.kind)
    return calc.verify(required, demand, capacity, where, score=value(score, Score))


def record(calc: Calc, outcome: Outcome, required: Requirement | None = None) -> Check:
    """Make an outcome's check. A protected member has a margin and no score."""
    limit, required = outcome.limit, required or outcome.limit.required
    demand, capacity = (Value(each, limit.kind) for each in limit.at(outcome.load, outcome.f))
    if outcome.is_reached:
        return verify(calc, required, demand, 100 * outcome.f, limit.where)
    return calc.verify(required, demand, capacity, limit.where)


def least_sure(outcomes: Iterable[Outcome], others: Iterable[float]) -> float:
    """The least score that rests on no blank input."""
    sure = (100 * each.factor for each in outcomes if not each.limit.blanks(each.load))
    return min([*sure, *others], default=math.inf)


def decided(calc: Calc, outcomes: Sequence[Outcome], others: Sequence[float] = ()) -> list[Outcome]:
    """Those that count. One that rests on a blank, and would set the score, waits for that input instead."""
    least, counted = least_sure(outcomes, others), []
    for outcome in outcomes:
        if (blanks := outcome.limit.blanks(outcome.load)) and 100 * outcome.factor < least:
            calc.omit(outcome.limit.required, *blanks)
        else:
            counted.append(outcome)
    return counted


def show(calc: Calc, outcomes: Sequence[Outcome]) -> None:
    """Print a table of them, worst first, and the working of those that matter."""
    ordered = sorted(outcomes, key=Outcome.rank)
    has_cases = any(outcome.load.case for outcome in ordered)
    calc.table(
        ["Check", *["Load case"] * has_cases, "Factor $f$", "Demand at $f$", "Capacity at $f$", "Score"],
        [
            [
                escape(each.limit.title),
                *[escape(each.load.case)] * has_cases,
                value(each.f, Ratio) if each.is_reached else "any",
                *(Value(action, each.limit.kind) for action in each.limit.at(each.load, each.f)),
                score_text(100 * each.f) if each.is_reached else "protected",
            ]
            for each in ordered
        ],
    )
    if not all(outcome.is_reached for outcome in ordered):
        calc.say(
            "A protected member cannot be loaded to its capacity. The table has the nearest that it comes."
        )
    for outcome in ordered:
        if outcome.is_reached and (outcome is ordered[0] or 100 * outcome.f < _WORKED_BELOW * target(calc)):
            page = calc.branch()
            page.heading(outcome.limit.title)
            f = page.state(Symbol("f", "Factor on the earthquake, found by trial"), outcome.f, Ratio)
            if blanks := outcome.limit.blanks(outcome.load):
                page.say(f"It is worked at the conservative bound of {listed(f'`{b}`' for b in blanks)}.")
            outcome.limit.show(page, outcome.load, f)
            page.step(c7.nbs_factor, f=f)


def band(score: float) -> str:
    """The band of the New Zealand law that a score lies in."""
    low, high = SCORE_BANDS
    if exceeds(low, score):
        return f"below {low} %NBS"
    return f"from {low} to below {high} %NBS" if exceeds(high, score) else f"of {high} %NBS or more"


def conclude(calc: Calc, working: Working, subject: str, required: Collection[Requirement]) -> None:
    """Once the waivers are applied: keep `nbs` and `nbs_at_most`, and put the score at the head of the page."""
    scored = [check for check in working.checks if check.score is not None]
    waived = working.waived.keys() & {each.name for each in required}
    unscored = bool(working.not_made or waived or working.values.get("nbs_at_most"))
    if not (scored or unscored):
        return
    is_waiting = unscored and working.verdict != "pass"
    goal, lines = target(calc), ["**Not yet scored.**"] * is_waiting
    if scored:
        least = max(scored, key=lambda check: round(check.utilisation, 7))
        calc["nbs"], calc["nbs_at_most"] = (score := least.score or value(0, Score)), int(unscored)
        start = "The least score of the rest is" if is_waiting else f"{subject} scores"
        within = f", which is in the band {band(score)}" * (not unscored and exceeds(100, score))
        apart = ", apart from the checks that are waived" * (unscored and not is_waiting)
        lines.append(f"{start} **{score_text(score, goal)} %NBS**{within}{apart}.")
    if goal != 100:
        lines.append(f"It is checked against a **target of {goal:g} %NBS**, and not the new building standard.")
    working.lead = " ".join(lines)
