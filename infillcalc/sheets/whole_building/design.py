"""A new building: Strategy A's checks of each storey in both directions, and its walls by their utilisation."""

import math
from collections.abc import Iterable, Sequence

from ...calc.blocks import VERDICTS, Check
from ...calc.calc import Calc
from ...calc.inputs import lower_first
from ...calc.kinds import Force
from ...calc.markdown import escape
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...calc.values import Symbol, value
from ...calc.working import Working
from ...codes import asce_7
from ...codes.geohazards import strategy_a as guide
from ...methods.by_storey import in_storeys
from ...methods.elastic import Analysed
from ...methods.guide import capacities
from ...methods.guide.findings import Finding, mark
from ...methods.guide.required import BALANCED, EXTREME, SHEAR, SOFT, WEAK
from ...methods.guide.review import review_construction
from ...methods.guide.storeys import (
    TopColumns,
    balanced_findings,
    has_open_top,
    review_storeys,
    show_open_top,
    storey_findings,
)
from ...methods.guide.strut import InfillStrut
from ...methods.guide.suitability import Shape, point_elsewhere
from ...methods.regularity.torsion import TORSION, eccentricity
from ...model.building import AXES
from ...model.members import COLUMN
from ...rules.guide import CUT_STRUT
from ...rules.seismic import TORSIONALLY_FLEXIBLE
from .. import strategy_a_wall
from . import storeys as by_storey
from .storeys import Storeys

_PRINTED = {SHEAR: "11a", WEAK: "Weak", SOFT: "Soft", TORSION: "Torsion"}


def _top_columns(calc: Calc, model: Analysed, axis: int) -> TopColumns | None:
    """Under their gravity load."""
    building, found = model.building, []
    top = building.grid.storeys
    depths = (beam.section.h for at, beam in building.beams.items() if at[0] == top)
    clear = building.heights[-1] - max(depths, default=0)
    for column in building.columns.values():
        if column.storey == top:
            given = {"N_col": value(column.gravity, Force), **column.sections[axis].inputs}
            if "col_bars" in given:
                page = Calc(strategy_a_wall.SHEET.by_name, Working(given))
                given |= capacities.column_capacities(
                    page, capacities.describe(page, COLUMN), clear, joint=False
                )
            found.append((given.get("M_p"), given.get("V_col_cap")))
    moments = [moment for moment, _ in found if moment]
    if len(moments) < len(found):
        return None
    for name in ("M_p", "V_col_cap"):
        calc.use(name)
    moment, shear = max(found, key=lambda pair: (pair[0] or 0) / (pair[1] or 1e-9))
    return TopColumns(len(found), clear, min(moments), moment or moments[0], shear)


def _findings(calc: Calc, model: Analysed, storeys: Storeys) -> list[Finding]:
    open_top = has_open_top(storeys.strengths)
    top = _top_columns(calc, model, storeys.axis) if open_top else None
    found = storey_findings(calc, storeys.shears, storeys.strengths, storeys.stiffnesses, top)
    limit = calc["eccentricity_limit"]
    found += [
        Finding(TORSION, i, None, storeys.eccentricity(calc, i), limit) for i in range(len(storeys.shears))
    ]
    usage = {(f.criterion, f.storey): f.usage for f in found}
    cells = [[usage.get((criterion, i)) for criterion in _PRINTED] for i in range(len(storeys.shears))]
    by_storey.tabulate(calc, storeys, list(_PRINTED.values()), cells)
    if open_top:
        show_open_top(calc, top)
    review_storeys(calc, storeys.strengths, storeys.title)
    return found + balanced_findings(calc, storeys.strengths)


def _work(calc: Calc, storeys: Storeys, found: Finding) -> None:
    i, page = found.storey, calc.branch()
    calc.say(f"**{found.criterion.name}:** storey {i + 1} governs, {storeys.title}.")
    if found.criterion == SHEAR and storeys.strengths[i]:
        page.step(guide.V_allowed, V_storey=storeys.strengths[i])
    elif found.criterion == WEAK:
        page.step(asce_7.V_weak, V_above=storeys.strengths[i + 1])
    elif found.criterion == SOFT:
        rule, arguments = asce_7.soft_storey_rule(storeys.stiffnesses[i + 1 :])
        page.step(rule, None, **arguments)
    elif found.criterion == TORSION:
        centres = storeys.centres[i].called("c_K"), storeys.masses[i].called("c_M")
        eccentricity(
            page, *centres, storeys.sizes[i].called("b"), Symbol("e", guide.eccentricity.result.meaning)
        )


def _review_cut_struts(
    calc: Calc,
    model: Analysed,
    reports: Sequence[Report],
    struts: Sequence[InfillStrut],
    ways: Sequence[Storeys],
) -> None:
    """Query the storeys that would miss equation 11a without the walls whose struts are cut."""
    needed = [False] * model.building.grid.storeys
    for storeys in ways:
        lost = [0.0] * len(needed)
        for index, wall in enumerate(model.building.walls):
            if wall.axis == storeys.axis and struts[index].is_cut and index not in storeys.bound.without:
                lost[wall.storey - 1] += reports[index].working.values["V_cap"]
        for i, (shear, strength) in enumerate(zip(storeys.shears, storeys.strengths, strict=True)):
            needed[i] |= bool(lost[i]) and exceeds(shear, calc["m_factor"] * (strength - lost[i]))
    in_storeys(calc, CUT_STRUT, needed)


def _shape(calc: Calc, model: Analysed, struts: Sequence[InfillStrut], storeys: Storeys) -> Shape:
    building, axis = model.building, storeys.axis
    own = [(wall, strut) for wall, strut in zip(building.walls, struts, strict=True) if wall.axis == axis]
    bays = sum(storey == 1 and building.grid.axis(line) == axis for storey, line, _ in building.beams)
    return Shape(
        storeys.strengths,
        sum(len(wall.bays) for wall, strut in own if wall.storey == 1 and strut.EA) / max(bays, 1),
        sum(bool(strut.panel.A_op) for _, strut in own) / max(len(own), 1),
        max(storeys.eccentricity(calc, i) for i in range(building.grid.storeys)),
        building.levels[-1] / building.plans[0].size[axis],
    )


def _say_if_unsuited(
    calc: Calc, model: Analysed, struts: Sequence[InfillStrut], found: Sequence[tuple[Storeys, Finding]]
) -> None:
    """If a storey fails, no ties will mend it."""
    failing = [(s, f) for s, f in found if not f.could_pass and f.criterion.role != "advisory"]
    if not failing:
        return
    storeys, worst = max(failing, key=lambda pair: (pair[1].criterion == SHEAR, pair[1].severity))
    where = f"storey {worst.storey + 1}, {storeys.title},"
    if not worst.capacity:
        why = f"{where} has no wall that acts as a strut"
    elif worst.criterion == SHEAR:
        why = (
            f"the walls of {where} may take only {math.floor(100 / worst.utilisation)} % of "
            "its shear. It needs more, thicker or stronger walls, without openings"
        )
    else:
        why = f"{where} fails the {worst.criterion.name.lower()} check. It needs another layout of walls"
    calc.headline(f"**Strategy A cannot pass this building, whatever its ties:** {why}.")
    point_elsewhere(calc, _shape(calc, model, struts, storeys))


def check_storeys(
    calc: Calc, model: Analysed, reports: Sequence[Report], struts: Sequence[InfillStrut]
) -> None:
    review_construction(calc, any_masonry=calc["m_factor"] <= 1)
    calc.say(
        "The last four columns are utilisations. A storey's strength is that of its walls along that axis, "
        "before m."
    )
    cases = [(storeys, _findings(calc, model, storeys)) for storeys in by_storey.each_way(model, reports)]
    _review_cut_struts(calc, model, reports, struts, [storeys for storeys, _ in cases])
    _say_if_unsuited(calc, model, struts, [(storeys, found) for storeys, every in cases for found in every])
    mark(calc, [found for _, findings in cases for found in findings])
    calc.heading("Working for the storeys that govern")
    for criterion in (WEAK, EXTREME, SHEAR, SOFT, TORSION, BALANCED):
        chosen = []
        for axis in (0, 1):
            own = [
                (s, f) for s, findings in cases for f in findings if (f.criterion, s.axis) == (criterion, axis)
            ]
            if own:
                storeys, found = max(own, key=lambda pair: pair[1].severity)
                found.verify(calc, f"storey {found.storey + 1}, {storeys.title}")
                chosen.append((storeys, found))
        if chosen and criterion in _PRINTED:
            _work(calc, *max(chosen, key=lambda pair: round(pair[1].utilisation, 7)))
    if by_storey.twists_first(model):
        calc.concern(TORSIONALLY_FLEXIBLE, name="walls")
    if calc.has("drift_limit"):
        for name in AXES:
            drift = max(calc[f"drift_{name}"])
            calc.check(f"Storey drift, along {name}", drift, calc["drift_limit"], "As given", "limit")


def _governing(report: Report) -> Check:
    assert report.working.governing
    return report.working.governing


def openings_of(strut: InfillStrut) -> str:
    if not strut.panel.A_op:
        return "none"
    return "half open" if not strut.EA else "cut a strut" if strut.is_cut else "clear"


def list_walls(calc: Calc, reports: Sequence[Report], words: Iterable[str]) -> str:
    """Print them, worst first, with these `words` for their openings. Returns how the worst would fail."""
    openings = dict(zip(reports, words, strict=True))
    ordered = sorted(reports, key=lambda r: (VERDICTS.index(r.verdict), -round(_governing(r).utilisation, 7)))
    rows = [
        [
            escape(given["id"]),
            *(escape(str(each)) for each in report.place.values()),
            given["t_inf"],
            openings[report],
            given["V_demand"],
            lower_first(_governing(report).name),
            _governing(report).usage,
            report.verdict,
        ]
        for report in ordered
        for given in [report.working.given]
    ]
    header = ["Wall", "Storey", "Line", "Bay", "$t$", "Openings", "$V^*$", "Governing check", "Utilisation"]
    calc.table([*header, "Verdict"], rows)
    return ordered[0].working.mode
