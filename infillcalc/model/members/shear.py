"""Shear in concrete: existing columns and joints by ASCE 41; beams and new members by ACI 318."""

from ...calc.calc import Calc
from ...calc.kinds import Area, Force, Length, Ratio, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import aci_318, asce_41, concrete_section
from ...rules.members import JOINT_COEFFICIENT, TIE_LEGS, WIDE_TIES
from .member import COLUMN, Capacity, Concrete, Outline

_AREA, _LENGTH = kind_of(Area), kind_of(Length)
_STANDING = (
    "Shear in existing concrete columns and in joints is by ASCE 41-17, and in beams and new columns by "
    "ACI 318-14. Both were read in secondary sources, and the limits on beams' ties and hinges are from "
    "memory. Neither is Part C5's model, and they can differ from it."
)
_V_S = Symbol("V_s", "Shear carried by the ties")


def ceiling(calc: Calc, b: Value, h: Value, f_c: Value) -> float:
    """The most with any ties: ACI 318's limit on their share, and a quarter more for the concrete's."""
    return 1.25 * calc.value(aci_318.V_s_max, f_c=f_c, b=b, d=h)


def joint_range(tied: bool) -> float:
    """The strongest kind of joint over the weakest, with these ties."""
    coefficients = [kind[tied] for kind in asce_41.JOINTS.values()]
    return max(coefficients) / min(coefficients)


def _no_ties(page: Calc, why: str) -> Value:
    return page.state(_V_S._replace(meaning=f"{_V_S.meaning}: none, as {why}"), 0.0, Force)


def _ties(page: Calc, member: Concrete) -> Value:
    ties = member.ties
    if ties is None or not ties.legs:
        return _no_ties(page, "there are none" if ties else f"`{member.key}_ties` is blank")
    s = page["s"] = Value(ties.spacing, _LENGTH, "s")
    if member.new and exceeds(s, aci_318.WIDEST_TIES * page["d"]):
        page.concern(WIDE_TIES, member=member.noun)
        return _no_ties(page, f"their spacing of {page.text(s)} is over $d/2$")
    legs = "2 legs (**assumed**)" if ties.legs_assumed else f"{ties.legs} leg{'s' * (ties.legs > 1)}"
    if ties.legs_assumed:
        page.concern(TIE_LEGS, member=member.noun)
    meaning = f"Area of a set of ties: {legs} of {page.text(Value(ties.diameter, _LENGTH))}, at {page.text(s)}"
    page.step(
        concrete_section.A_v,
        Symbol("A_v", meaning),
        legs=Value(ties.legs, kind_of(Ratio), "n"),
        A_leg=Value(ties.area, _AREA, "A_leg"),
    )
    if member.new:
        V_s = page.step(aci_318.V_s, f_yt=_design_yield(page, member))
    elif member.place.role == COLUMN or page.value(asce_41.alpha_beam) < 1:
        # ACI 318 has no rule for ties as far apart as old beams have them.
        page.step(asce_41.alpha_tie if member.place.role == COLUMN else asce_41.alpha_beam)
        V_s = page.step(asce_41.V_s)
    else:
        V_s = page.step(aci_318.V_s)
    if exceeds(V_s, page.value(aci_318.V_s_max)):
        return page.least(_V_S._replace(symbol="V_s_used"), [V_s, page.step(aci_318.V_s_max)])
    return V_s


def _design_yield(page: Calc, member: Concrete) -> Value:
    capped = exceeds(member.f_yt, page.value(aci_318.f_yt_design))
    return page.step(aci_318.f_yt_design) if capped else member.f_yt


def _existing_column(page: Calc, member: Concrete, span: Value | None, hinges: bool, result: Symbol) -> Value:
    clause = asce_41.V_column.clause
    if span is None:
        page.state(
            Symbol("r", "Shear span over depth, at its conservative bound"), asce_41.LONGEST_SPAN, Ratio, clause
        )
    else:
        page.step(asce_41.r, a_v=span)
    if member.N is None:
        page.say("The axial load is not given, so it is taken as zero: no load gives less.")
    page.step(asce_41.V_c)
    V_s = _ties(page, member)
    meaning = f"Factor for a column that {'may hinge' if hinges else 'does not hinge'}"
    page.state(Symbol("k", meaning), asce_41.K_HINGED if hinges else asce_41.K_ELASTIC, Ratio, clause)
    return page.step(asce_41.V_column, result, V_s=V_s)


def _concrete_by_aci(page: Calc, member: Concrete, hinges: bool) -> Value:
    none = "Shear carried by the concrete: none, as"
    if member.N is None:
        return page.state(Symbol("V_c", f"{none} `N_col` is blank and could be tension"), 0.0, Force)
    if hinges and member.new and exceeds(aci_318.LIGHT_LOAD * member.b * member.h * member.f_c, member.N):
        meaning = f"{none} the {member.noun} may hinge under an axial load below $A_g f'_c/20$"
        return page.state(Symbol("V_c", meaning), 0.0, Force, "ACI 318-14, 18.6.5.2 and 18.7.6.2")
    if member.place.role != COLUMN:
        return page.step(aci_318.V_c_unloaded)
    return page.step(aci_318.V_c_tension if member.N < 0 else aci_318.V_c)


def _factored(page: Calc, nominal: Value, result: Symbol) -> Value:
    phi = Value(aci_318.PHI_SHEAR, kind_of(Ratio), "phi")
    return page.step(aci_318.V_design, result, phi=phi, V_n=nominal)


def capacity(calc: Calc, member: Concrete, span: Value | None, hinges: bool, result: Symbol) -> Capacity:
    by_asce = member.place.role == COLUMN and not member.new
    calc.reading(_STANDING)
    source = "ASCE 41-17" if by_asce else "ACI 318-14"
    calc.say(f"The {member.noun}'s shear capacity is by {source}. This is not Part C5's model.")
    page = calc.branch(b=member.b, h=member.h, f_c=member.f_c, f_yt=member.f_yt, N=member.load)
    outer = Value(max(member.layers[0].largest, member.layers[-1].largest), _LENGTH, "d_b")
    page.step(concrete_section.d, cover=member.cover, d_b=outer)
    if member.place.role == COLUMN:
        page.step(concrete_section.A_g)
    blanks = (*member.blanks, *([f"{member.key}_ties"] if member.ties is None else []))
    if by_asce:
        return Capacity(_existing_column(page, member, span, hinges, result), blanks)
    shares = [_concrete_by_aci(page, member, hinges), _ties(page, member)]
    if hinges and not member.new:
        # ACI 318 would drop the concrete's share, which is a rule for design and not a probable strength.
        meaning = "Factor for a beam that may hinge, as for a column"
        page.state(Symbol("k", meaning), asce_41.K_HINGED, Ratio, asce_41.V_column.clause)
        return Capacity(page.step(asce_41.V_column, result, V_c=shares[0], V_s=shares[1]), blanks)
    total = page.total(Symbol("V_n", "Nominal shear strength") if member.new else result, shares)
    return Capacity(_factored(page, total, result) if member.new else total, blanks)


def joint(calc: Calc, column: Concrete | Outline, b_beam: Value, result: Symbol) -> Capacity:
    calc.reading(_STANDING)
    place, page, blanks = column.place, calc.branch(), []
    if (g := place.get(calc, "g_joint")) is None:
        calc.reading("The joint coefficients were matched to their kinds of joint from memory: confirm yours.")
        kind, tied = place.get(calc, "joint"), bool(place.get(calc, "joint_ties"))
        if kind is None:
            blanks.append("joint")
        name = kind or min(asce_41.JOINTS, key=asce_41.JOINTS.__getitem__)
        assumed = "" if kind else " (**assumed**, as the weakest)"
        meaning = f"Joint coefficient: {name}{assumed}, {'with' if tied else 'without'} conforming ties"
        g = page.state(Symbol("g", meaning), asce_41.JOINTS[name][tied], Ratio, "ASCE 41-17, Table 10-12")
    elif (kind := calc.given.get("joint") and place.get(calc, "joint")) and exceeds(
        g, own := asce_41.JOINTS[kind][bool(place.get(calc, "joint_ties"))]
    ):
        calc.concern(JOINT_COEFFICIENT, given=g, own=f"{own:g}")
    page.step(asce_41.A_j, b_col=column.b, d_col=column.h, b_beam=b_beam)
    nominal = Symbol("V_n", "Nominal shear strength of the joint") if column.new else result
    V = page.step(asce_41.V_joint, nominal, g=g, f_c=column.f_c)
    return Capacity(_factored(page, V, result) if column.new else V, tuple(blanks))
