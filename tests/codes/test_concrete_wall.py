"""A concrete wall with its columns, by hand."""

from worked_values import assert_row, each_row

from infillcalc.codes import concrete_wall


@each_row("""
l_w: L_inf 3000 mm, d_col 500 mm -> 4000 mm
d_wall: l_w 4000 mm -> 3200 mm
# Half of 0.2 x 27 / 12 + 2 x 0.2 x 1.75^2
I_wall: factor 0.5, t_inf 200 mm, L_inf 3000 mm, b_col 400 mm, d_col 500 mm -> 8.375e11 mm4
# 3 / (10000 x 0.8) + 27 / (12 x 25000 x 0.9) = 0.000475 m/MN
k_racking: E 25000 MPa, t_inf 200 mm, l_w 4000 mm, I_wall 9e11 mm4, h_col 3000 mm -> 2105.3 kN/mm
V_flexure: M 6000 kNm, a_v 8000 mm -> 750 kN
""")
def test_formulas(row):
    assert_row(concrete_wall, row)
