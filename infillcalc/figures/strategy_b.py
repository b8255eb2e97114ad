"""The figures of Strategy B."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, Polygon

from ..calc.values import Value
from ..model.like_frames import LikeFrames
from .frame_view import ADDED, FrameView
from .stacked import limit, stacked_bar
from .style import AMBER, BLUE, FRAME, GREEN, INK, RED, WIDTH, Point, arrow, dimension, label, to_scale

# The free body is a diagram: its spine is 1 wide and _HEIGHT high, whatever the building.
_HEIGHT = 2.6
_TILT = 0.06
_MOST_FLOORS = 5


def _rocked(x: float, y: float) -> Point:
    """Turned clockwise about the foot of the right column."""
    return x + _TILT * y, y + _TILT * (1 - x)


def free_body(
    figure: Figure,
    system: str,
    *,
    building: LikeFrames,
    bay: int,
    strutted: Sequence[bool],
    actions: Mapping[str, Value],
) -> None:
    figure.set_size_inches(WIDTH, 3.3)
    storeys = len(building.storeys)
    view = FrameView(building)
    frame = view.sketch(figure, system, (0, 0.04, 0.36, 0.9), {(i, bay) for i in range(storeys)})
    label(frame, (sum(view.xs[bay : bay + 2]) / 2, building.height), "spine", (0, 8), color=BLUE)
    axes = to_scale(figure, (-1.9, 2.9), (-0.95, _HEIGHT + 0.55), (0.36, 0, 0.64, 1))
    levels = np.linspace(0, _HEIGHT, min(storeys, _MOST_FLOORS) + 1).tolist()
    _body(axes, levels)
    text = {name: action.text(system) for name, action in actions.items()}
    # In an end bay the beams are all on one side, and the spine is weakest when it lifts away from them.
    held = 0 < bay < len(building.bays) - 1
    # A tall spine is drawn with fewer floors, so its struts can only be typical.
    drawn = strutted if storeys <= _MOST_FLOORS else [any(strutted)] * _MOST_FLOORS
    for (bottom, top), has_strut in zip(pairwise(levels), drawn, strict=True):
        _floor(axes, top, held)
        if has_strut:
            arrow(axes, _rocked(-0.4, bottom + 0.3), _rocked(0, bottom + 0.04), AMBER, 1.4)
    arrow(axes, _rocked(0.5, _HEIGHT + 0.4), _rocked(0.5, _HEIGHT), INK, 1.8)
    label(axes, _rocked(0.5, _HEIGHT + 0.35), f"Dead load {text['P_D']}", (6, 0), ha="left")
    arrow(axes, (1, -0.5), (1, -0.12), INK, 1.8)
    label(axes, (1, -0.35), "Soil reaction", (6, 0), ha="left")
    arrow(axes, (1.7, -0.03), (1.12, -0.03), INK, 1.8)
    label(axes, (1.7, -0.03), "Grade beam", (4, 0), ha="left")
    dimension(axes, (0, -0.8), (1, -0.8), f"B′ot = {text['B_ot']}")
    label(
        axes, (1.75, 0.85 * _HEIGHT), f"Moment of the\nlateral forces:\n{text['M_ot_u']}", ha="left", color=RED
    )
    label(axes, (1.75, 0.3 * _HEIGHT), f"Each beam's\nend moment:\n{text['M_n_bm']}", ha="left", color=BLUE)
    if held:
        label(
            axes, (-0.5, 0.85 * _HEIGHT), f"Each beam's\nend shear:\n{text['V_n_bm']}", ha="right", color=GREEN
        )
    if actions["F_total"]:
        label(
            axes, (-0.5, 0.3 * _HEIGHT), f"Struts, vertical\ntotal: {text['F_total']}", ha="right", color=AMBER
        )


def _body(axes: Axes, levels: Sequence[float]) -> None:
    for bottom, top in pairwise(levels):
        corners = [_rocked(0, bottom), _rocked(1, bottom), _rocked(1, top), _rocked(0, top)]
        axes.add_artist(Polygon(corners, facecolor=ADDED, edgecolor=INK, lw=1))
    footing = [_rocked(-0.1, -0.12), _rocked(1.1, -0.12), _rocked(1.1, 0), _rocked(-0.1, 0)]
    axes.add_artist(Polygon(footing, facecolor=FRAME, edgecolor=INK, lw=0.7))
    axes.plot([-0.6, 1.6], [-0.13, -0.13], color=INK, lw=1.2)


def _floor(axes: Axes, level: float, held: bool) -> None:
    arrow(axes, _rocked(0.25, level - 0.1), _rocked(0.45 + 0.4 * level / _HEIGHT, level - 0.1), RED, 1.3)
    # Both end moments turn anticlockwise, against the rocking.
    for x, rise in ((1.06, 0.13), (-0.06, -0.13))[: 1 + held]:
        ends = _rocked(x, level - rise), _rocked(x, level + rise)
        style: dict[str, Any] = {
            "arrowstyle": "-|>",
            "connectionstyle": "arc3,rad=0.9",
            "shrinkA": 0,
            "shrinkB": 0,
        }
        axes.add_artist(FancyArrowPatch(*ends, mutation_scale=7, color=BLUE, lw=1, **style))
    if held:
        arrow(axes, _rocked(-0.28, level + 0.1), _rocked(-0.28, level - 0.2), GREEN, 1.2)


def shares(figure: Figure, system: str, *, parts: Mapping[str, Value], needed: Value) -> None:
    axes = stacked_bar(figure, system, "Overturning moment", parts, needed)
    limit(axes, system, "needed:", needed, RED, "left" if needed > sum(parts.values()) / 2 else "right")
