import random
from collections import defaultdict

import pytest
from concerns import places, raised
from small_building import BUILDING, assert_queried, check, failed, not_made, record, storeys

from infillcalc import InputError, calculate
from infillcalc.calc import printing

PLAN = {"plan_x": "12 m", "plan_y": "8 m", "walls_x": ["0 m", "8 m"], "walls_y": ["0 m", "12 m"]}
SPINE = BUILDING | {
    **PLAN,
    "spine_bay": 2,
    "R_spine": 5,
    "B_ot": "3.8 m",
    "spine_dead": ["120 kN", "120 kN", "90 kN"],
    "spine_live": ["30 kN", "30 kN", "10 kN"],
    "t_spine": "350 mm",
    "f_m_spine": "12 MPa",
    "M_n_bm": "70 kN*m",
    "M_u_grav": "40 kN*m",
    "V_grav": "30 kN",
    "P_next": "400 kN",
    "overstrength": 1.3,
    "roof_drift": "1 %",
    "S_a_2": 1.0,
    "mode_1": [0.35, 0.7, 1],
    "mode_2": [-1, -0.6, 1],
    "drift_limit": "2 %",
    "rotation_limit": "3 %",
    "M_E_spine": "30 kN*m",
    "M_E_next": "50 kN*m",
    "V_bm_cap": "100 kN",
    "N_tie_cap": "500 kN",
    "P_col_cap": "1000 kN",
    "V_col_cap": "250 kN",
    "M_p": "100 kN*m",
    "P_next_cap": "800 kN",
    "V_next_cap": "60 kN",
    "M_next_cap": "80 kN*m",
}
MODEL_MODES = {"mode_1": None, "mode_2": None}
BY_HAND = {
    "V_b": 528e3,
    "M_ot_u": 1772.57e3,
    "M_grav": 627e3,
    "M_n_inf": 522.5e3,
    "M_out_max": 1600e3,
    "M_bm_req": 66.488e3,
    "M_ot_cap": 1811.55e3,
    "uplift": 0.038,
    "theta_bm1": 0.020556,
    "theta_bm2": 0.01,
    "delta_st1": [0.046316] * 3,
    "delta_st2": [0.024641] * 3,
    "M_ot_pr": 2792.02e3,
    "f_scaled": [81.434e3, 162.868e3, 174.501e3],
    "V_spine": [466.48e3, 339.31e3, 251.62e3],
    "N_tie": [466.48e3, 339.31e3, 251.62e3],
    "M_u_bm": 59.840e3,
    "V_pr": 78.611e3,
    "P_u_col": [778.58e3, 506.89e3, 235.19e3],
    "V_u_col": [204.75e3] * 3,
    "V_u_next": [21.45e3] * 3,
    "P_u_next": [44.688e3, 29.792e3, 14.896e3],
}


def spine(**changes):
    return record("strategy-b", SPINE | changes)


def results(**changes):
    return spine(**changes)["results"]


def test_against_a_hand_working():
    found = spine()
    assert found["verdict"] == "pass"
    for name, expected in BY_HAND.items():
        assert found["results"][name] == pytest.approx(expected, rel=1e-4), name
    force, strength = check(found, "Strut of the spine, storey 1")
    assert force / strength == pytest.approx(466.48 / 630, rel=1e-4)


def test_with_no_adjacent_infill_equation_13b_applies():
    found = spine(layout=[".#."] * 3)
    assert found["results"]["M_bm_req"] == pytest.approx(108.853e3, rel=1e-4)
    assert found["results"]["delta_st1"] is None
    assert found["results"]["V_u_next"] == pytest.approx([2 * 50e3 / 2.5] * 3)
    assert failed(found) == ["Overturning of the spine", "Flexure of the adjacent beams"]


def test_a_column_far_from_the_spine_takes_its_panel_too():
    far = {"bays": ["4 m"] * 5, "spine_bay": 1, "layout": ["#...#"] * 3, "V_next_cap": "21 kN"}
    found, name = spine(**far), "Shear in the further columns, storey 1"
    assert name in failed(found)
    assert check(found, name) == pytest.approx((0.25 * 1.3 * 66e3, 21e3))


@pytest.mark.parametrize(
    ("name", "rule", "inside", "outside"),
    [
        ("M_n_bm", "low-beam-moment", "67.5 kN*m", "67 kN*m"),
        ("M_p", "high-column-moment", "960 kN*m", "961 kN*m"),
        ("M_next_cap", "high-column-moment", "960 kN*m", "961 kN*m"),
    ],
)
def test_a_moment_that_the_section_cannot_have_is_queried(name, rule, inside, outside):
    assert_queried(spine, name, rule, {name: inside}, {name: outside})


def test_the_required_beams_return_the_demand():
    """Equations 13b and 16b put back into 15b, with and without the outrigger cap."""
    rng = random.Random(7)
    for _ in range(25):
        changes = {
            "layout": ["".join(rng.choices("#.", k=3)) for _ in range(3)],
            "bays": [f"{rng.uniform(3, 6)} m" for _ in range(3)],
            "spine_bay": rng.randint(1, 3),
            "cross_beams": rng.randint(0, 2),
            "P_next": f"{rng.uniform(20, 500)} kN",
            "S_a": rng.uniform(0.9, 1.5),
        }
        found = results(**changes, M_n_bm=f"{results(**changes)['M_bm_req']} N*m")
        assert found["M_ot_cap"] == pytest.approx(found["M_ot_u"])


@pytest.mark.parametrize("modes", [{}, MODEL_MODES])
def test_the_scaled_first_mode_returns_the_probable_moment(modes):
    found = results(**modes)
    moment = sum(force * height for force, height in zip(found["f_scaled"], (3, 6, 9), strict=True))
    assert moment == pytest.approx(2792.02e3, rel=1e-5)


def test_the_scale_and_sign_of_a_mode_do_not_matter():
    shears = results(mode_1=[-3.5, -7, -10], mode_2=[0.5, 0.3, -0.5])["V_spine"]
    assert shears == pytest.approx(BY_HAND["V_spine"], rel=1e-4)


def test_the_next_column_caps_the_outrigger():
    found = spine(P_next="100 kN")
    assert found["results"]["M_ot_cap"] == pytest.approx(0.9 * (627e3 + 6 * 70e3 + 400e3))
    assert found["results"]["M_bm_req"] == pytest.approx((1969.524e3 - 627e3 - 400e3) / 6, rel=1e-5)
    assert "outrigger-capped" in raised(found, "note")


def test_the_weaker_side_resists_and_the_stronger_sets_the_forces():
    found = results(layout=["##.", "###", "###"])
    assert found["M_n_inf"] == pytest.approx(522.5e3 * 2 / 3)
    assert found["M_ot_pr"] == pytest.approx(BY_HAND["M_ot_pr"], rel=1e-5)


def test_a_pierced_panel_is_not_counted_on_but_still_loads_the_spine():
    found = results(layout=["o#o"] * 3, A_op="1 m^2")
    assert found["M_n_inf"] == 0
    assert found["M_ot_pr"] == pytest.approx(BY_HAND["M_ot_pr"], rel=1e-5)


def test_a_spine_in_an_end_bay_has_no_outrigger_one_way():
    found = results(spine_bay=1)
    assert found["M_ot_cap"] == pytest.approx(0.9 * (627e3 + 3 * 70e3))
    assert found["M_ot_pr"] == pytest.approx(2792.02e3 - 3 * 87.5e3, rel=1e-5)


def test_beams_across_the_frame_add_their_shear():
    gain = results(cross_beams=1)["M_ot_cap"] - BY_HAND["M_ot_cap"]
    assert gain == pytest.approx(0.9 * 3 * (2 * 70e3 / 3.6) * 3.8)


def test_an_open_bay_is_filled_for_the_spine_and_the_sheet_says_so():
    found = spine(layout=["#.#", "###", "###"])
    assert found["results"] == results()
    assert places(found, "spine-bay-filled") == ["storey 1"]


def test_a_thin_spine_fails_unless_its_strength_is_given():
    assert failed(spine(t_spine="230 mm")) == ["Strut of the spine, storey 1"]
    found = spine(t_spine="230 mm", V_spine_cap="500 kN")
    assert found["verdict"] == "pass"
    assert found["results"]["V_u_col"][0] == pytest.approx(0.25 * 1.3 * 500e3)


def test_limits_on_drift_and_rotation():
    found = spine(drift_limit="0.9 %", rotation_limit="2 %")
    assert failed(found) == ["Roof drift", "Rotation of the adjacent beams"]


def test_one_storey_has_one_mode():
    found = results(**storeys(1), **MODEL_MODES, spine_dead=["120 kN"], spine_live=["30 kN"])
    assert found["V_spine"] == pytest.approx([found["M_ot_pr"] / 3])


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"M_n_bm": None}, "beam-strength-assumed"),
        ({"gap_top": "10 mm"}, "gaps-in-contact-model"),
        ({"gap_side": "10 mm"}, "gaps-in-contact-model"),
        ({"mode_2": None}, "low-modal-mass"),
        ({"mode_2": [0.3, 0.7, 1], "S_a_2": 0.05}, "high-modal-mass"),
        ({"T": "0.8 s", "S_a_2": None, "M_n_bm": "80 kN*m"}, "higher-modes-past-plateau"),
    ],
)
def test_what_needs_judgement_does_not_pass(changes, rule):
    found = spine(**changes, N_tie_cap="900 kN")
    assert found["verdict"] == "review"
    assert rule in raised(found, "review")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"spine_bay": 4}, "not in a frame of 3 bays"),
        ({"bays": ["4 m"], "spine_bay": 1}, "two bays or more"),
        ({"spine_dead": "330 kN"}, "one for each storey"),
        ({"roof_drift": None}, "roof_drift .* is missing"),
        ({"mode_1": None}, "mode_1 .* is missing although mode_2"),
        ({"mode_1": [-1, 0.2, 1]}, "changes sign"),
        ({"mode_2": [0, 0, 0]}, "zero at every floor"),
    ],
)
def test_bad_input_is_named(changes, message):
    with pytest.raises(InputError, match=message):
        spine(**changes)


@pytest.mark.parametrize(
    ("changes", "verdict", "reason"),
    [
        ({}, "pass", ""),
        ({"b_col": "150 mm", "d_col": "200 mm", "V_col_cap": "20 kN"}, "fail", "section-small-for-shear"),
        ({"layout": ["..o..", "##o##", "##o##", "##o##"], "A_op": "2 m2"}, "review", "opening-in-spine"),
        (
            {"drift_limit": None, "rotation_limit": None, "roof_drift": "10 %"},
            "review",
            "Rotation of the adjacent beams",
        ),
    ],
)
def test_the_starter_passes_and_its_unsafe_variants_do_not(starter, changes, verdict, reason):
    found = record("strategy-b", starter("strategy-b") | changes)
    assert found["verdict"] == verdict
    assert (reason in {*raised(found, "review"), *not_made(found)}) == bool(reason)


# Each is a check, the input that holds its capacity, its demand, and a capacity just under that.
# The next column has 1.2 × 400 kN of gravity and 44.688 kN from three struts. M_p is factored by 0.72.
REQUIRED = [
    ("Rotation of the adjacent beams", "rotation_limit", 0.020556, "2.05 %"),
    ("Tension in the beams of the spine", "N_tie_cap", 466.48e3, "466 kN"),
    ("Shear in the adjacent beams", "V_bm_cap", 78.611e3, "78.5 kN"),
    ("Axial force in the spine columns", "P_col_cap", 778.58e3, "778 kN"),
    ("Shear in the spine columns", "V_col_cap", 204.75e3, "204 kN"),
    ("Flexure of the spine columns", "M_p", 30e3, "41.6 kN*m"),
    ("Axial force in the next columns", "P_next_cap", 524.688e3, "524 kN"),
    ("Shear in the next columns", "V_next_cap", 21.45e3, "21.4 kN"),
    ("Flexure of the next columns", "M_next_cap", 50e3, "49.9 kN*m"),
]


@pytest.mark.parametrize(("name", "capacity", "demand", "too_little"), REQUIRED)
def test_a_required_check_is_made_and_no_waiver_lifts_its_failure(name, capacity, demand, too_little):
    found = spine(**{capacity: too_little}, waive=[f"{name}: see calculation 14"])
    assert found["verdict"] == "fail"
    assert {each.partition(",")[0] for each in failed(found)} == {name}
    assert check(found, failed(found)[0]) == pytest.approx((demand, demand), rel=7e-3)
    assert check(found, failed(found)[0])[0] == pytest.approx(demand, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "blank"),
    [
        *(row[:2] for row in REQUIRED),
        ("Limit on the roof drift", "drift_limit"),
        ("Flexure of the spine columns", "M_E_spine"),
        ("Flexure of the next columns", "M_E_next"),
    ],
)
def test_a_required_check_that_is_not_made_needs_its_input_or_a_waiver(name, blank):
    found = spine(**{blank: None})
    assert (found["verdict"], not_made(found)) == ("review", {name: [blank]})
    assert spine(**{blank: None}, waive=[f"{name}: see calculation 14"])["verdict"] == "pass"


def test_waiving_a_low_roof_drift_does_not_waive_its_limit():
    found = spine(roof_drift="0.1 %", drift_limit=None, waive=["roof_drift: see calculation 14"])
    assert not_made(found) == {"Limit on the roof drift": ["drift_limit"]}


def test_each_storey_is_held_to_its_own_strength():
    found = spine(P_next_cap=["800 kN", "335 kN", "146 kN"])
    assert failed(found) == ["Axial force in the next columns, storey 2"]
    assert check(found, *failed(found))[0] == pytest.approx(480e3 * 2100 / 3300 + 29.792e3, rel=1e-4)


def test_a_tie_takes_the_shear_above_it_if_that_is_greater():
    # The second mode's shears are 205.4, 36.26 and 181.3 kN for each g.
    found = results(S_a_2=3.0)
    assert found["V_spine"] == pytest.approx([745.2e3, 354.5e3, 571.1e3], rel=1e-3)
    assert found["N_tie"] == pytest.approx([745.2e3, 571.1e3, 571.1e3], rel=1e-3)


def test_a_column_with_no_panel_needs_its_moment_for_its_shear():
    found = spine(layout=["##.", "###", "###"], M_E_next=None)
    assert not_made(found)["Shear in the next columns"] == ["M_E_next"]


def test_a_low_design_strength_does_not_spare_the_columns():
    assert results(V_spine_cap="500 kN")["V_u_col"] == pytest.approx([0.25 * 1.3 * 630e3] * 3)


@pytest.mark.parametrize("blank", [list(PLAN), ["walls_x"], ["walls_y"]])
def test_torsion_needs_a_whole_plan_or_a_waiver(blank):
    found = spine(**dict.fromkeys(blank))
    assert (found["verdict"], not_made(found)) == ("review", {"Torsion": blank})
    assert spine(**dict.fromkeys(blank), waive=["Torsion: see calculation 14"])["verdict"] == "pass"


@pytest.mark.parametrize(
    "modes", [{"mode_1": [1, 0.7, 0.35]}, {"mode_1": [0.7, 0.7, 1]}, {"mode_2": [1, 0.1, 0]}]
)
def test_impossible_modes_cannot_be_waived(modes):
    assert "impossible-modes" in raised(spine(**modes, waive=["mode_1: ours", "mode_2: ours"]), "review")


def test_a_plan_is_held_to_the_limit_on_eccentricity():
    assert spine(**PLAN | {"walls_x": ["1.6 m", "8 m"]})["verdict"] == "pass"
    found = spine(**PLAN | {"walls_x": ["2 m", "8 m"]})
    assert failed(found) == ["Torsion: eccentricity of the walls along x"]
    assert check(found, *failed(found)) == pytest.approx((1 / 8, 0.1))


CONCRETE = {"t_spine": "100 mm", "f_m_spine": None}
MASONRY = {"t_spine": "100 mm", "f_m_spine": "4 MPa"}


@pytest.mark.parametrize(
    ("name", "rule", "inside", "outside"),
    [
        ("R_spine", "unusual-value", 6, 6.1),
        ("overstrength", "unusual-value", 1.2, 1.19),
        ("drift_limit", "unusual-value", "2.5 %", "2.6 %"),
        ("rotation_limit", "unusual-value", "4 %", "4.1 %"),
        ("n_spines", "more-spines-than-frames", 2, 3),
        ("B_ot", "long-lever-arm", "4 m", "4.05 m"),
        ("B_ot", "short-lever-arm", "2.67 m", "2.66 m"),
        ("t_spine", "spine-wider-than-frame", "400 mm", "410 mm"),
        # 1.5 × 3300 kN over 24 m of frame, on 8 m and on 2 m
        ("spine_dead", "high-restoring-load", ["550 kN"] * 3, ["551 kN"] * 3),
        ("P_next", "high-restoring-load", "412 kN", "413 kN"),
        # 14 kN/m³ × 2.5 × 3.6 × 0.35 = 44.1 kN a storey
        ("spine_dead", "spine-lighter-than-panels", ["44.2 kN"] * 3, ["44 kN"] * 3),
        # 3.45 kN/m on 3.6 m, and 8 MPa × 300 × 500²
        ("V_grav", "beam-under-own-weight", "6.22 kN", "6.2 kN"),
        ("M_u_grav", "beam-under-own-weight", "3.73 kN*m", "3.72 kN*m"),
        ("M_n_bm", "high-beam-moment", "600 kN*m", "601 kN*m"),
        ("M_E_next", "low-next-column-moment", "23.4 kN*m", "23.3 kN*m"),
        # 0.8 g at 0.2536 s is 12.78 mm, at a height of 6.714 m
        ("roof_drift", "low-roof-drift", "0.191 %", "0.19 %"),
        ("S_a_2", "low-modal-acceleration", 0.48, 0.47),
        ("S_a_3", "low-modal-acceleration", MODEL_MODES | {"S_a_3": 0.32}, MODEL_MODES | {"S_a_3": 0.31}),
        ("mode_1", "first-mode-alone", {}, {"mode_2": None}),
        ("cross_beams", "beams-between-spines", {"cross_beams": 1, "n_spines": 1}, {"cross_beams": 1}),
        (
            "A_op",
            "half-open-near-spine",
            *({"layout": ["o##"] * 3, "A_op": area} for area in ("4.4 m2", "4.5 m2")),
        ),
        # 100 × 4000 mm at 5 MPa, and at 0.5 √4 MPa
        (
            "V_spine_cap",
            "high-spine-capacity",
            *(CONCRETE | {"V_spine_cap": V} for V in ("2000 kN", "2001 kN")),
        ),
        ("V_spine_cap", "high-spine-capacity", *(MASONRY | {"V_spine_cap": V} for V in ("400 kN", "401 kN"))),
        ("t_spine", "too-slender-to-arch", "100 mm", "99 mm"),
        ("t_inf", "too-slender-to-arch", "100 mm", "99 mm"),
        # 66 kN, and 1.3 times it, on 110 × 3600 mm; the spine has 630 kN on 350 × 3600 mm
        ("f_vie", "weak-bed-joints", "0.51 MPa", "0.49 MPa"),
        ("f_vie", "strong-bed-joints", "0.216 MPa", "0.217 MPa"),
        # 204.75 kN at 5 MPa; 1.2 P_next + 44.69 kN at 30 MPa; V_grav + 48.61 kN at 5 MPa
        ("d_col", "section-small-for-shear", {"b_col": "103 mm"}, {"b_col": "102 mm"}),
        ("d_col", "section-small-for-compression", {"P_next": "3962 kN"}, {"P_next": "3964 kN"}),
        ("d_beam", "section-small-for-shear", {"V_grav": "701 kN"}, {"V_grav": "702 kN"}),
        ("walls_x", "lines-unlike-spines", PLAN, PLAN | {"stiffness_x": [1, 1.1]}),
        ("walls_x", "lines-unlike-spines", PLAN, PLAN | {"walls_x": ["0 m", "4 m", "8 m"]}),
        ("plan_x", "plan-shorter-than-bays", PLAN, PLAN | {"plan_x": "11.9 m", "walls_y": ["0 m", "11.9 m"]}),
        ("q_demand", "given-but-not-checked", None, "1 kPa"),
        ("hazard", "hazard-against-spectrum", "high", "moderate"),
        ("performance", "immediate-occupancy", "LS", "IO"),
        ("poor_concrete", "needs-good-concrete", False, True),
        ("poor_masonry", "needs-good-masonry", False, True),
        ("light_floors", "floors-taken-as-rigid", False, True),
    ],
)
def test_an_unconservative_input_is_queried_until_it_is_waived(name, rule, inside, outside):
    changes = (each if isinstance(each, dict) else {name: each} for each in (inside, outside))
    assert_queried(spine, name, rule, *changes)


def test_a_waived_query_leaves_a_pass():
    assert spine(R_spine=7)["verdict"] == "review"
    assert spine(R_spine=7, waive=["R_spine: agreed with the authority"])["verdict"] == "pass"


@pytest.mark.parametrize(
    ("changes", "relies"),
    [
        ({}, True),
        # The struts shorten by 46.3 mm for each 1 % of drift.
        ({"roof_drift": "0.55 %"}, True),
        ({"roof_drift": "0.53 %"}, False),
        # Beams of 108.85 kN m need no infill (13b).
        ({"M_n_bm": "108 kN*m"}, True),
        ({"M_n_bm": "109 kN*m"}, False),
    ],
)
def test_page_1_says_when_the_resistance_relies_on_crushed_struts(changes, relies):
    blocks, _ = printing.section(calculate("strategy-b", SPINE | changes), "verdict")
    assert ("relies on adjacent struts that have crushed" in repr(blocks)) == relies


@pytest.mark.parametrize(
    "changes", [{}, {"V_spine_cap": "500 kN", "cross_beams": 1}, {"bays": ["3 m", "4 m", "5 m", "6 m", "4 m"]}]
)
def test_no_symbol_stands_for_two_things(starter, changes):
    """A symbol has one meaning. It has one value too, except within the working of one panel or plan axis."""
    report = calculate("strategy-b", starter("strategy-b") | changes)
    meanings, values = defaultdict(set), defaultdict(set)
    for key, section in report.working.sections.items():
        for block in (block for block in section.blocks if hasattr(block, "meaning")):
            meanings[block.value.symbol].add(block.meaning)
            if key not in ("infill", "panels", "torsion"):
                for each in (block.value, *getattr(block, "arguments", ())):
                    values[each.symbol].add(round(float(each), 6))
    assert len(meanings) > 60
    assert {symbol: each for symbol, each in meanings.items() if len(each) > 1} == {}
    of_each_formula_floor_or_panel = {"C_t", "w_x", "theta_st"}
    assert {symbol for symbol, each in values.items() if len(each) > 1} <= of_each_formula_floor_or_panel
