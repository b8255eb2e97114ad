"""What an engineer reads in place of the names that a program knows: inputs by their meaning, and scores."""

import re
from collections.abc import Mapping
from typing import Any

from .inputs import Input, lower_first
from .markdown import escape
from .rounding import score_text
from .values import symbol_latex

# Mathematics and quotations are left alone. A name with no underscore could be an English word, so it counts
# only as code, or where it starts a sentence before its value in brackets.
_NAMES = re.compile(
    r'\$[^$]*\$|"[^"]*"|(?P<article>\b(?:[Tt]he|[Aa]|[Aa]ny|[Nn]o|its|your) )?(?<![\w;/-])'
    r"(?P<name>`\w+`|[A-Za-z]\w*_\w+|(?:^|(?<=[:*] ))[a-z]+(?= \(\d))(?![\w&-]|\.\w)"
)
_SENTENCE_START = re.compile(r"(^|[.?]\*{0,2} |:\*\* |(^|\n)- )\*{0,2}$")


def called(spec: Input) -> str:
    """Its meaning as a noun, such as "shear capacity of a column"; or in quotes, if it is yes or no."""
    if spec.kind is bool:
        return f"“{spec.label}”"
    plain = re.sub(r"^[^:]*\d: ", "", spec.label)  # without its standard
    return lower_first(re.split(r": |, (?!(for sway along )?[xy]$)", plain)[0])


def named(spec: Input) -> str:
    return called(spec) if spec.kind is bool else f"the {called(spec)}"


def label(spec: Input) -> str:
    """Markdown for a table: its symbol if it has one."""
    return f"${symbol_latex(spec.symbol or spec.name)}$" if spec.quantity else escape(called(spec))


def in_words(text: str, inputs: Mapping[str, Input]) -> str:
    """The text with each input's name replaced by its meaning."""

    def meaning(match: re.Match[str]) -> str:
        if (spec := inputs.get((match["name"] or "").strip("`"))) is None:
            return match[0]
        if match["article"]:
            return match["article"] + escape(called(spec))
        words = escape(named(spec))
        return capital(words) if _SENTENCE_START.search(text, 0, match.start()) else words

    return _NAMES.sub(meaning, text)


def verbatim(text: str) -> str:
    """Markdown for an engineer's own words, which `in_words` leaves as they are."""
    return escape(text).replace("_", "&#95;")


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def score_in_list(record: Mapping[str, Any]) -> str:
    """A record's score for a line of a summary, with all that qualifies it. Empty if it has none."""
    target = record.get("results", {}).get("target") or 100

    def alone(own: Mapping[str, Any]) -> str:
        results = own.get("results", {})
        text = "" if results.get("nbs") is None else score_text(results["nbs"], target)
        if not results.get("nbs_at_most"):
            return text
        is_waived = own.get("verdict") == "pass"
        return f"{text}, with waivers" if is_waived else f"not yet scored{text and f' (the rest: {text})'}"

    text = alone(record)
    if "before" in record:
        text = f"{alone(record['before'])} now; {text} if strengthened"
    return text + f"; target {target:g}" * (target != 100)
