"""Torsion: the 25 % rule for the upper storeys, and the eccentricity of the ground storey."""

from collections.abc import Sequence
from statistics import fmean

from ...calc.calc import Calc
from ...calc.errors import refuse
from ...calc.inputs import counted
from ...calc.kinds import Distance, Percent
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_c as guide
from ...methods.regularity.torsion import (
    ACROSS,
    centre_of_mass,
    eccentricity,
    greatest_eccentricity,
    review_mass,
    work_plan,
)
from ...model.like_frames import LikeFrames
from ...rules.seismic import CENTRES_DISAGREE
from .required import GROUND_TORSION, UPPER_TORSION


def show_upper_torsion(calc: Calc, building: LikeFrames) -> None:
    plan = {ACROSS[walls.along]: walls for walls in work_plan(calc, building)}
    if plan:
        calc.reading(
            "The wall lines stand for every upper storey, and each is as strong as it is stiff, so their "
            "centre of stiffness is the centre of strength."
        )
    limit = value(guide.LARGEST_ECCENTRICITY, Percent)
    for axis, across in ACROSS.items():
        name = f"strength_centre_{axis}"
        found = [plan[axis].eccentricity] if axis in plan else []
        if calc.has(name):
            found.append(_given(calc, axis, len(building.storeys) - 1))
            if axis in plan:
                _compare(calc, name, calc[name], plan[axis].centre, axis)
        if found:
            calc[f"e_{axis}"] = greater = max(found)
            calc.verify(
                UPPER_TORSION[axis], greater, limit, name=f"Centre of strength of the upper storeys, {axis}"
            )
        else:
            calc.say(f"The centre of strength in {axis} is not known.")
            remark = f"A plan with walls_{across} would also do."
            calc.omit(UPPER_TORSION[axis], *calc.blank(name, f"plan_{axis}"), remark=remark)


def _mass(calc: Calc, axis: str, why: str) -> Value:
    calc.require(f"plan_{axis}", why=why)
    calc.reading("Every floor has the same centre of mass.")
    mass, size = centre_of_mass(calc, axis), calc[f"plan_{axis}"]
    if not calc.has(f"walls_{ACROSS[axis]}"):
        review_mass(calc, axis, mass, size / 2, size, None)
    return mass


def _given(calc: Calc, axis: str, upper_storeys: int) -> Value:
    name = f"strength_centre_{axis}"
    mass, centres = _mass(calc, axis, "for the 25 % rule"), calc[name]
    if len(centres) not in (1, upper_storeys):
        refuse(
            name,
            f"{name} has {counted(len(centres), 'value')} but there {'is' if upper_storeys == 1 else 'are'} "
            f"{counted(upper_storeys, 'upper storey')}: give one for each, or a single value for them all.",
        )
    furthest = max(centres, key=lambda centre: abs(centre - mass))
    where = f"storey {centres.index(furthest) + 2}, the greatest" if len(centres) > 1 else "the upper storeys"
    result = Symbol("e_given", f"Eccentricity in {axis} of {where}", f"e_{axis}_S")
    return eccentricity(calc, furthest, mass, calc[f"plan_{axis}"], result)


def _compare(calc: Calc, name: str, given: Sequence[Value], derived: Value, axis: str) -> None:
    distance = max(min(given) - derived, derived - max(given))
    if exceeds(distance, CENTRES_DISAGREE.value * calc[f"plan_{axis}"]):
        calc.concern(CENTRES_DISAGREE, name=name, centre=derived, along=ACROSS[axis])


def _possible_centres(calc: Calc, building: LikeFrames) -> list[Value]:
    """The least and the greatest. The like frames stand on wall lines, and V_added anywhere in the plan."""
    if not (lines := sorted(calc.get("walls_x") or [])):
        return []
    frames = int(building.n_frames) if len(lines) >= building.n_frames else 1
    added = calc["V_added"] / calc["V_ground"]
    ends = (fmean(lines[:frames]), 0), (fmean(lines[-frames:]), calc["plan_y"])
    low, high = (value((1 - added) * own + added * edge, Distance, "y_F") for own, edge in ends)
    if exceeds(high, low):
        calc.say(
            "With the like frames on the wall lines along x, and any `V_added` anywhere in the plan, the "
            f"centre of strength lies from {calc.text(low)} to {calc.text(high)}."
        )
    else:
        calc.state(
            Symbol("y_frames", "Centre of the like frames: the mean of the wall lines", "y_F"), low, Distance
        )
    return [low, high]


def _nearest(ends: Sequence[Value], to: Value) -> Value:
    return min(max(to, ends[0]), ends[1])


def show_ground_torsion(calc: Calc, building: LikeFrames) -> None:
    centres = [calc["ground_centre_y"]] if calc.has("ground_centre_y") else []
    if ends := _possible_centres(calc, building):
        mass = _mass(calc, "y", "for the torsion of the ground storey")
        nearest = _nearest(ends, centres[0] if centres else mass)
        if centres:
            _compare(calc, "ground_centre_y", centres, nearest, "y")
        fails_anyway = exceeds(abs(nearest - mass), calc["eccentricity_limit"] * calc["plan_y"])
        if centres or fails_anyway or not exceeds(ends[1], ends[0]):
            centres.append(nearest)
    if not centres:
        why = "V_added has no position." if calc["V_added"] else "The plan does not give a line for each frame."
        calc.say("The centre of strength of the ground storey is not known.")
        calc.omit(GROUND_TORSION, *calc.blank("ground_centre_y", "plan_y"), remark=why)
        return
    _mass(calc, "y", "for the torsion of the ground storey")
    result = Symbol("e_ground", "Eccentricity of the ground storey, across the frames")
    share = greatest_eccentricity(calc, result, centres, "y")
    calc.verify(GROUND_TORSION, share, calc["eccentricity_limit"])
    calc.reading(
        "The guide asks for the least torsion in the ground storey, or else for tougher elements, and sets no "
        "limit. Strategy A's limit on eccentricity is used."
    )
