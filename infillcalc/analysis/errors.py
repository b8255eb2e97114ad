"""Why a structure gives no numbers."""


class AnalysisError(ValueError):
    """Reads as a plain sentence."""


class ModelError(AnalysisError):
    """A fault in what is described. The sentence says where."""


class Mechanism(ModelError):
    """A part that can move freely."""


class NotConverged(AnalysisError):
    """No state was found that balances the load, as when stiffnesses differ too much for the arithmetic."""
