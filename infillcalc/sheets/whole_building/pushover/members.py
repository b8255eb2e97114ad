"""The working of one column's spring and one wall's, and of the limit that governs."""

import math
from collections.abc import Sequence

import numpy as np

from ....analysis import pushover
from ....analysis.pushover.joints import Joint, joints
from ....analysis.pushover.springs import Hinging, Spring
from ....calc.calc import Calc
from ....calc.kinds import Angle, Area, Force, Length, Moment, Percent, Ratio, Stiffness
from ....calc.markdown import escape
from ....calc.values import Symbol, Value, value
from ....codes import asce_41
from ....codes import pushover as formulas
from ....codes.nz_c7 import frame
from ....methods.c7.pushover.building import Pushed
from ....model import members
from ....model.capacities import Capacities


def _length(size: float, symbol: str) -> Value:
    return value(size, Length, symbol)


def _yield_drift(page: Calc, model: pushover.Model, joint: Joint, place: int, end: str) -> None:
    beams, columns, _ = joint.strengths
    result = Symbol(f"theta_{end}", f"Yield drift at its {end}, where the {{}} hinge")
    if 0 < beams < columns:
        beam = model.beams[joint.beams[0][0].beam]
        strain, span = value(beam.yield_strain, Ratio, "epsilon_y"), _length(model.span(beam), "L_bay")
        result = result._replace(meaning=result.meaning.format("beams"))
        page.step(
            formulas.theta_y_beam, result, epsilon_y=strain, L_bay=span, d_beam=_length(beam.depth, "d_beam")
        )
    else:
        result = result._replace(meaning=result.meaning.format("columns"))
        page.step(formulas.theta_y_column, result, L_column=page["h_storey"])
    if not math.isclose(page[result.name], drift := joint.yield_drifts[place]):
        meaning = "The same over all its members, and scaled down for a joint or beam that fails first in shear"
        page.state(result._replace(meaning=meaning), drift, Percent)


def _sway_spring(page: Calc, model: pushover.Model, own: Hinging, axis: int) -> None:
    heads = joints(model, axis, own.side.sense)
    ends = {
        end: (heads[at], place)
        for place, end in enumerate(("head", "foot"))
        if (at := model.stacked(own.column, -place)) is not None
    }
    page.step(formulas.M_centre, M_face=page["M_prob"], L_full=page["h_storey"], L_clear=page["l"])
    page.say(
        "A joint carries the least of these three sums of moments at its centre. Its columns share that "
        "equally, each up to its own."
    )
    rows = [
        [end.title(), *(value(M, Moment) if math.inf > M else None for M in (*at.strengths, at.columns[place]))]
        for end, (at, place) in ends.items()
    ]
    page.table(["Joint at its", "Beams", "Columns", "Joint in shear", "This column's share"], rows)
    for end, (moment, _) in zip(("head", "foot"), [*own.levels, (0.0, 0.0)], strict=False):
        page[f"M_{end}"], page[f"theta_{end}"] = (
            value(moment, Moment, f"M_{end}"),
            value(0, Percent, f"theta_{end}"),
        )
    page.step(formulas.V_sway)
    for end, (joint, place) in ends.items():
        _yield_drift(page, model, joint, place, end)
    if len(own.levels) > len(ends):
        page.step(formulas.h_cf)
        page.step(formulas.theta_y_base, Symbol("theta_foot", formulas.theta_y_base.result.meaning))
    if own.shear:
        page.step(formulas.theta_y)
    else:
        page["theta_y"] = value(own.sway / page["h_storey"], Percent, "theta_y")


def _rotation(page: Calc, capacities: Capacities, own: Hinging, N: float) -> Value:
    """A load that is lighter than gravity's earns it nothing."""
    member, bending = capacities.member, own.bending
    N = min((N, page["N_G"]), key=lambda load: float(np.interp(load, bending.axial, bending.rotation)))
    if not (
        isinstance(member, members.Concrete) and member.ties and np.interp(N, bending.axial, bending.rotation)
    ):
        meaning = "Plastic rotation: none, as its bars may be lapped, or its ties are too few or not known"
        return page.state(Symbol("a_plastic", meaning), 0, Percent)
    ties, strength = member.ties, capacities.shear(N, bending.clear / 2, hinged=False)
    page.step(
        asce_41.rho_t, A_v=value(ties.legs * ties.area, Area, "A_v"), b=member.b, s=_length(ties.spacing, "s")
    )
    return page.step(
        asce_41.a_column,
        N=value(N, Force, "N"),
        A_g=value(member.b * member.h, Area, "A_g"),
        f_c=member.f_c,
        rho_max=value(asce_41.MOST_TIES_POORLY_ANCHORED, Ratio, "rho_max"),
        v_ratio=value(2 * capacities.moments(N)[0] / bending.clear / strength, Ratio, "V_y/V_col"),
    )


def _column_limit(page: Calc, capacities: Capacities, own: Hinging, limit: pushover.Limit) -> None:
    N = limit.push.axial_loads(limit.place)[own.column]
    N = page.state(Symbol("N", "Its axial load at the limit, with the struts and beams above it"), N, Force)
    if not limit.side:
        page.say(f"That is its strength in {limit.mode}.")
        return
    length = page["l" if own.captive else "h_storey"]
    if limit.mode.endswith("hinge"):
        _rotation(page, capacities, own, N)
        page.step(formulas.theta_limit, L_clear=page["l"], L_full=length)
    else:
        if member := capacities.member:
            span = page.step(frame.shear_span, Symbol("a_v", "Shear span M/V"), length=page["l"])
            members.shear_capacity(page.about(capacities.page.given), member.at(N), span, hinges=False)
        strength = value(capacities.shear(N, page["l"] / 2, hinged=False), Force, "V_col")
        most = value(max(capacities.moments(load)[1] for load in (N, page["N_G"])), Moment, "M_o")
        page.step(frame.V_col_hinge, Symbol("V_o", "Its shear at overstrength"), M_col=most, l_ceff=page["l"])
        left = value(own.bending.degradation * strength, Force)
        page.say(f"That is over the {page.text(left)} that it keeps once it hinges, so it has no ductility.")
        page.step(formulas.theta_brittle, V_shear=strength)
    page.step(formulas.D_limit, theta_limit=page["theta_limit"], L_full=length)
    if own.gap:
        page.say(
            f"The storey sways a further {page.text(value(own.gap, Length))}: that of any gap, and beside an "
            "opening, the column's strength over the solid wall's stiffness."
        )


def _sill(model: pushover.Model, own: Hinging) -> Value | None:
    """The strength of the sill wall that bears on it, if one does."""
    for sill in model.captives:
        is_its = sill.line == own.side.line and model.ends(sill)[own.side.sense < 0] == own.column
        if own.captive and is_its and sill.strength and not sill.gap:
            return value(sill.strength, Force, "V_sill")
    return None


def _column(calc: Calc, pushed: Pushed, whole: Hinging, own: Hinging, limit: pushover.Limit | None) -> None:
    """`own` is the column over its free length if it is captive, and otherwise `whole`."""
    model, column, bending = pushed.model, pushed.columns[own.column], own.bending
    axis, gravity = model.layout.axis(own.side.line), model.columns[own.column].gravity
    capacities, sill = pushed.frame.member(column, axis, bending.clear), _sill(model, own)
    page = calc.branch(
        h_storey=_length(model.height(column.storey), "h"),
        d_col=_length(bending.depth, "d_col"),
        epsilon_y=value(bending.yield_strain, Ratio, "epsilon_y"),
        M_prob=value(float(np.interp(gravity, bending.axial, bending.moment)), Moment, "M_prob"),
    )
    page.heading(f"{'Captive column' if own.captive else 'Column'} {escape(column.id)}")
    page.state(Symbol("N_G", "Its gravity load"), gravity, Force)
    if capacities.member and page["M_prob"]:
        members.moments(page.about(capacities.page.given), capacities.member.at(gravity))
    page.state(Symbol("l", "Its clear height", "h_clear"), whole.bending.clear, Length)
    _sway_spring(page, model, whole, axis)
    if not sill:
        page.step(formulas.k_sway, L_full=page["h_storey"])
    if own.captive:
        at_face = value(page["M_head"] * page["l"] / page["h_storey"], Moment, "M_head_face")
        free = page.state(Symbol("l", "Its free length, beside the wall"), bending.clear, Length)
        if sill:
            page.step(formulas.V_by_sill, V_sill=sill, M_face=at_face, l_free=free)
        result = Symbol("V_sway", "Shear at which it hinges at both ends of that length", "V_hinge")
        page.step(frame.V_col_hinge, result, M_col=page["M_prob"], l_ceff=free)
        page.step(formulas.theta_y_column, L_column=free)
        if sill:
            page.step(formulas.k_sway, L_full=free)
    shear = value(float(np.interp(gravity, bending.axial, bending.shear)), Force)
    page.say(f"Its spring is level at no more than its shear strength under gravity, of {page.text(shear)}.")
    if limit:
        _column_limit(page, capacities, own, limit)


def _wall(calc: Calc, pushed: Pushed, spring: Spring) -> None:
    wall, own = pushed.walls[spring.member], pushed.model.walls[spring.member]
    slope = pushed.model.height(wall.storey) / pushed.model.span(own)
    if stretch := max(1 / spring.stiffness - 1 / own.stiffness, 0) * own.strut:
        page = calc.branch()
        page.heading(f"Wall {escape(wall.id)}")
        page.state(Symbol("k_wall", "Its own lateral stiffness, between the joints"), own.stiffness, Stiffness)
        meaning = "Axial stiffness, in series, of the columns that it stretches and shortens down to the base"
        page.state(Symbol("k_columns", meaning), slope**2 / stretch, Stiffness)
        page.step(formulas.k_bay, theta=value(math.atan(slope), Angle, "theta"))


def _other_limit(calc: Calc, pushed: Pushed, limit: pushover.Limit) -> None:
    """That of a wall, a beam, a joint or a storey."""
    page, model = calc.branch(), pushed.model
    if not limit.side:
        lost = "P-delta has taken a fifth of the storey's strength"
        page.say(f"At the limit, {lost if limit.mode == 'P-delta' else 'a grid line has drifted 2.5 %'}.")
        return
    page.heading("The limit")
    height = page["L_full"] = _length(model.height(limit.side.storey), "h")
    if limit.kind == "wall":
        own = pushed.drift_limit(pushed.walls[limit.member])
        page.state(Symbol("theta_limit", "The wall's own drift at its limit"), own, Percent)
    elif limit.kind == "beam" and limit.mode == "hinge":
        beam = model.beams[limit.member]
        span, strain = _length(model.span(beam), "L_bay"), value(beam.yield_strain, Ratio, "epsilon_y")
        page.step(formulas.theta_y_beam, epsilon_y=strain, L_bay=span, d_beam=_length(beam.depth, "d_beam"))
        meaning = "Plastic rotation of the beam: none if its hinges would fail in shear"
        page.state(Symbol("a_plastic", meaning), beam.rotation, Percent, asce_41.a_beam.clause)
        page.step(formulas.theta_limit, L_clear=_length(beam.clear, "L_clear"), L_full=span)
    else:
        if limit.kind == "beam":
            meaning = "Shear strength of the beam, less its share of the floor's weight"
            page.state(Symbol("V_left", meaning), model.beams[limit.member].shear, Force)
        sway = abs(
            limit.push.line_sways(limit.side.line, limit.push.checked_sways(limit.place))[limit.side.storey - 1]
        )
        meaning = "Yield drift at the joint, scaled by the ratio of the shear strength to that at hinging"
        page.state(Symbol("theta_limit", meaning), sway / height, Percent)
    page.step(formulas.D_limit)
    if limit.kind == "wall":
        page.say("The stretch of its columns, and any gap, add to that to give the sway of its line.")


def show(calc: Calc, pushed: Pushed, limit: pushover.Limit, shares: Sequence[pushover.Share]) -> None:
    """The column and the wall that govern, or else those that carry most."""

    def chosen(kind: str, *kinds: str) -> Spring | None:
        own = (share for share in shares if share.spring.kind == kind)
        governs = limit.member if limit.kind in (kind, *kinds) else None
        best = max(own, key=lambda share: (share.spring.member == governs, round(share.force)), default=None)
        return best.spring if best else None

    is_columns, column = limit.kind == "column", chosen("column", "joint")
    if is_columns or column:
        member, side = (limit.member, limit.side) if is_columns or not column else (column.member, column.side)
        own = [each for each in limit.push.hingings if each.column == member and side in (None, each.side)]
        is_captive = limit.mode.startswith("captive") if is_columns else _sill(pushed.model, own[-1])
        _column(calc, pushed, own[0], own[-1 if is_captive else 0], limit if is_columns else None)
    if wall := chosen("wall"):
        _wall(calc, pushed, wall)
    if not is_columns:
        _other_limit(calc, pushed, limit)
