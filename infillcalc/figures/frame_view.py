"""An elevation of one of the like frames. Lengths are in metres."""

from collections.abc import Collection, Mapping
from itertools import accumulate

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..model.like_frames import OPEN, PIERCED, LikeFrames
from ..model.openings import openings
from .style import FRAME, INK, MASONRY, Box, corners, label, shapes, to_scale

ADDED = "#c3d6ea"


class FrameView:
    """Panels are named by the indices of their storey and bay."""

    def __init__(self, building: LikeFrames) -> None:
        self.building = building
        self.xs = list(accumulate(building.bays, initial=0.0))
        self.ys = [0.0, *building.levels]

    def clear(self, i: int, j: int) -> tuple[float, float, float, float]:
        """Left, bottom, right and top of a panel."""
        storeys = self.building.storeys
        half, below = storeys[i].d_col / 2, storeys[i - 1].d_beam / 2 if i else 0
        top = self.ys[i + 1] - storeys[i].d_beam / 2
        return self.xs[j] + half, self.ys[i] + below, self.xs[j + 1] - half, top

    def draw(self, axes: Axes, colours: Mapping[tuple[int, int], str], masonry: str = MASONRY) -> None:
        """The frame and its panels, of which some have `colours` of their own."""
        parts = []
        for i, storey in enumerate(self.building.storeys):
            _, bottom, _, top = self.clear(i, 0)
            half = storey.d_col / 2
            parts.append((corners(-half, bottom, self.xs[-1] + half, top + storey.d_beam), FRAME))
            for j, mark in enumerate(self.building.layout[i]):
                left, _, right, _ = self.clear(i, j)
                fill = colours.get((i, j), "white" if mark == OPEN else masonry)
                parts.append((corners(left, bottom, right, top), fill))
                for o in openings(storey.sizes(self.building.bays[j])) if mark == PIERCED else ():
                    parts.append((corners(left + o.x, bottom + o.sill, left + o.end, bottom + o.head), "white"))
        outlines, fills = zip(*parts, strict=True)
        shapes(axes, outlines, fills)

    def sketch(self, figure: Figure, system: str, box: Box, added: Collection[tuple[int, int]]) -> Axes:
        """Draw it in a part of the figure, with the panels that are `added` picked out."""
        width, height = self.building.width, self.building.height
        margin = 0.06 * max(width, height)
        axes = to_scale(figure, (-margin, width + margin), (-margin, height + margin / 2), box)
        self.draw(axes, dict.fromkeys(added, ADDED))
        axes.plot([-margin, width + margin], [0, 0], color=INK, lw=1.5)
        label(axes, (width / 2, 0), f"{width.text(system)} wide, {height.text(system)} high", (0, -9))
        return axes
