"""The guide's equivalent static load (section 3.3), on like frames or on a model of the whole building."""

from ...calc.calc import Calc
from ...calc.kinds import Force, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import asce_7, is_1893
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import SOLID, FramedWall, LikeFrames
from ...rules import seismic as rules
from ...rules.wall import LIGHT_MASONRY
from ..by_storey import from_above, storey_table, symbols
from . import spectrum
from .static import Floors, ModelPeriod, review_weights, state_weight, weigh_floors


def _exponent(calc: Calc) -> Value:
    given: Value | None = calc.get("k_exponent")
    page, result = calc.branch(printed=not given), Symbol("k_exponent", asce_7.k.result.meaning, "k")
    if calc.has("zone"):
        standard, own = "IS 1893", page.state(result, is_1893.EXPONENT, Ratio, "IS 1893, 7.6.3")
    else:
        standard, own = "ASCE 7 at this period", page.step(asce_7.k, result)
    if given and exceeds(own, given):
        calc.concern(rules.LOW_EXPONENT, given=given, own=own, standard=standard)
    calc["k_exponent"] = given or own
    return given or own


def _forces(calc: Calc, floors: Floors, R: float) -> tuple[list[Value], list[Value]]:
    """Each floor's weight in the distribution, and its force."""
    calc.step(guide.C_s, R=R)
    state_weight(calc, floors)
    calc.step(guide.V_b)
    weights = weigh_floors(calc, floors, guide.moment_weight, k=_exponent(calc))
    calc.step(guide.F_x)
    return weights, [calc.value(guide.F_x, moment_weight=weight) for weight in weights]


def lateral_forces(calc: Calc, floors: Floors, model: ModelPeriod) -> list[Value]:
    """The unreduced force on each floor. Prints the working for the top one, and keeps `T` and `V_b`."""
    T, longest = model.state(calc), max(spectrum.estimates(calc.scratch(), floors.levels))
    model.review(calc, T / max(model.T, longest))
    if calc.has("zone"):
        spectrum.by_is_1893(calc, floors.levels, T)
    else:
        spectrum.review_spectrum(calc, T)
        spectrum.review_plateau(calc, min(T, longest))
    return _forces(calc, floors, 1)[1]


def on_like_frames(calc: Calc, building: LikeFrames, R: float = 1) -> list[Value]:
    """The force on each whole floor. Prints the working, and keeps `T`, `C_s`, `W`, `V_b`, `F_x` and `V_x`."""
    calc.heading("Period")
    spectrum.review_spectrum(calc, spectrum.period(calc, building.levels))
    calc.heading("Base shear, and its distribution up the building")
    unreduced = "The base shear is unreduced: $R = 1$. " * (R == 1)
    calc.say(f"{unreduced}The working is for the top floor; the table gives them all.")
    weights, forces = _forces(calc, Floors(building.weights, building.levels), R)
    calc["F_x"], calc["V_x"] = forces, from_above(forces, "V_x")
    header = [*symbols("w_x h_x u_x F_x"), "$F_x$ on one frame", "Storey shear $V_x$"]
    shares = [value(force / building.n_frames, Force) for force in forces]
    storey_table(calc, header, building.weights, building.levels, weights, forces, shares, calc["V_x"])
    upright = [_upright_weight(building, *each) for each in zip(building.storeys, building.layout, strict=True)]
    beams = [rules.LIGHT_STOREY.value * s.b_beam * s.d_beam * building.width for s in building.storeys]
    review_weights(
        calc, [(w / building.n_frames) - b for w, b in zip(building.weights, beams, strict=True)], upright
    )
    return forces


def _upright_weight(building: LikeFrames, storey: FramedWall, layout: str) -> float:
    """One frame's columns and panels."""
    columns = rules.LIGHT_STOREY.value * (len(building.bays) + 1) * storey.b_col * storey.d_col
    length = sum(bay - storey.d_col for bay, mark in zip(building.bays, layout, strict=True) if mark == SOLID)
    return float(columns + LIGHT_MASONRY.value * storey.t_net * length) * storey.clear_height
