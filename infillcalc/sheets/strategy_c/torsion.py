"""The 25 % rule: each upper storey's centre of strength against the centre of mass of the floor below."""

from ...calc.inputs import counted
from ...calc.kinds import Distance, Percent
from ...calc.values import Symbol, Value
from ...calc.working import Calc
from ...codes.geohazards import strategy_a
from ...codes.geohazards import strategy_c as guide
from ..building.description import refuse, value
from ..building.plan import work_plan

_ACROSS = {"x": "y", "y": "x"}


def show_torsion(calc: Calc, upper_storeys: int) -> None:
    found = {axis: _given(calc, axis, upper_storeys) for axis in _ACROSS if calc.has(f"strength_centre_{axis}")}
    if len(found) < len(_ACROSS):
        for walls in work_plan(calc):
            if found.setdefault(_ACROSS[walls.along], walls.eccentricity) is walls.eccentricity:
                calc.reading(
                    "The wall lines stand for every upper storey, and each is as strong as it is stiff, so "
                    "their centre of stiffness is the centre of strength."
                )
    limit = value(guide.LARGEST_ECCENTRICITY, Percent)
    for axis, across in _ACROSS.items():
        if axis in found:
            calc[f"e_{axis}"] = found[axis]
            calc.check(
                f"Centre of strength of the upper storeys, {axis}", found[axis], limit, "Section 5.2", "limit"
            )
        else:
            calc.say(f"The centre of strength in {axis} is not known.")
            calc.flag(
                "review",
                f"The 25 % rule on torsion is not checked in {axis}: give strength_centre_{axis} or "
                f"walls_{across}, with the plan's dimensions.",
            )


def _given(calc: Calc, axis: str, upper_storeys: int) -> Value:
    name = f"strength_centre_{axis}"
    calc.require(f"plan_{axis}", why="for the 25 % rule")
    centres, dimension = calc[name], calc[f"plan_{axis}"]
    if len(centres) not in (1, upper_storeys):
        refuse(
            name,
            f"{name} has {counted(len(centres), 'value')} but there {'is' if upper_storeys == 1 else 'are'} "
            f"{counted(upper_storeys, 'upper storey')}: give one for each, or a single value for them all.",
        )
    if calc.get(f"mass_{axis}") is None:
        calc[f"mass_{axis}"] = value(dimension / 2, Distance, f"{axis}_M")
    mass = calc[f"mass_{axis}"]
    furthest = max(centres, key=lambda centre: abs(centre - mass))
    where = f"storey {centres.index(furthest) + 2}, the greatest" if len(centres) > 1 else "the upper storeys"
    calc.reading("Every floor has the same centre of mass.")
    result = Symbol("e_given", f"Eccentricity in {axis} of {where}", f"e_{axis}")
    return calc.step(strategy_a.eccentricity, result, centre=furthest, mass=mass, dimension=dimension)
