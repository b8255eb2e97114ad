"""A concrete wall that is cast with the columns at its ends."""

from ..calc.formula import formula
from ..calc.kinds import Force, Inertia, Length, Moment, Ratio, Stiffness, Stress


@formula("Length of the wall with its columns")
def l_w(L_inf: Length, d_col: Length) -> Length:
    return L_inf + 2 * d_col


@formula("Cracked second moment of area, with the columns as flanges")
def I_wall(factor: Ratio, t_inf: Length, L_inf: Length, b_col: Length, d_col: Length) -> Inertia:
    return factor * (t_inf * L_inf**3 / 12 + b_col * d_col * (L_inf + d_col) ** 2 / 2)


@formula("Stiffness of one storey in shear and bending, with its ends held from turning")
def k_racking(E: Stress, t_inf: Length, l_w: Length, I_wall: Inertia, h_col: Length) -> Stiffness:
    return E / (h_col / (0.4 * t_inf * l_w) + h_col**3 / (12 * I_wall))


@formula("Effective depth in shear", "ACI 318-14, 11.5.4.2", name="d")
def d_wall(l_w: Length) -> Length:
    return 0.8 * l_w


@formula("Shear at which it reaches its moment")
def V_flexure(M: Moment, a_v: Length) -> Force:
    return M / a_v
