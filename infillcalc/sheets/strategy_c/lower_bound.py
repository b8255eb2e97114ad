"""The least strength that keeps the ground storey within its drift limit (section 5.2)."""

from ...calc.calc import Calc
from ...calc.kinds import Force, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import is_1893, pushover
from ...codes.concrete_section import E_STEEL
from ...codes.geohazards import strategy_c as guide
from ...methods.demand import spectrum
from ...methods.demand.damping import damping
from ...model.like_frames import LikeFrames
from ...rules.strategies import PANEL_DRIFT


def _ductility(page: Calc, building: LikeFrames) -> Value:
    ground = building.storeys[0]
    page.state(Symbol("epsilon_y", "Yield strain of the bars"), page["f_y_bar"][0] / E_STEEL, Ratio)
    drifts = [
        page.step(formula, Symbol(f"theta_y_{key}", formula.result.meaning), **sizes)
        for formula, key, sizes in (
            (pushover.theta_y_column, "col", {"L_column": ground.h_storey, "d_col": ground.d_col}),
            (pushover.theta_y_beam, "beam", {"L_bay": max(building.bays), "d_beam": ground.d_beam}),
        )
    ]
    page.greatest(Symbol("theta_y", "Yield drift: the greater, which is the safer"), drifts)
    return page.step(guide.mu)


def work_lower_bound(calc: Calc, building: LikeFrames, infill: Value) -> None:
    """Print and keep `V_min` and `V_sure`. `infill` is the strength of the ground storey's ordinary panels."""
    why = "and so is V_min, the least ground-storey strength"
    calc.require("drift_limit", "zone", "soil", "f_y_bar", why=why)
    if calc.has("V_panels") and exceeds(calc["drift_limit"], PANEL_DRIFT.value):
        calc.concern(PANEL_DRIFT)
    calc.heading("The lower bound")
    calc.say(
        "The guide gives no formula for it. Here the upper storeys move as one mass on the ground storey, and "
        "the strength is that at which the earthquake takes that storey just to its drift limit."
    )
    page = calc.branch(C_soil=value(is_1893.SOILS[calc["soil"]][1], Ratio, "C_soil"))
    damping(page, _ductility(page, building))
    page.step(pushover.K_xi)
    page.step(guide.D_limit, h_storey=building.storeys[0].h_storey)
    spectrum.state_zone(page)
    if page.has("S_DS") and exceeds(page.value(guide.F_raised), page["F_a"]):
        page.step(guide.F_raised)
    spectrum.at_period(page, page.step(guide.T_limit))
    page.state(Symbol("W", "Seismic weight of the building"), sum(building.weights), Force)
    page.state(Symbol("V_lost", "Its ordinary panels, which do not last to that drift"), infill, Force)
    calc["V_min"] = page.step(guide.V_min)
    calc["V_sure"] = page.step(guide.V_reached, V_least=calc["V_sure"].called("V_bare_min"))
    calc.reading(
        "The lower bound is our own displacement-based estimate, in place of the guide's nonlinear analysis. "
        "All that is added must reach its strength before the drift limit, and keep it there."
    )
