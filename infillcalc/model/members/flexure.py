"""A concrete member's moments, with the forces printed so that a checker can add them up."""

import math
from dataclasses import replace
from functools import partial

from ...calc.calc import Calc
from ...calc.kinds import Area, Force, Length, Moment, Percent, Stress, kind_of
from ...calc.markdown import escape
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import aci_318, concrete_section, nz_c5
from ...codes.concrete_section import E_STEEL
from ...rules.members import OVERLOADED
from . import plane_section
from .member import BEAM, Concrete, Moments
from .plane_section import Section

_AREA, _FORCE, _LENGTH, _MOMENT, _STRAIN, _STRESS = map(kind_of, (Area, Force, Length, Moment, Percent, Stress))
_HEADER = ("Part", "Area", "$y$", "Strain", "Stress", "Force", "Arm", "Moment")
_RULES = (
    "Compression is positive. The depths $y$, and $c$ of the neutral axis, are from the compressed face, and "
    "arms are from mid-depth. The block is {} times $c$ deep, at {} times {} ({}), less what bars displace. "
    r"A layer's strain is $0.003\,(1 - y/c)$, and its stress is {} times that, up to {}."
)
_MODEL = (
    "Moments are from plane sections, with elastic-plastic bars that are fully anchored, and NZS 3101's "
    "stress block as secondary sources give it. "
    "Slabs, confinement, slenderness and bending about the other axis are left out."
)
_BOTH = (
    "The overstrength factor is put on the whole moment. Where putting it on the bars' yield strength "
    "gives more, as under tension, that is used."
)


def directions(member: Concrete) -> list[tuple[Section, bool]]:
    """The section each way up that differs, and whether it is turned over."""
    groups = [layer.groups for layer in member.layers]
    return [(member.section, False), *([] if groups == groups[::-1] else [(member.section.flipped(), True)])]


def _direction(member: Concrete, flipped: bool) -> tuple[str, str]:
    """Words to end a meaning with, and a subscript."""
    if len(directions(member)) == 1:
        return "", ""
    if member.place.role == BEAM:
        return (", hogging", "_hog") if flipped else (", sagging", "_sag")
    return (", last layer compressed", "_last") if flipped else (", first layer compressed", "_first")


def _say_rules(calc: Calc, f_c: Value, f_y: Value) -> None:
    page, factors = calc.branch(f_c=f_c), []
    for formula in (concrete_section.beta_1, concrete_section.alpha_1):
        factors.append(factor := page.value(formula))
        if factor < concrete_section.USUAL_BLOCK_FACTOR:
            page.step(formula)
    block, steel = (*factors, f_c), (Value(E_STEEL, _STRESS), f_y)
    calc.say(_RULES.format(*map(calc.text, block), concrete_section.beta_1.clause, *map(calc.text, steel)))


def _page(calc: Calc, member: Concrete) -> Calc:
    """A branch for tables of forces, after the rules for them, unless the last table had the same."""
    calc.reading(_MODEL)
    calc.once(_say_rules, partial(_say_rules, calc), member.f_c, member.f_y)
    return calc.branch()


def _forces(
    calc: Calc, member: Concrete, section: Section, flipped: bool, c: float, their_sum: str = "their sum is"
) -> tuple[float, Value]:
    """Print the forces at this neutral axis. Returns their sum and their moment."""
    words, subscript = _direction(member, flipped)
    depth, load = calc.text(Value(c, _LENGTH)), calc.text(member.load)
    calc.say(f"Forces{words}: $c$ = {depth} by trial, so that {their_sum} the axial load of {load}.")
    layers = member.layers[::-1] if flipped else member.layers
    rows: list[tuple[object, ...]] = []
    N = M = 0.0
    for layer, area, y, strain, stress in plane_section.parts(section, c):
        force, lever = area * stress, round(section.h / 2 - y, 12)
        N, M = N + force, M + force * lever
        name = "Block" if layer is None else "Displaced" if strain is None else escape(layers[layer].text)
        rows.append(
            (
                name,
                Value(area, _AREA),
                Value(y, _LENGTH),
                None if strain is None else Value(strain, _STRAIN),
                Value(stress, _STRESS),
                Value(force, _FORCE),
                Value(lever, _LENGTH),
                Value(force * lever, _MOMENT),
            )
        )
    # What is left of the search's tolerance would print in place of a zero.
    N = N if member.load else 0.0
    calc.table(_HEADER, [*rows, ("**Sum**", *[None] * 4, Value(N, _FORCE), None, Value(M, _MOMENT))])
    return N, Value(M, _MOMENT, f"M{subscript}")


def moment_at(section: Section, N: float) -> float:
    """The section's moment under that axial load."""
    return plane_section.actions(section, plane_section.neutral_axis(section, N))[1]


def moments(calc: Calc, member: Concrete, result: Symbol) -> Moments:
    page, found = _page(calc, member), []
    for section, flipped in directions(member):
        M = _forces(page, member, section, flipped, plane_section.neutral_axis(section, member.load))[1]
        if M <= 0:
            member.refuse_load(calc, f"is more than the {member.noun}'s uneven bars can carry at mid-depth")
        found.append(M)
    if len(found) == 1:
        M = page.state(result, found[0], Moment)
        return Moments(M, M)
    weaker = page.least(result._replace(meaning=f"{result.meaning}, in its weaker direction"), found)
    return Moments(weaker, max(found))


def peak_load(member: Concrete) -> float:
    return max((plane_section.peak(section) for section, _ in directions(member)), key=lambda at: at[1])[0]


def overstrength(calc: Calc, member: Concrete, M: Value | None, phi_o: Value, result: Symbol) -> Value:
    """`M` is the stronger moment at the member's load, if that has been printed."""
    calc.reading(_BOTH)
    page, N = _page(calc, member), member.load
    if M is None:
        section, flipped = max(directions(member), key=lambda way: moment_at(way[0], N))
        M = _forces(page, member, section, flipped, plane_section.neutral_axis(section, N))[1]
    hardened = [(section._replace(f_y=phi_o * member.f_y), flipped) for section, flipped in directions(member)]
    most, section, flipped = max((moment_at(section, N), section, flipped) for section, flipped in hardened)
    if not exceeds(most, phi_o * M):
        return page.step(nz_c5.M_o, result, phi_o=phi_o, M=M)
    page = calc.branch()
    member = replace(member, f_y=page.step(nz_c5.f_o, phi_o=phi_o, f_y=member.f_y))
    _forces(page, member, section, flipped, plane_section.neutral_axis(section, N))
    return page.state(result._replace(meaning=f"{result.meaning}, with the bars at that stress"), most, Moment)


def design_limits(member: Concrete) -> tuple[float, float]:
    """The factored tension and compression that design allows."""
    section = member.section
    most = aci_318.N_design_max.function(member.f_c, member.b * member.h, member.f_y, section.steel_area)
    return aci_318.phi.function(math.inf, member.f_y, E_STEEL) * section.axial_limits[0], most


def design_actions(section: Section, c: float) -> tuple[float, float]:
    phi = aci_318.phi.function(plane_section.tensile_strain(section, c), section.f_y, E_STEEL)
    N, M = plane_section.actions(section, c)
    return phi * N, phi * M


def design_moment(calc: Calc, member: Concrete, result: Symbol) -> Value:
    calc.reading("ACI 318's factors for moment and its limit on axial load are from memory: confirm them.")
    page, N = _page(calc, member), member.load
    least, most = design_limits(member)
    if N > 0:
        A_g, A_st = Value(member.b * member.h, _AREA, "A_g"), Value(member.section.steel_area, _AREA, "A_st")
        limit = Symbol("N_max", "Design axial strength of a tied column", r"\phi N_{\mathrm{max}}")
        page.step(aci_318.N_design_max, limit, f_c=member.f_c, A_g=A_g, f_y=member.f_y, A_st=A_st)
    ways = directions(member) if least < N and not exceeds(N, most) else []
    axes = [(section, flipped, plane_section.design_axis(section, N)) for section, flipped in ways]
    weaker = min(axes, key=lambda way: design_actions(way[0], way[2])[1], default=None)
    if weaker is None or design_actions(weaker[0], weaker[2])[1] <= 0:
        calc.concern(OVERLOADED, *member.place.places, member=member.noun, load=N)
        return page.state(result, 0.0, Moment)
    section, flipped, c = weaker
    N_n, M_n = _forces(page, member, section, flipped, c, r"$\phi$ times their sum is")
    strain = Value(plane_section.tensile_strain(section, c), _STRAIN, "epsilon_t")
    page.step(aci_318.phi, epsilon_t=strain, f_y=member.f_y, E_s=Value(E_STEEL, _STRESS, "E_s"))
    if N:
        page.step(
            aci_318.N_design, Symbol("N_u", aci_318.N_design.result.meaning), N_n=Value(N_n, _FORCE, "N_n")
        )
    if len(axes) > 1:
        result = result._replace(meaning=f"{result.meaning}, in its weaker direction")
    return page.step(aci_318.M_design, result, M_n=Value(M_n, _MOMENT, "M_n"))
