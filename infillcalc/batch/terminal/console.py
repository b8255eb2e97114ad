"""What the commands print. It is all plain text: nothing that a user typed is read as markup."""

import json
import math
import re
import shutil
import textwrap
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import compress, islice
from typing import TYPE_CHECKING, Any

import click

from ...calc.blocks import VERDICTS
from ...calc.inputs import counted
from ...calc.kinds import Unit
from ...calc.rounding import score_text, utilisation_text
from ...calc.values import number_text
from ...calc.wording import score_in_list
from ...methods.c7.scoring.weaknesses import MOST_LISTED
from ...schedules.rows import sentences
from ..outcomes import Outcome, worst_first
from ..output.shown_results import reasons, shown_results, unit_system

if TYPE_CHECKING:
    from ..output.results_folder import ResultsFolder

_COLOURS = {"error": "magenta", "fail": "red", "review": "yellow", "pass": "green"}
_HEADER = ("id", "sheet", "verdict", "utilisation", "%NBS", "governing check", "results")
_WIDEST_ID = 30
_RESULTS_SHOWN = 3


def print_messages(messages: Iterable[str]) -> None:
    """Notices and problems go to standard error, so that standard output can be piped."""
    for message in messages:
        click.echo(_printable(message), err=True)


def print_problems(outcomes: Sequence[Outcome]) -> None:
    print_messages(sentences(problem for outcome in outcomes for problem in outcome.problems))


def print_json(records: Iterable[Mapping[str, Any]]) -> None:
    """A list with a record on each line."""
    click.echo("[\n" + ",\n".join(json.dumps(record, allow_nan=False) for record in records) + "\n]")


def print_verdicts(outcomes: Sequence[Outcome]) -> None:
    """A line for each row and sheet, then each concern once. A building speaks for its walls."""
    every = [outcome.record for outcome in worst_first(outcomes)]
    records = [record for record in every if "storey" not in record or "error" in record]
    walls = [record for record in every if "storey" in record]
    system = unit_system(outcomes)
    table = [_HEADER, *(_cells(record, system) for record in records)]
    widths = [max(map(len, column)) * any(column[1:]) for column in zip(*table, strict=True)]
    widths[0] = min(widths[0], _WIDEST_ID)
    lines = [click.style(_line(_HEADER, widths), bold=True)]
    for record, cells in zip(records, table[1:], strict=True):
        lines += [_line(cells, widths), *_shortfalls(record)]
    if concerns := reasons(*records):
        lines += ["", *(_wrapped(concern, "") for concern in concerns)]
    state = ", if strengthened" * any("before" in record for record in records)
    tallies = [_tally(records, "sheet", state), *[_tally(walls, "wall", state)] * bool(walls)]
    click.echo("\n".join([*lines, "", " ".join(tallies)]))


def _shortfalls(record: Mapping[str, Any]) -> list[str]:
    """A building's weaknesses; or in a design, the checks that fail."""
    if weaknesses := record.get("weaknesses"):
        title = "Weaknesses" + " once strengthened" * ("before" in record)
        target = record["results"].get("target") or 100
        shown = [each for each in weaknesses if each["score"] < max(target, 100)] or weaknesses[:1]
        found = [f"{score_text(each['score'], target):>8}  {each['text']}" for each in shown]
    else:
        title, checks = "Checks that fail", record["checks"] * ("weaknesses" in record)
        failed = [check for check in checks if check["verdict"] == "fail" and check["role"] != "advisory"]
        usages = sorted(((c["utilisation"] or math.inf, c["name"]) for c in failed), reverse=True)
        found = [f"{utilisation_text(usage):>8}  {name}" for usage, name in usages]
    lines = [_wrapped(line, " " * 8) for line in found[:MOST_LISTED]]
    return lines and [f"  {title}, worst first:", *lines]


def _wrapped(text: str, indent: str) -> str:
    width = max(shutil.get_terminal_size((120, 24)).columns - 1, 40)
    return textwrap.fill(_printable(text), width, subsequent_indent=f"{indent}  ", break_on_hyphens=False)


def _tally(records: Sequence[Mapping[str, Any]], noun: str, state: str) -> str:
    counts = Counter(record["verdict"] for record in records)
    each = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict])
    return f"{counted(len(records), noun)}: {each}{state}."


def print_whereabouts(folder: "ResultsFolder", unchanged: int) -> None:
    kept = f", with {counted(unchanged, 'sheet')} unchanged since the last run" if unchanged else ""
    click.echo(f"The results are in {folder.path}{kept}.")
    if folder.superseded:
        click.echo(f"Moved {counted(folder.moved, 'earlier file')} to {folder.superseded}.")


@contextmanager
def progress(total: int) -> Iterator[Callable[[], None]]:
    """A progress bar, and the function that moves it on."""
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (
        "{task.description}",
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(elapsed_when_finished=True),
    )
    with Progress(*columns, console=Console(stderr=True), refresh_per_second=2, disable=not total) as bar:
        task = bar.add_task("Calculating", total=total)

        def advance() -> None:
            bar.advance(task)
            if bar.finished:  # binding a large package takes a while longer
                bar.update(task, description="Writing the summaries")

        yield advance
        bar.update(task, description="Done")


def _cells(record: Mapping[str, Any], system: str) -> tuple[str, ...]:
    utilisation = "" if record["utilisation"] is None else utilisation_text(record["utilisation"])
    shown = (result for result in shown_results(record, system) if not result[0].startswith(("nbs", "target")))
    count = 0 if "weaknesses" in record else _RESULTS_SHOWN
    results = ", ".join(_result_text(*result) for result in islice(shown, count))
    cells = (
        record["id"] or "",
        record["sheet"],
        record["verdict"],
        utilisation,
        score_in_list(record),
        record["governing"] or "",
        results,
    )
    return tuple(map(_printable, cells))


def _result_text(name: str, unit: Unit, numbers: Sequence[float | None]) -> str:
    written = unit.rounded or number_text
    return f"{name} {'; '.join('-' if n is None else written(n) for n in numbers)} {unit.text}".strip()


def _line(cells: Sequence[str], widths: Sequence[int]) -> str:
    """A column of no width has nothing in it, and is left out."""
    padded = [cell.ljust(width) for cell, width in zip(cells, widths, strict=True)]
    if colour := _COLOURS.get(cells[2]):
        padded[2] = click.style(padded[2], fg=colour)
    return "  ".join(compress(padded, widths)).rstrip()


def _printable(text: str) -> str:
    return re.sub(r"[\x00-\x1f\x7f-\xa0]", " ", text)
