"""The building before and after its measures, on one page."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ....calc.calc import Calc
from ....calc.concerns import Place, storeys, worded
from ....calc.kinds import Force
from ....calc.markdown import escape
from ....calc.rounding import score_text
from ....calc.values import value
from ....calc.wording import called, capital, verbatim
from ....calc.working import Working
from ....methods import code_of
from ....methods.c7.scoring import scores
from ....model.building import AXES, BRACE, CONCRETE
from ....model.survey.measures import spot, touches
from ....model.survey.strengthened import added_weights
from ....rules import building as rules
from .. import drawings
from ..inputs import MEASURES
from ..outcome import WorkedBuilding
from .isolated import GAP

TITLES = "As it stands", "With the proposed measures"
_STOREYS_IN_A_FIGURE = 2
_NOUNS = {BRACE: "brace", CONCRETE: "concrete wall"}


def _least(state: Working) -> dict[Place, float]:
    """An isolating gap is left out, as it is sized for the target."""
    every = (each for each in WorkedBuilding.of(state).assessed.scored if each.required is not GAP)
    return {each.place: each.score for each in sorted(every, key=lambda each: -each.score)}


def _score(calc: Calc, score: float) -> str:
    return f"{score_text(score, scores.target(calc))} %NBS"


def _summary(calc: Calc, state: Working) -> dict[str, Any]:
    found, worked = state.values, WorkedBuilding.of(state)
    face = [each.score for each in worked.assessed.scored if each.axis is None]
    whole = "Not yet scored" if found["nbs_at_most"] else _score(calc, found["nbs"])
    rows = {
        "**The building's score**": f"**{whole}**",
        **{f"In plane, along ${axis}$": _score(calc, found[f"nbs_{axis}"]) for axis in AXES},
        "Out of plane": _score(calc, min(face)) if face else None,
        "Critical weakness": escape(state.weaknesses[0]["text"]),
        "Seismic weight": calc.text(value(sum(worked.model.building.weights), Force)),
    }
    if code_of(calc).required_face.name in state.not_made:
        rows["Out of plane"] = "Not yet scored"
    if calc.has("V_peak_x"):
        rows["Strength along $x$ and $y$"] = " and ".join(calc.text(found[f"V_peak_{axis}"]) for axis in AXES)
    return rows


def _worse(calc: Calc, before: Working, after: Working) -> Iterator[str]:
    """An element that had no score before is new, or had no limit within reach."""
    was, now, building = _least(before), _least(after), WorkedBuilding.of(after).model.building
    enough, share = max(scores.target(calc), 100), rules.MADE_WORSE.value

    def falls(old: float, new: float) -> str:
        return f"falls {f'from {_score(calc, old)} ' * (old < math.inf)}to {_score(calc, new)}"

    for name, words in (("nbs", "The building's score"), *((f"nbs_{a}", f"The score along {a}") for a in AXES)):
        if after.values[name] < min(before.values[name] - 0.5, enough):
            calc.headline(f"**{(sentence := f'{words} {falls(before.values[name], after.values[name])}.')}**")
            yield sentence
    added = {wall.place for wall in building.walls if not wall.row}
    fallen = [at for at in now if at not in added and now[at] < min(share * was.get(at, math.inf), enough)]
    if fallen := sorted(fallen, key=lambda at: round(now[at], 6)):
        yield f"The score of {fallen[0]} {falls(was.get(fallen[0], math.inf), now[fallen[0]])}."
        yield from [f"It also falls for {worded(fallen[1:])}."] * bool(fallen[1:])
    for rule, words in rules.IRREGULAR.items():
        old, new = ({at for f in each.flags if f.rule is rule for at in f.places} for each in (before, after))
        yield from [f"The building becomes {words} in {worded(sorted(new - old))}."] * bool(new - old)


def _schedule(calc: Calc, before: WorkedBuilding, after: WorkedBuilding) -> Iterator[list[Any]]:
    added = added_weights(before.model.building, after.model.building, after.measures)
    weights = {spot(each): weight for each, weight in added.items()}
    for number, (row, action, inputs, elements) in enumerate(after.measures, 1):
        given = {name: each for name, each in row.given.items() if name in (*inputs, "compressibility")}
        for gaps in (gaps for wall, gaps in after.assessed.isolated.gaps.items() if wall.measure == row.number):
            given |= {name: max(gap, given.get(name, gap)) for name, gap in gaps.items()}
        noun = _NOUNS.get(given.pop("wall_kind", ""))
        places = worded(Place(noun or each.place.noun, each.place.name) for each in elements)
        built = (f"{escape(called(MEASURES.columns[n]))}: {verbatim(calc.text(v))}" for n, v in given.items())
        weight = sum(
            weights.pop(spot(each), 0) for each in elements if action != "remove" or "weight" in row.given
        )
        yield [
            number,
            f"{action.title()} {escape(places)}",
            capital("; ".join(built)),
            value(weight, Force) or None,
        ]


def _draw(calc: Calc, states: Sequence[Working]) -> None:
    both = _, after = [*map(WorkedBuilding.of, states)]
    touched = sorted({element.storey for _, element in touches(after.measures)})
    curves = [[each.pushed.curve(axis) for each in both if each.pushed] for axis in (0, 1) if after.pushed]
    for number, start in enumerate(range(0, len(touched), _STOREYS_IN_A_FIGURE), 1):
        shown = touched[start : start + _STOREYS_IN_A_FIGURE]
        calc.section("comparison" + f" {number}" * bool(start), "")
        calc.draw(
            "strengthening.compared",
            f"{capital(worded(storeys(shown)))} before and after, with the scores. A number on blue is a "
            "measure."
            + " Each curve is that of the worst push, and a dot marks its first limit."
            * bool(curves),
            storeys=shown,
            size=after.model.building.grid.size,
            states=[
                (title, WorkedBuilding.of(each).model, drawings.marks(each))
                for title, each in zip(TITLES, states, strict=True)
            ],
            touched=[
                (n, element) for n, measure in enumerate(after.measures, 1) for element in measure.elements
            ],
            curves=curves,
        )
        curves = []


def conclude(calc: Calc, working: Working) -> None:
    """Print the page. In the verdict, the present score is said first."""
    before = working.before.working
    score = before.values["nbs"]
    present = f"scores {_score(calc, score)}**, which is in the band {scores.band(score)}."
    if before.values["nbs_at_most"]:
        present = f"is not yet scored.** The least score of the rest is {_score(calc, score)}."
    proposed = "With the proposed measures: " * calc["nbs_at_most"] + working.lead
    working.lead = f"**As it stands, the building {present} {proposed}"
    calc.section("comparison", "")
    old, new = (_summary(calc, each) for each in (before, working))
    calc.table(["", *TITLES], [[name, old[name], new[name]] for name in new])
    if worse := " ".join(_worse(calc, before, working)):
        calc.concern(rules.MADE_WORSE)
    calc.say(f"**What gets worse.** {escape(worse) or 'Nothing that scores under 100 %NBS falls by over 5 %.'}")
    rows = _schedule(calc, WorkedBuilding.of(before), WorkedBuilding.of(working))
    calc.table(["No.", "Measure", "What is built", "Weight"], [*rows])
    calc.say(
        "The weight is what a measure adds, less that of a wall that it replaces. A wall that is only removed "
        "takes off no weight, unless that is given. The working that follows is for the building with these "
        "measures. Their own design is not covered."
    )
    _draw(calc, (before, working))
