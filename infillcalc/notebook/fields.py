"""The form's fields. Each holds text as it was typed; only the sheet judges it."""

from typing import Any

from ..calc.errors import InputError
from ..calc.inputs import Input
from . import entries
from .tags import Html, does, menu, problem, tag


def entry(spec: Input, raw: Any, blank: str, action: dict[str, Any], **attributes: Any) -> Html:
    """One box or menu. `blank` says what is assumed if it is left empty."""
    text, blank = entries.as_text(raw), blank and f"({blank})"
    attributes = action | {"aria_label": spec.meaning, "title": text or blank or None} | attributes
    words = ("yes", "no") if spec.kind is bool else spec.kind if isinstance(spec.kind, tuple) else ()
    if words and spec.each in ("", "storey"):
        # A synonym or a wrong word is kept as an option, so that loading it changes nothing unseen.
        box = menu({"": blank} | {word: word for word in (*words, text) if word}, text, **attributes)
    else:
        box = tag("input", value=text, placeholder=blank, spellcheck="false", autocomplete="off", **attributes)
    return tag(f"span.entry.input-{spec.name}", box)


def label(spec: Input) -> Html:
    return tag("label", spec.meaning, " *" * spec.required, " ", tag("small", spec.name))


def field(
    spec: Input,
    raw: Any,
    system: str,
    message: str = "",
    *,
    action: dict[str, Any] | None = None,
    blank: str = "",
    buttons: Any = None,
    below: Any = None,
    is_example: bool = False,
    **attributes: Any,
) -> Html:
    """A label, a box, its unit, how it was read, and what is wrong with it."""
    unit = entries.box_unit(spec, system).text
    hint = f"each {spec.each}, with ; between" if spec.each not in ("", "storey") else ""
    blank = blank or entries.if_blank(spec, system) or hint
    return tag(
        "div.field" + ".example" * is_example + ".list" * bool(hint),
        label(spec),
        entry(spec, raw, blank, action or does("set", spec.name), aria_invalid=bool(message) and "true"),
        tag("span.after", tag("span.unit", unit), buttons),
        tag("small.echo", entries.echo(spec, raw, system)),
        below,
        problem(entries.in_units(spec, message, system)),
        data_name=spec.name,
        data_key=spec.name,
        **attributes,
    )


def chooser(
    title: str, options: dict[str, str], chosen: str, action: dict[str, Any], **attributes: Any
) -> Html:
    box = tag("span.entry", menu(options, chosen, aria_label=title, **action))
    return tag("div.field.wide", tag("label.choice", title), box, **attributes)


def meaning(spec: Input, raw: Any) -> Any:
    """An input's value whichever way it is written, or None if it cannot be read."""
    try:
        return None if raw is None else spec.parse(raw)
    except InputError:
        return None
