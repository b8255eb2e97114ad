"""The capacities of a frame's columns, beams and joints, from their bars or their plates."""

from . import inputs
from .capacities import (
    AnyMember,
    describe,
    design_moment,
    joint_capacity,
    moments,
    overstrength,
    peak_load,
    review_load,
    shear_capacity,
)
from .drawing import draw
from .member import BEAM, COLUMN, Capacity, Concrete, Moments, Role, Steel
from .steel import is_steel
from .steel import properties as steel_properties
from .steel import stiffness as steel_stiffness

__all__ = [
    "BEAM",
    "COLUMN",
    "AnyMember",
    "Capacity",
    "Concrete",
    "Moments",
    "Role",
    "Steel",
    "describe",
    "design_moment",
    "draw",
    "inputs",
    "is_steel",
    "joint_capacity",
    "moments",
    "overstrength",
    "peak_load",
    "review_load",
    "shear_capacity",
    "steel_properties",
    "steel_stiffness",
]
