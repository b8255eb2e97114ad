"""Names for the files of each job, whatever its id holds."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

_LONGEST_ID = 50
_RESERVED_ON_WINDOWS = re.compile(r"^(con|prn|aux|nul|com\w|lpt\w)(?=\.)", re.I)


def file_stems(pairs: Sequence[tuple[str, str]]) -> list[str]:
    """`<id>-<sheet>` for each id and sheet. Those that would meet on some file system get a tag each."""
    plain = [f"{_safe(id_)}-{_safe(sheet)}" for id_, sheet in pairs]
    count = Counter(map(_folded, plain))
    return [
        stem if count[_folded(stem)] == 1 else f"{_safe(id_)}~{_tag(id_, sheet)}-{_safe(sheet)}"
        for stem, (id_, sheet) in zip(plain, pairs, strict=True)
    ]


def document_stem(id_: object, notebook: Path) -> str:
    """For the documents that a form exports."""
    return file_stems([(str(id_), notebook.stem)])[0] if id_ else notebook.stem


def results_stem(source: Path, worksheet: str) -> str:
    return f"{source.stem}-{_safe(worksheet)}" if worksheet else source.stem


def _safe(text: str) -> str:
    name = re.sub(r"[^\w.-]+|\.{2,}", "_", unicodedata.normalize("NFC", text))[:_LONGEST_ID].strip("._-")
    return _RESERVED_ON_WINDOWS.sub(r"\1_", name) or "_"


def _folded(stem: str) -> str:
    return unicodedata.normalize("NFKD", stem).upper().casefold()


def _tag(id_: str, sheet: str) -> str:
    return hashlib.sha256(repr((id_, sheet)).encode()).hexdigest()[:8]
