"""Face load on the ordinary panels, and its interaction with their strut forces (section 5.2; 13a, 14a)."""

from collections.abc import Sequence
from typing import NamedTuple

from ...calc.blocks import Check, Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force, Ratio, Rigidity
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import fema_356
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import Building, numbered, value
from ..building.demand import period, query_plateau, query_spectrum, seismicity, short_period_acceleration
from ..building.frame import Frame
from ..building.struts import Grid, Strut, placed, rigidities
from ..building.suitability import query_hazard
from ..strategy_a.face import Face, work_face
from .required import FACE, INTERACTION

_ONE = value(1, Ratio)
_LIGHTEST_SOLID = 14e3
_MOST_SLENDER = value(fema_356.ARCHING_SLENDERNESS, Ratio)
_LEAST_RIGIDITY = value(fema_356.ARCHING_RIGIDITY, Rigidity)


class _Panel(NamedTuple):
    """Indices count from zero."""

    storey: int
    bay: int
    strut: Strut
    face: Face

    @property
    def where(self) -> str:
        return f"storey {self.storey + 1}, bay {self.bay + 1}"

    @property
    def usage(self) -> Value:
        return Check(Requirement("", ""), self.face.q_demand, self.face.q_n).usage


def show_face_load(calc: Calc, building: Building, grid: Grid) -> None:
    if not any(map(any, grid)):
        calc.say("No ordinary panel acts as a strut.")
        for requirement in (FACE, INTERACTION):
            calc.excuse(requirement, "there is no ordinary panel")
        return
    if not (calc.has("S_a") or calc.has("S_DS")):
        calc.say("The face load needs the hazard, and neither `S_a` nor `S_DS` is given.")
        return
    page = calc.branch(h_n=building.height)
    zone = seismicity(short_period_acceleration(page))
    _review_demand(calc, building, zone)
    meaning = (
        f"Limit on h/t for {calc['performance']} in {zone} seismicity, under which there is no interaction"
    )
    limit = fema_356.SLENDERNESS_LIMIT[calc["performance"]][zone]
    page.state(Symbol("slenderness_limit", meaning, "(h/t)_lim"), limit, Ratio, "Table 4")
    panels = [_Panel(i, j, s, work_face(page.scratch(), building.storeys[i], s)) for i, j, s in placed(grid)]
    _strength(page, building, panels)
    slender = [panel for panel in panels if not exceeds(limit, panel.face.slenderness)]
    if slender:
        _interaction(page, building, grid, slender)
    else:
        calc.excuse(INTERACTION, "every panel is under the limit of Table 4")


def _review_demand(calc: Calc, building: Building, zone: str) -> None:
    query_hazard(calc, zone, either_way=True)
    if calc.has("S_a"):
        T = period(calc.scratch(), building)
        query_spectrum(calc, T)
        query_plateau(calc, T)
    if any(exceeds(_LIGHTEST_SOLID * s.t_net / s.t_inf, calc["unit_weight"]) for s in building.storeys):
        calc.query("unit_weight", "unit_weight is too light for masonry as solid as t_net makes it.")


def _strength(calc: Calc, building: Building, panels: Sequence[_Panel]) -> None:
    worst = max(panels, key=lambda panel: round(panel.usage, 7))
    calc.heading(f"Face load: the most utilised panel, in {worst.where}")
    work_face(calc, building.storeys[worst.storey], worst.strut)
    calc.verify(FACE, worst.face.q_demand, worst.face.q_n, f"storey {worst.storey + 1}")
    if low := [panel.storey + 1 for panel in panels if exceeds(panel.face.q_own, panel.face.q_demand)]:
        calc.query("q_demand", f"q_demand in {numbered('storey', low)} is under ASCE 7's force on the wall.")
    thinnest = max(panels, key=lambda panel: panel.face.slenderness)
    softest = min(panels, key=lambda panel: panel.face.EI_least)
    for name, panel, demand, capacity in (
        ("Slenderness for arching", thinnest, thinnest.face.slenderness, _MOST_SLENDER),
        ("Frame stiffness for arching", softest, _LEAST_RIGIDITY, softest.face.EI_least),
    ):
        calc.check(f"{name}, storey {panel.storey + 1}", demand, capacity, "Section 3.2", "limit")


def _interaction(calc: Calc, building: Building, grid: Grid, slender: Sequence[_Panel]) -> None:
    if in_ground := [panel.bay + 1 for panel in slender if not panel.storey]:
        calc.omit(
            INTERACTION,
            remark=f"The ground storey yields, so its slender panels, in {numbered('bay', in_ground)}, need "
            "your own analysis. Or reinforce them, thicken them or leave them out.",
        )
    upper = [panel for panel in slender if panel.storey and panel.face.q_n]
    if not upper:
        return
    forces = _strut_forces(calc, building, grid)

    def page(panel: _Panel) -> Calc:
        P = value(forces[panel.storey][panel.bay], Force, "P_strut")
        own = calc.branch(P=P, P_cap=panel.strut.P_cap, q_demand=panel.face.q_demand, q_n=panel.face.q_n)
        own["P_allowed"] = own.value(guide.P_allowed)
        return own

    panel = max(upper, key=lambda each: round(page(each).value(guide.interaction), 7))
    worst = page(panel)
    calc.heading(f"Interaction: the most utilised panel, in {panel.where}")
    worst.state(Symbol("P", "Force in its strut, from the frame model", "P_strut"), worst["P"], Force)
    worst.step(guide.P_allowed)
    calc.verify(INTERACTION, worst.step(guide.interaction), _ONE, f"storey {panel.storey + 1}")
    calc.reading(
        "The ground storey limits the load on those above. Their strut forces are from Strategy A's frame "
        "model, under a triangular load equal to the ground storey's strength, with that storey braced like "
        "the next. Interaction is then by equation 14a, with Strategy A's demand ratio."
    )


def _strut_forces(calc: Calc, building: Building, grid: Grid) -> list[list[float]]:
    weights = [storey.w_x * storey.h_x for storey in building.storeys]
    loads = [calc["V_ground"] * weight / sum(weights) for weight in weights]
    sway = Frame(building).solve(rigidities([grid[1], *grid[1:]]), loads)
    forces: list[list[float]] = sway.strut_forces.tolist()
    return forces
