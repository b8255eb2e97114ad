"""The outputs that a page shows. What a document needs travels in their metadata: see docs/architecture.md."""

import base64
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..calc.blocks import Drawing
from ..calc.markdown import FORMAT, Printed, escape, markdown
from ..calc.sheet import TITLE_BLOCK, Report
from ..figures import Picture
from ..version import __version__

_PIXELS_WIDE = 720


class Output(NamedTuple):
    data: dict[str, Any]
    metadata: dict[str, Any]


def _stored(fingerprint: str | None, **content: Any) -> dict[str, Any]:
    return {"infillcalc": {"format": FORMAT, "fingerprint": fingerprint, **content}}


def text(blocks: Sequence[Printed], fingerprint: str | None, aside: str = "") -> Output:
    """`aside` is Markdown for the screen alone."""
    shown = "\n\n".join(filter(None, (markdown(blocks), aside)))
    return Output({"text/markdown": shown}, _stored(fingerprint, blocks=list(blocks)))


def caption(drawing: Drawing) -> str:
    return f"*{escape(drawing.caption)}*"


def figure(picture: Picture, fingerprint: str | None, *, vector: bool, raster: bool) -> Output:
    data = {"text/plain": picture.caption} | ({"image/svg+xml": picture.svg} if vector else {})
    if raster:
        data["image/png"] = base64.b64encode(picture.png).decode("ascii")
    metadata = _stored(fingerprint, svg=picture.svg, caption=picture.caption)
    return Output(data, metadata | {"image/png": {"width": _PIXELS_WIDE}})


def document(report: Report) -> dict[str, Any]:
    fields = {spec.name: report.working.given.get(spec.name, spec.default_value) for spec in TITLE_BLOCK}
    return {"title": report.sheet.title, "basis": report.basis, "version": __version__, **fields}


def record(
    result: Mapping[str, Any],
    report: Report | None,
    typed: Mapping[str, Any],
    parameters: Mapping[str, Any],
    is_apart: bool,
) -> Output:
    """The invisible output that holds the results, and the inputs that gave them."""
    stored = _stored(
        report.fingerprint if report else None,
        record=result,
        typed=typed,
        parameters=parameters,
        document=document(report) if report else {},
        **({"apart": True} if is_apart else {}),
    )
    return Output({"text/markdown": ""}, stored)
