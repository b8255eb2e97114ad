"""Probable strengths from specified ones, and the overstrength factor."""

from functools import partial

from ...calc.calc import Calc
from ...calc.kinds import Ratio, Stress
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import aci_318, nz_c5, steel_section
from ...rules.members import GRADE_AS_PROBABLE, PROBABLE_IN_DESIGN
from .member import Concrete, InputSource, Member

_SAME_GRADE = 1e6
_C5 = (
    "Part C5's probable strengths and overstrength factors were read in one secondary source, not in its text."
)


def _grade(f_y: float, column: str) -> nz_c5.Grade | None:
    return next((g for g in nz_c5.GRADES if abs((getattr(g, column) or 0) - f_y) <= _SAME_GRADE), None)


def _probable_yield(calc: Calc, f_y: Value, noun: str, symbol: str) -> Value:
    result = Symbol(symbol, f"Probable yield strength of the {noun}")
    if grade := _grade(f_y, "specified"):
        result = result._replace(meaning=f"{result.meaning}, taken as {grade.name}")
        return calc.state(result, grade.probable, Stress, nz_c5.f_y_prob.clause)
    return calc.step(nz_c5.f_y_prob, result, f_y=f_y)


def _probable(page: Calc, f_c: Value, f_y: Value, f_yt: Value) -> tuple[Value, Value, Value]:
    strong = exceeds(f_c, nz_c5.STRONG_CONCRETE)
    concrete = page.step(nz_c5.f_c_prob_strong if strong else nz_c5.f_c_prob, f_c=f_c)
    bars = _probable_yield(page, f_y, "bars and ties" if f_yt == f_y else "bars", "f_yp")
    return concrete, bars, bars if f_yt == f_y else _probable_yield(page, f_yt, "ties", "f_ytp")


def are_specified(calc: Calc, new: bool) -> bool:
    stated = calc.get("strengths")
    if new and stated == "probable":
        calc.concern(PROBABLE_IN_DESIGN)
    return new or stated == "specified"


def strengths(calc: Calc, place: InputSource, new: bool) -> tuple[Value, Value, Value]:
    """Those of the concrete, the main bars and the ties that capacities are worked with."""
    f_c, f_y = place.get(calc, "f_c"), place.get(calc, "f_y_bar")
    f_yt = place.get(calc, "f_y_tie") or f_y
    if place.storey is None:
        calc["f_y_tie"] = f_yt
    if not (new or calc.has("strengths")) and (grade := _grade(f_y, "specified")):
        calc.concern(GRADE_AS_PROBABLE, f_y=f_y, grade=grade.name)
    if not are_specified(calc, new) or new:
        return f_c, f_y, f_yt
    calc.reading(_C5)
    # A column and its beam share one working.
    return calc.once(_probable, partial(_probable, calc.branch()), f_c, f_y, f_yt)


def _usual_factor(calc: Calc, member: Member) -> tuple[float, str, str]:
    specified = are_specified(calc, member.new)
    if not isinstance(member, Concrete):
        basis = "specified" if specified else "probable"
        return steel_section.OVERSTRENGTH[basis], f"**assumed** for steel of {basis} strength", ""
    if member.new:
        return aci_318.OVERSTRENGTH, "for new bars", "ACI 318-14, 18.6.5.1"
    calc.reading(_C5)
    clause = nz_c5.f_o.clause
    if member.f_y <= nz_c5.MILD.probable + _SAME_GRADE:
        return nz_c5.MILD.overstrength, "for mild steel", clause
    if grade := _grade(member.f_y, "probable"):
        return grade.overstrength, f"taking the bars as {grade.name}", clause
    greatest = max(grade.overstrength for grade in nz_c5.GRADES)
    return greatest, "**assumed** as the greatest, since the bars match no listed grade", clause


def overstrength_factor(calc: Calc, member: Member) -> Value:
    factor: Value | None = member.place.given(calc, "phi_o")
    if factor is None:
        number, why, clause = _usual_factor(calc, member)
        factor = calc.state(Symbol("phi_o", f"Overstrength factor, {why}"), number, Ratio, clause)
    return factor
