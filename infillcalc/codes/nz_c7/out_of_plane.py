"""C7.5 and C7.6: materials and out-of-plane strength. The two drafts agree."""

from ...calc.formula import formula
from ...calc.kinds import FaceArea, ForceRoot, Inertia, Length, Pressure, Ratio, Score, Stress

CITED_AS = "NZ Part C7 (draft)"
SLENDERNESS_RANGE = (6.8, 35.3)
LARGEST_OPENING = 0.2
WIDEST_OPENING, TALLEST_OPENING = 0.5, 0.8
"""Our own: the shares of the wall's length and height past which an opening cuts one of the two arches."""
RIGID_ARCH = 50.0
DUCTILITY_2016 = {"unreinforced": 1.0, "reinforced": 1.25}
NBS_BANDS = (34.0, 67.0)


@formula("Modulus of clay masonry", "Eq. C7.1", name="E_m")
def E_m_clay(f_m: Stress) -> Stress:
    return 700 * f_m


@formula("Modulus of concrete masonry", "Eq. C7.2", name="E_m")
def E_m_concrete(f_m: Stress) -> Stress:
    return 900 * f_m


@formula("Thickness counted in arching", "C7.6.1.1")
def t_arch(t: Length, h_inf: Length) -> Length:
    return min(t, h_inf / 8)


@formula("Widest gap that still lets an arch form", "C7.6.1.1", symbol="g_lim")
def gap_limit(t: Length) -> Length:
    return 0.02 * t


@formula("Horizontal arching coefficient", "Eq. C7.4", empirical="si")
def alpha_arch(E_bc: Stress, I_bc: Inertia, h_inf: Length) -> ForceRoot:
    return min((E_bc * I_bc * h_inf**2) ** 0.25 / h_inf, 50)


@formula("Vertical arching coefficient", "Eq. C7.5", empirical="si")
def beta_arch(E_bb: Stress, I_bb: Inertia, L_inf: Length) -> ForceRoot:
    return min((E_bb * I_bb * L_inf**2) ** 0.25 / L_inf, 50)


@formula("Reduction for in-plane cracking", "Eq. C7.6")
def gamma(h_inf: Length, t_arch: Length) -> Ratio:
    return max(min(1.1 * (1 - h_inf / (55 * t_arch)), 1), 0)


@formula("Probable arching strength of the solid panel", "Eq. C7.3", empirical="si")
def q_prob(
    gamma: Ratio,
    f_m: Stress,
    t_arch: Length,
    alpha_arch: ForceRoot,
    L_inf: Length,
    beta_arch: ForceRoot,
    h_inf: Length,
) -> Pressure:
    return 730 * gamma * f_m**0.75 * t_arch**2 * (alpha_arch / L_inf**2.5 + beta_arch / h_inf**2.5)


@formula("Probable strength with the openings", "Eq. C7.7", symbol="q_prob_op")
def q_perforated(q_prob: Pressure, A_op: FaceArea, A_wtot: FaceArea) -> Pressure:
    return q_prob * (1 - A_op / A_wtot)


@formula("Score of this element", symbol=r"\mathrm{score}")
def nbs(q_cap: Pressure, q_demand: Pressure) -> Score:
    return 100 * (q_cap / q_demand)
