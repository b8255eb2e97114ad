"""The guide's hazard: its period, and its accelerations as given or from the zone of IS 1893."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.errors import InputError
from ...calc.kinds import Distance, Gravities, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import fema_356, is_1893
from ...codes.geohazards import strategy_a as guide
from ...rules import seismic as rules

_ZONES = ("low", "moderate", "high")


def estimates(calc: Calc, levels: Sequence[float]) -> list[Value]:
    """The period by each of the guide's formulas, for floors at these heights."""
    periods = [calc.step(guide.T_storeys, n=value(len(levels), Ratio, "N"))]
    for name, (document, C_t) in guide.PERIOD_COEFFICIENTS.items():
        result = Symbol(name, f"Period from the height, by {document}")
        periods.append(calc.step(guide.T_height, result, C_t=C_t, h_n=value(levels[-1], Distance, "h_n")))
    return periods


def period(calc: Calc, levels: Sequence[float]) -> Value:
    """`T` as given, or else printed as the least of the guide's estimates."""
    given: Value | None = calc.get("T")
    if given is None:
        least = Symbol("T", "Period: the least estimate, as in the guide's example")
        return calc.least(least, estimates(calc, levels), "Section 3.3")
    calc.say(f"The period is given: $T$ = {calc.text(given)}.")
    shortest, *_, longest = sorted(estimates(calc.scratch(), levels))
    if exceeds(given, longest):
        calc.concern(rules.LONG_PERIOD, T=given, longest=longest)
    elif shortest > rules.PAST_PLATEAU.value and exceeds(rules.SHORT_PERIOD.value * shortest, given):
        calc.concern(rules.SHORT_PERIOD, T=given, shortest=shortest)
    return given


def short_period_acceleration(calc: Calc) -> Value:
    """`S_DS` as given; or else printed, as the peak of IS 1893's spectrum or as the site's acceleration."""
    given: Value | None = calc.get("S_DS")
    if not calc.has("zone"):
        return given or calc.step(guide.S_DS)
    if "S_a" in calc.given:
        raise InputError(
            dict.fromkeys(("S_a", "zone"), "S_a and zone each set the hazard: give only one of them.")
        )
    if exceeds(rules.SOIL_COUNTED_TWICE.value, calc["F_a"]):
        calc.concern(rules.SOIL_COUNTED_TWICE)
    peak = value(is_1893.ZONE_FACTORS[calc["zone"]] * is_1893.PLATEAU, Gravities, "S_a_max")
    if given and exceeds(least := calc.value(guide.S_DS, S_a=peak), given):
        calc.concern(rules.LOW_PEAK, S_DS=given, least=least)
    return given or calc.step(guide.S_DS, S_a=peak)


def seismicity(calc: Calc) -> str:
    """FEMA 356's zone for the short-period acceleration: "low", "moderate" or "high"."""
    S_DS = short_period_acceleration(calc.scratch())
    return next(zone for zone, start in fema_356.SEISMICITY_FROM.items() if start <= S_DS)


def review_hazard(calc: Calc, *, either_way: bool = True) -> None:
    """Query a `hazard` that is milder than the accelerations' zone, or that differs from it `either_way`."""
    derived = seismicity(calc)
    given = calc.get("hazard") or derived
    if _ZONES.index(given) < _ZONES.index(derived) or (either_way and given != derived):
        calc.concern(rules.OTHER_HAZARD, given=given, derived=derived)


def review_spectrum(calc: Calc, T: Value) -> None:
    """Query a given `S_DS` that does not lie on one spectrum with the acceleration at the period."""
    if not calc.has("S_DS"):
        return
    S_DS, site = calc["S_DS"], calc.value(guide.S_DS)
    least = value(S_DS * min(1, rules.LOW_ACCELERATION.value / T), Gravities)
    if exceeds(site, S_DS):
        calc.concern(rules.LOW_PEAK, S_DS=S_DS, least=site)
    elif exceeds(least, site):
        calc.concern(rules.LOW_ACCELERATION, S_DS=S_DS, least=least, site=site, T=T)


def review_plateau(calc: Calc, T: Value) -> None:
    """Query a blank `S_DS`, where the acceleration at a long period stands for it."""
    if calc.blank("S_DS") and exceeds(T, rules.PAST_PLATEAU.value):
        calc.concern(rules.PAST_PLATEAU, T=T)


def review_at_period(calc: Calc, levels: Sequence[float]) -> None:
    """Make both of those queries, for a sheet that prints no period."""
    T = period(calc.scratch(), levels)
    review_spectrum(calc, T)
    review_plateau(calc, T)


def by_is_1893(calc: Calc, levels: Sequence[float], T: Value) -> None:
    """Print and keep `S_a`, from the zone and the soil."""
    if not any(name in calc.given for name in ("T", "T_x", "T_y")):
        result = Symbol("T_spectrum", "Period for the spectrum: no more than the guide's least estimate", "T_s")
        T = calc.least(result, [T, min(estimates(calc.scratch(), levels))])
    state_zone(calc)
    at_period(calc, T)


def state_zone(calc: Calc) -> None:
    """Print and keep `Z`."""
    calc.require("soil", why="for the spectrum of IS 1893")
    calc.reading(
        "IS 1893's spectrum was read in a secondary source. It is neither halved nor reduced, since the guide "
        "designs for the earthquake in which the building must not collapse."
    )
    zone = Symbol("Z", f"Zone factor, zone {calc['zone']}")
    calc.state(zone, is_1893.ZONE_FACTORS[calc["zone"]], Ratio, "IS 1893, Table 3")


def at_period(calc: Calc, T: Value) -> None:
    """Print and keep IS 1893's `S_a`, once `Z` is known."""
    corner, constant = is_1893.SOILS[calc["soil"]]
    if exceeds(T, corner):
        calc.step(is_1893.shape, C_soil=constant, T=T)
    else:
        calc.state(is_1893.shape.result, is_1893.PLATEAU, Ratio, is_1893.shape.clause)
    calc.step(is_1893.S_a)
