"""C7.8: shear, moment and connection tension from a strut at its probable strength."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.concerns import Rule
from ...calc.kinds import Force, Length, Moment, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import mechanics
from ...codes.nz_c7 import frame, scores
from ...model import members
from ...model.members.shear import ceiling
from ...model.openings import LEAST_PIER, captive_heights
from ...rules.members import (
    EXTERIOR_JOINT,
    LAP_SPLICE,
    LARGE_CONNECTION,
    LARGE_SHEAR_CAPACITY,
    PIER,
    RIVAL_ACTION,
    TWO_STRUTS,
    WIDE_STRUT,
)
from ...rules.wall import DRIFT_UNDER_SHEAR, PARTIAL_HEIGHT, TOKEN_DRIFT
from ..records import BESIDE, EquivalentStrut, FrameActions, FrameOutcome, Strength
from ..wall import bounding, masonry
from ..wall.bounding import Bounding
from . import strength, strengthening

REQUIRED = _COLUMN, _BEAM, _CONNECTION = (
    Requirement("Column shear", "C7.8.2", ("V_col_cap",)),
    Requirement("Beam shear", "C7.8.4", ("V_beam_cap",)),
    Requirement("Connection tension", "C7.8.6", ("T_conn_cap",)),
)
_OR_ELSE = ("", "", "It does not apply if neither column is at the end of the frame.")


class Bearing(NamedTuple):
    """Where a strut bears on the frame (C7.8.2 and C7.8.4)."""

    l_ceff: float
    l_beff: float
    tan_theta_b: float


def bearing(calc: Calc, strut: EquivalentStrut) -> Bearing:
    """Prints nothing."""
    theta, width = calc["theta"], strut.width
    on_column, on_beam = (each.function(theta, width, calc["r_inf"]) for each in (frame.theta_c, frame.theta_b))
    slope = math.tan(on_beam if on_beam < math.pi / 2 else theta)
    return Bearing(frame.l_ceff.function(width, on_column), frame.l_beff.function(width, on_beam), slope)


def _shear(calc: Calc, result: Symbol, from_strut: Value, hinged: Value | None, clause: str) -> Value:
    if hinged is not None:
        return calc.least(result, [from_strut, hinged], clause)
    meaning = f"{result.meaning}: the strut's whole component, as no moment capacity is given to limit it"
    return calc.state(result._replace(meaning=meaning), from_strut, Force, clause)


def _moment(calc: Calc, noun: str, force: Value, length: Value, span: Value, beside: str) -> None:
    result, clause = ("M_col_demand", "C7.8.2") if noun == "column" else ("M_beam_demand", "C7.8.4")
    if not exceeds(span, length):
        calc.concern(WIDE_STRUT, member=noun, clause=clause)
        return
    short = result.removesuffix("_demand")
    capacity = calc.get(short)
    elastic = Symbol(result, f"Greater end moment of the {noun}, with both ends fixed", f"{short}_fix")
    moment = calc.step(mechanics.M_fixed, elastic, V=force, x=length, span=span)
    if capacity is not None:
        calc.least(
            Symbol(result, f"Moment in the {noun}, up to its capacity", f"{short}_u"),
            [moment, capacity],
            clause,
        )
        yields = min(capacity, calc.get(f"{short}_prob") or capacity)
        calc.check(f"No hinge in the {noun}{beside}", moment, yields, clause, "advisory")


def _captive(calc: Calc) -> None:
    calc.heading("Captive (windward) column")
    if calc["partial_height"]:
        free = calc.step(frame.l_ceff1)
    else:
        result = frame.l_ceff1.result._replace(meaning="Free length of the column beside the opening")
        free = calc.state(result, min(filter(None, captive_heights(calc.given))), Length, "C7.8.5")
    calc["V_col"] = calc["V_col_leeward"]
    if not calc.has("M_col"):
        calc.say("Its shear cannot be worked out without M_col.")
        calc.omit(
            _COLUMN, "M_col", remark="The captive column's shear is missing, and is usually the greatest."
        )
        return
    calc.reading(
        "A captive column hinges at both ends of its free length; the panel's strength does not limit it."
    )
    if calc["partial_height"]:
        calc.reading(
            "Eq. C7.20 is used as printed, between beam centre lines. The clear length above the panel is "
            "shorter by a beam's depth, and would give a greater shear."
        )
    captive = calc.step(frame.V_col_hinge, Symbol("V_col_captive", "Shear in the captive column"), l_ceff=free)
    calc.greatest(Symbol("V_col", "Shear demand on a column"), [captive, calc["V_col_leeward"]], "C7.8.3")
    calc.state(
        Symbol("M_col_demand", "Moment in the captive column", "M_col_u"), calc["M_col"], Moment, "C7.8.3"
    )


def _column(calc: Calc, force: Value, beside: str = "") -> None:
    partial = calc["partial_height"]
    if is_captive := partial or any(captive_heights(calc.given)):
        calc.heading("Leeward column")
    calc.step(frame.theta_c)
    length = calc.step(frame.l_ceff)
    hinged = calc.step(frame.V_col_hinge) if calc.has("M_col") else None
    result = (
        Symbol("V_col_leeward", "Shear in this column")
        if is_captive
        else Symbol("V_col", "Shear in the column")
    )
    _shear(calc, result, force, hinged, "C7.8.2")
    span = calc["h_col" if partial else "h_inf"]
    _moment(calc, "column", force, length, span, beside)
    if is_captive:
        _captive(calc)
    if calc.has("V_col_captive"):
        caption = "Shear and moment in the captive column, over its free length."
        calc.draw("column.captive", caption, free=calc["l_ceff1"], V=calc["V_col_captive"], M=calc["M_col"])
    elif exceeds(span, length) and not is_captive:
        caption = "Shear and moment in a fixed-ended column under the strut's whole component, and the demand."
        calc.draw(
            "column.propped",
            caption,
            span=span,
            at=length,
            V=force,
            demand=calc["V_col"],
            M_cap=calc.get("M_col"),
        )


def _beam(calc: Calc, force: Value, beside: str = "") -> None:
    angle = calc.step(frame.theta_b)
    length = calc.step(frame.l_beff)
    if angle >= math.pi / 2:
        angle = calc["theta"]
        calc.concern(PIER)
    vertical = calc.step(mechanics.V_vertical, V=force, theta=angle)
    hinged = calc.step(frame.V_beam_hinge) if calc.has("M_beam") else None
    _shear(calc, Symbol("V_beam", "Shear in the beam"), vertical, hinged, "C7.8.4")
    _moment(calc, "beam", vertical, length, calc["L_inf"], beside)
    if exceeds(calc.value(mechanics.aspect), TWO_STRUTS.value):
        calc.concern(TWO_STRUTS)


def _actions(calc: Calc, struts: list[EquivalentStrut], force: Value) -> FrameActions:
    other = calc.branch(w_strut=struts[-1].width)
    for key, short, work in (("column", "col", _column), ("beam", "beam", _beam)):
        calc.section(key, key.title())
        if len(struts) == 1:
            work(calc, force)
            continue
        other.section(key, key.title())
        for page, title in ((other, BESIDE[1]), (calc, BESIDE[0])):
            page.heading(title)
            work(page, force, ", beside the stiffer column" * (page is other))
        calc.heading("The worse of the two")
        for name, noun in ((f"V_{short}", "Shear"), (f"M_{short}_demand", "Moment")):
            if calc.has(name) and other.has(name):
                symbol = calc[name].symbol
                both = [calc[name].called(f"{symbol}_1"), other[name].called(f"{symbol}_2")]
                calc.greatest(Symbol(name, f"{noun} in the {key}", symbol), both)
    calc.section("details", "Connections and details")
    tension = Symbol("T_conn", "Tension between a beam and an outer column: the strut's horizontal component")
    return FrameActions(calc["V_col"], calc["V_beam"], calc.state(tension, force, Force, "C7.8.6"))


def _doubt_drift(calc: Calc, widest: EquivalentStrut) -> Rule | None:
    if masonry.has_token_drift(calc):
        return TOKEN_DRIFT
    if calc.has("drift") and widest.lateral:
        elastic = calc.value(scores.V_elastic, k_lateral=widest.lateral)
        if exceeds(calc.given.get("V_demand") or 0, DRIFT_UNDER_SHEAR.value * elastic):
            return DRIFT_UNDER_SHEAR
    return None


def _note_large_capacities(calc: Calc, described: dict[members.Role, Bounding]) -> None:
    """Only notes: a slab's bars or an encased steel section can give more than the inputs show."""
    if (beam := described.get(members.BEAM)) and isinstance(beam.member, members.Concrete):
        bars = Value(-beam.member.axial_limits[0], kind_of(Force))
        if exceeds(calc.given.get("T_conn_cap") or 0, bars):
            calc.concern(LARGE_CONNECTION, force=bars)
    for role in (members.COLUMN, members.BEAM):
        name, section = (
            f"V_{role.key}_cap",
            [calc.given.get(n, 0) for n in (f"b_{role.key}", f"d_{role.key}", "f_c")],
        )
        if (
            role not in described
            and all(section)
            and exceeds(calc.given.get(name) or 0, ceiling(calc, *section))
        ):
            calc.concern(LARGE_SHEAR_CAPACITY, subject=name, member=role.noun)


def _query_rivals(calc: Calc) -> None:
    """Inputs of TMS 402 that describe the same members, and are more onerous."""
    masonry.compare_column_capacities(calc, "V_col_cap", "V_fre")
    for short, noun in (("col", "Column"), ("beam", "Beam")):
        for ours, rival, what in (
            (f"M_{short}", f"M_{short}_cap", "the overstrength moment"),
            (f"V_{short}", f"V_{short}_frame", "the shear from the strut"),
        ):
            if calc.has(ours) and exceeds(calc.given.get(rival) or 0, calc[ours]):
                calc.concern(RIVAL_ACTION, name=rival, what=what, used=calc[ours])
        shear, capacity = f"V_{short}_frame", f"V_{short}_cap"
        if calc.has(capacity) and exceeds(calc.given.get(shear) or 0, calc[capacity]):
            calc.check(f"{noun} shear from the analysis", calc[shear], calc[capacity], "C7.8.1")


def _shear_capacity(calc: Calc, role: members.Role, one: Bounding, widest: EquivalentStrut) -> tuple[str, ...]:
    """Returns the blanks behind the member's check."""
    assert one.moments
    bounding.open_shear_section(calc)
    calc.heading(role.noun.title())
    moment, overstrength = calc.get(f"M_{role.key}_demand"), calc[f"M_{role.key}"]
    hinges = moment is None or not exceeds(min(one.moments.weaker, overstrength), moment)
    span = None
    if role == members.COLUMN and isinstance(one.member, members.Concrete):
        result = Symbol("a_v", "Shear span M/V, over the column's longest effective length")
        wide = value(bearing(calc, widest).l_ceff, Length, "l_ceff")
        span = calc.branch().step(frame.shear_span, result, length=max(wide, calc.get("l_ceff1") or wide))
    return (*one.blanks, *members.shear_capacity(calc, one.member, span, hinges=hinges).blanks)


def work(
    calc: Calc, struts: list[EquivalentStrut], found: Strength, details: Callable[[Calc], None]
) -> FrameOutcome:
    """Print the members' actions with the panel at its strength, and their capacities. Checks nothing."""
    calc.reading(
        "A member's shear is the lesser of the strut's whole component and the shear at two hinges. "
        "Its moment is that of the whole component."
    )
    if calc["A_op"]:
        calc.reading(
            "C7.8.5 leaves the frame beside openings to judgement. We load it with the solid wall's strut. A "
            "column is also captive over the height of a door or window if the pier between them is under "
            f"{calc.text(value(LEAST_PIER, Length))}, or under half that height. "
            "Its elastic shear is the wall's; or if greater, that which "
            "the drift puts on it in series with the solid wall's strut."
        )
    force = strength.greatest(calc, found)
    described = bounding.describe(calc, new=False)
    worst = _actions(calc, struts, force)
    details(calc)
    bounding.draw(calc, described)
    blanks = {role: _shear_capacity(calc, role, one, struts[-1]) for role, one in described.items()}
    _query_rivals(calc)
    _note_large_capacities(calc, described)
    return FrameOutcome(worst, {role: one.member for role, one in described.items()}, blanks)


def check(calc: Calc, struts: list[EquivalentStrut], found: Strength, outcome: FrameOutcome) -> None:
    """By capacity design: each member must outlast the panel."""
    if doubt := _doubt_drift(calc, struts[-1]):
        clamped = _actions(calc.scratch(), struts, strength.ceiling(calc))
        capacities = (calc.get(required.needs[0]) for required in REQUIRED)
        if any(exceeds(action, most or action) for action, most in zip(clamped, capacities, strict=True)):
            calc.concern(doubt)
    for name, rule in (("lap_splice", LAP_SPLICE), ("partial_height", PARTIAL_HEIGHT)):
        if calc[name]:
            calc.concern(rule)
    weaknesses = []
    for index, (required, role) in enumerate(zip(REQUIRED, (members.COLUMN, members.BEAM, None), strict=True)):
        blanks = outcome.blanks.get(role, ()) if role else ()
        if required is _COLUMN and calc["partial_height"]:
            required = required._replace(clause="C7.8.3")
        if (capacity := calc.get(required.needs[0])) is not None:

            def could_hold(index: int = index, capacity: Value = capacity, is_blank: object = blanks) -> bool:
                return bool(is_blank) or not exceeds(
                    _actions(calc.scratch(), struts, found.whole)[index], capacity
                )

            unknown = list(dict.fromkeys([*calc.blank("P", "drift"), *blanks]))
            made = calc.verify_bounded(required, outcome.actions[index], capacity, unknown, could_hold)
            weaknesses += ["member shear" if role else "connection"] * made.fails
        elif role is None and bounding.has_no_outer_column(calc):
            calc.excuse(required, "neither column is an outer one")
            if (calc.given.get("joint") or "").startswith("exterior"):
                calc.concern(EXTERIOR_JOINT)
        else:
            calc.omit(required, *required.needs, remark=_OR_ELSE[index])
    force = outcome.actions.V_strut
    unbounded = calc.blank("P", "drift") if exceeds(force, found.whole) else []
    joint = bounding.check_joint(calc, outcome.members, force, unbounded)
    strengthening.options(calc, weaknesses + ["member shear"] * bool(joint and joint.fails))
