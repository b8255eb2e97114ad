"""The spine's storey shears by modified modal superposition (17b to 27b)."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Force, Gravities, Moment, Percent, Ratio, Time
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_a
from ...codes.geohazards import strategy_b as guide
from ...model.like_frames import Storey, per_storey, refuse, value
from ..building.demand import short_period_acceleration
from ..building.frame import Frame
from ..building.struts import rigidities
from .spine import Spine

_MODES = (1, 2, 3)
_ENOUGH_MASS = 0.9
_TOO_MUCH_MASS = 1.05
_PLATEAU_ENDS = 0.5
_LEAST_OF_PLATEAU = {"S_a_2": 0.6, "S_a_3": 0.4}
"""A design spectrum falls to 0.4 of its plateau only at a period of zero."""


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


def show_shears(calc: Calc, spine: Spine) -> None:
    """Keep `V_spine`, the design shear in each storey of one spine."""
    storeys = spine.building.storeys
    calc.heading("Modes")
    shapes = _given_shapes(calc) or _model_shapes(calc, spine)
    numbers = _MODES[: len(shapes)]
    calc.table(
        ["Floor", "$w_x$", *(rf"$\varphi_{n}$" for n in numbers)],
        [[s.number, s.w_x, *row] for s, *row in zip(storeys, *shapes, strict=True)][::-1],
    )
    factors = _participation(calc, storeys, shapes)
    calc.heading("Forces on one spine")
    forces = _elastic_forces(calc, storeys, shapes, factors)
    scaled = _scaled(calc, storeys, forces[0])
    calc.table(
        ["Floor", "$h_x$", *(f"$f_{n}$" for n in numbers), r"$f^\mathrm{s}_1$"],
        [[s.number, s.h_x, *row] for s, *row in zip(storeys, *forces, scaled, strict=True)][::-1],
    )
    calc.heading("Storey shears")
    _combine(calc, [scaled, *forces[1:]])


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
        calc.flag(
            "review",
            "These cannot be the building's modes: mode_1 must grow from each floor to the next, and a higher "
            "mode must change sign. List them from the bottom up, or leave them out to use the frame model's.",
        )
    if len(shapes) == 1 < len(shapes[0]):
        calc.query(
            "mode_1", "mode_1 is the only mode given, but rocking does not limit the higher modes' shears."
        )
    calc.say(f"The shapes of {counted(len(shapes), 'mode')} are given.")
    return shapes


def _model_shapes(calc: Calc, spine: Spine) -> list[list[Value]]:
    modes = Frame(spine.building).modes(rigidities(spine.grid), len(_MODES))
    periods = "; ".join(calc.text(value(period, Time)) for period in modes.periods)
    calc.say(f"The modes are those of the Strategy A frame model with the spine in it. Periods: {periods}.")
    calc.reading(
        "The modes are for a fixed base, with a masonry spine in each frame and half of a strut on each "
        "diagonal. Give mode_1 to mode_3 to use your own."
    )
    return [_shape(shape, n) for n, shape in enumerate(modes.shapes, 1)]


def _participation(calc: Calc, storeys: Sequence[Storey], shapes: Sequence[Sequence[Value]]) -> list[Value]:
    factors, moving = [], 0.0
    for n, shape in enumerate(shapes, 1):
        first, second = (math.fsum(s.w_x * u**k for s, u in zip(storeys, shape, strict=True)) for k in (1, 2))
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
    if exceeds(_ENOUGH_MASS, share):
        calc.flag(
            "review",
            "The modes hold under 90 % of the mass, so the shears may be too low. Give mode_1 to mode_3 from "
            "an analysis in which they hold more.",
        )
    elif exceeds(share, _TOO_MUCH_MASS):
        calc.flag(
            "review",
            "The modes hold more than the whole mass, so they are not this building's modes. Correct mode_1 to "
            "mode_3, or leave them out to use the frame model's.",
        )
    return factors


def _accelerations(calc: Calc, count: int) -> list[Value]:
    first = Symbol("S_a_1", "Spectral acceleration of the first mode at the site")
    names = [f"S_a_{n}" for n in _MODES[1:count]]
    accelerations = [calc.step(strategy_a.S_DS, first)]
    plateau = max(short_period_acceleration(calc.scratch()), accelerations[0])
    for name in filter(calc.has, names):
        if exceeds(_LEAST_OF_PLATEAU[name] * plateau, calc[name]):
            calc.query(
                name,
                f"{name} = {calc.text(calc[name])} is under {_LEAST_OF_PLATEAU[name]} times the short-period "
                f"acceleration of {calc.text(plateau)}, which is low for that mode.",
            )
    if blank := [name for name in names if calc.get(name) is None]:
        if not calc.has("S_DS") and exceeds(calc["T"], _PLATEAU_ENDS):
            calc.flag(
                "review",
                "The period is over 0.5 s, so the higher modes may feel more than the first. Give S_DS, or "
                "S_a_2 and S_a_3.",
            )
        calc.say(
            f"Where none is given, a higher mode has the short-period acceleration, {calc.text(plateau)} g."
        )
        for name in blank:
            calc[name] = value(plateau, Gravities, name)
    calc.reading("Higher modes are elastic, as in equation 17b: neither R_spine nor I_e is applied to them.")
    return accelerations + [calc[name] for name in names]


def _elastic_forces(
    calc: Calc, storeys: Sequence[Storey], shapes: Sequence[Sequence[Value]], factors: Sequence[Value]
) -> list[list[Value]]:
    modes = list(zip(shapes, factors, _accelerations(calc, len(shapes)), strict=True))
    calc.say("The working is for the first mode at the roof; the table gives them all.")
    calc.step(guide.f_modal, Gamma=factors[0], w_x=storeys[-1].w_x, shape=shapes[0][-1], S_an=modes[0][2])
    return [
        [
            calc.value(guide.f_modal, Gamma=Gamma, w_x=s.w_x, shape=u, S_an=S_a)
            for s, u in zip(storeys, shape, strict=True)
        ]
        for shape, Gamma, S_a in modes
    ]


def _scaled(calc: Calc, storeys: Sequence[Storey], forces: Sequence[Value]) -> list[Value]:
    elastic = Symbol(
        "M_elastic", "Elastic first-mode overturning moment", r"\Sigma f_{\mathrm{1}} h_{\mathrm{x}}"
    )
    calc.state(elastic, math.fsum(f * s.h_x for s, f in zip(storeys, forces, strict=True)), Moment)
    if exceeds(calc.step(guide.first_mode_scale), 1):
        calc.flag(
            "note",
            "The probable resistance is more than the elastic overturning moment, so the spine may not rock "
            "in this earthquake. The first mode is scaled up all the same.",
        )
    calc.step(guide.f_scaled)
    calc["f_scaled"] = scaled = [calc.value(guide.f_scaled, f_modal=force) for force in forces]
    return scaled


def _combine(calc: Calc, forces: Sequence[Sequence[Value]]) -> None:
    count = len(forces[0])
    modal = {
        f"F_{n}": [value(math.fsum(mode[i:]), Force, f"F_{n}") for i in range(count)]
        for n, mode in enumerate(forces, 1)
    }
    absent = {f"F_{n}": value(0, Force, f"F_{n}") for n in _MODES[len(forces) :]}
    rows = [dict(zip(modal, row, strict=True)) for row in zip(*modal.values(), strict=True)]
    calc.say(
        "Each mode's shear is the sum of its forces above (Eq. 26b). The working is for the ground storey."
    )
    calc.step(guide.V_combined, **rows[0], **absent)
    calc["V_spine"] = combined = [calc.value(guide.V_combined, **row, **absent) for row in rows]
    calc.table(
        ["Storey", *(f"${name}$" for name in modal), "Design shear $F$"],
        [[i + 1, *rows[i].values(), combined[i]] for i in reversed(range(count))],
    )
    calc["V_first_mode"] = modal["F_1"]
