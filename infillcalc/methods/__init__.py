"""One object for each document, which says how it works a panel. No sheet asks which one it has."""

from .c7.editions import Draft2016, Draft2024
from .c7.method import PartC7
from .guide.method import GUIDE_METHOD
from .method import Code, Method
from .registry import CODES, code_of, codes_where, edition, editions_of
from .tms.method import Tms402

__all__ = [
    "CODES",
    "GUIDE_METHOD",
    "Code",
    "Draft2016",
    "Draft2024",
    "Method",
    "PartC7",
    "Tms402",
    "code_of",
    "codes_where",
    "edition",
    "editions_of",
]
