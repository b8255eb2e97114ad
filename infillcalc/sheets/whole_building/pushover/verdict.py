"""A pushed building's checks, its ranked weaknesses, and what the engineer must decide."""

from collections.abc import Sequence

from ....analysis import pushover
from ....calc.calc import Calc
from ....calc.concerns import Place, worded
from ....calc.inputs import lower_first
from ....calc.kinds import Force, Score
from ....calc.markdown import escape
from ....calc.rounding import SCORE_BANDS, exceeds
from ....calc.values import value
from ....methods.c7.pushover.building import Pushed
from ....methods.c7.scoring import scores, weaknesses
from ....methods.c7.scoring.building import Elastic
from ....methods.c7.scoring.members import ColumnAxial, JointShear
from ....methods.c7.scoring.weaknesses import Scored
from ....methods.elastic import Analysed
from ....model.building import AXES
from ....rules import building as rules
from ....rules.seismic import NEAR_FAULT
from .. import storeys


def check_frame(calc: Calc, elastic: Elastic, pushed: Pushed, every: Sequence[Scored]) -> list[Place]:
    """Make the worst of each of the frame's checks, and keep the results. Returns the columns left unscored."""
    worst: dict[str, Scored] = {}
    for each in every:
        if each.place.noun != "wall":
            worst.setdefault(each.required.name, each)
    for each in worst.values():
        where = f"{weaknesses.named(each.place, each.noun)}, along {AXES[each.axis or 0]}"
        scores.verify(
            calc, each.required._replace(clause="Pushover"), value(each.score, Score), each.score, where
        )
    for axis, name in enumerate(AXES):
        calc[f"nbs_{name}"] = value(pushed.result.score(axis), Score)
        calc[f"V_peak_{name}"] = value(pushed.result.V_peak(axis), Force)
    columns = pushed.columns
    if unknown := [c.place for c in columns for a in (0, 1) if not all(j.joint for j in elastic.joints(c, a))]:
        calc.omit(JointShear.required, "V_joint_cap", remark=f"It is missing for {worded(unknown)}.")
    no_bars = {c.place for c in columns if not all(each.capacities.member for each in c.sections)}
    if every[0].required is ColumnAxial.required and every[0].place in no_bars:
        calc.omit(ColumnAxial.required, "col_bars", remark=f"It is missing for {every[0].place}.")
        unknown.append(every[0].place)
    if any(s.capacities.member and "lap_splice" not in s.inputs for c in columns for s in c.sections):
        calc.concern(rules.LAPS_ASSUMED)
    return unknown


def compare(calc: Calc, pushed: Pushed, elastic: Sequence[Scored]) -> None:
    """Say what the elastic analysis scores in plane, and why the two differ."""
    first = min((each for each in elastic if each.axis is not None), key=lambda each: round(each.score, 6))
    calc["nbs_elastic"] = score = value(first.score, Score)
    why = (
        "The pushover goes on past that to a limit of drift, and counts the damping."
        if exceeds(pushed.result.score(), score)
        else "The pushover also limits each member's drift, and counts no clamping of the walls."
    )
    (weakness,) = weaknesses.ranked([first], 0)
    what = escape(lower_first(str(weakness)))
    calc.headline(f"By elastic analysis it scores {calc.text(score)} in plane: {what}. {why}")


def query_breaking_force(calc: Calc, pushed: Pushed, least: float) -> None:
    """`least` is the building's score."""
    reached = [(pushed.walls[each.member], each.score) for each in pushed.result.at_strength if each.reached]
    brittle = [(wall, score) for wall, score in reached if pushed.backbones[wall].is_doubtful]
    if not brittle or not exceeds(least, brittle[0][1]):
        return
    wall, score = brittle[0][0], value(brittle[0][1], Score)
    calc.say(
        "Part C7 gives no drift limit for a wall that is stronger than its frame. If such a wall "
        f"failed on first reaching its full force, the score would be {calc.text(score)}, at "
        f"{escape(str(wall.place))}."
    )
    edges = [e for e in (*SCORE_BANDS, scores.target(calc)) if exceeds(e, score) and not exceeds(e, least)]
    if edges:
        places = [wall.place for wall, own in brittle if exceeds(min(edges), own)]
        calc.concern(rules.BREAKING_FORCE, *places, score=score, edge=f"{min(edges):g}")


def query_range(calc: Calc, model: Analysed, first: pushover.Limit) -> None:
    """Whether one mode can stand for the building."""
    if exceeds(first.push.point(first.scored_at).period, NEAR_FAULT.value) and calc.blank("N_fault"):
        calc.concern(NEAR_FAULT)
    tallest, least = rules.BEYOND_PUSHOVER.value
    # Torsion splits a mode of sway in two, and the push follows the twist.
    moved = [sum(sorted(shares[axis] for shares in model.modes.participation[:3])[-2:]) for axis in (0, 1)]
    whys = {
        f"it has over {tallest:g} storeys": model.building.grid.storeys > tallest,
        "its first modes move too little of its mass": exceeds(least, min(moved)),
        "its first mode is a twist": storeys.twists_first(model),
    }
    if any(whys.values()):
        calc.concern(rules.BEYOND_PUSHOVER, why=", and ".join(filter(whys.get, whys)))
