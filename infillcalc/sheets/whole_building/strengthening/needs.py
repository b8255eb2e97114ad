"""What a building needs to reach its target, found by running it with those values until it does."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from ....calc.calc import Calc
from ....calc.concerns import Place, worded
from ....calc.errors import InputError
from ....calc.kinds import Force, Length, Moment, Percent, Pressure, Stiffness, kind_of
from ....calc.markdown import escape
from ....calc.rounding import score_text
from ....calc.values import Value, value
from ....calc.wording import capital
from ....calc.working import Working
from ....methods.c7.scoring import scores
from ....methods.c7.scoring.building import MOST_DRIFT
from ....methods.c7.scoring.weaknesses import Need
from ....model.building import AXES, BRACE, Building, Wall
from ....model.survey.measures import Element
from ....model.survey.strengthened import with_inputs
from ..outcome import WorkedBuilding
from .shortfalls import Addition, shortfalls

_WORDS = {
    "q_wall_cap": ("A capacity out of plane of {}", Pressure),
    "V_wall_cap": ("A strength in plane of {}", Force),
    "M_wall_cap": ("A moment capacity of {}", Moment),
    "gap_side": ("A gap at each side of {}", Length),
    "gap_top": ("A gap at the top of {}", Length),
    "V_col_cap": ("A shear capacity of {}", Force),
    "lap_splice": ("Lap splices that are confined, for a ductile hinge", None),
    "V_joint_cap": ("A shear capacity of {} in the joint at its head", Force),
    "T_conn_cap": ("A capacity of {} in tension, where the beam joins it", Force),
    "V_beam_cap": ("A shear capacity of {}", Force),
}
_FEWEST_RUNS, _MOST_RUNS, _MOST_WALLS_RUN = 3, 8, 750
"""A large building is run fewer times: until that many walls have been worked in all. A push counts twice."""
_ALIKE = 0.75
"""Needs down to this share of the greatest are listed, and run, as one."""
_AMPLE = 1e8


class Group(NamedTuple):
    name: str
    storey: int
    elements: Sequence[Element]
    size: Any


def _rounded(calc: Calc, size: float, kind: Any) -> Value:
    """Up to two figures, in the page's units."""
    if not size:
        return value(0, kind)
    unit = kind_of(kind).unit(calc.units).size
    step = unit * 10 ** (math.floor(math.log10(size / unit)) - 1)
    return value(step * math.ceil(size / step * (1 + 1e-6)), kind)


def _grouped(calc: Calc, needs: Iterable[Need]) -> list[Group]:
    groups: list[Group] = []
    order = list(_WORDS)
    for name, element, size, _ in sorted(
        needs, key=lambda n: (n.element.storey, order.index(n.name), -round(n.size, 3))
    ):
        if groups and groups[-1][:2] == (name, element.storey) and size >= _ALIKE * groups[-1].size:
            groups[-1] = groups[-1]._replace(elements=[*groups[-1].elements, element])
        else:
            groups.append(
                Group(name, element.storey, [element], bool(size) and _rounded(calc, size, _WORDS[name][1]))
            )
    return groups


def _braces(building: Building, addition: Addition) -> list[Wall]:
    """One on each of the storey's two outer lines, whatever else stands there."""
    (storey, axis, strength, stiffness), grid = addition, building.grid
    bays = {}
    for line in grid.along(axis):
        standing = [(i, c) for i in range(len(grid.crossing(line))) if (c := building.column(storey, line, i))]
        for (first, left), (last, right) in pairwise(standing):
            if beam := building.beams.get((storey, line, first)):
                bays[line] = storey, line, axis, first, last, (left, right), (beam,), ()
    outer = [*bays][:1] + [*bays][1:][-1:]
    own = (
        {
            "wall_kind": BRACE,
            "V_wall_cap": value(strength / len(outer) or _AMPLE, Force),
            "k_wall": value(stiffness / len(outer), Stiffness),
            "drift_wall_cap": value(MOST_DRIFT, Percent),
        }
        if outer
        else {}
    )
    size = dict.fromkeys(("h_inf", "L_inf"), value(building.heights[storey - 1], Length))
    return [
        Wall(f"added {storey}/{line}", *bays[line], own | size, own=frozenset(own), stands_alone=True)
        for line in outer
    ]


def _carried(calc: Calc, run: Working, addition: Addition) -> Value:
    """In an elastic run: what its braces carry at the target."""
    braces = (
        report.working.given["V_demand"]
        for wall, report in zip(WorkedBuilding.of(run).model.building.walls, run.parts, strict=True)
        if wall.stands_alone and (wall.storey, wall.axis) == addition[:2]
    )
    return _rounded(calc, sum(braces) * scores.target(calc) / 100, Force)


def _trial(building: Building, groups: Sequence[Group], additions: Iterable[Addition]) -> Building:
    inputs: dict[Place, dict[str, Any]] = {}
    for group in groups:
        for element in group.elements:
            inputs.setdefault(element.place, {})[group.name] = group.size
    built = with_inputs(building, inputs)
    return replace(built, walls=[*built.walls, *(wall for each in additions for wall in _braces(built, each))])


def _show(calc: Calc, groups: Sequence[Group], additions: Sequence[Addition]) -> None:
    def places(elements: Iterable[Element]) -> str:
        named = (
            Place(
                each.place.noun,
                str(each.place.name)
                .removesuffix(f" in storey {each.storey}")
                .removesuffix(f" over storey {each.storey}"),
            )
            for each in elements
        )
        return escape(capital(worded(sorted(named), 1000)))

    rows: list[list[Any]] = [
        [g.storey, places(g.elements), _WORDS[g.name][0].format(calc.text(g.size))] for g in groups
    ]
    for storey, axis, strength, stiffness in sorted(additions):
        sizes = calc.text(strength), calc.text(stiffness)
        rows.append(
            [
                storey,
                f"The storey, along ${AXES[axis]}$",
                "An added strength of {}, with a stiffness of {}".format(*sizes),
            ]
        )
    calc.table(["Storey", "What falls short", "What each needs"], sorted(rows, key=lambda row: row[0]))
    if additions:
        calc.say(
            "Added strength is ductile and weightless, with foundations of its own. Half of its stiffness is "
            "on each of the storey's two outer lines. A wall or brace that is built into a bay also loads its "
            "columns: try it as a measure."
        )


def is_short(working: Working) -> bool:
    """Whether anything scores under the target, or has no capacity out of plane."""
    lacks = any("q_wall_cap" in omission.needs for omission in working.not_made.values())
    return lacks or any(check.fails for check in working.checks)


def _outcome(calc: Calc, run: Working) -> str:
    target, (worst, *_) = scores.target(calc), run.weaknesses
    start = "all that can be scored reaches" if run.values["nbs_at_most"] else "the building scores"
    said = f"Run again with all these values, **{start} {score_text(run.values['nbs'], target)} %NBS**."
    return said + f" That is still short, so the list is not enough: {escape(worst['text'])}." * is_short(run)


def search(calc: Calc, working: Working, run: Callable[[Building], Working]) -> Iterator[None]:
    """Print the list. It pauses before each run, so that a screen can answer in between."""
    worked = WorkedBuilding.of(working)
    building, is_pushed = worked.model.building, bool(worked.pushed)
    needs, additions, groups = dict[object, Need](), dict[object, Addition](), list[Group]()
    cost = (len(building.walls) or 1) * (1 + is_pushed)
    for number in range(min(max(_MOST_WALLS_RUN // cost, _FEWEST_RUNS), _MOST_RUNS)):
        yield
        new, added = shortfalls(calc, working)
        # Elastic demands fall once the storeys are stiffened, so the first run finds what is left of them.
        for need in () if added and not (number or is_pushed) else new:
            key = need.name, need.element.place
            needs[key] = max(needs.get(key, need), need, key=lambda each: each.size)
        for storey, axis, *more in added:
            strength, stiffness = map(sum, zip(more, additions.get((storey, axis), (0,) * 4)[2:], strict=True))
            sizes = _rounded(calc, strength, Force), _rounded(calc, stiffness, Stiffness)
            additions[storey, axis] = Addition(storey, axis, *sizes)
        groups = _grouped(calc, needs.values())
        try:
            working = run(_trial(building, groups, additions.values()))
        except InputError as error:
            outcome = (
                f"**The list is not confirmed**, as the building cannot be run with it: {escape(str(error))}"
            )
            break
        outcome = _outcome(calc, working)
        if not is_short(working):
            break
    if groups or additions:
        sized = [
            each._replace(strength=each.strength or _carried(calc, working, each))
            for each in additions.values()
        ]
        if worked.measures:
            calc.say("These are needed as well as the proposed measures.")
        _show(calc, groups, sized)
    calc.say(outcome)
