"""Well-known strut widths, for comparison only. Read in secondary sources."""

from ..calc.formula import formula
from ..calc.kinds import Length, PerLength


@formula("A third of the diagonal", "Holmes")
def w_Holmes(r_inf: Length) -> Length:
    return r_inf / 3


@formula("A quarter of the diagonal", "Paulay and Priestley")
def w_PP(r_inf: Length) -> Length:
    return r_inf / 4


@formula("From the panel's clear height", "IS 1893:2016")
def w_IS(lambda_1: PerLength, h_inf: Length, r_inf: Length) -> Length:
    return 0.175 * (lambda_1 * h_inf) ** -0.4 * r_inf
