"""A new building's walls, each check of each with the member that is worst for it."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...calc.calc import Calc
from ...calc.errors import refuse
from ...calc.kinds import Stress
from ...calc.sheet import Report
from ...calc.values import Value, value
from ...methods.demand import guide
from ...methods.demand.spectrum import short_period_acceleration
from ...methods.demand.static import Floors, ModelPeriod
from ...methods.elastic import Analysed
from ...methods.guide.findings import mark
from ...methods.guide.required import COLUMN, FACE
from ...methods.guide.strut import InfillStrut
from ...model.building import INFILL, Building, Wall
from ...model.openings import closing_drift
from ...model.section import Section
from ...schedules.table_input import rows_as_loaded
from .. import strategy_a_wall
from . import design, pages, ties
from .designed_members import MEMBER_NAMES, Members, Trial, deepest
from .purposes import Purpose, StrutSize
from .wall_sheets import WallSheets, as_typed

_DELIVERED = 1.5
"""The most that a wall is taken to have over its nominal strength."""


def _stiffness(section: Section) -> tuple[float, float]:
    return section.I, section.h


class Design(Purpose):
    excludes = (*Purpose.excludes, "The frame under its own sway.")
    accidental, orthogonal = 0.05, 0.0

    def __init__(self, calc: Calc, building: Building) -> None:
        self._building, self._units = building, calc.units
        if not calc.has("zone"):
            calc.require("S_a", why="and so is IS 1893's zone")
        everywhere = {"S_DS": short_period_acceleration(calc.branch()), "bounded": True}
        self._sheets = WallSheets(calc, strategy_a_wall.SHEET, building, everywhere)
        found = self._sheets.each(lambda _, wall: self._beside_each_column(wall))
        self._given, self._weakest = zip(*(each[0] for each in found), strict=True)
        stiffest = (max((strut for _, strut in each), key=lambda strut: strut.EA) for each in found)
        self.struts = [StrutSize(strut.EA, strut.panel.E_m, strut.V_solid) for strut in stiffest]

    def _beside_each_column(self, wall: Wall) -> list[tuple[dict[str, Any], InfillStrut]]:
        """The wall's inputs and its strut beside each kind of column, with the weakest strut first."""
        if wall.kind != INFILL:
            refuse(
                "wall_kind",
                f"wall_kind = {wall.kind} is outside the GeoHazards guide, whose Strategy A is for masonry "
                "infill. Design this building by your code, or assess it by Part C7.",
            )
        beam, found = deepest(wall.above), []
        for column in {column.sections[wall.axis]: column for column in wall.columns}.values():
            given = self._sheets.beside(wall, column, beam) | {"E_bc": value(beam.E, Stress)}
            found.append((given, strategy_a_wall.strut_of(self._sheets.page(given))))
        return sorted(found, key=lambda each: (each[1].P_cap, each[1].panel.d_col, each[1].panel.b_col))

    def forces(self, calc: Calc, axis: str, period: float) -> list[Value]:
        return guide.lateral_forces(calc, Floors.of(self._building), ModelPeriod(axis, period))

    def bounding_cases(self) -> Mapping[str, frozenset[int]]:
        inputs = enumerate(wall.inputs for wall in self._building.walls)
        return {
            "tight walls only": frozenset(i for i, w in inputs if closing_drift(w) or w.get("partial_height"))
        }

    def _axial_share(self, model: Analysed) -> float:
        """The load is unreduced, but the ground storey's walls can pass on only so much of it."""
        strengths = [0.0, 0.0]
        for wall, strut in zip(self._building.walls, self.struts, strict=True):
            strengths[wall.axis] += strut.strength * (wall.storey == 1)
        return min(max(_DELIVERED * V / sum(F) for V, F in zip(strengths, model.forces, strict=True)), 1)

    def _with_cases(self, wall: Wall, given: Mapping[str, Any], trials: Sequence[Trial]) -> dict[str, Any]:
        """The wall's inputs, with a row for each member that has what differs from them."""
        shared = {
            name: each
            for name, each in given.items()
            if name not in MEMBER_NAMES or (name != "N_col" and all(name in trial.given for trial in trials))
        }
        column = min((each.sections[wall.axis] for each in wall.columns), key=_stiffness)
        beam = min((each.section for each in wall.above + wall.below), key=_stiffness)
        flexible = {"b_col": column.b, "d_col": column.h, "b_beam": beam.b, "d_beam": beam.h}
        cases = [{"check": FACE.name, **flexible}] if not flexible.items() <= shared.items() else []
        for trial in trials:
            member = f"{'Column' if trial.required is COLUMN else 'Joint above column'} {trial.column.id}"
            own = {name: trial.given[name] for name in ("side", "l_free", *MEMBER_NAMES) if name in trial.given}
            cases.append({"check": trial.required.name, "member": member, **own})
        rows = ({n: as_typed(v, self._units) for n, v in row.items() if v != shared.get(n)} for row in cases)
        return shared | {"cases": rows_as_loaded(rows)}

    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        added, shears = model.overturning(self._axial_share(model)), model.greatest("strut_shears")
        frame = Members(calc, self._building, self._sheets, added)

        def work(index: int, wall: Wall) -> Report:
            given = self._with_cases(wall, self._given[index], frame.beside(wall, self._weakest[index]))
            return self._sheets.calculate(wall, given, shears[index], model.drifts[wall.line][wall.storey - 1])

        reports = self._sheets.each(work)
        calc.section("walls", "")
        mode = design.list_walls(calc, reports, map(design.openings_of, self._weakest))
        base = f"{calc.text(calc['V_b_x'])} along x and {calc.text(calc['V_b_y'])} along y"
        calc.headline(f"The unreduced base shear is {base}.", mode)
        calc.section("storeys", "")
        design.check_storeys(calc, model, reports, self._weakest)
        calc.section("analysis", "")
        pages.show_axial_loads(calc, added)
        frame.check_without_walls()
        frame.check_axial_loads()
        calc.section("ties", "")
        ties.schedule(calc, frame.trials)
        for trial in frame.trials:
            mark(calc, [trial.finding] if trial.finding else [], trial.column.place)
        calc.reading(
            "Each column and joint is worked beside each of its walls, at the least, the greatest and the "
            "worst axial load with overturning, and each check takes its own worst. Tension is taken there as "
            "no load."
        )
        return reports
