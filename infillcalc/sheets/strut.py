"""The sections that the sheets for load in a panel's plane begin with."""

from ..calc.calc import Calc
from ..codes import mechanics
from ..methods import Code
from ..methods.records import BESIDE, EquivalentStrut, Strength
from ..methods.wall import masonry, stiffness
from ..rules.wall import UNLIKE_STRUTS


def properties(calc: Calc, code: Code) -> list[masonry.Leaf]:
    calc.section("drawing", "Drawing")
    calc.section("properties", "Materials and members")
    wall = masonry.leaves(calc)
    masonry.modulus(calc, code.moduli)
    masonry.join_leaves(calc, wall, code.leaves_clause)
    stiffness.each(calc, stiffness.COLUMN)
    return wall


def _struts(calc: Calc, code: Code) -> list[EquivalentStrut]:
    calc.section("strut", "Equivalent strut")
    calc.step(code.theta)
    calc.step(mechanics.r_inf)
    slender, *stiff = sorted(stiffness.each(calc, stiffness.COLUMN), key=lambda column: column.E * column.I)
    if not stiff:
        return [code.strut(calc, slender)]
    calc.reading("In plane, unlike columns are each worked, and each check takes the worse.")
    calc.heading(BESIDE[0])
    narrow = code.strut(calc, slender)
    calc.heading(BESIDE[1])
    wide = code.strut(calc.branch(), stiff[0])
    calc.concern(UNLIKE_STRUTS, stiffness=wide.lateral)
    return [narrow, wide]


def brace(calc: Calc, code: Code) -> tuple[list[EquivalentStrut], Strength]:
    """Returns the strut and its strength. Between unlike columns there are two, the narrower first."""
    struts = _struts(calc, code)
    calc["t_strut"] = struts[0].thickness
    calc.section("strength", "In-plane strength")
    found = code.strength(calc, struts[0])
    calc.say(f"The strength is governed by **{found.mode}**.")
    return struts, found
