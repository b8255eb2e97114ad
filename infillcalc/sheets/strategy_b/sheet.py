"""The order of the Strategy B calculation, and what it reports."""

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Force, Length, Moment, Percent
from ...calc.sheet import Result, Sheet
from ...codes.geohazards import GUIDE
from ...methods.regularity.torsion import check_torsion, work_plan
from ...model.like_frames import LikeFrames, read_frames
from ...rules import strategies as rules
from . import columns, members, resistance, shears
from .bars import work_beams
from .deformation import show_deformation
from .inputs import INPUTS
from .required import REQUIRED
from .review import review_inputs
from .spine import Spine, read_spine, show_spine


def work(calc: Calc) -> None:
    spine = read_spine(calc, read_frames(calc))
    calc.section("spine", "The spine")
    show_spine(calc, spine)
    work_beams(calc, spine.building)
    review_inputs(calc, spine)
    calc.section("demand", "Overturning demand")
    resistance.show_demand(calc, spine.building)
    calc.section("infill", "Adjacent infill")
    resistance.show_adjacent_infill(calc, spine)
    calc.section("resistance", "Overturning resistance")
    resistance.show_resistance(calc, spine)
    calc.section("deformation", "Deformations at the given drift")
    show_deformation(calc, spine)
    calc.section("probable", "Probable overturning resistance")
    shears.show_probable_resistance(calc, spine)
    calc.section("shears", "Storey shears in the spine")
    first_mode = shears.show_shears(calc, spine)
    calc.section("panels", "Panels of the spine")
    strengths = members.show_panels(calc, spine, first_mode)
    calc.section("ties", "Beams of the spine")
    members.show_ties(calc)
    calc.section("beams", "Adjacent beams")
    members.show_beams(calc, spine)
    calc.section("spine_columns", "Columns of the spine")
    columns.show_spine_columns(calc, spine, strengths)
    calc.section("next_columns", "Columns one bay from the spine")
    columns.show_next_columns(calc, spine)
    calc.section("torsion", "Torsion")
    _torsion(calc, spine.building)
    _conclude(calc, spine)


def _torsion(calc: Calc, building: LikeFrames) -> None:
    plan = work_plan(calc, building)
    if plan:
        calc.reading("Chapter 4 has no rule for torsion, so the plan is held to Strategy A's limit.")
    else:
        calc.say(
            "No plan of wall lines is given. The spines must be placed so that the building does not twist."
        )
    check_torsion(calc, plan)
    for walls in plan:
        if walls.along == "x" and (len(walls.positions) != calc["n_spines"] or len(set(walls.stiffnesses)) > 1):
            calc.concern(rules.UNLIKE_SPINES, spines=counted(calc["n_spines"], "like spine"))


def _conclude(calc: Calc, spine: Spine) -> None:
    calc.headline(
        f"Each spine must resist {calc.text(calc['M_ot_u'])}, for which its beams need a nominal strength of "
        f"{calc.text(calc['M_bm_req'])}. Its design base shear is {calc.text(calc['V_spine'][0])}."
    )
    calc.section("spine", "The spine")
    calc.draw(
        "strategy_b.free_body",
        "Left: one frame to scale. Right: free body of the spine after uplift, with the nominal actions.",
        building=spine.building,
        bay=spine.bay,
        strutted=[lift > 0 for lift in spine.weaker_lifts],
        actions={name: calc[name] for name in ("P_D", "M_n_bm", "V_n_bm", "F_total", "B_ot", "M_ot_u")},
    )


SHEET = Sheet(
    "strategy-b",
    "Strategy B: a rocking spine",
    INPUTS,
    work,
    basis=f"{GUIDE}, chapter 4",
    required=REQUIRED,
    excludes=(
        "The roof drift, and the columns' moments at that drift, which are inputs.",
        "The joints, splices and other detailing of the beams and columns.",
        "The footing, the soil, the grade beams that carry the base shear after uplift, and the floors.",
        "Out-of-plane load on the panels, extra shear from torsion, and the other direction of the building.",
        "Spines that share the load with moment frames or ductile infill.",
    ),
    results=(
        Result("V_b", Force, "Design base shear on the whole building, after R"),
        Result("F_x", Force, "Design lateral force at each floor, on the whole building"),
        Result("M_ot_u", Moment, "Design overturning moment on one spine"),
        Result("M_grav", Moment, "Resistance from the dead load on the spine"),
        Result("M_n_inf", Moment, "Resistance from the adjacent infill, before the outrigger cap"),
        Result("M_out_max", Moment, "Cap on the resistance from the beams' shears and the infill"),
        Result("M_bm_req", Moment, "Nominal strength of each adjacent beam needed for overturning"),
        Result("M_ot_cap", Moment, "Overturning resistance of one spine, after the resistance factor"),
        Result("uplift", Length, "Uplift of the spine's tension side"),
        Result("theta_bm1", Percent, "Rotation of the beams on the uplift side"),
        Result("theta_bm2", Percent, "Rotation of the beams on the compression side"),
        Result("delta_st1", Length, "Shortening of the uplift side's strut in each storey"),
        Result("delta_st2", Length, "Shortening of the compression side's strut in each storey"),
        Result("M_ot_pr", Moment, "Probable overturning resistance of one spine"),
        Result("f_scaled", Force, "Scaled first-mode force at each floor of one spine"),
        Result("V_spine", Force, "Design shear in each storey of one spine"),
        Result("P_spine", Force, "Force in the spine's strut in each storey"),
        Result("N_tie", Force, "Tension in the spine's own beam above each storey"),
        Result("M_u_bm", Moment, "Design moment of an adjacent beam"),
        Result("V_pr", Force, "Design shear of an adjacent beam"),
        Result("P_u_col", Force, "Axial force in a spine column in each storey"),
        Result("V_u_col", Force, "Shear in a spine column in each storey"),
        Result("P_u_next", Force, "Axial force from rocking in the column one bay away, in each storey"),
        Result("V_u_next", Force, "Shear from rocking in that column, in each storey"),
    ),
)
