"""Strategy C of the GeoHazards guide: a ground storey whose strength is tuned to the storey above."""

from .sheet import SHEET

__all__ = ["SHEET"]
