"""A steel member from its plates or its properties."""

from ...calc.calc import Calc
from ...calc.formula import Formula
from ...calc.kinds import Moment, Ratio, SteelStress, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import steel_section
from ...codes.concrete_section import E_STEEL
from ...rules.members import AGAINST_PLATES, OVERLOADED, SLENDER_PLATE
from . import materials
from .member import BEAM, COLUMN, InputSource, Plates, Role, Steel

_PHI = Value(steel_section.PHI, kind_of(Ratio), "phi")
_MODEL = (
    "A steel member's capacities are those of its section by plastic theory, not Part C6's, with its yield "
    "strength as given. Buckling, shear's effect on moment, connections and any encasement are left out. "
    "AISC 360's limits and the reduction for axial load are from memory: confirm them."
)
_OWN_INPUTS = {
    COLUMN: ("t_f_col", "t_w_col", "Z_p_col", "A_v_col", "A_g_col", "col_axis"),
    BEAM: ("t_f_beam", "t_w_beam", "Z_p_beam", "A_v_beam"),
}


def own_inputs(role: Role) -> tuple[str, ...]:
    """Any of these makes the member a steel one."""
    return _OWN_INPUTS[role]


def is_steel(calc: Calc, role: Role) -> bool:
    return any(map(calc.has, own_inputs(role)))


def is_described(calc: Calc, role: Role) -> bool:
    """Whether there is a steel section to work. A column may be known only by its stiffness and capacities."""
    return any(map(calc.has, own_inputs(role)[:4]))


def _is_weak(calc: Calc, place: InputSource) -> bool:
    return place.role == COLUMN and place.given(calc, "col_axis") == "weak"


def _formulas(calc: Calc, place: InputSource) -> tuple[Formula, Formula, Formula]:
    """Those of the plates' second moment, plastic modulus and shear area, in the panel's plane."""
    if _is_weak(calc, place):
        return steel_section.I_weak, steel_section.Z_p_weak, steel_section.A_v_weak
    return steel_section.I, steel_section.Z_p, steel_section.A_v


def plates(calc: Calc, place: InputSource) -> Plates | None:
    key, noun = place.role
    if not calc.has(f"t_f_{key}"):
        return None
    names = [f"{name}_{key}" for name in (*("db" if _is_weak(calc, place) else "bd"), "t_f", "t_w")]
    calc.require(*names, why=f"for a steel {noun} that is given by its plates")
    found = Plates(*(place.get(calc, name) for name in names))
    if not exceeds(found.h, 2 * found.t_f):
        place.refuse(calc, names[2], f"leaves no web in {names[1]} = {calc.text(found.h)}")
    if not exceeds(found.b, found.t_w):
        place.refuse(calc, names[3], f"leaves no flange in {names[0]} = {calc.text(found.b)}")
    return found


def _query_slender(calc: Calc, place: InputSource, section: Plates, f_y: Value) -> None:
    b, h, t_f, t_w = section
    for name, part, ratio, formula in (
        ("t_f", "flanges' outstand", b / 2 / t_f, steel_section.flange_limit),
        ("t_w", "web's depth", (h - 2 * t_f) / t_w, steel_section.web_limit),
    ):
        if exceeds(ratio, limit := formula.function(E_STEEL, f_y)):
            calc.concern(
                SLENDER_PLATE,
                name=f"{name}_{place.role.key}",
                member=place.role.noun,
                part=part,
                ratio=ratio,
                most=limit,
                clause=formula.clause,
            )


def _compare_with_plates(calc: Calc, name: str, own: Value) -> None:
    if not 1 / AGAINST_PLATES.value <= calc[name] / own <= AGAINST_PLATES.value:
        calc.concern(AGAINST_PLATES, name=name, given=calc[name], worked=own)


def _property(page: Calc, place: InputSource, name: str, formula: Formula, section: Plates | None) -> Value:
    """As given, or else from the plates."""
    key, noun = place.role
    name = f"{name}_{key}"
    if section:
        sizes = {size: getattr(section, size) for size in formula.parameters}
        if not page.has(name):
            return page.step(formula, Symbol(name, formula.result.meaning), **sizes)
        _compare_with_plates(page, name, page.value(formula, **sizes))
    page.require(name, why=f"for a steel {noun}, and so is t_f_{key}, from which it could be worked")
    value: Value = place.get(page, name)
    return value


def describe(calc: Calc, place: InputSource, new: bool, N: Value | None) -> Steel:
    key, noun = place.role
    calc.require("f_y_steel", why=f"for a steel {noun}")
    calc.reading(_MODEL)
    materials.are_specified(calc, new)
    page, f_y, section = calc.branch(), place.get(calc, "f_y_steel"), plates(calc, place)
    is_weak, (_, Z_p, A_v_formula) = _is_weak(calc, place), _formulas(calc, place)
    if section:
        lie = "across the panel's plane, bent about its weak axis" if is_weak else "in the panel's plane"
        calc.say(f"The {noun} is a steel I-section with its web {lie}.")
        _query_slender(calc, place, section, f_y)
    else:
        calc.say(f"The {noun} is of steel, with its properties as given, and is taken to be compact.")
    M_p = page.step(steel_section.M_p, Z_p=_property(page, place, "Z_p", Z_p, section), f_y=f_y)
    N_y = None
    if place.role == COLUMN:
        N_y = page.step(steel_section.N_y, A=_property(page, place, "A_g", steel_section.A, section), f_y=f_y)
    if not (section or is_weak) and calc.has(f"t_w_{key}") and not calc.has(f"A_v_{key}"):
        calc.require(f"d_{key}", why="for the area of the web")
        A_v = page.step(steel_section.A_v, h=place.get(calc, f"d_{key}"), t_w=place.get(calc, f"t_w_{key}"))
    else:
        A_v = _property(page, place, "A_v", A_v_formula, section)
    return Steel(place, new, N, f_y, section, M_p, N_y, A_v)


def moment(calc: Calc, member: Steel, result: Symbol) -> Value:
    if member.N_y is None or not member.load:
        return calc.state(result, member.M_p, Moment)
    result = result._replace(meaning=f"{result.meaning}, reduced for its axial load")
    return calc.step(steel_section.M_reduced, result, M_p=member.M_p, N=member.load, N_y=member.N_y)


def design_moment(calc: Calc, member: Steel, result: Symbol) -> Value:
    if member.N_y is None:
        return calc.step(steel_section.M_design_beam, result, phi=_PHI, M_p=member.M_p)
    M = calc.step(steel_section.M_design, result, phi=_PHI, M_p=member.M_p, N=member.load, N_y=member.N_y)
    if not M:
        calc.concern(OVERLOADED, *member.place.places, member=member.noun, load=member.load)
    return M


def shear(calc: Calc, member: Steel, result: Symbol) -> Value:
    nominal = Symbol("V_n", steel_section.V_web.result.meaning) if member.new else result
    V = calc.step(steel_section.V_web, nominal, f_y=member.f_y, A_v=member.A_v)
    return calc.step(steel_section.V_design, result, phi=_PHI, V_n=V) if member.new else V


def stiffness(calc: Calc, role: Role, E: str, I: str) -> None:
    """For a steel member, keep its modulus and its plates' second moment under these names, unless given.

    Call it before a section's sizes are taken for a concrete rectangle. It does nothing for concrete.
    """
    if not is_steel(calc, role):
        return
    if not calc.has(E):
        calc.state(Symbol(E, f"Modulus of the steel {role.noun}s"), E_STEEL, SteelStress)
    place = InputSource(role)
    if (section := plates(calc, place)) is None:
        calc.require(I, why=f"for a steel {role.noun} that is given by its properties")
        return
    formula = _formulas(calc, place)[0]
    if calc.has(I):
        _compare_with_plates(calc, I, calc.value(formula, **section._asdict()))
    else:
        calc.step(formula, Symbol(I, f"Second moment of area of a steel {role.noun}"), **section._asdict())


def properties(calc: Calc, role: Role, E: str, I: str) -> tuple[float, float]:
    """The area and second moment of a member that is known to be steel. Keeps its modulus as `E`."""
    stiffness(calc, role, E, I)
    calc[E], place = calc.given.get(E) or Value(E_STEEL, kind_of(SteelStress), E), InputSource(role)
    inertia = calc[I]
    if role == BEAM:  # a rigid floor leaves it unstrained, so its flanges will do
        return 4 * inertia / calc["d_beam"] ** 2, inertia
    return _property(calc, place, "A_g", steel_section.A, plates(calc, place)), inertia
