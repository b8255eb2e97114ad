import pytest
from concerns import level
from panel_by_hand import c7_face_capacity, nzs_part_coefficient, tms_face_capacity
from panel_cases import BLOCK, BRICK, C7_2016, C7_2024, report, results
from pytest import approx

SHEET = "out-of-plane"
PLACE = {"unit_weight": "18 kN/m3", "h_i": "3 m", "h_n": "10 m"}
WEIGHT = 18e-6 * 220
SITE = {"Z": 0.3, "R": 1, "site_class": "C"}
STRIP = BLOCK | {"code": C7_2024, "t_net": 190, "oop_method": "flexure", "A_s": "250 mm2/m", "f_y": 300}
STRIP_MOMENT = 75 * (95 - 75 / (0.85 * 12) / 2)
LIGHT = 1e-5


def capacity(panel=BRICK, **changes):
    return results(SHEET, panel, **changes)["q_cap"]


def coefficient(**changes):
    return results(SHEET, BRICK | PLACE, **changes)["q_demand"] / WEIGHT


def test_a_solid_brick_panel_on_a_calculator():
    # alpha = 40.82, beta = 37.00, gamma = 0.8273; 730 x 0.8273 x 4.757 x 220^2 x (4.034 + 7.507) x 1e-8 kPa
    assert capacity() == approx(16.05e-3, rel=1e-3)


@pytest.mark.parametrize(
    "changes",
    [
        {"code": C7_2016}, {"gap_top": 4.4}, {"gap_top": 4.41}, {"gap_side": 4.4}, {"gap_side": 4.41},
        {"partial_height": True}, {"rigid_columns": True}, {"rigid_beams": True}, {"A_op": 1.5e6},
        {"rigid_columns": True, "gap_side": 5}, {"rigid_beams": True, "gap_top": 5}, {"t_inf": 374},
        {"t_inf": 376}, {"t_inf": 430, "gap_top": 8}, {"I_bc": 2.2e9}, {"I_bc": 2.3e9}, {"I_bb": 3.9e9},
        {"I_bb": 4.1e9}, {"t_inf": 55}, {"t_inf": 54}, {"t_net": 80},
    ],
    ids=str,
)  # fmt: skip
def test_c7_arching(changes):
    assert capacity(**changes) == approx(c7_face_capacity(BRICK | changes))


@pytest.mark.parametrize(
    "changes", [{}, {"gap_top": 0.1}, {"gap_side": 0.1}, {"t_inf": 400}, {"I_bc": 9e9, "I_bb": 9e9}], ids=str
)
def test_tms_arching(changes):
    assert capacity(BLOCK, **changes) == approx(tms_face_capacity(BLOCK | changes))


@pytest.mark.parametrize(
    ("panel", "changes", "pointer"),
    [
        (BRICK, {"gap_top": 5, "gap_side": 5}, "Part C8"),
        (BRICK, {"partial_height": True, "gap_side": 5}, "Part C8"),
        (BLOCK, {"gap_top": 1, "gap_side": 1}, "Strategy D"),
    ],
)
def test_no_arch_gives_no_capacity(panel, changes, pointer):
    made = report(SHEET, panel, q_demand=LIGHT, **changes)
    assert (made.verdict, made.results["q_cap"]) == ("review", None)
    assert pointer in " ".join(made.flags)


@pytest.mark.parametrize(
    ("panel", "inside", "outside", "verdict"),
    [
        (BRICK, {"h_inf": 3530, "t_inf": 100, "h_col": 4000}, {"h_inf": 3531}, "review"),
        (BRICK, {"h_inf": 2720, "t_inf": 400}, {"h_inf": 2719}, "review"),
        (BRICK, {"A_op": 2.4e6}, {"A_op": 2.401e6}, "review"),
        (BLOCK, {"t_inf": 90, "t_nom": 100}, {"t_nom": 99.9}, "fail"),
        (BLOCK, {"A_op": 0}, {"A_op": 1e4}, "fail"),
        (BLOCK, {}, {"partial_height": True}, "fail"),
        (STRIP, {"A_s": "1830 mm2/m"}, {"A_s": "1831 mm2/m"}, "review"),
        (STRIP, {"t_net": 14.8}, {"t_net": 14.6}, "review"),
        (STRIP, {}, {"A_op": 1e5}, "review"),
        (STRIP, {"gap_side": 20}, {"gap_top": 20}, "review"),
    ],
)  # fmt: skip
def test_each_limit_from_both_sides(panel, inside, outside, verdict):
    assert report(SHEET, panel | inside, q_demand=LIGHT).verdict == "pass"
    assert report(SHEET, panel | inside | outside, q_demand=LIGHT).verdict == verdict


def test_members_by_their_concrete_sections():
    sections = {"f_c": 25, "b_col": 300, "d_col": 400, "cracked_col": 0.5, "b_beam": 250, "d_beam": 500}
    blank = dict.fromkeys(["E_bc", "I_bc", "E_bb", "I_bb"])
    same = {"E_bc": 23500, "E_bb": 23500, "I_bc": 0.5 * 300 * 400**3 / 12, "I_bb": 0.4 * 250 * 500**3 / 12}
    assert capacity(**blank, **sections, cracked_beam=0.4) == approx(c7_face_capacity(BRICK | same))


def test_unlike_members_are_averaged():
    unlike = {"I_bc_2": 2e9, "E_bc_2": 27000, "b_beam_2": 300, "d_beam_2": 400, "cracked_beam": 0.5}
    assert capacity(**unlike) == approx(c7_face_capacity(BRICK | {"I_bc": 1.5e9, "E_bc": 26000, "I_bb": 1e9}))


def test_a_mean_stiffer_than_either_member_needs_review():
    made = report(SHEET, BRICK, E_bc_2=200e3, I_bc_2=5e7, q_demand=LIGHT)
    assert level(made, "mean-member-too-stiff") == "review"


def test_rigid_members_need_no_properties():
    panel = BRICK | {"rigid_columns": True, "rigid_beams": True}
    assert capacity(panel, E_bc=None, I_bc=None, E_bb=None, I_bb=None) == approx(c7_face_capacity(panel))


@pytest.mark.parametrize(("inner", "outer"), [(220, 110), (110, 220), (110, 110)])
def test_the_weaker_leaf_scores_under_its_own_weight(inner, outer):
    found = results(SHEET, BRICK | PLACE | SITE, t_inf=inner, t_outer=outer, outer_in_frame=True)
    q_cap, q_demand = c7_face_capacity(BRICK | {"t_inf": 110}), 1.33 * 0.3 * 1.5 * 2 * 18e-6 * 110
    assert found == approx({"q_cap": q_cap, "q_demand": q_demand, "nbs": 100 * q_cap / q_demand})


def test_a_leaf_outside_the_frame_leaves_the_wall_without_a_score():
    made = report(SHEET, BRICK, t_outer=110, outer_in_frame=False, q_demand=LIGHT)
    assert made.verdict == "review"
    assert made.to_dict()["not_made"][0]["needs"] == ["q_wall_cap"]
    whole = report(SHEET, BRICK, t_outer=110, outer_in_frame=False, q_demand="2 kPa", q_wall_cap="1.5 kPa")
    assert (whole.verdict, whole.results["nbs"]) == ("fail", approx(75))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 8 * STRIP_MOMENT / 3000**2),
        ({"span": "horizontal"}, 8 * STRIP_MOMENT / 4000**2),
        ({"partial_height": True}, 2 * STRIP_MOMENT / 3000**2),
        ({"d_s": 140}, 8 * (STRIP_MOMENT + 75 * 45) / 3000**2),
    ],
)
def test_a_reinforced_strip(changes, expected):
    assert capacity(STRIP, **changes) == approx(expected)


@pytest.mark.parametrize(
    "changes",
    [
        *({"site_class": site} for site in "ABCDE"),
        *({"T_p": period} for period in (0.75, 0.8, 1.45, 1.6)),
        *({"mu_p": ductility} for ductility in (1.1, 1.25, 1.6, 2, 2.5, 3, 5)),
        {"h_i": 0}, {"h_i": 11.9, "h_n": 20}, {"h_i": 12.1, "h_n": 20}, {"h_i": 9, "h_n": 90},
        {"Z": 0.38, "R": 1.8}, {"Z": 0.4, "R": 1.8}, {"Z": 0.45, "h_i": 12, "h_n": 12},
        {"Z": 0.46, "h_i": 12, "h_n": 12}, {"R_p": 0.9},
    ],
    ids=str,
)  # fmt: skip
def test_demand_by_nzs_1170_5(changes):
    part = SITE | {"h_i": 3, "h_n": 10} | changes
    units = {"h_i": "m", "h_n": "m", "T_p": "s"}
    given = {name: f"{value} {units[name]}" if name in units else value for name, value in part.items()}
    assert coefficient(**given) == approx(nzs_part_coefficient(**part))


def test_the_2016_draft_fixes_the_ductility():
    elastic = 1.33 * 0.3 * 1.5 * 2
    assert coefficient(code=C7_2016, mu_p=2, **SITE) == approx(elastic)
    assert coefficient(code=C7_2016, rho_w=0.001, **SITE) == approx(0.85 * elastic)
    assert level(report(SHEET, BRICK | PLACE | SITE, code=C7_2016, mu_p=2), "ductility-is-fixed") == "note"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"S_DS": 1.2, "wall_type": "exterior"}, 0.3 * 1.2),
        ({"S_DS": 1.2, "wall_type": "exterior", "h_i": "10 m"}, 0.4 * 1.2 * 3 / 2.5),
        ({"S_DS": 1.2, "wall_type": "partition", "I_p": 1.5}, 0.4 * 1.2 * 1.6 * 1.5 / 1.5),
        ({"a_g": 0.25, "S_soil": 1.2}, 0.3 * (3 * 1.3 - 0.5) / 2),
        ({"a_g": 0.25, "S_soil": 1.2, "T_p": "0.1 s", "T_1": "0.5 s", "q_a": 1}, 0.3 * (3.9 / 1.64 - 0.5)),
        ({"a_g": 0.25, "S_soil": 1.2, "T_p": "2 s", "T_1": "0.5 s", "gamma_a": 1.5}, 0.3 * 1.5 / 2),
    ],
    ids=str,
)
def test_demand_by_asce_7_and_eurocode_8(changes, expected):
    assert coefficient(**changes) == approx(expected)


@pytest.mark.parametrize(
    ("score", "band", "verdict"),
    [
        (33.9, "below 34", "fail"), (34, "from 34 to below 67", "fail"),
        (66.9, "from 34 to below 67", "fail"), (67, "67 %NBS or more", "fail"),
        (99.99, "67 %NBS or more", "fail"), (100, "100 %NBS", "pass"),
    ],
)  # fmt: skip
def test_the_score_and_its_band(score, band, verdict):
    made = report(SHEET, BRICK, q_demand=c7_face_capacity(BRICK) * 100 / score)
    assert (made.results["nbs"], made.verdict) == (approx(score), verdict)
    assert band in made.working.lead
    assert ("strengthening" in made.working.sections) == (verdict == "fail")


def test_a_score_against_a_foreign_demand_says_so():
    demands = (SITE, {"a_g": 0.2, "S_soil": 1})
    assert [level(report(SHEET, BRICK | PLACE | demand), "score-not-nbs") for demand in demands] == [
        None,
        "note",
    ]


def test_without_a_demand_nothing_is_checked():
    made = report(SHEET, BRICK)
    assert (made.verdict, made.results["q_demand"], made.results["nbs"]) == ("unchecked", None, None)
