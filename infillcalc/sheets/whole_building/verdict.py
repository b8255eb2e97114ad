"""What the walls' own calculations mean for the building's verdict."""

from collections.abc import Sequence
from dataclasses import replace

from ...calc.blocks import Check, Requirement
from ...calc.calc import Calc
from ...calc.concerns import Place, worded
from ...calc.inputs import listed
from ...calc.sheet import Report
from ...model.building import INFILL, Wall
from ...model.survey.names import BEAM_NAMES, COLUMN_NAMES
from ...rules import building as rules

Walls = Sequence[tuple[Wall, Report]]


def _checks(calc: Calc, walls: Walls, requirements: Sequence[Requirement]) -> None:
    """The worst wall in each."""
    worst: dict[str, tuple[Check, str]] = {}
    sheets = dict(reversed(walls))
    for wall, report in walls:
        place = str(wall.place) + ", beside a member that is not on its sheet" * (report is not sheets[wall])
        for check in report.working.checks:
            name = check.required.name
            if check.role != "advisory" and (name not in worst or check.severity > worst[name][0].severity):
                worst[name] = check, place
    for check, place in worst.values():
        where = ", ".join(filter(None, (place, check.where * (check.score is not None))))
        calc.verify(check.required, check.demand, check.capacity, where, score=check.score)
    has_infill = any(wall.kind == INFILL for wall, _ in walls)
    for required in requirements:
        name = required.name
        if lacking := {w.place: r.working.not_made[name] for w, r in walls if name in r.working.not_made}:
            needs = (need for omission in lacking.values() for need in omission.needs)
            remarks = {omission.remark for omission in lacking.values()}
            remark = remarks.pop() if len(remarks) == 1 else ""
            calc.omit(required, *needs, remark=f"It is missing for {worded(lacking)}. {remark}".strip())
        elif not (has_infill or required.on_request):
            if name not in calc.made:
                calc.excuse(required, "there is no masonry infill")
        elif name not in worst and not required.on_request:
            why = next((r.working.excused[name] for _, r in walls if name in r.working.excused), "")
            if why or any(name in report.working.waived for _, report in walls):
                calc.excuse(required, why or "it is waived for every wall")


def _flags(calc: Calc, walls: Walls) -> None:
    """The building's own waivers are applied afresh, as only here can it be seen whether one is ambiguous."""
    reasons: dict[str, dict[str, list[Wall]]] = {}
    for wall, report in walls:
        own = {entry.partition(":")[0] for entry in wall.inputs.get("waive", ())}
        concerns = {name for flag in report.working.flags for name in flag.waived_by}
        for flag in report.working.flags:
            if flag.waived and not own & flag.waived_by:
                flag = replace(flag, level="review", waived=False)
            if not (flag.rule and flag.rule.of_part):
                calc.gather([flag], wall.place)
        for name, reason in report.working.waived.items():
            if name in own or name not in concerns:
                reasons.setdefault(name, {}).setdefault(reason, []).append(wall)
        for reading in report.working.readings:
            calc.reading(reading)
    for name, each in reasons.items():
        said = (f"{reason} ({worded(wall.place for wall in raised)})" for reason, raised in each.items())
        calc.waived(name, "; ".join(said))


def _account_for_inputs(calc: Calc, walls: Walls) -> None:
    used = set[str]()
    for working in (report.working for _, report in walls):
        cases = working.given["cases"].rows if "cases" in working.given else ()
        used |= working.used & {*working.given, *(name for row in cases for name in row.given)}
    for name in used | {f"{name}_y" for name in used}:
        if name in calc.given:
            calc.use(name)
    idle: dict[str, list[Place]] = {}
    for wall, report in walls:
        for name in sorted((wall.own | {"t_outer"}) - report.working.used - {"waive"}):
            if wall.inputs.get(name):
                idle.setdefault(name, []).append(wall.place)
    for name, places in idle.items():
        if name == "t_outer":
            calc.concern(rules.OUTER_LEAF_UNUSED, *places)
        else:
            calc.concern(rules.WALL_INPUT_UNUSED, *places, name=name)
    members = calc.get("members")
    measures = calc.get("measures")
    differing = {
        name for table in filter(None, (members, measures)) for row in table.rows for name in row.given
    }
    used |= calc.used
    if unused := [
        n for n in (*COLUMN_NAMES, *BEAM_NAMES) if n in differing and n.removesuffix("_y") not in used
    ]:
        calc.concern(rules.MEMBER_INPUT_UNUSED, names=listed(unused))
    for table in filter(None, (calc["walls"], members, measures)):
        for doubt in table.doubts:
            calc.concern(rules.UNUSED_COLUMN, doubt=doubt)
        for remark in table.remarks:
            calc.concern(rules.TABLE_REMARK, remark=remark)


def gather(calc: Calc, pairs: Walls, required: Sequence[Requirement]) -> None:
    _checks(calc, pairs, required)
    _flags(calc, pairs)
    _account_for_inputs(calc, pairs)
    if any(report.working.values.get("nbs_at_most") for _, report in pairs):
        calc["nbs_at_most"] = 1
