"""For the form's Export button: a clean run of the saved notebook on the form's values."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..calc.errors import UserError
from ..calc.inputs import is_blank, listed, split_list
from ..ipynb import pages_in
from .running.execution import NotebookError, execute_alone
from .running.template import Template

_SECONDS = 300


def run_afresh(notebook: Path, typed: Mapping[str, Any], on_screen: Mapping[str, Any]) -> Mapping[str, Any]:
    """The executed notebook, if it gives the record that is `on_screen`. Its file is left as it is."""
    template = Template.read(notebook)
    # A parameter that is no input of the sheet keeps the value that the engineer gave it.
    unfilled = {name: None for opened in template.opens if len(template.opens) == 1 for name in opened.inputs}
    try:
        executed = execute_alone(template, unfilled | dict(typed), _SECONDS)
        _refuse_other_values(pages := pages_in(*executed.cells), typed)
        if on_screen not in [page["record"] for page in pages]:
            raise NotebookError(
                "it gives other results than those on screen. Save it, restart its kernel and run it again."
            )
    except NotebookError as error:
        raise UserError(f"{notebook.name} could not be run afresh: {error}") from None
    return executed


def _refuse_other_values(pages: Sequence[Mapping[str, Any]], typed: Mapping[str, Any]) -> None:
    """A cell below the parameters could set an input again, and the document would not be what is on screen."""
    wanted = _comparable(typed)
    differences = [
        [name for name in wanted | used if wanted.get(name) != used.get(name)]
        for used in (_comparable(page["typed"]) for page in pages)
    ]
    if differences and all(differences):
        names = listed(min(differences, key=len)[:5])
        raise NotebookError(f"its code sets {names} after the parameters cell, over the form's values.")


def _comparable(typed: Mapping[str, Any]) -> dict[str, list[str]]:
    return {
        n: [str(entry).strip() for entry in split_list(raw)] for n, raw in typed.items() if not is_blank(raw)
    }
