"""The analysis against closed forms, and the verdicts of the two uses."""

import csv
from math import atan, cos, hypot, sin

import pypdf
import pytest
from concerns import places, raised
from small_block import ASSESSED, DESIGNED, FRAME, PLAIN, RING, building, results, wall, walls_of
from surveys import cli

from infillcalc import calculate
from infillcalc.schedules import input_file


def shears(report):
    return {id_: results(part)["V_demand"] for id_, part in walls_of(report).items()}


def failing(report):
    return [
        check["name"] for check in report.checks if check["verdict"] == "fail" and check["role"] != "advisory"
    ]


def test_a_symmetric_building_equals_its_plane_frames():
    shared = {name: DESIGNED[name] for name in (*FRAME, "S_a") if name not in ("grid_x", "grid_y", "walls")}
    plane = calculate("strategy-a", shared, bays="4 m; 4 m", n_frames=2, explore=False)
    whole = building(DESIGNED, **PLAIN)
    assert results(whole)["V_b_x"] == pytest.approx(results(plane)["V_b"])
    # Strategy A's frame has no rigid floor, so its beams stretch a little.
    assert results(whole)["drift_x"] == pytest.approx(results(plane)["drift"], rel=0.04)
    for storey, force in enumerate(results(plane)["P_strut"], 1):
        own = max(results(walls_of(whole)[f"S{storey}-A-{bay}"])["P_strut"] for bay in (1, 2))
        assert own == pytest.approx(force, rel=0.04)


def test_one_eccentric_storey_by_hand():
    """Three walls on a frame too slight to count are statically determinate."""
    rows = [wall(1, "A", 1), wall(1, 1, 1), wall(1, 2, 1)]
    slight = {
        "cracked_col": 0.05,
        "cracked_beam": 0.05,
        "b_col": "150 mm",
        "d_col": "150 mm",
        "d_beam": "100 mm",
    }
    one = {"grid_x": "0 m; 4 m", "storey_heights": "3 m", "storey_weights": "500 kN", "walls": rows} | slight
    # 1.89 x 0.13 x 500 kN acts 2.5 m from line A, and the walls across are 4 m apart.
    V = 122.85e3
    found = shears(building(ASSESSED, **one | PLAIN))
    assert found == pytest.approx({"S1-A-1": V, "S1-1-1": V * 2.5 / 4, "S1-2-1": V * 2.5 / 4}, rel=0.01)
    # Moved a further 0.5 m, with 30 % along y that is itself moved by 0.4 m.
    assert shears(building(ASSESSED, **one))["S1-1-1"] == pytest.approx(V * (3 / 4 + 0.3 * 2.4 / 4), rel=0.01)


def test_the_load_of_nzs_1170_5_has_eight_per_cent_at_the_top_and_drifts_take_the_ductility():
    elastic, ductile = (results(building(ASSESSED, mu=mu)) for mu in (1, 1.25))
    V = 1.89 * 0.13 * 900e3
    assert elastic["F_x"] == pytest.approx([0.92 * V * 15 / 39, V * (0.08 + 0.92 * 24 / 39)])
    assert ductile["V_b_y"] == pytest.approx(V * 0.925 / (1 + 0.25 * 0.4 / 0.7))
    assert ductile["drift_y"][0] == pytest.approx(elastic["drift_y"][0] * 1.25 * ductile["V_b_y"] / V)


def test_each_wall_is_the_panel_calculation_and_the_building_takes_the_least():
    report = building(ASSESSED, Z=0.4, site_class="D")
    for part in report.parts:
        assert results(calculate("panel", part.typed)) == results(part)
    assert results(report)["nbs"] == min(results(part)["nbs"] for part in report.parts) < 100
    assert report.verdict == "fail"


@pytest.mark.parametrize("base", [ASSESSED, DESIGNED])
def test_a_complete_building_passes_and_one_without_a_capacity_does_not(base):
    assert building(base).verdict == "pass"
    lacking = building(base, V_col_cap=None)
    assert lacking.verdict == "review" and lacking.to_dict()["not_made"][0]["name"] == "Column shear"
    waived = building(base, V_col_cap=None, waive="Column shear: see calculation 9")
    assert waived.verdict == "pass" and "calculation 9" in waived.to_dict()["waived"][0]["reason"]


def test_the_page_gives_the_columns_axial_loads():
    rows = building(ASSESSED).working.sections["analysis"].blocks[-1].rows
    # A corner column has an eighth of each floor, and a middle one a quarter.
    assert [row[:3] for row in rows] == [[2, 50e3, 100e3], [1, 112.5e3, 225e3]]
    assert all(row[3] < row[1] and row[4] >= row[2] for row in rows)


def test_a_score_that_leaves_something_out_says_so_in_the_results_and_the_terminal(tmp_path):
    assert [results(building(ASSESSED, **more))["nbs_at_most"] for more in ({}, {"T_conn_cap": None})] == [0, 1]
    lacking = ASSESSED | {"T_conn_cap": None, "Z": 0.4, "site_class": "D"}
    (path := tmp_path / "b.toml").write_text(input_file.dump("building", lacking), encoding="utf-8")
    assert "not yet scored (the rest: " in cli("check", path).stdout


def test_a_large_opening_leaves_its_piers_and_a_short_column():
    def one(**opening):
        return walls_of(building(DESIGNED, walls=[*RING[1:], wall(1, "A", 1, **opening)]))["S1-A-1"]

    assert one(A_op="3 m2").verdict == "review"
    check = next(check for check in one(A_op="3 m2", h_op="1 m").checks if check["name"] == "Column shear")
    assert check["demand"] == pytest.approx(0.3 * 200 * 3600 + 2 * 170e3 / 1)
    wide, narrow = (results(one(A_op="3 m2", h_op=h_op))["q_cap"] for h_op in ("2 m", "2.5 m"))
    assert wide / narrow == pytest.approx((3.6 - 1.5) / (3.6 - 1.2))


def test_an_open_ground_storey_is_weak_and_an_open_top_is_not():
    upper, lower = ([row | {"storey": storey} for row in RING] for storey in (2, 1))
    assert any(name.startswith("Weak storey, storey 1") for name in failing(building(DESIGNED, walls=upper)))
    assert building(DESIGNED, walls=lower).verdict == "pass"
    open_ground, open_top = (building(ASSESSED, walls=rows) for rows in (upper, lower))
    assert places(open_ground, "weak-storey") == places(open_ground, "soft-storey") == ["storey 1"]
    assert not raised(open_top) & {"weak-storey", "soft-storey"}


def test_walls_on_one_side_twist_the_building():
    assert any(name.startswith("Torsion") for name in failing(building(DESIGNED, walls=RING[:3])))
    assert "torsionally-irregular" in raised(building(ASSESSED, walls=RING[:3]))


def test_a_tall_irregular_building_is_beyond_the_static_method():
    tall = {"storey_heights": ["3 m"] * 6, "storey_weights": ["500 kN"] * 6}
    assert "beyond-static-method" in raised(building(ASSESSED, **tall, walls=RING[:3]), "review")
    assert "beyond-static-method" not in raised(building(ASSESSED, walls=RING[:3]))


@pytest.mark.parametrize("changes", [{"T": "1 s"}, {"mu": 3}, {"R": 0.5}, {"storey_weights": "50 kN; 50 kN"}])
def test_an_input_that_lowers_the_load_is_queried(changes):
    assert building(ASSESSED, **changes).verdict == "review"


def test_the_table_of_struts_has_both_diagonals_of_each_wall():
    rows = list(
        csv.reader(building(DESIGNED, walls=[wall(2, "B", 2, id="=x")]).files["struts.csv"].splitlines())
    )
    theta, inertia = atan(2550 / 3600), 400**4 / 12
    width = 0.3 / cos(theta) / (4200 * 200 * sin(2 * theta) / (4 * 25e3 * inertia * 2550)) ** 0.25
    strength = 150 * 200 * 6 * hypot(4, 3) / 4 / 1e3
    assert rows[1][:4] == ["'=x", "2", "B", "2"]
    assert list(map(float, rows[1][4:13])) == pytest.approx(
        [4, 5, 3, 8, 5, 6, width * 200, 4200, strength], rel=1e-5
    )
    assert list(map(float, rows[2][4:10])) == [8, 5, 3, 4, 5, 6]


def test_run_binds_the_building_its_walls_and_those_that_govern(tmp_path):
    rows = [wall(1, line, "all") for line in ("A", "B", "1", "3")]
    one = DESIGNED | {"id": "Hut", "storey_heights": "3 m", "storey_weights": "500 kN", "walls": rows}
    (tmp_path / "hut.toml").write_text(input_file.dump("building", one), encoding="utf-8")
    done = cli("run", tmp_path / "hut.toml", "--out", out := tmp_path / "out")
    assert done.exit_code == 0, done.stderr
    pages = [page.extract_text() for page in pypdf.PdfReader(out / "package.pdf").pages]
    assert "What is not checked" in pages[0] and "SIGNATURE" in pages[1] and "worst first" in pages[2]
    assert (text := " ".join(pages)).count("How the sources were read") == text.count("What is assumed") == 1
    assert all(words in text for words in ("Plan of storey 1", "Elevations", "Equivalent strut", "S1-B-2"))
    compile((out / "Hut-building-opensees.py").read_text(encoding="utf-8"), "model", "exec")
    assert 1 < len(list(out.glob("*.ipynb"))) < 7 and (out / "Hut-building-struts.csv").is_file()
