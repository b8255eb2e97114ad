"""One bar made of parts, to be read against limits."""

from collections.abc import Mapping

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..calc.values import Value
from .style import INK, WIDTH, chart, label, labelled, shown

# Hatched as well as coloured, for a monochrome printer.
_FILLS = (("#c9cdd3", ""), ("#9dbcdc", "//"), ("#dbe7f3", ".."), ("#f3e3d0", "xx"))


def stacked_bar(figure: Figure, system: str, title: str, parts: Mapping[str, Value], reach: float) -> Axes:
    """The bar lies along y = 0, on axes from -1 to 1 that take in `reach`."""
    figure.set_size_inches(WIDTH, 1.9)
    kind = next(iter(parts.values())).kind
    axes = chart(figure, labelled(title, kind, system), "", (0.03, 0.23, 0.59, 0.66))
    start = 0.0
    for (name, part), (colour, hatch) in zip(parts.items(), _FILLS, strict=False):
        length = float(shown(part, kind, system))
        text = f"{name}: {part.text(system)}"
        axes.barh(0, length, 0.7, start, color=colour, hatch=hatch, edgecolor=INK, lw=0.5, label=text, zorder=2)
        start += length
    axes.set(xlim=(0, 1.12 * max(start, float(shown(reach, kind, system)))), ylim=(-1, 1), yticks=[])
    axes.legend(loc="center left", bbox_to_anchor=(1.01, 0.5))
    return axes


def limit(axes: Axes, system: str, name: str, at: Value, colour: str, side: str) -> None:
    """An upright line, named at the top on its "left" or "right"."""
    x = float(shown(at, at.kind, system))
    axes.axvline(x, color=colour, lw=1.3, ls="--", zorder=3)
    offset, align = (-3, "right") if side == "left" else (3, "left")
    label(axes, (x, 1), f"{name} {at.text(system)}", (offset, 2), ha=align, color=colour)
