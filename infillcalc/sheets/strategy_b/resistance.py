"""The overturning demand on one spine, and the share of it that each source resists (9b to 16b, and 28b)."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.kinds import Distance, Force, Moment, Percent, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_b as guide
from ...methods.by_storey import storey_table, symbols
from ...methods.demand.guide import on_like_frames
from ...methods.guide.strut import placed, work_strut
from ...model.like_frames import LikeFrames
from ...rules import strategies as rules
from .required import BEAM_FLEXURE, OVERTURNING
from .spine import Spine, spans


def show_demand(calc: Calc, building: LikeFrames) -> None:
    if exceeds(rules.LOW_REDUCTION.value[0], calc["R_spine"]):
        calc.concern(rules.LOW_REDUCTION)
    forces = on_like_frames(calc, building, calc["R_spine"])
    calc.reading("S_a is used as given, and reduced by R_spine: give the one that your code pairs with R.")
    calc.heading("Overturning moment")
    moments = [calc.value(guide.M_floor, F_x=F, h_x=h) for F, h in zip(forces, building.levels, strict=True)]
    storey_table(calc, ["$F_x$", "$h_x$", "$F_x h_x$"], forces, building.levels, moments, first="Floor")
    symbol = r"\Sigma F_{\mathrm{x}} h_{\mathrm{x}}"
    total = Symbol("M_total", "Overturning moment on the whole building", symbol)
    calc.state(total, math.fsum(moments), Moment, "Eq. 9b")
    calc.step(guide.M_ot_u)


def show_adjacent_infill(calc: Calc, spine: Spine) -> None:
    grid = [side.struts for side in spine.sides]
    weakest = min((strut for _, _, strut in placed(grid)), key=lambda strut: strut.P_cap, default=None)
    if weakest is None:
        calc.say("No panel next to the spine acts as a strut.")
        return
    calc.say(
        "The working is for the weakest panel next to the spine; the table gives them all. "
        "Elsewhere, the subscript st marks such a panel, and sp one of the spine."
    )
    work_strut(calc, weakest.panel)
    strength, theta = weakest.P_cap.called("P_cap_st"), weakest.theta.called("theta_st")
    calc.branch().step(guide.F_vertical, F_u_inf=strength, theta=theta)
    header = [f"{title}, {side.name}" for side in spine.sides for title in symbols("P_cap_st theta_st F_v")]
    columns: list[Sequence[object]] = []
    for side in spine.sides:
        pairs = zip(side.struts, side.lifts, strict=True)
        columns += zip(*((s.P_cap, s.theta, lift) if s else (None,) * 3 for s, lift in pairs), strict=True)
    storey_table(calc, header, *columns)
    calc.reading(
        "Each strut has the strength that Strategy A gives it. Equations 14b and 24b are summed panel by "
        "panel: the weaker side for the resistance, and the stronger for the design forces."
    )
    if any(strut.panel.A_op for _, _, strut in placed(grid)):
        calc.reading(
            "An adjacent panel with an opening adds nothing to the resistance, but has its solid strength in "
            "the design forces."
        )


def show_resistance(calc: Calc, spine: Spine) -> None:
    calc.heading("What is needed, and what gravity and the infill give")
    calc.state(Symbol("phi", "Resistance factor"), guide.PHI, Ratio, "Eq. 10b")
    calc.step(guide.M_ot_req)
    calc.step(guide.M_grav)
    _infill(calc, spine)
    calc.step(guide.M_out_max)
    calc.heading("Strength needed of the beams")
    _count_beams(calc, spine)
    _required_strength(calc)
    calc.heading("Resistance with the beams as they are")
    _check(calc)
    _shares(calc)


def _infill(calc: Calc, spine: Spine) -> None:
    total = Symbol("F_total", "Sum of the solid panels on the weaker side", r"\Sigma F_{\mathrm{v,weak}}")
    calc.step(guide.M_n_inf, F_total=calc.state(total, math.fsum(spine.weaker_lifts), Force, "Eq. 14b"))


def _count_beams(calc: Calc, spine: Spine) -> None:
    floors, sides = len(spine.struts), len(spine.sides)
    calc.state(Symbol("n_bm", "Beams that frame into the spine, in its plane"), floors * sides, Ratio)
    fewer = floors * (sides - 1 + calc["cross_beams"])
    calc.state(Symbol("m_bm", "Beams at the end of the spine that has fewer"), fewer, Ratio)
    calc.state(Symbol("L_bm", "Longest clear span of an adjacent beam"), max(spans(spine.sides)), Distance)
    if sides == 1:
        calc.say("The spine is in an end bay, so it is weakest when its outer column lifts.")
    if calc["cross_beams"]:
        calc.reading(
            "A beam across the frame has the strength and span of those in its plane. Only its shear counts "
            "in the resistance, but its moment also counts in equation 22b."
        )
    calc.reading("Equation 11b prints the spine's width where 13b and 15b have B′ot; B′ot is used.")


def _required_strength(calc: Calc) -> None:
    free = calc.step(guide.M_bm_free if calc["M_n_inf"] else guide.M_bm_bare)
    needed = Symbol("M_bm_req", "Nominal beam strength needed for overturning")
    calc.greatest(needed, [free, calc.step(guide.M_bm_capped)])
    calc.step(guide.M_u_bm)
    calc.reading(
        "The outrigger cap applies to the beams' shears and the struts, which lift the next column, and not "
        "to the beams' end moments."
    )


def _check(calc: Calc) -> None:
    given = calc.get("M_n_bm") is not None
    if not given:
        calc["M_n_bm"] = calc.step(guide.M_bm_least)
        calc.concern(rules.BEAMS_ASSUMED, least=calc["M_n_bm"])
    for formula in (guide.V_n_bm, guide.M_ends, guide.M_shears, guide.M_ot_n, guide.M_ot_cap):
        calc.step(formula)
    if given:
        calc.verify(OVERTURNING, calc["M_ot_u"], calc["M_ot_cap"])
        calc.verify(BEAM_FLEXURE, calc["M_u_bm"], calc.step(guide.M_bm_cap))


def _shares(calc: Calc) -> None:
    outrigger = calc["M_shears"] + calc["M_n_inf"]
    if exceeds(outrigger, calc["M_out_max"]):
        calc.concern(rules.OUTRIGGER_CAP)
        parts = {"Outrigger, at its cap": calc["M_out_max"]}
    else:
        parts = {"Beam shears": calc["M_shears"], "Adjacent infill": calc["M_n_inf"]}
    shares: dict[str, Value] = {"Gravity": calc["M_grav"], "Beam end moments": calc["M_ends"], **parts}
    calc.table(
        ["Source", "Resistance", "Share"],
        [[name, moment, value(moment / calc["M_ot_n"], Percent)] for name, moment in shares.items()],
    )
    caption = "The nominal overturning resistance of one spine, by source, against what is needed."
    calc.draw("strategy_b.shares", caption, parts=shares, needed=calc["M_ot_req"])
