"""A top storey with no infill, which stands on its columns alone."""

from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Ratio
from ...calc.values import Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import Building, per_storey, value
from .required import COLUMN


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


def top_columns(calc: Calc, building: Building) -> TopColumns | None:
    if not (moments := per_storey(calc, "M_p")):
        return None
    top, count = building.storeys[-1], building.n_frames * (len(building.bays) + 1)
    shear = (per_storey(calc, "V_col_cap") or [None])[-1]
    return TopColumns(count, top.h_storey - top.d_beam, moments[-1], moments[-1], shear)


def show_open_top(calc: Calc, columns: TopColumns | None) -> None:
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
    shear = page.step(guide.V_hinged, M_p=columns.M_p, h_inf=value(columns.clear_height, Length, "h_clear"))
    if columns.V_col_cap is None:
        calc.omit(COLUMN, "V_col_cap")
    else:
        calc.verify(COLUMN, shear, value(columns.V_col_cap, Force), "in the open top storey")
