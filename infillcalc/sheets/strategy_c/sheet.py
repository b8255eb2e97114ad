"""The order of the Strategy C calculation, and what it reports."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Moment, Percent, Stiffness
from ...calc.rounding import exceeds
from ...calc.sheet import Result, Sheet
from ...calc.values import Symbol
from ...codes.geohazards import GUIDE
from ...codes.geohazards import strategy_c as guide
from ...methods.guide.capacities import with_columns
from ...methods.guide.review import check_drift, review_bed_joints, review_strategy
from ...methods.guide.strut import Struts
from ...methods.guide.strut_tables import show_storey_strengths, show_struts
from ...model.like_frames import OPEN, LikeFrames, read_frames
from ...rules import strategies as rules
from .bare_frames import work_bare_frames
from .columns import show_columns
from .inputs import INPUTS
from .lower_bound import work_lower_bound
from .out_of_plane import show_walls
from .panels import reinforced_bays, show_panels
from .required import LOAD_PATH, REQUIRED
from .review import EXPECTED_OVER_NOMINAL, review_confinement, review_strengths
from .torsion import show_ground_torsion, show_upper_torsion
from .window import show_storeys, show_window


def work(calc: Calc) -> None:
    if len(calc["storey_heights"]) == 1:
        calc.refuse("storey_heights", "leaves no storey to tune the ground storey against: give two or more")
    building = read_frames(calc)
    _check_height(calc, building)
    review_strategy(calc, "V_joint_cap", "V_joint_frame", "P_col_cap")
    bays = reinforced_bays(calc, building)
    building = _cleared(building, bays)
    grid = Struts(calc).grid(building)
    calc.section("building", "The building")
    caption = "One frame to scale." + " Each reinforced panel is shown with its two struts." * bool(bays)
    calc.draw("strategy_c.elevation", caption, building=building, bays=bays)
    calc.section("struts", "Ordinary panels")
    show_struts(calc, building, grid)
    calc.section("storeys", "Storey strengths")
    infill = show_storey_strengths(calc, building, grid, 1)
    if calc.blank("V_bare"):
        work_bare_frames(calc, building)
    strengths = show_storeys(calc, infill)
    calc.section("panels", "Reinforced panels")
    doubtful = show_panels(calc, building, bays) if bays else 0.0
    calc.section("window", "The window of strength")
    if calc.blank("V_min"):
        work_lower_bound(calc, building, infill[0])
    show_window(calc, strengths, doubtful)
    review_strengths(calc, building, infill)
    # Above the ground storey more strength loads only the columns, which are checked for it.
    review_bed_joints(calc, building, grid, [EXPECTED_OVER_NOMINAL, *[math.inf] * len(grid)])
    calc.section("torsion", "Torsion in the upper storeys")
    show_upper_torsion(calc, building)
    calc.section("ground_torsion", "Torsion in the ground storey")
    show_ground_torsion(calc, building)
    calc.section("load_path", "Load path")
    _load_path(calc, building)
    building = with_columns(calc, building)
    calc.section("columns", "Columns")
    show_columns(calc, building, grid)
    review_confinement(calc)
    calc.section("out_of_plane", "Out-of-plane load on the ordinary panels")
    show_walls(calc, building, grid)
    if calc.has("roof_drift") or not calc.blank("V_min"):
        check_drift(calc)


def _check_height(calc: Calc, building: LikeFrames) -> None:
    storeys = len(building.storeys)
    if storeys > rules.MANY_STOREYS.value:
        calc.concern(rules.MANY_STOREYS, count=storeys)
    if exceeds(building.height, rules.SLENDER_FRAME.value * building.width):
        calc.concern(rules.SLENDER_FRAME)


def _cleared(building: LikeFrames, bays: Sequence[int]) -> LikeFrames:
    """The building without any ordinary panel that a reinforced one replaces."""
    ground, *upper = building.layout
    return building.with_layout(["".join(OPEN if j in bays else mark for j, mark in enumerate(ground)), *upper])


def _load_path(calc: Calc, building: LikeFrames) -> None:
    if not calc["V_new"]:
        calc.say("Nothing is added to the ground storey. It needs reinforced panels, or walls or braces.")
        calc.excuse(LOAD_PATH, "nothing is added")
        return
    calc.state(Symbol("V_new", "Full strength of all that is added"), calc["V_new"], Force, "Section 5.3")
    needed = calc.step(guide.V_path)
    calc.step(guide.M_base, h_storey=building.storeys[0].h_storey)
    calc.say("These are totals. Each element's connections and footing take its own share of them.")
    if calc.has("V_path_cap"):
        calc.verify(LOAD_PATH, needed, calc["V_path_cap"])


SHEET = Sheet(
    "strategy-c",
    "Strategy C: a strong, ductile ground storey",
    INPUTS,
    work,
    basis=f"{GUIDE}, chapter 5",
    required=REQUIRED,
    excludes=(
        "The strength of added walls, braces and dampers, and the drift that they can take, which are inputs.",
        "The other direction of the building, which needs a sheet of its own.",
        "Extra drift from the torsion that remains.",
        "Ductile detailing of the added elements; splices and crushing of the ground storey's columns.",
        "The beams' shear, the joints, the foundations, and out-of-plane load on the reinforced panels.",
    ),
    results=(
        Result("V_bare", Force, "Strength of the bare frames in each storey, worked or given"),
        Result("V_min", Force, "Lower bound of the window, worked or given"),
        Result("V_existing", Force, "Strength of the ground storey without the added elements"),
        Result("V_upper", Force, "Strength of the second storey"),
        Result("V_max", Force, "Upper bound of the window; it is empty if this is below V_min"),
        Result("V_add_min", Force, "Least strength to add; null if the window is empty"),
        Result("V_add_max", Force, "Most strength that may be added; null if there is no room"),
        Result("V_ground", Force, "Strength of the ground storey with the added elements"),
        Result("w_strut", Length, "Strut width of each reinforced panel, in the order of reinforced_bays"),
        Result("k_each", Stiffness, "Axial stiffness of each of its two struts"),
        Result("N_comp", Force, "Strength of its compression strut"),
        Result("N_tens", Force, "Strength of its tension strut"),
        Result("V_panel", Force, "Its lateral strength"),
        Result("e_x", Percent, "Greatest eccentricity of an upper storey in x, over the plan dimension"),
        Result("e_y", Percent, "The same in y"),
        Result("e_ground", Percent, "Eccentricity of the ground storey in y, over the plan dimension"),
        Result("V_col", Force, "Shear in a ground-storey column, if M_p is given"),
        Result("V_path", Force, "Nominal strength needed along the load path, in total"),
        Result("M_base", Moment, "Overturning moment of the added elements on their foundations, in total"),
    ),
)
