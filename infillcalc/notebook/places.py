"""A place in a notebook where outputs are shown, and later replaced."""

from collections.abc import Sequence

from IPython.display import DisplayHandle

from ..calc import printing
from ..calc.blocks import Drawing
from ..calc.markdown import Printed, escape
from ..calc.sheet import Report
from . import kernel, outputs
from .outputs import Output

Piece = Output | Drawing
"""A figure stays a `Drawing` until all the text has been sent, as it is the slow part."""


class Slots:
    """A fixed number of outputs. An `Output` widget would be missing from the saved notebook."""

    def __init__(self, first: Sequence[Output]) -> None:
        self._handles = [DisplayHandle() for _ in first]
        self._shown = list(first)
        self._cell, self._run = kernel.cell_id(), kernel.run_id()
        for handle, output in zip(self._handles, first, strict=True):
            handle.display(output.data, metadata=output.metadata, raw=True)

    def __len__(self) -> int:
        return len(self._handles)

    def is_replaced(self) -> bool:
        """Whether its cell is the one now running again."""
        return bool(self._cell) and self._cell == kernel.cell_id() and self._run != kernel.run_id()

    def replace(self, index: int, output: Output) -> None:
        if output != self._shown[index]:
            self._shown[index] = output
            self._handles[index].update(output.data, metadata=output.metadata, raw=True)


def pieces(report: Report, keys: Sequence[str], titled: bool, wait: bool = True) -> list[Piece]:
    """Text and figures by turns, for these sections."""
    found: list[Piece] = []
    blocks: list[Printed] = []
    for key in keys:
        if titled and (title := printing.section_titles(report)[key]):
            blocks.append(printing.heading(escape(title), 2))
        own, drawing = printing.section(report, key, wait)
        blocks += own
        if drawing:
            found += [outputs.text(blocks, report.fingerprint, outputs.caption(drawing)), drawing]
            blocks = []
    return [*found, outputs.text(blocks, report.fingerprint)] if blocks or not found else found


def fitted(found: Sequence[Piece], count: int, fingerprint: str | None) -> list[Piece]:
    if len(found) > count:
        return [*found[: count - 1], outputs.text([], None, "**There is more: run the notebook again.**")]
    return [*found, *[outputs.text([], fingerprint)] * (count - len(found))]
