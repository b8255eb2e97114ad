"""Elevations of one panel in its frame. The origin is the panel's bottom left corner; lengths are in metres."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, Polygon

from ..calc.kinds import Length
from ..calc.values import Value, value
from ..methods.wall.drawing import Outline
from .style import BLUE, FRAME, INK, MASONRY, RED, WIDTH, Box, Point, arrow, block, dimension, label, to_scale

_ON_WHITE = {"boxstyle": "square,pad=0.15", "facecolor": "white", "edgecolor": "none", "alpha": 0.85}


class Elevation:
    """Draws the frame and the panel, and keeps their sizes for what is drawn over them."""

    def __init__(self, figure: Figure, outline: Outline, system: str, box: Box = (0, 0, 1, 1)) -> None:
        self.outline, self.system = outline, system
        h, L, h_col = outline.h, outline.L, outline.h_col
        storey_gap = h_col - h if h_col else 0.0
        plausible = not outline.partial and 0.03 * h < storey_gap < 0.4 * h
        self.beam = outline.d_beam or (storey_gap if plausible else 0.1 * h)
        self.column = outline.d_col or 0.1 * max(h, h_col or 0)
        self.clear = float(h)
        if outline.partial:
            self.clear = max(h_col - self.beam, 1.05 * h) if h_col else 1.4 * h
        self.margin = 0.11 * max(L / 1.8, self.clear)
        x_reach, y_reach = self.column + 2.2 * self.margin, self.beam + 0.6 * self.margin
        self.ylim = (-y_reach - self.margin, self.clear + y_reach)
        self.axes = to_scale(figure, (-x_reach, L + x_reach), self.ylim, box)
        self._frame()
        self._panel()

    def _frame(self) -> None:
        L, stub = self.outline.L, 0.4 * self.margin
        for y in (-self.beam, self.clear):
            block(self.axes, 0, y, L, self.beam, FRAME)
        for x in (-self.column, L):
            block(self.axes, x, -self.beam - stub, self.column, self.clear + 2 * (self.beam + stub), FRAME)

    def _panel(self) -> None:
        outline, gap = self.outline, 0.18 * self.margin
        h, L = outline.h, outline.L
        side, top = gap * bool(outline.gap_side), gap * bool(outline.gap_top and not outline.partial)
        self.panel = block(self.axes, side, 0, L - 2 * side, h - top, MASONRY)
        for each in outline.openings:
            block(self.axes, each.x, each.sill, each.length, each.height, "white", zorder=3)
        for x, near in zip((-self.column / 2, L + self.column / 2), outline.captors, strict=True):
            if near:
                self.axes.plot([x, x], [near.sill, near.head], color=RED, lw=2, ls=":", zorder=4)
                self.note((x, (near.sill + near.head) / 2), "captive", color=RED, rotation=90, fontsize=6)
        if top:
            self.note((L * 0.7, h), f"top gap {outline.gap_top.text(self.system)}", (0, 7))
        if side:
            self.note((L, h * 0.7), f"side gap {outline.gap_side.text(self.system)}", (7, 0), rotation=90)

    def note(self, at: Point, text: str, offset: Point = (0, 0), **style: object) -> None:
        label(self.axes, at, text, offset, bbox=_ON_WHITE, zorder=6, **style)

    def dimensions(self) -> None:
        outline, system = self.outline, self.system
        below, left = -self.beam - 1.2 * self.margin, -self.column - 0.5 * self.margin
        dimension(self.axes, (0, below), (outline.L, below), f"L = {outline.L.text(system)}")
        dimension(self.axes, (left, 0), (left, outline.h), f"h = {outline.h.text(system)}")
        if outline.h_col:
            x, foot = outline.L + self.column + 1.2 * self.margin, -self.beam / 2
            head = self.clear + self.beam / 2
            dimension(self.axes, (x, foot), (x, head), f"column {outline.h_col.text(system)}")
        self._dimension_openings()

    def _dimension_openings(self) -> None:
        """Their sizes, and the piers' widths along the beam below."""
        every, L = self.outline.openings, self.outline.L

        def size(length: float) -> str:
            return value(round(length, 3), Length).text(self.system)

        for each in every:
            text = f"{size(each.length)}\n× {size(each.height)}" + f"\nsill {size(each.sill)}" * (each.sill > 0)
            if min(each.length, 2 * each.height) > 2 * self.margin:
                middle = (each.x + each.end) / 2, (each.sill + each.head) / 2
                label(self.axes, middle, text, fontsize=6, zorder=4)
        if every:
            for start, end in ((0, min(each.x for each in every)), (max(each.end for each in every), L)):
                if end - start > 0.01 * L:
                    dimension(self.axes, (start, -self.beam), (end, -self.beam), size(end - start))

    def band(self, corners: Sequence[Point]) -> None:
        strut = Polygon(corners, facecolor=BLUE, edgecolor=BLUE, alpha=0.3, zorder=2)
        self.axes.add_artist(strut)
        strut.set_clip_path(self.panel)


def strut(
    figure: Figure,
    system: str,
    *,
    outline: Outline,
    width: Value,
    theta: Value,
    pair: bool = False,
    components: tuple[Value, Value] | None = None,
) -> None:
    figure.set_size_inches(WIDTH, 2.9)
    view = Elevation(figure, outline, system)
    view.dimensions()
    h, L, axes, reach = outline.h, outline.L, view.axes, view.margin
    rise = width / 2 / math.cos(theta)
    view.band([(0, h + rise), (L, rise), (L, -rise), (0, h - rise)])
    axes.plot([0, L], [h, 0], color=BLUE, lw=0.7, ls="-.", zorder=2)
    if pair:
        axes.plot([0, h, math.nan, L - h, L], [h, 0, math.nan, h, 0], color=INK, lw=1, ls="--", zorder=2)
        view.note((L - 0.8 * h, 0.8 * h), "45° struts")
    along = 0.13 if outline.openings else 0.5
    slope = -math.degrees(theta)
    view.note((along * L, (1 - along) * h), f"strut {width.text(system)}", rotation=slope)
    view.note((L - min(0.3 * L, 1.2 * h), 0), f"θ = {theta.text(system)}", (-12, 8))
    top = view.clear + view.beam / 2
    arrow(axes, (-view.column - 2 * reach, top), (-view.column, top), RED, 1.5)
    if components:
        arrow(axes, (L - 1.6 * reach, 0.6 * reach), (L, 0.6 * reach), RED)
        arrow(axes, (0.6 * reach, h - 1.6 * reach), (0.6 * reach, h), RED)
        view.note((L, 0.6 * reach), components[0].text(system), (-4, 10), ha="right", color=RED)
        view.note((0.6 * reach, h), components[1].text(system), (6, -8), ha="left", color=RED)


def bearing(
    figure: Figure, system: str, *, outline: Outline, l_ceff: Value, l_beff: Value, l_free: Value | None
) -> None:
    h, L = outline.h, outline.L
    figure.set_size_inches(WIDTH, min(2.9, 1.0 + 2.1 * (outline.h_col or h) / L))
    columns = Elevation(figure, outline, system, (0, 0, 0.5, 1))
    columns.dimensions()
    columns.band([(0, h), (L, l_ceff), (L, 0), (0, h - l_ceff)])
    columns.axes.plot([0, 0, math.nan, L, L], [h - l_ceff, h, math.nan, 0, l_ceff], color=RED, lw=3)
    columns.note((0, h - l_ceff / 2), f"column: {l_ceff.text(system)}", (6, 0), ha="left")
    if l_free and outline.partial:
        columns.axes.plot([0, 0], [h, columns.clear], color=RED, lw=2, ls=":")
        columns.note((0, (h + columns.clear) / 2), f"captive: {l_free.text(system)}", (6, 0), ha="left")
    beams = Elevation(figure, outline, system, (0.5, 0, 0.5, 1))
    beams.band([(0, h), (l_beff, h), (L, 0), (L - l_beff, 0)])
    beams.axes.plot([L - l_beff, L], [0, 0], color=RED, lw=3)
    if not outline.partial:
        beams.axes.plot([0, l_beff], [h, h], color=RED, lw=3)
    beams.note((L, 0), f"beam: {l_beff.text(system)}", (-4, 9), ha="right")


def _span(axes: Axes, start: Point, end: Point) -> None:
    axes.add_artist(
        FancyArrowPatch(start, end, arrowstyle="<|-|>", mutation_scale=10, color=BLUE, lw=1.3, zorder=4)
    )


def _section(figure: Figure, view: Elevation, leaves: Sequence[Value], housed: bool, arch: bool) -> None:
    h, reach = view.outline.h, view.margin
    cavity = 0.5 * leaves[0]
    thickness = sum(leaves) + cavity * (len(leaves) - 1)
    axes = to_scale(figure, (-2.2 * reach, thickness + 1.2 * reach), view.ylim, (0.74, 0, 0.26, 1))
    # Both views must share one scale, whichever of them the page limits.
    view.axes.apply_aspect()
    place = view.axes.get_position()
    axes.set_position((0.74, place.y0, 0.26, place.height))
    for y in (-view.beam, view.clear):
        block(
            axes,
            -0.2 * reach,
            y,
            (thickness + 0.2 * reach if housed else leaves[0]) + 0.2 * reach,
            view.beam,
            FRAME,
        )
    top = h - 0.18 * reach * bool(view.outline.gap_top)
    for x, t in zip((0, leaves[0] + cavity), leaves, strict=False):
        block(axes, x, 0, t, top, MASONRY)
    for y in np.linspace(0.1 * h, 0.9 * h, 5):
        arrow(axes, (-1.3 * reach, y), (-0.1 * reach, y), RED, 0.9)
    label(axes, (-1.3 * reach, h / 2), "load", (-7, 0), rotation=90, color=RED)
    if arch:
        rise = np.linspace(-1, 1, 21)
        axes.plot(leaves[0] * (0.1 + 0.8 * rise**2), h * (1 + rise) / 2, color=BLUE, lw=1.3)
    text = " + ".join(t.text(view.system) for t in leaves)
    label(axes, (thickness / 2, -view.beam - 1.2 * reach), f"t = {text}", (0, 6))


def face_load(
    figure: Figure,
    system: str,
    *,
    outline: Outline,
    leaves: Sequence[Value],
    housed: bool,
    arches: tuple[bool, bool],
    strip: str | None,
) -> None:
    figure.set_size_inches(WIDTH, 2.8)
    view = Elevation(figure, outline, system, (0, 0, 0.74, 1))
    view.dimensions()
    h, L, action = outline.h, outline.L, "strip" if strip else "arch"
    if arches[0] or strip == "horizontal":
        _span(view.axes, (0, 0.16 * h), (L, 0.16 * h))
        view.note((0.6 * L, 0.16 * h), f"horizontal {action}", color=BLUE)
    if arches[1] or strip == "vertical":
        _span(view.axes, (0.16 * L, 0), (0.16 * L, h))
        view.note((0.16 * L, 0.58 * h), f"vertical {action}", color=BLUE, rotation=90)
    if not (any(arches) or strip):
        view.note((L / 2, 0.16 * h), "no arch", color=RED)
    _section(figure, view, leaves, housed, arches[1])
