"""Record in tests/released what this version offers, and what users can store: python tools/release.py"""

import inspect
import json
import re
import runpy
import shutil
import tempfile
from pathlib import Path
from typing import Any

import papermill

import infillcalc
from infillcalc import explore, kinds, teach, units
from infillcalc.batch.starter import copy_starters
from infillcalc.cli import main as command_line
from infillcalc.notebook.documents import load_inputs
from infillcalc.notebook.exercise import Exercise
from infillcalc.notebook.form import Form
from infillcalc.notebook.page import Page
from infillcalc.notebook.view import Event
from infillcalc.schedules.table_input import TableInput
from infillcalc.sheets import SHEETS

ROOT = Path(__file__).parent.parent
_MEASURES = """
target = 67
measures = [
  { measure = "isolate", id = "Sill", gap_side = "30 mm", q_wall_cap = "3 kPa" },
  { measure = "change", id = "Office", gap_top = "none" },
  { measure = "remove", id = "Side-S3-1" },
  { measure = "add", storey = 1, line = "1", bay = 1, wall_kind = "brace", V_wall_cap = "250 kN", k_wall = "60 kN/mm" },
  { measure = "change", member = "column", storey = 1, line = "C", at = "3-4", V_col_cap = "500 kN" },
]
"""  # noqa: E501


def _members(thing: Any) -> list[str]:
    return list(inspect.signature(thing).parameters) if inspect.isfunction(thing) else []


def interface() -> dict[str, str]:
    """The names on offer in each place, with spaces between."""
    places: dict[str, Any] = {
        kind.__name__: [name for name in vars(kind) if not name.startswith("_")] for kind in (Page, Exercise)
    }
    for module in (infillcalc, explore, kinds, teach, units):
        places[module.__name__] = module.__all__
        places |= {f"{module.__name__}.{name}": _members(getattr(module, name)) for name in module.__all__}
    for module, formulas in runpy.run_path(str(ROOT / "tools/catalogue.py"))["documents"]().items():
        places[module.__name__] = list(formulas)
        places |= {f"{module.__name__}.{name}": made.parameters for name, made in formulas.items()}
    for name, command in command_line.commands.items():
        places[f"command {name}"] = [flag for parameter in command.params for flag in parameter.opts]
    for name, sheet in SHEETS.items():
        template = (ROOT / "templates" / f"{name}.ipynb").read_text(encoding="utf-8")
        choices = [(spec.name, spec.kind) for spec in sheet.inputs if isinstance(spec.kind, tuple)]
        places[f"{name} inputs"] = [
            *sheet.by_name,
            *(f"{key}={word}" for key, words in choices for word in words),
        ]
        places |= {f"{name} {s.name}": list(s.columns) for s in sheet.inputs if isinstance(s, TableInput)}
        places[f"{name} results"] = [result.name for result in sheet.results]
        places[f"{name} sections"] = re.findall(r'page\.show\(\\"([\w-]+)', template)
    return {place: " ".join(names) for place, names in places.items() if names}


def _form(inputs: Path) -> dict[str, Any]:
    """What a panel's form keeps in its cell, with its wall 110 mm thick and the NZS inputs set aside."""
    sheet = SHEETS["panel"]
    form = Form(infillcalc.open_sheet(sheet, load_inputs(sheet, inputs, "panel"))._session)
    form.act("set", Event("t_inf", value="110"))
    form.act("route", Event("The face load is", value="A known pressure"))
    return form.kept()


def main() -> None:
    folder = ROOT / "tests/released" / infillcalc.__version__
    with tempfile.TemporaryDirectory() as job:
        copy_starters(Path(job))
        shutil.copytree(Path(job, "inputs"), folder)
    survey = (folder / "building-1930s.toml").read_text(encoding="utf-8")
    (folder / "building-1930s-strengthened.toml").write_text(survey + _MEASURES, encoding="utf-8")
    (folder / "form.json").write_text(json.dumps(_form(folder), indent=1) + "\n", encoding="utf-8")
    (folder / "interface.json").write_text(json.dumps(interface(), indent=1) + "\n", encoding="utf-8")
    notebook = papermill.execute_notebook(ROOT / "templates/in-plane.ipynb", None, progress_bar=False)
    del notebook.metadata["papermill"]  # it holds this machine's paths
    (folder / "in-plane.ipynb").write_text(json.dumps(notebook, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
