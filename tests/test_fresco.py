import os
from pathlib import Path

import papermill
import pytest

ROOT = Path(__file__).parent.parent
NOTEBOOK = ROOT / "notebooks/validation/fresco.ipynb"
DATA = Path(os.environ.get("FRESCO_CSV", ROOT.parent / "shared/data/fresco/fresco_v1.csv"))
PUSHOVER = "FRESCO_PUSHOVER" in os.environ  # it takes a minute


@pytest.mark.skipif(not DATA.is_file(), reason="the FRESCO database is absent: set FRESCO_CSV to its path")
def test_the_manual_gives_the_figures_that_the_notebook_finds(tmp_path):
    notebook = papermill.execute_notebook(
        NOTEBOOK, tmp_path / "out.ipynb", {"data": str(DATA), "pushover": PUSHOVER}, progress_bar=False
    )
    shown = [out.data.get("text/markdown", "") for cell in notebook.cells for out in cell.get("outputs", ())]
    excluded, panels, specimens, pierced, *pushed = (text.split("\n") for text in shown if text.startswith("|"))
    assert sum(int(row.split(" | ")[1]) for row in excluded[2:]) == 189
    manual = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    assert (len(panels), len(specimens), len(pierced)) == (8, 4, 4)
    assert [row for row in (*panels[2:], *specimens[2:], *pierced[2:]) if row not in manual] == []
    assert len(pushed) == PUSHOVER and [row for table in pushed for row in table[2:] if row not in manual] == []


def test_no_data_is_stored_in_the_notebook():
    assert '"output_type"' not in NOTEBOOK.read_text(encoding="utf-8")
