"""Strategy A of the GeoHazards guide: a whole building whose infill is its lateral system."""

from .sheet import SHEET

__all__ = ["SHEET"]
