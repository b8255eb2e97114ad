"""Plans and elevations of a whole building, with each wall labelled and shaded by its result."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..calc.kinds import Distance, kind_of
from ..calc.values import Value
from ..methods.elastic import Analysed
from ..model.building import Wall
from ..model.openings import openings
from ..sheets.whole_building.drawings import Mark, Marks
from . import style
from .style import BLUE, FRAME, GREY, INK, WIDTH, Band, Point, corners

_MARGIN, _KEY = 0.75, 0.3
"""Round each view and under them all, in inches."""
_POINTS = 72
_WALL_WIDTH, _LEAST_COLUMN = 0.095, 0.15
_HATCHES = {"concrete": "...", "brace": "xx"}
_ISOLATED = Mark(None, "isolated", False)
_MASS: dict[str, Any] = {"marker": "+", "ms": 7, "color": INK, "ls": "", "zorder": 5}
_STIFFNESS: dict[str, Any] = {"marker": "D", "ms": 4, "color": BLUE, "mfc": "none", "ls": "", "zorder": 5}
CENTRES = Line2D([], [], label="centre of mass", **_MASS), Line2D([], [], label="of stiffness", **_STIFFNESS)


def panes(
    figure: Figure, count: int, across: int, scale: float, size: Point, above: float = 0
) -> Iterator[Axes]:
    """Axes in metres, with their origin at a view's lower left corner. `above` leaves so many inches."""
    rows, width, height = math.ceil(count / across), WIDTH / across, scale * size[1] + _MARGIN
    whole = above + rows * height + _KEY
    figure.set_size_inches(WIDTH, whole)
    left, below = (width - scale * size[0]) / 2 + 0.12, 0.5 * _MARGIN
    for index in range(count):
        row, column = divmod(index, across)
        axes = figure.add_axes(
            (column / across, 1 - (above + (row + 1) * height) / whole, 1 / across, height / whole)
        )
        axes.set(xlim=(-left / scale, (width - left) / scale), ylim=(-below / scale, (height - below) / scale))
        axes.set_axis_off()
        yield axes


def _write(axes: Axes, x: float, y: float, text: str, size: float, **look: Any) -> None:
    axes.text(x, y, text, **{"ha": "center", "va": "center", "size": size, "parse_math": False, **look})


def _fitted(text: str, room: float) -> float:
    """The size of type at which it fits in so many inches."""
    return max(min(7.0, room * _POINTS / (0.62 * len(text))), 2.0)


def _shapes(axes: Axes, shapes: Sequence[Sequence[Point]], fill: Any, edge: str = GREY, order: int = 1) -> None:
    axes.add_collection(
        PolyCollection(shapes, facecolors=fill, edgecolors=edge, linewidths=0.4, zorder=order), autolim=False
    )


def _band(marks: Marks, mark: Mark) -> Band:
    return style.score_band(mark.result) if marks.are_scores else style.utilisation_band(mark.result or 0)


def _shade(
    axes: Axes, marks: Marks, shapes: Sequence[tuple[Mark, list[Point]]], edge: str = GREY, order: int = 1
) -> None:
    """The target may lie within a band, so a colour does not say what fails."""
    _shapes(axes, [shape for _, shape in shapes], [_band(marks, mark).fill for mark, _ in shapes], edge, order)
    for kind, hatch in _HATCHES.items():
        own = [shape for mark, shape in shapes if mark.kind == kind]
        hatched = PolyCollection(own, facecolors="none", edgecolors=INK, lw=0, hatch=hatch, zorder=order)
        axes.add_collection(hatched, autolim=False)
    failed = [shape for mark, shape in shapes if mark.fails]
    outlines = PolyCollection(failed, facecolors="none", edgecolors=INK, linewidths=1.2, zorder=order + 0.5)
    axes.add_collection(outlines, autolim=False)


def _is_written(mark: Mark) -> bool:
    """Of a column. The rest would only crowd the walls' labels."""
    return mark.result is None or mark.result < 100


def _name_lines(
    axes: Axes, system: str, lines: dict[str, float], scale: float, *, upright: bool = False
) -> None:
    """Along the bottom or the left, with the distances between them."""
    start, off, positions = min(lines.values()), -0.26 / scale, list(lines.values())
    room = scale * min(b - a for a, b in pairwise(positions))
    for name, at in lines.items():
        place = (off, at - start) if upright else (at - start, off)
        _write(
            axes,
            *place,
            name,
            min(7, _fitted(f" {name} ", room)),
            bbox={"boxstyle": "circle,pad=0.2", "fc": "white", "ec": GREY, "lw": 0.5},
        )
    for a, b in pairwise(positions):
        text, middle = Value(b - a, kind_of(Distance)).text(system), (a + b) / 2 - start
        size = min(6, _fitted(text, scale * (b - a) - 0.2))
        _write(
            axes, *((off, middle) if upright else (middle, off)), text, size, color=GREY, rotation=90 * upright
        )


def _title(axes: Axes, text: str, top: float, scale: float) -> None:
    _write(axes, 0, top + 0.24 / scale, text, 8, ha="left", weight="bold")


def key(figure: Figure, marks: Marks, *more: Line2D) -> None:
    waits = any(mark.result is None for mark in (*marks.walls, *marks.columns.values()))
    bands = [*style.BANDS_OF_SCORE, *[style.UNSCORED] * waits] if marks.are_scores else style.BANDS
    patches = [Patch(facecolor=band.fill, edgecolor=INK, lw=0.5, label=band.name) for band in bands]
    figure.legend(
        handles=[*patches, *more],
        loc="lower center",
        ncols=7,
        fontsize=6.5,
        columnspacing=1.2,
        handletextpad=0.4,
        borderaxespad=0.2,
    )


def plans(
    figure: Figure,
    system: str,
    *,
    views: Sequence[int],
    across: int,
    scale: float,
    size: Point,
    model: Analysed,
    marks: Marks,
) -> None:
    for axes, storey in zip(panes(figure, len(views), across, scale, size), views, strict=True):
        plan(axes, system, f"Storey {storey}", storey, scale, size, model, marks)
    key(figure, marks, *CENTRES)


def plan(
    axes: Axes, system: str, title: str, storey: int, scale: float, size: Point, model: Analysed, marks: Marks
) -> None:
    building, grid = model.building, model.building.grid
    x0, y0 = min(grid.x.values()), min(grid.y.values())
    x, y = ({name: at - start for name, at in lines.items()} for lines, start in ((grid.x, x0), (grid.y, y0)))
    cells = building.plans[storey - 1].cells
    _shapes(
        axes,
        [corners(c.left - x0, c.near - y0, c.right - x0, c.far - y0) for c in cells],
        "#f7f8f9",
        "none",
    )
    lines = [
        *(((at, 0), (at, size[1])) for at in x.values()),
        *(((0, at), (size[0], at)) for at in y.values()),
    ]
    axes.add_collection(LineCollection(lines, colors=FRAME, linewidths=0.4), autolim=False)
    walls, holes, columns = [], [], []
    for wall, mark in zip(building.walls, marks.walls, strict=True):
        if wall.storey == storey:
            ends = [(x[a], y[b]) for _, a, b in (column.at for column in wall.columns)]
            outline, openings_in_it = _wall_in_plan(axes, wall, mark, ends, scale)
            walls.append((mark, outline))
            holes += openings_in_it
    for wall in (wall for wall in building.isolated if wall.storey == storey):
        ends = [(x[a], y[b]) for _, a, b in (column.at for column in wall.columns)]
        _shapes(axes, [_wall_in_plan(axes, wall, _ISOLATED, ends, scale)[0]], "white", INK, 2)
    for (at, a, b), column in building.columns.items():
        if at == storey:
            least = _LEAST_COLUMN / scale * (column in marks.columns)
            dx, dy = (max(side, least) / 2 for side in (column.sections[0].h, column.sections[0].b))
            columns.append((marks.columns.get(column), corners(x[a] - dx, y[b] - dy, x[a] + dx, y[b] + dy)))
            if (own := marks.columns.get(column)) and _is_written(own):
                _write(axes, x[a], y[b], own.text, 5, color=_band(marks, own).text, weight="bold", zorder=6)
    _shade(axes, marks, walls, INK, 2)
    _shapes(axes, holes, "white", INK, 3)
    _shapes(axes, [box for mark, box in columns if not mark], INK, INK, 4)
    _shade(axes, marks, [(mark, box) for mark, box in columns if mark], INK, 4)
    centres = [model.bounds[0].storeys[axis][storey - 1] for axis in (0, 1)]
    axes.plot(model.loaded_at(1, storey - 1) - x0, model.loaded_at(0, storey - 1) - y0, **_MASS)
    axes.plot(centres[1].centre_x - x0, centres[0].centre_y - y0, **_STIFFNESS)
    _name_lines(axes, system, grid.x, scale)
    _name_lines(axes, system, grid.y, scale, upright=True)
    _title(axes, title, size[1], scale)


def _wall_in_plan(
    axes: Axes, wall: Wall, mark: Mark, ends: Sequence[Point], scale: float
) -> tuple[list[Point], list[list[Point]]]:
    """Label it. Returns its outline, and those of its openings."""
    span = math.dist(*ends)
    half = min(_WALL_WIDTH / scale, span / 8) / 2
    x, y = (sum(pair) / 2 for pair in zip(*ends, strict=True))

    def box(start: float, end: float) -> list[Point]:
        """Both are measured along the wall, from its middle."""
        if wall.axis:
            return corners(x - half, y + start, x + half, y + end)
        return corners(x + start, y - half, x + end, y + half)

    size = min(_fitted(text, 0.7 * span * scale) for text in (wall.id, mark.text))
    for text, side, weight in ((wall.id, 1, "normal"), (mark.text, -1, "bold")):
        off = side * (half + 0.8 * size / _POINTS / scale)
        _write(
            axes,
            x - off * wall.axis,
            y + off * (1 - wall.axis),
            text,
            size,
            rotation=90 * wall.axis,
            weight=weight,
        )
    middle = wall.inputs["L_inf"] / 2
    return box(-span / 2, span / 2), [box(o.x - middle, o.end - middle) for o in openings(wall.inputs)]


def elevations(
    figure: Figure,
    system: str,
    *,
    views: Sequence[str],
    across: int,
    scale: float,
    size: Point,
    model: Analysed,
    marks: Marks,
) -> None:
    building, levels = model.building, model.building.levels
    for axes, line in zip(panes(figure, len(views), across, scale, size), views, strict=True):
        crossing, axis = building.grid.crossing(line), building.grid.axis(line)
        at = [position - min(crossing.values()) for position in crossing.values()]
        walls, holes, columns = [], [], []
        for wall, mark in zip(building.walls, marks.walls, strict=True):
            if wall.line == line:
                middle, floor = (at[wall.first] + at[wall.last]) / 2, levels[wall.storey - 1]
                outline, openings_in_it = _wall_in_elevation(axes, wall, mark, middle, floor, scale)
                walls.append((mark, outline))
                holes += openings_in_it
        for wall in (wall for wall in building.isolated if wall.line == line):
            middle, floor = (at[wall.first] + at[wall.last]) / 2, levels[wall.storey - 1]
            holes.append(_wall_in_elevation(axes, wall, _ISOLATED, middle, floor, scale)[0])
        _shade(axes, marks, walls)
        _shapes(axes, holes, "white")
        frame = [
            corners(at[bay], levels[s] - beam.section.h, at[bay + 1], levels[s])
            for (s, on, bay), beam in building.beams.items()
            if on == line
        ]
        for storey in range(1, len(levels)):
            for index, middle in enumerate(at):
                if column := building.column(storey, line, index):
                    half = column.sections[axis].h / 2
                    frame.append(corners(middle - half, levels[storey - 1], middle + half, levels[storey]))
                    if own := marks.columns.get(column):
                        columns.append((own, frame[-1]))
                    if own and _is_written(own):
                        band, height = _band(marks, own), levels[storey] - building.heights[storey - 1] / 2
                        plate = {"boxstyle": "square,pad=0.15", "fc": band.fill, "ec": INK, "lw": 0.4}
                        _write(axes, middle, height, own.text, 5, color=band.text, bbox=plate, zorder=4)
            _write(
                axes,
                -0.26 / scale,
                (levels[storey - 1] + levels[storey]) / 2,
                str(storey),
                _fitted("00", scale * building.heights[storey - 1]),
                color=GREY,
            )
        _shapes(axes, frame, FRAME, order=2)
        _shade(axes, marks, columns, order=3)
        axes.plot([-0.1 / scale, at[-1] + 0.1 / scale], [0, 0], color=INK, lw=1)
        _name_lines(axes, system, crossing, scale)
        _title(axes, f"Line {line}", size[1] - 0.1 / scale, scale)
    key(figure, marks)


def _wall_in_elevation(
    axes: Axes, wall: Wall, mark: Mark, middle: float, floor: float, scale: float
) -> tuple[list[Point], list[list[Point]]]:
    given = wall.inputs
    L, h = given["L_inf"], given["h_inf"]
    size = min(
        *(_fitted(text, 0.9 * L * scale) for text in (wall.id, mark.text)),
        0.42 * _POINTS * scale * max(h, 2),
    )
    plate = {"boxstyle": "square,pad=0.08", "fc": "white", "ec": "none", "alpha": 0.85}
    centre, clear = floor + max(h, 2) / 2, 0.7 * size / _POINTS / scale
    # In the middle, a name would hide a window.
    places = (floor + h - clear, centre) if openings(given) else (centre + clear, centre - clear)
    for text, height in zip((wall.id, mark.text), places, strict=True):
        _write(axes, middle, height, text, size, bbox=plate, zorder=3)
    left = middle - L / 2
    holes = [corners(left + o.x, floor + o.sill, left + o.end, floor + o.head) for o in openings(given)]
    return corners(left, floor, left + L, floor + h), holes
