"""The building of the guide's strategies: like plane frames, with one size of member in each storey."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any, NamedTuple, Self

from ..calc.calc import Calc
from ..calc.concerns import numbered, storeys
from ..calc.errors import refuse
from ..calc.inputs import counted, quoted
from ..calc.kinds import Distance, FaceArea, Length, Ratio
from ..calc.rounding import exceeds
from ..calc.values import Value, value
from ..codes import tms_402
from ..rules import guide as rules
from ..rules.wall import MASONRY_MODULUS
from .building import Beam, Building, Column, Crossing, Wall
from .grid import Grid
from .section import Section
from .storeys import MOST_STOREYS, per_storey

SOLID, PIERCED, OPEN = "#", "o", "."
MOST_BAYS = 20
_LEAST_CLEAR = 0.5
_MODULUS = {"clay": tms_402.E_m_clay, "concrete": tms_402.E_m_concrete}


class FramedWall(NamedTuple):
    """A wall with its column, and the beam and joint above. Fields are named as the formulas' arguments are."""

    h_storey: Value
    h_x: Value
    """Height of the floor above, from the base."""
    b_col: Value
    d_col: Value
    d_beam: Value
    f_m: Value
    E_m: Value
    t_inf: Value
    t_net: Value
    A_op: Value
    beam_width: Value | None
    """Only an analysis or an arch needs it."""
    f_vie: Value | None = None
    h_op: Value | None = None
    h_sill: Value | None = None
    x_op: Value | str | None = None
    q_demand: Value | None = None
    M_p: Value | None = None
    V_col_cap: Value | None = None
    V_joint_cap: Value | None = None
    V_joint_frame: Value | None = None

    @property
    def b_beam(self) -> Value:
        assert self.beam_width
        return self.beam_width

    @property
    def clear_height(self) -> float:
        return self.h_storey - self.d_beam

    def sizes(self, L_bay: float) -> dict[str, Any]:
        """Those of the wall and its opening in a bay of this length, as `model.openings` takes them."""
        return self._asdict() | {"h_inf": self.clear_height, "L_inf": L_bay - self.d_col}


@dataclass(frozen=True)
class LikeFrames:
    """`n_frames` like plane frames. Sequences run from the bottom up, and from the left."""

    storeys: Sequence[FramedWall]
    """What every bay of a storey would have, if it were infilled."""
    layout: Sequence[str]
    bays: Sequence[Value]
    n_frames: Value
    weights: Sequence[Value]
    """Of each whole floor; none if the frames are not to be analysed."""

    @property
    def levels(self) -> list[Value]:
        return [storey.h_x for storey in self.storeys]

    @property
    def height(self) -> Value:
        return value(self.storeys[-1].h_x, Distance, "h_n")

    @property
    def width(self) -> Value:
        return value(math.fsum(self.bays), Distance, "L")

    @property
    def is_pierced(self) -> bool:
        return PIERCED in "".join(self.layout)

    def frame(self, calc: Calc) -> Building:
        """One of the frames, on line A, with its share of the weight."""
        lines = {str(n): x for n, x in enumerate(accumulate(self.bays, initial=0.0), 1)}
        columns: dict[Crossing, Column] = {}
        beams, walls = {}, []
        for n, (s, row) in enumerate(zip(self.storeys, self.layout, strict=True), 1):
            along = Section(s.b_col, s.d_col, calc["E_bc"], calc["cracked_col"])
            sections = along, replace(along, b=s.d_col, h=s.b_col)
            columns |= {(n, line, "A"): Column((n, line, "A"), sections) for line in lines}
            beam = Section(s.b_beam, s.d_beam, calc["E_bc"], calc["cracked_beam"])
            for j, mark in enumerate(row):
                beams[n, "A", j] = above = Beam((n, "A", j), beam)
                if mark != OPEN:
                    ends = columns[n, str(j + 1), "A"], columns[n, str(j + 2), "A"]
                    below = (beams[n - 1, "A", j],) if n > 1 else ()
                    inputs = {"h_inf": s.clear_height, "L_inf": self.bays[j] - s.d_col, "t_inf": s.t_inf}
                    inputs |= {"A_op": s.A_op} if mark == PIERCED else {}
                    walls.append(Wall(f"{n}-A-{j + 1}", n, "A", 0, j, j + 1, ends, (above,), below, inputs))
        heights, weights = [s.h_storey for s in self.storeys], [w / self.n_frames for w in self.weights]
        return Building(Grid(lines, {"A": 0.0}, len(heights)), heights, columns, beams, walls, weights)

    def with_layout(self, layout: Sequence[str]) -> Self:
        return replace(self, layout=layout)

    def with_storeys(self, **fields: Sequence[Any]) -> Self:
        """The same frames, with another value of each of these fields in every storey."""
        changes = ({name: values[i] for name, values in fields.items()} for i in range(len(self.storeys)))
        return replace(self, storeys=[s._replace(**new) for s, new in zip(self.storeys, changes, strict=True)])


def read_frames(calc: Calc, *, analysed: bool = True) -> LikeFrames:
    """The frames of the inputs, with their weights and beam widths if they are to be `analysed`."""
    heights, bays = calc["storey_heights"], calc["bays"]
    for name, most in (("storey_heights", MOST_STOREYS), ("bays", MOST_BAYS)):
        if len(calc[name]) > most:
            refuse(name, f"{name} has {len(calc[name])} values: give no more than {most}.")
    columns = {name: per_storey(calc, name) for name in ("b_col", "d_col", "d_beam", "f_m", "t_inf")}
    weights = per_storey(calc, "storey_weights", shared=False) if analysed else ()
    columns["beam_width"] = per_storey(calc, "b_beam") if analysed else [None] * len(heights)
    columns["h_storey"] = heights
    columns["h_x"] = [value(math.fsum(heights[: i + 1]), Distance, "h_x") for i in range(len(heights))]
    layout = _layout(calc)
    columns["A_op"] = _openings(calc, layout)
    columns |= _masonry_defaults(calc, columns)
    columns |= {name: per_storey(calc, name) for name in FramedWall._field_defaults if name in calc.given}
    walls = [FramedWall(**{name: column[i] for name, column in columns.items()}) for i in range(len(heights))]
    for number, (wall, row) in enumerate(zip(walls, layout, strict=True), 1):
        _check_panels(calc, number, wall, row)
    low, high = MASONRY_MODULUS.value
    ratios = {number: wall.E_m / wall.f_m for number, wall in enumerate(walls, 1)}
    if odd := [number for number, ratio in ratios.items() if exceeds(low, ratio) or exceeds(ratio, high)]:
        calc.concern(MASONRY_MODULUS, *storeys(odd), ratio=ratios[odd[0]])
    return LikeFrames(walls, layout, bays, value(calc["n_frames"], Ratio, "n_frames"), weights)


def _layout(calc: Calc) -> list[str]:
    count, bays = len(calc["storey_heights"]), len(calc["bays"])
    typed = calc.get("layout")
    if typed is None:
        calc["layout"] = typed = [SOLID * bays] * count
    if len(typed) != count:
        refuse(
            "layout",
            f"layout has {counted(len(typed), 'row')} but storey_heights has {count}: give a row for each "
            "storey, from the bottom up.",
        )
    rows = [row.replace(" ", "").lower() for row in typed]
    for number, row in enumerate(rows, 1):
        start = f"layout (storey {number}) = {quoted(typed[number - 1])}"
        if strangers := [mark for mark in row if mark not in (SOLID, PIERCED, OPEN)]:
            refuse(
                "layout",
                f"{start} has {quoted(strangers[0])} in it: use # for an infilled bay, o for a panel with an "
                "opening and . for an open bay.",
            )
        if len(row) != bays:
            refuse(
                "layout",
                f"{start} has {counted(len(row), 'panel')} but bays has {bays}: give one character for each "
                "bay.",
            )
    return rows


def _openings(calc: Calc, layout: Sequence[str]) -> list[Value]:
    areas: list[Value] = per_storey(calc, "A_op") or [value(0, FaceArea, "A_op")] * len(layout)
    pierced = [number for number, row in enumerate(layout, 1) if PIERCED in row]
    if unsized := [number for number in pierced if not areas[number - 1]]:
        refuse(
            "A_op",
            f"layout marks a panel with an opening in {numbered('storey', unsized)}: give its area as A_op.",
        )
    if calc.has("x_op") or calc.has("h_sill"):
        calc.require("h_op", "h_sill", "x_op", why="to place the openings")
    if any(areas) and not pierced:
        calc.concern(rules.UNMARKED_OPENING)
    return areas


def _masonry_defaults(calc: Calc, columns: dict[str, Any]) -> dict[str, list[Value]]:
    units = per_storey(calc, "masonry") if calc.blank("t_net", "E_m") else []
    if "concrete" in units:
        calc.require("t_net", why="for concrete masonry")
    if calc.get("t_net") is None:
        calc["t_net"] = [value(t, Length, "t_net") for t in columns["t_inf"]]
    if calc.get("E_m") is None:
        pairs = zip(units, columns["f_m"], strict=True)
        calc["E_m"] = [calc.value(_MODULUS[masonry], f_m=f_m) for masonry, f_m in pairs]
    return {name: per_storey(calc, name) for name in ("t_net", "E_m")}


def _check_panels(calc: Calc, number: int, storey: FramedWall, layout: str) -> None:
    bays = calc["bays"]
    for name, depth, span, what in (
        ("d_beam", storey.d_beam, storey.h_storey, "a storey height"),
        ("d_col", storey.d_col, min(bays), "a bay"),
    ):
        if exceeds(_LEAST_CLEAR, span - depth):
            refuse(
                name,
                f"{name} = {calc.text(depth)} leaves no room for a panel in {what} of {calc.text(span)} "
                f"(storey {number}): check both.",
            )
    for bay, (mark, length) in enumerate(zip(layout, bays, strict=True), 1):
        whole = value(storey.clear_height * (length - storey.d_col), FaceArea)
        if mark == PIERCED and exceeds(storey.A_op, whole):
            refuse(
                "A_op",
                f"A_op = {calc.text(storey.A_op)} is more than the {calc.text(whole)} of the panel in storey "
                f"{number}, bay {bay}: give a smaller opening.",
            )
