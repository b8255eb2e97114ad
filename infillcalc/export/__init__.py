"""PDF, Word and HTML documents from an executed notebook, and the bound package of a schedule.

Everything here may be called from several threads at once. What a user can mend raises `UserError`.
"""

from .binding.package import Package
from .content.from_notebook import read
from .formats import FORMATS, render, write

__all__ = ["FORMATS", "Package", "read", "render", "write"]
