"""The pages that a package adds to its calculations: cover, contents, summary and assumptions."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.blocks import VERDICTS
from ...calc.concerns import some_of
from ...calc.inputs import Input, listed
from ...calc.markdown import Printed, escape
from ...calc.rounding import utilisation_text
from ...calc.sheet import badness
from ...calc.verdicts import grounds
from ...calc.wording import in_words, score_in_list
from ..content.document import LABELS, Document, one_line

_MOST_NAMED, _MOST_CONCERNED = 8, 150
_ALL = "All calculations"
_HOW_TO_READ = "Worst first. Utilisation is demand over capacity for the governing check."


class Entry(NamedTuple):
    """A row of the summary, a part of the book, or both. Its document has no blocks but its assumptions."""

    records: Sequence[Mapping[str, Any]]
    document: Document | None = None
    part: Path | None = None
    pages: int = 0
    label: str = ""
    """What the contents call it, if not its element."""
    printed_at: int | None = None
    """The place in the book of the entry that shows it: itself, a like wall, or the tables of walls."""
    see: str = ""
    """What the summary gives in place of a page, for a row whose own working is not printed."""
    sections: Sequence[tuple[str, int]] = ()
    """For the contents: each title, and its page from 0."""

    @property
    def element(self) -> str:
        typed = self.document.fields["id"] if self.document else self.records[0]["id"]
        return one_line(typed or "") or "(no id)"


def first_pages(entries: Sequence[Entry]) -> list[int]:
    """The page that each entry starts on, then the page after the last. Front matter is numbered apart."""
    return list(itertools.accumulate((entry.pages for entry in entries), initial=1))


def _distinct(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(texts))


def shared(entries: Sequence[Entry], title: str) -> Document:
    """The title block of the package itself. It names a checker only if every sheet does."""
    # The paper and logo come from the first that is printed.
    documents = [e.document for e in sorted(entries, key=lambda e: not e.part) if e.document and e.records]

    def field(key: str) -> str:
        values = _distinct(document.fields[key] for document in documents)
        return "".join(values) if len(values) < 2 else "See sheets"

    return replace(
        documents[0] if documents else Document({}, []),
        fields={key: field(key) for key in LABELS} | {"id": "", "title": title},
        blocks=[],
        versions=_distinct(version for document in documents for version in document.versions),
        bases=(),
        fingerprints=(),
    )


def _summary_row(record: Mapping[str, Any], entry: Entry, titles: Mapping[str, str]) -> dict[str, Any]:
    return {
        "element": entry.element,
        "calculation": titles.get(record["sheet"], record["sheet"]),
        "verdict": record["verdict"],
        "utilisation": utilisation_text(-badness(record)[1]) if record["governing"] else "",
        "score": score_in_list(record),
        "governing": record["governing"] or "",
        "remark": one_line(record.get("error", "")),
        "see": entry.see,
        "place": entry.printed_at,
    }


def _summary(entries: Sequence[Entry]) -> list[dict[str, Any]]:
    titles = {
        e.records[0]["sheet"]: e.document.fields["title"] for e in entries if e.document and len(e.records) == 1
    }
    rows = [(badness(record), _summary_row(record, e, titles)) for e in entries for record in e.records]
    return [row for _, row in sorted(rows, key=lambda ranked: ranked[0])]


def _concerns(entries: Sequence[Entry], inputs: Mapping[str, Input]) -> list[tuple[str, str]]:
    """Each once, gravest first, after its level and elements. A building lists its own, and its walls'."""
    records = (r for entry in entries for r in entry.records if "storey" not in r and "weaknesses" not in r)
    return [
        (
            one_line(f"{each.level.title()}, {some_of(each.elements, _MOST_CONCERNED)}:"),
            one_line(in_words(each.text, inputs) + (each.reason and f" Reason: {each.reason}")),
        )
        for each in grounds(sorted(records, key=badness))
    ]


def elements(entries: Sequence[Entry]) -> list[tuple[str, list[tuple[str, int]]]]:
    """Each element in turn, with the title of each of its calculations and its place among the entries."""
    placed = [
        (entry.label or entry.element, (entry.document.fields["title"] or "Calculation", place))
        for place, entry in enumerate(entries)
        if entry.document and entry.part
    ]
    runs = itertools.groupby(placed, lambda each: each[0])
    return [(element, [calculation for _, calculation in run]) for element, run in runs]


def front_matter(
    entries: Sequence[Entry], source: str, unused: Sequence[str], inputs: Mapping[str, Input], opened: bool
) -> dict[str, Any]:
    """What the cover, contents and summary say, in any format.

    A package that is `opened` by a building's first page has no cover, and no summary but of errors.
    """
    summary = _summary(entries)
    tally = Counter(row["verdict"] for row in summary)
    documents = [entry.document for entry in entries if entry.document]
    unprinted = sum(bool(entry.see) for entry in entries)
    working = (
        f"Printed for {len(summary) - tally['error'] - unprinted} of the {len(summary)} calculations. "
        "The summary says where to find the others."
    )
    if opened:
        working = (
            f"Every wall in the analysis has a calculation ({len(summary) - 1} in all), and it is printed for "
            f"{len(summary) - 1 - tally['error'] - unprinted} of them. The worst is among these."
        )
        summary = [row for row in summary if row["remark"]]
    notes = [_HOW_TO_READ + " A row marked ERROR was not calculated." * ("error" in tally)]
    if unused:
        headers = listed(f"“{one_line(header)}”" for header in unused)
        notes.append(f"Columns of the schedule that no calculation used: {headers}.")
    return {
        "source": one_line(source),
        "working": working if unprinted else "",
        "notes": notes,
        "bases": [] if opened else _distinct(basis for document in documents for basis in document.bases),
        "tally": [(verdict, tally[verdict]) for verdict in VERDICTS if tally[verdict]],
        "opened": opened,
        "contents": elements(entries),
        "sections": [entry.sections for entry in entries],
        "summary": summary,
        "scored": any(row["score"] for row in summary),
        "concerns": _concerns(entries, inputs),
        "assumptions": len(entries) if any(document.blocks for document in documents) else None,
    }


def _scope(users: Sequence[Document], documents: Sequence[Document]) -> str:
    """The calculations that an assumption belongs to, in words."""
    if len(users) == len(documents):
        return _ALL
    for key in (
        lambda each: each.fields["title"],
        lambda each: f"{each.fields['title']} ({listed(each.bases)})",
    ):
        kinds = _distinct(map(key, users))
        if sum(key(document) in kinds for document in documents) == len(users):
            return "; ".join(kinds)
    ids = _distinct(user.fields["id"] for user in users)
    which = listed(ids) if len(ids) <= _MOST_NAMED and all(ids) else f"{len(ids)} of the elements"
    return f"{'; '.join(_distinct(user.fields['title'] for user in users))}: {which}"


def assumptions(entries: Sequence[Entry]) -> Document | None:
    """Each reading of a source and each exclusion once, under the calculations that it belongs to."""
    documents = [entry.document for entry in entries if entry.document and entry.records]
    users: dict[str, dict[str, list[Document]]] = defaultdict(lambda: defaultdict(list))
    for document in documents:
        for title, item in dict.fromkeys((b["title"], item) for b in document.blocks for item in b["items"]):
            users[title][item].append(document)
    blocks: list[Printed] = [{"type": "heading", "text": "Assumptions", "level": 1}]
    for title, items in users.items():
        scopes: dict[str, list[str]] = defaultdict(list, {_ALL: []})
        for item, used_by in items.items():
            scopes[_scope(used_by, documents)].append(item)
        blocks.append({"type": "heading", "text": title, "level": 2})
        blocks += [
            {"type": "basis", "title": escape(scope), "items": each} for scope, each in scopes.items() if each
        ]
    return replace(shared(entries, "Assumptions"), blocks=blocks) if users else None
