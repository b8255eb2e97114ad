"""Each panel's equivalent strut (equations 1a to 10a), and the strength that they give a storey."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import FaceArea, Force
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.geohazards import strategy_a as guide
from ...methods import GUIDE_METHOD
from ...methods.wall.stiffness import Stiffness
from ...model.like_frames import OPEN, PIERCED, Building, Storey, value

_SOLID = value(0, FaceArea, "A_op")


class Panel(NamedTuple):
    """All that decides a strut. Panels that are equal share their working."""

    h_storey: Value
    L_bay: Value
    d_beam: Value
    b_col: Value
    d_col: Value
    f_m: Value
    E_m: Value
    t_inf: Value
    t_net: Value
    A_op: Value


class Strut(NamedTuple):
    panel: Panel
    h_inf: Value
    L_inf: Value
    theta: Value
    w_strut: Value
    k_inf: Value
    """Axial stiffness over the panel's own diagonal, after any opening."""
    EA: float
    """Axial rigidity for the frame model, after any opening."""
    A_n: Value
    V_crush: Value
    V_rack: Value
    V_bed: Value
    V_n_inf: Value
    F_mc: Value
    P_cap: Value
    mode: str


Grid = Sequence[Sequence[Strut | None]]
"""The strut in each bay of each storey, from the bottom left."""


def panel_of(storey: Storey, L_bay: Value, pierced: bool = False) -> Panel:
    s = storey
    return Panel(
        s.h_storey,
        L_bay,
        s.d_beam,
        s.b_col,
        s.d_col,
        s.f_m,
        s.E_m,
        s.t_inf,
        s.t_net,
        s.A_op if pierced else _SOLID,
    )


def work_strut(calc: Calc, panel: Panel) -> Strut | None:
    """Print one panel's working. A panel that is half open or more has no strut."""
    page = calc.branch(**panel._asdict(), t_n=panel.t_net)
    page.step(guide.h_inf)
    page.step(guide.L_inf)
    share = 1.0
    if panel.A_op:
        if not exceeds(guide.OPEN_FROM * page.step(mechanics.A_wtot), panel.A_op):
            page.say("The panel is half open or more, so it has no strut.")
            return None
        share = page.step(guide.opening_factor)
    page.step(mechanics.theta)
    page.step(mechanics.r_inf, Symbol("r_inf", "Length of the diagonal", "L_diag"))
    inertia = Symbol("I_bc", "Gross second moment of area of the column")
    column = Stiffness(page["E_bc"], page.step(mechanics.I_gross, inertia, b=panel.b_col, d=panel.d_col))
    mode = GUIDE_METHOD.strength(page, GUIDE_METHOD.strut(page, column)).mode
    page.step(guide.F_mc)
    page.step(guide.P_cap)
    if page["P_cap"] == page["F_mc"]:
        mode = "bearing"
    own = {"panel": panel, "EA": share * panel.E_m * page["w_strut"] * panel.t_net, "mode": mode}
    return Strut(*(own.get(name) or page[name] for name in Strut._fields))


class Struts:
    """Works out struts without printing, once for each distinct panel."""

    def __init__(self, calc: Calc) -> None:
        self._calc = calc
        self._known: dict[Panel, Strut | None] = {}

    def of(self, panel: Panel) -> Strut | None:
        if panel not in self._known:
            self._known[panel] = work_strut(self._calc.scratch(), panel)
        return self._known[panel]

    def row(self, building: Building, storey: Storey) -> list[Strut | None]:
        return [
            None if mark == OPEN else self.of(panel_of(storey, bay, mark == PIERCED))
            for mark, bay in zip(storey.layout, building.bays, strict=True)
        ]

    def grid(self, building: Building) -> Grid:
        return [self.row(building, storey) for storey in building.storeys]


def placed(grid: Grid) -> Iterator[tuple[int, int, Strut]]:
    """Each strut with the indices of its storey and bay."""
    return ((i, j, strut) for i, row in enumerate(grid) for j, strut in enumerate(row) if strut)


def rigidities(grid: Grid) -> list[list[float]]:
    """What the frame model needs: EA for each bay of each storey, zero where there is no strut."""
    return [[strut.EA if strut else 0.0 for strut in row] for row in grid]


def frame_strength(row: Sequence[Strut | None]) -> Value:
    return value(math.fsum(strut.V_n_inf for strut in row if strut), Force, "V_frame")


def storey_strengths(calc: Calc, building: Building, grid: Grid) -> list[Value]:
    """The strength of each storey's infill in all the frames, before the demand ratio."""
    return [calc.value(guide.V_storey, n_frames=building.n_frames, V_frame=frame_strength(row)) for row in grid]
