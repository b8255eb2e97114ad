"""Measures against hand workings, and against a survey of the changed building."""

import pytest
from concerns import raised
from openpyxl import Workbook
from small_block import ASSESSED, DESIGNED, PLAIN, building, results, wall, walls_of

from infillcalc import InputError
from infillcalc.calc import printing

WALLS = [
    wall(1, "A", 1, id="Door", L_op="1 m", h_op="2 m", h_sill="0 m", x_op="centre"),
    wall(1, "B", 1, id="Short", h_inf="2.53 m"),
    wall(1, "B", 2, id="Sill", h_inf="1.5 m"),
    wall(1, 1, 1, id="West"),
    wall(1, 3, 1, id="East"),
]
SHOP = ASSESSED | {"storey_heights": "3 m", "storey_weights": "900 kN", "walls": WALLS, "Z": 0.3}
JACKETED = {"V_col_cap": "900 kN", "M_col": "900 kN*m", "V_joint_cap": "900 kN", "V_fre": "200 kN"}


def measure(action, **more):
    return {"measure": action, **more}


def same_numbers(one, other):
    ours, theirs = results(one), results(other)
    assert ours.pop("nbs_before") and not theirs.pop("nbs_before")
    for name, each in theirs.items():
        assert ours[name] == (each and pytest.approx(each, 1e-6)), name
    scores = [{name: results(part)["nbs"] for name, part in walls_of(each).items()} for each in (one, other)]
    assert scores[0] == pytest.approx(scores[1], 1e-6)


def test_measures_give_the_numbers_of_a_survey_of_the_changed_building():
    measures = [
        measure("change", id="Door", A_op="none"),
        measure("change", id="Short", gap_top="none"),
        measure("remove", **wall(1, "B", "2-3")),
        measure("add", **wall(1, "A", 2), id="New", t_inf="250 mm"),
        measure("change", member="column", storey=1, line="A", at="1-2", V_col_cap="700 kN"),
    ]
    # Half of what each wall gains goes to the roof: the door, the packing, and the new wall.
    gains = [(18 * 0.2 * 2 / 2, 2, 0), (18 * 0.2 * 0.02 * 3.6 / 2, 2, 5), (18 * 0.25 * 3.6 * 2.55 / 2, 6, 0)]
    weight = 900 + sum(gain for gain, _, _ in gains)
    surveyed = building(
        SHOP,
        walls=[
            wall(1, "A", 1, id="Door"),
            wall(1, "B", 1, id="Short"),
            *WALLS[3:],
            wall(1, "A", 2, id="New", t_inf="250 mm"),
        ],
        members=[{"member": "column", "storey": 1, "line": "A", "at": "1-2", "V_col_cap": "700 kN"}],
        storey_weights=f"{weight} kN",
        mass_x=f"{(900 * 4 + sum(gain * x for gain, x, _ in gains)) / weight} m",
        mass_y=f"{(900 * 2.5 + sum(gain * y for gain, _, y in gains)) / weight} m",
    )
    strengthened, present = building(SHOP, measures=measures), building(SHOP)
    same_numbers(strengthened, surveyed)
    assert results(strengthened)["nbs_before"] == results(present)["nbs"]
    assert strengthened.to_dict()["before"] == present.to_dict()
    before, after = (report.working.outcome for report in (strengthened.before, strengthened))
    assert [each.id for each in before.model.building.walls] == [row["id"] for row in WALLS]
    assert [each.id for each in after.model.building.walls] == ["Door", "Short", "West", "East", "New"]
    assert [str(each.place) for each in after.measures[2].elements] == ["wall Sill"]


@pytest.mark.parametrize(
    ("measures", "error"),
    [
        ([measure("remove", id="Dor")], 'row 1: no wall has the id "Dor": did you mean Door'),
        ([measure("remove", **wall(1, "A", 2))], "row 1: the survey has no wall in that place"),
        ([measure("remove", id="Door", line="B")], 'row 1: the survey has no wall "Door" in that place'),
        ([measure("remove", line="A")], "row 1: say which wall"),
        ([measure("change", id="Door")], "row 1: give what the change makes different"),
        ([measure("remove", id="Door", t_inf="1 m")], "row 1: t_inf cannot be given to remove a wall"),
        ([measure("change", id="Door", V_col_cap="1 MN")], "row 1: give V_col_cap in a row whose member"),
        ([measure("remove", member="column", storey=1, line="A", at=1)], "row 1: only a wall can"),
        ([measure("add", **wall(1, "A", 1))], "row 1: wall Door stands there"),
        ([measure("add", **wall(1, "A", 2), id="East")], "row 1: wall East has that id"),
        ([measure("add", **wall(1, "A", 2))] * 2, "row 2: row 1 has the measure add"),
        ([measure("remove", id="Door"), measure("isolate", **wall(1, "A", 1))], "row 2: row 1 has the measure"),
        (
            [measure("change", id="East", f_m=f"{f} MPa") for f in (7, 8)],
            "row 2: row 1 gives wall East another",
        ),
        ([measure("remove", id="Sill"), measure("change", id="East", h_inf="4 m")], "row 2: h_inf = "),
        ([measure("change", id="East", q_wall_cap="3 kPa", weight="-9 kN")], "row 1: weight is negative"),
        (
            [measure("change", member="column", storey=1, line="A", at=1, d_col="600 mm")],
            "row 1: give M_col.* too: the survey's is for column A/1",
        ),
        ([measure("change", id="East", masonry="concrete")], "row 1: t_net"),
    ],
)
def test_a_measure_is_refused_by_its_row(measures, error):
    with pytest.raises(InputError, match=f"^measures, {error}"):
        building(SHOP, measures=measures)


def test_a_walls_word_on_its_columns_is_not_lost_with_it():
    with pytest.raises(InputError, match="row 6 of walls gives lap_splice"):
        building(
            SHOP, walls=[*WALLS, wall(1, "A", 2, id="W", lap_splice=True)], measures=[measure("remove", id="W")]
        )


def test_a_replaced_wall_adds_only_its_gain_and_a_loss_counts_only_if_given():
    def weight(*measures):
        return building(SHOP, measures=list(measures)).working.outcome.model.building.weights[0]

    gone = measure("remove", id="East")
    assert weight(gone) == 900e3
    assert weight(gone | {"weight": "-40 kN"}) == 880e3
    thicker = measure("add", **wall(1, 3, 1), t_inf="300 mm")
    assert weight(gone, thicker) == pytest.approx(900e3 + 18e3 * 0.1 * 4.6 * 2.55 / 2)
    jacket = measure("change", member="column", storey=1, line="A", at=3, b_col="600 mm", d_col="600 mm")
    jacket |= JACKETED
    assert weight(jacket) == pytest.approx(900e3 + 24e3 * (0.36 - 0.16) * 3 / 2)


def test_a_wall_that_is_cut_does_not_keep_the_capacity_of_the_whole_one():
    walls = [*WALLS, wall(1, "A", 2, id="W", q_wall_cap="8 kPa")]
    cut = measure("change", id="W", gap_top="50 mm")
    with pytest.raises(InputError, match="row 1: give q_wall_cap too: the survey's is for wall W"):
        building(SHOP, walls=walls, measures=[cut])
    assert building(SHOP, walls=walls, measures=[cut | {"q_wall_cap": "1 kPa"}]).before


def test_an_overlays_weight_loads_the_face_of_its_wall():
    def pressure(**more):
        report = building(SHOP, measures=[measure("change", id="East", q_wall_cap="3 kPa", **more)])
        return next(c["demand"] for c in walls_of(report)["East"].checks if c["name"].startswith("Out-of"))

    # The masonry is 18 × 0.2 = 3.6 kPa, over 4.6 × 2.55 m.
    assert pressure(weight=f"{1.8 * 4.6 * 2.55} kN") == pytest.approx(1.5 * pressure())
    assert pressure(w_superimposed="0.9 kPa") == pytest.approx(1.25 * pressure())


def test_a_jacket_narrows_the_pier_beside_it():
    walls = [wall(1, "A", 1, id="W", L_op="1 m", h_op="1 m", h_sill="1 m", x_op="650 mm"), *WALLS[1:]]
    jacket = measure("change", member="column", storey=1, line="A", at=1, d_col="600 mm", **JACKETED)
    after = building(SHOP, walls=walls, measures=[jacket]).working.outcome.model.building
    assert after.walls[0].inputs["x_op"] == [pytest.approx(0.55)]


def test_an_isolated_wall_with_no_capacity_does_not_pass_and_a_weaker_one_is_said_to_be_worse():
    def page(section, **more):
        report = building(SHOP, measures=[measure("isolate", id="East", **more)])
        return printing.section(report, section)[0]

    (row,) = (row for block in page("walls") for row in block.get("rows", ()) if row[0] == "East")
    assert "not yet scored" in " ".join(row) and row[-1] != "pass"
    assert "wall East falls" in str(page("comparison", q_wall_cap="0.1 kPa"))


def scores_of(report, start):
    return [check["score"] for check in report.checks if check["name"].startswith(start)]


def test_an_isolated_walls_gap_is_sized_for_the_drift_at_the_target():
    """Along x only six columns are left, under very stiff beams: each has a stiffness of 12EI/h³."""
    stiff = {"d_beam": "1000 mm", "b_beam": "2000 mm", "cracked_col": 0.05, "cracked_beam": 0.8, "T": "0.3 s"}
    inputs = SHOP | PLAIN | stiff | {"walls": [wall(1, "A", 1, id="Free"), *WALLS[3:]], "target": 50}
    sway = 0.5 * 1.89 * 0.3 * 900e3 / (6 * 12 * 25e9 * 0.05 * 0.4**4 / 12 / 3**3)
    assert 0.035 < sway < 0.04

    def isolated(**more):
        return building(inputs, measures=[measure("isolate", id="Free", **more)])

    report = isolated(q_wall_cap="3 kPa")
    assert scores_of(report, "Gap") == pytest.approx([50 * 0.04 / sway], 0.01)
    # C_h(0) Z C_Hi C_i times its weight, with its middle 1.5 m up.
    pressure = 1.0 * 0.3 * (1 + 1.5 / 6) * 2 * 18e3 * 0.2
    assert scores_of(report, "Out-of-plane pressure, wall Free") == pytest.approx([100 * 3e3 / pressure])
    narrow = isolated(q_wall_cap="3 kPa", gap_top="20 mm", compressibility="50 %")
    assert scores_of(narrow, "Gap") == pytest.approx([50 * 0.01 / sway], 0.01)
    assert results(narrow)["nbs"] == results(narrow)["nbs_x"] == scores_of(narrow, "Gap")[0]
    assert results(isolated())["nbs_at_most"] == 1


def test_measures_are_read_from_a_csv_file_and_the_workbook_and_no_column_is_dropped(tmp_path):
    rows = [["Measure", "Wall mark", "Thickness (mm)", "Overlay (mm)"], ["change", "East", 300, 75]]
    (tmp_path / "m.csv").write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")
    book = Workbook()
    sheet = book.create_sheet("measures")
    for row in rows:
        sheet.append(row)
    book.save(tmp_path / "all.xlsx")
    typed = building(SHOP, measures=[measure("change", id="East", t_inf="300 mm")])
    for name in ("m.csv", "all.xlsx"):
        report = building(SHOP, measures=str(tmp_path / name))
        assert results(report) == results(typed)
        assert "unknown-column" in raised(report, "review")


def test_a_design_takes_no_measures():
    with pytest.raises(InputError, match="Part C7"):
        building(DESIGNED, measures=[measure("remove", **wall(1, "A", 1))])


def test_only_numbers_are_kept_among_the_values():
    report = building(SHOP, measures=[measure("isolate", id="East")])
    for each in (report, report.before, *report.parts):
        for name, kept in each.working.values.items():
            entries = kept if type(kept) is list else [kept]
            assert all(isinstance(entry, int | float | None) for entry in entries), name
