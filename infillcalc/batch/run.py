"""A whole run: a notebook and its documents for each job, then the summaries and the bound package."""

import hashlib
import json
import re
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import nbformat

from .. import export
from ..calc.errors import UserError
from ..calc.sheet import error_record
from ..files import read_bytes
from ..version import __version__
from . import summary
from .execution import NotebookError, execute, records_in
from .file_names import stems
from .jobs import Job
from .kernel import Kernel
from .outcomes import Outcome, failed, problems_before_running
from .results_folder import ResultsFolder
from .rows import Problem, sentences
from .template import Template, shipped_template
from .workers import work_through

# No job's files can have these names, since those always hold a hyphen.
_SUMMARY, _PACKAGE = "summary", "package"


@dataclass(eq=False)
class _Task:
    position: int
    job: Job
    template: Template
    stem: str
    key: str = ""
    """What its files are made from; empty for a job with bad input."""
    outcomes: list[Outcome] = field(default_factory=list)
    is_current: bool = False


class Run:
    """Making one sets aside all that the folder holds from other inputs."""

    def __init__(
        self,
        source: Path,
        jobs: Sequence[Job],
        folder: ResultsFolder,
        formats: Sequence[str],
        template: Template | None = None,
    ) -> None:
        self.problems: list[str] = []
        """What went wrong with the summaries or the package."""
        self._source, self._folder, self._formats = source, folder, sorted(formats)
        self._package: export.Package | None = None
        names = stems([(str(job.row.typed.get("id") or source.stem), job.calculation.name) for job in jobs])
        self._tasks = [
            self._task(position, job, template or shipped_template(job.calculation.name), stem)
            for position, (job, stem) in enumerate(zip(jobs, names, strict=True))
        ]
        self._key = _digest(
            source.name,
            [
                (t.key, t.stem, t.job.row.number, t.job.row.carried, [o.record for o in t.outcomes])
                for t in self._tasks
            ],
        )
        keys = {task.stem: task.key for task in self._tasks} | {_SUMMARY: self._key, _PACKAGE: self._key}
        self._kept = folder.keep_only(keys)
        for task in self._tasks:
            task.is_current = task.stem in self._kept
        self.unchanged = sum(task.is_current for task in self._tasks)
        self.to_do = sum(bool(task.key) for task in self._tasks) - self.unchanged
        if self.to_do:
            for name in (_SUMMARY, _PACKAGE):
                self._kept.pop(name, None)
                folder.discard(name)
        self._binds = "pdf" in formats and len(jobs) > 1 and _PACKAGE not in self._kept

    @property
    def steps(self) -> int:
        return self.to_do + (self.unchanged if self._binds else 0)

    def complete(self, workers: int, timeout: float, advance: Callable[[], None]) -> list[Outcome]:
        def do(task: _Task, kernel: Kernel) -> None:
            if task.is_current:
                self._reuse(task)
            else:
                self._make(task, kernel, timeout)
            if self._binds or not task.is_current:
                advance()

        with ExitStack() as stack:
            if self._binds:
                self._package = stack.enter_context(export.Package(self._source.name))
            work_through([task for task in self._tasks if task.key], do, workers)
            outcomes = [outcome for task in self._tasks for outcome in task.outcomes]
            # A sheet that failed this time may not the next, so the summaries are then made again.
            is_whole = not any(o.problems for task in self._tasks if task.key for o in task.outcomes)
            for write in (self._write_summaries, self._write_package):
                try:
                    write(outcomes, self._key if is_whole else "")
                except UserError as error:
                    self.problems.append(str(error))
        return outcomes

    def _task(self, position: int, job: Job, template: Template, stem: str) -> _Task:
        task = _Task(position, job, template, stem)
        problems, logo = problems_before_running(job), ""
        try:
            logo = _file_digest(job.typed["logo"]) if job.typed.get("logo") else ""
        except UserError as error:
            problems = [*problems, job.row.problem("logo", str(error))]
        if problems:
            task.outcomes = [failed(job, problems)]
        else:
            task.key = _digest(job.typed, template.digest, __version__, _source_digest(), logo, self._formats)
        return task

    def _make(self, task: _Task, kernel: Kernel, timeout: float) -> None:
        file = f"{task.stem}.ipynb"
        try:
            try:
                notebook = execute(task.template, task.template.parameters(task.job.typed), kernel, timeout)
            except NotebookError as error:
                if error.notebook:
                    self._folder.save(task.stem, "", {file: _as_bytes(error.notebook)})
                raise
            self._folder.save(task.stem, "", {file: _as_bytes(notebook)})
        except UserError as error:
            task.outcomes = [failed(task.job, _placed(task.job, str(error)))]
            return
        documents = {format_: f"{task.stem}.{format_}" for format_ in self._formats}
        try:
            self._folder.set_aside(documents.values())
            problems = self._export(task, notebook, {f: self._folder.path / n for f, n in documents.items()})
            files = self._folder.adopt(task.stem, "" if problems else task.key, [*documents.values(), file])
        except UserError as error:
            problems, files = _placed(task.job, str(error)), [file]
        task.outcomes = _outcomes(task.job, notebook, files, problems)

    def _reuse(self, task: _Task) -> None:
        notebook = nbformat.v4.reads(read_bytes(self._folder.path / f"{task.stem}.ipynb").decode())
        problems = self._export(task, notebook, {}) if self._package else []
        task.outcomes = _outcomes(task.job, notebook, self._kept[task.stem], problems)

    def _export(self, task: _Task, notebook: Any, targets: dict[str, Path]) -> list[Problem]:
        try:
            if self._package:
                self._package.add(task.position, notebook, targets, folder=task.template.path.parent)
            else:
                export.export(notebook, targets, folder=task.template.path.parent)
        except UserError as error:
            return [Problem(task.job.row.number, "", f"{task.job.calculation.name} has no documents. {error}")]
        return []

    def _write_summaries(self, outcomes: Sequence[Outcome], key: str) -> None:
        if _SUMMARY not in self._kept:
            table = summary.summarise(outcomes)
            files = {"summary.csv": summary.as_csv(table), "summary.xlsx": summary.as_xlsx(table)}
            self._folder.save(_SUMMARY, key, files)

    def _write_package(self, outcomes: Sequence[Outcome], key: str) -> None:
        if self._package is None or all(outcome.problems for outcome in outcomes):
            return
        for task in self._tasks:
            for outcome in task.outcomes:
                if outcome.problems:
                    self._package.add_error(task.position, failed(task.job, outcome.problems).record)
        self._folder.set_aside(["package.pdf"])
        self._package.write(self._folder.path / "package.pdf")
        self._folder.adopt(_PACKAGE, key, ["package.pdf"])


def _outcomes(job: Job, notebook: Any, files: Sequence[str], problems: list[Problem]) -> list[Outcome]:
    """One for each sheet that the notebook opened. A plain notebook has run, but has checked nothing."""
    plain = error_record(job.calculation.name, job.typed, "") | {"verdict": "unchecked"}
    del plain["error"]
    outcomes = []
    for record in list(records_in(notebook)) or [plain]:
        own = problems + (_placed(job, record["error"]) if "error" in record else [])
        record["id"] = record["id"] or plain["id"]
        outcomes.append(Outcome(job, record | ({"error": " ".join(sentences(own))} if own else {}), own, files))
    return outcomes


def _placed(job: Job, message: str) -> list[Problem]:
    """A notebook's message, with the column of each input that a sentence of it starts with."""
    if message[:1].islower() and not re.match(r"\w+ [=(]", message):
        return [Problem(job.row.number, "", f"{job.calculation.name}: {message}")]
    parts = re.split(r"(?<=[.?]) (?=\w+ [=(])", message)
    return [job.row.problem(part.partition(" ")[0], part) for part in parts]


def _as_bytes(notebook: Any) -> bytes:
    return f"{nbformat.v4.writes(notebook)}\n".encode(errors="replace")


def _digest(*things: Any) -> str:
    return hashlib.sha256(json.dumps(things, sort_keys=True, default=str).encode()).hexdigest()


def _file_digest(path: str | Path) -> str:
    return hashlib.sha256(read_bytes(Path(path))).hexdigest()


@cache
def _source_digest() -> str:
    """A checkout can change without its version changing."""
    package = Path(__file__).parent.parent
    sources = (path for path in package.rglob("*") if path.suffix in (".py", ".typ", ".lua", ".css"))
    return _digest([_file_digest(path) for path in sorted(sources)])
