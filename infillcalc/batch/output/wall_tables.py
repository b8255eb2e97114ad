"""What the package says of walls together: a table of each type, and whom a calculation stands for."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from ...calc import wording
from ...calc.blocks import Table
from ...calc.inputs import counted, grouped, listed, lower_first, value_text
from ...calc.kinds import Score
from ...calc.markdown import Printed, escape
from ...calc.printing import concerns, heading, printed, text
from ...calc.rounding import utilisation_text
from ...calc.values import digits_in
from ...sheets.panel import AT_MOST
from ..jobs import Job
from ..selection import THICKNESS, TITLE_TEXT, Wall, type_text

_MOST_IN_LABEL = 3
_MOST_COLUMNS = 14
"""In one table. A check counts as two."""
_GUIDE = (
    "Every wall here was calculated on its own inputs. Within each type, the working is printed for the wall "
    "that governs each check, and for one with the type's worst verdict. Like walls share a line. Symbols "
    "are as in the calculations.",
    "Under a check is the demand, then in brackets the utilisation. Bold marks a check that fails, and † the "
    "wall that governs it. A dash marks what is blank or does not apply. For a wall that is not yet scored, "
    "the scores are those of the checks that could be made.",
)


class _Column(NamedTuple):
    title: str
    cells: Sequence[Any]


def label(wall: Wall) -> str:
    """Short enough for the title block."""
    ids = [job.id for job in wall.jobs]
    return ", ".join(ids) if len(ids) <= _MOST_IN_LABEL else f"{ids[0]} and {len(ids) - 1} like it"


def remarks(wall: Wall) -> list[Printed]:
    """For the first page of its calculation."""
    lines = []
    if others := wall.jobs[1:]:
        names = listed(escape(_with_own_title(job, wall)) for job in others)
        lines.append(f"**Like walls:** this calculation, of {escape(wall.jobs[0].id)}, is also for {names}.")
    checks = [escape(lower_first(name)) for name in wall.governs]
    if wall.type_name:
        governs = f"It governs the type in {listed(checks)}" if checks else "It governs none of its checks"
        lines.append(f"**{wall.type_name}** in the tables of walls. {governs}.")
    elif checks:
        lines.append(f"This wall is the building's worst in {listed(checks)}.")
    if wall.left_out:
        lines[-1] += " Only that working is bound here; the wall's own document has it all."
    return [text(line) for line in lines]


def _with_own_title(job: Job, wall: Wall) -> str:
    """Its id, with whatever else its title block would have said differently."""
    own = [
        f"{lower_first(wall.report.sheet.by_name[name].meaning)}: {job.typed.get(name) or 'blank'}"
        for name in TITLE_TEXT
        if name != "id" and job.typed.get(name) != wall.jobs[0].typed.get(name)
    ]
    return f"{job.id} ({'; '.join(own)})" if own else job.id


def blocks(
    walls: Sequence[Wall], type_by: Sequence[str], system: str, stopped: Collection[Job]
) -> list[Printed]:
    """`stopped` are the jobs with bad input, or whose notebook or documents could not be made."""
    found = [heading("Tables of walls", 1), *map(text, _GUIDE)]
    if stopped:
        ids = listed(dict.fromkeys(escape(job.id) for job in sorted(stopped, key=lambda job: job.row.number)))
        found.append(text(f"**ERROR: {ids}.** The summary says why. A wall with bad input is in no table."))
    for of_type in grouped((wall for wall in walls if wall.type_name), lambda wall: wall.type_name).values():
        first, count = of_type[0], counted(sum(len(wall.jobs) for wall in of_type), "wall")
        cells = {name: type_text(first, name) for name in type_by or [THICKNESS]}
        known = first.report.sheet.by_name
        marks = [escape(f"{wording.called(known[n]) if n in known else n} {c}") for n, c in cells.items() if c]
        found.append(heading(f"{first.type_name}: {', '.join([*marks, count])}"))
        common, varied = _inputs(of_type, system)
        found.append(
            text(f"{escape(first.report.sheet.title)}. Given for all: {'; '.join(common) or 'nothing'}.")
        )
        columns = [*_outcomes(of_type, stopped), *varied, *_scores(of_type)]
        checks = _checks(of_type, system)
        if len(columns) + 2 * len(checks) <= _MOST_COLUMNS:
            columns, checks = columns + checks, []
        found += _tables(of_type, columns, _MOST_COLUMNS, system)
        found += _tables(of_type, checks, _MOST_COLUMNS // 2, system)
        found += _notes(of_type)
    return found


def _ids(walls: Sequence[Wall]) -> str:
    return ", ".join(escape(job.id) for wall in walls for job in wall.jobs)


def _tables(walls: Sequence[Wall], columns: Sequence[_Column], most: int, system: str) -> Iterator[Printed]:
    """As few as will hold the columns, each with the walls down its side."""
    side, count = _Column("Wall", [_ids([wall]) for wall in walls]), -(-len(columns) // most)
    for number in range(count):
        own = columns[number * len(columns) // count : (number + 1) * len(columns) // count]
        titles, cells = zip(side, *own, strict=True)
        yield printed(Table(titles, list(zip(*cells, strict=True))), system)


def _inputs(walls: Sequence[Wall], system: str) -> tuple[list[str], list[_Column]]:
    """Words for the inputs that the walls share, and a column for each of the others."""
    common, varied = [], []
    for name, spec in walls[0].report.sheet.by_name.items():
        values = [wall.inputs.get(name) for wall in walls]
        if any(value != values[0] for value in values):
            cells = [v if v is None or isinstance(v, float) else escape(value_text(v, system)) for v in values]
            varied.append(_Column(wording.label(spec), cells))
        elif values[0] is not None:
            common.append(
                f"{wording.label(spec)} = {escape(value_text(values[0], system))}".replace(" ", "\u00a0", 3)
            )
    return common, varied


def _outcomes(walls: Sequence[Wall], stopped: Collection[Job]) -> list[_Column]:
    words = [wall.report.verdict.upper() for wall in walls]
    working = [
        "**ERROR**" if w.jobs[0] in stopped else "in part" if w.left_out else "yes" if w.in_full else None
        for w in walls
    ]
    return [
        _Column("Verdict", [word if word == "PASS" else f"**{word}**" for word in words]),
        _Column("In full", working),
    ]


def _scores(walls: Sequence[Wall]) -> list[_Column]:
    columns = [
        _Column(
            escape(result.name.replace("nbs_", "").replace("_", " ").replace("nbs", "score").capitalize()),
            [wall.report.working.value(result.name) for wall in walls],
        )
        for result in walls[0].report.sheet.results
        if result.kind is Score
    ]
    waiting = ["**yes**" if wall.report.working.value(AT_MOST.name) else None for wall in walls]
    columns.insert(0, _Column("Not yet scored", waiting))
    return [column for column in columns if any(cell is not None for cell in column.cells)]


def _checks(walls: Sequence[Wall], system: str) -> list[_Column]:
    def cell(wall: Wall, name: str) -> str | None:
        working = wall.report.working
        if name in working.not_made:
            return "**not checked**"
        if not (check := wall.checks.get(name)):
            return "waived" if name in working.waived else None
        demand = digits_in(check.demand, check.demand.kind.unit(system))
        words = f"{demand}\u00a0({utilisation_text(check.utilisation)}){'†' * (name in wall.governs)}"
        return words if check.passes else f"**{words}**"

    units = {name: c.demand.kind.unit(system).text for wall in walls for name, c in wall.checks.items()}
    names = dict.fromkeys([*units, *(name for wall in walls for name in wall.report.working.not_made)])
    return [
        _Column(escape(f"{name} ({units[name]})" if units.get(name) else name), [cell(w, name) for w in walls])
        for name in names
    ]


def _notes(walls: Sequence[Wall]) -> list[Printed]:
    """Each once, with the walls that raised it. What sets a verdict is in the summary."""
    raised: dict[str, list[Wall]] = {}
    for wall in walls:
        for note in concerns(wall.report, lambda flag: flag.level == "note"):
            raised.setdefault(note, []).append(wall)
    lines = [f"- {note} ({'All' if len(own) == len(walls) else _ids(own)}.)" for note, own in raised.items()]
    return [text("\n".join(lines))] if lines else []
