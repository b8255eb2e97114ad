"""The frame as the pushover takes it, from the same capacities as the elastic score."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ....analysis import pushover
from ....calc.concerns import Place, worded
from ....calc.errors import InputError
from ....codes.nz_c7 import scores as c7
from ....model.building import Beam, Column
from ....model.capacities import Capacities
from ....model.floors import tributary_shares
from ..scoring.building import Elastic

_INSTEAD = "or set analysis = elastic"
_TENSION, _COMPRESSION = (1, 0.75, 0.5, 0.25), (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1)
"""The shares of a column's axial strengths at which its capacities are tabulated."""
_LEAST_SHEAR = 1.0


def _lacking(member: Capacities) -> Iterator[str]:
    key = member.role.key
    if not (member.has_moment and member.has_shear):
        yield f"{key}_bars"
    elif not member.yield_strain:
        yield "f_y_bar"
    yield from member.shear_blanks


def require_capacities(elastic: Elastic) -> None:
    """Stop if the frame has steel or pins, or with a sentence for each input that some member lacks."""
    building = elastic.model.building
    members = [(c.place, a, m) for c in building.columns.values() for a in (0, 1) for m, _ in elastic.of(c, a)]
    members += [(beam.place, 0, beam.section.capacities) for beam in building.beams.values()]
    if building.is_steel or building.has_pins:
        other = "steel" if building.is_steel else "those with pinned beams or bases"
        raise InputError(
            {"analysis": f"The pushover is for concrete frames, not {other}: set analysis = elastic."}
        )
    missing: dict[str, list[Place]] = defaultdict(list)
    for place, axis, member in members:
        for name in _lacking(member):
            is_turned = axis and name == "col_bars" and place not in missing.get(name, ())
            missing[name + "_y" * is_turned].append(place)
    ways = {"col_bars": "M_col and V_col_cap", "beam_bars": "M_beam and V_beam_cap"}
    if missing:
        raise InputError(
            {
                name: f"The pushover needs {name} for {worded(places)}: give it, "
                f"{f'or {ways[name]}, ' if name in ways else ''}{_INSTEAD}."
                for name, places in missing.items()
            }
        )


class Frame:
    def __init__(self, elastic: Elastic) -> None:
        self._building, self._elastic = elastic.model.building, elastic
        self._table, self._beam_capacities = cache(_bending), cache(_beam_capacities)

    def gravity(self, column: Column) -> float:
        """Its axial load. If its walls' rows give it differently, the least."""
        said = [N for axis in (0, 1) for _, N in self._elastic.of(column, axis) if column.gravity != N]
        return float(min(said, default=column.gravity))

    def member(self, column: Column, axis: int, length: float) -> Capacities:
        """If its walls' rows describe it differently, the weakest in shear over that length."""
        described = (member for member, _ in self._elastic.of(column, axis))
        return min(described, key=lambda each: each.shear(column.gravity, length / 2, hinged=False))

    def bending(self, column: Column, axis: int, length: float) -> pushover.Bending:
        """Its capacities over that length. The end of a concrete wall has no moment of its own."""
        member, gravity = self.member(column, axis, length), self.gravity(column)
        own = self._table(member, float(column.sections[axis].h), float(length), round(gravity, 3))
        if not self._building.is_cast(column, axis):
            return own
        nothing = [0.0] * len(own.axial)
        return own._replace(moment=nothing, overstrength=nothing, rotation=[1.0] * len(nothing))

    def _joint(self, column: Column, axis: int) -> float:
        """The sum of the moments at its centre that breaks it."""
        building, known = self._building, [each.joint for each in self._elastic.joints(column, axis)]
        beams = building.beams_at(column, axis)
        if not any(known):
            return math.inf
        at_faces = min(filter(None, known)) / c7.V_joint_moments.function(
            1.0, min(beam.section.h for beam in beams)
        )
        return float(at_faces * building.heights[column.storey - 1] / building.clear_height(column, axis))

    def columns(self) -> list[pushover.Column]:
        """In the building's order."""
        building = self._building
        return [
            pushover.Column(
                *at,
                column.sections[0].E * column.sections[0].A,
                self.gravity(column),
                (
                    self.bending(column, 0, building.clear_height(column, 0)),
                    self.bending(column, 1, building.clear_height(column, 1)),
                ),
                (self._joint(column, 0), self._joint(column, 1)),
            )
            for at, column in building.columns.items()
        ]

    def _gravity_shears(self) -> dict[Column, float]:
        """In each beam at a column's head: the column's share of that floor, divided equally among them."""
        building, found = self._building, {}
        for storey, (plan, weight) in enumerate(zip(building.plans, building.weights, strict=True), 1):
            standing = [at[1:] for at in building.columns if at[0] == storey]
            for at, share in tributary_shares(building.grid, plan, standing).items():
                column = building.columns[storey, *at]
                found[column] = weight * share / (sum(len(building.beams_at(column, a)) for a in (0, 1)) or 1)
        return found

    def _spans(self) -> Iterator[tuple[list[Beam], Column, Column]]:
        """The beams from each column to the next."""
        building = self._building
        for (storey, line, first), beam in building.beams.items():
            if start := building.column(storey, line, first):
                run: list[Beam | None] = [beam]
                while run[-1] and not building.column(storey, line, first + len(run)):
                    run.append(building.beams.get((storey, line, first + len(run))))
                if all(run) and (end := building.column(storey, line, first + len(run))):
                    yield list(filter(None, run)), start, end

    def beams(self) -> dict[Beam, pushover.Beam]:
        """Each span, under the first of its beams. It has the section of the weakest."""
        grid, gravity, found = self._building.grid, self._gravity_shears(), {}
        for run, *ends in self._spans():
            (storey, line, bay), axis = run[0].at, grid.axis(run[0].at[1])
            section = min((beam.section for beam in run), key=lambda each: each.capacities.moments(0)[0])
            places = list(grid.crossing(line).values())
            clear = places[bay + len(run)] - places[bay] - sum(end.sections[axis].h for end in ends) / 2
            shear = max(gravity[end] for end in ends)
            own = self._beam_capacities(section.capacities, round(clear, 9), round(shear, 3))
            found[run[0]] = pushover.Beam(storey, line, bay + 1, section.h, clear, *own, len(run))
        return found


def _bending(member: Capacities, depth: float, length: float, gravity: float) -> pushover.Bending:
    tension, compression = member.axial_limits
    shares = [*(share * tension for share in _TENSION), *(share * compression for share in _COMPRESSION)]
    loads = sorted({*shares, min(max(gravity, tension), compression)})
    probable, overstrength = zip(*(member.moments(N, varies=True) for N in loads), strict=True)
    shears = [member.shear(N, length / 2, hinged=False) for N in loads]
    rotations = [member.rotation(N, 2 * M / length, V) for N, M, V in zip(loads, probable, shears, strict=True)]
    left = member.shear(0.0, length / 2, hinged=True) / member.shear(0.0, length / 2, hinged=False)
    return pushover.Bending(
        depth, length, member.yield_strain, loads, probable, overstrength, shears, rotations, left
    )


def _beam_capacities(
    member: Capacities, clear: float, gravity: float
) -> tuple[float, float, float, float, float]:
    """Its yield strain, moments, shear and rotation. It has no ductility if its hinges would fail in shear."""
    moments = member.sagging_and_hogging
    strength, hinging = member.shear(0.0, clear / 2, hinged=False), sum(moments) / clear
    is_ductile = member.phi_o * hinging + gravity <= member.shear(0.0, clear / 2, hinged=True)
    rotation = member.rotation(0.0, hinging + gravity, strength) * is_ductile
    return member.yield_strain, *moments, max(strength - gravity, _LEAST_SHEAR), rotation
