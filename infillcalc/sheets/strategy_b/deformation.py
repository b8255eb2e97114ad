"""What the spine's rocking does to the beams and struts beside it (1b to 8b)."""

import math

from ...calc.calc import Calc
from ...calc.kinds import Angle, Distance, Moment, Time
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_a
from ...codes.geohazards import strategy_b as guide
from ...methods.by_storey import storey_table
from ...methods.guide.strut import InfillStrut
from ...rules import strategies as rules
from ...rules.guide import LOW_ROOF_DRIFT
from .required import DRIFT, ROTATION
from .spine import Spine, spans


def show_deformation(calc: Calc, spine: Spine) -> None:
    calc.say("The guide only cites a method for the roof drift (Ma and others, 2011), so it is an input.")
    calc.reading(
        "The spine turns as a rigid body, so every storey has the roof's drift ratio. The width in equations "
        "4b to 6b is taken as B′ot."
    )
    _compare_with_elastic(calc, spine)
    calc.heading("Beams")
    calc.step(guide.uplift)
    shortest = Symbol("L_short", "Shortest clear span of an adjacent beam", "L_bm1")
    calc.step(guide.theta_bm1, L_bm=calc.state(shortest, min(spans(spine.sides)), Distance))
    calc.step(guide.theta_bm2)
    if limit := calc.get("drift_limit"):
        calc.verify(DRIFT, calc["roof_drift"], limit, name="Roof drift")
    if limit := calc.get("rotation_limit"):
        calc.verify(ROTATION, calc["theta_bm1"], limit)
    _struts(calc, spine)


def _compare_with_elastic(calc: Calc, spine: Spine) -> None:
    calc.heading("Least credible drift")
    calc.say("The drift that is given should be no less than that of the building on a fixed base.")
    page, floors = calc.branch(), [*zip(spine.building.weights, spine.building.levels, strict=True)]
    for_walls = calc.value(strategy_a.T_height, C_t=strategy_a.PERIOD_COEFFICIENTS["T_ASCE"][1])
    period = Symbol("T_drift", "Period for the least drift: no less than ASCE 7's estimate for walls")
    page.state(period, max(calc["T"], for_walls), Time)
    first, second = (math.fsum(w * h**power for w, h in floors) for power in (1, 2))
    page.state(Symbol("h_eff", "Effective height, for a straight mode shape"), second / first, Distance)
    page.step(guide.S_d)
    if exceeds(least := page.step(guide.elastic_drift), calc["roof_drift"]):
        calc.concern(LOW_ROOF_DRIFT, given=calc["roof_drift"], least=least)


def _page(calc: Calc, strut: InfillStrut) -> Calc:
    return calc.branch(h_storey=strut.panel.h_storey, theta=value(strut.theta, Angle, "theta_st"))


def _flag_loss_of_infill(calc: Calc) -> None:
    left = calc.value(guide.M_ot_cap, M_ot_n=calc.value(guide.M_ot_n, M_n_inf=value(0, Moment)))
    calc.concern(rules.CRUSHED_STRUTS, left=left)
    if exceeds(calc["M_ot_u"], left):
        calc.headline(
            "**The resistance relies on adjacent struts that have crushed at this drift,** as the guide "
            f"allows. Without them it is {calc.text(left)}, which is less than the demand."
        )


def _struts(calc: Calc, spine: Spine) -> None:
    rows = [
        [strut for strut in row if strut] for row in zip(*(side.struts for side in spine.sides), strict=True)
    ]
    if not any(rows):
        return
    calc.heading("Struts")
    calc.say("The working is for the strut that shortens most; the table gives the most in each storey.")
    worst = max((strut for row in rows for strut in row), key=lambda s: _page(calc, s).value(guide.delta_st1))
    columns: list[list[Value | None]] = []
    for formula in (guide.delta_st1, guide.delta_st2):
        _page(calc, worst).step(formula)
        columns.append([max((_page(calc, s).value(formula) for s in row), default=None) for row in rows])
        calc[formula.result.name] = columns[-1]
    if calc["M_n_inf"] and exceeds(_page(calc, worst).value(guide.delta_st1), rules.CRUSHED_STRUTS.value):
        _flag_loss_of_infill(calc)
    storey_table(
        calc, [r"Uplift side, $\delta_\mathrm{st1}$", r"Compression side, $\delta_\mathrm{st2}$"], *columns
    )
