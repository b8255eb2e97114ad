"""A building by elastic analysis: the load case that is worst for each wall, column and joint in each check."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from ....calc.blocks import Requirement
from ....codes.nz_c7 import scores as c7
from ....model.building import AXES, Beam, Building, Column, Wall
from ....model.capacities import Capacities
from ....model.openings import captive_share
from ....model.survey.names import BEAM_NAMES, COLUMN_NAMES, JOINT_NAMES, OF_EVERY_MEMBER
from ...elastic import Analysed
from ..frame import Bearing
from .limit import Limit, Load, Outcome
from .members import (
    BeamFlexure,
    BeamShear,
    ColumnAxial,
    ColumnFlexure,
    ColumnShear,
    Connection,
    JointShear,
    MemberLimit,
)
from .panel import Drift, PanelShear, PanelStrength
from .runs import Run, runs
from .wall import CAPTIVE
from .weaknesses import Need

STOREY_DRIFT = Requirement("Drift of the storey", "NZS 1170.5, 7.5.1", on_request=True)
MOST_DRIFT = 0.025
_KINDS = ("interior", "exterior", "knee")
"""Of joint, strongest first."""
_LEAST_SHEAR, _LEAST_DRIFT = 10.0, 1e-5
"""A wall's sheet takes less for no load at all."""
_OF_A_COLUMN = frozenset((*COLUMN_NAMES, *OF_EVERY_MEMBER)) - {"N_col"}

Trials = Iterator[tuple[Limit, list[Load]]]


class Braced(NamedTuple):
    """What a wall's own working says of its strut. The pairs are for its two columns."""

    panel: PanelStrength
    bearings: Sequence[Bearing]
    captive: Sequence[float | None]


class OfColumn(NamedTuple):
    column: Column
    axis: int
    outcome: Outcome


def _own(wall: Wall, names: frozenset[str] | Sequence[str]) -> dict[str, Any]:
    """What the wall's row says of the members beside it."""
    return {name: wall.inputs[name] for name in wall.own if name in names}


def column_beside(wall: Wall, column: Column) -> Capacities:
    """The column's capacities in the wall's plane, with anything that the wall's row says of it."""
    return column.sections[wall.axis].capacities_with(_own(wall, _OF_A_COLUMN))


def _worst_of_each(trials: Trials) -> list[Outcome]:
    """For each check. Those that lack an input, or rest on a blank, are kept apart from the rest."""
    worst: dict[object, Outcome] = {}
    for limit, loads in trials:
        if loads:
            needs = limit.needs
            key = type(limit), needs, limit.blanks(loads[0])
            found = Outcome(limit, loads[0], 0.0, False, 0.0) if needs else limit.worst(loads, worst.get(key))
            worst[key] = found
    return list(worst.values())


class Elastic:
    """What is brittle takes the elastic earthquake, and what is ductile the one that `mu` reduces."""

    def __init__(self, model: Analysed, braced: Mapping[int, Braced]) -> None:
        """`braced` has the infills, by their index among the walls."""
        self.model, self.braced = model, braced
        self._building = building = model.building
        self._ductile = runs(building, model.bounds, model.ductility)
        self._brittle = runs(building, model.unreduced) if model.unreduced else self._ductile
        self._walls_beside: dict[tuple[Column, int], list[Wall]] = defaultdict(list)
        for wall in building.walls:
            for column in wall.columns:
                self._walls_beside[column, wall.axis].append(wall)

    def joint(self, column: Column, axis: int, changes: Mapping[str, Any]) -> Capacities | None:
        """The joint at the column's head, classed no better than its place allows. None if there is none."""
        building, section = self._building, column.sections[axis]
        beams = [beam.section for beam in building.beams_at(column, axis)]
        given = {**section.inputs, **changes}
        if not beams or (any(each.is_steel for each in (section, *beams)) and "V_joint_cap" not in given):
            return None
        kind = building.joint_kind(column, axis)
        said = given.get("joint", kind)
        own = {"joint": said if said.startswith(_KINDS[_KINDS.index(kind) :]) else kind}
        own["b_beam"] = min(beam.b for beam in beams)
        columns = [each.sections[axis] for each in (column, building.above(column)) if each]
        hinging = min(sum(each.capacities.moments(None)[1] for each in run) for run in (beams, columns))
        if "V_joint_frame" not in given and math.isfinite(hinging):
            own["V_joint_frame"] = c7.V_joint_moments.function(hinging, min(beam.h for beam in beams))
        return section.capacities_with({**changes, **own})

    def of(self, column: Column, axis: int) -> dict[tuple[Capacities, float], Wall | None]:
        """Its capacities and gravity load, as each wall beside it has them; or with no wall, its own."""
        described: dict[tuple[Capacities, float], Wall | None] = {
            (column_beside(wall, column), wall.inputs.get("N_col", column.gravity)): wall
            for wall in self._walls_beside.get((column, axis), ())
        }
        return described or {(column.sections[axis].capacities, column.gravity): None}

    def joints(self, column: Column, axis: int) -> list[Capacities]:
        """The joint at its head, as each wall beside it has it."""
        changes = (_own(wall, _OF_A_COLUMN) if wall else {} for wall in self.of(column, axis).values())
        return [joint for each in changes if (joint := self.joint(column, axis, each))]

    def along(self, index: int) -> Trials:
        """Each of a wall's checks, with the cases in which the unreduced earthquake acts along it."""
        cases = [run for run in self._brittle if run.axis == self._building.walls[index].axis]
        return self._wall_trials(index, cases, cases)

    def of_wall(self, index: int, *, ductile: bool) -> list[Outcome]:
        """The worst case of each of a wall's checks. It is `ductile` if the panel has a drift capacity."""
        return _worst_of_each(self._wall_trials(index, self._brittle, self._ductile, ductile))

    def beside(self, index: int, checks: Collection[str]) -> Iterator[Outcome]:
        """Each column and joint that the wall's strut breaks in those checks. `of_wall` has only the worst."""
        for limit, loads in self._wall_trials(index, self._brittle, self._ductile):
            if (
                isinstance(limit.element, Column)
                and loads
                and limit.required.name in checks
                and not limit.needs
            ):
                yield limit.worst(loads)

    def _wall_trials(self, index: int, elastic: list[Run], lowered: list[Run], ductile: bool = False) -> Trials:
        building, braced = self._building, self.braced[index]
        wall, panel = building.walls[index], braced.panel

        def bearing(cases: Sequence[Run]) -> list[tuple[Run, Load]]:
            return [
                (run, Load(max(shear, _LEAST_SHEAR), max(drift, _LEAST_DRIFT), case=run.name))
                for run in cases
                if index not in run.without
                for shear, drift in [(run.wall_shears[index], run.drifts[wall.line][wall.storey - 1])]
            ]

        brittle = bearing(elastic)
        reduced = brittle if lowered is elastic else bearing(lowered)
        loads = [load for _, load in brittle]
        yield PanelShear("", panel), [load for _, load in reduced] if ductile else loads
        yield Drift("", 1.0), [load for _, load in (reduced if ductile else reduced + brittle)]
        for side, column in enumerate(wall.columns):
            if building.is_cast(column, wall.axis):
                continue
            in_wall = building.is_cast(column, 1 - wall.axis)
            member, number = column_beside(wall, column), building.numbers[column]
            gravity, where = wall.inputs.get("N_col", column.gravity), str(column.place)
            (length, *_), captive_over = braced.bearings[side], braced.captive[side]
            pins, staggered = building.pinned_ends(column, wall.axis), building.staggered(column, wall.axis)
            for limit, cases in (
                (ColumnShear, brittle),
                (ColumnFlexure, brittle if member.is_lapped else reduced),
            ):
                own = [
                    Load(*load[:2], V_sway, 0.0, gravity, run.axial[number], run.name, in_wall)
                    for run, load in cases
                    for V_sway in [run.shears[number][wall.axis]]
                ]
                yield limit(where, member, length, panel, pins=pins, element=column), own
                for free in sorted({captive_over, min(captive_over, staggered)}) if captive_over else ():
                    imposed, share = (
                        _imposed(building, wall, column, panel, free),
                        captive_share(wall.inputs, free),
                    )
                    shears = ((n, max(share * n.V, imposed * (n.drift or 0)) + n.V_sway) for n in own)
                    captive = limit(
                        f"{CAPTIVE} {column.id}",
                        member,
                        free,
                        pins=int(pins > column.is_pinned),
                        element=column,
                    )
                    yield captive, [load._replace(V_sway=V, M_sway=V * captive.span) for load, V in shears]
            if len(building.beams_at(column, wall.axis)) < 2:
                yield Connection(where, member, panel=panel, element=column), loads
            for below, is_head in ((column, True), (building.above(column, -1), False)):
                changes = _own(wall, _OF_A_COLUMN if is_head else JOINT_NAMES)
                if below and (joint := self.joint(below, wall.axis, changes)):
                    at = building.numbers[below]
                    pushing = ((run, load) for run, load in brittle if (run.windward[index] == side) == is_head)
                    own = [load._replace(V_sway=run.joint_shears[at][wall.axis]) for run, load in pushing]
                    yield JointShear(f"head of {below.place}", joint, panel=panel, element=below), own
        yield from ((limit, loads) for limit in _beam_limits(building, wall, braced))

    def of_columns(self) -> list[OfColumn]:
        """Every column and joint under the frame's own actions, whether or not a wall stands beside it."""
        return [
            OfColumn(column, axis, outcome)
            for column in self._building.columns.values()
            for axis in (0, 1)
            for outcome in _worst_of_each(self._column_trials(column, axis))
        ]

    def _column_trials(self, column: Column, axis: int) -> Trials:
        number = self._building.numbers[column]
        where, clear = f"{column.place}, along {AXES[axis]}", self._building.clear_height(column, axis)
        is_cast, in_wall = (self._building.is_cast(column, each) for each in (axis, 1 - axis))
        for member, gravity in self.of(column, axis):
            brittle = [run.on_column(number, axis, gravity, in_wall) for run in self._brittle]
            along = [load for load, run in zip(brittle, self._brittle, strict=True) if run.axis == axis]
            yield (
                ColumnAxial(where, member),
                [n for n in along if n.N_earthquake > 0 or not (is_cast or in_wall)],
            )
            if is_cast:  # all else is in its concrete wall's checks
                continue
            pins = self._building.pinned_ends(column, axis)
            yield ColumnShear(where, member, clear, pins=pins, element=column), brittle
            # A lap splice fails within one inelastic cycle (C7.8.8), so its hinge is brittle.
            hinging = self._brittle if member.is_lapped else self._ductile
            yield (
                ColumnFlexure(where, member, clear),
                [r.on_column(number, axis, gravity, in_wall) for r in hinging],
            )
        for joint in () if is_cast else self.joints(column, axis):
            shears = [Load(V_sway=run.joint_shears[number][axis], case=run.name) for run in self._brittle]
            yield JointShear(f"head of {where}", joint, element=column), shears

    def shortfalls(self, f: float) -> list[Need]:
        """Each member that breaks by that factor, with the input that would hold it and its greatest demand."""
        trials = [self._wall_trials(index, self._brittle, self._ductile) for index in self.braced]
        trials += (self._column_trials(column, axis) for column in self._building.numbers for axis in (0, 1))
        greatest, broken = dict[tuple[str, Column | Beam], float](), set[object]()
        for limit, loads in chain(*trials):
            if limit.element and loads and not (limit.needs or isinstance(limit, ColumnFlexure)):
                key, actions = (limit.required.needs[0], limit.element), [limit.at(load, f) for load in loads]
                greatest[key] = max(greatest.get(key, 0), *(demand for demand, _ in actions))
                if any(0 < capacity <= demand for demand, capacity in actions):
                    broken.add(key)
        return [Need(*key, demand) for key, demand in greatest.items() if key in broken]

    def of_storeys(self) -> Iterator[tuple[int, int, Outcome]]:
        """Each storey and axis, against the limit on drift."""
        grid = self._building.grid
        for storey in range(1, grid.storeys + 1):
            for axis, lines in enumerate((grid.y, grid.x)):
                loads = [
                    Load(drift=max(run.drifts[line][storey - 1] for line in lines), case=run.name)
                    for run in self._ductile
                ]
                yield storey, axis, StoreyDrift(f"storey {storey}, along {AXES[axis]}", MOST_DRIFT).worst(loads)


class StoreyDrift(Drift):
    required = STOREY_DRIFT


def _imposed(building: Building, wall: Wall, column: Column, panel: PanelStrength, free: float) -> float:
    """The shear in a column beside an opening, per unit of drift. A wide one leaves the model little strut."""
    if wall.inputs.get("partial_height"):
        return 0.0
    section = column.sections[wall.axis]
    return (
        c7.k_captive.function(panel.stiffness, free, section.E, section.I) * building.heights[wall.storey - 1]
    )


def _beam_limits(building: Building, wall: Wall, braced: Braced) -> Iterator[MemberLimit]:
    """Those that tight infill confines are not loaded in shear by a strut (note to C7.8.4)."""
    loaded: dict[Capacities, Beam] = {
        beam.section.capacities_with(_own(wall, (*BEAM_NAMES, *OF_EVERY_MEMBER))): beam
        for beam in wall.below + wall.above * (not (wall.below and wall.inputs.get("partial_height")))
        if not building.is_confined(beam)
    }
    for member, beam in loaded.items():
        where = "beam above" if beam in wall.above else "beam below"
        for _, length, slope in set(braced.bearings):
            for limit in (BeamShear, BeamFlexure)[: 1 + beam.is_pinned]:
                yield limit(where, member, length, braced.panel, slope, 2 * beam.is_pinned, element=beam)
