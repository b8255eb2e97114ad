"""As much of a building as can be drawn from what is typed, which need not be enough to calculate."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...calc.calc import Calc
from ...calc.errors import InputError
from ...calc.working import Working
from ...model.building import INFILL, Building, Wall
from ...model.grid import Grid, OffTheGrid, read_grid
from ...model.survey.frame import read_frame
from ...model.survey.walls import placed, read_walls
from ...schedules.table_input import Entry, rows_as_loaded
from ...sheets.whole_building import SHEET
from ...sheets.whole_building.inputs import MEMBERS, WALLS
from ..fields import meaning
from ..parameters import Typed
from ..tables import Row, rows_of
from .spots import Run

GRID = ("grid_x", "grid_y", "storey_heights")
_STAND_INS = dict.fromkeys(("b_col", "d_col", "b_beam", "d_beam", "t_inf"), "300 mm") | {"E_bc": "25 GPa"}


def _values(typed: Typed) -> dict[str, Any]:
    specs = SHEET.by_name
    read = {name: meaning(specs[name], raw) for name, raw in typed.items() if name in specs}
    return {name: value for name, value in read.items() if value is not None}


def _calc(given: dict[str, Any]) -> Calc:
    return Calc(SHEET.by_name, Working(given))


def is_absence(row: Row) -> bool:
    return bool(meaning(MEMBERS.columns["absent"], row.get("absent")))


def walls_of(frame: Building, row: Row) -> list[Wall]:
    """With their places, names and kind alone. There are none if the row cannot be placed."""
    kind = meaning(WALLS.columns["wall_kind"], row.get("wall_kind")) or INFILL
    with suppress(OffTheGrid, KeyError):
        walls = placed(_calc({}), frame, Entry(row.get("row", 0), row, row))
        return [replace(wall, inputs={**wall.inputs, "wall_kind": kind}) for wall in walls]
    return []


def grid_of(typed: Typed) -> Grid:
    return read_grid(_calc({name: SHEET.by_name[name].parse(typed[name]) for name in GRID}))


def outline(typed: Typed) -> Building | None:
    """None until there is a grid. What is missing or wrong is stood in for, so it is only for drawing."""
    given = _values(typed)
    try:
        grid = grid_of(typed)
    except (InputError, KeyError):
        return None
    bare = _values(_STAND_INS | {"storey_weights": ["1000 kN"] * grid.storeys}) | {n: given[n] for n in GRID}
    rows = rows_of(typed.get("members"))
    absent = [{**run.cells(grid), "absent": "yes"} for r in rows if is_absence(r) and (run := Run.of(r, grid))]
    shape = bare | _values({"members": rows_as_loaded(absent)})
    for inputs in (shape | given, shape, bare):
        with suppress(InputError):
            frame = read_frame(calc := _calc(inputs))
            with suppress(InputError):
                if "walls" in inputs:
                    return replace(frame, walls=read_walls(calc, frame))
            return replace(
                frame, walls=[w for row in rows_of(typed.get("walls")) for w in walls_of(frame, row)]
            )
    return None
