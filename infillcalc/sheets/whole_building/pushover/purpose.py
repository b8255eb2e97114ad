"""An existing building by pushover. Its walls are first worked as for the elastic score."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from ....analysis import opensees_pushover, pushover
from ....calc.calc import Calc
from ....calc.kinds import Force, Percent, Score
from ....calc.sheet import Report
from ....calc.values import value
from ....methods.c7.pushover import walls
from ....methods.c7.pushover.building import Pushed
from ....methods.c7.pushover.frame import require_capacities
from ....methods.c7.pushover.walls import Backbone
from ....methods.c7.scoring.building import Elastic
from ....methods.c7.scoring.panel import PanelShear
from ....methods.c7.scoring.pushed import LATER
from ....methods.c7.scoring.wall import CAPTIVE
from ....methods.demand import nzs_1170_5
from ....methods.elastic import Analysed, as_input_errors
from ....model.building import INFILL, Wall
from .. import assessment, ranking
from ..assessed_walls import Assess
from ..outcome import Assessment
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


def _scores(pushed: Pushed, wall: Wall, limits: dict[Any, Any]) -> Iterator[dict[str, Any]]:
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
        yield each | {"score": value(each["score"], Score)}


def _struck(pushed: Pushed, wall: Wall, score: float) -> Iterator[ranking.Struck]:
    """The members that its strut breaks share its score."""
    backbone = pushed.backbones[wall]
    for number, each in enumerate(each for each in backbone.members if each.is_reached):
        names_the_limit = not number and each.limit.required is backbone.required
        yield wall, each.limit, score * (1 if names_the_limit else LATER)


class Push(Assess):
    excludes = ()

    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        elastic = Elastic(model, self._braced)
        require_capacities(elastic)
        first = [report for report, _ in self._sheets.each(partial(self._by_elastic, elastic))]
        backbones = self._sheets.each(lambda index, _: self._backbone(elastic, index, first[index]))
        with as_input_errors():
            pushed = Pushed(elastic, backbones, calc["accidental"], nzs_1170_5.modal(calc))
        limits: dict[object, list[pushover.Limit]] = {}
        for limit in pushed.result.limits:
            if limit.kind == "wall":
                limits[pushed.walls[limit.member]] = [limit]
            elif limit.mode.startswith("captive") and limit.reached and limit.side:
                limits.setdefault((pushed.columns[limit.member], limit.side.line), []).append(limit)

        scores = {wall: list(_scores(pushed, wall, limits)) for wall in self._building.walls}

        def work(index: int, wall: Wall) -> Report:
            rows = [{name: as_typed(cell, self._units) for name, cell in row.items()} for row in scores[wall]]
            if wall.kind != INFILL:
                return self._others.calculate(index, model, score=rows[0]["score"])
            return self._calculate(index, backbones[index].members, rows)

        reports = self._sheets.each(work)
        in_plane = list(pushed.every())
        waiting = verdict.check_frame(calc, elastic, pushed, in_plane)
        every = [each for each in assessment.of_walls(calc, model, reports) if each.axis is None]
        apart = isolated.check(calc, self._building, self._sheets, pushed.drift)
        every += [*in_plane, *apart.scores]
        struck = (each for wall in pushed.walls for each in _struck(pushed, wall, scores[wall][0]["score"]))
        columns = ranking.rank(calc, self._building, reports, every, waiting, struck)
        page = calc.scratch()
        verdict.compare(calc, pushed, assessment.scored(page, elastic, first, ())[0])
        calc.add_flags(page.flags)
        calc.section("walls", "")
        verdict.query_breaking_force(calc, pushed, min(each.score for each in every))
        verdict.query_range(calc, model, pushed.result.limits[0])
        assessment.flag_storeys(calc, model, reports)
        self._others.show_uplift(calc, model)
        _show(calc, pushed)
        self.assessment = Assessment(pushed, every, columns, apart)
        return reports

    def _backbone(self, elastic: Elastic, index: int, report: Report) -> Backbone:
        wall = self._building.walls[index]
        if wall.kind != INFILL:
            return self._others.backbone(index, elastic.model, report)
        stiffness = self.struts[index].EA / self._building.diagonal_rigidity(wall)
        trials, drift = elastic.along(index), report.values["drift_cap"]
        return walls.of_infill(wall, trials, self._braced[index], stiffness, drift)
