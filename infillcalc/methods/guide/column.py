"""The shear on one column: from its hinges, and from the wall beside it at its strength (16a)."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.errors import refuse
from ...calc.kinds import Force, Length
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import FramedWall
from .findings import Bounded
from .strut import InfillStrut, expected_strength


def strut_push(page: Calc, wall: FramedWall, strut: InfillStrut, overstrength: float = 1) -> Bounded:
    """The most that a wall can push on its frame, printed: no less than `overstrength` times its strength."""
    least = strut.V_solid
    if overstrength > 1:
        over = Symbol("V_over", f"Nominal strength of the panel, times {overstrength:g}")
        least = page.state(over, overstrength * least, Force)
    if wall.f_vie:
        result = Symbol(
            "V_ine", "Horizontal force from the strut: the greater of its two strengths", "V_ine_max"
        )
        most = page.greatest(result, [expected_strength(page, strut, wall.f_vie), least])
        return Bounded(most, (), most)
    page.reading(
        "With f_vie blank, a panel is taken to deliver the lesser of equations 8a and 9a, not divided by 1.5. "
        "It can deliver no less than the strength that is counted on."
    )
    bed = {"V_diagonal": page.value(guide.V_diagonal, A_n=strut.A_n, f_m=strut.panel.f_m)}
    bed["V_stress"] = page.value(guide.V_stress, A_n=strut.A_n)
    most = page.step(guide.V_ine_most, Symbol("V_ine", guide.V_ine_most.result.meaning), **bed)
    return Bounded(most, ("f_vie",), least)


def shear_from_hinges(page: Calc, M_p: Value, clear_height: float) -> Value:
    """That in a column with no wall beside it, printed."""
    return page.step(guide.V_hinged, M_p=M_p, h_inf=value(clear_height, Length, "h_clear"))


def _hinge_length(
    page: Calc, wall: FramedWall, struts: Sequence[InfillStrut], free: Value | None, sides: Sequence[int]
) -> tuple[Value, Value]:
    """The length between the hinges, at the conservative and at the favourable bound of a blank `h_op`."""
    page.reading(
        "In equation 16a the length between hinges is the panel's clear height, or that of an opening that "
        "leaves the column captive."
    )
    clear = value(wall.clear_height, Length, "h_inf")
    longest = min(clear, free or clear)
    if captive := [height for strut in struts for side in sides if (height := strut.panel.captive[side])]:
        page.say("The pier beside an opening is too narrow to hold the column, which is captive.")
        return (min(longest, value(min(captive), Length, "h_op")),) * 2
    unplaced = (strut for strut in struts if strut.panel.A_op and not strut.panel.openings)
    strips = [value(strut.panel.A_op / strut.L_inf, Length, "h_op") for strut in unplaced]
    if not strips:
        return longest, longest
    if not wall.h_op:
        page.say("With no height given, the opening is taken as a strip along the whole wall.")
        return min(longest, *strips), longest
    if exceeds(wall.h_op, clear):
        refuse("h_op", f"h_op = {page.text(wall.h_op)} does not fit its panel: give up to {page.text(clear)}.")
    return (min(longest, wall.h_op.called("h_op")),) * 2


def column_shear(
    page: Calc,
    wall: FramedWall,
    struts: Sequence[InfillStrut],
    *,
    overstrength: float = 1,
    free: Value | None = None,
    sides: Sequence[int] = (0, 1),
) -> Bounded:
    """The shear in a column beside these struts, printed; only the strut's part if `M_p` is not known.

    `free` is the length of column above a wall of partial height. It stands at one of these `sides`.
    """
    if struts:
        pushes = {strut: strut_push(page.scratch(), wall, strut, overstrength) for strut in struts}
        push = strut_push(page, wall, max(pushes, key=lambda strut: pushes[strut].demand), overstrength)
        push = push._replace(least=max(each.least for each in pushes.values()))
    else:
        push = Bounded(page.state(Symbol("V_ine", "No strut bears on this column"), 0, Force), (), 0)
    if wall.M_p is None:
        page.say(r"Equation 16a adds $2 M_\mathrm{p} / L$ to this, and $M_\mathrm{p}$ is not given.")
        return push
    shortest, longest = _hinge_length(page, wall, struts, free, sides)
    shear = page.step(guide.V_col, M_p=wall.M_p, L_hinge=shortest)
    least = page.value(guide.V_col, V_ine=push.least, M_p=wall.M_p, L_hinge=longest)
    return Bounded(shear, push.blanks + ("h_op",) * (shortest < longest), least)
