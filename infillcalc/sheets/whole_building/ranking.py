"""An existing building's elements in order of their scores, whichever analysis gave them."""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.concerns import Place
from ...calc.inputs import lower_first
from ...calc.markdown import escape
from ...calc.rounding import exceeds, score_text
from ...calc.sheet import Report
from ...methods.c7.scoring import scores, weaknesses
from ...methods.c7.scoring.weaknesses import Scored
from ...model.building import AXES, Building, Column


class Standing(NamedTuple):
    """An element's least score, which is infinite if nothing can load it to its capacity."""

    score: float
    set_by: str
    is_whole: bool = True
    """False while any of its checks waits for an input."""

    @property
    def order(self) -> tuple[bool, float]:
        return self.is_whole, round(self.score, 6)

    def cells(self, target: float) -> list[str]:
        score = score_text(self.score, target) if math.isfinite(self.score) else "–"
        if self.is_whole:
            return [f"**{score}**" if exceeds(target, self.score) else score, escape(self.set_by)]
        rest = f"The rest scores {score}: {escape(lower_first(self.set_by))}"
        return ["**not yet scored**", rest * math.isfinite(self.score)]


def rank(
    calc: Calc,
    building: Building,
    reports: Sequence[Report],
    every: Sequence[Scored],
    waiting: Collection[Place] = (),
) -> None:
    """Keep the weaknesses and `column_scores`, and list the walls and columns.

    `waiting` are the columns with a check that was not made.
    """
    target = scores.target(calc)
    calc["scored"] = every
    calc.rank([each.record() for each in weaknesses.ranked(every, target)])
    for each in every:
        calc.mark(each.place, each.required, 100 / max(each.score, 1e-9))
    along = (f"{score_text(calc[f'nbs_{name}'], target)} %NBS along {name}" for name in AXES)
    calc.headline("The least scores in plane are {} and {}.".format(*along))
    calc.section("walls", "")
    state = "**These scores are with the proposed measures.** " * calc.has("measures")
    _list_walls(calc, reports, target, state)
    calc.section("columns", "")
    calc["column_scores"] = standings = _of_columns(building, reports, every, waiting)
    struts = "includes" if calc["analysis"] == "elastic" else "leaves to the wall's score"
    calc.say(f"{state}A column's score covers the joint at its head. It {struts} the push of a wall's strut.")
    rows = [[escape(column.id), *each.cells(target)] for column, each in standings.items()]
    calc.table(["Column", "Score (%NBS)", "Set by"], rows)


def of_wall(report: Report) -> Standing:
    """Its governing check names the failure mode too, where that says more."""
    check, found = report.working.governing, report.working.values
    name, mode = check.name if check else "", report.working.mode
    set_by = name + f": {mode}" * (mode not in ("", lower_first(name)))
    return Standing(
        math.inf if found.get("nbs") is None else found["nbs"], set_by, not found.get("nbs_at_most")
    )


def _list_walls(calc: Calc, reports: Sequence[Report], target: float, state: str) -> None:
    actions = {"V_demand": "$V^*$", "drift": "Drift"} if calc["analysis"] == "elastic" else {}
    whose = " $V^*$ and the drift are from the load case that is worst for it in plane." * bool(actions)
    calc.say(f"{state}A wall's score covers the members that it bears on. Bold is under the target.{whose}")
    rows = [
        [
            escape(given["id"]),
            *(escape(str(each)) for each in report.place.values()),
            *map(given.get, actions),
            *of_wall(report).cells(target),
            report.verdict,
        ]
        for report in sorted(reports, key=lambda report: of_wall(report).order)
        for given in [report.working.given]
    ]
    calc.table(["Wall", "Storey", "Line", "Bay", *actions.values(), "Score (%NBS)", "Set by", "Verdict"], rows)


def _beside_walls(building: Building, reports: Sequence[Report]) -> Iterator[tuple[Place, Standing]]:
    """What the struts do to the columns. A wall's table of load cases ends each member's name with its id."""
    for wall, report in zip(building.walls, reports, strict=True):
        for check in report.working.checks:
            if check.score is not None and (column := check.where.partition("column ")[2]):
                yield (
                    Place("column", column),
                    Standing(check.score, f"{check.required.name}, beside {wall.place}"),
                )


def _of_columns(
    building: Building, reports: Sequence[Report], every: Sequence[Scored], waiting: Collection[Place]
) -> dict[Column, Standing]:
    """Worst first."""
    found = [(each.place, Standing(each.score, each.required.name)) for each in every]
    least = dict(sorted([*found, *_beside_walls(building, reports)], key=lambda each: -each[1].score))
    safe = Standing(math.inf, "No limit is reached")
    standings = {
        column: least.get(column.place, safe)._replace(is_whole=column.place not in waiting)
        for column in building.columns.values()
    }
    return dict(sorted(standings.items(), key=lambda each: each[1].order))
