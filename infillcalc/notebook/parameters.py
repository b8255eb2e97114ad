"""A page's inputs: from the notebook's parameters, and from what its form held before."""

import ast
import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ..calc.inputs import as_typed, is_blank, nearest, unknown_name
from ..calc.sheet import Sheet
from ..ipynb import pages_in

Typed = dict[str, Any]
_INJECTED = "# Parameters\n"
_NEAR_MISS = 0.85


class EarlierForm(NamedTuple):
    """What a form held, and the parameters that it had started from."""

    typed: Typed
    parameters: Typed


def is_notebook(namespace: Mapping[str, Any]) -> bool:
    return "__name__" in namespace


def read(sheet: Sheet, namespace: Mapping[str, Any]) -> Typed:
    """The sheet's inputs as text. A plain mapping is taken whole, so that a wrong name in it is reported."""
    given = {name: as_typed(namespace.get(name), spec) for name, spec in sheet.by_name.items()}
    # In a notebook, a variable is meant for a related sheet only if it is among the parameters.
    cells = _cells(sheet, namespace)
    for name in (*cells.parameters, *cells.injected) if is_notebook(namespace) else namespace:
        if name in sheet.related:
            given[name] = as_typed(namespace.get(name), sheet.related[name])
        elif name not in given and not is_notebook(namespace):
            given[name] = str(namespace[name])
    return {name: value for name, value in given.items() if not is_blank(value)}


def written_in(sheet: Sheet, source: str) -> Typed:
    """The inputs that a parameters cell gives as plain values. It is not run."""
    namespace = {}
    with suppress(SyntaxError):
        lines: Any = ast.parse(source).body
        for line in lines:
            with suppress(AttributeError, ValueError):
                namespace[line.targets[0].id] = ast.literal_eval(line.value)
    return read(sheet, namespace)


def _assigned(source: str) -> list[str]:
    try:
        body = ast.parse(source).body
    except (SyntaxError, ValueError):
        return []
    targets = [target for line in body if isinstance(line, ast.Assign) for target in line.targets]
    return [target.id for target in targets if isinstance(target, ast.Name)]


class _Cells(NamedTuple):
    """The names that are assigned by papermill, by the parameters cell, and by any of the notebook's own."""

    injected: list[str]
    parameters: list[str]
    declared: set[str]


def _cells(sheet: Sheet, namespace: Mapping[str, Any]) -> _Cells:
    cells = [(source, _assigned(source)) for source in namespace.get("In", ()) if isinstance(source, str)]
    injected = next((names for source, names in reversed(cells) if source.startswith(_INJECTED)), [])
    written = [names for _, names in cells if names is not injected]
    known = {*sheet.by_name, *sheet.related}
    parameters = next((names for names in reversed(written) if len(known.intersection(names)) > 2), [])
    return _Cells(injected, parameters, {name for names in written for name in names})


def misspelt(sheet: Sheet, namespace: Mapping[str, Any]) -> dict[str, str]:
    """papermill only warns of an unknown parameter, and would run on the example in its place."""
    known, cells = {*sheet.by_name, *sheet.related}, _cells(sheet, namespace)
    wrong = [name for name in cells.injected if name not in known | cells.declared]
    for name in cells.parameters:
        meant = None if name in known else nearest(name, sheet.by_name, _NEAR_MISS)
        if meant and is_blank(namespace.get(meant)) and not is_blank(namespace.get(name)):
            wrong.append(name)
    return {name: unknown_name(name, sheet.by_name) for name in wrong}


def saved_form(notebook: Path | None, cell_id: str | None, sheet: Sheet) -> EarlierForm | None:
    """What this cell's form held when the notebook was last saved."""
    try:
        cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"] if notebook else []
        pages = [(cell, p) for cell in cells for p in pages_in(cell) if p["record"].get("sheet") == sheet.name]
        mine = [page for cell, page in pages if cell.get("id") == cell_id or len(pages) == 1]
        return EarlierForm(mine[0]["typed"], mine[0]["parameters"]) if mine else None
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return None


def differing_names(first: Typed, second: Typed) -> list[str]:
    return [name for name in first | second if first.get(name) != second.get(name)]


def resumed_inputs(parameters: Typed, earlier: EarlierForm) -> Typed:
    """The form's values, except where the parameters cell has been edited since."""
    edits = {name: parameters.get(name) for name in differing_names(parameters, earlier.parameters)}
    return {name: value for name, value in (earlier.typed | edits).items() if value is not None}
