"""One module or package for each template: its inputs, and which formulas and checks, in what order."""

from dataclasses import replace

from ..calc.errors import UserError
from ..calc.inputs import listed, quoted
from ..calc.sheet import Sheet
from . import (
    compare,
    frame_demands,
    in_plane,
    out_of_plane,
    panel,
    strategy_a,
    strategy_a_wall,
    strategy_b,
    strategy_c,
    strategy_choice,
    strategy_d,
    wall_or_brace,
    whole_building,
)
from .explore.sections import with_next_questions

_PANEL = (
    with_next_questions(out_of_plane.SHEET),
    with_next_questions(in_plane.SHEET),
    with_next_questions(frame_demands.SHEET),
    with_next_questions(panel.SHEET),
    compare.SHEET,
    strategy_d.SHEET,
)
_BUILDING = (strategy_a.SHEET, strategy_b.SHEET, strategy_c.SHEET, strategy_choice.SHEET)
SHEETS = {sheet.name: replace(sheet, family=family) for family in (_PANEL, _BUILDING) for sheet in family}
SHEETS |= {sheet.name: sheet for sheet in (whole_building.SHEET, strategy_a_wall.SHEET, wall_or_brace.SHEET)}
PANEL_SHEETS = ("out-of-plane", "in-plane", "frame-demands")
PANEL_FAMILY = tuple(sheet.name for sheet in _PANEL)
BUILDING_FAMILY = tuple(sheet.name for sheet in _BUILDING)


def find(sheet: str | Sheet) -> Sheet:
    if isinstance(sheet, Sheet):
        return sheet
    if sheet not in SHEETS:
        raise UserError(f"There is no sheet {quoted(sheet)}: give {listed(SHEETS, 'or')}.")
    return SHEETS[sheet]
