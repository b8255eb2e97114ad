"""A new building's walls, each beside each of its members and at each axial load that could be worst."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import cycle
from typing import Any, NamedTuple

from ...calc.blocks import VERDICTS
from ...calc.calc import Calc
from ...calc.concerns import Place, worded
from ...calc.errors import refuse
from ...calc.kinds import Force, Stress
from ...calc.sheet import Report
from ...calc.values import Value, value
from ...calc.working import Working
from ...codes import aci_318
from ...methods.c7.scoring.members import ColumnAxial
from ...methods.demand import guide
from ...methods.demand.static import Floors, ModelPeriod
from ...methods.elastic import Analysed, Range
from ...model import members
from ...model.building import INFILL, Building, Column, Wall
from ...model.members.flexure import design_limits
from ...rules.building import OVERTURNING
from .. import strategy_a_wall
from . import design, pages
from .purposes import Purpose, StrutSize
from .wall_sheets import WallSheets

_SECTION = ("b_col", "d_col", "col_bars", "col_cover", "f_c", "f_y_bar", "strengths")
_WITHIN = 0.99
_KILONEWTON = 1e3
_DELIVERED = 1.5
"""The most that a wall is taken to have over its nominal strength."""


class _Limits(NamedTuple):
    tension: float
    compression: float
    peak: float
    """Where the moment is greatest."""
    light: float
    """Under this, the concrete of a new column that hinges carries no shear."""


@lru_cache(maxsize=1024)
def _limits_of(section: tuple[tuple[str, Any], ...]) -> _Limits:
    new = ("strengths", "probable") not in section
    column = members.describe(
        Calc(strategy_a_wall.SHEET.by_name, Working(dict(section))), members.COLUMN, new=new
    )
    assert isinstance(column, members.Concrete)
    tension, compression = design_limits(column) if new else column.axial_limits
    light = aci_318.LIGHT_LOAD * column.b * column.h * column.f_c if new else 0
    return _Limits(_WITHIN * tension, _WITHIN * compression, members.peak_load(column), _WITHIN * light)


def _limits(given: Mapping[str, Any]) -> _Limits:
    return _limits_of(tuple((name, given[name]) for name in _SECTION if name in given))


def _loads_to_try(given: Mapping[str, Any], loads: Range) -> list[Value]:
    """Compression raises a column's shear capacity, but up to a point its moment and its shear too."""
    limits = _limits(given)
    least, most = (min(max(load, 0), limits.compression) for load in loads)
    least = max(least, min(most, limits.light))
    tried = {round(load / _KILONEWTON) for load in (least, min(max(limits.peak, least), most), most)}
    return [value(load * _KILONEWTON, Force) for load in sorted(tried)]


def _worst_first(report: Report) -> tuple[float, ...]:
    governing = report.working.governing
    return VERDICTS.index(report.verdict), -round(governing.utilisation if governing else 0, 7)


class Design(Purpose):
    accidental, orthogonal = 0.05, 0.0

    def __init__(self, calc: Calc, building: Building) -> None:
        self._building = building
        everywhere = {"S_DS": design.short_period_acceleration(calc), "bounded": True}
        self._sheets = WallSheets(calc, strategy_a_wall.SHEET, building, everywhere)
        self._beside = self._sheets.each(lambda _, wall: [*self._members(wall)])
        self.struts = self._sheets.each(lambda index, _: max(self._strut(g) for g, _ in self._beside[index]))

    def _members(self, wall: Wall) -> Iterator[tuple[dict[str, Any], list[Column]]]:
        """The wall's inputs beside each kind of column and of beam, with the columns of that kind."""
        if wall.kind != INFILL:
            refuse(
                "wall_kind",
                f"wall_kind = {wall.kind} is outside the GeoHazards guide, whose Strategy A is for masonry "
                "infill. Design this building by your code, or assess it by Part C7.",
            )
        kinds: dict[object, list[Column]] = {}
        for column in wall.columns:
            kinds.setdefault((column.sections[wall.axis], self._joint(wall, column)), []).append(column)
        beams = list(dict.fromkeys(beam.section for beam in wall.above + wall.below))
        for _, alike, beam in zip(range(max(len(kinds), len(beams))), cycle(kinds.values()), cycle(beams)):
            given = self._sheets.beside(wall, alike[0], beam) | {"E_bc": value(wall.above[0].section.E, Stress)}
            yield given | ({"joint": joint} if (joint := self._joint(wall, alike[0])) else {}), alike

    def _joint(self, wall: Wall, column: Column) -> str | None:
        """The kind of joint on a wall's column, if it is to be worked. No better than its place allows."""
        given = {**column.sections[wall.axis].inputs, **wall.inputs}
        beams = len(self._building.beams_at(column, wall.axis))
        allowed = ("interior", "exterior", "knee")[
            0 if beams > 1 else 1 if self._building.above(column) else 2 :
        ]
        if said := given.get("joint"):
            return str(said) if said.startswith(allowed) else allowed[0]
        return allowed[0] if "col_bars" in given and "V_joint_cap" not in given else None

    def _strut(self, given: Mapping[str, Any]) -> StrutSize:
        found = strategy_a_wall.strut_of(self._sheets.page(given))
        return StrutSize(found.EA, found.panel.E_m, found.V_n_inf)

    def forces(self, calc: Calc, axis: str, period: float) -> list[Value]:
        return guide.lateral_forces(calc, Floors.of(self._building), ModelPeriod(axis, period))

    def bounding_cases(self) -> Mapping[str, frozenset[int]]:
        walls = self._building.walls
        doubtful = frozenset(index for index, wall in enumerate(walls) if not wall.is_solid_and_tight)
        # Loose walls under pierced ones make a weak storey that neither of the other two would show.
        loose = frozenset(index for index in doubtful if walls[index].is_loose)
        return {"solid, tight walls only": doubtful, "tight walls only": loose}

    def _axial_share(self, model: Analysed) -> float:
        """The load is unreduced, but the ground storey's walls can pass on only so much of it."""
        strengths = [0.0, 0.0]
        for wall, strut in zip(self._building.walls, self.struts, strict=True):
            strengths[wall.axis] += strut.strength * (wall.storey == 1)
        return min(max(_DELIVERED * V / sum(F) for V, F in zip(strengths, model.forces, strict=True)), 1)

    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        added, shears = model.overturning(self._axial_share(model)), model.greatest("strut_shears")

        def loads(column: Column, given: Mapping[str, Any]) -> Range:
            return Range(*(given.get("N_col", column.gravity) + N for N in added[column]))

        def worst(index: int, wall: Wall) -> Report:
            trials: list[dict[str, Any]] = []
            for given, columns in self._beside[index]:
                least, most = zip(*(loads(column, given) for column in columns), strict=True)
                tried = _loads_to_try(given, Range(min(least), max(most))) if "col_bars" in given else []
                trials += [given | {"N_col": load} for load in tried] or [given]
            actions = shears[index], model.drifts[wall.line][wall.storey - 1]
            return min((self._sheets.calculate(wall, given, *actions) for given in trials), key=_worst_first)

        reports = self._sheets.each(worst)
        self._check_axial_loads(calc, added)
        calc.section("storeys", "")
        design.check_storeys(calc, model, reports)
        calc.section("walls", "")
        design.list_walls(calc, model, reports)
        calc.section("analysis", "")
        pages.show_axial_loads(calc, added)
        calc.reading(
            "Each wall is worked beside each of its members, at the least, the greatest and the worst axial "
            "load with overturning, and the worst is reported. Tension is taken there as no load."
        )
        return reports

    def _check_axial_loads(self, calc: Calc, added: Mapping[Column, Range]) -> None:
        """On the columns beside the walls, and on those that carry them."""
        described = [(c, given) for every in self._beside for given, columns in every for c in columns]
        beside = {column.at for column, _ in described}
        for at in sorted({(below, a, b) for storey, a, b in beside for below in range(1, storey)} - beside):
            described.append((column := self._building.columns[at], dict(column.sections[0].inputs)))
        overloaded, unproven = list[Place](), list[Place]()
        for column, given in described:
            least, most = (given.get("N_col", column.gravity) + N for N in added[column])
            has_bars = "col_bars" in given
            limits = _limits(given) if has_bars else column.sections[0].capacities.axial_limits
            if least < limits[0] or most > limits[1]:
                (overloaded if has_bars else unproven).append(column.place)
        if overloaded:
            calc.concern(OVERTURNING, *overloaded)
        if unproven:
            remark = f"With overturning, {worded(unproven)} may need more than the least steel."
            calc.omit(ColumnAxial.required, "col_bars", remark=remark)
