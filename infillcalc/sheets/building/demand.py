"""The equivalent static load: period, base shear and its distribution up the building."""

import math
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import Force, Gravities, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import asce_7, fema_356
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import SOLID, Building, Storey, numbered, value

_CLAUSE = "Section 3.3"
_PLATEAU_ENDS = 0.5
_SHORTEST_PLATEAU = 0.25
"""Periods, in seconds, at which a design spectrum starts to fall: commonly, and at the soonest."""
_CONCRETE, _MASONRY = 23e3, 16e3
"""Low unit weights, in N/m³ of solid material."""


class Demand(NamedTuple):
    """Forces on the whole building, from the bottom up."""

    T: Value
    V_b: Value
    F_x: list[Value]
    V_x: list[Value]
    """Storey shears."""


def seismic_demand(calc: Calc, building: Building, R: float = 1) -> Demand:
    """Print the working, and keep `T`, `C_s`, `W`, `V_b`, `F_x` and `V_x`."""
    calc["h_n"] = building.height
    calc.heading("Period")
    T = period(calc, building)
    query_spectrum(calc, T)
    calc.heading("Base shear")
    if R == 1:
        calc.say("The base shear is unreduced: $R = 1$.")
    calc.step(guide.C_s, R=R)
    weight = math.fsum(storey.w_x for storey in building.storeys)
    calc.state(Symbol("W", "Seismic weight: the sum of the floors"), weight, Force)
    _query_weights(calc, building)
    V_b = calc.step(guide.V_b)
    calc.heading("Distribution up the building")
    calc["F_x"], calc["V_x"] = _distribution(calc, building)
    return Demand(T, V_b, calc["F_x"], calc["V_x"])


def short_period_acceleration(calc: Calc) -> Value:
    """`S_DS` as given, or else printed as the site's spectral acceleration."""
    if calc.get("S_DS") is None:
        calc.step(guide.S_DS)
    S_DS: Value = calc["S_DS"]
    return S_DS


def query_spectrum(calc: Calc, T: Value) -> None:
    """A given `S_DS` against the acceleration at the period: both must lie on one spectrum."""
    if not calc.has("S_DS"):
        return
    S_DS, site = calc["S_DS"], calc.value(guide.S_DS)
    least = value(S_DS * min(1, _SHORTEST_PLATEAU / T), Gravities)
    if exceeds(site, S_DS):
        calc.query(
            "S_DS",
            f"S_DS = {calc.text(S_DS)} is under F_a times S_a, {calc.text(site)}, though it is the peak of the "
            "same spectrum.",
        )
    elif exceeds(least, site):
        calc.query(
            "S_a",
            f"F_a times S_a is {calc.text(site)}, but a spectrum with S_DS = {calc.text(S_DS)} gives "
            f"{calc.text(least)} or more at {calc.text(T)}.",
        )


def query_plateau(calc: Calc, T: Value) -> None:
    """For a sheet that takes a blank `S_DS` as the acceleration at the period."""
    if calc.blank("S_DS") and exceeds(T, _PLATEAU_ENDS):
        calc.query(
            "S_DS",
            f"S_DS is blank and is taken as F_a times S_a, but at a period of {calc.text(T)} that may lie well "
            "below the peak of the spectrum.",
        )


def seismicity(S_DS: float) -> str:
    """FEMA 356's zone: "low", "moderate" or "high"."""
    return next(zone for zone, start in fema_356.SEISMICITY_FROM.items() if start <= S_DS)


def period(calc: Calc, building: Building) -> Value:
    """`T` as given, or else printed as the least of the guide's estimates."""
    given: Value | None = calc.get("T")
    if given is None:
        least = Symbol("T", "Period: the least estimate, as in the guide's example")
        return calc.least(least, estimates(calc, len(building.storeys), building.height), _CLAUSE)
    calc.say(f"The period is given: $T$ = {calc.text(given)}.")
    shortest, *_, longest = sorted(estimates(calc.scratch(), len(building.storeys), building.height))
    if exceeds(given, longest):
        calc.query(
            "T",
            f"T = {calc.text(given)} is over the longest of the guide's estimates, {calc.text(longest)}, so "
            "S_a may have been read too low.",
        )
    elif shortest > _PLATEAU_ENDS and exceeds(shortest / 2, given):
        calc.query(
            "T",
            f"T = {calc.text(given)} is under half of the shortest of the guide's estimates, "
            f"{calc.text(shortest)}, which lightens the load on the upper storeys.",
        )
    return given


def estimates(calc: Calc, storeys: int, height: Value) -> list[Value]:
    """The period by each of the guide's formulas."""
    periods = [calc.step(guide.T_storeys, n=value(storeys, Ratio, "N"))]
    for name, (document, C_t) in guide.PERIOD_COEFFICIENTS.items():
        result = Symbol(name, f"Period from the height, by {document}")
        periods.append(calc.step(guide.T_height, result, C_t=C_t, h_n=height))
    return periods


def _query_weights(calc: Calc, building: Building) -> None:
    halves = [_upright_weight(building, storey) / 2 for storey in building.storeys]
    light = []
    for storey, below, above in zip(building.storeys, halves, [*halves[1:], 0], strict=True):
        beams = _CONCRETE * storey.b_beam * storey.d_beam * building.width
        if storey.w_x < building.n_frames * (beams + below + above):
            light.append(storey.number)
    if light:
        calc.query(
            "storey_weights",
            f"The weight given for {numbered('storey', light)} is under that of the frames and their infill "
            "alone. It must be that of the whole floor.",
        )


def _upright_weight(building: Building, storey: Storey) -> float:
    """One frame's columns and panels."""
    columns = (len(building.bays) + 1) * storey.b_col * storey.d_col
    length = sum(
        bay - storey.d_col for bay, mark in zip(building.bays, storey.layout, strict=True) if mark == SOLID
    )
    return (_CONCRETE * columns + _MASONRY * storey.t_net * length) * (storey.h_storey - storey.d_beam)


def exponent(calc: Calc) -> Value:
    given: Value | None = calc.get("k_exponent")
    if given is None:
        return calc.step(asce_7.k, Symbol("k_exponent", asce_7.k.result.meaning, "k"))
    if exceeds(own := calc.value(asce_7.k), given):
        calc.query(
            "k_exponent",
            f"k_exponent = {calc.text(given)} is under the {calc.text(own)} that ASCE 7 gives for the period, "
            "which lightens the load on the upper storeys.",
        )
    return given


def _distribution(calc: Calc, building: Building) -> tuple[list[Value], list[Value]]:
    k = exponent(calc)
    storeys = building.storeys
    weights = [calc.value(guide.moment_weight, w_x=storey.w_x, h_x=storey.h_x, k=k) for storey in storeys]
    calc.say("The working is for the first floor above the base; the table gives them all.")
    ground = calc.branch(w_x=storeys[0].w_x, h_x=storeys[0].h_x, k=k)
    ground.step(guide.moment_weight)
    total = Symbol("sum_of_weights", "Sum over all the floors", r"\Sigma u_{\mathrm{x}}")
    ground.state(total, math.fsum(weights), Force)
    ground.step(guide.F_x)
    forces = [ground.value(guide.F_x, moment_weight=weight) for weight in weights]
    shears = [value(math.fsum(forces[i:]), Force, "V_x") for i in range(len(forces))]
    rows = zip(storeys, weights, forces, shears, strict=True)
    calc.table(
        ["Storey", "$w_x$", "$h_x$", "$u_x$", "$F_x$", "$F_x$ on one frame", "Storey shear $V_x$"],
        [[s.number, s.w_x, s.h_x, u, F, value(F / building.n_frames, Force), V] for s, u, F, V in rows][::-1],
    )
    return forces, shears
