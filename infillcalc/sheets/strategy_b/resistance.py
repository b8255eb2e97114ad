"""The overturning demand on one spine, and the share of it that each source resists (9b to 16b, and 28b)."""

import math

from ...calc.calc import Calc
from ...calc.kinds import Angle, Distance, Force, Moment, Percent, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_b as guide
from ...model.like_frames import Building, value
from ..building.demand import seismic_demand
from ..building.struts import placed, work_strut
from .required import BEAM_FLEXURE, OVERTURNING
from .spine import Spine, spans


def show_demand(calc: Calc, building: Building) -> None:
    R, (least, most) = calc["R_spine"], guide.R_RANGE
    if exceeds(least, R):
        calc.flag("note", f"R_spine is outside the {least} to {most} that the guide suggests.")
    forces = seismic_demand(calc, building, R).F_x
    calc.reading("S_a is used as given, and reduced by R_spine: give the one that your code pairs with R.")
    calc.heading("Overturning moment")
    pairs = list(zip(building.storeys, forces, strict=True))
    moments = [calc.value(guide.M_floor, F_x=force, h_x=storey.h_x) for storey, force in pairs]
    calc.table(
        ["Floor", "$F_x$", "$h_x$", "$F_x h_x$"],
        [[storey.number, F, storey.h_x, M] for (storey, F), M in zip(pairs, moments, strict=True)][::-1],
    )
    total = Symbol(
        "M_total", "Overturning moment on the whole building", r"\Sigma F_{\mathrm{x}} h_{\mathrm{x}}"
    )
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
    calc.branch().step(
        guide.F_vertical,
        F_u_inf=value(weakest.P_cap, Force, "P_cap_st"),
        theta=value(weakest.theta, Angle, "theta_st"),
    )
    header = ["Storey"]
    rows: list[list[object]] = [[storey.number] for storey in spine.building.storeys]
    for side in spine.sides:
        header += [
            f"{title}, {side.name}"
            for title in (r"$P_\mathrm{cap,st}$", r"$\theta_\mathrm{st}$", r"$F_\mathrm{v}$")
        ]
        for row, strut, lift in zip(rows, side.struts, side.lifts, strict=True):
            row += [strut.P_cap, strut.theta, lift] if strut else [None] * 3
    calc.table(header, rows[::-1])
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
        calc.flag(
            "review",
            f"M_n_bm is not given, so the beams have the least that will do, {calc.text(calc['M_n_bm'])}. "
            "Stronger beams raise every force in the spine: give their strength as detailed, with the slab.",
        )
    for formula in (guide.V_n_bm, guide.M_ends, guide.M_shears, guide.M_ot_n, guide.M_ot_cap):
        calc.step(formula)
    if given:
        calc.verify(OVERTURNING, calc["M_ot_u"], calc["M_ot_cap"])
        calc.verify(BEAM_FLEXURE, calc["M_u_bm"], calc.step(guide.M_bm_cap))


def _shares(calc: Calc) -> None:
    outrigger = calc["M_shears"] + calc["M_n_inf"]
    if exceeds(outrigger, calc["M_out_max"]):
        calc.flag(
            "note",
            "The beams and infill can lift the next column, so its gravity load caps the outrigger action.",
        )
        parts = {"Outrigger, at its cap": calc["M_out_max"]}
    else:
        parts = {"Beam shears": calc["M_shears"], "Adjacent infill": calc["M_n_inf"]}
    shares: dict[str, Value] = {"Gravity": calc["M_grav"], "Beam end moments": calc["M_ends"], **parts}
    calc.table(
        ["Source", "Resistance", "Share"],
        [[name, moment, value(moment / calc["M_ot_n"], Percent)] for name, moment in shares.items()],
    )
    calc.draw(
        "strategy_b.shares",
        "The nominal overturning resistance of one spine, by source, against what is needed.",
        parts=shares,
        needed=calc["M_ot_req"],
    )
