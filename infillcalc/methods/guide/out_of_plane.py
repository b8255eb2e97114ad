"""One wall under out-of-plane load: its arching strength (13a) and its demand."""

from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.geohazards import strategy_a as guide
from ...codes.nz_c7 import out_of_plane as c7
from ...model.like_frames import FramedWall
from ...rules.guide import LOW_PRESSURE
from ..c7.arching import arches_around, by_strips
from ..demand.spectrum import short_period_acceleration
from ..wall import demand
from ..wall.stiffness import BEAM, COLUMN, Stiffness
from .method import GUIDE_METHOD
from .strut import InfillStrut


class Arching(NamedTuple):
    slenderness: Value
    EI_least: Value
    alpha_arch: Value
    beta_arch: Value
    q_n: Value
    q_demand: Value
    q_own: Value
    """The demand by ASCE 7, whether or not another is given."""

    @property
    def is_underloaded(self) -> bool:
        return exceeds(LOW_PRESSURE.value * self.q_own, self.q_demand)


def work_arching(calc: Calc, wall: FramedWall, strut: InfillStrut) -> Arching:
    """The wall's strength, with any openings that are placed, and its demand, printed. It needs `h_n`."""
    page = calc.branch(h_inf=strut.h_inf, L_inf=strut.L_inf, t=wall.t_inf, f_m=wall.f_m, h_x=wall.h_x)
    slenderness = page.step(mechanics.slenderness)
    members = (
        ("I_bc", "column", "col", wall.b_col, wall.d_col),
        ("I_bb", "beam", "beam", wall.b_beam, wall.d_beam),
    )
    for name, noun, key, b, d in members:
        cracked = Symbol(name, f"Cracked second moment of area of the {noun}", f"{name}_cr")
        page.step(mechanics.I_cracked, cracked, factor=page[f"cracked_{key}"], b=b, d=d)
    for name, noun, key, b, d in members:
        page.step(
            mechanics.I_gross, Symbol(f"I_{key}", f"Gross second moment of area of the {noun}", name), b=b, d=d
        )
    rigidity = page.step(guide.EI_least, I_bc=page["I_col"], I_bb=page["I_beam"])
    q_n, _ = GUIDE_METHOD.arching(
        page, wall.t_inf, {m: Stiffness(page["E_bc"], page[m.I]) for m in (COLUMN, BEAM)}
    )
    if q_n and (every := strut.panel.openings):
        page.reading("The guide gives no out-of-plane strength with an opening. It is reduced as in Part C7.")
        page["A_op"] = wall.A_op
        page.step(mechanics.A_wtot)
        two_way = arches_around(page, every)
        q_n = page.step(c7.q_perforated, q_prob=q_n) if two_way else by_strips(page, every, guide.q_n).pressure
    own = _part_demand(page.scratch() if wall.q_demand else page, wall)
    if wall.q_demand:
        page.say(f"The demand is given: $q^{{*}}$ = {page.text(wall.q_demand)}.")
    return Arching(slenderness, rigidity, page["alpha_arch"], page["beta_arch"], q_n, wall.q_demand or own, own)


def _part_demand(page: Calc, wall: FramedWall) -> Value:
    short_period_acceleration(page)
    if page.has("R_p"):
        if page.given.get("R_wall") not in (None, page["R_p"]):
            page.refuse("R_p", "is the earlier name of R_wall, and they differ: give R_wall alone")
        page["R_wall"] = page["R_p"]
    GUIDE_METHOD.face_demand(page)
    return demand.from_coefficient(page, wall.t_inf)
