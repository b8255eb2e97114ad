"""Bars and ties as they are written on drawings. What could mean two things is refused."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from ...calc.kinds import Length, kind_of
from ...calc.parsing import Unreadable, possible_values, tidy
from ...calc.unit_table import INCH
from ...codes.concrete_section import US_BARS

_DIAMETERS = (2e-3, 60e-3)
_SPACINGS = (20e-3, 1.5)
_MOST_LAYERS, _MOST_LEGS, _MOST_UNNAMED_LEGS = 20, 12, 6
_ALSO_MILLIMETRES = (8, 10, 14, 18)
"""US sizes that are also main bars in India, where # marks a deformed bar."""
_LARGEST_US_TIE = 5

_NUMBER = r"(?:(?:\d[ -])?\d{1,2}/\d{1,2}|\d{1,4}(?:\.\d{1,5})?|\.\d{1,5})"
_UNIT = r'(?:mm|cm|inches|inch|in\.?|")'
_MARK = r"(?:φ|dia\.?|diameter|tor|tmt)"
_SIZE = (
    rf"(?:(?P<prefix>#|{_MARK}|hd|hr|xd|yd|dh|[dhnrty])[ -]?)?(?P<size>{_NUMBER}) ?(?P<unit>{_UNIT})?"
    rf"(?P<mark>(?: ?{_MARK}){{0,2}})(?P<us> us)?"
)
# A count ends at something that is not a digit, so that 320 is never three bars of 20.
_COUNT = r"\(?(?P<count>[1-9]\d?)(?![\d.]|/\d)\)? ?"
_GROUP = re.compile(rf"{_COUNT}(?P<nos>nos?\.? ?(?:of )?)?(?:[-x/] ?)?{_SIZE}(?: bars?)?")
_LEGS = r"-? ?(?:legged|legs?|lgd|l)\.?"
_TIES = re.compile(
    rf"(?:{_COUNT}(?P<said>{_LEGS} ?(?:of )?)?(?P<joiner>[-x/] ?)?)??{_SIZE}"
    rf"(?:,? (?P<legs>[1-9]\d?){_LEGS})?(?: (?:ties?|stirrups?|links?|hoops?))? ?(?P<at>@|at|[-/]) ?"
    rf"(?P<spacing>(?:\d ?(?:'|ft\.?) ?-? ?)?{_NUMBER}) ?(?P<spacing_unit>{_UNIT}|ft|'|m)?"
    r" ?(?:c[-/.]?c\.?|(?:crs|ctrs|cts)\.?|(?:on )?cent(?:re|er)s?|o[./]?c\.?)?"
    rf"(?:,? ?\(?(?<=[ ,(])(?P<legs_after>[1-9]\d?){_LEGS}\)?)?"
)
_BOTH_FACES = re.compile(r"(.+?),? \(?(?:t ?[&+] ?b|top ?(?:&|\+|and) ?(?:bottom|bot|btm))\.?\)?", re.I)
_NONE = ("none", "nil", "0")


class Bars(NamedTuple):
    """Some bars of one size."""

    number: int
    diameter: float
    area: float
    """Of one bar."""
    doubtful_size: int = 0
    """The US size that it was read as, if an Indian drawing would mean millimetres by it."""


class Layer(NamedTuple):
    text: str
    groups: tuple[Bars, ...]

    @property
    def area(self) -> float:
        return sum(bars.number * bars.area for bars in self.groups)

    @property
    def diameters(self) -> list[float]:
        """Largest first."""
        return sorted((bars.diameter for bars in self.groups for _ in range(bars.number)), reverse=True)

    @property
    def largest(self) -> float:
        return max((bars.diameter for bars in self.groups), default=0.0)


class Ties(NamedTuple):
    legs: int
    diameter: float
    area: float
    """Of one leg."""
    spacing: float
    legs_assumed: bool = False
    is_us: bool = False
    may_count_links: bool = False
    """Whether its number of legs could be that of the links along the member."""


NO_TIES = Ties(0, 0.0, 0.0, math.inf)


def _plain(text: str) -> str:
    return re.sub("[ϕøØ⌀∅ф]", "φ", tidy(text).lower())


def _length(number: str, unit: str) -> float:
    return possible_values(f"{number} {unit}", kind_of(Length))[0]


def _is_us(match: re.Match[str]) -> bool:
    return match["prefix"] == "#" and not (match["unit"] or match["mark"])


def _bars(match: re.Match[str], number: int) -> Bars:
    size, unit = match["size"], match["unit"]
    if _is_us(match):
        if not (size.isdigit() and int(size) in US_BARS):
            raise Unreadable(f"has #{size}, which is no US size (for millimetres, write {size} mm)")
        doubtful = int(size) in _ALSO_MILLIMETRES and not match["us"]
        return Bars(number, *US_BARS[int(size)], int(size) * doubtful)
    if match["us"]:
        raise Unreadable("has a US size without its #")
    if "/" in size and (unit or "mm") in ("mm", "cm"):
        raise Unreadable(f"has a size of {size} that is not marked as inches")
    if "/" in size and match["count"] == "1":
        raise Unreadable(f"could mean one bar of {size} in, or a size of 1 {size} in (write it in decimals)")
    diameter = _length(size, unit or "mm")
    if not _DIAMETERS[0] <= diameter <= _DIAMETERS[1]:
        raise Unreadable(f"has a bar of {size} {unit or 'mm'}, which is outside the plausible range")
    return Bars(number, diameter, math.pi * diameter**2 / 4)


def _is_bare(match: re.Match[str]) -> bool:
    return not (match["prefix"] or match["unit"] or match["mark"])


def _group(text: str) -> Bars:
    match = _GROUP.fullmatch(text)
    if not match:
        raise Unreadable(f'has "{text[:30]}", which is not a number of bars and their size')
    size = match["size"]
    numbered = (match["nos"] or "").startswith(("no ", "no.")) or match["nos"] == "no"
    if _is_bare(match) and size.isdigit() and int(size) in US_BARS and (int(size) < 10 or numbered):
        raise Unreadable(f"could mean {size} mm or the US size #{size} (write one of those)")
    return _bars(match, int(match["count"]))


@lru_cache(maxsize=1024)
def read_bars(text: str) -> tuple[Layer, ...]:
    """The layers from one face to the other."""
    typed = [entry.strip() for entry in text.strip().rstrip(";").split(";")]
    if len(typed) == 1 and (both := _BOTH_FACES.fullmatch(tidy(typed[0]))):
        typed = [both[1]] * 2
    if len(typed) > _MOST_LAYERS:
        raise Unreadable(f"has more than {_MOST_LAYERS} layers")
    entries = [_plain(entry) for entry in typed]
    entries[0] = entries[0].removesuffix(" top")
    entries[-1] = re.sub(r" (bottom|bot|btm)$", "", entries[-1])
    layers = tuple(
        Layer(written, () if entry in _NONE else tuple(_group(part.strip()) for part in entry.split("+")))
        for written, entry in zip(typed, entries, strict=True)
    )
    if len(layers) == 1:
        raise Unreadable("does not say how many of the bars are at each face")
    if not (layers[0].groups and layers[-1].groups):
        raise Unreadable("has no bars at one face")
    return layers


def _spacing(match: re.Match[str]) -> float:
    number, unit = match["spacing"], match["spacing_unit"]
    if re.fullmatch(r"\d+/\d+", number):
        raise Unreadable(f"has two spacings, {number} (give the one that is to count)")
    in_inches = _is_us(match) or (match["unit"] or "mm") not in ("mm", "cm") or bool(re.search("'|ft", number))
    spacing = _length(number, unit or ("in" if in_inches else "mm"))
    # With no unit, 20 to 36 beside a metric bar could be centimetres, and 40 beside a US one millimetres.
    if not unit and (spacing > 36.5 * INCH if in_inches else spacing < 40e-3):
        raise Unreadable(f"needs a unit for its spacing of {number}")
    if not _SPACINGS[0] <= spacing <= _SPACINGS[1]:
        raise Unreadable("has a spacing outside the plausible range")
    return spacing


def _may_count_links(match: re.Match[str]) -> bool:
    """British drawings call up the links along a member as 12T10-200. Two legs are assumed in any case."""
    count = 0 if match["said"] else int(match["count"] or 0)
    is_british = match["at"] in ("-", "/") or (match["prefix"] in ("t", "h", "y") and not match["joiner"])
    # US drawings count them too, as in 6 #3 @ 4 in.
    return count > (2 if is_british else 4 if match["prefix"] else _MOST_UNNAMED_LEGS)


@lru_cache(maxsize=1024)
def read_ties(text: str) -> Ties:
    # After a count, "No." is the British "number of".
    plain = re.sub(r"(^|legs? )no\.? ?(?=\d ?(?:@|at|ties?|stirrups?|hoops?))", r"\1#", _plain(text))
    if plain in _NONE:
        return NO_TIES
    match = _TIES.fullmatch(plain)
    counts = [count for count in match.group("count", "legs", "legs_after") if count] if match else []
    if not match or (match["at"] in ("-", "/") and _is_bare(match)) or len(counts) > 1:
        raise Unreadable("is not one size of tie at one spacing")
    size, legs = match["size"], "".join(counts)
    if _is_us(match) and not match["us"] and size.isdigit() and int(size) > _LARGEST_US_TIE:
        raise Unreadable(f"could mean {size} mm or a US size (write the diameter with its unit)")
    if not legs and re.match(r"\d[ -]\d", size):
        # No tie is over an inch thick, so 2-3/8 in is two legs.
        said = " legs " if int(size[0]) <= _MOST_UNNAMED_LEGS else " x "
        return read_ties(f"{size[0]}{said}{plain[: match.start('size')]}{plain[match.start('size') + 2 :]}")
    if _is_bare(match) and float(_length(size, "mm")) < 6e-3:
        raise Unreadable(f"could mean {size} mm or the US size #{size} (write one of those)")
    if int(legs or 2) > _MOST_LEGS:
        raise Unreadable(f"has more than {_MOST_LEGS} legs")
    if (is_doubtful := _may_count_links(match)) and int(legs) > _MOST_UNNAMED_LEGS:
        raise Unreadable(
            f'could mean {legs} legs or {legs} links along the member (write "{legs} legs", or no number)'
        )
    bar = _bars(match, 1)
    spacing = _spacing(match)
    if spacing < 2 * bar.diameter:
        raise Unreadable("has ties that all but touch")
    return Ties(int(legs or 2), bar.diameter, bar.area, spacing, not legs, _is_us(match), is_doubtful)
