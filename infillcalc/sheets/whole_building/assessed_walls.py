"""An existing building's walls, each under the load cases that are worst for it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from operator import attrgetter
from typing import Any

from ...calc.calc import Calc
from ...calc.kinds import Force, Inertia
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import Value, value
from ...methods import code_of
from ...methods.c7.drift import LONGEST_IN_TABLE
from ...methods.c7.frame import bearing
from ...methods.c7.scoring.building import Braced, Elastic, column_beside
from ...methods.c7.scoring.limit import Outcome
from ...methods.c7.scoring.members import MemberLimit
from ...methods.c7.scoring.panel import PanelShear, PanelStrength
from ...methods.c7.scoring.wall import ROW_INPUTS, captive_lengths, lateral_stiffness
from ...methods.demand import nzs_1170_5
from ...methods.demand.static import Floors, ModelPeriod
from ...methods.elastic import Analysed
from ...model.building import INFILL, Building, Column, Wall
from ...model.members import COLUMN
from ...model.openings import closing_drift
from ...model.section import Section
from ...model.survey.names import BEAM_NAMES, COLUMN_NAMES, OF_EVERY_MEMBER
from ...schedules.table_input import rows_as_loaded
from .. import panel, strut
from . import assessment, ranking
from .outcome import Assessment
from .purposes import Purpose, StrutSize
from .strengthening import isolated
from .wall_sheets import WallSheets, as_typed
from .walls_and_braces import WallsAndBraces

_rigidity = attrgetter("EI")


def _most_flexible_beam(wall: Wall) -> Section:
    return min((beam.section for beam in wall.above + wall.below), key=_rigidity)


def _struck(elastic: Elastic, worked: Sequence[tuple[Report, list[Outcome]]]) -> Iterator[ranking.Struck]:
    """The members that each wall's sheet scores; and then the rest in any check that is under 100."""
    walls = elastic.model.building.walls
    for wall, (report, worst) in zip(walls, worked, strict=True):
        for each in worst:
            is_waiting = each.limit.blanks(each.load) and each.limit.required.name in report.working.not_made
            if each.is_reached and not is_waiting:
                yield wall, each.limit, 100 * each.factor
    for index in elastic.braced:
        if short := {c.required.name for c in worked[index][0].working.checks if (c.score or 100) < 100}:
            yield from ((walls[index], each.limit, 100 * each.factor) for each in elastic.beside(index, short))


class Assess(Purpose):
    accidental, orthogonal = 0.1, 0.3

    def __init__(self, calc: Calc, building: Building) -> None:
        self._building, self._units, self.ductility = building, calc.units, calc["mu"]
        everywhere = {"code": calc["code"]} | {name: calc[name] for name in ("target",) if calc.has(name)}
        self._sheets = WallSheets(calc, panel.SHEET, building, everywhere)
        self._alike: dict[object, tuple[StrutSize, Braced]] = {}
        self._others, self._braced = WallsAndBraces(calc, building, everywhere), dict[int, Braced]()
        self.struts = self._sheets.each(self._brace)

    def _brace(self, index: int, wall: Wall) -> StrutSize:
        """Its strut in the model is that beside the stiffer column, as that draws the more load."""
        if wall.kind != INFILL:
            return self._others.strut(wall)
        beside = [self._strut(wall, column) for column in wall.columns]
        self._braced[index] = beside[0][1]._replace(bearings=[each.bearings[0] for _, each in beside])
        return max(size for size, _ in beside)

    def _strut(self, wall: Wall, column: Column) -> tuple[StrutSize, Braced]:
        given = self._sheets.beside(wall, column, max((b.section for b in wall.above), key=lambda s: s.h))
        if (key := (self._building.span(wall), repr(given.items()))) not in self._alike:
            page = self._sheets.page(given)
            strut.properties(page, code := code_of(page))
            (found, *_), strength = strut.brace(page, code)
            EA = page["E_m"] * found.area
            if page["partial_height"] or page.has("k_wall"):
                EA = lateral_stiffness(page, found) * self._building.diagonal_rigidity(wall)
            braced = Braced(PanelStrength.of(page, strength), [bearing(page, found)], captive_lengths(page))
            self._alike[key] = StrutSize(EA, page["E_m"], strength.capacity), braced
        return self._alike[key]

    def forces(self, calc: Calc, axis: str, period: float) -> list[Value]:
        return nzs_1170_5.lateral_forces(calc, Floors.of(self._building), ModelPeriod(axis, period))

    def bounding_cases(self) -> Mapping[str, frozenset[int]]:
        loose = (index for index, wall in enumerate(self._building.walls) if closing_drift(wall.inputs))
        return {"gaps open": frozenset(loose)}

    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        elastic = Elastic(model, self._braced)
        worked = self._sheets.each(partial(self._by_elastic, elastic))
        reports = [report for report, _ in worked]

        def drift(wall: Wall, score: float) -> float:
            return float(model.drifts[wall.line][wall.storey - 1]) * score / 100

        apart = isolated.check(calc, self._building, self._sheets, drift)
        every, outcomes, waiting = assessment.scored(calc, elastic, reports, apart.scores)
        columns = ranking.rank(calc, self._building, reports, every, waiting, _struck(elastic, worked))
        assessment.conclude(calc, model, reports, outcomes)
        self._others.show_uplift(calc, model)
        self.assessment = Assessment(elastic, every, columns, apart)
        return reports

    def _by_elastic(self, elastic: Elastic, index: int, wall: Wall) -> tuple[Report, list[Outcome]]:
        """Its own calculation, and the worst case of each of its checks."""
        if wall.kind != INFILL:
            return self._others.calculate(index, elastic.model), []
        report = self._calculate(index, worst := elastic.of_wall(index, ductile=False))
        is_long = exceeds(wall.inputs["L_inf"] / wall.inputs["h_inf"], LONGEST_IN_TABLE)
        if (
            elastic.model.unreduced
            and report.values["drift_cap"]
            and ("drift_wall_cap" in wall.own or not is_long)
        ):
            report = self._calculate(index, worst := elastic.of_wall(index, ductile=True))
        return report, worst

    def _calculate(
        self, index: int, outcomes: Sequence[Outcome], scores: Sequence[dict[str, Any]] = ()
    ) -> Report:
        """Its sheet describes the column that is weaker in shear, under gravity, for β and capacity design."""
        wall, braced = self._building.walls[index], self._braced[index]

        def strength(side: int) -> tuple[float, ...]:
            column, span = wall.columns[side], braced.bearings[side].l_ceff / 2
            gravity, member = wall.inputs.get("N_col", column.gravity), column_beside(wall, column)
            shear = member.shear(gravity, span, hinged=False)
            return tuple(round(each, 3) for each in (shear, span, gravity, member.moments(gravity)[1]))

        column = wall.columns[min((0, 1), key=strength)]
        given = {"N_col": value(column.gravity, Force)} | self._sheets.beside(
            wall, column, _most_flexible_beam(wall)
        )
        given.pop("joint", None)  # each row has that of its own place
        if not column_beside(wall, column).member:
            del given["N_col"]
        if given.get("interior_columns"):
            given.pop("T_conn_cap", None)
        flexible = min((each.sections[wall.axis] for each in wall.columns), key=_rigidity)
        if exceeds(_rigidity(column.sections[wall.axis]), _rigidity(flexible)):
            given["I_bc_arch"] = value(flexible.I, Inertia)
        given["cases"] = rows_as_loaded([*scores, *(self._row(outcome, given) for outcome in outcomes)])
        if scores:
            return self._sheets.calculate(wall, given | {"V_demand": None, "drift": None}, 0, 0)
        load = next(outcome.load for outcome in outcomes if isinstance(outcome.limit, PanelShear))
        return self._sheets.calculate(wall, given, load.V, load.drift or 0)

    def _row(self, outcome: Outcome, given: Mapping[str, Any]) -> dict[str, Any]:
        limit, load = outcome.limit, outcome.load
        row: dict[str, Any] = {"V_demand": load.V, "drift": load.drift}
        if isinstance(limit, MemberLimit):
            own = {name: each for name, each in limit.member.page.given.items() if name in ROW_INPUTS}
            names = (*(COLUMN_NAMES if limit.member.role == COLUMN else BEAM_NAMES), *OF_EVERY_MEMBER)
            is_the_sheets = all(own.get(n) == given[n] for n in names if n in given and n != "N_col")
            row |= {name: each for name, each in own.items() if not is_the_sheets or each != given.get(name)}
            row |= {
                "member": limit.where,
                "length": limit.length or None,
                "share": limit.share * bool(limit.panel),
            }
            row |= {"V_sway": load.V_sway, "M_sway": load.M_sway or None, "pins": limit.pins or None}
            if load.N_gravity or load.N_earthquake:
                row |= {
                    "N_col": load.N_gravity,
                    "N_earthquake": load.N_earthquake,
                    "in_wall": load.in_wall or None,
                }
        typed = {"check": limit.required.name, "case": load.case}
        for name, each in row.items():
            kind = panel.CASES.columns[name].quantity
            if each is not None:
                typed[name] = as_typed(Value(each, kind) if kind else each, self._units)
        return typed
