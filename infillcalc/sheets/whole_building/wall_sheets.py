"""Each wall through its own sheet, beside each of its members and at each axial load that could be worst."""

from collections.abc import Callable, Iterator, Mapping
from itertools import cycle
from typing import Any, NamedTuple, TypeVar

from ...calc.blocks import VERDICTS
from ...calc.calc import Calc
from ...calc.errors import InputError, refuse
from ...calc.kinds import Distance, Force, Length, Percent
from ...calc.sheet import TITLE_BLOCK, Report
from ...calc.values import Value
from ...calc.working import Working
from ...methods.elastic import Analysed
from ...model.building import Building, Column, Crossing, Wall
from ...model.like_frames import value
from ...model.section import Section
from ...schedules.rows import Problem
from . import columns
from .columns import Range
from .purposes import Purpose, StrutSize

_LEAST_FORCE, _LEAST_DRIFT, _MOST_DRIFT = 10.0, 1e-5, 0.1
"""The ends of what a wall's sheet accepts."""
_Found = TypeVar("_Found")


class WallWithMembers(NamedTuple):
    """A wall's inputs beside one kind of column and one kind of beam."""

    given: dict[str, Any]
    columns: list[Column]


def _typed(given: Any, units: str) -> Any:
    if not isinstance(given, Value):
        return given
    unit = given.kind.unit(units)
    return f"{given / unit.size:.12g} {unit.text}".strip()


def _joint(
    purpose: Purpose, building: Building, wall: Wall, column: Column, given: Mapping[str, Any]
) -> dict[str, str]:
    """The kind of joint on a wall's column, if it is to be checked. It is no better than its place allows."""
    beyond = wall.first - 1 if column is wall.columns[0] else wall.last
    allowed: tuple[str, ...]
    # A panel's sheet takes a joint as interior only if both of its columns are.
    bays = [beyond] if purpose.has_new_members else [wall.first - 1, wall.last]
    if all((wall.storey, wall.line, bay) in building.beams for bay in bays):
        usual, allowed = "interior", ("interior", "exterior", "knee")
    elif building.above(column) or (wall.storey, wall.line, beyond) in building.beams:
        usual, allowed = "exterior", ("exterior", "knee")
    else:
        usual, allowed = "knee", ("knee",)
    if said := given.get("joint"):
        return {"joint": said if said.startswith(allowed) else usual}
    is_wanted = (
        (purpose.has_new_members or "g_joint" in given) and "col_bars" in given and "V_joint_cap" not in given
    )
    return {"joint": usual} if is_wanted else {}


def _framings(calc: Calc, purpose: Purpose, building: Building, wall: Wall) -> list[WallWithMembers]:
    kinds: dict[tuple[Any, ...], WallWithMembers] = {}
    for column in wall.columns:
        seen = dict(column.sections[wall.axis].inputs)
        if "col_bars" in column.sections[0].inputs and "col_bars" not in seen:
            refuse(
                "col_bars_y",
                f"col_bars does not say where the bars of column {column.id} lie for sway along y: give "
                "col_bars_y, in layers across b_col.",
            )
        seen |= _joint(purpose, building, wall, column, {**seen, **wall.inputs})
        kinds.setdefault(tuple(sorted(seen.items())), WallWithMembers(seen, [])).columns.append(column)
    beams = list(dict.fromkeys(beam.section for beam in wall.above + wall.below))
    common = {name: calc[name] for name in ("cracked_col", "cracked_beam")}
    common["E_bc"] = wall.above[0].section.E if purpose.has_new_members else calc.given.get("E_bc")
    common["E_bb"] = calc.given.get("E_bc")
    common = {name: each for name, each in common.items() if each}
    count = max(len(kinds), len(beams))
    pairs = zip(range(count), cycle(kinds.values()), cycle(beams), strict=False)
    own = {name: each for name, each in wall.inputs.items() if name != "joint"}
    above = max(beam.section.h for beam in wall.above)

    def height(beam: Section) -> Value:
        """Beside a shallower beam, the column keeps its clear length."""
        return value(building.heights[wall.storey - 1] - max(above - beam.h, 0), Length)

    return [
        WallWithMembers({**common, "h_col": height(beam), **beam.inputs, **column.given, **own}, column.columns)
        for _, column, beam in pairs
    ]


class WallSheets:
    def __init__(self, calc: Calc, purpose: Purpose, building: Building) -> None:
        walls = building.walls
        self._calc, self._purpose, self._building, self._walls = calc, purpose, building, walls
        self._framed = [_framings(calc, purpose, building, wall) for wall in walls]
        self._title = {spec.name: calc.given[spec.name] for spec in TITLE_BLOCK if spec.name in calc.given}
        self._waivers = [
            entry for entry in calc.given.get("waive", ()) if entry.partition(":")[0] in purpose.sheet.waivable
        ]
        self.overloaded: dict[Column, None] = {}
        """The columns whose sections cannot carry their axial load."""
        self.unproven: dict[Column, None] = {}
        """Those that could not with the least steel, and whose bars are not given."""

    def _each(self, work: Callable[[int, Wall], _Found]) -> list[_Found]:
        found, problems = [], []
        for index, wall in enumerate(self._walls):
            try:
                found.append(work(index, wall))
            except InputError as error:
                problems += [Problem(wall.row, "", cause) for cause in error.problems.values()]
        self._calc["walls"].refuse(dict.fromkeys(problems))
        return found

    def struts(self) -> list[StrutSize]:
        """Beside the stiffer of two unlike columns, as that draws the more load."""

        def stiffest(index: int, wall: Wall) -> StrutSize:
            sizes, inputs = [], self._purpose.sheet.by_name
            for framed in self._framed[index]:
                given = {k: v for k, v in (framed.given | self._purpose.everywhere).items() if k in inputs}
                sizes.append(self._purpose.strut(Calc(inputs, Working(given))))
            return max(sizes)

        return self._each(stiffest)

    def reports(self, model: Analysed, loads: Mapping[Crossing, Range]) -> list[Report]:
        """The worst for each wall. `loads` are those on the columns from overturning."""
        building, shears = self._building, model.greatest("strut_shears")

        def worst(index: int, wall: Wall) -> Report:
            drift = min(max(model.drifts[wall.line][wall.storey - 1], _LEAST_DRIFT), _MOST_DRIFT)
            below, above = building.levels[wall.storey - 1 : wall.storey + 1]
            short = wall.inputs.get("partial_height")
            worked = self._purpose.everywhere | {
                "V_demand": value(float(f"{max(shears[index], _LEAST_FORCE):.6g}"), Force),
                "drift": value(float(f"{drift:.6g}"), Percent),
                "h_i": value(below + (wall.inputs["h_inf"] if short else above - below) / 2, Distance),
                "h_x": value(above, Distance),
                "h_n": value(building.levels[-1], Distance),
                **{name: True for name, holds in building.neighbours(wall).items() if holds},
            }
            trials = [self._calculate(wall, worked | given) for given in self._under_load(index, loads)]
            report = min(trials, key=_worst_first) if len(trials) > 1 else trials[0]
            report.place = {"storey": wall.storey, "line": wall.line, "bay": wall.first + 1}
            return report

        reports = self._each(worst)
        self._load_columns_below(loads)
        return reports

    def _load_columns_below(self, overturning: Mapping[Crossing, Range]) -> None:
        """Those that carry a wall's columns, but have no wall beside them."""
        beside = {column.at for wall in self._walls for column in wall.columns}
        for at in sorted({(below, a, b) for storey, a, b in beside for below in range(1, storey)} - beside):
            column = self._building.columns[at]
            given, loads = column.sections[0].inputs, Range(*(column.gravity + N for N in overturning[at]))
            if "col_bars" not in given:
                self.unproven |= {} if columns.carries_with_any_bars(given, loads) else {column: None}
            elif not self._loads_to_try(given, loads)[1]:
                self.overloaded[column] = None

    def _loads_to_try(self, given: Mapping[str, Any], loads: Range) -> tuple[list[Any], bool]:
        new = self._purpose.has_new_members and given.get("strengths") != "probable"
        return columns.loads_to_try(given, loads, new=new)

    def _under_load(self, index: int, overturning: Mapping[Crossing, Range]) -> Iterator[dict[str, Any]]:
        for given, places in self._framed[index]:
            loads = {c: Range(*(given.get("N_col", c.gravity) + N for N in overturning[c.at])) for c in places}
            if "col_bars" not in given:
                self.unproven |= {p: None for p in places if not columns.carries_with_any_bars(given, loads[p])}
                yield given
                continue
            both = Range(min(load.least for load in loads.values()), max(load.most for load in loads.values()))
            tried, carried = self._loads_to_try(given, both)
            if not carried:
                self.overloaded |= {p: None for p in places if not self._loads_to_try(given, loads[p])[1]}
            yield from (given | {"N_col": load} for load in tried)

    def _calculate(self, wall: Wall, given: Mapping[str, Any]) -> Report:
        sheet, units = self._purpose.sheet, self._calc.units
        typed = {name: _typed(each, units) for name, each in given.items() if name in sheet.by_name}
        waivers = [*self._waivers, *given.get("waive", ())]
        return sheet.calculate(self._title | typed | {"id": wall.id} | ({"waive": waivers} if waivers else {}))


def _worst_first(report: Report) -> tuple[float, ...]:
    working = report.working
    utilisation = working.governing.utilisation if working.governing else 0
    return VERDICTS.index(report.verdict), round(working.values.get("nbs") or 0, 6), -round(utilisation, 7)
