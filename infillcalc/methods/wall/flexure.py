"""Out-of-plane strength of a reinforced panel as a one-way strip, with no arching."""

from ...calc.calc import Calc
from ...calc.kinds import Length, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes import mechanics
from ...model.openings import openings, unplaced
from ...rules.face_load import ONE_LAYER, OVER_REINFORCED, PAST_FACE_SHELL, STRIP_WITH_OPENING
from .masonry import net_thickness, past_openings


def span_of(calc: Calc) -> Value:
    span: Value = calc["h_inf" if calc["span"] == "vertical" else "L_inf"]
    return span


def strength(calc: Calc) -> Value:
    """The pressure at the strip's flexural strength, before any strength reduction factor."""
    calc.require("A_s", "f_y", why="for a check by flexure")
    if calc.get("d_s") is None:
        calc["d_s"] = Value(calc["t_inf"] / 2, kind_of(Length), "d_s")
    elif exceeds(calc["d_s"], calc["t_inf"] / 2):
        calc.concern(ONE_LAYER)
    block = calc.step(mechanics.a_block)
    if exceeds(block, calc.step(mechanics.a_max)):
        calc.concern(OVER_REINFORCED)
        if not exceeds(2 * calc["d_s"], block):
            calc.refuse("A_s", "needs a stress block over twice as deep as the bars: give less steel")
    net = net_thickness(calc)
    if exceeds(calc["t_inf"], net) and exceeds(block, net / 2):
        calc.concern(PAST_FACE_SHELL)
    calc.step(mechanics.m_n)
    if calc["span"] == "vertical" and calc["partial_height"]:
        calc.say("The panel stops short of the beam, so it is a cantilever; its bars must be anchored below.")
        solid = calc.step(mechanics.q_cantilever, span=span_of(calc))
    else:
        solid = calc.step(mechanics.q_simple, span=span_of(calc))
    if unplaced(calc.given):
        calc.concern(STRIP_WITH_OPENING)
    elif calc["A_op"]:
        return past_openings(calc, openings(calc.given), solid, vertical=calc["span"] == "vertical")
    return solid
