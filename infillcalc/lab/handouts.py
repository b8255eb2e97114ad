"""From a class list to a copy of a lesson for each student, and one key for the teacher."""

import re
from pathlib import Path

from nbformat.v4 import new_code_cell, new_notebook
from openpyxl import Workbook

from ..batch.output import worksheets
from ..batch.output.file_names import file_stems
from ..batch.output.results_folder import replace_files
from ..batch.running.execution import execute_alone
from ..batch.running.template import Template
from ..calc.errors import UserError
from ..calc.inputs import listed, quoted
from ..folders import course_folder
from ..ipynb import is_parameters
from ..notebook.new_notebook import as_bytes, with_parameters

_ANSWER = re.compile(r"\*\*Answer: (.*?)\*\*")
_SECONDS_A_STUDENT = 60


def find_lesson(name: str) -> Path:
    """A notebook's file, or the number of one of ours."""
    ours = {path.name.partition("-")[0]: path for path in sorted(course_folder().glob("lessons/*.ipynb"))}
    if name not in ours and not Path(name).is_file():
        raise UserError(f"There is no lesson {quoted(name)}: give a notebook, or {listed(ours, 'or')}.")
    return ours.get(name, Path(name))


def _parameters(lesson: Template, student: str, answer_key: bool) -> str:
    own = next(filter(is_parameters, lesson.notebook.cells)).source
    others = re.sub(r"(?m)^(student|answer_key) *=.*\n?", "", own)
    return f"student = {student!r}\nanswer_key = {answer_key}\n{others}".strip()


def _answers(lesson: Template, students: list[str]) -> list[list[str]]:
    """The lesson's code is run for each student in turn, in one kernel."""
    code = [
        cell.source for cell in lesson.notebook.cells if cell.cell_type == "code" and not is_parameters(cell)
    ]
    cells = [new_code_cell(source) for name in students for source in (_parameters(lesson, name, True), *code)]
    cells[0].metadata.tags = ["parameters"]
    whole = Template(lesson.path, new_notebook(cells=cells, metadata=lesson.notebook.metadata))
    answers: list[list[str]] = [[] for _ in students]
    for at, cell in enumerate(execute_alone(whole, {}, _SECONDS_A_STUDENT * len(students)).cells):
        said = " ".join(output.get("data", {}).get("text/markdown", "") for output in cell.outputs)
        answers[at // (len(code) + 1)] += _ANSWER.findall(said)
    return answers


def write(path: Path, students: list[str], folder: Path) -> Path:
    """Write `students/` and the key, which is returned. Whatever they replace goes to `superseded/`."""
    lesson = Template.read(path)
    answers = _answers(lesson, students) if {"student", "answer_key"} <= lesson.examples.keys() else [[]]
    if not answers[0]:
        raise UserError(f"{path.name} has no exercises that follow the parameters student and answer_key.")
    files = [f"{stem}.ipynb" for stem in file_stems([(student, path.stem) for student in students])]
    copies = {}
    for student, file in zip(students, files, strict=True):
        copy = with_parameters(path, _parameters(lesson, student, False))
        # The link to the next lesson would lead nowhere.
        copy["cells"] = [
            c for c in copy["cells"] if c["cell_type"] == "code" or ".ipynb)" not in "".join(c["source"])
        ]
        copies[file] = as_bytes(copy)
    replace_files(folder / "students", copies)
    book = Workbook()
    worksheets.add_line(
        book.active, 1, ["Student", *(f"Question {n + 1}" for n in range(len(answers[0]))), "Notebook"]
    )
    for number, (student, own, file) in enumerate(zip(students, answers, files, strict=True), 2):
        for cell in worksheets.add_line(book.active, number, [student, *own, file]):
            book.active.column_dimensions[cell.column_letter].width = 24
    worksheets.style_header(book.active, freeze_at="B2")
    return replace_files(folder, {f"key-{path.stem}.xlsx": worksheets.as_bytes(book)})[0]
