"""A member's probable capacities at any axial load, as plain numbers. `members` prints the same working."""

import math
from bisect import bisect
from functools import cached_property, lru_cache

import numpy as np

from ..analysis.plane import Array
from ..calc.calc import Calc
from ..calc.values import Symbol, Value
from ..calc.working import Working
from ..codes import asce_41, concrete_section, nz_c5, steel_section
from . import members
from .members import COLUMN, AnyMember, Concrete, Role, Steel, flexure, materials, plane_section, shear
from .members.member import InputSource, Outline

_POINTS = 200
_Table = tuple[list[float], list[float], list[float]]
_LEAST_YIELD, _LEAST_CRUSHING = 1e6, 8e6
"""Stresses on the gross section that the least steel, and the weakest concrete, can be counted on for."""
_GREATEST_OVERSTRENGTH = max(grade.overstrength for grade in nz_c5.GRADES)


class Capacities:
    """`page` holds the member's own inputs. `member` is None if they give neither bars nor steel."""

    def __init__(self, page: Calc, role: Role, member: AnyMember | None) -> None:
        self.page, self.role, self.member = page, role, member
        given = page.given
        self._moment: float | None = given.get(f"M_{role.key}")
        self._shear: float | None = given.get(f"V_{role.key}_cap") or (
            given.get("V_fre") if member and role == COLUMN else None
        )
        self.has_moment = bool(member or self._moment)
        self.has_shear = bool(member or self._shear)
        self.is_lapped = bool(given.get("lap_splice"))
        self.is_steel = members.is_steel(page, role)

    @property
    def shear_blanks(self) -> tuple[str, ...]:
        """The inputs at whose conservative bound its shear strength is worked."""
        no_ties = not self._shear and isinstance(self.member, Concrete) and self.member.ties is None
        return (f"{self.role.key}_ties",) * no_ties

    @cached_property
    def axial_limits(self) -> tuple[float, float]:
        """In tension, which is negative, and in compression. With no bars, the least that any would give."""
        if self.member or self.is_steel:
            low, high = self.member.axial_limits if self.member else (-math.inf, math.inf)
            most = self.page.given.get("P_col_cap", math.inf)
            return max(low, -most), min(high, most)
        area = self.page.given.get("b_col", math.inf) * self.page.given.get("d_col", math.inf)
        return -_LEAST_YIELD * area, _LEAST_CRUSHING * area

    @cached_property
    def phi_o(self) -> float:
        if self.member:
            return materials.overstrength_factor(self.page.scratch(), self.member)
        factor: float = self.page.given.get("phi_o", _GREATEST_OVERSTRENGTH)
        return factor

    def moments(self, N: float | None, *, varies: bool = False) -> tuple[float, float]:
        """The probable moment in its weaker direction, and the overstrength moment in its stronger.

        For an unknown load they are the least and the greatest at any. If the load `varies`, they are read off
        a table, which is quicker once it is made.
        """
        member = self.member
        given = (self._moment or math.inf) / self.phi_o
        if member is None:
            if self.is_steel and self._moment:
                given = steel_section.M_reduced.function(given, N or 0.0, self.axial_limits[1])
            return (given, self._moment) if self._moment else (0.0, math.inf)
        if N is None:
            return 0.0, self.moments(members.peak_load(member))[1]
        low, high = self.axial_limits
        if not low < N < high:
            return 0.0, self._moment or 0.0
        if isinstance(member, Steel):
            weaker = steel_section.M_reduced.function(member.M_p, N, high)
            over = self.phi_o * member.M_p
        else:
            weaker, over = self._read_off(N) if varies else _worked(self._ways, self.phi_o, N)
        return min(weaker, given), self._moment or over

    @cached_property
    def _ways(self) -> tuple[plane_section.Section, ...]:
        assert isinstance(self.member, Concrete)
        return tuple(way for way, _ in flexure.directions(self.member))

    @cached_property
    def _table(self) -> _Table:
        return _interaction(self._ways, self.phi_o)

    def _read_off(self, N: float) -> tuple[float, float]:
        loads, weaker, over = self._table
        at = min(max(bisect(loads, N), 1), len(loads) - 1)
        share = (N - loads[at - 1]) / (loads[at] - loads[at - 1])
        return weaker[at - 1] + share * (weaker[at] - weaker[at - 1]), over[at - 1] + share * (
            over[at] - over[at - 1]
        )

    def shear(self, N: float | None, span: float, *, hinged: bool) -> float:
        """At this axial load and shear span M/V."""
        member = self.member
        if self._shear or member is None:
            return self._shear or 0.0
        if isinstance(member, Steel):
            return steel_section.V_web.function(member.f_y, member.A_v)
        d, rest = self._shear_terms
        k = asce_41.K_HINGED if hinged else asce_41.K_ELASTIC
        if self.role != COLUMN:
            return k * rest
        V_c = asce_41.V_c.evaluate((member.f_c, asce_41.r.function(span, d), N or 0.0, member.b * member.h))
        return asce_41.V_column.function(k, rest, V_c)

    @property
    def yield_strain(self) -> float:
        """That of its bars; 0 if their strength is not known."""
        f_y = self.member.f_y if self.member else self.page.given.get("f_y_bar", 0)
        return float(f_y / concrete_section.E_STEEL)

    @cached_property
    def sagging_and_hogging(self) -> tuple[float, float]:
        """A beam's probable moments."""
        if not isinstance(self.member, Concrete):
            return (self.moments(0)[0],) * 2
        moments = [min(flexure.moment_at(way, 0), self._moment or math.inf) for way in self._ways]
        return moments[0], moments[-1]

    def rotation(self, N: float, shear: float, strength: float) -> float:
        """Its plastic rotation by ASCE 41, for this shear at hinging and this shear strength.

        It has none if its ties are not known, or if it is a column with few ties or with bars that may be
        lapped.
        """
        member = self.member
        if not (isinstance(member, Concrete) and (ties := member.ties)):
            return 0.0
        d, A_v = self._shear_terms[0], ties.legs * ties.area
        if self.role == COLUMN:
            rho_t = asce_41.rho_t.function(A_v, member.b, ties.spacing)
            if self.page.given.get("lap_splice", True) or rho_t < asce_41.LEAST_TIES or ties.spacing > d:
                return 0.0
            most = asce_41.MOST_TIES_POORLY_ANCHORED
            return asce_41.a_column.function(N, member.b * member.h, member.f_c, rho_t, most, shear / strength)
        section, strain = member.section, concrete_section.CRUSHING_STRAIN
        conform = ties.spacing <= d / 3 and A_v * member.f_yt * d / ties.spacing >= 0.75 * shear
        uneven = abs(sum(area * ((y < member.h / 2) - (y > member.h / 2)) for y, area in section.layers))
        balanced = section.block_stress * section.beta_1 / member.f_y * strain / (strain + self.yield_strain)
        by_steel = asce_41.x_steel.function(uneven / (member.b * d), 0, balanced)
        by_shear = asce_41.x_shear.evaluate((shear, member.b, d, member.f_c))
        return asce_41.a_beam.function(by_steel, by_shear, *asce_41.BEAM_ROTATIONS[conform])

    @cached_property
    def joint(self) -> float | None:
        """The shear capacity of the joint that its inputs describe, if it can be worked or is given."""
        return self.work_joint(self.page.branch())

    def work_joint(self, calc: Calc) -> Value | None:
        """Print the working of `joint`, and return it."""
        column: AnyMember | Outline | None = self.member
        if column is None and all(map(calc.has, sizes := ("b_col", "d_col", "f_c"))):
            column = Outline(InputSource(COLUMN), *map(calc.__getitem__, sizes))
        worked = members.joint_capacity(calc, column)
        return worked.value if worked else calc.get("V_joint_cap")

    @cached_property
    def _shear_terms(self) -> tuple[float, float]:
        assert isinstance(self.member, Concrete)
        return _shear_terms(self.member.at(0))


@lru_cache(maxsize=1024)
def _shear_terms(member: Concrete) -> tuple[float, float]:
    """The effective depth, and the part of the shear strength that the axial load and span do not change."""
    whole = shear.capacity(Calc({}, Working({})), member, None, False, Symbol("V", "")).value
    d = concrete_section.d.function(member.h, member.cover, max(member.layers[i].largest for i in (0, -1)))
    if member.key != COLUMN.key:
        return d, whole
    return d, whole - asce_41.V_c.evaluate((member.f_c, asce_41.LONGEST_SPAN, 0.0, member.b * member.h))


def _hardened(way: plane_section.Section, phi_o: float) -> plane_section.Section:
    return way._replace(f_y=phi_o * way.f_y)


@lru_cache(maxsize=1024)
def _worked(ways: tuple[plane_section.Section, ...], phi_o: float, N: float) -> tuple[float, float]:
    both = [flexure.moment_at(way, N) for way in ways]
    hardened = (flexure.moment_at(_hardened(way, phi_o), N) for way in ways)
    return max(min(both), 0.0), max(phi_o * max(both), *hardened)


@lru_cache(maxsize=256)
def _interaction(ways: tuple[plane_section.Section, ...], phi_o: float) -> _Table:
    """`_worked` at many axial loads."""

    def curve(way: plane_section.Section) -> Array:
        depths = (0.5 * way.h * n / (_POINTS - n) for n in (1e-6, *range(1, _POINTS), _POINTS - 1e-6))
        return np.array(sorted(plane_section.actions(way, depth) for depth in depths)).T

    curves = [curve(way) for way in (*ways, *(_hardened(way, phi_o) for way in ways))]
    loads = np.unique([each[0] for each in curves])
    both, hardened = np.split(np.array([np.interp(loads, *each) for each in curves]), 2)
    over = np.maximum(phi_o * both.max(axis=0), hardened.max(axis=0))
    return loads.tolist(), both.min(axis=0).clip(0).tolist(), over.tolist()
