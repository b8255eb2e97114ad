"""Chapter 3, Strategy A: infill panels as structural members."""

from math import cos, sin, sqrt

from ...calc.formula import formula
from ...calc.kinds import (
    Angle,
    Area,
    Distance,
    FaceArea,
    Force,
    ForceRoot,
    Gravities,
    Inertia,
    Length,
    Moment,
    Percent,
    PerLength,
    Pressure,
    Ratio,
    Rigidity,
    Stiffness,
    Stress,
    Time,
)

CITED_AS = "GeoHazards guide"
RACKING = 0.025
OPEN_FROM = 0.5
PERIOD_COEFFICIENTS = {
    "T_IS": ("IS 1893:2002", 0.075),
    "T_EC": ("Eurocode 8", 0.05),
    "T_ASCE": ("ASCE 7-10", 0.0488),
}


@formula("Clear height of the panel", "Section 3.3")
def h_inf(h_storey: Distance, d_beam: Length) -> Length:
    return h_storey - d_beam


@formula("Clear length of the panel", "Section 3.3")
def L_inf(L_bay: Distance, d_col: Length) -> Length:
    return L_bay - d_col


@formula("Stiffness of the infill relative to the column", "Eq. 2a")
def lambda_strut(
    E_m: Stress, t_net: Length, theta: Angle, E_bc: Stress, I_bc: Inertia, h_inf: Length
) -> PerLength:
    return (E_m * t_net * sin(2 * theta) / (4 * E_bc * I_bc * h_inf)) ** 0.25


@formula("Width of the equivalent strut", "Eq. 1a", symbol="w_inf")
def w_strut(lambda_strut: PerLength, theta: Angle) -> Length:
    return 0.3 / (lambda_strut * cos(theta))


@formula("Axial stiffness of the strut", "Eq. 3a")
def k_inf(E_m: Stress, w_strut: Length, t_net: Length, r_inf: Length) -> Stiffness:
    return E_m * w_strut * t_net / r_inf


@formula("Share of the stiffness left by the openings", "Eq. 4a", symbol="eta_op")
def opening_factor(A_op: FaceArea, A_wtot: FaceArea) -> Ratio:
    return 1 - 2 * (A_op / A_wtot)


@formula("Axial stiffness of the strut, with the openings", "Eq. 4a", name="k_inf")
def k_pierced(opening_factor: Ratio, k_solid: Stiffness) -> Stiffness:
    return opening_factor * k_solid


@formula("Expected shear strength of the bed joints", "Eq. 5a")
def V_ine(A_n: Area, f_vie: Stress) -> Force:
    return A_n * f_vie


@formula("Corner crushing", "Eq. 6a", empirical="si")
def V_crush(t_net: Length, f_m: Stress) -> Force:
    return 150 * t_net * f_m


@formula("Horizontal force in the strut at the racking limit", "Section 3.2 (b)")
def V_rack(k_inf: Stiffness, theta: Angle, racking: Length) -> Force:
    return k_inf * cos(theta) ** 2 * racking


@formula("Bed joint: diagonal cracking", "Eq. 8a", symbol="V_n_a", empirical="si")
def V_diagonal(A_n: Area, f_m: Stress) -> Force:
    return 0.33 * A_n * sqrt(f_m)


@formula("Bed joint: limit on shear stress", "Eq. 9a", symbol="V_n_b", empirical="si")
def V_stress(A_n: Area) -> Force:
    return 0.83 * A_n


@formula("Shear along a bed joint", "Eq. 7a")
def V_bed(V_diagonal: Force, V_stress: Force) -> Force:
    return min(V_diagonal, V_stress) / 1.5


@formula("Strength of the panel in sliding", "Eq. 7a")
def V_slide(V_sliding: Force) -> Force:
    return V_sliding / 1.5


@formula("Bearing strength", "Eq. 10a")
def F_mc(f_m: Stress, h_inf: Length, t_net: Length) -> Force:
    return f_m * (h_inf / 3) * t_net


@formula("Axial strength of the strut", "Section 3.3")
def P_cap(V_n_inf: Force, theta: Angle, F_mc: Force) -> Force:
    return min(V_n_inf / cos(theta), F_mc)


@formula("Period from the number of storeys", "Section 3.3", symbol="T_N", empirical="si")
def T_storeys(n: Ratio) -> Time:
    return 0.1 * n


@formula("Period from the height", "Section 3.3", empirical="si")
def T_height(C_t: Ratio, h_n: Distance) -> Time:
    return C_t * h_n**0.75


@formula("Seismic coefficient", "Section 3.3")
def C_s(F_a: Ratio, S_a: Gravities, R: Ratio, I_e: Ratio) -> Ratio:
    return F_a * S_a / (R / I_e)


@formula("Short-period acceleration, taken as the site's spectral acceleration")
def S_DS(F_a: Ratio, S_a: Gravities) -> Gravities:
    return F_a * S_a


@formula("Base shear", "Section 3.3")
def V_b(C_s: Ratio, W: Force) -> Force:
    return C_s * W


@formula("Weight of a floor times its relative height to the power k", "Section 3.3", symbol="u_x")
def moment_weight(w_x: Force, h_x: Distance, h_n: Distance, k: Ratio) -> Force:
    return w_x * (h_x / h_n) ** k


@formula("Lateral force at a floor", "Section 3.3")
def F_x(moment_weight: Force, sum_of_weights: Force, V_b: Force) -> Force:
    return moment_weight / sum_of_weights * V_b


@formula("Strut force allowed, with φ = 1", "Section 3.3")
def P_allowed(m_factor: Ratio, P_cap: Force) -> Force:
    return m_factor * P_cap


@formula("Storey shear allowed, with φ = 1", "Eq. 11a")
def V_allowed(m_factor: Ratio, V_storey: Force) -> Force:
    return m_factor * V_storey


@formula("Strength of an open top storey's columns, each hinged at one end")
def V_open(n_col: Ratio, M_p: Moment, h_inf: Length) -> Force:
    return n_col * M_p / (1.25 * h_inf)


@formula("Shear in a column that hinges at both ends")
def V_hinged(M_p: Moment, h_inf: Length) -> Force:
    return 2 * M_p / h_inf


@formula("Stiffness of the storey, in all the frames")
def K_storey(V_x: Force, drift: Length) -> Stiffness:
    return V_x / drift


@formula("Strength of a storey's infill, in all the frames", "Eq. 11a")
def V_storey(n_frames: Ratio, V_frame: Force) -> Force:
    return n_frames * V_frame


@formula("Balanced ratio of a storey's strength to that of the one above", "Eq. 12a", symbol="rho_bal")
def balanced_ratio(n: Ratio, i: Ratio) -> Ratio:
    return (n + 1 - i) / (n - i)


@formula("Bending stiffness of the more flexible member", "Section 3.2")
def EI_least(E_bc: Stress, I_bc: Inertia, I_bb: Inertia) -> Rigidity:
    return E_bc * min(I_bc, I_bb)


@formula("Thickness counted in arching", "TMS 402, B.3.6")
def t_arch(t: Length, h_inf: Length) -> Length:
    return min(t, h_inf / 8)


@formula("Horizontal arching parameter", "Eq. 13a", empirical="si")
def alpha_arch(E_bc: Stress, I_bc: Inertia, h_inf: Length) -> ForceRoot:
    return min((E_bc * I_bc * h_inf**2) ** 0.25 / h_inf, 50)


@formula("Vertical arching parameter", "Eq. 13a", empirical="si")
def beta_arch(E_bb: Stress, I_bb: Inertia, L_inf: Length) -> ForceRoot:
    return min((E_bb * I_bb * L_inf**2) ** 0.25 / L_inf, 50)


@formula("Arching strength", "Eq. 13a", symbol="q_n_inf", empirical="si")
def q_n(
    f_m: Stress, t_arch: Length, alpha_arch: ForceRoot, L_inf: Length, beta_arch: ForceRoot, h_inf: Length
) -> Pressure:
    return 729.1 * f_m**0.75 * t_arch**2 * (alpha_arch / L_inf**2.5 + beta_arch / h_inf**2.5)


@formula("Strength of the piers beside the opening, arching upright under the whole panel's load")
def q_piers(q_n: Pressure, A_op: FaceArea, h_op: Distance, L_inf: Distance) -> Pressure:
    return q_n * max(1 - A_op / (h_op * L_inf), 0)


@formula("Interaction of in-plane and out-of-plane load", "Eq. 14a", symbol="U")
def interaction(P: Force, P_allowed: Force, q_demand: Pressure, q_n: Pressure) -> Ratio:
    return (P / P_allowed) ** 1.5 + (q_demand / q_n) ** 1.5


# The parabola passes through 1 at the guide's threshold, so the cap is that threshold.
@formula("Strut force allowed: reduced if the pressure is over 20 % of its strength", "Eq. 15a", symbol="P_red")
def P_reduced(P_allowed: Force, q_demand: Pressure, q_n: Pressure) -> Force:
    return P_allowed * min(max(1 + 0.25 * (q_demand / q_n) - 1.25 * (q_demand / q_n) ** 2, 0), 1)


@formula(
    "Horizontal force from the strut, at the conservative bound of a blank bed-joint strength", "Eq. 8a, 9a"
)
def V_ine_most(V_diagonal: Force, V_stress: Force) -> Force:
    return min(V_diagonal, V_stress)


@formula("Column shear, with the strut at its strength", "Eq. 16a")
def V_col(V_ine: Force, M_p: Moment, L_hinge: Length) -> Force:
    return V_ine + 2 * M_p / L_hinge


@formula("Joint shear from the frame, at its conservative bound: both columns hinge", symbol="V_j_frame")
def V_joint_frame(M_p: Moment, d_beam: Length) -> Force:
    return 2 * M_p / (0.8 * d_beam)


@formula("Joint shear from the frame: the beams' bars at their probable strength", symbol="V_j_frame")
def V_joint_bars(f_y_bar: Stress, A_s_beams: Area) -> Force:
    return 1.25 * f_y_bar * A_s_beams


@formula("Joint shear, with the strut at its strength", "Section 3.2", symbol="V_j")
def V_joint(V_ine: Force, V_joint_frame: Force) -> Force:
    return V_ine + V_joint_frame


@formula("Torsional radius of the wall lines", symbol="r_t")
def torsional_radius(spread_x: Distance, spread_y: Distance) -> Distance:
    return sqrt(spread_x**2 + spread_y**2)


@formula("Radius of gyration of a uniform floor", symbol="r_m")
def mass_radius(plan_x: Distance, plan_y: Distance) -> Distance:
    return sqrt((plan_x**2 + plan_y**2) / 12)


@formula("Share of the load on a wall line, with torsion", symbol="s_t")
def line_share(direct: Percent, offset: Distance, arm: Distance, torsional_radius: Distance) -> Percent:
    return direct * (1 + offset * arm / torsional_radius**2)


@formula("Eccentricity as a share of the plan dimension", "Section 3.2")
def eccentricity(centre: Distance, mass: Distance, dimension: Distance) -> Percent:
    return abs(centre - mass) / dimension


@formula("Centre of stiffness of the wall lines", "Section 3.2")
def centre(first_moment: Distance, stiffness: Ratio) -> Distance:
    return first_moment / stiffness
