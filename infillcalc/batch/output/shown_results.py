"""A record's numbers in the units of the page, for the console and the summaries."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from ...calc.concerns import some_of
from ...calc.inputs import squeezed
from ...calc.kinds import Unit, kind_of
from ...calc.verdicts import grounds
from ...sheets import SHEETS
from ..outcomes import Outcome

_UNDECLARED = Unit("[N, m, Pa]", 1.0)


def unit_system(outcomes: Sequence[Outcome]) -> str:
    """A table has one unit for a column, so it follows most of the rows."""
    in_us = Counter(squeezed(str(outcome.job.typed.get("units"))) == "us" for outcome in outcomes)
    return "us" if in_us[True] > in_us[False] else "si"


def shown_results(record: Mapping[str, Any], system: str) -> Iterator[tuple[str, Unit, list[float | None]]]:
    """The name, unit and numbers of each result that applies. Only a list has more than one number."""
    units = declared_units(record["sheet"], system)
    for name, value in record["results"].items():
        if value is not None:
            unit = units.get(name, _UNDECLARED)
            yield name, unit, [None if n is None else n / unit.size for n in _flat(value)]


def _flat(value: Any) -> list[Any]:
    return [number for entry in value for number in _flat(entry)] if isinstance(value, list) else [value]


@cache
def declared_units(sheet: str, system: str) -> dict[str, Unit]:
    results = SHEETS[sheet].results if sheet in SHEETS else ()
    return {r.name: Unit("", 1.0) if r.kind in (int, bool) else kind_of(r.kind).unit(system) for r in results}


def reasons(*records: Mapping[str, Any]) -> list[str]:
    """What sets their verdicts, each once with the name that would waive it; and the waivers."""
    return [
        f"{ground.level}{ground.waiver and f' ({ground.waiver})'}: "
        + f"{some_of(ground.elements)}: " * (len(records) > 1)
        + ground.text
        + (ground.reason and f" Reason: {ground.reason}")
        for ground in grounds(records)
    ]
