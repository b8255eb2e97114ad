"""Geometry, statics and section properties that belong to no one document."""

from math import atan, cos, sqrt, tan

from ..calc.formula import formula
from ..calc.kinds import (
    Angle,
    Area,
    AreaPerWidth,
    FaceArea,
    Force,
    Inertia,
    Length,
    Moment,
    MomentPerWidth,
    Percent,
    Pressure,
    Ratio,
    Stiffness,
    Stress,
    UnitWeight,
)


@formula("Angle of the diagonal")
def theta(h_inf: Length, L_inf: Length) -> Angle:
    return atan(h_inf / L_inf)


@formula("Length of the diagonal")
def r_inf(h_inf: Length, L_inf: Length) -> Length:
    return sqrt(h_inf**2 + L_inf**2)


@formula("Slenderness", symbol="(h/t)")
def slenderness(h_inf: Length, t: Length) -> Ratio:
    return h_inf / t


@formula("Aspect ratio", symbol="(L/h)")
def aspect(L_inf: Length, h_inf: Length) -> Ratio:
    return L_inf / h_inf


@formula("Strength of the strips that pass the openings, under the whole wall's load", symbol="q_op")
def q_strips(q: Pressure, opening: Length, whole: Length) -> Pressure:
    return q * (1 - opening / whole)


@formula("Area of the panel with no openings")
def A_wtot(h_inf: Length, L_inf: Length) -> FaceArea:
    return h_inf * L_inf


@formula("Net area of a bed joint")
def A_n(t_net: Length, L_inf: Length) -> Area:
    return t_net * L_inf


@formula("Second moment of area of a rectangle")
def I_gross(b: Length, d: Length) -> Inertia:
    return b * d**3 / 12


@formula("Cracked second moment of area of a rectangle")
def I_cracked(factor: Ratio, b: Length, d: Length) -> Inertia:
    return factor * (b * d**3 / 12)


@formula("Mean of two second moments of area")
def I_mean(I_1: Inertia, I_2: Inertia) -> Inertia:
    return (I_1 + I_2) / 2


@formula("Mean of two moduli")
def E_mean(E_1: Stress, E_2: Stress) -> Stress:
    return (E_1 + E_2) / 2


@formula("Weight of the wall per unit of face area")
def w_p(unit_weight: UnitWeight, t: Length) -> Pressure:
    return unit_weight * t


@formula("Weight of the panel")
def W_panel(unit_weight: UnitWeight, t: Length, h_inf: Length, L_inf: Length) -> Force:
    return unit_weight * t * h_inf * L_inf


@formula("Clear length of the column", symbol="h_clear")
def h_clear(h_col: Length, d_beam: Length) -> Length:
    return h_col - d_beam


@formula("Out-of-plane demand", symbol="q^{*}")
def q_demand(C_demand: Ratio, w_p: Pressure) -> Pressure:
    return C_demand * w_p


@formula("Lateral stiffness of the strut")
def k_lateral(w: Length, t: Length, E_m: Stress, theta: Angle, r_inf: Length) -> Stiffness:
    return w * t * E_m * cos(theta) ** 2 / r_inf


@formula("Area of the strut")
def A_strut(w: Length, t: Length) -> Area:
    return w * t


@formula("Axial stiffness of the strut")
def k_axial(E_m: Stress, A_strut: Area, r_inf: Length) -> Stiffness:
    return E_m * A_strut / r_inf


@formula("Axial strength of the strut")
def P_strut(V: Force, theta: Angle) -> Force:
    return V / cos(theta)


@formula("Strut width that gives the reduced stiffness")
def w_model(k_lateral: Stiffness, r_inf: Length, t: Length, E_m: Stress, theta: Angle) -> Length:
    return k_lateral * r_inf / (t * E_m * cos(theta) ** 2)


@formula("Length of each 45° strut")
def r_45(h_inf: Length) -> Length:
    return sqrt(2) * h_inf


@formula("Width of each 45° strut, so that the pair has the panel's lateral stiffness")
def w_45(k_lateral: Stiffness, r_45: Length, t: Length, E_m: Stress) -> Length:
    return k_lateral * r_45 / (t * E_m)


@formula("Axial strength of each 45° strut, with the shear shared equally")
def P_45(V: Force) -> Force:
    return V / sqrt(2)


@formula("Vertical component of the strut force")
def V_vertical(V: Force, theta: Angle) -> Force:
    return V * tan(theta)


@formula("Drift at which the gap closes")
def drift_gap(gap: Length, lever: Length) -> Percent:
    return gap / lever


@formula("Drift at which the strut reaches its strength", symbol="delta_y")
def drift_yield(V: Force, k_lateral: Stiffness, h_inf: Length) -> Percent:
    return V / (k_lateral * h_inf)


@formula("Greater end moment of a fixed-ended member under that force")
def M_fixed(V: Force, x: Length, span: Length) -> Moment:
    return V * x * (span - x) * max(x, span - x) / span**2


@formula("Depth of the 0.85 f′m stress block")
def a_block(A_s: AreaPerWidth, f_y: Stress, f_m: Stress) -> Length:
    return A_s * f_y / (0.85 * f_m)


@formula(
    "Deepest block at which the steel still yields (masonry strain 0.003, steel modulus 200 GPa)",
    empirical="si",
)
def a_max(d_s: Length, f_y: Stress) -> Length:
    return 0.85 * d_s * 600 / (600 + f_y)


@formula("Flexural strength per unit width")
def m_n(A_s: AreaPerWidth, f_y: Stress, d_s: Length, a_block: Length) -> MomentPerWidth:
    return A_s * f_y * (d_s - a_block / 2)


@formula("Pressure that a simply supported strip resists")
def q_simple(m_n: MomentPerWidth, span: Length) -> Pressure:
    return 8 * m_n / span**2


@formula("Pressure that a cantilever strip resists")
def q_cantilever(m_n: MomentPerWidth, span: Length) -> Pressure:
    return 2 * m_n / span**2


@formula("Force on one connector: half the span over its spacing")
def F_conn(q_demand: Pressure, span: Length, s_conn: Length) -> Force:
    return q_demand * span * s_conn / 2


def interpolated(x: float, points: dict[float, float]) -> tuple[float, float, float, float]:
    """The two entries of a table that lie either side of `x`, as x1, y1, x2, y2. `x` is within the table."""
    keys = sorted(points)
    upper = next((key for key in keys[1:] if x <= key), keys[-1])
    lower = keys[keys.index(upper) - 1]
    return lower, points[lower], upper, points[upper]


@formula("Linear interpolation")
def linear(x: Ratio, x_1: Ratio, y_1: Ratio, x_2: Ratio, y_2: Ratio) -> Ratio:
    return y_1 + (y_2 - y_1) * ((x - x_1) / (x_2 - x_1))
