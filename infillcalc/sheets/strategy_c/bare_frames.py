"""The strength of the bare frames, from the bars of their columns and beams."""

import math
from collections.abc import Sequence
from operator import mul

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
_WITHIN = 0.99


def _at_centres(
    calc: Calc, building: LikeFrames, role: Role, index: int, load: float | None = None
) -> list[Value]:
    """A member's weaker and stronger moments at the joint's centre, at this `load` or printed at its own."""
    page, storey = calc.branch(printed=not index and load is None), building.storeys[index]
    member = members.describe(page, role, new=page.get("strengths") != "probable", storey=index)
    assert member
    if load is not None:
        member = member.at(min(load, _WITHIN * member.axial_limits[1]))
    weaker, stronger, _ = members.moments(page, member)
    full, depth = (storey.h_storey, storey.d_beam) if role == COLUMN else (max(building.bays), storey.d_col)
    lengths = {"L_full": value(full, Length, "L_full"), "L_clear": value(full - depth, Length, "L_clear")}
    result = Symbol(f"M_{role.key}_c", f"That moment of the {role.noun} at the joint's centre")
    return [
        page.step(pushover.M_centre, result, M_face=weaker, **lengths),
        page.value(pushover.M_centre, M_face=stronger, **lengths),
    ]


def _end_moments(columns: list[Value], beams: Sequence[float]) -> list[dict[str, Value]]:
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
    """Print and keep `V_bare`, and `V_sure`, the least that the ground storey's may be."""
    calc.require("col_bars", "N_col", "beam_bars", why="and so is V_bare, the strength of the bare frames")
    for name in ("beam_bars", "beam_cover"):
        per_storey(calc, name)
    calc.heading("The bare frames")
    calc.say("The working is for the ground storey and the beams above it; the tables give them all.")
    indices, heights = range(len(building.storeys)), [storey.h_storey for storey in building.storeys]
    counts = [int(building.n_frames) * each for each in (1, 1, len(building.bays) - 1)]
    means = [value(math.fsum(building.weights[i:]) / sum(counts), Force) for i in indices]
    columns = [[_at_centres(calc, building, COLUMN, i, N)[0] for N in (None, means[i])] for i in indices]
    beams = [_at_centres(calc, building, BEAM, i) for i in indices]
    header = ["Mean load", "Column, at its given load", "At the mean load", "Beam, weaker way", "Stronger way"]
    storey_table(calc, header, means, *zip(*columns, strict=True), *zip(*beams, strict=True))
    calc.say(
        "The mean load is the weight above, shared between all the columns. Each column is taken at the lesser "
        "of its two moments, except for the ground storey's upper bound."
    )
    calc.say(
        "A joint takes the lesser of its beams' and its columns' moments. The columns share that equally, as "
        "far as each one's strength allows. An inner joint has a beam bent each way. When the ground storey "
        "sways, the infill holds the columns above it, so these help the beams to restrain its columns' heads."
    )
    lines, strongest = (
        [_end_moments([*map(pick, columns)], own) for own in zip(*((*b, sum(b)) for b in beams), strict=True)]
        for pick in (min, max)
    )
    calc.branch().step(pushover.V_sway, None, h_storey=heights[0], **lines[0][0])
    rows, calc["V_bare"] = list[list[object]](), []
    for i in indices:
        shears = [calc.value(pushover.V_sway, h_storey=heights[i], **line[i]) for line in lines]
        total = value(math.fsum(map(mul, counts, shears)), Force, "V_bare")
        calc["V_bare"].append(total)
        own = zip(_LINES, counts, lines, shears, (total, None, None), strict=True)
        rows[:0] = [[i + 1, name, n, *line[i].values(), V, whole] for name, n, line, V, whole in own if n]
    calc.table(["Storey", "Line", "Number", *symbols("M_head M_foot V_sway V_bare")], rows)
    shears = [calc.value(pushover.V_sway, h_storey=heights[0], **line[0]) for line in strongest]
    most = Symbol("V_most", "The ground storey's, with the columns at their greater moments", "V_bare")
    calc["V_sure"] = calc["V_bare"][0].called("V_sure")
    calc["V_bare"][0] = calc.state(most, math.fsum(map(mul, counts, shears)), Force)
    calc.reading(
        "The bare frames' strength is that of their sway mechanism, from the moments without overstrength, on "
        "fixed bases and with every bay as long as the longest. Slabs are left out, and the beams and joints "
        "are taken not to fail in shear."
    )
