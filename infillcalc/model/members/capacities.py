"""A member's capacities, whatever it is made of. Each is printed, and kept in the `Calc` under its name."""

from collections.abc import Callable
from typing import Any

from ...calc.calc import Calc
from ...calc.errors import InputError
from ...calc.inputs import listed
from ...calc.kinds import Moment, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import nz_c5, steel_section
from ...rules.members import (
    BRITTLE_HINGE,
    GIVEN_CAPACITY,
    GIVEN_MOMENT,
    GIVEN_SHEAR,
    OVERLOADED,
    UNLIKE_MEMBER,
)
from . import concrete, flexure, materials, steel
from . import shear as concrete_shear
from .member import BEAM, COLUMN, NO_LOAD, Capacity, Concrete, InputSource, Moments, Outline, Role, Steel

AnyMember = Concrete | Steel
_UNLIKE = {COLUMN: ("b_col_2", "d_col_2", "I_bc_2"), BEAM: ("b_beam_2", "d_beam_2", "I_bb_2")}


def describe(
    calc: Calc, role: Role, *, new: bool = False, storey: int | None = None, us_bars: bool = False
) -> AnyMember | None:
    """The column or beam of the inputs, or None if they give neither bars nor steel. `storey` is from 0."""
    place, bars = InputSource(role, storey, us_bars), f"{role.key}_bars"
    of_steel = [name for name in steel.own_inputs(role) if calc.has(name)]
    if of_steel and calc.has(bars):
        raise InputError({bars: f"{bars} is for concrete and {of_steel[0]} is for steel: give one of them."})
    if not (steel.is_described(calc, role) or calc.has(bars)):
        return None
    N = place.get(calc, "N_col") if role == COLUMN else NO_LOAD
    member = (steel.describe if of_steel else concrete.describe)(calc, place, new, N)
    member.refuse_past(calc, member.axial_limits)
    review_load(calc, member)
    if unlike := [name for name in _UNLIKE[role] if name in calc.given]:
        calc.concern(UNLIKE_MEMBER, name=unlike[0], member=role.noun)
    return member


def _design_limits(member: AnyMember) -> tuple[float, float]:
    if isinstance(member, Concrete):
        return flexure.design_limits(member)
    return steel_section.PHI * member.axial_limits[0], steel_section.PHI * member.axial_limits[1]


def review_load(calc: Calc, member: AnyMember, name: str = "N_col") -> None:
    """An overload lowers the moment, and so the shear, which would otherwise turn a failure into a pass."""
    tension, compression = _design_limits(member)
    if member.new and (exceeds(member.load, compression) or exceeds(tension, member.load)):
        calc.concern(OVERLOADED, *member.place.places, member=member.noun, load=member.load)
    elif exceeds(member.load, BRITTLE_HINGE.value * member.axial_limits[1]):
        calc.concern(BRITTLE_HINGE, *member.place.places, name=name, load=member.load)


def _unless_given(
    calc: Calc,
    place: InputSource,
    name: str,
    result: Symbol,
    work: Callable[[Calc], Capacity],
    best_case: Callable[[Calc], float],
    *,
    loads: bool = False,
) -> Capacity:
    """`best_case` is its value at the favourable bound of any blanks. If it `loads` a member, more is safer."""
    if (given := place.given(calc, name)) is None:
        capacity = work(calc)
    else:
        capacity, (own, blanks) = Capacity(given.called(result.symbol or result.name)), work(calc.scratch())
        worked = "a worked value" if blanks else f"the {calc.text(own)} that the section gives"
        calc.say(f"{result.meaning}: **{calc.text(given)}**, as given. It is used in place of {worked}.")
        if blanks:
            own = Value(best_case(calc.scratch()), own.kind)
            worked = f"the {calc.text(own)} that the section gives at the favourable bound of {listed(blanks)}"
        more, less = (own, given) if loads else (given, own)
        facts: dict[str, Any] = {"given": given, "way": "under" if loads else "over", "worked": worked}
        far = GIVEN_MOMENT if own.kind is kind_of(Moment) else GIVEN_SHEAR
        if exceeds(more, far.value * less):
            calc.concern(far, *place.places, name=name, **facts)
        elif exceeds(more, GIVEN_CAPACITY.value * less):
            calc.concern(GIVEN_CAPACITY, *place.places, subject=name, **facts)
    calc[result.name] = capacity.value
    return capacity


def _no_moment(calc: Calc, result: Symbol) -> Value:
    """The conservative bound of a blank load. No load is not: the strut can put a column in tension."""
    why = "none, as `N_col` is blank and enough tension or compression leaves none"
    return calc.state(result._replace(meaning=f"{result.meaning}: {why}"), 0.0, Moment)


def moments(calc: Calc, member: AnyMember) -> Moments:
    """Keeps the weaker as `M_col_prob`, or for a new member `M_col_n`.

    For a blank load the weaker is zero, and the stronger is the greatest at any load.
    """
    member.refuse_past(calc, member.axial_limits)
    if member.new:
        result = member.result("M_{}_n", "Nominal moment of the {}", "M_n_{}")
    else:
        result = member.result("M_{}_prob", "Probable moment of the {}", "M_prob_{}")
    if member.N is None:
        greatest = moments(calc.scratch(), member.at(peak_load(member))).stronger
        found = Moments(_no_moment(calc, result), greatest, member.blanks)
    elif isinstance(member, Concrete):
        found = flexure.moments(calc, member, result)
    else:
        M = steel.moment(calc, member, result)
        found = Moments(M, M)
    calc[result.name] = found.weaker
    return found


def peak_load(member: AnyMember) -> float:
    """The axial load at which the member's moment is greatest."""
    return flexure.peak_load(member) if isinstance(member, Concrete) else 0.0


def overstrength(calc: Calc, member: AnyMember, worked: Moments | None = None, given_as: str = "") -> Capacity:
    """`M_col` or `M_beam`, in the stronger direction. For a blank load it is the greatest at any load.

    `worked` is from `moments` for the same member, and saves printing its forces again.
    """
    result = member.result("M_{}", "Overstrength moment of the {}", "M_o_{}")

    def work(calc: Calc, member: AnyMember = member) -> Capacity:
        member.refuse_past(calc, member.axial_limits)
        phi_o = materials.overstrength_factor(calc, member)
        if isinstance(member, Steel):
            # Not reduced for axial load, which is safe in a capacity but not in a demand.
            return Capacity(calc.step(nz_c5.M_o, result, phi_o=phi_o, M=member.M_p))
        if member.N is not None:
            return Capacity(
                flexure.overstrength(
                    calc, member, worked.stronger if worked and not worked.blanks else None, phi_o, result
                )
            )
        calc.say("`N_col` is blank, so this is worked at the axial load that gives the greatest moment.")
        at_peak = member.at(peak_load(member))
        return Capacity(flexure.overstrength(calc, at_peak, None, phi_o, result), member.blanks)

    def unloaded(calc: Calc) -> float:
        return work(calc, member.at(0)).value

    return _unless_given(calc, member.place, given_as or result.name, result, work, unloaded, loads=True)


def design_moment(calc: Calc, member: AnyMember) -> Capacity:
    """`M_col_cap` or `M_beam_cap` of a new member, in its weaker direction. Zero for a blank load."""
    result = member.result("M_{}_cap", "Design moment of the {}")

    def work(calc: Calc) -> Capacity:
        if member.N is None:
            return Capacity(_no_moment(calc, result), member.blanks)
        if isinstance(member, Concrete):
            return Capacity(flexure.design_moment(calc, member, result))
        return Capacity(steel.design_moment(calc, member, result))

    return _unless_given(calc, member.place, result.name, result, work, lambda c: moments(c, member).stronger)


def shear_capacity(calc: Calc, member: AnyMember, span: Value | None, *, hinges: bool) -> Capacity:
    """`V_col_cap` or `V_beam_cap`: a design strength if new. `span` is M/V. Blanks are conservative."""
    result = member.result(
        "V_{}_cap", f"{'Design shear strength' if member.new else 'Shear capacity'} of the {{}}"
    )

    def work(calc: Calc) -> Capacity:
        if isinstance(member, Concrete):
            return concrete_shear.capacity(calc, member, span, hinges, result)
        return Capacity(steel.shear(calc.branch(), member, result))

    def best_case(calc: Calc) -> float:
        assert isinstance(member, Concrete)
        if member.ties is None:
            return concrete_shear.ceiling(calc, member.b, member.h, member.f_c)
        return concrete_shear.capacity(calc, member.at(peak_load(member)), span, hinges, result).value

    # V_fre is Part C7's other name for a column's shear capacity.
    as_V_fre = (
        member.place.role == COLUMN and calc.given.get("V_fre") and calc.blank(result.name) and not member.new
    )
    return _unless_given(calc, member.place, "V_fre" if as_V_fre else result.name, result, work, best_case)


def joint_capacity(calc: Calc, column: AnyMember | Outline | None) -> Capacity | None:
    """`V_joint_cap`; None unless there is a concrete column, and a concrete beam's `b_beam`."""
    if not (isinstance(column, Concrete | Outline) and calc.has("b_beam")) or steel.is_steel(calc, BEAM):
        return None
    result, place = Symbol("V_joint_cap", "Shear capacity of the joint", "V_j_cap"), column.place

    def work(calc: Calc) -> Capacity:
        return concrete_shear.joint(calc, column, place.get(calc, "b_beam"), result)

    def best_case(calc: Calc) -> float:
        return concrete_shear.joint_range(bool(place.get(calc, "joint_ties"))) * work(calc).value

    return _unless_given(calc, place, result.name, result, work, best_case)
