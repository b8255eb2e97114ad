"""The capacities of a strategy's columns, beams and joints from their bars, storey by storey."""

from collections.abc import Callable, Iterator, Mapping

from ...calc.calc import Calc
from ...calc.kinds import Area, Force, Length
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import aci_318
from ...model import members
from ...model.like_frames import Building, per_storey, value
from ...model.members import BEAM, COLUMN, AnyMember, Concrete, Role
from ..frame_inputs import BEAMS, COLUMNS, JOINTS

_UNEVEN = 1.1


Work = Callable[[Calc, AnyMember, int], Mapping[str, Value]]
"""From a member and its storey's index to its capacities, under the titles of their columns."""


def _storeys(calc: Calc, building: Building, role: Role) -> Iterator[tuple[Calc, AnyMember]]:
    for spec in (*COLUMNS, *BEAMS, *JOINTS):
        if spec.each and len(calc.given.get(spec.name) or ()) > 1:
            per_storey(calc, spec.name)
    for index in range(len(building.storeys)):
        page = calc.branch(printed=not index)
        yield page, describe(page, role, index)


def _tabulate(calc: Calc, building: Building, role: Role, work: Work) -> dict[str, list[Value]]:
    """Print the ground storey's working and a table of them all. Empty if the bars are not given."""
    if not calc.has(f"{role.key}_bars"):
        return {}
    calc.section(f"{role.noun}_section", f"Capacities of the {role.noun}s")
    calc.say("The working is for the ground storey; the table gives them all.")
    rows = []
    for index, (page, member) in enumerate(_storeys(calc, building, role)):
        rows.append(work(page, member, index))
        if not index:
            members.draw(page, member)
    calc.table(["Storey", *rows[0]], [[n, *row.values()] for n, row in enumerate(rows, 1)][::-1])
    _compare_modulus(calc)
    return {title: [row[title] for row in rows] for title in rows[0]}


def _compare_modulus(calc: Calc) -> None:
    moduli = [calc.value(aci_318.E_c, f_c=f_c) for f_c in calc["f_c"]]
    if all(abs(calc["E_bc"] / E_c - 1) > 0.25 for E_c in moduli):
        calc.query("E_bc", f"E_bc is used, and disagrees with f_c, which gives {calc.text(moduli[0])}.")


def _shear(page: Calc, member: AnyMember, clear_height: float) -> Value:
    """The guide has its members hinge, in double curvature over their clear length."""
    return members.shear_capacity(page, member, value(clear_height / 2, Length, "a_v"), hinges=True).value


def _clear(building: Building, index: int) -> float:
    return building.storeys[index].h_storey - building.storeys[index].d_beam


def describe(page: Calc, role: Role, storey: int | None = None) -> AnyMember:
    """A member whose bars are given."""
    needs = (f"{role.key}_ties", *["N_col"] * (role == COLUMN))
    page.require(*needs, why=f"for a {role.noun} that is given by its bars")
    member = members.describe(page, role, new=page.get("strengths") != "probable", storey=storey)
    assert member
    return member


def column_capacities(page: Calc, member: AnyMember, clear_height: float, *, joint: bool) -> dict[str, Value]:
    """`M_p`, `V_col_cap` and perhaps `V_joint_cap`."""
    M_p = members.overstrength(page, member, members.moments(page, member), given_as="M_p").value
    found = {"M_p": M_p.called("M_p"), "V_col_cap": _shear(page, member, clear_height)}
    if (
        joint
        and (page.has("joint") or page.has("g_joint"))
        and (worked := members.joint_capacity(page, member))
    ):
        found["V_joint_cap"] = worked.value
    return found


def _at_one_load(calc: Calc) -> None:
    calc.reading(
        "A column's capacities are for N_col alone. The struts raise and lower its load, so run the sheet at "
        "both the least and the greatest."
    )


def work_columns(calc: Calc, building: Building, *, joints: bool = False) -> None:
    """Keep `M_p`, `V_col_cap` and perhaps `V_joint_cap`, where the bars give them."""
    titles = {"M_p": "$M_p$", "V_col_cap": "Shear", "V_joint_cap": "Joint shear"}

    def work(page: Calc, member: AnyMember, index: int) -> dict[str, Value]:
        found = column_capacities(page, member, _clear(building, index), joint=joints)
        return {titles[name]: capacity for name, capacity in found.items()}

    if found := _tabulate(calc, building, COLUMN, work):
        if joints and any(kind.startswith("interior") for kind in calc.get("joint") or ()):
            calc.query("joint", "joint is an interior one, but a frame's weakest joint is at its end.")
        _at_one_load(calc)
        for name, values in zip(titles, found.values(), strict=False):
            calc[name] = values


def work_spine_columns(calc: Calc, building: Building, loads: list[Value]) -> list[Value] | None:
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
        return {"Axial": axial, "Shear": _shear(page, lifted, _clear(building, index)), "Moment": min(moments)}

    if not (found := _tabulate(calc, building, COLUMN, work)):
        return None
    calc.reading(
        "A spine column's capacities are the lesser of those on the side that lifts, with no compression, and "
        "under equation 29b. Give a negative N_col for any tension."
    )
    calc["P_col_cap"], calc["V_col_cap"] = found["Axial"], found["Shear"]
    return found["Moment"]


def work_beams(calc: Calc, building: Building) -> None:
    """Keep `M_n_bm` and `V_bm_cap`, unless they are given."""

    def work(page: Calc, member: AnyMember, index: int) -> dict[str, Value]:
        moments = members.moments(page, member)
        return {
            "Weaker moment": moments.weaker,
            "Stronger moment": moments.stronger,
            "Shear": _shear(page, member, _clear(building, index)),
        }

    if not (found := _tabulate(calc, building, BEAM, work)):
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
    if exceeds(calc["M_n_bm"], _UNEVEN * least) or exceeds(most, _UNEVEN * calc["M_n_bm"]):
        calc.query(
            "beam_bars",
            f"beam_bars give moments from {calc.text(least)} to {calc.text(most)}, but the method has one for "
            f"every beam in both directions, here {calc.text(calc['M_n_bm'])}.",
        )
