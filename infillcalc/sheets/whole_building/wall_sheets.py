"""Each wall through its own sheet, with the members beside it."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from ...calc.calc import Calc
from ...calc.errors import InputError, refuse
from ...calc.kinds import Distance, Force, Length, Percent
from ...calc.sheet import TITLE_BLOCK, Report, Sheet
from ...calc.values import Value, value
from ...calc.working import Working
from ...model.building import Building, Column, Wall
from ...model.section import Section
from ...schedules.rows import Problem

_LEAST_FORCE, _LEAST_DRIFT, _MOST_DRIFT = 10.0, 1e-5, 0.1
"""The ends of what a wall's sheet accepts."""
_Found = TypeVar("_Found")


def as_typed(given: Any, units: str) -> Any:
    """A value as text, so that a wall's sheet can be run again from its own inputs."""
    if isinstance(given, list):
        return [as_typed(entry, units) for entry in given]
    if not isinstance(given, Value):
        return given
    unit = given.kind.unit(units)
    return f"{given / unit.size:.12g} {unit.text}".strip()


def rounded(number: float, kind: Any) -> Value:
    """A result of the analysis to six figures, so that a wall's inputs are alike on every machine."""
    return value(float(f"{number:.6g}"), kind)


class WallSheets:
    """`everywhere` are the inputs of every wall that follow from the building's."""

    def __init__(self, calc: Calc, sheet: Sheet, building: Building, everywhere: Mapping[str, Any]) -> None:
        self._calc, self._sheet, self._building = calc, sheet, building
        self._everywhere = everywhere
        self._title = {spec.name: calc.given[spec.name] for spec in TITLE_BLOCK if spec.name in calc.given}
        if calc.has("measures"):
            self._title["project"] = f"WITH PROPOSED MEASURES. {self._title.get('project', '')}".strip()
        self._waivers = [
            entry for entry in calc.given.get("waive", ()) if entry.partition(":")[0] in sheet.waivable
        ]

    def each(self, work: Callable[[int, Wall], _Found]) -> list[_Found]:
        """For every wall. Errors are gathered, and told by their rows."""
        found, problems = [], dict[str, list[Problem]]()
        for index, wall in enumerate(self._building.walls):
            try:
                found.append(work(index, wall))
            except InputError as error:
                table, row = ("measures", wall.measure) if wall.measure else ("walls", wall.row)
                problems.setdefault(table, []).extend(Problem(row, "", why) for why in error.problems.values())
        for table, own in problems.items():
            self._calc[table].refuse(dict.fromkeys(own))
        return found

    def beside(self, wall: Wall, column: Column, beam: Section) -> dict[str, Any]:
        """The wall's inputs beside this column and beam, without its load."""
        section, building = column.sections[wall.axis], self._building
        if "col_bars" in column.sections[0].inputs and "col_bars" not in {**section.inputs, **wall.inputs}:
            refuse(
                "col_bars_y",
                f"col_bars does not say where the bars of {column.place} lie for sway along y: give "
                "col_bars_y, in layers across b_col.",
            )
        below, above = building.levels[wall.storey - 1 : wall.storey + 1]
        # Beside a shallower beam, the column keeps its clear length.
        shallower = max(max(each.section.h for each in wall.above) - beam.h, 0)
        middle = (wall.inputs["h_inf"] if wall.inputs.get("partial_height") else above - below) / 2
        given = {
            **self._everywhere,
            "h_col": value(building.heights[wall.storey - 1] - shallower, Length),
            "h_i": value(below + middle, Distance),
            "h_x": value(above, Distance),
            "h_n": value(building.levels[-1], Distance),
            **{name: True for name, holds in building.neighbours(wall).items() if holds},
            **beam.inputs,
            **section.inputs,
            **wall.inputs,
        }
        return {name: each for name, each in given.items() if name in self._sheet.by_name}

    def page(self, given: Mapping[str, Any]) -> Calc:
        """For a wall's working that is not printed."""
        return Calc(self._sheet.by_name, Working(given))

    def calculate(self, wall: Wall, given: Mapping[str, Any], shear: float, drift: float) -> Report:
        loads = {
            "V_demand": rounded(max(shear, _LEAST_FORCE), Force),
            "drift": rounded(min(max(drift, _LEAST_DRIFT), _MOST_DRIFT), Percent),
        }
        typed = {name: as_typed(each, self._calc.units) for name, each in (loads | dict(given)).items()}
        if any(given.get("L_op", ())):
            typed.pop("A_op", None)  # it follows from the sizes
        waivers = [*self._waivers, *given.get("waive", ())]
        report = self._sheet.calculate(
            self._title | typed | {"id": wall.id} | ({"waive": waivers} if waivers else {})
        )
        report.place = {"storey": wall.storey, "line": wall.line, "bay": wall.first + 1}
        return report
