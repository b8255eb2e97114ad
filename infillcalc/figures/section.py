"""A member's section to scale, beside its moment-axial curve."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, FancyBboxPatch, Polygon

from ..calc.kinds import Force, Moment
from ..calc.values import Value
from ..model.members.notation import Layer
from .style import BLUE, FRAME, GREY, INK, RED, WIDTH, block, chart, dimension, label, labelled, shown, to_scale

Curves = Callable[[], Mapping[str, Sequence[tuple[float, float]]]]
"""The axial loads and moments of each curve, by its name. The last is the capacity."""


def _outline(figure: Figure, system: str, b: Value, h: Value) -> Axes:
    """Axes for a section, with depths running down from its first face."""
    figure.set_size_inches(WIDTH, 2.3)
    size = max(b, h)
    axes = to_scale(
        figure, (-0.2 * size, b + 0.02 * size), (h + 0.02 * size, -0.2 * size), (0.01, 0.13, 0.25, 0.85)
    )
    axes.set_anchor("E")
    dimension(axes, (0, -0.09 * size), (b, -0.09 * size), b.text(system))
    dimension(axes, (-0.09 * size, 0), (-0.09 * size, h), h.text(system))
    return axes


def _interaction(
    figure: Figure, system: str, curves: Curves, N: Value | None, M: Value | None, both_ways: bool = False
) -> None:
    axes = chart(
        figure,
        labelled("Moment", Moment, system),
        labelled("Compression", Force, system),
        (0.49, 0.18, 0.31, 0.78),
    )
    named = curves()
    for index, (name, points) in enumerate(named.items(), 1):
        loads, moments = np.transpose(points)
        style = (BLUE, 1.6, "-") if index == len(named) else (GREY, 1.0, "-.")
        x, y = shown(moments, Moment, system), shown(loads, Force, system)
        axes.plot(x, y, color=style[0], lw=style[1], ls=style[2], label=name)
    axes.axhline(0, color=INK, lw=0.6)
    # The strut can push either way, so the demand is shown on both sides of an uneven section.
    sides = np.array([1, -1] if both_ways else [1])
    if N is not None and M is not None:
        x, y = shown(M * sides, Moment, system), shown([N] * len(sides), Force, system)
        axes.plot(x, y, "D", color=RED, mec=INK, ms=5, label=f"Demand:\n{M.text(system)}\n{N.text(system)}")
    elif M is not None:
        for side in sides:
            text = f"Demand:\n{M.text(system)}\nat any load" if side > 0 else None
            axes.axvline(float(shown(M * side, Moment, system)), color=RED, lw=1.2, ls="--", label=text)
    elif N is not None:
        axes.axhline(
            float(shown(N, Force, system)), color=RED, lw=1.2, ls="--", label=f"Load:\n{N.text(system)}"
        )
    if both_ways:
        axes.axvline(0, color=INK, lw=0.6)
    else:
        axes.set_xlim(left=0)
    axes.locator_params(axis="x", nbins=4)
    axes.legend(loc="center left", bbox_to_anchor=(1.01, 0.5))


def _across(diameters: Sequence[float], b: float, cover: float) -> list[tuple[float, float]]:
    """Each bar's place in the width and its diameter, with the largest at the sides."""
    ordered = [*diameters[::2], *diameters[1::2][::-1]]
    if len(ordered) < 2:
        return [(b / 2, diameter) for diameter in ordered]
    places = np.linspace(cover + ordered[0] / 2, b - cover - ordered[-1] / 2, len(ordered))
    return list(zip(places.tolist(), ordered, strict=True))


def concrete(
    figure: Figure,
    system: str,
    *,
    b: Value,
    h: Value,
    cover: Value,
    layers: Sequence[tuple[float, Layer]],
    tie: float,
    ties: str,
    curves: Curves,
    both_ways: bool,
    N: Value | None,
    M: Value | None,
) -> None:
    """`tie` is its diameter, and `ties` how they were written."""
    axes = _outline(figure, system, b, h)
    block(axes, 0, 0, b, h, "#eceef1")
    bend = min(layers[0][1].largest, layers[-1][1].largest) / 2
    for grown, colour in ((tie, GREY), (0, "#eceef1")) if tie else ():
        inset = cover + bend
        rounded = f"round,pad={bend + grown}"
        axes.add_artist(FancyBboxPatch((inset, inset), b - 2 * inset, h - 2 * inset, rounded, fc=colour, lw=0))
    for y, layer in layers:
        for x, diameter in _across(layer.diameters, b, cover):
            axes.add_artist(Circle((x, y), diameter / 2, color=INK, lw=0))
        if layer.groups:
            label(axes, (b, y), layer.text.replace("+", "\n+"), (4, 0), ha="left", size=7.5, linespacing=1)
    label(axes, (b / 2, h), f"Ties: {ties}\nCover: {cover.text(system)}", (0, -4), va="top", size=7.5)
    _interaction(figure, system, curves, N, M, both_ways)


def steel(
    figure: Figure,
    system: str,
    *,
    b: Value,
    h: Value,
    t_f: Value,
    t_w: Value,
    curves: Curves,
    N: Value | None,
    M: Value | None,
) -> None:
    axes = _outline(figure, system, b, h)
    web = (b + t_w) / 2
    half = [(b, 0), (b, t_f), (web, t_f), (web, h - t_f), (b, h - t_f), (b, h)]
    axes.add_artist(Polygon([*half, *((b - x, y) for x, y in reversed(half))], fc=FRAME, ec=INK, lw=0.7))
    label(axes, (b, t_f / 2), t_f.text(system), (4, 0), ha="left", size=7.5)
    label(axes, (web, h / 2), t_w.text(system), (4, 0), ha="left", size=7.5)
    _interaction(figure, system, curves, N, M)
