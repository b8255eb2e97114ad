"""Reinforced panels in the ground storey, each a tension strut and a compression strut (2c to 6c)."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.concerns import Place, numbered
from ...calc.inputs import counted
from ...calc.kinds import Force, Stress
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import aci_318, fema_356, mechanics
from ...codes.geohazards import strategy_a
from ...codes.geohazards import strategy_c as guide
from ...model.like_frames import PIERCED, LikeFrames
from ...rules import strategies as rules

_WHY = "for a reinforced panel"
_KEPT = ("w_strut", "k_each", "N_comp", "N_tens", "V_panel")


def reinforced_bays(calc: Calc, building: LikeFrames) -> list[int]:
    """Counted from 0, in the order given."""
    bays = calc.get("reinforced_bays") or []
    if len(set(bays)) < len(bays):
        calc.refuse("reinforced_bays", "names a bay twice: give each bay's number once")
    if any(bay > len(building.bays) for bay in bays):
        calc.refuse(
            "reinforced_bays", f"names a bay that is not in a frame of {counted(len(building.bays), 'bay')}"
        )
    if pierced := [bay for bay in bays if building.layout[0][bay - 1] == PIERCED]:
        calc.concern(rules.PIERCED_PANEL, *(Place("bay", bay) for bay in pierced))
    return [bay - 1 for bay in bays]


def show_panels(calc: Calc, building: LikeFrames, bays: Sequence[int]) -> float:
    """Keep `V_panels`. Returns how much less it would be with only the bars that fit in the panels' height."""
    _materials(calc)
    worked: dict[Value, Calc] = {}
    for length in dict.fromkeys(building.bays[bay] for bay in bays):
        calc.heading(numbered("Bay", [bay + 1 for bay in bays if building.bays[bay] == length]))
        ground = building.storeys[0]._asdict()
        worked[length] = _work_panel(calc.branch(**ground, L_bay=length))
    pages = [worked[building.bays[bay]] for bay in bays]
    for page in worked.values():
        _review_mesh(calc, page)
    for name in _KEPT:
        calc[name] = [page[name] for page in pages]
    calc.heading("All the reinforced panels")
    row = Symbol("V_row", "Sum of the panels in one frame", r"\Sigma V_{\mathrm{panel}}")
    calc.state(row, math.fsum(calc["V_panel"]), Force)
    calc.step(guide.V_panels, n_frames=building.n_frames)
    calc.reading(
        "Equations 2c to 4c could not be read in our copy of the guide. The strut is FEMA 356's, with the "
        "masonry's and the concrete's E t added, and its stiffness is shared equally by the two struts."
    )
    calc.reading(
        "Equation 5c is read with the square root of the concrete's strength, in psi. Equation 6c counts the "
        "panel's length over the spacing, as printed, although its bars are horizontal."
    )
    calc.reading(
        "A reinforced panel is solid, is of the ground storey's masonry, and replaces any panel in its bay."
    )
    return building.n_frames * math.fsum(map(_bars_that_do_not_fit, pages))


def _bars_that_do_not_fit(page: Calc) -> float:
    fewer = page.value(guide.N_tens, L_inf=min(page["h_inf"], page["L_inf"]))
    return float(page["V_panel"] - page.value(guide.V_panel, N_tens=fewer))


def _review_mesh(calc: Calc, page: Calc) -> None:
    if exceeds(rules.LITTLE_MESH.value * page["s_mesh"] * (page["t_skin"] or page["t_net"]), page["A_mesh"]):
        calc.concern(rules.LITTLE_MESH)
    layers = [(rules.MOST_SHEAR["masonry"], page["f_m"], page["A_n"])]
    if page["t_skin"]:
        layers.append((rules.MOST_SHEAR["concrete"], page["f_c_skin"], page["A_c"]))
    most = value(math.fsum(limit * math.sqrt(f * 1e6) * area for limit, f, area in layers), Force)
    if exceeds(page["V_panel"], most):
        calc.concern(rules.MUCH_MESH, strength=page["V_panel"], most=most)


def _materials(calc: Calc) -> None:
    calc.require("f_s", "t_skin", "A_mesh", "s_mesh", "f_ys", why=_WHY)
    if not calc["t_skin"]:
        calc.say("The panels are of reinforced masonry, with no concrete on their faces.")
        return
    calc.require("f_c_skin", why=_WHY)
    if calc.get("E_skin") is None:
        calc.step(aci_318.E_c, Symbol("E_skin", aci_318.E_c.result.meaning, "E_c"), f_c=calc["f_c_skin"])


def _work_panel(page: Calc) -> Calc:
    for formula in (strategy_a.h_inf, strategy_a.L_inf, mechanics.theta):
        page.step(formula)
    page.step(mechanics.r_inf, Symbol("r_inf", "Length of the diagonal", "L_diag"))
    inertia = Symbol("I_bc", "Gross second moment of area of the column")
    page.step(mechanics.I_gross, inertia, b=page["b_col"], d=page["d_col"])
    if not page["t_skin"]:
        page["E_skin"], page["V_c"] = value(0, Stress, "E_c"), value(0, Force, "V_c")
    page.step(guide.lambda_1)
    page.step(fema_356.w_strut, h_col=page["h_storey"])
    concrete = (guide.A_c, guide.V_c) if page["t_skin"] else ()
    for formula in (guide.k_each, mechanics.A_n, *concrete, guide.N_comp, guide.N_tens, guide.V_panel):
        page.step(formula)
    return page
