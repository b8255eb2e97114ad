"""Like walls, the walls that govern, and the package that binds them."""

import csv

import docx
import pypdf
import pytest
from surveys import cli

from infillcalc.batch.jobs import plan
from infillcalc.batch.selection import Detail, select
from infillcalc.folders import templates_folder

# Pressure is greatest at the top, in-plane shear at the foot, and beam shear in a short bay with few ties.
WALLS = {
    "low": {},
    "twin": {},
    "middle": {"h_i (m)": 5.25, "V_demand (kN)": 200},
    "top": {"h_i (m)": 8.75, "V_demand (kN)": 100},
    "thin": {"t_inf (mm)": 150, "V_demand (kN)": 100},
}
SHORT = {"short": {"L_inf (mm)": 3400, "V_demand (kN)": 100, "beam_ties": "2-R6 @ 200 mm"}}


def survey(path, walls):
    starter = (templates_folder() / "inputs/schedule.csv").read_text(encoding="utf-8-sig")
    first = next(csv.DictReader(starter.splitlines()))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(first))
        writer.writeheader()
        writer.writerows(first | {"id": id_} | changes for id_, changes in walls.items())
    return path


def chosen(tmp_path, walls, *detail):
    jobs = plan(survey(tmp_path / "s.csv", walls), [], {}).jobs
    return {
        "+".join(job.id for job in wall.jobs): wall for wall in select(jobs, Detail(*detail)) if wall.in_full
    }


def test_like_walls_are_worked_once(tmp_path):
    assert list(chosen(tmp_path, WALLS)) == ["low+twin", "middle", "top", "thin"]


def test_each_type_prints_the_walls_that_govern_and_those_named(tmp_path):
    walls = chosen(tmp_path, WALLS, True)
    assert list(walls) == ["low+twin", "top", "thin"]
    assert walls["top"].governs == ["Out-of-plane pressure"] and not walls["top"].left_out
    assert "middle" in chosen(tmp_path, WALLS, True, ["middle"])
    assert {wall.type_name for wall in walls.values()} == {"Type 1", "Type 2"}
    assert {wall.type_name for wall in chosen(tmp_path, WALLS, True, [], ["masonry"]).values()} == {"Type 1"}


def test_where_many_govern_each_binds_only_what_it_governs_unless_it_is_named(tmp_path):
    left_out = chosen(tmp_path, WALLS | SHORT, True)["top"].left_out
    assert "Equivalent strut" in left_out and "Out-of-plane capacity" not in left_out
    assert not chosen(tmp_path, WALLS | SHORT, True, ["top"])["top"].left_out


def test_the_package_has_every_wall_and_the_unused_columns_in_pdf_and_word(tmp_path):
    walls, out = {name: WALLS[name] for name in ("low", "twin", "middle", "top")} | SHORT, tmp_path / "out"
    done = cli(
        "run", survey(tmp_path / "s.csv", walls), "--detail=governing", "--format=pdf,docx", "--out", out
    )
    assert done.exit_code == 0, done.stderr
    with (out / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        assert {row["id"] for row in csv.DictReader(file)} == walls.keys()
    assert {path.name for path in out.glob("*.ipynb")} == {f"{n}-panel.ipynb" for n in ("low", "top", "short")}
    in_pdf = " ".join(page.extract_text() for page in pypdf.PdfReader(out / "package.pdf").pages)
    in_word = "".join(docx.Document(out / "package.docx").element.itertext())
    for text in (in_pdf, in_word):
        assert all(words in text for words in (*walls, "Tables of walls", "notes", "Like walls"))
        assert "Strut for an analysis program" not in text
    assert in_pdf.count("Vertical arching coefficient") == 1


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--in-full=low"], "need --detail governing"),
        (["--detail=governing", "--in-full=lwo"], "did you mean low"),
    ],
)
def test_a_wrong_option_is_refused(tmp_path, options, words):
    done = cli("run", survey(tmp_path / "s.csv", WALLS), "--out", tmp_path / "out", *options)
    assert done.exit_code == 2 and words in done.stderr
