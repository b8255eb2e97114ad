"""How a column or beam is checked: in shear, in flexure and under axial load; and a beam's connection."""

import math
from dataclasses import dataclass
from functools import cached_property

from ....calc.blocks import Requirement
from ....calc.calc import Calc
from ....calc.formula import Formula
from ....calc.kinds import Force, Kind, Length, Moment, Ratio, kind_of
from ....calc.values import Symbol, Value, value
from ....codes import steel_section
from ....codes.nz_c7 import frame
from ....codes.nz_c7 import scores as c7
from ....model import members
from ....model.capacities import Capacities
from .limit import Limit, Load, Outcome
from .panel import PanelStrength

_hinged = frame.V_col_hinge.function
_STRUT = ("strut", "strength", "scores")


@dataclass(frozen=True, eq=False)
class MemberLimit(Limit):
    member: Capacities
    length: float = 0.0
    """Between its hinges: its effective, captive or clear length."""
    panel: PanelStrength | None = None
    """The wall whose strut bears on it, if one does."""
    share: float = 1.0
    """The part of the strut's horizontal force that acts across it."""
    pins: int = 0
    """How many of the member's ends are pinned."""

    @property
    def span(self) -> float:
        """The greatest shear span M/V."""
        return self.length if self.pins else self.length / 2

    def last_factor(self, load: Load) -> float:
        if not load.N_earthquake or load.N_gravity is None or self.member.member is None:
            return math.inf
        if load.in_wall and load.N_earthquake < 0:
            return math.inf
        return max((self.member.axial_limits[load.N_earthquake > 0] - load.N_gravity) / load.N_earthquake, 0)

    def _push(self, load: Load, f: float) -> float:
        return self.share * self.panel.push(load, f) if self.panel else 0.0

    def _show_push(self, calc: Calc, load: Load, f: Value) -> Value:
        assert self.panel
        push, share = self.panel.show_push(calc, load, f), value(self.share, Ratio, r"\tan\theta_{\mathrm{b}}")
        return push if self.share == 1 else calc.step(c7.V_share, share=share, V=push)

    def _moments(self, load: Load, f: float) -> tuple[float, float]:
        return self.member.moments(load.N(f), varies=bool(load.N_earthquake))

    def _under_load(self, calc: Calc, load: Load, f: Value) -> members.AnyMember | None:
        """Print its axial load, and return the member under it."""
        if load.N_earthquake:
            gravity, added = value(load.N_gravity or 0, Force, "N_G"), value(load.N_earthquake, Force, "N_E")
            calc.step(c7.N_scaled, N_gravity=gravity, f=f, N_earthquake=added)
            if load.in_wall and not load.N(f):
                calc.say("It is the end of a concrete wall, whose flexure takes that tension, so $N$ = 0.")
        member, N = self.member.member, load.N(f)
        return member.at(N) if member and N is not None else member


class ColumnShear(MemberLimit):
    """The strut's force and the member's own sway shear, until it hinges at both ends of its length."""

    required = Requirement(
        "Column shear", "C7.8.2", ("V_col_cap",), sections=(*_STRUT, "column_section", "column", "member_shear")
    )

    @property
    def needs(self) -> tuple[str, ...]:
        return () if self.member.has_shear else self.required.needs

    def blanks(self, load: Load) -> tuple[str, ...]:
        return self.member.shear_blanks + ("N_col",) * (load.N_gravity is None and bool(self.member.member))

    def _state(self, load: Load, f: float) -> tuple[float, bool]:
        """The shear, and whether the member has hinged."""
        probable, overstrength = self._moments(load, f)
        shear = self._push(load, f) + f * load.V_sway
        return min(shear, _hinged(overstrength, self.length)), shear >= probable / self.span

    def at(self, load: Load, f: float) -> tuple[float, float]:
        shear, hinged = self._state(load, f)
        return shear, self.member.shear(load.N(f), self.span, hinged=hinged)

    def show(self, calc: Calc, load: Load, f: Value) -> None:
        sway, length = value(load.V_sway, Force, "V_sway"), value(self.length, Length, "l")
        if not self.panel:
            calc.step(c7.V_scaled, f=f, V=sway)
        else:
            push = self._show_push(calc, load, f)
            if sway:
                calc.step(c7.V_with_sway, F=push, f=f, V_sway=sway)
        member, hinged = self._under_load(calc, load, f), self._state(load, f)[1]
        twice_span = value(2 * self.span, Length, "l")
        if self.pins:
            calc.say("With a pinned end, it hinges as a member of twice the length would.")
        if self.member.has_moment:
            probable, overstrength = self._moments(load, f)
            for name, M, between, meaning in (
                (
                    "M_prob",
                    probable,
                    twice_span,
                    "Shear at which it hinges at both ends, under that axial load",
                ),
                ("M_o", overstrength, length, "The most that it can take, at overstrength"),
            )[: 1 + hinged]:
                result = Symbol("V_hinge", meaning, name.replace("M", "V"))
                calc.step(frame.V_col_hinge, result, M_col=value(M, Moment, name), l_ceff=between)
        if member:
            span = calc.step(frame.shear_span, Symbol("a_v", "Shear span M/V"), length=twice_span)
            members.shear_capacity(calc.about(self.member.page.given), member, span, hinges=hinged)


class BeamShear(ColumnShear):
    required = Requirement(
        "Beam shear", "C7.8.4", ("V_beam_cap",), sections=(*_STRUT, "beam_section", "beam", "member_shear")
    )


class ColumnFlexure(MemberLimit):
    """Beside a wall, its mechanism under the strut's force. Otherwise its moment at a joint's face."""

    required = Requirement(
        "Column flexure", "C7.8.1", ("M_col",), sections=(*_STRUT, "column_section", "column")
    )

    @property
    def kind(self) -> Kind:
        return kind_of(Force if self.panel else Moment)

    @property
    def needs(self) -> tuple[str, ...]:
        return () if self.member.has_moment else self.required.needs

    def blanks(self, load: Load) -> tuple[str, ...]:
        return ("N_col",) * (load.N_gravity is None and bool(self.member.member))

    @property
    def _clear(self) -> float:
        assert self.panel
        return self.panel.height

    @cached_property
    def _mechanism(self) -> tuple[Formula, list[Value]]:
        """With its arguments after the moment. A strut that bears past the worst place is moved there."""
        at, h = min(self.length, self._clear / 2), self._clear
        if self.pins == 1:
            at = min(self.length, h / (1 + math.sqrt(2)))
        lengths = [value(at, Length, "l_ceff"), value(h, Length, "h")]
        if self.pins:
            return c7.F_mechanism_pinned, [*lengths, value(3 - self.pins, Ratio, "n")]
        return c7.F_mechanism, lengths

    def at(self, load: Load, f: float) -> tuple[float, float]:
        probable = self._moments(load, f)[0]
        if not self.panel:
            return f * load.M_sway, probable
        formula, arguments = self._mechanism
        return self._push(load, f), formula.function(probable, *arguments)

    def show(self, calc: Calc, load: Load, f: Value) -> None:
        if self.panel:
            self._show_push(calc, load, f)
        else:
            calc.step(c7.M_scaled, f=f, M=value(load.M_sway, Moment, "M_sway"))
        member, probable = self._under_load(calc, load, f), value(self._moments(load, f)[0], Moment, "M_prob")
        given = self.member.page.given
        if member and probable and (member != self.member.member or not calc.has(f"M_{member.key}_prob")):
            members.moments(calc.about(given), member)
        if "P_col_cap" in given and self.member.role == members.COLUMN:
            sizes = value(self.member.moments(0)[0], Moment, "M_p"), value(load.N(f) or 0, Force, "N")
            calc.step(steel_section.M_reduced, M_p=sizes[0], N=sizes[1], N_y=given["P_col_cap"])
        if f"M_{self.member.role.key}" in given:
            source = "no more than " * bool(member) + f"1/{self.member.phi_o:g} of"
            calc.say(f"Its probable moment is {calc.text(probable)}: {source} the overstrength moment given.")
        if self.panel:
            formula, arguments = self._mechanism
            calc.step(formula, None, **dict(zip(formula.parameters, (probable, *arguments), strict=True)))


class BeamFlexure(ColumnFlexure):
    """A pinned beam is a mechanism with one hinge, which cannot be counted on to cap its shear."""

    required = Requirement(
        "Beam flexure", "C7.8.4", ("M_beam",), on_request=True, sections=(*_STRUT, "beam_section", "beam")
    )

    @property
    def _clear(self) -> float:
        assert self.panel
        return self.panel.length


class ColumnAxial(MemberLimit):
    """The earthquake's axial force, against what gravity leaves of the section's strength."""

    required = Requirement("Axial load on the columns", "Overturning", ("col_bars",), on_request=True)

    @property
    def needs(self) -> tuple[str, ...]:
        return ("P_col_cap",) * (self.member.is_steel and math.isinf(self.member.axial_limits[1]))

    def blanks(self, load: Load) -> tuple[str, ...]:
        return () if self.member.member or self.member.is_steel else self.required.needs

    def at(self, load: Load, f: float) -> tuple[float, float]:
        tension, compression = self.member.axial_limits
        gravity, added = load.N_gravity or 0, load.N_earthquake
        is_crushed = added > 0 or gravity >= compression
        return f * abs(added), compression - gravity if is_crushed else gravity - tension

    def reach(self, load: Load, before: float = math.inf) -> Outcome:
        added, left = self.at(load, 1)
        is_reached = bool(added) or left <= 0
        return Outcome(self, load, max(left, 0) / (added or 1), is_reached, float(is_reached))

    def show(self, calc: Calc, load: Load, f: Value) -> None:
        self._under_load(calc, load, f)
        is_crushed = (load.N(f) or 0) > 0
        meaning = "Load that crushes the section" if is_crushed else "Tension at which all its steel yields"
        if self.member.page.given.get("P_col_cap") == abs(self.member.axial_limits[is_crushed]):
            meaning = "Axial capacity, as given"
        calc.state(Symbol("N_limit", meaning), self.member.axial_limits[is_crushed], Force)


class Connection(MemberLimit):
    required = Requirement("Connection tension", "C7.8.6", ("T_conn_cap",), sections=(*_STRUT, "details"))

    @property
    def needs(self) -> tuple[str, ...]:
        return tuple(self.member.page.blank("T_conn_cap"))

    def at(self, load: Load, f: float) -> tuple[float, float]:
        return self._push(load, f), self.member.page["T_conn_cap"]

    def show(self, calc: Calc, load: Load, f: Value) -> None:
        assert self.panel
        self.panel.show_push(calc, load, f)
        calc.say(f"The connection's capacity is {calc.text(self.member.page['T_conn_cap'])}, as given.")


class JointShear(MemberLimit):
    """The strut's force, and the frame's own shear until it hinges. The member is the column below it."""

    required = Requirement(
        "Joint shear", "ASCE 41-17, 10.4.2.3", ("V_joint_cap",), sections=(*_STRUT, "column_section")
    )

    @property
    def needs(self) -> tuple[str, ...]:
        return () if self.member.joint else self.required.needs

    @property
    def _at_hinging(self) -> float:
        shear: float = self.member.page.given.get("V_joint_frame", math.inf)
        return shear

    def at(self, load: Load, f: float) -> tuple[float, float]:
        shear = c7.V_joint_scaled.function(self._push(load, f), f, load.V_sway, self._at_hinging)
        return shear, self.member.joint or 0.0

    def show(self, calc: Calc, load: Load, f: Value) -> None:
        push = self.panel.show_push(calc, load, f) if self.panel else value(0, Force, "F")
        sway = value(load.V_sway, Force, "V_j_sway")
        if math.isinf(self._at_hinging):
            calc.step(c7.V_with_sway, F=push, f=f, V_sway=sway)
        else:
            hinging = value(self._at_hinging, Force, "V_j_frame")
            calc.step(c7.V_joint_scaled, F=push, f=f, V_sway=sway, V_joint_frame=hinging)
        self.member.work_joint(calc.about(self.member.page.given))
