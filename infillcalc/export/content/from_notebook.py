"""From an executed notebook to a `Document`, or a sentence on why it cannot be one."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...calc.errors import UserError
from ...calc.markdown import FORMAT, Printed
from ...files import read_bytes
from ...ipynb import Cell, is_outdated, stored_in
from . import pictures
from .document import CELL, LABELS, Document, naming_cell, one_line
from .outputs import blocks_of, cause_of

Notebook = Path | Mapping[str, Any]
"""An executed notebook: its file, or a `NotebookNode`."""

_RUN_AGAIN = "choose Restart Kernel and Run All Cells, save it, and export it again."
_KEYS = {
    "text": ("text",),
    "title": ("text",),
    "heading": ("text", "level"),
    "step": ("meaning", "clause", "symbol", "lines", "note"),
    "table": ("header", "rows", "right"),
    "verdict": ("verdict", "lines"),
    "basis": ("title", "items"),
}


def read(notebook: Notebook, folder: Path | None = None) -> Document:
    path = notebook if isinstance(notebook, Path) else None
    name = path.name if path else "The notebook"
    folders = [*filter(None, (folder, path and path.parent))] or [Path()]
    content = _parsed(notebook) if isinstance(notebook, Path) else notebook
    with _undamaged(name, "a cell is"):
        cells = _cells(content, name)
        exported = []
        for number, cell in enumerate(cells, 1):
            with _undamaged(name, f"cell {number} is"):
                exported += [(number, cell)] * _is_exported(cell)
        _require_run(exported, name)
        records = _records(cells, name)
        blocks = []
        for number, cell in exported:
            with _undamaged(name, f"cell {number} is"), naming_cell(number):
                blocks += [block | {CELL: number} for block in _blocks(cell)]
        if not blocks:
            raise UserError(f"{name} has no text and no results, so there is nothing to export.")
        title = _first_heading(blocks) or (path.stem if path and not records else "")
        return _document(blocks, records, title, list(dict.fromkeys(f.absolute() for f in folders)))


@contextmanager
def _undamaged(name: str, part: str) -> Iterator[None]:
    try:
        yield
    except (KeyError, TypeError, AttributeError, UnicodeError):
        raise UserError(f"{name} is damaged: {part} not as Jupyter saves it.") from None


def _parsed(path: Path) -> Any:
    content = read_bytes(path)
    try:
        return json.loads(content)
    except UnicodeDecodeError:
        cause = "it is not UTF-8 text"
    except json.JSONDecodeError as error:
        cause = f"it is not valid JSON at line {error.lineno}" if content.strip() else "it is empty"
    raise UserError(f"{path.name} is not a Jupyter notebook: {cause}.")


def _cells(content: Any, name: str) -> Sequence[Cell]:
    if isinstance(content, Mapping) and "worksheets" in content:
        raise UserError(f"{name} is in an old notebook format: open it in JupyterLab and save it again.")
    if not (isinstance(content, Mapping) and isinstance(content.get("cells"), list)):
        raise UserError(f"{name} is not a Jupyter notebook: it has no cells.")
    return list(content["cells"])


def _is_exported(cell: Cell) -> bool:
    if cell["cell_type"] not in ("markdown", "raw") and not isinstance(cell["outputs"], list):
        raise TypeError
    return "no-export" not in cell.get("metadata", {}).get("tags", ())


def _does_something(cell: Cell) -> bool:
    lines = (line.strip() for line in "".join(cell["source"]).splitlines())
    return cell["cell_type"] == "code" and any(line and not line.startswith("#") for line in lines)


def _require_run(cells: Sequence[tuple[int, Cell]], name: str) -> None:
    code = [(n, cell) for n, cell in cells if _does_something(cell)]
    for number, cell in code:
        for output in cell["outputs"]:
            if output["output_type"] == "error":
                cause = cause_of(output)
                raise UserError(
                    f"{name} stopped at an error in cell {number} ({cause}): mend it and run it again."
                )
    idle = [number for number, cell in code if cell.get("execution_count") is None and not cell["outputs"]]
    if code and len(idle) == len(code):
        raise UserError(f"{name} has not been run, from cell {idle[0]} on: {_RUN_AGAIN}")
    # Some tools strip the counts and keep the outputs; a cell with neither may then have run.
    if idle and any(cell.get("execution_count") for _, cell in code):
        raise UserError(f"{name} has been run only in part (cell {idle[0]} has not): {_RUN_AGAIN}")


def _records(cells: Sequence[Cell], name: str) -> list[Mapping[str, Any]]:
    stored = [(number, found) for number, cell in enumerate(cells, 1) for found in stored_in(cell)]
    for number, cell in enumerate(cells, 1):
        if is_outdated(cell):
            raise UserError(
                f"{name} holds working that was not made from its form's values (cell {number}): {_RUN_AGAIN}"
            )
    for number, found in stored:
        if found["format"] > FORMAT:
            raise UserError(
                f"{name} was run with a newer infillcalc (cell {number}): upgrade this one, or run it again."
            )
        if "record" in found and found["record"]["verdict"] == "error":
            error = found["record"]["error"]
            raise UserError(f"{name} has bad input in cell {number}, so it holds no calculation: {error}")
    records = [found for _, found in stored if "record" in found]
    fingerprints = {found["fingerprint"] for found in records}
    for number, found in stored:
        # A formula that was called by itself belongs to no sheet, and has no fingerprint.
        if "fingerprint" in found and found["fingerprint"] not in fingerprints:
            raise UserError(f"{name} mixes results from different inputs (cell {number}): {_RUN_AGAIN}")
        with _undamaged(name, f"cell {number} is"):
            for block in found.get("blocks", ()):
                if missing := set(_KEYS[block["type"]]) - set(block):
                    raise KeyError(missing)
    return records


def _blocks(cell: Cell) -> list[Printed]:
    if cell["cell_type"] == "markdown":
        source = "".join(cell["source"])
        return (
            [{"type": "cell", "text": source, "attachments": cell.get("attachments", {})}]
            if source.strip()
            else []
        )
    return (
        []
        if cell["cell_type"] == "raw"
        else [block for output in cell["outputs"] for block in blocks_of(output)]
    )


def _first_heading(blocks: Sequence[Printed]) -> str:
    heading = re.match(r"\s*# +(.+)", blocks[0]["text"]) if blocks[0]["type"] == "cell" else None
    return re.sub(r"[*`$]", "", heading[1]).strip() if heading else ""


def _document(
    blocks: list[Printed], records: Sequence[Mapping[str, Any]], title: str, folders: Sequence[Path]
) -> Document:
    def distinct(key: str) -> list[str]:
        given = (found["document"].get(key) for found in records)
        return list(dict.fromkeys(one_line(str(text)) for text in given if text))

    fields = {key: ", ".join(distinct(key)) for key in LABELS}
    is_strengthened = any("before" in each["record"] for each in records)
    fields["title"] = (one_line(title) or fields["title"]) + ", with proposed measures" * is_strengthened
    # The title block says the same, unless there are several elements to tell apart.
    blocks = [block for block in blocks if block["type"] != "title" or len(distinct("id")) > 1]
    captioned = [block for block in blocks if block.get("caption")]
    for number, block in enumerate(captioned, 1):
        block["caption"] = f"Figure {number}. {block['caption']}"
    logos = [found["document"]["logo"] for found in records if found["document"].get("logo")]
    return Document(
        fields,
        blocks,
        paper="letter" if [*distinct("paper"), *distinct("units"), ""][0] in ("letter", "us") else "a4",
        logo=pictures.logo(logos[0], folders) if logos else None,
        versions=distinct("version"),
        bases=distinct("basis"),
        fingerprints=list(dict.fromkeys(found["fingerprint"] for found in records)),
        records=[found["record"] for found in records],
        folders=folders,
    )
