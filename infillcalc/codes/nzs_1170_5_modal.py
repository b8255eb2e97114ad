"""NZS 1170.5:2004, the spectral shape for modal analysis and a pushover. Read in secondary sources."""

from ..calc.formula import Formula, formula
from ..calc.kinds import Ratio, Time
from . import nzs_1170_5_static as static
from .nzs_1170_5 import SHAPE_AT_ZERO_PERIOD

PLATEAUS = {"A": (2.35, 0.3), "B": (2.35, 0.3), "C": (2.93, 0.3), "D": (3.0, 0.56), "E": (3.0, 1.0)}
"""Each site class's greatest shape factor, and the period up to which it holds."""


@formula("Spectral shape factor", "NZS 1170.5, 3.1.2", name="C_h", empirical="si")
def C_h_plateau(C_h0: Ratio, C_peak: Ratio, T: Time) -> Ratio:
    return C_h0 + (C_peak - C_h0) * min(T / 0.1, 1)


def branch(site_class: str, T: float) -> tuple[Formula, dict[str, float]]:
    """The formula for Ch at this period, and its arguments other than `T`."""
    (peak, corner), shape = PLATEAUS[site_class], static.SHAPES[site_class]
    if corner >= T:
        return C_h_plateau, {"C_h0": SHAPE_AT_ZERO_PERIOD[site_class], "C_peak": peak}
    if T <= static.VELOCITY_FROM:
        return static.C_h_short, {"C_ref": shape.C_ref, "T_ref": shape.T_ref}
    if T <= static.DISPLACEMENT_FROM:
        return static.C_h_medium, {"C_ref": shape.C_velocity}
    return static.C_h_long, {"C_ref": shape.C_displacement}


def shape_factor(site_class: str, T: float) -> float:
    made, constants = branch(site_class, T)
    return made.evaluate([*constants.values(), T])
