"""ASCE 7-10 and 7-16: parts, the equivalent lateral force and irregularity. Read in secondary sources."""

from collections.abc import Sequence

from ..calc.formula import Formula, formula
from ..calc.kinds import Distance, Force, Gravities, Ratio, Stiffness, Time

WALL_AMPLIFICATION = 1.0
WALL_RESPONSE = {"exterior": 2.5, "partition": 1.5}
NEAR_FAULT = 0.6
"""The S_1 from which the base shear has a further least value."""
_COEFFICIENT, _DISTRIBUTION = "ASCE 7, 12.8.1.1", "ASCE 7, 12.8.3"


@formula("Force on the wall over its weight, before its limits", "ASCE 7, 13.3.1", symbol="C_p")
def C_part(a_p: Ratio, S_DS: Gravities, h_i: Distance, h_n: Distance, I_p: Ratio, R_wall: Ratio) -> Ratio:
    return 0.4 * a_p * S_DS * (1 + 2 * (h_i / h_n)) * I_p / R_wall


@formula("Force on the wall over its weight", "ASCE 7, 13.3.1", symbol=r"(F_{\mathrm{p}}/W_{\mathrm{p}})")
def C_demand(C_part: Ratio, S_DS: Gravities, I_p: Ratio) -> Ratio:
    return min(max(C_part, 0.3 * S_DS * I_p), 1.6 * S_DS * I_p)


@formula(
    "Upper limit on the period, for any structural system", "ASCE 7, 12.8.2", symbol="T_max", empirical="us"
)
def T_most(h_n: Distance) -> Time:
    return 1.4 * 0.02 * h_n**0.75


@formula("Coefficient on the spectrum's plateau", _COEFFICIENT, symbol="C_s1")
def C_s_plateau(S_DS: Gravities, I_e: Ratio, R_frame: Ratio) -> Ratio:
    return S_DS * I_e / R_frame


@formula("Coefficient at this period", _COEFFICIENT, symbol="C_s2", empirical="us")
def C_s_falling(S_D1: Gravities, I_e: Ratio, R_frame: Ratio, T: Time) -> Ratio:
    return S_D1 * I_e / (R_frame * T)


@formula("Coefficient past the long-period transition", _COEFFICIENT, symbol="C_s2", empirical="us")
def C_s_long(S_D1: Gravities, T_L: Time, I_e: Ratio, R_frame: Ratio, T: Time) -> Ratio:
    return S_D1 * T_L * I_e / (R_frame * T**2)


@formula("Least coefficient", _COEFFICIENT, symbol="C_s_min")
def C_s_least(S_DS: Gravities, I_e: Ratio) -> Ratio:
    return max(0.044 * S_DS * I_e, 0.01)


@formula("Least coefficient near a fault", _COEFFICIENT, symbol="C_s_fault")
def C_s_near_fault(S_1: Gravities, I_e: Ratio, R_frame: Ratio) -> Ratio:
    return 0.5 * S_1 * I_e / R_frame


@formula("Base shear, with the redundancy factor", "ASCE 7, 12.8.1 and 12.4.2.1")
def V_b(redundancy: Ratio, C_s: Ratio, W: Force) -> Force:
    return redundancy * C_s * W


@formula("Weight of a floor times its relative height to the power k", _DISTRIBUTION, symbol="u_x")
def moment_weight(w_x: Force, h_x: Distance, h_n: Distance, k: Ratio) -> Force:
    return w_x * (h_x / h_n) ** k


@formula("Lateral force at a floor", _DISTRIBUTION)
def F_x(moment_weight: Force, sum_of_weights: Force, V_b: Force) -> Force:
    return moment_weight / sum_of_weights * V_b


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
