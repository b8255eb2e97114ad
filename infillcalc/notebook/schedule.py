"""A schedule on the screen: its problems, its walls worst first, and the bound package."""

from datetime import datetime
from pathlib import Path
from typing import Any

from ..batch import jobs
from ..batch.outcomes import Outcome, checked, worst_first
from ..batch.output.file_names import file_stems
from ..batch.output.results_folder import replace_files
from ..batch.output.shown_results import reasons
from ..calc.blocks import VERDICTS
from ..calc.errors import UserError
from ..calc.rounding import utilisation_text
from ..calc.wording import score_in_list
from ..files import read_bytes
from ..folders import templates_folder
from ..schedules.rows import sentences
from ..schedules.schedule import worksheet_titles
from . import kernel, new_notebook, packaging
from .tags import Html, badge, button, does, menu, problem, tag
from .view import Event, View, require_current

_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
_ROWS_AT_A_TIME = 100
_A_COPY = "An upload is a copy: after editing the original, upload it again."
_DETAIL = {"": "Usual detail", "full": "Working of every wall", "governing": "Working of the walls that govern"}


class Schedule(View):
    def __init__(self, kept: dict[str, Any]) -> None:
        super().__init__()
        self._chosen = {name: str(kept.get(name, "")) for name in ("file", "worksheet", "detail")}
        self._outcomes: list[Outcome] = []
        self._notices: list[str] = []
        self._worksheets: list[str] = []
        self._rows = _ROWS_AT_A_TIME
        self._lines: list[Html] = []
        self._reading = 0
        self._saved = ""
        """When the file that was read had been saved."""
        if self._chosen["file"]:
            self.act("choose", Event("detail", value=self._chosen["detail"]))

    def kept(self) -> dict[str, Any]:
        return dict(self._chosen)

    @property
    def _path(self) -> Path:
        return self.folder / self._chosen["file"]

    def on_choose(self, event: Event) -> None:
        self._chosen |= {event.name: event.value} | ({"worksheet": ""} if event.name == "file" else {})
        self._read()

    def on_upload(self, event: Event) -> None:
        name = Path(event.value).name
        replace_files(self.folder / "inputs", {name: event.content})
        self.on_choose(Event("file", value=f"inputs/{name}"))

    def on_example(self, _: Event) -> None:
        self.on_upload(
            Event(value="example.csv", content=read_bytes(templates_folder() / "inputs/schedule.csv"))
        )

    def _read(self) -> None:
        self._outcomes, self._lines, self._notices, self._worksheets, self._saved = [], [], [], [], ""
        self._reading += 1
        if self._chosen["file"]:
            self._worksheets = list(worksheet_titles(self._path))
            self._saved = f"{datetime.fromtimestamp(self._path.stat().st_mtime):%d %b %Y, %H:%M:%S}"
            if not self._worksheets:
                self._chosen["worksheet"] = ""
            plan = jobs.plan(self._path, [], {}, self._chosen["worksheet"] or None)
            self._outcomes, self._notices = [checked(job) for job in plan.jobs], plan.notices

    def on_read(self, _: Event) -> None:
        before = self._order
        self._read()
        if self._order.gives_the_same_as(before):
            raise UserError(
                f"Nothing has changed in {self._chosen['file']}. "
                + (_A_COPY if self._is_upload else "If you have edited it, save it first.")
            )
        self.say(f"Read {self._chosen['file']} again: it has changed.")

    @property
    def _is_upload(self) -> bool:
        return self._chosen["file"].startswith("inputs/")

    def _whence(self) -> str:
        return self._saved and f"{self._chosen['file']}, as saved {self._saved}. " + _A_COPY * self._is_upload

    @property
    def _order(self) -> packaging.Order:
        to_run = [outcome.job for outcome in self._outcomes]
        return packaging.Order(self.folder, **self._chosen, jobs=to_run)

    def on_more(self, _: Event) -> None:
        self._rows += _ROWS_AT_A_TIME

    def on_wall(self, event: Event) -> None:
        require_current(event, self._reading, "the list")
        outcome = worst_first(self._outcomes)[int(event.at)]
        if outcome.problems:
            raise UserError(f"Mend this row in the workbook first. {' '.join(sentences(outcome.problems))}")
        job = outcome.job
        assert job.calculation.sheet
        typed = {name: raw for name, raw in job.typed.items() if name in job.calculation.inputs}
        (stem,) = file_stems([(str(typed.get("id") or self._path.stem), job.calculation.name)])
        self.open(new_notebook.reused_or_new(job.calculation.sheet, typed, self.folder / "walls", stem))

    def on_package(self, _: Event) -> None:
        if not packaging.running():
            self._read()  # the workbook may have been edited since
            packaging.start(self._order)

    def on_stop(self, _: Event) -> None:
        packaging.stop()

    def html(self) -> Html:
        rows = (outcome.job.row for outcome in self._outcomes)
        ids = {row.number: str(row.typed["id"]) for row in rows if "id" in row.columns and "id" in row.typed}
        problems = sentences((found for outcome in self._outcomes for found in outcome.problems), ids)
        return tag(
            "div.schedule",
            self._picker(),
            tag("small", self._whence()),
            tag("div.status", self.status, aria_live="polite"),
            tag("div", self._outcomes and self._package_bar()),
            tag(
                "div.bar",
                packaging.shown(self, self._order.name, self._order.gives_the_same_as),
                aria_live="polite",
            ),
            tag(
                "div",
                [problem(text) for text in problems],
                [tag("p", tag("small", text)) for text in self._notices],
            ),
            self._table()
            if self._outcomes
            else tag("p", "Pick or upload a workbook with a row for each wall."),
        )

    def _picker(self) -> Html:
        paths = sorted([*self.folder.glob("*.*"), *self.folder.glob("inputs/*.*")])
        names = [
            p.relative_to(self.folder).as_posix()
            for p in paths
            if p.suffix.lower() in _ENDINGS and p.name[0] != "~"
        ]
        names += [path.name for path in sorted(self.folder.glob("*.toml"))]
        files = {"": "Pick a workbook…"} | {name: name for name in names}
        pages = {"": "Worksheet…"} | {name: name for name in self._worksheets}
        return tag(
            "div.bar",
            menu(files, self._chosen["file"], aria_label="Workbook", **does("choose", "file")),
            menu(
                pages,
                self._chosen["worksheet"],
                aria_label="Worksheet",
                hidden=len(pages) < 3,
                **does("choose", "worksheet"),
            ),
            button("Read it again", "read", hidden=not self._chosen["file"]),
            button("Try the example", "example", hidden=bool(self._chosen["file"])),
            tag(
                "label.apart",
                "Upload: ",
                tag("input", type="file", accept=",".join(_ENDINGS), **does("upload")),
            ),
        )

    def _package_bar(self) -> Html:
        verdicts = [outcome.record["verdict"] for outcome in self._outcomes]
        return tag(
            "div.bar",
            tag("span", [[badge(word), f" {verdicts.count(word)}  "] for word in VERDICTS if word in verdicts]),
            tag(
                "span.apart",
                menu(_DETAIL, self._chosen["detail"], aria_label="Detail", **does("choose", "detail")),
            ),
            button("Make the package", "package", style="main", disabled=bool(packaging.running())),
        )

    def _table(self) -> Html:
        titles = [tag("th", title) for title in ("Wall", "Sheet", "Verdict", "Governing check")]
        titles += [tag("th.number", "Utilisation"), tag("th.number", "%NBS"), tag("th", "Why")]
        for outcome in worst_first(self._outcomes)[len(self._lines) : self._rows]:
            self._lines.append(_row(len(self._lines), outcome))
        return tag(
            "div",
            tag("table", tag("thead", tag("tr", titles)), tag("tbody", self._lines, data_of=self._reading)),
            button("Show more", "more", hidden=len(self._outcomes) <= self._rows),
            tag("small", "A click opens a copy of the wall's calculation. The package follows the workbook."),
        )


def _row(at: int, outcome: Outcome) -> Html:
    record = outcome.record
    used, why = record["utilisation"], sentences(outcome.problems) or reasons(record)
    return tag(
        "tr",
        tag("td.id", tag("a", record["id"] or "Open", href="#")),
        tag("td.id", record["sheet"]),
        tag("td", badge(record["verdict"])),
        tag("td.id", record["governing"]),
        tag("td.number", used is not None and utilisation_text(used)),
        tag("td.number", score_in_list(record)),
        tag("td", tag("small", " ".join(why[:1]), len(why) > 1 and f" And {len(why) - 1} more.")),
        **does("wall", at=at),
    )


def open_schedule() -> None:
    if kernel.is_live():
        Schedule(kernel.kept()).display()
