"""The capacities of a strategy's columns, beams and joints from their bars, storey by storey."""

from collections.abc import Callable, Mapping

from ...calc.calc import Calc
from ...calc.kinds import Length
from ...calc.values import Value, value
from ...codes import aci_318
from ...model import members
from ...model.like_frames import LikeFrames
from ...model.members import COLUMN, AnyMember, Role
from ...model.storeys import per_storey
from ...rules.guide import NO_END_JOINT
from ...rules.members import CONCRETE_MODULUS
from ..by_storey import storey_table

_BY_STOREY = (
    "f_c col_bars col_ties col_cover f_y_bar f_y_tie N_col "
    "beam_bars beam_ties beam_cover joint joint_ties g_joint"
)
_TITLES = {"M_p": "$M_p$", "V_col_cap": "Shear", "V_joint_cap": "Joint shear"}


def tabulate(
    calc: Calc, building: LikeFrames, role: Role, work: Callable[[Calc, AnyMember, int], Mapping[str, Value]]
) -> dict[str, list[Value]]:
    """Each storey's capacities, which `work` finds from a member and its storey's index; none without bars."""
    if not calc.has(f"{role.key}_bars"):
        return {}
    calc.section(f"{role.noun}_section", f"Capacities of the {role.noun}s")
    calc.say("The working is for the ground storey; the table gives them all.")
    for name in _BY_STOREY.split():
        if len(calc.given.get(name, ())) > 1:
            per_storey(calc, name)
    rows = []
    for index in range(len(building.storeys)):
        page = calc.branch(printed=not index)
        rows.append(work(page, member := describe(page, role, index), index))
        if not index:
            members.draw(page, member)
    found = {name: [row[name] for row in rows] for name in rows[0]}
    storey_table(calc, [_TITLES.get(name, name) for name in found], *found.values())
    moduli = [calc.value(aci_318.E_c, f_c=f_c) for f_c in calc["f_c"]]
    if all(abs(calc["E_bc"] / E_c - 1) > CONCRETE_MODULUS.value for E_c in moduli):
        calc.concern(CONCRETE_MODULUS, name="E_bc", given=calc["E_bc"], worked=moduli[0], f_c=calc["f_c"][0])
    return found


def hinged_shear(page: Calc, member: AnyMember, clear_height: float) -> Value:
    """Its shear strength when it hinges, in double curvature over this clear length, as the guide has it."""
    return members.shear_capacity(page, member, value(clear_height / 2, Length, "a_v"), hinges=True).value


def describe(page: Calc, role: Role, storey: int | None = None) -> AnyMember:
    """A member whose bars are given."""
    needs = (f"{role.key}_ties", *["N_col"] * (role == COLUMN))
    page.require(*needs, why=f"for a {role.noun} that is given by its bars")
    member = members.describe(page, role, new=page.get("strengths") != "probable", storey=storey)
    assert member
    return member


def plastic_moment(page: Calc, member: AnyMember) -> Value:
    """`M_p`: its moment at overstrength."""
    return members.overstrength(page, member, members.moments(page, member), given_as="M_p").value.called("M_p")


def joint_strength(page: Calc, member: AnyMember) -> dict[str, Value]:
    """`V_joint_cap`, if the joint at its head is described."""
    found = (page.has("joint") or page.has("g_joint")) and members.joint_capacity(page, member)
    return {"V_joint_cap": found.value} if found else {}


def column_capacities(page: Calc, member: AnyMember, clear_height: float, *, joint: bool) -> dict[str, Value]:
    """`M_p`, `V_col_cap` and perhaps `V_joint_cap`."""
    found = {"M_p": plastic_moment(page, member), "V_col_cap": hinged_shear(page, member, clear_height)}
    return found | (joint_strength(page, member) if joint else {})


def with_columns(calc: Calc, building: LikeFrames, *, joints: bool = False) -> LikeFrames:
    """The frames with the capacities that their columns' bars give, if there are any. Prints the working."""

    def work(page: Calc, member: AnyMember, index: int) -> dict[str, Value]:
        return column_capacities(page, member, building.storeys[index].clear_height, joint=joints)

    if found := tabulate(calc, building, COLUMN, work):
        if joints and any(kind.startswith("interior") for kind in calc.get("joint") or ()):
            calc.concern(NO_END_JOINT)
        calc.reading(
            "A column's capacities are for N_col alone. The struts raise and lower its load, so run the sheet "
            "at both the least and the greatest."
        )
    return building.with_storeys(**found)
