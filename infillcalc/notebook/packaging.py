"""A schedule's package, made in the background. It is the kernel's, and so outlasts a reload of the page."""

import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple
from weakref import WeakSet

from ..batch.jobs import Job
from ..batch.output.file_names import results_stem
from ..batch.output.results_folder import ResultsFolder, folder_for
from ..calc.errors import UserError
from ..calc.inputs import counted
from .kernel import LOCK
from .view import View, words_for

_SECONDS_A_SHEET = 300


class Order(NamedTuple):
    """What a package is made from."""

    folder: Path
    file: str
    worksheet: str
    detail: str
    jobs: Sequence[Job]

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
watchers: WeakSet[View] = WeakSet()


def _show() -> None:
    with LOCK:
        for view in list(watchers):
            view.refresh()


def running() -> Package | None:
    return next((package for package in _latest.values() if package.is_running), None)


def finished(order: Order) -> Package | None:
    package = _latest.get(order.name)
    return package if package and package.order.gives_the_same_as(order) else None


def start(order: Order) -> None:
    _latest[order.name] = package = Package(order)
    threading.Thread(target=package.make, daemon=True).start()
