"""What the sheet does with a building: it assesses it by Part C7, or designs it by Strategy A or TMS 402."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...analysis import LoadCase, load_cases
from ...calc.calc import Calc
from ...calc.kinds import Percent
from ...calc.sheet import Report
from ...calc.values import Value, value
from ...methods.elastic import Analysed
from ...model.building import Building, Wall
from ...rules.building import SMALL_SHARE
from .outcome import Assessment


class StrutSize(NamedTuple):
    EA: float
    E: float
    strength: float
    """Horizontally."""


def _share(calc: Calc, name: str, usual: float) -> float:
    if calc.get(name) is None:
        calc[name] = value(usual, Percent)
    elif calc[name] < usual:
        calc.concern(SMALL_SHARE, subject=name, given=calc[name], usual=value(usual, Percent))
    return float(calc[name])


class Purpose(ABC):
    """Making one works each wall's strut."""

    accidental: float
    orthogonal: float
    ductility = 1.0
    excludes: Sequence[str] = (
        "The beams away from walls, second-order effects, and some gaps closing before others.",
    )
    """What it does not cover, besides what no purpose does."""
    struts: Sequence[StrutSize]
    others: Sequence[tuple[Wall, Report]] = ()
    """Further calculations of its walls, beside their other members, which count but are not printed."""
    assessment: Assessment | None = None
    """Its scores, once `check` has found any."""

    @abstractmethod
    def __init__(self, calc: Calc, building: Building) -> None: ...

    @abstractmethod
    def forces(self, calc: Calc, axis: str, period: float) -> list[Value]:
        """Print the load along one axis, and keep `T` and `V_b`."""

    def load_cases(self, calc: Calc, building: Building, forces: Sequence[Sequence[Value]]) -> list[LoadCase]:
        """Those of the earthquake, whose `forces` along each axis are known."""
        accidental = _share(calc, "accidental", self.accidental)
        x, y = ([accidental * plan.size[axis] for plan in building.plans] for axis in (0, 1))
        return load_cases(*forces, shift_x=x, shift_y=y, orthogonal=_share(calc, "orthogonal", self.orthogonal))

    @abstractmethod
    def bounding_cases(self) -> Mapping[str, frozenset[int]]:
        """The walls that each further analysis leaves out, by its name."""

    @abstractmethod
    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        """Check the walls, the frame and the storeys, and return each wall's own calculation."""
