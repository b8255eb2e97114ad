"""Steel members, pins, and a whole building by TMS 402."""

import random
import re
from itertools import product

import pytest
from concerns import raised
from pytest import approx
from small_block import ASSESSED, DESIGNED, FRAME, PLAIN, RING, building, results, wall, walls_of

from infillcalc import InputError, calculate
from infillcalc.calc import printing

PLATES = {
    "b_col": "200 mm", "d_col": "300 mm", "t_f_col": "15 mm", "t_w_col": "10 mm", "b_beam": "200 mm",
    "d_beam": "300 mm", "t_f_beam": "15 mm", "t_w_beam": "10 mm", "f_y_steel": "300 MPa", "E_bc": None,
}  # fmt: skip
PROPERTIES = PLATES | dict.fromkeys(("t_f_col", "t_w_col", "t_f_beam", "t_w_beam")) | {
    "A_g_col": "8700 mm2", "I_bc": "138.3525e6 mm4", "I_bc_weak": "20.0225e6 mm4", "I_bb": "138.3525e6 mm4",
    "Z_p_col": "1037250 mm3", "Z_p_col_weak": "306750 mm3", "Z_p_beam": "1037250 mm3", "A_v_col": "3000 mm2",
    "A_v_col_weak": "6000 mm2", "A_v_beam": "3000 mm2",
}  # fmt: skip
"""Those of the plates, by hand."""
PINS = {"beam_ends": "pinned", "bases": "pinned"}
OLD = FRAME | PLATES | {"code": "nz-c7-2024", "Z": 0.13, "R": 1, "site_class": "B", "T_conn_cap": "400 kN"}
GRAVITY = {
    "N_col": "200 kN", "M_col_gravity": "0 kN*m", "V_beam_gravity": "40 kN", "M_beam_gravity": "50 kN*m"
}  # fmt: skip
WIND = {"forces_x": ["40 kN", "20 kN"], "forces_y": ["60 kN", "30 kN"], "q_demand": "1 kPa"}
QUAKE = {"S_DS": 0.2, "R_frame": 2, "redundancy": 1, "wall_type": "exterior"}
BARE = FRAME | PLATES | PINS | {"code": "tms-402", "s_conn": "1 m", "F_conn_cap": "10 kN"}
NEW = BARE | GRAVITY | WIND


def check(report, start):
    return max((c for c in report.checks if c["name"].startswith(start)), key=lambda c: c["utilisation"])


def page(report, key):
    return str(printing.section(report, key)[0])


def test_plates_and_their_properties_give_one_score():
    by_plates, by_properties = building(OLD), building(OLD, **PROPERTIES)
    for name in ("nbs_x", "nbs_y", "T_x", "T_y"):
        assert results(by_plates)[name] == approx(results(by_properties)[name], rel=1e-5)
    assert results(by_plates)["nbs_at_most"] == 0
    assert "Buckling and connections are not checked" in page(by_plates, "verdict")
    assert "elastic analysis only" in page(by_plates, "verdict")


def test_a_bare_steel_direction_is_scored_by_its_columns_as_cantilevers():
    """Six columns share the shear. Their moment is Z f_y, with the floor's weight too light to reduce it."""
    one = {"storey_heights": ["3 m"], "storey_weights": ["600 kN"], "walls": RING[:2], "beam_ends": "pinned"}
    for web, M_p in (("x", 306750 * 0.3), ("y", 1037250 * 0.3)):
        report = building(OLD, **one, **PLAIN, col_web=web)
        assert results(report)["nbs_y"] <= 100 * M_p / (results(report)["V_b_y"] / 6 * 3) * 1.0001
        if web == "x":
            assert results(report)["nbs_y"] == approx(100 * M_p / (results(report)["V_b_y"] / 6 * 3), rel=1e-4)


def test_an_encased_frame_needs_both_axes_and_an_axial_capacity():
    encased = {name: each for name, each in PROPERTIES.items() if not name.startswith(("Z_p", "A_v"))} | {
        "f_y_steel": None, "M_col": "400 kN*m", "V_col_cap": "500 kN", "V_beam_cap": "400 kN",
    }  # fmt: skip
    with pytest.raises(InputError, match="M_col_weak and V_col_cap_weak"):
        building(OLD, **encased)
    encased |= {"M_col_weak": "150 kN*m", "V_col_cap_weak": "300 kN"}
    assert [each["needs"] for each in building(OLD, **encased).to_dict()["not_made"]] == [["P_col_cap"]]
    whole = building(OLD, **encased, P_col_cap="2000 kN")
    assert results(whole)["nbs_at_most"] == 0
    assert results(walls_of(whole)["S1-1-1"])["V_col_cap"] == 300e3
    assert results(walls_of(whole)["S1-A-1"])["V_col_cap"] == 500e3


def test_a_pinned_column_is_a_mechanism_under_less_of_the_struts_force():
    """By virtual work, with one hinge under the strut and pins at both ends: M (1 / a + 1 / (h - a))."""
    one = {"storey_heights": ["3 m"], "storey_weights": ["300 kN"], "f_m": "20 MPa", "f_y_steel": "150 MPa"}
    part = walls_of(building(OLD, **one, **PINS))["S1-1-1"]
    a, M_p = results(part)["l_ceff"], 306750 * 0.15
    assert check(part, "Column flexure")["capacity"] == approx(M_p * (1 / a + 1 / (2.7 - a)), rel=1e-3)


def test_a_concrete_column_on_a_pin_has_twice_the_shear_span():
    """With no ties, ASCE 41's strength goes as 1 / r, and r = M / (V d) is held between 2 and 4."""
    bars = {"col_bars": "4-32 mm; 2-32 mm; 4-32 mm", "col_ties": "none", "col_cover": "50 mm", "f_c": "25 MPa"}
    row = {"check": "Column shear", "V_sway": "50 kN", "length": "1.3 m", "share": 0, "N_col": "0 kN"}
    given = {n: ASSESSED[n] for n in ("code", "f_m", "t_inf", "b_col", "d_col", "b_beam", "d_beam")} | {
        "masonry": "clay", "h_inf": "2.6 m", "h_col": "3 m", "L_inf": "4 m", "cracked_col": 0.5,
        "cracked_beam": 0.5, "f_y_bar": "300 MPa", "V_demand": "50 kN", **bars,
    }  # fmt: skip
    fixed, pinned = (calculate("panel", given, cases=[row | {"pins": pins}]) for pins in (0, 1))
    scores = [min(c["score"] for c in each.checks if c["name"] == "Column shear") for each in (fixed, pinned)]
    assert scores[0] / scores[1] == approx(1300 / (400 - 50 - 16) / 2, rel=1e-3)


def test_a_members_row_may_make_a_concrete_frames_column_steel():
    row = {"member": "column", "storey": "2", "line": "A", "at": "1", "col_web": "y"}
    row |= {name: each for name, each in PLATES.items() if name.endswith("_col")}
    frame = building(ASSESSED, members=[row], f_y_steel="300 MPa").working.outcome.model.building
    steel, concrete = (frame.columns[storey, "1", "A"].sections for storey in (2, 1))
    assert [(each.E, each.h, each.I) for each in steel] == [
        approx((200e9, 0.2, 20.0225e-6)),
        approx((200e9, 0.3, 138.3525e-6)),
    ]
    assert concrete[0].E == 25e9


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (OLD | PINS | {"walls": RING[:2]}, "Storey 1 is a mechanism.* sway along y"),
        (OLD | PINS | {"gap_side": "15 mm"}, "gaps open: Storey 1 is a mechanism"),
        (NEW | {"A_op": "2 m2"}, "Strategy D: Storey 1 is a mechanism"),
        (OLD | {"analysis": "pushover"}, "not steel"),
        (ASSESSED | {"analysis": "pushover", "bases": "pinned"}, "not those with pinned"),
        (DESIGNED | {"beam_ends": "pinned"}, "design this one by tms-402"),
        (
            OLD | {"members": [{"member": "column", "storey": 2, "line": "A", "at": 1, "bases": "pin"}]},
            "storey 1",
        ),
        (NEW | {"forces_y": None}, "forces_y .* is missing"),
        (NEW | {"forces_y": ["60 kN"]}, "give one for each storey"),
        (NEW | {"S_DS": 0.2, "wall_type": "exterior"}, "R_frame .* is missing"),
        (NEW | {"walls": [*RING[:3], wall("all", "3", "1", V_col_frame="1 kN")]}, "V_col_frame will come from"),
    ],
)
def test_refusals(inputs, words):
    with pytest.raises(InputError, match=words):
        building(inputs)


def test_wind_on_a_pinned_frame_gives_the_actions_of_statics():
    report = building(
        NEW, storey_heights=["3 m"], storey_weights=["500 kN"], forces_x="40 kN", forces_y="60 kN"
    )
    assert report.verdict == "pass"
    part = walls_of(report)["S1-1-1"]
    found, vertical = results(part), 30e3 * 2.7 / 4.8
    assert (found["V_demand"], found["V_col"]) == approx((30e3, 30e3))
    assert (found["V_beam"], found["M_beam_demand"]) == approx((1.1 * 40e3 + vertical, 1.1 * 50e3))
    assert part.working.given["N_col"] == approx(-30e3 * 3 / 5)
    rows = {tuple(row[:2]): row[2:] for row in report.working.sections["actions"].blocks[-1].rows}
    assert rows["column A/1 in storey 1", "y"][:5] == ["yes", approx(30e3), 0, approx(-18e3), approx(200e3)]
    assert "Buckling and connections are not checked" in page(part, "verdict")


def test_given_forces_act_at_the_middle_of_the_plan_wherever_the_mass_is():
    one = {"storey_heights": ["3 m"], "storey_weights": ["500 kN"], "forces_x": "40 kN", "forces_y": "60 kN"}
    parts = walls_of(building(NEW, **one, mass_x="3 m", mass_y="2 m"))
    assert [results(parts[name])["V_demand"] for name in ("S1-1-1", "S1-3-1")] == approx([30e3, 30e3])


@pytest.mark.parametrize(
    ("more", "C_s"),
    [
        ({}, 0.2 / 2),
        ({"redundancy": None, "I_e": 1.25}, 1.3 * 0.2 * 1.25 / 2),
        # 6 m is 19.685 ft, so the period is held to 1.4 x 0.02 x 19.685^0.75 = 0.2617 s.
        ({"S_D1": 0.02, "S_1": 0.03, "T": "1 s"}, 0.02 / 0.2617 / 2),
        ({"S_D1": 0.02, "S_1": 0.6, "T": "1 s"}, 0.5 * 0.6 / 2),
    ],
)
def test_the_base_shear_of_asce_7(more, C_s):
    found = results(building(BARE | QUAKE | more))
    assert found["F_x"] == approx([C_s * 900e3 * share / 3900 for share in (1500, 2400)], rel=1e-3)


def test_each_wall_takes_the_worse_of_wind_and_earthquake():
    loads = WIND | {"forces_y": ["90 kN", "5 kN"], "q_demand": "0.2 kPa"}
    wind, quake, both = (walls_of(building(BARE | each)) for each in (loads, QUAKE, loads | QUAKE))
    for name in ("V_demand", "q_demand"):
        worse = {id_: max(results(wind[id_])[name], results(quake[id_])[name]) for id_ in both}
        assert {id_: results(part)[name] for id_, part in both.items()} == approx(worse)


def test_without_gravity_the_frame_is_not_checked():
    record = building(BARE | WIND).to_dict()
    assert record["verdict"] == "review"
    assert {each["name"]: each["needs"] for each in record["not_made"]} == {
        f"{noun} {action}": needs
        for noun, needs in (
            ("Column", ["M_col_gravity", "N_col"]),
            ("Beam", ["M_beam_gravity", "V_beam_gravity"]),
        )
        for action in ("shear", "moment")
    }


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"walls": RING[:2], "bases": "fixed"}, "storey-without-walls"),
        ({"walls": [*RING, wall(2, 2, 1)]}, "wall-stops-above-ground"),
        (QUAKE | {"S_1": 0.55, "S_D1": 0.06}, "low-one-second-acceleration"),
    ],
)
def test_what_the_walls_cannot_answer_for_is_reviewed(changes, rule):
    assert rule in raised(building(NEW, **changes), "review") - raised(building(NEW, **QUAKE))


def test_neither_load_is_dropped_in_silence():
    assert building(NEW, **QUAKE, q_demand=None).to_dict()["not_made"][0]["needs"] == ["q_demand"]
    with pytest.raises(InputError, match="S_DS"):
        building(NEW, R_frame=2)


def test_a_buckling_load_lowers_the_moment_that_resists_the_strut():
    """At most 1.18 (1 - 400 / 560) of it is left, against 1.18 (1 - 400 / 2610), which is all of it."""
    loaded = OLD | PINS | {"N_col": "400 kN", "storey_heights": ["3 m"], "storey_weights": ["600 kN"]}
    free, held = (check(building(loaded, P_col_cap=P), "Column flexure, wall") for P in (None, "560 kN"))
    assert held["capacity"] / free["capacity"] == approx(1.18 * (1 - 400 / 560), abs=0.05)


def test_a_weaker_pinned_beam_scores_no_higher():
    strong, weak = (
        building(OLD | PINS, b_beam=b, t_f_beam=t) for b, t in (("130 mm", "10 mm"), ("90 mm", "6 mm"))
    )
    assert check(weak, "Beam flexure")["score"] < check(strong, "Beam flexure")["score"]


def test_a_column_past_its_strength_fails():
    assert building(NEW, N_col="3000 kN").verdict == "fail"


def test_a_wall_that_cannot_participate_fails_and_leaves_its_share_to_the_rest():
    rows = [*RING[1:], wall("all", "A", "1"), wall(1, "A", "2", A_op="2 m2"), wall(2, "A", "2")]
    report, without = building(NEW, walls=rows), building(NEW, walls=[*rows[:-2], rows[-1]])
    assert report.verdict == "fail"
    assert "not-participating" in raised(report)
    shears = [results(walls_of(each)["S1-A-1"])["V_demand"] for each in (report, without)]
    assert shears[0] == approx(shears[1])


def _random_building(seed, mirrored=False, turned=False):
    """Grid lines keep their names, so each wall keeps its id."""
    rng = random.Random(seed)
    grids = [
        dict(zip(names, (0, rng.uniform(3, 5), rng.uniform(8, 10)), strict=True)) for names in ("PQR", "STU")
    ]
    if mirrored:
        grids[0] = {name: 10 - at for name, at in reversed(grids[0].items())}
    spans = [*product("PR", ("S-T", "T-U")), *product("SU", ("P-Q", "Q-R"))]
    del spans[rng.randrange(8)]
    webs, forces = "yx" if turned else "xy", [[f"{rng.randint(20, 90)} kN"] for _ in "xy"]
    column, beam = {"member": "column", "storey": 1}, {"member": "beam", "storey": 1}
    return NEW | QUAKE | {
        "storey_heights": ["3 m"], "storey_weights": ["900 kN"], "beam_ends": rng.choice(["fixed", "pinned"]),
        "col_web": webs[0], "forces_eccentricity": "10 %",
        **{f"grid_{a}": [f"{n}: {at} m" for n, at in g.items()] for a, g in zip(webs, grids, strict=True)},
        **{f"forces_{axis}": own for axis, own in zip(webs, forces, strict=True)},
        "walls": [wall(1, line, bay, id=line + bay) for line, bay in spans],
        "members": [
            column | {"line": "S", "at": rng.choice("PQR"), "col_web": webs[1]},
            column | {"line": "U", "at": rng.choice("PQR"), "t_f_col": "25 mm", "N_col": "900 kN"},
            beam | {"line": "P", "at": "S-T", "d_beam": "400 mm", "M_beam_gravity": "200 kN*m"},
        ],
    }  # fmt: skip


@pytest.mark.parametrize("seed", range(3))
def test_mirroring_or_turning_the_plan_changes_nothing(seed):
    def usage(**how):
        report = building(_random_building(seed, **how))
        parts = {**walls_of(report), "building": report}
        return {
            (id_, c["name"].partition(",")[0]): c["utilisation"]
            for id_, part in parts.items()
            for c in part.checks
        }

    plain = usage()
    assert usage(mirrored=True) == approx(plain, rel=1e-4, abs=1e-6)
    assert usage(turned=True) == approx(plain, rel=1e-4, abs=1e-6)


def test_a_us_page_has_no_si_unit():
    report = building(NEW | QUAKE | {"units": "us"})
    for each in (report, report.parts[0]):
        text = "".join(page(each, key) for key in printing.section_titles(each) if key != "inputs")
        assert not re.findall(r"\b(?:kN|mm|[kMG]Pa)\b", text)
