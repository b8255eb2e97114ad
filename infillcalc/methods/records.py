"""What a method's steps return."""

from typing import NamedTuple

from ..calc.blocks import Check
from ..calc.values import Value


class EquivalentStrut(NamedTuple):
    width: Value
    thickness: Value
    solid: Value
    """Its lateral stiffness in a solid, tight panel."""
    lateral: Value


class Strength(NamedTuple):
    mode: str
    nominal: Value
    capacity: Value
    """After any strength reduction factor."""
    gravity: Value
    """The gravity load that was counted on."""


class Arches(NamedTuple):
    """Which way the panel bears on the frame."""

    horizontal: bool
    vertical: bool


class FrameActions(NamedTuple):
    V_col: Value
    V_beam: Value
    V_strut: Value
    """The strut's horizontal component, which is also the tension in an outer column's connection."""


class MemberCheck(NamedTuple):
    check: Check
    share: float | None
    """Its action over the panel's shear; None if the panel does not set it, as in a captive column."""


class FrameOutcome(NamedTuple):
    actions: FrameActions
    checks: list[MemberCheck]
    column_blanks: tuple[str, ...] | None = None
    """The blank inputs behind the column's shear capacity; None if it is not described."""


SHEAR_MODES = ("diagonal cracking", "the limit on shear stress", "bed-joint sliding")
BESIDE = ("Beside the more flexible column", "Beside the stiffer column")


def weakest(modes: dict[str, Value]) -> str:
    return min(modes, key=modes.__getitem__)
