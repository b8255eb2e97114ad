"""All that a form still needs. A sheet stops at the first thing that it lacks, and knows of no routes."""

from collections.abc import Collection, Iterable, Mapping

from ..calc.sheet import Sheet
from .draft import Draft
from .routes import EVERY, FRAME

_USUAL_CODE = "nz-c7-2024"
_STIFFNESS = ("E_bc", "I_bc", "E_bb", "I_bb")
# What a sheet asks for as it goes, unless it is given in some less usual way.
_LATER = {
    "building": "masonry f_m t_inf unit_weight f_c Z R site_class S_a S_DS R_frame",
    "strategy-c": "col_bars col_ties col_cover N_col beam_bars beam_cover f_c f_y_bar",
    "wall-or-brace": "t_inf L_inf h_col b_col d_col cracked_col f_c",
}


def _on_route(sheet: Sheet, draft: Draft, name: str) -> list[str]:
    """The blanks from which the chosen route works an input; or the input itself, if it does not work it."""
    own = draft.worked_from(name)
    own = own if own and sheet.by_name.keys() >= {*own} else [name]
    return [] if name in draft.typed else [each for each in own if each not in draft.typed]


def boxes_for(sheet: Sheet, draft: Draft, names: Iterable[str]) -> list[str]:
    """Where to give the inputs that a sheet has asked for."""
    return [*dict.fromkeys(box for name in names for box in _on_route(sheet, draft, name) or [name])]


def still_to_give(
    sheet: Sheet, draft: Draft, code: str | None, missing: Collection[str]
) -> tuple[list[str], list[str]]:
    """What a result needs, and what its checks need besides. `missing` is what the sheet has asked for."""
    if isinstance(required := sheet.required, Mapping):
        code = code if code and code in required else _USUAL_CODE
        required = required.get(code, ())

    def blanks(names: Iterable[str]) -> set[str]:
        boxes = (box for name in names if name in sheet.by_name for box in _on_route(sheet, draft, name))
        return {box for box in boxes if sheet.by_name[box].applies_to(code)} - draft.hidden

    is_routed = FRAME in draft.choices and draft.route(FRAME) != EVERY
    needs = [*(spec.name for spec in sheet.inputs if spec.required), *_LATER.get(sheet.name, "").split()]
    first = blanks([*needs, *_STIFFNESS * is_routed]) | {*boxes_for(sheet, draft, missing)}
    then = blanks(name for each in required if not each.on_request for name in each.needs) - first
    return [name for name in sheet.by_name if name in first], [name for name in sheet.by_name if name in then]
