"""NZS 1170.5:2004 section 8, earthquake actions on parts. Read in secondary sources."""

from ..calc.formula import formula
from ..calc.kinds import Distance, Ratio, Time

SHAPE_AT_ZERO_PERIOD = {"A": 1.0, "B": 1.0, "C": 1.33, "D": 1.12, "E": 1.12}
PART_RESPONSE = {1.0: 1.0, 1.25: 0.85, 2.0: 0.55, 3.0: 0.45}
SHORT_PERIOD_SHAPE = 2.0


@formula("Site hazard coefficient", "NZS 1170.5, 3.1.1", symbol="C(0)")
def C_0(C_h0: Ratio, Z: Ratio, R: Ratio) -> Ratio:
    return C_h0 * min(Z * R, 0.7)


@formula("Floor height coefficient", "NZS 1170.5, 8.3", empirical="si")
def C_Hi(h_i: Distance, h_n: Distance) -> Ratio:
    return min(1 + h_i / 6, 1 + 10 * (h_i / h_n), 3)


@formula("Part spectral shape coefficient", "NZS 1170.5, 8.4", empirical="si")
def C_i(T_p: Time) -> Ratio:
    return max(min(2 * (1.75 - T_p), 2), 0.5)


@formula("Force on the part over its weight", "NZS 1170.5, 8.5.1", symbol=r"(F_{\mathrm{ph}}/W_{\mathrm{p}})")
def C_demand(C_0: Ratio, C_Hi: Ratio, C_i: Ratio, C_ph: Ratio, R_p: Ratio) -> Ratio:
    return min(C_0 * C_Hi * C_i * C_ph * R_p, 3.6)


# Table 3.3, from secondary sources. Towns on which they disagree are left out.
_TOWNS = {
    "0.13": "Auckland, Dunedin, Oamaru",
    "0.15": "Timaru",
    "0.18": "Gore, Hawera, New Plymouth",
    "0.20": "Ashburton, Tauranga",
    "0.24": "Rotorua",
    "0.25": "Whanganui",
    "0.27": "Nelson",
    "0.28": "Taupo",
    "0.30": "Christchurch, Picton, Westport, Whakatane",
    "0.32": "Queenstown",
    "0.33": "Blenheim",
    "0.36": "Gisborne",
    "0.37": "Greymouth",
    "0.38": "Napier, Palmerston North",
    "0.39": "Hastings",
    "0.40": "Hutt Valley, Levin, Porirua, Wellington",
    "0.42": "Dannevirke, Kaikoura, Masterton, Upper Hutt",
    "0.45": "Hokitika",
}
HAZARD_FACTORS = dict(sorted((town, Z) for Z, towns in _TOWNS.items() for town in towns.split(", ")))
"""By town, as Z would be typed."""
