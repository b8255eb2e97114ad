"""What a release offered is still offered, and what users stored with it still opens.

Each release's folder is written once, by tools/release.py, and never edited. The results of its input
files are in `results`, which tools/pin.py writes.
"""

import json
import runpy
from pathlib import Path

import papermill
import pytest

from infillcalc import open_sheet
from infillcalc.export import render
from infillcalc.notebook import kernel
from infillcalc.notebook.form import Form
from infillcalc.notebook.view import Event

HERE = Path(__file__).parent
interface = runpy.run_path(str(HERE.parent.parent / "tools/release.py"))["interface"]
pin = runpy.run_path(str(HERE.parent.parent / "tools/pin.py"))


def each(paths):
    return pytest.mark.parametrize("path", sorted(paths), ids=lambda p: f"{p.parent.name}/{p.name}")


def stored(pattern):
    return each(HERE.glob(f"*/{pattern}"))


@stored("interface.json")
def test_no_name_has_gone(path):
    now = interface()
    then = json.loads(path.read_text(encoding="utf-8"))
    gone = {place: set(names.split()) - set(now.get(place, "").split()) for place, names in then.items()}
    assert then.keys() <= now.keys()
    assert {place: names for place, names in gone.items() if names} == {}


def close(value):
    if isinstance(value, list):
        return [*map(close, value)]
    return pytest.approx(value, rel=1e-5, abs=1e-9) if isinstance(value, float) else value


@each(pin["input_files"]())
def test_stored_inputs_give_their_pinned_results(path):
    now, then = pin["outcome"](path), json.loads(pin["pinned_at"](path).read_text(encoding="utf-8"))
    assert now.keys() == then.keys()
    for name, pinned in then.items():
        assert now[name] == {key: close(value) for key, value in pinned.items()}, name


@stored("*.ipynb")
def test_a_stored_notebook_still_exports_and_runs(path, tmp_path):
    assert b"Equivalent strut" in render(path, ["html"])["html"]
    notebook = papermill.execute_notebook(path, tmp_path / "again.ipynb", progress_bar=False)
    assert b"Does not apply" not in render(notebook, ["html"])["html"]


@stored("form.json")
def test_a_stored_form_carries_on_with_its_values_and_its_undo(path, monkeypatch):
    kept = json.loads(path.read_text(encoding="utf-8"))
    monkeypatch.setattr(kernel, "is_live", lambda: True)
    monkeypatch.setattr(kernel, "kept", lambda: kept)
    page = open_sheet("panel", kept["parameters"] | {"__name__": "__main__"})
    assert page.report.typed["t_inf"] == "110 mm" and "Z" not in page.report.typed
    Form(page._session).act("undo", Event())
    assert page.report.typed["Z"] == "0.3"
