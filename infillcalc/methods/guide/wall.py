"""One wall's own checks: its strut's force, its arch, and the two together (14a, 15a)."""

from functools import cache, partial
from typing import NamedTuple

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force, Ratio, Rigidity
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...codes import fema_356
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import FramedWall
from ..demand.spectrum import seismicity
from .findings import Finding
from .out_of_plane import Arching, work_arching
from .required import EXPECTED, FACE, INTERACTION, RIGIDITY, SLENDER, STRUT
from .strut import InfillStrut, expected_strength, force_allowed, sliding_strength

_ONE = value(1, Ratio)
_MOST_SLENDER = value(fema_356.ARCHING_SLENDERNESS, Ratio)
_LEAST_RIGIDITY = value(fema_356.ARCHING_RIGIDITY, Rigidity)


class Loaded(NamedTuple):
    """A panel that acts as a strut, and the forces on it."""

    storey: int
    bay: int
    wall: FramedWall
    strut: InfillStrut
    face: Arching
    P: Value
    P_allowed: Value

    @property
    def where(self) -> str:
        return f"storey {self.storey + 1}, bay {self.bay + 1}"

    def finding(self, criterion: Requirement, demand: Value, capacity: Value) -> Finding:
        return Finding(criterion, self.storey, self.bay, demand, capacity)


class WallChecker:
    """Checks walls without printing, and works each distinct one once. `equation` is that for interaction."""

    def __init__(self, calc: Calc, equation: str) -> None:
        self.calc, self.equation = calc, equation
        self._arching = cache(partial(work_arching, calc.scratch()))
        self._known = cache(self._unloaded)
        self.zone = seismicity(calc)
        self.exempt_below = fema_356.SLENDERNESS_LIMIT[calc["performance"]][self.zone]

    def check(
        self, wall: FramedWall, strut: InfillStrut, force: float, at: tuple[int, int] = (0, 0)
    ) -> tuple[Loaded, list[Finding]]:
        """The wall under this strut force, and its findings. `at` has the indices of its storey and bay."""
        unloaded, fixed, interacts = self._known(wall, strut, at)
        panel = unloaded._replace(P=value(force, Force, "P_strut"))
        together = [self.interaction(panel, self.equation)] if interacts else []
        return panel, [panel.finding(STRUT, panel.P, panel.P_allowed), *fixed, *together]

    def interaction(self, panel: Loaded, equation: str) -> Finding:
        loads = {"P_allowed": panel.P_allowed, "q_demand": panel.face.q_demand, "q_n": panel.face.q_n}
        if equation == "14a":
            return panel.finding(
                INTERACTION[equation], self.calc.value(guide.interaction, P=panel.P, **loads), _ONE
            )
        return panel.finding(INTERACTION[equation], panel.P, self.calc.value(guide.P_reduced, **loads))

    def _unloaded(
        self, wall: FramedWall, strut: InfillStrut, at: tuple[int, int]
    ) -> tuple[Loaded, list[Finding], bool]:
        """A wall with no strut force, the findings that need none, and whether interaction is checked."""
        face, allowed = self._arching(wall, strut), self.calc.value(guide.P_allowed, P_cap=strut.P_cap)
        panel = Loaded(*at, wall, strut, face, value(0, Force), allowed)
        findings = [
            panel.finding(SLENDER, face.slenderness, _MOST_SLENDER),
            panel.finding(RIGIDITY, _LEAST_RIGIDITY, face.EI_least),
            panel.finding(FACE, face.q_demand, face.q_n),
        ]
        # Table 4 excuses a stocky panel, if it meets the conditions for arching.
        arches = not (self.calc["gap_top"] or self.calc["gap_side"] or exceeds(_LEAST_RIGIDITY, face.EI_least))
        excused = arches and exceeds(self.exempt_below, face.slenderness)
        return panel, findings, bool(face.q_n) and not excused


def by_bed_joints(page: Calc, panel: Loaded, criterion: Requirement) -> Finding:
    """The strut's force against the bed joints' `SLIDING` or `EXPECTED` strength, printed."""
    f_vie, strut = panel.wall.f_vie, panel.strut
    strength = (
        expected_strength(page, strut, f_vie)
        if f_vie and criterion is EXPECTED
        else sliding_strength(page, strut)
    )
    return panel.finding(criterion, panel.P, force_allowed(page, strut, strength))


def work_interaction(calc: Calc, panel: Loaded) -> None:
    """Print both equations for one wall."""
    face = panel.face
    page = calc.branch(P=panel.P, P_allowed=panel.P_allowed, q_demand=face.q_demand, q_n=face.q_n)
    page.step(guide.interaction)
    page.step(guide.P_reduced)
    calc.reading(
        "In equations 14a and 15a the in-plane strength is m times the strut's, since the force is unreduced; "
        "the ratio of out-of-plane moments is taken as that of the pressures; and both loads act in full "
        "together."
    )
