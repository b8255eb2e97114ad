"""What is amiss in a building's inputs, but that no single wall's sheet can see."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from ...calc.calc import Calc
from ...calc.concerns import Place, storeys
from ...calc.inputs import listed
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...model.building import INFILL, Building, Wall
from ...model.floors import is_one_piece
from ...model.members.notation import read_ties
from ...model.survey import names
from ...model.survey.frame import gravity_loads
from ...rules import building as rules
from ..inputs import C7, TMS

_ROUNDED = 0.99
_DESCRIPTIONS = ("col_bars", "col_ties", "col_cover", "lap_splice", "beam_bars", "beam_ties", "beam_cover")
_STRENGTHS = ("V_col_cap", "V_fre", "V_joint_cap", "T_conn_cap", "V_beam_cap")


def flag(calc: Calc, building: Building, reports: Sequence[Report]) -> None:
    walls = building.walls
    _frame(calc, building, walls)
    _oblong_columns(calc, building, walls)
    _walls(calc, building, walls)
    _shared_members(calc, building, walls)
    if light := [
        wall.place for wall, report in zip(walls, reports, strict=True) if _is_lightly_loaded(calc, report)
    ]:
        calc.concern(rules.LIGHT_PRESSURE, *light)


def _frame(calc: Calc, building: Building, walls: Sequence[Wall]) -> None:
    floors = {n: [at[1:] for at in building.beams if at[0] == n] for n in range(1, building.grid.storeys + 1)}
    if split := [storey for storey, beams in floors.items() if not is_one_piece(building.grid, beams)]:
        calc.concern(rules.SEPARATE_BLOCKS, *storeys(split))
    heaviest: dict[int, float] = defaultdict(float)
    for (storey, *_), load in gravity_loads(
        building.grid, building.plans, building.weights, building.columns
    ).items():
        heaviest[storey] = max(heaviest[storey], load)
    loads = [(column.storey, column.gravity) for column in building.columns.values()]
    loads += [(wall.storey, wall.inputs.get("N_col", 0)) for wall in walls]
    if heavy := {
        storey for storey, load in loads if exceeds(load, rules.HEAVY_COLUMN.value * heaviest[storey])
    }:
        calc.concern(rules.HEAVY_COLUMN, *storeys(sorted(heavy)))


def _oblong_columns(calc: Calc, building: Building, walls: Sequence[Wall]) -> None:
    pairs = {column.sections for wall in walls if wall.axis for column in wall.columns}
    oblong = [along_x.inputs for along_x, _ in pairs if along_x.b != along_x.h and not along_x.is_steel]
    alike = [x.inputs.get("col_ties") for x, y in pairs if x.b != x.h and "col_ties_y" not in y.inputs]
    if given := [name for name in names.COLUMN_CAPACITIES if any(name in column for column in oblong)]:
        calc.concern(rules.ONE_CAPACITY, names=listed(given))
    if any(read_ties(ties).legs > 2 for ties in alike if ties):
        calc.concern(rules.TIES_ALONG_Y)


def _walls(calc: Calc, building: Building, walls: Sequence[Wall]) -> None:
    if short := [wall.place for wall in walls if wall.falls_short]:
        calc.concern(rules.FALLS_SHORT, *short)
    infills, others = ([w for w in walls if (w.kind == INFILL) == is_infill] for is_infill in (True, False))
    for rule, above, below in (
        (rules.OFFSET_WALL if calc["code"] in TMS else rules.NO_WALL_BELOW, infills, walls),
        (rules.DISCONTINUOUS_WALL, others, others),
    ):
        filled = {spot for wall in below for spot in wall.bays}
        if hung := [w.place for w in above if w.storey > 1 and (w.storey - 1, w.line, w.first) not in filled]:
            calc.concern(rule, *hung)
    if strong := [w.place for w in infills if not exceeds(rules.STRONG_MASONRY.value, w.inputs["f_m"])]:
        calc.concern(rules.STRONG_MASONRY, *strong)
    claims = defaultdict(list)
    for wall in walls:
        for name, holds in building.neighbours(wall).items():
            if wall.inputs.get(name) and not holds:
                claims[name].append(wall.place)
    for name, ids in claims.items():
        calc.concern(rules.NEIGHBOURS, *ids, claim=name)


def _shared_members(calc: Calc, building: Building, walls: Sequence[Wall]) -> None:
    """A wall's row reaches only its own calculation, though its members have other walls beside them."""
    watched = {name for wall in walls for name in wall.own} & {*_DESCRIPTIONS, *_STRENGTHS}
    seen: dict[tuple[str, Any], list[tuple[Wall, Any]]] = defaultdict(list)
    for wall in walls if watched else ():
        around = [(column.at, column.sections[0], names.COLUMN_NAMES) for column in wall.columns]
        for at, section, own_names in around + [
            (b.at, b.section, names.BEAM_NAMES) for b in wall.above + wall.below
        ]:
            for name in sorted(watched.intersection(own_names)):
                seen[name, at].append((wall, wall.inputs.get(name, section.inputs.get(name))))
    odd: dict[str, dict[Place, None]] = defaultdict(dict)
    for (name, _), beside in seen.items():
        for wall, own in (pair for pair in beside if name in pair[0].inputs):
            # A capacity depends on the shear span, so two rows may each give their own.
            if name in _STRENGTHS:
                differs = any(name not in other.inputs and exceeds(each or 0, own) for other, each in beside)
            else:
                differs = any(each != own for _, each in beside)
            odd[name] |= {wall.place: None} if differs else {}
    for name in filter(odd.get, odd):
        calc.concern(rules.SHARED_MEMBER, *odd[name], name=name)


def _is_lightly_loaded(calc: Calc, report: Report) -> bool:
    """A given pressure takes the place of the site's hazard on the wall's own sheet."""
    given = report.working.given
    if not ({"q_demand", "unit_weight"} <= given.keys() and calc["code"] in C7):
        return False
    site = {name: calc[name] for name in ("Z", "R", "site_class")}
    own = report.sheet.calculate({**report.typed, **site, "q_demand": None, "cases": None}).working.values.get(
        "q_demand"
    )
    return exceeds(_ROUNDED * (own or 0), given["q_demand"])
