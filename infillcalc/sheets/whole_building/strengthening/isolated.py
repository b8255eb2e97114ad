"""Walls that are cut free of the frame: the gaps that the drift needs, and their scores out of plane."""

import math
from collections.abc import Callable

from ....calc.blocks import Requirement
from ....calc.calc import Calc
from ....calc.kinds import Length, Percent, Score
from ....calc.markdown import escape
from ....calc.rounding import exceeds
from ....calc.values import Symbol, Value, value
from ....codes import tms_402
from ....codes.geohazards import strategy_d
from ....codes.nz_c7 import out_of_plane as c7
from ....methods import code_of
from ....methods.c7.scoring import scores
from ....methods.c7.scoring.weaknesses import Scored
from ....methods.wall import demand
from ....model.building import Building, Wall
from ....schedules.table_input import Entry
from ..wall_sheets import WallSheets

GAP = Requirement("Gap of an isolated wall", "GeoHazards guide, 6.2", role="limit", on_request=True)
_STEP = 0.005
"""A gap is built to the next multiple of this."""

Drift = Callable[[Wall, float], float]
"""That of a wall's line and storey, under the earthquake that gives a score."""


def _closing_score(drift: Drift, wall: Wall, closing: float) -> float:
    low, high = 0.0, 1e4
    while high - low > 1e-9 * high:
        middle = (low + high) / 2
        low, high = (low, middle) if drift(wall, middle) > closing else (middle, high)
    return low


def _gap(calc: Calc, wall: Wall, row: Entry, height: float, drift: Drift) -> tuple[list[Value], float]:
    """Its drift, and the gaps that it needs and has; and the score at which the gap closes."""
    ratio, closable = (
        value(drift(wall, scores.target(calc)), Percent, "delta"),
        row.given.get("compressibility", 1),
    )
    sizes = {"height": value(height, Length, "h"), "compressibility": value(closable, Percent, "c")}
    least = value(strategy_d.LEAST_GAP, Length, "g_min")
    for_drift = calc.step(tms_402.gap_drift, drift=ratio, **sizes)
    need = calc.greatest(Symbol("gap_req", "Width needed", "g_req"), [for_drift, least], GAP.clause)
    joints = ("gap_side",) if wall.inputs.get("partial_height") else ("gap_side", "gap_top")
    gap = value(min(row.given.get(name, _STEP * math.ceil(need / _STEP - 1e-9)) for name in joints), Length)
    score = _closing_score(drift, wall, gap * closable / height)
    scores.verify(calc, GAP, gap, score, str(wall.place))
    if exceeds(least, gap):
        calc.verify(GAP, least, gap, f"{wall.place}, least width")
    return [ratio, need, gap], score


def _face(calc: Calc, page: Calc, wall: Wall, row: Entry) -> tuple[Value | None, Value | None]:
    """Its pressure and its score. No capacity from before it was cut free will do."""
    code, capacity = code_of(calc), row.given.get("q_wall_cap")
    code.face_demand(page)
    pressure = demand.pressure(page, value(wall.inputs["t_inf"] + wall.inputs.get("t_outer", 0), Length, "t"))
    if not (capacity and pressure):
        remark = "A wall that is isolated cannot arch, so its measure must give its capacity."
        calc.omit(code.required_face, "q_wall_cap", in_doubt=True, remark=remark)
        return pressure, None
    score = page.step(c7.nbs, q_cap=value(capacity, capacity.kind, "q_cap"), q_demand=pressure)
    scores.verify(calc, code.required_face, capacity, score, str(wall.place))
    return pressure, score


def check(calc: Calc, building: Building, sheets: WallSheets, drift: Drift) -> list[Scored]:
    """Print them, with the working of the first in each storey, and return their scores."""
    found, rows, worked = list[Scored](), [], set[int]()
    for wall in building.isolated:
        row = next(row for row in calc["measures"].rows if row.number == wall.measure)
        calc.section("isolated", "")
        page = calc.branch(printed=wall.storey not in worked)
        page.heading(f"Wall {escape(wall.id)}")
        worked.add(wall.storey)
        gaps, closing = _gap(page, wall, row, building.heights[wall.storey - 1], drift)
        given = sheets.beside(wall, wall.columns[0], wall.above[0].section)
        pressure, score = _face(calc, page.about(given).branch(**given), wall, row)
        rows.append(
            [escape(wall.id), *gaps, value(closing, Score), pressure, row.given.get("q_wall_cap"), score]
        )
        found.append(Scored(GAP, wall.place, wall.storey, wall.axis, closing))
        found += [Scored(code_of(calc).required_face, wall.place, wall.storey, None, score)] if score else []
    if rows:
        calc.heading("Every isolated wall")
        header = ["Wall", "Drift at the target", "Gap needed", "Gap to build", "It closes at"]
        calc.table([*header, "Pressure", "Capacity", "Score out of plane"], rows)
        calc.say(
            "An isolated wall keeps its weight and adds no stiffness. The gap is at each side, and at the top "
            "of a wall of full height. Its supports must hold it out of plane and let it slide in plane."
        )
    return found
