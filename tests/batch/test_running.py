"""`run`, `export` and the form's export, on real kernels."""

import csv
import errno
import signal
import subprocess
import sys
import threading
import time

import nbformat
import openpyxl
import papermill
import psutil
import pypdf
import pytest
import zmq
from surveys import TEK, cli, notebook, schedule

from infillcalc.batch.form_export import run_afresh
from infillcalc.batch.jobs import calculations_named, plan
from infillcalc.batch.running.execution import execute
from infillcalc.batch.running.kernel import Kernel
from infillcalc.batch.running.template import Template, shipped_template
from infillcalc.batch.running.workers import run_on_kernels
from infillcalc.calc.errors import UserError
from infillcalc.folders import templates_folder
from infillcalc.notebook import documents
from infillcalc.notebook.session import Session
from infillcalc.sheets import SHEETS


def summary_of(out):
    with (out / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


def pdf_text(path):
    return " ".join(" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages)


def outputs_of(book):
    return [cell.outputs for cell in book.cells if cell.cell_type == "code"]


def written_times(out):
    return {path.name: path.stat().st_mtime_ns for path in out.iterdir() if path.is_file()}


def test_a_schedule_is_run_and_a_rerun_redoes_only_what_changed(tmp_path):
    rows = [{"id": "007", "notes": "east"}, {"id": "B/{2}", "V_demand": ""}, {"id": "bad", "h_inf": "3"}]
    path, out = schedule(tmp_path / "s.csv", *rows), tmp_path / "out {x}"
    command = ("run", path, "--sheet", "in-plane", "--units", "us", "--out", out, "--jobs", 1)
    first = cli(*command)
    assert first.exit_code == 2 and "Row 4, column E (h_inf)" in first.stderr
    sheets = {f"{id_}-in-plane.{ending}" for id_ in ("007", "B_2") for ending in ("ipynb", "pdf")}
    assert written_times(out).keys() == sheets | {"summary.csv", "summary.xlsx", "package.pdf"}
    found = summary_of(out)
    # The template's example has a demand, which must not fill the blank in B.
    assert [(id_, row["verdict"]) for id_, row in found.items()] == [
        ("bad", "error"),
        ("007", "pass"),
        ("B/{2}", "unchecked"),
    ]
    assert (found["007"]["V_cap (kip)"], found["007"]["notes"]) == ("13.5", "east")
    assert openpyxl.load_workbook(out / "summary.xlsx").active.max_row == 4
    assert all(text in pdf_text(out / "package.pdf") for text in ("007", "B/{2}", "has no unit"))
    nbformat.validate(nbformat.read(out / "007-in-plane.ipynb", 4))

    before, columns = written_times(out), list(found["007"])
    assert "2 sheets unchanged" in cli(*command).stdout
    assert written_times(out) == before and not (out / "superseded").exists()

    schedule(path, {"grid": "A"} | rows[0], {"id": "bad", "V_demand": "27 kip"})
    assert cli(*command, "--strict").exit_code == 1
    assert written_times(out)["007-in-plane.pdf"] == before["007-in-plane.pdf"]
    assert {id_: row["verdict"] for id_, row in summary_of(out).items()} == {"bad": "fail", "007": "pass"}
    assert list(summary_of(out)["007"]) == [*columns, "grid"]
    assert "007" in pdf_text(out / "package.pdf") and "B/{2}" not in pdf_text(out / "package.pdf")
    assert not list(out.glob("B_2*")) and len(list(out.glob("superseded/*/B_2*"))) == 2

    assert cli("export", out / "007-in-plane.ipynb", "--format", "html").exit_code == 0
    assert "007" in (out / "007-in-plane.html").read_text(encoding="utf-8")
    path.write_bytes(b"")
    assert "is from an earlier run" in cli(*command).stderr


def test_a_warm_kernel_gives_the_outputs_of_cold_papermill_in_any_order(tmp_path):
    starter = plan(
        templates_folder() / "inputs" / "schedule.csv", calculations_named(["out-of-plane"]), {}
    ).jobs[-1]
    (tek,) = plan(
        schedule(tmp_path / "s.csv", {"id": "A", "units": "us"}), calculations_named(["in-plane"]), {}
    ).jobs
    runs = [(t := shipped_template(job.calculation.name), t.parameters(job.typed)) for job in (starter, tek)]
    warm = []
    run_on_kernels([*runs, *runs], lambda run, kernel: warm.append(execute(*run, kernel, 120)), 1)
    cold = papermill.execute_notebook(runs[1][0].path, None, runs[1][1], progress_bar=False)
    # The first notebook on a kernel is a cold run too.
    assert outputs_of(warm[2]) == outputs_of(warm[0])
    assert outputs_of(warm[1]) == outputs_of(warm[3]) == outputs_of(cold)
    assert [cell.get("execution_count") for cell in warm[3].cells] == [
        c.get("execution_count") for c in cold.cells
    ]


OWN_SHEET = """
from infillcalc import Input, Sheet, open_sheet
from infillcalc.kinds import Force

def work(calc):
    calc.check("Tie", calc["pull"], calc["strength"])

inputs = [Input(name, name, Force, required=True) for name in ("pull", "strength")]
page = open_sheet(Sheet("tie", "Wall tie", inputs, work), globals())
"""
MISCHIEF = """
import json, os, time
assert not hasattr(json, "left_behind") and os.environ["INFILLCALC_BATCH"] == "1"
json.left_behind = True
if act == "die":
    os._exit(1)
time.sleep(600 if act == "hang" else 0)
1 / count
"""


def test_an_own_notebook_keeps_no_state_and_its_failures_cost_one_row(tmp_path):
    template = notebook(
        tmp_path / "tie.ipynb", 'pull = "1 kN"\nstrength = "9 kN"\nact = None\ncount = 1', MISCHIEF, OWN_SHEET
    )
    path, out = tmp_path / "s.csv", tmp_path / "out"
    rows = "A;1,5;2 kN;;1\nB;3;2 kN;;1\nC;1;2 kN;die;1\nD;1;2 kN;;0\nE;1;;;1\n"
    path.write_text(f"id;Pull (kN);strength;act;count\n{rows}", encoding="utf-8")
    result = cli("run", path, "--template", template, "--out", out, "--format", "html", "--jobs", 1)
    found = summary_of(out)
    assert result.exit_code == 2
    assert [(found[id_]["verdict"], found[id_]["utilisation"]) for id_ in "AB"] == [
        ("pass", "0.75"),
        ("fail", "1.5"),
    ]
    assert "kernel died" in found["C"]["error"]
    assert "ZeroDivisionError" in found["D"]["error"] and (out / "D-tie.ipynb").exists()
    assert found["E"]["error"].startswith("Row 6, column C (strength): strength")
    assert sorted(path.name for path in out.glob("*.html")) == ["A-tie.html", "B-tie.html"]


def test_a_hung_kernel_is_stopped(tmp_path):
    template = notebook(tmp_path / "slow.ipynb", "act = None\ncount = 1", MISCHIEF)
    (tmp_path / "s.csv").write_text("id,act,count\nA,hang,1\nB,,1\n", encoding="utf-8")
    options = ("--template", template, "--out", tmp_path, "--format", "html", "--timeout", 3, "--jobs", 1)
    assert "Row 2: slow: it was stopped after 3 s" in cli("run", tmp_path / "s.csv", *options).stderr
    assert summary_of(tmp_path)["B"]["verdict"] == "unchecked"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send these signals to one process")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_stopping_leaves_no_kernel_and_no_stale_summary(tmp_path, number):
    template = notebook(tmp_path / "slow.ipynb", "x = 1", "open('started', 'w').close()\nwhile True: pass")
    (tmp_path / "s.csv").write_text("id,x\nA,1\nB,1\n", encoding="utf-8")
    command = [sys.executable, "-m", "infillcalc", "run", "s.csv", "--template", template, "--jobs", "1"]
    process = psutil.Popen(
        command,
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits SIG_IGN
    )
    while not (tmp_path / "started").exists():
        assert process.poll() is None
        time.sleep(0.05)
    kernels = process.children(recursive=True)
    process.send_signal(number)
    messages = process.communicate(timeout=60)[1].decode()
    assert process.returncode == 128 + number
    assert "Stopped." in messages and "Traceback" not in messages
    assert kernels and not any(kernel.is_running() for kernel in kernels)
    assert written_times(tmp_path / "results") == {}


def test_a_kernel_that_fails_to_start_is_tried_again(tmp_path, monkeypatch):
    attempts = []

    def collide(self, folder, log):
        attempts.append(log.write(b"ZMQError: Address already in use"))
        raise RuntimeError

    monkeypatch.setattr(Kernel, "_start", collide)
    with pytest.raises(UserError, match="Address already in use"):
        Kernel().prepare(tmp_path)
    assert len(attempts) == 3


@pytest.mark.parametrize("room", [0, 1])
def test_the_tasks_of_a_kernel_that_cannot_start_go_to_another(tmp_path, monkeypatch, room):
    started, lock, outcomes = [], threading.Lock(), {}

    def start(self, folder, log):
        with lock:
            if self not in started and len(started) >= room and (self._is_spare or not room):
                raise zmq.ZMQError(errno.EMFILE)
            started.append(self)
        time.sleep(0.02)

    def do(task, kernel):
        try:
            outcomes[task] = kernel.prepare(tmp_path) or "done"
        except UserError as error:
            outcomes[task] = str(error)

    monkeypatch.setattr(Kernel, "_start", start)
    run_on_kernels(range(5), do, 3)
    expected = "done" if room else "Python's notebook kernel did not start (Too many open files)."
    assert outcomes == dict.fromkeys(range(5), expected)


def edited_template(path, cell):
    book = nbformat.read(templates_folder() / "in-plane.ipynb", 4)
    book.cells.append(cell)
    nbformat.write(book, path)
    return path


def test_only_new_code_costs_a_template_its_warm_kernel(tmp_path):
    prose = Template.read(edited_template(tmp_path / "a.ipynb", nbformat.v4.new_markdown_cell("Our note")))
    code = Template.read(edited_template(tmp_path / "b.ipynb", nbformat.v4.new_code_cell("import ours")))
    assert (prose.has_only_shipped_code, code.has_only_shipped_code) == (True, False)
    assert prose.calculation.name == code.calculation.name == "in-plane"
    assert len({prose.digest, code.digest, shipped_template("in-plane").digest}) == 3


def test_the_forms_export_uses_its_values_and_leaves_the_notebook(tmp_path):
    path = edited_template(tmp_path / "wall.ipynb", nbformat.v4.new_markdown_cell("Surveyed in May"))
    saved = path.read_bytes()
    session = Session(SHEETS["in-plane"], TEK | {"id": "W1", "units": "us"}, {}, live=False)
    session.calculate()
    assert documents.export(session, path, "pdf") == tmp_path / "W1-wall.pdf"
    text = pdf_text(tmp_path / "W1-wall.pdf")
    assert "Surveyed in May" in text and "13.5" in text
    assert path.read_bytes() == saved


def test_the_forms_export_refuses_when_code_overrides_the_form(tmp_path):
    path = notebook(tmp_path / "tie.ipynb", "pull = None\nstrength = None", 'pull = "1 kN"', OWN_SHEET)
    with pytest.raises(UserError, match="its code sets pull after the parameters cell"):
        run_afresh(path, {"pull": "5 kN", "strength": "2 kN"}, {})
    assert list(tmp_path.iterdir()) == [path]
