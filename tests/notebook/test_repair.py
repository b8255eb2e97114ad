"""Notebooks as JupyterLab's one-letter commands leave them, and as they were saved with stale working."""

import copy
import json
from pathlib import Path

import pytest
from forms import do, opened, put

from infillcalc import UserError
from infillcalc.export import render
from infillcalc.lab import job, repair
from infillcalc.notebook import kernel
from infillcalc.notebook.draft import marked
from infillcalc.notebook.shipped import our_notebooks

PARAMETERS, FORM, VERDICT = 2, 3, 4


def sources(cells):
    return [(cell["cell_type"], "".join(cell["source"]).strip()) for cell in cells]


def namespace(cells):
    exec("".join(cells[PARAMETERS]["source"]), names := {"__name__": "__main__"})
    return names


@pytest.fixture
def edited(screen, tmp_path):
    """A saved panel and its form, given these entries."""

    def save(name="panel", route=None, **entries):
        notebook = json.loads((path := job.new(tmp_path, name, name)).read_bytes())
        cells = notebook["cells"]
        _, form = opened(name, namespace(cells), "inputs")
        if route:
            do(form, "route", "The face load is", value=route)
        for key, text in entries.items():
            put(form, key, text)
        record, *working = (
            {"output_type": "display_data", "data": d, "metadata": m} for d, m in screen.values()
        )
        record["metadata"]["infillcalc"].pop("apart")
        cells[FORM] |= {"outputs": [record], "metadata": {"infillcalc": form.kept()}}
        cells[VERDICT]["outputs"] = working
        return path, json.loads(json.dumps(notebook)), form.draft.typed

    return save


def repaired(path, notebook, monkeypatch):
    """What was said, the cells, and the page that they open."""
    path.write_text(damaged := json.dumps(notebook), encoding="utf-8")
    assert repair.damage(notebook["cells"])
    outcome = repair.repair(path)
    assert [old.read_text(encoding="utf-8") for old in path.parent.glob("superseded/*/*")] == [damaged]
    cells = json.loads(path.read_bytes())["cells"]
    assert not repair.damage(cells)
    monkeypatch.setattr(kernel, "kept", lambda: cells[FORM]["metadata"].get("infillcalc", {}))
    return outcome, cells, opened(path.stem.rpartition("-")[0], namespace(cells))[0]


def retyped(at, kind, start=""):
    def harm(cells):
        cells[at] |= {"cell_type": kind, "source": start + "".join(cells[at]["source"]).lstrip("# ")}
        cells[at].pop("outputs", None)

    return harm


def merged(at):
    def harm(cells):
        cells[at] |= {
            "source": "".join([*cells[at]["source"], "\n\n", *cells.pop(at + 1)["source"]]),
            "outputs": [],
        }
        cells.insert(at, {"cell_type": "code", "source": "", "metadata": {}, "outputs": []})

    return harm


@pytest.mark.parametrize(
    "harm",
    [
        retyped(FORM, "markdown"),
        retyped(FORM, "markdown", "### "),
        retyped(FORM, "raw"),
        retyped(PARAMETERS, "markdown", "# "),
        retyped(VERDICT, "markdown", "## "),
        retyped(1, "code"),
        merged(FORM),
        lambda cells: cells.pop(PARAMETERS),
        lambda cells: cells.pop(VERDICT),
    ],
)
def test_a_damaged_notebook_is_put_back_with_the_forms_values(harm, edited, monkeypatch):
    path, notebook, typed = edited(t_inf="90")
    before = sources(notebook["cells"])
    harm(notebook["cells"])
    _, cells, page = repaired(path, notebook, monkeypatch)
    del before[PARAMETERS], cells[PARAMETERS]
    assert sources(cells) == before and page.report.typed == typed


@pytest.mark.parametrize(
    ("name", "route", "entries"),
    [
        ("panel", None, {"t_inf": "90", "h_inf": "3.5 - 0.5123", "id": "N<1> $"}),
        ("panel", "A known pressure", {"q_demand": "2"}),
        ("strategy-a", None, {"t_inf": "250"}),
    ],
)
def test_a_cut_forms_values_are_read_back_from_its_working(name, route, entries, edited, screen, monkeypatch):
    path, notebook, typed = edited(name, route, **entries)
    fingerprint = screen.record["fingerprint"]
    del notebook["cells"][FORM]
    outcome, _, page = repaired(path, notebook, monkeypatch)
    assert "give the same results" in outcome and page.report.fingerprint == fingerprint
    assert page.report.typed["id"] == typed["id"]
    assert set(marked(page.report.typed)) >= set(marked(typed)) & typed.keys()


def test_values_that_were_printed_rounded_are_marked_to_be_checked(edited, monkeypatch):
    path, notebook, _ = edited(t_inf="90.123456")
    del notebook["cells"][FORM]
    outcome, _, page = repaired(path, notebook, monkeypatch)
    assert "check each one" in outcome and "t_inf" in page.report.typed["from_example"].split()


def test_no_sound_notebook_is_called_damaged():
    stored = [json.loads(path.read_bytes()) for path in Path(__file__).parents[1].glob("released/*/*.ipynb")]
    for notebook in [*our_notebooks(), *stored]:
        own = {"cell_type": "code", "source": "print(page.report)", "metadata": {}}
        assert not repair.damage(notebook["cells"]) and not repair.damage([*notebook["cells"], own])


@pytest.mark.parametrize("name", ["../other.ipynb", "notes.txt"])
def test_only_a_notebook_of_the_job_is_repaired(name, tmp_path):
    with pytest.raises(UserError, match="not a notebook in the job's folder"):
        job.notebook_in(tmp_path, name)


def test_working_that_its_form_has_left_behind_is_neither_exported_nor_listed(edited, tmp_path):
    path, sound, _ = edited(t_inf="150")
    stale = copy.deepcopy(sound)
    stale["cells"][FORM]["metadata"]["infillcalc"]["typed"]["t_inf"] = "90 mm"
    path.write_text(json.dumps(stale), encoding="utf-8")
    with pytest.raises(UserError, match="not made from its form's values"):
        render(path, ["html"])
    assert job.recent(tmp_path)[0].verdict == ""
    # Another editor's form leaves the cell's metadata behind, and its results are the newer.
    stale["cells"][FORM]["outputs"][0]["metadata"]["infillcalc"]["apart"] = True
    assert b"PASS" in render(stale, ["html"])["html"]
