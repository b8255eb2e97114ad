"""The forces in a concrete section at a neutral axis, and the search for that axis, in plain floats."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, Self

from ...codes import aci_318, concrete_section
from ...codes.concrete_section import CRUSHING_STRAIN, E_STEEL

_block, _strain, _stress = (
    each.function for each in (concrete_section.a, concrete_section.epsilon, concrete_section.f_s)
)
_GOLDEN = (5**0.5 - 1) / 2
_TRIALS = 40


class Section(NamedTuple):
    b: float
    h: float
    layers: tuple[tuple[float, float], ...]
    """The depth from the compressed face and the area of each."""
    block_stress: float
    beta_1: float
    f_y: float

    def flipped(self) -> Self:
        return self._replace(layers=tuple((self.h - y, area) for y, area in reversed(self.layers)))

    @property
    def steel_area(self) -> float:
        return sum(area for _, area in self.layers)

    @property
    def axial_limits(self) -> tuple[float, float]:
        steel, stress = self.steel_area, _stress(E_STEEL, CRUSHING_STRAIN, self.f_y)
        return -steel * self.f_y, self.block_stress * (self.b * self.h - steel) + steel * stress


class Part(NamedTuple):
    """The stress block, a layer, or the concrete that a layer displaces."""

    layer: int | None
    area: float
    depth: float
    strain: float | None
    """None for concrete."""
    stress: float


def parts(section: Section, c: float) -> list[Part]:
    a = _block(section.beta_1, c, section.h)
    found = [Part(None, section.b * a, a / 2, None, section.block_stress)]
    for index, (y, area) in enumerate(section.layers):
        if area:
            strain = _strain(CRUSHING_STRAIN, y, c)
            found.append(Part(index, area, y, strain, _stress(E_STEEL, strain, section.f_y)))
            if y < a:
                found.append(Part(index, area, y, None, -section.block_stress))
    return found


def actions(section: Section, c: float) -> tuple[float, float]:
    """The axial load and the moment about mid-depth: the sums of `parts`, without making them."""
    b, h, layers, block_stress, beta_1, f_y = section
    a = _block(beta_1, c, h)
    N = block_stress * b * a
    M = N * (h - a) / 2
    for y, area in layers:
        force = area * (_stress(E_STEEL, _strain(CRUSHING_STRAIN, y, c), f_y) - block_stress * (y < a))
        N += force
        M += force * (h / 2 - y)
    return N, M


def tensile_strain(section: Section, c: float) -> float:
    return -_strain(CRUSHING_STRAIN, section.layers[-1][0], c)


def _depth_at(section: Section, load: Callable[[float], float], target: float, least: float = 0) -> float:
    """False position with the Illinois rule, on c / (c + h) so that the bracket is finite.

    The load steps down where the block reaches a layer, and never up, so the bracket closes on a true root.
    """

    def depth(share: float) -> float:
        return section.h * share / (1 - share)

    low, high = max(least / (least + section.h), 1e-12), 1 - 1e-12
    under, over = load(depth(low)) - target, load(depth(high)) - target
    close, side = 1e-11 * (over - under), 0
    for _ in range(200):
        share = (low * over - high * under) / (over - under)
        excess = load(depth(share)) - target
        if abs(excess) <= close:
            return depth(share)
        if excess < 0:
            low, under, over, side = share, excess, over / 2 if side < 0 else over, -1
        else:
            high, over, under, side = share, excess, under / 2 if side > 0 else under, 1
    raise ArithmeticError("The neutral axis was not found.")


@lru_cache(maxsize=4096)
def neutral_axis(section: Section, N: float) -> float:
    """For a load within the section's `axial_limits`."""
    return _depth_at(section, lambda c: actions(section, c)[0], N)


@lru_cache(maxsize=4096)
def design_axis(section: Section, N: float) -> float:
    """Where the load times its own strength reduction factor equals the factored load.

    While the factor falls, several depths can do that. The deepest has the least moment, so it is the one.
    """

    def load(c: float) -> float:
        return aci_318.phi.function(tensile_strain(section, c), section.f_y, E_STEEL) * actions(section, c)[0]

    balanced = section.layers[-1][0] * CRUSHING_STRAIN / (CRUSHING_STRAIN + section.f_y / E_STEEL)
    trials = (balanced * step / _TRIALS for step in range(_TRIALS, 0, -1))
    return _depth_at(section, load, N, next((c for c in trials if load(c) <= N), 0))


@lru_cache(maxsize=1024)
def peak(section: Section) -> tuple[float, float]:
    """The axial load at which the moment is greatest, and that moment: by golden section."""
    low, high = 0.05 * section.h, 1.2 * section.h
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = actions(section, left), actions(section, right)
    for _ in range(22):
        if at_left[1] < at_right[1]:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = actions(section, right)
        else:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = actions(section, left)
    return at_left
