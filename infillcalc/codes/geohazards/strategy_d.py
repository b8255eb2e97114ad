"""Chapter 6, Strategy D: infill separated from the frame. Equation 1d is Eurocode 8's."""

from ...calc.formula import formula
from ...calc.kinds import Distance, Gravities, Length, Percent, Ratio, Time

LEAST_GAP = 0.0095
CONNECTOR_SPACING = 1.2


@formula("Seismic coefficient of the panel", "Eurocode 8; guide Eq. 1d", symbol="S_a")
def S_part(a_g: Gravities, S_soil: Ratio, h_i: Distance, h_n: Distance, period_ratio: Ratio) -> Ratio:
    return a_g * S_soil * max(3 * (1 + h_i / h_n) / (1 + (1 - period_ratio) ** 2) - 0.5, 1)


@formula("Period of the panel over that of the building", symbol=r"(T_{\mathrm{a}}/T_{\mathrm{1}})")
def period_ratio(T_p: Time, T_1: Time) -> Ratio:
    return T_p / T_1


@formula(
    "Force on the panel over its weight", "Eurocode 8; guide Eq. 1d", symbol=r"(F_{\mathrm{a}}/W_{\mathrm{a}})"
)
def C_demand(S_part: Ratio, gamma_a: Ratio, q_a: Ratio) -> Ratio:
    return S_part * gamma_a / q_a


@formula("Width of the top joint that the beam's deflection needs", "Section 6.2")
def gap_sag(beam_sag: Length, compressibility: Percent) -> Length:
    return beam_sag / compressibility
