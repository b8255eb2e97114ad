"""A pushover: its curve on the spectrum, its storeys' curves, and its mechanism."""

import textwrap
from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from numpy.typing import ArrayLike

from ..calc.kinds import Force, Length, Percent
from ..calc.rounding import score_text
from ..sheets.whole_building.pushover.drawings import Frame, OnSpectrum
from . import style
from .style import AMBER, BLUE, GREY, INK, MASONRY, RED, SERIES, WIDTH, chart, label, labelled, shown, to_scale

_WALLS = {"": (MASONRY, "wall"), "strength": (AMBER, "at its strength"), "drift": (RED, "wall past its limit")}
_MARKS = {
    "hinge": ("o", "flexure"),
    "shear": ("X", "shear"),
    "tension": ("^", "tension"),
    "compression": ("v", "crushing"),
}
_MARK: dict[str, Any] = {"ls": "", "ms": 6, "color": RED, "mec": "white", "mew": 0.5, "zorder": 4}


def on_spectrum(figure: Figure, system: str, *, pushes: Sequence[OnSpectrum]) -> None:
    figure.set_size_inches(WIDTH, 3.6)
    for index, push in enumerate(pushes):
        box = (0.08 + 0.5 * index, 0.33, 0.4, 0.6)
        axes = chart(figure, labelled("Equivalent sway", Length, system), "Acceleration (g)", box)
        axes.set_title(push.title, size=8, weight="bold")
        for line, name, colour, dashes, width in (
            (push.elastic, "100 %NBS, at 5 % damping", GREY, ":", 1.1),
            (push.met, f"{score_text(push.score)} %NBS, damped", RED, "-.", 1.0),
            (push.counted, "The building", BLUE, "-", 2.0),
            (push.after, None, BLUE, "--", 1.0),
        ):
            sways, accelerations = np.transpose(line)
            axes.plot(
                shown(sways, Length, system), accelerations, color=colour, ls=dashes, lw=width, label=name
            )
        notes = []
        for number, ((sway, acceleration), text) in enumerate(push.events, 1):
            at = float(shown(sway, Length, system)), acceleration
            axes.plot(*at, "o", color=INK, ms=3.5)
            label(axes, at, str(number), (0, 7 if number % 2 else -8), weight="bold")
            notes.append(textwrap.fill(f"{number}  {text}", 56, subsequent_indent="    "))
        figure.text(box[0] - 0.06, 0.2, "\n".join(notes), va="top", size=7, parse_math=False)
        furthest = max(1.2 * max(at[0] for at, _ in push.events), 2 * push.counted[-1][0])
        top = max(a for line in (push.elastic, push.met, push.counted, push.after) for _, a in line)
        axes.set(xlim=(0, float(shown(furthest, Length, system))), ylim=(0, 1.4 * top))
        axes.legend(loc="upper right", fontsize=7)


def storeys(
    figure: Figure, system: str, *, curves: Sequence[tuple[ArrayLike, ArrayLike]], drifts: Any, shears: Any
) -> None:
    figure.set_size_inches(WIDTH, 2.5)
    titles = labelled("Drift on the line of the load", Percent, system), labelled("Storey shear", Force, system)
    axes = chart(figure, *titles, (0.1, 0.17, 0.7, 0.79))
    styles = zip(curves, cycle(SERIES), cycle(("-", "--", "-.", ":")), drifts, shears, strict=False)
    for number, ((drift, shear), colour, dashes, *at) in enumerate(styles, 1):
        line = shown(drift, Percent, system), shown(shear, Force, system)
        axes.plot(*line, color=colour, ls=dashes, lw=1.4, label=f"Storey {number}")
        axes.plot(shown(at[0], Percent, system), shown(at[1], Force, system), "o", color=colour, ms=5)
    furthest = min(max(3 * max(drifts), 0.006), max(np.max(drift) for drift, _ in curves))
    axes.set(xlim=(0, float(shown(1.03 * furthest, Percent, system))), ylim=(0, None))
    axes.legend(loc="center left", bbox_to_anchor=(1.01, 0.5), reverse=True, fontsize=min(8, 100 / len(curves)))


def mechanism(figure: Figure, system: str, *, frames: Sequence[Frame], lines: Mapping[str, float]) -> None:
    points = np.array([point for frame in frames for _, ends, _ in frame.members for point in ends])
    (left, _), (right, top) = points.min(axis=0) - 0.5, points.max(axis=0) + 0.5
    height = min(max(0.46 * WIDTH * top / (right - left), 0.8), 3.4) + 0.85
    figure.set_size_inches(WIDTH, height)
    for index, frame in enumerate(frames):
        axes = to_scale(
            figure, (left, right), (0, top), (0.02 + 0.5 * index, 0.6 / height, 0.46, 1 - 0.85 / height)
        )
        axes.set_title(frame.title, size=8, weight="bold")
        walls = [(ends, _WALLS[mode][0]) for kind, ends, mode in frame.members if kind == "wall"]
        style.shapes(axes, [ends for ends, _ in walls], [fill for _, fill in walls], "none", alpha=0.6)
        bars = [(np.array(ends), mode) for kind, ends, mode in frame.members if kind != "wall"]
        colours = [{"": INK, "strength": AMBER}.get(mode, RED) for _, mode in bars]
        style.segments(axes, [ends for ends, _ in bars], colours, 1.5)
        for mode, (marker, _) in _MARKS.items():
            shares = (0.12, 0.88) if mode == "hinge" else (0.5,)
            marks = [a + share * (b - a) for (a, b), own in bars if own == mode for share in shares]
            axes.plot(*np.reshape(marks, (-1, 2)).T, marker=marker, **_MARK)
        axes.axhline(0, color=INK, lw=1.5)
        for name, at in lines.items():
            label(axes, (at, 0), name, (0, -8), color=GREY, parse_math=False)
    modes = {mode for frame in frames for *_, mode in frame.members}
    key = [
        Patch(facecolor=fill, alpha=0.6, label=name) for mode, (fill, name) in _WALLS.items() if mode in modes
    ]
    signs = [
        Line2D([], [], marker=m, label=f"limit in {name}", **_MARK)
        for mode, (m, name) in _MARKS.items()
        if mode in modes
    ]
    figure.legend(handles=[*key, *signs], loc="lower center", ncols=5, fontsize=7)
