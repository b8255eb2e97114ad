"""The tornado chart and the design chart."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..sheets.explore.sensitivity import Swing
from .style import AMBER, BLUE, GREY, INK, RED, SERIES, WIDTH, chart, labelled, shown

Row = Mapping[str, Any]
_TINTS = ("#dbe8f5", "#fbe9c9", "#d9eee1", "#f6dad8", "#e6e0f0", "#e5e7eb")
_BOX = (0.1, 0.15, 0.58, 0.81)
_OUTSIDE = "Outside the method's range"


def tornado(figure: Figure, system: str, *, swings: Sequence[Swing], centre: float) -> None:
    height = 0.8 + 0.22 * len(swings)
    figure.set_size_inches(WIDTH, height)
    axes = chart(figure, "Governing utilisation", "", (0.14, 0.45 / height, 0.62, 1 - 0.55 / height))
    finite = [end for swing in swings for end in swing[1:3] if end is not None and np.isfinite(end)]
    reach = 1.2 * max([centre, *finite])
    for end, name, colour, hatch in ((1, "Input lower", AMBER, "////"), (2, "Input higher", BLUE, "")):
        ends = np.array([swing[end] for swing in swings], dtype=float)
        lengths = np.nan_to_num(np.minimum(ends, reach) - centre)
        axes.barh(
            range(len(swings)),
            lengths,
            0.62,
            centre,
            label=name,
            color=colour,
            hatch=hatch,
            edgecolor="white",
            lw=0,
        )
    axes.use_sticky_edges = False
    axes.axvline(centre, color=INK, lw=1, label="As given")
    if min([centre, *finite]) < 1.05 and max([centre, *finite]) > 0.95:
        axes.axvline(1, color=RED, lw=1, ls="--", label="Limit")
    axes.set_yticks(range(len(swings)), [swing.name for swing in swings])
    axes.invert_yaxis()
    axes.legend(loc="center left", bbox_to_anchor=(1.02, 0.5))


def _line(axes: Axes, rows: Sequence[Row], x: Any, y: Any) -> None:
    colours = dict(zip(dict.fromkeys(row["governed_by"] for row in rows), itertools.cycle(SERIES)))
    named: set[str] = set()
    for mode, run in itertools.groupby(range(len(rows)), lambda index: rows[index]["governed_by"]):
        indices = list(run)
        first, last = indices[0], indices[-1] + 2
        if np.isfinite(y[indices]).any():
            axes.plot(
                x[first:last], y[first:last], color=colours[mode], lw=1.6, label=None if mode in named else mode
            )
            if named:
                axes.plot(
                    x[first],
                    y[first],
                    "D",
                    mfc="white",
                    mec=INK,
                    ms=5,
                    zorder=3,
                    label=None if "D" in named else "Change of mode",
                )
                named.add("D")
            named.add(mode)
    if any(outside := [not row["in_range"] for row in rows]):
        axes.fill_between(
            x,
            0,
            1,
            where=outside,
            transform=axes.get_xaxis_transform(),
            fc="none",
            ec="#c9cdd3",
            hatch="///",
            lw=0,
            label=_OUTSIDE,
        )
    if np.isfinite(y).any():
        # One very slender panel would flatten all the rest.
        axes.set_ylim(0, min(1.08 * np.nanmax(y), 4 * np.nanmedian(y)) or 1)


def _map(axes: Axes, rows: Sequence[Row], x: Any, y: Any, z: Any, limit: bool) -> list[Patch]:
    shape = (len(np.unique(x)), -1)
    x, y, z = (np.reshape(values, shape) for values in (x, y, z))
    modes = list(dict.fromkeys(row["governed_by"] for row in rows))
    tints = list(itertools.islice(itertools.cycle(_TINTS), len(modes)))
    regions = np.reshape([modes.index(row["governed_by"]) for row in rows], shape)
    axes.pcolormesh(
        x, y, regions, cmap=ListedColormap(tints), vmin=-0.5, vmax=len(modes) - 0.5, rasterized=True
    )
    if len(modes) > 1:
        for index in range(len(modes)):
            axes.contour(x, y, regions == index, [0.5], colors=GREY, linewidths=0.8, linestyles=":")
    known = z[np.isfinite(z)]
    if known.size and known.min() < known.max():
        levels = sorted(
            {float(f"{level:.2g}") for level in np.quantile(known, np.linspace(0.08, 0.92, 6))} - {1.0}
        )
        axes.clabel(axes.contour(x, y, z, levels, colors=INK, linewidths=0.6), fontsize=7, fmt="%g")
        if limit and known.min() < 1 < known.max():
            axes.clabel(axes.contour(x, y, z, [1], colors=RED, linewidths=1.8), fontsize=8, fmt="%.1f")
    keys = [Patch(color=tint, label=mode) for mode, tint in zip(modes, tints, strict=True)]
    if (outside := np.reshape([not row["in_range"] for row in rows], shape)).any():
        axes.contourf(x, y, outside, [0.5, 1.5], colors="none", hatches=["//"])
        keys.append(Patch(fc="none", ec=INK, lw=0, hatch="///", label=_OUTSIDE))
    axes.set(xlim=(x.min(), x.max()), ylim=(y.min(), y.max()))
    return keys


def design_chart(
    figure: Figure,
    system: str,
    *,
    rows: Sequence[Row],
    kinds: Mapping[str, Any],
    here: Sequence[float | None] = (),
) -> None:
    """`kinds` names the one or two inputs and then the result; `here` is a point in the same order."""
    names = list(kinds)
    figure.set_size_inches(WIDTH, 2.8 if len(names) == 2 else 3.4)
    columns = [
        shown(np.array([row.get(name) for row in rows], dtype=float), kinds[name], system) for name in names
    ]
    titles = [labelled(name.replace("utilisation", "Utilisation"), kinds[name], system) for name in names]
    axes = chart(figure, titles[0], titles[1], _BOX)
    limit, keys, heading = names[-1] == "utilisation", [], None
    if len(names) == 2:
        _line(axes, rows, *columns)
        if limit:
            axes.axhline(1, color=RED, lw=1, ls="--", label="Limit")
            axes.set_ylim(top=max(axes.get_ylim()[1], 1.1))
    else:
        keys, heading = _map(axes, rows, columns[0], columns[1], columns[2], limit), f"Contours: {titles[2]}"
    if point := [
        shown(at, kinds[name], system) for at, name in zip(here[:2], names, strict=False) if at is not None
    ]:
        axes.plot(*point, "o", color=INK, ms=5, zorder=4)
    handles = [*axes.get_legend_handles_labels()[0], *keys]
    axes.legend(handles=handles, title=heading, alignment="left", loc="center left", bbox_to_anchor=(1.02, 0.5))
