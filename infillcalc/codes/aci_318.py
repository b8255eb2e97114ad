"""ACI 318, Building Code Requirements for Structural Concrete."""

from math import sqrt

from ..calc.formula import formula
from ..calc.kinds import Stress


@formula("Modulus of normal-weight concrete", "ACI 318, 19.2.2.1", empirical="si")
def E_c(f_c: Stress) -> Stress:
    return 4700 * sqrt(f_c)
