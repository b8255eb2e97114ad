"""What the plans and elevations show."""

from collections.abc import Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.rounding import score_text, utilisation_text
from ...calc.sheet import Report
from ...methods.elastic import Analysed
from ...model.building import BRACE, CONCRETE, Wall

SCORE_BANDS = ("100 %NBS or more", "67 to 99", "34 to 66", "under 34")
UTILISATION_BANDS = ("utilisation up to 0.5", "0.5 to 0.8", "0.8 to 1", "over 1")
_SIGNS = "F and a heavy outline mark a fail, R a review, and ? a wall that is not yet wholly scored."
_KINDS = {CONCRETE: " Concrete walls are dotted.", BRACE: " Braces are cross-hatched."}
_WIDTH, _TALLEST = 6.5, 4.4
"""Of a figure, in inches."""
_LEAST_BAY, _MARGIN = 0.46, 0.75
"""The room that a wall's label needs, and that round a view, in inches."""


class Mark(NamedTuple):
    """A wall as it is drawn."""

    wall: Wall
    band: int
    """0 is the best."""
    text: str
    fails: bool


def _mark(wall: Wall, report: Report) -> Mark:
    working = report.working
    sign = {"fail": " F", "review": " R"}.get(report.verdict, "")
    if (score := working.values.get("nbs")) is not None:
        shown = score_text(score)
        bound = "?" * bool(working.values.get("nbs_at_most"))
        text = ("100+" if score > 100 else shown) + bound
        band = 0 if score > 100 else sum(int(shown) < edge for edge in (100, 67, 34))
    else:
        usage = working.governing.utilisation if working.governing else 0
        band, text = sum(usage > edge + 1e-9 for edge in (0.5, 0.8, 1)), utilisation_text(usage)
    return Mark(wall, band, text + sign, report.verdict == "fail")


def _views(
    calc: Calc,
    key: str,
    noun: str,
    views: Sequence[object],
    size: tuple[float, float],
    bay: float,
    kinds: str,
    **data: object,
) -> None:
    """As many to a figure as stay legible. `size` is that of the largest view, and `bay` the usual bay."""
    title = key.title()
    across = 2 if (_WIDTH / 2 - _MARGIN) / size[0] * bay >= _LEAST_BAY else 1
    scale = min((_WIDTH / across - _MARGIN) / size[0], (_TALLEST - _MARGIN) / size[1], 2 * _LEAST_BAY / bay)
    count = across * max(int(_TALLEST // (scale * size[1] + _MARGIN)), 1)
    for number, start in enumerate(range(0, len(views), count), 1):
        calc.section(f"{key} {number}", "" if start else title)
        shown = views[start : start + count]
        caption = (
            f"{title} of {noun}{'s' * (len(shown) > 1)} {listed(map(str, shown))}, to scale. {_SIGNS}{kinds}"
        )
        calc.draw(f"whole_building.{key}", caption, views=shown, across=across, scale=scale, size=size, **data)


def draw(calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
    building, grid = model.building, model.building.grid
    marks = [_mark(wall, report) for wall, report in zip(model.building.walls, reports, strict=True)]
    bands = SCORE_BANDS if calc.has("nbs_x") else UTILISATION_BANDS
    x, y = (max(lines.values()) - min(lines.values()) for lines in (grid.x, grid.y))
    bay = min(x / (len(grid.x) - 1), y / (len(grid.y) - 1))
    kinds = "".join(
        words for kind, words in _KINDS.items() if any(wall.kind == kind for wall in building.walls)
    )
    shared = {"model": model, "marks": marks, "bands": bands}
    _views(calc, "plans", "storey", range(1, grid.storeys + 1), (x, y), bay, kinds, **shared)
    lines = [line for line in (*grid.y, *grid.x) if any(line in place[1:] for place in building.columns)]
    _views(calc, "elevations", "line", lines, (max(x, y), building.levels[-1]), bay, kinds, **shared)
