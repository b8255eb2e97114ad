"""matplotlib drawings of a sheet's data."""

import importlib
import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import matplotlib
from matplotlib.figure import Figure

from ..calc.blocks import Drawing
from .style import INK, WIDTH

DOTS_PER_INCH = 130
_STYLE = {
    "font.size": 8,
    "text.color": INK,
    "axes.linewidth": 0.7,
    "legend.frameon": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "infillcalc",
}
_SETTINGS: dict[Any, Any] = {k: v for k, v in dict.items(matplotlib.rcParamsDefault) if k != "backend"} | _STYLE


class Picture(NamedTuple):
    """PNG for the screen, since JupyterLab hides an untrusted notebook's SVG; SVG for print."""

    png: bytes
    svg: str


@contextmanager
def house_style() -> Iterator[None]:
    """Our settings over matplotlib's defaults, whatever the user's own are."""
    current = dict(dict.items(matplotlib.rcParams))  # reading a key the usual way would choose a backend
    # Only those that differ, as each one that is set is validated.
    settings: Any = {key: value for key, value in _SETTINGS.items() if current[key] != value}
    with matplotlib.rc_context(settings):
        yield


def figure_of(drawing: Drawing, system: str) -> Figure:
    module, function = drawing.name.split(".")
    figure = Figure(figsize=(WIDTH, 3))
    getattr(importlib.import_module(f".{module}", __name__), function)(figure, system, **drawing.data)
    return figure


def picture(drawing: Drawing, system: str) -> Picture:
    png, svg = io.BytesIO(), io.StringIO()
    with house_style():
        figure = figure_of(drawing, system)
        figure.savefig(png, format="png", dpi=DOTS_PER_INCH, metadata={"Software": None})
        figure.savefig(svg, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return Picture(png.getvalue(), svg.getvalue())
