"""The first page, the lists and the drawings tell one story."""

import re
from functools import cache

from small_block import ASSESSED, DESIGNED, building, results, wall
from surveys import cli

from infillcalc.calc import printing
from infillcalc.calc.markdown import markdown
from infillcalc.schedules import input_file
from infillcalc.sheets.whole_building.drawings import marks

WALLS = [
    wall(1, "A", 1, id="Door", A_op="2 m2"),
    wall(1, "B", 2, id="Sill", h_inf="1.5 m"),
    wall(1, 1, 1, id="West"),
    wall(1, 3, 1, id="East"),
]
SHOP = ASSESSED | {"id": "Shop", "storey_heights": "3 m", "storey_weights": "1500 kN", "walls": WALLS}
SHOP |= {"Z": "Wellington", "V_col_cap": "150 kN", "V_fre": "150 kN", "target": 67}


@cache
def shop():
    return building(SHOP, description="Two *shops*, t_inf by tape.", recommendations="Wrap the <columns>.")


def page(report, *keys):
    return "\n".join(
        markdown(printing.section(report, key)[0]) for key in keys or printing.section_titles(report)
    )


def rows(report, key):
    return next(block["rows"] for block in printing.section(report, key)[0] if block["type"] == "table")


def test_the_score_heads_the_verdict_the_weaknesses_both_lists_and_the_plan():
    report = shop()
    score = re.search(r"scores \*\*(\d+) %NBS", page(report, "verdict"))[1]
    assert abs(int(score) - results(report)["nbs"]) < 1 and "FAIL for 67 %NBS" in page(report, "verdict")
    assert rows(report, "overview")[0][1] == rows(report, "columns")[0][1] == f"**{score}**"
    assert rows(report, "walls")[0][0] == "Sill" and f"**{score}**" in rows(report, "walls")[0]
    # West's sheet names one of its columns, but the earthquake acts both ways.
    columns = {name: cells for name, *cells in rows(report, "columns")}
    assert all(columns[f"{at}/1 in storey 1"][1] == "Column shear, beside wall West" for at in "AB")
    drawn = marks(report.working)
    assert drawn.walls[1].text == f"{score} F" and score in [mark.text for mark in drawn.columns.values()]
    assert (len(rows(report, "walls")), len(rows(report, "columns"))) == (4, 6)


def test_the_engineers_words_stay_text_and_change_no_number():
    first = page(shop(), "overview", "overview 2")
    assert "Two &#42;shops&#42;, t&#95;inf by tape." in first and "Wrap the &#60;columns&#62;." in first
    assert "hazard factor of 0.4, which is that of Wellington" in first
    assert shop().fingerprint == building(SHOP).fingerprint


def test_each_concern_is_said_once_and_no_input_by_its_name():
    whole = page(shop())
    assert whole.count("assumed to be in the middle") == 1 and "at most" not in whole
    prose = re.sub(r"\$[^$]*\$", "", whole.replace(page(shop(), "inputs"), ""))
    assert set(re.findall(r"\w+_\w+", prose)) & shop().sheet.by_name.keys() == set()


def test_only_lines_with_walls_have_an_elevation():
    drawn = [s.drawing for key, s in shop().working.sections.items() if key.startswith("elevations")]
    assert [line for drawing in drawn for line in drawing.data["views"]] == ["A", "B", "1", "3"]


def test_what_is_not_scored_comes_first_in_the_verdict_and_the_list_and_has_no_colour():
    report = building(SHOP, walls=[*WALLS[:3], WALLS[3] | {"gap_top": "30 mm", "gap_side": "30 mm"}])
    lines = printing.section(report, "verdict")[0][1]["lines"]
    assert lines[0].startswith("**Not yet scored.**") and lines[1].startswith("**Not checked: Out-of-plane")
    assert rows(report, "walls")[0][0] == "East" and "**not yet scored**" in rows(report, "walls")[0]
    assert "Not checked: out-of-plane pressure." in rows(report, "walls")[0][-2]
    assert marks(report.working).walls[3].result is None


def test_a_design_has_its_most_used_checks_in_place_of_weaknesses():
    report = building(DESIGNED)
    assert rows(report, "overview")[0][0] == report.to_dict()["governing"]


def test_a_strengthened_score_is_never_given_alone(tmp_path):
    typed = SHOP | {
        "measures": [{"measure": "isolate", "id": "Sill", "gap_side": "40 mm", "q_wall_cap": "9 kPa"}]
    }
    report = building(typed)
    assert "if strengthened" in page(report, "verdict") and "as it stands" in page(report, "overview")
    assert all("with the proposed measures" in page(report, key) for key in ("walls", "columns"))
    assert {row[0] for row in rows(report, "walls")} == {"Door", "Sill", "West", "East"}
    assert all("PROPOSED MEASURES" in part.working.given["project"] for part in report.parts)
    (path := tmp_path / "shop.toml").write_text(input_file.dump("building", typed), encoding="utf-8")
    lines = cli("check", path).stdout.splitlines()
    assert re.search(r"\d+ now; .*\d+ if strengthened; target 67", lines[1]) and len(lines) <= 24
