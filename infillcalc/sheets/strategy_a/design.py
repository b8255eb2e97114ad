"""Design rather than checking: the least thickness, or the fewest panels, with which the infill holds."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any

from ...calc.calc import Calc
from ...calc.kinds import Length
from ...model.like_frames import OPEN, PIERCED, SOLID, Building, numbered, value
from ..building.struts import Strut
from .assessment import Assessor, Case, Finding, by_storey
from .columns import column_findings
from .in_plane import weak_jointed
from .joints import joint_findings
from .queries import overhanging
from .required import RIGIDITY
from .search import Levels, least_levels
from .torsion import twisted

_STEPS_IN_A_METRE = 200
_THINNEST, _THICKEST = 8, 120
"""In steps."""


def show_design(calc: Calc, assessor: Assessor, case: Case) -> None:
    calc.say(
        "Each table is one design for the whole building, confirmed by analysing it again. It meets the "
        "checks of struts, storey shear, weak and soft storeys, slenderness, face load and interaction, and "
        "one step less in any storey would not. A storey that the search cannot mend is left as given. The "
        "weights and the load do not change. **A design is not a verdict:** enter it, with its own weights, to "
        "have the frame and the plan checked too."
    )
    say_whose_forces(calc)
    _thickness(calc, assessor, case)
    _panels(calc, assessor, case)


def say_whose_forces(calc: Calc) -> None:
    if calc.has("P_strut_given"):
        calc.say(
            "The strut forces are this sheet's own, raised in proportion where the given ones are greater."
        )


def infill_findings(case: Case) -> list[Finding]:
    """Those that more infill can mend."""
    return [finding for finding in case.findings if finding.criterion != RIGIDITY]


def _search(assessor: Assessor, build: Callable[[Levels], Building], start: Levels, most: int) -> Case:
    @cache
    def failures(levels: tuple[int | None, ...]) -> dict[int, float]:
        failing = [finding for finding in infill_findings(assessor.quick(build(levels))) if not finding.passes]
        return {finding.storey: finding.utilisation for finding in by_storey(failing)}

    return assessor.quick(build(least_levels(lambda trial: failures(tuple(trial)), start, most)))


def _thickness(calc: Calc, assessor: Assessor, case: Case) -> None:
    given = [storey.t_inf for storey in case.building.storeys]

    def build(levels: Levels) -> Building:
        pairs = zip(levels, given, strict=True)
        return case.building.with_thickness([level / _STEPS_IN_A_METRE if level else t for level, t in pairs])

    found = _search(assessor, build, [_THINNEST if any(row) else None for row in case.grid], _THICKEST)
    step, thickest = (calc.text(value(steps / _STEPS_IN_A_METRE, Length)) for steps in (1, _THICKEST))
    calc.heading("Least thickness, with the panels as given")
    calc.say(f"In steps of {step} up to {thickest}. The net thickness keeps its share of the whole.")
    calc["t_least"] = _report(calc, assessor, found, given, [storey.t_inf for storey in found.building.storeys])


def _panels(calc: Calc, assessor: Assessor, case: Case) -> None:
    building = case.building

    def build(levels: Levels) -> Building:
        rows = zip(building.layout, case.grid, levels, strict=True)
        return building.with_layout([_row(given, row, level) if level else given for given, row, level in rows])

    found = _search(assessor, build, [1] * len(case.grid), len(building.bays))
    calc.heading("Fewest panels in each frame, at the thickness given")
    calc.say(
        "A storey's own panels are kept first, from the middle outwards, and then its other bays are filled."
    )
    given, least = ([sum(map(bool, row)) for row in each.grid] for each in (case, found))
    calc["n_least"] = _report(calc, assessor, found, given, least)


def _row(given: str, struts: Sequence[Strut | None], count: int) -> str:
    def rank(bay: int) -> tuple[bool, bool, float]:
        return struts[bay] is None, given[bay] == PIERCED, abs(bay - (len(given) - 1) / 2)

    filled = sorted(range(len(given)), key=rank)[:count]
    marks = (mark if strut else SOLID for mark, strut in zip(given, struts, strict=True))
    return "".join(mark if bay in filled else OPEN for bay, mark in enumerate(marks))


def _report(
    calc: Calc, assessor: Assessor, found: Case, given: Sequence[Any], tried: Sequence[Any]
) -> list[Any]:
    """Print a design, and return its amount in each storey that passes."""
    findings = by_storey(infill_findings(found))
    least = [tried[finding.storey] if finding.passes else None for finding in reversed(findings)]
    calc.table(
        ["Storey", "Given", "Least", "Layout", "Most utilised check", "Utilisation"],
        [
            [
                i + 1,
                given[i],
                least[i] or "**none**",
                f"`{found.building.layout[i]}`",
                f.criterion.name.lower(),
                f.usage,
            ]
            for f in findings
            for i in [f.storey]
        ],
    )
    for obstacle, storeys in _obstacles(calc, assessor, found):
        if storeys:
            calc.say(f"**With this infill {obstacle.format(numbered('storey', storeys))}.**")
    return least


def _obstacles(calc: Calc, assessor: Assessor, found: Case) -> Iterator[tuple[str, list[int]]]:
    """What the search leaves out that would stop a pass, each with the numbers of its storeys."""
    for members, findings in (
        ("columns", column_findings(calc, found)),
        ("joints", joint_findings(calc, found)),
    ):
        storeys = by_storey(list(findings))
        yield f"the {members} of {{}} would fail in shear", [f.storey + 1 for f in storeys if not f.could_pass]
        undecided = [f.storey + 1 for f in storeys if f.could_pass and not f.passes]
        yield f"the {members} of {{}} may fail in shear, depending on what was left blank", undecided
    yield (
        "the frame of {} is too flexible for arching",
        [f.storey + 1 for f in found.of(RIGIDITY) if not f.passes],
    )
    yield "the most loaded wall line would be overloaded in {}", twisted(calc, assessor, found)
    yield "the bed joints of {} would be overloaded, by equation 5a", weak_jointed(calc, assessor, found)
    yield "the panels of {} would be too thick to bear on the frame", overhanging(found.building)
