"""The frame on its grid: which columns and beams there are, and the floors that they carry."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

from ...calc.calc import Calc
from ...calc.errors import refuse
from ...calc.kinds import Distance
from ...calc.values import value
from ..building import Bay, Beam, Building, Column, Crossing
from ..floors import Plan, plan_of, tributary_shares
from ..grid import Grid, read_grid
from ..storeys import MOST_STOREYS, per_storey, typical
from . import names
from .members import Described, differing
from .sections import Sections

MOST_COLUMNS = 6000


def described(calc: Calc, grid: Grid) -> tuple[dict[Crossing, Described], dict[Bay, Described]]:
    """The inputs of each column and beam. A line has beams from its first column to its last."""
    storeys = range(1, grid.storeys + 1)
    if grid.storeys > MOST_STOREYS or grid.storeys * len(grid.x) * len(grid.y) > MOST_COLUMNS:
        refuse(
            "storey_heights",
            f"The building is too large: give up to {MOST_STOREYS} storeys, and up to {MOST_COLUMNS} crossings "
            "of grid lines in them all.",
        )
    for name in ("b_col", "d_col", "b_beam", "d_beam"):
        per_storey(calc, name)
    usual_column, usual_beam = typical(calc, names.COLUMN_NAMES), typical(calc, names.BEAM_NAMES)
    every = {at: usual_column[at[0] - 1] for at in product(storeys, grid.x, grid.y)}
    columns = {at: each for at, each in (every | differing(calc, grid, "column", usual_column)).items() if each}
    special, beams = differing(calc, grid, "beam", usual_beam), {}
    for storey, line in product(storeys, [*grid.y, *grid.x]):
        standing = [i for i in range(len(grid.crossing(line))) if (storey, *grid.joint(line, i)) in columns]
        for bay in range(standing[0], standing[-1]) if standing else ():
            if beam := special.get((storey, line, bay), usual_beam[storey - 1]):
                beams[storey, line, bay] = beam
    if empty := set(storeys) - {at[0] for at in columns}:
        refuse("members", f"members leaves storey {min(empty)} with no column to carry the floor above it.")
    return columns, beams


def read_frame(calc: Calc, altered: Mapping[Any, Described] | None = None) -> Building:
    """The building with no walls. `altered` has the inputs of any members that measures change."""
    grid = read_grid(calc)
    columns, beams = described(calc, grid)
    for at, own in (altered or {}).items():
        (columns if at in columns else beams)[at] = own
    weights, sections = per_storey(calc, "storey_weights", shared=False), Sections(calc)
    plans = [
        plan_of(grid, *({at[1:] for at in members if at[0] == storey} for members in (columns, beams)))  # type: ignore[arg-type]
        for storey in range(1, grid.storeys + 1)
    ]
    loads = gravity_loads(grid, plans, weights, columns)
    return Building(
        grid,
        calc["storey_heights"],
        {
            at: Column(at, sections.of_column(at[0], own), own.get("N_col", loads[at]), is_pinned)
            for at, own in columns.items()
            for is_pinned in [at[0] == 1 and own.get("bases") == "pinned"]
        },
        {
            at: Beam(at, sections.of_beam(at[0], own), own.get("beam_ends") == "pinned")
            for at, own in beams.items()
        },
        weights=weights,
        plans=plans,
        centres=_centres_of_mass(calc, grid, plans),
    )


def gravity_loads(
    grid: Grid, plans: Sequence[Plan], weights: Sequence[float], columns: Mapping[Crossing, object]
) -> dict[Crossing, float]:
    """Each column's share of the weight of the floors above it."""
    loads: dict[Crossing, float] = {}
    for storey in range(grid.storeys, 0, -1):
        shares = tributary_shares(grid, plans[storey - 1], [(a, b) for at, a, b in columns if at == storey])
        for (a, b), share in shares.items():
            loads[storey, a, b] = loads.get((storey + 1, a, b), 0) + weights[storey - 1] * share
    return loads


def _centres_of_mass(calc: Calc, grid: Grid, plans: Sequence[Plan]) -> list[tuple[float, float]]:
    centres = []
    for axis, (name, lines) in enumerate((("mass_x", grid.x), ("mass_y", grid.y))):
        given = per_storey(calc, name)
        if given and not min(lines.values()) <= min(given) <= max(given) <= max(lines.values()):
            calc.refuse(name, "is outside the grid")
        calc[name] = given or [value(plan.centre[axis], Distance) for plan in plans]
        centres.append(calc[name])
    return list(zip(*centres, strict=True))
