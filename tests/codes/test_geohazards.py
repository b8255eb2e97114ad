"""Conceptual Seismic Design Guidance for New Framed Infill Buildings (GeoHazards International, 2014).

"Example" is its section 3.3. Other results are worked from the equation that is named.
"""

import pytest
from worked_values import assert_row, checks, each_row, near, sheet

from infillcalc.codes.geohazards import choice, strategy_a, strategy_b, strategy_c, strategy_d


@each_row("""
# Example: the storey or bay less a member's depth
h_inf: h_storey 3657 mm, d_beam 457 mm -> 3200 mm
L_inf: L_bay 3657 mm, d_col 457 mm -> 3200 mm
# 2a and 1a are TMS 402's: Example 1 of CMHA TEK 14-23, to more figures than its 0.0392 /in. and 8.7 in.
lambda_strut: E_m 1350000 psi, t_net 2.5 in, theta 28.07 deg, E_bc 29e6 psi, I_bc 53.4 in4, h_inf 192 in
    -> 0.03918 /in
w_strut: lambda_strut 0.03918 /in, theta 28.07 deg -> 8.678 in
# 3a: 3600 x 500 x 235 / 4500; and 94 x 0.8^2 x 25 mm
k_inf: E_m 3600 MPa, w_strut 500 mm, t_net 235 mm, r_inf 4500 mm -> 94 kN/mm
V_rack: k_inf 94 kN/mm, theta 36.870 deg, racking 25 mm -> 1504 kN
# 4a: 1 - 2 x 1.8 / 12
opening_factor: A_op 1.8 m2, A_wtot 12 m2 -> 0.7
k_pierced: opening_factor 0.7, k_solid 94 kN/mm -> 65.8 kN/mm
# 1.25 x 415 x 1000
V_joint_bars: f_y_bar 415 MPa, A_s_beams 1000 mm2 -> 518.75 kN
# 5a: 752,000 x 0.3
V_ine: A_n 752000 mm2, f_vie 0.3 MPa -> 225.6 kN
# Example, as printed
V_crush: t_net 235 mm, f_m 8.51 MPa -> 300 kN
V_diagonal: A_n 752000 mm2, f_m 8.51 MPa -> 724 kN
V_stress: A_n 752000 mm2 -> 624 kN
V_bed: V_diagonal 724 kN, V_stress 624 kN -> 416 kN
F_mc: f_m 8.51 MPa, h_inf 3200 mm, t_net 235 mm -> 2134 kN
P_allowed: m_factor 3, P_cap 424.3 kN -> 1273 kN
V_b: C_s 0.804, W 9048 kN -> 7274 kN
# 7a: the least over 1.5
V_bed: V_diagonal 600 kN, V_stress 624 kN -> 400 kN
V_slide: V_sliding 291 kN -> 194 kN
# Example: the lesser of 300 / 0.8 and the bearing strength
P_cap: V_n_inf 300 kN, theta 36.870 deg, F_mc 380 kN -> 375 kN
P_cap: V_n_inf 300 kN, theta 36.870 deg, F_mc 370 kN -> 370 kN
# Example: 0.4 s and, to more figures, 0.56 s
T_storeys: n 4 -> 0.4 s
T_height: C_t 0.075, h_n 14.64 m -> 0.56133 s
# Example: 1.34 x 0.6 = 0.804; then over R / I = 3 / 1.5
S_DS: F_a 1.34, S_a 0.6 -> 0.804
C_s: F_a 1.34, S_a 0.6, R 3, I_e 1.5 -> 0.402
# Table 5: w h^k, here over h_n^k; and the force at the roof, as printed
moment_weight: w_x 2424 kN, h_x 7.32 m, h_n 14.64 m, k 2 -> 606 kN
F_x: moment_weight 26004 kN, sum_of_weights 79234 kN, V_b 7274 kN -> 2387 kN
# 11a: 3 n V; and a stiffness
V_storey: n_frames 2, V_frame 1500 kN -> 3000 kN
V_allowed: m_factor 3, V_storey 3000 kN -> 9000 kN
K_storey: V_x 6000 kN, drift 12 mm -> 500 kN/mm
# After 12a: 4/3 and 3/2
balanced_ratio: n 4, i 1 -> 1.3333
balanced_ratio: n 4, i 2 -> 1.5
# 3.2, condition 2: the more flexible member
EI_least: E_bc 25000 MPa, I_bc 400e6 mm4, I_bb 600e6 mm4 -> 10000 kNm2
EI_least: E_bc 25000 MPa, I_bc 800e6 mm4, I_bb 600e6 mm4 -> 15000 kNm2
# 13a, which is TMS 402's B-5 in SI units: t at most h/8; (E I l^2)^0.25 / l, at most 50
t_arch: t 390 mm, h_inf 3200 mm -> 390 mm
t_arch: t 410 mm, h_inf 3200 mm -> 400 mm
alpha_arch: E_bc 25000 MPa, I_bc 2400e6 mm4, h_inf 3200 mm -> 49.2 N^0.25
alpha_arch: E_bc 25000 MPa, I_bc 2700e6 mm4, h_inf 3200 mm -> 50 N^0.25
beta_arch: E_bb 25000 MPa, I_bb 3800e6 mm4, L_inf 4000 mm -> 49.363 N^0.25
beta_arch: E_bb 25000 MPa, I_bb 4200e6 mm4, L_inf 4000 mm -> 50 N^0.25
# 729.1 x 8.51^0.75 x 235^2 (49 / 4000^2.5 + 36 / 3200^2.5)
q_n: f_m 8.51 MPa, t_arch 235 mm, alpha_arch 49 N^0.25, L_inf 4000 mm, beta_arch 36 N^0.25, h_inf 3200 mm
    -> 22.182 kPa
# 14a: 0.64^1.5 + 0.25^1.5
interaction: P 640 kN, P_allowed 1000 kN, q_demand 5 kPa, q_n 20 kPa -> 0.637
# 15a: 1 + r/4 - 5 r^2/4, never negative, at r = 0.8 and 1.1
P_reduced: P_allowed 1000 kN, q_demand 16 kPa, q_n 20 kPa -> 400 kN
P_reduced: P_allowed 1000 kN, q_demand 22 kPa, q_n 20 kPa -> 0 kN
# 16a: 300 + 2 x 240 / 3.2
V_col: V_ine 300 kN, M_p 240 kNm, L_hinge 3.2 m -> 450 kN
# 3.2: walls of stiffness 3 at 0 m and 5 at 12 m; their centre 1.5 m either side of the mass, in 12 m
centre: first_moment 60 m, stiffness 8 -> 7.5 m
eccentricity: centre 7.5 m, mass 6 m, dimension 12 m -> 12.5 %
eccentricity: centre 4.5 m, mass 6 m, dimension 12 m -> 12.5 %
""")
def test_strategy_a_formulas(row):
    assert_row(strategy_a, row)


@each_row("""
# 1b, 4b and 6b: the drift; 0.012 x 4800; 1.2 (1 + 4.8 / 4)
theta_bm2: roof_drift 1.2 % -> 1.2 %
uplift: roof_drift 1.2 %, B_ot 4.8 m -> 57.6 mm
theta_bm1: roof_drift 1.2 %, B_ot 4.8 m, L_bm 4 m -> 2.64 %
# 7b and 8b: 36 mm x 0.8, with and without 57.6 mm x 0.6
delta_st1: roof_drift 1.2 %, h_storey 3 m, theta 36.870 deg, uplift 57.6 mm -> 63.36 mm
delta_st2: roof_drift 1.2 %, h_storey 3 m, theta 36.870 deg -> 28.8 mm
# 9b, shared by three spines, and 10b each way
M_floor: F_x 300 kN, h_x 9 m -> 2700 kNm
M_ot_u: M_total 10800 kNm, n_spines 3 -> 3600 kNm
M_ot_req: M_ot_u 3600 kNm, phi 0.9 -> 4000 kNm
M_ot_cap: phi 0.9, M_ot_n 4000 kNm -> 3600 kNm
# The terms of 15b, with 12b and 14b: 800 x 4.8 / 2; 8 x 100; 2 x 100 / 4; 4 x 50 x 4.8; 200 x 0.6; 120 x 4.8
M_grav: P_D 800 kN, B_ot 4.8 m -> 1920 kNm
M_ends: n_bm 8, M_n_bm 100 kNm -> 800 kNm
V_n_bm: M_n_bm 100 kNm, L_bm 4 m -> 50 kN
M_shears: m_bm 4, V_n_bm 50 kN, B_ot 4.8 m -> 960 kNm
F_vertical: F_u_inf 200 kN, theta 36.870 deg -> 120 kN
M_n_inf: F_total 120 kN, B_ot 4.8 m -> 576 kNm
# 15b: their sum; then with the last two held to the cap given after 16b, 300 x 5
M_ot_n: M_grav 1920 kNm, M_ends 800 kNm, M_shears 960 kNm, M_n_inf 576 kNm, M_out_max 1600 kNm -> 4256 kNm
M_out_max: P_next 300 kN, L_spine 5 m -> 1500 kNm
M_ot_n: M_grav 1920 kNm, M_ends 800 kNm, M_shears 960 kNm, M_n_inf 576 kNm, M_out_max 1500 kNm -> 4220 kNm
# 13b and 16b give back the 100 kN m of those beams, and nothing where the rest is enough
M_bm_bare: M_ot_req 3680 kNm, M_grav 1920 kNm, n_bm 8, m_bm 4, B_ot 4.8 m, L_bm 4 m -> 100 kNm
M_bm_bare: M_ot_req 1900 kNm, M_grav 1920 kNm, n_bm 8, m_bm 4, B_ot 4.8 m, L_bm 4 m -> 0 kNm
M_bm_free: M_ot_req 4256 kNm, M_grav 1920 kNm, M_n_inf 576 kNm, n_bm 8, m_bm 4, B_ot 4.8 m, L_bm 4 m -> 100 kNm
M_bm_free: M_ot_req 2400 kNm, M_grav 1920 kNm, M_n_inf 576 kNm, n_bm 8, m_bm 4, B_ot 4.8 m, L_bm 4 m -> 0 kNm
M_bm_capped: M_ot_req 4220 kNm, M_grav 1920 kNm, M_out_max 1500 kNm, n_bm 8 -> 100 kNm
M_bm_capped: M_ot_req 3400 kNm, M_grav 1920 kNm, M_out_max 1500 kNm, n_bm 8 -> 0 kNm
# 18b and 17b, for two floors of 1000 kN that move 0.5 and 1: 1500 / 1250; 1.2 x 1000 x 0.5 x 0.7 / 3
Gamma: excitation 1500 kN, modal_weight 1250 kN -> 1.2
f_modal: Gamma 1.2, w_x 1000 kN, shape 0.5, S_an 0.7, n_spines 3 -> 140 kN
# 21b: 1.05 x 800 + 0.25 x 200, and that times 4.8 / 2
P_floor: P_D 800 kN, P_L 200 kN -> 890 kN
M_grav_exp: P_D 800 kN, P_L 200 kN, B_ot 4.8 m -> 2136 kNm
# After 28b: 1.25 x 100; 2 x 125 / 4 + 45
M_pr: M_n_bm 100 kNm -> 125 kNm
V_pr: M_pr 125 kNm, L_bm 4 m, V_grav 45 kN -> 107.5 kN
# 22b to 24b, and their sum, 20b: 4 (125 + 107.5 x 4.8); 4 x 125; 1.3 x 200; 1.3 x 120 x 4.8
M_bm1_pr: n_bm1 4, M_pr 125 kNm, V_pr 107.5 kN, B_ot 4.8 m -> 2564 kNm
M_bm2_pr: n_bm2 4, M_pr 125 kNm -> 500 kNm
P_exp: overstrength 1.3, P_cap 200 kN -> 260 kN
M_st1_pr: overstrength 1.3, F_total 120 kN, B_ot 4.8 m -> 748.8 kNm
M_ot_pr: M_grav_exp 2136 kNm, M_bm1_pr 2564 kNm, M_bm2_pr 500 kNm, M_st1_pr 748.8 kNm -> 5948.8 kNm
# 25b; and 27b, the root of 3^2 + 4^2 + 12^2
first_mode_scale: M_ot_pr 6000 kNm, M_elastic 15000 kNm -> 0.4
f_scaled: first_mode_scale 0.4, f_modal 140 kN -> 56 kN
V_combined: F_1 300 kN, F_2 400 kN, F_3 1200 kN -> 1300 kN
# 28b: the greater of 0.9 x 100 and the gravity moment; and the strengths that go with it
M_u_bm: phi 0.9, M_bm_req 100 kNm, M_u_grav 85 kNm -> 90 kNm
M_u_bm: phi 0.9, M_bm_req 100 kNm, M_u_grav 95 kNm -> 95 kNm
M_bm_least: M_u_bm 90 kNm, phi 0.9 -> 100 kNm
M_bm_cap: phi 0.9, M_n_bm 100 kNm -> 90 kNm
# 29b: 890 + 2 x 107.5 + 1.3 x 120
P_added: P_floor 890 kN, beams 2, V_pr 107.5 kN, overstrength 1.3, F_vertical 120 kN -> 1261 kN
# 30b and 32b: a quarter of 260, times 0.8 and 0.6
V_u_col: P_exp 260 kN, theta 36.870 deg -> 52 kN
P_u_next: P_exp 260 kN, theta 36.870 deg -> 39 kN
# Statics: 90 kN m at each end of 3 m; 400 / 0.8
V_rocking: M_E_col 90 kNm, h_inf 3 m -> 60 kN
P_spine: V 400 kN, theta 36.870 deg -> 500 kN
# Dynamics: 0.6 g over the square of 4 pi rad/s; and that over 7.5 m
S_d: F_a 1.2, S_a 0.5, T_drift 0.5 s -> 37.262 mm
elastic_drift: S_d 30 mm, h_eff 7.5 m -> 0.4 %
# 0.9 x 150 / 1.25
M_col_cap: phi 0.9, M_p 150 kNm -> 108 kNm
# 1.2 x 4.5 m at the greater of 300 / 2 and 900 / 9, then of 300 / 2 and 1800 / 9
P_g_next: P_next 300 kN, L_light 2 m, P_D 900 kN, L_carried 9 m, L_heavy 4.5 m -> 810 kN
P_g_next: P_next 300 kN, L_light 2 m, P_D 1800 kN, L_carried 9 m, L_heavy 4.5 m -> 1080 kN
""")
def test_strategy_b_formulas(row):
    assert_row(strategy_b, row)


@each_row("""
# After 1c: 4/3 for four storeys. With 12a, storey 3 holds 1 / (4/3 x 3/2) of the ground storey's strength
V_max: n 4, V_upper 3000 kN -> 4000 kN
V_balanced: n 4, i 3, V_i 1800 kN -> 3600 kN
# 5.2: each bound less what is there
V_add_min: V_min 2900 kN, V_existing 1300 kN -> 1600 kN
V_add_min: V_min 2900 kN, V_existing 3000 kN -> 0 kN
V_add_max: V_max 4000 kN, V_existing 1300 kN -> 2700 kN
# 2c to 4c, read as FEMA 356's strut with E t = 3500 x 150 + 23500 x 60 = 1.935e6 N/mm, shared by two struts
lambda_1: E_m 3500 MPa, t_net 150 mm, E_skin 23500 MPa, t_skin 60 mm, theta 35 deg, E_bc 25000 MPa,
    I_bc 2000e6 mm4, h_inf 3000 mm -> 0.0013194 /mm
k_each: w_strut 500 mm, E_m 3500 MPa, t_net 150 mm, E_skin 23500 MPa, t_skin 60 mm, r_inf 5 m -> 96.75 kN/mm
# 5c: 2.5 x 144; 3.3 x 360 sqrt(3600); (900 x 40 + 71,280) / 0.8
A_c: t_skin 2.5 in, L_inf 144 in -> 360 in2
V_c: A_c 360 in2, f_c_skin 3600 psi -> 71280 lb
N_comp: A_n 900 in2, f_s 40 psi, V_c 71280 lb, theta 36.870 deg -> 134100 lb
# 6c: 28 x 500 x 4000 / 200 / 0.8; and the two struts' horizontal components
N_tens: A_mesh 28 mm2, f_ys 500 MPa, L_inf 4000 mm, s_mesh 200 mm, theta 36.870 deg -> 350 kN
V_panel: N_comp 600 kN, N_tens 350 kN, theta 36.870 deg -> 760 kN
V_panels: n_frames 3, V_row 760 kN -> 2280 kN
# 5.3: the load path takes the full strength, with a reduction factor
V_path: V_new 2280 kN, phi_path 0.75 -> 3040 kN
M_base: V_new 2280 kN, h_storey 3.5 m -> 7980 kNm
# Statics: 18 columns with 120 kN m at each end of 3 m
# 1.5 / 0.6; 0.015 x 3600; 39.478 x 0.054 / (9.80665 x 0.75 x 1.2 x 1.1 x 0.24 x 1.36), and past the spectrum
mu: drift_limit 1.5 %, theta_y 0.6 % -> 2.5
D_limit: drift_limit 1.5 %, h_storey 3.6 m -> 54 mm
T_limit: D_limit 54 mm, K_xi 0.75, I_e 1.2, F_a 1.1, Z 0.24, C_soil 1.36 -> 0.6727 s
T_limit: D_limit 150 mm, K_xi 0.75, I_e 1, F_a 1, Z 0.1, C_soil 1 -> 4 s
# (0.75 x 1.2 x 1.1 x 0.4 + 0.015) x 8000 + 200
V_min: K_xi 0.75, I_e 1.2, F_a 1.1, S_a 0.4, drift_limit 1.5 %, W 8000 kN, V_lost 200 kN -> 3488 kN
F_raised: S_DS 0.9, Z 0.24 -> 1.5
V_reached: V_least 2000 kN, mu 0.4 -> 800 kN
V_reached: V_least 2000 kN, mu 2 -> 2000 kN
V_raised: V_min 3000 kN, V_bare 2200 kN, V_sure 800 kN -> 4400 kN
V_sway: n_col 18, M_p 120 kNm, h_inf 3 m -> 1440 kN
""")
def test_strategy_c_formulas(row):
    assert_row(strategy_c, row)


@each_row("""
# 1d: 0.36 (3 x 1.75 / (1 + 0.5^2) - 0.5). Eurocode 8 holds it at 0.36, where the bracket would be 0.55
period_ratio: T_p 0.2 s, T_1 0.4 s -> 0.5
S_part: a_g 0.3, S_soil 1.2, h_i 9 m, h_n 12 m, period_ratio 0.5 -> 1.332
S_part: a_g 0.3, S_soil 1.2, h_i 9 m, h_n 12 m, period_ratio 3 -> 0.36
C_demand: S_part 1.332, gamma_a 1.5, q_a 2 -> 0.999
# 6.2: a deflection of 14 mm may close only 70 % of the joint
gap_sag: beam_sag 14 mm, compressibility 70 % -> 20 mm
# Statics: q L^2 / 8 and q L^2 / 2
m_simple: q_demand 4 kPa, span 3 m -> 4.5 kNm/m
m_cantilever: q_demand 4 kPa, span 3 m -> 18 kNm/m
q_cap: phi_flexure 0.9, q_n 5 kPa -> 4.5 kPa
# Worked forwards: 510 mm2/m gives 255 kN/m, a 25 mm block, and 0.9 x 255 x (95 - 12.5) mm
A_s_req: f_m 12 MPa, f_y 500 MPa, d_s 95 mm, m_u 18.934 kNm/m, phi_flexure 0.9 -> 510 mm2/m
""")
def test_strategy_d_formulas(row):
    assert_row(strategy_d, row)


# The tests below use the Example's panel. Its strut may take 3 x 150 x 235 x 8.51 / cos 45 = 1272.697 kN.
def test_a_stiff_frame_adds_nothing_to_arching_beyond_50():
    # Both parameters would be 54.6. 729.1 x 8.51^0.75 x 235^2 x 2 x 50 / 3200^2.5
    (check,) = checks(sheet("strategy-a"), "Out-of-plane strength")
    assert check["capacity"] == near("34.633 kPa")


# 15a applies above 20 % of that strength, 6.927 kPa. Below, it would raise the strength; above, it lowers it.
@pytest.mark.parametrize(
    ("q_demand", "allowed_kN"),
    [
        ("3.5 kPa", 1272.697),
        ("6.9 kPa", 1272.697),
        ("6.96 kPa", 1272.389),  # r = 0.20096
        ("10 kPa", 1231.935),  # r = 0.28874
        ("20 kPa", 925.911),  # r = 0.57748
    ],
)
def test_a_face_load_over_a_fifth_of_the_strength_weakens_the_strut(q_demand, allowed_kN):
    record = sheet("strategy-a", interaction="15a", q_demand=q_demand, P_strut_given="900 kN")
    (check,) = checks(record, "Interaction")
    assert (check["demand"], check["capacity"]) == pytest.approx((900e3, 1e3 * allowed_kN), rel=2e-6)


def test_racking_is_limited_to_25_mm():
    # 2a: lambda = (500 x 235 / (4 x 25000 x 457^4 / 12 x 3200))^(1/4) = 0.00056377 /mm, so w = 752.55 mm.
    # 500 x w x 235 / 4525.5 x cos^2 45 x 25, which is under the 300 kN of crushing.
    record = sheet("strategy-a", E_m="500 MPa")
    assert record["results"]["V_n_inf"] == near("244.24 kN")


# After 4a: less than half of the 10.24 m2 may be open.
@pytest.mark.parametrize(("A_op", "strength"), [("5.1 m2", True), ("5.12 m2", False)])
def test_a_panel_that_is_half_open_has_no_strut(A_op, strength):
    assert bool(checks(sheet("strategy-a", layout=["o"], A_op=A_op), "Strut force")) == strength


def test_the_numbers_in_the_guides_text():
    assert [C_t for _, C_t in strategy_a.PERIOD_COEFFICIENTS.values()] == [0.075, 0.05, 0.0488]  # 3.3
    assert strategy_b.PHI == 0.9  # 10b
    assert strategy_b.R_RANGE == (4, 6)  # 4.3, step 3
    assert strategy_c.STOREYS_STUDIED == 4  # before 1c
    assert strategy_c.FALLBACK == (0.9, 1.1)  # 5.2: 10 % either side of the upper bound
    assert strategy_c.LARGEST_ECCENTRICITY == 0.25  # 5.2, on torsion
    assert strategy_d.LEAST_GAP == 0.0095  # 6.2: 9.5 mm
    assert strategy_d.CONNECTOR_SPACING == 1.2  # 6.2: 1200 mm
    assert (choice.LOW_RISE, choice.TALL_ABOVE) == (2, 6)  # 7.2


@each_row("""
V_ine_most: V_diagonal 500 kN, V_stress 400 kN -> 400 kN
V_ine_most: V_diagonal 300 kN, V_stress 400 kN -> 300 kN
# 2 x 200 / (0.8 x 0.5)
V_joint_frame: M_p 200 kNm, d_beam 500 mm -> 1000 kN
V_joint: V_ine 300 kN, V_joint_frame 450 kN -> 750 kN
torsional_radius: spread_x 5 m, spread_y 12 m -> 13 m
# The root of (576 + 100) / 12
mass_radius: plan_x 24 m, plan_y 10 m -> 7.5056 m
# 0.4 (1 + 6 x 1.5 / 25)
line_share: direct 40 %, offset 6 m, arm 1.5 m, torsional_radius 5 m -> 54.4 %
# 12 x 150 / (1.25 x 2.5), and 2 x 150 / 2.5
V_open: n_col 12, M_p 150 kNm, h_inf 2500 mm -> 576 kN
V_hinged: M_p 150 kNm, h_inf 2500 mm -> 120 kN
# An opening 1.5 m wide in 4 m leaves five eighths; a strip window leaves nothing.
q_piers: q_n 8 kPa, A_op 1.8 m2, h_op 1200 mm, L_inf 4000 mm -> 5 kPa
q_piers: q_n 8 kPa, A_op 5 m2, h_op 1200 mm, L_inf 4000 mm -> 0 kPa
""")
def test_our_own_additions_to_chapter_3(row):
    assert_row(strategy_a, row)


def test_the_upper_bound_by_weight():
    assert_row(strategy_c, "V_by_weight: W_all 3300 kN, W_above 2200 kN, V_i 1000 kN -> 1500 kN")
