"""The page that `infillcalc lab` opens on."""

import json
from datetime import datetime
from pathlib import Path

from ..files import read_bytes
from ..folders import course_folder
from ..notebook.tags import Html, badge, button, does, tag
from ..sheets import SHEETS
from . import job

_IN_VIEW = 8


def _link(text: str, action: str, name: str, at: str | None = None) -> Html:
    return tag("a", text, href="#", **does(action, name, at))


def _card(title: str, words: str, *buttons: Html) -> Html:
    return tag("section.card", tag("h2", title), tag("p", words), tag("div.bar", *buttons), aria_label=title)


def _recent(root: Path) -> Html:
    def row(work: job.Work) -> Html:
        name = work.path.relative_to(root).as_posix()
        return tag(
            "tr",
            tag("td", _link(name.removesuffix(".ipynb"), "open", name), tag("div", tag("small", work.title))),
            tag("td", work.verdict and badge(work.verdict)),
            tag("td.number", f"{datetime.fromtimestamp(work.path.stat().st_mtime):%d %b %Y}"),
        )

    def table(works: list[job.Work]) -> Html:
        return tag("table", tag("tbody", [row(work) for work in works]))

    def folded(title: str, works: list[job.Work]) -> Html:
        return tag("details", tag("summary", f"{title} ({len(works)})"), table(works)) if works else Html()

    found = job.recent(root)
    own = [work for work in found if not work.is_handout]
    return tag(
        "div",
        table(own[:_IN_VIEW]) if own else tag("p", "Nothing yet. What you start is listed here."),
        folded("Earlier work", own[_IN_VIEW:]),
        folded("Handouts", sorted(work for work in found if work.is_handout)),
    )


def _lesson(path: Path) -> Html:
    heading = "".join(json.loads(read_bytes(path))["cells"][0]["source"]).partition("\n")[0].partition(": ")[2]
    return tag("li", _link(heading[:1].upper() + heading[1:], "course", f"lessons/{path.name}"))


def html(root: Path) -> Html:
    cards = [
        _card(
            "One panel",
            "A wall and its frame, from the drawings to a score and a PDF.",
            button("From the example", "new", "panel", "panel", "main"),
            button("Blank", "new", "panel"),
        ),
        _card(
            "A schedule",
            "A workbook with a row for each wall: the worst first, and one bound package.",
            button("Open a workbook", "new", "schedule", style="main"),
        ),
        _card(
            "A building",
            "A grid, storeys and walls, analysed together. Start from an example.",
            button("To assess", "new", "building", "building-1930s", "main"),
            button("To design", "new", "building", "building"),
            button("In steel, by TMS 402", "new", "building", "building-steel"),
            button("Blank", "new", "building"),
        ),
    ]
    others = [
        tag("li", _link(sheet.title, "new", name, name), " (", _link("blank", "new", name), ")")
        for name, sheet in sorted(SHEETS.items(), key=lambda item: item[1].title)
        if name not in ("panel", "building")
    ]
    lessons = [_lesson(path) for path in sorted(course_folder().glob("lessons/*.ipynb"))]
    examples = tag("p", _link("Worked examples", "course", "start.ipynb"))
    lists = [
        tag("section", tag("h2", "Recent work"), _recent(root)),
        tag("section", tag("h2", "A short course"), tag("ol", lessons), examples),
        tag("section", tag("h2", "Other sheets"), tag("ul", others)),
    ]
    return tag(
        "div.start",
        tag("h1", "infillcalc"),
        tag(
            "p",
            "Hand calculations for frames with masonry infill. ",
            "Every result needs a qualified engineer's review.",
        ),
        tag("div.thirds", cards, lists),
    )
