"""Why a structure gives no numbers."""


class AnalysisError(ValueError):
    """Reads as a plain sentence."""


class ModelError(AnalysisError):
    """A fault at a place: `storey` counts from 1, and `lines` names a column's two grid lines or another's one.

    `member` is the column, beam or strut at fault. Whatever does not apply is None or empty.
    """

    def __init__(
        self, sentence: str, storey: int | None = None, lines: tuple[str, ...] = (), member: object = None
    ) -> None:
        super().__init__(sentence)
        self.storey, self.lines, self.member = storey, lines, member


class FloatingColumn(ModelError):
    """A column with none under it."""


class UnsupportedFloor(ModelError):
    """A storey with no column."""


class Mechanism(ModelError):
    """A part that can move freely."""


class NotConverged(AnalysisError):
    """No state was found that balances the load, as when stiffnesses differ too much for the arithmetic."""
