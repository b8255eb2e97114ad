"""A concrete member from its inputs: where its bars lie, and whether they fit."""

from functools import lru_cache
from itertools import pairwise

from ...calc.calc import Calc
from ...calc.kinds import Length, kind_of
from ...calc.markdown import escape
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes import concrete_section
from ...rules.members import CROWDED_BARS, LITTLE_BEAM_STEEL, LITTLE_COLUMN_STEEL, NO_TIES, TIE_COUNT, US_BAR
from . import materials
from .member import Concrete, InputSource
from .notation import Layer, read_bars, read_ties
from .plane_section import Section

_LENGTH = kind_of(Length)
_LEAST_STEEL = {"col": LITTLE_COLUMN_STEEL, "beam": LITTLE_BEAM_STEEL}


@lru_cache(maxsize=1024)
def _placed(layers: tuple[Layer, ...], h: float, cover: float) -> tuple[tuple[float, float], ...]:
    first, last = cover + layers[0].largest / 2, h - cover - layers[-1].largest / 2
    step = (last - first) / (len(layers) - 1)
    return tuple((first + index * step, layer.area) for index, layer in enumerate(layers))


@lru_cache(maxsize=1024)
def _crowding(layers: tuple[Layer, ...], b: float, h: float, cover: float) -> tuple[str, bool]:
    """The size ("b" or "d") across which bars overlap, if any, and whether a layer's are within a bar."""
    room = b - 2 * cover
    if any(exceeds(sum(layer.diameters), room) for layer in layers):
        return "b", True
    filled = [
        (y, lay.largest) for (y, _), lay in zip(_placed(layers, h, cover), layers, strict=True) if lay.groups
    ]
    if any(exceeds((one + other) / 2, lower - upper) for (upper, one), (lower, other) in pairwise(filled)):
        return "d", True
    return "", any(exceeds(2 * sum(layer.diameters) - layer.largest, room) for layer in layers)


def _check_fit(
    calc: Calc, place: InputSource, layers: tuple[Layer, ...], b: Value, h: Value, cover: Value
) -> None:
    key = place.role.key
    name = f"{key}_bars"
    across, tight = _crowding(layers, b, h, cover)
    if across:
        size = f"{across}_{key} = {calc.text(b if across == 'b' else h)}"
        place.refuse(calc, name, f"does not fit in {size} with {calc.text(cover)} of cover")
    if tight:
        calc.concern(CROWDED_BARS, *place.places, name=name)


def _query_us_sizes(calc: Calc, name: str, layers: tuple[Layer, ...]) -> None:
    for bars in (bars for layer in layers for bars in layer.groups if bars.doubtful_size):
        calc.concern(US_BAR, name=name, size=bars.doubtful_size, diameter=Value(bars.diameter, _LENGTH))


def describe(calc: Calc, place: InputSource, new: bool, N: Value | None) -> Concrete:
    key, noun = place.role
    names = (f"b_{key}", f"d_{key}", f"{key}_cover")
    calc.require(*names, "f_c", "f_y_bar", why=f"for a {noun} that is given by its bars")
    b, h, cover = (place.get(calc, name) for name in names)
    bars_text, ties_text = place.get(calc, f"{key}_bars"), place.get(calc, f"{key}_ties")
    layers, ties = read_bars(bars_text), ties_text and read_ties(ties_text)
    _check_fit(calc, place, layers, b, h, cover)
    # The page's units have no say in this, or they would change the verdict.
    if not (place.us_bars or (ties and ties.is_us)):
        _query_us_sizes(calc, f"{key}_bars", layers)
    if ties and ties.may_count_links:
        calc.concern(TIE_COUNT, name=f"{key}_ties", count=ties.legs)
    if ties and exceeds(ties.diameter, cover):
        place.refuse(calc, names[2], "leaves no room for the ties: give the cover to the main bars")
    if ties and exceeds(ties.legs * ties.diameter, b / 2):
        place.refuse(calc, f"{key}_ties", f"has more legs than fit in {names[0]} = {calc.text(b)}")
    calc.say(
        f"The {noun} is {calc.text(b)} wide and {calc.text(h)} deep. Its layers of bars, evenly spaced, are "
        f"{escape(bars_text)}, with {calc.text(cover)} of cover to the bars themselves."
    )
    f_c, f_y, f_yt = materials.strengths(calc, place, new)
    alpha_1, beta_1 = (
        calc.value(each, f_c=f_c) for each in (concrete_section.alpha_1, concrete_section.beta_1)
    )
    section = Section(b, h, _placed(layers, h, cover), alpha_1 * f_c, beta_1, f_y)
    if new and ties and not ties.legs:
        calc.concern(NO_TIES, *place.places, name=f"{key}_ties", member=noun)
    if new and exceeds(_LEAST_STEEL[key].value * b * h, section.steel_area):
        calc.concern(_LEAST_STEEL[key], *place.places, member=noun)
    return Concrete(place, new, N, f_y, b, h, cover, layers, ties, f_c, f_yt, section)
