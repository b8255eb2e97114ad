"""Walls that are cut free of the frame: the gaps that the drift needs, and their scores out of plane."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from ....calc.blocks import Requirement
from ....calc.calc import Calc
from ....calc.kinds import Distance, Length, Percent, Pressure, Score
from ....calc.markdown import escape
from ....calc.rounding import exceeds
from ....calc.values import Symbol, Value, value
from ....codes import tms_402
from ....codes.geohazards.strategy_d import LEAST_GAP
from ....codes.nz_c7 import out_of_plane as c7
from ....methods import code_of
from ....methods.c7.scoring import scores
from ....methods.c7.scoring.weaknesses import Need, Scored
from ....methods.wall import demand
from ....model.building import AXES, Building, Wall
from ..wall_sheets import WallSheets

GAP = Requirement("Gap of an isolated wall", "GeoHazards guide, 6.2", on_request=True)
_STEP = 0.005
"""A gap is built to the next multiple of this."""

Drift = Callable[[Wall, float], float]
"""That of a wall's line and storey, under the earthquake that gives a score."""


class Isolated(NamedTuple):
    """What is found of all the isolated walls."""

    scores: list[Scored]
    gaps: dict[Wall, dict[str, Value]]
    """Those to build, by the names of their inputs."""
    needs: list[Need]


def _closing_score(drift: Drift, wall: Wall, closing: float) -> float:
    low, high = 0.0, 1e4
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (low, middle) if drift(wall, middle) > closing else (middle, high)
    return low


def _gaps(calc: Calc, wall: Wall, height: Value, closable: float, drift: Drift, found: Isolated) -> list[Value]:
    """Its drift, the gap that it needs, its narrowest, and the score at which that closes."""
    ratio, least = value(drift(wall, scores.target(calc)), Percent, "delta"), value(LEAST_GAP, Length, "g_min")
    for_drift = calc.step(
        tms_402.gap_drift, drift=ratio, height=height, compressibility=value(closable, Percent, "c")
    )
    need = calc.greatest(Symbol("gap_req", "Width needed", "g_req"), [for_drift, least], GAP.clause)
    joints = ("gap_side",) if wall.inputs.get("partial_height") else ("gap_side", "gap_top")
    sized = value(_STEP * math.ceil(need / _STEP - 1e-9), Length)
    gaps = found.gaps[wall] = {name: wall.inputs[name] if name in wall.own else sized for name in joints}
    found.needs.extend(Need(name, wall, need, GAP.name) for name in gaps if exceeds(need, gaps[name]))
    gap = min(gaps.values())
    score = _closing_score(drift, wall, gap * closable / height)
    if exceeds(least, gap):
        calc.verify(GAP._replace(role="limit"), least, gap, f"{wall.place}, least width")
    return [ratio, need, gap, value(score, Score)]


def _face(calc: Calc, page: Calc, wall: Wall, found: Isolated) -> list[Any]:
    """Its pressure, capacity and score. No capacity from before it was cut free will do."""
    code, capacity = code_of(calc), wall.inputs["q_wall_cap"] if "q_wall_cap" in wall.own else None
    code.face_demand(page)
    pressure = demand.pressure(page, value(wall.inputs["t_inf"] + wall.inputs.get("t_outer", 0), Length, "t"))
    assert pressure
    if exceeds(need := pressure * scores.target(calc) / 100, capacity or 0):
        found.needs.append(Need("q_wall_cap", wall, need))
    if not capacity:
        remark = "A wall that is isolated cannot arch, so its measure must give its capacity."
        calc.omit(code.required_face, "q_wall_cap", in_doubt=True, remark=remark)
        calc.mark(wall.place, code.required_face, math.inf)
        return [pressure, None, None]
    score = page.step(c7.nbs, q_cap=value(capacity, Pressure, "q_cap"), q_demand=pressure)
    return [pressure, capacity, score]


def check(calc: Calc, building: Building, sheets: WallSheets, drift: Drift) -> Isolated:
    """Print them, with the working of the first in each storey."""
    found, rows, worked = Isolated([], {}, []), [], set[int]()
    capacities: dict[Scored, Value] = {}
    for wall in building.isolated:
        row = next(row for row in calc["measures"].rows if row.number == wall.measure)
        calc.section("isolated", "")
        page = calc.branch(printed=wall.storey not in worked)
        page.heading(f"Wall {escape(wall.id)}")
        worked.add(wall.storey)
        height = value(building.heights[wall.storey - 1], Length, "h")
        *gaps, closing = _gaps(page, wall, height, row.given.get("compressibility", 1), drift, found)
        given = sheets.beside(wall, wall.columns[0], wall.above[0].section)
        heights = {name: value(given[name], Distance, name) for name in ("h_i", "h_n")}
        *face, score = _face(calc, page.about(given).branch(**given | heights), wall, found)
        rows.append([escape(wall.id), *gaps, closing, *face, score])
        if calc.has(along := f"nbs_{AXES[wall.axis]}"):
            calc[along] = min(calc[along], closing)
        capacities[Scored(GAP, wall.place, wall.storey, wall.axis, closing)] = gaps[-1]
        if score:
            capacities[Scored(code_of(calc).required_face, wall.place, wall.storey, None, score)] = face[-1]
    found.scores.extend(capacities)
    worst = {each.required: each for each in sorted(capacities, key=lambda each: round(each.score, 6))[::-1]}
    for each in worst.values():
        scores.verify(calc, each.required, capacities[each], each.score, str(each.place))
    if rows:
        calc.heading("Every isolated wall")
        header = ["Wall", "Drift at the target", "Gap needed", "Gap to build", "It closes at"]
        calc.table([*header, "Pressure", "Capacity", "Score out of plane"], rows)
        calc.say(
            "An isolated wall keeps its weight and adds no stiffness. The gap is at each side, and at the top "
            "of a wall of full height. Its supports must hold it out of plane and let it slide in plane."
        )
    return found
