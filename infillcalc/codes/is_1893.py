"""IS 1893 (Part 1):2016, the spectrum of the equivalent static method. Read in a secondary source."""

from ..calc.formula import formula
from ..calc.kinds import Gravities, Ratio, Time

ZONE_FACTORS = {"II": 0.10, "III": 0.16, "IV": 0.24, "V": 0.36}
PLATEAU = 2.5
EXPONENT = 2
"""Of the height, in the distribution of the base shear, at any period (7.6.3)."""
SOILS = {"hard": (0.40, 1.00), "medium": (0.55, 1.36), "soft": (0.67, 1.67)}
"""The period at which the plateau ends, and the constant of the curve beyond it."""


@formula("Spectral shape", "IS 1893, 6.4.2", symbol=r"(S_{\mathrm{a}}/g)", empirical="si")
def shape(C_soil: Ratio, T: Time) -> Ratio:
    return C_soil / T


@formula("Spectral acceleration, neither halved nor reduced", "IS 1893, 6.4.2")
def S_a(Z: Ratio, shape: Ratio) -> Gravities:
    return Z * shape
