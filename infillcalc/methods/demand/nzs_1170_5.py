"""The equivalent static method of NZS 1170.5."""

from collections.abc import Callable

from ...calc.calc import Calc
from ...calc.kinds import Ratio, Time
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import nzs_1170_5_modal
from ...codes import nzs_1170_5_static as nzs
from ...rules.seismic import NEAR_FAULT
from .static import Floors, ModelPeriod, state_weight, weigh_floors


def spectral_shape(calc: Calc, T: Value) -> Value:
    """The shape factor at this period, printed and kept as `C_h`."""
    site = calc["site_class"]
    shape = nzs.SHAPES[site]
    result = Symbol("C_h", f"Spectral shape factor, site class {site}")
    if not exceeds(T, shape.corner):
        return calc.state(result, shape.plateau, Ratio, nzs.C_h_short.clause)
    if not exceeds(T, nzs.VELOCITY_FROM):
        return calc.step(nzs.C_h_short, result, C_ref=shape.C_ref, T_ref=value(shape.T_ref, Time, "T_ref"), T=T)
    if not exceeds(T, nzs.DISPLACEMENT_FROM):
        return calc.step(nzs.C_h_medium, result, C_ref=shape.C_velocity, T=T)
    return calc.step(nzs.C_h_long, result, C_ref=shape.C_displacement, T=T)


def _coefficient(calc: Calc, T: Value) -> Value:
    spectral_shape(calc, T)
    calc.step(nzs.C_T)
    calc.step(nzs.S_p)
    if calc["site_class"] != "E":
        calc.step(nzs.k_mu, T=T)
    elif exceeds(nzs.SOFT_SOIL_DUCTILITY, calc["mu"]):
        calc.state(nzs.k_mu.result, calc["mu"], Ratio, nzs.k_mu.clause)
    else:
        calc.step(nzs.k_mu_soft, T=T)
    return calc.step(nzs.C_d)


def lateral_forces(calc: Calc, floors: Floors, model: ModelPeriod) -> list[Value]:
    """The force on each floor. Prints the working for the top one, and keeps `T` and `V_b`."""
    calc.reading(
        "NZS 1170.5:2004 was read in secondary sources. Its share of the load at the top, its accidental "
        "eccentricity, its 30 % in the other direction and its limits on the static method are from memory."
    )
    T = model.state(calc)
    if exceeds(T, NEAR_FAULT.value) and calc.blank("N_fault"):
        calc.concern(NEAR_FAULT)
    C_d = _coefficient(calc, T)
    model.review(calc, _coefficient(calc.scratch(), value(model.T, Time)) / C_d)
    state_weight(calc, floors)
    calc.step(nzs.V_b)
    weights = weigh_floors(calc, floors, nzs.moment_weight)
    return [*(calc.value(nzs.F_x, moment_weight=weight) for weight in weights[:-1]), calc.step(nzs.F_top)]


def modal(calc: Calc) -> Callable[[float], float]:
    """The elastic acceleration in g at any period, by the shape for modal analysis and a pushover."""
    site, hazard = calc["site_class"], float(calc.value(nzs.C_T, C_h=1))
    return lambda T: hazard * nzs_1170_5_modal.shape_factor(site, T)
