"""Concrete walls and braces against hand workings in N and m, and what must hold of any building with them."""

from math import pi, sqrt

import pytest
from concerns import facts, places, raised
from pytest import approx
from small_block import FRAME, PLAIN, RING, building, results, wall, walls_of

from infillcalc import InputError, calculate

BLOCK = FRAME | {
    "code": "nz-c7-2024", "Z": 0.3, "R": 1, "site_class": "B", "P": "30 kN", "f_c": "25 MPa",
    "f_y_bar": "280 MPa", "col_bars": "2R20; 2R20", "col_ties": "2-R10 @ 150 mm", "col_cover": "45 mm",
    "beam_bars": "3D20; 3D20", "beam_ties": "2-R10 @ 100 mm", "beam_cover": "45 mm", "T_conn_cap": "500 kN",
    "cracked_col": 0.5,
}  # fmt: skip
# One bay each way, on beams too slight to count.
TOWER = BLOCK | PLAIN | {
    "grid_x": "0 m; 4 m", "storey_heights": ["3 m"] * 3, "storey_weights": ["400 kN"] * 3, "T": "0.3 s",
    "top_share": 0, "b_beam": "150 mm", "d_beam": "150 mm", "cracked_beam": 0.05, "beam_bars": "2D10; 2D10",
    "beam_cover": "30 mm",
}  # fmt: skip
FORCES = {3: 1 / 6, 6: 2 / 6, 9: 3 / 6}
"""Each floor's share of the base shear, by its height."""
V = 1.89 * 0.3 * 1200e3 / 2
"""On each of two walls."""
CONCRETE = {"wall_kind": "concrete", "t_inf": "150 mm"}
BARS = CONCRETE | {"wall_bars": "2-R10 @ 300 mm", "wall_ties": "2-R10 @ 300 mm"}
BRACE = {"wall_kind": "brace", "k_wall": "100 kN/mm", "V_wall_cap": "200 kN"}
MESH = 2 * pi * 0.005**2 / 0.3


def tower(storeys="all", changes=None, **own):
    return building(TOWER | (changes or {}), walls=[wall(storeys, line, 1, id=line, **own) for line in "AB"])


def scores(report):
    return {check["name"].partition(",")[0]: check["score"] for check in report.checks}


@pytest.fixture(scope="module")
def cored():
    return tower(**BARS)


def test_a_concrete_wall_is_a_cantilever_in_shear_and_bending(cored):
    EI, GA = 25e9 * 0.5 * (0.15 * 3.6**3 / 12 + 2 * 0.16 * 2**2), 0.4 * 25e9 * 0.15 * 4.4

    def sway(z):
        pairs = [(V * share, *sorted((z, height))) for height, share in FORCES.items()]
        return sum(F * (low**2 * (3 * high - low) / (6 * EI) + low / GA) for F, low, high in pairs)

    assert results(cored)["drift_x"] == approx([(sway(z) - sway(z - 3)) / 3 for z in FORCES], 0.02)
    for storey, foot in enumerate((0, 3, 6), 1):
        given, above = walls_of(cored)[f"A-S{storey}"].working.given, {z for z in FORCES if z > foot}
        assert given["V_demand"] == approx(V * sum(FORCES[z] for z in above), 1e-4)
        assert given["M_demand"] == approx(V * sum(FORCES[z] * (z - foot) for z in above), 1e-3)


def test_its_strengths_come_from_its_bars_and_those_of_its_columns(cored):
    shear = (0.166 * sqrt(25) * 1e6 * 0.15 + MESH * 280e6) * 0.8 * 4.4
    # The bars of the web and of one column yield, and so does the outer layer of the other, in compression.
    web, layer, N, c = MESH * 3.6 * 280e6, 2 * pi * 0.01**2, 600e3, 0.4
    for _ in range(40):
        inner = layer * 600e6 * (1 - 0.345 / c) - layer * 21.25e6 * (0.85 * c > 0.345)
        block = N + web + 2 * layer * 280e6 - layer * 258.75e6 - inner
        c = (c + block / (21.25e6 * 0.15 * 0.85)) / 2
    M = block * (2.2 - 0.85 * c / 2) + layer * (258.75e6 * 2.145 + 280e6 * 4) + inner * 1.855
    ground = walls_of(cored)["A-S1"]
    assert scores(ground) == approx(
        {"Concrete wall shear": 100 * shear / V, "Concrete wall flexure": 100 * M / (7 * V)}, 5e-3
    )
    assert results(ground)["V_cap"] == approx(M / 7, 5e-3)
    assert results(cored)["nbs_x"] == approx(results(ground)["nbs"])
    assert "weak-storey" not in raised(tower(**BARS, V_wall_cap="9000 kN"))
    assert calculate("wall-or-brace", ground.typed).to_dict()["results"] == results(ground)


def test_the_uplift_is_the_couple_less_gravity():
    report = tower(changes={"Z": 0.13, "target": 1}, **BARS)
    row = next(b for b in report.working.sections["uplift"].blocks if hasattr(b, "rows")).rows[0]
    assert row[2:4] == approx([300e3, 7 * V * 0.13 / 0.3 / 4], 0.01)
    assert "uplift-not-checked" not in raised(report)


def test_one_layer_of_bars_is_assumed(starter):
    one, blank, two = (
        calculate("wall-or-brace", starter("wall-or-brace") | {"wall_ties": f"{count}R12 @ 300 mm"}).values
        for count in ("1-", "", "2-")
    )
    assert one["V_cap"] == blank["V_cap"] == approx(two["V_cap"] - pi * 6**2 * 280 * 0.8 * 6500 / 300)


def test_the_engineers_capacities_win_and_only_flexure_is_ductile():
    own = BARS | {"V_wall_cap": "170 kN", "M_wall_cap": "700 kN*m", "drift_wall_cap": "0.4 %"}
    gain = (1 + 0.25 * 0.4 / 0.7) / 0.925
    for changes, factor in (({"mu": 1.25}, gain), ({"mu": 1.25, "lap_splice": True}, 1)):
        ground = walls_of(tower(changes=changes, **own))["A-S1"]
        shear, flexure, drift = scores(ground).values()
        assert [shear, flexure] == approx([100 * 170e3 / V, factor * 100 * 700e3 / (7 * V)], 1e-3)
        assert drift == approx(0.4 / ground.working.given["drift"])


@pytest.mark.parametrize(
    ("own", "needs"),
    [(CONCRETE, {"wall_ties", "wall_bars"}), (BRACE | {"V_wall_cap": None}, {"V_wall_cap"})],
)
def test_with_no_capacity_it_is_not_yet_scored(own, needs):
    record = building(BLOCK, Z=0.13, walls=[*RING, wall("all", 2, 1, **own)]).to_dict()
    assert record["results"]["nbs_at_most"] == 1 and record["verdict"] != "pass"
    assert {need for each in record["not_made"] for need in each["needs"]} == needs


def test_a_brace_has_its_stiffness_and_loads_both_its_columns():
    hut = {"storey_heights": "3 m", "storey_weights": "400 kN", "cracked_col": 0.05}
    report, shear = tower(changes=hut, **BRACE), V / 3
    assert results(report)["drift_x"] == approx([shear * (1 / 100e6 + 0.75**2 * 3 / 4e9) / 3], 0.01)
    assert results(report.parts[0])["nbs"] == approx(100 * 200e3 / shear, 0.01)
    steel = 4 * pi * 0.01**2
    assert scores(report)["Axial load on the columns"] == approx(
        100 * (100e3 + steel * 280e6) / (0.75 * shear), 0.01
    )
    crushing = 21.25e6 * (0.16 - steel) + steel * 280e6
    assert scores(tower(changes=hut | {"N_col": "3500 kN"}, **BRACE))["Axial load on the columns"] == approx(
        100 * (crushing - 3500e3) / (0.75 * shear), 0.01
    )


def test_a_wall_that_stops_above_the_ground_overturns_on_the_columns_below(cored):
    report = tower("2-3", **BARS)
    assert places(report, "discontinuous-wall") == ["wall A-S2", "wall B-S2"]
    assert "discontinuous-wall" in raised(report, "review")
    assert results(report)["nbs_x"] < results(cored)["nbs_x"] / 3
    # The ground columns' bases take part of the overturning, and at most their shear times the storey's height.
    pull = next(b for b in report.working.sections["uplift"].blocks if hasattr(b, "rows")).rows[0][3]
    assert 4 * V / 4 <= pull <= 5.5 * V / 4


def test_a_core_at_one_end_draws_load_and_twists_the_building():
    core = [row for row in RING if row["line"] != "3"] + [wall("all", 3, 1, **BARS)]
    plain, report = building(BLOCK), building(BLOCK, walls=core)
    assert "torsionally-irregular" in raised(report) - raised(plain)
    assert results(report)["T_y"] < results(plain)["T_y"]
    assert facts(report, "uplift-not-checked")["force"] > 0


@pytest.mark.parametrize(
    ("own", "changes", "words"),
    [
        (BARS | {"A_op": "2 m2"}, {}, "A_op cannot be given with wall_kind = concrete"),
        (BARS | {"h_inf": "1 m"}, {}, "fills its bay"),
        ({"wall_kind": "concrete"}, {}, "t_inf"),
        ({"wall_kind": "brace"}, {}, "k_wall"),
        ({"M_wall_cap": "900 kN*m"}, {}, "set wall_kind"),
        (BARS, {"code": "geohazards", "S_a": 0.5}, "outside the GeoHazards guide"),
        ({"V_wall_cap": "90 kN"}, {"code": "geohazards", "S_a": 0.5}, "V_wall_cap is for a building that"),
    ],
)
def test_what_cannot_be_worked_is_refused(own, changes, words):
    with pytest.raises(InputError, match=words):
        tower(changes=changes, **own)


def test_a_pushover_ends_at_the_walls_strength_unless_it_has_a_drift_capacity():
    """Two walls of 100 kN under 400 kN, in a frame too slight to count."""
    hut = {"storey_heights": "3 m", "storey_weights": "400 kN", "analysis": "pushover"}
    hut |= {"b_beam": "300 mm", "d_beam": "450 mm"}
    own = CONCRETE | {"V_wall_cap": "900 kN", "M_wall_cap": "300 kN*m"}
    brittle, ductile = (tower(changes=hut, **own, drift_wall_cap=cap) for cap in (None, "0.3 %"))
    assert results(brittle)["V_peak_x"] == approx(200e3, 0.01)
    assert scores(brittle.parts[0]) == {"Concrete wall flexure": approx(results(brittle)["nbs_x"])}
    assert results(ductile)["nbs_x"] > 1.2 * results(brittle)["nbs_x"]
    with pytest.raises(InputError, match="wall_bars"):
        tower(changes=hut, **own | {"M_wall_cap": None})


def test_an_infill_takes_the_stiffness_that_is_given():
    hut = {"storey_heights": "3 m", "storey_weights": "400 kN", "cracked_col": 0.05}
    report = tower(changes=hut, k_wall="100 kN/mm")
    assert results(report)["drift_x"] == approx([V / 3 * (1 / 100e6 + 0.75**2 * 3 / 4e9) / 3], 0.01)


@pytest.mark.parametrize("own", [BARS, BRACE])
def test_a_measure_adds_one_as_if_it_were_surveyed(own):
    new = wall("all", 2, 1, **own)
    added = building(BLOCK, measures=[new | {"measure": "add", "weight": "0 kN"}])
    assert results(added)["nbs_y"] == approx(results(building(BLOCK, walls=[*RING, new]))["nbs_y"])
    assert results(added)["nbs_y"] > results(building(BLOCK))["nbs_y"]


def test_masonry_as_strong_as_concrete_is_queried():
    report = building(BLOCK, walls=[*RING, wall(1, 2, 1, id="Core", f_m="30 MPa")])
    assert places(report, "masonry-as-concrete") == ["wall Core"]


def test_mirroring_and_turning_change_nothing_and_halving_doubles_the_score():
    walls = [
        *(wall("all", "A", bay, id=bay, **BARS) for bay in ("P-Q", "Q-R")),
        wall("all", "P", "A-B", id="Return", **BARS),
        wall(1, "R", "A-B", id="Brace", **BRACE),
        wall(2, "B", "P-Q", id="Infill"),
    ]
    odd = {"member": "column", "storey": "all", "line": "A", "at": "R", "b_col": "500 mm", "d_col": "500 mm"}
    base = BLOCK | {"walls": walls, "members": [odd], "mu": 1.25}
    x, y = {"P": "0 m", "Q": "4 m", "R": "7 m"}, {"A": "0 m", "B": "5 m"}

    def every(**changes):
        report = building(base, **{"grid_x": x, "grid_y": y} | changes)
        return {id_: results(part)["nbs"] for id_, part in (walls_of(report) | {"": report}).items()}

    found = every()
    assert every(grid_x={"R": "0 m", "Q": "3 m", "P": "7 m"}) == approx(found, 1e-5)
    assert every(grid_x=y, grid_y=x) == approx(found, 1e-5)
    assert every(Z=0.15) == approx({id_: 2 * score for id_, score in found.items()}, 1e-5)
