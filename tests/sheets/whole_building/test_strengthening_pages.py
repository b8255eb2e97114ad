"""What a building needs for its target, and the page of before and after."""

import re

import pytest
from concerns import raised
from small_block import ASSESSED, FRAME, PLAIN, building, results, wall

from infillcalc.calc import printing
from infillcalc.figures import Picture

HUT = {
    "grid_x": "0 m; 4 m",
    "storey_heights": "3 m",
    "storey_weights": "400 kN",
    "Z": 0.4,
    "T": "0.3 s",
} | PLAIN
V_HUT = 1.89 * 0.4 * 400
RING = [wall(1, line, 1, id=f"W{line}") for line in ("A", "B", 1, 2)]
REINFORCED = FRAME | HUT | {
    "code": "nz-c7-2024", "R": 1, "site_class": "B", "P": "30 kN", "E_bc": None, "f_c": "25 MPa",
    "f_y_bar": "280 MPa", "col_bars": "2R20; 2R20", "col_ties": "2-R10 @ 150 mm", "col_cover": "45 mm",
    "beam_bars": "3D20; 3D20", "beam_ties": "2-R10 @ 100 mm", "beam_cover": "45 mm", "T_conn_cap": "500 kN",
    "analysis": "pushover", "storey_weights": "700 kN", "walls": RING,
}  # fmt: skip


def needs(report):
    """The numbers in each row, by what falls short and the words before them; and the rerun's score."""
    *blocks, outcome = printing.section(report, "needs")[0]
    table = next(block for block in blocks if block["type"] == "table")
    rows = {
        (what, re.split(r" of \d", text)[0]): re.findall(r"\d[\d.]*", text) for _, what, text in table["rows"]
    }
    score = int(re.search(r"(\d+) %NBS", outcome["text"])[1])
    return {key: [*map(float, numbers)] for key, numbers in rows.items()}, score


def test_a_walls_needs_are_its_loads_at_the_target_and_a_survey_with_them_meets_it():
    """The frame is too slight to count, so each of two walls takes half the shear."""
    slight = {"cracked_col": 0.05, "cracked_beam": 0.05, "storey_weights": "900 kN", "target": 80}
    inputs = ASSESSED | HUT | slight | {"walls": RING, "t_inf": "110 mm", "gap_top": None, "q_demand": "9 kPa"}
    report = building(inputs)
    assert report.working.sections["needs"].steps, "the score must not wait for the list"
    found, score = needs(report)
    shears = {n for (_, words), (n,) in found.items() if words == "A strength in plane"}
    pressures = {n for (_, words), (n,) in found.items() if words == "A capacity out of plane"}
    assert pytest.approx(272, 0.01) == 0.8 * 1.89 * 0.4 * 900 / 2
    assert shears in ({270}, {280}) and pressures == {7.3}
    own = {"V_wall_cap": f"{shears.pop()} kN", "q_wall_cap": "7.3 kPa"}
    assert 80 <= score == round(results(building(inputs, walls=[row | own for row in RING]))["nbs"])


def test_a_storey_is_stiffened_until_its_columns_hold():
    """Along x there are only four columns, under very stiff beams."""
    stiff = {"d_beam": "1000 mm", "b_beam": "2000 mm", "cracked_col": 0.05, "cracked_beam": 0.8}
    report = building(ASSESSED | HUT | stiff, walls=RING[2:], M_col="70 kN*m", phi_o=1.25, target=90)
    present, frame = 100 * 56 / (V_HUT / 4 * 1.5), 4 * 12 * 25e3 * 0.05 * 0.4**4 / 12 / 3**3
    assert results(report)["nbs_x"] == pytest.approx(present, 0.02)
    found, score = needs(report)
    strength, added = found["The storey, along $x$", "An added strength"]
    assert 90 <= present * (frame + added) / frame < 103
    assert strength == pytest.approx(0.9 * V_HUT * added / (frame + added), 0.08)
    assert score >= 90


def test_a_captive_column_needs_the_shear_of_its_hinges_in_a_pushover():
    sills = [row | {"h_inf": "1.75 m"} for row in RING[:2]]
    report = building(REINFORCED, walls=sills + RING[2:], M_col="95 kN*m", col_ties="2-R6 @ 250 mm")
    found, score = needs(report)
    (shear,) = next(numbers for (_, words), numbers in found.items() if words == "A shear capacity")
    assert shear == round(2 * 95 / (3 - 0.45 - 1.75), -1)
    assert results(report)["nbs"] < 100 <= score


def test_a_building_that_meets_its_target_has_no_list_and_no_wall_has_the_options_of_c7():
    assert "needs" not in printing.section_titles(building(ASSESSED | HUT, walls=RING, Z=0.13))
    failing = building(ASSESSED | HUT, walls=RING, q_demand="50 kPa")
    assert not any("strengthening" in part.working.sections for part in failing.parts)


def test_a_pushed_building_with_measures_is_its_survey_and_says_what_is_worse():
    report = building(REINFORCED, measures=[{"measure": "remove", "id": "WA"}])
    before, after, ours = building(REINFORCED), building(REINFORCED, walls=RING[1:]), results(report)
    assert ours | {"nbs_before": None} == results(after)
    assert ours["nbs_before"] == results(before)["nbs"]
    assert ours["nbs_x"] < min(results(before)["nbs_x"], 100) and "made-worse" in raised(report)
    assert report.working.lead.startswith("**As it stands")
    assert "Storey 1: with measures" in Picture(printing.section(report, "comparison")[1], "si").svg
    harmless = {"measure": "change", "id": "WA", "q_wall_cap": "50 kPa"}
    assert "made-worse" not in raised(building(REINFORCED, measures=[harmless]))


def test_an_isolated_wall_is_out_of_the_push_and_is_told_what_it_lacks():
    report = building(REINFORCED, measures=[{"measure": "isolate", "id": "WA", "gap_side": "2 mm"}], target=67)
    assert results(report)["V_peak_x"] == results(building(REINFORCED, walls=RING[1:]))["V_peak_x"]
    found, score = needs(report)
    assert found["Wall WA", "A capacity out of plane"] == [pytest.approx(0.67 * 0.4 * 1.25 * 2 * 3.6, abs=0.1)]
    assert found["Wall WA", "A gap at each side"][0] >= 9.5 and score >= 67


@pytest.mark.parametrize(("analysis", "action"), [("elastic", "remove"), ("pushover", "isolate")])
def test_measures_may_leave_a_bare_frame(analysis, action):
    """Along x it is then as it is with walls only along y."""
    own = {"q_wall_cap": "9 kPa", "gap_side": "200 mm", "gap_top": "200 mm"} if action == "isolate" else {}
    inputs = REINFORCED | {"analysis": analysis, "T": "1 s", "target": 10}
    report = building(inputs, measures=[{"measure": action, "id": row["id"]} | own for row in RING])
    assert results(report)["nbs_x"] == pytest.approx(results(building(inputs, walls=RING[2:]))["nbs_x"], 1e-3)
    assert all(printing.section(report, key) for key in printing.section_titles(report))
