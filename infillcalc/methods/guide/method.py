"""The GeoHazards guide's panel (equations 1a to 13a), for the buildings and for `compare`."""

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Ratio, kind_of
from ...calc.values import Symbol, Value
from ...codes import asce_7, mechanics
from ...codes.geohazards import strategy_a as guide
from ..method import Method
from ..records import ArchStrength, EquivalentStrut, Strength, weakest
from ..wall import demand
from ..wall.stiffness import Stiffness


class Guide(Method):
    name, kind = "GeoHazards guide", "nominal"
    t_arch, alpha_arch, beta_arch = guide.t_arch, guide.alpha_arch, guide.beta_arch
    arch_clause = "Eq. 13a"

    def strut(self, calc: Calc, column: Stiffness) -> EquivalentStrut:
        """With openings, it needs their `opening_factor`."""
        t = calc["t_n"]
        calc.step(guide.lambda_strut, t_net=t, E_bc=column.E, I_bc=column.I)
        width = calc.step(guide.w_strut)
        solid = lateral = calc.value(mechanics.k_lateral, w=width, t=t)
        if calc["A_op"]:
            calc.step(guide.k_inf, Symbol("k_solid", "Axial stiffness of the strut with no opening"), t_net=t)
            calc.step(guide.k_pierced)
            lateral = calc.value(guide.k_pierced, k_solid=solid)
        else:
            calc.step(guide.k_inf, t_net=t)
        return EquivalentStrut(width, t, solid, lateral)

    def strength(self, calc: Calc, strut: EquivalentStrut) -> Strength:
        modes = {
            "corner crushing": calc.step(guide.V_crush, t_net=strut.thickness),
            "racking": calc.step(guide.V_rack, racking=Value(guide.RACKING, kind_of(Length), "Delta_rack")),
        }
        calc.step(mechanics.A_n, t_net=strut.thickness)
        calc.step(guide.V_diagonal)
        calc.step(guide.V_stress)
        modes["bed-joint shear"] = calc.step(guide.V_bed)
        least = calc.least(
            Symbol("V_n_inf", "In-plane strength of the panel"), [*modes.values()], "Section 3.2"
        )
        return Strength(weakest(modes), least, least, Value(0, kind_of(Force)))

    def arch_strength(self, calc: Calc, height: Value) -> ArchStrength:
        return ArchStrength(calc.step(guide.q_n))

    def face_demand(self, calc: Calc) -> None:
        """Needs `S_DS`, and `h_x`, the height of the floor above the panel."""
        a_p = Value(asce_7.WALL_AMPLIFICATION, kind_of(Ratio), "a_p")
        demand.by_asce_7(calc, calc["I_e"], a_p=a_p, h_i=calc["h_x"], R_wall=calc["R_wall"])
        calc.reading(
            "The guide gives no out-of-plane demand. It is ASCE 7's force on a part, at the height of the "
            "floor above the panel and with the building's importance factor."
        )


GUIDE_METHOD = Guide()
