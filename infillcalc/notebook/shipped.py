"""Whether a notebook's code is all ours, and so may run without being asked.

Jupyter's own mark of trust will not do: it is given to any notebook that is saved with no outputs.
"""

import ast
import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from ..files import read_bytes
from ..folders import course_folder, templates_folder

SCHEDULE_CODE = "from infillcalc import open_schedule\n\nopen_schedule()"
_SHOWS_A_SECTION = re.compile(r"""page\.show(_rest)?\(("[\w-]+"(, )?)*\)""")


def our_notebooks() -> Iterator[Any]:
    paths = [*templates_folder().glob("*.ipynb"), *course_folder().glob("[le]*/*.ipynb")]  # lessons, examples
    return (json.loads(read_bytes(path)) for path in paths)


@cache
def _ours() -> frozenset[str]:
    cells = (cell for notebook in our_notebooks() for cell in notebook["cells"])
    code = ("".join(cell["source"]).strip() for cell in cells if cell["cell_type"] == "code")
    return frozenset([SCHEDULE_CODE, *code])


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
    return all(s in _ours() or _SHOWS_A_SECTION.fullmatch(s) or _holds_only_values(s) for s in sources)
