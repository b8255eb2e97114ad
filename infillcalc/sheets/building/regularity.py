"""What can be derived about a building's shape and regularity, for choosing a strategy."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.formula import Formula
from ...calc.kinds import Percent, Ratio, Stiffness
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes import asce_7
from ...model.like_frames import OPEN, PIERCED, Building, value
from ..frame_inputs import UPPER_CENTRES
from .demand import seismicity, short_period_acceleration
from .frame import Sway
from .plan import work_plan
from .related import given_eccentricities
from .struts import Grid, storey_strengths


class Regularity(NamedTuple):
    """Lists run from the bottom up, and storeys are numbered from 1."""

    n_storeys: int
    slenderness: Value
    """Height over the width of the frame."""
    S_DS: Value
    seismicity: str
    infill_shares: list[Value]
    """The share of each storey's bays that have a strut."""
    pierced_share: Value
    """The share of all the panels that have an opening."""
    strengths: list[Value]
    weak: list[int]
    """Storeys whose infill has under 80 % of the strength of that above."""
    extremely_weak: list[int]
    """Under 65 %."""
    eccentricity: Value | None
    """The greater of the two directions; None with no plan."""
    eccentric: bool
    """Whether that is over `eccentricity_limit`."""


def regularity(calc: Calc, building: Building, grid: Grid) -> Regularity:
    """Prints nothing and needs no frame analysis.

    The sheet must have `inputs.BUILDING`, `inputs.PLAN` and `related.UPPER_CENTRES`.
    """
    quiet = calc.scratch()
    S_DS = short_period_acceleration(quiet)
    strengths = storey_strengths(calc, building, grid)
    panels = "".join(building.layout).replace(OPEN, "")
    shares = [walls.eccentricity for walls in work_plan(quiet)]
    eccentricity = max([*shares, *given_eccentricities(quiet, UPPER_CENTRES).values()], default=None)

    def under(least: Formula) -> list[int]:
        pairs = enumerate(pairwise(strengths), 1)
        return [number for number, (own, above) in pairs if exceeds(least.evaluate([above]), own)]

    return Regularity(
        n_storeys=len(building.storeys),
        slenderness=value(building.height / building.width, Ratio),
        S_DS=S_DS,
        seismicity=seismicity(S_DS),
        infill_shares=[value(sum(map(bool, row)) / len(row), Percent) for row in grid],
        pierced_share=value(panels.count(PIERCED) / max(len(panels), 1), Percent),
        strengths=strengths,
        weak=under(asce_7.V_weak),
        extremely_weak=under(asce_7.V_extreme),
        eccentricity=eccentricity,
        eccentric=eccentricity is not None and exceeds(eccentricity, calc["eccentricity_limit"]),
    )


def storey_stiffnesses(shears: Sequence[float], sway: Sway) -> list[Value]:
    """Each storey's shear over its drift, for the whole building."""
    drifts = zip(shears, sway.drifts, strict=True)
    return [value(shear / drift, Stiffness, f"K_{i}") for i, (shear, drift) in enumerate(drifts, 1)]
