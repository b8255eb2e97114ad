"""The least strength that keeps the ground storey within its drift limit (section 5.2)."""

from ...calc.calc import Calc
from ...calc.kinds import Force, Percent, Ratio
from ...calc.values import Symbol, Value, value
from ...codes import is_1893, pushover
from ...codes.concrete_section import E_STEEL
from ...codes.geohazards import strategy_c as guide
from ...methods.demand import spectrum
from ...methods.demand.damping import damping
from ...model.like_frames import LikeFrames

_ELASTIC_DAMPING = 0.05


def _damping(page: Calc, building: LikeFrames) -> None:
    if not page.has("f_y_bar"):
        page.state(Symbol("xi", "Damping: elastic, as the bars' strength is blank"), _ELASTIC_DAMPING, Percent)
        return
    ground = building.storeys[0]
    page.state(Symbol("epsilon_y", "Yield strain of the bars"), page["f_y_bar"][0] / E_STEEL, Ratio)
    drifts = [
        page.step(formula, Symbol(f"theta_y_{key}", formula.result.meaning), **sizes)
        for formula, key, sizes in (
            (pushover.theta_y_column, "col", {"L_column": ground.h_storey, "d_col": ground.d_col}),
            (pushover.theta_y_beam, "beam", {"L_bay": max(building.bays), "d_beam": ground.d_beam}),
        )
    ]
    page.greatest(Symbol("theta_y", "Yield drift: the greater, which gives the less damping"), drifts)
    damping(page, page.step(guide.mu))


def work_lower_bound(calc: Calc, building: LikeFrames, infill: Value) -> None:
    """Print and keep `V_min`. `infill` is the strength of the ground storey's ordinary panels."""
    calc.require("drift_limit", "zone", "soil", why="and so is V_min, the least ground-storey strength")
    calc.heading("The lower bound")
    calc.say(
        "The guide gives no formula for it. Here the upper storeys move as one mass on the ground storey, and "
        "the strength is that at which the earthquake takes that storey just to its drift limit."
    )
    page = calc.branch(C_soil=value(is_1893.SOILS[calc["soil"]][1], Ratio, "C_soil"))
    _damping(page, building)
    page.step(pushover.K_xi)
    page.step(guide.D_limit, h_storey=building.storeys[0].h_storey)
    spectrum.state_zone(page)
    spectrum.at_period(page, page.step(guide.T_limit))
    page.state(Symbol("W", "Seismic weight of the building"), sum(building.weights), Force)
    page.state(Symbol("V_lost", "Its ordinary panels, which do not last to that drift"), infill, Force)
    calc["V_min"] = page.step(guide.V_min)
    calc.reading(
        "The lower bound is our own displacement-based estimate, in place of the guide's nonlinear analysis. "
        "The frames and all that is added must reach their strength before the drift limit, and keep it there."
    )
    calc.heading("The upper bound")
