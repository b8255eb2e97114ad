"""No student of a class list is lost, and each row that is no student is named."""

import openpyxl
import pytest
from openpyxl.styles import Font

from infillcalc.schedules.class_list import read_students


@pytest.mark.parametrize(
    ("text", "students", "passed"),
    [
        (
            "Roll No,Student's Name,Repeat\n1,Ann,Yes\n2,Bo,No\n3,Cy,No\n",
            ["1 Ann Yes", "2 Bo No", "3 Cy No"],
            1,
        ),
        ("Ann,Yes\nBo,No\nCy,No\n", ["Ann Yes", "Bo No", "Cy No"], 0),
        ("Ann,Tutor\nBo,Student\nCy,Student\n", ["Ann Tutor", "Bo Student", "Cy Student"], 0),
        ("Kim\nNo\nPark\n", ["Kim", "No", "Park"], 0),
        ("Ann,Yes\nBo,No\nCy,ID\nDi,No\n", ["Ann Yes", "Bo No", "Cy ID", "Di No"], 0),
        ("Nombre,Repite\nAna,Si\nBo,No\n", ["Nombre Repite", "Ana Si", "Bo No"], 0),
        ('CE 301\n"No.";"Name"\n"1";"Lee, Ann"\n"No.";"Name"\n"2";"Bo"\nTotal;2\n', ["1 Lee, Ann", "2 Bo"], 4),
        ("Course name,CE 301\nStudentID,Surname,Repeat\n7,Lee,No\n", ["7 Lee No"], 2),
        ("Name\nAnn\nCount Basie\nName\nBo\n", ["Ann", "Count Basie", "Bo"], 2),
    ],
)
def test_every_row_is_a_student_or_is_named(tmp_path, text, students, passed):
    (path := tmp_path / "class.csv").write_text(text, encoding="utf-8")
    found, (*notices, count) = read_students(path)
    assert found == students and count.startswith(f"Found {len(students)} student")
    assert sum("passed over" in notice for notice in notices) == passed


def test_a_workbook_says_what_is_struck_out_hidden_or_elsewhere(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Name", "Note"], ["Ann"], ["Bo", "left"], ["Cy"]):
        book.active.append(row)
    book.active["A3"].font, book.active.row_dimensions[4].hidden = Font(strike=True), True
    book.create_sheet("Group B").append(["Di"])
    book.save(path := tmp_path / "class.xlsx")
    students, notices = read_students(path)
    assert students == ["Ann", "Cy"]
    assert all(words in " ".join(notices) for words in ("Row 3 is struck out", "Row 4: hidden", "group b"))
