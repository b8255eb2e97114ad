"""ASCE 7-10 and 7-16, from secondary sources and from sections 3.2 and 3.3 of the GeoHazards guide."""

import pytest
from worked_values import assert_row, checks, each_row, near, sheet

from infillcalc.codes import asce_7


@each_row("""
# 972 in is 81 ft, and 81 to the power 0.75 is 27
T_most: h_n 972 in -> 0.756 s
C_s_plateau: S_DS 0.8, I_e 1.25, R_frame 2 -> 0.5
C_s_falling: S_D1 0.4, I_e 1.25, R_frame 2, T 0.8 s -> 0.3125
C_s_long: S_D1 0.4, T_L 4 s, I_e 1.25, R_frame 2, T 5 s -> 0.04
C_s_least: S_DS 0.8, I_e 1.25 -> 0.044
C_s_least: S_DS 0.1, I_e 1 -> 0.01
C_s_near_fault: S_1 0.8, I_e 1.25, R_frame 2 -> 0.25
V_b: redundancy 1.3, C_s 0.2, W 1000 kN -> 260 kN
moment_weight: w_x 800 kN, h_x 3 m, h_n 6 m, k 2 -> 200 kN
F_x: moment_weight 200 kN, sum_of_weights 800 kN, V_b 260 kN -> 65 kN
# 13.3.1: 0.4 x 2.5 x 0.8 x (1 + 2 x 9/12) x 1.5 / 3.5
C_part: a_p 2.5, S_DS 0.8, h_i 9 m, h_n 12 m, I_p 1.5, R_wall 3.5 -> 0.85714
# 13.3.1: held between 0.3 and 1.6 times S_DS I_p, which is 1.2
C_demand: C_part 0.35, S_DS 0.8, I_p 1.5 -> 0.36
C_demand: C_part 0.37, S_DS 0.8, I_p 1.5 -> 0.37
C_demand: C_part 1.91, S_DS 0.8, I_p 1.5 -> 1.91
C_demand: C_part 1.93, S_DS 0.8, I_p 1.5 -> 1.92
# Guide 3.3: 1 up to 0.5 s, 2 from 2.5 s, and a straight line between
k: T 0.36 s -> 1
k: T 0.6 s -> 1.05
k: T 2.4 s -> 1.95
k: T 2.6 s -> 2
# Guide, footnote 4: 80 % and 65 % of the storey above
V_weak: V_above 2000 kN -> 1600 kN
V_extreme: V_above 2000 kN -> 1300 kN
# Table 12.3-2: 70 % of the storey above, or 80 % of the mean of the three above
K_soft: K_above 500 kN/mm -> 350 kN/mm
K_soft_three: K_1 500 kN/mm, K_2 400 kN/mm, K_3 300 kN/mm -> 350 kN/mm
K_soft_three: K_1 500 kN/mm, K_2 480 kN/mm, K_3 460 kN/mm -> 384 kN/mm
""")
def test_formulas(row):
    assert_row(asce_7, row)


@pytest.mark.parametrize(
    ("above", "least"), [([500], 350), ([500, 900], 350), ([500, 480, 460], 384), ([500, 480, 460, 900], 384)]
)
def test_the_mean_counts_only_with_three_storeys_above(above, least):
    rule, arguments = asce_7.soft_storey_rule(above)
    assert rule.evaluate([arguments[name] for name in rule.parameters]) == pytest.approx(least)


# At the roof, 0.4 x 1 x 0.8 x 3 / R_p, on a wall of 0.23 m x 20 kN/m3 = 4.6 kPa.
@pytest.mark.parametrize(("wall", "demand"), [("exterior", "1.7664 kPa"), ("partition", "2.944 kPa")])
def test_walls_have_a_p_of_1_and_r_p_of_2_5_or_1_5(wall, demand):
    record = sheet("out-of-plane", S_DS=0.8, wall_type=wall, h_i="12 m", h_n="12 m", unit_weight="20 kN/m3")
    assert record["results"]["q_demand"] == near(demand)


def test_the_cap_of_1_6_does_not_cut_the_greatest_demand_on_a_sheet():
    # With a_p = 1 and R_p = 1, the least allowed, 0.4 x 3 = 1.2 is the most that a sheet can reach. So the
    # cap's own value is tested above. 1.2 x 0.6 x 1.5 x (0.235 m x 20 kN/m3).
    record = sheet("strategy-a", R_p=1, I_e=1.5, unit_weight="20 kN/m3")
    assert checks(record, "Out-of-plane strength")[0]["demand"] == near("5.076 kPa")


def test_a_wall_takes_the_greater_of_wind_and_earthquake():
    quake = {"S_DS": 0.8, "wall_type": "exterior", "h_i": "12 m", "h_n": "12 m", "unit_weight": "20 kN/m3"}
    for wind, demand in (("1 kPa", "1.7664 kPa"), ("2 kPa", "2 kPa")):
        assert sheet("out-of-plane", **quake, q_demand=wind)["results"]["q_demand"] == near(demand)
