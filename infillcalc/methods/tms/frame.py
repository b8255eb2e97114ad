"""TMS 402 B.3.5: the analysis actions raised by a tenth, plus the strut's components; and the connectors."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import filterfalse
from typing import NamedTuple

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force, Length, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics, tms_402
from ...model import members
from ...rules.face_load import SPAN_ACROSS_GAP
from ...rules.members import BEAM_AXIAL_FORCE, STRUT_LOAD_ALONE
from ...rules.wall import FAILS_IN_PLANE
from ..records import EquivalentStrut, FrameActions, FrameOutcome, Strength
from ..wall import bounding, demand, flexure
from . import strength

_SPACING = Requirement("Connector spacing", "TEK 14-23", ("s_conn",), "limit")
_CONNECTOR = Requirement("Connector force", "TEK 14-23", ("s_conn", "F_conn_cap"))
_MEMBERS = {
    (letter, short): Requirement(
        f"{noun.title()} {action}",
        "B.3.5",
        (f"{letter}_{short}_frame", f"{letter}_{short}_cap"),
        sections=("strut", "strength", f"{noun}_section", noun, "member_shear"),
    )
    for short, noun in (("col", "column"), ("beam", "beam"))
    for letter, action in (("V", "shear"), ("M", "moment"))
}
REQUIRED = (*_MEMBERS.values(), _SPACING, _CONNECTOR, bounding.JOINT)


class _Blanks(NamedTuple):
    """The inputs at whose conservative bound a member's capacities were worked."""

    moment: Sequence[str] = ()
    shear: Sequence[str] = ()


def _under_the_analysis(calc: Calc, column: members.AnyMember) -> members.AnyMember:
    """Work the moment under the analysis's axial force too. Returns the column at its weaker in shear."""
    if column.N is None and calc.blank("M_col_cap"):
        calc.omit(_MEMBERS["M", "col"], "N_col", remark="The axial load alone could fail the column.")
    if (force := calc.get("N_col_frame")) is None:
        return column
    members.review_load(calc, column.at(force), "N_col_frame")
    is_given, differs = not calc.blank("M_col_cap"), column.N not in (None, force)
    if is_given:
        members.design_moment(calc.branch(printed=False), column.at(force))  # to compare it with the section's
    elif differs:
        calc.heading("Under the axial force of the analysis")
        both = [calc["M_col_cap"], members.design_moment(calc, column.at(force)).value]
        lesser = Symbol("M_col_cap", "Design moment of the column: the lesser")
        calc.least(lesser, [moment.called(f"M_{number}") for number, moment in enumerate(both, 1)])
    return column.at(min(force, column.load)) if differs else column


def _shear_capacity(calc: Calc, role: members.Role, one: bounding.Bounding) -> _Blanks:
    member = one.member
    if role == members.COLUMN:
        bounding.open_section(calc, role)
        member = _under_the_analysis(calc, member)
    bounding.open_shear_section(calc)
    calc.heading(role.noun.title())
    return _Blanks(one.blanks, members.shear_capacity(calc, member, None, hinges=False).blanks)


def _column_with_no_analysis(calc: Calc, column: members.AnyMember, vertical: Value) -> None:
    """One strut raises and lowers the load by its vertical component. Only an analysis has those above."""
    if column.N is None or calc.has("N_col_frame") or not calc.blank("M_col_cap"):
        return
    calc.concern(STRUT_LOAD_ALONE, force=vertical)
    calc.heading("Allowance for the strut's load on the column")
    page, N = calc.branch(), column.N.called("N_col")
    ends = [
        page.step(formula, N_col=N, V_vertical=vertical) for formula in (tms_402.N_lifted, tms_402.N_pressed)
    ]
    worse = min(ends, key=lambda end: members.design_moment(calc.scratch(), column.at(end)).value)
    calc.say(f"The moment is the less under {calc.text(worse)}.")
    least = members.design_moment(page, column.at(worse)).value
    if not least or exceeds(calc.get("M_col_demand") or 0, least):
        remark = f"The strut's load could leave the column {calc.text(least)}."
        calc.omit(_MEMBERS["M", "col"], "N_col_frame", remark=remark)


def _beam_under_axial_force(calc: Calc, beam: members.AnyMember, strut: Value) -> None:
    """A bound: the force acts at half the depth, and leaves the concrete no share of the shear."""
    force = calc["N_beam_frame"] if calc.has("N_beam_frame") else strut
    sizes = {"N_beam": force, "d_beam": calc.given.get("d_beam") or Value(1.0, kind_of(Length), "d_max")}
    if not exceeds(
        calc["M_beam_cap"] - calc.value(tms_402.M_beam_left, **sizes),
        BEAM_AXIAL_FORCE.value * calc["M_beam_cap"],
    ):
        return
    calc.heading("Allowance for the beam's axial force")
    whose = "" if calc.has("N_beam_frame") else " It is taken as the strut's horizontal component."
    calc.say(
        f"As a bound, the force acts at half the depth, and leaves any concrete no share of the shear.{whose}"
    )
    page, moment = calc.branch(), calc.get("M_beam_demand")
    left = page.step(tms_402.M_beam_left, **sizes)
    page = page if isinstance(beam, members.Concrete) else page.scratch()
    by_ties = members.shear_capacity(page, replace(beam, N=None), None, hinges=False).value
    if moment is not None and not (exceeds(moment, left) or exceeds(calc["V_beam"], by_ties)):
        calc.say("The beam's design moment and shear are still within its capacities.")
    elif calc.has("N_beam_frame"):
        calc.concern(BEAM_AXIAL_FORCE)
    else:
        needs = calc.blank("M_beam_frame", "N_beam_frame")
        calc.omit(_MEMBERS["M", "beam"], *needs, remark="An axial force could use up the beam's margin.")


def _member(calc: Calc, short: str, noun: str, component: Value, best_case: float, blanks: _Blanks) -> None:
    """`best_case` is the share of the strut's component that is left at the favourable bound of a blank P."""
    result, required = Symbol(f"V_{short}", f"Design shear of the {noun}"), _MEMBERS["V", short]
    if calc.has(f"V_{short}_frame"):
        shear = calc.step(tms_402.V_member, result, V_frame=calc[f"V_{short}_frame"], V_strut=component)
    else:
        result = result._replace(meaning=f"Shear in the {noun} from the strut alone")
        shear = calc.state(result, component, Force, "B.3.5")
        calc.omit(
            required, *filterfalse(calc.has, required.needs), remark="The shear shown is the strut's alone."
        )
    if (capacity := calc.get(f"V_{short}_cap")) is not None:
        least = shear - component * (1 - best_case)
        calc.verify_bounded(
            required,
            shear,
            capacity,
            [*calc.blank("P", *["bond"] * strength.may_be_grouted(calc)), *blanks.shear],
            lambda: bool(blanks.shear) or not exceeds(least, capacity),
        )
    if calc.has(f"M_{short}_frame"):
        result = Symbol(f"M_{short}_demand", f"Design moment of the {noun}", f"M_{short}")
        moment = calc.step(tms_402.M_member, result, M_frame=calc[f"M_{short}_frame"])
        if calc.has(f"M_{short}_cap"):
            calc.verify_bounded(
                _MEMBERS["M", short], moment, calc[f"M_{short}_cap"], blanks.moment, lambda: True
            )
    else:
        calc.omit(_MEMBERS["M", short], *filterfalse(calc.has, _MEMBERS["M", short].needs))
    if calc.has(f"N_{short}_frame"):
        meaning = f"Design axial force of the {noun}: the analysis value, not raised"
        calc.state(Symbol(f"N_{short}_demand", meaning, f"N_{short}"), calc[f"N_{short}_frame"], Force, "B.3.5")


def _connectors(calc: Calc) -> Value | None:
    calc.section("details", "Connections and details")
    limit = Value(tms_402.CONNECTOR_SPACING, kind_of(Length))
    calc.say(f"Connectors hold the panel out of plane only, at no more than {calc.text(limit)} apart.")
    if not calc.has("s_conn"):
        calc.say("Give `s_conn` and an out-of-plane demand to work out the force on each.")
        return None
    calc.verify(_SPACING, calc["s_conn"], limit)
    calc = calc.branch()  # the connectors carry both leaves, and the pressure is for one
    if not calc.has("C_demand"):
        demand.coefficient(calc)
    t = calc["t_inf"]
    if calc.has("C_demand") and calc.get("t_outer"):
        t = calc.total(Symbol("t_wall", "Thickness of both leaves"), [t, calc["t_outer"]])
    if demand.pressure(calc, t) is None:
        calc.omit(_CONNECTOR, "q_demand", *calc.blank("F_conn_cap"), remark=demand.OR_BY_STANDARD)
        return None
    if calc["span"] == "vertical" and calc["gap_top"]:
        calc.concern(SPAN_ACROSS_GAP, edge="top", members="columns", span="horizontal")
    if calc["span"] == "horizontal" and calc["gap_side"]:
        calc.concern(SPAN_ACROSS_GAP, edge="side", members="beams", span="vertical")
    force = calc.step(mechanics.F_conn, span=flexure.span_of(calc))
    demand.note_fasteners(calc, force)
    if calc.has("F_conn_cap"):
        calc.verify(_CONNECTOR, force, calc["F_conn_cap"])
    return force


def _strut_force(calc: Calc, widest: EquivalentStrut, found: Strength) -> tuple[str, Value, float]:
    """The force's source, its horizontal component, and its share at the favourable bound of a blank P."""
    if calc.has("V_demand"):
        if exceeds(calc["V_demand"], found.capacity):
            calc.concern(FAILS_IN_PLANE)
        return "from the analysis", calc["V_demand"], 1
    least = calc.get("V_tight") or found.nominal
    if calc["gap_top"]:
        calc.reading(
            "The half factor for a top gap protects the panel, so it does not lighten the frame's load."
        )
    force = least
    if exceeds(strength.greatest(calc.scratch(), widest), least):
        calc.say("A stronger panel loads the frame more, so its strength is worked again at that end.")
        force = strength.greatest(calc, widest)
    whose = "a tight panel's" if calc["gap_top"] else "the panel's"
    return f"taken at {whose} nominal strength, as V_demand is not given", force, least / force


def work(calc: Calc, struts: list[EquivalentStrut], found: Strength) -> FrameOutcome:
    calc.heading("The force on the frame")
    source, force, best_case = _strut_force(calc, struts[-1], found)
    horizontal = calc.state(
        Symbol("V_h", f"Horizontal component of the strut force, {source}"), force, Force, "B.3.5"
    )
    described = bounding.describe(calc, new=True, us_bars=True)
    blanks = {role: _shear_capacity(calc, role, one) for role, one in described.items()}
    calc.section("column", "Column")
    _member(calc, "col", "column", horizontal, best_case, blanks.get(members.COLUMN, _Blanks()))
    calc.section("beam", "Beam")
    vertical = calc.step(mechanics.V_vertical, V=horizontal)
    _member(calc, "beam", "beam", vertical, best_case, blanks.get(members.BEAM, _Blanks()))
    if column := described.get(members.COLUMN):
        calc.section("column", "Column")
        _column_with_no_analysis(calc, column.member, vertical)
        calc.section("beam", "Beam")
    if beam := described.get(members.BEAM):
        _beam_under_axial_force(calc, beam.member, horizontal)
    calc.say(
        "Members of the next bays that do not touch infill need no less than their analysis actions (B.3.5)."
    )
    calc["F_conn"] = _connectors(calc)
    bounding.draw(calc, described)
    frame = {role: one.member for role, one in described.items()}
    bounding.check_joint(calc, frame, horizontal, calc.blank("P") if best_case < 1 else [])
    return FrameOutcome(FrameActions(calc["V_col"], calc["V_beam"], horizontal), frame, {})
