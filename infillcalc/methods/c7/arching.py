"""C7.6.1.1: out-of-plane strength by arching."""

from ...calc.calc import Calc
from ...calc.kinds import Percent, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes import mechanics
from ...codes.nz_c7 import out_of_plane as c7
from ...rules.face_load import DAMAGED_ARCH, LARGE_OPENING, NO_INFILL_ABOVE, OPENING_IN_ARCH, SLENDERNESS
from ..wall.masonry import Leaf


def check_range(calc: Calc, leaf: Leaf) -> None:
    low, high = SLENDERNESS.value
    slenderness = calc.step(mechanics.slenderness, t=leaf.t)
    outside = exceeds(low, slenderness) or exceeds(slenderness, high)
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


def strength(calc: Calc, height: Value) -> Value:
    calc.reading("The thickness is capped at h/8 in Eqs. C7.3 and C7.6; the gap limit and h/t use all of it.")
    calc.step(c7.gamma, h_inf=height)
    solid = calc.step(c7.q_prob)
    if not calc["A_op"]:
        return solid
    share = calc["A_op"] / calc.step(mechanics.A_wtot)
    if exceeds(share, LARGE_OPENING.value):
        calc.concern(LARGE_OPENING, share=Value(share, kind_of(Percent)))
    elif not (calc["alpha_arch"] and calc["beta_arch"]):
        calc.concern(OPENING_IN_ARCH)
    return calc.step(c7.q_perforated)
