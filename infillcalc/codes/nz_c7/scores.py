"""An element's score: the factor on the earthquake at which it reaches its capacity. Our own rule."""

from math import exp

from ...calc.formula import formula
from ...calc.kinds import (
    FaceArea,
    Force,
    Inertia,
    Length,
    Moment,
    Percent,
    Ratio,
    Rigidity,
    Score,
    Stiffness,
    Stress,
)


@formula("Score by force", symbol=r"\mathrm{score}")
def nbs_force(capacity: Force, demand: Force) -> Score:
    return 100 * (capacity / demand)


@formula("Score by moment", symbol=r"\mathrm{score}")
def nbs_moment(capacity: Moment, demand: Moment) -> Score:
    return 100 * (capacity / demand)


@formula("Score by drift", symbol=r"\mathrm{score}")
def nbs_drift(drift_cap: Percent, drift: Percent) -> Score:
    return 100 * (drift_cap / drift)


@formula("Force in the elastic strut at that drift, horizontally", symbol="V^{*}")
def V_elastic(k_lateral: Stiffness, drift: Percent, h_inf: Length) -> Force:
    return k_lateral * drift * h_inf


@formula("The beam's share of the panel's shear")
def V_share(share: Ratio, V: Force) -> Force:
    return share * V


@formula("Score: the factor on the earthquake, as a percentage", symbol=r"\mathrm{score}")
def nbs_factor(f: Ratio) -> Score:
    return 100 * f


@formula("Elastic force under that earthquake")
def V_scaled(f: Ratio, V: Force) -> Force:
    return f * V


@formula("Elastic moment under that earthquake")
def M_scaled(f: Ratio, M: Moment) -> Moment:
    return f * M


@formula("Drift under that earthquake", symbol="delta_f")
def drift_scaled(f: Ratio, drift: Percent) -> Percent:
    return f * drift


@formula("Drift of the panel itself, once its gap has closed", symbol="delta_own")
def drift_own(drift: Percent, drift_gap: Percent) -> Percent:
    return max(drift - drift_gap, 0)


@formula("Axial load under that earthquake", symbol="N")
def N_scaled(N_gravity: Force, f: Ratio, N_earthquake: Force) -> Force:
    return N_gravity + f * N_earthquake


@formula("Horizontal force from the strut, up to its strength", symbol="F")
def F_strut(f: Ratio, V: Force, V_prob: Force) -> Force:
    return min(f * V, V_prob)


@formula("Shear from the strut and from the frame's own sway", symbol="V_el")
def V_with_sway(F: Force, f: Ratio, V_sway: Force) -> Force:
    return F + f * V_sway


@formula("Force at which the column is a mechanism, with three hinges", symbol="F_mech")
def F_mechanism(M_prob: Moment, l_ceff: Length, h: Length) -> Force:
    return 2 * M_prob * (1 / l_ceff + 1 / (h - l_ceff))


@formula("Force at which the column is a mechanism, with a pin at the end beside the force", symbol="F_mech")
def F_mechanism_pinned(M_prob: Moment, l_ceff: Length, h: Length, n_hinges: Ratio) -> Force:
    return M_prob * (1 / l_ceff + n_hinges / (h - l_ceff))


@formula("Lateral stiffness of the strut in series with the captive column")
def k_captive(k_lateral: Stiffness, l_free: Length, E_bc: Stress, I_bc: Inertia) -> Stiffness:
    return 1 / (1 / k_lateral + l_free**3 / (12 * E_bc * I_bc))


@formula("Joint shear from the frame's own sway at that drift", symbol="V_j_sway")
def V_joint_sway(
    n: Ratio, drift: Percent, L_bay: Length, EI_beam: Rigidity, h_col: Length, EI_col: Rigidity, d_beam: Length
) -> Force:
    return n * drift / (L_bay / (6 * EI_beam) + n * h_col / (12 * EI_col)) / (0.8 * d_beam)


@formula("Joint shear from the members' moments at its faces", symbol="V_j_frame")
def V_joint_moments(M_sum: Moment, d_beam: Length) -> Force:
    return M_sum / (0.8 * d_beam)


@formula("Joint shear from the strut, and from the frame until it hinges", symbol="V_j")
def V_joint_scaled(F: Force, f: Ratio, V_sway: Force, V_joint_frame: Force) -> Force:
    return F + min(f * V_sway, V_joint_frame)


@formula("The openings' share of the wall's area", symbol="alpha_A")
def area_share(A_op: FaceArea, A_wtot: FaceArea) -> Ratio:
    return A_op / A_wtot


@formula("The openings' share of the wall's length", symbol="alpha_L")
def length_share(L_op: Length, L_inf: Length) -> Ratio:
    return L_op / L_inf


@formula("Share of the solid wall's strength that is left", "Decanini and others (2014)", symbol="rho_op")
def opening_strength(area_share: Ratio, length_share: Ratio) -> Ratio:
    return 0.55 * exp(-3.5 * area_share) + 0.44 * exp(-2.5 * length_share)


@formula("Probable in-plane strength with the openings", name="V_cap", symbol="V_prob_op")
def V_pierced(opening_strength: Ratio, V_solid: Force) -> Force:
    return opening_strength * V_solid
