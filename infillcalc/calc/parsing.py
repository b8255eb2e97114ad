"""Numbers with units, as people type them. Text is matched against patterns and never evaluated."""

import itertools
import math
import re
import unicodedata
from functools import lru_cache

from .kinds import ALL, Kind, SteelStress, Stress, kind_of
from .unit_table import FOOT, INCH, spelling

_MARKS = str.maketrans(
    dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("−–—‑", "-")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {"×": "x", "º": "°"}
)
_FRACTION = r"(?:(\d{1,9})[ -])?(\d{1,9})/(\d{1,9})"
_FEET = r"(?:'|ft(?![234]$)\.?|feet|foot)"  # ft2 is an area
_FEET_AND_INCHES = re.compile(
    rf"(\d{{1,9}}) ?{_FEET} ?-? ?(?:{_FRACTION}|(\d{{1,2}}(?:\.\d+)?)) ?(?:\"|in\.?|inch|inches)?",
    re.I,
)
_LEADING_FRACTION = re.compile(_FRACTION + r"(?![\d.,])")
_DIGITS = re.compile(r"[-+]?(?:\d{1,3}(?:[ ']\d{3}(?!\d))+(?:[.,]\d+)?|[.,]?\d(?:[\d.,]*\d)?\.?)")
_EXPONENT = re.compile(r"e([-+]?\d{1,2})(?!\d)", re.I)
_SCALE = re.compile(r" ?[x*·]? ?(?:10 ?(?:\^|\*\*) ?|1e)([-+]?\d{1,2})(?!\d)", re.I)
# An unspaced hyphen subtracts only after a unit other than feet: 7-5/8 in and 12 ft-6 in are single values.
_SIGN = re.compile(r"( [-+] |(?<=[^e^*])\+ ?|(?<=[a-df-su-z%\"])- ?)(?=[\d.])", re.I)
_FEET_LESS_INCHES = re.compile(rf"{_FEET} ?- [\d ./-]+(?:\"|in)", re.I)
_MOST_TERMS = 8
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
_WRITTEN_WITH = {
    ".": re.compile(r"[-+]?(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?"),
    ",": re.compile(r"[-+]?(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?"),
}


class Unreadable(ValueError):
    """Why a text is not a value of the kind wanted, as the middle of a sentence."""


@lru_cache(maxsize=8192)
def tidy(text: str) -> str:
    """One spelling for spaces, quotes, dashes, superscripts and fractions."""
    if not text.isascii():
        # Both marks must be set off first: folding alone turns 10⁶ into 106 and 7⅝ into 75/8.
        text = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text.translate(_MARKS))
        text = re.sub(r"[¼-¾⅐-⅞]", r" \g<0>", text)
        text = unicodedata.normalize("NFKC", text).translate(_MARKS).replace("⁄", "/")
    return " ".join(text.replace("''", '"').split())


def split_digits(text: str) -> tuple[str, str]:
    """The digits that a tidied text starts with (or ""), and the rest."""
    match = _DIGITS.match(text)
    return (match[0], text[match.end() :]) if match else ("", text)


def by_decimal_mark(digits: str) -> dict[str, float]:
    """The number under each decimal mark that it could be written with: `1,234` has two."""
    bare = digits.replace(" ", "").replace("'", "")
    return {
        mark: float(bare.replace("," if mark == "." else ".", "").replace(",", "."))
        for mark, pattern in _WRITTEN_WITH.items()
        if bare and pattern.fullmatch(bare)
    }


def _fraction(whole: str | None, top: str, bottom: str) -> float:
    if int(bottom) == 0:
        raise Unreadable("divides by zero")
    return int(whole or 0) + int(top) / int(bottom)


def _numbers_and_unit(text: str) -> tuple[list[float], str]:
    if (match := _FEET_AND_INCHES.fullmatch(text)) is not None:
        inches = float(match[5]) if match[5] else _fraction(match[2], match[3], match[4])
        if inches >= 12:
            raise Unreadable("has 12 or more inches after its feet")
        return [int(match[1]) + inches * INCH / FOOT], "ft"
    if (match := _LEADING_FRACTION.match(text)) is not None:
        return [_fraction(*match.groups())], text[match.end() :].strip()
    digits, rest = split_digits(text)
    by_mark = by_decimal_mark(digits)
    if not by_mark:
        raise Unreadable("is not a number")
    numbers = [by_mark["."]] if "." in digits and "." in by_mark else sorted(set(by_mark.values()))
    if (match := _EXPONENT.match(rest)) is not None:
        numbers, rest = [number * 10.0 ** int(match[1]) for number in numbers], rest[match.end() :]
    return numbers, rest.strip()


def has_unit(text: str) -> bool:
    """Whether anything but a power of ten follows the number."""
    try:
        unit = _numbers_and_unit(tidy(text))[1]
    except Unreadable:
        return True
    return bool(unit) and not _SCALE.fullmatch(unit)


def with_unit(text: str, unit: str) -> str:
    """The value or sum, with this unit after each number if none of them has one."""
    parts = terms_and_signs(text)
    if not unit or any(map(has_unit, parts[::2])):
        return text
    return " ".join(part if at % 2 else f"{part} {unit}" for at, part in enumerate(parts))


def _scale_and_spelling(unit: str) -> tuple[float, str]:
    match = _SCALE.match(unit)
    return (10.0 ** int(match[1]), spelling(unit[match.end() :])) if match else (1.0, spelling(unit))


def is_unit(text: str) -> bool:
    name = _scale_and_spelling(tidy(text))[1]
    # In a header, "t" is a thickness far more often than a tonne.
    return name not in ("", "t") and any(name in kind.accepts for kind in ALL)


def kind_as_typed(text: str, kind: Kind) -> Kind:
    """The kind to print a typed value by: a stress in ksi stays in ksi."""
    return kind_of(SteelStress) if kind is kind_of(Stress) and "ksi" in text.lower() else kind


def terms_and_signs(text: str) -> list[str]:
    """The terms of a sum, with the sign between each two. A single value is a list of one."""
    text = tidy(text)
    return [text] if _FEET_AND_INCHES.fullmatch(text) else [part.strip() for part in _SIGN.split(text)]


def possible_values(text: str, kind: Kind) -> list[float]:
    """What a value or a sum may mean, in N, m and s: more than one number if a comma could be either mark."""
    parts = terms_and_signs(text)
    terms, signs = parts[::2], ["+", *parts[1::2]]
    if len(terms) == 1 or is_unit(_numbers_and_unit(tidy(text))[1]):
        return _single_values(text, kind)
    if _FEET_LESS_INCHES.search(tidy(text)):
        raise Unreadable("could mean feet and inches or feet less inches")
    if len(terms) > _MOST_TERMS or len(set(map(has_unit, terms))) > 1:
        raise Unreadable(f"is not a sum of up to {_MOST_TERMS} values that each have their unit")
    signed = [
        [number if sign == "+" else -number for number in _single_values(term, kind)]
        for sign, term in zip(signs, terms, strict=True)
    ]
    if signs == ["+", "-"] and _could_be_range(text, terms, min(signed[0]), -min(signed[1])):
        raise Unreadable("could be a range or a subtraction, so write the one value to use")
    # Rounded, so that 0.3 m - 0.1 m - 0.2 m is zero and not a hair under it.
    return sorted({round(sum(numbers), 15) for numbers in itertools.product(*signed)})


def _could_be_range(text: str, terms: list[str], first: float, second: float) -> bool:
    """A deduction is small, as a beam is beside its storey. A range's ends are alike in size and in unit."""
    if len({spelling(_numbers_and_unit(term)[1]) for term in terms}) > 1:
        return second > first / 2
    return second > 0.3 * first or " - " not in tidy(text)


def _refuse_pair(text: str) -> None:
    """With a unit, 12/6 is two values. A fraction is one that a rule is marked with."""
    if match := re.search(r"(\d+)/(\d+)", text):
        top, bottom = map(int, match.groups())
        if top > bottom or bottom not in _DENOMINATORS or math.gcd(top, bottom) > 1:
            raise Unreadable(f"has {match[0]}, which could be two values or a fraction, so write one number")


def _single_values(text: str, kind: Kind) -> list[float]:
    numbers, unit = _numbers_and_unit(tidy(text))
    scale, name = _scale_and_spelling(unit)
    if name and name in kind.accepts:
        _refuse_pair(tidy(text).removesuffix(unit))
    if name in kind.accepts:
        return [number * scale * kind.accepts[name] for number in numbers]
    if not name:
        raise Unreadable("has no unit")
    if name == "%":
        raise Unreadable("is a percentage")
    other = next((other for other in ALL if name in other.accepts), None)
    raise Unreadable(f"is {other.noun}" if other else f'has an unknown unit, "{unit}"')
