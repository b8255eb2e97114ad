"""Which of the guide's strategies suit a building: its traits, and the ratings that Table 3 gives them."""

from collections.abc import Collection
from enum import IntEnum
from statistics import fmean
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.rounding import exceeds
from ...codes import asce_7
from ...codes.geohazards import choice, strategy_c
from ...model.like_frames import Building
from .regularity import Regularity, regularity
from .struts import Grid

SLENDER_ABOVE = 2.0
WELL_INFILLED = 0.5
MANY_OPENINGS = 0.5

_ZONES = ("low", "moderate", "high")


class Rating(IntEnum):
    """The numbers are published in the results of the strategy-choice sheet."""

    NOT = 0
    LESS = 1
    MORE = 2

    @property
    def words(self) -> str:
        return f"{self.name.lower()} appropriate"


class Rated(NamedTuple):
    """A strategy's row of the table, cut down to the traits that this building has."""

    key: str
    row: choice.Row

    @property
    def rating(self) -> Rating:
        if self.row.never:
            return Rating.NOT
        return Rating.MORE if self.row.more and not self.row.less else Rating.LESS


def query_hazard(calc: Calc, derived: str, *, either_way: bool = False) -> None:
    """A `hazard` that is milder than the zone of the accelerations, or that differs from it `either_way`."""
    given = calc.get("hazard") or derived
    if _ZONES.index(given) < _ZONES.index(derived) or (either_way and given != derived):
        calc.query(
            "hazard", f"hazard is given as {given}, but the accelerations that are given make it {derived}."
        )


def _hazard(calc: Calc, shape: Regularity) -> dict[str, bool]:
    zone = calc.get("hazard") or shape.seismicity
    return {
        "mild hazard": zone != "high",
        "marked hazard": zone != "low",
        "high hazard": zone == "high",
        "high performance": calc.get("performance") == "IO",
    }


def _size(shape: Regularity) -> dict[str, bool]:
    slender = exceeds(shape.slenderness, SLENDER_ABOVE)
    short = shape.n_storeys <= strategy_c.STOREYS_STUDIED
    return {
        "low-rise": shape.n_storeys <= choice.LOW_RISE,
        "squat": short and not slender,
        "over four storeys": not short,
        "tall": shape.n_storeys > choice.TALL_ABOVE,
        "slender": slender,
    }


def _far_weaker(strength: float, other: float) -> bool:
    return exceeds(asce_7.V_extreme.evaluate([other]), strength)


def _layout(shape: Regularity) -> dict[str, bool]:
    ground, *upper = shape.strengths
    typical = fmean(upper or [ground])
    open_ground = 1 in shape.extremely_weak or _far_weaker(ground, typical)
    sound_ground = not (open_ground or 1 in shape.weak)
    weak_upper = any(number > 1 for number in shape.weak)
    twisted = exceeds(shape.eccentricity or 0, strategy_c.LARGEST_ECCENTRICITY)
    regular = sound_ground and not (weak_upper or shape.eccentric or twisted)
    return {
        "regular": regular,
        "small and regular": regular and shape.n_storeys <= choice.LOW_RISE,
        "irregular infill": weak_upper or shape.eccentric or twisted,
        "severe irregularity": bool(shape.extremely_weak) or twisted,
        "upper torsion": twisted and bool(upper),
        "infilled ground": sound_ground and shape.infill_shares[0] >= WELL_INFILLED,
        "sound ground": sound_ground,
        "open ground": open_ground,
        "open upper": _far_weaker(typical, ground),
        "weak upper": weak_upper,
        "many openings": shape.pierced_share >= MANY_OPENINGS,
    }


def traits(calc: Calc, shape: Regularity) -> dict[str, bool]:
    """Whether the building has each of `choice.TRAITS`."""
    judged = {
        name.replace("_", " "): bool(calc.get(name))
        for name in ("poor_concrete", "poor_masonry", "light_floors")
    }
    return _hazard(calc, shape) | _size(shape) | _layout(shape) | judged


def rate(present: Collection[str]) -> list[Rated]:
    """Every strategy, in the order of the table, for a building with these traits."""
    return [
        Rated(key, choice.Row(title, *(tuple(t for t in column if t in present) for column in columns)))
        for key, (title, *columns) in choice.TABLE_3.items()
    ]


def favoured(calc: Calc, building: Building, grid: Grid) -> list[str]:
    """The titles of the strategies other than A that are rated more appropriate, if any. Prints nothing.

    The sheet must have `inputs.BUILDING`, `inputs.PLAN` and `JUDGEMENTS`.
    """
    found = traits(calc, regularity(calc, building, grid))
    ratings = rate([trait for trait, holds in found.items() if holds])
    return [rated.row.title for rated in ratings if rated.rating is Rating.MORE and rated.key != "A"]
