"""Where the spine stands, what it is made of, and what frames into it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Distance, Force, Stress
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_b as guide
from ...methods.by_storey import in_storeys
from ...methods.guide.strut import InfillStrut, StrutGrid, Struts, infill_of
from ...model.like_frames import OPEN, PIERCED, SOLID, FramedWall, LikeFrames
from ...model.storeys import per_storey
from ...rules import strategies as rules


class Side(NamedTuple):
    """A bay next to the spine. Lists run from the bottom up."""

    name: str
    spans: list[Value]
    """Clear spans of the beams."""
    struts: list[InfillStrut | None]
    lifts: list[Value]
    """The vertical component of each strut's strength; zero where there is none."""
    beyond: list[InfillStrut | None]
    """The struts on the far side of this bay's outer column."""
    tributary: float
    """The length of frame that that column carries."""

    @property
    def reliable_lifts(self) -> list[float]:
        """A pierced panel's strength is only an upper bound, so it is not counted on."""
        pairs = zip(self.struts, self.lifts, strict=True)
        return [lift if strut and not strut.panel.A_op else 0.0 for strut, lift in pairs]


class Spine(NamedTuple):
    building: LikeFrames
    """With the spine's bay infilled from top to bottom."""
    grid: StrutGrid
    bay: int
    """Counted from 0."""
    struts: list[InfillStrut]
    sides: list[Side]
    dead: list[Value]
    live: list[Value]

    @property
    def tributary(self) -> float:
        """The length of frame that its two columns carry."""
        return carried_length(self.building, self.bay) + carried_length(self.building, self.bay + 1)

    @property
    def weaker_lifts(self) -> list[float]:
        """A spine in an end bay has nothing on one side, and must rock that way too."""
        if len(self.sides) == 1:
            return [0.0] * len(self.struts)
        return min((side.reliable_lifts for side in self.sides), key=math.fsum)


def carried_length(building: LikeFrames, column: int) -> float:
    return math.fsum(building.bays[max(column - 1, 0) : column + 1]) / 2


def read_spine(calc: Calc, building: LikeFrames) -> Spine:
    """Prints nothing. Keeps `n_spines`."""
    bay = calc["spine_bay"] - 1
    if bay >= len(building.bays):
        calc.refuse("spine_bay", f"is not in a frame of {counted(len(building.bays), 'bay')}")
    if len(building.bays) == 1:
        calc.refuse("bays", "leaves no beam to hold the spine down: give two bays or more")
    if calc.get("n_spines") is None:
        calc["n_spines"] = int(building.n_frames)
    building = _infilled(calc, building, bay)
    worker = Struts(calc)
    own = [worker.of(infill_of(storey, building.bays[bay])) for storey in _spine_storeys(calc, building)]
    grid = [[*row[:bay], strut, *row[bay + 1 :]] for row, strut in zip(worker.grid(building), own, strict=True)]
    sides = [_side(calc, building, grid, bay, step) for step in (-1, 1) if 0 <= bay + step < len(building.bays)]
    loads = (per_storey(calc, name, shared=False) for name in ("spine_dead", "spine_live"))
    return Spine(building, grid, bay, [strut for strut in own if strut], sides, *loads)


def _infilled(calc: Calc, building: LikeFrames, bay: int) -> LikeFrames:
    in_storeys(calc, rules.PIERCED_SPINE, (row[bay] == PIERCED for row in building.layout))
    in_storeys(calc, rules.OPEN_SPINE, (row[bay] == OPEN for row in building.layout))
    return building.with_layout([row[:bay] + SOLID + row[bay + 1 :] for row in building.layout])


def _spine_storeys(calc: Calc, building: LikeFrames) -> Sequence[FramedWall]:
    if thicknesses := per_storey(calc, "t_spine"):
        building = building.with_storeys(t_inf=thicknesses, t_net=thicknesses)
    if strengths := per_storey(calc, "f_m_spine"):
        calc.reading("The spine's masonry has the same ratio of modulus to strength as the other panels.")
        pairs = zip(building.storeys, strengths, strict=True)
        moduli = [value(s.E_m * f_m / s.f_m, Stress, "E_m_spine") for s, f_m in pairs]
        building = building.with_storeys(f_m=strengths, E_m=moduli)
    return building.storeys


def _side(calc: Calc, building: LikeFrames, grid: StrutGrid, bay: int, step: int) -> Side:
    near, far = bay + step, bay + 2 * step
    struts = [row[near] for row in grid]
    clear = [value(building.bays[near] - storey.d_col, Distance, "L_bm") for storey in building.storeys]
    none = value(0, Force, "F_v")
    lifts = [calc.value(guide.F_vertical, F_u_inf=s.P_cap, theta=s.theta) if s else none for s in struts]
    beyond = [row[far] if 0 <= far < len(row) else None for row in grid]
    name = "left" if step < 0 else "right"
    return Side(name, clear, struts, lifts, beyond, carried_length(building, max(near, far)))


def spans(sides: Sequence[Side]) -> list[Value]:
    return [span for side in sides for span in side.spans]


def show_spine(calc: Calc, spine: Spine) -> None:
    """Print and keep the spine's width and its loads, `L_spine`, `P_D` and `P_L`."""
    width = Symbol("L_spine", "Width of the spine, between column centres")
    calc.state(width, spine.building.bays[spine.bay], Distance)
    calc.state(Symbol("P_D", "Dead load on one spine: the sum of the floors"), math.fsum(spine.dead), Force)
    calc.state(Symbol("P_L", "Live load on one spine: the sum of the floors"), math.fsum(spine.live), Force)
    calc.reading("The spines resist all the lateral load, in equal shares: the first approach of section 4.3.")
