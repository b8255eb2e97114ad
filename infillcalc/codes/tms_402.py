"""TMS 402-11 Appendix B, as set out in CMHA TEK 14-23 and in Tucker's article in STRUCTURE magazine."""

from math import cos, sin, sqrt

from ..calc.formula import formula
from ..calc.kinds import (
    Angle,
    Area,
    Force,
    ForceRoot,
    Inertia,
    Length,
    Moment,
    Percent,
    PerLength,
    Pressure,
    Ratio,
    Stiffness,
    Stress,
)
from ..calc.unit_table import FOOT, INCH

CITED_AS = "TMS 402-11"
PHI = 0.6
MOST_SLENDER = 30.0
ISOLATION_GAP = 3 / 8 * INCH
RACKING = INCH
CONNECTOR_SPACING = 4 * FOOT


@formula("Modulus of clay masonry", "TMS 402, 1.8.2.2", name="E_m")
def E_m_clay(f_m: Stress) -> Stress:
    return 700 * f_m


@formula("Modulus of concrete masonry", "TMS 402, 1.8.2.2", name="E_m")
def E_m_concrete(f_m: Stress) -> Stress:
    return 900 * f_m


@formula("Stiffness of the infill relative to the column", "Eq. B-2")
def lambda_strut(
    E_m: Stress, t_net: Length, theta: Angle, E_bc: Stress, I_bc: Inertia, h_inf: Length
) -> PerLength:
    return (E_m * t_net * sin(2 * theta) / (4 * E_bc * I_bc * h_inf)) ** 0.25


@formula("Width of the equivalent strut", "Eq. B-1", symbol="w_inf")
def w_strut(lambda_strut: PerLength, theta: Angle) -> Length:
    return 0.3 / (lambda_strut * cos(theta))


@formula("Lateral stiffness, halved for the gap at the top", "B.3.1.2.1", name="k_lateral")
def k_halved(k_solid: Stiffness) -> Stiffness:
    return 0.5 * k_solid


@formula("Corner crushing", "Eq. B-3", empirical="us")
def V_crush(t_net: Length, f_m: Stress) -> Force:
    return 6.0 * t_net * f_m


@formula("Horizontal force in the strut at the racking limit", "B.3.4.3 (b)")
def V_rack(k_solid: Stiffness, racking: Length) -> Force:
    return k_solid * racking


@formula("Bed joint: diagonal cracking", "3.2.4 (a)", symbol="V_n_a", empirical="us")
def V_diagonal(A_n: Area, f_m: Stress) -> Force:
    return 3.8 * A_n * sqrt(f_m)


@formula("Bed joint: limit on shear stress", "3.2.4 (b)", symbol="V_n_b", empirical="us")
def V_stress(A_n: Area) -> Force:
    return 300 * A_n


@formula("Bed joint: sliding", "3.2.4", name="V_sliding", symbol="V_n_c", empirical="us")
def V_sliding_56(A_n: Area, P: Force) -> Force:
    return 56 * A_n + 0.45 * P


@formula("Bed joint: sliding", "3.2.4", name="V_sliding", symbol="V_n_c", empirical="us")
def V_sliding_90(A_n: Area, P: Force) -> Force:
    return 90 * A_n + 0.45 * P


@formula("Bed joint: sliding", "3.2.4", name="V_sliding", symbol="V_n_c", empirical="us")
def V_sliding_23(A_n: Area) -> Force:
    return 23 * A_n


BONDS = {
    "running": ("running bond, not fully grouted", V_sliding_56),
    "running-grouted": ("running bond, fully grouted", V_sliding_90),
    "stack-open-end": ("not running bond, open-end units, fully grouted", V_sliding_56),
    "stack-grouted": ("not running bond, other units, fully grouted", V_sliding_23),
}


@formula("Shear along a bed joint", "B.3.4.3 (c)")
def V_bed(V_diagonal: Force, V_stress: Force, V_sliding: Force) -> Force:
    return min(V_diagonal, V_stress, V_sliding) / 1.5


@formula("Nominal strength, halved for the gap at the top", "B.3.1.2.1", name="V_n", symbol="V_n_inf")
def V_halved(V_tight: Force) -> Force:
    return 0.5 * V_tight


@formula("Design in-plane strength", "B.1.4", symbol=r"\phi V_{\mathrm{n}}")
def V_cap(phi: Ratio, V_n: Force) -> Force:
    return phi * V_n


@formula("Thickness counted in arching", "B.3.6")
def t_arch(t: Length, h_inf: Length) -> Length:
    return min(t, h_inf / 8)


@formula("Horizontal arching parameter", "B.3.6", empirical="us")
def alpha_arch(E_bc: Stress, I_bc: Inertia, h_inf: Length) -> ForceRoot:
    return min((E_bc * I_bc * h_inf**2) ** 0.25 / h_inf, 35)


@formula("Vertical arching parameter", "B.3.6", empirical="us")
def beta_arch(E_bb: Stress, I_bb: Inertia, L_inf: Length) -> ForceRoot:
    return min((E_bb * I_bb * L_inf**2) ** 0.25 / L_inf, 35)


@formula("Nominal arching strength", "Eq. B-5", symbol="q_n_inf", empirical="us")
def q_n(
    f_m: Stress, t_arch: Length, alpha_arch: ForceRoot, L_inf: Length, beta_arch: ForceRoot, h_inf: Length
) -> Pressure:
    return 105 * f_m**0.75 * t_arch**2 * (alpha_arch / L_inf**2.5 + beta_arch / h_inf**2.5)


@formula("Design out-of-plane strength", "B.1.4", symbol=r"\phi q_{\mathrm{n}}")
def q_cap(phi: Ratio, q_n: Pressure) -> Pressure:
    return phi * q_n


@formula("Design shear", "B.3.5")
def V_member(V_frame: Force, V_strut: Force) -> Force:
    return 1.1 * V_frame + V_strut


@formula("Design moment", "B.3.5")
def M_member(M_frame: Moment) -> Moment:
    return 1.1 * M_frame


@formula("Width of the isolation joint that the drift needs", "TMS 402, B.2.1", symbol="g_drift")
def gap_drift(drift: Percent, height: Length, compressibility: Percent) -> Length:
    return drift * height / compressibility


@formula("Axial load on the column that the strut lifts", symbol="N_min")
def N_lifted(N_col: Force, V_vertical: Force) -> Force:
    return N_col - V_vertical


@formula("Axial load on the column that the strut presses", symbol="N_max")
def N_pressed(N_col: Force, V_vertical: Force) -> Force:
    return N_col + V_vertical


@formula("Design moment that the axial force leaves to the beam", symbol="M_left")
def M_beam_left(M_beam_cap: Moment, N_beam: Force, d_beam: Length) -> Moment:
    return M_beam_cap - N_beam * d_beam / 2
