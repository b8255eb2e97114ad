"""Inputs with a value for each storey: one box for all of them, or a box each."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..calc.inputs import Input
from .entries import entries_of
from .fields import entry
from .parameters import Typed
from .tags import Html, does, tag

ALWAYS_EACH = ("storey_heights", "storey_weights", "layout")


def count(specs: Iterable[Input], typed: Typed) -> int:
    return max([1, *(len(entries_of(spec, typed.get(spec.name))) for spec in specs if spec.each == "storey")])


def each_storey(spec: Input, raw: Any, storeys: int) -> list[Any]:
    """One value stands for every storey. A list that is too short is not filled."""
    found = entries_of(spec, raw)
    return found * storeys if len(found) == 1 else [*found, *[""] * (storeys - len(found))]


def rearranged(specs: Iterable[Input], typed: Typed, order: Sequence[int]) -> Typed:
    """`order` is the old storey that each new one is, or repeats."""
    changes, storeys = {}, count(specs := list(specs), typed)
    for spec in specs:
        found = entries_of(spec, typed.get(spec.name)) if spec.each == "storey" else []
        if len(found) > 1 or (found and spec.name in ALWAYS_EACH):
            changes[spec.name] = [each_storey(spec, found, storeys)[storey - 1] for storey in order]
    return changes


def boxes(spec: Input, raw: Any, storeys: int) -> Html:
    def box(at: int, text: Any) -> Html:
        named = f"{spec.meaning}, storey {at + 1}"
        return tag(
            "span", tag("small", at + 1), entry(spec, text, "", does("set", spec.name, at), aria_label=named)
        )

    each = [box(at, text) for at, text in enumerate(each_storey(spec, raw, storeys))]
    return tag("div.storeys" + ".long" * (spec.kind is str), each, data_of=storeys)
