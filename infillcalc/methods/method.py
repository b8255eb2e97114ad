"""`Method`: how a document works a panel. It has no state: what it reads and prints is in the `Calc`."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Literal

from ..calc.blocks import Requirement
from ..calc.calc import Calc
from ..calc.formula import Formula
from ..calc.kinds import ForceRoot
from ..calc.rounding import exceeds
from ..calc.values import Symbol, Value
from ..codes import mechanics
from ..rules.face_load import ARCH_INERTIA
from .records import Arches, ArchStrength, EquivalentStrut, FrameOutcome, Strength
from .wall import demand, stiffness
from .wall.masonry import Leaf
from .wall.stiffness import BEAM, COLUMN, MemberNames, Stiffness

OUT_OF_PLANE = ("range", "capacity", "demand")
"""The sections that lead to that check."""

Supports = Mapping[MemberNames, Stiffness]
"""The members that an arch bears on and that bend under it."""


class Method(ABC):
    name: str
    """As a table names it."""
    kind: Literal["probable", "nominal", "design"]
    """Of the strengths that it checks against."""
    t_arch: Formula
    alpha_arch: Formula
    beta_arch: Formula
    arch_clause: str

    @abstractmethod
    def strut(self, calc: Calc, column: Stiffness) -> EquivalentStrut:
        """Needs `theta`, `r_inf`, and the gross and net thicknesses `t` and `t_n`."""

    @abstractmethod
    def strength(self, calc: Calc, strut: EquivalentStrut) -> Strength: ...

    @abstractmethod
    def face_demand(self, calc: Calc) -> None:
        """Work `C_demand`, the force on the panel over its weight, if the inputs allow."""

    @abstractmethod
    def arch_strength(self, calc: Calc, height: Value) -> ArchStrength:
        """The last step of `arching`."""

    def widest_gap(self, calc: Calc, t: Value) -> float:
        """The widest that still lets an arch form."""
        return 0.0

    def rigid_arch(self, calc: Calc, member: MemberNames) -> float | None:
        """The arching coefficient of a member that counts as rigid."""
        return None

    def arch_height(self, calc: Calc) -> Value:
        height: Value = calc["h_inf"]
        return height

    def arches(self, calc: Calc, t: Value) -> Arches:
        limit = self.widest_gap(calc, t)
        open_top = calc.get("partial_height") or exceeds(calc["gap_top"], limit)
        return Arches(not exceeds(calc["gap_side"], limit), not open_top)

    def arching(self, calc: Calc, t: Value, supports: Supports) -> ArchStrength:
        """The pressure that a leaf resists, after any strength reduction factor."""
        calc.step(self.t_arch, t=t)
        height, bears = self.arch_height(calc), self.arches(calc, t)
        stops = " is over the limit, and stops it" if self.widest_gap(calc, t) else " stops it"
        top = "the panel stops short of the beam" if calc.get("partial_height") else f"the top gap{stops}"
        for formula, member, formed, why, span in (
            (self.alpha_arch, COLUMN, bears.horizontal, f"the side gap{stops}", {"h_inf": height}),
            (self.beta_arch, BEAM, bears.vertical, top, {}),
        ):
            name, meaning, _ = formula.result
            if not formed:
                calc.state(
                    Symbol(name, f"{meaning}: no arch this way, as {why}"), 0, ForceRoot, self.arch_clause
                )
            elif rigid := self.rigid_arch(calc, member):
                meaning += f": the {member.noun}s have infill on both sides and count as rigid"
                calc.state(Symbol(name, meaning), rigid, ForceRoot, self.arch_clause)
            else:
                E, I = supports[member]
                calc.step(formula, **{member.E: E, member.I: I}, **span)
        return self.arch_strength(calc, height)


class Code(Method):
    """A method that the panel sheets offer as a `code`. An edition overrides only what it changes."""

    code: str
    short: str
    """Another way to type it, which also names its results in `compare`."""
    basis: str
    moduli: Mapping[str, Formula]
    """For each kind of masonry."""
    theta: Formula = mechanics.theta
    leaves_clause = ""
    fixed_ductility: Mapping[str, float] | None = None
    score_bands: tuple[float, ...] = ()
    """Empty if it gives no score."""
    without_an_arch: str
    """What to do with a panel that cannot arch."""
    required_face: Requirement
    required_in_plane: tuple[Requirement, ...]
    required_frame: tuple[Requirement, ...]
    required_to_score: tuple[Requirement, ...] = ()
    """What a panel with its frame needs besides."""

    @abstractmethod
    def screen(self, calc: Calc, wall: list[Leaf]) -> None:
        """Flag a wall that the document does not let bear on its frame."""

    @abstractmethod
    def slenderness_range(self, calc: Calc) -> tuple[float, float]:
        """The actual h/t over which its arching holds."""

    @abstractmethod
    def check_in_plane(self, calc: Calc, found: Strength) -> None:
        """Check the panel by itself."""

    @abstractmethod
    def frame_actions(self, calc: Calc, struts: list[EquivalentStrut], found: Strength) -> FrameOutcome:
        """Work the members' actions, and check them."""

    @abstractmethod
    def draw_frame(self, calc: Calc) -> None: ...

    def face_demand(self, calc: Calc) -> None:
        demand.coefficient(calc, self.fixed_ductility)

    def check_with_frame(self, calc: Calc, struts: list[EquivalentStrut], found: Strength) -> None:
        """Check the panel in plane together with its members, and score them if the document has scores."""
        self.frame_actions(calc, struts, found)
        self.check_in_plane(calc, found)

    def by_flexure(self, calc: Calc) -> bool:
        """Whether out-of-plane load is to be carried by bars, and not by arching."""
        return False

    def arch_range(self, calc: Calc, leaf: Leaf) -> None:
        """Flag a leaf that is outside the range of the arching equation."""

    def has_two_struts(self, calc: Calc) -> bool:
        return False

    def doubt_arch_inertia(self, calc: Calc, member: MemberNames) -> None:
        name = f"{member.I}_arch"
        calc.concern(ARCH_INERTIA, name=name, inertia=name, member=member.noun)

    def supports(self, calc: Calc, wall: list[Leaf]) -> Supports:
        """Work out the members that an arch bears on; the others need not be given."""
        found, arches = {}, [self.arches(calc, leaf.t) for leaf in wall if leaf.in_frame]
        for member, bears in zip((COLUMN, BEAM), zip(*arches, strict=True), strict=True):
            if any(bears) and not self.rigid_arch(calc, member):
                found[member] = stiffness.for_arching(calc, member)
                if stiffness.is_stiffer_for_arching(calc, member):
                    self.doubt_arch_inertia(calc, member)
            else:
                why = "count as rigid" if any(bears) else "carry no arch"
                calc.say(f"The {member.noun}s {why}, so their stiffness is not needed.")
        return found
