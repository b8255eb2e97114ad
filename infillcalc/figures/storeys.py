"""Charts that run up the storeys: of shear, of drift and of strength."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..calc.kinds import Force, Percent
from ..calc.rounding import exceeds
from ..codes import asce_7
from ..model.like_frames import LikeFrames
from .frame_view import FrameView
from .style import BLUE, INK, RED, WIDTH, chart, labelled, shown


def _chart(figure: Figure, title: str, storeys: int, left: float = 0.09) -> Axes:
    height = min(4.5, 1.9 + 0.12 * storeys)
    figure.set_size_inches(WIDTH, height)
    axes = chart(figure, title, "Storey", (left, 0.45 / height, 0.96 - left, 1 - 0.75 / height))
    axes.set_ylim(0.5, storeys + 0.5)
    axes.set_yticks(range(1, storeys + 1, 1 + storeys // 24))
    axes.grid(False, axis="y")
    return axes


def _finish(axes: Axes, greatest: float) -> None:
    axes.set_xlim(0, 1.08 * greatest or 1)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=4, borderaxespad=0.2)


def shears(figure: Figure, system: str, *, title: str, lines: Mapping[str, Sequence[float]]) -> None:
    """`lines` has, by their names, the capacity, the demand, and perhaps a part of the demand."""
    capacity, demand, *_ = forces = shown(list(lines.values()), Force, system)
    axes = _chart(figure, labelled(title, Force, system), len(demand))
    edges = np.arange(len(demand) + 1) + 0.5
    styles: tuple[dict[str, Any], ...] = (
        {"fill": True, "color": "#d3e0ee"},
        {"baseline": None, "color": INK, "lw": 1.6},
        {"baseline": None, "color": RED, "ls": "--"},
    )
    for name, row, style in zip(lines, forces, styles, strict=False):
        axes.stairs(row, edges, orientation="horizontal", label=name, **style)
    if any(map(exceeds, demand, capacity)):
        hatched: dict[str, Any] = {
            "fill": True,
            "facecolor": "none",
            "edgecolor": RED,
            "hatch": "////",
            "lw": 0,
        }
        greater = np.maximum(demand, capacity)
        axes.stairs(greater, edges, orientation="horizontal", baseline=capacity, label="Shortfall", **hatched)
    _finish(axes, forces.max())


def drift_profile(figure: Figure, system: str, *, drifts: Mapping[str, Sequence[float]]) -> None:
    ratios = shown(list(drifts.values()), Percent, system)
    axes = _chart(figure, labelled("Drift ratio", Percent, system), ratios.shape[1])
    styles: tuple[dict[str, Any], ...] = (
        {"color": BLUE, "marker": "o", "ms": 6, "mfc": "white"},
        {"color": INK, "marker": "x", "ms": 4, "ls": "--", "lw": 1},
    )
    for name, row, style in zip(drifts, ratios, styles, strict=True):
        axes.plot(row, np.arange(1, len(row) + 1), label=name, **style)
    _finish(axes, ratios.max())


def beside_frame(figure: Figure, system: str, *, building: LikeFrames, strengths: Sequence[float]) -> None:
    FrameView(building).sketch(figure, system, (0, 0.04, 0.5, 0.94), ())
    axes = _chart(figure, labelled("Strength of the infill", Force, system), len(strengths), left=0.6)
    numbers, bars = np.arange(1, len(strengths) + 1), shown(strengths, Force, system)
    axes.barh(numbers, bars, 0.6, color=BLUE, alpha=0.45)
    if len(strengths) > 1:
        limits = shown([asce_7.V_extreme.evaluate([above]) for above in strengths[1:]], Force, system)
        axes.vlines(limits, numbers[:-1] - 0.4, numbers[:-1] + 0.4, color=RED, label="65 % of the storey above")
    _finish(axes, bars.max())
