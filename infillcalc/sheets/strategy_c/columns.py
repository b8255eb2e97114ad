"""The columns, which must hinge before they fail in shear (section 5.3; 16a)."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_c as guide
from ...methods.by_storey import in_storeys, storey_table, symbols
from ...methods.guide.column import column_shear
from ...methods.guide.findings import Bounded, record
from ...methods.guide.review import is_too_strong, review_section
from ...methods.guide.strut import InfillStrut, StrutGrid
from ...model.like_frames import FramedWall, LikeFrames
from ...model.storeys import per_storey
from ...rules import strategies as rules
from ...rules.guide import HIGH_MOMENT, SHEAR_STRESS
from .required import COLUMN_SHEAR, UPPER_COLUMNS
from .review import EXPECTED_OVER_NOMINAL, review_upper_bound


def _shear(page: Calc, wall: FramedWall, struts: Sequence[InfillStrut | None]) -> Bounded:
    return column_shear(page, wall, [*filter(None, struts)], overstrength=EXPECTED_OVER_NOMINAL)


def show_columns(calc: Calc, building: LikeFrames, grid: StrutGrid) -> None:
    """`grid` has the ordinary panels."""
    walls = building.storeys
    if not (moments := [wall.M_p for wall in walls if wall.M_p is not None]):
        calc.say("The shear follows from the columns' plastic moment, which is not given.")
        return
    pages = [calc.scratch() for _ in walls]
    shears = [_shear(*each) for each in zip(pages, walls, grid, strict=True)]
    upper = max(range(1, len(walls)), key=lambda i: round(shears[i].demand / (walls[i].V_col_cap or 1), 7))
    for index, title in ((0, "The ground storey"), (upper, f"Storey {upper + 1}, the worst of those above")):
        calc.heading(title)
        _shear(calc.branch(), walls[index], grid[index])
    calc["V_col"] = shears[0].demand
    columns = [page["V_ine"] for page in pages], [s.demand for s in shears], [w.V_col_cap for w in walls]
    storey_table(calc, symbols("V_ine V_col V_col_cap"), *columns)
    if capacities := [wall.V_col_cap for wall in walls if wall.V_col_cap is not None]:
        shears[0].against(COLUMN_SHEAR, capacities[0]).verify(calc, "")
        record(calc, [shears[i].against(UPPER_COLUMNS, capacities[i], i) for i in range(1, len(walls))])
    calc.reading(
        "A column reaches M_p at both ends. An ordinary panel adds the greater of 1.5 times its strength and "
        "5a's, as in equation 16a. An added element adds nothing, as it is tied to the frame all round "
        "(section 5.3). Equation 1c lets an upper storey reach its strength too."
    )
    review_section(calc, SHEAR_STRESS, building, [shear.least for shear in shears])
    if calc.has("M_p"):
        in_storeys(calc, HIGH_MOMENT, map(is_too_strong, walls, moments), "M_p")
    _compare_with_frames(calc.branch(), building, moments)


def _compare_with_frames(calc: Calc, building: LikeFrames, moments: Sequence[Value]) -> None:
    calc.heading("The frames' greatest strength")
    columns = Symbol("n_col", "Columns in a storey of these frames")
    calc.state(columns, building.n_frames * (len(building.bays) + 1), Ratio)
    heights = [value(wall.clear_height, Length, "h_inf") for wall in building.storeys]
    sway, frames = calc.step(guide.V_sway, M_p=moments[0], h_inf=heights[0]), per_storey(calc, "V_bare")
    review_upper_bound(calc, "V_bare", sway - frames[0], "its columns hinging at both ends at M_p")
    if calc.blank("V_bare"):
        return
    calc.say(f"The strength given, {calc.text(frames[0])}, should be from half of this to 10 % over it.")
    mechanisms = (calc.value(guide.V_sway, M_p=M, h_inf=h) for M, h in zip(moments, heights, strict=True))
    in_storeys(
        calc, rules.STRONG_FRAMES, map(exceeds, frames, (rules.STRONG_FRAMES.value * V for V in mechanisms))
    )
    if exceeds(least := value(rules.WEAK_FRAMES.value * sway, Force), frames[0]):
        calc.concern(rules.WEAK_FRAMES, least=least)
