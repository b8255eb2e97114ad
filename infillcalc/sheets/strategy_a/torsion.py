"""The eccentricity of the wall lines, against its limit, and the share of the load that each line takes."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Distance, Percent
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import numbered, value
from ..building.plan import Walls, query_plan, work_plan, work_torsional_radius
from ..building.related import check_centres
from .assessment import Assessor, Case
from .required import TORSION


def show_torsion(calc: Calc, assessor: Assessor, case: Case) -> None:
    plan = work_plan(calc)
    query_plan(calc, case.building, plan)
    check_centres(calc)
    if not plan:
        calc.say("The guide requires this check, and no plan of wall lines is given.")
        return
    for walls in plan:
        name = f"Torsion: eccentricity of the walls along {walls.along}"
        calc.verify(TORSION, walls.eccentricity, calc["eccentricity_limit"], name=name)
    if missing := calc.blank(*TORSION.needs):
        calc.omit(TORSION, *missing, remark="Only one direction was checked.")
    radius = plan[0].spread if missing else work_torsional_radius(calc, plan)
    if plan[0].along == "x":
        _compare_with_frames(calc, assessor, case, plan[0], radius)
    calc.reading(
        "One plan stands for every storey. The guide quotes limits on eccentricity of 5 % to 30 %; the "
        "default of 10 % is that of Nepal's NBC 201."
    )
    _draw(calc, plan)


def twisted(calc: Calc, assessor: Assessor, case: Case) -> list[int]:
    """The numbers of the storeys that would not hold on the most loaded wall line. Follows `show_torsion`."""
    excess = (calc.get("line_share") or 0) * case.building.n_frames
    return assessor.overloaded(case, lambda _: excess) if exceeds(excess, 1) else []


def _compare_with_frames(calc: Calc, assessor: Assessor, case: Case, walls: Walls, radius: Value) -> None:
    frames = int(case.building.n_frames)
    direct = [value(k / math.fsum(walls.stiffnesses), Percent, "s_d") for k in walls.stiffnesses]
    calc.heading("Share of the load on each line along x")
    shares = _shares(calc, walls, direct, radius)
    calc.table(
        ["Line", "By stiffness $s_d$", "With torsion $s_t$", "On the frame analysed"],
        [
            [f"X{n}", *row, value(1 / frames, Percent)]
            for n, row in enumerate(zip(direct, shares, strict=True), 1)
        ],
    )
    calc["line_share"] = most = max(*direct, *shares)
    if over := twisted(calc, assessor, case):
        calc.flag(
            "review",
            f"By walls_x, a wall line takes {calc.text(most)} of the load, with any torsion. That would "
            f"overload the infill of {numbered('storey', over)}. To clear this, balance the lines or "
            "add infill.",
        )
    if len(walls.positions) > frames:
        calc.flag(
            "note",
            f"There are more wall lines along x than the {counted(frames, 'like frame')} of the analysis. The "
            "panels and columns of the others are not checked.",
        )


def _shares(calc: Calc, walls: Walls, direct: Sequence[Value], radius: Value) -> Sequence[Value]:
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


def _draw(calc: Calc, plan: Sequence[Walls]) -> None:
    calc.draw(
        "building.plan",
        "Plan of the wall lines, drawn thicker where stiffer, with the centres of mass and of stiffness.",
        size=(calc["plan_x"], calc["plan_y"]),
        # A centre of mass that no line is measured from is drawn, but is not used.
        mass=tuple(calc.given[name] if name in calc.given else calc[name] for name in ("mass_x", "mass_y")),
        centre=(calc.get("centre_x"), calc.get("centre_y")),
        limit=calc["eccentricity_limit"],
        lines={walls.along: list(zip(walls.positions, walls.stiffnesses, strict=True)) for walls in plan},
    )
