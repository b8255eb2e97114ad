"""From a file and the command's options to a job for each row and sheet."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..calc.errors import InputError, UserError
from ..calc.inputs import Input, grouped, is_blank, listed, nearest, quoted, squeezed, unknown_name
from ..calc.sheet import TITLE_BLOCK, Report, Sheet
from ..files import read_bytes, typed_path
from ..schedules import input_file, input_workbook
from ..schedules.columns import find_header
from ..schedules.decoding import decode
from ..schedules.grid import CellGrid, rows_named
from ..schedules.grid_lines import GridInput
from ..schedules.headers import Vocabulary
from ..schedules.rows import Problem, Row
from ..schedules.schedule import read_grid, read_rows
from ..schedules.table_input import Entries, TableInput
from ..sheets import PANEL_SHEETS, SHEETS

SHEET_COLUMN = Input("sheet", "Sheet", str, aliases=("sheets",))
_ELSEWHERE = "(for a related sheet)"


@dataclass(frozen=True, eq=False)
class Calculation:
    """What a row can be run through: one of our sheets, or an engineer's own notebook."""

    name: str
    inputs: Mapping[str, Input | None]
    family: Mapping[str, Input | None] = field(default_factory=dict)
    """The inputs of related sheets, which a file may hold as well."""
    sheet: Sheet | None = None
    """The sheet that gives its answers without a kernel, if there is one."""


@dataclass(eq=False)
class Job:
    row: Row
    calculation: Calculation
    typed: dict[str, Any]
    """What this calculation takes, and the names of what the row gives for related sheets."""
    problems: list[Problem]
    report: Report | None = None
    """Kept for a building and for each of its walls, which are worked together."""

    @property
    def is_part(self) -> bool:
        return bool(self.report and self.report.place)

    @property
    def id(self) -> str:
        return " ".join(str(self.typed.get("id", "")).split())

    def worked(self) -> Report:
        """By its sheet, with no notebook."""
        assert self.calculation.sheet
        return self.report or self.calculation.sheet.calculate(self.typed)


class Plan(NamedTuple):
    jobs: list[Job]
    notices: list[str]


class _Chosen(NamedTuple):
    row: Row
    calculations: Sequence[Calculation]


SHIPPED = {name: Calculation(name, sheet.by_name, sheet.related, sheet) for name, sheet in SHEETS.items()}
PANEL = [SHIPPED[name] for name in PANEL_SHEETS]


def _joined(groups: Iterable[Mapping[str, Input | None]]) -> dict[str, Input | None]:
    return {name: spec for group in reversed(list(groups)) for name, spec in group.items()}


def calculations_named(names: Iterable[str]) -> list[Calculation]:
    by_key = {squeezed(name): calculation for name, calculation in SHIPPED.items()}
    found = []
    for name in names:
        if squeezed(name) not in by_key:
            guess = nearest(name, SHIPPED)
            advice = f"did you mean {guess}?" if guess else f"give {listed(SHIPPED, 'or')}."
            raise UserError(f"{quoted(name)} is not a sheet: {advice}")
        found.append(by_key[squeezed(name)])
    return list(dict.fromkeys(found))


def plan(
    path: Path, wanted: Sequence[Calculation], overrides: Mapping[str, Any], worksheet: str | None = None
) -> Plan:
    """`wanted` and `overrides` come from the command line, and win over the file."""
    if path.suffix.lower() == ".toml":
        if worksheet:
            raise UserError(f"{path.name} is not a workbook, so --worksheet does not apply.")
        chosen, notices = _from_input_file(path, wanted)
    elif not worksheet and (whole := _in_one_workbook(path, wanted)):
        typed, notices = input_workbook.load(path, whole.name, _vocabulary([whole]).inputs)
        chosen = [_Chosen(Row(0, typed), [whole])]
    else:
        chosen, notices = _from_schedule(path, wanted, worksheet)
    return _planned(path, chosen, overrides, notices)


def of_form(notebook: Path, sheet: Sheet, typed: Mapping[str, Any]) -> Plan:
    """From the inputs on screen."""
    return _planned(notebook, [_Chosen(Row(0, dict(typed)), [SHIPPED[sheet.name]])], {}, [])


def _planned(path: Path, chosen: Sequence[_Chosen], overrides: Mapping[str, Any], notices: list[str]) -> Plan:
    for row, calculations in chosen:
        _load_files(row, calculations, path.parent)
        if not is_blank(logo := row.typed.get("logo")):
            row.typed["logo"] = str(path.absolute().parent / typed_path(str(logo)))
    jobs = [_job(row, calculation, overrides) for row, calculations in chosen for calculation in calculations]
    _refuse_duplicate_ids(jobs)
    jobs = [each for job in jobs for each in _with_parts(job)]
    given = (value for job in jobs if job.report for value in job.report.working.given.values())
    remarks = (remark for table in given if isinstance(table, Entries) for remark in table.remarks)
    return Plan(jobs, [*notices, *dict.fromkeys(remarks)])


def _with_parts(job: Job) -> list[Job]:
    sheet = job.calculation.sheet
    if sheet is None or not sheet.has_parts or job.problems:
        return [job]
    try:
        job.report = sheet.calculate(job.typed)
    except Exception:  # it is tried again, and reported, with all the others
        return [job]
    state = {"state": "with the proposed measures"} if job.report.before else {}
    return [job, *(_part(part, state) for part in job.report.parts)]


def _part(report: Report, state: Mapping[str, str]) -> Job:
    row = Row(
        0, dict(report.typed), carried={name: str(each) for name, each in {**report.place, **state}.items()}
    )
    return Job(row, SHIPPED[report.sheet.name], row.typed, [], report)


def _in_one_workbook(path: Path, wanted: Sequence[Calculation]) -> Calculation | None:
    return next((c for c in wanted or SHIPPED.values() if input_workbook.holds(path, c.name, c.inputs)), None)


def _load_files(row: Row, calculations: Sequence[Calculation], folder: Path) -> None:
    """A job holds a schedule's rows and not its name, so that it is run again when they change."""
    for calculation in calculations:
        for name in [*row.typed]:
            try:
                if spec := calculation.inputs.get(name):
                    row.typed[name] = spec.loaded(row.typed[name], folder)
            except InputError as error:
                row.unreadable[name] = str(error)
                del row.typed[name]


def _from_input_file(path: Path, wanted: Sequence[Calculation]) -> tuple[list[_Chosen], list[str]]:
    data = read_bytes(path)
    tables = {
        name: c
        for c in (*SHIPPED.values(), *wanted)
        for name, spec in c.inputs.items()
        if isinstance(spec, TableInput | GridInput)
    }
    row = Row(0, input_file.load(data, path.name, tables))
    if not row.typed:
        raise UserError(f"{path.name} holds no inputs.")
    is_building = "storey_heights" in row.typed
    implied = [tables[name] for name in tables if name in row.typed][:1]
    implied = implied or (calculations_named(["strategy-a"]) if is_building else PANEL)
    calculations = wanted or _named_in(row) or implied
    known = [*_vocabulary(calculations).inputs]
    row.faults += [Problem(0, "", unknown_name(name, known)) for name in row.typed if name not in known]
    return [_Chosen(row, calculations)], decode(data, path.name).notices


def _from_schedule(
    path: Path, wanted: Sequence[Calculation], worksheet: str | None
) -> tuple[list[_Chosen], list[str]]:
    broad = _vocabulary(wanted or [*PANEL, *SHIPPED.values()])
    grid = read_grid(path, broad, worksheet)
    rows, notices = read_rows(grid, _vocabulary(wanted or _named_in_column(grid, broad)))
    for row in rows:
        if not row.unreadable and row.typed.keys() <= {"id", "sheet"}:
            row.faults.append(Problem(row.number, "", "it gives no inputs: fill it in or take it out."))
        row.typed.setdefault("id", f"row {row.number}")
    return [_Chosen(row, wanted or _named_in(row) or PANEL) for row in rows], notices


def _vocabulary(calculations: Sequence[Calculation]) -> Vocabulary:
    common: dict[str, Input | None] = {spec.name: spec for spec in (*TITLE_BLOCK, SHEET_COLUMN)}
    own = _joined([*(calculation.inputs for calculation in calculations), common])
    return Vocabulary(own, _joined(calculation.family for calculation in calculations))


def _sheet_names(raw: Any) -> list[str]:
    names = raw if isinstance(raw, list) else re.split(r"[;,\n]", str(raw))
    return [str(name).strip() for name in names if not is_blank(name)]


def _named_in(row: Row) -> list[Calculation]:
    try:
        if "sheet" in row.unreadable:
            raise UserError(row.unreadable["sheet"])
        return calculations_named(_sheet_names(row.typed.get("sheet", "")))
    except UserError as error:
        row.faults.append(row.problem("sheet", str(error)))
        return []


def _named_in_column(grid: CellGrid, vocabulary: Vocabulary) -> list[Calculation]:
    """The sheets that any row asks for, which decide what the headers mean."""
    header = find_header(grid, vocabulary)
    at = next((at for at, cell in header.cells.items() if vocabulary.meaning(cell.text).name == "sheet"), -1)
    texts = {
        line.cells[at].text if at in line.cells else "" for line in grid.lines if line.number > header.number
    }
    named = {c for text in texts for c in _named_in(Row(0, {"sheet": text})) or PANEL}
    return [calculation for calculation in SHIPPED.values() if calculation in named] or PANEL


def _job(row: Row, calculation: Calculation, overrides: Mapping[str, Any]) -> Job:
    takes = calculation.inputs
    typed = {name: value for name, value in (row.typed | dict(overrides)).items() if name in takes}
    # Without its value, so that a change to one sheet's input does not make the others run again.
    typed |= {
        name: _ELSEWHERE
        for name in row.typed
        if name in calculation.family and name not in takes and not is_blank(row.typed[name])
    }
    unreadable = [name for name in row.unreadable if name in takes and name not in overrides]
    return Job(row, calculation, typed, [*row.faults, *(row.problem(n, row.unreadable[n]) for n in unreadable)])


def _refuse_duplicate_ids(jobs: Sequence[Job]) -> None:
    """Every row that shares an id is stopped, since nothing says which of them is right."""
    alike = grouped(jobs, lambda job: (" ".join(str(job.row.typed.get("id")).split()), job.calculation.name))
    for (id_, _), twins in alike.items():
        if len(twins) > 1:
            rows = rows_named(twin.row.number for twin in twins[:10]).lower()
            cause = f"the id {quoted(id_)} is a duplicate, in {rows}: give each row its own."
            for twin in twins:
                twin.problems.append(twin.row.problem("id", cause))


def check_option(name: str, raw: str, calculations: Sequence[Calculation]) -> None:
    """Refuse a wrong --code or --units once, and not again for every row."""
    errors = []
    for spec in filter(None, (c.inputs.get(name) for c in calculations or SHIPPED.values())):
        try:
            spec.parse(raw)
        except InputError as error:
            errors.append(error)
        else:
            return
    if errors:
        raise UserError(f"--{errors[0]}".replace(" = ", " ", 1))
