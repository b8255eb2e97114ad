"""The column, beam and joint beside a panel, where the drawings describe them."""

from collections.abc import Mapping
from typing import NamedTuple

from ...calc.blocks import Check, Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Value
from ...codes.geohazards import strategy_a as guide
from ...model import members
from ...model.members import BEAM, COLUMN, AnyMember, Moments, Role
from ...rules.members import INTERIOR_JOINT, JOINT_SHEAR, STEEL_NOT_CHECKED

JOINT = Requirement("Joint shear", "ASCE 41-17, 10.4.2.3", ("V_joint_cap",), on_request=True)
_FOR_A_JOINT = ("joint", "g_joint", "V_joint_cap", "V_joint_frame")


class Bounding(NamedTuple):
    member: AnyMember
    moments: Moments | None
    """None for a new member, which has a design moment."""
    blanks: tuple[str, ...]
    """The inputs at whose conservative bound its moments were worked."""


def open_section(calc: Calc, role: Role) -> None:
    calc.section(f"{role.noun}_section", f"Section of the {role.noun}")


def describe(calc: Calc, *, new: bool, us_bars: bool = False) -> dict[Role, Bounding]:
    """Work the moments of each member that is described. They are kept as if they had been given."""
    found = {}
    for role in (COLUMN, BEAM):
        open_section(calc, role)
        if members.is_steel(calc, role):
            calc.concern(STEEL_NOT_CHECKED)
        if not (member := members.describe(calc, role, new=new, us_bars=us_bars)):
            continue
        if new:
            found[role] = Bounding(member, None, members.design_moment(calc, member).blanks)
        else:
            moments = members.moments(calc, member)
            found[role] = Bounding(member, moments, members.overstrength(calc, member, moments).blanks)
    return found


def draw(calc: Calc, frame: dict[Role, Bounding]) -> None:
    """After the members' actions."""
    for role, one in frame.items():
        open_section(calc, role)
        members.draw(calc, one.member, calc.get(f"M_{role.key}_demand"))


def open_shear_section(calc: Calc) -> None:
    calc.section("member_shear", "Shear capacities of the members")


def has_no_outer_column(calc: Calc) -> bool:
    return bool(calc.get("rigid_columns" if calc.blank("interior_columns") else "interior_columns"))


def query_frame_shear(calc: Calc, frame: Mapping[Role, AnyMember]) -> None:
    """The shear from an elastic analysis is easily given in place of that at hinging."""
    member, column = frame.get(BEAM), frame.get(COLUMN)
    if not isinstance(member, members.Concrete):
        return
    forces = [member.f_y * max(member.layers[0].area, member.layers[-1].area)]
    if column:
        moment = members.moments(calc.scratch(), column.at(column.load)).weaker
        # Half, as a knee has one column.
        forces.append(calc.value(guide.V_joint_frame, M_p=moment, d_beam=member.h) / 2)
    if exceeds(least := Value(JOINT_SHEAR.value * min(forces), kind_of(Force)), calc["V_joint_frame"]):
        calc.concern(JOINT_SHEAR, least=least)


def check_joint(calc: Calc, frame: Mapping[Role, AnyMember], strut: Value, blanks: list[str]) -> Check | None:
    """Only if the engineer says something of the joint. `blanks` are those behind the strut's force."""
    if not any(map(calc.has, _FOR_A_JOINT)):
        return None
    open_shear_section(calc)
    calc.heading("Joint")
    column = frame.get(COLUMN)
    worked = members.joint_capacity(calc, column)
    if worked and (calc.given.get("joint") or "").startswith("interior") and not has_no_outer_column(calc):
        calc.concern(INTERIOR_JOINT)
    capacity: Value | None = calc.get("V_joint_cap")
    if capacity is None:
        calc.omit(JOINT, "V_joint_cap", remark="A concrete column's bars, with b_beam, would do as well.")
        return None
    page = calc.branch(V_ine=strut)
    if from_hinges := calc.blank("V_joint_frame"):
        if column and not page.has("M_col"):
            members.overstrength(page, column)
        if not (page.has("M_col") and page.has("d_beam")):
            calc.omit(JOINT, "V_joint_frame", remark="The column's moment, with d_beam, would bound it.")
            return None
        page.step(guide.V_joint_frame, M_p=page["M_col"])
    else:
        query_frame_shear(calc, frame)
    calc.reading("The joint takes the strut's whole horizontal component, added to the frame's own shear.")
    calc["V_joint"] = shear = page.step(guide.V_joint)
    unknown = [*blanks, *(worked.blanks if worked else ())]
    return calc.verify_bounded(
        JOINT, shear, capacity, [*from_hinges, *unknown], lambda: bool(unknown) or not exceeds(strut, capacity)
    )
