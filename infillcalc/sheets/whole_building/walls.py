"""The survey: each row's walls, placed on the grid with their own size and their neighbours."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from ...calc.calc import Calc
from ...calc.inputs import listed, quoted
from ...calc.kinds import Length
from ...calc.rounding import exceeds
from ...codes.nz_c7.out_of_plane import gap_limit
from ...model.like_frames import refuse, value
from ...schedules.rows import Problem
from ...schedules.table_input import Entry
from . import inputs
from .layout import ColumnPlace, Layout, typical
from .members import Member
from .places import OffTheGrid, is_all

MOST_WALLS = 4000
_FULL = 0.95
"""A wall with this share of the clear height or length fills its frame, but for a gap."""
_ROUNDING, _OVERSIZE = 0.005, 1.01
"""How far a typed size may fall short of the frame's, in metres, and the most that it may be as a multiple."""
_PLACE = ("storey", "line", "bay", "id")
_HAZARDS = ("Z", "R", "site_class", "mu_p", "R_p", "T_p")


@dataclass(eq=False)
class Wall:
    id: str
    row: Entry
    storey: int
    line: str
    first: int
    last: int
    """The indices of the lines that cross it at its two columns."""
    axis: int
    columns: tuple[ColumnPlace, ColumnPlace]
    beams: list[Member]
    """Those above and below it."""
    given: dict[str, Any]
    """Its own inputs, and those that it takes from the building."""
    falls_short: bool
    """Whether it has a gap that follows from its size."""

    @property
    def is_loose(self) -> bool:
        """Whether the frame can sway some way before it meets the wall."""
        gap = max(self.given.get("gap_top", 0), self.given.get("gap_side", 0))
        return bool(self.given.get("partial_height")) or exceeds(gap, gap_limit.function(self.given["t_inf"]))

    @property
    def is_doubtful(self) -> bool:
        """Whether the sources are silent on how far it acts as a strut."""
        return any(self.given.get(name) for name in ("gap_top", "gap_side", "A_op", "partial_height"))

    @property
    def spots(self) -> list[tuple[int, str, int]]:
        return [(self.storey, self.line, bay) for bay in range(self.first, self.last)]

    @property
    def kind(self) -> str:
        traits = {
            "A_op": "opening",
            "partial_height": "partial height",
            "gap_top": "gap",
            "gap_side": "gap",
            "t_outer": "cavity",
        }
        return ", ".join(
            dict.fromkeys(
                [self.given["masonry"], *(word for name, word in traits.items() if self.given.get(name))]
            )
        )


def along(member: Member, axis: int) -> float:
    """A column's size along that axis."""
    size: float = member["b_col" if axis else "d_col"]
    return size


def _spans(layout: Layout, storey: int, line: str, text: str) -> Iterator[tuple[int, int]]:
    """From column to column, past any grid line that has none."""
    bays = layout.grid.bays_in(text, line)
    names = list(layout.grid.crossing(line))
    standing = [index for index in range(len(names)) if layout.column(storey, line, index)]
    covered: list[int] = []
    for first, last in pairwise(standing):
        framed = all((storey, line, bay) in layout.beams for bay in range(first, last))
        if framed and set(range(first, last)) <= set(bays):
            covered += range(first, last)
            yield first, last
    if not is_all(text) and (loose := [bay for bay in bays if bay not in covered]):
        where = f"line {line}, bay {names[loose[0]]}-{names[loose[0] + 1]} of storey {storey}"
        raise OffTheGrid(f"a wall on {where} needs a column at each end and a beam over it.")


def _inherited(usual: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    given = {"masonry": "clay", **usual}
    if own.get("masonry", given["masonry"]) != given["masonry"]:
        given.pop("t_net", None)
    elif "t_net" in usual and "t_net" not in own and own.get("t_inf", usual.get("t_inf")) != usual.get("t_inf"):
        if "t_inf" in usual and not exceeds(usual["t_inf"], usual["t_net"]):
            given["t_net"] = value(own["t_inf"], Length)
        elif "t_inf" in usual:
            raise OffTheGrid("t_inf is not the building's, so give this wall's own t_net too.")
    given |= {name: each for name, each in own.items() if name not in _PLACE}
    unwanted = _HAZARDS * ("q_demand" in given) + ("h_op",) * (not given.get("A_op"))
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


def _refuse_rivals(own: Mapping[str, Any], members: Sequence[tuple[Member, Member]]) -> None:
    """`members` pairs each of those beside the wall with the typical one."""
    for member, usual in members:
        for name, each in member.items():
            if each != usual.get(name) and own.get(name.removesuffix("_y"), own.get(name, each)) != each:
                raise OffTheGrid(f"members gives another {name} beside this wall: give it there alone.")


def _of_row(
    calc: Calc, layout: Layout, row: Entry, usual: Sequence[Mapping[str, Any]], frame: Sequence[Member]
) -> list[Wall]:
    """`usual` and `frame` have each storey's typical wall and members."""
    grid, own = layout.grid, row.given
    if worked := [name for name in own if name in inputs.FROM_THE_MODEL]:
        raise OffTheGrid(f"{listed(worked)} will come from the building and its analysis, so leave that out.")
    if framed := [name for name in own if name in inputs.OF_THE_FRAME]:
        raise OffTheGrid(
            f"{listed(framed)} describes the frame: give sections for the building, or in members."
        )
    building = {
        spec.name: calc.given.get(spec.name, spec.default_value) for spec in inputs.INPUTS if spec.name in own
    }
    if shared := [name for name in own if name in inputs.OF_EVERY_WALL and own[name] != building.get(name)]:
        raise OffTheGrid(f"{listed(shared)} is not the building's, which holds for every wall: leave that out.")
    line, walls = grid.line(own["line"]), list[Wall]()
    axis, positions = grid.axis(line), list(grid.crossing(line).values())
    for storey in grid.storeys_in(own["storey"]):
        try:
            spans = list(_spans(layout, storey, line, own["bay"]))
        except OffTheGrid:
            # "All" stops at a set-back, once the wall has started.
            if not (is_all(own["storey"]) and walls):
                raise
            continue
        for first, last in spans:
            columns = (storey, *grid.joint(line, first)), (storey, *grid.joint(line, last))
            above, below = (
                [layout.beams.get((at, line, bay)) for bay in range(first, last)] for at in (storey, storey - 1)
            )
            if storey > 1 and not all(below):
                raise OffTheGrid(f"the wall on line {line} in storey {storey} has no beam under it.")
            given = _inherited(usual[storey - 1], own)
            depths = sum(along(layout.columns[place], axis) for place in columns)
            height = layout.heights[storey - 1] - max(beam["d_beam"] for beam in above if beam)
            short = _size(calc, given, height, positions[last] - positions[first] - depths / 2)
            beside = [(layout.columns[place], storey) for place in columns]
            beside += [(beam, at) for at, run in ((storey, above), (storey - 1, below)) for beam in run if beam]
            _refuse_rivals(own, [(member, frame[at - 1]) for member, at in beside])
            beams = [beam for beam in (*above, *below) if beam]
            walls.append(Wall("", row, storey, line, first, last, axis, columns, beams, given, short))
    if not walls:
        raise OffTheGrid(f"line {line} has no bay there with a column at each end and a beam over it.")
    _name(walls, own.get("id"))
    return walls


def _name(walls: Sequence[Wall], id_: str | None) -> None:
    storeys, bays = {wall.storey for wall in walls}, {wall.first for wall in walls}
    for wall in walls:
        if id_ is None:
            wall.id = f"S{wall.storey}-{wall.line}-{wall.first + 1}"
        else:
            wall.id = id_ + f"-S{wall.storey}" * (len(storeys) > 1) + f"-{wall.first + 1}" * (len(bays) > 1)


def _clashes(walls: Sequence[Wall]) -> Iterator[Problem]:
    taken: dict[tuple[int, str, int], Wall] = {}
    for wall in walls:
        for spot in wall.spots:
            if (other := taken.setdefault(spot, wall)) is not wall:
                where = f"storey {wall.storey}, line {wall.line}, bay {spot[2] + 1}"
                yield Problem(
                    wall.row.number, "", f"two walls are in one place, {where}: see row {other.row.number} too."
                )
    counts = Counter(wall.id for wall in walls)
    for wall in walls:
        if counts[wall.id] > 1 and "id" in wall.row.given:
            yield Problem(
                wall.row.number, "", f"the id {quoted(wall.id)} is a duplicate: give each wall its own."
            )


def read_walls(calc: Calc, layout: Layout) -> list[Wall]:
    table, usual = calc["walls"], typical(calc, inputs.INHERITED)
    frame = typical(calc, (*inputs.COLUMN_NAMES, *inputs.BEAM_NAMES))
    walls, problems = [], []
    for row in table.rows:
        try:
            walls += _of_row(calc, layout, row, usual, frame)
        except OffTheGrid as problem:
            problems.append(Problem(row.number, "", str(problem)))
        if len(walls) > MOST_WALLS:
            refuse("walls", f"walls has over {MOST_WALLS} walls, which is the most for one building.")
    table.refuse([*problems, *_clashes(walls)])
    if not walls:
        refuse("walls", "walls has no rows: give one for each wall.")
    return walls


def neighbours(layout: Layout, wall: Wall, solid: set[tuple[int, str, int]]) -> dict[str, bool]:
    """What lies beyond its members. `solid` are the bays with a wall that is whole and tight."""
    storey, line = wall.storey, wall.line
    beside = [(storey, line, wall.first - 1), (storey, line, wall.last)]
    stacked = [(at, line, bay) for at in (storey + 1, storey - 1) if at for bay in range(wall.first, wall.last)]
    return {
        "interior_columns": all(spot in layout.beams for spot in beside),
        "rigid_columns": all(spot in solid for spot in beside),
        "rigid_beams": all(spot in solid for spot in stacked),
    }
