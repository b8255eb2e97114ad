"""What the sheet does with a building: it assesses it by Part C7, or designs it by Strategy A."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.sheet import Report
from ...calc.values import Value
from ...methods.elastic import Analysed
from ...model.building import Building


class StrutSize(NamedTuple):
    EA: float
    E: float
    strength: float
    """Horizontally."""


class Lateral(NamedTuple):
    """A wall of any kind as a spring in its storey. The engineer's own values have won."""

    stiffness: float
    """It leaves out the stretch of the columns. A cantilever's is its elastic shear over its sway."""
    strength: float
    """An infill's is unclamped. A concrete wall's is the lesser in shear and in flexure; 0 if not known."""
    drift_limit: float | None


class Purpose(ABC):
    """Making one works each wall's strut."""

    accidental: float
    orthogonal: float
    ductility = 1.0
    struts: Sequence[StrutSize]

    @abstractmethod
    def __init__(self, calc: Calc, building: Building) -> None: ...

    @abstractmethod
    def forces(self, calc: Calc, axis: str, period: float) -> list[Value]:
        """Print the load along one axis, and keep `T` and `V_b`."""

    @abstractmethod
    def bounding_cases(self) -> Mapping[str, frozenset[int]]:
        """The walls that each further analysis leaves out, by its name."""

    @abstractmethod
    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        """Check the walls, the frame and the storeys, and return each wall's own calculation."""
