"""PDF, Word and HTML documents from an executed notebook, and the bound package of a schedule.

Everything here may be called from several threads at once. What a user can mend raises `UserError`.
"""

from .formats import FORMATS, export, render
from .package import Package
from .reading import Notebook

__all__ = ["FORMATS", "Notebook", "Package", "export", "render"]
