"""The spine's storey shears by modified modal superposition (17b to 27b)."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from ...calc.calc import Calc
from ...calc.errors import refuse
from ...calc.inputs import counted
from ...calc.kinds import Force, Gravities, Moment, Percent, Ratio, Time
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_a
from ...codes.geohazards import strategy_b as guide
from ...methods.by_storey import from_above, storey_table
from ...methods.demand.spectrum import short_period_acceleration
from ...methods.guide.strut import rigidities
from ...model.flexible_frame import FlexibleFrame
from ...model.storeys import per_storey
from ...rules import strategies as rules
from ...rules.seismic import PAST_PLATEAU
from .spine import Spine

_MODES = (1, 2, 3)


def show_probable_resistance(calc: Calc, spine: Spine) -> None:
    floors = len(spine.struts)
    calc.step(guide.M_grav_exp)
    calc.reading("Expected gravity is 1.05 D + 0.25 L, as in equation 21b, not the 1.2 D printed beneath it.")
    calc.step(guide.M_pr)
    calc.step(guide.V_pr, L_bm=calc["L_short"])
    calc.state(Symbol("n_bm1", "Beams on the uplift side"), floors * (1 + calc["cross_beams"]), Ratio)
    calc.step(guide.M_bm1_pr)
    calc.state(Symbol("n_bm2", "Beams on the compression side"), floors * (len(spine.sides) - 1), Ratio)
    calc.step(guide.M_bm2_pr)
    total = Symbol("F_strong", "Sum of all the panels on the stronger side", r"\Sigma F_{\mathrm{v,strong}}")
    lift = calc.state(total, max(math.fsum(side.lifts) for side in spine.sides), Force, "Eq. 24b")
    calc.step(guide.M_st1_pr, F_total=lift)
    calc.step(guide.M_ot_pr)
    calc.reading("The probable resistance is not held to the outrigger cap, which errs towards higher forces.")


def show_shears(calc: Calc, spine: Spine) -> list[Value]:
    """Keep `V_spine`, the design shear in each storey of one spine. Returns the first mode's part of it."""
    weights, levels = spine.building.weights, spine.building.levels
    calc.heading("Modes")
    shapes = _given_shapes(calc) or _model_shapes(calc, spine)
    numbers = _MODES[: len(shapes)]
    storey_table(calc, ["$w_x$", *(rf"$\varphi_{n}$" for n in numbers)], weights, *shapes, first="Floor")
    factors = _participation(calc, weights, shapes)
    calc.heading("Forces on one spine")
    forces = _elastic_forces(calc, weights, shapes, factors)
    scaled = _scaled(calc, levels, forces[0])
    header = ["$h_x$", *(f"$f_{n}$" for n in numbers), r"$f^\mathrm{s}_1$"]
    storey_table(calc, header, levels, *forces, scaled, first="Floor")
    calc.heading("Storey shears")
    modal = {f"F_{n}": from_above(mode, f"F_{n}") for n, mode in enumerate([scaled, *forces[1:]], 1)}
    _combine(calc, modal)
    return modal["F_1"]


def _shape(numbers: Sequence[float], mode: int) -> list[Value]:
    return [value(number, Ratio, rf"\varphi_{{{mode}}}") for number in numbers]


def _given_shapes(calc: Calc) -> list[list[Value]]:
    given = [n for n in _MODES if calc.has(f"mode_{n}")]
    if not given:
        return []
    names = [f"mode_{n}" for n in _MODES[: given[-1]]]
    calc.require(*names, why=f"although {names[-1]} is given")
    shapes = [per_storey(calc, name, shared=False) for name in names]
    for name, shape in zip(names, shapes, strict=True):
        if not any(shape):
            refuse(name, f"{name} is zero at every floor: give the shape of the mode.")
    if min(shapes[0]) < 0 < max(shapes[0]):
        refuse("mode_1", "mode_1 changes sign, which a first mode does not: check the order of the modes.")
    rises = all(below < above for below, above in pairwise(map(abs, shapes[0])))
    if not (rises and all(min(shape) < 0 < max(shape) for shape in shapes[1:])):
        calc.concern(rules.FALSE_MODES)
    if len(shapes) == 1 < len(shapes[0]):
        calc.concern(rules.ONE_MODE)
    calc.say(f"The shapes of {counted(len(shapes), 'mode')} are given.")
    return shapes


def _model_shapes(calc: Calc, spine: Spine) -> list[list[Value]]:
    frame = FlexibleFrame(spine.building.frame(calc), spine.building.n_frames)
    modes = frame.modes(rigidities(spine.grid), len(_MODES))
    periods = "; ".join(calc.text(value(period, Time)) for period in modes.periods)
    calc.say(f"The modes are those of the Strategy A frame model with the spine in it. Periods: {periods}.")
    calc.reading(
        "The modes are for a fixed base, with a masonry spine in each frame and half of a strut on each "
        "diagonal. Give three mode shapes to use your own."
    )
    return [_shape(shape, n) for n, shape in enumerate(modes.shapes, 1)]


def _participation(calc: Calc, weights: Sequence[Value], shapes: Sequence[Sequence[Value]]) -> list[Value]:
    factors, moving = [], 0.0
    for n, shape in enumerate(shapes, 1):
        first, second = (math.fsum(w * u**k for w, u in zip(weights, shape, strict=True)) for k in (1, 2))
        term = rf"\Sigma w_{{\mathrm{{x}}}} \varphi_{{{n}}}"
        factor = calc.step(
            guide.Gamma,
            Symbol(f"Gamma_{n}", f"Participation factor of mode {n}"),
            excitation=value(first, Force, term),
            modal_weight=value(second, Force, f"{term}^{{2}}"),
        )
        factors.append(factor)
        moving += factor * first
    share = calc.state(
        Symbol("mass_share", "Share of the mass in these modes", "mu"), moving / calc["W"], Percent
    )
    if exceeds(rules.LOW_MODAL_MASS.value, share):
        calc.concern(rules.LOW_MODAL_MASS)
    elif exceeds(share, rules.HIGH_MODAL_MASS.value):
        calc.concern(rules.HIGH_MODAL_MASS)
    return factors


def _accelerations(calc: Calc, count: int) -> list[Value]:
    first = Symbol("S_a_1", "Spectral acceleration of the first mode at the site")
    names = [f"S_a_{n}" for n in _MODES[1:count]]
    accelerations = [calc.step(strategy_a.S_DS, first)]
    plateau = max(short_period_acceleration(calc.scratch()), accelerations[0])
    for name, share in zip(names, rules.LOW_MODE.value, strict=False):
        if calc.has(name) and exceeds(share * plateau, calc[name]):
            calc.concern(rules.LOW_MODE, name=name, given=calc[name], share=share, plateau=plateau)
    if blank := [name for name in names if calc.get(name) is None]:
        if not calc.has("S_DS") and exceeds(calc["T"], PAST_PLATEAU.value):
            calc.concern(rules.HIGHER_MODES, period=PAST_PLATEAU.value)
        calc.say(
            f"Where none is given, a higher mode has the short-period acceleration, {calc.text(plateau)} g."
        )
        for name in blank:
            calc[name] = value(plateau, Gravities, name)
    calc.reading("Higher modes are elastic, as in equation 17b: neither R_spine nor I_e is applied to them.")
    return accelerations + [calc[name] for name in names]


def _elastic_forces(
    calc: Calc, weights: Sequence[Value], shapes: Sequence[Sequence[Value]], factors: Sequence[Value]
) -> list[list[Value]]:
    modes = list(zip(shapes, factors, _accelerations(calc, len(shapes)), strict=True))
    calc.say("The working is for the first mode at the roof; the table gives them all.")
    calc.step(guide.f_modal, Gamma=factors[0], w_x=weights[-1], shape=shapes[0][-1], S_an=modes[0][2])
    return [
        [
            calc.value(guide.f_modal, Gamma=G, w_x=w, shape=u, S_an=S)
            for w, u in zip(weights, shape, strict=True)
        ]
        for shape, G, S in modes
    ]


def _scaled(calc: Calc, levels: Sequence[Value], forces: Sequence[Value]) -> list[Value]:
    elastic = Symbol(
        "M_elastic", "Elastic first-mode overturning moment", r"\Sigma f_{\mathrm{1}} h_{\mathrm{x}}"
    )
    calc.state(elastic, math.fsum(f * h for h, f in zip(levels, forces, strict=True)), Moment)
    if exceeds(calc.step(guide.first_mode_scale), 1):
        calc.concern(rules.MAY_NOT_ROCK)
    calc.step(guide.f_scaled)
    calc["f_scaled"] = scaled = [calc.value(guide.f_scaled, f_modal=force) for force in forces]
    return scaled


def _combine(calc: Calc, modal: Mapping[str, Sequence[Value]]) -> None:
    absent = {f"F_{n}": value(0, Force, f"F_{n}") for n in _MODES[len(modal) :]}
    rows = [dict(zip(modal, row, strict=True)) | absent for row in zip(*modal.values(), strict=True)]
    calc.say(
        "Each mode's shear is the sum of its forces above (Eq. 26b). The working is for the ground storey."
    )
    calc.step(guide.V_combined, None, **rows[0])
    calc["V_spine"] = [calc.value(guide.V_combined, **row) for row in rows]
    storey_table(calc, [*(f"${name}$" for name in modal), "Design shear $F$"], *modal.values(), calc["V_spine"])
