"""The drawing of the frame, with each panel's utilisation."""

from ...calc.calc import Calc
from ...calc.inputs import counted
from .assessment import Case
from .members import column_findings, joint_findings


def utilisations(case: Case) -> list[list[float | None]]:
    """For each bay of each storey: the greatest of a panel's strengths, and of any limit that it misses."""
    grid: list[list[float | None]] = [[None] * len(row) for row in case.grid]
    for found in case.findings:
        if found.bay is not None and (found.criterion.role == "strength" or not found.passes):
            grid[found.storey][found.bay] = max(grid[found.storey][found.bay] or 0, found.utilisation)
    return grid


def show_elevation(calc: Calc, case: Case) -> None:
    building = case.building
    frames = int(building.n_frames)
    share = (
        f"The load is shared by {frames} frames like this one."
        if frames > 1
        else "One frame takes all the load."
    )
    calc.say(
        f"{counted(len(building.storeys), 'storey').capitalize()}, {calc.text(building.height)} high, and "
        f"{counted(len(building.bays), 'bay')}, {calc.text(building.width)} wide. {share}"
    )
    failing = {f.storey for f in case.findings if f.bay is None and not f.passes}
    failing |= {
        f.storey for f in (*column_findings(calc, case), *joint_findings(calc, case)) if not f.could_pass
    }
    calc.draw(
        "building.elevation",
        "One frame, to scale. Each panel shows its greatest utilisation: in plane, out of plane, combined, "
        "or of a condition for arching that it misses.",
        building=building,
        utilisations=utilisations(case),
        failing=sorted(failing),
    )
