"""A strengthening: the building that a survey would find once the measures are built."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...calc.calc import Calc
from ...calc.concerns import Place
from ...calc.inputs import listed, split_list
from ...calc.kinds import Distance, Force, Length, Pressure
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from ...schedules.rows import Problem
from ...schedules.table_input import Entry
from ..building import INFILL, Building, Column, Wall
from ..openings import CENTRE, SIZES, openings
from ..section import Section
from . import names
from .frame import described, read_frame
from .measures import Element, Measure, spot, touches, walls_of
from .members import Described, changed

_OF_CONCRETE, _OF_STEEL = 24e3, 77e3
"""Unit weights. Masonry that has none is taken as concrete."""
_OUTDATES = {
    "A_op": SIZES,
    "L_op": ("A_op", *SIZES),
    "gap_side": ("L_inf",),
    "L_inf": ("gap_side",),
    "h_inf": ("partial_height", "gap_top"),
    "t_inf": ("t_net",),
    "f_m": ("E_m",),
}
"""What the survey says of a wall that no longer holds once a measure gives this."""
_CUT = ("gap_side", "gap_top", "q_wall_cap")
_OF_A_WALL = ("q_wall_cap", "V_wall_cap", "M_wall_cap", "k_wall", "drift_wall_cap")
_SAME_WALL = (*_OF_A_WALL, "w_superimposed", "unit_weight", "q_demand", "mu_p", "R_p", "T_p", "waive")
_OF_A_MEMBER = (*names.COLUMN_CAPACITIES, *names.BEAM_CAPACITIES, "col_bars_y", "col_ties_y")


def _revised(wall: Wall, surveyed: Mapping[str, Any], new: Mapping[str, Any]) -> dict[str, Any]:
    stale = {old for name in new for old in _OUTDATES.get(name, ())}
    is_sill = new.get("partial_height", wall.inputs.get("partial_height"))
    if new.keys() & {"gap_top", "partial_height"} and not is_sill:
        stale.add("h_inf")  # it is built up to the beam, less the new gap
    return {name: each for name, each in surveyed.items() if name not in stale} | dict(new)


def _outdated(element: Element, surveyed: Mapping[str, Any], new: Mapping[str, Any]) -> list[str]:
    """The engineer's own values that were for the element as it stands, and that a change does not restate."""
    if isinstance(element, Wall):
        is_altered = any(each != surveyed.get(name) for name, each in new.items() if name not in _SAME_WALL)
        return [name for name in _OF_A_WALL if is_altered and name in surveyed and name not in new]
    kept = changed(surveyed, new, element.place.noun)
    return [name for name in _OF_A_MEMBER if name in surveyed and name not in kept]


def _behind_jacket(wall: Wall, frame: Building) -> dict[str, Any]:
    """Openings stay where they are, and are measured from a face that a jacket moves."""
    was = wall.columns[0]
    advance = (frame.columns[was.at].sections[wall.axis].h - was.sections[wall.axis].h) / 2
    if not (advance and (places := split_list(wall.inputs.get("x_op")))[0] is not None):
        return {}
    return {"x_op": [x if x == CENTRE else value(max(x - advance, 0), Length) for x in places]}


def _rebuilt(calc: Calc, building: Building, measures: Sequence[Measure]) -> Building:
    inputs: dict[Element, dict[str, Any]] = {}
    rows: dict[Element, int] = {}
    for measure, element in touches(measures):
        inputs[element], rows[element] = inputs.get(element, {}) | dict(measure.inputs), measure.row.number
    removed, added, isolated = (
        [wall for each in measures if each.action == action for wall in each.elements if isinstance(wall, Wall)]
        for action in ("remove", "add", "isolate")
    )
    columns, beams = described(calc, building.grid)
    members: dict[Any, Described] = {**columns, **beams}
    was = {
        each: each.inputs if isinstance(each, Wall) else members[each.at]
        for each in inputs
        if each not in (*added, *isolated)
    }
    calc["measures"].refuse(
        Problem(rows[each], "", f"give {listed(old)} too: the survey's is for {each.place} before this change.")
        for each, before in was.items()
        if (old := _outdated(each, before, inputs[each]))
    )
    altered: dict[Any, Described] = {
        each.at: changed(before, inputs[each], each.place.noun)
        for each, before in was.items()
        if not isinstance(each, Wall)
    }
    frame = read_frame(calc.about(calc.given), altered)
    surveyed = {row.number: row.given for row in calc["walls"].rows}
    walls, entries = [*(wall for wall in building.walls if wall not in removed), *added], []
    for wall in walls:
        own = {} if wall in added else {**surveyed[wall.row], **_behind_jacket(wall, frame)}
        if wall in isolated:
            own = {name: each for name, each in own.items() if name not in _CUT}
        own = _revised(wall, own, inputs.get(wall, {}))
        bays = ",".join(str(bay + 1) for bay in range(wall.first, wall.last))
        place = {"id": wall.id, "storey": str(wall.storey), "line": wall.line, "bay": bays}
        cause = (rows[each] for each in (wall, *wall.members) if each in rows)
        entries.append(Entry(next(cause, 0), {}, own | place))
    built = {
        old: replace(new, row=0 if old in added else old.row, measure=new.row)
        for old, new in zip(walls, walls_of(calc, frame, entries) if entries else (), strict=True)
    }
    return replace(
        frame,
        walls=[new for old, new in built.items() if old not in isolated],
        isolated=[built[wall] for wall in isolated],
    )


def with_inputs(building: Building, inputs: Mapping[Place, Mapping[str, Any]]) -> Building:
    """The building with these capacities given to the elements at those places. No size can change."""
    sections: dict[object, Section] = {}

    def given(section: Section, place: Place) -> Section:
        if not (own := inputs.get(place)):
            return section
        return sections.setdefault((section, *own.items()), replace(section, inputs={**section.inputs, **own}))

    columns = {
        at: replace(column, sections=(given(along_x, column.place), given(along_y, column.place)))
        for at, column in building.columns.items()
        for along_x, along_y in [column.sections]
    }
    beams = {at: replace(beam, section=given(beam.section, beam.place)) for at, beam in building.beams.items()}

    def placed(wall: Wall) -> Wall:
        own = dict(inputs.get(wall.place, {}))
        for member in wall.members:  # its row's word on a member would win
            for name in wall.own & inputs.get(member.place, {}).keys():
                new = inputs[member.place][name]
                own[name] = new and max(new, own.get(name, wall.inputs[name]))
        left, right = (columns[column.at] for column in wall.columns)
        above, below = (tuple(beams[beam.at] for beam in each) for each in (wall.above, wall.below))
        wall = replace(wall, inputs={**wall.inputs, **own}, own=wall.own.union(own))
        return replace(wall, columns=(left, right), above=above, below=below)

    walls, isolated = ([*map(placed, each)] for each in (building.walls, building.isolated))
    return replace(building, columns=columns, beams=beams, walls=walls, isolated=isolated)


def face_weight(wall: Mapping[str, Any]) -> float:
    """That of all its leaves and finishes, for each square metre."""
    thickness = wall.get("t_inf", 0) + wall.get("t_outer", 0)
    return float(wall.get("unit_weight", _OF_CONCRETE) * thickness + wall.get("w_superimposed", 0))


def _area(wall: Wall) -> float:
    given = wall.inputs
    return float(given["h_inf"] * given["L_inf"] - sum(each.length * each.height for each in openings(given)))


def _weight(building: Building, element: Element) -> float:
    if isinstance(element, Wall):
        return face_weight(element.inputs) * _area(element)
    if isinstance(element, Column):
        section, length = element.sections[0], building.heights[element.storey - 1]
    else:
        start, end = list(building.grid.crossing(element.at[1]).values())[element.at[2] :][:2]
        section, length = element.section, end - start
    return (_OF_STEEL if section.is_steel else _OF_CONCRETE) * section.A * length


def _by_spot(building: Building) -> dict[object, Element]:
    every: list[Element] = [*building.walls, *building.isolated, *building.columns.values()]
    every += building.beams.values()
    return {spot(each): each for each in every}


def added_weights(before: Building, after: Building, measures: Sequence[Measure]) -> dict[Element, Value]:
    """What each element gains. A loss counts only if given, as the survey's weights may lack it."""
    old, new = _by_spot(before), _by_spot(after)
    given: dict[Any, list[float]] = {}
    for measure, element in touches(measures):
        weight = measure.row.given.get("weight")
        given.setdefault(spot(element), []).extend([] if weight is None else [weight])

    def gain(at: Any) -> float:
        was, now = (_weight(b, each[at]) if at in each else 0 for b, each in ((before, old), (after, new)))
        return sum(given[at]) if given[at] else max(now - was, 0)

    return {new.get(at) or old[at]: value(gain(at), Force) for at in given if gain(at)}


def _overlaid(before: Building, after: Building, measures: Sequence[Measure]) -> Building:
    """A measure's weight, beyond that of any new masonry, is also on its wall's face."""
    old, finishes = _by_spot(before), {}
    for wall, weight in added_weights(before, after, measures).items():
        if isinstance(wall, Wall) and wall.kind == INFILL and weight > 0:
            masonry = _weight(after, wall) - (_weight(before, old[spot(wall)]) if spot(wall) in old else 0)
            if exceeds(weight, max(masonry, 0)):
                extra = (weight - max(masonry, 0)) / _area(wall)
                finishes[wall.place] = {
                    "w_superimposed": value(wall.inputs.get("w_superimposed", 0) + extra, Pressure)
                }
    return with_inputs(after, finishes)


def _on_floors(
    building: Building, weights: Mapping[Element, Value]
) -> Iterator[tuple[int, float, list[float]]]:
    """Each weight with its floor and position. Half of a wall or column goes up, and half down."""
    grid = building.grid
    for element, weight in weights.items():
        if isinstance(element, Wall | Column):
            ends = [each.at[1:] for each in (element.columns if isinstance(element, Wall) else [element])]
            floors = [element.storey, element.storey - 1]
        else:
            ends, floors = [grid.joint(element.at[1], element.at[2] + end) for end in (0, 1)], [element.storey]
        middle = [sum(lines[end[axis]] for end in ends) / len(ends) for axis, lines in enumerate(grid[:2])]
        yield from ((floor, weight / len(floors), middle) for floor in floors if floor)


def strengthen(calc: Calc, building: Building, measures: Sequence[Measure]) -> Building:
    """The building with the measures built, and their weight on its floors. `calc` holds the survey."""
    built = _rebuilt(calc, building, measures)
    weights = list(building.weights)
    moments = [[weight * at for at in centre] for weight, centre in zip(weights, building.centres, strict=True)]
    for floor, weight, middle in _on_floors(building, added_weights(building, built, measures)):
        weights[floor - 1] += weight
        moments[floor - 1] = [old + weight * at for old, at in zip(moments[floor - 1], middle, strict=True)]
    if weights == list(building.weights):
        return _overlaid(building, built, measures)
    if any(now < was / 2 for now, was in zip(weights, building.weights, strict=True)):
        lighter = (each.row.number for each in measures if each.row.given.get("weight", 0) < 0)
        calc["measures"].refuse(Problem(row, "", "weight takes over half of a floor away.") for row in lighter)
    loaded = {"storey_weights": [value(weight, Force) for weight in weights]} | {
        name: [value(each[axis] / weight, Distance) for each, weight in zip(moments, weights, strict=True)]
        for axis, name in enumerate(("mass_x", "mass_y"))
    }
    return _overlaid(building, _rebuilt(calc.about({**calc.given, **loaded}), building, measures), measures)
