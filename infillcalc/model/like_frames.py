"""A building's inputs, checked against one another and arranged by storey."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from ..calc.calc import Calc
from ..calc.concerns import numbered as numbered
from ..calc.errors import refuse as refuse
from ..calc.inputs import counted, quoted
from ..calc.kinds import Distance, FaceArea, Length, Ratio
from ..calc.rounding import exceeds
from ..calc.values import Value
from ..calc.values import value as value
from ..codes import tms_402
from .storeys import MOST_STOREYS
from .storeys import per_storey as per_storey

SOLID, PIERCED, OPEN = "#", "o", "."
MOST_BAYS = 20
_LEAST_CLEAR = 0.5
_MODULUS_RATIOS = (300, 1400)
_MODULUS = {"clay": tms_402.E_m_clay, "concrete": tms_402.E_m_concrete}


class Storey(NamedTuple):
    """One storey and the floor above it. Fields are named as the formulas' arguments are."""

    number: int
    """1 for the ground storey."""
    layout: str
    h_storey: Value
    h_x: Value
    """Height of the floor above, from the base."""
    w_x: Value
    b_col: Value
    d_col: Value
    b_beam: Value
    d_beam: Value
    f_m: Value
    E_m: Value
    t_inf: Value
    t_net: Value
    A_op: Value


@dataclass(frozen=True)
class Building:
    """`n_frames` like plane frames."""

    storeys: tuple[Storey, ...]
    bays: tuple[Value, ...]
    n_frames: Value
    E_bc: Value
    cracked_col: Value
    cracked_beam: Value

    @property
    def height(self) -> Value:
        return value(self.storeys[-1].h_x, Distance, "h_n")

    @property
    def width(self) -> Value:
        return value(math.fsum(self.bays), Distance, "L")

    @property
    def layout(self) -> list[str]:
        return [storey.layout for storey in self.storeys]

    def with_layout(self, layout: Sequence[str]) -> Self:
        storeys = zip(self.storeys, layout, strict=True)
        return replace(self, storeys=tuple(storey._replace(layout=row) for storey, row in storeys))

    def with_thickness(self, thicknesses: Sequence[float]) -> Self:
        """The net thickness keeps its share of the whole."""
        storeys = (
            storey._replace(
                t_inf=value(t, Length, "t_inf"), t_net=value(t * storey.t_net / storey.t_inf, Length, "t_net")
            )
            for storey, t in zip(self.storeys, thicknesses, strict=True)
        )
        return replace(self, storeys=tuple(storeys))


def read_building(calc: Calc, *, analysed: bool = True) -> Building:
    """The building from the inputs in `inputs.BUILDING`. Prints nothing.

    Unless it is to be `analysed`, what only the load and the frame model need is left unread, as NaN.
    """
    heights, bays = calc["storey_heights"], calc["bays"]
    for name, most in (("storey_heights", MOST_STOREYS), ("bays", MOST_BAYS)):
        if len(calc[name]) > most:
            refuse(name, f"{name} has {len(calc[name])} values: give no more than {most}.")
    names = ("b_col", "d_col", "d_beam", "f_m", "t_inf")
    columns = {name: per_storey(calc, name) for name in names}
    columns["h_storey"] = heights
    columns["h_x"] = [value(math.fsum(heights[: i + 1]), Distance, "h_x") for i in range(len(heights))]
    unread = value(math.nan, Ratio)
    columns["w_x"] = per_storey(calc, "storey_weights", shared=False) if analysed else [unread] * len(heights)
    columns["b_beam"] = per_storey(calc, "b_beam") if analysed else [unread] * len(heights)
    columns["layout"] = _layout(calc)
    columns["A_op"] = _openings(calc, columns["layout"])
    columns |= _masonry_defaults(calc, columns)
    storeys = tuple(
        Storey(i + 1, **{name: column[i] for name, column in columns.items()}) for i in range(len(heights))
    )
    for storey in storeys:
        _check_panels(calc, storey, bays)
    n_frames = value(calc["n_frames"], Ratio, "n_frames")
    _query_modulus(calc, storeys)
    cracked = (calc[name] if analysed else unread for name in ("cracked_col", "cracked_beam"))
    return Building(storeys, tuple(bays), n_frames, calc["E_bc"], *cracked)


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
    if any(areas) and not pierced:
        calc.flag(
            "review",
            "A_op is given, but layout marks no panel with o, so every panel is taken as solid. "
            "Mark the panels that have the opening, or leave A_op out.",
        )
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


def _query_modulus(calc: Calc, storeys: Sequence[Storey]) -> None:
    low, high = _MODULUS_RATIOS
    if odd := [s.number for s in storeys if exceeds(low * s.f_m, s.E_m) or exceeds(s.E_m, high * s.f_m)]:
        calc.query(
            "E_m",
            f"E_m in {numbered('storey', odd)} is outside {low} to {high} times f_m, so the two do not "
            "describe one masonry.",
        )


def _check_panels(calc: Calc, storey: Storey, bays: Sequence[Value]) -> None:
    clear_height = storey.h_storey - storey.d_beam
    for name, depth, span, what in (
        ("d_beam", storey.d_beam, storey.h_storey, "a storey height"),
        ("d_col", storey.d_col, min(bays), "a bay"),
    ):
        if exceeds(_LEAST_CLEAR, span - depth):
            refuse(
                name,
                f"{name} = {calc.text(depth)} leaves no room for a panel in {what} of {calc.text(span)} "
                f"(storey {storey.number}): check both.",
            )
    for bay, (mark, length) in enumerate(zip(storey.layout, bays, strict=True), 1):
        whole = value(clear_height * (length - storey.d_col), FaceArea)
        if mark == PIERCED and exceeds(storey.A_op, whole):
            refuse(
                "A_op",
                f"A_op = {calc.text(storey.A_op)} is more than the {calc.text(whole)} of the panel in storey "
                f"{storey.number}, bay {bay}: give a smaller opening.",
            )
