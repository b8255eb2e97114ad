"""Which of the guide's strategies suit a building: its traits, and the ratings that Table 3 gives them."""

from collections.abc import Collection, Sequence
from enum import IntEnum
from statistics import fmean
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.kinds import Percent
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...codes import asce_7
from ...codes.geohazards import choice, strategy_c
from ...model.like_frames import OPEN, PIERCED, LikeFrames
from ...rules.guide import OTHER_STRATEGY
from ...rules.strategies import SLENDER_FRAME
from ..demand.spectrum import seismicity
from ..regularity.storeys import weak_storeys
from ..regularity.torsion import given_eccentricities, work_plan
from .strut import StrutGrid, storey_strengths

WELL_INFILLED = 0.5
MANY_OPENINGS = 0.5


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


def greatest_of_plan(calc: Calc, building: LikeFrames) -> Value | None:
    """The greatest eccentricity of the wall lines and the upper storeys, printed; None if there is no plan."""
    shares = [walls.eccentricity for walls in work_plan(calc, building)]
    centres = [share for name, share in given_eccentricities(calc).items() if name != "ground_centre_y"]
    return max([*shares, *centres], default=None)


def infill_shares(grid: StrutGrid) -> list[Value]:
    """The share of each storey's bays that have a strut."""
    return [value(sum(map(bool, row)) / len(row), Percent) for row in grid]


class Shape(NamedTuple):
    """A building along one axis, as Table 3 sees it."""

    strengths: Sequence[Value]
    """Of each storey's infill, from the bottom up."""
    infilled_ground: float
    """The share of the ground storey's bays that have a strut."""
    pierced: float
    """The share of the walls that have openings."""
    eccentricity: float
    slenderness: float


def shape_of(calc: Calc, building: LikeFrames, grid: StrutGrid) -> Shape:
    """That of like frames. Prints nothing."""
    panels = "".join(building.layout).replace(OPEN, "")
    return Shape(
        storey_strengths(calc, building, grid),
        infill_shares(grid)[0],
        panels.count(PIERCED) / max(len(panels), 1),
        greatest_of_plan(calc.scratch(), building) or 0,
        building.height / building.width,
    )


def _layout(calc: Calc, shape: Shape) -> dict[str, bool]:
    ground, *upper = strengths = shape.strengths
    typical, offset = fmean(upper or [ground]), shape.eccentricity
    weak, extreme = weak_storeys(calc, strengths), weak_storeys(calc, strengths, asce_7.V_extreme)
    open_ground = 1 in extreme or bool(weak_storeys(calc, [ground, typical], asce_7.V_extreme))
    sound_ground, weak_upper = not (open_ground or 1 in weak), any(number > 1 for number in weak)
    torsional = exceeds(offset, strategy_c.LARGEST_ECCENTRICITY)
    irregular = weak_upper or torsional or bool(offset and exceeds(offset, calc["eccentricity_limit"]))
    return {
        "regular": sound_ground and not irregular,
        "small and regular": sound_ground and not irregular and len(strengths) <= choice.LOW_RISE,
        "irregular infill": irregular,
        "severe irregularity": bool(extreme) or torsional,
        "upper torsion": torsional and bool(upper),
        "infilled ground": sound_ground and shape.infilled_ground >= WELL_INFILLED,
        "sound ground": sound_ground,
        "open ground": open_ground,
        "open upper": bool(weak_storeys(calc, [typical, ground], asce_7.V_extreme)),
        "weak upper": weak_upper,
        "many openings": shape.pierced >= MANY_OPENINGS,
    }


def traits(calc: Calc, shape: Shape) -> set[str]:
    """Those of `choice.TRAITS` that the building has. Prints nothing."""
    zone, count = calc.get("hazard") or seismicity(calc), len(shape.strengths)
    slender = exceeds(shape.slenderness, SLENDER_FRAME.value)
    found = _layout(calc, shape) | {
        "mild hazard": zone != "high",
        "marked hazard": zone != "low",
        "high hazard": zone == "high",
        "high performance": calc.get("performance") == "IO",
        "low-rise": count <= choice.LOW_RISE,
        "squat": count <= strategy_c.STOREYS_STUDIED and not slender,
        "over four storeys": count > strategy_c.STOREYS_STUDIED,
        "tall": count > choice.TALL_ABOVE,
        "slender": slender,
        "poor concrete": calc["poor_concrete"],
        "poor masonry": calc["poor_masonry"],
        "light floors": calc["light_floors"],
    }
    return {trait for trait, holds in found.items() if holds}


def rate(present: Collection[str]) -> list[Rated]:
    """Every strategy, in the order of the table, for a building with these traits."""
    return [
        Rated(key, choice.Row(title, *(tuple(t for t in column if t in present) for column in columns)))
        for key, (title, *columns) in choice.TABLE_3.items()
    ]


def point_elsewhere(calc: Calc, shape: Shape) -> None:
    """Say, with the verdict, which strategies other than A are rated more appropriate."""
    ratings = rate(traits(calc, shape))
    others = [rated.row.title for rated in ratings if rated.rating is Rating.MORE and rated.key != "A"]
    named = listed(others or ["no other strategy"])
    calc.headline(OTHER_STRATEGY.sentence.format(others=named))
    calc.concern(OTHER_STRATEGY, others=named)
