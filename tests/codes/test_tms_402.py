"""TMS 402-11 Appendix B. "TEK" is CMHA TEK 14-23; "Tucker" is his article in STRUCTURE magazine."""

import pytest
from worked_values import assert_row, checks, each_row, flagged, near, sheet

from infillcalc.codes import tms_402


@each_row("""
# 700 f'm; and TEK Table 1
E_m_clay: f_m 1500 psi -> 1050000 psi
E_m_concrete: f_m 1500 psi -> 1350000 psi
# TEK Example 1, to more figures than its 0.0392 /in. and 8.7 in.
lambda_strut: E_m 1350000 psi, t_net 2.5 in, theta 28.07 deg, E_bc 29e6 psi, I_bc 53.4 in4, h_inf 192 in
    -> 0.03918 /in
w_strut: lambda_strut 0.03918 /in, theta 28.07 deg -> 8.678 in
# TEK Example 1, as printed
V_crush: t_net 2.5 in, f_m 1500 psi -> 22500 lb
V_rack: k_solid 56030 lb/in, racking 1 in -> 56030 lb
V_cap: phi 0.6, V_n 22500 lb -> 13500 lb
# Tucker, as printed
V_diagonal: A_n 960 in2, f_m 2000 psi -> 163144 lb
V_stress: A_n 960 in2 -> 288000 lb
V_sliding_56: A_n 960 in2, P 0 lb -> 53760 lb
# TEK's list from 3.2.4: 56 or 90 x 900, plus 0.45 x 20,000; and 23 x 900
V_sliding_56: A_n 900 in2, P 20000 lb -> 59400 lb
V_sliding_90: A_n 900 in2, P 20000 lb -> 90000 lb
V_sliding_23: A_n 900 in2 -> 20700 lb
# TEK Example 1: the least over 1.5. Each of its three printed results is made the least in turn
V_bed: V_diagonal 132456 lb, V_stress 270000 lb, V_sliding 50400 lb -> 33600 lb
V_bed: V_diagonal 132456 lb, V_stress 270000 lb, V_sliding 300000 lb -> 88304 lb
V_bed: V_diagonal 280000 lb, V_stress 270000 lb, V_sliding 300000 lb -> 180000 lb
# TEK: a gap halves the stiffness and the strength
k_halved: k_solid 56030 lb/in -> 28015 lb/in
V_halved: V_tight 22500 lb -> 11250 lb
# TEK Example 2: at most 192 / 8
t_arch: t 7.625 in, h_inf 192 in -> 7.625 in
t_arch: t 25 in, h_inf 192 in -> 24 in
# Tucker, to more figures than his 22.5 and 9.7; then members stiff enough to pass the cap of 35
alpha_arch: E_bc 29e6 psi, I_bc 248 in4, h_inf 168 in -> 22.468 lb^0.25
beta_arch: E_bb 29e6 psi, I_bb 45 in4, L_inf 384 in -> 9.6992 lb^0.25
alpha_arch: E_bc 29e6 psi, I_bc 1600 in4, h_inf 168 in -> 35 lb^0.25
beta_arch: E_bb 29e6 psi, I_bb 8000 in4, L_inf 384 in -> 35 lb^0.25
# Tucker, to more figures than his 62.7 and 37.6 psf
q_n: f_m 2000 psi, t_arch 7.63 in, alpha_arch 22.5 lb^0.25, L_inf 384 in, beta_arch 9.7 lb^0.25, h_inf 168 in
    -> 62.709 psf
q_cap: phi 0.6, q_n 62.7 psf -> 37.62 psf
# TEK on B.3.5: 1.1 times the frame's actions, and the strut's component added to the shear
V_member: V_frame 100 kN, V_strut 60 kN -> 170 kN
M_member: M_frame 80 kNm -> 88 kNm
N_lifted: N_col 200 kN, V_vertical 50 kN -> 150 kN
N_pressed: N_col 200 kN, V_vertical 50 kN -> 250 kN
M_beam_left: M_beam_cap 100 kNm, N_beam 150 kN, d_beam 400 mm -> 70 kNm
# TEK on B.2.1: a movement of 35 mm may close only 70 % of the joint
gap_drift: drift 1 %, height 3500 mm, compressibility 70 % -> 50 mm
""")
def test_formulas(row):
    assert_row(tms_402, row)


TEK = {
    "code": "tms-402", "masonry": "concrete", "f_m": "1500 psi", "h_inf": "192 in", "L_inf": "360 in",
    "t_inf": "7.625 in", "t_net": "2.5 in", "h_col": "202 in", "E_bc": "29e6 psi", "I_bc": "53.4 in4",
}  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "V_cap"),
    [
        ({}, "13500 lb"),  # TEK Example 1: 0.6 x 22,500
        # Racking: 0.6 x 1 in. x 55,886 lb/in. x (0.5 / 53.4)^(1/4)
        ({"I_bc": "0.5 in4"}, "10431 lb"),
        # Sliding, in masonry too strong to crush: 0.6 x 900 in2 / 1.5, times 56, 90, 56 and 23 psi
        ({"f_m": "4000 psi", "bond": "running"}, "20160 lb"),
        ({"f_m": "4000 psi", "bond": "running-grouted"}, "32400 lb"),
        ({"f_m": "4000 psi", "bond": "stack-open-end"}, "20160 lb"),
        ({"f_m": "4000 psi", "bond": "stack-grouted"}, "8280 lb"),
    ],
)
def test_design_strength_in_each_mode(changes, V_cap):
    assert sheet("in-plane", **TEK | changes)["results"]["V_cap"] == near(V_cap)


def test_nominal_slenderness_is_limited_to_30():
    (check,) = checks(sheet("in-plane", **TEK, t_nom="8 in"), "Nominal height over thickness")
    assert (check["demand"], check["capacity"]) == (near("24"), near("30"))  # TEK Example 1


@pytest.mark.parametrize(("gap", "isolated"), [("0.374 in", False), ("0.375 in", True)])
def test_gaps_of_three_eighths_of_an_inch_isolate_the_panel(gap, isolated):
    assert flagged(sheet("in-plane", **TEK, gap_top=gap, gap_side=gap), "Strategy D") == isolated


def test_connectors_are_at_most_four_feet_apart():
    (check,) = checks(sheet("frame-demands", **TEK, s_conn="36 in"), "Connector spacing")
    assert check["capacity"] == near("48 in")


def test_a_stiff_frame_adds_nothing_to_arching_beyond_35():
    # 0.6 x 105 x 1500^0.75 x 7.625^2 x 35 (360^-2.5 + 192^-2.5)
    panel = {name: value for name, value in TEK.items() if name != "h_col"}
    record = sheet("out-of-plane", **panel | {"I_bc": "9000 in4", "E_bb": "29e6 psi", "I_bb": "9000 in4"})
    assert record["results"]["q_cap"] == near("73.059 psf")
