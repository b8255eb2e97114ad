"""Every rule that a sheet can raise: its id, sentence, input, threshold and source.

A sheet decides where a rule applies, and takes the threshold from here. The manual's table is made from these.
"""

from . import face_load, guide, members, seismic, strategies, wall

__all__ = ["face_load", "guide", "members", "seismic", "strategies", "wall"]
