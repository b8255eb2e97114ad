"""Our storey-by-storey pushover, after Sullivan and others (2018) and Akan, O'Reilly and Monteiro (2022)."""

from math import pi, sqrt, tan

from ..calc.formula import formula
from ..calc.kinds import (
    Angle,
    Distance,
    Force,
    Length,
    Moment,
    Percent,
    Ratio,
    Score,
    Stiffness,
    Time,
)

_SULLIVAN, _AKAN, _OURS = "Sullivan and others (2018)", "Akan and others (2022)", "Our method"
_SYSTEM = "Displacement-based assessment"
STOREY_DRIFT = 0.025
RESIDUAL_STRENGTH = 0.8
"""A storey is also at its limit when P-delta leaves it this share of its greatest shear."""
BRITTLE_WALL_DRIFT = 0.0025


@formula("Moment at the joint's centre", _OURS)
def M_centre(M_face: Moment, L_full: Length, L_clear: Length) -> Moment:
    return M_face * L_full / L_clear


@formula("The most that the sill, and the joint at its head, let it carry", _OURS)
def V_by_sill(V_sway: Force, V_sill: Force, M_prob: Moment, M_face: Moment, l_free: Length) -> Force:
    return min(V_sway + V_sill, (M_prob + M_face) / l_free)


@formula("Sway strength of the column", _SULLIVAN)
def V_sway(M_head: Moment, M_foot: Moment, h_storey: Length) -> Force:
    return (M_head + M_foot) / h_storey


@formula("Yield drift where the beams hinge", _SULLIVAN, name="theta_y")
def theta_y_beam(epsilon_y: Ratio, L_bay: Length, d_beam: Length) -> Percent:
    return 0.5 * epsilon_y * L_bay / d_beam


@formula("Yield drift where the columns hinge", _SULLIVAN, name="theta_y")
def theta_y_column(epsilon_y: Ratio, L_column: Length, d_col: Length) -> Percent:
    return 0.43 * epsilon_y * L_column / d_col


@formula("Height of contraflexure in the ground storey", _SULLIVAN)
def h_cf(h_storey: Length, M_head: Moment, M_foot: Moment) -> Length:
    return h_storey / (1 + M_head / M_foot)


@formula("Yield drift at a fixed base", _SULLIVAN, name="theta_y")
def theta_y_base(epsilon_y: Ratio, h_cf: Length, d_col: Length) -> Percent:
    return 0.70 * epsilon_y * h_cf / d_col


@formula("Yield drift of the column, from those at its ends", _SULLIVAN)
def theta_y(M_head: Moment, theta_head: Percent, M_foot: Moment, theta_foot: Percent) -> Percent:
    return (M_head * theta_head + M_foot * theta_foot) / (M_head + M_foot)


@formula("Limit drift of a member that hinges", _OURS)
def theta_limit(theta_y: Percent, a_plastic: Percent, L_clear: Length, L_full: Length) -> Percent:
    return max(theta_y, (theta_y + a_plastic * L_clear / L_full) / 1.5)


@formula("Limit drift of a member that fails in shear", _OURS, name="theta_limit")
def theta_brittle(theta_y: Percent, V_shear: Force, V_sway: Force) -> Percent:
    return theta_y * min(V_shear / V_sway, 1)


@formula("Sway of its grid line at the limit", _OURS)
def D_limit(theta_limit: Percent, L_full: Length) -> Length:
    return theta_limit * L_full


@formula("Stiffness of the column's spring", _SULLIVAN)
def k_sway(V_sway: Force, theta_y: Percent, L_full: Length) -> Stiffness:
    return V_sway / (theta_y * L_full)


@formula("Stiffness of the wall's spring, in series with its columns", _AKAN)
def k_bay(k_wall: Stiffness, theta: Angle, k_columns: Stiffness) -> Stiffness:
    return 1 / (1 / k_wall + tan(theta) ** 2 / k_columns)


@formula("Storey shear, net of P-delta", _OURS)
def V_net(V_springs: Force, W_above: Force, drift: Percent) -> Force:
    return V_springs - W_above * drift


@formula("A floor's weight times its sway", _SYSTEM)
def WD(w_x: Force, D_x: Length) -> Moment:
    return w_x * D_x


@formula("A floor's part of the equivalent sway", _SYSTEM)
def D_part(WD: Moment, sum_WD: Moment, D_x: Length) -> Length:
    return WD / sum_WD * D_x


@formula("Equivalent weight", _SYSTEM)
def W_e(sum_WD: Moment, D_e: Length) -> Force:
    return sum_WD / D_e


@formula(
    "Equivalent period, on the secant stiffness",
    _SYSTEM,
    empirical={"W_e": "kN", "D_e": "m", "V_b": "kN", "return": "s"},
)
def T_e(W_e: Force, D_e: Distance, V_b: Force) -> Time:
    return 2 * pi * sqrt(W_e * D_e / (9.80665 * V_b))


@formula("Ductility, from the greatest shear so far and the effective stiffness", _OURS)
def mu(D_e: Length, V_max: Force, k_eff: Stiffness) -> Ratio:
    return D_e / (V_max / k_eff)


@formula("Equivalent viscous damping, between two rows of its table", _SYSTEM)
def xi(mu: Ratio, mu_1: Ratio, xi_1: Percent, mu_2: Ratio, xi_2: Percent) -> Percent:
    return xi_1 + (xi_2 - xi_1) * ((mu - mu_1) / (mu_2 - mu_1))


@formula("Reduction of the spectrum for damping", _SYSTEM)
def K_xi(xi: Percent) -> Ratio:
    return sqrt(0.07 / (0.02 + xi))


@formula("Score at a point of the curve", _OURS, symbol=r"\mathrm{score}")
def nbs_point(V_b: Force, W_e: Force, K_xi: Ratio, C_T: Ratio) -> Score:
    return 100 * (V_b / W_e) / (K_xi * C_T)
