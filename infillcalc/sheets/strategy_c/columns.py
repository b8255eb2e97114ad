"""The columns, which must hinge before they fail in shear (section 5.3; 16a)."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_a
from ...codes.geohazards import strategy_c as guide
from ...model.like_frames import Building, Storey, numbered, per_storey, value
from ..building.struts import Grid, Strut
from ..strategy_a.queries import query_column_moment
from ..strategy_checks import review_section, verify_storeys
from .queries import EXPECTED_OVER_NOMINAL
from .required import COLUMN_SHEAR, UPPER_COLUMNS

_SHEAR = Symbol("V_col", "Shear in a column that hinges at both ends")
_BESIDE = Symbol("V_ine", "Greatest push of an ordinary panel in this storey, if any", "V_beside")
_TOLERANCE = 1.1
_HINGED_AT_THE_BASE = 0.5
"""The least share of a storey mechanism that the ground storey has, when the beams hinge instead."""


def show_columns(calc: Calc, building: Building, grid: Grid) -> None:
    """`grid` has the ordinary panels."""
    if not calc.has("M_p"):
        calc.say("The shear follows from the columns' plastic moment, and `M_p` is not given.")
        return
    calc.say("The working is for the ground storey; the table gives them all.")
    pages = [calc.branch(), *(calc.scratch() for _ in grid[1:])]
    shears = [_shear(calc, *each) for each in zip(pages, building.storeys, grid, strict=True)]
    least = [value(V - page["doubtful"], Force) for V, page in zip(shears, pages, strict=True)]
    calc["V_col"] = shears[0]
    header, columns = [r"$V_\mathrm{beside}$", r"$V_\mathrm{col}$"], [[page["V_ine"] for page in pages], shears]
    if capacities := per_storey(calc, "V_col_cap"):
        _verify(calc, shears, least, capacities)
        header.append(r"$V_\mathrm{col,cap}$")
        columns.append(capacities)
    calc.table(["Storey", *header], [[n, *row] for n, row in enumerate(zip(*columns, strict=True), 1)][::-1])
    calc.reading(
        "A column reaches M_p at both ends, over its clear height or that of an opening beside it. An ordinary "
        "panel adds the greater of 1.5 times its strength and 5a's, as in equation 16a; with f_vie blank, 5a's "
        "is the lesser of 8a and 9a. An added element adds nothing, as it is tied to the frame all round "
        "(section 5.3). Equation 1c lets an upper storey reach its strength too."
    )
    review_section(calc, "col", "shear", least)
    query_column_moment(calc, building, "M_p")
    _compare_with_frames(calc, building, pages[0])


def _verify(calc: Calc, shears: Sequence[Value], least: Sequence[Value], capacities: Sequence[Value]) -> None:
    """`least` are the shears at the favourable bound of a blank f_vie."""
    blanks = calc.blank("f_vie")
    calc.verify_bounded(
        COLUMN_SHEAR, shears[0], capacities[0], blanks, lambda: not exceeds(least[0], capacities[0])
    )
    decided: list[Value | None] = [None, *shears[1:]]
    for i in range(1, len(shears)):
        if exceeds(shears[i], capacities[i]) and not exceeds(least[i], capacities[i]):
            calc.verify_bounded(
                UPPER_COLUMNS, shears[i], capacities[i], blanks, lambda: True, f"storey {i + 1}"
            )
            decided[i] = None
    verify_storeys(calc, UPPER_COLUMNS, decided, capacities)


def _by_its_bed_joints(calc: Calc, storey: Storey, strut: Strut) -> Value:
    page = calc.scratch(A_n=strut.A_n, f_m=strut.panel.f_m)
    if stresses := per_storey(calc, "f_vie"):
        return page.value(strategy_a.V_ine, f_vie=stresses[storey.number - 1])
    V_diagonal, V_stress = page.value(strategy_a.V_diagonal), page.value(strategy_a.V_stress)
    return page.value(strategy_a.V_ine_most, V_diagonal=V_diagonal, V_stress=V_stress)


def _shear(calc: Calc, page: Calc, storey: Storey, panels: Sequence[Strut | None]) -> Value:
    page["M_p"] = per_storey(calc, "M_p")[storey.number - 1]
    length = page.step(strategy_a.h_inf, h_storey=storey.h_storey, d_beam=storey.d_beam)
    if any(strut and strut.panel.A_op for strut in panels):
        heights = per_storey(calc, "h_op")
        if heights and heights[storey.number - 1]:
            length = value(min(length, heights[storey.number - 1]), Length, "h_op")
        else:
            required = UPPER_COLUMNS if storey.number > 1 else COLUMN_SHEAR
            calc.omit(required, "h_op", remark="A column stands beside an opening.")
    strongest = EXPECTED_OVER_NOMINAL * max((strut.V_n_inf for strut in panels if strut), default=0)
    most = max([strongest, *(_by_its_bed_joints(calc, storey, strut) for strut in panels if strut)])
    page["doubtful"] = most - strongest if calc.blank("f_vie") else 0.0
    page.state(_BESIDE, most, Force)
    return page.step(strategy_a.V_col, _SHEAR, L_hinge=length)


def _compare_with_frames(calc: Calc, building: Building, ground: Calc) -> None:
    columns = Symbol("n_col", "Columns in a storey of these frames")
    calc.heading("The frames' strength, against that given")
    ground.state(columns, building.n_frames * (len(building.bays) + 1), Ratio)
    ground.step(guide.V_sway)
    frames = per_storey(calc, "V_bare")
    calc.say(f"The strength given, {calc.text(frames[0])}, should be from half of this to 10 % over it.")
    mechanisms = [
        ground.value(
            guide.V_sway, M_p=M_p, h_inf=ground.value(strategy_a.h_inf, h_storey=s.h_storey, d_beam=s.d_beam)
        )
        for s, M_p in zip(building.storeys, per_storey(calc, "M_p"), strict=True)
    ]
    pairs = enumerate(zip(frames, mechanisms, strict=True), 1)
    if over := [number for number, (own, most) in pairs if exceeds(own, _TOLERANCE * most)]:
        calc.query(
            "V_bare",
            f"V_bare in {numbered('storey', over)} is more than the columns of these frames can carry, even "
            "with M_p at both ends.",
        )
    if exceeds(least := value(_HINGED_AT_THE_BASE * mechanisms[0], Force), frames[0]):
        calc.query(
            "V_bare",
            f"V_bare in the ground storey is under the {calc.text(least)} that M_p gives at the columns' bases "
            "alone, so the storey may be stronger than the upper bound allows.",
        )
    stronger = value(calc["V_ground"] - frames[0] + mechanisms[0], Force)
    if exceeds(stronger, calc["V_max"]) and not exceeds(calc["V_ground"], calc["V_max"]):
        calc.query(
            "V_bare",
            f"V_bare is less than M_p gives in the ground storey. If its columns hinge at both ends, the "
            f"storey has {calc.text(stronger)}, which is over the upper bound.",
        )
