"""What is amiss in a building's inputs, but that no single wall's sheet can see."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.rounding import exceeds
from ...calc.sheet import Report
from ...model.like_frames import numbered
from ...model.members.notation import read_ties
from . import inputs
from .columns import AXIAL, named
from .layout import ColumnPlace, Layout
from .members import Member
from .verdict import some
from .walls import Wall, neighbours

_LEAST_FACE_LOAD, _MOST_GRAVITY = 0.99, 2.5
_DESCRIPTIONS = ("col_bars", "col_ties", "col_cover", "lap_splice", "beam_bars", "beam_ties", "beam_cover")
_STRENGTHS = ("V_col_cap", "V_fre", "V_joint_cap", "T_conn_cap", "V_beam_cap")


def flag_axial_loads(
    calc: Calc, overloaded: Collection[ColumnPlace], unproven: Collection[ColumnPlace]
) -> None:
    if overloaded:
        calc.flag(
            "review",
            "The axial load with overturning is past the strength of column "
            f"{some([*map(named, overloaded)])}. No wall's result allows for that.",
        )
    if unproven:
        remark = f"With overturning, column {some([*map(named, unproven)])} may need more than the least steel."
        calc.omit(AXIAL, *AXIAL.needs, remark=remark)


def flag(calc: Calc, layout: Layout, walls: Sequence[Wall], reports: Sequence[Report]) -> None:
    _frame(calc, layout, walls)
    _oblong_columns(calc, layout, walls)
    _walls(calc, layout, walls)
    _shared_members(calc, layout, walls)
    if light := [report.working.given["id"] for report in reports if _is_lightly_loaded(calc, report)]:
        calc.query("q_demand", f"q_demand is under NZS 1170.5's for {some(light)}.")


def _frame(calc: Calc, layout: Layout, walls: Sequence[Wall]) -> None:
    if split := [storey for storey in range(1, layout.grid.storeys + 1) if not layout.is_one_piece(storey)]:
        calc.query(
            "members",
            f"members leaves the beams over {numbered('storey', split)} in separate pieces, but one rigid "
            "floor ties them in the analysis. Calculate separate blocks one at a time.",
        )
    heaviest: dict[int, float] = defaultdict(float)
    for (storey, *_), load in layout.gravity.items():
        heaviest[storey] = max(heaviest[storey], load)
    loads = [(place[0], column.get("N_col", 0)) for place, column in layout.columns.items()]
    loads += [(wall.storey, wall.given.get("N_col", 0)) for wall in walls]
    if heavy := {storey for storey, load in loads if exceeds(load, _MOST_GRAVITY * heaviest[storey])}:
        calc.query(
            "N_col",
            f"N_col in {numbered('storey', heavy)} is over 2.5 times any column's share of the floors' weight.",
        )


def _oblong_columns(calc: Calc, layout: Layout, walls: Sequence[Wall]) -> None:
    places = [place for wall in walls if wall.axis for place in wall.columns]
    oblong = [column for place in places if (column := layout.columns[place])["b_col"] != column["d_col"]]
    if given := [name for name in inputs.COLUMN_CAPACITIES if any(name in column for column in oblong)]:
        calc.flag("note", f"{listed(given)} of a column that is not square is used in both directions.")
    if any(read_ties(c["col_ties"]).legs > 2 for c in oblong if "col_ties" in c and "col_ties_y" not in c):
        calc.query(
            "col_ties_y", "A column that is not square may have fewer legs of ties along y: give col_ties_y."
        )


def _walls(calc: Calc, layout: Layout, walls: Sequence[Wall]) -> None:
    if short := [wall.id for wall in walls if wall.falls_short]:
        calc.flag(
            "note", f"h_inf or L_inf falls short of the frame in {some(short)}: the rest is taken as a gap."
        )
    filled = {spot for wall in walls for spot in wall.spots}
    if hung := [w.id for w in walls if w.storey > 1 and (w.storey - 1, w.line, w.first) not in filled]:
        calc.flag(
            "note",
            f"No wall stands under {some(hung)}. The floor must pass the shear on, and the columns below take "
            "the overturning; they are checked only against crushing and tension.",
        )
    solid = {spot for wall in walls if not wall.is_doubtful for spot in wall.spots}
    claims = defaultdict(list)
    for wall in walls:
        for name, holds in neighbours(layout, wall, solid).items():
            if wall.given.get(name) and not holds:
                claims[name].append(wall.id)
    for name, ids in claims.items():
        calc.flag(
            "review",
            f"{name} is yes for {some(ids)}, but the grid and the other walls do not bear that out. Leave it "
            "blank: it is worked from them.",
        )


def _members_of(layout: Layout, wall: Wall) -> Iterator[tuple[Any, Member, Sequence[str]]]:
    """The place of each, the member, and the names of its inputs."""
    yield from ((place, layout.columns[place], inputs.COLUMN_NAMES) for place in wall.columns)
    for spot in ((storey, line, bay) for at, line, bay in wall.spots for storey in (at, at - 1) if storey):
        yield spot, layout.beams[spot], inputs.BEAM_NAMES


def _shared_members(calc: Calc, layout: Layout, walls: Sequence[Wall]) -> None:
    """A wall's row reaches only its own calculation, though its members have other walls beside them."""
    watched = {name for wall in walls for name in wall.row.given} & {*_DESCRIPTIONS, *_STRENGTHS}
    seen: dict[tuple[str, Any], list[tuple[Wall, Any]]] = defaultdict(list)
    for wall in walls if watched else ():
        for place, member, names in _members_of(layout, wall):
            for name in sorted(watched.intersection(names)):
                seen[name, place].append((wall, wall.given.get(name, member.get(name))))
    odd: dict[str, dict[str, None]] = defaultdict(dict)
    for (name, _), beside in seen.items():
        for wall, own in (pair for pair in beside if name in pair[0].given):
            # A capacity depends on the shear span, so two rows may each give their own.
            if name in _STRENGTHS:
                differs = any(name not in other.given and exceeds(each or 0, own) for other, each in beside)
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
