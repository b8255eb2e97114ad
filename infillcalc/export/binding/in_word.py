"""The package as one Word file. Word lays out its pages, so each page number is a field."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...calc.inputs import counted
from ...calc.markdown import Printed, escape
from ...calc.printing import heading, text
from ..content.document import LABELS, Document
from ..writers.word import word
from ..writers.word_layout import page_of_section

_TO_SIGN = "\u00a0" * 24


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Printed:
    right = [title in ("%NBS", "Utilisation", "Page") for title in header]
    return {"type": "table", "header": header, "rows": rows, "right": right}


def _cover(pad: Document, front: Mapping[str, Any]) -> list[Printed]:
    facts = {LABELS[key]: pad.fields[key] for key in ("project", "job", "date", "revision")}
    facts |= {"Inputs": front["source"], "Basis": "; ".join(front["bases"]), "Working": front["working"]}
    tally = (f"{word.upper()}, {counted(n, 'calculation')}" for word, n in front["tally"])
    facts["Verdicts"] = "" if front["opened"] else "; ".join(tally)
    people = (("Calculated by", "by"), ("Checked by", "checked"))
    return [
        heading("Calculation package", 1),
        *(text(f"**{name}:** {escape(fact)}") for name, fact in facts.items() if fact),
        _table(
            ["", "Name", "Signature", "Date"],
            [[role, escape(pad.fields[key]) or _TO_SIGN, _TO_SIGN, _TO_SIGN] for role, key in people],
        ),
        text("Every result needs review and approval by a qualified engineer."),
    ]


def join_in_word(
    opening: Document | None, pad: Document, front: Mapping[str, Any], parts: Mapping[int, Document]
) -> bytes:
    """`parts` are by their place among the entries. The opening, the cover and the summary come before them."""
    start = 1 + bool(opening) + bool(front["summary"])
    pages = {place: page_of_section(number) for number, place in enumerate(parts, start)}
    contents = [
        *[["", "**Summary**", page_of_section(start - 1)]] * bool(front["summary"]),
        *(
            [f"**{escape(e)}**", escape(title), pages[at]]
            for e, each in front["contents"]
            for title, at in each
        ),
    ]
    if front["assumptions"] is not None:
        contents.append(["", "**Assumptions**", pages[front["assumptions"]]])
    summary = [
        [
            f"**{escape(row['element'])}**",
            escape(row["calculation"]),
            f"**{row['verdict'].upper()}**",
            *[row["score"]] * front["scored"],
            row["utilisation"],
            escape(row["governing"]),
            escape(row["see"]) or pages.get(row["place"], "–"),
        ]
        for row in front["summary"]
    ]
    first = [*_cover(pad, front), heading("Contents", 1), _table(["Element", "Calculation", "Page"], contents)]
    second = [
        heading("Summary", 1),
        *(text(escape(note)) for note in front["notes"]),
        _table(
            [
                "Element",
                "Calculation",
                "Verdict",
                *["%NBS"] * front["scored"],
                "Utilisation",
                "Governing check",
                "Page",
            ],
            summary,
        ),
        *(
            text(escape(f"{row['element']}, {row['calculation']}: {row['verdict'].upper()}. {row['remark']}"))
            for row in front["summary"]
            if row["remark"]
        ),
    ]
    if front["concerns"]:
        items = [f"**{escape(whose)}** {escape(words)}" for whose, words in front["concerns"]]
        second.append({"type": "basis", "title": "Concerns, gravest first", "items": items})
    own = [replace(pad, blocks=blocks) for blocks in [first, *[second] * bool(front["summary"])]]
    return word(*filter(None, [opening]), *own, *parts.values())
