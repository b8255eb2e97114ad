"""Joining finished PDFs into one, with page numbers, links and bookmarks. Nothing is laid out again."""

import io
import re
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject, StreamObject

from ...files import read_bytes
from ..writers.typesetter import typeset
from .book import Book, Bookmark
from .front_matter import Entry, elements, first_pages

_LINK = "page:"
"""How writers/typst/front.typ writes a link. Page 1 is the first after the front matter."""
# In points.
_STAMP = (110, 12)
_STAMP_FROM_CORNER = (28.3, 27.5)


def _opened(content: bytes) -> PdfReader:
    return PdfReader(io.BytesIO(content), strict=True)


def outline(content: bytes) -> tuple[int, list[tuple[str, int]]]:
    """The number of pages, and the title and page of each numbered section."""

    def marks(level: Sequence[Any]) -> Iterator[Any]:
        for each in level:
            yield from marks(each) if isinstance(each, list) else [each]

    with _opened(content) as file:
        numbered = [mark for mark in marks(file.outline) if re.match(r"\d+\u2002", mark.title)]
        return len(file.pages), [(mark.title, file.get_destination_page_number(mark) or 0) for mark in numbered]


def _stream(content: bytes, **entries: Any) -> StreamObject:
    stream = DecodedStreamObject()
    stream.set_data(content)
    stream.update({NameObject(f"/{key}"): value for key, value in entries.items()})
    return stream


def _number(page: Any, stamp: Any) -> None:
    """`merge_page` would do this too, but takes many times as long: it parses all that the page draws."""
    from_right, bottom = _STAMP_FROM_CORNER
    name, left = (
        NameObject(f"/Stamp{page.indirect_reference.idnum}"),
        page.mediabox.right - from_right - _STAMP[0],
    )
    drawings = page["/Resources"].setdefault(NameObject("/XObject"), DictionaryObject()).get_object()
    drawings[name] = _stream(
        stamp["/Contents"].get_data(),
        Subtype=NameObject("/Form"),
        BBox=stamp.mediabox,
        Resources=stamp.raw_get("/Resources"),
    )
    after = _stream(f"\nQ q 1 0 0 1 {left:.2f} {bottom} cm {name} Do Q".encode())
    page[NameObject("/Contents")] = ArrayObject([_stream(b"q\n"), page.raw_get("/Contents"), after])


def _link(front: PdfReader, book: Book, front_pages: int) -> list[int]:
    """Point each link at its page of the book, and give the indexes of those pages in turn."""
    indexes = []
    for link in (link.get_object() for page in front.pages for link in page.annotations or ()):
        indexes.append(front_pages + int(link["/A"]["/URI"].removeprefix(_LINK)) - 1)
        link[NameObject("/Dest")] = ArrayObject([book.page(indexes[-1]), NameObject("/Fit")])
        del link["/A"]
    return indexes


def _bookmarks(entries: Sequence[Entry], front_pages: int) -> Iterator[Bookmark]:
    pages = first_pages(entries)
    for element, calculations in elements(entries):
        children = [Bookmark(title, front_pages + pages[place] - 1) for title, place in calculations]
        start = children[0].page
        children += [Bookmark(title, start + page) for title, page in entries[calculations[0][1]].sections]
        yield Bookmark(element, children[0].page, children)


def join_pdfs(
    opening: Sequence[bytes], front: bytes, entries: Sequence[Entry], assumptions: bytes | None
) -> bytes:
    calculated = first_pages(entries)[-1] - 1
    numbered = calculated + (outline(assumptions)[0] if assumptions else 0)
    before = sum(outline(each)[0] for each in opening)
    with _opened(front) as file:
        front_pages, title = before + len(file.pages), str(file.metadata and file.metadata.title)
        book = Book(front_pages + numbered)
        for content in opening:
            with _opened(content) as part:
                book.add(part)
        first_link, *_ = _link(file, book, front_pages)
        book.add(file)
    with _opened(typeset("stamps", {"pages": numbered, "size": _STAMP})) as file:
        stamps = iter(file.pages)
        parts = (read_bytes(entry.part) for entry in entries if entry.part)
        for content in chain(parts, [assumptions] if assumptions else []):
            with _opened(content) as part:
                for page in part.pages:
                    _number(page, next(stamps))
                book.add(part)
    summary = Bookmark("Summary", 0 if opening else first_link)
    bookmarks = [
        *sorted([Bookmark("Contents", before or 1), summary], key=lambda b: b.page),
        *_bookmarks(entries, front_pages),
    ]
    if assumptions:
        bookmarks.append(Bookmark("Assumptions", front_pages + calculated))
    return book.finished(bookmarks, front_pages, title)
