"""What the walls' own calculations mean for the building's verdict."""

import re
from collections.abc import Sequence

from ...calc.blocks import Check, Requirement
from ...calc.calc import Calc
from ...calc.concerns import Flag, Level
from ...calc.inputs import listed
from ...calc.markdown import escape
from ...calc.sheet import Report
from ...model.building import Wall
from ...model.survey.names import BEAM_NAMES, COLUMN_NAMES

_MOST_NAMED = 6
_OF_A_WALL_ALONE = ("Given, but not used", "The waiver of", "The gap closes at")
_UNSAFE_TO_IGNORE = ("t_outer",)


def some(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return listed(names if more < 2 else [*names[:_MOST_NAMED], f"{more} more"])


def _ids(reports: Sequence[Report]) -> str:
    return f"wall{'s' * (len(reports) > 1)} {some([report.working.given['id'] for report in reports])}"


def _checks(calc: Calc, reports: Sequence[Report], required: Sequence[Requirement]) -> None:
    """The worst wall in each."""
    worst: dict[str, tuple[Check, Report]] = {}
    for report in reports:
        for check in report.working.checks:
            name = check.name.partition(",")[0]
            usage = round(check.utilisation, 7)
            if check.role != "advisory" and (name not in worst or usage > round(worst[name][0].utilisation, 7)):
                worst[name] = check, report
    by_name = {requirement.name: requirement for requirement in required}
    for name, (check, report) in worst.items():
        requirement = by_name.get(name, Requirement(name, check.clause, role=check.role))._replace(
            clause=check.clause
        )
        calc.verify(requirement, check.demand, check.capacity, _ids([report]))
    for name, requirement in by_name.items():
        if lacking := [report for report in reports if name in report.working.not_made]:
            needs = (need for report in lacking for need in report.working.not_made[name].needs)
            calc.omit(requirement, *needs, remark=f"It is missing for {_ids(lacking)}.")
        elif name not in worst and not requirement.on_request:
            why = next(
                (report.working.excused[name] for report in reports if name in report.working.excused), ""
            )
            calc.excuse(requirement, (why and f"{why}, in every wall") or "it is waived for every wall")


def _flags(calc: Calc, reports: Sequence[Report]) -> None:
    """Those that differ only in their numbers are said once, for the first wall."""
    alike: dict[tuple[str, str], tuple[Flag, list[Report]]] = {}
    reasons: dict[str, dict[str, list[Report]]] = {}
    for report in reports:
        for flag in report.working.flags:
            if not flag.text.startswith(_OF_A_WALL_ALONE):
                alike.setdefault((flag.level, re.sub(r"[\d.]+", "", flag.text)), (flag, []))[1].append(report)
        for name, reason in report.working.waived.items():
            reasons.setdefault(name, {}).setdefault(reason, []).append(report)
        for reading in report.working.readings:
            calc.reading(reading)
    for flag, raised in alike.values():
        whom = "every wall" if len(raised) == len(reports) > 1 else _ids(raised)
        first = f" (as {raised[0].working.given['id']} has it)" * (
            len(raised) > 1 and bool(re.search(r"= -?\d", flag.text))
        )
        calc.flag(flag.level, f"{whom[0].upper()}{whom[1:]}{first}: {flag.text}")
    for name, each in reasons.items():
        calc.waived(name, "; ".join(f"{reason} ({_ids(raised)})" for reason, raised in each.items()))


def _account_for_inputs(calc: Calc, walls: Sequence[Wall], reports: Sequence[Report]) -> None:
    used = {name for report in reports for name in report.working.used & report.working.given.keys()}
    for name in used | {f"{name}_y" for name in used}:
        if name in calc.given:
            calc.use(name)
    idle: dict[str, list[Report]] = {}
    for wall, report in zip(walls, reports, strict=True):
        for name, given in wall.inputs.items():
            is_own = name in wall.own or name in _UNSAFE_TO_IGNORE
            if is_own and given and name != "waive" and name not in report.working.used:
                idle.setdefault(name, []).append(report)
    for name, ignoring in idle.items():
        level: Level = "review" if name in _UNSAFE_TO_IGNORE else "note"
        calc.flag(level, f"Given for {_ids(ignoring)}, but not used in this calculation: {name}.")
    members = calc.get("members")
    differing = {name for row in members.rows for name in row.given} if members else set()
    if unused := [
        name
        for name in (*COLUMN_NAMES, *BEAM_NAMES)
        if name in differing and name.removesuffix("_y") not in used
    ]:
        calc.flag("note", f"Given in members, but not used in this calculation: {listed(unused)}.")
    for table in filter(None, (calc["walls"], members)):
        for doubt in table.doubts:
            calc.flag("review", doubt)
        for remark in table.remarks:
            calc.flag("note", remark)
            calc.headline(escape(remark))


def gather(calc: Calc, walls: Sequence[Wall], reports: Sequence[Report]) -> None:
    first = reports[0]
    _checks(calc, reports, first.sheet.requirements(first.working.given))
    _flags(calc, reports)
    _account_for_inputs(calc, walls, reports)
