"""ASCE 41-17, from secondary sources."""

from worked_values import assert_row, each_row

from infillcalc.codes import asce_41


@each_row("""
r: a_v 500 mm, d 320 mm -> 2
r: a_v 960 mm, d 320 mm -> 3
r: a_v 1500 mm, d 320 mm -> 4
# 1 up to s/d = 0.75, and 0 from 1
alpha_beam: s 150 mm, d 400 mm -> 1
alpha_beam: s 300 mm, d 400 mm -> 0.5
alpha_beam: s 450 mm, d 400 mm -> 0
alpha_tie: s 200 mm, d 320 mm -> 1
alpha_tie: s 250 mm, d 320 mm -> 0.875
alpha_tie: s 350 mm, d 320 mm -> 0
# 0.875 x 157.08 x 324 x 320 / 250
V_s: alpha_tie 0.875, A_v 157.08 mm2, f_yt 324 MPa, d 320 mm, s 250 mm -> 57.00 kN
# 2.7386 / 4 x sqrt(1 + 3.125 / 2.7386) x 128000; in tension the root is 1
V_c: f_c 30 MPa, r 4, N 500 kN, A_g 160000 mm2 -> 128.23 kN
V_c: f_c 30 MPa, r 4, N -200 kN, A_g 160000 mm2 -> 87.636 kN
V_column: k 0.7, V_s 57 kN, V_c 128 kN -> 129.5 kN
# The column's width, and then the beam's width plus the joint's depth
A_j: b_col 400 mm, d_col 450 mm, b_beam 300 mm -> 180000 mm2
A_j: b_col 900 mm, d_col 300 mm, b_beam 250 mm -> 165000 mm2
# 12 x 60 x 256
V_joint: g 12, f_c 3600 psi, A_j 256 in2 -> 184320 lb
rho_t: A_v 157.08 mm2, b 400 mm, s 250 mm -> 0.0015708
# 0.042 - 0.004479 + 0.000990 - 0.0138; then in tension, with both caps; then at its floor
a_column: N 500 kN, A_g 160000 mm2, f_c 30 MPa, rho_t 0.0015708, rho_max 0.0175, v_ratio 0.6 -> 0.02471
a_column: N -500 kN, A_g 160000 mm2, f_c 30 MPa, rho_t 0.01, rho_max 0.0075, v_ratio 0.1 -> 0.042125
a_column: N 2400 kN, A_g 160000 mm2, f_c 30 MPa, rho_t 0.001, rho_max 0.0175, v_ratio 1.2 -> 0
x_steel: rho_tension 0.01, rho_compression 0.012, rho_bal 0.04 -> 0
x_steel: rho_tension 0.015, rho_compression 0.01, rho_bal 0.04 -> 0.25
x_steel: rho_tension 0.035, rho_compression 0.01, rho_bal 0.04 -> 1
# b d sqrt(f'c) is 600 kN
x_shear: V 120 kN, b 300 mm, d 400 mm, f_c 25 MPa -> 0
x_shear: V 210 kN, b 300 mm, d 400 mm, f_c 25 MPa -> 0.4
x_shear: V 330 kN, b 300 mm, d 400 mm, f_c 25 MPa -> 1
# 0.75 x 0.016 + 0.25 x 0.008
a_beam: x_steel 0.25, x_shear 0.4, a_1 0.02, a_2 0.01, a_3 0.01, a_4 0.005 -> 0.014
""")
def test_formulas(row):
    assert_row(asce_41, row)


def test_tension_is_taken_as_exactly_no_load():
    assert asce_41.V_c.evaluate([30e6, 4, -1.0, 1e-6]) == asce_41.V_c.evaluate([30e6, 4, 0.0, 1e-6])
    assert asce_41.V_c.evaluate([30e6, 4, 0.0, 1e-6]) < asce_41.V_c.evaluate([30e6, 4, 1e-3, 1e-6])


def test_factors_and_limits():
    assert (asce_41.K_ELASTIC, asce_41.K_HINGED, asce_41.LONGEST_SPAN) == (1, 0.7, 4)


def test_table_10_12():
    assert list(zip(*asce_41.JOINTS.values(), strict=True)) == [(12, 10, 8, 6, 4), (20, 15, 15, 12, 8)]


def test_tables_10_7_and_10_8():
    assert asce_41.BEAM_ROTATIONS == {True: (0.025, 0.02, 0.02, 0.015), False: (0.02, 0.01, 0.01, 0.005)}
    assert (asce_41.LEAST_TIES, asce_41.MOST_TIES_POORLY_ANCHORED, asce_41.MOST_TIES) == (
        0.0005,
        0.0075,
        0.0175,
    )
