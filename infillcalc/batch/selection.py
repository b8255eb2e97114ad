"""Which rows are like walls, which walls are of one type, and which are printed in full."""

from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..calc.blocks import Check
from ..calc.errors import UserError
from ..calc.inputs import Input, grouped, nearest, quoted, value_text
from ..calc.sheet import PRESENTATION, TITLE_BLOCK, Report, badness
from .jobs import Job

TITLE_TEXT = tuple(spec.name for spec in TITLE_BLOCK if spec.kind is str and spec.name != "logo")
THICKNESS = "t_inf"
_NEARLY_USED = 0.8
_MOST_WHOLE = 2
"""If more walls than this govern one type, each is bound only as far as its own checks need."""


class Detail(NamedTuple):
    """How much of the working to print."""

    governing_only: bool | None = None
    """None is yes for a building, and no for a schedule."""
    in_full: Sequence[str] = ()
    """The ids of walls to print whether or not they govern."""
    type_by: Sequence[str] = ()
    """The inputs or other columns that tell one type of wall from another."""

    def suited_to(self, jobs: Sequence[Job]) -> "Detail":
        """Refuses options that do not fit these jobs."""
        is_building = any(job.report and job.report.parts for job in jobs)
        suited = self._replace(governing_only=is_building) if self.governing_only is None else self
        suited._check(jobs)
        return suited

    def _check(self, jobs: Sequence[Job]) -> None:
        if not self.governing_only:
            if self.in_full or self.type_by:
                raise UserError("--in-full and --type-by need --detail governing.")
            return
        if not all(job.calculation.sheet for job in jobs):
            raise UserError(
                "A notebook with code of your own must be run for every row, so leave out --detail governing."
            )
        columns = [name for job in jobs for name in (*job.row.typed, *job.row.carried)]
        _require_known("--in-full", self.in_full, (job.id for job in jobs), "the id of a row")
        _require_known("--type-by", self.type_by, columns, "an input or a column that any row fills in")


def _require_known(option: str, names: Sequence[str], among: Iterable[str], what: str) -> None:
    known = dict.fromkeys(among)
    for name in names:
        if name not in known:
            guess = nearest(name, known)
            raise UserError(
                f"{option} {quoted(name)} is not {what}{f': did you mean {guess}?' if guess else '.'}"
            )


def severity(report: Report) -> tuple[bool, float]:
    check = report.working.governing
    return check.severity if check else (False, 0.0)


@dataclass(eq=False)
class Wall:
    """The rows that differ only in their title-block text. The first is printed for them all."""

    jobs: list[Job]
    in_full: bool = True
    type_name: str = ""
    governs: list[str] = field(default_factory=list)
    left_out: Sequence[str] = ()
    """The titles of the sections that the package does not bind."""

    @cached_property
    def report(self) -> Report:
        return self.jobs[0].worked()

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """Those that were given and used, in the sheet's order."""
        working = self.report.working
        used = (working.used & working.given.keys()) - PRESENTATION
        return {name: working.given[name] for name in self.report.sheet.by_name if name in used}

    @cached_property
    def checks(self) -> dict[str, Check]:
        """Those that bear on the verdict. Of two with one name, the worse; a building's go by no member's."""
        found: dict[str, Check] = {}
        for check in self.report.working.checks:
            name = check.required.name if self.report.place else check.name
            if check.role != "advisory" and check.severity >= found.get(name, check).severity:
                found[name] = check
        return found


def select(jobs: Sequence[Job], detail: Detail) -> list[Wall]:
    """The walls of jobs whose inputs are sound."""
    walls = [
        Wall(sorted(alike, key=lambda job: job.id not in detail.in_full))
        for alike in grouped(jobs, lambda job: _likeness(job, detail.type_by)).values()
    ]
    if detail.governing_only:
        of_buildings = (wall for wall in walls if wall.jobs[0].is_part)
        kinds = grouped(of_buildings, lambda w: (w.report.sheet, *(type_text(w, n) for n in detail.type_by)))
        for of_type in kinds.values():
            _choose_for_building(of_type, detail.in_full)
        typed = [wall for wall in walls if not (wall.report.parts or wall.report.place)]
        for number, of_type in enumerate(grouped(typed, lambda wall: _type(wall, detail.type_by)).values(), 1):
            for wall in of_type:
                wall.type_name, wall.in_full = f"Type {number}", wall.jobs[0].id in detail.in_full
            _mark_governing(of_type)
            if sum(bool(wall.governs) for wall in of_type) > _MOST_WHOLE:
                for wall in of_type:
                    wall.left_out = () if wall.jobs[0].id in detail.in_full else _not_needed(wall)
        if least := _least_scoring(typed):
            least.left_out = ()  # its score heads the package
    return walls


def _choose_for_building(walls: Sequence[Wall], named: Collection[str]) -> None:
    """The worst wall whole; and in part, each that governs a check which is nearly used up or not yet shown."""
    worst = max(walls, key=lambda wall: severity(wall.report))
    whole = [wall for wall in walls if wall is worst or wall.jobs[0].id in named]
    for name in dict.fromkeys(name for wall in walls for name in wall.checks):
        wall = max((w for w in [*whole, *walls] if name in w.checks), key=lambda w: w.checks[name].severity)
        check = wall.checks[name]
        is_close = check.role == "strength" and check.utilisation > _NEARLY_USED
        if check.fails or is_close or wall in whole or name not in worst.checks:
            wall.governs.append(name)
    for wall in walls:
        wall.in_full = wall in whole or bool(wall.governs)
        wall.left_out = () if wall in whole else _not_needed(wall)


def _not_needed(wall: Wall) -> list[str]:
    common = wall.report.sheet.common_sections
    behind = [wall.checks[name].required.sections for name in wall.governs]
    if not (common and behind and all(behind)):
        return []
    needed = set(common).union(*behind)
    return [section.title for key, section in wall.report.working.sections.items() if key not in needed]


def _likeness(job: Job, type_by: Sequence[str]) -> Hashable:
    sheet = job.calculation.sheet
    if sheet is None:  # an engineer's own code may look something up by the id
        return job
    inputs = sorted(item for item in sheet.read(job.typed).items() if item[0] not in TITLE_TEXT)
    return sheet, repr(inputs), *(_cell(job, name) for name in type_by)


def _cell(job: Job, name: str) -> str:
    return str(job.row.typed.get(name, job.row.carried.get(name, "")))


def _type(wall: Wall, type_by: Sequence[str]) -> Hashable:
    sheet = wall.report.sheet
    marks = [type_text(wall, name) for name in ("code", *(type_by or [THICKNESS]))]
    if not type_by:
        marks += filter(None, (_mark(sheet.by_name[name], value) for name, value in wall.inputs.items()))
    return sheet, *marks


def _mark(spec: Input, value: Any) -> str:
    """What an input says of how a wall is built: a choice, or that it has openings or gaps at all."""
    if spec.kind is bool or isinstance(spec.kind, tuple):
        return f"{spec.name} {value}" if value != spec.default_value else ""
    return spec.name if value and spec.name != "waive" else ""


def type_text(wall: Wall, name: str) -> str:
    """What the wall has for an input, or in another column of its row."""
    given = wall.report.working.given
    return value_text(given[name], given.get("units", "si")) if name in given else _cell(wall.jobs[0], name)


def _mark_governing(walls: Sequence[Wall]) -> None:
    """The most utilised wall in each check, and those with the type's worst verdict and least score."""
    contenders = {}
    for name in dict.fromkeys(name for wall in walls for name in wall.checks):
        checks = {wall: wall.checks[name] for wall in walls if name in wall.checks}
        worst = max(checks.values(), key=lambda check: check.severity)
        if worst.role == "strength" or not worst.passes:
            contenders[name] = [w for w, c in checks.items() if c.severity == worst.severity]
    # Of walls that tie, one that is printed already will do.
    for name in sorted(contenders, key=lambda name: len(contenders[name])):
        chosen = max(contenders[name], key=lambda wall: wall.in_full)
        chosen.in_full = True
        chosen.governs.append(name)
    worst_wall = min(walls, key=lambda wall: badness(wall.report.to_dict()))
    if not any(wall.in_full and wall.report.verdict == worst_wall.report.verdict for wall in walls):
        worst_wall.in_full = True
    if least := _least_scoring(walls):
        least.in_full = True


def _least_scoring(walls: Sequence[Wall]) -> Wall | None:
    """If any is under 100. Of those that tie, one that is printed already."""
    scores = {wall: round(wall.report.working.values.get("nbs") or 100, 6) for wall in walls}
    return min(
        (wall for wall in walls if scores[wall] < 100), key=lambda w: (scores[w], not w.in_full), default=None
    )
