"""What the plans and elevations show."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.rounding import exceeds, score_text, utilisation_text
from ...calc.sheet import Report
from ...calc.working import Working
from ...model.building import BRACE, CONCRETE, Column
from . import ranking
from .outcome import WorkedBuilding

ISOLATED = "isolated"
_KINDS = {
    CONCRETE: " Concrete walls are dotted.",
    BRACE: " Braces are cross-hatched.",
    ISOLATED: " Isolated walls have a dashed outline.",
}
_WIDTH, _TALLEST, _TALLEST_FIRST = 6.5, 4.9, 3.0
"""Of a figure, and of that on the first page, in inches."""
_LEAST_BAY, _MARGIN = 0.46, 0.75
"""The room that a wall's label needs, and that round a view, in inches."""


class Mark(NamedTuple):
    """A wall's or a column's result, as it is drawn."""

    result: float | None
    """Its score, or in a design its utilisation. None if it is not yet scored."""
    text: str
    fails: bool
    kind: str = ""
    """A wall's."""


class Marks(NamedTuple):
    walls: Sequence[Mark]
    """In the order of the building's, and then its isolated walls."""
    columns: Mapping[Column, Mark]
    are_scores: bool


def _scored(standing: ranking.Standing, sign: str, fails: bool) -> Mark:
    if not standing.is_whole:
        return Mark(None, f"?{sign}", fails)
    text = "100+" if exceeds(standing.score, 100) else score_text(standing.score)
    return Mark(min(standing.score, 1e6), text + sign, fails)


def marks(working: Working) -> Marks:
    are_scores, target = bool(working.weaknesses), working.given.get("target", 100)

    def of_wall(report: Report) -> Mark:
        sign, fails = {"fail": " F", "review": " R"}.get(report.verdict, ""), report.verdict == "fail"
        if are_scores:
            return _scored(ranking.of_wall(report), sign, fails)
        usage = report.working.governing.utilisation if report.working.governing else 0
        return Mark(usage, utilisation_text(usage) + sign, fails)

    worked = WorkedBuilding.of(working)
    walls = zip(worked.model.building.walls, working.parts, strict=True)
    of_walls = [of_wall(report)._replace(kind=wall.kind) for wall, report in walls]
    for wall in worked.model.building.isolated:
        standing = ranking.of_isolated(wall, worked.assessed.isolated.scores)
        fails = exceeds(target, standing.score)
        of_walls.append(_scored(standing, " F" * fails, fails)._replace(kind=ISOLATED))
    columns = worked.assessment.columns.items() if worked.assessment else ()
    of_columns = {column: _scored(each, "", exceeds(target, each.score)) for column, each in columns}
    return Marks(of_walls, of_columns, are_scores)


def _layout(size: tuple[float, float], bay: float) -> dict[str, Any]:
    """`size` is that of the largest view, and `bay` the usual bay."""
    across = 2 if (_WIDTH / 2 - _MARGIN) / size[0] * bay >= _LEAST_BAY else 1
    scale = min((_WIDTH / across - _MARGIN) / size[0], (_TALLEST - _MARGIN) / size[1], 2 * _LEAST_BAY / bay)
    return {"across": across, "scale": scale, "size": size}


def draw(calc: Calc, working: Working, critical: int) -> None:
    """End the open section with the critical storey's plan. The others, and the elevations, have their own."""
    model, shown = WorkedBuilding.of(working).model, marks(working)
    building, grid = model.building, model.building.grid
    state = ", with the proposed measures" * bool(working.before)

    def figure(key: str, noun: str, views: Sequence[object], note: str, **layout: Any) -> None:
        plural = "s" * (len(views) > 1)
        caption = f"{key[:-1].title()}{plural} of {noun}{plural} {listed(map(str, views))}{state}.{note}"
        calc.draw(f"whole_building.{key}", caption, views=views, model=model, marks=shown, **layout)

    def figures(key: str, noun: str, views: Sequence[object], layout: Mapping[str, Any]) -> None:
        """As many to a figure as stay legible."""
        count = layout["across"] * max(int(_TALLEST // (layout["scale"] * layout["size"][1] + _MARGIN)), 1)
        for number, start in enumerate(range(0, len(views), count), 1):
            calc.section(f"{key} {number}", "" if start else key.title())
            figure(key, noun, views[start : start + count], "", **layout)

    x, y = grid.size
    bay = min(x / (len(grid.x) - 1), y / (len(grid.y) - 1))
    plans, scale = _layout((x, y), bay), min((_WIDTH - _MARGIN) / x, (_TALLEST_FIRST - _MARGIN) / y)
    what = "score. A column's is written if it is under 100" if shown.are_scores else "utilisation"
    note = f" Each wall has its {what}. F and a heavy outline mark a fail, and R a review."
    note += "".join(words for kind, words in _KINDS.items() if any(m.kind == kind for m in shown.walls))
    figure("plans", "storey", [critical], note, across=1, scale=scale, size=(x, y))
    # The critical storey is drawn again only if the first page had to shrink it.
    storeys = [n for n in range(1, grid.storeys + 1) if n != critical or scale < 0.8 * plans["scale"]]
    figures("plans", "storey", storeys, plans)
    lines = [
        line
        for line in (*grid.y, *grid.x)
        if any(wall.line == line for wall in (*building.walls, *building.isolated))
    ]
    figures("elevations", "line", lines, _layout((max(x, y), building.levels[-1]), bay))
