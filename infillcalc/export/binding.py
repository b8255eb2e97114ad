"""Joining finished PDFs into one, with page numbers, links and bookmarks. No calculation is laid out again."""

import io
from collections.abc import Sequence

from pikepdf import Array, Dictionary, Name, ObjectStreamMode, OutlineItem, Page, Pdf, Rectangle

from .front_matter import Entry, elements, first_pages
from .typesetter import typeset

_LINK = "page:"
"""How typst/front.typ writes a link to a page that is not there yet."""
_STAMP = (110, 12)
_STAMP_FROM_CORNER = (28.3, 27.5)


def page_count(content: bytes) -> int:
    with Pdf.open(io.BytesIO(content)) as file:
        return len(file.pages)


def _append(book: Pdf, content: bytes) -> None:
    with Pdf.open(io.BytesIO(content)) as part:
        book.pages.extend(part.pages)


def _number(pages: Sequence[Page]) -> None:
    (width, height), (from_right, bottom) = _STAMP, _STAMP_FROM_CORNER
    stamps = typeset("stamps", {"pages": len(pages), "width": width, "height": height})
    with Pdf.open(io.BytesIO(stamps)) as file:
        for page, stamp in zip(pages, file.pages, strict=True):
            right = float(page.mediabox[2]) - from_right
            page.add_overlay(stamp, Rectangle(right - width, bottom, right, bottom + height))


def _link(front: Sequence[Page], pages: Sequence[Page]) -> None:
    for link in (link for page in front for link in page.get("/Annots", ())):
        address = str(link.get("/A", {}).get("/URI", ""))
        if address.startswith(_LINK):
            link.Dest = Array([pages[int(address.removeprefix(_LINK)) - 1].obj, Name.Fit])
            del link.A


def _bookmarks(entries: Sequence[Entry], pages: Sequence[Page]) -> list[OutlineItem]:
    def bookmark(title: str, page: int) -> OutlineItem:
        return OutlineItem(title, Array([pages[page - 1].obj, Name.Fit]))

    items = []
    for element, calculations in elements(entries):
        items.append(item := bookmark(element, calculations[0][1]))
        item.children += [bookmark(title, page) for title, page in calculations]
        item.is_closed = True
    if (after := first_pages(entries)[-1]) <= len(pages):
        items.append(bookmark("Assumptions", after))
    return items


def bound(front: bytes, entries: Sequence[Entry], assumptions: bytes | None) -> bytes:
    with Pdf.open(io.BytesIO(front)) as book:
        front_pages = list(book.pages)
        for entry in entries:
            if entry.part:
                _append(book, entry.part.read_bytes())
        if assumptions:
            _append(book, assumptions)
        labels = [0, Dictionary(S=Name.r)]
        if pages := list(book.pages)[len(front_pages) :]:
            _number(pages)
            labels += [len(front_pages), Dictionary(S=Name.D)]
        _link(front_pages, pages)
        with book.open_outline() as outline:
            outline.root.extend(_bookmarks(entries, pages))
        book.Root.PageLabels = Dictionary(Nums=Array(labels))
        book.Root.PageMode = Name.UseOutlines
        saved = io.BytesIO()
        book.save(saved, object_stream_mode=ObjectStreamMode.generate)
    return saved.getvalue()
