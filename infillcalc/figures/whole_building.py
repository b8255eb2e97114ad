"""Plans and elevations of a whole building, with each wall labelled and shaded by its result."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..calc.kinds import Distance
from ..calc.values import value
from ..methods.elastic import Analysed
from ..model.building import Building, Wall
from ..model.openings import openings
from ..sheets.whole_building.drawings import ISOLATED, Mark, Marks
from . import style
from .style import BLUE, FRAME, GREY, INK, WIDTH, Band, Point, bare, corners, segments, shapes

_MARGIN, _KEY = 0.75, 0.3
"""Round each view and under them all, in inches."""
_POINTS = 72
_WALL_WIDTH, _LEAST_COLUMN = 0.095, 0.15
_HATCHES = {"concrete": "...", "brace": "xx"}
_BUBBLE = {"boxstyle": "circle,pad=0.2", "fc": "white", "ec": GREY, "lw": 0.5}
_MASS: dict[str, Any] = {"marker": "+", "ms": 7, "color": INK, "ls": "", "zorder": 5}
_STIFFNESS: dict[str, Any] = {"marker": "D", "ms": 4, "color": BLUE, "mfc": "none", "ls": "", "zorder": 5}
CENTRES = Line2D([], [], label="centre of mass", **_MASS), Line2D([], [], label="of stiffness", **_STIFFNESS)


class Pane(NamedTuple):
    """One view: axes in metres, with their origin at its lower left corner, at `scale` inches to the metre."""

    axes: Axes
    system: str
    scale: float
    size: Point

    def write(self, x: float, y: float, text: str, size: float, **look: Any) -> None:
        self.axes.text(
            x, y, text, **{"ha": "center", "va": "center", "size": size, "parse_math": False, **look}
        )

    def title(self, text: str, above: float = 0.24) -> None:
        self.write(0, self.size[1] + above / self.scale, text, 8, ha="left", weight="bold")

    def name_lines(self, lines: dict[str, float], *, upright: bool = False) -> None:
        """Along the bottom or the left, with the distances between them."""
        start, off, positions = min(lines.values()), -0.26 / self.scale, list(lines.values())

        def place(at: float) -> Point:
            return (off, at - start) if upright else (at - start, off)

        room = self.scale * min(b - a for a, b in pairwise(positions))
        for name, at in lines.items():
            self.write(*place(at), name, _fitted(f" {name} ", room), bbox=_BUBBLE)
        for a, b in pairwise(positions):
            text = value(b - a, Distance).text(self.system)
            size = min(6, _fitted(text, self.scale * (b - a) - 0.2))
            self.write(*place((a + b) / 2), text, size, color=GREY, rotation=90 * upright)


def panes(
    figure: Figure, system: str, count: int, across: int, scale: float, size: Point, above: float = 0
) -> Iterator[Pane]:
    """In rows, down the figure. `above` leaves so many inches."""
    rows, width, height = math.ceil(count / across), WIDTH / across, scale * size[1] + _MARGIN
    whole = above + rows * height + _KEY
    figure.set_size_inches(WIDTH, whole)
    left, below = (width - scale * size[0]) / 2 + 0.12, 0.5 * _MARGIN
    limits = (-left / scale, (width - left) / scale), (-below / scale, (height - below) / scale)
    for index in range(count):
        row, column = divmod(index, across)
        box = column / across, 1 - (above + (row + 1) * height) / whole, 1 / across, height / whole
        yield Pane(bare(figure, *limits, box), system, scale, size)


def _fitted(text: str, room: float) -> float:
    """The size of type at which it fits in so many inches."""
    return max(min(7.0, room * _POINTS / (0.62 * len(text))), 2.0)


def _band(marks: Marks, mark: Mark) -> Band:
    return style.score_band(mark.result) if marks.are_scores else style.utilisation_band(mark.result or 0)


def _shade(
    axes: Axes, marks: Marks, marked: Sequence[tuple[Mark, list[Point]]], edge: str = GREY, order: int = 1
) -> None:
    """The target may lie within a band, so a colour does not say what fails."""
    edges = ["none" if mark.kind == ISOLATED else edge for mark, _ in marked]
    fills = [_band(marks, mark).fill for mark, _ in marked]
    shapes(axes, [box for _, box in marked], fills, edges, zorder=order)
    shapes(axes, [box for mark, box in marked if mark.kind == ISOLATED], "none", INK, 0.8, ls="--", zorder=3)
    for kind, hatch in _HATCHES.items():
        shapes(
            axes, [box for mark, box in marked if mark.kind == kind], "none", INK, 0, hatch=hatch, zorder=order
        )
    shapes(axes, [box for mark, box in marked if mark.fails], "none", INK, 1.2, zorder=order + 0.5)


def _is_written(mark: Mark) -> bool:
    """Of a column. The rest would only crowd the walls' labels."""
    return mark.result is None or mark.result < 100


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
    figure: Figure, system: str, *, views: Sequence[int], model: Analysed, marks: Marks, **layout: Any
) -> None:
    for pane, storey in zip(panes(figure, system, len(views), **layout), views, strict=True):
        plan(pane, storey, model, marks)
        pane.title(f"Storey {storey}")
    key(figure, marks, *CENTRES)


def plan(pane: Pane, storey: int, model: Analysed, marks: Marks, named: bool = True) -> None:
    axes, building, grid = pane.axes, model.building, model.building.grid
    x0, y0 = min(grid.x.values()), min(grid.y.values())
    x, y = ({name: at - start for name, at in lines.items()} for lines, start in ((grid.x, x0), (grid.y, y0)))
    cells = building.plans[storey - 1].cells
    shapes(
        axes, [corners(c.left - x0, c.near - y0, c.right - x0, c.far - y0) for c in cells], "#f7f8f9", "none"
    )
    segments(axes, [((at, 0), (at, pane.size[1])) for at in x.values()], FRAME, 0.4)
    segments(axes, [((0, at), (pane.size[0], at)) for at in y.values()], FRAME, 0.4)
    walls, holes, columns = [], [], []
    for wall, mark in _marked_walls(building, marks):
        if wall.storey == storey:
            ends = [(x[a], y[b]) for _, a, b in (column.at for column in wall.columns)]
            outline, openings_in_it = _wall_in_plan(pane, wall, wall.id * named, mark, ends)
            walls.append((mark, outline))
            holes += openings_in_it
    for (at, a, b), column in building.columns.items():
        if at == storey:
            least = _LEAST_COLUMN / pane.scale * (column in marks.columns)
            dx, dy = (max(side, least) / 2 for side in (column.sections[0].h, column.sections[0].b))
            columns.append((marks.columns.get(column), corners(x[a] - dx, y[b] - dy, x[a] + dx, y[b] + dy)))
            if (own := marks.columns.get(column)) and _is_written(own):
                pane.write(x[a], y[b], own.text, 5, color=_band(marks, own).text, weight="bold", zorder=6)
    _shade(axes, marks, walls, INK, 2)
    shapes(axes, holes, "white", INK, zorder=3)
    shapes(axes, [box for mark, box in columns if not mark], INK, INK, zorder=4)
    _shade(axes, marks, [(mark, box) for mark, box in columns if mark], INK, 4)
    centres = [model.bounds[0].storeys[axis][storey - 1] for axis in (0, 1)]
    axes.plot(model.loaded_at(1, storey - 1) - x0, model.loaded_at(0, storey - 1) - y0, **_MASS)
    axes.plot(centres[1].centre_x - x0, centres[0].centre_y - y0, **_STIFFNESS)
    pane.name_lines(grid.x)
    pane.name_lines(grid.y, upright=True)


def _marked_walls(building: Building, marks: Marks) -> list[tuple[Wall, Mark]]:
    return [*zip((*building.walls, *building.isolated), marks.walls, strict=True)]


def _wall_in_plan(
    pane: Pane, wall: Wall, name: str, mark: Mark, ends: Sequence[Point]
) -> tuple[list[Point], list[list[Point]]]:
    """Label it. Returns its outline, and those of its openings."""
    span = math.dist(*ends)
    half = min(_WALL_WIDTH / pane.scale, span / 8) / 2
    x, y = (sum(pair) / 2 for pair in zip(*ends, strict=True))

    def place(along: float, across: float) -> Point:
        """Both are measured from the wall's middle."""
        return (x - across, y + along) if wall.axis else (x + along, y + across)

    def box(start: float, end: float) -> list[Point]:
        return corners(*place(start, -half), *place(end, half))

    size = min(_fitted(text, 0.7 * span * pane.scale) for text in (name, mark.text) if text)
    off = half + 0.8 * size / _POINTS / pane.scale
    pane.write(*place(0, off), name, size, rotation=90 * wall.axis)
    pane.write(*place(0, -off), mark.text, size, rotation=90 * wall.axis, weight="bold")
    middle = wall.inputs["L_inf"] / 2
    return box(-span / 2, span / 2), [box(o.x - middle, o.end - middle) for o in openings(wall.inputs)]


def elevations(
    figure: Figure, system: str, *, views: Sequence[str], model: Analysed, marks: Marks, **layout: Any
) -> None:
    for pane, line in zip(panes(figure, system, len(views), **layout), views, strict=True):
        _elevation(pane, line, model.building, marks)
        pane.title(f"Line {line}", above=0.14)
    key(figure, marks)


def _elevation(pane: Pane, line: str, building: Building, marks: Marks) -> None:
    axes, scale, levels = pane.axes, pane.scale, building.levels
    crossing, axis = building.grid.crossing(line), building.grid.axis(line)
    at = [position - min(crossing.values()) for position in crossing.values()]
    walls, holes, columns = [], [], []
    for wall, mark in _marked_walls(building, marks):
        if wall.line == line:
            middle, floor = (at[wall.first] + at[wall.last]) / 2, levels[wall.storey - 1]
            outline, openings_in_it = _wall_in_elevation(pane, wall, mark, middle, floor)
            walls.append((mark, outline))
            holes += openings_in_it
    _shade(axes, marks, walls)
    shapes(axes, holes, "white")
    frame = [
        corners(at[bay], levels[s] - beam.section.h, at[bay + 1], levels[s])
        for (s, on, bay), beam in building.beams.items()
        if on == line
    ]
    for storey, (bottom, top) in enumerate(pairwise(levels), 1):
        for index, middle in enumerate(at):
            if column := building.column(storey, line, index):
                half = column.sections[axis].h / 2
                frame.append(corners(middle - half, bottom, middle + half, top))
                if own := marks.columns.get(column):
                    columns.append((own, frame[-1]))
                if own and _is_written(own):
                    band = _band(marks, own)
                    plate = {"boxstyle": "square,pad=0.15", "fc": band.fill, "ec": INK, "lw": 0.4}
                    pane.write(middle, (bottom + top) / 2, own.text, 5, color=band.text, bbox=plate, zorder=4)
        size = _fitted("00", scale * (top - bottom))
        pane.write(-0.26 / scale, (bottom + top) / 2, str(storey), size, color=GREY)
    shapes(axes, frame, FRAME, zorder=2)
    _shade(axes, marks, columns, order=3)
    axes.plot([-0.1 / scale, at[-1] + 0.1 / scale], [0, 0], color=INK, lw=1)
    pane.name_lines(crossing)


def _wall_in_elevation(
    pane: Pane, wall: Wall, mark: Mark, middle: float, floor: float
) -> tuple[list[Point], list[list[Point]]]:
    given, scale = wall.inputs, pane.scale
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
        pane.write(middle, height, text, size, bbox=plate, zorder=3)
    left = middle - L / 2
    holes = [corners(left + o.x, floor + o.sill, left + o.end, floor + o.head) for o in openings(given)]
    return corners(left, floor, left + L, floor + h), holes
