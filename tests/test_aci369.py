import os
from pathlib import Path

import papermill
import pytest

ROOT = Path(__file__).parent.parent
NOTEBOOK = ROOT / "notebooks/validation/aci369.ipynb"
DATA = Path(os.environ.get("ACI369_CSV", ROOT.parent / "shared/data/aci369/rectangular.csv"))


@pytest.mark.skipif(not DATA.is_file(), reason="the ACI 369 database is absent: set ACI369_CSV to its path")
def test_the_manual_gives_the_figures_that_the_notebook_finds(tmp_path):
    notebook = papermill.execute_notebook(
        NOTEBOOK, tmp_path / "out.ipynb", {"data": str(DATA)}, progress_bar=False
    )
    shown = [out.data.get("text/markdown", "") for cell in notebook.cells for out in cell.get("outputs", ())]
    (rows,) = (text.split("\n") for text in shown if text.startswith("|"))
    manual = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    assert len(rows) == 8
    assert [row for row in rows if row not in manual] == []


def test_no_data_is_stored_in_the_notebook():
    assert '"output_type"' not in NOTEBOOK.read_text(encoding="utf-8")
