"""Reading and writing whole files, with a plain message for what can go wrong."""

import contextlib
import hashlib
import uuid
from pathlib import Path

from .calc.errors import UserError

_QUOTES = "\"'“”‘’"


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except FileNotFoundError:
        raise UserError(f"There is no file {path}.") from None
    except OSError as error:
        raise UserError(f"{path} cannot be read: {_cause(error, path)}.") from None


def digest_of(path: Path) -> str:
    return hashlib.sha256(read_bytes(path)).hexdigest()


def typed_path(text: str) -> Path:
    """A path as people give it: with either slash, and perhaps in the quotes of Windows' "Copy as path"."""
    text = text.strip()
    is_quoted = len(text) > 1 and text[0] in _QUOTES and text[-1] in _QUOTES
    return Path((text[1:-1] if is_quoted else text).replace("\\", "/"))


def write_whole(path: Path, content: bytes) -> None:
    """Write all of the file or none of it."""
    draft = path.with_name(f".{uuid.uuid4().hex[:12]}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content)
        draft.replace(path)
    except OSError as error:
        raise UserError(f"{path} cannot be written: {_cause(error, path)}.") from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _cause(error: OSError, path: Path) -> str:
    if path.is_dir():
        return "it is a folder"
    if isinstance(error, PermissionError):
        return "it is open in another program, or you lack permission. Close it and try again"
    if isinstance(error, FileExistsError | NotADirectoryError):
        return "a file stands where its folder should be"
    return (error.strerror or str(error)).lower()
