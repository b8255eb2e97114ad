"""Drawings of a building of like frames: its elevation and its plan."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..calc.kinds import Distance
from ..calc.rounding import utilisation_text
from ..calc.values import value
from ..model.like_frames import PIERCED, LikeFrames
from .frame_view import FrameView
from .style import (
    BANDS,
    GREY,
    INK,
    RED,
    WIDTH,
    Point,
    block,
    corners,
    segments,
    shapes,
    to_scale,
    utilisation_band,
)

Utilisations = Sequence[Sequence[float | None]]
_TALLEST = 7.6
_POINTS = 72


def elevation(
    figure: Figure, system: str, *, building: LikeFrames, utilisations: Utilisations, failing: Sequence[int]
) -> None:
    """`failing` are the indices of storeys that fail as a whole."""
    view, lowest = FrameView(building), min(storey.h_storey for storey in building.storeys)
    xs, ys = view.xs, view.ys
    scale = min((WIDTH - 2.2) / xs[-1], _TALLEST / ys[-1], 0.72 / lowest)
    axes = _sheet(figure, xs[-1], ys[-1], scale, below=0.85 if _is_cramped(xs, scale) else 0.55, above=0.2)
    size = min(8.0, 0.3 * _POINTS * scale * min(building.bays), 0.55 * _POINTS * scale * lowest)
    usage = {
        (i, j): used for i, row in enumerate(utilisations) for j, used in enumerate(row) if used is not None
    }
    view.draw(axes, {at: utilisation_band(used).fill for at, used in usage.items()}, "#f1f1f1")
    for (i, j), used in usage.items():
        left, bottom, right, top = view.clear(i, j)
        middle = (left + right) / 2, (bottom + top) / 2
        _write_utilisation(axes, middle, used, size, building.layout[i][j] == PIERCED)
    overhang = max(storey.d_col for storey in building.storeys) / 2
    _annotate(axes, system, xs, ys, overhang, scale, size, failing)
    _key(figure)


def side_by_side(
    figure: Figure,
    system: str,
    *,
    heights: Sequence[float],
    bays: Sequence[float],
    cases: Mapping[str, Utilisations],
) -> None:
    xs, ys = _lines(bays), _lines(heights)
    pitch = WIDTH / len(cases)
    scale = min((pitch - 0.25) / xs[-1], 3.5 / ys[-1])
    width = xs[-1] + (len(cases) - 1) * pitch / scale
    axes = _sheet(figure, width, ys[-1], scale, below=0.35, above=0.3)
    cells, fills = [], []
    for place, (title, utilisations) in enumerate(cases.items()):
        shift = place * pitch / scale
        axes.text(shift + xs[-1] / 2, ys[-1] + 0.08 / scale, title, ha="center", va="bottom")
        for (bottom, top), row in zip(pairwise(ys), utilisations, strict=True):
            cells += [corners(shift + left, bottom, shift + right, top) for left, right in pairwise(xs)]
            fills += ["white" if used is None else utilisation_band(used).fill for used in row]
    shapes(axes, cells, fills, lw=0.7)
    diagonals = [cell[::2] for cell, fill in zip(cells, fills, strict=True) if fill != "white"]
    segments(axes, diagonals, INK, 0.4)
    _key(figure)


def plan(
    figure: Figure,
    system: str,
    *,
    size: Point,
    mass: Point,
    centre: tuple[float | None, float | None],
    limit: float,
    lines: Mapping[str, Sequence[Point]],
) -> None:
    """`lines` has the position and relative stiffness of each wall line, under the axis that it runs along."""
    length, depth = size
    scale = min((WIDTH - 2.2) / length, 2.8 / depth)
    axes = _sheet(figure, length, depth, scale, below=0.65, above=0.3)
    block(axes, 0, 0, length, depth, "#f6f7f8", edgecolor=GREY)
    stiffest, gap = max(k for walls in lines.values() for _, k in walls), 0.08 / scale
    for along, walls in lines.items():
        ends = [[(0, at), (length, at)] if along == "x" else [(at, 0), (at, depth)] for at, _ in walls]
        segments(axes, ends, "#8a6a4a", [1 + 3 * k / stiffest for _, k in walls])
        for number, (_, (x, y)) in enumerate(ends, 1):
            if along == "x":
                axes.text(x + gap, y, f"X{number}", va="center")
            else:
                axes.text(x, y + gap, f"Y{number}", ha="center", va="bottom")
    reach = limit * length, limit * depth
    zone = block(
        axes, mass[0] - reach[0], mass[1] - reach[1], 2 * reach[0], 2 * reach[1], "none", ls="--", zorder=3
    )
    known = [own if own is not None else other for own, other in zip(centre, mass, strict=True)]
    marks = axes.plot(*mass, "o", ms=9, mfc="white", mec=INK, zorder=4) + axes.plot(
        *known, "+", ms=13, mew=2, color=RED, zorder=5
    )
    axes.text(length / 2, -gap, f"x: 0 to {_distance(length, system)}", ha="center", va="top")
    axes.text(-gap, depth / 2, f"y: 0 to {_distance(depth, system)}", ha="right", va="center", rotation=90)
    stiffness = "Centre of stiffness" + " (one direction only)" * (None in centre)
    figure.legend(
        [*marks, zone], ["Centre of mass", stiffness, "Limit on eccentricity"], loc="lower center", ncols=3
    )


def _lines(spans: Sequence[float]) -> list[float]:
    return list(accumulate(spans, initial=0.0))


def _distance(metres: float, system: str) -> str:
    return value(metres, Distance).text(system)


def _sheet(figure: Figure, width: float, height: float, scale: float, below: float, above: float) -> Axes:
    """Axes that fill the figure and centre a drawing at `scale` inches to the metre. Margins are in inches."""
    figure.set_size_inches(WIDTH, height * scale + below + above)
    side = (WIDTH / scale - width) / 2
    return to_scale(figure, (-side, width + side), (-below / scale, height + above / scale))


def _is_cramped(xs: Sequence[float], scale: float) -> bool:
    """Whether the bays' lengths must be written upright."""
    return min(right - left for left, right in pairwise(xs)) * scale < 0.55


def _write_utilisation(axes: Axes, at: Point, used: float, size: float, pierced: bool) -> None:
    band = utilisation_band(used)
    fails = band is BANDS[-1]
    text = f"{used:.0f}" if 10 <= used < math.inf else utilisation_text(used)
    style: dict[str, Any] = {"color": band.text, "weight": "bold" if fails else "normal"}
    if pierced:
        style |= {"color": INK, "bbox": {"facecolor": "white", "lw": 0, "pad": 0.5}}
    axes.text(*at, text, ha="center", va="center_baseline", size=size, **style)


def _annotate(
    axes: Axes,
    system: str,
    xs: Sequence[float],
    ys: Sequence[float],
    overhang: float,
    scale: float,
    size: float,
    failing: Sequence[int],
) -> None:
    """The ground, each bay's length, and each storey's number and height."""
    gap = overhang + 0.08 / scale
    axes.plot([-2 * gap, xs[-1] + 2 * gap], [0, 0], color=INK, lw=1.5)
    upright = _is_cramped(xs, scale)
    for left, right in pairwise(xs):
        text = _distance(right - left, system)
        axes.text(
            (left + right) / 2, -0.07 / scale, text, ha="center", va="top", size=size, rotation=90 * upright
        )
    for i, (bottom, top) in enumerate(pairwise(ys)):
        style: dict[str, Any] = {"color": RED, "weight": "bold"} if i in failing else {}
        joiner = "\n" if (top - bottom) * scale > 0.5 else " "
        name = f"Storey {i + 1}" + f"{joiner}fails" * (i in failing)
        axes.text(-gap, (bottom + top) / 2, name, ha="right", va="center", size=size, **style)
        axes.text(xs[-1] + gap, (bottom + top) / 2, _distance(top - bottom, system), va="center", size=size)


def _key(figure: Figure) -> None:
    """Labelled chips, which draw several times faster than a legend."""
    for place, band in enumerate(BANDS):
        chip = {"facecolor": band.fill, "edgecolor": GREY, "lw": 0.4, "pad": 3}
        at = 0.5 + 0.14 * (place - 1.5), 0.12 / figure.get_figheight()
        figure.text(*at, band.name, ha="center", color=band.text, bbox=chip)
