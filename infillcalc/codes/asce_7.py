"""ASCE 7-10 and 7-16: parts, vertical distribution and storey irregularity. Read in secondary sources."""

from collections.abc import Sequence

from ..calc.formula import Formula, formula
from ..calc.kinds import Distance, Force, Gravities, Ratio, Stiffness, Time

WALL_AMPLIFICATION = 1.0
WALL_RESPONSE = {"exterior": 2.5, "partition": 1.5}


@formula("Force on the wall over its weight, before its limits", "ASCE 7, 13.3.1", symbol="C_p")
def C_part(a_p: Ratio, S_DS: Gravities, h_i: Distance, h_n: Distance, I_p: Ratio, R_wall: Ratio) -> Ratio:
    return 0.4 * a_p * S_DS * (1 + 2 * (h_i / h_n)) * I_p / R_wall


@formula("Force on the wall over its weight", "ASCE 7, 13.3.1", symbol=r"(F_{\mathrm{p}}/W_{\mathrm{p}})")
def C_demand(C_part: Ratio, S_DS: Gravities, I_p: Ratio) -> Ratio:
    return min(max(C_part, 0.3 * S_DS * I_p), 1.6 * S_DS * I_p)


@formula("Exponent of the vertical distribution", "ASCE 7, 12.8.3", empirical="si")
def k(T: Time) -> Ratio:
    return min(max(1 + (T - 0.5) / 2, 1), 2)


@formula("Least strength that is not a weak storey", "ASCE 7, Table 12.3-2")
def V_weak(V_above: Force) -> Force:
    return 0.8 * V_above


@formula("Least strength that is not an extreme weak storey", "ASCE 7, Table 12.3-2")
def V_extreme(V_above: Force) -> Force:
    return 0.65 * V_above


@formula("Least stiffness against the storey above", "ASCE 7, Table 12.3-2")
def K_soft(K_above: Stiffness) -> Stiffness:
    return 0.7 * K_above


@formula("Least stiffness against the three storeys above", "ASCE 7, Table 12.3-2", name="K_soft")
def K_soft_three(K_1: Stiffness, K_2: Stiffness, K_3: Stiffness) -> Stiffness:
    return max(0.7 * K_1, 0.8 * ((K_1 + K_2 + K_3) / 3))


def soft_storey_rule(above: Sequence[float]) -> tuple[Formula, dict[str, float]]:
    """The formula that applies, and its arguments, for the stiffnesses of the storeys above, nearest first."""
    if len(above) < 3:
        return K_soft, {"K_above": above[0]}
    return K_soft_three, dict(zip(K_soft_three.parameters, above, strict=False))
