"""An existing building's concrete walls and braces, each through its own sheet, and their foundations."""

from collections.abc import Mapping
from itertools import count, takewhile
from typing import Any

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.concerns import Place
from ...calc.errors import refuse
from ...calc.kinds import Distance, Force, Moment, Score
from ...calc.markdown import escape
from ...calc.sheet import Report
from ...calc.values import value
from ...methods.c7.pushover.walls import Backbone
from ...methods.c7.scoring import scores
from ...methods.elastic import Analysed
from ...methods.wall_actions import Walls
from ...model.building import BRACE, Building, Column, Wall
from ...rules.building import LIFTED_BASES
from .. import wall_or_brace
from .purposes import StrutSize
from .wall_sheets import WallSheets, rounded

_LEAST = 10.0
"""The least force or moment that the sheet accepts."""
_STEEL = 200e9


class WallsAndBraces:
    def __init__(self, calc: Calc, building: Building, everywhere: Mapping[str, Any]) -> None:
        self._building, self._walls = building, Walls(building)
        self._sheets = WallSheets(calc, wall_or_brace.SHEET, building, everywhere)

    def _given(self, wall: Wall, column: Column) -> dict[str, Any]:
        """Its inputs, with that column at both ends. Those of the frame that it has no use for are left out."""
        if wall.kind == BRACE:
            given = self._sheets.beside(wall, column, wall.above[0].section)
            return {name: given[name] for name in given if name in {"code", "target", *wall.own}}
        given = self._sheets.beside(wall, column, max((beam.section for beam in wall.above), key=lambda s: s.h))
        if "k_wall" not in given and column.sections[0].is_steel:
            refuse("k_wall", "a concrete wall between steel columns needs k_wall.")
        return given | {"N_col": value(column.gravity, Force)}

    def strut(self, wall: Wall) -> StrutSize:
        """Its diagonals in the model. Both of a concrete wall's act at once."""
        k = max(wall_or_brace.stiffness(self._sheets.page(self._given(wall, c))) for c in wall.columns)
        EA = k * self._building.diagonal_rigidity(wall)
        return StrutSize(EA, _STEEL, 0) if wall.kind == BRACE else StrutSize(EA / 2, wall.above[0].section.E, 0)

    def _free_span(self, wall: Wall, model: Analysed) -> float:
        """Its M/V as a cantilever alone. The frame lowers that only until it yields."""
        forces, heights = model.forces[wall.axis], self._building.heights
        cast = (each for each in self._building.walls if each.kind == wall.kind and each.line == wall.line)
        storeys = {each.storey for each in cast if each.first < wall.last and wall.first < each.last}
        above = takewhile(storeys.__contains__, count(wall.storey))
        return float(sum(sum(forces[n - 1 :]) * heights[n - 1] for n in above) / sum(forces[wall.storey - 1 :]))

    def calculate(self, index: int, model: Analysed, **more: Any) -> Report:
        """A hinge that is not lapped, and a brace with a drift capacity, take the load that `mu` reduces."""
        wall = self._building.walls[index]
        elastic = self._walls.greatest(index, model.elastic)
        reduced = self._walls.greatest(index, model.bounds)
        drift, V = model.ductility * reduced.drift, max(elastic.V, _LEAST)
        if wall.kind == BRACE:
            shear = reduced.V if "drift_wall_cap" in wall.own else V
            return self._sheets.calculate(wall, self._given(wall, wall.columns[0]) | more, shear, drift)
        is_lapped = any(column.sections[wall.axis].capacities.is_lapped for column in wall.columns)
        loads = more | {
            "M_demand": rounded(max((elastic if is_lapped else reduced).M, _LEAST), Moment),
            "a_v": rounded(min(max(elastic.M / V, self._free_span(wall, model)), 1000), Distance),
        }
        both = [self._sheets.calculate(wall, self._given(wall, c) | loads, V, drift) for c in wall.columns]
        return min(
            both, key=lambda each: [round(each.values[n] or 0, 3) for n in ("M_cap", "nbs", "k_lateral")]
        )

    def backbone(self, index: int, model: Analysed, report: Report) -> Backbone:
        """For a pushover, from its elastic `report`. A cantilever's stiffness is its shear over its sway."""
        wall, found, limit = self._building.walls[index], report.values, report.working.outcome
        assert isinstance(limit, Requirement)
        for lacking in report.working.not_made.values():
            refuse("walls", f"the pushover needs its capacity. {lacking}")
        stiffness, V, drift = found["k_lateral"], found["V_cap"] or 0.0, found["drift_cap"] or 0
        if self._building.is_cantilever(wall):
            elastic = self._walls.greatest(index, model.elastic)
            stiffness = max(elastic.V, _LEAST) / (elastic.drift * self._building.heights[wall.storey - 1] or 1)
        return Backbone(stiffness, V, V, drift, limit, not drift)

    def show_uplift(self, calc: Calc, model: Analysed) -> None:
        """After the building's scores in plane."""
        if not (uplifts := list(self._walls.uplifts(model.elastic))):
            return
        target = scores.target(calc)
        reached = value(min(calc["nbs_x"], calc["nbs_y"], target), Score)
        calc.section("uplift", "Uplift under the concrete walls and braces")
        calc.say(
            "The pull is the greatest from the elastic earthquake, with no ductility. The net uplift is that "
            "pull times the score, less the column's gravity load. **The foundations are not checked.**"
        )
        levels, rows, lifted = list(dict.fromkeys([reached, value(target, Score)])), [], dict[Place, float]()
        for column, walls, pull in uplifts:
            net = [max(pull * level / 100 - column.gravity, 0) for level in levels]
            forces = (value(round(each, -2), Force) for each in (column.gravity, pull, *net))
            lowest = (wall.id for wall in walls if wall.storey == min(each.storey for each in walls))
            rows.append([escape(column.lines), escape(", ".join(lowest)), *forces])
            lifted |= {column.place: net[0]} if net[0] else {}
        titles = [f"Net uplift at {calc.text(level)}" for level in levels]
        calc.table(["Column", "Under", "Gravity", "Pull", *titles], rows)
        if lifted:
            calc.concern(
                LIFTED_BASES, *lifted, force=(most := value(max(lifted.values()), Force)), score=reached
            )
            calc.headline(f"The foundations must hold down up to {calc.text(most)}, and are not checked.")
