"""Whether TMS 402 lets a panel take part in resisting load."""

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.kinds import Length, Ratio, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics, tms_402
from ...rules.wall import ISOLATING_GAP, NOMINAL_THICKNESS, NOT_PARTICIPATING, RACKING, TALL_TOP_GAP
from ..wall.masonry import Leaf, flag_if_short_of_beam


def check(calc: Calc, wall: list[Leaf]) -> None:
    if calc.get("t_nom") is None:
        calc["t_nom"] = Value(calc["t_inf"], kind_of(Length), "t_nom")
    elif exceeds(calc["t_nom"] - calc["t_inf"], NOMINAL_THICKNESS.value):
        calc.concern(NOMINAL_THICKNESS)
        calc["t_nom"] = Value(calc["t_inf"] + NOMINAL_THICKNESS.value, kind_of(Length), "t_nom")
    limit = Value(tms_402.MOST_SLENDER, kind_of(Ratio))
    for leaf, t in zip(wall, (calc["t_nom"], wall[-1].t), strict=False):
        if not leaf.in_frame:
            continue
        name = leaf.named("Nominal height over thickness")
        slenderness = calc.step(mechanics.slenderness, Symbol("slenderness", name, "(h/t)"), t=t)
        if calc.check(name, slenderness, limit, "B.3.1.1", "limit").passes:
            calc.say(f"This is within the limit of {limit:g} for participating infill (B.3.1.1).")
        else:
            calc.say(f"This is **over** the limit of {limit:g} for participating infill (B.3.1.1).")
            _refuse(calc, f"h/t is {calc.text(slenderness)}, over the limit of {limit:g}")
    if calc["partial_height"]:
        _refuse(calc, "the panel is of partial height")
    elif exceeds(calc["gap_top"], TALL_TOP_GAP.value * calc["h_inf"]):
        _refuse(calc, "a top gap of over a twentieth of its height makes it a partial infill")
    else:
        flag_if_short_of_beam(calc)
    if calc["A_op"]:
        _refuse(calc, "the panel has openings")
    if exceeds((calc.get("drift") or 0) * calc["h_inf"], tms_402.RACKING):
        calc.concern(RACKING, drift=calc["drift"])
    if wide := [side for side in ("top", "side") if not exceeds(tms_402.ISOLATION_GAP, calc[f"gap_{side}"])]:
        calc.concern(ISOLATING_GAP, edges=listed(wide))


def _refuse(calc: Calc, reason: str) -> None:
    calc.concern(NOT_PARTICIPATING, reason=reason)
