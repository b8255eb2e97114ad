import json
import re
from math import pi, sqrt

import pytest
from concerns import concerns, raised
from small_building import BUILDING, assert_queried, check, failed, not_made, record, storeys

from infillcalc import InputError, calculate
from infillcalc.calc import printing
from infillcalc.folders import templates_folder

BASE = BUILDING | {
    "layout": ["...", "###", "###"],
    "V_min": "1300 kN",
    "V_bare": ["650 kN", "700 kN", "600 kN"],
    "reinforced_bays": [2],
    "f_s": "0.25 MPa",
    "t_skin": "50 mm",
    "f_c_skin": "25 MPa",
    "A_mesh": "20 mm^2",
    "s_mesh": "300 mm",
    "f_ys": "450 MPa",
    "plan_x": "12 m",
    "plan_y": "8 m",
    "strength_centre_x": ["6.5 m", "4.2 m"],
    "strength_centre_y": "4.4 m",
    "ground_centre_y": "4.2 m",
    "V_path_cap": "1300 kN",
    "M_p": "110 kN*m",
    "f_vie": "0.25 MPa",
    "V_col_cap": ["120 kN", "270 kN", "270 kN"],
}
BY_HAND = {
    "V_existing": 650e3,
    "V_upper": 1096e3,
    "V_max": 1644e3,
    "V_add_min": 650e3,
    "V_add_max": 994e3,
    "V_ground": 1557.23e3,
    "w_strut": [0.44912],
    "k_each": [75.982e6],
    "N_comp": [420.78e3],
    "N_tens": [131.49e3],
    "V_panel": [453.61e3],
    "e_x": 0.15,
    "e_y": 0.05,
    "e_ground": 0.025,
    "V_col": 88e3,
    "V_path": 1209.63e3,
    "M_base": 2721.68e3,
}


BARS = {"col_bars": "3-16 mm; 3-16 mm", "col_cover": "50 mm", "N_col": "100 kN"}
BARS |= {"f_c": "25 MPa", "f_y_bar": "415 MPa"}
LESS_ADDED = {"reinforced_bays": None, "V_added": "500 kN", "V_min": "1100 kN"}


def base(**changes):
    return record("strategy-c", BASE | changes)


def test_against_a_hand_working():
    found = base()
    assert found["verdict"] == "pass"
    for name, expected in BY_HAND.items():
        assert found["results"][name] == pytest.approx(expected, rel=1e-4), name


def test_the_guide_gives_a_ratio_of_1_33_for_four_storeys():
    found = base(
        **storeys(4), layout=None, V_col_cap=None, V_bare="700 kN", strength_centre_x="6 m", V_upper="1000 kN"
    )
    assert found["results"]["V_max"] == pytest.approx(1330e3, abs=5e3)


@pytest.mark.parametrize(
    ("added", "failures"),
    [
        (0, ["Ground storey strong enough"]),
        (649, ["Ground storey strong enough"]),
        (650, []),
        (994, []),
        (995, ["Ground storey not too strong"]),
    ],
)
def test_the_edges_of_the_window(added, failures):
    assert failed(base(reinforced_bays=None, V_added=f"{added} kN", V_path_cap="1400 kN")) == failures


def test_an_empty_window_is_said_to_be_empty():
    found = base(V_min="1700 kN")
    assert found["verdict"] == "fail"
    assert "empty-window" in raised(found, "fail")
    assert "1480 kN to 1808 kN" in concerns(found, "fail")[0]["text"]
    assert found["results"]["V_add_min"] is None


def test_a_reinforced_panel_replaces_the_one_in_its_bay():
    assert base(layout=["##.", "###", "###"])["results"]["V_existing"] == pytest.approx(650e3 + 2 * 66e3)


def test_reinforced_masonry_with_no_concrete():
    found = base(t_skin="0 mm", f_c_skin=None)["results"]
    assert found["V_panel"] == pytest.approx([99e3 + 108e3])


def test_unlike_bays_are_reported_in_the_order_given():
    found = base(bays=["4 m", "4 m", "2.2 m"], reinforced_bays=[3, 1])["results"]
    assert found["V_panel"] == pytest.approx([453.61e3 / 2, 453.61e3], rel=1e-4)


def test_the_25_per_cent_rule():
    assert base(strength_centre_y="6 m")["verdict"] == "pass"
    assert failed(base(strength_centre_y="6.1 m")) == ["Centre of strength of the upper storeys, y"]
    from_walls = base(strength_centre_y=None, walls_x=["0 m", "8 m"], stiffness_x=[4, 1])
    assert from_walls["results"]["e_y"] == pytest.approx(0.3)
    assert from_walls["results"]["e_x"] == pytest.approx(0.15)


def test_the_load_path_is_checked_if_its_strength_is_given():
    assert failed(base(V_path_cap="1200 kN")) == ["Load path"]


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        (
            {"gap_side": "10 mm", "t_inf": "200 mm", "V_col_cap": "300 kN", "S_a": None}
            | {"V_path_cap": "1500 kN"},
            "gaps-in-contact-model",
        ),
        ({"V_min": "1500 kN"}, "bars-do-not-fit"),
        ({"V_bare": ["650 kN", "700 kN", "100 kN"]}, "upper-storey-fails-first"),
        ({"reinforced_bays": None, "V_bare": ["1400 kN", "700 kN", "600 kN"]}, "ground-storey-not-weak"),
        (
            storeys(5)
            | {"layout": ["...", *["###"] * 4], "V_bare": "900 kN", "strength_centre_x": "6 m"}
            | {"reinforced_bays": None, "V_added": "500 kN", "V_col_cap": "270 kN"},
            "more-storeys-than-studied",
        ),
        # 700 + 132 kN, under 80 % of 700 + 396 kN
        (
            {"layout": ["...", "#..", "###"], "V_bare": "700 kN", "S_a": None} | LESS_ADDED,
            "weak-upper-storey",
        ),
        # 1096 kN × 4200 / 3000 = 1534 kN, under the ground storey's 1557 kN
        ({"storey_weights": ["1200 kN", "1200 kN", "1800 kN"]}, "upper-storey-fails-first"),
        ({"layout": [".o.", "###", "###"], "A_op": "1 m2"}, "opening-in-reinforced-panel"),
    ],
)
def test_what_needs_judgement_does_not_pass(changes, rule):
    found = base(**changes)
    assert found["verdict"] == "review"
    assert rule in raised(found, "review")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (storeys(1) | {"layout": None}, "two or more"),
        ({"V_min": None}, "drift_limit .* is missing"),
        ({"reinforced_bays": [2, 2]}, "twice"),
        ({"reinforced_bays": [4]}, "not in a frame of 3 bays"),
        ({"f_ys": None}, "missing for a reinforced panel"),
        ({"strength_centre_x": ["6 m"] * 3}, "2 upper storeys"),
        ({"plan_x": None}, "missing for the 25 % rule"),
    ],
)
def test_bad_input_is_named(changes, message):
    with pytest.raises(InputError, match=message):
        base(**changes)


WINDOW = {"layout": ["...", "###", "o##"], "A_op": "0.5 m2"}
NO_PANELS = dict.fromkeys(("reinforced_bays", "f_s", "t_skin", "f_c_skin", "A_mesh", "s_mesh", "f_ys"))


@pytest.mark.parametrize(
    ("changes", "verdict", "reason"),
    [
        ({}, "pass", ""),
        (NO_PANELS | {"V_path_cap": None, "V_min": "1300 kN"}, "review", "ground-storey-still-weak"),
        (NO_PANELS | {"V_added": "2000 kN"}, "review", "Torsion of the ground storey"),
        (NO_PANELS | {"V_added": "2000 kN", "ground_centre_y": "5.5 m"}, "pass", ""),
    ],
)
def test_the_starter_passes_and_its_unsafe_variants_do_not(starter, changes, verdict, reason):
    found = record("strategy-c", starter("strategy-c") | changes)
    assert found["verdict"] == verdict
    assert (reason in {*raised(found, "review"), *not_made(found)}) == bool(reason)


@pytest.mark.parametrize(
    ("blank", "names"),
    [
        ("strength_centre_x", ["Torsion of the upper storeys in x"]),
        ("strength_centre_y", ["Torsion of the upper storeys in y"]),
        ("ground_centre_y", ["Torsion of the ground storey"]),
        ("V_path_cap", ["Load path"]),
        ("M_p", ["Shear in the ground-storey columns", "Shear in the upper columns"]),
        ("V_col_cap", ["Shear in the ground-storey columns", "Shear in the upper columns"]),
        ("S_a", ["Out-of-plane strength", "Interaction"]),
    ],
)
def test_a_required_check_that_is_not_made_needs_its_input_or_a_waiver(blank, names):
    found = base(**{blank: None})
    assert (found["verdict"], not_made(found)) == ("review", {name: [blank] for name in names})
    assert base(**{blank: None}, waive=[f"{name}: see calculation 14" for name in names])["verdict"] == "pass"


@pytest.mark.parametrize(
    ("changes", "name", "demand", "capacity"),
    [
        ({"ground_centre_y": "4.9 m"}, "Torsion of the ground storey", 0.9 / 8, 0.1),
        ({"ground_centre_y": None, "walls_x": ["2 m", "8 m"]}, "Torsion of the ground storey", 1 / 8, 0.1),
        ({"V_path_cap": "1209 kN"}, "Load path", 1209.63e3, 1209e3),
        ({"V_col_cap": "87 kN"}, "Shear in the ground-storey columns", 2 * 110e3 / 2.5, 87e3),
        ({"layout": ["#..", "###", "###"]}, "Shear in the ground-storey columns", 88e3 + 1.5 * 66e3, 120e3),
        ({"V_col_cap": ["120 kN", "187 kN", "186 kN"]}, "Shear in the upper columns, storey 3", 187e3, 186e3),
        (WINDOW | {"h_op": "1 m"}, "Shear in the upper columns, storey 3", 220e3 + 99e3, 270e3),
        # The frames are at 5 m, and the added 1 kN of 1558 kN hardly moves their centre.
        (
            {"walls_x": ["2 m", "8 m"], "V_added": "1 kN"},
            "Torsion of the ground storey",
            (5 * 1557.23 / 1558.23 - 4) / 8,
            0.1,
        ),
        (
            {"walls_x": ["2 m", "8 m"], "V_added": "1 kN", "ground_centre_y": None},
            "Torsion of the ground storey",
            (5 * 1557.23 / 1558.23 - 4) / 8,
            0.1,
        ),
        # 13a: 729.1 × 4^0.75 × 110² (49.44 / 3600^2.5 + 38.11 / 2500^2.5)
        ({"q_demand": "4.7 kPa"}, "Out-of-plane strength, storey 2", 4.7e3, 4.630e3),
        # ASCE 7: 0.4 × 2.7 × 3 / 1.5 of 2.2 kPa
        ({"S_a": 2.7}, "Out-of-plane strength, storey 3", 4.752e3, 4.630e3),
        ({"t_inf": "99 mm"}, "Slenderness for arching, storey 2", 2500 / 99, 25),
        ({"d_beam": "250 mm"}, "Frame stiffness for arching, storey 2", 10e6, 25e9 * 0.3 * 0.25**3 / 12),
    ],
)
def test_a_required_check_is_made(changes, name, demand, capacity):
    found = base(**changes)
    assert name in failed(found)
    assert check(found, name) == pytest.approx((demand, capacity), rel=2e-4)


def test_the_interaction_takes_the_strut_force_that_the_ground_storey_allows():
    # One bay of thin columns is a truss. Storey 2 has 15.3 / 18.9 of 1557.23 kN, on two struts at 3 in 4.
    truss = {"bays": ["4 m"], "layout": [".", "#", "#"], "d_col": "150 mm", "cracked_col": 0.1}
    added = NO_PANELS | {"V_added": "907.23 kN", "q_demand": "0.05 kPa"}
    found = base(**truss, **added)
    force, allowed = 1557.23 * 15.3 / 18.9 / 2 / 0.8, 3 * 66 * (3.85**2 + 2.5**2) ** 0.5 / 3.85
    # The columns still take a few per cent.
    assert 0.95 < check(found, "Interaction, storey 2")[0] ** (2 / 3) / (force / allowed) < 1
    assert "Interaction, storey 2" in failed(found)


def test_the_interaction_does_not_apply_to_stocky_panels():
    # Table 4's limit on h/t is 9 here.
    for thickness, applies in (("275 mm", True), ("280 mm", False)):
        found = base(t_inf=thickness)
        assert any(each["name"].startswith("Interaction") for each in found["checks"]) == applies
        assert not_made(found) == {}


def test_a_slender_panel_in_the_yielding_storey_leaves_the_interaction_not_made():
    assert list(not_made(base(layout=["#..", "###", "###"]))) == ["Interaction"]


def added(kN, **more):
    return NO_PANELS | {"V_added": f"{kN} kN"} | more


def with_walls(**more):
    return {"walls_x": ["0 m", "8 m"]} | more


@pytest.mark.parametrize(
    ("name", "rule", "inside", "outside"),
    [
        ("V_added", "nothing-added", added(73), added(72)),
        # 80 % of 1096 kN, less the frames' 650 kN; and 0.8 × 3300 kN / 6
        ("V_min", "ground-storey-still-weak", added(227), added(226)),
        ("V_min", "low-ground-strength", "440 kN", "439 kN"),
        # 700 + 1.5 × 396 kN; and 1644 - 650 - 1.5 × 132 kN
        ("V_upper", "high-upper-strength", "1294 kN", "1295 kN"),
        ("layout", "may-pass-upper-bound", *(added(kN, layout=["#..", "###", "###"]) for kN in (796, 797))),
        # Eight columns give 8 × 88 = 704 kN.
        ("V_bare", "high-frame-strength", "774 kN", "775 kN"),
        ("V_bare", "low-frame-strength", "352 kN", "351 kN"),
        # 1557.23 - 650 kN + 8 × 2 M_p / 2.5 m reaches 1644 kN at 115.1 kN·m.
        ("V_bare", "may-pass-upper-bound", {"M_p": "115 kN*m"}, {"M_p": "116 kN*m"}),
        ("layout", "bare-upper-storey", ["...", "###", "#.."], ["...", "###", "..."]),
        # 66 kN, and 1.5 times it, on 110 × 3600 mm
        ("f_vie", "weak-bed-joints", "0.167 MPa", "0.166 MPa"),
        (
            "f_vie",
            "strong-bed-joints",
            *({"layout": ["#..", "###", "###"], "f_vie": f"{f} MPa"} for f in (0.25, 0.251)),
        ),
        # Six bars of 16 mm; and 2 x 78.54 x 415 / (0.09 x 320 x 25) = 90.5 mm
        ("col_ties", "columns-not-confined", *(BARS | {"col_ties": f"3-10 mm @ {s} mm"} for s in (96, 97))),
        ("col_ties", "columns-not-confined", *(BARS | {"col_ties": f"2-10 mm @ {s} mm"} for s in (90, 91))),
        ("M_p", "high-column-moment", "960 kN*m", "961 kN*m"),
        # 2 M_p / 2.5 m + 99 kN at 5 MPa
        ("d_col", "section-small-for-shear", {"M_p": "876 kN*m"}, {"M_p": "877 kN*m"}),
        ("phi_path", "unusual-value", 0.85, 0.86),
        ("f_s", "unusual-value", "0.83 MPa", "0.84 MPa"),
        # 0.0007 × 300 × 50; and 345.6 kN + 5.4 kN/mm² against 396 + 747 kN
        ("A_mesh", "little-mesh", "10.5 mm2", "10.4 mm2"),
        ("A_mesh", "panel-crushes-first", "147 mm2", "148 mm2"),
        ("bays", "slender-building", ["1.5 m"] * 3, ["1.49 m"] * 3),
        ("mass_x", "mass-off-centre", "7.8 m", "7.9 m"),
        ("strength_centre_y", "centre-against-plan", with_walls(), with_walls(strength_centre_y="4.5 m")),
        (
            "ground_centre_y",
            "centre-against-plan",
            *(with_walls(ground_centre_y=at) for at in ("4.4 m", "4.5 m")),
        ),
        ("n_frames", "fewer-lines-than-frames", with_walls(), {"walls_x": ["4 m"]}),
        ("unit_weight", "light-masonry", "14 kN/m3", "13.9 kN/m3"),
        ("q_demand", "low-out-of-plane-demand", "1.41 kPa", "1.4 kPa"),
        ("S_DS", "low-spectrum-peak", 0.8, 0.79),
        ("hazard", "hazard-against-spectrum", "high", "moderate"),
        ("performance", "immediate-occupancy", "LS", "IO"),
        ("poor_concrete", "needs-good-concrete", False, True),
    ],
)
def test_an_unconservative_input_is_queried_until_it_is_waived(name, rule, inside, outside):
    changes = (each if isinstance(each, dict) else {name: each} for each in (inside, outside))
    assert_queried(base, name, rule, *changes)


def test_the_columns_take_what_the_bed_joints_can_deliver():
    # 396,000 mm2 of bed joint, and 88 kN from the hinges.
    upper = "Shear in the upper columns, storey 2"
    assert check(base(f_vie="0.5 MPa"), upper) == pytest.approx((198e3 + 88e3, 270e3))
    assert upper in failed(base(f_vie="0.5 MPa"))
    assert not_made(base(f_vie=None)) == {"Shear in the upper columns": ["f_vie"]}
    assert base(f_vie=None, V_col_cap="350 kN")["verdict"] == "pass"
    assert base(f_vie=None, V_col_cap="180 kN")["verdict"] == "fail"


def test_a_ground_storey_column_with_no_ties_is_not_confined():
    assert "columns-not-confined" in raised(base(**BARS, col_ties="none", strengths="probable"), "review")


def test_a_small_window_needs_its_height_and_the_engineers_word():
    waiver = {"waive": ["A_op: clear of the struts"]}
    assert not_made(base(**WINDOW, **waiver)) == {"Shear in the upper columns": ["h_op"]}
    assert base(**WINDOW, h_op="1.5 m")["verdict"] == "review"
    assert base(**WINDOW, h_op="1.5 m", **waiver)["verdict"] == "pass"


def test_a_half_open_panel_in_the_ground_storey_does_not_pass():
    found = base(layout=["o..", "###", "###"], A_op="5 m2")
    assert found["verdict"] == "review"
    assert "half-open" in raised(found, "review")


def test_only_the_strengths_that_are_given_are_called_expected():
    report = calculate("strategy-c", BASE | {"layout": ["#..", "###", "###"], "f_vie": None})
    working = repr([printing.section(report, key)[0] for key in ("storeys", "window", "load_path")])
    template = json.loads((templates_folder() / "strategy-c.ipynb").read_text(encoding="utf-8"))
    prose = repr([cell["source"] for cell in template["cells"] if cell["cell_type"] == "markdown"])
    results = repr([result.meaning for result in report.sheet.results])
    assert "Infill, nominal" in working
    assert not re.search("expected", working + prose + results, re.IGNORECASE)


def nominal(bars, size, b, h, N=0):
    """Two like faces, with 50 mm of cover: T + N = C solved for the neutral axis."""
    area, near = bars * pi * size**2 / 4, 50 + size / 2
    block, linear = 0.85 * 25 * 0.85 * b, area * (600 - 415) - N
    c = (-linear + sqrt(linear**2 + 4 * block * 600 * area * near)) / (2 * block)
    assert 0.85 * c < near - size / 2  # no bar is in the block
    about_bars = block * c * (h - near - 0.425 * c) + area * 600 * (1 - near / c) * (h - 2 * near)
    return (about_bars - N * (h / 2 - near)) / 1e3


FROM_BARS = BARS | {"V_bare": None, "M_p": None, "V_col_cap": None, "N_col": "0 kN", "beam_cover": "50 mm"}
FROM_BARS |= {"col_ties": "3 legs 10 mm @ 75 mm", "storey_weights": ["200 kN"] * 3}


@pytest.mark.parametrize(("N_col", "loads"), [(0, (0, 75, 0, 0)), (100, (75, 100, 50, 25))])
def test_bare_frames_whose_columns_hinge_take_the_worse_load_at_each_bound(N_col, loads):
    # The weights give each of the eight columns 75, 50 and 25 kN.
    found = base(**FROM_BARS | {"N_col": f"{N_col} kN"}, beam_bars="4-25 mm; 4-25 mm")
    least, *frames = (8 * 2 * nominal(3, 16, 400, 400, 1e3 * N) / 2.5 for N in loads)
    assert found["results"]["V_bare"] == pytest.approx(frames, rel=1e-3)
    demand, capacity = check(found, "Ground storey strong enough")
    assert capacity - demand == pytest.approx(least + 2 * 453.61e3 - 1300e3, abs=500)


def test_bare_frames_whose_beams_hinge():
    column, beam = nominal(3, 16, 400, 400) * 3 / 2.5, nominal(2, 12, 300, 500) * 4 / 3.6
    assert 2 * beam < column
    # Each floor of the two frames has twelve hinges, which the storeys below and above it share.
    # But the ground storey sways alone, under its infilled neighbour, and its columns hinge.
    by_hand = [16 * nominal(3, 16, 400, 400, 75e3) / 2.5, 12 * beam / 3, 18 * beam / 3]
    assert base(**FROM_BARS, beam_bars="2-12 mm; 2-12 mm")["results"]["V_bare"] == pytest.approx(by_hand, 1e-3)


BY_ZONE = {"V_min": None, "S_a": None, "zone": "IV", "soil": "medium", "drift_limit": "1.66 %"}
BY_ZONE |= {"f_y_bar": "415 MPa"}


@pytest.mark.parametrize(
    ("changes", "damping", "lost"),
    [
        # The beams yield at 0.5 x 415 / 200,000 x 4 / 0.5 = 0.83 %: a ductility of 2.
        ({}, 11, 0),
        ({"zone": "V", "soil": "soft"}, 11, 0),
        ({"layout": ["#..", "###", "###"], "I_e": 1.2}, 11, 2 * 66e3),
    ],
)
def test_at_the_lower_bound_the_spectrum_is_just_met_at_the_drift_limit(changes, damping, lost):
    inputs = BY_ZONE | changes
    found = base(**inputs)
    net = (found["results"]["V_min"] - lost) / 3300e3 - 0.0166
    T = 2 * pi * sqrt(0.0166 * 3 / (9.80665 * net))
    Z, curve = {"IV": (0.24, 1.36), "V": (0.36, 1.67)}[inputs["zone"]]
    assert net == pytest.approx(inputs.get("I_e", 1) * sqrt(7 / (2 + damping)) * Z * min(2.5, curve / T), 1e-4)
    assert "drift-without-limit" not in raised(found) and "Out-of-plane strength" not in not_made(found)


def test_frames_that_have_not_yielded_count_in_part_below_and_in_full_above():
    # At half the yield drift, on the plateau of 0.6 g, and with no more than elastic damping.
    found = base(**BY_ZONE | {"drift_limit": "0.415 %"})
    assert found["results"]["V_min"] == pytest.approx((0.6 + 0.00415) * 3300e3 + 650e3 / 2)
    assert check(found, "Ground storey not too strong")[0] == pytest.approx(BY_HAND["V_ground"], 1e-4)


def test_a_peak_above_the_zones_scales_the_spectrum():
    zone, peak, site = (
        base(**BY_ZONE, **each)["results"]["V_min"] for each in ({}, {"S_DS": 0.9}, {"F_a": 1.5})
    )
    assert zone < peak == pytest.approx(site)


def test_a_reinforced_panel_past_its_drift_is_queried():
    assert_queried(base, "drift_limit", "panel-drift", BY_ZONE | {"drift_limit": "1.5 %"}, BY_ZONE)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (BY_ZONE | {"f_y_bar": None}, "f_y_bar .* is missing and so is V_min"),
        (BY_ZONE | {"soil": None}, "soil .* is missing and so is V_min"),
        (BY_ZONE | {"S_a": 0.5}, "only one of them"),
        (FROM_BARS, "beam_bars .* is missing and so is V_bare"),
        (FROM_BARS | {"beam_bars": ["2-12 mm; 2-12 mm"] * 4}, "beam_bars has 4 values"),
    ],
)
def test_what_the_worked_strengths_need_is_named(changes, message):
    with pytest.raises(InputError, match=message):
        base(**changes)
