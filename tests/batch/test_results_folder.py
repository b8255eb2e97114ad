"""File names, the folder's bookkeeping and the summaries."""

import csv
import io
import json
from pathlib import Path

import openpyxl
import pytest
from surveys import schedule

from infillcalc.batch.jobs import calculations_named, plan
from infillcalc.batch.outcomes import checked
from infillcalc.batch.output import summary
from infillcalc.batch.output.file_names import file_stems
from infillcalc.batch.output.results_folder import ResultsFolder, replace_files
from infillcalc.calc.errors import UserError


def superseded(folder):
    return {path.name: path.read_bytes() for path in folder.glob("superseded/*/*")}


def test_ids_stay_in_the_folder_and_apart():
    ids = [
        "../up",
        "..\\up",
        "/up",
        "C:up",
        "p1",
        "P1",
        "é",
        "e\u0301",
        "...",
        "?",
        "x" * 300,
        "x" * 301,
        "NUL.1",
    ]
    names = file_stems([(id_, "in-plane") for id_ in [*ids, "007", "Ōtaki 1.2"]])
    assert len({name.casefold() for name in names}) == len(names)
    assert all(Path(name).name == name and len(name) < 80 and not set(name) & set("\\:?") for name in names)
    assert not any(name.startswith(".") for name in names)
    assert names[-3:] == ["NUL_.1-in-plane", "007-in-plane", "Ōtaki_1.2-in-plane"]


def test_only_untouched_files_from_the_same_key_are_kept(tmp_path):
    with ResultsFolder(tmp_path) as folder:
        for name in ("same", "changed", "edited", "gone", "half"):
            folder.save(name, "1", {f"{name}.a": b"a", f"{name}.b": b"b"})
    (tmp_path / "edited.a").write_bytes(b"my notes")
    (tmp_path / "half.a").unlink()
    (tmp_path / "letter.txt").write_bytes(b"mine")
    with ResultsFolder(tmp_path) as folder:
        assert folder.keep_only({"same": "1", "changed": "2", "edited": "1", "half": "1"}) == {
            "same": ["same.a", "same.b"]
        }
    assert {path.name for path in tmp_path.glob("[!.]*.*")} == {"same.a", "same.b", "letter.txt"}
    assert len(superseded(tmp_path)) == 7 and superseded(tmp_path)["edited.a"] == b"my notes"


def test_a_file_in_the_way_is_moved_not_overwritten(tmp_path):
    (tmp_path / "summary.csv").write_bytes(b"mine")
    with ResultsFolder(tmp_path) as folder:
        folder.save("summary", "1", {"summary.csv": b"ours"})
    assert superseded(tmp_path) == {"summary.csv": b"mine"}
    for content in (b"second", b"third", b"third"):
        replace_files(tmp_path, {"summary.csv": content})
    assert sorted(path.read_bytes() for path in tmp_path.glob("superseded/*/*")) == [
        b"mine",
        b"ours",
        b"second",
    ]


def test_a_locked_file_gets_a_plain_message(tmp_path, monkeypatch):
    def locked(path, target):
        raise PermissionError

    (tmp_path / "a.pdf").write_bytes(b"open in a viewer")
    monkeypatch.setattr(Path, "rename", locked)
    with pytest.raises(UserError, match="open in another program"):
        replace_files(tmp_path, {"a.pdf": b"new"})
    assert (tmp_path / "a.pdf").read_bytes() == b"open in a viewer"


def test_a_locked_package_leaves_nothing_else_that_is_stale(tmp_path, monkeypatch):
    def locked(path, target, rename=Path.rename):
        if path.name == "package.pdf":
            raise PermissionError
        return rename(path, target)

    with ResultsFolder(tmp_path) as folder:
        folder.save("package", "1", {"package.pdf": b"old", "package.docx": b"old"})
        folder.save("summary", "1", {"summary.csv": b"old"})
        monkeypatch.setattr(Path, "rename", locked)
        with pytest.raises(UserError, match=r"package\.pdf is out of date"):
            folder.keep_only({"package": "2", "summary": "2"})
        assert [path.name for path in tmp_path.glob("[!.]*.*")] == ["package.pdf"]
        monkeypatch.undo()
        assert folder.keep_only({}) == {} and not (tmp_path / "package.pdf").exists()


def test_two_runs_cannot_share_a_folder(tmp_path):
    with ResultsFolder(tmp_path), pytest.raises(UserError, match="Another run"), ResultsFolder(tmp_path):
        pass


def test_damaged_books_are_ignored_and_newer_ones_refused(tmp_path):
    (tmp_path / "outside.txt").write_bytes(b"mine")
    with ResultsFolder(tmp_path / "out") as folder:
        entry = tmp_path / "out" / ".infillcalc" / "a.json"
        for text in ("{", "[]", json.dumps({"format": 1, "key": "0", "files": {"../outside.txt": ""}})):
            entry.write_text(text, encoding="utf-8")
            assert folder.keep_only({"a": "1"}) == {}
        assert (tmp_path / "outside.txt").exists()
        entry.write_text('{"format": 2}', encoding="utf-8")
        with pytest.raises(UserError, match="newer infillcalc"):
            folder.keep_only({})


@pytest.fixture
def table(tmp_path):
    rows = {"id": "007", "verdict": "@Ōtaki"}, {"id": "=1+1", "V_demand": "27 kip"}, {"id": "C", "f_m": "8"}
    jobs = plan(schedule(tmp_path / "s.csv", *rows), calculations_named(["in-plane"]), {"units": "us"}).jobs
    return summary.summarise([checked(job) for job in jobs])


def test_the_csv_summary_is_worst_first_with_units_and_no_formulas(table):
    error, failing, passing = csv.DictReader(io.StringIO(summary.as_csv(table).decode("utf-8-sig")))
    assert (error["verdict"], error["row"]) == ("error", "4") and "has no unit" in error["error"]
    assert (failing["id"], failing["utilisation"], failing["V_cap (kip)"]) == ("'=1+1", "2.0", "13.5")
    assert (passing["id"], passing["verdict"], passing["verdict (schedule)"]) == ("007", "pass", "'@Ōtaki")


def test_the_xlsx_summary_keeps_text_as_text_and_colours_verdicts(table):
    page = openpyxl.load_workbook(io.BytesIO(summary.as_xlsx(table))).active
    columns = {column[0].value: column[1:] for column in page.columns}
    assert [(cell.value, cell.data_type) for cell in columns["id"]] == [("C", "s"), ("=1+1", "s"), ("007", "s")]
    assert [cell.value for cell in columns["V_cap (kip)"]] == [None, 13.5, 13.5]
    assert len({cell.fill.fgColor.rgb for cell in columns["verdict"]}) == 3
    assert page.freeze_panes == "C2"


def summarised(tmp_path, *rows, sheets=("in-plane",), earlier=()):
    jobs = plan(schedule(tmp_path / "s.csv", *rows), calculations_named(sheets), {}).jobs
    return summary.summarise([checked(job) for job in jobs], earlier)


def test_the_columns_follow_the_declarations_whatever_the_rows_give(tmp_path):
    sheets = ["in-plane", "out-of-plane"]
    sound = summarised(
        tmp_path, {"id": "A", "level": "", "notes": "x"}, {"id": "B", "level": "2"}, sheets=sheets
    )
    broken = summarised(tmp_path, {"id": "A", "f_m": "8", "level": "1", "notes": ""}, sheets=sheets[::-1])
    assert sound.header == broken.header
    assert sound.header[7:12] == ["score", "q_cap (kPa)", "q_demand (kPa)", "nbs (%NBS)", "w_strut (mm)"]
    assert sound.header[-2:] == ["level", "notes"]
    page = openpyxl.load_workbook(io.BytesIO(summary.as_xlsx(sound))).active
    hidden = {cell.value: page.column_dimensions[cell.column_letter].hidden for cell in page[1]}
    assert (hidden["nbs (%NBS)"], hidden["V_cap (kN)"], hidden["waived"]) == (True, False, False)


@pytest.mark.parametrize(("mark", "encoding"), [(",", "utf-8-sig"), (";", "cp1252")])
def test_a_rerun_leaves_every_earlier_column_in_its_place(tmp_path, mark, encoding):
    first = summarised(tmp_path, {"id": "A", "@level": "2", "notes": "east"})
    saved = summary.as_csv(first).decode("utf-8-sig").replace(",", mark).encode(encoding)
    with ResultsFolder(tmp_path / "out") as folder:
        folder.save("summary", "1", {"summary.csv": saved})
        folder.keep_only({})
    earlier = summary.earlier_header(tmp_path / "out")
    row = {"id": "A", "units": "us", "grid": "C", "notes": "west"}
    second = summarised(tmp_path, row, sheets=["out-of-plane", "in-plane"], earlier=earlier)
    assert second.header[: len(first.header)] == first.header
    cells = next(dict(zip(second.header, row, strict=True)) for row in second.rows if "in-plane" in row)
    assert [cells[title] for title in ("V_cap (kN)", "@level", "notes", "grid")] == [None, None, "west", "C"]
    assert cells["V_cap (kip)"] == 13.5
