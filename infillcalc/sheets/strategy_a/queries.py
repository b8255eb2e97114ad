"""Inputs that contradict one another, or the conditions on which the guide allows Strategy A."""

from collections.abc import Callable

from ...calc.calc import Calc
from ...calc.kinds import Percent
from ...calc.rounding import exceeds
from ...model.like_frames import PIERCED, Building, Storey, numbered, per_storey, value
from ..building.related import query_unchecked
from ..building.suitability import query_hazard
from .assessment import Assessor, Case

WEAK_MASONRY = 2e6
_LIGHTEST_SOLID = 14e3
_LIGHTEST_FLOOR = 3e3
_LEAST_BEARING = 2 / 3
_LEAST_STEEL = 1e6
"""As a stress on a member's gross section: about what its least reinforcement yields at."""
_MOST_BENDING = 15e6
"""M / b d² of a column with the most steel that codes allow."""
_COLUMN_CRUSHES, _JOINT_CRUSHES = 8e6, 15e6
"""Shear stresses on a column's gross section that ordinary concrete cannot reach."""


def query_inputs(calc: Calc, assessor: Assessor, building: Building) -> None:
    query_performance(calc)
    query_conditions(calc)
    query_hazard(calc, assessor.zone, either_way=True)
    query_members(calc, building)
    query_unchecked(calc, "P_col_cap")


def query_members(calc: Calc, building: Building) -> None:
    _masonry(calc, building)
    _frame(calc, building)


def query_roof_drift(calc: Calc, case: Case) -> None:
    elastic = value(float(sum(case.sway.drifts)) / case.building.height, Percent)
    if calc.has("roof_drift") and exceeds(elastic, calc["roof_drift"]):
        calc.query("roof_drift", f"roof_drift is under the {calc.text(elastic)} of this elastic analysis.")


def query_column_moment(calc: Calc, building: Building, name: str) -> None:
    why = "is more than a column of this size can have"
    _each_storey(calc, building, name, lambda M, s: exceeds(M, _MOST_BENDING * s.b_col * s.d_col**2), why)


def overhanging(building: Building) -> list[int]:
    """The numbers of the storeys whose infill is too thick to bear on the frame."""
    return [s.number for s in building.storeys if exceeds(_LEAST_BEARING * s.t_inf, min(s.b_col, s.b_beam))]


def query_performance(calc: Calc) -> None:
    if calc["performance"] == "IO":
        calc.query(
            "performance",
            "performance is IO, but Strategy A and its m are for life safety or collapse prevention (sections "
            "2.2 and 3.2).",
        )


def query_conditions(calc: Calc) -> None:
    if calc["poor_masonry"] and calc["m_factor"] > 1:
        calc.query(
            "poor_masonry",
            "poor_masonry is set, but an m_factor over 1 is allowed only for good masonry (section 3.3).",
        )
    if calc["poor_concrete"]:
        calc.query(
            "poor_concrete",
            "poor_concrete is set, but the columns and joints must be well built to outlast the infill "
            "(sections 2.3 and 3.2).",
        )
    if calc["light_floors"]:
        calc.query(
            "light_floors",
            "light_floors is set, but the load is shared between the frames as if the floors were rigid.",
        )


def _each_storey(
    calc: Calc, building: Building, name: str, is_odd: Callable[[float, Storey], bool], why: str
) -> None:
    """Query an input that is given for each storey. `why` continues "x in storey 2"."""
    if name not in calc.given:
        return
    pairs = zip(per_storey(calc, name), building.storeys, strict=True)
    if odd := [storey.number for given, storey in pairs if is_odd(given, storey)]:
        calc.query(name, f"{name}{_in(calc, odd)} {why}.")


def _in(calc: Calc, storeys: list[int]) -> str:
    """A single wall's sheet has no storeys to tell apart."""
    return "" if calc.blank("storey_heights") else f" in {numbered('storey', storeys)}"


def _masonry(calc: Calc, building: Building) -> None:
    if calc["m_factor"] > 1:
        why = "is that of poor masonry, but an m_factor over 1 is allowed only for good masonry (section 3.3)"
        _each_storey(calc, building, "f_m", lambda f_m, _: exceeds(WEAK_MASONRY, f_m), why)
    if thick := overhanging(building):
        calc.query(
            "t_inf",
            f"t_inf{_in(calc, thick)} is so much more than b_col or b_beam that over a third of "
            "the wall does not bear on the frame.",
        )
    weight = calc["unit_weight"]
    if light := [s.number for s in building.storeys if exceeds(_LIGHTEST_SOLID * s.t_net / s.t_inf, weight)]:
        calc.query(
            "unit_weight",
            f"unit_weight = {calc.text(weight)} is too light for masonry as solid as t_net makes it"
            f"{_in(calc, light)}.",
        )
    if PIERCED not in "".join(building.layout):
        unmarked = "A_op gives none" if calc.blank("storey_heights") else "layout marks no panel with o"
        why = f"describes an opening, but {unmarked}"
        _each_storey(calc, building, "h_op", lambda h_op, _: h_op > 0, why)
    if not calc.blank("plan_x", "plan_y"):
        least = _LIGHTEST_FLOOR * calc["plan_x"] * calc["plan_y"]
        why = "is less than a bare concrete slab over the plan would weigh"
        _each_storey(calc, building, "storey_weights", lambda w_x, _: exceeds(least, w_x), why)


def _frame(calc: Calc, building: Building) -> None:
    query_column_moment(calc, building, "M_p")
    _each_storey(
        calc,
        building,
        "M_p",
        lambda M_p, s: exceeds(_LEAST_STEEL * s.b_col * s.d_col**2, M_p),
        "is less than a column of this size has with the least steel, which lowers its shear",
    )
    _each_storey(
        calc,
        building,
        "V_col_cap",
        lambda V, s: exceeds(V, _COLUMN_CRUSHES * s.b_col * s.d_col),
        "is more than one column of this size can take",
    )
    if calc.has("V_joint_cap"):
        _each_storey(
            calc,
            building,
            "V_joint_cap",
            lambda V, s: exceeds(V, _JOINT_CRUSHES * s.b_col * s.d_col),
            "is more than one joint of this size can take",
        )
        _each_storey(
            calc,
            building,
            "V_joint_frame",
            lambda V, s: exceeds(_LEAST_STEEL * s.b_beam * s.d_beam, V),
            "is less than the least steel in a beam of this size would put on the joint",
        )
