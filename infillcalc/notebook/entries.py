"""What a box of the form makes of the text typed in it, and how it speaks of units."""

from typing import Any

from ..calc.errors import InputError, UserError
from ..calc.inputs import Input, is_blank, split_list, value_text
from ..calc.kinds import Distance, Length, Stress, Unit, kind_of
from ..calc.parsing import has_unit, terms_and_signs
from ..calc.values import number_text
from ..model.openings import SIZES
from ..schedules.grid_lines import GridInput

_NOTHING = ("none", "nil")
_LARGE_STRESS = {"si": Unit("GPa", 1e9), "us": Unit("ksi", 1e3 * kind_of(Stress).us.size)}


def box_unit(spec: Input, system: str) -> Unit:
    """The unit that a bare number takes: the page's, but m for a wall or opening and GPa for a frame."""
    if spec.quantity is None:
        return Unit("", 1.0)
    if spec.quantity is kind_of(Length) and (spec.bounds[0] >= 0.2 or spec.name in SIZES):
        return kind_of(Distance).unit(system)
    if spec.quantity is kind_of(Stress) and spec.bounds[0] >= 1e9:
        return _LARGE_STRESS[system]
    return spec.quantity.unit(system)


def with_unit(spec: Input, text: str, system: str) -> str:
    """The text, with the box's unit after each number if none of them has one."""
    if isinstance(spec, GridInput) and ":" in text:
        name, _, position = text.rpartition(":")
        return f"{name.strip()}: {with_unit(spec, position, system)}"
    if spec.quantity and text.strip().lower() in _NOTHING:
        return in_box_unit(spec, 0, system) if spec.is_plausible(0) else ""
    unit, parts = box_unit(spec, system).text, terms_and_signs(text)
    if is_blank(text) or not unit or any(map(has_unit, parts[::2])):
        return text.strip()
    return " ".join(part if at % 2 else f"{part} {unit}" for at, part in enumerate(parts))


def in_a_cell(spec: Input, text: str, system: str) -> str:
    """For a table, in which a blank takes the building's value."""
    texts = entries_of(spec, text) if spec.each and spec.quantity else [text]
    found = [with_unit(spec, entry, system) for entry in texts]
    if text.strip() and not all(found):
        raise UserError(f"{spec.name} cannot be none: leave it blank for the usual value.")
    return "; ".join(found)


def entries_of(spec: Input, raw: Any) -> list[Any]:
    return [] if is_blank(raw) else spec.entries(raw)


def as_text(raw: Any) -> str:
    if isinstance(raw, list):
        return "; ".join(map(as_text, raw))
    return "" if raw is None else value_text(raw, "si") if isinstance(raw, bool) else str(raw)


def in_box_unit(spec: Input, number: float, system: str) -> str:
    unit = box_unit(spec, system)
    return f"{number_text(number / unit.size)} {unit.text}".strip()


def echo(spec: Input, raw: Any, system: str) -> str:
    """How a sum, or a value in the other system's units, was read."""
    if not (spec.quantity and isinstance(raw, str)):
        return ""
    try:
        values = [each for each in split_list(spec.parse(raw)) if not isinstance(each, str)]
    except InputError:
        return ""
    is_imperial = any(
        mark in raw.lower() for mark in ("in", "ft", "feet", "'", '"', "ps", "ks", "kip", "lb", "cf")
    )
    is_foreign = spec.quantity.si != spec.quantity.us and is_imperial != (system == "us")
    read = "; ".join(in_box_unit(spec, value, system) for value in values)
    return f"= {read}" if read and (is_foreign or {"+", "-"} & set(raw[1:])) else ""


def if_blank(spec: Input, system: str) -> str:
    if spec.if_blank or spec.default is None:
        return spec.if_blank
    is_number = spec.quantity and not spec.each
    return in_box_unit(spec, spec.default_value, system) if is_number else as_text(spec.default)


def in_units(spec: Input, message: str, system: str) -> str:
    """A message about an input, with its range in the unit of its box."""
    if not (spec.quantity and spec.low and spec.high and box_unit(spec, system).text):
        return message
    low, high = (in_box_unit(spec, bound, system) for bound in spec.bounds)
    return message.replace(
        spec.accepted, f"{'zero or ' * spec.or_zero}{spec.quantity.noun} from {low} to {high}"
    )
