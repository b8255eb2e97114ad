"""What one run of a building falls short in: capacities for its elements, and strength for its storeys."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....calc.calc import Calc
from ....calc.rounding import exceeds
from ....calc.sheet import Report
from ....calc.working import Working
from ....methods import code_of
from ....methods.c7.pushover.building import Pushed
from ....methods.c7.scoring import scores
from ....methods.c7.scoring.building import Elastic
from ....methods.c7.scoring.members import BeamShear, ColumnFlexure, ColumnShear, Connection, JointShear
from ....methods.c7.scoring.panel import PanelShear
from ....methods.c7.scoring.weaknesses import Need, Scored
from ....model.building import Wall
from ....model.survey.strengthened import face_weight
from ..outcome import WorkedBuilding

_OF_MEMBERS = {each.required.name for each in (ColumnShear, BeamShear, Connection, JointShear)}
_SPARE = 1.08
"""A storey is aimed this far past the target, as the load grows with its stiffness."""
_LATEST, _MOST_GROWTH = 0.005, 4.0
"""The drift by which added strength must act, and the most that one step multiplies a storey's."""


class Addition(NamedTuple):
    """What to add to a storey. In an elastic analysis, the strength is found by running it."""

    storey: int
    axis: int
    strength: float
    stiffness: float


def _pressure(report: Report) -> float | None:
    """On all its leaves."""
    found = report.working
    if coefficient := found.values.get("C_demand"):
        return float(coefficient * face_weight(found.given))
    pressure: float | None = found.given.get("q_demand")
    return pressure


def _of_wall(calc: Calc, wall: Wall, report: Report, by_force: bool) -> Iterator[Need]:
    """A wall that has no score out of plane needs a capacity too."""
    face, failing = code_of(calc).required_face, [check for check in report.working.checks if check.fails]
    is_short = face.name in report.working.not_made or any(check.answers(face) for check in failing)
    if is_short and (pressure := _pressure(report)):
        yield Need("q_wall_cap", wall, pressure * scores.target(calc) / 100)
    for check in failing if by_force else ():
        name = "V_wall_cap" if check.answers(PanelShear.required) else next(iter(check.required.needs), "")
        if name in ("V_wall_cap", "M_wall_cap"):
            yield Need(name, wall, check.demand, check.required.name)


def _elastic(calc: Calc, elastic: Elastic, every: Sequence[Scored], needs: list[Need]) -> Iterator[Addition]:
    """Flexure, axial load and drift are relieved by stiffening the storey."""
    target = scores.target(calc)
    needs += elastic.shortfalls(target / 100)
    answered = {(need.element.place, need.answers) for need in needs}
    for each in every:
        is_answered = each.required.name in _OF_MEMBERS or (each.place, each.required.name) in answered
        if each.axis is not None and exceeds(target, each.score) and not is_answered:
            stiffness = elastic.model.bounds[0].storeys[each.axis][each.storey - 1][each.axis]
            yield Addition(each.storey, each.axis, 0, stiffness * _growth(target, each.score))


def _growth(target: float, score: float) -> float:
    return _SPARE * target / max(score, target / _MOST_GROWTH) - 1


def _pushed(calc: Calc, pushed: Pushed, needs: list[Need]) -> Iterator[Addition]:
    """A column is first made to outlast its hinges. Whatever else reaches a limit is relieved by strength."""
    target = scores.target(calc)
    for limit in pushed.result.limits:
        if not (limit.reached and exceeds(target, limit.score)):
            continue
        if limit.kind == "column":
            column, required = pushed.columns[limit.member], pushed.scored(limit).required
            if required is ColumnShear.required:
                needs.append(Need("V_col_cap", column, pushed.hinging_shear(column)))
                continue
            if required is ColumnFlexure.required and column.sections[0].inputs.get("lap_splice", True):
                needs.append(Need("lap_splice", column, 0))
                continue
        index, push = limit.storey - 1, limit.push
        added = push.path.shears[: int(limit.place) + 2, index].max() * _growth(target, limit.score)
        sway = min(push.sways(limit.place)[index], _LATEST * pushed.building.heights[index])
        yield Addition(limit.storey, push.case.axis, added, added / sway)


def shortfalls(calc: Calc, run: Working) -> tuple[list[Need], list[Addition]]:
    """Each storey and axis has one addition, for its least score."""
    worked = WorkedBuilding.of(run)
    analysis, every, _, isolated = worked.assessed
    walls = zip(worked.model.building.walls, run.parts, strict=True)
    needs = [need for wall, report in walls for need in _of_wall(calc, wall, report, not worked.pushed)]
    needs += isolated.needs
    if isinstance(analysis, Pushed):
        found = _pushed(calc, analysis, needs)
    else:
        found = _elastic(calc, analysis, every, needs)
    greatest = {each[:2]: each for each in sorted(found, key=lambda each: each.stiffness)}
    return needs, list(greatest.values())
