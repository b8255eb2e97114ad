import json
import os

import openpyxl
import pytest
from forms import do, words

from infillcalc.batch.run import Run
from infillcalc.batch.running.template import Template
from infillcalc.batch.starter import copy_starters
from infillcalc.folders import course_folder, templates_folder
from infillcalc.lab import handouts, job, start_page
from infillcalc.notebook import new_notebook, packaging
from infillcalc.notebook.schedule import Schedule
from infillcalc.notebook.shipped import is_shipped
from infillcalc.sheets import SHEETS

SURVEY = b"""id,sheet,code,masonry,f_m (MPa),h_inf (m),L_inf (m),t_inf (mm),E_bc (GPa),I_bc (mm4),h_col (m),V_demand (kN),P (kN)
Light,in-plane,nz-c7-2024,clay,8,3,4.2,230,23.5,1070e6,3.5,100,30
<b>Heavy,in-plane,nz-c7-2024,clay,8,3,4.2,230,23.5,1070e6,3.5,900,30
Unread,in-plane,nz-c7-2024,clay,8,3,4.2,230,23.5,1070e6,3.5,100,#REF!
"""  # noqa: E501


def code_of(path):
    return [
        "".join(cell["source"])
        for cell in json.loads(path.read_bytes())["cells"]
        if cell["cell_type"] == "code"
    ]


def test_our_own_notebooks_may_run_unasked(tmp_path):
    made = [job.new(tmp_path, name, example) for name in (*SHEETS, "schedule") for example in (name, "")]
    paths = [*templates_folder().glob("*.ipynb"), *course_folder().glob("lessons/*.ipynb"), *made]
    assert len(set(made)) == len(made) and all(is_shipped(code_of(path)) for path in paths)


@pytest.mark.parametrize(
    "source",
    [
        "print(1)",
        "t = str(230)",
        "page.x = 1",
        "import math",
        "%time t = 1",
        "t = 1  # \f%time",
        'page.show(f"{1}")',
    ],
)
def test_other_code_may_not(source):
    assert not is_shipped([*code_of(templates_folder() / "panel.ipynb"), source])


def test_recent_work_is_the_engineers_own_with_the_newest_first(tmp_path):
    copy_starters(tmp_path)
    job.from_course(tmp_path, "start.ipynb")
    first = job.new(tmp_path, "panel", "panel")
    os.utime(first, (1e9, 1e9))
    (tmp_path / "a & b.ipynb").write_text("damaged", encoding="utf-8")
    assert [work.path.name for work in job.recent(tmp_path)] == ["a & b.ipynb", "panel-1.ipynb"]
    assert ">a &amp; b<" in start_page.html(tmp_path)


def test_recent_work_is_all_listed_with_handouts_apart(tmp_path):
    own = [job.new(tmp_path, "panel", "").stem for _ in range(11)]
    lesson = handouts.find_lesson("1")
    copy = new_notebook.with_parameters(lesson, handouts._parameters(Template.read(lesson), "Ana", False))
    new_notebook.write_new(copy, tmp_path / "class/students", "Ana")
    work, _, apart = start_page.html(tmp_path).partition("Handouts (1)")
    assert all(f">{name}<" in work for name in own) and "Ana" not in work and "students/Ana-1" in apart


def test_a_students_copy_of_the_course_is_never_replaced(tmp_path):
    lesson = job.from_course(tmp_path, "lessons/4-short-columns.ipynb")
    lesson.write_text("mine", encoding="utf-8")
    assert job.from_course(tmp_path, "lessons/4-short-columns.ipynb").read_text(encoding="utf-8") == "mine"


def test_a_schedule_shows_its_problems_and_its_walls_worst_first(screen, tmp_path):
    view = Schedule({})
    do(view, "upload", value="survey.csv", content=SURVEY)
    text = words(Schedule(view.kept()))
    assert "Row 4 (Unread), column M" in text and text.rindex("Unread") < text.index("<b>Heavy") < text.index(
        "Light"
    )
    do(view, "wall", at="0")
    assert "Mend this row" in words(view) and not (tmp_path / "walls").exists()
    do(view, "wall", at="1")
    (path,) = (tmp_path / "walls").iterdir()
    assert 'V_demand = "900 kN"' in code_of(path)[0]


def test_an_upload_keeps_the_file_that_it_replaces(screen, tmp_path):
    view = Schedule({})
    for content in (SURVEY, b"PK\x03\x04"):
        do(view, "upload", value="survey.csv", content=content)
    assert "damaged" in words(view) and "Light" not in words(view)
    assert [path.read_bytes() for path in tmp_path.glob("inputs/superseded/*/*")] == [SURVEY]


def test_a_click_on_a_list_that_has_been_replaced_opens_nothing(screen, tmp_path):
    view = Schedule({})
    for name in ("survey.csv", "other.csv"):
        do(view, "upload", value=name, content=SURVEY)
    do(view, "wall", at="1", of="1")
    assert "the list changed" in words(view) and not (tmp_path / "walls").exists()


def test_reading_again_says_whether_anything_changed(screen, tmp_path):
    (path := tmp_path / "survey.csv").write_bytes(SURVEY)
    view = Schedule({"file": "survey.csv"})
    do(view, "read")
    assert "Nothing has changed in survey.csv. If you have edited it, save it first." in words(view)
    path.write_bytes(SURVEY.replace(b"900", b"90"))
    do(view, "read")
    assert "it has changed" in words(view) and "FAIL" not in words(view)


def test_each_worksheet_and_each_namesake_has_a_folder_of_its_own(screen, tmp_path, monkeypatch):
    def complete(run, *_):
        run._folder.save("package", run._key, {"package.pdf": b""})
        return []

    monkeypatch.setattr(Run, "complete", complete)
    book = openpyxl.Workbook()
    for page in map(book.create_sheet, ("North", "South")):
        for line in SURVEY.decode().splitlines()[:3]:
            page.append(line.replace("Light", page.title).split(","))
    book.save(tmp_path / "survey.xlsx")
    assert '"South": pick one from the list' in words(Schedule({"file": "survey.xlsx"}))
    (tmp_path / "survey-North.csv").write_bytes(SURVEY)
    for file, worksheet in [("survey.xlsx", "North"), ("survey.xlsx", "South"), ("survey-North.csv", "")] * 2:
        packaging.Package(Schedule({"file": file, "worksheet": worksheet})._order).make()
    folders = {path.parent.name for path in tmp_path.glob("results/*/package.pdf")}
    assert folders == {"survey-North", "survey-South", "survey-North-2"}
