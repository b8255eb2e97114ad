"""The table `measures`: what each row does, and to which walls, columns or beams of the survey."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ...calc.calc import Calc
from ...calc.inputs import listed, nearest, quoted
from ...schedules.rows import Problem
from ...schedules.table_input import Entry
from ..building import CONCRETE, INFILL, Beam, Building, Column, Wall
from ..grid import OffTheGrid
from ..openings import SIZES
from . import names
from .walls import read_walls

ACTIONS = ("remove", "add", "change", "isolate")
_NOT_INPUTS = ("measure", "member", "id", "storey", "line", "bay", "at", "weight", "compressibility")
_OF_MEMBERS = (*names.COLUMN_NAMES, *names.BEAM_NAMES)
OF_AN_ISOLATED_WALL = ("gap_side", "gap_top", "q_wall_cap", "q_demand", "w_superimposed", "mu_p", "R_p", "T_p")
_LIGHTEN = {*SIZES, "A_op", "h_inf", "L_inf", "t_inf", "t_outer", "unit_weight", "w_superimposed"}
_COMPATIBLE = ({"remove", "add"}, {"change"})

Element = Wall | Column | Beam


class Measure(NamedTuple):
    row: Entry
    action: str
    inputs: Mapping[str, Any]
    """What it gives each of its elements."""
    elements: Sequence[Element]
    """Those of the survey that it touches, or the walls that it adds."""


def walls_of(calc: Calc, frame: Building, rows: Sequence[Entry]) -> list[Wall]:
    """Those that these rows of a survey would give. A fault is told by its row of `measures`."""
    return read_walls(calc.about({**calc.given, "walls": replace(calc["measures"], rows=rows)}), frame)


def _place(given: Mapping[str, Any], noun: str) -> tuple[str, str, str]:
    if "bay" in given and "at" in given:
        raise OffTheGrid("give bay or at, and not both.")
    if not ("storey" in given and "line" in given and (along := given.get("bay") or given.get("at"))):
        place = f"storey, line and {'at' if noun == 'column' else 'bay'}"
        raise OffTheGrid(f"say which {noun}: give its {'id, or its ' * (noun == 'wall')}{place}.")
    return given["storey"], given["line"], along


def surveyed_walls(building: Building, stems: Mapping[int, Any], given: Mapping[str, Any]) -> list[Wall]:
    """Those that a row names, by a wall's id or its row's, which `stems` has. A place narrows the choice."""
    grid, walls = building.grid, list(building.walls)
    if id_ := given.get("id"):
        if not (walls := [wall for wall in walls if id_ in (wall.id, stems.get(wall.row))]):
            guess = nearest(id_, [wall.id for wall in building.walls])
            raise OffTheGrid(f"no wall has the id {quoted(id_)}{f': did you mean {guess}?' if guess else '.'}")
    else:
        _place(given, "wall")
    storeys, along = grid.storeys_in(given.get("storey", "all")), given.get("bay") or given.get("at", "all")
    line = "line" in given and grid.line(given["line"])
    if found := [
        wall
        for wall in walls
        if wall.storey in storeys
        and wall.line == (line or wall.line)
        and any(wall.first <= bay < wall.last for bay in grid.bays_in(along, wall.line))
    ]:
        return found
    raise OffTheGrid(f"the survey has no wall {f'{quoted(id_)} ' * bool(id_)}in that place.")


def _members(building: Building, given: Mapping[str, Any], kind: str) -> list[Element]:
    grid, (storeys, line, along) = building.grid, _place(given, kind)
    line, found = grid.line(line), list[Element | None]()
    for storey in grid.storeys_in(storeys):
        if kind == "column":
            found += [building.column(storey, line, index) for index in grid.crossings_in(along, line)]
        else:
            found += [building.beams.get((storey, line, bay)) for bay in grid.bays_in(along, line)]
    if not any(found):
        raise OffTheGrid(f"the survey has no {kind} in that place.")
    return [*filter(None, found)]


def _refuse_misplaced(given: Mapping[str, Any], inputs: Mapping[str, Any]) -> None:
    action, kind = given["measure"], given.get("member", "wall")
    if kind != "wall" and action != "change":
        raise OffTheGrid(f"only a wall can take the measure {action}. A {kind} can take change.")
    if action == "change" and not inputs:
        raise OffTheGrid(f"give what the change makes different in the {kind}.")
    if given.get("weight", 0) < 0 and action != "remove" and not inputs.keys() & _LIGHTEN:
        raise OffTheGrid("weight is negative, but the row takes nothing away.")
    if kind == "wall" and (of_members := [name for name in inputs if name in _OF_MEMBERS]):
        raise OffTheGrid(f"give {listed(of_members)} in a row whose member is column or beam.")
    own = {"column": names.COLUMN_NAMES, "beam": names.BEAM_NAMES}.get(kind, inputs)
    allowed = {"remove": (), "isolate": OF_AN_ISOLATED_WALL}.get(action, own)
    strangers = [name for name in inputs if name not in allowed]
    if strangers := strangers + ["compressibility"] * ("compressibility" in given and action != "isolate"):
        raise OffTheGrid(f"{listed(strangers)} cannot be given to {action} a {kind}.")


def _read(calc: Calc, building: Building, row: Entry) -> Measure:
    given = row.given
    action, kind = given["measure"], given.get("member", "wall")
    inputs = {name: each for name, each in given.items() if name not in _NOT_INPUTS}
    _refuse_misplaced(given, inputs)
    if kind != "wall":
        return Measure(row, action, inputs, _members(building, given, kind))
    if action != "add":
        stems = {each.number: each.given.get("id") for each in calc["walls"].rows}
        walls = surveyed_walls(building, stems, given)
        if action == "isolate" and any(wall.kind != INFILL for wall in walls):
            raise OffTheGrid("only an infill can be isolated, and not a concrete wall or a brace.")
        if any(inputs.get("wall_kind", wall.kind) != wall.kind for wall in walls):
            raise OffTheGrid(
                "for another wall_kind, remove the wall in one row and add the new one in another."
            )
        return Measure(row, action, inputs, walls)
    if inputs.get("wall_kind") == CONCRETE and not given.keys() & {"t_inf", "weight"}:
        raise OffTheGrid("give the new wall's t_inf, or its weight.")
    own = dict(zip(("storey", "line", "bay"), _place(given, "new wall"), strict=True)) | inputs
    own |= {"id": given["id"]} if "id" in given else {}
    return Measure(row, action, inputs, walls_of(calc, building, [row._replace(given=own)]))


def spot(element: Element) -> object:
    """Its place, which is the same before and after the measures."""
    return type(element), element.bays[0] if isinstance(element, Wall) else element.at


def touches(measures: Sequence[Measure]) -> list[tuple[Measure, Element]]:
    """Each measure with each of its elements."""
    return [(measure, element) for measure in measures for element in measure.elements]


def _contradictions(building: Building, measures: Sequence[Measure]) -> Iterator[Problem]:
    earlier: dict[object, list[Measure]] = {}
    for measure, element in touches(measures):
        for other in (others := earlier.setdefault(spot(element), [])):
            differing = [name for name, each in measure.inputs.items() if other.inputs.get(name, each) != each]
            if {other.action, measure.action} not in _COMPATIBLE:
                cause = (
                    f"row {other.row.number} has the measure {other.action} at the place of {element.place}."
                )
                yield Problem(measure.row.number, "", cause)
            elif differing:
                cause = f"row {other.row.number} gives {element.place} another {listed(differing)}."
                yield Problem(measure.row.number, "", cause)
        others.append(measure)
    removed = {wall for measure in measures if measure.action == "remove" for wall in measure.elements}
    standing = [wall for wall in building.walls if wall not in removed]
    for measure in (measure for measure in measures if measure.action == "add"):
        for new in (wall for wall in measure.elements if isinstance(wall, Wall)):
            for wall in standing:
                if (wall.bays == new.bays and wall in building.walls) or wall.id == new.id:
                    what = "stands there: remove it in another row" if wall.bays == new.bays else "has that id"
                    yield Problem(measure.row.number, "", f"{wall.place} {what}.")
            standing.append(new)


def _hidden(building: Building, measures: Sequence[Measure]) -> Iterator[Problem]:
    """What a wall's row says of its members would override a measure on them, or be lost with the wall."""
    for wall in building.walls:
        for measure in measures if (said := wall.own.intersection(_OF_MEMBERS)) else ():
            if measure.action in ("remove", "isolate"):
                lost = said if wall in measure.elements else frozenset()
            elif set(measure.elements) & set(wall.members):
                is_column = isinstance(measure.elements[0], Column)
                lost = said.intersection(names.COLUMN_NAMES if is_column else names.BEAM_NAMES)
            else:
                continue
            if lost:
                cause = (
                    f"row {wall.row} of walls gives {listed(sorted(lost))} for the frame: move it to members."
                )
                yield Problem(measure.row.number, "", cause)


def read_measures(calc: Calc, building: Building) -> list[Measure]:
    """Each row of `measures`, for that surveyed building."""
    if not (table := calc.get("measures")):
        return []
    measures, problems = [], []
    for row in table.rows:
        try:
            measures.append(_read(calc, building, row))
        except OffTheGrid as problem:
            problems.append(Problem(row.number, "", str(problem)))
    table.refuse(problems)
    table.refuse(dict.fromkeys([*_contradictions(building, measures), *_hidden(building, measures)]))
    return measures
