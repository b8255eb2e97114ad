"""An existing building by pushover. Its walls are first worked as for the elastic score."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from ....analysis import opensees_pushover, pushover
from ....calc.calc import Calc
from ....calc.errors import refuse
from ....calc.kinds import Force, Percent, Score
from ....calc.sheet import Report
from ....calc.values import value
from ....methods.c7.pushover import walls
from ....methods.c7.pushover.building import Pushed
from ....methods.c7.pushover.frame import require_capacities
from ....methods.c7.pushover.walls import Backbone
from ....methods.c7.scoring.building import Elastic
from ....methods.c7.scoring.panel import PanelShear
from ....methods.c7.scoring.wall import CAPTIVE
from ....methods.demand import nzs_1170_5
from ....methods.elastic import Analysed, as_input_errors
from ....model.building import INFILL, Wall
from .. import assessment, ranking
from ..assessed_walls import Assess
from ..strengthening import isolated
from ..wall_sheets import as_typed
from . import drawings, pages, verdict

_NOT_REACHED = "not reached before a storey's limit"


def _show(calc: Calc, pushed: Pushed) -> None:
    first = pushed.result.limits[0]
    calc.section("pushover", "")
    pages.show_pushes(calc, pushed)
    drawings.curves(calc, pushed, nzs_1170_5.modal(calc))
    calc.section("pushover storey", "")
    pages.show_storey(calc, pushed, first)
    drawings.mechanism(calc, pushed, first)
    calc.section("pushover score", "")
    pages.show_score(calc, pushed, first)
    drawings.storeys(calc, pushed.building.heights, first)
    calc.section("pushover walls", "")
    pages.show_walls(calc, pushed)
    cases = [pushed.pushes(axis)[0].case for axis in (0, 1)]
    calc.include((), {"opensees-pushover.py": partial(opensees_pushover.script, pushed.model, cases)})


class Push(Assess):
    excludes = ()

    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        elastic = Elastic(model)
        require_capacities(self._building, elastic)
        first = self._elastic_reports(model, elastic)
        backbones = self._sheets.each(lambda index, _: self._backbone(elastic, index, first[index]))
        with as_input_errors():
            pushed = Pushed(model, elastic, backbones, self._braced, calc["accidental"], nzs_1170_5.modal(calc))
        limits: dict[object, list[pushover.Limit]] = {}
        for limit in pushed.result.limits:
            if limit.kind == "wall":
                limits[pushed.walls[limit.member]] = [limit]
            elif limit.mode.startswith("captive") and limit.reached and limit.side:
                limits.setdefault((pushed.columns[limit.member], limit.side.line), []).append(limit)

        def work(index: int, wall: Wall) -> Report:
            rows = list(self._scores(pushed, wall, limits))
            if wall.kind != INFILL:
                return self._others.calculate(index, model, score=rows[0]["score"])
            return self._calculate(index, backbones[index].members, rows)

        reports = self._sheets.each(work)
        calc["pushed"], in_plane = pushed, list(pushed.every())
        waiting = verdict.check_frame(calc, elastic, pushed, in_plane)
        every = [each for each in assessment.of_walls(calc, model, reports) if each.axis is None]
        every += [*in_plane, *isolated.check(calc, self._building, self._sheets, pushed.drift)]
        ranking.rank(calc, self._building, reports, every, waiting)
        page = calc.scratch()
        verdict.compare(calc, pushed, assessment.scored(page, model, elastic, first, ())[0])
        calc.add_flags(page.flags)
        calc.section("walls", "")
        verdict.query_breaking_force(calc, pushed, min(each.score for each in every))
        verdict.query_range(calc, model, pushed.result.limits[0])
        assessment.flag_storeys(calc, model, reports)
        self._others.show_uplift(calc, model)
        _show(calc, pushed)
        return reports

    def _backbone(self, elastic: Elastic, index: int, report: Report) -> Backbone:
        wall, (stiffness, V, drift) = self._building.walls[index], self.lateral(index, report)
        if wall.kind != INFILL:
            for lacking in report.working.not_made.values():
                refuse("walls", f"the pushover needs its capacity. {lacking}")
            return Backbone(stiffness, V, V, drift or 0, report.working.values["limit"], not drift)
        return walls.of_infill(
            wall, elastic.along(index, self._braced[index]), self._braced[index], stiffness, drift
        )

    def _scores(self, pushed: Pushed, wall: Wall, limits: dict[Any, Any]) -> Iterator[dict[str, Any]]:
        """The rows that give its sheet its own score, and those of the columns that it makes captive."""
        backbone, last = pushed.backbones[wall], min(push.last_score for push in pushed.pushes(wall.axis))
        row: dict[str, Any] = {"check": PanelShear.required.name, "score": last, "case": _NOT_REACHED}
        for limit in limits.get(wall, ()):
            first = next((o.limit for o in backbone.members if o.limit.required is backbone.required), None)
            row |= {"check": backbone.required.name} | ({"member": first.where} if first else {})
            row |= {
                "V_demand": value(backbone.strength, Force),
                "drift": value(pushed.drift_limit(wall), Percent),
            }
            row |= {"score": limit.score, "case": str(limit.push.case)} if limit.reached else {}
        captives = [
            {"check": pushed.scored(limit).required.name, "member": f"{CAPTIVE} {column.id}"}
            | {"score": limit.score, "case": str(limit.push.case)}
            for column in pushed.captive_beside.get(wall, ())
            for limit in limits.get((column, wall.line), ())[:1]
        ]
        for each in [row] * (wall in limits or not captives) + captives:
            each["score"] = value(each["score"], Score)
            yield {name: as_typed(cell, self._units) for name, cell in each.items()}
