"""`analysis = "pushover"` through the sheet."""

import ast
import math
import random

import numpy as np
import pytest
from concerns import raised
from pytest import approx
from small_block import building, results, wall, walls_of

from infillcalc import InputError, calculate
from infillcalc.analysis import pushover
from infillcalc.calc.blocks import Table
from infillcalc.calc.equation import Step
from infillcalc.figures import Picture

# One storey on four columns. Its one wall is cut free by a wide gap, so that it is a bare frame.
HUT = {
    "code": "nz-c7-2024", "analysis": "pushover", "Z": 0.4, "R": 1, "site_class": "C", "accidental": 0,
    "grid_x": ["0 m", "4 m"], "grid_y": ["0 m", "4 m"], "storey_heights": ["3 m"], "storey_weights": ["600 kN"],
    "b_col": "300 mm", "d_col": "300 mm", "b_beam": "300 mm", "d_beam": "500 mm", "f_c": "30 MPa",
    "f_y_bar": "300 MPa", "M_col": "75 kN*m", "phi_o": 1.25, "V_col_cap": "300 kN", "M_beam": "250 kN*m",
    "V_beam_cap": "400 kN", "T_conn_cap": "400 kN", "V_joint_cap": "900 kN", "f_m": "4 MPa", "t_inf": "110 mm",
    "unit_weight": "18 kN/m3", "P": "20 kN", "q_wall_cap": "50 kPa",
    "walls": [wall(1, "A", 1, gap_side="90 mm")],
}  # fmt: skip
BARS = dict.fromkeys(("M_col", "V_col_cap", "M_beam", "V_beam_cap", "V_joint_cap")) | {
    "col_bars": "2D20; 2D20", "col_ties": "2-R10 @ 150 mm", "col_cover": "40 mm", "beam_bars": "3D20; 3D20",
    "beam_ties": "2-R10 @ 150 mm", "beam_cover": "40 mm", "lap_splice": False,
}  # fmt: skip
RING = [wall(1, line, 1) for line in "AB12"]


def steps(report, section):
    blocks = report.working.sections[section].blocks
    return {each.value.symbol: each.value for each in blocks if isinstance(each, Step)}


def test_a_bare_frame_by_hand():
    # Hinges of 75 / 1.25 at each end of 2.5 m clear; no bars, so the limit is the yield drift.
    strength, strain = 4 * 2 * 60e3 / 2.5, 300 / 200e3
    drift = (0.43 * strain * 3 / 0.3 + 0.70 * strain * 1.5 / 0.3) / 2
    shear = strength - 600e3 * drift
    period = 2 * math.pi * math.sqrt(600e3 * 3 * drift / (9.80665 * shear))
    found = results(building(HUT))
    assert found["V_peak_x"] == approx(shear, rel=1e-4)
    assert found["nbs_x"] == approx(100 * shear / 600e3 / (0.4 * 2.0 * (0.5 / period) ** 0.75), rel=1e-3)


def test_a_strut_that_breaks_a_connection_is_level_there_and_stops_at_a_quarter_of_a_percent():
    report = building(HUT, walls=RING, T_conn_cap="50 kN")
    drift_y = (0.43 * 10 + 0.70 * 5) / 2 * 300 / 200e3
    frame = 4 * 2 * 60e3 / 2.5 * 0.0025 / drift_y
    assert results(report)["V_peak_x"] == approx(2 * 50e3 + frame - 600e3 * 0.0025, rel=0.01)
    assert report.working.weaknesses[0]["mechanism"] == "Connection tension"
    assert all(part.working.governing.required.name == "Connection tension" for part in report.parts)


def test_the_score_at_the_breaking_force_is_queried_only_across_a_band():
    report = building(HUT, walls=RING, T_conn_cap="50 kN")
    score = results(report)["nbs"]
    assert "score-at-breaking-force" in raised(building(HUT, walls=RING, T_conn_cap="50 kN", target=score - 1))
    assert "score-at-breaking-force" not in raised(building(HUT, walls=RING, T_conn_cap="50 kN", Z=0.7, R=1))


def test_a_drift_capacity_that_is_given_does_not_hide_a_broken_column():
    own = [each | {"drift_wall_cap": "0.5 %", "V_wall_cap": "400 kN"} for each in RING]
    report = building(HUT, walls=own, V_col_cap="90 kN", Z=0.2)
    assert "score-at-breaking-force" in raised(report, "review")
    assert any(check["name"].startswith("Column shear") and check["score"] for check in report.parts[0].checks)


def test_beside_a_small_opening_the_masonry_racks_before_the_column_fails():
    """With rigid masonry, a hole 410 mm square would end the curve at a sway of under 0.5 mm."""
    hole = {"L_op": "0.41 m", "h_op": "0.41 m", "h_sill": "2 m", "x_op": "0 m"}
    solid, pierced = (results(building(HUT | BARS, walls=[w | more for w in RING])) for more in ({}, hole))
    assert 0.4 * solid["nbs_x"] < pierced["nbs_x"] < solid["nbs_x"]


def test_a_concrete_wall_that_fails_in_shear_is_not_made_ductile_in_silence():
    plain = {"wall_kind": "concrete", "t_inf": "100 mm", "wall_ties": "none", "M_wall_cap": "9000 kN*m"}
    brittle, claimed = (
        building(HUT | BARS, walls=[w | plain | more for w in RING]) for more in ({}, {"drift_wall_cap": "2 %"})
    )
    assert raised(claimed, "review") - raised(brittle) == {"ductile-in-shear"}


def test_a_stiff_brace_of_no_strength_buys_no_damping():
    token = {"wall_kind": "brace", "V_wall_cap": "0.1 kN", "k_wall": "1000 kN/mm", "drift_wall_cap": "5 %"}
    bare = results(building(HUT | BARS))["nbs_x"]
    braced = building(HUT | BARS, walls=[*HUT["walls"], wall(1, "B", 1, **token)])
    assert results(braced)["nbs_x"] == approx(bare, rel=0.01)


def test_a_blank_lap_splice_is_lapped():
    sound, lapped, blank = (building(HUT | BARS, lap_splice=each) for each in (False, True, None))
    assert results(blank)["nbs_x"] == results(lapped)["nbs_x"] < 0.7 * results(sound)["nbs_x"]
    assert "laps-assumed" in raised(blank) and "laps-assumed" not in raised(lapped)


def test_sill_walls_make_captive_columns():
    sills = [wall(1, line, 1, h_inf="1.5 m") for line in "AB"]
    report = building(HUT | BARS, walls=sills, col_ties="2-R6 @ 200 mm")
    assert report.working.weaknesses[0]["text"] == "Shear in four captive columns of storey 1, lines A and B"
    assert [part.values["nbs"] for part in report.parts] == approx([results(report)["nbs"]] * 2)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"M_beam": None}, "needs beam_bars for beams"),
        ({"f_y_bar": None}, "needs f_y_bar"),
        (BARS | {"col_ties": None}, "needs col_ties for columns"),
        ({"bases": "pinned"}, "not those with pinned"),
        ({"storey_weights": ["40000 kN"]}, "too flexible to stand"),
    ],
)
def test_what_it_cannot_push_is_named(changes, words):
    with pytest.raises(InputError, match=words):
        building(HUT | changes)


def test_no_convergence_gives_no_number(monkeypatch):
    monkeypatch.setattr(pushover.curve, "_IMBALANCE", 0)
    with pytest.raises(InputError, match="did not converge"):
        building(HUT)


def test_a_connection_that_is_not_given_leaves_it_unscored():
    report = building(HUT, walls=RING, T_conn_cap=None, Z=0.1)
    assert results(report)["nbs_at_most"] == 1 and report.verdict == "review"


def test_a_gap_beside_a_sill_frees_the_column_until_it_closes():
    def limit(gap):
        report = building(HUT, walls=[wall(1, line, 1, h_inf="1.5 m", gap_side=gap) for line in "AB"])
        return report.working.outcome.pushed.curve(0).limit[0]

    # Over its free metre; and 3 mm at a sill of half the storey's height is 6 mm of sway.
    captive = 0.43 * 300 / 200e3 * 1**2 / 0.3
    assert [limit(None), limit("3 mm")] == approx([captive, captive + 0.006], rel=1e-3)


def test_a_concrete_wall_that_hinges_turns_the_storey_above_too():
    own = {"wall_kind": "concrete", "t_inf": "200 mm", "V_wall_cap": "2000 kN", "M_wall_cap": "600 kN*m"}
    walls = [wall("all", line, 1, **own, drift_wall_cap="1 %") for line in "AB"]
    report = building(HUT, walls=walls, storey_heights=["3 m"] * 2, storey_weights=["600 kN"] * 2)
    push = report.working.outcome.pushed.pushes(0)[0]
    ground, upper = push.checked_sways(push.first.place)
    assert upper >= ground * (1 - 1e-9) and push.first.kind == "wall"
    assert all(not row.force for row in push.table(1, push.first.place) if row.spring.kind == "column")


def test_a_concrete_wall_in_a_stiff_frame_has_the_strength_of_a_free_cantilever():
    own = {"wall_kind": "concrete", "t_inf": "200 mm", "V_wall_cap": "2000 kN", "M_wall_cap": "600 kN*m"}
    sizes = {"grid_x": ["0 m", "2 m", "6 m"], "storey_heights": ["3 m"] * 4, "storey_weights": ["400 kN"] * 4}
    report = building(HUT | sizes, walls=[wall("all", "A", 1, **own)])
    # The roof takes 8 % of the load, at 12 m; the rest is triangular, and acts at 9 m.
    assert report.parts[0].values["V_cap"] == approx(600e3 / (0.08 * 12 + 0.92 * 9), rel=1e-4)


def test_a_tall_building_is_queried():
    tall = {"storey_heights": ["3 m"] * 7, "storey_weights": ["100 kN"] * 7}
    assert "beyond-pushover" in raised(building(HUT | tall), "review")
    assert "beyond-pushover" not in raised(building(HUT))


def drawn(seed, mirror=False, turn=False, spacing=1.0):
    """Two storeys on two bays by one, with solid walls, windows, sills and gaps."""
    draw = random.Random(seed)
    kinds = [{}, {}, {"A_op": "2 m2"}, {"h_inf": "1.2 m"}, {"gap_side": "8 mm"}]
    xs, walls = [0, draw.uniform(3, 5), 9], []
    for storey in (1, 2):
        for line, bay in [(line, bay) for line in "AB" for bay in (1, 2)] + [(line, 1) for line in "123"]:
            own = draw.choice(kinds) | {"f_m": f"{draw.uniform(2, 8):.2f} MPa"}
            if mirror:
                line, bay = (line, 3 - bay) if line in "AB" else (str(4 - int(line)), bay)
            if draw.random() < 0.6:
                walls.append(
                    wall(storey, dict(zip("AB123", "12ABC", strict=True))[line] if turn else line, bay, **own)
                )
    grids = [f"{x:.3f} m" for x in ([9 - x for x in xs[::-1]] if mirror else xs)], ["0 m", "5 m"]
    return (HUT | BARS | dict(zip(("grid_x", "grid_y"), grids[:: -1 if turn else 1], strict=True))) | {
        "walls": walls, "storey_heights": ["3.4 m", "3 m"], "storey_weights": ["500 kN", "400 kN"], "Z": 0.3,
        "accidental": None, "col_ties": f"2-R8 @ {spacing * draw.uniform(120, 260):.0f} mm",
        "q_wall_cap": "150 kPa",
    }  # fmt: skip


@pytest.fixture(scope="module", params=range(2))
def case(request):
    return request.param, building(drawn(request.param))


def in_plane(report):
    return [report.values[f"nbs_{axis}"] for axis in "xy"]


def test_half_the_earthquake_doubles_every_score(case):
    seed, report = case
    halved = building(drawn(seed), Z=0.15)
    for whole, half in zip((report, *report.parts), (halved, *halved.parts), strict=True):
        assert half.values["nbs"] == approx(2 * whole.values["nbs"], rel=1e-6)


def test_the_verdict_turns_at_the_score(case):
    seed, report = case
    under, over = (building(drawn(seed), target=share * report.values["nbs"]) for share in (0.999, 1.001))
    assert under.verdict != "fail" == over.verdict
    assert "fail" not in {part.verdict for part in under.parts}


def test_mirroring_and_turning_change_nothing(case):
    seed, report = case
    assert in_plane(building(drawn(seed, mirror=True))) == approx(in_plane(report), rel=1e-4)
    assert in_plane(building(drawn(seed, turn=True)))[::-1] == approx(in_plane(report), rel=1e-4)


def test_more_ties_never_lower_it(case):
    seed, report = case
    assert building(drawn(seed, spacing=0.6)).values["nbs"] >= report.values["nbs"] * (1 - 1e-6)


def test_every_list_agrees_with_the_score(case):
    report = case[1]
    score, working = report.values["nbs"], report.working
    columns = [each.score for each in working.outcome.assessment.columns.values()]
    assert min(in_plane(report)) == approx(score) == working.weaknesses[0]["score"]
    assert working.governing.score == approx(score) == min(*columns, *(p.values["nbs"] for p in report.parts))


def test_the_printed_working_gives_the_score(case):
    report = case[1]
    table = next(each for each in report.working.sections["pushover storey"].blocks if isinstance(each, Table))
    assert sum(row[-1] for row in table.rows[:-1]) == approx(table.rows[-1][-1])
    for _, _, stiffness, strength, sway, force, _ in table.rows[:-1]:
        assert abs(force) == approx(min(stiffness * sway, strength))
    limit = report.working.outcome.pushed.result.limits[0]
    storey = limit.push.storeys[limit.side.storey - 1]
    sway = limit.push.checked_sways(limit.place)[limit.side.storey - 1]
    assert steps(report, "pushover storey")["V_net"] == approx(
        np.interp(sway, storey.sway, storey.shear), rel=1e-5
    )
    assert steps(report, "pushover score")[r"\mathrm{score}"] == approx(report.values["nbs"])


def test_the_elastic_score_is_the_elastic_sheets():
    assert building(drawn(0)).values["nbs_elastic"] == approx(
        min(in_plane(building(drawn(0), analysis="elastic")))
    )


def test_a_walls_sheet_runs_again_and_the_files_and_drawings_are_made():
    report = building(drawn(1))
    for part in list(walls_of(report).values())[:3]:
        assert calculate("panel", part.typed).to_dict()["checks"] == part.to_dict()["checks"]
    assert ast.parse(report.files["opensees-pushover.py"])
    for key in ("pushover", "pushover storey", "pushover score"):
        assert "<svg" in Picture(report.working.sections[key].drawing, "us").svg
