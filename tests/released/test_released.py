"""What a release offered is still offered, and what users stored with it still opens.

Each folder here is written once, by tools/release.py, and never edited.
"""

import json
import runpy
from pathlib import Path

import papermill
import pytest
from click.testing import CliRunner

from infillcalc.cli import main
from infillcalc.export import render

HERE = Path(__file__).parent
interface = runpy.run_path(str(HERE.parent.parent / "tools/release.py"))["interface"]


def stored(*patterns):
    paths = sorted(path for pattern in patterns for path in HERE.glob(f"*/{pattern}"))
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}/{p.name}")


@stored("interface.json")
def test_no_name_has_gone(path):
    now = interface()
    then = json.loads(path.read_text(encoding="utf-8"))
    gone = {place: set(names.split()) - set(now.get(place, "").split()) for place, names in then.items()}
    assert then.keys() <= now.keys()
    assert {place: names for place, names in gone.items() if names} == {}


@stored("*.toml", "*.csv")
def test_stored_inputs_are_still_calculated(path):
    result = CliRunner().invoke(main, ["check", str(path), "--json"])
    assert result.exit_code == 0, result.stderr
    assert all(record["results"] for record in json.loads(result.stdout))


@stored("*.ipynb")
def test_a_stored_notebook_still_exports_and_runs(path, tmp_path):
    assert b"Equivalent strut" in render(path, ["html"])["html"]
    notebook = papermill.execute_notebook(path, tmp_path / "again.ipynb", progress_bar=False)
    assert b"Does not apply" not in render(notebook, ["html"])["html"]
