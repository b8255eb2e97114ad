"""A new building by TMS 402: each wall through the panel sheet, with its members' actions from the analysis."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import Any

from ...analysis import LoadCase
from ...calc.blocks import VERDICTS
from ...calc.calc import Calc
from ...calc.concerns import storeys, worded
from ...calc.errors import refuse
from ...calc.inputs import listed
from ...calc.kinds import Force, Inertia, Moment
from ...calc.markdown import escape
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import Symbol, Value, value
from ...codes import tms_402
from ...methods import code_of
from ...methods.demand import asce_7
from ...methods.demand.static import Floors, ModelPeriod
from ...methods.elastic import Analysed
from ...methods.tms.actions import OF_A_BEAM, OF_A_COLUMN, Actions, MemberActions
from ...model import members
from ...model.building import AXES, Building, Column, Wall
from ...model.section import Section
from ...model.storeys import per_storey
from ...model.survey.frame import described
from ...rules import building as rules
from ...rules.wall import ISOLATING_GAP, NOT_PARTICIPATING
from .. import panel, strut
from . import design
from . import storeys as by_storey
from .purposes import Purpose, StrutSize
from .wall_sheets import WallSheets, rounded

_FROM_THE_ANALYSIS = {f"{action}_{key}_frame" for action in "VMN" for key in ("col", "beam")}
_OF_NZS = ("Z", "R", "site_class", "R_p", "mu_p")
_SLIGHT, _WITHIN = 10.0, 0.99
"""A wall's sheet takes no less action than this, nor a load past a section's strength."""


def _worst_first(report: Report) -> tuple[object, ...]:
    usage = sorted(-round(check.utilisation, 6) for check in report.working.checks)
    return VERDICTS.index(report.verdict), usage


def _by_section(members: Iterable[tuple[Section, Actions]]) -> dict[Section, Actions]:
    """Members that are alike share the envelope of their actions."""
    found: dict[Section, Actions] = {}
    for section, own in members:
        old = found.get(section, own)
        V, M, _, most, V_strut = map(max, own[:-1], old[:-1])
        lacking = tuple(sorted({*own.lacking, *old.lacking}))
        found[section] = Actions(V, M, min(own.N_least, old.N_least), most, V_strut, lacking)
    return found


def _action(number: float, kind: Any = Force) -> Value:
    return rounded(number if abs(number) >= _SLIGHT else 0, kind)


class DesignByTms(Purpose):
    excludes = (*Purpose.excludes, "The frame under its own sway, except in the plane of each wall.")
    accidental, orthogonal = 0.05, 0.0

    def __init__(self, calc: Calc, building: Building) -> None:
        self._building, self._is_seismic = building, calc.has("S_DS")
        self._given = [per_storey(calc, f"forces_{axis}", shared=False) for axis in AXES]
        if any(map(calc.has, ("S_D1", "S_1", "R_frame"))):
            calc.require("S_DS", why="for the earthquake, as its other inputs are given")
        for axis, forces in zip(AXES, self._given, strict=True):
            if not self._is_seismic:
                calc.require(f"forces_{axis}", why="and so is S_DS, for the earthquake by ASCE 7")
            if forces and not forces[-1]:
                calc.refuse(f"forces_{axis}", "has no force on the top floor")
        everywhere = {name: calc[name] for name in ("code", "S_DS") if calc.has(name)}
        self._sheets = WallSheets(calc, panel.SHEET, building, everywhere)
        self.struts, self._is_doubtful = zip(*self._sheets.each(self._brace), strict=True)

    def _beside(self, wall: Wall, column: Column, beam: Section) -> dict[str, Any]:
        given = self._sheets.beside(wall, column, beam)
        return {name: each for name, each in given.items() if name not in (*_OF_NZS, "N_col")}

    def _brace(self, _: int, wall: Wall) -> tuple[StrutSize, bool]:
        """The strut beside the stiffer column, which draws the more load; and whether it may not count."""
        if wall.kind != "infill":
            refuse(
                "wall_kind", f"wall_kind = {wall.kind} is outside TMS 402's Appendix B, which is for infill."
            )
        if worked := sorted(wall.own & _FROM_THE_ANALYSIS):
            refuse("walls", f"{listed(worked)} will come from the building's analysis, so leave that out.")
        column = max(wall.columns, key=lambda each: each.sections[wall.axis].EI)
        page = self._sheets.page(self._beside(wall, column, wall.above[0].section))
        code = code_of(page)
        code.screen(page, strut.properties(page, code))
        struts, strength = strut.brace(page, code)
        size = StrutSize(page["E_m"] * struts[0].area, page["E_m"], strength.capacity)
        return size, any(flag.rule in (NOT_PARTICIPATING, ISOLATING_GAP) for flag in page.flags)

    def forces(self, calc: Calc, axis: str, period: float) -> list[Value]:
        model = ModelPeriod(axis, period)
        if self._is_seismic:
            return asce_7.lateral_forces(calc, Floors.of(self._building), model)
        forces: list[Value] = self._given[AXES.index(axis)]
        model.state(calc)
        calc.state(Symbol("V_b", "Base shear: the sum of the given forces"), sum(forces), Force)
        return forces

    def load_cases(self, calc: Calc, building: Building, forces: Sequence[Sequence[Value]]) -> list[LoadCase]:
        cases = super().load_cases(calc, building, forces) if self._is_seismic else []
        for axis, own in enumerate(self._given):
            cases += asce_7.given_cases(building, axis, own, calc["forces_eccentricity"]) if own else []
        return cases

    def bounding_cases(self) -> Mapping[str, frozenset[int]]:
        doubtful = frozenset(index for index, is_so in enumerate(self._is_doubtful) if is_so)
        return {"participating walls only, and the rest isolated as in Strategy D": doubtful}

    def check(self, calc: Calc, model: Analysed) -> list[Report]:
        columns, beams = described(calc, self._building.grid)
        frame = MemberActions(model, {**columns, **beams})
        calc.used.update(OF_A_COLUMN, OF_A_BEAM, ["N_col_least"])

        def trials(index: int, wall: Wall) -> list[Report]:
            axis, loads = wall.axis, (frame.wall_shears[index], model.drifts[wall.line][wall.storey - 1])
            of_columns = _by_section((c.sections[axis], frame.of_column(c, axis)) for c in wall.columns)
            of_beams = _by_section((b.section, frame.of_beam(b, axis)) for b in wall.above + wall.below)
            flexible = {
                "I_bc_arch": min(of_columns, key=lambda s: s.EI),
                "I_bb_arch": min(of_beams, key=lambda s: s.EI),
            }
            reports = []
            for pair in product(of_columns, of_beams):
                column = next(each for each in wall.columns if each.sections[axis] is pair[0])
                given = self._beside(wall, column, pair[1])
                for (name, least), own in zip(flexible.items(), pair, strict=True):
                    given |= {name: value(least.EI / own.E, Inertia)} if exceeds(own.EI, least.EI) else {}
                reports.append(self._calculate(wall, given, of_columns[pair[0]], of_beams[pair[1]], loads))
            return sorted(reports, key=_worst_first)

        every = self._sheets.each(trials)
        reports = [own[0] for own in every]
        self.others = [
            (wall, each) for wall, own in zip(self._building.walls, every, strict=True) for each in own[1:]
        ]
        calc.section("demand", "")
        if any(self._given):
            calc.say(self._how_given_forces_act(calc))
            if calm := [wall.place for wall in self._building.walls if "q_demand" not in wall.inputs]:
                remark = f"The pressure that goes with the given forces is missing for {worded(calm)}."
                calc.omit(code_of(calc).required_face, "q_demand", remark=remark)
        calc.section("walls", "")
        openings = ("yes" if each.working.value("A_op") else "none" for each in reports)
        calc.headline(self._loads(calc), design.list_walls(calc, reports, openings))
        calc.headline("Of the frame, only the members that touch a wall are checked, and only in its plane.")
        calc.section("actions", "")
        _schedule(calc, frame)
        self._flag_storeys(calc, model, reports)
        calc.reading(
            "Each action on a wall or member is from its own worst load case, at the centre lines. A wall is "
            "worked beside each kind of column and beam that it has, and arches against the most flexible. Its "
            "sheet has the column's least axial force as the axial load, and its greatest as the analysis's."
        )
        return reports

    def _calculate(
        self, wall: Wall, given: dict[str, Any], column: Actions, beam: Actions, loads: tuple[float, float]
    ) -> Report:
        if not column.lacking:
            given |= {"V_col_frame": _action(column.V), "M_col_frame": _action(column.M, Moment)}
            given["N_col_frame"] = _action(column.N_most)
            if section := members.describe(self._sheets.page(given), members.COLUMN, new=True, us_bars=True):
                tension, compression = (_WITHIN * limit for limit in section.axial_limits)
                given["N_col"] = _action(min(max(column.N_least, tension), compression))
                given["N_col_frame"] = _action(min(column.N_most, compression))
        if not beam.lacking:
            given |= {"V_beam_frame": _action(beam.V), "M_beam_frame": _action(beam.M, Moment)}
            given["N_beam_frame"] = _action(beam.N_most)
        report = self._sheets.calculate(wall, given, *loads)
        for noun, lacking in (("Column", column.lacking), ("Beam", beam.lacking)):
            for name in {f"{noun} shear", f"{noun} moment"} & report.working.not_made.keys() if lacking else ():
                omission = report.working.not_made[name]
                needs = [*lacking, *(n for n in omission.needs if n not in {*_FROM_THE_ANALYSIS, *lacking})]
                report.working.not_made[name] = omission._replace(needs=needs, remark="")
        return report

    def _how_given_forces_act(self, calc: Calc) -> str:
        share = calc["forces_eccentricity"]
        return (
            "Those are the earthquake's. Each check takes the worse of the two loads. " * self._is_seismic
            + "The given forces are factored, and act both ways along each axis in turn, at the middle of each "
            + (f"floor, moved each way by {calc.text(share)} of its breadth." if share else "floor.")
        )

    def _loads(self, calc: Calc) -> str:
        def shears(title: str, each: Iterable[float | None]) -> str:
            along = (
                f"{calc.text(value(V, Force))} along {axis}" for axis, V in zip(AXES, each, strict=True) if V
            )
            return f"{title}: a base shear of {listed(along)}."

        said = [shears("Earthquake", (calc["V_b_x"], calc["V_b_y"]))] if self._is_seismic else []
        if any(self._given):
            said.append(shears("Given forces", (own and sum(own) for own in self._given)))
        return " ".join(said if self._is_seismic else [*said, "No earthquake is given."])

    def _flag_storeys(self, calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
        if calc["light_floors"]:
            calc.concern(rules.FLEXIBLE_FLOORS)
        walls = zip(self._building.walls, self._is_doubtful, strict=True)
        braced = {(wall.storey, wall.axis) for wall, is_doubtful in walls if not is_doubtful}
        if bare := sorted(set(product(range(1, self._building.grid.storeys + 1), (0, 1))) - braced):
            axes = listed(sorted({AXES[axis] for _, axis in bare}), "or")
            calc.concern(rules.UNBRACED_STOREY, *storeys(n for n, _ in bare), axes=axes)
        if self._is_seismic:
            calc.section("storeys", "")
            if found := set[int]().union(
                *by_storey.irregular(calc, model, reports, rules.IRREGULAR_BY_ASCE.value).values()
            ):
                calc.concern(rules.IRREGULAR_BY_ASCE, *storeys(sorted(found)))


def _schedule(calc: Calc, frame: MemberActions) -> None:
    calc.say(
        "These are the least design actions of B.3.5, in the plane of the wall. A member that touches a wall "
        "takes 1.1 times the analysis's shear and moment, and the strut's component as a further shear. One in "
        "the next bay takes the analysis's own. Compression is positive. A beam's axial force is the strut's "
        "horizontal component."
    )
    rows = []
    for member, axis, touches in frame.scheduled():
        own = frame.of_column(member, axis) if isinstance(member, Column) else frame.of_beam(member, axis)
        V, M = own.V, own.M
        if touches:
            V, M = tms_402.V_member.function(V, own.V_strut), tms_402.M_member.function(M)
        place = [escape(str(member.place)), AXES[axis], "yes" if touches else "next bay"]
        actions = [_action(V), _action(M, Moment), _action(own.N_least), _action(own.N_most)]
        rows.append([*place, *actions, "**left out**" if own.lacking else "included"])
    calc.table(["Member", "Along", "At a wall", "Shear", "Moment", "Axial: least", "Greatest", "Gravity"], rows)
