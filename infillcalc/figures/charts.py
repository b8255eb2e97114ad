"""Charts on the sheets for a single panel."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..calc.kinds import Force, Percent, Pressure
from ..calc.values import Value, number_text
from .style import AMBER, BLUE, GREEN, GREY, INK, RED, WIDTH, block, chart, label, labelled, shown

_BESIDE_LEGEND = (0.09, 0.17, 0.65, 0.79)
_KINDS = {
    "": (GREY, ""),
    "probable": (BLUE, ""),
    "nominal": (AMBER, "////"),
    "design": (GREEN, "xxxx"),
    "lower bound": (GREY, "...."),
}
_LEGEND: dict[str, Any] = {"loc": "center left", "bbox_to_anchor": (1.01, 0.5)}


def slenderness(
    figure: Figure,
    system: str,
    *,
    curve: Callable[[float], tuple[float, float]],
    panel: tuple[float, Value],
    valid: tuple[float, float],
    bands: Sequence[float],
) -> None:
    """`curve` gives the capacity and the demand at a slenderness."""
    figure.set_size_inches(WIDTH, 2.4)
    axes = chart(figure, "Slenderness h/t", labelled("Pressure", Pressure, system), _BESIDE_LEGEND)
    low, high = min(4.0, 0.8 * panel[0]), max(45.0, 1.1 * panel[0])
    ratios = np.unique([*np.geomspace(low, high, 36), panel[0], 8])
    capacity, demand = shown([curve(float(ratio)) for ratio in ratios], Pressure, system).T
    here = float(shown(panel[1], Pressure, system))
    axes.axvspan(max(valid[0], low), valid[1], color=BLUE, alpha=0.07, lw=0, label="Range of the method")
    axes.plot(ratios, capacity, color=BLUE, lw=1.6, label="Capacity")
    needed = np.nan_to_num(np.interp(panel[0], ratios, demand))
    if needed:
        axes.plot(ratios, demand, color=RED, lw=1.2, ls="--", label="Demand")
        for band, colour, dashes in zip(reversed(bands), (AMBER, GREY), ("-.", ":"), strict=False):
            axes.plot(ratios, demand * band / 100, color=colour, lw=0.9, ls=dashes, label=f"{band:g} %NBS")
    text = f"This panel:\nh/t = {number_text(panel[0])}\n{panel[1].text(system)}"
    axes.plot(panel[0], here, "o", color=INK, ms=5, label=text, clip_on=False)
    axes.set(xlim=(low, high), ylim=(0, 3 * max(here, needed) or max(capacity) or 1))
    axes.legend(**_LEGEND)


def backbone(
    figure: Figure,
    system: str,
    *,
    V: Value,
    at_strength: Value,
    capacity: Value,
    d: Value | None,
    drift: Value | None,
) -> None:
    """With `d` (2016) the curve falls from there at its first slope; without, it ends at the capacity."""
    figure.set_size_inches(WIDTH, 2.2)
    axes = chart(figure, labelled("Drift", Percent, system), labelled("Shear", Force, system), _BESIDE_LEGEND)
    end = d or capacity
    rise = min(at_strength, end)
    peak = V * rise / at_strength
    drifts, shears = [0, rise, end, end + rise * bool(d)], [0, peak, peak, 0]
    axes.plot(
        shown(drifts, Percent, system), shown(shears, Force, system), color=BLUE, lw=1.6, label="Backbone"
    )
    for name, value, colour, dashes in (("Capacity", capacity, INK, ":"), ("Demand", drift, RED, "--")):
        if value:
            at = float(shown(value, Percent, system))
            axes.axvline(at, color=colour, lw=1.1, ls=dashes, label=f"{name}: {value.text(system)}")
    top = float(shown(peak, Force, system))
    label(axes, (float(shown(rise, Percent, system)), top), Value(peak, V.kind).text(system), (0, 7))
    if d:
        label(axes, (float(shown(d, Percent, system)), top), f"d = {d.text(system)}", (0, 7))
    axes.set(xlim=(0, 1.1 * float(shown(max(drifts[-1], drift or 0), Percent, system))), ylim=(0, 1.2 * top))
    axes.legend(**_LEGEND)


def comparison(
    figure: Figure, system: str, *, bars: Mapping[str, Sequence[tuple[str, str, Value | None]]]
) -> None:
    """Four bar charts. A bar is a method, the kind of its value (or "") and the value."""
    figure.set_size_inches(WIDTH, 4.2)
    for index, (title, entries) in enumerate(bars.items()):
        axes = figure.add_axes((0.2 + 0.5 * (index % 2), 0.53 - 0.5 * (index // 2), 0.29, 0.41))
        axes.set_axis_off()
        known = sorted(
            ((n, k, v) for n, k, v in entries if v is not None), key=lambda bar: [*_KINDS].index(bar[1])
        )
        axes.set(
            xlim=(0, 1.6 * max((value for *_, value in known), default=0) or 1), ylim=(len(entries) - 0.4, -0.6)
        )
        label(axes, (0, -0.6), title if known else f"{title}: none", (0, 7), weight="bold", ha="left")
        for row, (name, kind, value) in enumerate(known):
            colour, hatch = _KINDS[kind]
            block(axes, 0, row - 0.33, value, 0.66, colour, hatch=hatch, edgecolor="white", lw=0)
            label(axes, (0, row), f"{name}\n{kind}".strip(), (-4, 0), ha="right", size=7.5, linespacing=1)
            label(axes, (value, row), value.text(system), (3, 0), ha="left", size=7.5)
