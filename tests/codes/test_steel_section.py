"""A steel I-section by plastic theory."""

from worked_values import assert_row, each_row

from infillcalc.codes import steel_section


@each_row("""
# Flanges 200 x 15 and a web 270 x 10: 6000 + 2700
A: b 200 mm, h 300 mm, t_f 15 mm, t_w 10 mm -> 8700 mm2
# By parallel axes: 2 (56250 + 3000 x 142.5^2) + 10 x 270^3 / 12
I: b 200 mm, h 300 mm, t_f 15 mm, t_w 10 mm -> 138.3525e6 mm4
# Twice the first moment of a half: 2 (3000 x 142.5 + 1350 x 67.5)
Z_p: b 200 mm, h 300 mm, t_f 15 mm, t_w 10 mm -> 1037250 mm3
# A stocky web, where its depth tells: 2 x 100 x 40 + 20 x 80; and 2 (4000 x 30 + 800 x 5)
A: b 100 mm, h 100 mm, t_f 40 mm, t_w 80 mm -> 9600 mm2
Z_p: b 100 mm, h 100 mm, t_f 40 mm, t_w 80 mm -> 248000 mm3
A_v: h 300 mm, t_w 10 mm -> 3000 mm2
# Weak axis: 2 x 15 x 200^3 / 12 + 270 x 10^3 / 12; twice the first moment, 2 (2 x 1500 x 50 + 1350 x 2.5)
I_weak: b 200 mm, h 300 mm, t_f 15 mm, t_w 10 mm -> 20.0225e6 mm4
Z_p_weak: b 200 mm, h 300 mm, t_f 15 mm, t_w 10 mm -> 306750 mm3
A_v_weak: b 200 mm, t_f 15 mm -> 6000 mm2
M_p: Z_p 1e6 mm3, f_y 300 MPa -> 300 kNm
N_y: A 8700 mm2, f_y 300 MPa -> 2610 kN
# 300 x 1.18 x 0.6, in tension too; a light load takes nothing off
M_reduced: M_p 300 kNm, N 1000 kN, N_y 2500 kN -> 212.4 kNm
M_reduced: M_p 300 kNm, N -1000 kN, N_y 2500 kN -> 212.4 kNm
M_reduced: M_p 300 kNm, N 250 kN, N_y 2500 kN -> 300 kNm
M_reduced: M_p 300 kNm, N 3000 kN, N_y 2500 kN -> 0 kNm
# 270 x 1.18 (1 - 900 / 2250), and its two ends
M_design: phi 0.9, M_p 300 kNm, N -900 kN, N_y 2500 kN -> 191.16 kNm
M_design: phi 0.9, M_p 300 kNm, N 200 kN, N_y 2500 kN -> 270 kNm
M_design: phi 0.9, M_p 300 kNm, N 2400 kN, N_y 2500 kN -> 0 kNm
M_design_beam: phi 0.9, M_p 300 kNm -> 270 kNm
V_web: f_y 300 MPa, A_v 3000 mm2 -> 540 kN
V_design: phi 0.9, V_n 540 kN -> 486 kN
# The root is 25
flange_limit: E_s 200000 MPa, f_y 320 MPa -> 9.5
web_limit: E_s 200000 MPa, f_y 320 MPa -> 56
""")
def test_formulas(row):
    assert_row(steel_section, row)


def test_factors():
    assert (steel_section.PHI, steel_section.OVERSTRENGTH) == (0.9, {"probable": 1.25, "specified": 1.5})
