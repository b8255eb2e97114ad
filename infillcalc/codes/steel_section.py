"""A steel I-section bent about either axis, by plastic theory. Root fillets are left out."""

from math import sqrt

from ..calc.formula import formula
from ..calc.kinds import Area, Force, Inertia, Length, Moment, Ratio, SectionModulus, Stress

PHI = 0.9
OVERSTRENGTH = {"probable": 1.25, "specified": 1.5}
"""Our own allowances: for hardening, and for that with steel stronger than was specified."""


@formula("Area of the plates")
def A(b: Length, h: Length, t_f: Length, t_w: Length) -> Area:
    return 2 * b * t_f + (h - 2 * t_f) * t_w


@formula("Second moment of area of the plates")
def I(b: Length, h: Length, t_f: Length, t_w: Length) -> Inertia:  # noqa: E743
    return (b * h**3 - (b - t_w) * (h - 2 * t_f) ** 3) / 12


@formula("Plastic modulus of the plates")
def Z_p(b: Length, h: Length, t_f: Length, t_w: Length) -> SectionModulus:
    return b * t_f * (h - t_f) + t_w * (h - 2 * t_f) ** 2 / 4


@formula("Shear area of the web")
def A_v(h: Length, t_w: Length) -> Area:
    return h * t_w


@formula("Second moment of area of the plates, about the weak axis", symbol="I")
def I_weak(b: Length, h: Length, t_f: Length, t_w: Length) -> Inertia:
    return (2 * t_f * b**3 + (h - 2 * t_f) * t_w**3) / 12


@formula("Plastic modulus of the plates, about the weak axis", symbol="Z_p")
def Z_p_weak(b: Length, h: Length, t_f: Length, t_w: Length) -> SectionModulus:
    return t_f * b**2 / 2 + (h - 2 * t_f) * t_w**2 / 4


@formula("Shear area of the flanges", symbol="A_v")
def A_v_weak(b: Length, t_f: Length) -> Area:
    return 2 * b * t_f


@formula("Plastic moment")
def M_p(Z_p: SectionModulus, f_y: Stress) -> Moment:
    return Z_p * f_y


@formula("Axial load at yield")
def N_y(A: Area, f_y: Stress) -> Force:
    return A * f_y


@formula("Plastic moment, reduced for the axial load")
def M_reduced(M_p: Moment, N: Force, N_y: Force) -> Moment:
    return M_p * min(1.18 * max(1 - abs(N) / N_y, 0), 1)


@formula("Design moment, reduced for the axial load")
def M_design(phi: Ratio, M_p: Moment, N: Force, N_y: Force) -> Moment:
    return phi * M_p * min(max(1.18 * (1 - abs(N) / (phi * N_y)), 0), 1)


@formula("Design moment")
def M_design_beam(phi: Ratio, M_p: Moment) -> Moment:
    return phi * M_p


@formula("Shear at which the section yields", "AISC 360, G2.1")
def V_web(f_y: Stress, A_v: Area) -> Force:
    return 0.6 * f_y * A_v


@formula("Design shear strength")
def V_design(phi: Ratio, V_n: Force) -> Force:
    return phi * V_n


@formula("Greatest outstand over thickness of a compact flange", "AISC 360, Table B4.1b")
def flange_limit(E_s: Stress, f_y: Stress) -> Ratio:
    return 0.38 * sqrt(E_s / f_y)


@formula("Greatest depth over thickness of a web that yields in shear", "AISC 360, G2.1")
def web_limit(E_s: Stress, f_y: Stress) -> Ratio:
    return 2.24 * sqrt(E_s / f_y)
