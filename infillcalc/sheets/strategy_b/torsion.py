"""The eccentricity of the wall lines."""

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...model.like_frames import Building
from ..building.related import check_centres
from ..strategy_a.required import TORSION
from ..strategy_checks import work_and_review_plan


def show_torsion(calc: Calc, building: Building) -> None:
    plan = work_and_review_plan(calc, building)
    if not plan:
        calc.say(
            "No plan of wall lines is given. The spines must be placed so that the building does not twist."
        )
    elif missing := calc.blank(*TORSION.needs):
        calc.omit(TORSION, *missing, remark="Only one direction was checked.")
    for walls in plan:
        name = f"Torsion: eccentricity of the walls along {walls.along}"
        calc.verify(TORSION, walls.eccentricity, calc["eccentricity_limit"], name=name)
        spines = calc["n_spines"]
        if walls.along == "x" and (len(walls.positions) != spines or len(set(walls.stiffnesses)) > 1):
            calc.query(
                "walls_x",
                f"walls_x and stiffness_x do not describe {counted(spines, 'like spine')}, so the spines may "
                "be eccentric, or may not share the load equally.",
            )
        calc.reading("Chapter 4 has no rule for torsion, so the plan is held to Strategy A's limit.")
    check_centres(calc)
