"""What became of each job: from its sheet directly, or from its executed notebook."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..calc.errors import InputError, UserError
from ..calc.inputs import is_blank
from ..calc.sheet import badness, error_record
from ..ipynb import pages_in
from ..schedules.rows import Problem, sentences
from .jobs import Job


@dataclass(eq=False)
class Outcome:
    job: Job
    record: dict[str, Any]
    """As `check --json` prints it."""
    problems: list[Problem] = field(default_factory=list)
    files: Sequence[str] = ()


def failed(job: Job, problems: list[Problem]) -> Outcome:
    typed = job.typed | {"id": job.row.typed.get("id")}
    return Outcome(job, error_record(job.calculation.name, typed, " ".join(sentences(problems))), problems)


def checked(job: Job) -> Outcome:
    """The job's answers from its sheet, or all that is wrong with it."""
    try:
        record = job.worked().to_dict()
    except InputError as error:
        return failed(job, job.problems + _placed(job, error))
    except UserError as error:
        return failed(job, [*job.problems, Problem(job.row.number, "", str(error))])
    except Exception as error:  # a fault of ours in one row must not cost the others
        cause = f"{job.calculation.name} could not be calculated ({error!r}): please report this."
        return failed(job, [*job.problems, Problem(job.row.number, "", cause)])
    return failed(job, job.problems) if job.problems else Outcome(job, record)


def problems_before_running(job: Job) -> list[Problem]:
    """An engineer's own code may supply what a row lacks, so there only what is given can be checked."""
    if job.calculation.sheet:
        return checked(job).problems
    problems = list(job.problems)
    for name, raw in job.typed.items():
        try:
            if (spec := job.calculation.inputs.get(name)) and not is_blank(raw):
                spec.parse(raw)
        except InputError as error:
            problems += _placed(job, error)
    return problems


def _placed(job: Job, error: InputError) -> list[Problem]:
    """Each problem with its column. An input is not called missing when its cell is already reported."""
    row = job.row
    if row.number and row.faults and row.typed.keys() <= {"id", "sheet"}:
        return []
    return [
        row.problem(name, cause)
        for name, cause in error.problems.items()
        if name in job.typed or name not in row.unreadable
    ]


def executed(job: Job, notebook: Any, files: Sequence[str], problems: list[Problem]) -> list[Outcome]:
    """One for each sheet that the notebook opened. A plain notebook has run, but has checked nothing."""
    plain = error_record(job.calculation.name, job.typed, "") | {"verdict": "unchecked"}
    del plain["error"]
    outcomes = []
    for record in [dict(page["record"]) for page in pages_in(*notebook["cells"])] or [plain]:
        own = problems + (stopped_by(job, record["error"]) if "error" in record else [])
        record |= {"id": record["id"] or plain["id"], **(job.report.place if job.report else {})}
        outcomes.append(Outcome(job, record | ({"error": " ".join(sentences(own))} if own else {}), own, files))
    return outcomes


def stopped_by(job: Job, message: str) -> list[Problem]:
    """A notebook's message, with the column of each input that a sentence of it starts with."""
    if message[:1].islower() and not re.match(r"\w+ [=(]", message):
        return [Problem(job.row.number, "", f"{job.calculation.name}: {message}")]
    parts = re.split(r"(?<=[.?]) (?=\w+ [=(])", message)
    return [job.row.problem(part.partition(" ")[0], part) for part in parts]


def worst_first(outcomes: Iterable[Outcome]) -> list[Outcome]:
    return sorted(outcomes, key=lambda outcome: badness(outcome.record))


def exit_status(outcomes: Sequence[Outcome], strict: bool) -> int:
    if any(outcome.problems for outcome in outcomes):
        return 2
    return int(strict and any(outcome.record["verdict"] in ("fail", "review") for outcome in outcomes))
