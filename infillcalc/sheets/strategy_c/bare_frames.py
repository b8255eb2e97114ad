"""The strength of the bare frames, from the bars of their columns and beams."""

import math

from ...analysis.pushover.joints import shared
from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Moment
from ...calc.values import Symbol, Value, value
from ...codes import pushover
from ...methods.by_storey import storey_table, symbols
from ...model import members
from ...model.like_frames import LikeFrames
from ...model.members import BEAM, COLUMN, Role
from ...model.storeys import per_storey

_LINES = ("End column, weaker beam", "End column, stronger beam", "Inner column")


def _at_centres(calc: Calc, building: LikeFrames, role: Role, index: int) -> list[Value]:
    """A member's weaker and stronger moments at the joint's centre, printed for the ground storey."""
    page, storey = calc.branch(printed=not index), building.storeys[index]
    member = members.describe(page, role, new=page.get("strengths") != "probable", storey=index)
    assert member
    weaker, stronger, _ = members.moments(page, member)
    full, depth = (storey.h_storey, storey.d_beam) if role == COLUMN else (max(building.bays), storey.d_col)
    lengths = {"L_full": value(full, Length, "L_full"), "L_clear": value(full - depth, Length, "L_clear")}
    result = Symbol(f"M_{role.key}_c", f"That moment of the {role.noun} at the joint's centre")
    return [
        page.step(pushover.M_centre, result, M_face=weaker, **lengths),
        page.value(pushover.M_centre, M_face=stronger, **lengths),
    ]


def _end_moments(columns: list[Value], beams: list[float]) -> list[dict[str, Value]]:
    """Up one line of columns. `beams` has the sum of the beams' moments at each floor."""
    found, foot = [], float(columns[0])
    for index, beam in enumerate(beams):
        stack = columns[index : index + 2]
        head, *above = shared(min(sum(stack), beam), stack)
        if not index:
            head = min(stack[0], beam + stack[1])
        found.append({"M_head": value(head, Moment, "M_head"), "M_foot": value(foot, Moment, "M_foot")})
        foot = sum(above)
    return found


def work_bare_frames(calc: Calc, building: LikeFrames) -> None:
    """Print and keep `V_bare`."""
    calc.require("col_bars", "N_col", "beam_bars", why="and so is V_bare, the strength of the bare frames")
    for name in ("beam_bars", "beam_cover"):
        per_storey(calc, name)
    calc.heading("The bare frames")
    calc.say("The working is for the ground storey and the beams above it; the tables give them all.")
    indices, heights = range(len(building.storeys)), [storey.h_storey for storey in building.storeys]
    columns = [_at_centres(calc, building, COLUMN, i)[0] for i in indices]
    beams = [_at_centres(calc, building, BEAM, i) for i in indices]
    storey_table(calc, ["Column", "Beam, weaker way", "Stronger way"], columns, *zip(*beams, strict=True))
    calc.say(
        "A joint takes the lesser of its beams' and its columns' moments. The columns share that equally, as "
        "far as each one's strength allows. An inner joint has a beam bent each way. When the ground storey "
        "sways, the infill holds the columns above it, so these help the beams to restrain its columns' heads."
    )
    lines = [
        _end_moments(columns, list(own)) for own in zip(*((*pair, sum(pair)) for pair in beams), strict=True)
    ]
    calc.branch().step(pushover.V_sway, None, h_storey=heights[0], **lines[0][0])
    counts = [int(building.n_frames) * each for each in (1, 1, len(building.bays) - 1)]
    rows, calc["V_bare"] = list[list[object]](), []
    for i in indices:
        shears = [calc.value(pushover.V_sway, h_storey=heights[i], **line[i]) for line in lines]
        total = value(math.fsum(n * V for n, V in zip(counts, shears, strict=True)), Force, "V_bare")
        calc["V_bare"].append(total)
        own = zip(_LINES, counts, lines, shears, (total, None, None), strict=True)
        rows[:0] = [[i + 1, name, n, *line[i].values(), V, whole] for name, n, line, V, whole in own if n]
    calc.table(["Storey", "Line", "Number", *symbols("M_head M_foot V_sway V_bare")], rows)
    calc.reading(
        "The bare frames' strength is that of their sway mechanism, from the moments without overstrength, on "
        "fixed bases and with every bay as long as the longest. Slabs are left out, and the beams and joints "
        "are taken not to fail in shear."
    )
