"""A building's weaknesses: its elements' scores, grouped by mechanism and storey."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ....calc.blocks import Requirement
from ....calc.concerns import Place, worded
from ....calc.inputs import lower_first

MOST_LISTED = 6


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
        beside = "at" if self.places[0].noun == "wall" else "in"
        if self.places[0].noun == "storey":
            return f"{lower_first(self.required.name)}, in storey {self.storey}"
        where = f", in storey {self.storey}" * (self.places[0].noun == "wall")
        return f"{lower_first(self.required.name)} {beside} {worded(self.places)}{where}"

    def record(self) -> dict[str, Any]:
        """As the JSON has it."""
        places = [*map(str, self.places)]
        return {"mechanism": self.required.name, "storey": self.storey, "places": places, "score": self.score}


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
