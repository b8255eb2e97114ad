"""A design by Strategy A: openings, each check's own worst member, and the schedule of ties."""

import csv
import tomllib
from math import exp, hypot, pi, sqrt
from random import Random

import pytest
from concerns import facts, places, raised
from small_block import DESIGNED, RING, building, results, wall, walls_of

from infillcalc import InputError, calculate
from infillcalc.folders import templates_folder

INPUTS = templates_folder() / "inputs"
WITH_BARS = DESIGNED | {
    "f_c": "30 MPa", "f_y_bar": "400 MPa", "col_bars": "4-16 mm; 2-16 mm; 2-16 mm; 4-16 mm", "f_m": "4 MPa",
    "col_ties": "2 legs 8 mm @ 150 mm", "col_cover": "50 mm", "beam_bars": "3-12 mm; 2-12 mm", "S_a": 0.3,
    "f_vie": "0.17 MPa", "M_p": None, "V_col_cap": None, "V_joint_frame": None, "V_joint_cap": None,
}  # fmt: skip
WINDOW = {"L_op": "1.2 m", "h_op": "1.2 m", "h_sill": "0.9 m", "x_op": "centre"}
VENT = {"L_op": "0.6 m", "h_op": "0.4 m", "h_sill": "2.1 m", "x_op": "centre"}


def starter(name):
    inputs = tomllib.loads((INPUTS / f"{name}.toml").read_text(encoding="utf-8"))
    return {
        name: INPUTS / each if name == "walls" else each for name, each in inputs.items() if name != "sheet"
    }


def one_wall(**changes):
    """3150 by 2550 mm. It crushes at 150 x 230 x 8 = 276 kN, and its bed joints take 289.8 kN."""
    return calculate("strategy-a-wall", starter("strategy-a-wall") | changes)


def check(report, name):
    found = max(
        (each for each in report.checks if each["name"].startswith(name)), key=lambda c: c["utilisation"]
    )
    return found["demand"], found["capacity"]


@pytest.mark.parametrize("side", ["above", "left", "right"])
@pytest.mark.parametrize("margin", [0.002, -0.002])
def test_an_opening_is_clear_until_its_corner_enters_a_strut(side, margin):
    half, h, L = results(one_wall())["w_strut"] / 2 + margin, 2.55, 3.15
    up, along = half * hypot(h, L) / L, half * hypot(h, L) / h
    # A 200 mm square, in the triangle above the diagonals or in one beside them.
    x = L / 2 - 0.1 * L / h - along - 0.2
    x, sill = {
        "above": (L / 2 - 0.1, h / 2 + 0.1 * h / L + up),
        "left": (x, h / 2 - 0.1),
        "right": (L - x - 0.2, h / 2 - 0.1),
    }[side]
    report = one_wall(L_op="0.2 m", h_op="0.2 m", h_sill=f"{sill} m", x_op=f"{x} m")
    left = 1 if margin > 0 else 0.55 * exp(-3.5 * 0.04 / (h * L)) + 0.44 * exp(-2.5 * 0.2 / L)
    assert results(report)["V_cap"] == pytest.approx(left * 276e3)
    assert ("opening-cuts-strut" in raised(report)) == (margin < 0)


@pytest.mark.parametrize(
    ("opening", "length"),
    [(VENT, 2.55), (WINDOW, 2.55), (WINDOW | {"x_op": "0.5 m"}, 1.2), (VENT | {"x_op": "2.5 m"}, 0.4)],
)
def test_only_a_captive_column_is_short_and_the_wall_pushes_as_if_solid(opening, length):
    assert check(one_wall(**opening), "Column shear")[0] == pytest.approx(289.8e3 + 2 * 300e3 / length)
    assert check(one_wall(**opening, f_vie="0.2 MPa"), "Column shear")[0] == pytest.approx(
        276e3 + 600e3 / length
    )


def test_cut_struts_are_queried_only_where_the_other_walls_will_not_do():
    rows = [*RING[2:], *(wall("all", line, 1) for line in "AB"), *(wall("all", k, 2, **WINDOW) for k in "AB")]
    # The two solid walls along x are allowed 3 x 2 x 180 kN, which is 1.2 times the weight.
    light, heavy = (building(DESIGNED, walls=rows, S_a=S_a) for S_a in (1.19, 1.21))
    assert [places(each, "opening-cuts-strut") for each in (light, heavy)] == [[], ["storey 1"]]
    report = building(DESIGNED, walls=[*rows[:4], wall("all", "A", 2, **WINDOW), wall("all", "B", 2, **VENT)])
    said = {row[0]: row[5] for row in report.working.sections["walls"].blocks[0].rows}
    assert [said[f"S1-{at}"] for at in ("A-1", "A-2", "B-2")] == ["none", "cut a strut", "clear"]
    assert report.verdict == "pass"


def test_a_block_that_no_ties_would_pass_is_sent_to_another_strategy():
    report = building(DESIGNED, **WINDOW, S_a=1.5, storey_heights=["3 m"] * 3, storey_weights=["500 kN"] * 3)
    assert report.verdict == "fail" and "concrete shear walls" in facts(report, "other-strategy")["others"]
    ties = building(WITH_BARS)
    assert ties.verdict == "fail" and "other-strategy" not in raised(ties)


def test_each_check_takes_its_own_member():
    members = [
        {"member": "column", "storey": 1, "line": "A", "at": 1, "V_col_cap": "300 kN"},
        {"member": "column", "storey": 1, "line": "A", "at": 2, "V_joint_cap": "400 kN"},
    ]
    parts = walls_of(building(DESIGNED, members=members))
    assert check(parts["S1-A-1"], "Column shear") == pytest.approx((216e3 + 340e3 / 2.55, 300e3))
    assert check(parts["S1-A-1"], "Joint shear") == pytest.approx((516e3, 400e3))
    assert check(parts["S2-A-1"], "Joint shear")[1] == 400e3  # at its foot
    again = calculate("strategy-a-wall", parts["S1-A-1"].typed)
    assert again.checks == parts["S1-A-1"].checks


@pytest.mark.parametrize(("x_op", "utilisation"), [("0.2 m", (216 + 340 / 1.2) / 400), ("2.2 m", 349.33 / 400)])
def test_an_opening_shortens_only_the_column_beside_it(x_op, utilisation):
    weak = {"member": "column", "storey": 1, "line": "A", "at": 1, "V_col_cap": "400 kN"}
    report = building(DESIGNED, walls=[*RING[1:], wall(1, "A", 1, **WINDOW | {"x_op": x_op})], members=[weak])
    demand, capacity = check(walls_of(report)["S1-A-1"], "Column shear")
    assert demand / capacity == pytest.approx(utilisation, rel=1e-4)


@pytest.mark.parametrize(
    ("beyond", "free"),
    [
        ({"L_op": "1 m", "h_op": "1.1 m", "h_sill": "1.4 m", "x_op": "0 m"}, 0.7),
        ({"h_inf": "1.4 m"}, 0.7),
        ({"L_op": "1 m", "h_op": "0.5 m", "h_sill": "2.05 m", "x_op": "0 m"}, 0.4),
        ({"L_op": "1 m", "h_op": "0.45 m", "h_sill": "2.1 m", "x_op": "0 m"}, 0.45),
    ],
)
def test_a_column_is_free_from_the_sill_on_one_side_to_the_door_head_on_the_other(beyond, free):
    door = wall(1, "A", 1, L_op="0.9 m", h_op="2.1 m", h_sill="0 m", x_op="2.7 m")
    part = walls_of(building(DESIGNED, walls=[*RING[1:], door, wall(1, "A", 2, **beyond)]))["S1-A-2"]
    assert check(part, "Column shear")[0] == pytest.approx(216e3 + 340e3 / free)
    assert calculate("strategy-a-wall", part.typed).checks == part.checks


def test_a_slot_or_a_strip_leaves_one_arch():
    def strength(**changes):
        return results(one_wall(**changes))["q_cap"]

    slot = {"L_op": "0.1 m", "h_op": "2.55 m", "h_sill": "0 m", "x_op": "0 m"}
    strip = {"L_op": "3.15 m", "h_op": "0.1 m", "h_sill": "2.45 m", "x_op": "0 m"}
    assert strength(**slot) == pytest.approx(strength(gap_side="100 mm") * 3050 / 3150)
    assert strength(**strip) == pytest.approx(strength(gap_top="100 mm") * 2450 / 2550)
    assert strength(**slot, gap_top="100 mm") == pytest.approx(0, abs=1e-6)
    assert strength(**WINDOW) == pytest.approx(strength() * (1 - 1.44 / (2.55 * 3.15)))


def test_a_concern_about_a_member_that_does_not_govern_is_kept():
    huge = {"member": "column", "storey": 1, "line": "A", "at": 1, "V_col_cap": "5000 kN"}
    assert "high-column-capacity" in raised(building(DESIGNED, members=[huge]), "review")


def test_a_joint_takes_the_top_bars_on_one_side_and_the_bottom_on_the_other():
    parts, bar = walls_of(building(WITH_BARS)), 1.25 * 400 * pi * 6**2
    assert check(parts["S1-1-1"], "Joint shear")[0] == pytest.approx(0.17 * 200 * 4600 + 3 * bar)
    # An interior joint without ties: 0.75 x 10 root psi on 400 x 400. That at the wall's other end has 6.
    strength = 0.75 * 10 * sqrt(30 * 145.038) / 145.038 * 400**2
    tied = {"member": "column", "storey": 1, "line": "A", "at": 1, "joint_ties": "yes"}
    found = check(walls_of(building(WITH_BARS, members=[tied]))["S1-A-1"], "Joint shear")
    assert found == pytest.approx((0.17 * 200 * 3600 + 5 * bar, strength), 1e-4)


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_schedule_of_ties_passes_and_one_leg_fewer_does_not(units):
    # No wall bears on the columns of line 2 along y.
    report = building(WITH_BARS, units=units)
    rows = list(csv.DictReader(report.files["ties.csv"].lstrip("\ufeff").splitlines()))
    assert len(rows) == 12 and building(WITH_BARS, members=rows).verdict == "pass"
    thinned = 0
    for index, name in ((0, "col_ties"), (0, "col_ties_y"), (8, "col_ties"), (11, "col_ties_y")):
        legs, rest = rows[index][name].split(" ", 1)
        if int(legs) > 2:
            fewer = [*rows[:index], rows[index] | {name: f"{int(legs) - 1} {rest}"}, *rows[index + 1 :]]
            demand, capacity = check(building(WITH_BARS, members=fewer), "Column shear")
            assert demand > capacity
            thinned += 1
    assert thinned


def test_a_column_that_would_crush_gets_no_ties():
    # 0.6 x 200 x 3600 alone is more than 0.75 x 0.66 root 30 x 400 x 342 = 371 kN.
    text = building(WITH_BARS, f_vie="1 MPa").files["ties.csv"]
    rows = list(csv.DictReader(text.lstrip("\ufeff").splitlines()))
    assert len(rows) == 12 and all(row["col_ties"].startswith("NO TIES WILL DO") for row in rows)
    # A knee with ties has 0.75 x 8 root psi on 400 x 400, or 437 kN.
    assert rows[0]["joint_ties"].startswith("NO TIES WILL DO")
    with pytest.raises(InputError, match="NO TIES WILL DO"):
        building(WITH_BARS, members=rows)


def test_a_column_with_no_wall_must_still_hinge_before_it_shears():
    slack = {"member": "column", "storey": 2, "line": "A", "at": 2, "col_ties_y": "2 legs 6 mm @ 150 mm"}
    report = building(WITH_BARS, members=[slack])
    (found,) = (each for each in report.checks if "no wall" in each["name"])
    assert (found["verdict"], found["capacity"]) == ("fail", pytest.approx(0.75 * 2 * pi * 9 * 400 * 342 / 150))


def test_two_rows_for_the_arch_are_refused():
    with pytest.raises(InputError, match="several rows"):
        one_wall(cases=[{"check": "Out-of-plane strength", "d_beam": f"{d} mm"} for d in (300, 400)])


def random_design(random, *, mirrored=False, turned=False):
    x, y = ([0, first := random.uniform(3.5, 5), first + random.uniform(3.5, 5)] for _ in "xy")
    grids = [{name: f"{at} m" for name, at in zip(*each, strict=True)} for each in (("PQR", x), ("ABC", y))]
    if mirrored:
        grids[0] = {name: f"-{at}" for name, at in reversed(grids[0].items())}
    bays = [(line, between) for line in "ABC" for between in ("P-Q", "Q-R")]
    bays += [(line, between) for line in "PQR" for between in ("A-B", "B-C")]
    walls = []
    for storey in (1, 2):
        for line, between in random.sample(bays, 4):
            own = dict(random.choice([{}, VENT, WINDOW, WINDOW | {"x_op": "0.3 m"}, {"gap_top": "8 mm"}]))
            if own.get("x_op") == "0.3 m" and mirrored and line in "ABC":
                first = "PQ".index(between[0])
                own["x_op"] = f"{x[first + 1] - x[first] - 0.4 - 1.5} m"
            walls.append(wall(storey, line, between, id=f"W{storey}{line}{between}", **own))
    changes = [{"col_ties": "3 legs 12 mm @ 100 mm"}, {"col_bars": "3-20 mm; 2-20 mm; 3-20 mm"}]
    changes += [{"joint_ties": "yes"}]
    crossings = random.sample([(s, line, at) for s in (1, 2) for line in "ABC" for at in "PQR"], 9)
    members = [
        {"member": "column", "storey": s, "line": line, "at": at, **random.choice(changes)}
        for s, line, at in crossings
    ]
    grid = dict(zip(("grid_x", "grid_y"), grids[:: -1 if turned else 1], strict=True))
    return WITH_BARS | grid | {"walls": walls, "members": members, "S_a": 0.8}


@pytest.mark.parametrize("seed", range(4))
def test_mirroring_or_turning_the_plan_changes_no_check_of_any_wall(seed):
    def checks(**change):
        parts = walls_of(building(random_design(Random(seed), **change)))
        found = {(id_, c["name"]): c["utilisation"] for id_, part in parts.items() for c in part.checks}
        return found, {id_: part.verdict for id_, part in parts.items()}

    found, verdicts = checks()
    for change in ({"mirrored": True}, {"turned": True}):
        assert checks(**change) == (pytest.approx(found, rel=1e-4, abs=1e-4), verdicts)


def test_the_starter_passes_with_its_windows():
    report = building(starter("building"))
    assert report.verdict == "pass"
    assert not report.working.excused
    assert results(report)["V_b_x"] == pytest.approx(0.16 * 2.5 * 8500e3)
