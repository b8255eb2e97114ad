"""A building before and after its measures: its curves, and its plans with the measures marked."""

from collections.abc import Sequence
from itertools import product

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..calc.kinds import Force, Length
from ..methods.c7.pushover.building import Curve
from ..methods.elastic import Analysed
from ..model.building import AXES, Building, Column, Wall
from ..model.survey.measures import Element, spot
from ..sheets.whole_building.drawings import Marks
from . import whole_building
from .style import BLUE, GREY, WIDTH, Point, chart, label, labelled, shown

_CURVES, _TALLEST, _MARGIN = 1.7, 1.5, 0.75
"""The height of the curves, the most for a plan, and the room round one, in inches."""
_TAG = {"boxstyle": "round,pad=0.2", "fc": BLUE, "ec": "white", "lw": 0.5}


def _tag(axes: Axes, building: Building, element: Element, text: str) -> None:
    """Beside a column, near the end of a beam, and on the side of a wall that has no score."""
    grid = building.grid
    if isinstance(element, Column):
        ends, share, offset = [element.at[1:]] * 2, 0.0, (7, 7)
    elif isinstance(element, Wall):
        ends, share, offset = (
            [column.at[1:] for column in element.columns],
            0.5,
            (-7, 0) if element.axis else (0, 7),
        )
    else:
        ends, share, offset = [grid.joint(element.at[1], element.at[2] + end) for end in (0, 1)], 0.8, (0, 0)
    x, y = (
        (1 - share) * lines[ends[0][axis]] + share * lines[ends[1][axis]] - min(lines.values())
        for axis, lines in enumerate((grid.x, grid.y))
    )
    label(axes, (x, y), text, offset, color="white", size=6, weight="bold", bbox=_TAG, zorder=8)


def _curves(figure: Figure, system: str, curves: Sequence[Sequence[Curve]], titles: Sequence[str]) -> None:
    height = figure.get_figheight()
    for index, (axis, both) in enumerate(zip(AXES, curves, strict=True)):
        box = (0.1 + 0.5 * index, 1 - (_CURVES - 0.4) / height, 0.37, (_CURVES - 0.62) / height)
        names = labelled(f"Sway along {axis}", Length, system), labelled("Base shear", Force, system)
        axes = chart(figure, *names, box)
        for curve, title, colour, dashes in zip(both, titles, (GREY, BLUE), ("--", "-"), strict=True):
            line = shown(curve.sways, Length, system), shown(curve.shears, Force, system)
            limit = shown(curve.limit[0], Length, system), shown(curve.limit[1], Force, system)
            axes.plot(*line, color=colour, ls=dashes, label=title)
            axes.plot(*limit, "o", color=colour, ms=4)
        furthest = float(shown(1.6 * max(curve.limit[0] for curve in both), Length, system))
        axes.set(xlim=(0, furthest), ylim=(0, None))
        axes.locator_params(nbins=4)
    figure.legend(*axes.get_legend_handles_labels(), loc="upper center", ncols=2, fontsize=7, borderaxespad=0)


def compared(
    figure: Figure,
    system: str,
    *,
    storeys: Sequence[int],
    size: Point,
    states: Sequence[tuple[str, Analysed, Marks]],
    touched: Sequence[tuple[int, Element]],
    curves: Sequence[Sequence[Curve]],
) -> None:
    scale = min((WIDTH / 2 - _MARGIN) / size[0], _TALLEST * (2 / len(storeys)) / size[1])
    panes = whole_building.panes(figure, system, 2 * len(storeys), 2, scale, size, _CURVES * bool(curves))
    for pane, (storey, state) in zip(panes, product(storeys, states), strict=True):
        title, model, marks = state
        whole_building.plan(pane, storey, model, marks, named=False)
        pane.title(f"Storey {storey}: {title.lower().replace('the proposed ', '')}")
        tags: dict[object, tuple[Element, list[str]]] = {}
        for number, element in touched if state is states[1] else ():
            if element.storey == storey:
                tags.setdefault(spot(element), (element, []))[1].append(str(number))
        for element, numbers in tags.values():
            _tag(pane.axes, model.building, element, ", ".join(numbers))
    waiting = max((marks for *_, marks in states), key=lambda m: any(each.result is None for each in m.walls))
    whole_building.key(figure, waiting, *whole_building.CENTRES)
    if curves:
        _curves(figure, system, curves, [title for title, *_ in states])
