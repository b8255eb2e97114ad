"""ASCE 41-17, Seismic Evaluation and Retrofit of Existing Buildings: concrete. Read in secondary sources."""

from math import sqrt

from ..calc.formula import formula
from ..calc.kinds import Area, Force, Length, Percent, Ratio, Stress

_COLUMN = "ASCE 41-17, Eq. 10-3"
K_ELASTIC, K_HINGED = 1.0, 0.7
LONGEST_SPAN = 4.0
JOINTS = {
    "interior with cross beams": (12, 20),
    "interior": (10, 15),
    "exterior with cross beams": (8, 15),
    "exterior": (6, 12),
    "knee": (4, 8),
}
"""Table 10-12: the coefficient without, and with, conforming ties in the joint."""


@formula("Shear span over depth, within 2 to 4", _COLUMN)
def r(a_v: Length, d: Length) -> Ratio:
    return min(max(a_v / d, 2), 4)


@formula("Share of the ties that a crack meets", _COLUMN)
def alpha_tie(s: Length, d: Length) -> Ratio:
    return min(max(4 * (1 - s / d), 0), 1)


@formula("Share of a beam's ties that a crack meets", "ASCE 41-17, 10.3.4", name="alpha_tie")
def alpha_beam(s: Length, d: Length) -> Ratio:
    return min(max(2 * (1 - s / d), 0), 1)


@formula("Shear carried by the ties", _COLUMN)
def V_s(alpha_tie: Ratio, A_v: Area, f_yt: Stress, d: Length, s: Length) -> Force:
    return alpha_tie * A_v * f_yt * d / s


@formula("Shear carried by the concrete", _COLUMN, empirical="si")
def V_c(f_c: Stress, r: Ratio, N: Force, A_g: Area) -> Force:
    return 0.5 * sqrt(f_c) / r * sqrt(1 + max(N, 0) / (0.5 * sqrt(f_c) * A_g)) * 0.8 * A_g


@formula("Shear capacity of the column", _COLUMN)
def V_column(k: Ratio, V_s: Force, V_c: Force) -> Force:
    return k * (V_s + V_c)


@formula("Area of the joint, with the beam on the column's centre line", "ASCE 41-17, 10.4.2.3.2")
def A_j(b_col: Length, d_col: Length, b_beam: Length) -> Area:
    return d_col * min(b_col, b_beam + d_col)


@formula("Shear capacity of the joint", "ASCE 41-17, 10.4.2.3.2", empirical="us")
def V_joint(g: Ratio, f_c: Stress, A_j: Area) -> Force:
    return g * sqrt(f_c) * A_j


LEAST_TIES, MOST_TIES, MOST_TIES_POORLY_ANCHORED = 0.0005, 0.0175, 0.0075
"""Table 10-8's range of `rho_t`."""
BEAM_ROTATIONS = {True: (0.025, 0.02, 0.02, 0.015), False: (0.02, 0.01, 0.01, 0.005)}
"""Table 10-7, by whether the ties conform: `a_1` to `a_4` of `a_beam`."""


@formula("Ratio of the ties", "ASCE 41-17, Table 10-8")
def rho_t(A_v: Area, b: Length, s: Length) -> Ratio:
    return A_v / (b * s)


@formula("Plastic rotation of a column", "ASCE 41-17, Table 10-8", name="a_plastic")
def a_column(N: Force, A_g: Area, f_c: Stress, rho_t: Ratio, rho_max: Ratio, v_ratio: Ratio) -> Percent:
    n = max(N, 0) / (A_g * f_c)
    return max(0.042 - 0.043 * n + 0.63 * min(rho_t, rho_max) - 0.023 * max(v_ratio, 0.2), 0)


@formula("A beam's place between the rows for its steel", "ASCE 41-17, Table 10-7")
def x_steel(rho_tension: Ratio, rho_compression: Ratio, rho_bal: Ratio) -> Ratio:
    return min(max((rho_tension - rho_compression) / rho_bal / 0.5, 0), 1)


@formula("A beam's place between the rows for its shear", "ASCE 41-17, Table 10-7", empirical="si")
def x_shear(V: Force, b: Length, d: Length, f_c: Stress) -> Ratio:
    return min(max(V / (b * d * sqrt(f_c)) / 0.25 - 1, 0), 1)


@formula("Plastic rotation of a beam", "ASCE 41-17, Table 10-7", name="a_plastic")
def a_beam(x_steel: Ratio, x_shear: Ratio, a_1: Percent, a_2: Percent, a_3: Percent, a_4: Percent) -> Percent:
    return (1 - x_steel) * (a_1 + (a_2 - a_1) * x_shear) + x_steel * (a_3 + (a_4 - a_3) * x_shear)
