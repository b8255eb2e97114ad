"""The bounding members: by E and I, by a concrete section, or as the mean of an unlike pair."""

from statistics import fmean
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.concerns import Place
from ...calc.formula import Formula
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import aci_318, mechanics
from ...model import members
from ...rules.face_load import STIFF_MEAN
from ...rules.members import CONCRETE_MODULUS, INERTIA, UNCRACKED

_MOST_AXIS_RATIO = 50
"""Of a rolled I-section's two second moments."""


class MemberNames(NamedTuple):
    """A member's noun and the names of its inputs."""

    noun: str
    E: str
    I: str
    b: str
    d: str
    cracked: str
    rigid: str

    @property
    def role(self) -> members.Role:
        return members.COLUMN if self.noun == members.COLUMN.noun else members.BEAM


COLUMN = MemberNames("column", "E_bc", "I_bc", "b_col", "d_col", "cracked_col", "rigid_columns")
BEAM = MemberNames("beam", "E_bb", "I_bb", "b_beam", "d_beam", "cracked_beam", "rigid_beams")


class Stiffness(NamedTuple):
    E: Value
    I: Value


def _modulus(calc: Calc, member: MemberNames) -> Value:
    name, f_c = member.E, None if members.is_steel(calc, member.role) else calc.given.get("f_c")
    if calc.get(name) is None:
        if f_c is None:
            calc.require(name, why="and so is f_c, from which it could be worked")
        calc.step(aci_318.E_c, Symbol(name, f"Modulus of the {member.noun}s, as normal-weight concrete"))
    elif f_c:
        query_modulus(calc, name, calc[name], f_c)
    modulus: Value = calc[name]
    return modulus


def query_modulus(calc: Calc, name: str, E: Value, f_c: Value, *places: Place) -> None:
    if abs(E / (E_c := calc.value(aci_318.E_c, f_c=f_c)) - 1) > CONCRETE_MODULUS.value:
        calc.concern(CONCRETE_MODULUS, *places, name=name, given=E, worked=E_c, f_c=f_c)
        calc.use("f_c")


def _compare_with_section(calc: Calc, name: str, b: str, d: str, cracked: str) -> None:
    if not (calc.given.get(b) and calc.given.get(d)):
        return
    gross, factor = (
        calc.value(mechanics.I_gross, b=calc.given[b], d=calc.given[d]),
        calc.given.get(cracked),
    )
    low, high = (0.95 * factor, 1.05 * factor) if factor else INERTIA.value
    if exceeds(low * gross, calc[name]) or exceeds(calc[name], high * gross):
        found = Value(gross * (calc.get(cracked) or 1), gross.kind)
        state = "cracked" if factor else "uncracked"
        calc.concern(INERTIA, name=name, given=calc[name], b=calc[b], d=calc[d], worked=found, state=state)
    elif not factor and exceeds(calc[name], UNCRACKED.value * gross):
        calc.concern(UNCRACKED, name=name)


def _inertia(calc: Calc, member: MemberNames, suffix: str) -> Value:
    name, b, d = member.I + suffix, member.b + suffix, member.d + suffix
    if members.is_steel(calc, member.role):
        calc.require(name, why=f"for a second steel {member.noun}")
    elif calc.has(name):
        _compare_with_section(calc, name, b, d, member.cracked)
    else:
        if not (calc.has(b) or calc.has(d)):
            calc.require(name, why=f"and so is a section, {b} and {d}, from which it could be worked")
        calc.require(b, d, member.cracked, why=f"for a {member.noun} that is given by its section")
        result = Symbol(
            name, f"Cracked second moment of area of {'the other' if suffix else 'a'} {member.noun}"
        )
        calc.step(mechanics.I_cracked, result, factor=calc[member.cracked], b=calc[b], d=calc[d])
    inertia: Value = calc[name]
    return inertia


def each(calc: Calc, member: MemberNames) -> list[Stiffness]:
    """One stiffness, or two if the members differ. They are worked once, however often they are asked for."""
    return calc.once(member, lambda: _each(calc, member))


def _each(calc: Calc, member: MemberNames) -> list[Stiffness]:
    members.steel_stiffness(calc, member.role, member.E, member.I)
    E = _modulus(calc, member)
    if member.I in calc.given:
        calc.say(f"The {member.noun}s' second moment of area is used as given, with no reduction for cracking.")
    first = Stiffness(E, _inertia(calc, member, ""))
    resized = any(calc.has(f"{name}_2") for name in (member.I, member.b, member.d))
    other = Stiffness(calc.get(f"{member.E}_2") or E, _inertia(calc, member, "_2") if resized else first.I)
    return [first] if other == first else [first, other]


def _mean(calc: Calc, member: MemberNames, formula: Formula, name: str, noun: str, pair: list[Value]) -> Value:
    if pair[0] == pair[-1]:
        return pair[0]
    calc.reading("For arching, the moduli and the inertias of two unlike members are each averaged.")
    mean = Symbol(f"{name}_mean", f"Mean {noun} of the two {member.noun}s")
    return calc.step(formula, mean, **dict(zip(formula.parameters, pair, strict=True)))


def for_arching(calc: Calc, member: MemberNames) -> Stiffness:
    override = f"{member.I}_arch"
    sized = calc.has(member.b) and (calc.has(member.cracked) or members.is_steel(calc, member.role))
    if calc.has(override) and not (calc.has(member.I) or sized):
        E = _modulus(calc, member)
        pair = [Stiffness(E, calc[override]), Stiffness(calc.get(f"{member.E}_2") or E, calc[override])]
    else:
        pair = each(calc, member)
    E = _mean(calc, member, mechanics.E_mean, member.E, "modulus", [one.E for one in pair])
    if calc.has(override):
        calc.say(f"The {member.noun}s' second moment of area for arching is used as given.")
        return Stiffness(E, calc[override])
    I = _mean(calc, member, mechanics.I_mean, member.I, "second moment of area", [one.I for one in pair])
    if exceeds(E * I, max(one.E * one.I for one in pair)):
        calc.concern(STIFF_MEAN, member=member.noun)
    return Stiffness(E, I)


def most_about_any_axis(calc: Calc, member: MemberNames) -> float:
    """A solid rectangle bounds any section of its size."""
    most = _MOST_AXIS_RATIO * fmean(one.I for one in each(calc, member))
    if not ((b := calc.given.get(member.b)) and (d := calc.given.get(member.d))):
        return most
    return min(most, 1.05 * calc.value(mechanics.I_gross, b=min(b, d), d=max(b, d)))


def is_stiffer_for_arching(calc: Calc, member: MemberNames) -> bool:
    """Whether the inertia for arching is more than that in the panel's plane; after `for_arching`."""
    name = f"{member.I}_arch"
    if not (calc.has(name) and calc.has(member.I)):
        return False
    return exceeds(calc[name], fmean(one.I for one in each(calc, member)))
