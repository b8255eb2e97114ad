"""The order of the Strategy A calculation, and what it reports."""

from collections.abc import Callable

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Percent, Ratio, Time
from ...calc.rounding import exceeds
from ...calc.sheet import Result, Sheet
from ...calc.working import Working
from ...codes.geohazards import GUIDE
from ...methods.by_storey import in_storeys
from ...methods.demand.guide import on_like_frames
from ...methods.demand.spectrum import review_hazard, review_plateau
from ...methods.guide.capacities import with_columns
from ...methods.guide.findings import worst
from ...methods.guide.required import INTERACTION, OF_PANELS, REQUIRED, STRUT
from ...methods.guide.review import check_drift, review_strategy, review_wall, review_walls
from ...methods.guide.strut import Struts
from ...methods.guide.strut_tables import show_struts
from ...methods.guide.suitability import point_elsewhere, shape_of
from ...methods.guide.wall import Loaded
from ...methods.guide.wall_tables import show_interaction, show_out_of_plane
from ...model.like_frames import LikeFrames, read_frames
from ...rules.seismic import LIGHT_SLAB
from ..guide_inputs import INPUTS
from .analysis import show_analysis
from .assessment import Assessor, Case
from .design import show_design
from .elevation import show_elevation
from .in_plane import show_strut_checks
from .members import show_columns, show_joints
from .storeys import show_regularity, show_storey_shears
from .torsion import show_torsion
from .variants import show_variants


def work(calc: Calc) -> None:
    given = read_frames(calc)
    calc.section("building", "The building")  # opened now, so that it is printed first
    calc.section("demand", "Seismic demand")
    forces = on_like_frames(calc, given)
    building = with_columns(calc, given, joints=True)
    case = Case(Assessor(calc, building, forces), building)
    _review_inputs(calc, given)
    governing = case.panel(worst(case.of(STRUT))) if case.panels else None
    _headline(calc, governing)

    calc.section("building", "The building")
    show_elevation(calc, case)
    calc.section("struts", "Equivalent struts")
    show_struts(calc, building, case.grid, governing.strut if governing else None)
    calc.section("analysis", "Frame analysis")
    show_analysis(calc, case)
    line_share = _show_checks(calc, case)
    if calc["explore"]:
        calc.section("design", "The least infill that holds")
        show_design(calc, case, line_share)
        calc.section("variants", "With panels removed")
        show_variants(calc, case)


def _show_checks(calc: Calc, case: Case) -> float:
    """Returns the greatest share of the load on a wall line."""

    def of_panels(key: str, title: str, show: Callable[[Calc, Case], None]) -> None:
        calc.section(key, title)
        if case.panels:
            show(calc, case)
        else:
            calc.say("No panel acts as a strut.")

    panels = case.panels.values()
    calc["P_strut"] = [max((p.P for p in panels if p.storey == i), default=None) for i in range(len(case.grid))]
    of_panels("strut_checks", "Strut forces against strength", show_strut_checks)
    calc.section("storey_shear", "Storey shear against strength")
    show_storey_shears(calc, case)
    calc.section("regularity", "Weak and soft storeys")
    show_regularity(calc, case)
    calc.section("torsion", "Torsion")
    line_share = show_torsion(calc, case)
    of_panels("out_of_plane", "Out of plane", show_out_of_plane)
    calc.section("interaction", "In plane and out of plane together")
    show_interaction(calc, case, case.of(INTERACTION[calc["interaction"]]))
    of_panels("columns", "Column shear", show_columns)
    of_panels("joints", "Joint shear", show_joints)
    check_drift(calc)
    if case.panels:
        review_plateau(calc, calc["T"])
    else:
        for required in OF_PANELS:
            calc.excuse(required, "no panel acts as a strut")
    return line_share


def _review_inputs(calc: Calc, building: LikeFrames) -> None:
    review_strategy(calc, "P_col_cap", any_masonry=calc["m_factor"] <= 1)
    review_hazard(calc)
    review_walls(calc, building, review_wall)
    if not calc.blank("plan_x", "plan_y"):
        slab = LIGHT_SLAB.value * calc["plan_x"] * calc["plan_y"]
        in_storeys(calc, LIGHT_SLAB, (exceeds(slab, weight) for weight in building.weights))


def _headline(calc: Calc, panel: Loaded | None) -> None:
    sentence = f"The unreduced base shear is {calc.text(calc['V_b'])}."
    if panel:
        sentence += (
            f" The most utilised strut, in {panel.where}, carries {calc.text(panel.P)} and is allowed "
            f"{calc.text(panel.P_allowed)}, by {panel.strut.mode}."
        )
    calc.headline(sentence)


def _point_elsewhere(calc: Calc, _: Sheet, working: Working) -> None:
    if working.verdict == "fail":
        building = read_frames(calc)
        point_elsewhere(calc, shape_of(calc, building, Struts(calc).grid(building)))


SHEET = Sheet(
    "strategy-a",
    "Strategy A: infill panels as structural members",
    INPUTS,
    work,
    basis=f"{GUIDE}, chapter 3",
    excludes=(
        "The other direction of the building, which needs a sheet of its own.",
        "The design of the concrete frame, the floors as diaphragms and the foundations.",
        "The frame's strength against the thrust of arching, which the guide makes a condition of arching.",
        "Accidental eccentricity, higher modes and second-order effects.",
        "A limit on drift, which the guide does not give, unless you give both the drift and its limit.",
        "Partial-height panels, captive columns, and panels that are anchored to the frame or reinforced.",
    ),
    required=REQUIRED,
    afterwards=_point_elsewhere,
    results=(
        Result("T", Time, "Fundamental period"),
        Result("C_s", Ratio, "Seismic coefficient"),
        Result("V_b", Force, "Unreduced base shear"),
        Result("F_x", Force, "Lateral force at each floor, on the whole building"),
        Result("V_x", Force, "Shear in each storey, on the whole building"),
        Result("V_n_inf", Force, "Least in-plane strength of a panel"),
        Result("P_cap", Force, "Least axial strength of a strut"),
        Result("P_strut", Force, "Largest strut force in each storey"),
        Result("V_storey", Force, "Strength of each storey's infill, in all the frames, before m"),
        Result("drift", Percent, "Elastic drift ratio of each storey"),
        Result("V_col", Force, "Greatest column shear in each storey, if M_p is given"),
        Result("V_joint", Force, "Greatest joint shear at the top of each storey, if V_joint_cap is given"),
        Result("t_least", Length, "Least thickness with which each storey's infill holds"),
        Result("n_least", Ratio, "Fewest panels in a frame with which each storey's infill holds"),
    ),
)
