"""A concrete wall and its two columns as one section: its stiffness, and its strengths from its bars."""

from dataclasses import replace

from ...calc.calc import Calc
from ...calc.kinds import Area, Force, Length
from ...calc.markdown import escape
from ...calc.values import Symbol, Value, value
from ...codes import aci_318, concrete_wall
from ...model import members
from ...model.members import COLUMN, Concrete, Role, flexure, materials
from ...model.members.member import InputSource
from ...model.members.notation import Bars, Layer, Ties, read_ties

_WALL = InputSource(Role("wall", "wall"))
_STRIPS = 4


def stiffness(calc: Calc) -> Value:
    """That of one storey. The building's analysis adds its turning as a cantilever."""
    calc.require("t_inf", "cracked_col", why="for a concrete wall with no k_wall")
    if not calc.has("E_bc"):
        calc.step(aci_318.E_c, Symbol("E_bc", "Modulus of the wall and its columns"))
    calc.step(concrete_wall.l_w)
    calc.step(concrete_wall.I_wall, factor=calc["cracked_col"])
    calc.say("The shear modulus is 0.4 $E$. A building's analysis adds the wall's turning as a cantilever.")
    return calc.step(concrete_wall.k_racking, E=calc["E_bc"])


def _mesh(calc: Calc, name: str) -> Ties:
    """Many old walls have one central layer, so two are never assumed."""
    bars = read_ties(calc[name])
    if not bars.legs_assumed:
        return bars
    calc.say(f"`{name}` = {escape(calc[name])} gives no number of layers, so there is one (**assumed**).")
    return bars._replace(legs=1)


def shear(calc: Calc) -> Value:
    """Its probable shear strength, from its horizontal bars."""
    calc.require("t_inf", "f_c", "f_y_bar", why="for a wall that is given by its bars")
    calc.reading(
        "A concrete wall's shear strength is by ACI 318-14, with no strength reduction factor and no help from "
        "axial load. This is not Part C5's model."
    )
    f_c, _, f_yt = materials.strengths(calc, _WALL, False)
    page, bars = calc.branch(f_c=f_c, f_yt=f_yt, b=calc["t_inf"]), _mesh(calc, "wall_ties")
    page.step(concrete_wall.d_wall, l_w=calc.get("l_w") or calc.step(concrete_wall.l_w))
    shares = [page.step(aci_318.V_c_unloaded)]
    if bars.legs:
        result, area = Symbol("V_s", "Shear carried by the horizontal bars"), bars.legs * bars.area
        steel = page.step(aci_318.V_s, result, A_v=value(area, Area, "A_v"), s=value(bars.spacing, Length, "s"))
        most = page.step(aci_318.V_s_max)
        shares.append(page.least(Symbol("V_s_used", "The lesser of those"), [steel, most]))
    return page.total(Symbol("V_shear", "Probable shear strength", "V_prob"), shares)


def moment(calc: Calc) -> Value:
    """Its probable moment under gravity, from its vertical bars and those of the columns."""
    calc.require("t_inf", "N_col", why="for a wall that is given by its bars")
    column, L, bars = members.describe(calc, COLUMN), calc["L_inf"], _mesh(calc, "wall_bars")
    assert isinstance(column, Concrete)
    width, length = min(calc["t_inf"], column.b), calc.value(concrete_wall.l_w)
    calc.say(
        f"The section is {calc.text(length)} long, with such a column and its load at each end. It is taken as "
        f"{calc.text(width)} wide throughout, with the wall's vertical bars in {_STRIPS} equal strips."
    )
    area = bars.legs * bars.area * L / bars.spacing / _STRIPS
    web = [(column.h + L * (strip + 0.5) / _STRIPS, area) for strip in range(_STRIPS)]
    far = [(length - y, steel) for y, steel in reversed(column.section.layers)]
    strips = [Layer("Wall's bars", (Bars(1, bars.diameter, area),))] * _STRIPS
    wall = replace(
        column,
        place=_WALL,
        N=value(2 * column.load, Force, "N"),
        layers=(*column.layers, *strips, *reversed(column.layers)),
        section=column.section._replace(b=width, h=length, layers=(*column.section.layers, *web, *far)),
    )
    wall.refuse_past(calc, wall.axial_limits)
    return flexure.moments(calc, wall, Symbol("M_cap", "Probable moment", "M_prob")).weaker
