"""A sheet run over a grid of one or two inputs."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

from ...calc.errors import InputError
from ...calc.inputs import lower_first
from ...calc.sheet import Report, Sheet, error_record
from ...calc.values import Value
from ...calc.wording import capital
from ...calc.working import Working
from ...methods import CODES
from . import trials
from .trials import Given

_NONE = "No result"
_OF_THE_PANEL = {
    each.name for code in CODES.values() for each in (code.required_face, code.required_in_plane[0])
}
_OF_THE_FRAME = {each.name for code in CODES.values() for each in code.required_frame}


def spaced(low: Value, high: Value, count: int) -> list[Value]:
    return [trials.like(low, low + (high - low) * index / (count - 1)) for index in range(count)]


def _governed_by(working: Working) -> str:
    """The panel's failure mode, the governing check, or both where a member's check rests on that mode."""
    check, name = working.governing, working.mode or _NONE
    if check and not (working.mode and check.required.name in _OF_THE_PANEL):
        both = check.required.name in _OF_THE_FRAME and working.mode not in ("", lower_first(check.name))
        name = f"{check.name};\npanel: {working.mode}" if both else check.name
    return capital(name)


def rows(sheet: Sheet, given: Given, axes: Mapping[str, Sequence[Any]]) -> list[dict[str, Any]]:
    """A row for each point: the inputs, the verdict, the utilisation, what governs, and the results."""
    found = []
    record: dict[str, Any]
    for point in itertools.product(*axes.values()):
        changes = dict(zip(axes, point, strict=True))
        try:
            working = trials.run(sheet, given, changes)
            record = Report(sheet, {}, working).to_dict() | {"in_range": working.in_range}
            label = _governed_by(working)
        except InputError as error:
            record = error_record(sheet.name, {}, str(error)) | {"in_range": False}
            label = _NONE
        inputs: dict[str, Any] = {
            name: float(value) if isinstance(value, Value) else value for name, value in changes.items()
        }
        outcome = {
            key: record.get(key) for key in ("verdict", "in_range", "utilisation", "governing", "mode", "error")
        }
        found.append({**inputs, **outcome, "governed_by": label, **record["results"], **inputs})
    return found
