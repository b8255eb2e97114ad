"""The form's fields. Each holds text as it was typed; only the sheet judges it."""

from collections.abc import Callable
from html import escape
from typing import Any

import ipywidgets as widgets

from ..calc.inputs import Input, is_blank, split_list, value_text


def styled(widget: Any, *classes: str) -> Any:
    for name in classes:
        widget.add_class(f"infillcalc-{name}")
    return widget


def label(spec: Input) -> str:
    kind = spec.quantity
    units = " or ".join(dict.fromkeys(filter(None, (kind.si.text, kind.us.text)))) if kind else ""
    hint = ", ".join(filter(None, (spec.name, units)))
    return f"{escape(spec.meaning)}{' *' if spec.required else ''} <small>{escape(hint)}</small>"


def message(text: str) -> str:
    return f'<div class="infillcalc-problem" role="alert">{escape(text)}</div>' if text else ""


class Entry:
    """One box or drop-down."""

    def __init__(self, spec: Input, on_change: Callable[[], None], listed: bool = False) -> None:
        self._spec, self._listed = spec, listed
        default = "" if spec.default is None else spec.default
        blank = spec.if_blank or (value_text(default, "si") if isinstance(default, bool) else str(default))
        self._choices = (
            ("yes", "no") if spec.kind is bool else spec.kind if isinstance(spec.kind, tuple) else ()
        )
        self._blank = blank and f"({blank})"
        if self._choices and not listed:
            self.widget = widgets.Dropdown(options=self._options(""))
        else:
            hint = f"for each {spec.each}, with ; between" if listed else ""
            self.widget = widgets.Text(placeholder=self._blank or hint, continuous_update=False)
        styled(self.widget, "list" if listed else "entry", f"input-{spec.name}")
        self.widget.observe(lambda _: on_change(), "value")

    def _options(self, text: str) -> list[tuple[str, str]]:
        # A synonym or a wrong word is kept as an option, so that loading it changes nothing unseen.
        return [(self._blank, ""), *((word, word) for word in dict.fromkeys([*self._choices, text]) if word)]

    def get(self) -> Any:
        text = self.widget.value or ""
        return None if is_blank(text) else split_list(text) if self._listed else text

    def set(self, typed: Any) -> None:
        entries = typed if isinstance(typed, list) else [] if typed is None else [typed]
        text = "; ".join(
            value_text(entry, "si") if isinstance(entry, bool) else str(entry) for entry in entries
        )
        if isinstance(self.widget, widgets.Dropdown):
            self.widget.options = self._options(text)
        self.widget.value = text


class Field:
    """A labelled entry, with room for its message."""

    def __init__(self, spec: Input, on_change: Callable[[], None]) -> None:
        self.specs = [spec]
        self._entry = Entry(spec, on_change, listed=bool(spec.each))
        self._message = styled(widgets.HTML(), "message")
        self.widget = styled(
            widgets.HBox([styled(widgets.HTML(label(spec)), "label"), self._entry.widget, self._message]),
            "field",
        )

    def get(self) -> dict[str, Any]:
        return {self.specs[0].name: self._entry.get()}

    def set(self, typed: dict[str, Any]) -> None:
        self._entry.set(typed.get(self.specs[0].name))

    def complain(self, text: str) -> None:
        self._message.value = message(text)
