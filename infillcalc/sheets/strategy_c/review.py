"""Strengths that disagree with the rest of the description, or that are unconservative."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Percent
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...methods.by_storey import in_storeys
from ...methods.demand.spectrum import short_period_acceleration
from ...methods.guide.capacities import describe
from ...methods.regularity.storeys import weak_storeys
from ...model.like_frames import LikeFrames
from ...model.members import COLUMN, Concrete
from ...model.storeys import per_storey
from ...rules import strategies as rules

EXPECTED_OVER_NOMINAL = 1.5
"""The divisor in equation 7a: the most that a panel is taken to have in hand."""
_BAR_DIAMETERS, _WIDEST_TIES, _CONFINING_STRESS = 6, 0.1524, 0.09


def has_hazard(calc: Calc) -> bool:
    return any(map(calc.has, ("S_a", "S_DS", "zone")))


def review_upper_bound(calc: Calc, name: str, more: float, cause: str) -> None:
    """Query an input by which the ground storey may have this much `more` strength, and leave its window."""
    stronger = value(calc["V_ground"] + more, Force)
    if exceeds(stronger, calc["V_max"]) and not exceeds(calc["V_ground"], calc["V_max"]):
        calc.concern(rules.PAST_UPPER_BOUND, name=name, cause=cause, strength=stronger)


def review_strengths(calc: Calc, building: LikeFrames, infill: Sequence[Value]) -> None:
    """`infill` is the nominal strength of each storey's ordinary panels."""
    frames, ground = per_storey(calc, "V_bare"), calc["V_ground"]
    if exceeds(rules.NOTHING_ADDED.value * ground, calc["V_new"]):
        calc.concern(rules.NOTHING_ADDED)
    above = max(calc["V_upper"], frames[1] + infill[1])
    if weak_storeys(calc, [ground, above]):
        calc.concern(rules.STILL_WEAK, share=value(ground / above, Percent))
    if exceeds(calc["V_upper"], most := frames[1] + EXPECTED_OVER_NOMINAL * infill[1]):
        calc.concern(rules.STRONG_UPPER_STOREY, most=value(most, Force))
    cause = "its ordinary panels at 1.5 times their nominal strength"
    review_upper_bound(calc, "layout", (EXPECTED_OVER_NOMINAL - 1) * infill[0], cause)
    in_storeys(calc, rules.BARE_UPPER_STOREY, (i and not own for i, own in enumerate(infill)))
    if has_hazard(calc) and not calc.blank("V_min"):
        acceleration = (
            calc["F_a"] * calc["S_a"] if calc.has("S_a") else short_period_acceleration(calc.scratch())
        )
        least = calc["I_e"] * acceleration * math.fsum(building.weights) / rules.LOW_STRENGTH.value
        if exceeds(least, calc.given["V_min"]):
            calc.concern(rules.LOW_STRENGTH, least=value(least, Force))


def review_confinement(calc: Calc) -> None:
    """Section 5.3 asks for a special moment frame's detailing. These limits are ACI 318-14's, from memory."""
    column = describe(calc.scratch(), COLUMN, 0) if calc.has("col_bars") else None
    if not (isinstance(column, Concrete) and (ties := column.ties)):
        calc.concern(rules.CONFINEMENT_UNCHECKED)
        return
    if not ties.legs:
        calc.concern(rules.UNCONFINED, fault="is none")
        return
    thinnest = min(size for layer in column.layers for size in layer.diameters)
    core = column.b - 2 * column.cover + 2 * ties.diameter
    by_area = ties.legs * ties.area * column.f_yt / (_CONFINING_STRESS * core * column.f_c)
    widest = value(min(_BAR_DIAMETERS * thinnest, _WIDEST_TIES, by_area), Length)
    calc.reading(
        "Ties confine a ground-storey column if they are within six bar diameters and 6 in., and have an area "
        "of 0.09 s b f′c / fyt on the core (ACI 318-14, 18.7.5, from memory). Its other rules are not checked."
    )
    if exceeds(ties.spacing, widest):
        calc.concern(rules.UNCONFINED, fault=f"is not within {calc.text(widest)}")
