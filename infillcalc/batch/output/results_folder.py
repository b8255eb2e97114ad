"""The folder of results: what is still current, and setting aside what is not.

`.infillcalc/<name>.json` holds the key that a set of files was made from, and a digest of each. Nothing
is overwritten or deleted: whatever is stale, edited or in the way is moved to `superseded/<time>/`.
"""

import itertools
import json
import sqlite3
import threading
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple, Self

from ...calc.errors import OptionError, UserError
from ...calc.inputs import counted
from ...files import digest_of, read_bytes, write_whole

FORMAT = 1
_BOOKS = ".infillcalc"


class _Entry(NamedTuple):
    key: str
    files: dict[str, str]


class ResultsFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.superseded: Path | None = None
        """Where this run has moved earlier files, if it has."""
        self.moved = 0
        self._books = path / _BOOKS
        self._moving = threading.Lock()

    def __enter__(self) -> Self:
        try:
            self._books.mkdir(parents=True, exist_ok=True)
            # SQLite has the one file lock that works on every system and ends with its process.
            self._lock = sqlite3.connect(self._books / "lock", timeout=0)
        except (OSError, sqlite3.Error):
            cause = f"{self.path} cannot be used as a folder for results"
            raise OptionError(cause, "give another --out", "check that you may write there") from None
        try:
            self._lock.execute("PRAGMA journal_mode = OFF")
            self._lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:  # some network drives cannot lock at all
                self._lock.close()
                cause = f"Another run is writing to {self.path}"
                raise OptionError(cause, "wait, or give another --out", "wait for it to end") from None
        return self

    def __exit__(self, *exception: object) -> None:
        self._lock.close()

    def keep_only(self, keys: Mapping[str, str]) -> dict[str, list[str]]:
        """The files of each name that were made from these keys and are untouched. The rest are set aside."""
        entries = {path: self._read(path) for path in sorted(self._books.glob("*.json"))}
        kept, stale = {}, []
        for path, (key, files) in entries.items():
            if key and key == keys.get(path.stem) and all(self._digest(n) == d for n, d in files.items()):
                kept[path.stem] = list(files)
            else:
                stale.append(path.stem)
        self.discard(*stale)
        return kept

    def discard(self, *names: str) -> None:
        entries = [self._books / f"{name}.json" for name in names]
        self.set_aside([file for entry in entries for file in self._read(entry).files])
        for entry in entries:
            entry.unlink(missing_ok=True)

    def save(self, name: str, key: str, contents: Mapping[str, bytes]) -> None:
        self.reserve(name, list(contents))
        for file, content in contents.items():
            write_whole(self.path / file, content)
        self.adopt(name, key, contents)

    def reserve(self, name: str, files: Sequence[str]) -> None:
        """Clear the way for files, and note them first, so that a run cut short leaves none unknown."""
        self.set_aside(files)
        self._enter(name, "", dict.fromkeys(files, ""))

    def adopt(self, name: str, key: str, files: Iterable[str]) -> list[str]:
        """Enter and name those of the files that were written. With an empty key, the next run redoes them."""
        digests = {file: digest for file in files if (digest := self._digest(file))}
        self._enter(name, key, digests)
        return list(digests)

    def _enter(self, name: str, key: str, digests: Mapping[str, str]) -> None:
        entry = {"format": FORMAT, "key": key, "files": digests}
        write_whole(self._books / f"{name}.json", json.dumps(entry, indent=1).encode())

    def set_aside(self, files: Iterable[str]) -> None:
        """One that cannot be moved does not keep the others, which would then pass for current."""
        stuck = []
        for path in (self.path / file for file in files):
            try:
                if path.exists() or path.is_symlink():
                    with self._moving:
                        self._move(path)
            except OSError:
                stuck.append(str(path))
        if stuck:
            more = f" The same goes for {counted(len(stuck) - 1, 'other file')}." * (len(stuck) > 1)
            raise UserError(
                f"{stuck[0]} is out of date but cannot be moved to {self.path / 'superseded'}: it may be "
                f"open in another program.{more} Close it and try again."
            )

    def _move(self, path: Path) -> None:
        self.superseded = self.superseded or self._new_superseded_folder()
        names = (self.superseded / f"{'_' * n}{path.name}" for n in itertools.count())
        path.rename(next(name for name in names if not name.exists()))
        self.moved += 1

    def _new_superseded_folder(self) -> Path:
        stamp = f"{datetime.now():%Y-%m-%d_%H-%M-%S}"
        folders = (self.path / "superseded" / (f"{stamp}_{n}" if n > 1 else stamp) for n in itertools.count(1))
        folder = next(folder for folder in folders if not folder.exists())
        folder.mkdir(parents=True)
        return folder

    def _digest(self, file: str) -> str:
        path = self.path / file
        return digest_of(path) if path.is_file() else ""

    def _read(self, path: Path) -> _Entry:
        """A damaged entry counts as none, so its files are made again."""
        try:
            entry = json.loads(path.read_bytes())
            if entry["format"] > FORMAT:
                cause = f"{self.path} is from a newer infillcalc"
                raise OptionError(cause, "upgrade, or give another --out", "upgrade, or rename that folder")
            files = dict(entry["files"])
            if files and all(Path(file).name == file != ".." for file in files):
                return _Entry(entry["key"], files)
        except (OSError, ValueError, KeyError, TypeError):
            pass
        return _Entry("", {})


def has_results(folder: Path) -> bool:
    return any((folder / _BOOKS).glob("*.json"))


def folder_for(results: Path, stem: str, source: str) -> Path:
    """A folder of that source's own, as a run sets aside whatever was made from another."""
    for number in itertools.count(1):
        folder = results / (f"{stem}-{number}" if number > 1 else stem)
        if not (owner := folder / _BOOKS / "source").is_file():
            write_whole(owner, source.encode(errors="replace"))
        if read_bytes(owner) == source.encode(errors="replace"):
            break
    return folder


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> list[Path]:
    """Write files outside a run, setting aside any others of the same names."""
    changed = [
        n
        for n, content in contents.items()
        if not ((folder / n).is_file() and read_bytes(folder / n) == content)
    ]
    ResultsFolder(folder).set_aside(changed)
    for name in changed:
        write_whole(folder / name, contents[name])
    return [folder / name for name in contents]
