"""The struts on the page: full working for a few panels, and tables of them all."""

from collections import Counter
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import PIERCED, Building, numbered
from .struts import Grid, Panel, Strut, frame_strength, placed, storey_strengths, work_strut

_MOST_WORKED = 2
_TWO_STRUTS_ABOVE = 1.5


def marks(grid: Grid) -> dict[Panel, str]:
    """P1, P2 and so on for each distinct panel, from the bottom left."""
    panels = dict.fromkeys(strut.panel for _, _, strut in placed(grid))
    return {panel: f"P{number}" for number, panel in enumerate(panels, 1)}


def show_struts(calc: Calc, building: Building, grid: Grid, first: Strut | None = None) -> None:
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


def show_storey_strengths(calc: Calc, building: Building, grid: Grid, index: int = 0) -> list[Value]:
    """Print each storey's infill strength, with the working for the one at `index`."""
    names = marks(grid)
    strengths = storey_strengths(calc, building, grid)
    rows = []
    for storey, row, strength in zip(building.storeys, grid, strengths, strict=True):
        counts = Counter(names[strut.panel] for strut in row if strut)
        panels = " + ".join(f"{count} × {name}" if count > 1 else name for name, count in counts.items())
        rows.append([storey.number, panels or "none", frame_strength(row), strength])
    page, own = calc.branch(n_frames=building.n_frames), frame_strength(grid[index])
    page.state(
        Symbol("V_frame", f"Sum of the panels' strengths in one frame, storey {index + 1}"), own, own.kind
    )
    page.step(guide.V_storey)
    calc.table(["Storey", "Struts in one frame", r"$V_\mathrm{frame}$", r"$V_\mathrm{storey}$"], rows[::-1])
    return strengths


def _where(grid: Grid, strut: Strut) -> str:
    bays: dict[int, list[int]] = {}
    for i, j, other in placed(grid):
        if other == strut:
            bays.setdefault(i + 1, []).append(j + 1)
    storeys: dict[str, list[int]] = {}
    for storey, numbers in bays.items():
        storeys.setdefault(numbered("bay", numbers), []).append(storey)
    return "; ".join(f"{numbered('storey', numbers)}, {where}" for where, numbers in storeys.items())


def _tables(calc: Calc, grid: Grid, struts: Sequence[Strut]) -> None:
    names = marks(grid)
    calc.heading("All the panels")
    calc.table(
        [
            "Panel",
            "Where",
            r"$h_\mathrm{inf}$",
            r"$L_\mathrm{inf}$",
            r"$t_\mathrm{net}$",
            r"$\theta$",
            r"$w_\mathrm{inf}$",
            r"$k_\mathrm{inf}$",
        ],
        [
            [names[s.panel], _where(grid, s), s.h_inf, s.L_inf, s.panel.t_net, s.theta, s.w_strut, s.k_inf]
            for s in struts
        ],
    )
    calc.table(
        [
            "Panel",
            r"$V_\mathrm{crush}$",
            r"$V_\mathrm{rack}$",
            r"$V_\mathrm{bed}$",
            r"$V_\mathrm{n,inf}$",
            r"$F_\mathrm{mc}$",
            r"$P_\mathrm{cap}$",
            "Set by",
        ],
        [[names[s.panel], s.V_crush, s.V_rack, s.V_bed, s.V_n_inf, s.F_mc, s.P_cap, s.mode] for s in struts],
    )


def _flag_panels(calc: Calc, building: Building, grid: Grid) -> None:
    if pierced := [i + 1 for i, _, strut in placed(grid) if strut.panel.A_op]:
        calc.query(
            "A_op",
            f"A_op puts openings in {numbered('storey', pierced)}. Equation 4a reduces their stiffness, but "
            "the guide gives no reduced strength, so the solid panel's is used. That holds only if each "
            "opening lies clear of both diagonal struts and of the columns, which the sheet cannot see.",
        )
    half_open = [
        storey.number
        for storey, row in zip(building.storeys, grid, strict=True)
        if any(mark == PIERCED and strut is None for mark, strut in zip(storey.layout, row, strict=True))
    ]
    if half_open:
        calc.flag(
            "review",
            f"Panels that are half open or more, in {numbered('storey', half_open)}, have no strut and are "
            "not checked. To clear this, isolate and restrain what masonry remains, so that it makes no "
            "captive column, and mark those bays as open.",
        )
    if long := [i + 1 for i, _, strut in placed(grid) if strut.L_inf > _TWO_STRUTS_ABOVE * strut.h_inf]:
        calc.flag(
            "note",
            f"Panels in {numbered('storey', long)} are over 1.5 times as long as they are high. They keep "
            "one strut here; ASCE 41 would use two at 45 degrees, which bear on the beams.",
        )
