"""A sheet run over a grid of one or two inputs."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

from ...calc.errors import InputError
from ...calc.sheet import Report, Sheet, error_record
from ...calc.values import Value
from . import trials
from .trials import Given


def spaced(low: Value, high: Value, count: int) -> list[Value]:
    return [trials.like(low, low + (high - low) * index / (count - 1)) for index in range(count)]


def rows(sheet: Sheet, given: Given, axes: Mapping[str, Sequence[Any]]) -> list[dict[str, Any]]:
    """A row for each point: the inputs, the verdict, the utilisation, what governs, and the results."""
    found = []
    record: dict[str, Any]
    for point in itertools.product(*axes.values()):
        changes = dict(zip(axes, point, strict=True))
        try:
            working = trials.run(sheet, given, changes)
            record = Report(sheet, {}, working).to_dict() | {"in_range": working.in_range}
        except InputError as error:
            record = error_record(sheet.name, {}, str(error)) | {"in_range": False}
        inputs: dict[str, Any] = {
            name: float(value) if isinstance(value, Value) else value for name, value in changes.items()
        }
        outcome = {
            key: record.get(key) for key in ("verdict", "in_range", "utilisation", "governing", "mode", "error")
        }
        found.append({**inputs, **outcome, **record["results"], **inputs})
    return found
