"""What a user hands to a formula or a check, as a `Value`: text, a quantity, a worked value or a number."""

import math
from numbers import Real
from typing import Any

from .errors import FormulaError
from .kinds import ALL, Kind, Percent, Ratio, Score, kind_of
from .parsing import Unreadable, has_unit, kind_as_typed, possible_values
from .quantities import has_dimension, is_quantity
from .values import Value

_RATIO = kind_of(Ratio)
_LARGEST_PLAIN_SHARE = 0.1
"""A greater drift or steel ratio was probably meant in per cent."""


def as_value(raw: Any, kind: Kind, symbol: str = "") -> Value:
    """Raises `Unreadable`."""
    if isinstance(raw, Value):
        if raw.kind.dimension != kind.dimension:
            raise Unreadable(f"is {raw.kind.noun}")
        return raw if raw.symbol else raw.called(symbol)
    if isinstance(raw, str):
        number, *others = possible_values(raw, kind)
        if others:
            raise Unreadable("is ambiguous, as its comma could mark decimals or thousands")
        kind = kind_as_typed(raw, kind)
    elif is_quantity(raw):
        if not has_dimension(raw, kind.dimension):
            raise Unreadable("has the wrong kind of unit")
        number = raw.value
    elif not isinstance(raw, Real):
        raise Unreadable("is not a number")
    elif (number := float(raw)) and not kind.is_plain:
        raise Unreadable("has no unit")
    if math.isnan(number):
        raise Unreadable("is not a number")
    return Value(number, kind, symbol)


def wanted(kind: Kind) -> str:
    """What to give, as the end of a sentence."""
    units = " or ".join(dict.fromkeys([kind.si.text, kind.us.text])).replace("°", "deg")
    return kind.noun if kind.is_plain else f"{kind.noun}, with a unit such as {units}"


def bare_share(name: str, raw: Any, value: Value) -> list[str]:
    """A doubt, if a bare number may have been meant in per cent."""
    is_bare = not isinstance(raw, Value) and not (isinstance(raw, str) and has_unit(raw))
    if is_bare and value.kind.si.text == "%" and abs(value) > _LARGEST_PLAIN_SHARE:
        return [f'{name}: {raw} was read as {value.text("si")}. Write it with its sign, as in "2 %".']
    return []


def argument_of(owner: str, name: str, kind: Kind, raw: Any) -> tuple[Value, tuple[str, ...]]:
    """One argument of a formula, and any doubts about it."""
    try:
        value = as_value(raw, _RATIO if kind.is_plain and isinstance(raw, int | float) else kind, name)
    except Unreadable as reason:
        raise FormulaError(f"{owner} needs {wanted(kind)}, for {name}: what it was given {reason}.") from None
    if (kind.is_angle and value.kind is _RATIO) or (kind is _RATIO and value.kind.is_angle):
        mixed = f"{owner} takes {kind.noun} for {name}, but was given {value.kind.noun}."
        return value, (*value.doubts, f"{mixed} It was read in radians: declare both as Angle.")
    if kind is _RATIO and value.kind is kind_of(Score):
        return value, (*value.doubts, f"{owner} takes a ratio for {name}, but was given a score, in per cent.")
    return value, value.doubts


def _kind_of_either(*sides: Any) -> Kind:
    for side in sides:
        if isinstance(side, Value):
            return side.kind
    for kind in (_RATIO, *ALL):
        for side in sides:
            try:
                if not isinstance(side, Real) and as_value(side, kind) is not None:
                    return kind
            except Unreadable:
                continue
    return _RATIO


def stated_limit(raw: str | float) -> float:
    """A rule's threshold: text has the kind of its unit."""
    if not isinstance(raw, str):
        return raw
    return as_value(raw, kind_of(Percent) if raw.endswith("%") else _kind_of_either(raw))


def compared(name: str, demand: Any, capacity: Any) -> tuple[Value, Value, list[str]]:
    """The two sides of a check, and any doubts about them."""
    kind = _kind_of_either(demand, capacity)
    values = []
    doubts: list[str] = []
    for side, raw in (("demand", demand), ("capacity", capacity)):
        try:
            values.append(value := as_value(raw, kind))
        except Unreadable as reason:
            raise FormulaError(
                f"The {side} of the check {name!r} {reason}: give {wanted(kind)}. Arithmetic on a value "
                "drops its unit, so do that in a formula; a negative demand needs no abs()."
            ) from None
        doubts += [*value.doubts, *bare_share(name, raw, value)]
    return values[0], values[1], doubts
