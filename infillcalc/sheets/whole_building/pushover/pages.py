"""The pushover as a hand calculation: the pushes, the governing storey, and the score."""

import math

import numpy as np

from ....analysis import pushover
from ....calc.calc import Calc
from ....calc.inputs import listed, lower_first
from ....calc.kinds import Force, Length, Moment, Percent, Ratio, Score, Stiffness, Time
from ....calc.markdown import escape
from ....calc.values import Symbol, Value, value
from ....codes import nzs_1170_5_modal, nzs_1170_5_static
from ....codes import pushover as formulas
from ....methods.c7.pushover.building import Pushed
from ....methods.c7.scoring.weaknesses import ranked
from ....methods.demand.damping import damping
from . import members

_METHOD = """\
This is a displacement-based score in the manner of Parts C2 and C3, with ASCE 41's members. It is worked \
storey by storey, after Sullivan and others (2018) and Akan and others (2022). Shear, joints, torsion, the \
limits and the score are our own rules. **No test of a whole building backs it.**

- Each column and wall is a spring that is elastic, then level. Each floor is rigid, and free to twist.
- The building is pushed both ways along both axes, with the mass moved each way by {} of the plan. The floor \
forces follow mass times sway, and then mass alone.
- Each point of a curve has a score: the share of the earthquake that would take the building there. An \
element's score is the greatest up to its limit.
- It leaves out the foundations, the floors' flexibility, higher modes, pounding, and sway along both axes \
at once. A period or a ductility that is given serves only the elastic analysis."""


def described(pushed: Pushed, limit: pushover.Limit) -> str:
    """Such as "Shear in column A/1 in storey 1"."""
    return str(ranked([pushed.scored(limit)], 0)[0])


def show_pushes(calc: Calc, pushed: Pushed) -> None:
    calc.say(_METHOD.format(calc.text(calc["accidental"])))
    rows = [
        [push.case, escape(described(pushed, push.first)), value(push.V_peak, Force), value(push.score, Score)]
        for axis in (0, 1)
        for push in pushed.pushes(axis)
    ]
    calc.table(
        ["Push", "First limit", "Peak base shear", "Score"], [[str(a).capitalize(), *b] for a, *b in rows]
    )


def _springs(calc: Calc, pushed: Pushed, shares: list[pushover.Share]) -> Value:
    """Those that are alike on one line share a row. Returns the sum of their forces."""
    alike: dict[tuple[object, ...], list[pushover.Share]] = {}
    for share in shares:
        numbers = (round(each, 3) for each in share.spring[3:])
        alike.setdefault((share.spring.side.line, share.spring.kind, *numbers), []).append(share)
    rows: list[list[object]] = []
    for (line, kind, *_), group in sorted(alike.items(), key=lambda row: row[0][:2]):
        (spring, sway, force), count = group[0], len(group)
        members_ = [each.spring.member for each in group]
        names = [pushed.walls[n].id if kind == "wall" else pushed.columns[n].lines for n in members_]
        rows.append(
            [
                escape(str(line)),
                escape(f"{str(kind).title()}{'s' * (count > 1)} {listed(names)}"),
                value(spring.stiffness, Stiffness),
                value(spring.strength, Force),
                value(max(sway - spring.gap, 0), Length),
                value(force, Force),
                value(count * force, Force),
            ]
        )
    total = value(math.fsum(share.force for share in shares), Force, r"\Sigma V")
    header = ["Line", "Springs", "Stiffness", "Strength", "Sway, less any gap", "Force in each", "Force"]
    calc.table(header, [*rows, ["", "**Sum**", *[None] * 4, total]])
    return total


def show_storey(calc: Calc, pushed: Pushed, limit: pushover.Limit) -> None:
    push, storey = limit.push, limit.side.storey if limit.side else limit.storey
    height, curve = pushed.building.heights[storey - 1], push.storeys[storey - 1]
    sway, own = (float(each(limit.place)[storey - 1]) for each in (push.checked_sways, push.sways))
    calc.say(
        f"The push {push.case}, first reaches a limit by **{escape(lower_first(described(pushed, limit)))}**. "
        f"Storey {storey} has then swayed {calc.text(value(sway, Length))} on the line of its load. Its twist "
        "gives each grid line its own sway. A spring's force is its stiffness times that, up to its strength."
    )
    shares, page = push.table(storey, limit.place), calc.branch()
    total = _springs(calc, pushed, shares)
    weight, drift = value(curve.p_delta * height, Force, "W"), value(sway / height, Percent, "theta")
    page.step(formulas.V_net, V_springs=total, W_above=weight, drift=drift)
    if sway > 1.01 * own:
        calc.say(
            f"On the building's curve this storey sways only {calc.text(value(own, Length))}. It is checked at "
            "the greater sway to which a softer storey drags it, through a concrete wall or unhinged columns."
        )
    members.show(calc, pushed, limit, shares)


def show_score(calc: Calc, pushed: Pushed, limit: pushover.Limit) -> None:
    push, page = limit.push, calc.branch()
    point, sways = push.point(limit.scored_at), push.sways(limit.scored_at)
    is_earlier = limit.scored_at < limit.place
    calc.say(
        f"The greatest score up to that limit is {'at an earlier point' if is_earlier else 'at the limit'}. "
        "Each storey's sway is read from its curve at its shear, and $D$ is their sum up to that floor."
    )
    weights, floors = pushed.building.weights, [value(D, Length) for D in np.cumsum(sways).tolist()]
    moments = [page.value(formulas.WD, w_x=w, D_x=D) for w, D in zip(weights, floors, strict=True)]
    whole = value(math.fsum(moments), Moment, r"\Sigma WD")
    parts = [
        page.value(formulas.D_part, WD=WD, sum_WD=whole, D_x=D) for WD, D in zip(moments, floors, strict=True)
    ]
    shears = [value(V, Force) for V in push.shears(limit.scored_at).tolist()]
    columns = shears, [value(each, Length) for each in sways.tolist()], weights, floors, moments, parts
    rows = [[n, *row] for n, row in enumerate(zip(*columns, strict=True), 1)]
    sums = ["**Sum**", None, None, value(math.fsum(weights), Force), None, whole, value(point.sway, Length)]
    calc.table(["Storey", "Shear", "Sway", "$W$", "$D$", "$WD$", r"$WD^2 / \Sigma WD$"], [*rows[::-1], sums])
    page.state(Symbol("V_b", "Base shear"), point.base_shear, Force)
    page.state(Symbol("D_e", "Equivalent sway: the sum of the last column"), point.sway, Length)
    if push.case.by_sway:
        page.step(formulas.W_e, sum_WD=whole)
    else:
        page.state(Symbol("W_e", "Equivalent weight: all of it, under this pattern"), math.fsum(weights), Force)
    T = page.step(formulas.T_e)
    page.state(Symbol("V_max", "Greatest base shear so far"), point.greatest_shear, Force)
    secant = Symbol("k_eff", "$V_b / D_e$ where the shear first reached 60 % of that; or here, if greater")
    page.state(secant, point.effective_stiffness, Stiffness)
    damping(page, page.step(formulas.mu))
    page.step(formulas.K_xi)
    shape, constants = nzs_1170_5_modal.branch(site := calc["site_class"], T)
    named = {n: value(each, Time if n == "T_ref" else Ratio, n) for n, each in constants.items()}
    page.step(
        shape, Symbol("C_h", f"Spectral shape factor for modal analysis, site class {site}"), T=T, **named
    )
    page.step(nzs_1170_5_static.C_T)
    page.step(formulas.nbs_point)


def show_walls(calc: Calc, pushed: Pushed) -> None:
    calc.say(
        "A wall is level at its own strength, unclamped, or at the force that breaks a member if that is less. "
        "Its own sheet works both. Its limit is a drift of its own, after any gap has closed. If its strut can "
        "break a member, or the frame is weaker than it, that is 0.25 %, or reaching its level if later. "
        "Past $L/h$ = 2, the drift of Table C7.1 is cut in proportion."
    )
    rows = [
        [
            escape(wall.id),
            value(backbone.stiffness, Stiffness),
            *(value(each, Force) for each in (backbone.own, backbone.strength)),
            value(pushed.drift_limit(wall), Percent),
            backbone.required.name,
        ]
        for wall in pushed.walls
        for backbone in [pushed.backbones[wall]]
    ]
    if rows:
        calc.table(["Wall", "Stiffness", "Own strength", "Level at", "Limit", "Set by"], rows)
    if sills := [escape(w.id) for w in pushed.captive_beside if w.inputs.get("partial_height")]:
        calc.say(f"A sill wall acts through its windward column, whose spring has the force: {listed(sills)}.")
