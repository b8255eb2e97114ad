"""A wall's openings and gaps, from its inputs."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, combinations
from typing import Any, NamedTuple

from ..calc.errors import refuse
from ..calc.inputs import counted, split_list
from ..calc.kinds import FaceArea, Length
from ..calc.rounding import exceeds
from ..calc.values import Value, value

SIZES = ("L_op", "h_op", "h_sill", "x_op")
"""The inputs that have an entry for each opening."""
CENTRE = "centre"
HAIRLINE = 0.0005
"""A gap that closes by this drift is no gap in plane."""
LEAST_PIER = 0.6
VENT = 0.4
"""The masonry bears around an opening that is no more than this each way."""
_THINNEST = 0.2
"""Masonry that is thinner than this between two openings holds nothing, so they are one."""
_TALL, _FULL_HEIGHT = 0.7, 0.9
"""Between these shares of the wall's height, an opening ceases to leave masonry that shortens a column."""
NO_STRUT_FROM = 0.5
"""The openings' share of the wall's area."""
_ROUNDING, _AREA_ROUNDING = 0.005, 0.03
"""By how much a typed size may be out, in metres; and a typed area, as a share."""


class Opening(NamedTuple):
    length: float
    height: float
    sill: float
    x: float
    """From the face of the column on the lower grid line to its nearer edge."""

    @property
    def end(self) -> float:
        return self.x + self.length

    @property
    def head(self) -> float:
        return self.sill + self.height


def _entries(wall: Mapping[str, Any]) -> list[list[Any]]:
    """Those of each of `SIZES`, of which a single one serves every opening."""
    lists = [split_list(wall.get(name)) for name in SIZES]
    count, longest = max(zip(map(len, lists), SIZES, strict=True))
    for name, entries in zip(SIZES, lists, strict=True):
        if len(entries) not in (1, count) or (count > 1 and name == "L_op" and not all(entries)):
            refuse(
                name,
                f"{longest} describes {counted(count, 'opening')}: give {name} for each, or one for them all.",
            )
    return [entries * (count // len(entries)) for entries in lists]


def openings(wall: Mapping[str, Any]) -> list[Opening]:
    """A wall's openings. An area alone is one in the middle, of the wall's proportions."""
    if not (wall.get("A_op") or ("L_op" in wall and any(split_list(wall["L_op"])))):
        return []
    h, L = wall["h_inf"], wall["L_inf"]
    lengths, heights, sills, places = _entries(wall)
    if not lengths[0]:
        heights = [heights[0] or h * math.sqrt(wall["A_op"] / (h * L))]
        lengths = [wall["A_op"] / heights[0]]
    if not all(heights):
        refuse("h_op", "L_op gives an opening's width: give its height too, as h_op.")
    if set(places) <= {None, CENTRE}:
        pier = max(L - sum(lengths), 0) / (len(lengths) + 1)
        places = [*accumulate((length + pier for length in lengths[:-1]), initial=pier)]
    return [
        Opening(length, high, (h - high) / 2 if sill is None else sill, (L - length) / 2 if x == CENTRE else x)
        for length, high, sill, x in zip(lengths, heights, sills, places, strict=True)
    ]


def unplaced(wall: Mapping[str, Any]) -> list[str]:
    """The inputs for whose want the openings' size or place is assumed."""
    sizes = [name for name in SIZES[:2] if not any(split_list(wall.get(name)))]
    return [*sizes, *(name for name in SIZES[2:] if name not in wall)] if openings(wall) else []


def checked_area(wall: Mapping[str, Any], units: str) -> Value:
    """The openings' area, once they are known to fit the wall and to agree with any `A_op`."""
    every, h, L = openings(wall), wall["h_inf"], wall["L_inf"]
    area, given = value(sum(each.length * each.height for each in every), FaceArea, "A_op"), wall.get("A_op")
    if given and abs(given - area) > _AREA_ROUNDING * area:
        refuse(
            "A_op",
            f"A_op = {given.text(units)} is not the {area.text(units)} that L_op and h_op give: leave it out.",
        )
    if not exceeds(h * L, area):
        name, whole = "L_op" if "L_op" in wall else "A_op", value(h * L, FaceArea).text(units)
        refuse(name, f"{name} leaves no masonry: give openings of less than the panel's area, {whole}.")
    for number, each in enumerate(every, 1):
        for name, place, size, start, room, way in (
            ("h_op", "h_sill", each.height, each.sill, h, "height"),
            ("L_op" if "L_op" in wall else "h_op", "x_op", each.length, each.x, L, "length"),
        ):
            if (need := max(start, 0) + size) > room + _ROUNDING:
                name = place if size <= room and place in wall else name
                refuse(
                    name,
                    f"{name} does not fit: {f'opening {number}' if every[1:] else 'the opening'} needs "
                    f"{value(need, Length).text(units)} of the wall's {way}, which is "
                    f"{value(room, Length).text(units)}.",
                )
    for (i, a), (j, b) in combinations(enumerate(every, 1), 2):
        if min(a.end - b.x, b.end - a.x, a.head - b.sill, b.head - a.sill) > _ROUNDING:
            refuse("x_op", f"x_op and h_sill make openings {i} and {j} overlap: give each its own place.")
    return area


def _covered(spans: Iterable[tuple[float, float]]) -> float:
    total = reached = 0.0
    for start, end in sorted(spans):
        total, reached = total + max(end - max(start, reached), 0), max(end, reached)
    return total


def open_length(every: Sequence[Opening]) -> Value:
    """The length of wall that has an opening in it. Those above one another count once."""
    return value(_covered((each.x, each.end) for each in every), Length, "L_op")


def open_height(every: Sequence[Opening]) -> Value:
    """The height of wall that has an opening in it. Those side by side count once."""
    return value(_covered((each.sill, each.head) for each in every), Length, "h_op")


def _merged(every: Sequence[Opening]) -> list[Opening]:
    """With those that touch, or nearly, replaced by the rectangle round them."""
    for a, b in combinations(every, 2):
        if exceeds(_THINNEST, max(b.x - a.end, a.x - b.end, b.sill - a.head, a.sill - b.head, 0)):
            x, sill = min(a.x, b.x), min(a.sill, b.sill)
            both = Opening(max(a.end, b.end) - x, max(a.head, b.head) - sill, sill, x)
            return _merged([both, *(each for each in every if each not in (a, b))])
    return list(every)


def _is_vent(each: Opening) -> bool:
    return not exceeds(max(each.length, each.height), VENT)


def doors_and_windows(wall: Mapping[str, Any]) -> list[Opening]:
    """Its openings, less any vents. A row of vents along a quarter of the wall is as good as a window."""
    every = _merged(openings(wall))
    vents = [*filter(_is_vent, every)]
    return every if open_length(vents) > wall["L_inf"] / 4 else [each for each in every if each not in vents]


def _overlap(a: Opening, b: Opening) -> tuple[float, float]:
    return min(a.end, b.end) - max(a.x, b.x), min(a.head, b.head) - max(a.sill, b.sill)


def near_column(wall: Mapping[str, Any], side: int) -> Iterator[Opening]:
    """The openings that are too near that column for the pier to hold it, with `x` from its face."""
    every, joined = (
        [each._replace(x=wall["L_inf"] - each.end) if side else each for each in found]
        for found in (openings(wall), doors_and_windows(wall))
    )

    def pier(to: Opening) -> float:
        level = [each for each in every if _is_vent(each) and _overlap(each, to)[1] > _ROUNDING]
        return to.x - open_length([each for each in level if each.end < to.x + _ROUNDING])

    for whole in joined:
        # A door further along does not free the column from the sill of a window that joins it.
        parts = [each for each in every if min(_overlap(each, whole)) > 0 and exceeds(LEAST_PIER, pier(each))]
        if nearest := [each for each in _merged(parts) if not _is_vent(each)]:
            yield from nearest
        elif exceeds(max(LEAST_PIER, whole.height / 2), pier(whole)):
            yield whole


def captors(wall: Mapping[str, Any]) -> list[Opening | None]:
    """For each column, the least tall opening that leaves it captive; or None."""
    if not openings(wall):
        return [None, None]
    least = (min(near_column(wall, side), key=lambda each: each.height, default=None) for side in (0, 1))
    return [each if each and exceeds(_FULL_HEIGHT * wall["h_inf"], each.height) else None for each in least]


def captive_heights(wall: Mapping[str, Any]) -> list[float | None]:
    """For each column, the height over which an opening leaves it free; or None."""
    return [each.height if each else None for each in captors(wall)]


def captive_share(wall: Mapping[str, Any], free: float) -> float:
    """The least share of the wall's shear that a column takes, if it is free over this length."""
    if wall.get("partial_height"):
        return 1.0
    share: float = (_FULL_HEIGHT - free / wall["h_inf"]) / (_FULL_HEIGHT - _TALL)
    return min(share, 1.0)


def is_solid_and_tight(wall: Mapping[str, Any]) -> bool:
    """Whether it bears on the whole of its frame."""
    return not (doors_and_windows(wall) or wall.get("partial_height") or closing_drift(wall))


def closing_drift(wall: Mapping[str, Any]) -> float:
    """The drift by which all its gaps have closed; 0 if they are hairlines."""
    drift: float = max(wall.get("gap_side", 0) / wall["h_inf"], wall.get("gap_top", 0) / wall["L_inf"])
    return drift if exceeds(drift, HAIRLINE) else 0.0
