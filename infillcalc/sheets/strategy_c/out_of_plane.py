"""The ordinary panels out of plane, and under their strut forces as well (section 5.2; 13a, 14a)."""

from ...analysis.plane import Array
from ...calc.calc import Calc
from ...calc.concerns import numbered
from ...methods.demand import spectrum
from ...methods.guide import required as of_walls
from ...methods.guide.review import review_panel, review_walls
from ...methods.guide.strut import StrutGrid, rigidities
from ...methods.guide.wall import WallChecker
from ...methods.guide.wall_tables import CheckedWalls, show_interaction, show_out_of_plane
from ...model.flexible_frame import FlexibleFrame
from ...model.like_frames import LikeFrames
from .required import FACE, INTERACTION
from .review import has_hazard


def show_walls(calc: Calc, building: LikeFrames, grid: StrutGrid) -> None:
    if not any(map(any, grid)):
        calc.say("No ordinary panel acts as a strut.")
        for requirement in (FACE, INTERACTION):
            calc.excuse(requirement, "there is no ordinary panel")
        return
    if not has_hazard(calc):
        calc.say("The out-of-plane load needs the hazard, which is not given.")
        return
    spectrum.review_hazard(calc)
    if calc.has("S_a"):
        spectrum.review_at_period(calc, building.levels)
    review_walls(calc, building, review_panel)
    page = calc.branch(h_n=building.height)
    walls = CheckedWalls(WallChecker(page, "14a"), building, grid, _strut_forces(calc, building, grid))
    show_out_of_plane(page, walls)
    together = walls.of(of_walls.INTERACTION["14a"])
    if in_ground := [walls.panel(found).bay + 1 for found in together if not found.storey]:
        calc.omit(
            INTERACTION,
            remark=f"The ground storey yields, so its slender panels, in {numbered('bay', in_ground)}, need "
            "your own analysis. Or reinforce them, thicken them or leave them out.",
        )
    if (upper := [found for found in together if found.storey]) or not together:
        calc.heading("In plane and out of plane together")
        show_interaction(page, walls, upper)
    if upper:
        calc.reading(
            "The ground storey limits the load on those above. Their strut forces are from Strategy A's frame "
            "model, under a triangular load equal to the ground storey's strength, with that storey braced "
            "like the next. Interaction is then by equation 14a, with Strategy A's demand ratio."
        )


def _strut_forces(calc: Calc, building: LikeFrames, grid: StrutGrid) -> Array:
    weights = [w * h for w, h in zip(building.weights, building.levels, strict=True)]
    loads = [calc["V_ground"] * weight / sum(weights) for weight in weights]
    frame = FlexibleFrame(building.frame(calc), building.n_frames)
    return frame.solve(rigidities([grid[1], *grid[1:]]), loads).strut_forces
