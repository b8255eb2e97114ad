"""Which input a column's header names, in what unit, or which it nearly names."""

import difflib
import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from ..calc.inputs import Input, grouped, listed, nearest, quoted, squeezed
from ..calc.parsing import is_unit, tidy
from ..calc.sheet import PRESENTATION

# A header that has one of these words is about an input, however like its name: "f_m source".
COMMENTARY = re.compile(
    r"notes?|comments?|remarks?|description|source|reference|photos?|drawing|status|location|condition"
)
# A header made only of these words says where a panel is.
_PLACE = re.compile(
    r"level|floor|store?y|grid|line|bay|position|room|zone|block|building|site|side|unit|wall|frame|elevation"
    r"|orientation|direction|type|class|name|number|no|col|column|beam|[xy]"
)
# Words that are mistaken for misspellings.
_LOOKALIKES = ("cracked", "weight", "stair", "case")
# Optional inputs that it would be unsafe to miss, under headers too loose to take as they stand.
_LOOSELY_NAMED = {
    "V_demand": r"v|demand|(\w+ ){0,2}shear( force| load)?",
    "q_demand": r"q|wind( load)?|(\w+ ){0,3}pressure|(oop|out of plane) (demand|load)",
    "gap_side": r"(?=.*\bgaps?\b).*\b(side|column|end)s?\b.*",
    "gap_top": r".*\bgaps?\b.*",
    "A_op": r".*\b(window|door|opening)s?\b(?! no\b| number| ref).*",
    "t_outer": r".*\b(cavity|wythes?|leaf|leaves)\b.*",
    "partial_height": r".*\b(partial|captive|short column)\b.*",
}
_GREEK = str.maketrans({"ρ": "rho", "μ": "mu", "α": "alpha", "β": "beta", "λ": "lambda", "φ": "phi"})
_BRACKETED = re.compile(r"(.+?) ?[(\[{]([^()\[\]{}]*)[)\]}]")
_NO_UNIT = re.compile(r"-*|ft ?[-&,/+] ?in|optional|required|text|y(es)? ?(/|or) ?no?|no\.?|n/a|units?", re.I)
_SYMBOL = re.compile(r"[A-Za-z]{1,3}_\w+")


class Meaning(NamedTuple):
    """What a header says. With no `name`, `guess` is the input that it nearly names."""

    name: str = ""
    unit: str = ""
    guess: str = ""
    fault: str = ""
    """Why a value under it cannot be accepted, as a sentence that "this column" starts."""
    stops_every_row: bool = False
    """Otherwise a fault stops only the rows with a value in this column."""


class Vocabulary:
    """The inputs that a schedule may give. Earlier groups win a header that several could claim.

    A notebook's own parameter has a name and no declaration.
    """

    def __init__(self, *groups: Mapping[str, Input | None]) -> None:
        self.inputs = {name: spec for group in reversed(groups) for name, spec in group.items()}
        self._tiers = [tier for group in groups for tier in _tiers(group)]
        # Any short word is close to some short symbol: "Age" to a_g.
        self._long_spellings = {
            key: names[0][1] for tier in reversed(self._tiers) for key, names in tier.items() if len(key) > 3
        }
        self.meaning = cache(self._meaning)

    def _meaning(self, header: str) -> Meaning:
        """The input that a header names outright, if any."""
        for label, unit in _labels_and_units(header):
            names = self._named(label)
            if len(names) > 1:
                return Meaning(guess=names[0], fault=f"could be {listed(names, 'or')}: use the exact name.")
            if names and (found := self._with_unit(names[0], unit)):
                return found
        return Meaning()

    def _named(self, label: str) -> list[str]:
        if label in self.inputs:
            return [label]
        for tier in self._tiers:
            if entries := tier.get(_key(label)):
                same_case = [name for spelt, name in entries if _letters(spelt) == _letters(label)]
                return list(dict.fromkeys(same_case or [name for _, name in entries]))
        return []

    def _with_unit(self, name: str, unit: str) -> Meaning | None:
        spec = self.inputs[name]
        if not (unit := stated_unit(unit)):
            return Meaning(name)
        if spec and not spec.quantity:
            return None if is_unit(unit) or COMMENTARY.fullmatch(unit.lower()) else Meaning(name)
        if is_unit(unit) or re.fullmatch(r"[x*]? ?(10 ?\^ ?|1e)-?\d+", unit):
            return Meaning(name, unit)
        if COMMENTARY.fullmatch(unit.lower()):
            return None
        # "Thickness (net)" is not the thickness.
        return Meaning(guess=name, fault=f"has {quoted(unit)} where a unit should be: did you mean {name}?")

    def near_miss(self, header: str) -> Meaning:
        """The input that an unknown header is nearly the name of, if any."""
        labels = [label for label, _ in _labels_and_units(header)]
        if not labels or is_ordinary(header):
            return Meaning()
        guess = next(filter(None, map(self._guess, reversed(labels))), "")
        if not guess or guess in PRESENTATION:
            return Meaning(guess=guess)
        return Meaning(guess=guess, fault=f"is not an input: did you mean {guess}?")

    def _guess(self, label: str) -> str:
        words = " ".join(re.findall(r"[^\W_]+", label.lower()))
        key = _key(label)
        if len(key) > 2 and (spelling := nearest(key, self._long_spellings, 0.82)):
            return self._long_spellings[spelling]
        for name, pattern in _LOOSELY_NAMED.items():
            if name in self.inputs and re.fullmatch(pattern, words):
                return name
        names = {name.lower(): name for name in reversed(self.inputs) if name[0].lower() == words[:1]}
        if _SYMBOL.fullmatch(label) and (close := difflib.get_close_matches(label.lower(), names, 1, 0.66)):
            return names[close[0]]
        extended = (
            name for lower, name in names.items() if f"{words} ".startswith(f"{lower.replace('_', ' ')} ")
        )
        return next((name for name in extended if "_" in name), "")


def stated_unit(text: str) -> str:
    """The unit in a header's brackets or in a row of units; nothing for a dash or a hint such as yes/no."""
    unit = re.sub(r"^[(\[{] ?| ?[)\]}]$", "", tidy(text))
    return "" if _NO_UNIT.fullmatch(unit) else unit


def _labels_and_units(header: str) -> Iterator[tuple[str, str]]:
    """Each way to split a header into a label and a unit, the whole header first."""
    text = tidy(header).strip(" :")
    if not text or len(text) > 100:
        return
    bracketed = _BRACKETED.fullmatch(text)
    if not (bracketed and is_unit(bracketed[2])) and not text.endswith(("%", '"', "'")):
        yield text, ""
    if bracketed:
        yield bracketed[1], bracketed[2].strip()
        return
    for gap in re.finditer(r" in (?=\S)|[ _,/:]+|(?=%)", text):
        if gap.start() and is_unit(text[gap.end() :]):
            yield text[: gap.start()], text[gap.end() :]


def is_ordinary(header: str) -> bool:
    words = re.findall(r"[^\W\d_]+", header.lower())
    return (
        any(map(COMMENTARY.fullmatch, words))
        or all(map(_PLACE.fullmatch, words))
        or " ".join(words) in _LOOKALIKES
    )


def _key(label: str) -> str:
    # A star marks a design action: V* is not V.
    key = squeezed(tidy(label).translate(_GREEK))
    return f"{key}star" if len(key) == 1 and "*" in label else key


def _letters(label: str) -> str:
    return re.sub(r"[\W_]", "", label)


def _tiers(group: Mapping[str, Input | None]) -> Iterator[dict[str, list[tuple[str, str]]]]:
    """The inputs' own names, then their others: each spelling with the name that it stands for, by its key."""
    own = [(name, name) for name in group]
    others = [(label, name) for name, spec in group.items() if spec for label in _other_names(spec)]
    for spellings in (own, others):
        yield grouped(spellings, lambda spelling: _key(spelling[0]))


def _other_names(spec: Input) -> list[str]:
    return [*spec.aliases, spec.meaning, *([spec.symbol] if "*" in spec.symbol else [])]
