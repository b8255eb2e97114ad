"""What a method's steps return."""

from collections.abc import Mapping
from typing import NamedTuple

from ..calc.values import Value
from ..model.members import AnyMember, Role


class EquivalentStrut(NamedTuple):
    width: Value
    thickness: Value
    solid: Value
    """Its lateral stiffness in a solid, tight panel."""
    lateral: Value

    @property
    def area(self) -> float:
        """That for an analysis, reduced for any opening or gap."""
        return self.width * self.thickness * self.lateral / self.solid


class Strength(NamedTuple):
    mode: str
    nominal: Value
    capacity: Value
    """After any strength reduction factor."""
    gravity: Value
    """The gravity load that was counted on."""
    solid: Value | None = None
    """The capacity with no openings, if it has any."""

    @property
    def whole(self) -> Value:
        return self.solid or self.capacity


class Arches(NamedTuple):
    """Which way the panel bears on the frame."""

    horizontal: bool
    vertical: bool


class ArchStrength(NamedTuple):
    pressure: Value
    strips: Arches | None = None
    """The way that they span, if only the strips past its openings count."""


class FrameActions(NamedTuple):
    V_col: Value
    V_beam: Value
    V_strut: Value
    """The strut's horizontal component, which is also the tension in an outer column's connection."""


class FrameOutcome(NamedTuple):
    actions: FrameActions
    members: Mapping[Role, AnyMember]
    """Those that the inputs describe."""
    blanks: Mapping[Role, tuple[str, ...]]
    """The inputs at whose conservative bound the shear capacity of each was worked."""


SHEAR_MODES = ("diagonal cracking", "the limit on shear stress", "bed-joint sliding")
ARCHING_MODES = {
    (True, True): "two-way arching",
    (True, False): "horizontal arching",
    (False, True): "vertical arching",
}
BESIDE = ("Beside the more flexible column", "Beside the stiffer column")


def weakest(modes: dict[str, Value]) -> str:
    return min(modes, key=modes.__getitem__)
