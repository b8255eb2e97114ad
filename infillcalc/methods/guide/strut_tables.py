"""The struts on the page: full working for a few panels, and tables of them all."""

from collections import Counter
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.concerns import numbered
from ...calc.kinds import Force
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import LikeFrames
from ...rules import guide as rules
from ..by_storey import in_storeys, storey_table, symbols
from .strut import (
    Infill,
    InfillStrut,
    StrutGrid,
    frame_strength,
    half_open,
    placed,
    storey_strengths,
    work_strut,
)

_MOST_WORKED = 2


def marks(grid: StrutGrid) -> dict[Infill, str]:
    """P1, P2 and so on for each distinct panel, from the bottom left."""
    panels = dict.fromkeys(strut.panel for _, _, strut in placed(grid))
    return {panel: f"P{number}" for number, panel in enumerate(panels, 1)}


def show_struts(calc: Calc, building: LikeFrames, grid: StrutGrid, first: InfillStrut | None = None) -> None:
    """Print the struts, starting with `first`, and keep the least `V_n_inf` and `P_cap`."""
    _flag_panels(calc, building, grid)
    struts = list(dict.fromkeys(strut for _, _, strut in placed(grid)))
    if not struts:
        calc.say("No panel acts as a strut.")
        return
    names = marks(grid)
    weakest = min(struts, key=lambda strut: strut.P_cap)
    pierced = [strut for strut in struts if strut.panel.A_op]
    for strut in list(dict.fromkeys([first or weakest, *pierced[:1], weakest]))[:_MOST_WORKED]:
        calc.heading(f"Panel {names[strut.panel]}: {_where(grid, strut)}")
        work_strut(calc, strut.panel)
        calc.say(f"The strength is set by {strut.mode}.")
    if len(struts) > 1:
        _tables(calc, grid, struts)
    calc["V_n_inf"] = min(strut.V_n_inf for strut in struts)
    calc["P_cap"] = weakest.P_cap
    calc.reading(
        "The strut width uses the gross inertia of the column; the frame model uses the cracked factors."
    )


def show_storey_strengths(calc: Calc, building: LikeFrames, grid: StrutGrid, index: int = 0) -> list[Value]:
    """Each storey's infill strength, printed with the working for the one at `index`."""
    names, strengths = marks(grid), storey_strengths(calc, building, grid)
    counts = (Counter(names[strut.panel] for strut in row if strut) for row in grid)
    panels = [
        " + ".join(f"{n} × {name}" if n > 1 else name for name, n in row.items()) or "none" for row in counts
    ]
    page, own = calc.branch(n_frames=building.n_frames), [*map(frame_strength, grid)]
    page.state(
        Symbol("V_frame", f"Sum of the panels' strengths in one frame, storey {index + 1}"), own[index], Force
    )
    page.step(guide.V_storey)
    storey_table(calc, ["Struts in one frame", *symbols("V_frame V_storey")], panels, own, strengths)
    return strengths


def _where(grid: StrutGrid, strut: InfillStrut) -> str:
    bays: dict[int, list[int]] = {}
    for i, j, other in placed(grid):
        if other == strut:
            bays.setdefault(i + 1, []).append(j + 1)
    storeys: dict[str, list[int]] = {}
    for storey, numbers in bays.items():
        storeys.setdefault(numbered("bay", numbers), []).append(storey)
    return "; ".join(f"{numbered('storey', numbers)}, {where}" for where, numbers in storeys.items())


def _tables(calc: Calc, grid: StrutGrid, struts: Sequence[InfillStrut]) -> None:
    names = marks(grid)
    calc.heading("All the panels")
    rows = [
        [names[s.panel], _where(grid, s), s.h_inf, s.L_inf, s.panel.t_net, s.theta, s.w_strut, s.k_inf]
        for s in struts
    ]
    calc.table(["Panel", "Where", *symbols("h_inf L_inf t_net theta w_inf k_inf")], rows)
    rows = [[names[s.panel], s.V_crush, s.V_rack, s.V_bed, s.V_n_inf, s.F_mc, s.P_cap, s.mode] for s in struts]
    calc.table(["Panel", *symbols("V_crush V_rack V_bed V_n_inf F_mc P_cap"), "Set by"], rows)


def _flag_panels(calc: Calc, building: LikeFrames, grid: StrutGrid) -> None:
    advice = "That holds only if each opening lies clear of both diagonal struts and of the columns."
    unplaced = (any(s and s.panel.A_op and not s.panel.openings for s in row) for row in grid)
    in_storeys(calc, rules.TAKEN_AS_SOLID, unplaced, "A_op", advice=advice)
    in_storeys(calc, rules.CUT_STRUT, (any(s and s.is_cut for s in row) for row in grid))
    in_storeys(calc, rules.HALF_OPEN, half_open(building, grid))
    long = (any(s and s.L_inf > rules.LONG_PANELS.value * s.h_inf for s in row) for row in grid)
    in_storeys(calc, rules.LONG_PANELS, long)
