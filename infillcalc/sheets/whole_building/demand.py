"""The equivalent static load along each axis: by NZS 1170.5, or by the guide."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.errors import InputError
from ...calc.kinds import Distance, Force, Gravities, Ratio, Time
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import is_1893
from ...codes import nzs_1170_5_static as nzs
from ...codes.geohazards import strategy_a as guide
from ...model.building import Building
from ...model.like_frames import value
from ..building import demand as by_the_guide

_LONGER = 1.1
_NZS = (
    "NZS 1170.5:2004 was read in secondary sources. Its share of the load at the top, its accidental "
    "eccentricity, its 30 % in the other direction and its limits on the static method are from memory."
)


def period(calc: Calc, axis: str, of_the_model: float) -> Value:
    """Print it, and keep it as `T`."""
    name = f"T_{axis}" if f"T_{axis}" in calc.given else "T"
    if name != "T" and calc.given.get("T") is not None:
        calc.refuse("T", f"is given as well as {name}: give one period, or one for each direction")
    if name not in calc.given:
        return calc.state(Symbol("T", "Period of the model, with every wall as a strut"), of_the_model, Time)
    calc.use(name)
    return calc.state(Symbol("T", "Period, as given"), calc.given[name], Time)


def _query_period(calc: Calc, axis: str, of_the_model: float) -> None:
    name = f"T_{axis}" if f"T_{axis}" in calc.given else "T"
    shown = calc.text(value(of_the_model, Time))
    calc.query(name, f"{name} is longer than the model's {shown} along {axis}, and that lowers the load.")


def _shape(calc: Calc, T: Value) -> Value:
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
    _shape(calc, T)
    calc.step(nzs.C_T)
    calc.step(nzs.S_p)
    if calc["site_class"] != "E":
        calc.step(nzs.k_mu, T=T)
    elif exceeds(nzs.SOFT_SOIL_DUCTILITY, calc["mu"]):
        calc.state(nzs.k_mu.result, calc["mu"], Ratio, nzs.k_mu.clause)
    else:
        calc.step(nzs.k_mu_soft, T=T)
    return calc.step(nzs.C_d)


def _floors(calc: Calc, building: Building) -> list[dict[str, Value]]:
    calc.state(Symbol("W", "Seismic weight: the sum of the floors"), math.fsum(building.weights), Force)
    calc["h_n"] = value(building.levels[-1], Distance, "h_n")
    pairs = zip(building.weights, building.levels[1:], strict=True)
    return [{"w_x": value(w, Force, "w_x"), "h_x": value(h, Distance, "h_x")} for w, h in pairs]


def _sum(calc: Calc, weights: Sequence[Value]) -> None:
    total = Symbol("sum_of_weights", "Sum over all the floors", r"\Sigma u_{\mathrm{x}}")
    calc.state(total, math.fsum(weights), Force)


def by_nzs_1170_5(calc: Calc, building: Building, axis: str, of_the_model: float) -> list[Value]:
    """Print the working for the top floor. Returns the force on each."""
    calc.reading(_NZS)
    T = period(calc, axis, of_the_model)
    if exceeds(T, nzs.NEAR_FAULT_FROM) and calc.blank("N_fault"):
        calc.query(
            "N_fault", "The period is over 1.5 s, where the near-fault factor may be over 1: give N_fault."
        )
    C_d = _coefficient(calc, T)
    if exceeds(_coefficient(calc.scratch(), value(of_the_model, Time)), _LONGER * C_d):
        _query_period(calc, axis, of_the_model)
    floors = _floors(calc, building)
    calc.step(nzs.V_b)
    weights = [calc.value(nzs.moment_weight, **floor) for floor in floors]
    calc.step(nzs.moment_weight, None, **floors[-1])
    _sum(calc, weights)
    return [*(calc.value(nzs.F_x, moment_weight=weight) for weight in weights[:-1]), calc.step(nzs.F_top)]


def _by_is_1893(calc: Calc, building: Building, T: Value) -> None:
    calc.require("soil", why="for the spectrum of IS 1893")
    calc.reading(
        "IS 1893's spectrum was read in a secondary source. It is neither halved nor reduced, since the guide "
        "designs for the earthquake in which the building must not collapse."
    )
    if not any(name in calc.given for name in ("T", "T_x", "T_y")):
        estimates = by_the_guide.estimates(
            calc.scratch(), len(building.heights), value(building.levels[-1], Distance)
        )
        T = calc.least(
            Symbol("T_spectrum", "Period for the spectrum: no more than the guide's least estimate", "T_s"),
            [T, min(estimates)],
        )
    corner, constant = is_1893.SOILS[calc["soil"]]
    clause = is_1893.shape.clause
    calc.state(
        Symbol("Z", f"Zone factor, zone {calc['zone']}"),
        is_1893.ZONE_FACTORS[calc["zone"]],
        Ratio,
        "IS 1893, Table 3",
    )
    if exceeds(T, corner):
        calc.step(is_1893.shape, C_soil=constant, T=T)
    else:
        calc.state(is_1893.shape.result, is_1893.PLATEAU, Ratio, clause)
    calc.step(is_1893.S_a)


def short_period_acceleration(calc: Calc) -> Value:
    """For the walls' face load."""
    if calc.has("zone") and calc.has("S_a"):
        raise InputError(
            dict.fromkeys(("S_a", "zone"), "S_a and zone each set the hazard: give only one of them.")
        )
    if not calc.has("zone"):
        calc.require("S_a", why="and so is IS 1893's zone")
        return by_the_guide.short_period_acceleration(calc.branch())
    if exceeds(1, calc["F_a"]):
        calc.query("F_a", "F_a is under 1, but IS 1893's spectrum already allows for the soil.")
    peak = value(is_1893.ZONE_FACTORS[calc["zone"]] * is_1893.PLATEAU, Gravities, "S_a_max")
    own = calc.scratch().step(guide.S_DS, S_a=peak)
    if calc.has("S_DS") and exceeds(own, calc["S_DS"]):
        calc.query("S_DS", f"S_DS is under the {calc.text(own)} at the peak of IS 1893's spectrum.")
    return calc.get("S_DS") or calc.branch().step(guide.S_DS, S_a=peak)


def by_guide(calc: Calc, building: Building, axis: str, of_the_model: float) -> list[Value]:
    """Print the working for the top floor. Returns the force on each."""
    T = period(calc, axis, of_the_model)
    longest = max(
        by_the_guide.estimates(calc.scratch(), len(building.heights), value(building.levels[-1], Distance))
    )
    if exceeds(T, _LONGER * max(of_the_model, longest)):
        _query_period(calc, axis, of_the_model)
    if calc.has("zone"):
        _by_is_1893(calc, building, T)
    else:
        by_the_guide.query_spectrum(calc, T)
        by_the_guide.query_plateau(calc, value(min(T, longest), Time))
    calc.step(guide.C_s, R=1)
    floors = _floors(calc, building)
    calc.step(guide.V_b)
    k = by_the_guide.exponent(calc)
    weights = [calc.value(guide.moment_weight, k=k, **floor) for floor in floors]
    calc.step(guide.moment_weight, None, k=k, **floors[-1])
    _sum(calc, weights)
    calc.step(guide.F_x)
    return [calc.value(guide.F_x, moment_weight=weight) for weight in weights]
