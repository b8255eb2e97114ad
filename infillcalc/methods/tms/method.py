"""TMS 402-11 Appendix B, as a code of the panel sheets."""

from types import MappingProxyType

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.kinds import Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import tms_402
from ...rules.face_load import ARCH_INERTIA_BY_TMS, IMPOSSIBLE_INERTIA
from ...rules.wall import SIDE_GAP, SIDE_GAP_SPARE
from ..method import OUT_OF_PLANE, Code
from ..records import ArchStrength, EquivalentStrut, FrameOutcome, Strength
from ..registry import edition
from ..wall import drawing
from ..wall.masonry import Leaf, query_gravity_load
from ..wall.stiffness import MemberNames, Stiffness, most_about_any_axis
from ..wall.strut import solid_stiffness
from . import frame, participation, strength

_SHEAR = Requirement("In-plane shear", "B.3.4.3", ("V_demand",), sections=("strut", "strength"))


@edition
class Tms402(Code):
    code, short, name = "tms-402", "TMS", "TMS 402"
    basis = "TMS 402-11 Appendix B, as set out in CMHA TEK 14-23"
    kind = "design"
    phi = tms_402.PHI
    moduli = MappingProxyType({"clay": tms_402.E_m_clay, "concrete": tms_402.E_m_concrete})
    t_arch, alpha_arch, beta_arch = tms_402.t_arch, tms_402.alpha_arch, tms_402.beta_arch
    arch_clause = "B.3.6"
    without_an_arch = "Design it to span between connectors, by Strategy D."
    required_face = Requirement("Out-of-plane pressure", "B.3.6", ("q_demand",), sections=OUT_OF_PLANE)
    required_in_plane = (_SHEAR,)
    required_frame = frame.REQUIRED

    def screen(self, calc: Calc, wall: list[Leaf]) -> None:
        participation.check(calc, wall)

    # Out of plane

    def slenderness_range(self, calc: Calc) -> tuple[float, float]:
        return 0, tms_402.MOST_SLENDER * calc["t_nom"] / calc["t_inf"]

    def doubt_arch_inertia(self, calc: Calc, member: MemberNames) -> None:
        # Both published examples use the other axis.
        if exceeds(calc[name := f"{member.I}_arch"], most_about_any_axis(calc, member)):
            calc.concern(IMPOSSIBLE_INERTIA, name=name, member=member.noun)
        else:
            calc.concern(ARCH_INERTIA_BY_TMS, inertia=name, member=member.noun)

    def arch_strength(self, calc: Calc, height: Value) -> ArchStrength:
        calc.reading(
            "Arching uses each member's inertia in the panel's plane, as the notation of TMS 402 says. Both "
            "published examples use the other axis; inertias for arching may be given to match."
        )
        calc.step(tms_402.q_n)
        calc.state(Symbol("phi", "Strength reduction factor"), self.phi, Ratio, "B.1.4")
        return ArchStrength(calc.step(tms_402.q_cap))

    # In plane

    def strut(self, calc: Calc, column: Stiffness) -> EquivalentStrut:
        calc.reading("The strut's area uses the net thickness, as both published examples do.")
        calc.step(tms_402.lambda_strut, t_net=calc["t_n"], E_bc=column.E, I_bc=column.I)
        width = calc.step(tms_402.w_strut)
        solid = solid_stiffness(calc, calc["t_n"], to_be_reduced=calc["gap_top"] > 0)
        return EquivalentStrut(
            width, calc["t_n"], solid, calc.step(tms_402.k_halved) if calc["gap_top"] else solid
        )

    def strength(self, calc: Calc, strut: EquivalentStrut) -> Strength:
        return strength.design(calc, strut, self.phi)

    def check_in_plane(self, calc: Calc, found: Strength) -> None:
        made = []
        if calc.has("V_demand"):
            made.append(calc.verify(_SHEAR, calc["V_demand"], found.capacity))
            query_gravity_load(calc, found.gravity)
        if calc["gap_side"] and not calc["gap_top"]:
            calc.concern(SIDE_GAP if made and exceeds(made[0].utilisation, SIDE_GAP.value) else SIDE_GAP_SPARE)

    # The frame

    def frame_actions(self, calc: Calc, struts: list[EquivalentStrut], found: Strength) -> FrameOutcome:
        return frame.work(calc, struts, found)

    def draw_frame(self, calc: Calc) -> None:
        drawing.draw(
            calc,
            "panel.strut",
            "The strut, and the components with which it bears on the frame",
            width=calc["w_strut"],
            theta=calc["theta"],
            components=(calc["V_h"], calc["V_vertical"]),
        )
