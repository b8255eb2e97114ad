"""New notebooks for a job: a template with given inputs, or the schedule's page."""

import itertools
import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..calc.inputs import grouped
from ..calc.sheet import Sheet
from ..files import read_bytes, write_whole
from ..folders import templates_folder
from ..ipynb import is_parameters
from ..schedules.table_input import TableInput
from .shipped import SCHEDULE_CODE

Notebook = dict[str, Any]


def _literal(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{_literal(key)}: {_literal(entry)}' for key, entry in value.items())}}}"
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)


def parameters_cell(sheet: Sheet, values: Mapping[str, Any]) -> str:
    lines = ["# The inputs. Each carries its unit; None leaves one out."]
    for group, specs in grouped(sheet.by_name.values(), lambda spec: spec.group).items():
        lines += ["", f"# {group}"]
        for spec in specs:
            if isinstance(spec, TableInput) and isinstance(rows := values.get(spec.name), list):
                lines += [f"{spec.name} = [", *(f"    {_literal(row)}," for row in rows), "]"]
                continue
            line = f"{spec.name} = {_literal(values.get(spec.name))}"
            # papermill cannot list a parameter whose line has a second equals sign.
            commented = f"{line}  # {spec.meaning}"
            lines.append(commented if len(commented) <= 112 and "=" not in spec.meaning else line)
    related = [f"{name} = {_literal(raw)}" for name, raw in values.items() if name in sheet.related]
    return "\n".join([*lines, *(related and ["", "# For related sheets", *related])])


def with_parameters(path: Path, source: str) -> Notebook:
    """A notebook that has not been run, with another parameters cell."""
    notebook: Notebook = json.loads(read_bytes(path))
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell |= {"outputs": [], "execution_count": None}
        if is_parameters(cell):
            cell["source"] = source
    return notebook


def calculation(sheet: Sheet, values: Mapping[str, Any]) -> Notebook:
    return with_parameters(templates_folder() / f"{sheet.name}.ipynb", parameters_cell(sheet, values))


def schedule() -> Notebook:
    heading = {"cell_type": "markdown", "id": "heading", "metadata": {}, "source": "# A schedule of walls"}
    code = heading | {"cell_type": "code", "id": "schedule", "source": SCHEDULE_CODE}
    notebook = with_parameters(templates_folder() / "panel.ipynb", "")
    return notebook | {"cells": [heading, code | {"outputs": [], "execution_count": None}]}


def as_bytes(notebook: Notebook) -> bytes:
    return f"{json.dumps(notebook, indent=1, ensure_ascii=False)}\n".encode()


def write_new(notebook: Notebook, folder: Path, stem: str) -> Path:
    """Under the first numbered name that is free."""
    path = next(p for n in itertools.count(1) if not (p := folder / f"{stem}-{n}.ipynb").exists())
    write_whole(path, as_bytes(notebook))
    return path


def reused_or_new(sheet: Sheet, values: Mapping[str, Any], folder: Path, stem: str) -> Path:
    """An earlier notebook serves again only if it still holds just these inputs."""
    for path in sorted(folder.glob(f"{stem}-*.ipynb")):
        with suppress(ValueError, KeyError):
            cells = json.loads(read_bytes(path))["cells"]
            forms = [cell["metadata"]["infillcalc"] for cell in cells if "infillcalc" in cell["metadata"]]
            is_unedited = all(form.get("typed") == form.get("parameters") for form in forms)
            if is_unedited and parameters_cell(sheet, values) in ("".join(cell["source"]) for cell in cells):
                return path
    return write_new(calculation(sheet, values), folder, stem)
