"""A building's elastic score against hand workings, and what must hold of any building."""

from collections import Counter
from math import pi, sqrt
from random import Random

import pytest
from concerns import concerns, places, raised
from small_block import FRAME, PLAIN, RING, building, results, wall, walls_of

SURVEYED = FRAME | {
    "code": "nz-c7-2024", "Z": 0.3, "R": 1, "site_class": "B", "P": "30 kN", "E_bc": None, "f_c": "25 MPa",
    "f_y_bar": "280 MPa", "col_bars": "2R20; 2R20", "col_ties": "2-R10 @ 150 mm", "col_cover": "45 mm",
    "beam_bars": "3D20; 3D20", "beam_ties": "2-R10 @ 100 mm", "beam_cover": "45 mm", "T_conn_cap": "500 kN",
}  # fmt: skip
HUT = SURVEYED | PLAIN | {"grid_x": "0 m; 4 m", "storey_heights": "3 m", "storey_weights": "400 kN"}
V_HUT = 1.89 * 0.3 * 400e3


def score(report, start):
    return min(c["score"] for c in report.checks if c["name"].startswith(start) and c["score"] is not None)


def numbers(report):
    return {name: each for name, each in results(report).items() if each is not None}


def test_a_direction_with_no_walls_is_scored_by_its_columns():
    """Under very stiff beams each column takes a quarter of the shear, and bends about its mid-height."""
    stiff = {"d_beam": "1000 mm", "b_beam": "1000 mm", "cracked_col": 0.05, "cracked_beam": 0.8, "T": "0.3 s"}
    inputs = HUT | stiff | {"walls": [wall(1, line, 1) for line in (1, 2)]}
    bare = building(inputs, M_col="90 kN*m", phi_o=1.25, col_bars=None, V_col_cap="30 kN")
    assert score(bare, "Column shear, column") == pytest.approx(100 * 30e3 / (V_HUT / 4), 1e-3)
    assert score(bare, "Column flexure, column") == pytest.approx(100 * 72e3 / (V_HUT / 4 * 1.5), 1e-2)
    # Each knee takes its column's moment, less a tenth of it to the face, over 0.8 of the beam's depth.
    joint = 4 * 0.083035 * sqrt(25) * 400**2 / (0.9 * V_HUT / 4 * 1.5 / 0.8)
    strong = building(inputs, M_col="400 kN*m", col_bars=None, V_col_cap="30 kN")
    assert score(strong, "Joint shear, head") == pytest.approx(100 * joint, 1e-2)


def test_a_columns_bars_yield_under_overturning():
    """On a frame too slight to count, a wall's windward column takes all its strut's vertical part."""
    slight = {"cracked_col": 0.05, "cracked_beam": 0.05, "b_beam": "200 mm", "d_beam": "200 mm"}
    report = building(
        HUT | slight, walls=[wall(1, line, 1) for line in ("A", "B", 1, 2)], beam_bars="2D12; 2D12"
    )
    by_hand = (100e3 + 4 * pi * 10**2 * 280) / (V_HUT / 2 * 3 / 4)
    assert score(report, "Axial load") == pytest.approx(100 * by_hand, 0.02)
    assert score(report, "Column flexure") < score(report, "Axial load")


def test_an_open_ground_storey_scores_no_more_than_with_its_walls():
    infilled, opened = (
        results(building(SURVEYED, walls=[r | {"storey": s} for r in RING])) for s in ("all", 2)
    )
    assert opened["nbs"] < infilled["nbs"] and opened["nbs_at_most"] == 0


def test_a_pier_away_from_the_walls_is_scored():
    pier = {"member": "column", "storey": "all", "line": 2, "at": "B", "b_col": "250 mm", "d_col": "1000 mm"}
    rows = [wall("all", line, "all") for line in ("A", "C", 1, 3)]
    weak = pier | {"col_bars": "2R10; 2R10", "N_col": "20 kN"}
    report = building(SURVEYED, grid_y="0 m; 4 m; 8 m", walls=rows, members=[weak])
    assert report.to_dict()["weaknesses"][0]["places"] == ["column B/2 in storey 1"]
    assert results(report)["nbs"] < min(results(part)["nbs"] for part in report.parts)


def test_ductility_helps_only_what_hinges():
    brittle = SURVEYED | {"col_ties": "2-R6 @ 400 mm", "col_bars": "3R25; 2R25; 3R25", "t_inf": "300 mm"}
    elastic, ductile = (building(brittle, mu=mu) for mu in (1, 1.25))
    assert score(ductile, "Column shear") == pytest.approx(score(elastic, "Column shear"))
    gain = (1 + 0.25 * 0.4 / 0.7) / 0.925
    assert score(ductile, "Column flexure") == pytest.approx(gain * score(elastic, "Column flexure"))
    lapped = building(brittle, mu=1.25, lap_splice=True)
    assert score(lapped, "Column flexure") == pytest.approx(score(elastic, "Column flexure"))


def test_a_hairline_gap_is_no_gap_and_a_wider_one_raises_no_score():
    tight, hairline, loose = (building(SURVEYED, gap_side=gap) for gap in ("0 mm", "1 mm", "3 mm"))
    assert results(hairline) == results(tight)
    assert results(loose)["nbs"] < results(tight)["nbs"]


def test_a_wall_that_cannot_arch_comes_first_until_it_has_a_capacity():
    loose = {"id": "Partition", "t_inf": "110 mm", "gap_top": "10 mm", "gap_side": "5 mm"}
    report = building(SURVEYED, walls=[*RING, wall(2, 2, 1, **loose)])
    assert results(report)["nbs_at_most"] == 1
    assert report.to_dict()["not_made"][0]["needs"] == ["q_wall_cap"]
    assert report.working.sections["walls"].blocks[-1].rows[0][0] == "Partition"
    # 0.3 x (1 + 4.5 / 6) x 2 of its 1.98 kPa.
    given = building(SURVEYED, walls=[*RING, wall(2, 2, 1, **loose, q_wall_cap="0.5 kPa")])
    assert (results(given)["nbs"], results(given)["nbs_at_most"]) == (pytest.approx(50 / (1.05 * 1.98)), 0)


def test_each_concern_is_said_once_with_its_places():
    report = building(SURVEYED, A_op="1 m2")
    assert max(Counter((each["rule"], each["input"]) for each in concerns(report)).values()) == 1
    assert len(places(report, "opening-assumed")) == len(report.parts) == 12


def test_a_waiver_answers_one_concern():
    odd = SURVEYED | {"Z": 0.13, "A_op": "3.4 m2"}
    both = {"opening-assumed", "opening-past-tests"}
    assert both <= raised(building(odd, waive="A_op: measured on site"), "review")
    assert both & raised(building(odd, waive="opening-assumed: central"), "review") == {"opening-past-tests"}


def random_building(random):
    """Its grids are named, so that it can be described again mirrored or turned."""
    x, y = ([0, first := random.uniform(3, 5), first + random.uniform(3, 5)] for _ in "xy")
    bays = [(line, between) for line in "ABC" for between in ("P-Q", "Q-R")]
    bays += [(line, between) for line in "PQR" for between in ("A-B", "B-C")]
    kinds = [{}, {}, {}, {"h_inf": "1.2 m"}, {"gap_top": "8 mm"}, {"A_op": "1.5 m2"}]
    walls = [
        wall(
            storey, *bay, id=f"W{storey}{bay}", t_inf=f"{random.choice([110, 230])} mm", **random.choice(kinds)
        )
        for storey in (1, 2)
        for bay in random.sample(bays, 4)
    ]
    at = {"member": "column", "storey": walls[0]["storey"], "line": walls[0]["line"], "at": walls[0]["bay"][0]}
    odd = random.choice([{"col_ties": "2-R6 @ 330 mm"}, {"b_col": "300 mm", "d_col": "300 mm"}])
    return SURVEYED | {"walls": walls, "members": [at | odd], "mu": random.choice([1, 1.25])}, x, y


def placed(inputs, x, y, *, mirrored=False, turned=False):
    across = {name: f"{-at if mirrored else at} m" for name, at in zip("PQR", x, strict=True)}
    along = {name: f"{at} m" for name, at in zip("ABC", y, strict=True)}
    grids = dict([*across.items()][:: -1 if mirrored else 1]), along
    return inputs | dict(zip(("grid_x", "grid_y"), grids[:: -1 if turned else 1], strict=True))


@pytest.mark.parametrize("seed", range(8))
def test_what_holds_of_any_building(seed):
    inputs, x, y = random_building(Random(seed))
    report = building(base := placed(inputs, x, y))
    nbs = results(report)["nbs"]
    assert nbs == pytest.approx(100 / report.to_dict()["utilisation"])
    assert nbs == pytest.approx(report.to_dict()["weaknesses"][0]["score"])
    assert results(building(base, Z=0.15))["nbs"] == pytest.approx(2 * nbs)
    assert results(building(base, col_ties="3-R10 @ 100 mm"))["nbs"] >= nbs * (1 - 1e-9)
    assert [building(base, target=nbs * share).verdict == "fail" for share in (0.999, 1.001)] == [False, True]
    for change in ({"mirrored": True}, {"turned": True}):
        other = building(placed(inputs, x, y, **change))
        assert results(other)["nbs"] == pytest.approx(nbs)
        for id_, part in walls_of(report).items():
            twin = walls_of(other)[id_]
            assert numbers(twin) == pytest.approx(numbers(part), 1e-5), id_
            usage = [sorted(check["utilisation"] or 0 for check in each.checks) for each in (twin, part)]
            assert usage[0] == pytest.approx(usage[1], 1e-5), id_
