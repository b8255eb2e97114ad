"""The capacities of the spine's columns and of the beams beside it, from their bars."""

from ...calc.calc import Calc
from ...calc.kinds import Area, Force
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes import aci_318
from ...methods.guide.capacities import hinged_shear, tabulate
from ...model import members
from ...model.like_frames import LikeFrames
from ...model.members import BEAM, COLUMN, AnyMember, Concrete
from ...rules import strategies as rules


def work_spine_columns(calc: Calc, building: LikeFrames, loads: list[Value]) -> list[Value] | None:
    """Keep `P_col_cap` and `V_col_cap`. Returns the lesser design moment, lifted or under `loads`."""

    def work(page: Calc, member: AnyMember, index: int) -> dict[str, Value]:
        assert isinstance(member, Concrete)
        lifted, pressed = member.at(min(member.load, 0)), member.at(max(member.load, loads[index]))
        moments = [members.design_moment(page, each).value for each in (lifted, pressed)]
        axial = member.place.given(page, "P_col_cap")
        if axial is None:
            A_g, A_st = value(member.b * member.h, Area, "A_g"), value(member.section.steel_area, Area, "A_st")
            result = Symbol("P_max", "Design axial strength of the column", "P_col_cap")
            axial = page.step(aci_318.N_design_max, result, f_c=member.f_c, A_g=A_g, f_y=member.f_y, A_st=A_st)
        return {
            "Axial": axial,
            "Shear": hinged_shear(page, lifted, building.storeys[index].clear_height),
            "Moment": min(moments),
        }

    if not (found := tabulate(calc, building, COLUMN, work)):
        return None
    calc.reading(
        "A spine column's capacities are the lesser of those on the side that lifts, with no compression, and "
        "under equation 29b. Give a negative axial load for any tension."
    )
    calc["P_col_cap"], calc["V_col_cap"] = found["Axial"], found["Shear"]
    return found["Moment"]


def work_beams(calc: Calc, building: LikeFrames) -> None:
    """Keep `M_n_bm` and `V_bm_cap`, unless they are given."""

    def work(page: Calc, member: AnyMember, index: int) -> dict[str, Value]:
        moments = members.moments(page, member)
        return {
            "Weaker moment": moments.weaker,
            "Stronger moment": moments.stronger,
            "Shear": hinged_shear(page, member, building.storeys[index].clear_height),
        }

    if not (found := tabulate(calc, building, BEAM, work)):
        return
    least, most = min(found["Weaker moment"]), max(found["Stronger moment"])
    for name, worked in (
        ("M_n_bm", least.called("M_n_bm")),
        ("V_bm_cap", [value(V, Force, "V_bm_cap") for V in found["Shear"]]),
    ):
        if calc.get(name) is None:
            calc[name] = worked
        else:
            calc.say(f"`{name}` is given, as {calc.text(calc[name])}, and is used in place of the table's.")
    if exceeds(calc["M_n_bm"], rules.UNEVEN_BEAMS.value * least) or exceeds(
        most, rules.UNEVEN_BEAMS.value * calc["M_n_bm"]
    ):
        calc.concern(rules.UNEVEN_BEAMS, least=least, most=most, used=calc["M_n_bm"])
