"""Strategy D of the GeoHazards guide, and TMS 402's non-participating infill: a panel clear of its frame."""

from ..calc.blocks import Check, Requirement
from ..calc.calc import Calc
from ..calc.inputs import Input, Usual
from ..calc.kinds import AreaPerWidth, Force, Length, MomentPerWidth, Percent, Pressure, Ratio, kind_of
from ..calc.rounding import exceeds
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol, Value
from ..codes import mechanics, tms_402
from ..codes.geohazards import GUIDE
from ..codes.geohazards import strategy_d as guide
from ..methods.wall import demand, drawing, flexure, masonry
from ..rules import strategies as rules
from .inputs import FACE_DEMAND, pick

_CLAUSE = "Section 6.2"
_JOINTS = "Isolation joints"
_SUPPORT = "Connectors"
_GAPS = {at: Requirement(f"Gap at the {at}", _CLAUSE, (f"gap_{at}",), "limit") for at in ("side", "top")}
_FLEXURE = Requirement("Out-of-plane flexure", _CLAUSE, ("q_demand",))
_SPACING = Requirement("Connector spacing", _CLAUSE, ("s_conn",), "limit")
_CONNECTOR = Requirement("Connector force", _CLAUSE, ("F_conn_cap",))
_ANCHORAGE = Requirement("Anchorage of the cantilever", _CLAUSE, ("M_anchor_cap",))
# The conservative bounds of a blank h_col and beam_sag are ours.
_TALLEST_STOREY = 1.25
_MOST_SAG = 1 / 480


def _is_cantilever(calc: Calc) -> bool:
    return bool(calc["span"] == "vertical" and calc["partial_height"])


def _check_gap(calc: Calc, at: str, need: Value) -> Check:
    gap, worse = calc[f"gap_{at}"], {}
    if not calc.has("h_col"):
        worse["h_col"] = _TALLEST_STOREY * calc["gap_drift"]
    if at == "top" and not calc.has("beam_sag"):
        worse["beam_sag"] = calc.value(guide.gap_sag, beam_sag=Value(_MOST_SAG * calc["L_inf"], gap.kind))
    blanks = [name for name, width in worse.items() if exceeds(width, need)]
    if not blanks or exceeds(need, gap):
        return calc.verify(_GAPS[at], need, gap)
    most = Value(max(worse.values()), gap.kind)
    ends = {
        "h_col": f"a storey {_TALLEST_STOREY:g} times the panel's height",
        "beam_sag": f"a beam that sags by 1/{1 / _MOST_SAG:g} of its span",
    }
    worst = max(worse, key=worse.__getitem__)
    calc.say(f"With no `{worst}`, the {at} joint is checked for {ends[worst]}, which needs {calc.text(most)}.")
    return calc.verify_bounded(_GAPS[at], most, gap, blanks, lambda: True)


def _stops_well_short(calc: Calc, joint: Value) -> bool:
    """A gap that is given, or a storey that leaves little room, is a joint whatever the panel is called."""
    if not calc["partial_height"] or calc.given.get("gap_top"):
        return False
    return not calc.has("h_col") or not exceeds(
        joint, calc["h_col"] - calc["h_inf"] - (calc.get("d_beam") or 0)
    )


def _query_storey(calc: Calc) -> None:
    room, beam = (calc.given.get("h_col") or calc["h_inf"]) - calc["h_inf"], calc.given.get("d_beam")
    if calc.has("h_col") and exceeds(calc["gap_top"] + (beam or 0) / 2, room):
        calc.concern(rules.NO_ROOM)
    touches = calc["partial_height"] and calc.has("gap_top") and not calc["gap_top"]
    if touches and not (room and (beam or exceeds(room, calc["h_col"] / 4))):
        calc.concern(rules.TOUCHES_BEAM)


def _gaps(calc: Calc) -> None:
    for_drift = calc.step(tms_402.gap_drift, height=calc.get("h_col") or calc["h_inf"])
    least = calc.state(Symbol("g_min", "Least width of any joint"), guide.LEAST_GAP, Length, _CLAUSE)
    side = Symbol("gap_side_req", "Width needed at each side", "g_side_req")
    needs = {"side": calc.greatest(side, [for_drift, least], _CLAUSE)}
    calc.reading("gap_side is the joint at each end of the panel, since the frame sways both ways.")
    _query_storey(calc)
    if not calc["partial_height"]:
        masonry.compare_with_storey(calc)
    if _stops_well_short(calc, needs["side"]):
        calc.say("The panel stops short of the beam, so it has no top joint.")
        calc.excuse(_GAPS["top"], "the panel stops short of the beam")
    else:
        sag = [calc.step(guide.gap_sag)] if calc["beam_sag"] else []
        top = Symbol("gap_top_req", "Width needed at the top", "g_top_req")
        needs["top"] = calc.greatest(top, [for_drift, *sag, least], _CLAUSE)
        calc.reading(
            "The guide sizes the top joint for the drift, like the side joints. The beam's deflection is a "
            "separate limit on it, and is not added."
        )
    widths = " and ".join(f"{calc.text(need)} at the {place}" for place, need in needs.items())
    calc.headline(f"The joints need {widths}.")
    checks = [_check_gap(calc, at, need) for at, need in needs.items()]
    if any(check.role == "limit" and not check.passes for check in checks):
        calc.concern(rules.NOT_ISOLATED)


def _flexure(calc: Calc, pressure: Value | None) -> Value | None:
    """Returns the design moment, if there is a demand."""
    support = "a cantilever" if _is_cantilever(calc) else f"spanning {calc['span']}ly"
    calc.say(f"The strength reduction factor is $\\phi$ = {calc.text(calc['phi_flexure'])}.")
    capacity = calc.step(guide.q_cap, q_n=flexure.strength(calc))
    calc.headline(
        f"Design strength: {calc.text(capacity)}, with φ = {calc.text(calc['phi_flexure'])}.",
        f"flexure, {support}",
    )
    calc.reading(
        "The guide asks for a reinforced panel and gives no method. It is a one-way strip with a stress block "
        "of 0.85 f′m, no arching and no help from its own weight. The reduction factor is not the guide's: "
        "its default, 0.9, is the usual one for reinforced masonry in flexure."
    )
    if pressure is None:
        calc.omit(_FLEXURE, "q_demand", remark=demand.OR_BY_STANDARD)
        return None
    calc.verify(_FLEXURE, pressure, capacity)
    calc.heading("Steel needed")
    moment = calc.step(
        guide.m_cantilever if _is_cantilever(calc) else guide.m_simple, span=flexure.span_of(calc)
    )
    if exceeds(moment, calc["phi_flexure"] * _balanced_moment(calc)):
        calc.say("No steel that yields can carry this moment: thicken the panel or shorten its span.")
    else:
        calc.step(guide.A_s_req)
    return moment


def _balanced_moment(calc: Calc) -> Value:
    """The strength of the strip with the most steel that still yields."""
    steel = Value(0.85 * calc["f_m"] * calc["a_max"] / calc["f_y"], kind_of(AreaPerWidth))
    return calc.value(mechanics.m_n, A_s=steel, a_block=calc["a_max"])


def _spacing_limit(calc: Calc) -> float:
    if not exceeds(calc["s_conn"], guide.CONNECTOR_SPACING) or exceeds(
        calc["s_conn"], tms_402.CONNECTOR_SPACING
    ):
        return guide.CONNECTOR_SPACING
    calc.reading("The guide limits the spacing to 1200 mm or 48 in. This spacing meets only the second.")
    return tms_402.CONNECTOR_SPACING


def _connectors(calc: Calc, pressure: Value | None, moment: Value | None) -> None:
    if _is_cantilever(calc):
        calc.say("A cantilever has no connectors. Its bars and the beam below must carry the design moment.")
        for required in (_SPACING, _CONNECTOR):
            calc.excuse(required, "a cantilever has no connectors")
        if moment is None:
            calc.omit(_ANCHORAGE, "q_demand", *calc.blank("M_anchor_cap"))
        elif calc.has("M_anchor_cap"):
            calc.verify(_ANCHORAGE, moment, calc["M_anchor_cap"])
        return
    calc.excuse(_ANCHORAGE, "the panel is held at two edges")
    calc.require("s_conn", why="for a panel that spans between connectors")
    edges = "top and bottom" if calc["span"] == "vertical" else "two sides"
    calc.say(f"The panel is held at its {edges}. The connectors must let it slide in its own plane.")
    limit = calc.state(Symbol("s_max", "Greatest spacing"), _spacing_limit(calc), Length, _CLAUSE)
    calc.verify(_SPACING, calc["s_conn"], limit)
    if pressure is None:
        calc.omit(_CONNECTOR, "q_demand", *calc.blank("F_conn_cap"))
        return
    force = calc.step(mechanics.F_conn, span=flexure.span_of(calc))
    demand.note_fasteners(calc, force)
    if calc.has("F_conn_cap"):
        calc.verify(_CONNECTOR, force, calc["F_conn_cap"])
    else:
        calc.omit(_CONNECTOR, "F_conn_cap", remark=f"Each connector must carry {calc.text(force)}.")


def work(calc: Calc) -> None:
    if calc.get("t_outer"):
        calc.refuse("t_outer", "makes this a cavity wall: check each leaf as a panel of its own")
    (leaf,) = masonry.leaves(calc)
    calc.section("drawing", "Drawing")
    calc.section("gaps", "Isolation joints")
    _gaps(calc)
    calc.section("demand", "Out-of-plane demand")
    demand.coefficient(calc)
    if calc.has("S_part"):
        calc.reading("Equation 1d is held at α S or more, as Eurocode 8 requires; the guide leaves that out.")
    pressure = demand.pressure(calc, leaf.t)
    calc.section("flexure", "Flexure")
    moment = _flexure(calc, pressure)
    calc.section("connectors", "Connectors")
    _connectors(calc, pressure, moment)
    drawing.draw(
        calc,
        "strategy_d.isolated",
        "Elevation with the joints, the span and the connectors",
        vertical=calc["span"] == "vertical",
        spacing=None if _is_cantilever(calc) else calc["s_conn"],
    )


SHEET = Sheet(
    "strategy-d",
    "Strategy D: infill separated from the frame",
    (
        *pick("masonry f_m h_inf L_inf t_inf t_net"),
        *pick("A_op partial_height t_outer", group="Panel"),
        *pick("gap_top gap_side", group=_JOINTS),
        *pick(
            "drift",
            meaning="Design storey drift, including inelastic deformation",
            low="0.01 %",
            or_zero=False,
            required=True,
            default=None,
            if_blank="",
            codes=(),
            group=_JOINTS,
            usual=Usual("which is more like an elastic drift under reduced forces", low="0.1 %"),
        ),
        Input(
            "compressibility",
            "Share of a joint's width that can close: 100 % if it is empty",
            Percent,
            "5 %",
            "100 %",
            required=True,
            symbol="c",
            group=_JOINTS,
        ),
        Input(
            "beam_sag",
            "Deflection of the beam above, after the panel is built",
            Length,
            "0 mm",
            "200 mm",
            default="0 mm",
            symbol="Delta_b",
            group=_JOINTS,
        ),
        *pick("h_col", codes=(), required=False, group=_JOINTS),
        *pick("span d_s", codes=()),
        *pick("A_s f_y", codes=(), required=True),
        Input(
            "phi_flexure",
            "Strength reduction factor for flexure",
            Ratio,
            0.3,
            1,
            default=0.9,
            symbol="phi",
            usual=Usual("the usual factor for reinforced masonry in flexure", high=0.9),
            group="Reinforcement",
        ),
        *pick("s_conn F_conn_cap", codes=(), group=_SUPPORT),
        Input(
            "M_anchor_cap",
            "Moment that a cantilever's starter bars and the beam below can carry",
            MomentPerWidth,
            "0.01 kN·m/m",
            "1000 kN·m/m",
            group=_SUPPORT,
        ),
        *pick(FACE_DEMAND, codes=()),
        *pick("d_col d_beam", group="For the drawing"),
    ),
    work,
    basis=f"{GUIDE}, chapter 6; and TMS 402-11 B.2, as set out in CMHA TEK 14-23",
    required=(*_GAPS.values(), _FLEXURE, _SPACING, _CONNECTOR, _ANCHORAGE),
    excludes=(
        "The frame, which is designed as a bare frame. The panel still stiffens the beam that it stands on, "
        "which can move the hinges.",
        "Unreinforced panels, two-way spans, shear, deflection, and a code's least steel and bar spacing.",
        "The panel's own in-plane inertia, and the anchorage of the connectors.",
        "Fire, weather and sound at the joints. Mortar or plaster across a joint defeats it.",
    ),
    results=(
        Result("gap_side_req", Length, "Width of joint needed at each side"),
        Result("gap_top_req", Length, "Width of joint needed at the top"),
        Result("q_demand", Pressure, "Out-of-plane demand"),
        Result("q_cap", Pressure, "Flexural capacity, after the strength reduction factor"),
        Result("A_s_req", AreaPerWidth, "Steel that would just carry the demand, in m² for each metre"),
        Result("F_conn", Force, "Force on one connector"),
    ),
)
