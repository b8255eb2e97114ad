"""The order of a whole building's calculation, and what it reports."""

from collections.abc import Sequence

from ...analysis import Solver
from ...calc.calc import Calc
from ...calc.kinds import Force, Percent, Score, Time
from ...calc.sheet import Result, Sheet
from ...calc.values import Value
from ...codes.geohazards import GUIDE
from ...methods.elastic import Analysed, as_input_errors, solve, structure
from ...model.building import AXES, Building
from ...model.like_frames import value
from ...model.survey import read_building
from .. import panel
from ..inputs import BASIS, C7, CONDITION
from ..strategy_a.required import REQUIRED
from . import columns, cross_checks, drawings, files, pages, storeys, verdict
from .inputs import DESIGN, INPUTS
from .purposes import Purpose, StrutSize, purpose_of
from .wall_sheets import WallSheets

_SECTIONS = {
    "walls": "The walls, worst first",
    "survey": "The survey",
    "model": "The model",
    "demand": "Seismic demand",
    "analysis": "Analysis",
    "storeys": "Storeys: strength, stiffness and torsion",
}


def _open(calc: Calc, key: str) -> None:
    calc.section(key, _SECTIONS[key])


def _share(calc: Calc, name: str, usual: float) -> float:
    if calc.get(name) is None:
        calc[name] = value(usual, Percent)
    elif calc[name] < usual:
        calc.flag(
            "note",
            f"{name} = {calc.text(calc[name])} is under the usual {100 * usual:g} %, which lowers the demands.",
        )
    return float(calc[name])


def _analyse(calc: Calc, purpose: Purpose, building: Building, struts: Sequence[StrutSize]) -> Analysed:
    solver = Solver(structure(building, [strut.EA for strut in struts]))
    modes, forces, kept = solver.modes(), list[list[Value]](), dict[str, object]()
    for axis, period in zip(AXES, modes.fundamental, strict=False):
        calc.heading(f"Along {axis}")
        is_same = forces == [purpose.forces(calc.scratch(), building, axis, period)]
        page = calc.branch(printed=not is_same)
        forces.append(purpose.forces(page, building, axis, period))
        if is_same:
            calc.say(f"The period is {calc.text(page['T'])}, which gives the same load as along x.")
        kept |= {f"T_{axis}": page["T"], f"V_b_{axis}": page["V_b"], f"F_{axis}": forces[-1]}
    shares = _share(calc, "accidental", purpose.accidental), _share(calc, "orthogonal", purpose.orthogonal)
    model = Analysed(
        building,
        solver.structure,
        modes,
        forces,
        solve(solver, building, forces, *shares),
        purpose.ductility,
    )
    for number, axis in enumerate(AXES):
        kept[f"drift_{axis}"] = [model.worst_drift(number, index)[0] for index in range(building.grid.storeys)]
    for name, result in kept.items():
        calc[name] = result
    return model


def work(calc: Calc) -> None:
    building = read_building(calc)
    walls = building.walls
    for key in _SECTIONS:
        _open(calc, key)
    _open(calc, "demand")
    purpose = purpose_of(calc)
    sheets = WallSheets(calc, purpose, building)
    struts = sheets.struts()
    with as_input_errors():
        model = _analyse(calc, purpose, building, struts)
    pages.show_forces(calc, model)
    overturning = columns.overturning(model, purpose.axial_share(model, struts))
    reports = sheets.reports(model, overturning)
    calc.include(reports, files.writers(model, struts, reports))
    calc["columns_in_doubt"] = bool(sheets.overloaded or sheets.unproven)
    _open(calc, "storeys")
    purpose.check_storeys(calc, model, reports)
    storeys.query_masses(calc, model, reports)
    _open(calc, "walls")
    purpose.list_walls(calc, model, reports)
    verdict.gather(calc, walls, reports)
    cross_checks.flag_axial_loads(calc, sheets.overloaded, sheets.unproven)
    cross_checks.flag(calc, building, reports)
    calc.reading(
        "A column's gravity load is its share of the floors' seismic weight. Each wall is worked beside each "
        "of its members, at the least, the greatest and the worst axial load with overturning, and the worst "
        "is reported. A capacity that is given for a column serves both directions, and so do its ties. A "
        "joint is classed no better than its place in the frame allows."
    )
    _open(calc, "survey")
    pages.show_schedule(calc, calc["walls"], ("id", "storey", "line", "bay"))
    if (members := calc.get("members")) and members.rows:
        pages.show_schedule(calc, members, ("member", "storey", "line", "at"))
    _open(calc, "model")
    pages.show_model(calc, model)
    _open(calc, "analysis")
    pages.show_analysis(calc, model)
    pages.show_axial_loads(calc, building, overturning)
    drawings.draw(calc, model, reports)


SHEET = Sheet(
    "building",
    "A building with infill walls",
    INPUTS,
    work,
    basis={code: BASIS[code] for code in C7} | {DESIGN: f"{GUIDE}, chapter 3"},
    required={code: (*panel.SHEET.requirements({"code": code}), columns.AXIAL) for code in C7}
    | {DESIGN: (*REQUIRED, columns.AXIAL)},
    has_parts=True,
    excludes=(
        CONDITION,
        "The frame under its own sway and gravity, the floors as diaphragms, and the foundations.",
        "The frame's strength against the thrust of arching.",
        "Higher modes, second-order effects, pounding, and what happens after the first wall or member fails.",
        "Other mixes of the walls with gaps or openings than these: all act as struts, none, or the tight "
        "ones.",
    ),
    results=(
        Result("nbs", Score, "C7: the least score that was worked, of any wall or member beside one"),
        panel.AT_MOST,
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
