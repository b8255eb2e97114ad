"""A rule, and the flag that it raises at some places. The sentence is made last, and nothing reads it back."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, get_args

from .arguments import stated_limit
from .inputs import listed, value_text
from .values import Value

Level = Literal["fail", "review", "note"]
LEVELS = get_args(Level)
ANY_INPUT = "*"
WAIVED = " This is waived."
_MOST_NAMED = 6

CATALOGUE: dict[str, "Rule"] = {}
"""Every rule by its id, in the order in which they are declared. The package `rules` fills it."""


@dataclass(frozen=True, eq=False)
class Rule:
    """Something that an engineer must be told of, wherever it is found."""

    id: str
    """Public: the JSON gives it, and a waiver names it."""
    sentence: str
    """It may hold `{limit}`, `{where}`, `{name}` for the input, and any fact that it is raised with."""
    input: str = ""
    """The input that it questions, or `ANY_INPUT`. Only a `review` that has one can be waived."""
    limit: Any = None
    """The threshold: a number, text with its unit, or a pair of them."""
    source: str = ""
    """Empty if the rule is our own."""
    _: KW_ONLY
    when: str = ""
    """The condition, for the manual, if the sentence does not state it. It may hold `{limit}`."""
    level: Level = "review"
    grave: bool = False
    """It is listed before the others of its level."""
    of_part: bool = False
    """It is said on a wall's own sheet, and not again for the building."""
    with_verdict: bool = False
    """A note that qualifies any pass, and so is printed with the verdict."""

    def __post_init__(self) -> None:
        assert CATALOGUE.setdefault(self.id, self) is self, self.id

    @cached_property
    def value(self) -> Any:
        """The threshold in N, m and s."""
        if isinstance(self.limit, tuple):
            return tuple(map(stated_limit, self.limit))
        return None if self.limit is None else stated_limit(self.limit)

    def waiver(self, name: str) -> str:
        """What a waiver calls this rule, when it is raised about that input."""
        return f"{self.id} ({name})" if self.input == ANY_INPUT else self.id


class Place(NamedTuple):
    """Such as storey 2, or wall W1."""

    noun: str
    name: int | str

    def __str__(self) -> str:
        return f"{self.noun} {self.name}"


def storeys(numbers: Iterable[int]) -> list[Place]:
    return [Place("storey", number) for number in numbers]


def numbered(noun: str, numbers: Iterable[int]) -> str:
    """Such as "storey 2" or "storeys 1 to 3 and 5"."""
    ordered = dict.fromkeys(sorted(numbers))  # a schedule may have 20,000 rows to look up
    parts: list[str] = []
    starts = [n for n in ordered if n - 1 not in ordered]
    ends = [n for n in ordered if n + 1 not in ordered]
    for start, end in zip(starts, ends, strict=True):
        parts += [f"{start} to {end}"] if end - start > 1 else map(str, range(start, end + 1))
    return f"{noun}{'s' * (len(ordered) > 1)} {listed(parts)}"


def some_of(names: Sequence[str], most: int = _MOST_NAMED) -> str:
    more = len(names) - most
    return listed(names if more < 2 else [*names[:most], f"{more} more"])


def worded(places: Iterable[Place], most: int = _MOST_NAMED) -> str:
    """Such as "storeys 1 to 3" or "walls A, B and 14 more"."""
    by_noun: dict[str, list[Any]] = {}
    for noun, name in dict.fromkeys(places):
        by_noun.setdefault(noun, []).append(name)

    def group(noun: str, names: Sequence[Any]) -> str:
        if isinstance(names[0], int):
            return numbered(noun, names)
        return f"{noun}{'s' * (len(names) > 1)} {some_of(names, most)}"

    return "; ".join(group(*each) for each in by_noun.items())


@dataclass(frozen=True)
class Flag:
    """A rule that was raised. A level of "fail" or "review" also sets the verdict."""

    level: Level
    sentence: str
    rule: Rule | None = None
    """None for a sentence from an engineer's own sheet, which is printed as it is."""
    input: str = ""
    places: tuple[Place, ...] = ()
    facts: Mapping[str, Any] = field(default_factory=dict)
    units: str = "si"
    waived: bool = False
    varies: bool = False
    """Whether its other places have other facts."""
    most_named: int = _MOST_NAMED

    @property
    def concern(self) -> str:
        """What flags that are the same but for their places and numbers have in common."""
        return self.rule.waiver(self.input) if self.rule else self.sentence

    @property
    def waived_by(self) -> set[str]:
        """The names by which a waiver may mean it."""
        return {self.concern, self.input, self.rule.id if self.rule else ""}

    @property
    def with_verdict(self) -> bool:
        return bool(self.rule and self.rule.with_verdict)

    def is_like(self, other: "Flag") -> bool:
        return self.rule is other.rule and (self.concern, self.level) == (other.concern, other.level)

    @property
    def waivable(self) -> bool:
        return self.level == "review" and bool(self.input)

    @property
    def text(self) -> str:
        if not self.rule:
            return self.sentence
        where = worded(self.places, self.most_named)
        places_itself = "{where}" in self.sentence or "{in}" in self.sentence
        facts = {"limit": self.rule.value, **self.facts}
        text = self.sentence.format_map(
            {name: self._shown(fact) for name, fact in facts.items()}
            | {"name": self.input, "where": where, "in": where and f" in {where}"}
        )
        if where and not places_itself:
            text = f"{where[0].upper()}{where[1:]}: {text}"
        if self.varies:
            text += f" These particulars are those of {self.places[0]}."
        return text + WAIVED * self.waived

    def _shown(self, fact: Any) -> Any:
        if isinstance(fact, tuple):
            return [*map(self._shown, fact)]
        return value_text(fact, self.units) if isinstance(fact, Value | float | list) else fact

    def __str__(self) -> str:
        return f"{self.level}: {self.text}"


def worst_first(flags: Iterable[Flag]) -> list[Flag]:
    return sorted(flags, key=lambda flag: (LEVELS.index(flag.level), not (flag.rule and flag.rule.grave)))
