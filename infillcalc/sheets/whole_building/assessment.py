"""An existing building's score: its walls, columns and storeys together, and what is irregular about it."""

from collections.abc import Sequence

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.concerns import Place, storeys, worded
from ...calc.kinds import Score
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import value
from ...methods import code_of
from ...methods.c7.scoring import scores
from ...methods.c7.scoring.building import Elastic, OfColumn
from ...methods.c7.scoring.limit import Outcome
from ...methods.c7.scoring.members import ColumnShear, MemberLimit
from ...methods.c7.scoring.weaknesses import Scored
from ...methods.elastic import Analysed
from ...model.building import AXES
from ...rules import building as rules
from . import pages
from . import storeys as by_storey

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
    calc: Calc, elastic: Elastic, reports: Sequence[Report], isolated: Sequence[Scored]
) -> tuple[list[Scored], list[Outcome], set[Place]]:
    """Every elastic score; the outcomes of the columns and storeys; and the columns that are not yet scored.

    Keeps `nbs_x` and `nbs_y`.
    """
    every = [*of_walls(calc, elastic.model, reports), *isolated]
    of_columns, waiting = _scorable(calc, elastic.of_columns(), [each.score for each in every])
    placed = [(c.place, c.storey, axis, outcome) for c, axis, outcome in of_columns]
    placed += [
        (Place("storey", storey), storey, axis, outcome) for storey, axis, outcome in elastic.of_storeys()
    ]
    every += [
        Scored(o.limit.required, at, storey, axis, 100 * o.f) for at, storey, axis, o in placed if o.is_reached
    ]
    for axis, name in enumerate(AXES):
        calc[f"nbs_{name}"] = value(min(each.score for each in every if each.axis == axis), Score)
    return every, [outcome for *_, outcome in placed], waiting


def conclude(calc: Calc, model: Analysed, reports: Sequence[Report], outcomes: Sequence[Outcome]) -> None:
    """Print the frame's `outcomes`, the storeys and the axial loads."""
    calc.section("frame", "")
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


def _scorable(
    calc: Calc, of_columns: Sequence[OfColumn], others: Sequence[float]
) -> tuple[list[OfColumn], set[Place]]:
    """Those that count, and the places of the rest, which are listed as not checked."""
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
    return counted, {place for places in waiting.values() for place in places}


def _needs(each: OfColumn) -> tuple[str, ...]:
    needs = each.outcome.limit.needs
    return ("col_bars_y",) if needs and each.axis and "col_bars" in each.column.sections[0].inputs else needs


def _work_frame(calc: Calc, outcomes: Sequence[Outcome]) -> None:
    """The worst of each check."""
    worst: dict[str, Outcome] = {}
    for outcome in sorted(outcomes, key=Outcome.rank):
        worst.setdefault(outcome.limit.required.name, outcome)
    scores.show(calc, list(worst.values()))
    for outcome in worst.values():
        scores.record(calc, outcome, outcome.limit.required._replace(clause=_clause(outcome)))


def _clause(outcome: Outcome) -> str:
    return "C7.8.1" if isinstance(outcome.limit, ColumnShear) else outcome.limit.required.clause


def flag_storeys(calc: Calc, model: Analysed, reports: Sequence[Report]) -> bool:
    """Print the storeys' regularity, and return whether any is irregular."""
    calc.section("storeys", "")
    found = by_storey.irregular(calc, model, reports, rules.TORSION.value)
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
