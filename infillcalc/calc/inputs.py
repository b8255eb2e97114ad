"""An input, declared once. The form, validation, inputs table, schedule headers and docs all read this."""

import difflib
import math
import numbers
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from .errors import InputError
from .kinds import Kind, kind_of
from .parsing import Unreadable, kind_as_typed, possible_values, tidy
from .quantities import has_dimension, is_quantity
from .rounding import exceeds
from .values import Named, Value, number_text

_YES = {"yes", "y", "true", "t", "1", "x", "✓", "✔", "on"}
_NO = {"no", "n", "false", "f", "0", "off"}
_LONGEST_VALUE = 200
_LONGEST_TEXT = 2000
Item = TypeVar("Item")
Key = TypeVar("Key")


class Usual(NamedTuple):
    """The values that the source intends. One beyond them is unconservative, and needs a reason."""

    why: str
    """Continues "x is over the limit, ..."."""
    low: str | float | None = None
    high: str | float | None = None


@dataclass(frozen=True, eq=False)
class Input:
    """One input of a sheet.

    `kind` is a kind of quantity (`Length`), `bool`, `int`, `str`, or a tuple of choices.
    `low` and `high` bound what is plausible, as typed: `"10 mm"`. With no `low`, it must be above zero.
    """

    name: str
    meaning: str
    kind: Any
    low: str | float | None = None
    high: str | float | None = None
    _: KW_ONLY
    default: Any = None
    required: bool = False
    symbol: str = ""
    group: str = "Inputs"
    if_blank: str = ""
    """What the sheet does without it, where that is not simply to take the default."""
    or_zero: bool = False
    """Zero is accepted as well as the range."""
    codes: tuple[str, ...] = ()
    """The values of `code` that use it; all of them if empty."""
    each: str = ""
    """Makes it a list with an entry for each of these: "storey", "bay"."""
    not_above: str = ""
    not_below: str = ""
    """Names of other inputs that bound it."""
    aliases: tuple[str, ...] = ()
    """Other headers under which a schedule may give it."""
    synonyms: Mapping[str, str] = field(default_factory=dict)
    """Other words for a choice; or names that stand for a number, as a town does for its hazard factor."""
    refused: Mapping[str, str] = field(default_factory=dict)
    """Choices that are known and not supported, each with the reason."""
    usual: Usual | None = None

    @cached_property
    def quantity(self) -> Kind | None:
        plain = self.kind in (bool, int, str) or isinstance(self.kind, tuple)
        return None if plain else kind_of(self.kind)

    @property
    def label(self) -> str:
        """The meaning, without what qualifies it."""
        return self.meaning.partition("; ")[0]

    @cached_property
    def bounds(self) -> tuple[float, float]:
        return self._span(self.low, self.high)

    @cached_property
    def usual_bounds(self) -> tuple[float, float]:
        assert self.usual
        return self._span(self.usual.low or "0", self.usual.high)

    def _span(self, low: str | float | None, high: str | float | None) -> tuple[float, float]:
        def number(bound: str | float) -> float:
            is_bare = bound == "0" or not self.quantity
            return float(bound) if is_bare else possible_values(str(bound), kind_of(self.kind))[0]

        return math.ulp(0) if low is None else number(low), math.inf if high is None else number(high)

    @cached_property
    def default_value(self) -> Any:
        return None if self.default is None else self.parse(self.default)

    @cached_property
    def accepted(self) -> str:
        """What to give, as the end of a sentence."""
        if isinstance(self.kind, tuple):
            return listed(self.kind, "or")
        if self.kind in (bool, str):
            return "yes or no" if self.kind is bool else "text"
        kind = self.quantity
        noun = kind.noun if kind else "a whole number"
        span = "above zero" if self.low is None else f"from {self.low}"
        if self.high is not None:
            span += f"{' and up' if self.low is None else ''} to {self.high}"
        units = ""
        if kind and not kind.is_plain:
            units = f", with a unit such as {listed(dict.fromkeys([kind.si.text, kind.us.text]), 'or')}"
        names = f", or a name such as {max(self.synonyms)}" if self.synonyms else ""
        return f"{'zero or ' if self.or_zero else ''}{noun} {span}{units}{names}"

    def applies_to(self, code: str | None) -> bool:
        return not self.codes or code is None or code in self.codes

    def is_plausible(self, number: float) -> bool:
        low, high = self.bounds
        within = math.isfinite(number) and not exceeds(low, number) and not exceeds(number, high)
        return within or (number == 0 and self.or_zero)

    def parse(self, raw: Any) -> Any:
        """The value in N, m and s (or the choice, flag or text), or an `InputError` of one sentence."""
        if not self.each:
            return _parse_cell(self, raw) if type(raw) is str else self._parse_one(raw, self.name)
        entries = self.entries(raw)
        return [
            self._parse_one(entry, f"{self.name} ({self.each} {number})" if len(entries) > 1 else self.name)
            for number, entry in enumerate(entries, 1)
        ]

    @property
    def separator(self) -> str:
        """What stands between a list's entries in text."""
        return "; "

    def entries(self, raw: Any) -> list[Any]:
        return split_list(raw)

    def loaded(self, raw: Any, folder: Path) -> Any:
        """What was typed; but an input that names a file in `folder` gives what the file holds."""
        return raw

    def missing(self, why: str = "") -> str:
        return f"{self.name} ({lower_first(self.meaning)}) is missing{why and f' {why}'}: give {self.accepted}."

    def _parse_one(self, raw: Any, label: str) -> Any:
        try:
            if is_blank(raw):
                raise Unreadable("is blank")
            if isinstance(raw, list | tuple | dict):
                raise Unreadable("is not a single value")
            if self.kind is str:
                return _text(raw)
            return _parse_text(self, raw) if isinstance(raw, str) else self._parse_object(raw)
        except Unreadable as reason:
            raise InputError({self.name: f"{label} = {quoted(raw)} {reason}: give {self.accepted}."}) from None

    def _parse_object(self, raw: Any) -> Any:
        kind = self.quantity
        _refuse_if_doubtful(raw, self)
        if isinstance(raw, Value) and kind and raw.kind.dimension == kind.dimension:
            return self._within_range([raw])
        if is_quantity(raw):
            if not (kind and has_dimension(raw, kind.dimension)):
                raise Unreadable("has the wrong kind of unit")
            return self._within_range([raw.value])
        whole = (
            isinstance(raw, numbers.Real)
            and not isinstance(raw, bool)
            and abs(float(raw)) < 1e15
            and raw % 1 == 0
        )
        return _parse_text(self, str(int(raw) if whole else raw))

    def _within_range(self, candidates: list[float]) -> Value:
        assert self.quantity
        plausible = [number for number in candidates if self.is_plausible(number)]
        if len(plausible) > 1:
            raise Unreadable(
                "is ambiguous, as its comma could mark decimals or thousands, so leave the comma out"
            )
        if not plausible:
            negative = candidates[0] < 0 <= self.bounds[0]
            raise Unreadable("is negative" if negative else "is outside the plausible range")
        return Value(plausible[0] + 0.0, self.quantity, self.symbol or self.name)


@lru_cache(maxsize=16384)
def _parse_cell(spec: Input, text: str) -> Any:
    """A schedule repeats its values, and each row is read by three sheets."""
    return spec._parse_one(text, spec.name)


@lru_cache(maxsize=1024)
def _parse_text(spec: Input, text: str) -> Any:
    if len(text) > _LONGEST_VALUE:
        raise Unreadable("is too long")
    if spec.quantity:
        for name in (name for name in spec.synonyms if squeezed(name) == squeezed(text)):
            named = Named(_parse_text(spec, spec.synonyms[name]), spec.quantity, spec.symbol or spec.name)
            named.name = name
            return named
        value = spec._within_range(possible_values(text, spec.quantity))
        return Value(value, kind_as_typed(text, spec.quantity), value.symbol)
    word = tidy(text).lower()
    if spec.kind is bool:
        if word not in _YES | _NO:
            raise Unreadable("is neither yes nor no")
        return word in _YES
    if spec.kind is int:
        if not re.fullmatch(r"-?[0-9]+([.,]0{1,2})?", word):
            raise Unreadable("is not a whole number")
        count = int(re.split("[.,]", word)[0])
        if not spec.is_plausible(count):
            raise Unreadable("is outside the plausible range")
        return count
    for name, reason in spec.refused.items():
        if squeezed(name) in squeezed(word):
            raise Unreadable(f"is not supported, because {reason}")
    choices = {squeezed(choice): choice for choice in spec.kind}
    choices |= {squeezed(synonym): choice for synonym, choice in spec.synonyms.items()}
    if squeezed(word) not in choices:
        raise Unreadable("is not one of the choices")
    return choices[squeezed(word)]


def _text(raw: Any) -> str:
    text = " ".join(re.sub(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]", " ", str(raw)).split())
    if len(text) > _LONGEST_TEXT:
        raise Unreadable(f"is over {_LONGEST_TEXT} characters long")
    return text


def split_list(raw: Any) -> list[Any]:
    """A list as it is; text split at semicolons or new lines; anything else as a list of one."""
    if isinstance(raw, str):
        return [entry.strip() for entry in re.split(r"[;\n]", raw.strip().rstrip(";"))]
    return list(raw) if isinstance(raw, list | tuple) or getattr(raw, "ndim", 0) == 1 else [raw]


def is_blank(raw: Any) -> bool:
    if isinstance(raw, str):
        return not raw.strip(" \t\r\n\u00a0\u202f\u200b\ufeff")
    return raw is None or (isinstance(raw, list | tuple) and not raw)


def squeezed(word: str) -> str:
    """A word without case or punctuation, for matching what was typed against what is known."""
    return re.sub(r"[\W_]", "", word.casefold())


def quoted(raw: Any) -> str:
    if is_quantity(raw):
        return str(raw)
    if isinstance(raw, Value):
        return raw.text("si")
    text = " ".join(str(raw).split())
    text = text if len(text) <= 60 else f"{text[:57]}..."
    return f'"{text}"' if isinstance(raw, str) else text


def listed(words: Iterable[str], joiner: str = "and") -> str:
    *first, last = words
    return f"{', '.join(first)} {joiner} {last}" if first else last


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    """In the order in which each key is first met."""
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def lower_first(text: str) -> str:
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


def nearest(name: str, known: Iterable[str], closeness: float = 0.6) -> str | None:
    """The known name that a mistyped one most likely stands for."""
    by_key = {squeezed(candidate): candidate for candidate in known}
    key = squeezed(name)
    swapped = [
        other for other in by_key if len(key) > 2 and sorted(other) == sorted(key) and other[0] == key[0]
    ]
    matches = [key] if key in by_key else swapped or difflib.get_close_matches(key, by_key, 1, closeness)
    return by_key[matches[0]] if matches else None


def unknown_name(name: str, known: Iterable[str]) -> str:
    guess = nearest(name, known)
    return f"{quoted(name)} is not an input: " + (
        f"did you mean {guess}?" if guess else "see the list of inputs."
    )


def as_typed(raw: Any, spec: Input) -> Any:
    """Any accepted value as text, a bool or a list of them: what a form field or an input file can hold."""
    raw = spec.loaded(raw, Path())
    if raw is None or isinstance(raw, bool | dict):
        return raw
    if spec.each:
        return [_entry_as_typed(entry, spec) for entry in spec.entries(raw)] if not is_blank(raw) else None
    return _entry_as_typed(raw, spec)


def _refuse_if_doubtful(raw: Any, spec: Input) -> None:
    """An input is stored as text, which would lose the doubt."""
    if isinstance(raw, Value) and raw.doubts:
        raise InputError({spec.name: f"{spec.name} comes from working that needs review. {raw.doubts[0]}"})


def _entry_as_typed(raw: Any, spec: Input) -> str:
    _refuse_if_doubtful(raw, spec)
    kind = spec.quantity
    if kind and (isinstance(raw, Value) or (is_quantity(raw) and has_dimension(raw, kind.dimension))):
        number = raw if isinstance(raw, Value) else raw.value
        return f"{number / kind.si.size:.12g} {kind.si.text}".strip()
    return "" if raw is None else str(raw)


def value_text(value: Any, system: str) -> str:
    """A parsed input as the inputs table shows it."""
    if isinstance(value, list):
        texts = [value_text(entry, system) for entry in value]
        return f"{texts[0]} (all {len(texts)})" if len(texts) > 1 and len(set(texts)) == 1 else "; ".join(texts)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Value):
        return value.text(system)
    return number_text(value) if isinstance(value, float) else str(value)
