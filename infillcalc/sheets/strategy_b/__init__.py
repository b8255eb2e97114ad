"""Strategy B of the GeoHazards guide: a stiff spine that rocks on its footing."""

from .sheet import SHEET

__all__ = ["SHEET"]
