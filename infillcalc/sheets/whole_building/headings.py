"""What Revit and drawing offices call the columns of a building's walls and members."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from ...calc.errors import InputError
from ...calc.inputs import Input, quoted
from ...schedules.cell_values import CellFault
from ...schedules.table_input import Heading

_THICKEST = 0.6
"""A wall's width in metres, beyond which it is more likely to be its length."""
_MORE_NAMES = {
    "id": "wall mark, wall ref, wall tag, tag",
    "member": "member type, category",
    "storey": "stories, base constraint, base level, reference level, storey no, story no, floor no, level no",
    "line": "grid ref, frame line, on grid",
    "bay": "bay no",
    "at": "crossing, cross grid",
    "absent": "omitted, removed, missing",
    "masonry": "structural material, wall material, infill material",
    "t_inf": "thk, thick, wall thk, infill thickness, brick thickness, block thickness, masonry thickness",
    "h_inf": "unconnected height, ht, wall ht, infill height",
    "L_inf": "infill length",
    "f_m": "prism strength",
    "A_op": "window area, door area, void area",
    "N_col": "column axial force",
    "col_bars": "column main bars, column rebar, col reinforcement",
    "col_ties": "column hoops, col links, col stirrups",
    "beam_bars": "beam main bars, beam rebar",
}
_OF_EITHER_MEMBER = {
    "b_{}": "width, breadth, b",
    "d_{}": "depth, overall depth, d",
    "{}_bars": "bars, main bars, main steel, main reinforcement, main rebar, longitudinal bars, long bars, "
    "longitudinal reinforcement, longitudinal steel, vertical bars, verticals, reinforcement, reinf, rebar",
    "{}_ties": "ties, stirrups, links, hoops, ligatures, ligs, binders, lateral ties, shear links, "
    "shear reinforcement, transverse reinforcement, transverse steel",
    "{}_cover": "cover, cover to main bars",
}


def by_name(*specs: Input) -> dict[str, Input]:
    more = {name: names.split(", ") for name, names in _MORE_NAMES.items()}
    return {spec.name: replace(spec, aliases=(*spec.aliases, *more.get(spec.name, ()))) for spec in specs}


def _called(spec: Input, names: str) -> Input:
    name, *aliases = names.split(", ")
    return replace(spec, name=name, meaning=name, aliases=tuple(aliases))


def of_walls(columns: Mapping[str, Input]) -> list[Heading]:
    def thickness(text: str, _: Mapping[str, str]) -> tuple[str, str]:
        with suppress(InputError):
            if columns["L_inf"].parse(text) > _THICKEST:
                raise CellFault(f"has {quoted(text)}, which may be a length: head the column t_inf or L_inf")
        return "t_inf", text

    def bay(text: str, _: Mapping[str, str]) -> tuple[str, str]:
        """Between 1 and 2 is one bay, where bays 1 and 2 are two."""
        return "bay", re.sub(r"^([^\s,;&-]+) ?(?:&|,| and ) ?([^\s,;&-]+)$", r"\1-\2", text, flags=re.I)

    return [
        Heading(_called(columns["t_inf"], "width, wall width"), ("t_inf",), thickness),
        Heading(_called(columns["bay"], "between, between grids, between lines"), ("bay",), bay),
    ]


def of_members(columns: Mapping[str, Input]) -> list[Heading]:
    def either(pattern: str, names: str) -> Heading:
        of_column, of_beam = pattern.format("col"), pattern.format("beam")

        def read(text: str, row: Mapping[str, str]) -> tuple[str, str]:
            with suppress(InputError):  # the row is refused for its member in any case
                if columns["member"].parse(row.get("member")) == "beam":
                    return of_beam, text
            return of_column, text

        return Heading(_called(columns[of_column], names), (of_column, of_beam), read)

    return [either(pattern, names) for pattern, names in _OF_EITHER_MEMBER.items()]
