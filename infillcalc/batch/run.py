"""A whole run: a notebook and its documents for each job, then the summaries and the bound package."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

import nbformat

from .. import export
from ..calc.errors import UserError
from ..calc.inputs import counted
from ..files import digest_of, read_bytes, write_whole
from ..schedules.rows import Problem
from ..version import __version__
from .jobs import Job
from .outcomes import Outcome, checked, executed, failed, problems_before_running, stopped_by
from .output import summary, wall_tables
from .output.file_names import file_stems
from .output.results_folder import ResultsFolder
from .output.shown_results import unit_system
from .running.execution import NotebookError, execute
from .running.kernel import Kernel
from .running.template import Template, shipped_template
from .running.workers import run_on_kernels
from .selection import Detail, Wall, select, severity

# No job's files can have these names, since those always hold a hyphen.
_SUMMARY, _PACKAGE = "summary", "package"
_MOST_IN_WORD = 150
"""Calculations. Word labours over more than about a thousand pages of equations."""


@dataclass(eq=False)
class _Task:
    position: int
    job: Job
    template: Template
    stem: str
    key: str = ""
    """What its files are made from; empty for a job with bad input."""
    outcomes: list[Outcome] = field(default_factory=list)
    wall: Wall | None = None
    has_notebook: bool = False

    @property
    def is_bound(self) -> bool:
        """Whether the package prints its working."""
        return bool(self.wall and self.wall.in_full and self.wall.jobs[0] is self.job)

    def summarised(self) -> list[Any]:
        """All that its line in a summary depends on."""
        row = self.job.row
        return [self.key, self.stem, row.number, row.carried, [outcome.record for outcome in self.outcomes]]

    @property
    def file(self) -> str:
        return f"{self.stem}.ipynb"


class Run:
    """Making one sets aside all that the folder holds from other inputs."""

    def __init__(
        self,
        source: Path,
        jobs: Sequence[Job],
        folder: ResultsFolder,
        formats: Sequence[str],
        detail: Detail,
        template: Template | None = None,
    ) -> None:
        self.problems: list[str] = []
        """What went wrong with the summaries or the package."""
        self.notices: list[str] = []
        self._source, self._folder, self._formats, self._detail = source, folder, sorted(formats), detail
        self._package: export.Package | None = None
        names = file_stems(
            [(str(job.row.typed.get("id") or source.stem), job.calculation.name) for job in jobs]
        )
        positions = {job: position for position, job in enumerate(_in_binding_order(jobs))}
        self._tasks = [
            self._task(positions[job], job, template or shipped_template(job.calculation.name), stem)
            for job, stem in zip(jobs, names, strict=True)
        ]
        self._walls = self._select()
        self._to_run = [task for task in self._tasks if task.has_notebook]
        self._key = _digest(source.name, detail, [task.summarised() for task in self._tasks])
        self._kept = self._keep_what_is_current()
        self.unchanged = sum(task.stem in self._kept for task in self._tasks)
        self._bound_as = self._package_formats() if len(jobs) > 1 else []
        self._binds = bool(self._bound_as) and _PACKAGE not in self._kept

    def _select(self) -> list[Wall]:
        """A row that is to have no notebook takes its answers straight from its sheet."""
        sound = {task.job: task for task in self._tasks if task.key}
        walls = select(list(sound), self._detail)
        for wall in walls:
            for task in map(sound.__getitem__, wall.jobs):
                task.wall = wall
                is_named = task.job.id in self._detail.in_full
                task.has_notebook = not self._detail.governing_only or task.is_bound or is_named
                if not task.has_notebook:
                    task.outcomes = [checked(task.job)]
        if self._detail.governing_only:
            printed = sum(wall.in_full for wall in walls)
            self.notices.append(f"Working is printed for {printed} of {counted(len(sound), 'sheet')}.")
        return walls

    def _package_formats(self) -> list[str]:
        formats = [name for name in self._formats if name in export.Package.FORMATS]
        if "docx" in formats and sum(wall.in_full for wall in self._walls) > _MOST_IN_WORD:
            formats.remove("docx")
            self.notices.append(
                f"There is no package.docx, as over {_MOST_IN_WORD} calculations are too many for one Word "
                "file: split the schedule, or print fewer with --detail governing."
            )
        return formats

    def _keep_what_is_current(self) -> dict[str, list[str]]:
        keys = {task.stem: task.key for task in self._to_run}
        kept = self._folder.keep_only(keys | {_SUMMARY: self._key, _PACKAGE: self._key})
        if not keys.keys() <= kept.keys():
            self._folder.discard(_SUMMARY, _PACKAGE)
            return {name: files for name, files in kept.items() if name not in (_SUMMARY, _PACKAGE)}
        return kept

    @property
    def steps(self) -> int:
        """An unchanged sheet still takes a moment if the package is to be bound again."""
        return len(self._to_run) - (0 if self._binds else self.unchanged)

    def complete(self, workers: int, timeout: float, advance: Callable[[], None]) -> list[Outcome]:
        def do(task: _Task, kernel: Kernel) -> None:
            if task.stem in self._kept:
                self._reuse(task)
            else:
                self._make(task, kernel, timeout)
            if self._binds or task.stem not in self._kept:
                advance()

        with ExitStack() as stack:
            if self._binds:
                # A building's wall has no row, and carries only its place.
                unused = dict.fromkeys(
                    name for task in self._tasks if task.job.row.number for name in task.job.row.carried
                )
                sheets = {task.job.calculation.sheet: None for task in reversed(self._tasks)}
                inputs = {name: spec for sheet in sheets if sheet for name, spec in sheet.by_name.items()}
                package = export.Package(self._source.name, list(unused), self._bound_as, inputs)
                self._package = stack.enter_context(package)
            run_on_kernels(self._to_run, do, workers)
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
            logo = digest_of(Path(job.typed["logo"])) if job.typed.get("logo") else ""
        except UserError as error:
            problems = [*problems, job.row.problem("logo", str(error))]
        if problems:
            task.outcomes = [failed(job, problems)]
        else:
            task.key = _digest(job.typed, template.digest, __version__, _source_digest(), logo, self._formats)
        return task

    def _make(self, task: _Task, kernel: Kernel, timeout: float) -> None:
        try:
            notebook = self._execute(task, kernel, timeout)
            documents = {name: self._folder.path / f"{task.stem}.{name}" for name in self._formats}
            texts = task.job.report.files if task.job.report else {}
            beside = {f"{task.stem}-{ending}": text for ending, text in texts.items()}
            files = [*(path.name for path in documents.values()), task.file, *beside]
            self._folder.reserve(task.stem, files)
            for name, text in beside.items():
                write_whole(self._folder.path / name, text.encode(errors="replace"))
            write_whole(self._folder.path / task.file, _as_bytes(notebook))
            problems = self._export(task, notebook, documents)
            written = self._folder.adopt(task.stem, "" if problems else task.key, files)
            task.outcomes = executed(task.job, notebook, written, problems)
        except UserError as error:
            task.outcomes = [failed(task.job, stopped_by(task.job, str(error)))]

    def _execute(self, task: _Task, kernel: Kernel, timeout: float) -> Any:
        try:
            return execute(task.template, task.template.parameters(task.job.typed), kernel, timeout)
        except NotebookError as error:
            if error.notebook is None:
                raise
            self._folder.save(task.stem, "", {task.file: _as_bytes(error.notebook)})
            raise UserError(f"{error} Its notebook in the results has the traceback.") from None

    def _reuse(self, task: _Task) -> None:
        notebook = nbformat.v4.reads(read_bytes(self._folder.path / task.file).decode())
        problems = self._export(task, notebook, {})
        task.outcomes = executed(task.job, notebook, self._kept[task.stem], problems)

    def _export(self, task: _Task, notebook: Any, targets: dict[str, Path]) -> list[Problem]:
        if not (targets or (self._package and task.is_bound)):
            return []
        try:
            export.write(document := export.read(notebook, task.template.path.parent), targets)
            if self._package and task.wall and task.is_bound:
                self._package.add(
                    task.position,
                    document,
                    label=wall_tables.label(task.wall),
                    remarks=wall_tables.remarks(task.wall),
                    left_out=task.wall.left_out,
                    opens=[other for other in self._tasks if not other.job.is_part] == [task],
                    is_part=task.job.is_part,
                )
        except UserError as error:
            return [Problem(task.job.row.number, "", f"{task.job.calculation.name} has no documents. {error}")]
        return []

    def _write_summaries(self, outcomes: Sequence[Outcome], key: str) -> None:
        if _SUMMARY not in self._kept:
            table = summary.summarise(outcomes, summary.earlier_header(self._folder.path))
            files = {"summary.csv": summary.as_csv(table), "summary.xlsx": summary.as_xlsx(table)}
            self._folder.save(_SUMMARY, key, files)

    def _write_package(self, outcomes: Sequence[Outcome], key: str) -> None:
        if self._package is None or all(outcome.problems for outcome in outcomes):
            return
        positions = {task.job: task.position for task in self._tasks}
        for task in self._tasks:
            if problems := [problem for outcome in task.outcomes for problem in outcome.problems]:
                self._package.add_error(task.position, failed(task.job, problems).record)
            elif task.wall and not task.is_bound:
                like = positions[task.wall.jobs[0]] if task.wall.in_full else None
                self._package.add_unprinted(task.position, task.job.worked(), like, task.wall.type_name)
        if any(wall.type_name for wall in self._walls):
            stopped = {outcome.job for outcome in outcomes if outcome.problems}
            blocks = wall_tables.blocks(self._walls, self._detail.type_by, unit_system(outcomes), stopped)
            self._package.add_tables(blocks)
        files = [f"{_PACKAGE}.{name}" for name in self._bound_as]
        self._folder.reserve(_PACKAGE, files)
        for file in files:
            self._package.write(self._folder.path / file)
        self._folder.adopt(_PACKAGE, key, files)


def _in_binding_order(jobs: Sequence[Job]) -> Iterator[Job]:
    """The file's, but with each building's walls worst first."""
    for are_parts, run in groupby(jobs, lambda job: job.is_part):
        yield from sorted(run, key=lambda job: are_parts and severity(job.worked()), reverse=True)


def _as_bytes(notebook: Any) -> bytes:
    return f"{nbformat.v4.writes(notebook)}\n".encode(errors="replace")


def _digest(*things: Any) -> str:
    return hashlib.sha256(json.dumps(things, sort_keys=True, default=str).encode()).hexdigest()


@cache
def _source_digest() -> str:
    """A checkout can change without its version changing."""
    package = Path(__file__).parent.parent
    sources = (path for path in package.rglob("*") if path.suffix in (".py", ".typ", ".lua", ".css"))
    return _digest([digest_of(path) for path in sorted(sources)])
