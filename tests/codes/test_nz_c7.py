"""Part C7 of The Seismic Assessment of Existing Buildings (2016 and 2024 drafts), worked from its equations."""

import pytest
from worked_values import assert_row, checks, each_row, flagged, near, sheet

from infillcalc.codes.nz_c7 import frame, in_plane, out_of_plane, scores


@each_row("""
# C7.1 and C7.2: 700 and 900 f'm
E_m_clay: f_m 8 MPa -> 5600 MPa
E_m_concrete: f_m 8 MPa -> 7200 MPa
# C7.6.1.1: t is at most h/8, and a gap at most 0.02 t
t_arch: t 370 mm, h_inf 3000 mm -> 370 mm
t_arch: t 380 mm, h_inf 3000 mm -> 375 mm
gap_limit: t 230 mm -> 4.6 mm
# C7.4 and C7.5: (E I l^2)^0.25 / l, at most 50
alpha_arch: E_bc 23500 MPa, I_bc 2300e6 mm4, h_inf 3000 mm -> 49.504 N^0.25
alpha_arch: E_bc 23500 MPa, I_bc 2600e6 mm4, h_inf 3000 mm -> 50 N^0.25
beta_arch: E_bb 23500 MPa, I_bb 4500e6 mm4, L_inf 4200 mm -> 49.482 N^0.25
beta_arch: E_bb 23500 MPa, I_bb 5000e6 mm4, L_inf 4200 mm -> 50 N^0.25
# C7.6: 1.1 (1 - h / 55 t), at most 1 and never negative, at h/t = 4, 11, 50 and 60
gamma: h_inf 3000 mm, t_arch 750 mm -> 1
gamma: h_inf 3300 mm, t_arch 300 mm -> 0.88
gamma: h_inf 3000 mm, t_arch 60 mm -> 0.1
gamma: h_inf 3000 mm, t_arch 50 mm -> 0
# C7.3: 730 x 0.84 x 8^0.75 x 230^2 (41 / 4200^2.5 + 36 / 3000^2.5)
q_prob: gamma 0.84, f_m 8 MPa, t_arch 230 mm, alpha_arch 41 N^0.25, L_inf 4200 mm, beta_arch 36 N^0.25,
    h_inf 3000 mm -> 16.803 kPa
# C7.7: 16 (1 - 1.8 / 12); and the score, 100 x capacity / demand
q_perforated: q_prob 16 kPa, A_op 1.8 m2, A_wtot 12 m2 -> 13.6 kPa
nbs: q_cap 6 kPa, q_demand 8 kPa -> 75
""")
def test_out_of_plane_formulas(row):
    assert_row(out_of_plane, row)


@each_row("""
# C7.9: a 3-4-5 triangle
theta: h_inf 3 m, L_inf 4 m -> 36.870 deg
# C7.8: (5600 x 230 sin 70 / (4 x 23500 x 1070e6 x 3000))^(1/4); and 0.18 x 5.25^-0.25 x 5100
lambda_1: E_m 5600 MPa, t 230 mm, theta 35 deg, E_bc 23500 MPa, I_bc 1070e6 mm4, h_inf 3000 mm
    -> 0.0014152 /mm
w_strut: lambda_1 0.0015 /mm, h_col 3500 mm, r_inf 5100 mm -> 606.46 mm
# C7.10: 100 (1 - 2 A_op / 12), never negative
k_perforated: A_op 5.4 m2, A_wtot 12 m2, k_solid 100 kN/mm -> 10 kN/mm
k_perforated: A_op 6.6 m2, A_wtot 12 m2, k_solid 100 kN/mm -> 0 kN/mm
# C7.11 to C7.13, on 200 x 4000 mm: 0.33 sqrt(9) MPa; 0.83 MPa; 0.41 MPa and 0.45 x 100 kN
V_diagonal: f_m 9 MPa, t_net 200 mm, L_inf 4000 mm -> 792 kN
V_stress: t_net 200 mm, L_inf 4000 mm -> 664 kN
V_sliding: t_net 200 mm, L_inf 4000 mm, P 100 kN -> 373 kN
# C7.14: 0.005^2 x 200 x 4000 x 5600
P_drift: drift 0.5 %, t_net 200 mm, L_inf 4000 mm, E_m 5600 MPa -> 112 kN
# C7.15: 250 x 200 x 9
V_cc: t_net 200 mm, f_m 9 MPa -> 450 kN
# C7.16: 0.0007 x 300 x 200 x 4000
V_s: rho_w 0.07 %, f_y 300 MPa, t_net 200 mm, L_inf 4000 mm -> 168 kN
# Table C7.1 (2024): beta, and two fifths of the way between two rows
beta: V_fre 560 kN, V_cap 400 kN -> 1.4
drift_between: aspect 0.7, x_1 0.5, y_1 0.70 %, x_2 1, y_2 0.55 % -> 0.64 %
""")
def test_in_plane_formulas(row):
    assert_row(in_plane, row)


@each_row("""
# C7.18 and C7.22 as printed, solved by bisection for h = 3000, L = 4000 and a = 1200 mm
theta_c: theta 36.870 deg, w_strut 1200 mm, r_inf 5000 mm -> 22.983 deg
theta_b: theta 36.870 deg, w_strut 1200 mm, r_inf 5000 mm -> 50.756 deg
# C7.17, C7.21 and C7.20: 600 / 0.8, 600 / 0.6, and 3500 - 2300
l_ceff: w_strut 600 mm, theta_c 36.870 deg -> 750 mm
l_beff: w_strut 600 mm, theta_b 36.870 deg -> 1000 mm
l_ceff1: h_col 3500 mm, h_inf 2300 mm -> 1200 mm
# C7.19 and C7.23: 2 M / l
V_col_hinge: M_col 90 kNm, l_ceff 750 mm -> 240 kN
V_beam_hinge: M_beam 130 kNm, l_beff 800 mm -> 325 kN
# C7.24 and C7.25 (2016): jd is 80 % of the depth; the arctangent of 0.5, 0.25 and 1.25, within 20 to 45 degrees
j_d: d_col 400 mm -> 320 mm
alpha_c: j_d 320 mm, l_ceff 640 mm, flattest 20 deg, steepest 45 deg -> 26.565 deg
alpha_c: j_d 320 mm, l_ceff 1280 mm, flattest 20 deg, steepest 45 deg -> 20 deg
alpha_c: j_d 320 mm, l_ceff 256 mm, flattest 20 deg, steepest 45 deg -> 45 deg
alpha_b: d_bars 400 mm, l_beff 800 mm, flattest 20 deg, steepest 45 deg -> 26.565 deg
alpha_b: d_bars 400 mm, l_beff 1600 mm, flattest 20 deg, steepest 45 deg -> 20 deg
alpha_b: d_bars 400 mm, l_beff 320 mm, flattest 20 deg, steepest 45 deg -> 45 deg
# C7.8.7.2 (2024): M / V is half the length between two hinges
shear_span: length 750 mm -> 375 mm
""")
def test_frame_formulas(row):
    assert_row(frame, row)


def test_the_drift_tables():
    def printed(table):
        return [{aspect: round(100 * drift, 9) for aspect, drift in table[strong].items()} for strong in (0, 1)]

    assert printed(in_plane.DRIFT_CAPACITY_2024) == [  # Table C7.1
        {0.5: 0.70, 1: 0.55, 2: 0.40},
        {0.5: 1.00, 1: 0.80, 2: 0.60},
    ]
    assert printed(in_plane.DRIFT_CAPACITY_2016) == [  # Table C7.2
        {0.5: 0.65, 1: 0.55, 2: 0.40},
        {0.5: 1.00, 1: 0.80, 2: 0.60},
    ]
    assert printed(in_plane.BACKBONE_D_2016) == [  # Table C7.1
        {0.5: 1.00, 1: 0.80, 2: 0.60},
        {0.5: 1.50, 1: 1.20, 2: 0.90},
    ]


# Crushing governs, at 250 x 230 x 4 = 230 kN whatever the clamping, so beta is 1.3 at 299 kN. L/h is 1.
@pytest.mark.parametrize(("V_fre", "capacity"), [("298 kN", "0.55 %"), ("299 kN", "0.80 %")])
def test_the_upper_band_of_drift_starts_at_a_beta_of_1_3(V_fre, capacity):
    record = sheet("in-plane", f_m="4 MPa", L_inf="3000 mm", V_fre=V_fre)
    assert record["results"]["drift_cap"] == near(capacity)


# Sliding is 0.41 x 230 x 4200 = 396.06 kN, and C7.16 adds rho x 300 x 230 x 4200. Crushing is 250 x 230 x 12.
@pytest.mark.parametrize(("rho_w", "V_cap"), [("0.07 %", "598.92 kN"), ("0.2 %", "690 kN")])
def test_steel_adds_to_the_shear_strength_but_not_to_crushing(rho_w, V_cap):
    record = sheet("in-plane", f_m="12 MPa", rho_w=rho_w, f_y="300 MPa", V_demand="500 kN")
    assert record["results"]["V_cap"] == near(V_cap)
    assert record["checks"][0]["capacity"] == near(V_cap)


def test_steel_adds_to_the_force_on_the_frame():
    # Clamped too hard to slide, and too strong to crush: 0.83 x 230 x 4200 = 801.78 kN, and 202.86 kN of steel.
    record = sheet("frame-demands", f_m="20 MPa", rho_w="0.07 %", f_y="300 MPa", P="1000 kN", drift="0.3 %")
    assert record["results"]["V_col"] == near("1004.64 kN")


def test_steel_counts_in_the_most_that_an_unknown_drift_could_put_on_the_frame():
    # A column of 900 kN would carry the masonry's 801.78 kN, but not that and the steel.
    record = sheet("frame-demands", f_m="20 MPa", rho_w="0.07 %", f_y="300 MPa", V_col_cap="900 kN")
    assert checks(record, "Column shear")[0]["utilisation"] > 1 or flagged(record, "1005 kN")


# 730 x 1.1 (1 - 3000 / (55 t)) x 8^0.75 x t^2 x 50 (4200^-2.5 + 3000^-2.5), with t at most 375 mm.
@pytest.mark.parametrize(
    ("changes", "q_cap"),
    [
        ({"I_bc": "9000e6 mm4", "I_bb": "9000e6 mm4"}, "22.377 kPa"),
        ({"rigid_columns": True, "rigid_beams": True}, "22.377 kPa"),
        ({"rigid_columns": True, "rigid_beams": True, "t_inf": "420 mm"}, "66.634 kPa"),
    ],
)
def test_arching_is_capped(changes, q_cap):
    assert sheet("out-of-plane", **changes)["results"]["q_cap"] == near(q_cap)


@pytest.mark.parametrize(
    ("name", "within", "beyond", "words"),
    [
        # The notes in C7.6.1.1: h/t from 6.8 to 35.3
        ("out-of-plane", {"t_inf": "441 mm"}, {"t_inf": "442 mm"}, "h/t"),
        ("out-of-plane", {"t_inf": "85 mm"}, {"t_inf": "84.9 mm"}, "h/t"),
        # C7.7.2.1: two struts above L/h = 1.5
        ("frame-demands", {"L_inf": "4500 mm"}, {"L_inf": "4510 mm"}, "45°"),
    ],
)
def test_the_ends_of_the_method_are_flagged(name, within, beyond, words):
    assert not flagged(sheet(name, **within), words)
    assert flagged(sheet(name, **beyond), words)


def test_a_two_way_arch_is_counted_on_up_to_a_fifth_open():
    within, beyond = (sheet("out-of-plane", A_op=area)["mode"] for area in ("2.52 m2", "2.53 m2"))
    assert within == "two-way arching" != beyond


# C7.24: l_ceff is about 700 mm, and jd is 160 or 960 mm.
@pytest.mark.parametrize(("d_col", "angle"), [("200 mm", "20 deg"), ("1200 mm", "45 deg")])
def test_the_crack_angle_is_held_within_20_to_45_degrees(d_col, angle):
    assert sheet("frame-demands", code="nz-c7-2016", d_col=d_col)["results"]["alpha_c"] == near(angle)


def test_the_2016_draft_fixes_the_ductility_of_a_part():
    assert out_of_plane.DUCTILITY_2016 == {"unreinforced": 1.0, "reinforced": 1.25}  # the note in C7.6.2


def test_the_bands_of_the_score():
    assert out_of_plane.NBS_BANDS == (
        34,
        67,
    )  # New Zealand's thresholds for earthquake-prone and earthquake risk


@each_row("""
nbs_force: capacity 150 kN, demand 400 kN -> 37.5
nbs_moment: capacity 600 kNm, demand 800 kNm -> 75
nbs_drift: drift_cap 0.6 %, drift 0.8 % -> 75
# 60 kN/mm over 0.3 % of 3000 mm
V_elastic: k_lateral 60 kN/mm, drift 0.3 %, h_inf 3000 mm -> 540 kN
V_share: share 0.9, V 400 kN -> 360 kN
# Actions at a factor on the earthquake
nbs_factor: f 0.4 -> 40
V_scaled: f 0.4, V 300 kN -> 120 kN
M_scaled: f 0.4, M 90 kNm -> 36 kNm
drift_scaled: f 0.4, drift 0.5 % -> 0.2 %
drift_own: drift 0.5 %, drift_gap 0.2 % -> 0.3 %
drift_own: drift 0.1 %, drift_gap 0.2 % -> 0 %
N_scaled: N_gravity 500 kN, f 0.4, N_earthquake -300 kN -> 380 kN
F_strut: f 0.4, V 500 kN, V_prob 350 kN -> 200 kN
F_strut: f 0.8, V 500 kN, V_prob 350 kN -> 350 kN
V_with_sway: F 200 kN, f 0.4, V_sway 50 kN -> 220 kN
# 2 x 60 (1 / 0.6 + 1 / 2.4)
F_mechanism: M_prob 60 kNm, l_ceff 0.6 m, h 3 m -> 250 kN
# A propped cantilever and a simple span: 60 / 0.6 + 120 / 2.4; and 60 x 3 / (0.6 x 2.4)
F_mechanism_pinned: M_prob 60 kNm, l_ceff 0.6 m, h 3 m, n_hinges 2 -> 150 kN
F_mechanism_pinned: M_prob 60 kNm, l_ceff 0.6 m, h 3 m, n_hinges 1 -> 125 kN
# 12 EI / l^3 is 411.5 kN/mm, in series with 50
k_captive: k_lateral 50 kN/mm, l_free 0.9 m, E_bc 25000 MPa, I_bc 1000e6 mm4 -> 44.583 kN/mm
# Each beam's moment is 0.005 / (5 / 240000 + 6 / 240000) = 109.1 kN m, and the lever arm 0.4 m
V_joint_sway: n 2, drift 0.5 %, L_bay 5 m, EI_beam 40000 kNm2, h_col 3 m, EI_col 20000 kNm2, d_beam 0.5 m
    -> 545.45 kN
V_joint_moments: M_sum 200 kNm, d_beam 0.5 m -> 500 kN
V_joint_scaled: F 100 kN, f 0.5, V_sway 400 kN, V_joint_frame 300 kN -> 300 kN
V_joint_scaled: F 100 kN, f 1, V_sway 400 kN, V_joint_frame 300 kN -> 400 kN
# Decanini and others: 0.55 exp(-0.35) + 0.44 exp(-0.75)
opening_strength: area_share 0.1, length_share 0.3 -> 0.59542
V_pierced: opening_strength 0.6, V_solid 400 kN -> 240 kN
""")
def test_scores(row):
    assert_row(scores, row)
