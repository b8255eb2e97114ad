"""The order of a whole building's calculation, and what it reports."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...analysis import Solver
from ...calc.calc import Calc
from ...calc.inputs import lower_first
from ...calc.kinds import Force, Percent, Ratio, Score, Time
from ...calc.sheet import Report, Result, Sheet
from ...calc.values import Value, value
from ...calc.working import Working
from ...codes.geohazards import GUIDE
from ...methods.c7.scoring import scores
from ...methods.c7.scoring.members import ColumnAxial
from ...methods.elastic import Analysed, as_input_errors, solve, structure
from ...methods.guide.required import REQUIRED
from ...model.building import AXES, INFILL, Building
from ...model.survey import read_building
from ...model.survey.measures import Measure, read_measures
from ...model.survey.strengthened import strengthen
from ...rules.members import STEEL_NOT_CHECKED
from ...schedules.rows import Problem
from .. import panel, wall_or_brace
from ..inputs import BASIS, C7, CONDITION, OWN, TMS
from . import cross_checks, files, first_page, pages, storeys, verdict
from .assessed_walls import Assess
from .designed_walls import Design
from .inputs import DESIGN, INPUTS, MEMBERS, WALLS
from .outcome import WorkedBuilding
from .purposes import Purpose
from .pushover.purpose import Push
from .strengthening import comparison, needs
from .tms_design import DesignByTms

_ANALYSES = {"elastic": Assess, "pushover": Push}
_DESIGNS: dict[str, type[Purpose]] = {DESIGN: Design, **dict.fromkeys(TMS, DesignByTms)}
_SECTIONS = {
    "overview": "",
    "overview 2": "",
    "comparison": "Before and after strengthening",
    "needs": "What it needs to reach the target",
    "walls": "The walls, worst first",
    "columns": "The columns and joints, worst first",
    "isolated": "Isolated walls",
    "pushover": "Pushover",
    "pushover storey": "Pushover: the governing storey",
    "pushover score": "Pushover: the score",
    "pushover walls": "Pushover: the walls' springs",
    "ties": "The least ties",
    "actions": "Design actions on the frame",
    "survey": "The survey",
    "model": "The model",
    "demand": "Lateral load",
    "analysis": "Analysis",
    "storeys": "Storeys: strength, stiffness and torsion",
    "frame": "The frame under its own sway: the worst in each check",
}


def _analyse(calc: Calc, purpose: Purpose, building: Building) -> Analysed:
    solver = Solver(structure(building, [strut.EA for strut in purpose.struts]))
    modes, forces, kept = solver.modes(), list[list[Value]](), dict[str, object]()
    for axis, period in zip(AXES, modes.fundamental, strict=False):
        calc.heading(f"Along {axis}")
        is_same = forces == [purpose.forces(calc.scratch(), axis, period)]
        page = calc.branch(printed=not is_same)
        forces.append(purpose.forces(page, axis, period))
        if is_same:
            calc.say(f"The period is {calc.text(page['T'])}, and the load is the same as along x.")
        kept |= {f"T_{axis}": page["T"], f"V_b_{axis}": page["V_b"], f"F_{axis}": forces[-1]}
    cases = purpose.bounding_cases()
    model = Analysed(
        building,
        solver.structure,
        modes,
        forces,
        solve(solver, forces, purpose.load_cases(calc, building, forces), cases),
        purpose.ductility,
    )
    if purpose.ductility > 1:
        page = calc.scratch(mu=value(1, Ratio))
        elastic = [purpose.forces(page, *each) for each in zip(AXES, modes.fundamental, strict=False)]
        shears = (calc.text(value(sum(each), Force)) for each in elastic)
        calc.say(
            "Ductility lowers the load only on what hinges, and on a wall that has a drift capacity. All "
            "else takes the load for a ductility of 1: a base shear of {} along x, and {} along y.".format(
                *shears
            )
        )
        model = replace(
            model, unreduced=solve(solver, elastic, purpose.load_cases(calc, building, elastic), cases)
        )
    for number, axis in enumerate(AXES):
        kept[f"drift_{axis}"] = [model.worst_drift(number, index)[0] for index in range(building.grid.storeys)]
    for name, result in kept.items():
        calc[name] = result
    return model


def _run(given: Mapping[str, Any], building: Building) -> Working:
    """The whole calculation again, for another building."""
    working = replace(SHEET, work=partial(_work, building=building)).run(given)
    _conclude(Calc(SHEET.by_name, working), SHEET, working)
    return working


def work(calc: Calc) -> WorkedBuilding:
    """With measures, the building as it stands is worked first, and kept."""
    building = read_building(calc)
    if calc["code"] not in C7 and calc.has("measures"):
        calc.refuse("measures", "is for a building that is assessed by Part C7")
    if not (measures := read_measures(calc, building)):
        return _work(calc, building)
    strengthened = strengthen(calc, building, measures)
    before = _run({name: each for name, each in calc.given.items() if name != "measures"}, building)
    calc.compare_with(Report(SHEET, {}, before))
    calc.used.update(before.used)
    calc["nbs_before"] = before.values.get("nbs")
    return _work(calc, strengthened, measures)


def _work(calc: Calc, building: Building, measures: Sequence[Measure] = ()) -> WorkedBuilding:
    if calc["code"] == DESIGN and (building.is_steel or building.has_pins):
        calc.refuse("code", "is for concrete frames with no pins: design this one by tms-402")
    if calc["code"] not in C7:
        calc["walls"].refuse(
            Problem(row.number, "", f"{name} is for a building that is assessed by Part C7: leave that out.")
            for row in calc["walls"].rows
            for name in OWN.split()
            if name in row.given and row.given.get("wall_kind", INFILL) == INFILL
        )
    for key, title in _SECTIONS.items():  # opened now, so that they are printed in this order
        calc.section(key, title)
    calc.section("demand", "")
    purpose = (_DESIGNS.get(calc["code"]) or _ANALYSES[calc["analysis"]])(calc, building)
    with as_input_errors():
        model = _analyse(calc, purpose, building)
    pages.show_forces(calc, model)
    calc.section("analysis", "")
    pages.show_analysis(calc, model)
    reports = purpose.check(calc, model)
    calc.include(reports, files.writers(model, purpose.struts, reports))
    storeys.query_masses(calc, model, reports)
    if building.is_steel:
        calc.concern(STEEL_NOT_CHECKED)
    calculations = [*zip(building.walls, reports, strict=True), *purpose.others]
    verdict.gather(calc, calculations, SHEET.requirements(calc.given))
    cross_checks.flag(calc, building, reports)
    if calc["code"] not in TMS:
        calc.reading("Unless it is given, a column's gravity load is its share of the floors' seismic weight.")
    if not all(column.sections[0].is_steel for column in building.columns.values()):
        calc.reading(
            "A capacity that is given for a concrete column serves both directions, and so do its ties. A "
            "joint is classed no better than its place in the frame allows."
        )
    calc.section("survey", "")
    pages.show_schedule(calc, calc["walls"], WALLS.columns, ("id", "storey", "line", "bay"))
    if (members := calc.get("members")) and members.rows:
        pages.show_schedule(calc, members, MEMBERS.columns, ("member", "storey", "line", "at"))
    calc.section("model", "")
    pages.show_model(calc, model)
    return WorkedBuilding(model, measures, purpose.excludes, purpose.assessment)


def _conclude(calc: Calc, sheet: Sheet, working: Working) -> None:
    if working.weaknesses:
        subject = "With the proposed measures, the building" if working.before else "The building"
        scores.conclude(calc, working, subject, sheet.requirements(calc.given))
        if needs.is_short(working):
            calc.section("needs", "")
            calc.later(partial(needs.search, working=working, run=partial(_run, calc.given)))
    if working.before:
        comparison.conclude(calc, working)
    if check := working.governing:
        governs = (
            part for part in working.parts if (own := part.working.governing) and own.demand is check.demand
        )
        working.mode = next((part.working.mode for part in governs), lower_first(check.required.name))
    first_page.write(calc, sheet, working)


SHEET = Sheet(
    "building",
    "A building with infill walls",
    INPUTS,
    work,
    basis={code: BASIS[code] for code in (*C7, *TMS)} | {DESIGN: f"{GUIDE}, chapter 3"},
    required={
        code: (*panel.SHEET.requirements({"code": code}), ColumnAxial.required, *wall_or_brace.REQUIRED)
        for code in C7
    }
    | {code: panel.SHEET.requirements({"code": code}) for code in TMS}
    | {DESIGN: (*REQUIRED, ColumnAxial.required)},
    afterwards=_conclude,
    has_parts=True,
    excludes=(
        CONDITION,
        "The frame under gravity or the thrust of arching, the floors as diaphragms, and the foundations.",
        "Higher modes, pounding, and what happens after the first wall or member fails.",
    ),
    results=(
        Result("nbs", Score, "C7: the least score of any wall, column, joint or storey, after any measures"),
        Result("nbs_before", Score, "C7, with measures: the score of the building as it stands"),
        *(Result(f"nbs_{axis}", Score, f"C7: the least score in plane along {axis}") for axis in AXES),
        Result("nbs_elastic", Score, "Pushover: the least score in plane by elastic analysis"),
        *(
            Result(f"V_peak_{a}", Force, f"Pushover: greatest base shear along {a}, up to the first limit")
            for a in AXES
        ),
        panel.AT_MOST,
        panel.TARGET,
        *(
            Result(f"{name}_{axis}", kind, f"{meaning} along {axis}")
            for name, kind, meaning in (
                ("V_b", Force, "Base shear"),
                ("T", Time, "Period"),
                ("F", Force, "Force on each floor"),
                ("drift", Percent, "Greatest drift ratio of each storey, at its worst edge,"),
            )
            for axis in AXES
        ),
    ),
)
