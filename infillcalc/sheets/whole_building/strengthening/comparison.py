"""The building before and after its measures, on one page."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ....calc.calc import Calc
from ....calc.concerns import Place, storeys, worded
from ....calc.kinds import Force, Score
from ....calc.markdown import escape
from ....calc.rounding import score_text
from ....calc.sheet import Report
from ....calc.values import value
from ....calc.wording import called, capital, verbatim
from ....calc.working import Working
from ....methods.c7.scoring import scores, weaknesses
from ....methods.c7.scoring.weaknesses import Scored
from ....model.building import AXES, Building
from ....model.survey.measures import Measure, spot, touches
from ....model.survey.strengthened import added_weights
from ....rules import building as rules
from .. import drawings
from ..inputs import MEASURES

TITLES = "As it stands", "With the proposed measures"
_STOREYS_IN_A_FIGURE = 2


class State(NamedTuple):
    """A building and its calculation. `report.parts` go with `building.walls`, in order."""

    building: Building
    report: Report

    @classmethod
    def of(cls, report: Report) -> "State":
        return cls(report.working.values["building"], report)


class Strengthening(NamedTuple):
    """What a drawing needs."""

    before: State
    after: State
    measures: Sequence[Measure]


def strengthening_of(report: Report) -> Strengthening | None:
    """Both states of a building that has measures; otherwise None."""
    if not report.before:
        return None
    return Strengthening(State.of(report.before), State.of(report), report.working.values["measures_read"])


def _least(every: Sequence[Scored]) -> dict[Place, float]:
    return {each.place: each.score for each in sorted(every, key=lambda each: -each.score)}


def _summary(calc: Calc, state: Working) -> dict[str, Any]:
    found, every = state.values, state.values["scored"]

    def score(number: float | None) -> str | None:
        return None if number is None else f"{score_text(number, scores.target(calc))} %NBS"

    def both(name: str) -> str | None:
        return (
            " and ".join(calc.text(found[f"{name}_{axis}"]) for axis in AXES) if f"{name}_x" in found else None
        )

    return {
        "**The building's score**": "**Not yet scored**"
        if found["nbs_at_most"]
        else f"**{score(found['nbs'])}**",
        **{f"In plane, along ${axis}$": score(found[f"nbs_{axis}"]) for axis in AXES},
        "Out of plane": score(min((each.score for each in every if each.axis is None), default=None)),
        "Critical weakness": escape(capital(str(weaknesses.ranked(every, 0)[0]))),
        "Seismic weight": calc.text(value(sum(found["building"].weights), Force)),
        **({"Strength along $x$ and $y$": both("V_peak")} if both("V_peak") else {}),
    }


def _say_what_is_worse(calc: Calc, before: Working, after: Working) -> None:
    """An element that was not scored before is new, or had no limit within reach."""
    was, now = (_least(each.values["scored"]) for each in (before, after))
    new = {wall.place for wall in (*calc["building"].walls, *calc["building"].isolated) if not wall.row}
    enough, share = max(scores.target(calc), 100), rules.MADE_WORSE.value
    fallen = sorted(
        (at for at in now if at not in new and now[at] < min(share * was.get(at, 1e9), enough)),
        key=now.__getitem__,
    )
    said = []
    for name, words in (("nbs", ""), *((f"nbs_{axis}", f" along {axis}") for axis in AXES)):
        if before.values[name] > after.values[name] + 0.5 and after.values[name] < enough:
            said.append(
                f"The building's score{words} falls from {calc.text(before.values[name])} to "
                f"{calc.text(after.values[name])}."
            )
    if said:
        calc.headline(f"**The measures make it worse.** {' '.join(said)}")
    if fallen:
        first = f"from {calc.text(value(was[fallen[0]], Score))} " if fallen[0] in was else ""
        said.append(
            f"The score falls for {worded(fallen)}. The least is that of {fallen[0]}, which goes {first}to "
            f"{calc.text(value(now[fallen[0]], Score))}."
        )
    for rule, words in rules.IRREGULAR.items():
        old, raised = (
            {at for flag in each.flags if flag.rule is rule for at in flag.places} for each in (before, after)
        )
        said += [f"The building becomes {words} in {worded(sorted(raised - old))}."] if raised - old else []
    if said:
        calc.concern(
            rules.MADE_WORSE,
        )
    calc.say(
        f"**What gets worse.** {escape(' '.join(said)) or 'No score under 100 %NBS falls by more than 5 %.'}"
    )


def _schedule(calc: Calc, before: Building, measures: Sequence[Measure]) -> Iterator[list[Any]]:
    weights = {spot(each): weight for each, weight in added_weights(before, calc["building"], measures).items()}
    for measure in measures:
        given = {
            name: each
            for name, each in measure.row.given.items()
            if name in (*measure.inputs, "compressibility")
        }
        for wall, gaps in calc["gaps"].items():
            if wall.measure == measure.row.number:
                given |= {name: max(gap, given.get(name, gap)) for name, gap in gaps.items()}
        weighs = measure.action != "remove" or "weight" in measure.row.given
        weight = sum(weights.pop(spot(each), 0) for each in measure.elements if weighs)
        yield [
            measure.row.number,
            f"{measure.action.title()} {escape(worded(each.place for each in measure.elements))}",
            "; ".join(
                f"{escape(called(MEASURES.columns[name]))}: {verbatim(calc.text(each))}"
                for name, each in given.items()
            ),
            value(weight, Force) if weight else None,
        ]


def _draw(calc: Calc, states: Sequence[Working], measures: Sequence[Measure]) -> None:
    grid, touched = calc["building"].grid, sorted({element.storey for _, element in touches(measures)})
    curves = [[each.values[f"curve_{axis}"] for each in states] for axis in AXES if calc.has(f"curve_{axis}")]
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
            size=tuple(max(lines.values()) - min(lines.values()) for lines in (grid.x, grid.y)),
            states=[
                (title, each.values["model"], drawings.marks(each))
                for title, each in zip(TITLES, states, strict=True)
            ],
            touched=[(measure.row.number, element) for measure, element in touches(measures)],
            curves=curves,
        )
        curves = []


def conclude(calc: Calc, working: Working) -> None:
    """Print the page. In the verdict, the present score is said first."""
    before, measures = working.before.working, calc["measures_read"]
    score = f"{score_text(before.values['nbs'], scores.target(calc))} %NBS"
    present = (
        f"is not yet scored, and the rest scores {score}" if before.values["nbs_at_most"] else f"scores {score}"
    )
    working.lead = f"**As it stands, the building {present}.** {working.lead}"
    calc.section("comparison", "")
    old, new = (_summary(calc, each) for each in (before, working))
    calc.table(["", *TITLES], [[name, old[name], new[name]] for name in new])
    _say_what_is_worse(calc, before, working)
    calc.table(
        ["No.", "Measure", "What is built", "Weight added"],
        list(_schedule(calc, before.values["building"], measures)),
    )
    calc.say("Every other page is of the building with these measures. Their own design is not covered.")
    _draw(calc, (before, working), measures)
