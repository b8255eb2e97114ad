"""PDF, Word and HTML documents from an executed notebook, and the bound package of a schedule.

Everything here may be called from several threads at once. What a user can mend raises `UserError`.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Self

FORMATS = ("pdf", "docx", "html")
Notebook = Path | Mapping[str, Any]
"""An executed notebook: its file, or a `NotebookNode`."""


def render(notebook: Notebook, formats: Iterable[str], *, folder: Path | None = None) -> dict[str, bytes]:
    """The notebook's document in each format.

    A relative logo or image is looked for in `folder`, then beside the notebook's file.
    """
    raise NotImplementedError


def export(notebook: Notebook, targets: Mapping[str, Path], *, folder: Path | None = None) -> None:
    """Write a document for each format in `targets`. None is written unless all could be made."""
    raise NotImplementedError


class Package:
    """One PDF of many calculations. Use it in a `with` block: its parts wait on disk, not in memory."""

    def __init__(self, source: str = "") -> None:
        """`source` is the name of the schedule, for the cover."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        """Remove the parts."""

    def add(
        self, position: int, notebook: Notebook, targets: Mapping[str, Path], *, folder: Path | None = None
    ) -> None:
        """Do what `export` does, and keep the calculation. Calculations are bound in order of `position`."""
        raise NotImplementedError

    def add_error(self, position: int, record: Mapping[str, Any]) -> None:
        """List in the summary a row that has no calculation. `record` is from `error_record`."""
        raise NotImplementedError

    def write(self, path: Path) -> None:
        """Write the cover, contents, summary, calculations and assumptions as one PDF."""
        raise NotImplementedError
