"""An IPython extension: the notebook's folder is imported from only once some code that is not ours is run.

Such code waits for a click, whereas ours runs unasked and must not pick up a `numpy.py` that came with it.
"""

import sys
from pathlib import PurePath
from typing import Any

from .shipped import is_shipped


def _admit(cell: Any) -> None:
    if "" not in sys.path and not is_shipped([cell.raw_cell]):
        # Where IPython would have put it.
        installed = (at for at, path in enumerate(sys.path) if PurePath(path).name.endswith("-packages"))
        sys.path.insert(next(installed, 0), "")


def load_ipython_extension(shell: Any) -> None:
    shell.events.register("pre_run_cell", _admit)
