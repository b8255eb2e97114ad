"""One panel under face load: its arching strength (13a) and its demand."""

from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.geohazards import strategy_a as guide
from ...methods import GUIDE_METHOD
from ...methods.wall import demand
from ...methods.wall.stiffness import BEAM, COLUMN, Stiffness
from ...model.like_frames import Storey, per_storey
from ..building.demand import short_period_acceleration
from ..building.struts import Strut


class Face(NamedTuple):
    slenderness: Value
    EI_least: Value
    alpha_arch: Value
    beta_arch: Value
    q_n: Value
    q_demand: Value
    q_own: Value
    """The demand by ASCE 7, whether or not another is given."""


def work_face(calc: Calc, storey: Storey, strut: Strut) -> Face:
    """Print the working. The building's `h_n` must be known."""
    page = calc.branch(**storey._asdict(), h_inf=strut.h_inf, L_inf=strut.L_inf, t=storey.t_inf)
    page.step(mechanics.slenderness)
    _frame_stiffness(page, storey)
    supports = {member: Stiffness(page["E_bc"], page[member.I]) for member in (COLUMN, BEAM)}
    GUIDE_METHOD.arching(page, storey.t_inf, supports)
    _demand(page, storey)
    return Face(*(page[name] for name in Face._fields))


def _frame_stiffness(page: Calc, storey: Storey) -> None:
    column = Symbol("I_bc", "Cracked second moment of area of the column", "I_bc_cr")
    beam = Symbol("I_bb", "Cracked second moment of area of the beam", "I_bb_cr")
    page.step(mechanics.I_cracked, column, factor=page["cracked_col"], b=storey.b_col, d=storey.d_col)
    page.step(mechanics.I_cracked, beam, factor=page["cracked_beam"], b=storey.b_beam, d=storey.d_beam)
    gross = {
        "I_bc": (
            Symbol("I_col", "Gross second moment of area of the column", "I_bc"),
            storey.b_col,
            storey.d_col,
        ),
        "I_bb": (
            Symbol("I_beam", "Gross second moment of area of the beam", "I_bb"),
            storey.b_beam,
            storey.d_beam,
        ),
    }
    inertias = {name: page.step(mechanics.I_gross, result, b=b, d=d) for name, (result, b, d) in gross.items()}
    page.step(guide.EI_least, None, **inertias)


def _demand(page: Calc, storey: Storey) -> None:
    given = per_storey(page, "q_demand")
    page["q_own"] = _part_demand(page.scratch() if given else page, storey)
    if given:
        page["q_demand"] = given[storey.number - 1]
        page.say(f"The demand is given: $q^{{*}}$ = {page.text(page['q_demand'])}.")


def _part_demand(page: Calc, storey: Storey) -> Value:
    short_period_acceleration(page)
    if page.has("R_p"):
        if page.given.get("R_wall") not in (None, page["R_p"]):
            page.refuse("R_p", "is the earlier name of R_wall, and they differ: give R_wall alone")
        page["R_wall"] = page["R_p"]
    GUIDE_METHOD.face_demand(page)
    return demand.from_coefficient(page, storey.t_inf)
