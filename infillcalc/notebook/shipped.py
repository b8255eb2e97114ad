"""Whether a notebook's code is all ours, and so may run without being asked.

Jupyter's own mark of trust will not do: it is given to any notebook that is saved with no outputs.
"""

import ast
import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from ..files import read_bytes
from ..folders import course_folder, templates_folder
from ..ipynb import code_in

SCHEDULE_CODE = "from infillcalc import open_schedule\n\nopen_schedule()"
_SHOWS_A_SECTION = re.compile(r"""page\.show(_rest)?\(("[\w-]+"(, )?)*\)""")
# SHA-256 of the lessons' cells that have changed since a release, as students keep their copies.
_RELEASED = {
    "26b475df22ddad25dd4845a8669ea59f15ff6c88025315f7f0eac76b718d0895",
    "ed73e84fa518bc467e62b58aa72277003c10c4052df1205711f5ea76440c0df6",
    "d81f3e9658036debb3f0fea2dd2ac4085a80cd04a52a0b920d1c10c5fa79dda3",
    "621e9d822de052c2e8bbc77041d8bc5120335e9c125a1428a31f28be3ae64cd1",
    "3840b401eafc0dded4647fe4f028bbdf6683c36654bdc890c0dfecece2ed45c9",
}


def our_notebooks() -> Iterator[Any]:
    paths = [*templates_folder().glob("*.ipynb"), *course_folder().glob("[le]*/*.ipynb")]  # lessons, examples
    return (json.loads(read_bytes(path)) for path in paths)


@cache
def _ours() -> frozenset[str]:
    return frozenset([SCHEDULE_CODE, *(code for each in our_notebooks() for code in code_in(each["cells"]))])


def _holds_only_values(source: str) -> bool:
    # IPython ends a line at characters that Python does not, so it could find a command inside a comment.
    if source.splitlines() != source.split("\n") and source:
        return False
    try:
        for statement in ast.parse(source).body:
            if not (isinstance(statement, ast.Assign) and all(type(t) is ast.Name for t in statement.targets)):
                return False
            ast.literal_eval(statement.value)
    except (SyntaxError, ValueError, TypeError, RecursionError, MemoryError):
        return False
    return True


def is_shipped(code: Iterable[str]) -> bool:
    """Whether each of these cells is from our own notebooks, or only gives names to plain values."""
    sources = (source.strip() for source in code)
    others = (
        s for s in sources if not (s in _ours() or _SHOWS_A_SECTION.fullmatch(s) or _holds_only_values(s))
    )
    return all(hashlib.sha256(source.encode(errors="replace")).hexdigest() in _RELEASED for source in others)
