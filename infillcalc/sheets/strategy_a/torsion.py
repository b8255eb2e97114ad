"""The eccentricity of the wall lines, against its limit."""

from ...calc.inputs import counted
from ...calc.working import Calc
from ..building.description import Building
from ..building.plan import Walls, work_plan


def show_torsion(calc: Calc, building: Building) -> None:
    plan = work_plan(calc)
    if not plan:
        calc.say("No plan of wall lines is given, so torsion is not checked.")
        calc.flag("note", "Torsion is not checked: give plan_x, plan_y, walls_x and walls_y.")
        return
    for walls in plan:
        name = f"Torsion: eccentricity of the walls along {walls.along}"
        calc.check(name, walls.eccentricity, calc["eccentricity_limit"], "Section 3.2", "limit")
        if walls.along == "x":
            _compare_with_frames(calc, building, walls)
    if len(plan) == 1:
        missing = "y" if plan[0].along == "x" else "x"
        calc.flag("note", f"Torsion is checked in one direction only: give walls_{missing} as well.")
    calc.reading(
        "One plan stands for every storey. The guide quotes limits on eccentricity of 5 % to 30 %; the "
        "default of 10 % is that of Nepal's NBC 201."
    )
    calc.draw(
        "building.plan",
        "Plan of the wall lines, drawn thicker where stiffer, with the centres of mass and of stiffness.",
        size=(calc["plan_x"], calc["plan_y"]),
        mass=(calc["mass_x"], calc["mass_y"]),
        centre=(calc.get("centre_x"), calc.get("centre_y")),
        limit=calc["eccentricity_limit"],
        lines={walls.along: list(zip(walls.positions, walls.stiffnesses, strict=True)) for walls in plan},
    )


def _compare_with_frames(calc: Calc, building: Building, walls: Walls) -> None:
    if len(walls.positions) != int(building.n_frames) or len(set(walls.stiffnesses)) > 1:
        calc.flag(
            "note",
            f"The wall lines along x are not the {counted(int(building.n_frames), 'like frame')} of the "
            "analysis. See that the frame analysed is the most heavily loaded.",
        )
