"""The figure of the choice sheet."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from ..calc.kinds import Force
from ..codes import asce_7
from ..model.like_frames import LikeFrames
from .frame_view import FrameView
from .style import BLUE, RED, WIDTH, chart, labelled, shown


def storeys(figure: Figure, system: str, *, building: LikeFrames, strengths: Sequence[float]) -> None:
    figure.set_size_inches(WIDTH, 2.7)
    FrameView(building).sketch(figure, system, (0, 0.04, 0.5, 0.94), ())
    axes = chart(figure, labelled("Strength of the infill", Force, system), "Storey", (0.6, 0.17, 0.37, 0.72))
    numbers = np.arange(1, len(strengths) + 1)
    axes.barh(numbers, shown(strengths, Force, system), 0.6, color=BLUE, alpha=0.45)
    if len(strengths) > 1:
        limits = shown([asce_7.V_extreme.evaluate([above]) for above in strengths[1:]], Force, system)
        axes.vlines(limits, numbers[:-1] - 0.4, numbers[:-1] + 0.4, color=RED, label="65 % of the storey above")
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), borderaxespad=0.2)
    axes.set_xlim(left=0)
    axes.set_yticks(numbers[:: 1 + len(numbers) // 12])
    axes.grid(False, axis="y")
