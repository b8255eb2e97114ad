"""Mending a notebook whose cells were cut, merged or made into text by JupyterLab's one-letter commands.

It is held against the shipped notebook that it is most like. An engineer's own cells are left as they are.
"""

import json
import re
import uuid
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from ..batch.output.results_folder import replace_files
from ..calc.errors import UserError
from ..files import read_bytes
from ..ipynb import code_in, is_parameters, source_of
from ..notebook import new_notebook
from ..notebook.shipped import is_shipped, our_notebooks
from ..sheets import SHEETS
from . import recovery

Cell = dict[str, Any]
_OPENS = re.compile(r"\bopen_(sheet|schedule)\(")
_SHEET = re.compile(r'open_sheet\("([\w-]+)", globals\(\)\)')
# The sheet's own sections would still be printed, with the rest.
_NEEDED = {f'page.show("{key}")' for key in ("verdict", "inputs", "checks", "notes")}


def _bare(cell: Cell) -> str:
    """A digit makes a heading of any cell."""
    return re.sub(r"^#+ *", "", source_of(cell))


def _names(cells: Sequence[Cell]) -> set[str]:
    return {name for c in cells if is_parameters(c) for name in re.findall(r"(?m)^(\w+) =", source_of(c))}


@cache
def _originals() -> list[list[Cell]]:
    keys = ("cell_type", "source", "metadata")
    notebooks = [*our_notebooks(), new_notebook.schedule()]
    return [[{key: cell[key] for key in keys} for cell in notebook["cells"]] for notebook in notebooks]


def _original(cells: Sequence[Cell]) -> list[Cell]:
    text, names = "\n".join(map(source_of, cells)), _names(cells)

    def likeness(original: list[Cell]) -> tuple[float, int]:
        own = [cell for cell in original if not is_parameters(cell)]
        return sum(_bare(cell) in text for cell in own) / len(own), -len(names ^ _names(original))

    # Several templates have the same cells, but for the two that name their sheet.
    named = [o for o in _originals() if any(_bare(c) in text for c in (o[0], *filter(_names_a_sheet, o)))]
    best = max(named or _originals(), key=likeness)
    return best if likeness(best)[0] >= 0.5 else []


def _names_a_sheet(cell: Cell) -> bool:
    return bool(_SHEET.search(source_of(cell)))


def _as(cell: Cell, kind: str, source: str) -> Cell:
    if (cell["cell_type"], source_of(cell)) == (kind, source):
        return cell
    unrun: Cell = {"outputs": [], "execution_count": None} if kind == "code" else {}
    identity = cell.get("id") or uuid.uuid4().hex[:8]
    return {"cell_type": kind, "id": identity, "metadata": dict(cell["metadata"]), "source": source, **unrun}


def _fresh(original: Cell) -> Cell:
    return _as(original | {"source": ""}, original["cell_type"], source_of(original))


def _restored(cell: Cell, original: Sequence[Cell]) -> list[Cell]:
    """The cell as the kind that it was, or the several that were merged into it."""
    rest, after = source_of(cell), list[Cell]()
    while last := next((c for c in original if rest.endswith(f"\n\n{source_of(c)}")), None):
        rest, after = rest.removesuffix(source_of(last)).strip(), [_fresh(last), *after]
    first = cell | {"source": rest}
    if is_parameters(cell):
        # Making a heading of it costs its first comment nothing, but spoils a first line of code.
        source = re.sub(r"^#+ (?=\w+ = )", "", rest) if cell["cell_type"] != "code" else rest
        kind = "code"
    elif like := next((c for c in original if _bare(c) == _bare(first)), None):
        kind, source = like["cell_type"], source_of(like)
        if not after and cell["cell_type"] == kind:
            return [cell]  # another level of heading may be meant, and so may a line that is commented out
    else:
        return [cell]
    for each in after:  # the form's values go with the form
        if _OPENS.search(source_of(each)) and "infillcalc" in cell["metadata"]:
            each["metadata"]["infillcalc"] = cell["metadata"]["infillcalc"]
    return [_as(cell, kind, source), *after]


def _missing(cells: Sequence[Cell], original: Sequence[Cell]) -> Iterator[Cell]:
    code = code_in(cells)
    is_all_ours = is_shipped(code)
    for cell in (cell for cell in original if cell["cell_type"] == "code"):
        if is_parameters(cell):
            is_gone = is_all_ours and not any(re.search(r"(?m)^(?!page\b)\w+ =", source) for source in code)
        elif _OPENS.search(source_of(cell)):
            is_gone = not any(re.search(rf"(?m){_OPENS.pattern}|^page =", source) for source in code)
        else:
            is_gone = is_all_ours and source_of(cell) in _NEEDED - set(code)
        if is_gone:
            yield cell


def _mended(cells: Sequence[Cell]) -> tuple[list[Cell], list[Cell]]:
    """All the cells, and those of them that had been cut."""
    original = _original(cells)
    if not original:
        return list(cells), []
    mended, cut = [each for cell in cells for each in _restored(cell, original)], []
    for cell in list(_missing(mended, original)):
        before = original[: original.index(cell)]
        places = (
            at + 1
            for earlier in reversed(before)
            for at, found in enumerate(mended)
            if _bare(found) == _bare(earlier) or (is_parameters(found) and is_parameters(earlier))
        )
        cut.append(_fresh(cell))
        mended.insert(next(places, 0), cut[-1])
    return mended, cut


def damage(cells: Sequence[Cell]) -> str:
    """For the offer to repair it; empty if it is sound."""
    mended, cut = _mended(cells)
    harm = "is missing" if cut else "has become another kind of cell, or been merged with the next"
    return f"One of this calculation's cells {harm}. A stray key can do that. Repair it before you run it." * (
        mended != list(cells)
    )


def repair(path: Path) -> str:
    """Rewrite the notebook, and say what came of its inputs."""
    try:
        notebook = json.loads(read_bytes(path))
        cells, cut = _mended(notebook["cells"])
    except (ValueError, KeyError, TypeError):
        raise UserError(f"{path.name} is not a Jupyter notebook.") from None
    outcome = "Repaired."
    form = next((cell for cell in cells if cell["cell_type"] == "code" and _names_a_sheet(cell)), None)
    parameters = next(filter(is_parameters, cells), None)
    named = form and _SHEET.search(source_of(form))
    if form and parameters and named and (sheet := SHEETS.get(named[1])):
        if parameters in cut:
            parameters["source"] = new_notebook.parameters_cell(sheet, recovery.parameters_in(form))
        if not recovery.has_inputs(form):
            outcome += recovery.from_the_working(sheet, cells, form, source_of(parameters))
    notebook["cells"] = [cell for cell in cells if source_of(cell)]
    replace_files(path.parent, {path.name: new_notebook.as_bytes(notebook)})
    return f"{outcome} The damaged notebook is in the folder superseded."
