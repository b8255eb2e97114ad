"""The command line. Each command imports what it needs, so that `check` and `--help` start quickly."""

import gc
import os
import signal
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .batch.terminal.streams import tolerate_any_text
from .calc.errors import UserError
from .calc.inputs import counted
from .version import __version__

if TYPE_CHECKING:
    from .batch.jobs import Calculation, Job

_BAD_INPUT = 2
_FORMAT_NAMES = {"pdf": "pdf", "docx": "docx", "word": "docx", "html": "html"}
_PATH = click.Path(path_type=Path, readable=False)


class _Commands(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        tolerate_any_text()
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except UserError as error:
            click.echo(str(error), err=True)
            ctx.exit(_BAD_INPUT)
        except KeyboardInterrupt as interrupt:
            click.echo("Stopped. What was finished is whole: run the command again for the rest.", err=True)
            ctx.exit(128 + (interrupt.args[0] if interrupt.args else signal.SIGINT))


def _formats(ctx: click.Context, option: click.Parameter, texts: Sequence[str]) -> list[str]:
    names = [name.strip(" .").lower() for text in texts for name in text.split(",")]
    if unknown := [name for name in names if name not in _FORMAT_NAMES]:
        raise click.BadParameter(
            f'"{unknown[0]}" is not a format: give pdf, docx or html, with commas between.'
        )
    return list(dict.fromkeys(_FORMAT_NAMES[name] for name in names))


_format_option = click.option(
    "--format",
    "formats",
    metavar="pdf,docx,html",
    multiple=True,
    default=["pdf"],
    callback=_formats,
    help="The documents to write.  [default: pdf]",
)


def _reads_inputs(command: Callable[..., None]) -> Callable[..., None]:
    """What `run` and `check` share."""
    for decorate in (
        click.option("--strict", is_flag=True, help="Exit with status 1 if any verdict is fail or review."),
        click.option("--explore", is_flag=True, help="Add what would make it pass, and what matters most."),
        click.option("--worksheet", metavar="NAME", help="The worksheet to read, in a workbook with several."),
        click.option("--code", metavar="CODE", help="Use this code for every row, whatever the file says."),
        click.option(
            "--sheet",
            "sheets",
            metavar="NAME",
            multiple=True,
            help="A sheet to calculate; may be repeated.  [default: out-of-plane, in-plane and frame-demands]",
        ),
        click.argument("file", type=_PATH),
    ):
        command = decorate(command)
    return command


def _jobs(
    file: Path, wanted: Sequence["Calculation"], worksheet: str | None, explore: bool, **options: str | None
) -> list["Job"]:
    from .batch import jobs
    from .batch.terminal import console

    overrides = {name: raw for name, raw in options.items() if raw is not None}
    for name, raw in overrides.items():
        jobs.check_option(name, raw, wanted)
    plan = jobs.plan(file, wanted, overrides | ({"explore": True} if explore else {}), worksheet)
    console.print_messages(plan.notices)
    return plan.jobs


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="infillcalc")
def main() -> None:
    """Hand calculations for frames with masonry infill.

    \b
    To start:  infillcalc new my-job
               infillcalc run my-job/inputs/schedule.csv
    """
    gc.set_threshold(100_000)  # a large building otherwise spends a fifth of its time looking for garbage


@main.command()
@_reads_inputs
@click.option("--units", metavar="si|us", help="Print in these units, whatever the file says.")
@click.option("--out", type=_PATH, metavar="DIR", default="results", help="Where to write.  [default: results]")
@_format_option
@click.option(
    "--detail",
    type=click.Choice(["full", "governing"], case_sensitive=False),
    help="Print the working of every wall, or a table of them all and the working of those that govern.  "
    "[default: full; for a building, governing]",
)
@click.option("--in-full", metavar="ID", multiple=True, help="Print this wall's working too; may be repeated.")
@click.option(
    "--type-by",
    metavar="COLUMN",
    multiple=True,
    help="An input or column that tells types of wall apart; may be repeated.  [default: how each is built]",
)
@click.option("--template", type=_PATH, metavar="NOTEBOOK", help="Run your own notebook for each row.")
@click.option("--jobs", type=click.IntRange(1), metavar="N", help="Sheets at a time.  [default: what fits]")
@click.option(
    "--timeout",
    type=click.IntRange(1),
    metavar="SECONDS",
    default=300,
    help="Give up on a sheet after this long.  [default: 300]",
)
def run(
    file: Path,
    sheets: Sequence[str],
    out: Path,
    formats: Sequence[str],
    detail: str | None,
    in_full: Sequence[str],
    type_by: Sequence[str],
    template: Path | None,
    jobs: int | None,
    timeout: int,
    strict: bool,
    **options: Any,
) -> None:
    """Write notebooks, documents and a summary for FILE.

    FILE is a schedule (CSV or a workbook, a row for each panel) or a TOML file for one panel or building.
    """
    from .batch.jobs import calculations_named
    from .batch.outcomes import exit_status
    from .batch.output.results_folder import ResultsFolder, has_results
    from .batch.run import Run
    from .batch.running.capacity import jobs_at_once
    from .batch.running.template import Template
    from .batch.running.workers import stopping_as_ctrl_c_does
    from .batch.selection import Detail
    from .batch.terminal import console

    try:
        wanted, own = calculations_named(sheets), Template.read(template) if template else None
        if own and wanted and wanted != own.opens:
            raise UserError(f"{own.path.name} decides which sheet is calculated, so leave out --sheet.")
        to_run = _jobs(file, [own.calculation] if own else wanted, **options)
        printing = Detail(detail == "governing" if detail else None, in_full, type_by).suited_to(to_run)
    except UserError as error:
        stale = f"\nNothing was run: what is in {out} is from an earlier run." * has_results(out)
        raise UserError(f"{error}{stale}") from None
    console.print_messages(own.notices(job.typed for job in to_run) if own else ())
    with stopping_as_ctrl_c_does(), ResultsFolder(out) as folder:
        batch = Run(file, to_run, folder, formats, printing, own)
        with console.progress(batch.steps) as advance:
            outcomes = batch.complete(jobs_at_once(jobs), timeout, advance)
    console.print_verdicts(outcomes)
    console.print_whereabouts(folder, batch.unchanged)
    console.print_problems(outcomes)
    console.print_messages([*batch.notices, *batch.problems])
    sys.exit(_BAD_INPUT if batch.problems else exit_status(outcomes, strict))


@main.command()
@_reads_inputs
@click.option("--json", "as_json", is_flag=True, help="Print every result as JSON, in N, m and Pa.")
def check(file: Path, sheets: Sequence[str], as_json: bool, strict: bool, **options: Any) -> None:
    """Print the verdicts for FILE, and write nothing.

    FILE is a schedule (CSV or a workbook, a row for each panel) or a TOML file for one panel or building.
    """
    from .batch.jobs import calculations_named
    from .batch.outcomes import checked, exit_status
    from .batch.terminal import console
    from .calc.sheet import error_record

    try:
        outcomes = [checked(job) for job in _jobs(file, calculations_named(sheets), **options)]
    except UserError as error:
        if as_json:
            console.print_json([error_record("", {}, str(error)) | {"sheet": None}])
        raise
    if as_json:
        console.print_json(outcome.record for outcome in outcomes)
    else:
        console.print_verdicts(outcomes)
    console.print_problems(outcomes)
    sys.exit(exit_status(outcomes, strict))


@main.command("export")
@click.argument("notebook", type=_PATH)
@_format_option
def export_command(notebook: Path, formats: Sequence[str]) -> None:
    """Write documents from a NOTEBOOK that has been run and saved.

    They go beside it, under its name. Any that they replace are moved to superseded/.
    """
    from .batch.output.results_folder import replace_files
    from .export import render

    documents = {f"{notebook.stem}.{name}": content for name, content in render(notebook, formats).items()}
    for path in replace_files(notebook.parent, documents):
        click.echo(f"Wrote {path}")


@main.command()
@click.argument("folder", metavar="DIR", type=_PATH)
def new(folder: Path) -> None:
    """Put the templates and starter inputs in DIR.

    A file that is already there is left as it is.
    """
    _copy_starters(folder)
    click.echo(f'Next: infillcalc lab "{folder}", or infillcalc run "{folder / "inputs" / "schedule.xlsx"}"')


def _copy_starters(folder: Path) -> None:
    from .batch.starter import copy_starters

    written, kept = copy_starters(folder)
    left = f" Left {len(kept)} already there untouched." if kept else ""
    click.echo(f"Wrote {counted(len(written), 'file')} in {folder}.{left}")


@main.command()
@click.argument("folder", metavar="[DIR]", type=_PATH, required=False)
def lab(folder: Path | None) -> None:
    """Open the start page in JupyterLab, in DIR, with the templates if it has no notebooks.

    DIR is the current folder if that has notebooks, and otherwise "calculations".
    """
    if folder is None:
        folder = Path() if _has_notebooks(Path()) else Path("calculations")
    if not _has_notebooks(folder):
        _copy_starters(folder)
    from jupyterlab.labapp import LabApp

    from .lab import options

    # A "python3" kernel registered by another installation would not have this package.
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")
    os.chdir(folder)
    own_start = ["--LabApp.default_url=/lab/tree/start.ipynb"] if Path("start.ipynb").is_file() else []
    LabApp.launch_instance([str(Path.cwd()), "--allow-root", *options(), *own_start])


@main.command()
@click.argument("lesson")
@click.argument("class_list", type=_PATH)
@click.option(
    "--out", type=_PATH, metavar="DIR", default="handouts", help="Where to write.  [default: handouts]"
)
def handouts(lesson: str, class_list: Path, out: Path) -> None:
    """Write each student's copy of a LESSON, and one key.

    LESSON is the number of one of ours, or a notebook. CLASS_LIST is text, CSV or xlsx, a row for each student.
    """
    from .lab.handouts import find_lesson, write
    from .schedules.class_list import read_students

    students, notices = read_students(class_list)
    click.echo("\n".join(notices))
    key = write(find_lesson(lesson), students, out)
    click.echo(f"Wrote {counted(len(students), 'notebook')} in {out / 'students'}, and {key}.")


def _has_notebooks(folder: Path) -> bool:
    return any(folder.glob("*.ipynb")) or (folder / "notebooks/start.ipynb").is_file()
