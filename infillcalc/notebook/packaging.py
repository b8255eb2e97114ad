"""A package, made in the background. It is the kernel's, and so outlasts a reload of the page."""

import threading
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple
from weakref import WeakSet

from ..batch.jobs import Job
from ..batch.output.file_names import results_stem
from ..batch.output.results_folder import ResultsFolder, folder_for
from ..calc.errors import UserError
from ..calc.inputs import counted
from .kernel import LOCK
from .tags import button, problem, tag
from .view import View, words_for

_SECONDS_A_SHEET = 300


class Order(NamedTuple):
    """What a package is made from."""

    folder: Path
    file: str
    worksheet: str
    detail: str
    jobs: Sequence[Job]
    typed: Any = None
    """A form's inputs, if it is made from those and not from a workbook."""

    @property
    def name(self) -> str:
        return f"{self.file}, {self.worksheet}" if self.worksheet else self.file

    def _content(self) -> list[Any]:
        rows = [(j.calculation.name, j.typed, j.problems, j.row.number, j.row.carried) for j in self.jobs]
        return [self.folder.resolve(), self.name, self.detail, rows]

    def gives_the_same_as(self, other: "Order") -> bool:
        return self._content() == other._content()


class Package:
    def __init__(self, order: Order) -> None:
        self.order = order
        self.done = self.steps = 0
        self.is_running, self.is_stopping = True, False
        self.files: list[Path] = []
        self.notices: list[str] = []
        self.problems: list[str] = []

    def make(self) -> None:
        try:
            self._run()
        except Exception as error:  # an exception in a thread would be invisible
            self.problems = [words_for(error)]
        self.is_running = False
        _show()

    def _advance(self) -> None:
        if self.is_stopping:
            raise UserError("Stopped. What was finished is whole: make the package again for the rest.")
        with LOCK:
            self.done += 1
        _show()

    def _run(self) -> None:
        from ..batch.run import Run  # papermill takes a second or two to import
        from ..batch.running.capacity import jobs_at_once
        from ..batch.selection import Detail

        order, source = self.order, self.order.folder / self.order.file
        detail = Detail({"full": False, "governing": True}.get(order.detail)).suited_to(order.jobs)
        path = folder_for(order.folder / "results", results_stem(source, order.worksheet), order.name)
        with ResultsFolder(path) as folder:
            run = Run(source, order.jobs, folder, ["pdf"], detail)
            self.steps = run.steps
            outcomes = run.complete(jobs_at_once(), _SECONDS_A_SHEET, self._advance)
        document = "package.pdf" if len(order.jobs) > 1 else next(iter(outcomes[0].files), "package.pdf")
        self.files, self.notices, self.problems = (
            [path / document, path / "summary.xlsx"],
            run.notices,
            run.problems,
        )
        if stopped := sum(bool(outcome.problems) for outcome in outcomes):
            self.problems.append(f"{counted(stopped, 'sheet')} could not be made: see the summary.")


_latest: dict[str, Package] = {}
"""For each workbook or worksheet."""
_watchers: WeakSet[View] = WeakSet()


def _show() -> None:
    with LOCK:
        for view in list(_watchers):
            view.refresh()


def running() -> Package | None:
    return next((package for package in _latest.values() if package.is_running), None)


def stop() -> None:
    if package := running():
        package.is_stopping = True


def shown(view: View, name: str, is_current: Callable[[Order], bool]) -> list[Any]:
    """The progress of any package, but the links of one only beside what it was made from."""
    if package := running():
        _watchers.add(view)
        done, steps = package.done, package.steps
        words = f"{done} of {counted(steps, 'sheet')}" + ", binding…" * (done == steps) if done else "starting…"
        bar = tag("progress", value=done or None, max=steps + 1)
        return [bar, f"The package of {package.order.name}: {words}", button("Stop", "stop")]
    if not ((package := _latest.get(name)) and is_current(package.order)):
        return []
    links = [[view.link(path), ", "] for path in package.files if path.is_file()]
    wrote = links and tag("span", "Wrote ", links, f"in results/{package.files[0].parent.name}. ")
    return [wrote, *package.notices, [*map(problem, package.problems)]]


def start(order: Order) -> None:
    _latest[order.name] = package = Package(order)
    threading.Thread(target=package.make, daemon=True).start()
