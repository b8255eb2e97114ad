"""A plain elevation of one frame, for the strategies that add something to it. Lengths are in metres."""

from collections.abc import Collection
from itertools import accumulate

from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from ..model.like_frames import OPEN, PIERCED, LikeFrames
from .style import FRAME, GREY, INK, MASONRY, Box, corners, label, to_scale

ADDED = "#c3d6ea"


class FrameView:
    """`added` are the indices of the storey and bay of each panel that is picked out."""

    def __init__(
        self,
        figure: Figure,
        system: str,
        building: LikeFrames,
        box: Box,
        added: Collection[tuple[int, int]] = (),
    ) -> None:
        self.building = building
        self.xs = list(accumulate(building.bays, initial=0.0))
        self.ys = [0.0, *(storey.h_x for storey in building.storeys)]
        width, height = self.xs[-1], self.ys[-1]
        margin = 0.06 * max(width, height)
        self.axes: Axes = to_scale(figure, (-margin, width + margin), (-margin, height + margin / 2), box)
        self._draw(added)
        self.axes.plot([-margin, width + margin], [0, 0], color=INK, lw=1.5)
        size = f"{building.width.text(system)} wide, {building.height.text(system)} high"
        label(self.axes, (width / 2, 0), size, (0, -9))

    def clear(self, i: int, j: int) -> tuple[float, float, float, float]:
        """Left, bottom, right and top of a panel."""
        storeys = self.building.storeys
        half, below = storeys[i].d_col / 2, storeys[i - 1].d_beam / 2 if i else 0
        return (
            self.xs[j] + half,
            self.ys[i] + below,
            self.xs[j + 1] - half,
            self.ys[i + 1] - storeys[i].d_beam / 2,
        )

    def _draw(self, added: Collection[tuple[int, int]]) -> None:
        shapes, fills = [], []
        for i, storey in enumerate(self.building.storeys):
            _, bottom, _, top = self.clear(i, 0)
            shapes.append(
                corners(-storey.d_col / 2, bottom, self.xs[-1] + storey.d_col / 2, top + storey.d_beam)
            )
            fills.append(FRAME)
            for j, mark in enumerate(self.building.layout[i]):
                left, _, right, _ = self.clear(i, j)
                shapes.append(corners(left, bottom, right, top))
                fills.append(ADDED if (i, j) in added else "white" if mark == OPEN else MASONRY)
                if mark == PIERCED:
                    margin = (1 - (storey.A_op / ((right - left) * (top - bottom))) ** 0.5) / 2
                    across, up = margin * (right - left), margin * (top - bottom)
                    shapes.append(corners(left + across, bottom + up, right - across, top - up))
                    fills.append("white")
        panels = PolyCollection(shapes, facecolors=fills, edgecolors=GREY, linewidths=0.4)
        self.axes.add_collection(panels, autolim=False)
