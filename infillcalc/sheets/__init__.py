"""One module or package for each template: its inputs, and which formulas and checks, in what order."""

from functools import cache

from ..calc.errors import UserError
from ..calc.inputs import listed, quoted
from ..calc.sheet import Sheet
from . import (
    compare,
    frame_demands,
    in_plane,
    out_of_plane,
    strategy_a,
    strategy_b,
    strategy_c,
    strategy_choice,
    strategy_d,
)
from .explore.sections import with_next_questions

SHEETS = {
    sheet.name: sheet
    for sheet in (
        with_next_questions(out_of_plane.SHEET),
        with_next_questions(in_plane.SHEET),
        with_next_questions(frame_demands.SHEET),
        compare.SHEET,
        strategy_a.SHEET,
        strategy_b.SHEET,
        strategy_c.SHEET,
        strategy_d.SHEET,
        strategy_choice.SHEET,
    )
}
PANEL_SHEETS = ("out-of-plane", "in-plane", "frame-demands")
PANEL_FAMILY = (*PANEL_SHEETS, "compare", "strategy-d")
BUILDING_FAMILY = ("strategy-a", "strategy-b", "strategy-c", "strategy-choice")


@cache
def companions(sheet: Sheet) -> frozenset[str]:
    """The input names of the sheet's family, so that one description serves all of its sheets."""
    family = next((names for names in (PANEL_FAMILY, BUILDING_FAMILY) if sheet.name in names), ())
    return frozenset(name for member in family if member in SHEETS for name in SHEETS[member].by_name)


def find(sheet: str | Sheet) -> Sheet:
    if isinstance(sheet, Sheet):
        return sheet
    if sheet not in SHEETS:
        raise UserError(f"There is no sheet {quoted(sheet)}: give {listed(SHEETS, 'or')}.")
    return SHEETS[sheet]
