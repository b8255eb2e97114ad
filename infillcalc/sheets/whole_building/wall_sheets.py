"""Each wall through its own sheet, beside each of its members and at each axial load that could be worst."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import cycle
from typing import Any, NamedTuple, TypeVar

from ...calc.blocks import VERDICTS
from ...calc.calc import Calc
from ...calc.errors import InputError
from ...calc.kinds import Distance, Force, Length, Percent
from ...calc.sheet import TITLE_BLOCK, Report
from ...calc.values import Value
from ...calc.working import Working
from ...model.like_frames import value
from ...schedules.rows import Problem
from . import columns
from .columns import Range
from .inputs import INHERITED
from .layout import ColumnPlace, Layout, typical
from .members import Member
from .model import Model, moduli
from .uses import StrutSize, Use
from .walls import Wall, neighbours

_LEAST_FORCE, _LEAST_DRIFT, _MOST_DRIFT = 10.0, 1e-5, 0.1
"""The ends of what a wall's sheet accepts."""
_Found = TypeVar("_Found")


class Framed(NamedTuple):
    """A wall's inputs beside one kind of column and one kind of beam."""

    given: dict[str, Any]
    places: list[ColumnPlace]


def _typed(given: Any, units: str) -> Any:
    if not isinstance(given, Value):
        return given
    unit = given.kind.unit(units)
    return f"{given / unit.size:.12g} {unit.text}".strip()


def _joint(
    use: Use, layout: Layout, wall: Wall, place: ColumnPlace, given: Mapping[str, Any]
) -> dict[str, str]:
    """The kind of joint on a wall's column, if it is to be checked. It is no better than its place allows."""
    beyond = wall.first - 1 if place == wall.columns[0] else wall.last
    allowed: tuple[str, ...]
    # A panel's sheet takes a joint as interior only if both of its columns are.
    bays = [beyond] if use.has_new_members else [wall.first - 1, wall.last]
    if all((wall.storey, wall.line, bay) in layout.beams for bay in bays):
        usual, allowed = "interior", ("interior", "exterior", "knee")
    elif (wall.storey + 1, *place[1:]) in layout.columns or (wall.storey, wall.line, beyond) in layout.beams:
        usual, allowed = "exterior", ("exterior", "knee")
    else:
        usual, allowed = "knee", ("knee",)
    if said := given.get("joint"):
        return {"joint": said if said.startswith(allowed) else usual}
    is_wanted = (
        (use.has_new_members or "g_joint" in given) and "col_bars" in given and "V_joint_cap" not in given
    )
    return {"joint": usual} if is_wanted else {}


def _framings(calc: Calc, use: Use, layout: Layout, wall: Wall) -> list[Framed]:
    kinds: dict[tuple[Any, ...], Framed] = {}
    for place in wall.columns:
        seen = columns.seen_along(layout.columns[place], wall.axis, place)
        seen |= _joint(use, layout, wall, place, seen | wall.given)
        seen.pop("N_col", None)
        kinds.setdefault(tuple(sorted(seen.items())), Framed(seen, [])).places.append(place)
    beams = [beam for index, beam in enumerate(wall.beams) if beam not in wall.beams[:index]]
    common = {name: calc[name] for name in ("cracked_col", "cracked_beam")}
    common["E_bc"] = moduli(calc)[wall.storey - 1] if use.has_new_members else calc.given.get("E_bc")
    common["E_bb"] = calc.given.get("E_bc")
    common = {name: each for name, each in common.items() if each}
    count = max(len(kinds), len(beams))
    pairs = zip(range(count), cycle(kinds.values()), cycle(beams), strict=False)
    own = {name: each for name, each in wall.given.items() if name != "joint"}
    above = max(layout.beams[spot]["d_beam"] for spot in wall.spots)

    def height(beam: Member) -> Value:
        """Beside a shallower beam, the column keeps its clear length."""
        return value(layout.heights[wall.storey - 1] - max(above - beam["d_beam"], 0), Length)

    return [
        Framed({**common, "h_col": height(beam), **column.given, **beam, **own}, column.places)
        for _, column, beam in pairs
    ]


class WallSheets:
    def __init__(self, calc: Calc, use: Use, layout: Layout, walls: Sequence[Wall]) -> None:
        self._calc, self._use, self._layout, self._walls = calc, use, layout, walls
        self._framed = [_framings(calc, use, layout, wall) for wall in walls]
        self._title = {spec.name: calc.given[spec.name] for spec in TITLE_BLOCK if spec.name in calc.given}
        self._waivers = [
            entry for entry in calc.given.get("waive", ()) if entry.partition(":")[0] in use.sheet.waivable
        ]
        self.overloaded: dict[ColumnPlace, None] = {}
        """The columns whose sections cannot carry their axial load."""
        self.unproven: dict[ColumnPlace, None] = {}
        """Those that could not with the least steel, and whose bars are not given."""

    def _each(self, work: Callable[[int, Wall], _Found]) -> list[_Found]:
        found, problems = [], []
        for index, wall in enumerate(self._walls):
            try:
                found.append(work(index, wall))
            except InputError as error:
                problems += [Problem(wall.row.number, "", cause) for cause in error.problems.values()]
        self._calc["walls"].refuse(dict.fromkeys(problems))
        return found

    def struts(self) -> list[StrutSize]:
        """Beside the stiffer of two unlike columns, as that draws the more load."""

        def stiffest(index: int, wall: Wall) -> StrutSize:
            sizes, inputs = [], self._use.sheet.by_name
            for framed in self._framed[index]:
                given = {k: v for k, v in (framed.given | self._use.everywhere).items() if k in inputs}
                sizes.append(self._use.strut(Calc(inputs, Working(given))))
            return max(sizes)

        return self._each(stiffest)

    def reports(self, model: Model, loads: Mapping[ColumnPlace, Range]) -> list[Report]:
        """The worst for each wall. `loads` are those on the columns from overturning."""
        layout, shears = self._layout, model.greatest("strut_shears")
        solid = {spot for wall in self._walls if not wall.is_doubtful for spot in wall.spots}

        def worst(index: int, wall: Wall) -> Report:
            drift = min(max(model.drifts[wall.line][wall.storey - 1], _LEAST_DRIFT), _MOST_DRIFT)
            below, above = layout.levels[wall.storey - 1 : wall.storey + 1]
            short = wall.given.get("partial_height")
            worked = self._use.everywhere | {
                "V_demand": value(float(f"{max(shears[index], _LEAST_FORCE):.6g}"), Force),
                "drift": value(float(f"{drift:.6g}"), Percent),
                "h_i": value(below + (wall.given["h_inf"] if short else above - below) / 2, Distance),
                "h_x": value(above, Distance),
                "h_n": value(layout.levels[-1], Distance),
                **{name: True for name, holds in neighbours(layout, wall, solid).items() if holds},
            }
            trials = [self._calculate(wall, worked | given) for given in self._under_load(index, loads)]
            report = min(trials, key=_worst_first) if len(trials) > 1 else trials[0]
            report.place = {"storey": wall.storey, "line": wall.line, "bay": wall.first + 1}
            return report

        reports = self._each(worst)
        self._load_columns_below(loads)
        return reports

    def _load_columns_below(self, overturning: Mapping[ColumnPlace, Range]) -> None:
        """Those that carry a wall's columns, but have no wall beside them."""
        layout, shared = self._layout, typical(self._calc, INHERITED)
        beside = {place for wall in self._walls for place in wall.columns}
        for place in sorted({(at, a, b) for storey, a, b in beside for at in range(1, storey)} - beside):
            given = {"N_col": layout.gravity[place], **shared[place[0] - 1], **layout.columns[place]}
            loads = Range(*(given["N_col"] + added for added in overturning[place]))
            if "col_bars" not in given:
                self.unproven |= {} if columns.carries_with_any_bars(given, loads) else {place: None}
            elif not self._loads_to_try(given, loads)[1]:
                self.overloaded[place] = None

    def _loads_to_try(self, given: Mapping[str, Any], loads: Range) -> tuple[list[Any], bool]:
        new = self._use.has_new_members and given.get("strengths") != "probable"
        return columns.loads_to_try(given, loads, new=new)

    def _under_load(self, index: int, overturning: Mapping[ColumnPlace, Range]) -> Iterator[dict[str, Any]]:
        layout = self._layout
        for given, places in self._framed[index]:
            loads = {
                place: Range(gravity + overturning[place].least, gravity + overturning[place].most)
                for place in places
                for gravity in [{"N_col": layout.gravity[place], **layout.columns[place], **given}["N_col"]]
            }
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
        sheet, units = self._use.sheet, self._calc.units
        typed = {name: _typed(each, units) for name, each in given.items() if name in sheet.by_name}
        waivers = [*self._waivers, *given.get("waive", ())]
        return sheet.calculate(self._title | typed | {"id": wall.id} | ({"waive": waivers} if waivers else {}))


def _worst_first(report: Report) -> tuple[float, ...]:
    working = report.working
    utilisation = working.governing.utilisation if working.governing else 0
    return VERDICTS.index(report.verdict), round(working.values.get("nbs") or 0, 6), -round(utilisation, 7)
