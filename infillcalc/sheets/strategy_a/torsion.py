"""The eccentricity of the wall lines, against its limit, and the share of the load that each line takes."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.concerns import storeys
from ...calc.inputs import counted
from ...calc.kinds import Distance, Percent
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...codes.geohazards import strategy_a as guide
from ...methods.regularity.torsion import WallLines, check_torsion, work_plan
from ...rules import guide as rules
from .assessment import Case


def show_torsion(calc: Calc, case: Case) -> float:
    """Returns the greatest share of the load that a wall line along x takes, or 0 if there are none."""
    plan = work_plan(calc, case.building)
    check_torsion(calc, plan)
    if not plan:
        calc.say("The guide requires this check, and no plan of wall lines is given.")
        return 0
    calc.reading(
        "One plan stands for every storey. The guide quotes limits on eccentricity of 5 % to 30 %; the "
        "default of 10 % is that of Nepal's NBC 201."
    )
    centres = {walls.along: walls.centre for walls in plan}
    calc.draw(
        "building.plan",
        "Plan of the wall lines, drawn thicker where stiffer, with the centres of mass and of stiffness.",
        size=(calc["plan_x"], calc["plan_y"]),
        mass=tuple(calc.given.get(f"mass_{axis}", calc[f"plan_{axis}"] / 2) for axis in "xy"),
        centre=(centres.get("y"), centres.get("x")),
        limit=calc["eccentricity_limit"],
        lines={walls.along: list(zip(walls.positions, walls.stiffnesses, strict=True)) for walls in plan},
    )
    radius = calc["torsional_radius"] if len(plan) > 1 else plan[0].spread
    return _compare_with_frames(calc, case, plan[0], radius) if "x" in centres else 0


def _compare_with_frames(calc: Calc, case: Case, walls: WallLines, radius: Value) -> float:
    frames = int(case.building.n_frames)
    direct = [value(k / math.fsum(walls.stiffnesses), Percent, "s_d") for k in walls.stiffnesses]
    calc.heading("Share of the load on each line along x")
    shares = _shares(calc, walls, direct, radius)
    rows = [
        [f"X{n}", *row, value(1 / frames, Percent)] for n, row in enumerate(zip(direct, shares, strict=True), 1)
    ]
    calc.table(["Line", "By stiffness $s_d$", "With torsion $s_t$", "On the frame analysed"], rows)
    most = max(*direct, *shares)
    if over := case.on_line(most):
        calc.concern(rules.LINE_OVERLOADED, *storeys(over), share=most)
    if len(walls.positions) > frames:
        calc.concern(rules.OTHER_LINES, frames=counted(frames, "like frame"))
    return most


def _shares(calc: Calc, walls: WallLines, direct: Sequence[Value], radius: Value) -> Sequence[Value]:
    if not walls.eccentricity or not exceeds(walls.dimension + radius, walls.dimension):
        return direct
    page = calc.branch(torsional_radius=radius, arm=value(walls.mass - walls.centre, Distance, "e"))
    lines = [
        {"direct": share, "offset": value(at - walls.centre, Distance, "d_j")}
        for share, at in zip(direct, walls.positions, strict=True)
    ]
    shares = [page.value(guide.line_share, **line) for line in lines]
    index = shares.index(max(shares))
    calc.say(
        f"The working is for line X{index + 1}. From the centre of stiffness, $d_j$ is the distance to the "
        "line and $e$ that to the centre of mass."
    )
    page.step(guide.line_share, None, **lines[index])
    return shares
