"""The pushed building: its model, and its limits under the names of its own columns, beams and walls."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....analysis import pushover
from ....analysis.plane import Array
from ....analysis.pushover.score import Spectrum
from ....calc.blocks import Requirement
from ....calc.concerns import Place
from ....model.building import Column, Wall
from ..scoring.building import STOREY_DRIFT, Elastic
from ..scoring.members import BeamShear, ColumnAxial, ColumnFlexure, ColumnShear, JointShear
from ..scoring.wall import CAPTIVE
from ..scoring.weaknesses import Scored
from .frame import Frame
from .walls import Backbone

_OURS = "Pushover"
_REQUIRED = {
    ("column", "shear"): ColumnShear.required,
    ("column", "hinge"): ColumnFlexure.required,
    ("column", "tension"): ColumnAxial.required,
    ("column", "compression"): ColumnAxial.required,
    ("joint", "shear"): JointShear.required,
    ("beam", "shear"): BeamShear.required,
    ("beam", "hinge"): Requirement("Beam flexure", _OURS, on_request=True),
    ("storey", "drift"): STOREY_DRIFT,
    ("storey", "P-delta"): Requirement("Loss of strength to P-delta", _OURS, on_request=True),
}
_LEAST_STRENGTH = 1.0


class Curve(NamedTuple):
    """One push as plain data, in N and m. The sways are the equivalent system's."""

    sways: list[float]
    shears: list[float]
    limit: tuple[float, float]
    """The sway and the base shear at its first limit."""
    score: float


def _most_shear(column: pushover.Bending) -> float:
    return max(min(2 * M / column.clear, V) for M, V in zip(column.overstrength, column.shear, strict=True))


def _shear_at_limit(column: pushover.Bending, load: float) -> float:
    moment, shear = (float(np.interp(load, column.axial, each)) for each in (column.moment, column.shear))
    return min(2 * moment / column.clear, shear)


class Pushed:
    """`backbones` go with the building's walls."""

    def __init__(
        self, elastic: Elastic, backbones: Sequence[Backbone], accidental: float, spectrum: Spectrum
    ) -> None:
        self.building = building = elastic.model.building
        self.backbones = dict(zip(building.walls, backbones, strict=True))
        self.frame = frame = Frame(elastic)
        springs, captives = dict[Wall, pushover.Wall](), []
        self.captive_beside: dict[Wall, list[Column]] = {}
        for index, (wall, backbone) in enumerate(self.backbones.items()):
            own = elastic.braced.get(index)
            at, bays = (wall.storey, wall.line, wall.first + 1), wall.last - wall.first
            height, is_sill = building.heights[wall.storey - 1], wall.inputs.get("partial_height", False)
            gap, strength = height * (own.panel.slack if own else 0), max(backbone.strength, _LEAST_STRENGTH)
            most = math.inf
            if own and any(own.captive):
                sides = list(zip(wall.columns, own.captive, strict=True))
                if not is_sill:  # whose strength would rise
                    sides = [(c, free and min(free, building.staggered(c, wall.axis))) for c, free in sides]
                low, high = (frame.bending(c, wall.axis, free) if free else None for c, free in sides)
                self.captive_beside[wall] = held = [column for column, free in sides if free]
                # Beside an opening, the masonry racks too as it loads the column.
                force = min(map(_shear_at_limit, filter(None, (low, high)), map(frame.gravity, held)))
                racking = min(force, own.panel.ceiling) / own.panel.stiffness * (not is_sill)
                captives.append(pushover.Captive(*at, (low, high), strength * is_sill, bays, gap + racking))
                most = max(_most_shear(each) for each in (low, high) if each) if is_sill else most
            # A sill wall that is stronger than its captive column cannot be loaded to any limit.
            if backbone.stiffness and backbone.own and strength < most:
                springs[wall] = pushover.Wall(*at, backbone.stiffness, strength)._replace(
                    limit=backbone.drift * height,
                    or_strength=backbone.is_brittle,
                    gap=gap,
                    strut=not building.is_cantilever(wall),
                    bays=bays,
                    acts=not is_sill,
                )
        beams = frame.beams()
        self.walls, self.beams, self.columns = list(springs), list(beams), list(building.columns.values())
        x, y = (accidental * max(plan.size[axis] for plan in building.plans) for axis in (0, 1))
        grid, members = building.grid, (frame.columns(), list(beams.values()), list(springs.values()), captives)
        self.model = pushover.Model(grid.x, grid.y, elastic.model.structure.floors, *members, (x, y))
        self.result = pushover.analyse(self.model, spectrum)

    def scored(self, limit: pushover.Limit) -> Scored:
        """A limit as a check of one of the building's elements."""
        axis, mode = limit.push.case.axis, limit.mode.removeprefix("captive ")
        if limit.kind == "wall":
            wall = self.walls[limit.member]
            return Scored(self.backbones[wall].required, wall.place, wall.storey, axis, limit.score)
        required, line = _REQUIRED[limit.kind, mode], limit.side.line if limit.side else ""
        if limit.kind == "storey":
            place = Place("storey", limit.storey)
        elif limit.kind == "beam":
            place = self.beams[limit.member].place
        else:
            place = self.columns[limit.member].place
        noun = CAPTIVE if mode != limit.mode else limit.kind * (limit.kind != "storey")
        return Scored(required, place, limit.storey, axis, limit.score, line, noun)

    def every(self) -> Iterator[Scored]:
        """Each limit that is reached, from the least score up."""
        return (self.scored(limit) for limit in self.result.limits if limit.reached)

    def pushes(self, axis: int) -> list[pushover.Push]:
        """Those along that axis, worst first."""
        along = (push for push in self.result.pushes if push.case.axis == axis)
        return sorted(
            along, key=lambda push: (float(f"{push.score:.9g}"), push is not self.result.limits[0].push)
        )

    def curve(self, axis: int) -> Curve:
        """That of the push with the least score along that axis."""
        push = self.pushes(axis)[0]
        points, limit = push.curve(), push.point(push.first.place)
        sways, shears = [point.sway for point in points], [point.base_shear for point in points]
        return Curve(sways, shears, (limit.sway, limit.base_shear), push.score)

    def drift_limit(self, wall: Wall) -> float:
        """Its own drift at its limit."""
        own = self.backbones[wall]
        return max(own.drift, own.is_brittle * own.strength / own.stiffness / self.model.height(wall.storey))

    def hinging_shear(self, column: Column) -> float:
        """The most that it can take over its clear or captive length, under the loads of any push."""
        index = self.building.numbers[column]
        captives = ((each, self.model.ends(each)) for each in self.model.captives)
        short = [each.columns[ends.index(index)] for each, ends in captives if index in ends]
        loads = [self.model.columns[index].gravity, *self._last_loads[:, index]]
        lengths = filter(None, (*self.model.columns[index].along, *short))
        return max(2 * float(np.interp(loads, b.axial, b.overstrength).max()) / b.clear for b in lengths)

    @cached_property
    def _last_loads(self) -> Array:
        return np.array([push.axial_loads(len(push.path.sways) - 1) for push in self.result.pushes])

    def drift(self, wall: Wall, score: float) -> float:
        """The greatest drift of its line and storey, in any push, under the earthquake of that score."""
        sways = [push.line_sway(wall.storey, wall.line, score) for push in self.result.pushes]
        return float(np.max(sways) / self.building.heights[wall.storey - 1])
