import json
import re
from pathlib import Path

import nbformat
import openpyxl
import papermill
import pytest
from forms import do, words
from surveys import cli

from infillcalc import teach
from infillcalc.calc.kinds import Score
from infillcalc.calc.sheet import Report, Sheet
from infillcalc.calc.values import value
from infillcalc.lab import handouts
from infillcalc.notebook import exercise as exercising
from infillcalc.notebook import kernel
from infillcalc.notebook.answer_box import AnswerBox, NameBox
from infillcalc.notebook.marking import Question
from infillcalc.notebook.session import Session
from infillcalc.notebook.shipped import is_shipped
from infillcalc.notebook.view import View
from infillcalc.teach import exercise

LESSONS = Path(__file__).parents[2] / "notebooks/lessons"


@pytest.fixture
def said(monkeypatch):
    lines = []
    monkeypatch.setattr(exercising, "_say", lines.append)
    return lines


@pytest.mark.parametrize(
    ("name", "answer", "reply"),
    [
        ("V_cc", "460 kN", "Correct"),  # 250 × 230 × 8 N
        ("V_cc", "103.4 kip", "Correct"),
        ("V_cc", "468 kN", "Correct"),
        ("V_cc", "471 kN", "Too high, by more than 2 %. *Hint:* Look again."),
        ("V_cc", "-460 kN", "Too low"),
        ("V_cc", "460 N", "check your units"),
        ("V_cc", "460", "has no unit"),
        ("V_cc", "460 mm", "is a length"),
        ("V_cc", "", "Type your answer"),
        ("mode", "Sliding", "Correct"),
        ("mode", "crushing", "Not yet"),
        ("mode", "sliding shear", "Correct"),
        ("mode", "ding", "Choose bed-joint sliding, corner crushing"),
    ],
)
def test_an_answer_is_marked(name, answer, reply, said, starter):
    exercise("in-plane", starter("in-plane")).check(name, answer, "Look again.")
    assert reply in said[-1]


def test_each_student_has_numbers_of_their_own_every_time(said, starter):
    choices = {"f_m": [f"{n} MPa" for n in range(4, 14)], "t_inf": [f"{n} mm" for n in range(110, 300, 10)]}
    for student in (1001, "1001", *range(1002, 1010)):
        exercise("in-plane", starter("in-plane"), student, **choices)
    tables = [table.partition("\n")[2] for table in said]
    assert tables[0] == tables[1] and len(set(tables)) > 7


def test_a_teacher_gets_the_answer_key_through_papermill(tmp_path):
    parameters = {"student": "1001", "answer_key": True}
    notebook = papermill.execute_notebook(
        LESSONS / "4-short-columns.ipynb", tmp_path / "key.ipynb", parameters, progress_bar=False
    )
    shown = [out.data.get("text/markdown", "") for cell in notebook.cells for out in cell.get("outputs", ())]
    rows = [line.split(" | ") for text in shown if "Numbers for 1001" in text for line in text.split("\n")]
    given = {row[0].removeprefix("| "): row[2].split()[0] for row in rows}
    free = float(given["Column height between beam centre lines"]) - float(given["Clear height of the panel"])
    answers = [float(text.split()[1]) for text in shown if text.startswith("**Answer:")]
    assert answers[:2] == pytest.approx(
        [free, 2000 * float(given["Overstrength moment of a column"]) / free], 1e-3
    )


@pytest.mark.parametrize(
    ("score", "right", "wrong"),
    [
        (12.4, ["12", "12 %NBS", "12.4 %"], ["13", "over 100"]),
        (33.9, ["33", "33.9"], ["32", "35"]),
        (142.3, ["142 %NBS", "over 100 %NBS", "> 100"], ["100", "120"]),
    ],
)
def test_a_rightly_rounded_score_is_right(score, right, wrong):
    question = Question(value(score, Score), [], "", 0.02, "si")
    assert [answer for answer in right + wrong if "Correct" in question.mark(answer)] == right


def code_of(lesson):
    return [cell.source for cell in nbformat.read(lesson, 4).cells if cell.cell_type == "code"]


CODE = {path.stem: code_of(path) for path in sorted(LESSONS.glob("*.ipynb"))}
RELEASED = json.loads(Path(__file__).with_name("lessons-1.1.0.json").read_bytes())


@pytest.fixture
def views(screen, monkeypatch):
    shown = []
    monkeypatch.setattr(View, "display", lambda view: shown.append(view))
    monkeypatch.setattr(Session, "show", lambda session, key: None)
    monkeypatch.setattr(NameBox, "_all", set())
    return shown


@pytest.mark.parametrize("code", [*CODE.values(), RELEASED["6-a-schedule.ipynb"]], ids=[*CODE, "6 of 1.1.0"])
def test_every_students_key_is_accepted_by_their_own_boxes(code, views, said, monkeypatch):
    monkeypatch.setattr(teach, "sliders", lambda *_, **__: None)
    monkeypatch.setattr(View, "__init__", lambda view: None)
    monkeypatch.setattr(View, "refresh", lambda view: None)
    monkeypatch.setattr(Sheet, "calculate", remembered(Sheet.calculate))
    asking = compile("\n".join(s for s in code[1:] if "import calculate" not in s), "lesson", "exec")
    for student in range(1001, 1061):
        said.clear(), views.clear()
        for answer_key in (True, False):
            exec(asking, {"student": student, "answer_key": answer_key})
        assert views
        for box, key in zip(views, handouts._ANSWER.findall(" ".join(said)), strict=True):
            do(box, "answer", value=key)
            do(box, "check")
            assert "Correct" in words(box), (student, key)
            assert key[0].isdigit() or f'<option value="{key}" selected' in box.html()


def remembered(calculate):
    """Each set of numbers is worked once; and a building without its optional sections, which are slow."""
    reports = {}

    def once(sheet, typed):
        if (key := str(typed)) not in reports:
            is_slow = "storey_heights" in typed
            reports[key] = (
                Report(sheet, typed, sheet.run(sheet.read(typed))) if is_slow else calculate(sheet, typed)
            )
        return reports[key]

    return once


@pytest.mark.parametrize("code", RELEASED.values(), ids=list(RELEASED))
def test_a_released_lesson_still_runs_unasked(code, views):
    exec("\n".join(source for source in code if "design_chart" not in source), {})
    assert is_shipped(code) and len(views) > 4 and all(view.html() for view in views)


def test_a_typed_name_gives_the_handouts_numbers_in_every_exercise(views, screen, said):
    code = "\n".join(CODE["3-arching-and-gaps"][1:])
    exec(code, {"student": "", "answer_key": False})
    _, name, *boxes = views
    do(name, "name", value=" Ana ")
    exec(code, {"student": "ana", "answer_key": True})
    answers = [box for box in boxes if isinstance(box, AnswerBox)]
    keys = handouts._ANSWER.findall(" ".join(said))
    assert [box._question().key for box in answers] == keys and screen.text.count("Numbers for Ana") == 2


@pytest.mark.parametrize("code", CODE.values(), ids=list(CODE))
def test_every_slider_has_its_label_and_moves_the_picture(code, views):
    def picture():
        return re.findall(r'src="[^"]*|--used: [^"]*', view.html())

    exec(next(source for source in code if "sliders(" in source), {})
    (view,) = views
    assert "none" not in words(view), "a watched result is not worked"
    for name, slider in view.sliders.items():
        assert name in ("layout", "walls") or view._session.sheet.by_name[name].label in words(view)
        before, far = picture(), len(slider.stops) - 1
        do(view, "slide", name, value=str(0 if slider.at > far / 2 else far))
        assert view._session.report and picture() != before, name


def test_a_hint_comes_only_after_a_try(said, starter, monkeypatch):
    boxes = []
    monkeypatch.setattr(kernel, "is_live", lambda: True)
    monkeypatch.setattr(AnswerBox, "display", lambda box: boxes.append(box))
    exercise("in-plane", starter("in-plane"), "Ana").ask("V_cc", "Look again.")
    (box,) = boxes
    do(box, "check")
    assert "Look again" not in words(box)
    for answer, marked in (("500 kN", "Too high, by more than 2 %. Hint: Look again."), ("460 kN", "Correct")):
        do(box, "answer", value=answer)
        do(box, "check")
        assert marked in words(box)


def test_a_class_list_gives_a_notebook_each_and_one_key(tmp_path):
    (tmp_path / "class.csv").write_text(
        "Class list\nStudent ID;Group\n1001;Ōa\n1002;a/b\n", encoding="utf-8-sig"
    )
    done = cli("handouts", "4", tmp_path / "class.csv", "--out", tmp_path)
    assert done.exit_code == 0 and "Found 2 students" in done.stdout
    header, *rows = openpyxl.load_workbook(tmp_path / "key-4-short-columns.xlsx").active.values
    assert len(header) == 5 and [row[0] for row in rows] == ["1001 Ōa", "1002 a/b"]
    for student, free, *_, file in rows:
        cells = nbformat.read(tmp_path / "students" / file, 4).cells
        code = [cell.source for cell in cells if cell.cell_type == "code"]
        assert is_shipped(code) and not any(cell.get("outputs") for cell in cells)
        exec("\n".join(code[:3]), own := {})
        given = own["problem"]._report.working.given
        assert (own["student"], own["answer_key"]) == (student, False)
        assert free == f"{1000 * (given['h_col'] - given['h_inf']):.0f} mm"


@pytest.mark.parametrize(
    ("lesson", "text", "cause"),
    [("9", "1001", "no lesson"), ("1", "Name\n", "lists no students"), ("1", "a1\nA1\n", "twice")],
)
def test_a_bad_lesson_or_class_list_is_refused(lesson, text, cause, tmp_path):
    (tmp_path / "class.txt").write_text(text, encoding="utf-8")
    result = cli("handouts", lesson, tmp_path / "class.txt", "--out", tmp_path / "out")
    assert result.exit_code == 2 and cause in result.stderr and not (tmp_path / "out").exists()
