"""Inputs that contradict one another, or the conditions on which the guide allows its strategies."""

import math
from collections.abc import Callable, Iterable, Sequence

from ...calc.calc import Calc
from ...calc.concerns import Place, Rule
from ...calc.kinds import Stress
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...model.like_frames import FramedWall, LikeFrames
from ...rules import guide as rules
from ...rules.building import FLEXIBLE_FLOORS
from ...rules.wall import LIGHT_MASONRY
from ..by_storey import in_storeys
from .strut import InfillStrut, StrutGrid, expected_strength

_UNCHECKED = {
    "V_joint_cap": "the joints",
    "V_joint_frame": "the joints",
    "P_col_cap": "the columns' axial force",
    "q_demand": "out-of-plane load",
}


def review_objective(calc: Calc) -> None:
    """Query an objective that the guide does not offer."""
    if calc["performance"] == "IO":
        calc.concern(rules.OBJECTIVE)


def review_construction(calc: Calc, *, any_masonry: bool = False) -> None:
    """Query poor materials and light floors. Strategy A takes `any_masonry` if it stays elastic."""
    for rule in (rules.POOR_CONCRETE, rules.POOR_MASONRY, FLEXIBLE_FLOORS):
        if calc[rule.input] and not (any_masonry and rule is rules.POOR_MASONRY):
            calc.concern(rule)


def review_strategy(calc: Calc, *unchecked: str, any_masonry: bool = False) -> None:
    """Query the conditions of Strategies A to C, and any of these inputs that the sheet does not check."""
    review_objective(calc)
    review_construction(calc, any_masonry=any_masonry)
    if any([calc["gap_top"], calc["gap_side"]]):
        calc.concern(rules.GAPS)
    for name in filter(calc.has, unchecked):
        calc.concern(rules.NOT_CHECKED, name=name, what=_UNCHECKED[name])


def check_drift(calc: Calc) -> None:
    """Check the engineer's own drift and limit, for a strategy that has neither."""
    blank = calc.blank("roof_drift", "drift_limit")
    if not blank:
        calc.check("Roof drift", calc["roof_drift"], calc["drift_limit"], "As given", "limit")
    elif len(blank) == 1:
        calc.concern(
            rules.DRIFT_ALONE, name="roof_drift" if calc.has("roof_drift") else "drift_limit", other=blank[0]
        )


def overhangs(wall: FramedWall) -> bool:
    """Whether it is too thick to bear on its frame."""
    return exceeds(rules.OVERHANG.value * wall.t_inf, min(wall.b_col, wall.b_beam))


def is_too_strong(wall: FramedWall, moment: float | None) -> bool:
    """Whether its column cannot have this moment."""
    return exceeds(moment or 0, rules.HIGH_MOMENT.value * wall.b_col * wall.d_col**2)


def review_panel(calc: Calc, wall: FramedWall, pierced: bool) -> None:
    """Query one wall's weight and opening. `pierced` is whether any panel has an opening."""
    if wall.h_op and not pierced:
        calc.concern(rules.HEIGHT_OF_NO_OPENING)
    least = Value(LIGHT_MASONRY.value * wall.t_net / wall.t_inf, LIGHT_MASONRY.value.kind)
    if exceeds(least, calc["unit_weight"]):
        calc.concern(LIGHT_MASONRY, least=least)


def review_wall(calc: Calc, wall: FramedWall, pierced: bool) -> None:
    """Query one wall by Strategy A, and the capacities that are given for its members."""
    column, beam = wall.b_col * wall.d_col, wall.b_beam * wall.d_beam
    if calc["m_factor"] > 1 and exceeds(rules.WEAK_MASONRY.value, wall.f_m):
        because = "an m-factor over 1 is allowed only for good masonry"
        calc.concern(rules.WEAK_MASONRY, name="f_m", because=because)
    if is_too_strong(wall, wall.M_p):
        calc.concern(rules.HIGH_MOMENT, name="M_p")
    review_panel(calc, wall, pierced)
    for rule, found in (
        (rules.OVERHANG, overhangs(wall)),
        (rules.LOW_MOMENT, wall.M_p and exceeds(rules.LOW_MOMENT.value * column * wall.d_col, wall.M_p)),
        (rules.HIGH_COLUMN_SHEAR, exceeds(wall.V_col_cap or 0, rules.HIGH_COLUMN_SHEAR.value * column)),
        (rules.HIGH_JOINT_SHEAR, exceeds(wall.V_joint_cap or 0, rules.HIGH_JOINT_SHEAR.value * column)),
        (rules.LOW_JOINT_SHEAR, exceeds(rules.LOW_JOINT_SHEAR.value * beam, wall.V_joint_frame or math.inf)),
    ):
        if found:
            calc.concern(rule)


def review_walls(calc: Calc, building: LikeFrames, review: Callable[[Calc, FramedWall, bool], None]) -> None:
    """Review each storey's wall, and raise each rule once for all its storeys."""
    for number, wall in enumerate(building.storeys, 1):
        review(page := calc.scratch(), wall, building.is_pierced)
        calc.gather(page.flags, Place("storey", number))


def too_slender(struts: Iterable[InfillStrut | None]) -> bool:
    """Whether any of these panels is too slender to arch."""
    return any(s and exceeds(s.h_inf, rules.TOO_SLENDER.value * s.panel.t_inf) for s in struts)


def review_bed_joints(
    calc: Calc, building: LikeFrames, grid: StrutGrid, overstrengths: Sequence[float]
) -> None:
    """Query an `f_vie` by which a panel is weaker than is counted on, or over its storey's overstrength."""
    page = calc.scratch()
    shares = [
        [expected_strength(page, strut, wall.f_vie) / strut.V_n_inf for strut in row if strut and wall.f_vie]
        for wall, row in zip(building.storeys, grid, strict=True)
    ]
    in_storeys(calc, rules.WEAK_BED_JOINTS, (exceeds(1, min(row, default=1)) for row in shares))
    in_storeys(
        calc, rules.STRONG_BED_JOINTS, map(exceeds, (max(row, default=0) for row in shares), overstrengths)
    )


def review_section(
    calc: Calc, rule: Rule, building: LikeFrames, forces: Sequence[float | None], *, beam: bool = False
) -> None:
    """Query a column or `beam` that is too small for its force in some storey, whatever strength is given."""
    areas = (s.b_beam * s.d_beam if beam else s.b_col * s.d_col for s in building.storeys)
    stress = value(max((force or 0) / area for force, area in zip(forces, areas, strict=True)), Stress)
    if exceeds(stress, rule.value):
        calc.concern(rule, name="d_beam" if beam else "d_col", stress=stress)
