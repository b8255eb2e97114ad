"""A member's cross-section, as it is bent in one plane."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..calc.values import Value
from ..codes import mechanics
from .capacities import Capacities


@dataclass(frozen=True, eq=False)
class Section:
    """Members that are alike share one, so its capacities are worked once."""

    b: Value
    h: Value
    """Its depth, in the plane of bending."""
    E: float
    cracked: float
    """The share of its gross inertia that is left."""
    inputs: Mapping[str, Any] = field(default_factory=dict)
    """Its sizes, bars and any given capacities, under the names of a panel's inputs."""
    worker: Callable[[Mapping[str, Any]], Capacities] | None = field(default=None, repr=False)
    steel: tuple[float, float] | None = None
    """A steel section's area and second moment of area. Then `b` and `h` are its overall sizes."""

    @property
    def is_steel(self) -> bool:
        return self.steel is not None

    @property
    def A(self) -> float:
        return self.steel[0] if self.steel else self.b * self.h

    @property
    def I(self) -> float:  # noqa: E743
        return self.steel[1] if self.steel else mechanics.I_cracked.function(self.cracked, self.b, self.h)

    @property
    def EI(self) -> float:
        return self.E * self.I

    @cached_property
    def capacities(self) -> Capacities:
        return self.capacities_with({})

    def capacities_with(self, changes: Mapping[str, Any]) -> Capacities:
        """Those that it has by a wall's row, which may describe the members beside the wall."""
        assert self.worker
        return self.worker({**self.inputs, **changes})
