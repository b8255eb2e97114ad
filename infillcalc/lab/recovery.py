"""The inputs of a form whose cell was cut, read back from the working that was saved below it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from html import unescape
from typing import Any

from ..calc.errors import UserError
from ..calc.inputs import as_typed
from ..calc.sheet import Sheet
from ..ipynb import Cell, pages_in, stored_in
from ..notebook.draft import Draft, all_marked, unmarked
from ..notebook.parameters import Typed, written_in
from ..schedules.table_input import TableInput


def _kept(form: Cell) -> Mapping[str, Any]:
    kept = form["metadata"].get("infillcalc", {})
    return kept if "typed" in kept else next(iter(pages_in(form)), {})


def has_inputs(form: Cell) -> bool:
    return bool(_kept(form))


def parameters_in(form: Cell) -> Typed:
    return dict(_kept(form).get("parameters", {}))


def _plain(markdown: str) -> str:
    return unescape(re.sub(r"</?span>|`|\xa0", "", markdown))


def _printed(sheet: Sheet, blocks: Sequence[Mapping[str, Any]]) -> Iterator[tuple[str, Any, bool]]:
    """Each input in the title or the table of inputs, its text if it was given, and whether it is confirmed."""
    specs = {spec.meaning: spec for spec in sheet.by_name.values() if not isinstance(spec, TableInput)}
    for block in blocks:
        if block["type"] == "title":
            for meaning, text in re.findall(r"(?:^| · )([^:]+): \*\*(.*?)\*\*", block["text"]):
                if meaning in specs:
                    yield specs[meaning].name, _plain(text), True
        elif block["type"] == "table" and block["header"] == ["Input", "Symbol", "Value", "Source"]:
            for meaning, _, shown, source in block["rows"]:
                if spec := specs.get(_plain(meaning)):
                    is_given = source.startswith(("given", "**example**"))
                    text = _plain(source.partition("given as ")[2] or shown)
                    yield spec.name, as_typed(text, spec) if is_given else None, source.startswith("given")


def from_the_working(sheet: Sheet, cells: Sequence[Cell], form: Cell, parameters_cell: str) -> str:
    """Put what can be found into the form's cell, and say how sure that is."""
    stored = list(stored_in(*cells))
    found = list(_printed(sheet, [block for each in stored for block in each.get("blocks", ())]))
    if not found:
        return " None of the form's values was saved, so it starts from the parameters cell: check each one."
    start, printed = written_in(sheet, parameters_cell), {name: raw for name, raw, _ in found}
    confirmed = [name for name, _, is_confirmed in found if is_confirmed]
    fingerprints = {each.get("fingerprint") for each in stored}

    def is_exact(typed: Typed) -> bool:
        try:
            return sheet.calculate(typed).fingerprint in fingerprints
        except UserError:
            return False

    # An input that was not printed was either not used, or set aside with its route.
    aside = Draft(sheet, {name: raw for name, raw in printed.items() if raw is not None}, {}).hidden
    bases = ({name: raw for name, raw in start.items() if name not in aside}, start)
    guesses = [{n: raw for n, raw in (base | printed).items() if raw is not None} for base in bases]
    if exact := next(filter(is_exact, guesses), None):
        typed = unmarked(all_marked(exact), confirmed)
        outcome = " The form's values were read back from the saved working, and give the same results."
    else:
        typed = all_marked(guesses[0])
        outcome = (
            " Not all the form's values could be read back exactly from the saved working: check each one."
        )
    form["metadata"]["infillcalc"] = {"sheet": sheet.name, "typed": typed, "parameters": start}
    return outcome
