"""Chapter 5, Strategy C: a strong, ductile ground storey."""

from math import cos, sin, sqrt

from ...calc.formula import formula
from ...calc.kinds import Angle, Area, Force, Inertia, Length, PerLength, Ratio, Stiffness, Stress

LARGEST_ECCENTRICITY = 0.25
STOREYS_STUDIED = 4


@formula("Greatest ground-storey strength that spares the storey above", "Eq. 1c")
def V_max(n: Ratio, V_upper: Force) -> Force:
    return n / (n - 1) * V_upper


@formula("Stiffness of the skinned panel relative to the column", "Eqs. 2c to 4c")
def lambda_1(
    E_m: Stress,
    t: Length,
    E_skin: Stress,
    t_skin: Length,
    theta: Angle,
    E_bc: Stress,
    I_bc: Inertia,
    h_inf: Length,
) -> PerLength:
    return ((E_m * t + E_skin * t_skin) * sin(2 * theta) / (4 * E_bc * I_bc * h_inf)) ** 0.25


@formula("Axial stiffness of each of the two struts", "Eqs. 2c to 4c")
def k_each(w_strut: Length, E_m: Stress, t: Length, E_skin: Stress, t_skin: Length, r_inf: Length) -> Stiffness:
    return w_strut * (E_m * t + E_skin * t_skin) / (2 * r_inf)


@formula("Strength of the compression strut", "Eq. 5c", empirical="us")
def N_comp(A_n: Area, f_s: Stress, A_c: Area, f_c_skin: Stress, theta: Angle) -> Force:
    return (A_n * f_s + 3.3 * A_c * sqrt(f_c_skin)) / cos(theta)


@formula("Strength of the tension strut", "Eq. 6c")
def N_tens(A_mesh: Area, f_ys: Stress, L_inf: Length, s_mesh: Length, theta: Angle) -> Force:
    return A_mesh * f_ys * (L_inf / s_mesh) / cos(theta)


@formula("Lateral strength of one reinforced panel", "Eqs. 5c, 6c")
def V_panel(N_comp: Force, N_tens: Force, theta: Angle) -> Force:
    return (N_comp + N_tens) * cos(theta)


@formula("Lateral strength of all the reinforced panels", "Section 5.2")
def V_panels(n_panels: Ratio, V_panel: Force) -> Force:
    return n_panels * V_panel


@formula("Nominal strength needed along the load path", "Section 5.3")
def V_path(V_new: Force, phi_path: Ratio) -> Force:
    return V_new / phi_path
