"""An existing building's elements in order of their scores, whichever analysis gave them."""

import math
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.concerns import Place
from ...calc.inputs import listed, lower_first
from ...calc.markdown import escape
from ...calc.rounding import exceeds, score_text
from ...calc.sheet import Report
from ...methods.c7.scoring import scores, weaknesses
from ...methods.c7.scoring.limit import Limit
from ...methods.c7.scoring.weaknesses import Scored
from ...model.building import AXES, Building, Column, Wall

Struck = tuple[Wall, Limit, float]
"""A score in one check under a wall's strut. It counts for the limit's column too, if it has one."""


class Standing(NamedTuple):
    """An element's least score, which is infinite if nothing can load it to its capacity."""

    score: float
    set_by: str
    is_whole: bool = True
    """False while any of its checks waits for an input."""
    lacking: Sequence[str] = ()
    """The names of those checks."""

    @property
    def order(self) -> tuple[bool, float]:
        return self.is_whole, round(self.score, 6)

    def cells(self, target: float) -> list[str]:
        score = score_text(self.score, target) if math.isfinite(self.score) else "–"
        if self.is_whole:
            return [f"**{score}**" if exceeds(target, self.score) else score, escape(self.set_by)]
        lacking = f"Not checked: {listed(map(lower_first, self.lacking))}. " if self.lacking else ""
        rest = f"The rest scores {score} ({lower_first(self.set_by)})." * math.isfinite(self.score)
        return ["**not yet scored**", escape(lacking + rest)]


def rank(
    calc: Calc,
    building: Building,
    reports: Sequence[Report],
    every: Sequence[Scored],
    waiting: Collection[Place],
    struck: Iterable[Struck],
) -> dict[Column, Standing]:
    """Keep the weaknesses, list the walls and columns, and return the columns' standings.

    `waiting` are the columns with a check that was not made.
    """
    target = scores.target(calc)
    calc.rank([each.record() for each in weaknesses.ranked(every, target)])
    for each in every:
        calc.mark(each.place, each.required, 100 / max(each.score, 1e-9))
    along = (f"{score_text(calc[f'nbs_{name}'], target)} %NBS along {name}" for name in AXES)
    whose = "With the measures, the" if calc.has("measures") else "The"
    calc.headline(f"{whose} least scores in plane are {listed(along)}.")
    calc.section("walls", "")
    state = "**These scores are with the proposed measures.** " * calc.has("measures")
    _list_walls(calc, building, reports, every, state)
    calc.section("columns", "")
    standings = _of_columns(building, every, struck, waiting)
    calc.say(f"{state}A column's score covers the joint at its head, and the struts of the walls beside it.")
    rows = [[escape(column.id), *each.cells(target)] for column, each in standings.items()]
    calc.table(["Column", "Score (%NBS)", "Set by"], rows)
    return standings


def of_wall(report: Report) -> Standing:
    """Its governing check names the failure mode too, where that says more."""
    check, found = report.working.governing, report.working.values
    name, mode = check.name if check else "", report.working.mode
    set_by = name + f": {mode}" * (mode not in ("", lower_first(name)))
    score = math.inf if found.get("nbs") is None else found["nbs"]
    return Standing(score, set_by, not found.get("nbs_at_most"), [*report.working.not_made])


def of_isolated(wall: Wall, every: Sequence[Scored]) -> Standing:
    own = [each for each in every if each.place == wall.place]
    least = min(own, key=lambda each: each.score)
    has_face = any(each.axis is None for each in own)
    set_by = least.required.name + ", as an isolated wall" * (least.axis is None)
    return Standing(least.score, set_by, has_face, [] if has_face else ["Out-of-plane pressure"])


def _list_walls(
    calc: Calc, building: Building, reports: Sequence[Report], every: Sequence[Scored], state: str
) -> None:
    actions = {"V_demand": "$V^*$", "drift": "Drift"} if calc["analysis"] == "elastic" else {}
    whose = " $V^*$ and the drift are from the load case that is worst for it in plane." * bool(actions)
    calc.say(f"{state}A wall's score covers the members that it bears on. Bold is under the target.{whose}")
    target = scores.target(calc)
    lines = [
        (of_wall(r), wall, r.working.given, r.verdict) for wall, r in zip(building.walls, reports, strict=True)
    ]
    for wall in building.isolated:
        standing = of_isolated(wall, every)
        verdict = "fail" if exceeds(target, standing.score) else "pass" if standing.is_whole else "review"
        lines.append((standing, wall, {}, verdict))
    rows = [
        [
            escape(wall.id),
            *(escape(str(each)) for each in (wall.storey, wall.line, wall.first + 1)),
            *map(given.get, actions),
            *standing.cells(target),
            verdict,
        ]
        for standing, wall, given, verdict in sorted(lines, key=lambda line: line[0].order)
    ]
    calc.table(["Wall", "Storey", "Line", "Bay", *actions.values(), "Score (%NBS)", "Set by", "Verdict"], rows)


def _of_columns(
    building: Building, every: Sequence[Scored], struck: Iterable[Struck], waiting: Collection[Place]
) -> dict[Column, Standing]:
    """Worst first."""
    found = [(each.place, Standing(each.score, each.required.name)) for each in every]
    found += [
        (limit.element.place, Standing(score, f"{limit.required.name}, beside {wall.place}"))
        for wall, limit, score in struck
        if limit.element
    ]
    least = dict(sorted(found, key=lambda each: round(each[1].score, 6))[::-1])
    safe = Standing(math.inf, "No limit is reached")
    standings = {
        column: least.get(column.place, safe)._replace(is_whole=column.place not in waiting)
        for column in building.columns.values()
    }
    return dict(sorted(standings.items(), key=lambda each: each[1].order))
