"""The scores of one wall in plane and of the members beside it, from its inputs or from its table of cases."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ....calc.blocks import Check
from ....calc.calc import Calc
from ....calc.inputs import listed, lower_first
from ....calc.kinds import Force, Length, Percent, Ratio, Rigidity
from ....calc.rounding import exceeds
from ....calc.values import Symbol, Value, value
from ....codes.nz_c7 import scores as c7
from ....model import members
from ....model.capacities import Capacities
from ....model.members import BEAM, COLUMN, Role
from ....model.openings import captive_heights, captive_share, is_solid_and_tight
from ....model.survey.names import BEAM_NAMES, COLUMN_NAMES, GRAVITY, OF_EVERY_MEMBER, PLACING, WEAK
from ....rules.members import BRITTLE_ORDER, EXTERIOR_JOINT, INTERIOR_JOINT, LAPPED_HINGE, UNLIKE_MEMBER
from ....rules.wall import LONG_PANEL, SHEAR_UNDER_DRIFT, TOKEN_DRIFT
from ...records import EquivalentStrut, FrameOutcome, Strength
from ...wall import bounding, masonry, stiffness
from .. import drift, strengthening
from ..frame import REQUIRED, bearing
from . import pushed, scores
from .limit import Limit, Load, Outcome
from .members import BeamFlexure, BeamShear, ColumnFlexure, ColumnShear, Connection, JointShear, MemberLimit
from .panel import Drift, PanelShear, PanelStrength

OF_MEMBERS: dict[str, type[MemberLimit]] = {
    limit.required.name: limit
    for limit in (ColumnShear, ColumnFlexure, BeamShear, BeamFlexure, Connection, JointShear)
}
CHECKS = (PanelShear.required.name, Drift.required.name, *OF_MEMBERS)
_NOT_OF_A_PANEL = ("col_bars_y", "col_ties_y", "M_p", "M_col_cap", "M_beam_cap", "P_col_cap", *WEAK, *PLACING)
_OF_MEMBERS = (*COLUMN_NAMES, "col_axis", *BEAM_NAMES, *OF_EVERY_MEMBER)
MEMBER_INPUTS = tuple(name for name in _OF_MEMBERS if name not in (*_NOT_OF_A_PANEL, *GRAVITY))
ROW_INPUTS = (*MEMBER_INPUTS, "P_col_cap")
"""Those with which a row of load cases may describe its member."""
_WEAKNESSES = {PanelShear: "panel shear", Drift: "drift", Connection: "connection"}
CAPTIVE = "captive column"
_NO_FORCE = 10.0
"""The least that a wall's sheet takes, in newtons."""
_RIGID = 1e12
"""The flexural rigidity of a beam that is not described, which gives its joint the most shear."""

Trial = tuple[Limit, Load]
Rows = Sequence[Mapping[str, Any]]
"""Those of `cases`."""


def free_length(calc: Calc) -> Value:
    """The clear length of the column above a partial-height wall."""
    between_centres = calc["h_col"] - calc["h_inf"]
    clear = between_centres - calc.given.get("d_beam", 0)
    return value(clear if clear > 0 else between_centres, Length, "l_free")


def captive_lengths(calc: Calc) -> list[float | None]:
    """For each column, the length that a sill or an opening leaves it to bend in; or None."""
    return [free_length(calc)] * 2 if calc["partial_height"] else captive_heights(calc.given)


def lateral_stiffness(calc: Calc, strut: EquivalentStrut) -> Value:
    """That which the wall adds to its storey. A sill wall acts through the column that it shortens."""
    if calc.has("k_wall") or not (calc["partial_height"] and strut.lateral):
        return strut.lateral
    return _through_column(calc, strut.lateral, free_length(calc))


def _through_column(calc: Calc, k: Value, free: float) -> Value:
    E, I = max(stiffness.each(calc, stiffness.COLUMN), key=math.prod)
    return calc.step(c7.k_captive, k_lateral=k, l_free=value(free, Length, "l_free"), E_bc=E, I_bc=I)


def _sill_strength(calc: Calc, column: Capacities) -> None:
    """Keeps `V_sill`, which is what the wall adds to its storey's strength."""
    free, N = free_length(calc), calc.get("N_col")
    hinging = value(2 * column.moments(N)[0] / free, Force, "V_hinge")
    shear = value(column.shear(N, free / 2, hinged=False), Force, "V_col_cap")
    meaning = "Strength that it adds to its storey: its own, or the captive column's in flexure or in shear"
    calc.least(Symbol("V_sill", meaning), [calc["V_cap"], *filter(None, (hinging, shear))])


def _joint_kind(calc: Calc) -> str:
    """By its place: a storey above makes it no knee."""
    h_i, h_n = calc.given.get("h_i"), calc.given.get("h_n")
    is_below_a_storey = h_i is not None and h_n and exceeds(h_n - h_i, calc["h_col"])
    return ("knee", "exterior", "interior")[bool(is_below_a_storey) + bounding.has_no_outer_column(calc)]


def _joint(
    calc: Calc, column: Capacities, panel: PanelStrength, load: Load, storey_drift: float
) -> Iterator[Trial]:
    """Its own shear is that of a joint between half columns and half beams, swayed to the drift."""
    kind = calc.given.get("joint") or _joint_kind(calc)
    beams, given = 1 + kind.startswith("interior"), {**calc.given, "joint": kind}
    calc.use("joint")
    if not calc.has("d_beam"):
        calc.omit(JointShear.required, "d_beam")
        return
    moments = [n * calc[name] for n, name in ((2, "M_col"), (beams, "M_beam")) if calc.has(name)]
    if moments and calc.get("V_joint_frame") is None:
        result = Symbol("V_hinging", "Joint shear when the columns or the beams hinge", "V_j_frame")
        M_sum = value(min(moments), calc.get("M_col" if calc.has("M_col") else "M_beam").kind, r"\Sigma M_o")
        given["V_joint_frame"] = calc.step(c7.V_joint_moments, result, M_sum=M_sum)
    is_sized = calc.has("I_bb") or (calc.has("b_beam") and calc.has("cracked_beam"))
    has_beam = is_sized and (calc.has("E_bb") or calc.has("f_c"))
    rigidities = {
        "EI_col": max(map(math.prod, stiffness.each(calc, stiffness.COLUMN))),
        "EI_beam": max(map(math.prod, stiffness.each(calc, stiffness.BEAM))) if has_beam else _RIGID,
    }
    sway = calc.step(
        c7.V_joint_sway,
        n=value(beams, Ratio, "n_beams"),
        drift=value(storey_drift, Percent, "delta"),
        L_bay=value(calc["L_inf"] + calc.given.get("d_col", 0), Length, "L_bay"),
        **{name: value(EI, Rigidity, name) for name, EI in rigidities.items()},
    )
    joint = Capacities(calc.about(given).branch(printed=False), COLUMN, column.member)
    yield JointShear("", joint, panel=panel), load._replace(V_sway=sway)


def _from_inputs(
    calc: Calc,
    struts: Sequence[EquivalentStrut],
    panel: PanelStrength,
    own: Mapping[Role, Capacities],
    wanted: set[str],
) -> Iterator[Trial]:
    """The wall under `V_demand` and `drift`, beside the members that its inputs describe."""
    k = lateral_stiffness(calc, struts[-1])
    height = calc["h_col" if calc["partial_height"] else "h_inf"]
    storey_drift = calc.get("drift") or None
    shear = calc.get("V_demand")
    if shear is None and storey_drift:
        shear = calc.step(c7.V_elastic, k_lateral=k, h_inf=height)
    # With no demand, any load will show which members are protected.
    load = Load(
        shear or (panel.ceiling if k or not storey_drift else 0.0), storey_drift, N_gravity=calc.get("N_col")
    )
    yield PanelShear("", panel), load
    column, beam = own[COLUMN], own[BEAM]
    for l_ceff, l_beff, slope in (bearing(calc, strut) for strut in struts):
        yield ColumnShear("", column, l_ceff, panel), load
        yield ColumnFlexure("", column, l_ceff, panel), load
        yield BeamShear("", beam, l_beff, panel, slope), load._replace(N_gravity=0.0)
    for free in set(captive_lengths(calc)) - {None}:
        assert free
        elastic = captive_share(calc.given, free) * load.V
        if storey_drift:
            through = k if calc["partial_height"] else _through_column(calc, struts[-1].solid, free)
            imposed = Symbol("V_imposed", "Shear that the drift puts on the captive column", "V_delta")
            elastic = max(elastic, calc.step(c7.V_elastic, imposed, k_lateral=through, h_inf=calc["h_col"]))
        captive = load._replace(V_sway=elastic, M_sway=elastic * free / 2)
        yield from ((limit(CAPTIVE, column, free), captive) for limit in (ColumnShear, ColumnFlexure))
    yield Connection("", column, panel=panel), load
    if JointShear.required.name in wanted:
        yield from _joint(calc, column, panel, load, storey_drift or load.V / (k or math.inf) / height)


def _from_row(calc: Calc, row: Mapping[str, Any], panel: PanelStrength) -> Trial:
    """A row that gives a member's depth describes it whole. Otherwise it adds to the sheet's member."""
    load = Load(
        row.get("V_demand", 0.0),
        row.get("drift"),
        row.get("V_sway", 0.0),
        row.get("M_sway", 0.0),
        row.get("N_col", calc.given.get("N_col")),
        row.get("N_earthquake", 0.0),
        row.get("case", ""),
        row.get("in_wall", False),
    )
    if (limit := OF_MEMBERS.get(row["check"])) is None:
        return PanelShear("", panel), load
    role = BEAM if limit in (BeamShear, BeamFlexure) else COLUMN
    is_whole = f"d_{role.key}" in row
    given = {name: each for name, each in calc.given.items() if not (is_whole and name in MEMBER_INPUTS)}
    given |= {name: row[name] for name in ROW_INPUTS if name in row}
    given.pop("N_col", None)
    page = calc.about(given).branch(printed=False)
    member, share = Capacities(page, role, members.describe(page, role)), row.get("share", 1.0)
    if role == BEAM:
        load = load._replace(N_gravity=0.0)
    length = row.get("length") or calc["l_beff" if role == BEAM else "l_ceff"]
    return limit(
        row.get("member", ""), member, length, panel if share else None, share, row.get("pins", 0)
    ), load


def _excuses(calc: Calc, column: Capacities) -> dict[str, str]:
    is_whole = is_solid_and_tight(calc.given)
    whys = {
        BeamShear: calc["rigid_beams"] and is_whole and "tight infill confines the beams (note to C7.8.4)",
        Connection: column.page.blank("T_conn_cap")
        and bounding.has_no_outer_column(calc)
        and "neither column is an outer one",
        JointShear: any(members.is_steel(calc, role) for role in (COLUMN, BEAM))
        and calc.blank("V_joint_cap")
        and "the frame is of steel, whose connections are not covered",
    }
    return {limit.required.name: why for limit, why in whys.items() if why}


def _trials(
    calc: Calc, rows: Rows, struts: Sequence[EquivalentStrut], panel: PanelStrength, frame_: FrameOutcome
) -> list[Trial]:
    page = calc.branch(printed=False)
    own = {role: Capacities(page, role, frame_.members.get(role)) for role in (COLUMN, BEAM)}
    if calc["partial_height"]:
        _sill_strength(calc, own[COLUMN])
    excused = _excuses(calc, own[COLUMN])
    wanted = set(CHECKS) - {row["check"] for row in rows}
    for name in filter(wanted.__contains__, excused):
        calc.excuse(OF_MEMBERS[name].required, excused[name])
    wanted -= excused.keys()
    usual = _from_inputs(calc.branch(printed=not rows), struts, panel, own, wanted)
    given = [_from_row(calc, row, panel) for row in rows if row["check"] != Drift.required.name]
    trials = [*given, *(trial for trial in usual if trial[0].required.name in wanted)]
    if panel.own(0) or any(exceeds(load.V, _NO_FORCE) for _, load in trials):
        return trials
    calc.excuse(PanelShear.required, "the wall is half open or more, so it has no strut and draws no force")
    return [trial for trial in trials if not isinstance(trial[0], PanelShear)]


def _by_drift(calc: Calc, rows: Rows, table: drift.DriftTable, frame_: FrameOutcome) -> list[Trial]:
    capacity, unknown = drift.limit(calc, table, frame_.blanks.get(COLUMN, ()))
    drifts = [(row.get("drift"), row.get("case", "")) for row in rows if row["check"] == Drift.required.name]
    loads = [Load(drift=each, case=case) for each, case in drifts or [(calc.get("drift"), "")] if each]
    if not loads:
        calc.excuse(table.requirement, drift.BY_FORCE)
    elif masonry.has_token_drift(calc) and not calc.has("V_demand"):
        calc.concern(TOKEN_DRIFT)
    return [(Drift("", capacity, unknown), load) for load in loads]


def _outcomes(calc: Calc, trials: Sequence[Trial]) -> list[Outcome]:
    """The worst of each check."""
    has_demand = calc.get("V_demand") or (calc.get("drift") and calc.blank("V_demand")) or calc.get("cases")
    worst: dict[object, Outcome] = {}
    for limit, load in trials:
        required = limit.required
        if limit.needs:
            calc.omit(
                required,
                *limit.needs,
                remark="The member's bars would do as well." * (type(limit) is not Connection),
            )
        elif (outcome := limit.reach(load)).is_reached and not has_demand:
            calc.omit(required, "V_demand")
        else:
            key = required.name, limit.blanks(load)
            worst[key] = min(worst[key], outcome, key=Outcome.rank) if key in worst else outcome
    return list(worst.values())


def _flag_brittle_order(calc: Calc, outcomes: Sequence[Outcome], frame_: FrameOutcome) -> None:
    """Members that meet the target, but would break before the panel."""
    panel = next((each for each in outcomes if isinstance(each.limit, PanelShear)), None)
    overloaded, weaker = set(), []
    for required, action in zip(REQUIRED, frame_.actions, strict=True):
        if required.name in {each.limit.required.name for each in outcomes} and calc.has(required.needs[0]):
            advisory = required._replace(role="advisory")
            if not calc.verify(
                advisory, action, calc[required.needs[0]], "with the panel at its strength"
            ).passes:
                overloaded.add(required.name)
    for outcome in outcomes:
        limit = outcome.limit
        if isinstance(limit, JointShear):
            is_weaker = exceeds(frame_.actions.V_strut, limit.member.joint or 0)
        else:
            is_first = panel and isinstance(limit, ColumnShear | Connection) and outcome.factor < panel.factor
            is_weaker = bool(is_first) or limit.required.name in overloaded
        weaker += [outcome] * is_weaker
    if any(exceeds(scores.target(calc), 100 * outcome.factor) for outcome in outcomes):
        return
    if weaker:
        calc.concern(
            BRITTLE_ORDER, checks=listed(dict.fromkeys(lower_first(o.limit.required.name) for o in weaker))
        )
    if weaker and calc.get("V_demand") and calc.get("drift") and not calc.get("cases"):
        force, least = calc.value(c7.V_elastic), min(outcome.factor for outcome in weaker)
        if exceeds(force / calc["V_demand"], max(SHEAR_UNDER_DRIFT.value, 100 * least / scores.target(calc))):
            calc.concern(SHEAR_UNDER_DRIFT, drift=calc["drift"], force=force, shear=calc["V_demand"])


def _keep_joint(calc: Calc, joint: JointShear, frame_: FrameOutcome) -> None:
    """Its results are those of capacity design, as in the frame-demands sheet."""
    calc["V_joint_cap"] = value(joint.member.joint or 0, Force)
    if at_hinging := joint.member.page.given.get("V_joint_frame"):
        calc["V_joint"] = value(frame_.actions.V_strut + at_hinging, Force)
    if calc.get("cases"):
        return
    kind, is_inside = calc.given.get("joint", ""), bounding.has_no_outer_column(calc)
    if kind.startswith("interior") and not is_inside and calc.blank("V_joint_cap"):
        calc.concern(INTERIOR_JOINT)
    if kind.startswith("exterior") and is_inside and calc.blank("T_conn_cap"):
        calc.concern(EXTERIOR_JOINT)
    if not calc.blank("V_joint_frame"):
        bounding.query_frame_shear(calc, frame_.members)


def _from_pushover(calc: Calc, rows: Rows, panel: PanelStrength, table: drift.DriftTable) -> list[Check]:
    drift.capacity(calc, table)
    calc.section("scores", "Score in plane, by the building's pushover")
    known = [PanelShear.required, table.requirement, *(limit.required for limit in OF_MEMBERS.values())]
    trials = [_from_row(calc, row, panel) for row in rows if "score" not in row]
    return pushed.work(calc, trials, [row for row in rows if "score" in row], known)


def work(
    calc: Calc,
    struts: Sequence[EquivalentStrut],
    found: Strength,
    frame_: FrameOutcome,
    table: drift.DriftTable,
) -> list[Check]:
    """Print the scores, and return the checks. Keeps `nbs_in_plane` and `nbs_frame`."""
    rows = [row.given for row in cases.rows] if (cases := calc.get("cases")) else []
    if any("score" in row for row in rows):
        return _from_pushover(calc, rows, PanelStrength.of(calc, found), table)
    by_drift = _by_drift(calc, rows, table, frame_)
    calc.section("scores", "Scores in plane")
    calc.reading(scores.RULE)
    every = _outcomes(calc, [*_trials(calc, rows, struts, PanelStrength.of(calc, found), frame_), *by_drift])
    outcomes = scores.decided(calc, every, [face] if (face := calc.get("nbs_out_of_plane")) else [])
    checks = [
        scores.record(calc, each, table.requirement if isinstance(each.limit, Drift) else None)
        for each in outcomes
    ]
    if outcomes:
        scores.show(calc, outcomes)
    for name, of_frame in (("nbs_in_plane", False), ("nbs_frame", True)):
        own = [c for c, o in zip(checks, outcomes, strict=True) if isinstance(o.limit, MemberLimit) == of_frame]
        calc[name] = min((check.score for check in own if check.score is not None), default=None)
    for outcome, check in zip(outcomes, checks, strict=True):
        limit = outcome.limit
        if isinstance(limit, JointShear):
            _keep_joint(calc, limit, frame_)
        by_table = isinstance(limit, Drift) and calc.blank("drift_wall_cap")
        if by_table and exceeds(calc["aspect"], max(table.capacity[True])):
            # A longer panel's capacity is lower, but is taken to be no less than in proportion.
            longer = calc["aspect"] / max(table.capacity[True])
            if outcome.f / longer < min((o.factor for o in outcomes if o is not outcome), default=math.inf):
                calc.concern(LONG_PANEL, aspect=calc["aspect"], table=table.clause)
        if not check.passes:
            weaknesses = [_WEAKNESSES.get(type(limit), "member shear")]
            strengthening.options(
                calc, weaknesses + ["openings"] * bool(calc["A_op"] and type(limit) is PanelShear)
            )
    _flag_brittle_order(calc, outcomes, frame_)
    if calc["lap_splice"]:
        calc.concern(LAPPED_HINGE)
    if any(flag.rule is UNLIKE_MEMBER for flag in calc.flags):
        calc["nbs_at_most"] = 1
    return checks
