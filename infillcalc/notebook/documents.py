"""The form's files: a document of what is on screen, and its inputs to keep or load."""

import json
from contextlib import suppress
from pathlib import Path

from ..batch.output.file_names import document_stem
from ..batch.output.results_folder import replace_files
from ..calc.errors import InputError, UserError
from ..calc.inputs import as_typed, unknown_name
from ..calc.sheet import Sheet
from ..files import read_bytes
from ..ipynb import code_in, pages_in
from ..schedules import input_file
from ..schedules.grid_lines import GridInput
from ..schedules.table_input import TableInput
from .parameters import Typed
from .session import Session
from .shipped import is_shipped


def export(session: Session, notebook: Path, kind: str) -> Path:
    """Write the document beside the notebook. An earlier one goes to `superseded/`."""
    name = f"{document_stem(session.typed.get('id'), notebook)}.{kind}"
    return replace_files(notebook.parent, {name: _document(session, notebook, kind)})[0]


def _document(session: Session, notebook: Path, kind: str) -> bytes:
    """From the saved outputs if they are the screen's; otherwise from a clean run, which must agree with it."""
    from ..export import render

    assert session.report
    record = session.report.to_dict()
    with suppress(UserError, ValueError, KeyError):
        saved = json.loads(read_bytes(notebook))
        pages = [(page["typed"], page["record"]) for page in pages_in(*saved["cells"])]
        # An engineer's own cells do not follow the form, so they have to be run again.
        if is_shipped(code_in(saved["cells"])) and pages == [(session.typed, record)]:
            return render(saved, [kind], folder=notebook.parent)[kind]
    from ..batch.form_export import run_afresh  # papermill takes a second or two to import

    executed = run_afresh(notebook, dict.fromkeys(session.sheet.by_name) | session.typed, record)
    return render(executed, [kind], folder=notebook.parent)[kind]


def _toml(folder: Path, name: str) -> Path:
    if not (name := name.strip()):
        raise UserError("Type a file name in the box first.")
    return folder / (name if name.lower().endswith(".toml") else f"{name}.toml")


def save_inputs(sheet: Sheet, typed: Typed, folder: Path, name: str) -> Path:
    path = _toml(folder, name)
    return replace_files(path.parent, {path.name: input_file.dump(sheet.name, typed).encode()})[0]


def load_inputs(sheet: Sheet, folder: Path, name: str) -> Typed:
    path = _toml(folder, name)
    tables = [name for name, spec in sheet.by_name.items() if isinstance(spec, TableInput | GridInput)]
    loaded = input_file.load(read_bytes(path), path.name, tables)
    loaded.pop("sheet", None)
    specs = sheet.by_name | sheet.related
    if unknown := [name for name in loaded if name not in specs]:
        raise InputError(
            {"": f"{path.name} was not loaded."} | {n: unknown_name(n, sheet.by_name) for n in unknown}
        )
    return {name: as_typed(specs[name].loaded(raw, path.parent), specs[name]) for name, raw in loaded.items()}
