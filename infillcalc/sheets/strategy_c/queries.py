"""Strengths that disagree with the rest of the description, or that flatter the ground storey."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Percent
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes import asce_7
from ...model.like_frames import Building, numbered, per_storey, value
from ...model.members import COLUMN, Concrete
from ..building.members import describe

EXPECTED_OVER_NOMINAL = 1.5
"""The divisor in equation 7a: the most that a panel is taken to have in hand."""
_MOST_REDUCTION = 6
_BAR_DIAMETERS, _WIDEST_TIES, _CONFINING_STRESS = 6, 0.1524, 0.09


def review_strengths(calc: Calc, building: Building, infill: Sequence[Value]) -> None:
    """`infill` is the nominal strength of each storey's ordinary panels."""
    frames, ground = per_storey(calc, "V_bare"), calc["V_ground"]
    if not calc["V_new"]:
        calc.query(
            "V_added",
            "Neither V_added nor reinforced_bays adds anything, so the ground storey has no ductile element.",
        )
    above = value(max(calc["V_upper"], frames[1] + infill[1]), Force)
    if exceeds(calc.value(asce_7.V_weak, V_above=above), ground):
        calc.query(
            "V_min",
            f"V_min leaves the ground storey at {calc.text(value(ground / above, Percent))} of the strength of "
            "the one above, and under 80 % it is still a weak storey.",
        )
    most = value(frames[1] + EXPECTED_OVER_NOMINAL * infill[1], Force)
    if exceeds(calc["V_upper"], most):
        calc.query(
            "V_upper",
            f"V_upper is over the {calc.text(most)} of that storey's frames and 1.5 times its infill, which "
            "raises the upper bound.",
        )
    stronger = value(ground + (EXPECTED_OVER_NOMINAL - 1) * infill[0], Force)
    if exceeds(stronger, calc["V_max"]) and not exceeds(ground, calc["V_max"]):
        calc.query(
            "layout",
            "layout has ordinary panels in the ground storey. At 1.5 times their nominal strength they take it "
            f"to {calc.text(stronger)}, which is over the upper bound.",
        )
    if bare := [number for number, own in enumerate(infill[1:], 2) if not own]:
        calc.query(
            "layout",
            f"layout has no strut in {numbered('storey', bare)}, but the method needs the storeys above the "
            "ground one to move as a rigid body (section 5.2).",
        )
    _against_the_hazard(calc, building)


def review_confinement(calc: Calc) -> None:
    """Section 5.3 asks for a special moment frame's detailing. These limits are ACI 318-14's, from memory."""
    column = describe(calc.scratch(), COLUMN, 0) if calc.has("col_bars") else None
    if not (isinstance(column, Concrete) and (ties := column.ties)):
        calc.flag(
            "note",
            "The ground storey's columns must be confined as in a special moment frame (section 5.3). "
            "That is not checked without col_bars and col_ties.",
        )
        return
    if not ties.legs:
        calc.query(
            "col_ties", "col_ties is none, but the ground storey's columns must be confined (section 5.3)."
        )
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
        calc.query(
            "col_ties",
            f"col_ties in the ground storey must be within {calc.text(widest)} to confine the columns as in a "
            "special moment frame (section 5.3).",
        )


def _against_the_hazard(calc: Calc, building: Building) -> None:
    if not (calc.has("S_a") or calc.has("S_DS")):
        return
    acceleration = calc["F_a"] * calc["S_a"] if calc.has("S_a") else calc["S_DS"]
    weight = math.fsum(storey.w_x for storey in building.storeys)
    least = value(calc["I_e"] * acceleration * weight / _MOST_REDUCTION, Force)
    if exceeds(least, calc["V_min"]):
        calc.query(
            "V_min",
            f"V_min is under {calc.text(least)}, a sixth of the elastic base shear, which asks more ductility "
            "than the guide allows any system.",
        )
