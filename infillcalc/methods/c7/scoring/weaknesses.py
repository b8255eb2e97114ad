"""A building's weaknesses: its elements' scores, grouped by mechanism and storey."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ....calc.blocks import Requirement
from ....calc.concerns import Place, worded
from ....model.survey.measures import Element

MOST_LISTED, _MOST_NAMED = 6, 3
_COUNTS = dict(enumerate(("two", "three", "four", "five", "six", "seven", "eight", "nine"), 2))


class Scored(NamedTuple):
    """One check of one element."""

    required: Requirement
    place: Place
    storey: int
    axis: int | None
    """None out of plane."""
    score: float
    line: str = ""
    noun: str = ""
    """What the pushover calls a member. A "captive column" or a "joint" has the place of a column."""


class Need(NamedTuple):
    """An input that an element needs to be given. `lap_splice` has no size."""

    name: str
    element: Element
    size: float
    answers: str = ""
    """The name of the check on the same element that it puts right."""


def named(place: Place, noun: str) -> str:
    """Such as "captive column A/1 in storey 2"."""
    return f"the joint over {place}" if noun == "joint" else f"{noun or place.noun} {place.name}"


class Weakness(NamedTuple):
    required: Requirement
    storey: int
    places: Sequence[Place]
    """Those that fall short of the target, worst first; or else the worst."""
    score: float
    lines: Sequence[str] = ()
    noun: str = ""

    def __str__(self) -> str:
        """Such as "Column shear in storey 1, at walls A and B; column C/1".

        Members that are given a noun are counted, as in "Shear in four captive columns of storey 1, line C".
        """
        if noun := self.noun:
            name = self.required.name.removeprefix(f"{noun.split()[-1].title()} ").removesuffix(
                " on the columns"
            )
            if (count := len(self.places)) == 1:
                return f"{name.capitalize()} in {named(self.places[0], noun)}"
            lines = f", {worded(Place('line', n) for n in self.lines)}" * (0 < len(self.lines) <= _MOST_NAMED)
            return f"{name.capitalize()} in {_COUNTS.get(count, count)} {noun}s of storey {self.storey}{lines}"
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
    groups: dict[tuple[str, int, str], list[Scored]] = {}
    for each in sorted(scores, key=lambda each: round(each.score, 6)):
        groups.setdefault((each.required.name, each.storey, each.noun), []).append(each)
    return [
        Weakness(
            worst.required,
            worst.storey,
            list(dict.fromkeys(each.place for each in short)),
            float(worst.score),
            sorted({each.line for each in short} - {""}),
            worst.noun,
        )
        for worst, *rest in groups.values()
        for short in [[worst, *(each for each in rest if each.score < target)]]
    ]
