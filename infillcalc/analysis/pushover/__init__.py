"""A building's score in plane, by a storey-by-storey pushover. In N, m, kg and s; drifts are ratios.

Describe a `Model`, and give it to `analyse` with a spectrum. docs/pushover.md has the method and its limits.
"""

from .analysis import Limit, Push, Result, Share, analyse
from .model import Beam, Bending, Captive, Column, Model, Wall
from .score import Point

__all__ = [
    "Beam",
    "Bending",
    "Captive",
    "Column",
    "Limit",
    "Model",
    "Point",
    "Push",
    "Result",
    "Share",
    "Wall",
    "analyse",
]
