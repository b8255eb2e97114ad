"""Design rather than checking: the least thickness, or the fewest panels, with which the infill holds."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any

from ...calc.calc import Calc
from ...calc.concerns import numbered
from ...calc.kinds import Length
from ...calc.values import value
from ...methods.by_storey import storey_table
from ...methods.guide.findings import Finding, by_storey
from ...methods.guide.required import RIGIDITY
from ...methods.guide.review import overhangs
from ...methods.guide.strut import InfillStrut
from ...model.like_frames import OPEN, PIERCED, SOLID, LikeFrames
from .assessment import Case
from .members import column_findings, joint_findings
from .search import Levels, least_levels

_STEPS_IN_A_METRE = 200
_THINNEST, _THICKEST = 8, 120
"""In steps."""


def show_design(calc: Calc, case: Case, line_share: float) -> None:
    calc.say(
        "Each table is one design for the whole building, confirmed by analysing it again. It meets the "
        "checks of struts, storey shear, weak and soft storeys, slenderness, out-of-plane load and "
        "interaction, and one step less in any storey would not. A storey that the search cannot mend is left "
        "as given. The weights and the load do not change. **A design is not a verdict:** enter it, with its "
        "own weights, to have the frame and the plan checked too."
    )
    say_whose_forces(calc)
    for result, design in (("t_least", _thickness), ("n_least", _panels)):
        found, given, tried = design(calc, case)
        calc[result] = _report(calc, found, given, tried)
        for obstacle, numbers in _obstacles(calc, found, line_share):
            if numbers:
                calc.say(f"**With this infill {obstacle.format(numbered('storey', numbers))}.**")


def say_whose_forces(calc: Calc) -> None:
    if calc.has("P_strut_given"):
        calc.say(
            "The strut forces are this sheet's own, raised in proportion where the given ones are greater."
        )


def infill_findings(case: Case) -> list[Finding]:
    """Those that more infill can mend."""
    return [finding for finding in case.findings if finding.criterion != RIGIDITY]


def _search(case: Case, build: Callable[[Levels], LikeFrames], start: Levels, most: int) -> Case:
    @cache
    def failures(levels: tuple[int | None, ...]) -> dict[int, float]:
        failing = [finding for finding in infill_findings(case.variant(build(levels))) if not finding.passes]
        return {finding.storey: finding.utilisation for finding in by_storey(failing)}

    return case.variant(build(least_levels(lambda trial: failures(tuple(trial)), start, most)))


def _thickness(calc: Calc, case: Case) -> tuple[Case, list[Any], list[Any]]:
    given = [storey.t_inf for storey in case.building.storeys]

    def build(levels: Levels) -> LikeFrames:
        gross = [
            value(n / _STEPS_IN_A_METRE, Length, "t_inf") if n else t
            for n, t in zip(levels, given, strict=True)
        ]
        pairs = zip(gross, case.building.storeys, strict=True)
        return case.building.with_storeys(
            t_inf=gross, t_net=[value(t * s.t_net / s.t_inf, Length, "t_net") for t, s in pairs]
        )

    found = _search(case, build, [_THINNEST if any(row) else None for row in case.grid], _THICKEST)
    step, thickest = (calc.text(value(steps / _STEPS_IN_A_METRE, Length)) for steps in (1, _THICKEST))
    calc.heading("Least thickness, with the panels as given")
    calc.say(f"In steps of {step} up to {thickest}. The net thickness keeps its share of the whole.")
    return found, given, [storey.t_inf for storey in found.building.storeys]


def _panels(calc: Calc, case: Case) -> tuple[Case, list[Any], list[Any]]:
    building = case.building

    def build(levels: Levels) -> LikeFrames:
        rows = zip(building.layout, case.grid, levels, strict=True)
        return building.with_layout([_row(given, row, level) if level else given for given, row, level in rows])

    found = _search(case, build, [1] * len(case.grid), len(building.bays))
    calc.heading("Fewest panels in each frame, at the thickness given")
    calc.say(
        "A storey's own panels are kept first, from the middle outwards, and then its other bays are filled."
    )
    given, least = ([sum(map(bool, row)) for row in each.grid] for each in (case, found))
    return found, given, least


def _row(given: str, struts: Sequence[InfillStrut | None], count: int) -> str:
    def rank(bay: int) -> tuple[bool, bool, float]:
        return struts[bay] is None, given[bay] == PIERCED, abs(bay - (len(given) - 1) / 2)

    filled = sorted(range(len(given)), key=rank)[:count]
    marks = (mark if strut else SOLID for mark, strut in zip(given, struts, strict=True))
    return "".join(mark if bay in filled else OPEN for bay, mark in enumerate(marks))


def _report(calc: Calc, found: Case, given: Sequence[Any], tried: Sequence[Any]) -> list[Any]:
    """Print a design, and return its amount in each storey that passes."""
    findings = by_storey(infill_findings(found))[::-1]
    least = [tried[finding.storey] if finding.passes else None for finding in findings]
    header = ["Given", "Least", "Layout", "Most utilised check", "Utilisation"]
    shown, layout = [each or "**none**" for each in least], [f"`{row}`" for row in found.building.layout]
    names, usages = [f.criterion.name.lower() for f in findings], [f.usage for f in findings]
    storey_table(calc, header, given, shown, layout, names, usages)
    return least


def _obstacles(calc: Calc, found: Case, line_share: float) -> Iterator[tuple[str, list[int]]]:
    """What the search leaves out that would stop a pass, each with the numbers of its storeys."""
    for members, findings in (
        ("columns", column_findings(calc, found)),
        ("joints", joint_findings(calc, found)),
    ):
        storeys = by_storey(list(findings))
        yield f"the {members} of {{}} would fail in shear", [f.storey + 1 for f in storeys if not f.could_pass]
        undecided = [f.storey + 1 for f in storeys if f.could_pass and not f.passes]
        yield f"the {members} of {{}} may fail in shear, depending on what was left blank", undecided
    flexible = [f.storey + 1 for f in found.of(RIGIDITY) if not f.passes]
    yield "the frame of {} is too flexible for arching", flexible
    yield "the most loaded wall line would be overloaded in {}", found.on_line(line_share)
    yield "the bed joints of {} would be overloaded, by equation 5a", found.with_weak_bed_joints()
    thick = [number for number, wall in enumerate(found.building.storeys, 1) if overhangs(wall)]
    yield "the panels of {} would be too thick to bear on the frame", thick
