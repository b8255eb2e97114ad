"""Chapter 5, Strategy C: a strong, ductile ground storey."""

from math import cos, pi, sin, sqrt

from ...calc.formula import formula
from ...calc.kinds import (
    Angle,
    Area,
    Distance,
    Force,
    Gravities,
    Inertia,
    Length,
    Moment,
    Percent,
    PerLength,
    Ratio,
    Stiffness,
    Stress,
    Time,
)

CITED_AS = "GeoHazards guide"
LARGEST_ECCENTRICITY = 0.25
STOREYS_STUDIED = 4
FALLBACK = (0.9, 1.1)
"""Shares of the upper bound between which FEMA P-807 would put the strength when the window is empty."""


@formula("Greatest ground-storey strength that spares the storey above", "Eq. 1c")
def V_max(n: Ratio, V_upper: Force) -> Force:
    return n / (n - 1) * V_upper


@formula("Ground-storey strength at which storey i reaches its own", "Eqs. 1c, 12a", symbol="V_max_i")
def V_balanced(n: Ratio, i: Ratio, V_i: Force) -> Force:
    return n / (n + 1 - i) * V_i


@formula("The same, with the load shared as the floors' weights are", symbol="V_max_w")
def V_by_weight(W_all: Force, W_above: Force, V_i: Force) -> Force:
    return W_all / W_above * V_i


@formula("Ductility of the ground storey at its drift limit")
def mu(drift_limit: Percent, theta_y: Percent) -> Ratio:
    return drift_limit / theta_y


@formula("Sway of the ground storey at its drift limit")
def D_limit(drift_limit: Percent, h_storey: Distance) -> Distance:
    return drift_limit * h_storey


@formula(
    "Period at which the damped spectrum asks for that sway; its curve ends at 4 s",
    empirical={"D_limit": "m", "return": "s"},
)
def T_limit(D_limit: Distance, K_xi: Ratio, I_e: Ratio, F_a: Ratio, Z: Ratio, C_soil: Ratio) -> Time:
    return min(4 * pi**2 * D_limit / (9.80665 * K_xi * I_e * F_a * Z * C_soil), 4)


@formula("Least ground-storey strength: for the earthquake, for P-delta, and for the panels that are lost")
def V_min(
    K_xi: Ratio, I_e: Ratio, F_a: Ratio, S_a: Gravities, drift_limit: Percent, W: Force, V_lost: Force
) -> Force:
    return (K_xi * I_e * F_a * S_a + drift_limit) * W + V_lost


@formula("Site factor that raises the spectrum's peak to S_DS", name="F_a")
def F_raised(S_DS: Gravities, Z: Ratio) -> Ratio:
    return S_DS / (2.5 * Z)


@formula("Strength that the frames are sure to reach by the drift limit", name="V_sure")
def V_reached(V_least: Force, mu: Ratio) -> Force:
    return V_least * min(mu, 1)


@formula("Lower bound, raised by the frames' strength that it cannot count on", name="V_min", symbol="V_low")
def V_raised(V_min: Force, V_bare: Force, V_sure: Force) -> Force:
    return V_min + V_bare - V_sure


@formula("Least strength to add", "Section 5.2")
def V_add_min(V_min: Force, V_existing: Force) -> Force:
    return max(V_min - V_existing, 0)


@formula("Most strength that may be added", "Section 5.2")
def V_add_max(V_max: Force, V_existing: Force) -> Force:
    return V_max - V_existing


@formula("Stiffness of the reinforced panel relative to the column", "Eqs. 2c to 4c")
def lambda_1(
    E_m: Stress,
    t_net: Length,
    E_skin: Stress,
    t_skin: Length,
    theta: Angle,
    E_bc: Stress,
    I_bc: Inertia,
    h_inf: Length,
) -> PerLength:
    return ((E_m * t_net + E_skin * t_skin) * sin(2 * theta) / (4 * E_bc * I_bc * h_inf)) ** 0.25


@formula("Axial stiffness of each of the two struts", "Eqs. 2c to 4c")
def k_each(
    w_strut: Length, E_m: Stress, t_net: Length, E_skin: Stress, t_skin: Length, r_inf: Length
) -> Stiffness:
    return w_strut * (E_m * t_net + E_skin * t_skin) / (2 * r_inf)


@formula("Area of the concrete in plan", "Eq. 5c")
def A_c(t_skin: Length, L_inf: Length) -> Area:
    return t_skin * L_inf


@formula("Shear strength of the concrete", "Eq. 5c", empirical="us")
def V_c(A_c: Area, f_c_skin: Stress) -> Force:
    return 3.3 * A_c * sqrt(f_c_skin)


@formula("Strength of the compression strut", "Eq. 5c")
def N_comp(A_n: Area, f_s: Stress, V_c: Force, theta: Angle) -> Force:
    return (A_n * f_s + V_c) / cos(theta)


@formula("Strength of the tension strut", "Eq. 6c")
def N_tens(A_mesh: Area, f_ys: Stress, L_inf: Length, s_mesh: Length, theta: Angle) -> Force:
    return A_mesh * f_ys * (L_inf / s_mesh) / cos(theta)


@formula("Lateral strength of one reinforced panel", "Eqs. 5c, 6c")
def V_panel(N_comp: Force, N_tens: Force, theta: Angle) -> Force:
    return (N_comp + N_tens) * cos(theta)


@formula("Lateral strength of the reinforced panels in all the frames", "Section 5.2")
def V_panels(n_frames: Ratio, V_row: Force) -> Force:
    return n_frames * V_row


@formula("Nominal strength needed along the load path", "Section 5.3")
def V_path(V_new: Force, phi_path: Ratio) -> Force:
    return V_new / phi_path


@formula("Overturning moment that the added elements put on their foundations", "Section 5.3")
def M_base(V_new: Force, h_storey: Distance) -> Moment:
    return V_new * h_storey


@formula("Strength of the bare frames with every column hinged at both ends")
def V_sway(n_col: Ratio, M_p: Moment, h_inf: Length) -> Force:
    return 2 * n_col * M_p / h_inf
