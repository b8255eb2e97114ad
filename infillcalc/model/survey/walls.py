"""The survey: each row's walls, placed on the grid with their own size and their neighbours."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ...calc.calc import Calc
from ...calc.errors import InputError, refuse
from ...calc.inputs import listed, quoted
from ...calc.kinds import Length
from ...calc.rounding import exceeds
from ...calc.values import value
from ...schedules.rows import Problem
from ...schedules.table_input import Entry
from ..building import INFILL, Building, Wall
from ..grid import OffTheGrid, is_all
from ..openings import SIZES, checked_area
from ..storeys import per_storey, typical
from . import names
from .frame import described
from .members import Described

MOST_WALLS = 4000
_FULL = 0.95
"""A wall with this share of the clear height or length fills its frame, but for a gap."""
_ROUNDING, _OVERSIZE = 0.005, 1.01
"""How far a typed size may fall short of the frame's, in metres, and the most that it may be as a multiple."""
_PLACE = ("storey", "line", "bay", "id")
_HAZARDS = ("Z", "R", "site_class", "mu_p", "R_p", "T_p")


def _spans(frame: Building, storey: int, line: str, text: str) -> Iterator[tuple[int, int]]:
    """From column to column, past any grid line that has none."""
    bays = frame.grid.bays_in(text, line)
    lines = list(frame.grid.crossing(line))
    standing = [index for index in range(len(lines)) if frame.column(storey, line, index)]
    covered: list[int] = []
    for first, last in pairwise(standing):
        framed = all((storey, line, bay) in frame.beams for bay in range(first, last))
        if framed and set(range(first, last)) <= set(bays):
            covered += range(first, last)
            yield first, last
    if not is_all(text) and (loose := [bay for bay in bays if bay not in covered]):
        where = f"line {line}, bay {lines[loose[0]]}-{lines[loose[0] + 1]} of storey {storey}"
        raise OffTheGrid(f"a wall on {where} needs a column at each end and a beam over it.")


def _refuse_another_kinds(own: Mapping[str, Any]) -> None:
    if (kind := own.get("wall_kind", INFILL)) == INFILL:
        if found := [name for name in own if name in names.ONLY_OF_CONCRETE]:
            raise OffTheGrid(f"{listed(found)} is for a concrete wall: set wall_kind, or leave that out.")
    elif found := [n for n in own if n not in (*_PLACE, *names.OF_A_KIND[kind]) and own[n] not in (0, [0])]:
        raise OffTheGrid(
            f"{listed(found)} cannot be given with wall_kind = {kind}. Leave that out, and allow for it in "
            "k_wall and the wall's capacities."
        )


def _inherited(usual: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    if (kind := own.get("wall_kind", INFILL)) != INFILL:
        return {name: own[name] for name in names.OF_A_KIND[kind] if name in own}
    given = {"masonry": "clay", **usual}
    if own.get("t_inf", usual.get("t_inf")) != usual.get("t_inf"):
        given.pop("t_nom", None)
    if own.get("masonry", given["masonry"]) != given["masonry"]:
        given.pop("t_net", None)
    elif "t_net" in usual and "t_net" not in own and own.get("t_inf", usual.get("t_inf")) != usual.get("t_inf"):
        if "t_inf" in usual and not exceeds(usual["t_inf"], usual["t_net"]):
            given["t_net"] = value(own["t_inf"], Length)
        elif "t_inf" in usual:
            raise OffTheGrid("t_inf is not the building's, so give this wall's own t_net too.")
    given |= {name: each for name, each in own.items() if name not in _PLACE}
    unwanted: tuple[str, ...] = _HAZARDS * ("q_demand" in given)
    # A row's own openings replace the typical wall's, whether they are given by size or by area.
    if "L_op" in own:
        unwanted += ("A_op", *(name for name in SIZES if usual.get(name, [])[1:]))
    elif "A_op" in own and "L_op" in usual:
        unwanted += SIZES
    if not (given.get("A_op") or any(given.get("L_op", ()))):
        unwanted += SIZES
    return {name: each for name, each in given.items() if name in own or name not in unwanted}


def _size(calc: Calc, given: dict[str, Any], clear_height: float, clear_length: float) -> bool:
    """Fill in what is blank. What a given size leaves open is a gap, and then this is true."""
    h, L = value(clear_height, Length), value(clear_length, Length)
    if min(h, L) < 0.2:
        raise OffTheGrid("its beam and columns leave no room for a wall.")
    if not _FULL <= given.setdefault("L_inf", L) / L <= _OVERSIZE:
        raise OffTheGrid(
            f"L_inf = {calc.text(given['L_inf'])} does not fill the {calc.text(L)} between its columns: leave "
            "it blank, and give any gap or opening."
        )
    if exceeds(given.setdefault("h_inf", h), _OVERSIZE * h):
        raise OffTheGrid(f"h_inf = {calc.text(given['h_inf'])} is more than the {calc.text(h)} under its beam.")
    is_short = exceeds(_FULL * h, given["h_inf"] + given.get("gap_top", 0))
    if given.get("partial_height") and not exceeds(h, given["h_inf"]):
        raise OffTheGrid("partial_height is yes, so give the wall's height as h_inf.")
    if is_short and not given.setdefault("partial_height", True):
        raise OffTheGrid(f"partial_height is no, but h_inf stops short of the {calc.text(h)} under its beam.")
    left = {"gap_side": L - given["L_inf"], "gap_top": 0 if given.get("partial_height") else h - given["h_inf"]}
    gaps = {
        name: value(gap, Length) for name, gap in left.items() if exceeds(gap, given.get(name, 0) + _ROUNDING)
    }
    given |= gaps
    return bool(gaps)


def _refuse_rivals(own: Mapping[str, Any], special: Iterable[Described]) -> None:
    """`special` is what `members` gives for those beside the wall."""
    for member in special:
        for name, each in member.items():
            if own.get(name.removesuffix("_y"), own.get(name, each)) != each:
                raise OffTheGrid(f"members gives another {name} beside this wall: give it there alone.")


def _of_row(
    calc: Calc,
    frame: Building,
    row: Entry,
    usual: Sequence[Mapping[str, Any]],
    special: Mapping[Any, Described],
) -> list[Wall]:
    """`usual` has each storey's typical wall, and `special` what differs in each member."""
    grid, own = frame.grid, row.given
    if worked := [name for name in own if name in names.FROM_THE_MODEL]:
        raise OffTheGrid(f"{listed(worked)} will come from the building and its analysis, so leave that out.")
    if framed := [name for name in own if name in names.OF_THE_FRAME]:
        raise OffTheGrid(
            f"{listed(framed)} describes the frame: give sections for the building, or in members."
        )
    if shared := [name for name in own if name in names.OF_EVERY_WALL and own[name] != calc.get(name)]:
        raise OffTheGrid(f"{listed(shared)} is not the building's, which holds for every wall: leave that out.")
    _refuse_another_kinds(own)
    line, walls = grid.line(own["line"]), list[Wall]()
    axis, positions = grid.axis(line), list(grid.crossing(line).values())
    for storey in grid.storeys_in(own["storey"]):
        try:
            spans = list(_spans(frame, storey, line, own["bay"]))
        except OffTheGrid:
            # "All" stops at a set-back, once the wall has started.
            if not (is_all(own["storey"]) and walls):
                raise
            continue
        for first, last in spans:
            left, right = (frame.columns[storey, *grid.joint(line, end)] for end in (first, last))
            above = tuple(frame.beams[storey, line, bay] for bay in range(first, last))
            below = tuple(
                filter(None, (frame.beams.get((storey - 1, line, bay)) for bay in range(first, last)))
            )
            if storey > 1 and len(below) < len(above):
                raise OffTheGrid(f"the wall on line {line} in storey {storey} has no beam under it.")
            given = _inherited(usual[storey - 1], own)
            height = frame.heights[storey - 1] - max(beam.section.h for beam in above)
            length = positions[last] - positions[first] - (left.sections[axis].h + right.sections[axis].h) / 2
            short = _size(calc, given, height, length)
            if given.get("wall_kind", INFILL) != INFILL and (short or given.get("partial_height")):
                raise OffTheGrid("a concrete wall or a brace fills its bay, so leave h_inf and L_inf blank.")
            if area := checked_area(given, calc.units):
                given["A_op"] = area
            _refuse_rivals(own, [special[at] for at in (left.at, right.at, *(b.at for b in above + below))])
            place = storey, line, axis, first, last
            walls.append(
                Wall("", *place, (left, right), above, below, given, row.number, frozenset(own), short)
            )
    if not walls:
        raise OffTheGrid(f"line {line} has no bay there with a column at each end and a beam over it.")
    return _named(walls, own.get("id"))


def placed(calc: Calc, frame: Building, row: Entry) -> list[Wall]:
    """A row's walls with their places and names alone, whatever else it gives."""
    place = row._replace(given={name: row.given[name] for name in _PLACE if name in row.given})
    return _of_row(calc, frame, place, [{}] * frame.grid.storeys, defaultdict(dict))


def _named(walls: Sequence[Wall], id_: str | None) -> list[Wall]:
    storeys, bays = {wall.storey for wall in walls}, {wall.first for wall in walls}

    def name(wall: Wall) -> str:
        if id_ is None:
            return f"S{wall.storey}-{wall.line}-{wall.first + 1}"
        return id_ + f"-S{wall.storey}" * (len(storeys) > 1) + f"-{wall.first + 1}" * (len(bays) > 1)

    return [replace(wall, id=name(wall)) for wall in walls]


def _clashes(walls: Sequence[Wall]) -> Iterator[Problem]:
    taken: dict[tuple[int, str, int], Wall] = {}
    for wall in walls:
        for spot in wall.bays:
            if (other := taken.setdefault(spot, wall)) is not wall:
                where = f"storey {wall.storey}, line {wall.line}, bay {spot[2] + 1}"
                yield Problem(wall.row, "", f"two walls are in one place, {where}: see row {other.row} too.")
    counts = Counter(wall.id for wall in walls)
    for wall in walls:
        if counts[wall.id] > 1 and "id" in wall.own:
            yield Problem(wall.row, "", f"the id {quoted(wall.id)} is a duplicate: give each wall its own.")


def _typical_walls(calc: Calc) -> list[dict[str, Any]]:
    """The openings' sizes are lists by opening; but without `L_op`, `h_op` is one by storey, as `A_op` is."""
    sizes = {name: calc.given[name] for name in SIZES if name in calc.given}
    usual = [wall | sizes for wall in typical(calc, names.INHERITED)]
    if "L_op" not in sizes and sizes.get("h_op", [])[1:]:
        return [wall | {"h_op": [h]} for wall, h in zip(usual, per_storey(calc, "h_op"), strict=True)]
    return usual


def read_walls(calc: Calc, frame: Building) -> list[Wall]:
    """Each wall of the table `walls`, in that frame."""
    table, usual = calc["walls"], _typical_walls(calc)
    members = typical(calc, (*names.COLUMN_NAMES, *names.BEAM_NAMES))
    special = {
        at: dict(own.items() - members[at[0] - 1].items())
        for each in described(calc, frame.grid)
        for at, own in each.items()
    }
    walls, problems = [], []
    for row in table.rows:
        try:
            walls += _of_row(calc, frame, row, usual, special)
        except (OffTheGrid, InputError) as problem:
            problems.append(Problem(row.number, "", str(problem)))
        if len(walls) > MOST_WALLS:
            refuse("walls", f"walls has over {MOST_WALLS} walls, which is the most for one building.")
    table.refuse([*problems, *_clashes(walls)])
    if not walls:
        refuse("walls", "walls has no rows: give one for each wall.")
    return walls
