"""Running Typst on one of our pages. What goes on the page reaches it as data, never as source."""

import json
import re
import threading
import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal

import typst

from ...calc.errors import UserError
from ..content.pictures import SVG, Picture

_PAGES = Path(__file__).with_name("typst")
_DOTS_PER_INCH, _EMPTY_DOCUMENTS = 220, 4
# Latin, Greek, Cyrillic, punctuation and mathematics are in the fonts that we always have.
_NEEDS_SYSTEM_FONT = re.compile("[\u0530-\u1cff\u2c00-\U0001d3ff\U0001d800-\U0010ffff]")
_EMOJI = re.compile("[✅❌❎❓❗⛔⭐⭕⚪⚫⬛⬜\U0001f300-\U0001faff]")
_PLAIN_SIGNS = {"✅": "✔", "❌": "✘", "❎": "✘", "❓": "?", "❗": "!"}
_local = threading.local()


@cache
def _fonts(with_system: bool) -> typst.Fonts:
    matplotlib = find_spec("matplotlib")  # found, not imported, which takes half a second
    assert matplotlib and matplotlib.origin
    folder = Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf"
    return typst.Fonts(with_system, True, [folder])


@cache
def _sources() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in _PAGES.glob("*.typ")}


def _compiler(with_system: bool) -> typst.Compiler:
    """A compiler serves only one thread."""
    compilers: dict[bool, typst.Compiler] = vars(_local).setdefault("compilers", {})
    if with_system not in compilers:
        compilers[with_system] = typst.Compiler(root=_PAGES, font_paths=_fonts(with_system))
    return compilers[with_system]


def _stand_in(emoji: str) -> str:
    """Our fonts have no emoji, and a tick and a cross must not print as the same box."""
    return _PLAIN_SIGNS.get(emoji) or f"[{unicodedata.name(emoji, 'emoji').lower()}]"


def typeset(page: str, data: Any, kind: Literal["pdf", "png"] = "pdf") -> bytes:
    text = json.dumps(data, ensure_ascii=False)
    # The data is a file because a change to sys.inputs makes Typst forget all that it has laid out before.
    files: Any = _sources() | {"main.typ": _sources()[f"{page}.typ"], "data.json": text.encode()}
    files["signs.json"] = json.dumps({sign: _stand_in(sign) for sign in _EMOJI.findall(text)}).encode()
    compiler = _compiler(bool(_NEEDS_SYSTEM_FONT.search(text)))
    try:
        made = compiler.compile(files, format=kind, ppi=_DOTS_PER_INCH, pdf_tags=False)
    except typst.TypstError as error:
        raise UserError(f"A formula or picture in the notebook cannot be typeset: {error.message}.") from None
    assert isinstance(made, bytes)
    _forget_earlier_documents()
    return made


def _forget_earlier_documents() -> None:
    """Typst keeps the layout of its last ten documents, at about 60 MB each. Empty ones take their places."""
    compiler = typst.Compiler(root=_PAGES, font_paths=_fonts(False))
    for _ in range(_EMPTY_DOCUMENTS):
        compiler.compile(b"", format="pdf")


def rasterised(picture: Picture) -> Picture:
    """A drawing as a PNG fine enough to print, for a format whose readers draw SVG unreliably."""
    if picture.mime != SVG:
        return picture
    content = typeset("picture", {"svg": picture.svg, "width": picture.width}, "png")
    return picture._replace(content=content, mime="image/png")
