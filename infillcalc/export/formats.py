"""One notebook in any of the formats."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from ..calc.errors import UserError
from ..calc.inputs import listed
from ..files import write_whole
from .content.document import Document
from .content.from_notebook import Notebook, read
from .writers.pdf import pdf
from .writers.web import web_page


def _word(document: Document) -> bytes:
    from .writers.word import word  # python-docx is slow to import, and most runs want only a PDF

    return word(document)


_WRITERS: dict[str, Callable[[Document], bytes]] = {"pdf": pdf, "docx": _word, "html": web_page}
FORMATS = tuple(_WRITERS)


def _made(document: Document, formats: Iterable[str]) -> dict[str, bytes]:
    wanted = list(formats)
    for name in wanted:
        if name not in FORMATS:
            raise UserError(f"There is no format {name!r}: the formats are {listed(FORMATS)}.")
    return {name: _WRITERS[name](document) for name in wanted}


def write(document: Document, targets: Mapping[str, Path]) -> None:
    """A document for each format in `targets`. None is written unless all could be made."""
    for name, content in _made(document, targets).items():
        write_whole(targets[name], content)


def render(notebook: Notebook, formats: Iterable[str], *, folder: Path | None = None) -> dict[str, bytes]:
    """The notebook's document in each format.

    A relative logo or image is looked for in `folder`, then beside the notebook's file.
    """
    return _made(read(notebook, folder), formats)
