"""A live part of a notebook. Python writes its HTML, and view.js shows it and sends back clicks and changes.

One widget for a whole form opens at once, where a widget for each box would take seconds.
"""

from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import anywidget
import traitlets
from IPython.display import display

from ..calc.errors import OptionError, UserError
from . import kernel
from .tags import Html, does, problem, tag

_HERE = Path(__file__).parent


class Event(NamedTuple):
    name: str = ""
    at: str = ""
    value: str = ""
    content: bytes = b""
    """An uploaded file."""
    of: str = ""
    """The `data-of` around it: what was on screen, which a change that was still in hand may have replaced."""


def words_for(error: Exception) -> str:
    if isinstance(error, OptionError):
        return error.on_screen
    return str(error) if isinstance(error, UserError) else f"{type(error).__name__}: {error}"


def require_current(event: Event, now: object, what: str) -> None:
    if event.of not in ("", str(now)):
        lost = f'"{event.value}" was not entered' if event.value else "That click was not acted on"
        raise UserError(f"{lost}, as {what} changed meanwhile. Look again, and repeat it.")


class _Widget(anywidget.AnyWidget):
    _esm = (_HERE / "view.js").read_text(encoding="utf-8")
    _css = (_HERE / "view.css").read_text(encoding="utf-8")
    shown = traitlets.Dict().tag(sync=True)
    kept = traitlets.Dict().tag(sync=True)


class View:
    """A subclass writes `html`, and an `on_<action>` method for each action that it offers."""

    def __init__(self) -> None:
        self.widget = _Widget()
        self.status = Html()
        self._seen = 0
        self._place: dict[str, str] = {}
        """The server's folder and address, and the notebook's path now, if our extension is there to tell."""
        self.widget.on_msg(self._receive)

    def html(self) -> Html:
        raise NotImplementedError

    def kept(self) -> dict[str, Any]:
        """What to store in the cell's metadata, where it outlasts a restart and Clear Outputs."""
        return {}

    def display(self) -> None:
        self.refresh()
        bundle = self.widget._repr_mimebundle_()
        assert bundle
        data = bundle[0] | {"text/plain": "Run this notebook to use its form."}
        display(data, metadata={"infillcalc_view": self.widget.model_id}, raw=True)

    def refresh(self) -> None:
        with kernel.LOCK, self.widget.hold_sync():
            self.widget.shown = {"html": str(self.html()), "seen": self._seen, "id": self.widget.model_id}
            self.widget.kept = self.kept()

    def say(self, *content: Any) -> None:
        self.status = tag("div", *content)

    def act(self, action: str, event: Event) -> None:
        with kernel.LOCK:
            self.status = Html()
            try:
                getattr(self, f"on_{action}")(event)
            except Exception as error:  # an exception in a callback would be invisible
                self.status = problem(words_for(error))
            self.refresh()

    def _receive(self, _: Any, message: dict[str, Any], buffers: list[Any]) -> None:
        self._place = message.get("place") or {}
        if "do" not in message:  # the browser has only said where the notebook is
            self.refresh()
            return
        name, at, value, of = (message.get(key, "") for key in ("name", "at", "value", "of"))
        with kernel.LOCK:
            self._seen = message["number"]
            self.act(message["do"], Event(name, at, value, b"".join(buffers), of))

    def on_too_large(self, event: Event) -> None:
        raise UserError(f"{event.value} is over 9 MB: put it in the job's folder, and pick it there.")

    @property
    def is_hosted(self) -> bool:
        return bool(self._place)

    @property
    def notebook(self) -> Path | None:
        """The notebook's file. Only the browser knows of a rename."""
        return (
            Path(self._place["root"], self._place["path"]).expanduser()
            if self._place
            else kernel.notebook_path()
        )

    @property
    def folder(self) -> Path:
        return self.notebook.parent if self.notebook else Path()

    def _served(self, path: Path) -> str:
        root = Path(self._place["root"]).expanduser().resolve()
        return path.resolve().relative_to(root).as_posix() if path.resolve().is_relative_to(root) else ""

    def link(self, path: Path) -> Html:
        """A file's name, which opens it or downloads it."""
        if not (self.is_hosted and (served := self._served(path))):
            return tag("b", path.name)
        address = f"{self._place['base']}files/{quote(served)}"
        download = tag("a", "download", href=address, **does("download", served))
        action = "open" if path.suffix in (".pdf", ".html", ".csv", ".ipynb") else "download"
        name = tag("a", path.name, href=address, **does(action, served))
        return tag("span", name, action == "open" and [" (", download, ")"])

    def open(self, path: Path) -> None:
        if self.is_hosted:
            self.widget.send({"do": "open", "name": self._served(path)})
        else:
            self.say("Open ", tag("b", str(path)), ".")
