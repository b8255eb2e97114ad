"""A wall's working, shown within its building's form. The browser sets its Markdown."""

import base64
from functools import lru_cache

from ..calc import printing
from ..calc.blocks import Drawing
from ..calc.sheet import Report
from ..figures import Picture
from . import places
from .tags import Html, joined, tag


def image(svg: str, caption: str, style: str = "") -> Html:
    source = base64.b64encode(svg.encode()).decode("ascii")
    return tag(f"img.sketch.{style}", src=f"data:image/svg+xml;base64,{source}", alt=caption)


@lru_cache(maxsize=1)
def of_part(report: Report) -> Html:
    system = report.working.given.get("units", "si")
    return joined(
        image(Picture(piece, system).svg, piece.caption)
        if isinstance(piece, Drawing)
        else tag("div", data_markdown=piece.data["text/markdown"])
        for piece in places.pieces(report, [*printing.section_titles(report)], titled=True)
    )
