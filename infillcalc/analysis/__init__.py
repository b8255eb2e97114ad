"""First-order elastic analysis of frames with compression-only struts, in N, m, Pa, kg and radians.

Describe a `Structure`, make one `Solver` of it, and ask that for each `LoadCase`, the modes and the storeys'
stiffness. Seen from above, y is a quarter turn anticlockwise from x, and anticlockwise twist is positive.
"""

from .errors import AnalysisError, Mechanism, ModelError, NotConverged
from .loads import LoadCase, load_cases
from .results import Modes, Response, Resultant, StoreyStiffness
from .solver import Solver
from .structure import Beam, Column, Floor, Structure, Strut

__all__ = [
    "AnalysisError",
    "Beam",
    "Column",
    "Floor",
    "LoadCase",
    "Mechanism",
    "ModelError",
    "Modes",
    "NotConverged",
    "Response",
    "Resultant",
    "Solver",
    "StoreyStiffness",
    "Structure",
    "Strut",
    "load_cases",
]
