"""Weak and soft storeys, by ASCE 7, Table 12.3-2. Sequences run from the bottom up."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.formula import Formula
from ...calc.kinds import Force
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...codes import asce_7


def least_strengths(calc: Calc, strengths: Sequence[float], rule: Formula = asce_7.V_weak) -> list[Value]:
    """What each storey but the top must have, if it is not to be weak."""
    return [calc.value(rule, V_above=value(above, Force)) for above in strengths[1:]]


def least_stiffnesses(calc: Calc, stiffnesses: Sequence[float]) -> list[Value]:
    """What each storey but the top must have, if it is not to be soft."""
    rules = (asce_7.soft_storey_rule(stiffnesses[i:]) for i in range(1, len(stiffnesses)))
    return [calc.value(rule, **arguments) for rule, arguments in rules]


def _under(least: Sequence[float], own: Sequence[float]) -> list[int]:
    return [number for number, short in enumerate(map(exceeds, least, own), 1) if short]


def weak_storeys(calc: Calc, strengths: Sequence[float], rule: Formula = asce_7.V_weak) -> list[int]:
    """Their numbers, from 1."""
    return _under(least_strengths(calc, strengths, rule), strengths)


def soft_storeys(calc: Calc, stiffnesses: Sequence[float]) -> list[int]:
    """Their numbers, from 1."""
    return _under(least_stiffnesses(calc, stiffnesses), stiffnesses)
