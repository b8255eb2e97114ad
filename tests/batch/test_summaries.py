"""What the terminal and the summaries say of many rows together."""

import csv

from surveys import cli, schedule

import infillcalc.rules  # noqa: F401
from infillcalc.calc.verdicts import grounds
from infillcalc.folders import templates_folder


def record(id_, *concerns, flags=(), waived=()):
    raised = [
        {"rule": rule, "level": level, "input": None, "waiver": None, "waived": False, "text": text}
        for rule, level, text in concerns
    ]
    every = [*(f"{each['level']}: {each['text']}" for each in raised), *flags]
    return {"id": id_, "flags": every, "concerns": raised, "waived": list(waived)}


def test_each_concern_is_said_once_with_its_rows_and_the_gravest_first():
    found = grounds(
        [
            record("A", ("token-drift", "review", "30 %."), ("tie-legs-assumed", "note", "A trifle.")),
            record("B", ("token-drift", "review", "25 %."), ("beyond-static-method", "review", "Tall.")),
            record("C", ("axial-overload", "fail", "Crushed."), flags=["review: Not checked: Joint shear."]),
            record("D", waived=[{"name": "Joint shear", "reason": "see sheet 4"}]),
        ]
    )
    assert [(each.level, each.text, each.elements) for each in found] == [
        ("fail", "Crushed.", ["C"]),
        ("review", "Not checked: Joint shear.", ["C"]),
        ("review", "Tall.", ["B"]),
        ("review", "30 %. These particulars are those of A.", ["A", "B"]),
        ("waived", "Joint shear is not checked.", ["D"]),
    ]


def test_a_rule_that_one_row_raises_twice_is_said_twice():
    twice = record(
        "A", ("slenderness-untested", "review", "Inner."), ("slenderness-untested", "review", "Outer.")
    )
    assert [each.text for each in grounds([twice])] == ["Inner.", "Outer."]


def test_the_terminal_says_a_shared_concern_once(tmp_path):
    rows = ({"id": id_, "sheet": "in-plane", "gap_side": "0.5 in"} for id_ in "ABC")
    text = " ".join(cli("check", schedule(tmp_path / "s.csv", *rows)).stdout.split())
    assert text.count("non-participating") == 1 and "A, B and C: A gap of" in text


def test_the_starter_schedule_scores_every_wall_and_each_pass_names_its_target():
    path = templates_folder() / "inputs/schedule.csv"
    ids = [row["id"] for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines())]
    lines = [line for line in cli("check", path).stdout.splitlines() if line.partition(" ")[0] in ids]
    assert len(lines) == len(ids) and {line.split()[2] for line in lines} == {"pass", "fail"}
    assert all("target 67" in line and "not yet" not in line for line in lines)
