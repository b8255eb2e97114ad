"""The bound package of a schedule: each calculation is typeset as it is done, and all are bound at the end."""

import tempfile
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

from ...calc import printing
from ...calc.inputs import Input
from ...calc.markdown import Printed, escape
from ...calc.sheet import Report
from ...files import write_whole
from ..content.document import LABELS, Document, one_line
from ..writers.pdf import pad, pdf
from ..writers.typesetter import typeset
from .front_matter import Entry, assumptions, first_pages, front_matter, shared
from .joining import join_pdfs, outline

_SEE_ASSUMPTIONS = (
    "How the sources were read, and what is not covered, are under Assumptions at the end of this package."
)
_TABLES = -1
"""The position of the tables of walls, before any calculation."""


class Package:
    """One document of many calculations. Use it in a `with` block: the PDF's parts wait on disk."""

    FORMATS = ("pdf", "docx")

    def __init__(
        self,
        source: str = "",
        unused: Sequence[str] = (),
        formats: Sequence[str] = ("pdf",),
        inputs: Mapping[str, Input] | None = None,
    ) -> None:
        """`source` is the schedule's name, `unused` its unused columns, and `inputs` those of its sheets."""
        self._inputs = inputs or {}
        self._source, self._unused, self._formats = source, unused, formats
        self._folder = tempfile.TemporaryDirectory(prefix="infillcalc-", ignore_cleanup_errors=True)
        self._entries: dict[int, Entry] = {}
        self._for_word: dict[int, Document] = {}
        self._opening: Document | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._folder.cleanup()

    def add(
        self,
        position: int,
        document: Document,
        *,
        label: str = "",
        remarks: Sequence[Printed] = (),
        left_out: Collection[str] = (),
        opens: bool = False,
        is_part: bool = False,
    ) -> None:
        """Keep a calculation for the package. Calculations are bound in order of `position`.

        In the package alone, `label` stands for its id, `remarks` follow its verdict, and the sections
        with the titles in `left_out` are dropped. If it `opens` the package, its first page is the cover.
        A wall that `is_part` of a building leaves its concerns and assumptions to the building.
        """
        ends = [at for at, block in enumerate(document.blocks) if block.get("ends_page") and opens]
        if ends:
            self._opening = replace(document, blocks=document.blocks[: ends[0]])
            document = replace(document, blocks=document.blocks[ends[0] + 1 :])
        basis = [] if ends or is_part else _basis(document.blocks)
        blocks = []
        for block in _without(document.blocks, [*left_out, *[printing.TITLES["notes"]] * is_part]):
            if block["type"] == "verdict":
                blocks += [_without_concerns(block) if is_part else block, *remarks]
            elif block not in basis:
                blocks.append(block)
            elif block is basis[0]:
                blocks.append(printing.text(_SEE_ASSUMPTIONS))
        records = [_summarised(record) | ({"storey": None} if is_part else {}) for record in document.records]
        entry = Entry(records, replace(document, blocks=basis, records=()), label=one_line(label))
        fields = document.fields | ({"id": entry.label} if label else {})
        self._bind(position, entry, replace(document, fields=fields, blocks=blocks))

    def add_unprinted(self, position: int, report: Report, like: int | None, type_name: str) -> None:
        """List a row whose working is that of the calculation at `like`, or else is left to the tables."""
        fields = {key: one_line(report.working.given.get(key, "")) for key in LABELS}
        basis = [] if report.place else _basis(printing.section(report, "notes")[0])
        document = Document(fields | {"title": report.sheet.title}, basis, bases=[report.basis])
        at, see = (
            (_TABLES, type_name or "not printed")
            if like is None
            else (like, f"as {self._entries[like].element}")
        )
        self._entries[position] = Entry([_summarised(report.to_dict())], document, printed_at=at, see=see)

    def add_error(self, position: int, record: Mapping[str, Any]) -> None:
        """List in the summary a row that has no calculation. `record` is from `error_record`."""
        self._entries[position] = Entry([_summarised(record)])

    def add_tables(self, blocks: list[Printed]) -> None:
        """The tables of walls. Add them last, since their title block is what all the rows share."""
        document = shared(list(self._entries.values()), "Tables of walls")
        self._bind(_TABLES, Entry([], document, label="All walls"), replace(document, blocks=blocks))

    def _bind(self, position: int, entry: Entry, document: Document) -> None:
        content = pdf(document) if "pdf" in self._formats else b""
        write_whole(part := Path(self._folder.name, f"{position}.pdf"), content)
        if "docx" in self._formats:
            self._for_word[position] = document
        pages, sections = outline(content) if content else (0, [])
        is_long = any("weaknesses" in record for record in entry.records)
        self._entries[position] = entry._replace(
            part=part, pages=pages, printed_at=position, sections=sections * is_long
        )

    def write(self, path: Path) -> None:
        """Write the cover, contents, summary, calculations and assumptions, in the format of `path`."""
        ordered = sorted(self._entries.items())
        places: dict[int | None, int] = {at: place for place, (at, entry) in enumerate(ordered) if entry.part}
        entries = [entry._replace(printed_at=places.get(entry.printed_at)) for _, entry in ordered]
        cover, last = shared(entries, "Calculation package"), assumptions(entries)
        front = front_matter(entries, self._source, self._unused, self._inputs, bool(self._opening))
        if self._opening:
            cover.fields = self._opening.fields | {"title": cover.fields["title"]}
        if path.suffix == ".docx":
            from .in_word import join_in_word  # python-docx is slow to import

            parts = {places[at]: self._for_word[at] for at, entry in ordered if entry.part}
            parts |= {len(entries): last} if last else {}
            write_whole(path, join_in_word(self._opening, cover, front, parts))
        else:
            opening = [pdf(self._opening)] if self._opening else []
            front |= {"pages": first_pages(entries), "opening": sum(outline(each)[0] for each in opening)}
            first = typeset("front", pad(cover) | front)
            write_whole(path, join_pdfs(opening, first, entries, pdf(last) if last else None))


def _without_concerns(verdict: Printed) -> Printed:
    lines, answer = verdict["lines"], verdict["answer"]
    pointer = ["Its concerns are listed with the building's."] * (len(lines) > answer)
    return verdict | {"lines": [*lines[:answer], *pointer]}


def _without(blocks: Sequence[Printed], titles: Collection[str]) -> Iterator[Printed]:
    dropping = False
    for block in blocks:
        if block["type"] == "cell" or (block["type"] == "heading" and block["level"] == 2):
            dropping = block["text"].removeprefix("## ") in map(escape, titles)
        if not dropping:
            yield block


def _basis(blocks: Sequence[Printed]) -> list[Printed]:
    return [block for block in blocks if block["type"] == "basis"]


def _summarised(record: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in record.items() if key != "checks"}
