"""What stands between a sheet and a pass, each with links to its inputs and a box for a waiver."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ..calc import printing
from ..calc.concerns import Flag, worst_first
from ..calc.inputs import is_blank
from ..calc.sheet import Report, Sheet
from ..calc.verdicts import WAIVE, read_waivers
from ..calc.wording import in_words
from ..model.openings import SIZES
from .building.results import pointer
from .building.spots import Spot
from .parameters import Typed
from .tags import Html, does, emphasised, tag

_SETTLED_BY = {"opening-assumed": SIZES}
"""Where that is not the input which the concern questions."""


def _reasons(entries: Iterable[str]) -> dict[str, str]:
    return dict(entry.split(": ", 1) for entry in entries)


def with_waiver(sheet: Sheet, typed: Typed, subject: str, reason: str) -> list[str]:
    """The entries of `waive`, with this one written, or taken out if it has no reason."""
    entries = [] if is_blank(raw := typed.get("waive")) else WAIVE.parse(raw)
    reasons = _reasons(read_waivers(entries, sheet.waivable)) | {subject: reason.strip()}
    return read_waivers(WAIVE.parse([f"{n}: {why}" for n, why in reasons.items() if why]), sheet.waivable)


def html(report: Report, links: Callable[[Iterable[str]], list[Any]], spots: Mapping[str, Spot]) -> Html:
    """`links` leads to the boxes for some inputs, and `spots` to the places of a drawing."""
    working, sheet = report.working, report.sheet
    can_waive = sheet.by_name["waive"] is WAIVE
    reasons = _reasons(working.given.get("waive", ())) if can_waive else {}

    def row(style: str, line: str, subject: str, *ways: Any) -> Html:
        box = tag(
            "input",
            value=reasons.get(subject, ""),
            placeholder="To waive it, give your reason",
            aria_label=f"Reason for waiving {subject}",
            **does("waive", subject),
        )
        waiver = tag("div.waiver", box, tag("small", subject)) if can_waive and subject else None
        said = tag("p", emphasised(in_words(line, sheet.by_name)))
        # The key keeps a half-typed reason with its matter while others come and go.
        return tag(f"div.doubt.{style}", said, tag("div.links", *ways), waiver, data_key=line)

    def concern(flag: Flag) -> Html:
        (line,) = printing.concerns(report, lambda other: other is flag)
        subject = (flag.concern if flag.rule else flag.input) if flag.waivable else ""
        selects = pointer(spots, [*map(str, flag.places)])
        where = tag("a", "Show where", href="#", **selects) if selects else None
        return row(flag.level, line, subject, links(_SETTLED_BY.get(flag.concern, [flag.input])), where)

    flags = [f for f in worst_first(working.flags) if not f.waived and (f.level != "note" or f.with_verdict)]
    omitted = [
        row("review", line, name, links(working.not_made[name].needs))
        for name, line in printing.not_checked(report).items()
    ]
    waived = [row("", line, name * (name in reasons)) for name, line in printing.waivers(report).items()]
    return tag(
        "div",
        [concern(flag) for flag in flags if flag.level == "fail"],
        omitted,
        [concern(flag) for flag in flags if flag.level != "fail"],
        waived,
    )
