"""FEMA 356, on the seismic rehabilitation of buildings. Read in secondary sources."""

from math import sin

from ..calc.formula import formula
from ..calc.kinds import Angle, Inertia, Length, PerLength, Pressure, Ratio, Stress

LAMBDA_2 = {5.0: 0.129, 10.0: 0.060, 15.0: 0.034, 25.0: 0.013}
# Table 7-10: the largest h/t that needs no out-of-plane analysis.
SLENDERNESS_LIMIT = {
    "IO": {"low": 14.0, "moderate": 13.0, "high": 8.0},
    "LS": {"low": 15.0, "moderate": 14.0, "high": 9.0},
    "CP": {"low": 16.0, "moderate": 15.0, "high": 10.0},
}
SEISMICITY_FROM = {"high": 0.5, "moderate": 0.167, "low": 0.0}
ARCHING_SLENDERNESS = 25.0
ARCHING_RIGIDITY = 10e6


@formula("Stiffness of the infill relative to the column", "FEMA 356, 7.5.2.1")
def lambda_1(E_m: Stress, t: Length, theta: Angle, E_bc: Stress, I_bc: Inertia, h_inf: Length) -> PerLength:
    return (E_m * t * sin(2 * theta) / (4 * E_bc * I_bc * h_inf)) ** 0.25


@formula("Width of the equivalent strut", "FEMA 356, 7.5.2.1", symbol="a")
def w_strut(lambda_1: PerLength, h_col: Length, r_inf: Length) -> Length:
    return 0.175 * (lambda_1 * h_col) ** -0.4 * r_inf


@formula("Lower-bound arching strength", "FEMA 356, 7.5.3.2")
def q_in(f_m: Stress, lambda_2: Ratio, slenderness: Ratio) -> Pressure:
    return 0.7 * f_m * lambda_2 / slenderness
