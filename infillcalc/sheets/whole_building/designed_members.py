"""A new building's columns and joints: each beside each of its walls, at each load that could be worst."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.concerns import Place, worded
from ...calc.kinds import Area, Force, Length
from ...calc.values import Value, value
from ...calc.working import Working
from ...codes import aci_318
from ...methods.c7.scoring.members import ColumnAxial
from ...methods.elastic import Range
from ...methods.guide import capacities
from ...methods.guide.column import shear_from_hinges
from ...methods.guide.findings import Finding, worst
from ...methods.guide.required import COLUMN, JOINT
from ...methods.guide.strut import InfillStrut
from ...methods.guide.ties import TieStrength, tie_strength
from ...model import members
from ...model.building import AXES, Building, Column, Wall
from ...model.members.flexure import design_limits
from ...model.members.notation import read_bars
from ...model.section import Section
from ...rules.building import OVERTURNING
from .. import strategy_a_wall
from .wall_sheets import WallSheets

MEMBER_NAMES = [spec.name for spec in strategy_a_wall.MEMBER_INPUTS]
_SECTION = ("b_col", "d_col", "col_bars", "col_cover", "f_c", "f_y_bar", "strengths")
_JOINT_KINDS = ("interior", "exterior", "knee")
_WITHIN = 0.99
_KILONEWTON = 1e3
_Items = tuple[tuple[str, Any], ...]


def _page(given: Mapping[str, Any]) -> Calc:
    return Calc(strategy_a_wall.SHEET.by_name, Working(given))


def _items(given: Mapping[str, Any], names: Any) -> _Items:
    return tuple((name, given[name]) for name in names if name in given)


class _Limits(NamedTuple):
    tension: float
    compression: float
    peak: float
    """Where the moment is greatest."""
    light: float
    """Under this, the concrete of a new column that hinges carries no shear."""


@lru_cache(maxsize=1024)
def _limits(section: _Items) -> _Limits:
    new = ("strengths", "probable") not in section
    column = members.describe(_page(dict(section)), members.COLUMN, new=new)
    assert isinstance(column, members.Concrete)
    tension, compression = design_limits(column) if new else column.axial_limits
    light = aci_318.LIGHT_LOAD * column.b * column.h * column.f_c if new else 0
    return _Limits(_WITHIN * tension, _WITHIN * compression, members.peak_load(column), _WITHIN * light)


class Worked:
    """The capacities that a column's bars give at one axial load."""

    def __init__(self, given: _Items) -> None:
        self.page = page = _page(dict(given))
        self.column, self.clear = capacities.describe(page, members.COLUMN), page["h_col"] - page["d_beam"]
        self.found: dict[str, Any] = capacities.column_capacities(page, self.column, self.clear, joint=True)

    @cached_property
    def ties(self) -> TieStrength | None:
        """None if a given strength stands in place of the ties'."""
        assert isinstance(self.column, members.Concrete)
        return tie_strength(self.page, self.column, self.clear) if self.page.blank("V_col_cap") else None


_worked = lru_cache(maxsize=1024)(Worked)


class Trial(NamedTuple):
    """A column, or the joint at its head, under sway along one axis."""

    required: Requirement
    column: Column
    axis: int
    given: Mapping[str, Any]
    """The inputs that describe it to a wall's sheet."""
    finding: Finding | None
    worked: Worked | None

    @property
    def kind(self) -> tuple[object, ...]:
        """Of trials that have the same, only the worst need be printed: the others raise no new concern."""
        concerns = frozenset(flag.rule for flag in self.worked.page.flags) if self.worked else None
        return self.required, self.column.sections[self.axis], self.finding is None, concerns


def deepest(beams: Any) -> Section:
    """The section of the deepest of these beams, and of equals the narrowest."""
    section: Section = max((beam.section for beam in beams), key=lambda each: (each.h, -each.b))
    return section


def _pulling_area(beams: list[Section]) -> Value:
    """The top bars on one side of a joint and the bottom bars on the other, whichever way round is more."""
    faces = [(0.0, 0.0)] * (2 - len(beams))
    for beam in beams:
        areas = [layer.area for layer in read_bars(beam.inputs["beam_bars"])]
        faces.append((sum(areas[: (len(areas) + 1) // 2]), sum(areas[len(areas) // 2 :])))
    (top, bottom), (other_top, other_bottom) = faces
    return value(max(top + other_bottom, bottom + other_top), Area)


class Members:
    """`added` is the axial force that the earthquake adds to each column."""

    def __init__(
        self, calc: Calc, building: Building, sheets: WallSheets, added: Mapping[Column, Range]
    ) -> None:
        self._calc, self._building, self._sheets, self._added = calc, building, sheets, added
        self._overloaded, self._unproven = dict[Place, None](), dict[Place, None]()
        self.trials: list[Trial] = []

    def beside(self, wall: Wall, strut: InfillStrut) -> list[Trial]:
        """The worst trial of each kind, of the wall's two columns and of the joints at its corners."""
        kinds: dict[object, list[Trial]] = {}
        for trial in self._around(wall, strut):
            kinds.setdefault(trial.kind, []).append(trial)
            self.trials.append(trial)
        return [max(alike, key=lambda t: t.finding.severity if t.finding else ()) for alike in kinds.values()]

    def _around(self, wall: Wall, strut: InfillStrut) -> Iterator[Trial]:
        for side, column in enumerate(wall.columns, 1):
            places = [(COLUMN, column, wall.above), (JOINT, column, wall.above)]
            if wall.below and (under := self._building.columns.get((wall.storey - 1, *column.at[1:]))):
                places.append((JOINT, under, wall.below))
            for required, member, beams in places:
                given = self._sheets.beside(wall, member, deepest(beams))
                if required is COLUMN:
                    given, find = given | {"side": side}, strategy_a_wall.column_finding
                    if math.isfinite(free := self._building.staggered(column, wall.axis)):
                        given["l_free"] = value(free, Length)
                else:
                    given, find = given | self._joint(member, wall.axis, given), strategy_a_wall.joint_finding
                for loaded, worked in self._at_each_load(member, given):
                    page = _page(loaded)
                    framed = strategy_a_wall.read_wall(page, strut.panel)._replace(
                        **worked.found if worked else {}
                    )
                    yield Trial(required, member, wall.axis, loaded, find(page, framed, strut), worked)

    def _joint(self, column: Column, axis: int, given: Mapping[str, Any]) -> dict[str, Any]:
        """Its kind, which is no better than its place allows, and the bars that pull across it."""
        allowed = _JOINT_KINDS[_JOINT_KINDS.index(self._building.joint_kind(column, axis)) :]
        found: dict[str, Any] = {}
        if said := given.get("joint"):
            found["joint"] = said if said.startswith(allowed) else allowed[0]
        elif "col_bars" in given and "V_joint_cap" not in given:
            found["joint"] = allowed[0]
        beams = [beam.section for beam in self._building.beams_at(column, axis)]
        if "V_joint_frame" not in given and all("beam_bars" in beam.inputs for beam in beams):
            self._calc.use("beam_bars")
            found["A_s_beams"] = _pulling_area(beams)
        return found

    def _bear(self, column: Column, given: Mapping[str, Any]) -> Range:
        """Its axial loads. Notes whether they are past its strength."""
        least, most = (given.get("N_col", column.gravity) + N for N in self._added[column])
        has_bars = "col_bars" in given
        limits = _limits(_items(given, _SECTION)) if has_bars else column.sections[0].capacities.axial_limits
        if least < limits[0] or most > limits[1]:
            (self._overloaded if has_bars else self._unproven)[column.place] = None
        return Range(least, most)

    def _at_each_load(
        self, column: Column, given: dict[str, Any]
    ) -> Iterator[tuple[dict[str, Any], Worked | None]]:
        """Compression raises a column's shear capacity, but up to a point its moment and its shear too."""
        loads = self._bear(column, given)
        if "col_bars" not in given:
            yield given, None
            return
        limits = _limits(_items(given, _SECTION))
        least, most = (min(max(load, 0), limits.compression) for load in loads)
        least = max(least, min(most, limits.light))
        tried = {round(load / _KILONEWTON) for load in (least, min(max(limits.peak, least), most), most)}
        for load in sorted(tried):
            loaded = given | {"N_col": value(load * _KILONEWTON, Force)}
            yield loaded, _worked(_items(loaded, MEMBER_NAMES))

    def check_without_walls(self) -> None:
        """Each column that has bars, along each axis on which no wall bears on it, for its hinges' shear."""
        done, bare = {(t.column, t.axis) for t in self.trials if t.required is COLUMN}, list[Trial]()
        for column in self._building.columns.values():
            for axis, section in enumerate(column.sections):
                beams = self._building.beams_at(column, axis)
                if (column, axis) in done or not (beams and {"col_bars", "col_ties"} <= section.inputs.keys()):
                    continue
                height, beam = value(self._building.heights[column.storey - 1], Length), deepest(beams)
                given = {"h_col": height, "b_beam": beam.b, "d_beam": beam.h, **section.inputs}
                for loaded, worked in self._at_each_load(column, given):
                    assert worked
                    shear = shear_from_hinges(worked.page.scratch(), worked.found["M_p"], worked.clear)
                    finding = Finding(COLUMN, column.storey - 1, None, shear, worked.found["V_col_cap"])
                    bare.append(Trial(COLUMN, column, axis, loaded, finding, worked))
        self.trials += bare
        if findings := {trial.finding: trial for trial in reversed(bare) if trial.finding}:
            trial = findings[found := worst([*findings])]
            where = f"{trial.column.place}, with no wall along {AXES[trial.axis]}"
            self._calc.heading(f"Shear in {where}")
            assert trial.worked
            page, clear = self._calc.about(trial.given), trial.worked.clear
            member = capacities.describe(page, members.COLUMN)
            shear_from_hinges(
                page, capacities.column_capacities(page, member, clear, joint=False)["M_p"], clear
            )
            found.verify(self._calc, where)

    def check_axial_loads(self) -> None:
        """On the columns that were tried, and on those that carry them."""
        tried = {trial.column.at for trial in self.trials}
        for at in sorted({(below, a, b) for storey, a, b in tried for below in range(1, storey)} - tried):
            self._bear(column := self._building.columns[at], column.sections[0].inputs)
        if self._overloaded:
            self._calc.concern(OVERTURNING, *self._overloaded)
        if self._unproven:
            remark = f"With overturning, {worded(self._unproven)} may need more than the least steel."
            self._calc.omit(ColumnAxial.required, "col_bars", remark=remark)
