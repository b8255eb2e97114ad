"""The strut's properties, ready to type into an analysis program."""

from ..calc.calc import Calc
from ..calc.kinds import Angle, kind_of
from ..calc.unit_table import DEGREE
from ..calc.values import Symbol, Value
from ..codes import mechanics
from ..methods import Code
from ..methods.records import EquivalentStrut

_ROWS = ("Width", "Thickness", "Area", "Modulus", "Length", "Angle", "Axial stiffness", "Axial strength")


def _diagonal(calc: Calc, strut: EquivalentStrut) -> list[Value]:
    t, width = strut.thickness, strut.width
    if strut.lateral != strut.solid:
        width = calc.step(mechanics.w_model, t=t)
    area, stiffness = calc.step(mechanics.A_strut, w=width, t=t), calc.step(mechanics.k_axial)
    strength = calc.step(mechanics.P_strut, V=calc["V_cap"])
    return [width, t, area, calc["E_m"], calc["r_inf"], calc["theta"], stiffness, strength]


def _pair(calc: Calc, strut: EquivalentStrut) -> list[Value]:
    calc.say("L/h is over 1.5, so the force runs in two struts at 45°, one from each loaded corner (C7.7.2.1).")
    calc.reading("The two 45° struts of a long panel share its shear equally and together have its stiffness.")
    t, length = strut.thickness, calc.step(mechanics.r_45)
    width = calc.step(mechanics.w_45, t=t)
    area = calc.step(mechanics.A_strut, Symbol("A_45", "Area of each 45° strut"), w=width, t=t)
    each = Symbol("k_45", "Axial stiffness of each 45° strut")
    stiffness = calc.step(mechanics.k_axial, each, A_strut=area, r_inf=length)
    strength = calc.step(mechanics.P_45, V=calc["V_cap"])
    return [width, t, area, calc["E_m"], length, Value(45 * DEGREE, kind_of(Angle)), stiffness, strength]


def strut_table(calc: Calc, code: Code, strut: EquivalentStrut) -> None:
    calc.section("model", "Strut for an analysis program")
    columns = {"One diagonal strut": _diagonal(calc, strut)}
    if code.has_two_struts(calc):
        columns["Or each of two 45° struts"] = _pair(calc, strut)
    calc.table(["Property", *columns], list(zip(_ROWS, *columns.values(), strict=True)))
    basis = f"a {code.kind} value{', after φ' * (code.kind == 'design')}"
    calc.say(
        f"The strength is {basis}. Make the strut pin-ended and compression-only. If it runs between "
        "joint centres, adjust its area to keep the lateral stiffness."
    )
