"""The equivalent static load: period, base shear and its distribution up the building."""

import math
from typing import NamedTuple

from ...calc.kinds import Force, Ratio
from ...calc.values import Symbol, Value
from ...calc.working import Calc
from ...codes import asce_7, fema_356
from ...codes.geohazards import strategy_a as guide
from .description import Building, value

_CLAUSE = "Section 3.3"
_PLATEAU_ENDS = 0.5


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
    T = _period(calc, building)
    calc.heading("Base shear")
    if R == 1:
        calc.say("The base shear is unreduced: $R = 1$.")
    calc.step(guide.C_s, R=R)
    weight = math.fsum(storey.w_x for storey in building.storeys)
    calc.state(Symbol("W", "Seismic weight: the sum of the floors"), weight, Force)
    V_b = calc.step(guide.V_b)
    calc.heading("Distribution up the building")
    calc["F_x"], calc["V_x"] = _distribution(calc, building)
    return Demand(T, V_b, calc["F_x"], calc["V_x"])


def short_period_acceleration(calc: Calc) -> Value:
    """`S_DS` as given, or else printed as the site's spectral acceleration."""
    if calc.get("S_DS") is None:
        calc.step(guide.S_DS)
        if (calc.get("T") or 0) > _PLATEAU_ENDS:
            calc.flag(
                "note",
                "The period is over 0.5 s, so S_a may lie below the plateau of the spectrum. If it does, "
                "give S_DS, which is otherwise taken as F_a times S_a.",
            )
    S_DS: Value = calc["S_DS"]
    return S_DS


def seismicity(S_DS: float) -> str:
    """FEMA 356's zone: "low", "moderate" or "high"."""
    return next(zone for zone, start in fema_356.SEISMICITY_FROM.items() if start <= S_DS)


def _period(calc: Calc, building: Building) -> Value:
    given: Value | None = calc.get("T")
    if given is not None:
        calc.say(f"The period is given: $T$ = {calc.text(given)}.")
        return given
    estimates = [calc.step(guide.T_storeys, n=value(len(building.storeys), Ratio, "N"))]
    for name, (document, C_t) in guide.PERIOD_COEFFICIENTS.items():
        estimates.append(
            calc.step(guide.T_height, Symbol(name, f"Period from the height, by {document}"), C_t=C_t)
        )
    return calc.least(Symbol("T", "Period: the least estimate, as in the guide's example"), estimates, _CLAUSE)


def _distribution(calc: Calc, building: Building) -> tuple[list[Value], list[Value]]:
    k = calc.get("k_exponent") or calc.step(asce_7.k, Symbol("k_exponent", asce_7.k.result.meaning, "k"))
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
