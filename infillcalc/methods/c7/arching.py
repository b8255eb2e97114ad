"""C7.6.1.1: out-of-plane strength by arching."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.formula import Formula
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.nz_c7 import out_of_plane as c7
from ...model.openings import Opening, open_height, open_length, openings
from ...rules.face_load import DAMAGED_ARCH, NO_INFILL_ABOVE, SLENDERNESS
from ..records import Arches, ArchStrength
from ..wall.masonry import Leaf, past_openings, query_unplaced_openings


def check_range(calc: Calc, leaf: Leaf) -> None:
    low, high = SLENDERNESS.value
    slenderness = calc.step(mechanics.slenderness, t=leaf.t, h_inf=column_length(calc.scratch()))
    outside = exceeds(low, slenderness) or exceeds(slenderness, high)
    if calc["partial_height"] and calc.has("h_col"):
        calc.say("A partial-height panel arches between its columns, so h is their length, as in Eq. C7.6.")
    tested = f"the range of the tests behind Eq. C7.3, {low} to {high} (C7.6.1.1)"
    calc.say(f"This is {'**outside**' if outside else 'within'} {tested}.")
    if outside:
        calc.concern(SLENDERNESS, subject=leaf.named("Slenderness"), ratio=slenderness)
    is_scored_by_drift = calc.get("target") is not None
    if not is_scored_by_drift and exceeds(calc.given.get("drift") or 0, DAMAGED_ARCH.value):
        calc.concern(DAMAGED_ARCH)
    if calc["gap_top"] or calc["gap_side"]:
        calc.step(c7.gap_limit, t=leaf.t)


def query_top_storey(calc: Calc) -> None:
    h_i, h_n = calc.given.get("h_i"), calc.given.get("h_n")
    if h_i is not None and h_n and exceeds(calc["h_inf"], h_n - h_i):
        calc.concern(NO_INFILL_ABOVE)


def column_length(calc: Calc) -> Value:
    """A short panel's columns are as long, and as flexible, as those of a whole one."""
    length: Value = calc["h_inf"]
    if not (calc["partial_height"] and calc.has("h_col")):
        return length
    calc.reading(
        "Beside a partial-height panel, h in Eqs. C7.4 and C7.6 is the column's length, so that cutting a "
        "wall down never raises its strength on the same span."
    )
    return max(length, calc.step(mechanics.h_clear) if calc.has("d_beam") else calc["h_col"])


def strength(calc: Calc, height: Value) -> ArchStrength:
    calc.reading("The thickness is capped at h/8 in Eqs. C7.3 and C7.6; the gap limit and h/t use all of it.")
    calc.step(c7.gamma, h_inf=height)
    if calc["A_op"] and not arches_around(calc, every := openings(calc.given)):
        query_unplaced_openings(calc)
        return by_strips(calc, every, c7.q_prob)
    solid = calc.step(c7.q_prob)
    if not calc["A_op"]:
        return ArchStrength(solid)
    calc.step(mechanics.A_wtot)
    return ArchStrength(calc.step(c7.q_perforated))


def arches_around(calc: Calc, every: Sequence[Opening]) -> bool:
    """Whether the wall still arches both ways, with these openings."""
    return bool(calc["alpha_arch"] and calc["beta_arch"]) and not (
        exceeds(calc["A_op"], c7.LARGEST_OPENING * calc.value(mechanics.A_wtot))
        or exceeds(open_length(every), c7.WIDEST_OPENING * calc["L_inf"])
        or exceeds(open_height(every), c7.TALLEST_OPENING * calc["h_inf"])
    )


def by_strips(calc: Calc, every: Sequence[Opening], arching: Formula) -> ArchStrength:
    """The strength of the masonry that arches one way past the openings, by that formula for a solid wall."""
    calc.reading(
        "Eq. C7.7 needs a two-way arch around the openings. Where they take over 20 % of the wall's area, half "
        "its length or 80 % of its height, or it arches only one way, we count only the masonry that arches "
        "past them, in its stronger direction."
    )
    strengths = []
    for vertical, own, other in ((True, "beta_arch", "alpha_arch"), (False, "alpha_arch", "beta_arch")):
        if calc[own]:
            way = "vertically" if vertical else "horizontally"
            result = arching.result._replace(meaning=f"Strength of the solid panel, arching only {way}")
            solid = calc.step(arching, result.tagged(way[0]), **{other: Value(0, calc[other].kind, other)})
            strengths.append(past_openings(calc, every, solid, vertical=vertical))
    vertical = bool(calc["beta_arch"]) and strengths[0] == max(strengths)
    result = Symbol("q_perforated", "Probable strength with the openings", "q_prob_op")
    pressure = calc.greatest(result, strengths) if strengths[1:] else strengths[0]
    return ArchStrength(pressure, Arches(not vertical, vertical))
