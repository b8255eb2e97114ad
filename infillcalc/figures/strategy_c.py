"""The figures of Strategy C."""

from collections.abc import Mapping, Sequence

from matplotlib.figure import Figure

from ..calc.rounding import exceeds
from ..calc.values import Value
from ..model.like_frames import LikeFrames
from .frame_view import FrameView
from .stacked import limit, stacked_bar
from .style import BLUE, GREEN, RED, WIDTH, arrow, label, shown

_ON_WHITE = {"facecolor": "white", "lw": 0, "pad": 1}


def elevation(figure: Figure, system: str, *, building: LikeFrames, bays: Sequence[int]) -> None:
    figure.set_size_inches(WIDTH, 2.7)
    view = FrameView(building)
    axes = view.sketch(figure, system, (0.08, 0.04, 0.66, 0.94), {(0, bay) for bay in bays})
    struts = []
    for bay in bays:
        left, bottom, right, top = view.clear(0, bay)
        struts = axes.plot([left, right], [top, bottom], color=BLUE, lw=2, label="Compression strut")
        struts += axes.plot([left, right], [bottom, top], color=RED, lw=1.2, ls="--", label="Tension strut")
    if struts:
        reach = 0.12 * max(building.width, building.height)
        arrow(axes, (-reach, view.ys[1]), (-building.storeys[0].d_col / 2, view.ys[1]))
        figure.legend(handles=struts, loc="lower right", bbox_to_anchor=(1, 0.1))


def window(figure: Figure, system: str, *, parts: Mapping[str, Value], low: Value, high: Value) -> None:
    axes = stacked_bar(figure, system, "Strength of the ground storey", parts, max(low, high))
    empty = exceeds(low, high)
    colour = RED if empty else GREEN
    ends = shown([low, high], low.kind, system)
    axes.axvspan(*ends, color=colour, alpha=0.15, lw=0)
    label(axes, (ends.mean(), -0.7), "no window" if empty else "window", color=colour, bbox=_ON_WHITE, zorder=4)
    limit(axes, system, "at least", low, colour, "right" if empty else "left")
    limit(axes, system, "at most", high, colour, "left" if empty else "right")
