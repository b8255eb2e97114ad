"""Design rather than checking: the least thickness, or the fewest panels, with which each storey passes."""

from collections.abc import Callable, Sequence
from functools import cache

from ...calc.kinds import Length
from ...calc.working import Calc
from ..building.description import OPEN, PIERCED, SOLID, Building, numbered, value
from ..building.struts import Strut
from .assessment import RIGIDITY, Assessor, Case, Finding, by_storey
from .columns import column_findings
from .in_plane import usage
from .search import Levels, least_levels

_STEP = 0.005
_THINNEST, _THICKEST = 8, 120
"""In steps."""
_SET_BY = "Most utilised check"


def show_design(calc: Calc, assessor: Assessor, case: Case) -> None:
    calc.say(
        "Each table is one design for the whole building, confirmed by analysing it again. A storey that is "
        "listed passes its strut, storey shear, weak and soft storey, slenderness, out-of-plane and "
        "interaction checks, and one step less in any storey would fail one of them. The weights and the "
        "load stay as given, and the strut forces are this sheet's own."
    )
    _thickness(calc, assessor, case)
    _panels(calc, assessor, case)


def infill_findings(case: Case) -> list[Finding]:
    """Those that more infill can mend."""
    return [finding for finding in case.findings if finding.criterion != RIGIDITY]


def _search(
    assessor: Assessor, build: Callable[[Levels], Building], start: Levels, most: int
) -> tuple[Levels, Case]:
    @cache
    def failures(levels: tuple[int | None, ...]) -> dict[int, float]:
        failing = [finding for finding in infill_findings(assessor.quick(build(levels))) if not finding.passes]
        return {finding.storey: finding.utilisation for finding in by_storey(failing)}

    levels = least_levels(lambda trial: failures(tuple(trial)), start, most)
    return levels, assessor.quick(build(levels))


def _thickness(calc: Calc, assessor: Assessor, case: Case) -> None:
    storeys = case.building.storeys

    def build(levels: Levels) -> Building:
        pairs = zip(levels, storeys, strict=True)
        return case.building.with_thickness([level * _STEP if level else s.t_inf for level, s in pairs])

    levels, found = _search(assessor, build, [_THINNEST if any(row) else None for row in case.grid], _THICKEST)
    least = calc["t_least"] = [level and value(level * _STEP, Length) for level in levels]
    calc.heading("Least thickness, with the panels as given")
    step, thickest = (calc.text(value(steps * _STEP, Length)) for steps in (1, _THICKEST))
    calc.say(f"In steps of {step} up to {thickest}. The net thickness keeps its share of the whole.")
    calc.table(
        ["Storey", "Given", "Least", _SET_BY, "Utilisation"],
        [
            [
                f.storey + 1,
                storeys[f.storey].t_inf,
                least[f.storey],
                *_outcome(f, levels, "no thickness will do"),
            ]
            for f in by_storey(infill_findings(found))
        ],
    )
    _warn_of_columns(calc, found)


def _panels(calc: Calc, assessor: Assessor, case: Case) -> None:
    building = case.building
    orders = [_order(row) for row in case.grid]

    def build(levels: Levels) -> Building:
        rows = zip(building.layout, case.grid, orders, levels, strict=True)
        return building.with_layout(
            [_row(given, row, order[:level]) if level else given for given, row, order, level in rows]
        )

    levels, found = _search(assessor, build, [1] * len(orders), len(building.bays))
    calc["n_least"] = list(levels)
    calc.heading("Fewest panels in each frame, at the thickness given")
    calc.say(
        "A storey's own panels are kept first, from the middle outwards, and then its other bays are filled."
    )
    calc.table(
        ["Storey", "Given", "Fewest", "Layout", _SET_BY, "Utilisation"],
        [
            [
                i + 1,
                sum(map(bool, case.grid[i])),
                levels[i],
                levels[i] and f"`{found.building.layout[i]}`",
                *_outcome(f, levels, "not enough bays"),
            ]
            for f in by_storey(infill_findings(found))
            for i in [f.storey]
        ],
    )
    _warn_of_columns(calc, found)


def _order(row: Sequence[Strut | None]) -> list[int]:
    def rank(bay: int) -> tuple[bool, bool, float]:
        strut = row[bay]
        return strut is None, bool(strut and strut.panel.A_op), abs(bay - (len(row) - 1) / 2)

    return sorted(range(len(row)), key=rank)


def _row(given: str, row: Sequence[Strut | None], filled: Sequence[int]) -> str:
    marks = (PIERCED if strut and mark == PIERCED else SOLID for mark, strut in zip(given, row, strict=True))
    return "".join(mark if bay in filled else OPEN for bay, mark in enumerate(marks))


def _outcome(finding: Finding, levels: Levels, otherwise: str) -> list[object]:
    return [finding.criterion.name.lower(), usage(finding)] if levels[finding.storey] else [otherwise, None]


def _warn_of_columns(calc: Calc, found: Case) -> None:
    if failing := [
        finding.storey + 1 for finding in column_findings(calc.scratch(), found) if not finding.passes
    ]:
        calc.say(f"**With this infill the columns of {numbered('storey', failing)} would fail in shear.**")
