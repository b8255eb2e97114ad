"""A building's weaknesses: its elements' scores, grouped by mechanism and storey."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ....calc.blocks import Requirement
from ....calc.concerns import Place, worded

MOST_LISTED, _MOST_NAMED = 6, 3


class Scored(NamedTuple):
    """One check of one element."""

    required: Requirement
    place: Place
    storey: int
    axis: int | None
    """None out of plane."""
    score: float


class Weakness(NamedTuple):
    required: Requirement
    storey: int
    places: Sequence[Place]
    """Those that fall short of the target, worst first; or else the worst."""
    score: float

    def __str__(self) -> str:
        """Such as "Column shear in storey 1, at walls A and B; column C/1"."""
        suffix = f" in storey {self.storey}"
        places = [Place(noun, str(name).removesuffix(suffix)) for noun, name in self.places if noun != "storey"]
        return f"{self.required.name}{suffix}{', at ' * bool(places)}{worded(places, _MOST_NAMED)}"

    def record(self) -> dict[str, Any]:
        """As the JSON has it."""
        places = [*map(str, self.places)]
        record = {"mechanism": self.required.name, "storey": self.storey, "places": places, "score": self.score}
        return record | {"text": str(self)}


def ranked(scores: Iterable[Scored], target: float) -> list[Weakness]:
    """Worst first. Each has the score that the building would reach with those before it put right."""
    groups: dict[tuple[str, int], list[Scored]] = {}
    for each in sorted(scores, key=lambda each: round(each.score, 6)):
        groups.setdefault((each.required.name, each.storey), []).append(each)
    return [
        Weakness(
            worst.required,
            worst.storey,
            list(dict.fromkeys([worst.place, *(each.place for each in rest if each.score < target)])),
            float(worst.score),
        )
        for worst, *rest in groups.values()
    ]
