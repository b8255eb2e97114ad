"""What the equivalent static methods share: the floors, a model's period, and the load's distribution."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, Self

from ...calc.calc import Calc
from ...calc.formula import Formula
from ...calc.kinds import Distance, Force, Time
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...model.building import Building
from ...rules import seismic as rules
from ..by_storey import in_storeys


class Floors(NamedTuple):
    """From the bottom up."""

    weights: Sequence[float]
    levels: Sequence[float]
    """Their heights above the base."""

    @classmethod
    def of(cls, building: Building) -> Self:
        return cls(building.weights, building.levels[1:])

    @property
    def height(self) -> Value:
        return value(self.levels[-1], Distance, "h_n")


def state_weight(calc: Calc, floors: Floors) -> None:
    """Print and keep `W`, and keep `h_n`."""
    calc.state(Symbol("W", "Seismic weight: the sum of the floors"), math.fsum(floors.weights), Force)
    calc["h_n"] = floors.height


def weigh_floors(calc: Calc, floors: Floors, formula: Formula, **others: Value) -> list[Value]:
    """Each floor's weight in the distribution. Prints the top floor's, and keeps it with their sum."""
    pairs = zip(floors.weights, floors.levels, strict=True)
    rows = [{"w_x": value(w, Force, "w_x"), "h_x": value(h, Distance, "h_x"), **others} for w, h in pairs]
    weights = [calc.value(formula, **row) for row in rows]
    calc.step(formula, None, **rows[-1])
    total = Symbol("sum_of_weights", "Sum over all the floors", r"\Sigma u_{\mathrm{x}}")
    calc.state(total, math.fsum(weights), Force)
    return weights


def review_weights(calc: Calc, floors: Sequence[float], upright: Sequence[float]) -> None:
    """Query a floor that weighs less than half of the columns and walls in the storeys below and above it."""
    least = [(below + above) / 2 for below, above in pairwise([*upright, 0])]
    in_storeys(calc, rules.LIGHT_STOREY, map(exceeds, least, floors))


class ModelPeriod(NamedTuple):
    """That of a model of the whole building along one axis, which a given period replaces."""

    axis: str
    T: float

    def _input(self, calc: Calc) -> str:
        return f"T_{self.axis}" if f"T_{self.axis}" in calc.given else "T"

    def state(self, calc: Calc) -> Value:
        """The period to use, printed and kept as `T`."""
        name = self._input(calc)
        if name != "T" and "T" in calc.given:
            calc.refuse("T", f"is given as well as {name}: give one period, or one for each direction")
        if name not in calc.given:
            return calc.state(Symbol("T", "Period of the model, with every wall as a strut"), self.T, Time)
        calc.use(name)
        return calc.state(Symbol("T", "Period, as given"), calc.given[name], Time)

    def review(self, calc: Calc, ratio: float) -> None:
        """`ratio` is how far a given period goes on the unconservative side of this one."""
        if exceeds(ratio, rules.PERIOD_OVER_MODEL.value):
            calc.concern(rules.PERIOD_OVER_MODEL, name=self._input(calc), T=value(self.T, Time), axis=self.axis)
