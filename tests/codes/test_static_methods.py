"""The equivalent static methods of NZS 1170.5 and IS 1893, worked by hand."""

import pytest
from concerns import raised
from worked_values import assert_row, each_row

from infillcalc import calculate
from infillcalc.codes import is_1893, nzs_1170_5_static


@each_row("""
# Table 3.1, class C at 1 s and 2 s; and 3.96 / 16
C_h_short: C_ref 2.0, T_ref 0.5 s, T 1 s -> 1.1892
C_h_medium: C_ref 1.32, T 2 s -> 0.66
C_h_long: C_ref 3.96, T 4 s -> 0.2475
# Z R is at most 0.7
C_T: C_h 2, Z 0.4, R 1.3, N_fault 1.1 -> 1.144
C_T: C_h 2, Z 0.45, R 1.8, N_fault 1 -> 1.4
S_p: mu 1.25 -> 0.925
S_p: mu 3 -> 0.7
# 1 + 0.4 / 0.7, 1 + 0.56 / 0.7, and the ductility itself
k_mu: mu 2, T 0.2 s -> 1.5714
k_mu: mu 2, T 0.56 s -> 1.8
k_mu: mu 2, T 0.9 s -> 2
k_mu_soft: mu 3, T 0.2 s -> 2.1
k_mu_soft: mu 3, T 0.8 s -> 2.7
k_mu_soft: mu 3, T 1.2 s -> 3
# The spectrum, then each of the two least values
C_d: C_T 0.9, S_p 0.925, k_mu 1.25, Z 0.4, R 1 -> 0.666
C_d: C_T 0.05, S_p 0.7, k_mu 3, Z 0.4, R 1.3 -> 0.052
C_d: C_T 0.05, S_p 0.7, k_mu 3, Z 0.13, R 1.3 -> 0.039
V_b: C_d 0.5, W 3000 kN -> 1500 kN
moment_weight: w_x 900 kN, h_x 3 m, h_n 9 m -> 300 kN
F_x: top_share 8 %, moment_weight 300 kN, sum_of_weights 1200 kN, V_b 1000 kN -> 230 kN
F_top: top_share 8 %, moment_weight 300 kN, sum_of_weights 1200 kN, V_b 1000 kN -> 310 kN
""")
def test_nzs_1170_5(row):
    assert_row(nzs_1170_5_static, row)


@each_row("""
shape: C_soil 1.36, T 0.8 s -> 1.7
S_a: Z 0.24, shape 2.5 -> 0.6
""")
def test_is_1893(row):
    assert_row(is_1893, row)


BOX = {
    "grid_x": "0 m; 4 m", "grid_y": "0 m; 4 m", "storey_heights": "3 m", "storey_weights": "1000 kN",
    "b_col": "400 mm", "d_col": "400 mm", "b_beam": "300 mm", "d_beam": "400 mm", "E_bc": "25 GPa",
    "f_m": "6 MPa", "t_inf": "230 mm", "unit_weight": "18 kN/m3", "accidental": 0, "orthogonal": 0,
    "walls": [{"storey": 1, "line": "A", "bay": 1}],
}  # fmt: skip


def coefficient(**inputs):
    return calculate("building", BOX | inputs).to_dict()["results"]["V_b_x"] / 1e6


# Table 3.1: the plateau, its end and just past it, then 1.5 s, 2 s, 3 s and 4 s.
@pytest.mark.parametrize(
    ("site", "corner", "shape"),
    [
        ("A", 0.4, [1.89, 1.6 * (0.5 / 0.402) ** 0.75, 1.6 / 3**0.75, 1.05 / 1.51, 0.35, 3.15 / 3.02**2]),
        ("C", 0.4, [2.36, 2.0 * (0.5 / 0.402) ** 0.75, 2.0 / 3**0.75, 1.32 / 1.51, 0.44, 3.96 / 3.02**2]),
        ("D", 0.56, [3.0, 2.4 * (0.75 / 0.562) ** 0.75, 2.4 / 2**0.75, 2.14 / 1.51, 2.14 / 3, 6.42 / 3.02**2]),
        ("E", 1.0, [3.0, 3.0 / 1.002**0.75, 3.0 / 1.5**0.75, 3.32 / 1.51, 3.32 / 3, 9.96 / 3.02**2]),
    ],
)
def test_the_spectral_shape_of_each_site_class(site, corner, shape):
    periods = (corner, corner + 0.002, 1.5, 1.51, 3, 3.02)
    found = [coefficient(code="nz-c7-2024", Z=0.4, R=1, site_class=site, T=f"{T} s") for T in periods]
    assert found == pytest.approx([0.4 * each for each in shape], rel=1e-6)


def test_a_branch_does_not_start_early():
    site = {"code": "nz-c7-2024", "Z": 0.4, "R": 1, "site_class": "E"}
    assert [coefficient(**site, T=T) for T in ("0.995 s", "2.98 s")] == pytest.approx([1.2, 0.4 * 3.32 / 2.98])
    assert coefficient(**site, T="2 s", mu=1.49) == pytest.approx(0.4 * 1.66 * (1.3 - 0.3 * 1.49) / 1.49)
    assert coefficient(code="geohazards", zone="V", soil="hard", T="0.398 s") == pytest.approx(0.9)


def test_soft_soil_keeps_the_whole_of_a_small_ductility():
    def on_class_e(mu):
        return coefficient(code="nz-c7-2024", Z=0.4, R=1, site_class="E", T="0.5 s", mu=mu)

    assert on_class_e(1.49) == pytest.approx(1.2 * (1.3 - 0.3 * 1.49) / 1.49)
    assert on_class_e(1.51) == pytest.approx(1.2 * (1.3 - 0.3 * 1.51) / 1.505)


def test_the_near_fault_factor_is_asked_for_past_one_and_a_half_seconds():
    def asked(T):
        report = calculate("building", BOX, code="nz-c7-2024", Z=0.4, R=1, site_class="C", T=T)
        return "near-fault" in raised(report)

    assert asked("1.51 s") and not asked("1.5 s")


@pytest.mark.parametrize(
    ("zone", "Z", "soil", "corner", "constant"),
    [
        ("II", 0.1, "hard", 0.4, 1),
        ("III", 0.16, "medium", 0.55, 1.36),
        ("IV", 0.24, "soft", 0.67, 1.67),
        ("V", 0.36, "hard", 0.4, 1),
    ],
)
def test_the_spectrum_of_is_1893(zone, Z, soil, corner, constant):
    found = [coefficient(code="geohazards", zone=zone, soil=soil, T=f"{T} s") for T in (corner, corner + 0.002)]
    assert found == pytest.approx([2.5 * Z, Z * constant / (corner + 0.002)], rel=1e-6)
