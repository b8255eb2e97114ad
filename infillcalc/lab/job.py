"""The job's folder, as the start page sees it and adds to it."""

import json
import os
import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ..calc.blocks import VERDICTS
from ..calc.errors import UserError
from ..files import read_bytes, write_whole
from ..folders import course_folder, templates_folder
from ..ipynb import is_outdated, pages_in
from ..notebook import new_notebook
from ..notebook.documents import load_inputs
from ..notebook.draft import all_marked, marked
from ..sheets import find

_COURSE = "course"
_NOT_WORK = {
    _COURSE,
    "notebooks",
    "templates",
    "tests",
    "results",
    "superseded",
    "site-packages",
    "node_modules",
}
_DEEPEST = 4
_STUDENT = re.compile(r"student = .*\nanswer_key = ")


class Work(NamedTuple):
    path: Path
    title: str = ""
    verdict: str = ""
    """As it was last saved."""
    is_handout: bool = False


def new(root: Path, name: str, example: str) -> Path:
    """`example` names one of the starter input files, or is empty for a blank calculation."""
    if name == "schedule":
        return new_notebook.write_new(new_notebook.schedule(), root, name)
    sheet = find(name)
    values = all_marked(load_inputs(sheet, templates_folder() / "inputs", example)) if example else {}
    return new_notebook.write_new(new_notebook.calculation(sheet, values), root, name)


def from_course(root: Path, name: str, _: str = "") -> Path:
    """The job's own copy of one of the course's notebooks. A copy that is already there is left as it is."""
    if (root / "notebooks/lessons").is_dir() and (root / "notebooks" / name).is_file():
        return root / "notebooks" / name
    for folder, copy in ((course_folder(), "notebooks"), (templates_folder(), "templates")):
        for path in (*folder.glob("*.ipynb"), *folder.glob("[!.]*/*.*")):
            if (
                path.suffix != ".pyc"
                and not (target := root / _COURSE / copy / path.relative_to(folder)).exists()
            ):
                write_whole(target, read_bytes(path))
    return root / _COURSE / "notebooks" / name


def notebook_in(root: Path, name: str) -> Path:
    path = root / name
    if Path(name).anchor or ".." in Path(name).parts or path.suffix != ".ipynb":
        raise UserError(f"{name} is not a notebook in the job's folder.")
    return path


def recent(root: Path) -> list[Work]:
    found = []
    for folder, subfolders, names in os.walk(root):
        is_deepest = len(Path(folder).relative_to(root).parts) >= _DEEPEST
        subfolders[:] = [name for name in subfolders if not (is_deepest or name in _NOT_WORK or name[0] == ".")]
        found += [Path(folder, name) for name in names if name.endswith(".ipynb")]
    own = [path for path in found if path.is_file() and not _is_untouched_template(path)]
    return [
        _described(path, path.stat().st_mtime_ns)
        for path in sorted(own, key=lambda path: -path.stat().st_mtime)
    ]


def _is_untouched_template(path: Path) -> bool:
    template = templates_folder() / path.name
    return template.is_file() and read_bytes(template) == read_bytes(path)


@lru_cache(maxsize=4096)
def _described(path: Path, _saved: int) -> Work:
    try:
        notebook = json.loads(path.read_bytes())
        if any(_STUDENT.match("".join(cell["source"])) for cell in notebook["cells"]):
            return Work(path, is_handout=True)
        (stored,) = pages_in(*notebook["cells"])
        if any(map(is_outdated, notebook["cells"])):
            return Work(path)
        typed, verdict = stored["typed"], stored["record"]["verdict"]
        words = [typed.get("id"), typed.get("project"), marked(typed) and "has example values"]
        return Work(path, " · ".join(map(str, filter(None, words))), VERDICTS[VERDICTS.index(verdict)])
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return Work(path)
