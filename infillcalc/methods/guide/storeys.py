"""Each storey's infill against its shear (11a) and against the storey above; and a top storey with none."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Ratio
from ...calc.values import Value, value
from ...codes import asce_7
from ...codes.geohazards import strategy_a as guide
from ...rules.guide import NO_STRUT
from ..by_storey import in_storeys
from ..regularity.storeys import least_stiffnesses, least_strengths
from .column import shear_from_hinges
from .findings import Finding, each_storey
from .required import BALANCED, COLUMN, EXTREME, SHEAR, SOFT, WEAK


class TopColumns(NamedTuple):
    number: float
    clear_height: float
    least_M_p: Value
    M_p: Value
    V_col_cap: Value | None
    """These two are of the column that is most utilised in shear."""

    def strength(self, calc: Calc) -> Value:
        n_col, h_inf = value(self.number, Ratio, "n_col"), value(self.clear_height, Length, "h_clear")
        return calc.step(guide.V_open, n_col=n_col, M_p=self.least_M_p, h_inf=h_inf)


def has_open_top(strengths: Sequence[float]) -> bool:
    """Whether the top storey has no strut. It has none above to be weaker than, so its columns may do."""
    return len(strengths) > 1 and not strengths[-1] and bool(strengths[-2])


def storey_findings(
    calc: Calc,
    shears: Sequence[Value],
    strengths: Sequence[Value],
    stiffnesses: Sequence[Value],
    top: TopColumns | None,
) -> list[Finding]:
    """Those of every storey in one direction. `top` are an open top storey's columns, if they are known."""
    allowed = [calc.value(guide.V_allowed, V_storey=strength) for strength in strengths]
    found = each_storey(SHEAR, shears, allowed)
    if has_open_top(strengths) and top:
        found[-1] = found[-1]._replace(
            capacity=calc.value(guide.V_allowed, V_storey=top.strength(calc.scratch()))
        )
    elif has_open_top(strengths):
        found[-1] = found[-1]._replace(blanks=("M_p",))
    return [
        *each_storey(WEAK, least_strengths(calc, strengths), strengths),
        *each_storey(EXTREME, least_strengths(calc, strengths, asce_7.V_extreme), strengths),
        *each_storey(SOFT, least_stiffnesses(calc, stiffnesses), stiffnesses),
        *found,
    ]


def balanced_findings(calc: Calc, strengths: Sequence[Value]) -> list[Finding]:
    """Equation 12a for each storey that has infill above it."""
    n = len(strengths)
    return [
        Finding(BALANCED, i - 1, None, calc.value(guide.balanced_ratio, n=n, i=i), value(own / above, Ratio))
        for i, (own, above) in enumerate(pairwise(strengths), 1)
        if above
    ]


def review_storeys(calc: Calc, strengths: Sequence[Value], direction: str = "") -> None:
    """Fail a storey that has no strut, and excuse the checks that one storey alone cannot have."""
    braced = strengths[: -1 if has_open_top(strengths) else None]
    in_storeys(calc, NO_STRUT, (not strength for strength in braced), direction=direction and f" {direction}")
    if len(strengths) == 1:
        for required in (WEAK, SOFT):
            calc.excuse(required, "the building has one storey")
    calc.reading(
        "The guide writes equation 11a for the base shear. It is applied to every storey, with that storey's "
        "shear."
    )


def show_open_top(calc: Calc, columns: TopColumns | None) -> None:
    """Print their strength, and check that they hinge before they fail in shear."""
    calc.heading("The open top storey")
    calc.reading(
        "A top storey with no strut is not a weak storey. Its shear is held against m times the nominal "
        "strength of its columns, each hinged at one end only, and they must hinge before they fail in shear. "
        "Design and detail it as a moment frame."
    )
    if columns is None:
        calc.say("Its columns carry it, and their moment is not given.")
        calc.omit(COLUMN, "M_p")
        return
    page = calc.branch()
    columns.strength(page)
    shear = shear_from_hinges(page, columns.M_p, columns.clear_height)
    if columns.V_col_cap is None:
        calc.omit(COLUMN, "V_col_cap")
    else:
        calc.verify(COLUMN, shear, value(columns.V_col_cap, Force), "in the open top storey")
