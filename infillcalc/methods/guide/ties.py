"""The least ties that give a column the shear strength that it needs."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.rounding import exceeds
from ...calc.unit_table import INCH
from ...codes import aci_318, concrete_section
from ...model.members import Concrete
from ...model.members.notation import NO_TIES, Ties, read_ties
from .capacities import hinged_shear

_CHOICES = {
    "si": [f"{size} mm @ {spacing} mm" for size in (8, 10, 12) for spacing in (150, 125, 100, 75)],
    "us": [f"#{size} @ {spacing} in" for size in (3, 4, 5) for spacing in (6, 5, 4, 3)],
}
_LEAST_LEGS = 2


class Need(NamedTuple):
    """What one shear asks of a column, bent one way."""

    column: Concrete
    V_concrete: float
    """Its strength with no ties."""
    area: float
    """Of ties in each metre of its height; infinite if the concrete would crush first."""

    def legs(self, ties: Ties) -> int | None:
        """How many legs of such ties give that area; None if it has no room for them, or no bars to hold."""
        column = self.column
        faces = column.layers[0], column.layers[-1]
        depth = concrete_section.d.function(column.h, column.cover, max(face.largest for face in faces))
        most = max(min(len(face.diameters) for face in faces), _LEAST_LEGS)
        legs = max(self.area * ties.spacing / ties.area, _LEAST_LEGS)
        too_wide = exceeds(ties.spacing, aci_318.WIDEST_TIES * depth)
        return None if legs > most or too_wide or exceeds(ties.diameter, column.cover) else math.ceil(legs)


class TieStrength(NamedTuple):
    """A column's shear strength, which rises in step with the area of its ties up to a ceiling."""

    column: Concrete
    bare: float
    slope: float
    ceiling: float

    def need(self, shear: float) -> Need:
        area = math.inf if exceeds(shear, self.ceiling) else max(shear - self.bare, 0) / self.slope
        return Need(self.column, self.bare, area)


def tie_strength(page: Calc, column: Concrete, clear_height: float) -> TieStrength:
    """That of a column that hinges, by the same working as its check."""
    little, much = (Ties(1, INCH, area * INCH, INCH) for area in (1e-6, 1.0))
    bare, some, ceiling = (
        hinged_shear(page.scratch(), replace(column, ties=ties), clear_height)
        for ties in (NO_TIES, little, much)
    )
    return TieStrength(column, bare, (some - bare) / 1e-6, ceiling)


def least_ties(needs: Sequence[Need], units: str) -> list[str] | None:
    """Ties for each way that a column bends, of one size and spacing and the least steel; None if none do."""
    found = []
    for text in _CHOICES[units]:
        ties = read_ties(text)
        legs = [count for need in needs if (count := need.legs(ties))]
        if len(legs) == len(needs):
            found.append((round(sum(legs) * ties.area / ties.spacing, 9), [f"{n} legs {text}" for n in legs]))
    return min(found, key=lambda each: each[0])[1] if found else None
