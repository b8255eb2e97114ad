"""What the drafts of Part C7 have in common."""

from abc import abstractmethod
from types import MappingProxyType

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.nz_c7 import in_plane, out_of_plane
from ...rules.wall import BLOCK_MODULUS
from ..method import OUT_OF_PLANE, Code
from ..records import ArchStrength, EquivalentStrut, FrameOutcome, Strength
from ..wall import bounding, drawing, masonry
from ..wall.masonry import Leaf
from ..wall.stiffness import BEAM, MemberNames, Stiffness
from ..wall.strut import solid_stiffness
from . import arching, frame, panel_checks, strength
from .drift import DriftTable
from .scoring import wall as scoring
from .scoring.members import ColumnFlexure, JointShear


class PartC7(Code):
    kind = "probable"
    moduli = MappingProxyType({"clay": out_of_plane.E_m_clay, "concrete": out_of_plane.E_m_concrete})
    theta = in_plane.theta
    leaves_clause = "C7.7.1.2"
    t_arch, alpha_arch, beta_arch = out_of_plane.t_arch, out_of_plane.alpha_arch, out_of_plane.beta_arch
    arch_clause = "C7.6.1.1"
    score_bands = out_of_plane.NBS_BANDS
    without_an_arch = "Its capacity must come from Part C8."
    required_face = Requirement("Out-of-plane pressure", "C7.6.1", ("q_demand",), sections=OUT_OF_PLANE)
    required_frame = (*frame.REQUIRED, bounding.JOINT)
    required_to_score = (ColumnFlexure.required, JointShear.required)
    drift_table: DriftTable
    frame_misprint = ""

    def __init__(self) -> None:
        self.required_in_plane = (panel_checks.SHEAR, self.drift_table.requirement)

    def screen(self, calc: Calc, wall: list[Leaf]) -> None:
        if not calc["partial_height"]:
            masonry.flag_if_short_of_beam(calc)

    # Out of plane

    def by_flexure(self, calc: Calc) -> bool:
        return bool(calc["oop_method"] == "flexure")

    def widest_gap(self, calc: Calc, t: Value) -> float:
        return calc.value(out_of_plane.gap_limit, t=t)

    def rigid_arch(self, calc: Calc, member: MemberNames) -> float | None:
        if not calc[member.rigid]:
            return None
        if member is BEAM:
            arching.query_top_storey(calc)
        return out_of_plane.RIGID_ARCH

    def slenderness_range(self, calc: Calc) -> tuple[float, float]:
        return out_of_plane.SLENDERNESS_RANGE

    def arch_range(self, calc: Calc, leaf: Leaf) -> None:
        arching.check_range(leaf.page(calc, "range", "Range of the method"), leaf)

    def arch_height(self, calc: Calc) -> Value:
        return arching.column_length(calc)

    def arch_strength(self, calc: Calc, height: Value) -> ArchStrength:
        return arching.strength(calc, height)

    # In plane

    def strut(self, calc: Calc, column: Stiffness) -> EquivalentStrut:
        if calc["partial_height"] and not exceeds(calc["h_col"], calc["h_inf"]):
            calc.refuse("h_col", "leaves no column above a partial-height panel: give more than h_inf")
        if calc["masonry"] == "concrete":
            fixed = calc.value(out_of_plane.E_m_concrete)
            if abs(calc["E_m"] / fixed - 1) > BLOCK_MODULUS.value:
                calc.concern(BLOCK_MODULUS, fixed=fixed)
        calc.reading(
            "The strut's width and stiffness use the gross thickness; the strengths use the net thickness."
        )
        calc.step(in_plane.lambda_1, E_bc=column.E, I_bc=column.I)
        width = calc.step(in_plane.w_strut)
        solid = lateral = solid_stiffness(calc, calc["t"], to_be_reduced=calc["A_op"] > 0)
        if calc["A_op"]:
            calc.reading("Eq. C7.10 is applied to the strut's stiffness alone; the frame keeps all of its own.")
            calc.step(mechanics.A_wtot)
            lateral = calc.step(in_plane.k_perforated)
        if calc.has("k_wall"):
            own = Symbol("k_lateral", "Lateral stiffness: the engineer's own, used in place of that", "k_wall")
            lateral = calc.state(own, calc["k_wall"], solid.kind)
        return EquivalentStrut(width, calc["t"], solid, lateral)

    def strength(self, calc: Calc, strut: EquivalentStrut) -> Strength:
        return strength.probable(calc)

    def has_two_struts(self, calc: Calc) -> bool:
        return exceeds(calc.value(mechanics.aspect), in_plane.TWO_STRUTS_ABOVE)

    def check_in_plane(self, calc: Calc, found: Strength) -> None:
        calc.section("strut", "Equivalent strut")
        calc.step(mechanics.aspect)
        panel_checks.check(calc, self.drift_table, found)

    def check_with_frame(self, calc: Calc, struts: list[EquivalentStrut], found: Strength) -> None:
        # The frame comes first, as the panel's drift capacity depends on its column's strength.
        outcome = self._actions(calc, struts, found)
        calc.section("strut", "Equivalent strut")
        calc.step(mechanics.aspect)
        if calc.has("V_col_cap") and not calc.has("V_fre"):
            calc["V_fre"] = calc["V_col_cap"].called("V_fre")
        masonry.query_gravity_load(calc, found.gravity)
        panel_checks.gap_bounds(calc)
        scoring.work(calc, struts, found, outcome, self.drift_table)

    # The frame

    @abstractmethod
    def member_details(self, calc: Calc) -> None:
        """C7.8.7: what the members' shear capacities are to be worked with."""

    def frame_actions(self, calc: Calc, struts: list[EquivalentStrut], found: Strength) -> FrameOutcome:
        frame.check(calc, struts, found, outcome := self._actions(calc, struts, found))
        return outcome

    def _actions(self, calc: Calc, struts: list[EquivalentStrut], found: Strength) -> FrameOutcome:
        calc.reading(f"Eqs. C7.18 and C7.22 are solved in closed form.{self.frame_misprint}")
        return frame.work(calc, struts, found, self.member_details)

    def draw_frame(self, calc: Calc) -> None:
        drawing.draw(
            calc,
            "panel.bearing",
            "Where the strut bears: on the columns (left), or on the beams (right)",
            l_ceff=calc["l_ceff"],
            l_beff=calc["l_beff"],
            l_free=calc.get("l_ceff1"),
        )
