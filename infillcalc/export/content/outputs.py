"""The blocks that one output of a code cell puts on the page."""

import re
from collections.abc import Mapping
from typing import Any

from ...calc.markdown import Printed
from ...ipynb import stored_with
from . import pictures

_WIDGET = "application/vnd.jupyter.widget-view+json"
_COLOURS = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
# What Python shows of an object that has nothing to say, such as the last line of a plotting cell.
_BARE_OBJECT = re.compile(r"[\[(]?<[A-Za-z_].*>[\])]?|Text\(.*\)", re.DOTALL)


def cause_of(error: Mapping[str, Any]) -> str:
    """One line on an error output. Some kernels give a traceback and nothing else."""
    named = ": ".join(filter(None, (error["ename"].strip(), error["evalue"].strip())))
    lines = _COLOURS.sub("", "\n".join([named, *error.get("traceback", ())])).splitlines()
    return next((line.strip().rstrip(".:") for line in lines if line.strip("- \t")), "no cause was saved")


def _figure(picture: pictures.Picture, caption: str = "") -> Printed:
    return {"type": "figure", "picture": picture, "caption": caption}


def _printout(text: str) -> list[Printed]:
    # A progress bar redraws its line after a carriage return.
    lines = [line.rstrip().rpartition("\r")[2] for line in _COLOURS.sub("", text).split("\n")]
    shown = "\n".join(lines).strip("\n").expandtabs()
    return [{"type": "printout", "text": shown}] if shown else []


def _latex(source: str) -> Printed:
    marked = re.sub(r"(?<!\\)\\[\[\]]", "$$", re.sub(r"(?<!\\)\\[()]", "$", source)).strip()
    if lone := re.fullmatch(r"\$([^$]+)\$", marked):
        marked = f"$${lone[1]}$$"
    return {"type": "cell", "text": marked}


def _ordinary(data: Mapping[str, Any], metadata: Mapping[str, Any]) -> list[Printed]:
    text = {mime.removeprefix("text/"): "".join(data[mime]) for mime in data if mime.startswith("text/")}
    if "markdown" in text:
        return [{"type": "cell", "text": text["markdown"]}]
    if "latex" in text and r"\begin{tabular}" not in text["latex"]:
        return [_latex(text["latex"])]
    if picture := pictures.stored(data, "A picture in the notebook"):
        return [_figure(picture.as_wide_as(metadata.get(picture.mime, {}).get("width")))]
    if "html" in text:
        return [{"type": "html", "text": text["html"]}]
    plain = text.get("plain", "")
    return [] if _BARE_OBJECT.fullmatch(plain) else _printout(plain)


def blocks_of(output: Mapping[str, Any]) -> list[Printed]:
    if output["output_type"] == "stream":
        return _printout("".join(output["text"])) if output["name"] == "stdout" else []
    if stored := stored_with(output):
        if "svg" in stored:
            # A notebook saved in the middle of a redraw has the PNG alone.
            best = pictures.stored(
                {"image/svg+xml": stored["svg"]} if stored["svg"] else output["data"], "A figure"
            )
            if best is None:
                raise KeyError("image/png")
            return [_figure(best, stored["caption"])]
        return [dict(block) for block in stored.get("blocks", ())]
    return [] if _WIDGET in output["data"] else _ordinary(output["data"], output.get("metadata", {}))
