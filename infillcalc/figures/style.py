"""What every figure shares: colours that survive a monochrome printer, axes and dimension lines."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from numpy.typing import ArrayLike, NDArray

from ..calc.kinds import kind_of
from ..calc.rounding import SCORE_BANDS, exceeds

WIDTH = 6.5
INK = "#1b1f24"
GREY = "#6b7280"
FRAME = "#c9cdd3"
MASONRY = "#f3e3d0"
BLUE = "#1f5c99"
RED = "#b3261e"
AMBER = "#c77700"
GREEN = "#2e7d4f"
SERIES = (BLUE, AMBER, GREEN, RED, GREY, "#6a4c93")

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, bottom, width and height, as shares of the figure."""


class Band(NamedTuple):
    """A range of results, and its colours on paper and on screen."""

    name: str
    fill: str
    text: str = INK


# Each is darker than the last, so that they keep their order in black and white.
_COLOURS = (("#e3f1e6", INK), ("#b5d6a7", INK), ("#e39a2d", INK), ("#9c1f18", "white"))
_USES = {0.5: "up to 0.5", 0.8: "0.5 to 0.8", 1.0: "0.8 to 1", math.inf: "over 1: fails"}
_SCORES = ("100 %NBS or more", "67 to 99", "34 to 66", "under 34")
BANDS = tuple(Band(name, *colours) for name, colours in zip(_USES.values(), _COLOURS, strict=True))
BANDS_OF_SCORE = tuple(Band(name, *colours) for name, colours in zip(_SCORES, _COLOURS, strict=True))
UNSCORED = Band("not yet scored", "#d9c7ee")


def utilisation_band(utilisation: float) -> Band:
    return BANDS[sum(exceeds(utilisation, edge) for edge in _USES)]


def score_band(score: float | None) -> Band:
    """None is for what is not yet scored, whatever the rest of its checks score."""
    if score is None:
        return UNSCORED
    return BANDS_OF_SCORE[sum(exceeds(edge, score) for edge in (*SCORE_BANDS, 100))]


def chart(figure: Figure, xlabel: str, ylabel: str, box: Box = (0.1, 0.16, 0.87, 0.8)) -> Axes:
    axes = figure.add_axes(box)
    axes.set(xlabel=xlabel, ylabel=ylabel, axisbelow=True)
    axes.grid(color="#e5e7eb", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    axes.locator_params(nbins=6)
    return axes


def bare(figure: Figure, xlim: Point, ylim: Point, box: Box) -> Axes:
    axes = figure.add_axes(box, xlim=xlim, ylim=ylim)
    axes.set_axis_off()
    return axes


def to_scale(figure: Figure, xlim: Point, ylim: Point, box: Box = (0, 0, 1, 1)) -> Axes:
    """Bare axes with one scale in both directions."""
    axes = bare(figure, xlim, ylim, box)
    axes.set_aspect("equal")
    return axes


def labelled(title: str, kind: Any, system: str) -> str:
    unit = kind_of(kind).unit(system).text
    return f"{title} ({unit})" if unit else title


def shown(numbers: ArrayLike, kind: Any, system: str) -> NDArray[np.float64]:
    """Numbers in N, m and s, in the unit that the page uses for their kind."""
    return np.asarray(np.divide(numbers, kind_of(kind).unit(system).size), dtype=float)


def block(axes: Axes, x: float, y: float, width: float, height: float, colour: str, **style: Any) -> Rectangle:
    patch = Rectangle((x, y), width, height, **{"facecolor": colour, "edgecolor": INK, "lw": 0.7, **style})
    axes.add_artist(patch)
    return patch


def corners(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def shapes(
    axes: Axes, outlines: Sequence[Any], fills: Any, edge: Any = GREY, lw: float = 0.4, **style: Any
) -> None:
    """Many polygons as one artist, which is far quicker to draw."""
    axes.add_collection(
        PolyCollection(outlines, facecolors=fills, edgecolors=edge, lw=lw, **style), autolim=False
    )


def segments(axes: Axes, ends: Sequence[Any], colours: Any, widths: Any) -> None:
    axes.add_collection(LineCollection(ends, colors=colours, linewidths=widths), autolim=False)


def arrow(axes: Axes, tail: Point, head: Point, colour: str = INK, width: float = 1.2) -> None:
    style = {"arrowstyle": "-|>", "color": colour, "lw": width, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", head, tail, arrowprops=style, annotation_clip=False)


def label(axes: Axes, at: Point, text: str, offset: Point = (0, 0), **style: Any) -> None:
    """Text a number of points away from a place in the data."""
    style = {"ha": "center", "va": "center", **style}
    axes.annotate(text, at, offset, textcoords="offset points", annotation_clip=False, **style)


def dimension(axes: Axes, start: Point, end: Point, text: str) -> None:
    """A level or upright dimension line with slashed ends, its text above it or to its left."""
    upright = start[0] == end[0]
    axes.plot(*zip(start, end, strict=True), color=INK, lw=0.6, marker=(2, 0, -45), ms=7, clip_on=False)
    middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    label(axes, middle, text, (-6, 0) if upright else (0, 6), rotation=90 * upright)
