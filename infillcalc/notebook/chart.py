"""A figure that shows itself in a notebook, and can be saved."""

from os import PathLike
from typing import Any

from ..calc.blocks import Drawing
from ..figures import Picture


class Chart:
    def __init__(self, drawing: Drawing, system: str) -> None:
        self._picture = Picture(drawing, system)

    def __repr__(self) -> str:
        return f"<chart: {self._picture.caption}>"

    def _repr_png_(self) -> tuple[bytes, dict[str, Any]]:
        return self._picture.png, {"width": 720}

    def save(self, path: str | PathLike[str]) -> None:
        """Write a PNG, SVG or PDF file, as the name's ending says."""
        self._picture.save(path, dpi=200)
