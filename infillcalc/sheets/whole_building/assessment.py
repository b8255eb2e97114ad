"""An existing building's score: its walls, columns and storeys together, and what is irregular about it."""

from collections.abc import Sequence

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.concerns import Place, storeys, worded
from ...calc.kinds import Ratio, Score
from ...calc.markdown import escape
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import Value, value
from ...methods import code_of
from ...methods.c7.scoring import scores, weaknesses
from ...methods.c7.scoring.building import Elastic, OfColumn
from ...methods.c7.scoring.limit import Outcome
from ...methods.c7.scoring.members import ColumnAxial, ColumnFlexure, ColumnShear, JointShear, MemberLimit
from ...methods.c7.scoring.weaknesses import Scored
from ...methods.elastic import Analysed
from ...model.building import AXES, Column
from ...rules import building as rules
from . import pages
from . import storeys as by_storey
from .storeys import Storeys

_OF_A_COLUMN = {ColumnShear: "Shear", ColumnFlexure: "Flexure", ColumnAxial: "Axial load", JointShear: "Joint"}
_ALWAYS_READ = {"M_col", "V_col_cap", "V_fre", "V_joint_frame", "lap_splice"}
# NZS 1170.5's limits on the static method, from memory.
_LOW, _STIFF, _LONGEST = 10.0, 0.4, 2.0


def of_walls(calc: Calc, model: Analysed, reports: Sequence[Report]) -> list[Scored]:
    """The scores on the walls' own sheets."""
    face = code_of(calc).required_face
    return [
        Scored(check.required, wall.place, wall.storey, None if check.answers(face) else wall.axis, check.score)
        for wall, report in zip(model.building.walls, reports, strict=True)
        for check in report.working.checks
        if check.score is not None
    ]


def scored(
    calc: Calc, model: Analysed, elastic: Elastic, reports: Sequence[Report], isolated: Sequence[Scored]
) -> tuple[list[Scored], list[OfColumn], list[Outcome]]:
    """Every elastic score; the outcomes of the columns; and those with the storeys'."""
    every = [*of_walls(calc, model, reports), *isolated]
    of_columns = _scorable(calc, elastic.of_columns(), [each.score for each in every])
    placed = [(c.place, c.storey, axis, outcome) for c, axis, outcome in of_columns]
    placed += [
        (Place("storey", storey), storey, axis, outcome) for storey, axis, outcome in elastic.of_storeys()
    ]
    every += [
        Scored(o.limit.required, at, storey, axis, 100 * o.f) for at, storey, axis, o in placed if o.is_reached
    ]
    return every, of_columns, [outcome for *_, outcome in placed]


def conclude(
    calc: Calc, model: Analysed, elastic: Elastic, reports: Sequence[Report], isolated: Sequence[Scored]
) -> None:
    """Score the frame, rank it with the walls, and print both."""
    every, of_columns, outcomes = scored(calc, model, elastic, reports, isolated)
    for axis, name in enumerate(AXES):
        calc[f"nbs_{name}"] = value(min(each.score for each in every if each.axis == axis), Score)
    show_walls(calc, every, reports)
    calc.section("columns", "")
    _list_columns(calc, of_columns)
    _work_frame(calc, outcomes)
    _query_static(calc, model, flag_storeys(calc, model, reports))
    calc.section("analysis", "")
    if model.building.is_steel:
        calc.headline(
            "A steel frame is scored by the elastic analysis only: we have no source for its rotations."
        )
    pages.show_axial_loads(calc, model.overturning())
    calc.reading(
        "This is an elastic score, at the first element to reach its capacity. Each check takes its own worst "
        "member and load case. A column is checked along each axis in turn, with its moments at the joints' "
        "faces. Beams are checked only beside walls, as their gravity moments are not known."
    )


def _scorable(calc: Calc, of_columns: Sequence[OfColumn], others: Sequence[float]) -> list[OfColumn]:
    """Those that count. The rest are listed as not checked, with their places."""
    waiting: dict[tuple[Requirement, tuple[str, ...]], list[Place]] = {}
    # A score over 100 at a blank's conservative bound is definite enough.
    enough = max(scores.target(calc), 100)
    least = scores.least_sure((each.outcome for each in of_columns if not _needs(each)), [*others, enough])
    counted = []
    for each in of_columns:
        column, _, outcome = each
        needs = _needs(each) or (100 * outcome.factor < least and outcome.limit.blanks(outcome.load))
        if needs:
            waiting.setdefault((outcome.limit.required, needs), []).append(column.place)
        else:
            counted.append(each)
    for (required, lacking), places in waiting.items():
        calc.omit(required, *lacking, remark=f"It is missing for {worded(places)}.")
    for column, axis, outcome in counted:
        assert isinstance(outcome.limit, MemberLimit)
        page = outcome.limit.member.page
        calc.gather(page.flags, column.place)
        calc.used.update(page.given.keys() & _ALWAYS_READ, ("col_bars_y", "col_ties_y") * axis)
    return counted


def _needs(each: OfColumn) -> tuple[str, ...]:
    limit = each.outcome.limit
    needs = limit.needs if isinstance(limit, MemberLimit) else ()
    return ("col_bars_y",) if needs and each.axis and "col_bars" in each.column.sections[0].inputs else needs


def show_walls(calc: Calc, every: Sequence[Scored], reports: Sequence[Report]) -> None:
    """Rank and print the weaknesses, and list the walls."""
    calc.section("walls", "")
    _list_walls(calc, reports)
    calc.section("weaknesses", "")
    ranked = weaknesses.ranked(every, scores.target(calc))
    calc.rank([each.record() for each in ranked])
    calc.say(
        "Each score is what the building would reach with the weaknesses above it put right, and every "
        "stiffness as it is."
    )
    rows = [[n, escape(str(each)), value(each.score, Score)] for n, each in enumerate(ranked, 1)]
    calc.table(["", "Weakness", "Score"], rows[: weaknesses.MOST_LISTED])
    calc.headline(f"In plane: {calc.text(calc['nbs_x'])} along x, and {calc.text(calc['nbs_y'])} along y.")


def _list_walls(calc: Calc, reports: Sequence[Report]) -> None:
    def order(report: Report) -> tuple[bool, float]:
        return not report.values["nbs_at_most"], round(report.values["nbs"] or 0, 6)

    actions = {"V_demand": "$V^*$", "drift": "Drift"} if calc["analysis"] == "elastic" else {}
    rows = [
        [
            escape(given["id"]),
            *(escape(str(each)) for each in report.place.values()),
            *(given.get(name) for name in actions),
            report.values["nbs"],
            "**Not yet scored.** The rest: " * bool(report.values["nbs_at_most"]) + escape(report.working.mode),
            report.verdict,
        ]
        for report in sorted(reports, key=order)
        for given in [report.working.given]
    ]
    calc.table(["Wall", "Storey", "Line", "Bay", *actions.values(), "Score", "Set by", "Verdict"], rows)


def _list_columns(calc: Calc, of_columns: Sequence[OfColumn]) -> None:
    least: dict[Column, dict[type, Outcome]] = {}
    for column, _, outcome in of_columns:
        own = least.setdefault(column, {})
        own[type(outcome.limit)] = min(own.get(type(outcome.limit), outcome), outcome, key=Outcome.rank)

    def cell(outcome: Outcome | None) -> Value | str | None:
        return outcome and (value(100 * outcome.f, Score) if outcome.is_reached else "protected")

    if not least:
        return
    calc.say(
        "These scores are for the frame's own sway and overturning. What a strut does to a column is in the "
        "score of its wall."
    )
    ordered = sorted(least, key=lambda column: min(map(Outcome.rank, least[column].values())))
    rows = [[escape(c.id), *(cell(least[c].get(limit)) for limit in _OF_A_COLUMN)] for c in ordered]
    calc.table(["Column", *_OF_A_COLUMN.values()], rows)


def _work_frame(calc: Calc, outcomes: Sequence[Outcome]) -> None:
    """The worst of each check."""
    worst: dict[str, Outcome] = {}
    for outcome in sorted(outcomes, key=Outcome.rank):
        worst.setdefault(outcome.limit.required.name, outcome)
    calc.heading("The worst in each check")
    scores.show(calc, list(worst.values()))
    for outcome in worst.values():
        scores.record(calc, outcome, outcome.limit.required._replace(clause=_clause(outcome)))


def _clause(outcome: Outcome) -> str:
    return "C7.8.1" if isinstance(outcome.limit, ColumnShear) else outcome.limit.required.clause


def _twist(model: Analysed, each: Storeys, index: int) -> Value:
    """The greatest drift of an edge over the mean of the two edges."""
    grid, ratio = model.building.grid, 1.0
    standing = {c.line(each.axis) for c in model.building.columns.values() if c.storey == index + 1}
    lines = [line for line in (grid.x if each.axis else grid.y) if line in standing]
    for response in each.bound.along(each.axis):
        edges = [response.drifts[line][index] for line in (lines[0], lines[-1])]
        ratio = max(ratio, max(map(abs, edges)) / max(abs(sum(edges)) / 2, 1e-12))
    return value(min(ratio, 99), Ratio)


def flag_storeys(calc: Calc, model: Analysed, reports: Sequence[Report]) -> bool:
    """Print the storeys' regularity, and return whether any is irregular."""
    calc.section("storeys", "")
    calc.say(
        "A storey is **weak** under 80 % of the walls' strength above it, and **soft** under 70 % of the "
        "stiffness above it or 80 % of the mean of three (ASCE 7). It is **torsionally irregular** if one edge "
        f"drifts over {rules.TORSION.value:g} times the mean of the two, with the accidental eccentricity."
    )
    words = {rules.TORSION: "torsionally irregular", rules.SOFT: "soft", rules.WEAK: "weak"}
    found = {rule: set[int]() for rule in words}
    for each in by_storey.each_way(model, reports):
        twists = [_twist(model, each, index) for index in range(len(each.shears))]
        soft, weak = by_storey.soft_and_weak(calc, each)
        twisted = {n for n, twist in enumerate(twists, 1) if exceeds(twist, rules.TORSION.value)}
        own = dict(zip(words, (twisted, soft, weak), strict=True))
        faults = [", ".join(words[rule] for rule in own if n in own[rule]) for n in range(1, len(twists) + 1)]
        cells = [
            [twist, f"**{text}**" if text else "regular"] for twist, text in zip(twists, faults, strict=True)
        ]
        by_storey.tabulate(calc, each, ["Edge over mean drift", "Result"], cells)
        for rule, numbers in own.items():
            found[rule] |= numbers
    for rule in filter(found.get, found):
        calc.concern(rule, *storeys(sorted(found[rule])))
    if calc["light_floors"]:
        calc.concern(rules.FLEXIBLE_FLOORS)
    return any(found.values())


def _query_static(calc: Calc, model: Analysed, is_irregular: bool) -> None:
    period = max(calc["T_x"], calc["T_y"], *model.modes.fundamental[:2])
    is_small = exceeds(_LOW, model.building.levels[-1]) or exceeds(_STIFF, period)
    if not is_small and (is_irregular or by_storey.twists_first(model) or not exceeds(_LONGEST, period)):
        calc.concern(rules.BEYOND_STATIC)
