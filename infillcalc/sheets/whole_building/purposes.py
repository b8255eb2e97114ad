"""The two things that the sheet does with a building: assess it by Part C7, or design it by Strategy A."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...calc.calc import Calc
from ...calc.sheet import Report, Sheet
from ...calc.values import Value
from ...methods import code_of
from ...methods.elastic import Analysed
from ...model.building import Building
from .. import panel, strategy_a, strut
from ..strategy_a.wall import strut_of
from . import assessment, demand, design
from .inputs import DESIGN

_DELIVERED = 1.5
"""The most that a wall is taken to have over its nominal strength."""


class StrutSize(NamedTuple):
    EA: float
    E: float
    strength: float
    """Horizontally."""


class Purpose(ABC):
    sheet: Sheet
    """That of each wall."""
    accidental: float
    orthogonal: float
    has_new_members: bool
    everywhere: dict[str, Any]
    """Inputs of every wall that follow from the building's."""
    ductility = 1.0

    @abstractmethod
    def strut(self, wall: Calc) -> StrutSize: ...

    @abstractmethod
    def forces(self, calc: Calc, building: Building, axis: str, period: float) -> list[Value]:
        """Print the load along one axis, and keep `T` and `V_b`."""

    def axial_share(self, model: Analysed, struts: Sequence[StrutSize]) -> float:
        """How much of the columns' elastic axial force can arise."""
        return 1.0

    @abstractmethod
    def check_storeys(self, calc: Calc, model: Analysed, reports: Sequence[Report]) -> None: ...

    @abstractmethod
    def list_walls(self, calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
        """Worst first, with a headline."""


class Assess(Purpose):
    sheet, accidental, orthogonal, has_new_members = panel.SHEET, 0.1, 0.3, False

    def __init__(self, calc: Calc) -> None:
        self.everywhere, self.ductility = {"code": calc["code"]}, calc["mu"]

    def strut(self, wall: Calc) -> StrutSize:
        strut.properties(wall, code := code_of(wall))
        (found, *_), strength = strut.brace(wall, code)
        area = found.width * found.thickness * found.lateral / found.solid
        return StrutSize(wall["E_m"] * area, wall["E_m"], strength.capacity)

    def forces(self, calc: Calc, building: Building, axis: str, period: float) -> list[Value]:
        return demand.by_nzs_1170_5(calc, building, axis, period)

    def check_storeys(self, calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
        assessment.flag_storeys(calc, model, reports)

    def list_walls(self, calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
        assessment.list_walls(calc, model, reports)


class Design(Purpose):
    sheet, accidental, orthogonal, has_new_members = strategy_a.WALL, 0.05, 0.0, True

    def __init__(self, calc: Calc) -> None:
        self.everywhere = {"S_DS": demand.short_period_acceleration(calc), "bounded": True}

    def strut(self, wall: Calc) -> StrutSize:
        wall["h_x"] = wall["h_col"]  # only the face load needs it
        _, found = strut_of(wall)
        return StrutSize(found.EA, found.panel.E_m, found.V_n_inf)

    def forces(self, calc: Calc, building: Building, axis: str, period: float) -> list[Value]:
        return demand.by_guide(calc, building, axis, period)

    def axial_share(self, model: Analysed, struts: Sequence[StrutSize]) -> float:
        """The load is unreduced, but the ground storey's walls can pass on only so much of it."""
        shares = [
            _DELIVERED
            * sum(
                s.strength
                for w, s in zip(model.building.walls, struts, strict=True)
                if (w.storey, w.axis) == (1, axis)
            )
            / sum(forces)
            for axis, forces in enumerate(model.forces)
        ]
        return min(max(shares), 1)

    def check_storeys(self, calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
        design.check_storeys(calc, model, reports)

    def list_walls(self, calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
        design.list_walls(calc, model, reports)


def purpose_of(calc: Calc) -> Purpose:
    return Design(calc) if calc["code"] == DESIGN else Assess(calc)
