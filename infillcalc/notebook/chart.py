"""A figure that shows itself in a notebook, and can be saved."""

from os import PathLike
from typing import Any

from ..calc.blocks import Drawing
from ..figures import figure_of, house_style, picture


class Chart:
    def __init__(self, drawing: Drawing, system: str) -> None:
        self._drawing, self._system = drawing, system

    def __repr__(self) -> str:
        return f"<chart: {self._drawing.caption}>"

    def _repr_png_(self) -> tuple[bytes, dict[str, Any]]:
        return picture(self._drawing, self._system).png, {"width": 720}

    def save(self, path: str | PathLike[str]) -> None:
        """Write a PNG, SVG or PDF file, as the name's ending says."""
        with house_style():
            figure_of(self._drawing, self._system).savefig(path, dpi=200)
