"""Each panel's equivalent strut (equations 1a to 10a), and the strength that they give a storey."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, Self

from ...calc.calc import Calc
from ...calc.kinds import FaceArea, Force, Length, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import mechanics, tms_402
from ...codes.geohazards import strategy_a as guide
from ...codes.nz_c7 import scores
from ...model.like_frames import OPEN, PIERCED, FramedWall, LikeFrames
from ...model.openings import Opening, captive_heights, checked_area, open_length, openings
from ..wall.stiffness import Stiffness
from .method import GUIDE_METHOD

_SOLID = value(0, FaceArea, "A_op")


class Infill(NamedTuple):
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
    openings: tuple[Opening, ...] = ()
    """None if only their area is known."""
    captive: tuple[float | None, ...] = (None, None)
    """For each column, the height over which an opening leaves it captive."""

    def with_openings(self, wall: Mapping[str, Any]) -> Self:
        return self._replace(openings=tuple(openings(wall)), captive=tuple(captive_heights(wall)))


class InfillStrut(NamedTuple):
    panel: Infill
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
    V_solid: Value
    """The horizontal strength, before any opening that cuts a strut."""
    V_n_inf: Value
    F_mc: Value
    P_cap: Value
    mode: str

    @property
    def is_cut(self) -> bool:
        return self.V_n_inf < self.V_solid


StrutGrid = Sequence[Sequence[InfillStrut | None]]
"""The strut in each bay of each storey, from the bottom left."""


def infill_of(wall: FramedWall, L_bay: Value, pierced: bool = False, units: str = "si") -> Infill:
    """That wall in a bay of this length, solid unless it is `pierced`."""
    frame = wall.h_storey, L_bay, wall.d_beam, wall.b_col, wall.d_col
    panel = Infill(*frame, wall.f_m, wall.E_m, wall.t_inf, wall.t_net, wall.A_op if pierced else _SOLID)
    if not (pierced and wall.x_op is not None):
        return panel
    checked_area(wall.sizes(L_bay), units)
    return panel.with_openings(wall.sizes(L_bay))


def _from_diagonals(opening: Opening, h: float, L: float) -> float:
    """Its least distance from either diagonal of the wall; 0 if one crosses it."""
    spans = (opening.x, opening.end), (L - opening.end, L - opening.x)
    apart = (max(opening.sill * L - end * h, start * h - opening.head * L, 0) for start, end in spans)
    return min(apart) / math.hypot(h, L)


def _cuts_strut(page: Calc, every: Sequence[Opening]) -> bool:
    """If so, prints and keeps the strength that is left."""
    h, L = page["h_inf"], page["L_inf"]
    nearest = Symbol("d_op", "Least distance from an opening to a diagonal of the wall")
    distance = page.state(nearest, min(_from_diagonals(each, h, L) for each in every), Length)
    if not exceeds(page["w_strut"] / 2, distance):
        page.say("That is half the strut's width or more: the openings are **clear of both struts**.")
        return False
    page.say("That is under half the strut's width: an opening **cuts a strut**.")
    page.reading(
        "The guide asks that openings lie clear of the struts. A wall in which one does not has the strength "
        "that Decanini and others (2014) found, and still loads its frame as a solid wall would."
    )
    page.step(
        scores.opening_strength,
        area_share=value(page["A_op"] / page["A_wtot"], Ratio, "A_op/A_wtot"),
        length_share=value(open_length(every) / L, Ratio, "L_op/L_inf"),
    )
    page.step(scores.V_pierced, Symbol("V_n_inf", "In-plane strength with the openings", "V_n_op"))
    return True


def work_strut(calc: Calc, panel: Infill) -> InfillStrut | None:
    """One panel's strut, with its working printed; None if it is half open or more."""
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
    page["V_solid"] = page["V_n_inf"]
    if panel.openings and _cuts_strut(page, panel.openings):
        mode += ", reduced for the openings"
    page.step(guide.F_mc)
    page.step(guide.P_cap)
    if page["P_cap"] == page["F_mc"]:
        mode = "bearing"
    own = {"panel": panel, "EA": share * panel.E_m * page["w_strut"] * panel.t_net, "mode": mode}
    return InfillStrut(*(own.get(name) or page[name] for name in InfillStrut._fields))


def expected_strength(page: Calc, strut: InfillStrut, f_vie: Value) -> Value:
    """The horizontal strength of its bed joints by equation 5a, printed."""
    return page.step(guide.V_ine, A_n=strut.A_n, f_vie=f_vie)


def sliding_strength(page: Calc, strut: InfillStrut) -> Value:
    """Its horizontal strength by TMS 402's limit for sliding, which the guide leaves out, printed."""
    joint = page.step(tms_402.V_sliding_56, A_n=strut.A_n, P=value(0, Force, "N_u"))
    return page.step(guide.V_slide, V_sliding=joint)


def force_allowed(page: Calc, strut: InfillStrut, strength: Value) -> Value:
    """The force that the strut would be allowed if the solid wall had this horizontal strength, printed."""
    if strut.is_cut:
        left = value(strut.V_n_inf / strut.V_solid, Ratio, "rho_op")
        result = Symbol("V_op", "That strength with the openings")
        strength = page.step(scores.V_pierced, result, opening_strength=left, V_solid=strength)
    along = Symbol("P_joint", "That strength along the strut")
    axial = page.step(mechanics.P_strut, along, V=strength, theta=strut.theta)
    return page.step(guide.P_allowed, Symbol("P_joint_allowed", "Force that it would allow"), P_cap=axial)


class Struts:
    """Works out struts without printing, once for each distinct panel."""

    def __init__(self, calc: Calc) -> None:
        self.of = cache(partial(work_strut, calc.scratch()))
        self._units = calc.units

    def grid(self, building: LikeFrames) -> StrutGrid:
        return [
            [
                None if mark == OPEN else self.of(infill_of(storey, bay, mark == PIERCED, self._units))
                for mark, bay in zip(row, building.bays, strict=True)
            ]
            for storey, row in zip(building.storeys, building.layout, strict=True)
        ]


def placed(grid: StrutGrid) -> Iterator[tuple[int, int, InfillStrut]]:
    """Each strut with the indices of its storey and bay."""
    return ((i, j, strut) for i, row in enumerate(grid) for j, strut in enumerate(row) if strut)


def half_open(building: LikeFrames, grid: StrutGrid, bays: slice = slice(None)) -> list[bool]:
    """Whether each storey has, in these bays, a panel that is too open to have a strut."""
    rows = zip(building.layout, grid, strict=True)
    return [(PIERCED, None) in zip(marks[bays], struts[bays], strict=True) for marks, struts in rows]


def rigidities(grid: StrutGrid) -> list[list[float]]:
    """What the frame model needs: EA for each bay of each storey, zero where there is no strut."""
    return [[strut.EA if strut else 0.0 for strut in row] for row in grid]


def frame_strength(row: Sequence[InfillStrut | None]) -> Value:
    """The sum of these struts' horizontal strengths."""
    return value(math.fsum(strut.V_n_inf for strut in row if strut), Force, "V_frame")


def storey_strengths(calc: Calc, building: LikeFrames, grid: StrutGrid) -> list[Value]:
    """The strength of each storey's infill in all the frames, before the demand ratio."""
    return [calc.value(guide.V_storey, n_frames=building.n_frames, V_frame=frame_strength(row)) for row in grid]
