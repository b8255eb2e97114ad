"""What is amiss in a building's inputs, but that no single wall's sheet can see."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...model.building import Building, Column, Wall
from ...model.floors import is_one_piece
from ...model.like_frames import numbered
from ...model.members.notation import read_ties
from ...model.survey import names
from ...model.survey.frame import gravity_loads
from .columns import AXIAL
from .verdict import some

_LEAST_FACE_LOAD, _MOST_GRAVITY = 0.99, 2.5
_DESCRIPTIONS = ("col_bars", "col_ties", "col_cover", "lap_splice", "beam_bars", "beam_ties", "beam_cover")
_STRENGTHS = ("V_col_cap", "V_fre", "V_joint_cap", "T_conn_cap", "V_beam_cap")


def flag_axial_loads(calc: Calc, overloaded: Collection[Column], unproven: Collection[Column]) -> None:
    if overloaded:
        calc.flag(
            "review",
            "The axial load with overturning is past the strength of column "
            f"{some([column.id for column in overloaded])}. No wall's result allows for that.",
        )
    if unproven:
        remark = f"With overturning, column {some([c.id for c in unproven])} may need more steel."
        calc.omit(AXIAL, *AXIAL.needs, remark=remark)


def flag(calc: Calc, building: Building, reports: Sequence[Report]) -> None:
    walls = building.walls
    _frame(calc, building, walls)
    _oblong_columns(calc, building, walls)
    _walls(calc, building, walls)
    _shared_members(calc, building, walls)
    if light := [report.working.given["id"] for report in reports if _is_lightly_loaded(calc, report)]:
        calc.query("q_demand", f"q_demand is under NZS 1170.5's for {some(light)}.")


def _frame(calc: Calc, building: Building, walls: Sequence[Wall]) -> None:
    floors = {n: [at[1:] for at in building.beams if at[0] == n] for n in range(1, building.grid.storeys + 1)}
    if split := [storey for storey, beams in floors.items() if not is_one_piece(building.grid, beams)]:
        calc.query(
            "members",
            f"members leaves the beams over {numbered('storey', split)} in separate pieces, but one rigid "
            "floor ties them in the analysis. Calculate separate blocks one at a time.",
        )
    heaviest: dict[int, float] = defaultdict(float)
    for (storey, *_), load in gravity_loads(
        building.grid, building.plans, building.weights, building.columns
    ).items():
        heaviest[storey] = max(heaviest[storey], load)
    loads = [(column.storey, column.gravity) for column in building.columns.values()]
    loads += [(wall.storey, wall.inputs.get("N_col", 0)) for wall in walls]
    if heavy := {storey for storey, load in loads if exceeds(load, _MOST_GRAVITY * heaviest[storey])}:
        calc.query(
            "N_col",
            f"N_col in {numbered('storey', heavy)} is over 2.5 times any column's share of the floors' weight.",
        )


def _oblong_columns(calc: Calc, building: Building, walls: Sequence[Wall]) -> None:
    pairs = {column.sections for wall in walls if wall.axis for column in wall.columns}
    oblong = [along_x.inputs for along_x, _ in pairs if along_x.b != along_x.h]
    alike = [x.inputs.get("col_ties") for x, y in pairs if x.b != x.h and "col_ties_y" not in y.inputs]
    if given := [name for name in names.COLUMN_CAPACITIES if any(name in column for column in oblong)]:
        calc.flag("note", f"{listed(given)} of a column that is not square is used in both directions.")
    if any(read_ties(ties).legs > 2 for ties in alike if ties):
        calc.query(
            "col_ties_y", "A column that is not square may have fewer legs of ties along y: give col_ties_y."
        )


def _walls(calc: Calc, building: Building, walls: Sequence[Wall]) -> None:
    if short := [wall.id for wall in walls if wall.falls_short]:
        calc.flag(
            "note", f"h_inf or L_inf falls short of the frame in {some(short)}: the rest is taken as a gap."
        )
    filled = {spot for wall in walls for spot in wall.bays}
    if hung := [w.id for w in walls if w.storey > 1 and (w.storey - 1, w.line, w.first) not in filled]:
        calc.flag(
            "note",
            f"No wall stands under {some(hung)}. The floor must pass the shear on, and the columns below take "
            "the overturning; they are checked only against crushing and tension.",
        )
    claims = defaultdict(list)
    for wall in walls:
        for name, holds in building.neighbours(wall).items():
            if wall.inputs.get(name) and not holds:
                claims[name].append(wall.id)
    for name, ids in claims.items():
        calc.flag(
            "review",
            f"{name} is yes for {some(ids)}, but the grid and the other walls do not bear that out. Leave it "
            "blank: it is worked from them.",
        )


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
    odd: dict[str, dict[str, None]] = defaultdict(dict)
    for (name, _), beside in seen.items():
        for wall, own in (pair for pair in beside if name in pair[0].inputs):
            # A capacity depends on the shear span, so two rows may each give their own.
            if name in _STRENGTHS:
                differs = any(name not in other.inputs and exceeds(each or 0, own) for other, each in beside)
            else:
                differs = any(each != own for _, each in beside)
            odd[name] |= {wall.id: None} if differs else {}
    for name in filter(odd.get, odd):
        calc.query(
            name,
            f"{name} is given for {some([*odd[name]])}, but another wall beside the same member does not have "
            "it. Give it in members.",
        )


def _is_lightly_loaded(calc: Calc, report: Report) -> bool:
    """A given pressure takes the place of the site's hazard on the wall's own sheet."""
    given = report.working.given
    if not ({"q_demand", "unit_weight"} <= given.keys() and calc.has("Z")):
        return False
    site = {name: calc[name] for name in ("Z", "R", "site_class")}
    own = report.sheet.calculate({**report.typed, **site, "q_demand": None}).working.values.get("q_demand")
    return exceeds(_LEAST_FACE_LOAD * (own or 0), given["q_demand"])
