"""The pushover's printed formulas, by hand."""

from worked_values import assert_row, each_row

from infillcalc.codes import pushover


@each_row("""
M_centre: M_face 120 kNm, L_full 3500 mm, L_clear 3000 mm -> 140 kNm
V_by_sill: V_sway 80 kN, V_sill 100 kN, M_prob 150 kNm, M_face 90 kNm, l_free 1200 mm -> 180 kN
V_by_sill: V_sway 80 kN, V_sill 300 kN, M_prob 150 kNm, M_face 90 kNm, l_free 1200 mm -> 200 kN
# Sullivan's appendix: the ground storey as a whole, its beams, and its top storey's columns
V_sway: M_head 255 kNm, M_foot 663 kNm, h_storey 3500 mm -> 262.29 kN
theta_y_beam: epsilon_y 0.0024, L_bay 5000 mm, d_beam 500 mm -> 1.2 %
theta_y_column: epsilon_y 0.0024, L_column 3500 mm, d_col 350 mm -> 1.032 %
h_cf: h_storey 3500 mm, M_head 255 kNm, M_foot 663 kNm -> 2527.8 mm
theta_y_base: epsilon_y 0.0024, h_cf 2500 mm, d_col 400 mm -> 1.05 %
theta_y: M_head 100 kNm, theta_head 1.2 %, M_foot 300 kNm, theta_foot 1 % -> 1.05 %
# (1 + 2.5 x 0.8) / 1.5; and never under the yield drift
theta_limit: theta_y 1 %, a_plastic 2.5 %, L_clear 2800 mm, L_full 3500 mm -> 2 %
theta_limit: theta_y 1 %, a_plastic 0.5 %, L_clear 2800 mm, L_full 3500 mm -> 1 %
theta_brittle: theta_y 1 %, V_shear 60 kN, V_sway 80 kN -> 0.75 %
theta_brittle: theta_y 1 %, V_shear 90 kN, V_sway 80 kN -> 1 %
# 1 / (1 / 75 + 1 / 1500)
D_limit: theta_limit 0.5 %, L_full 3000 mm -> 15 mm
k_sway: V_sway 90 kN, theta_y 0.6 %, L_full 3000 mm -> 5 kN/mm
k_bay: k_wall 75 kN/mm, theta 30 deg, k_columns 500 kN/mm -> 71.429 kN/mm
V_net: V_springs 500 kN, W_above 4000 kN, drift 1 % -> 460 kN
WD: w_x 400 kN, D_x 50 mm -> 20 kNm
D_part: WD 20 kNm, sum_WD 80 kNm, D_x 50 mm -> 12.5 mm
W_e: sum_WD 80 kNm, D_e 64 mm -> 1250 kN
# 100 t on 10,000 kN/m: 10 rad/s
T_e: W_e 980.665 kN, D_e 20 mm, V_b 200 kN -> 0.62832 s
mu: D_e 60 mm, V_max 200 kN, k_eff 10 kN/mm -> 3
xi: mu 2.25, mu_1 2, xi_1 11 %, mu_2 3, xi_2 13 % -> 11.5 %
K_xi: xi 5 % -> 1
K_xi: xi 12 % -> 0.70711
nbs_point: V_b 300 kN, W_e 1000 kN, K_xi 0.8, C_T 0.75 -> 50
""")
def test_formulas(row):
    assert_row(pushover, row)


def test_limits():
    assert (pushover.STOREY_DRIFT, pushover.RESIDUAL_STRENGTH, pushover.BRITTLE_WALL_DRIFT) == (
        0.025,
        0.8,
        0.0025,
    )
