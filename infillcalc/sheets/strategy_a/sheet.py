"""The order of the Strategy A calculation, and what it reports."""

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.kinds import Force, Length, Percent, Ratio, Time
from ...calc.sheet import Result, Sheet
from ...calc.working import Working
from ...codes.geohazards import GUIDE
from ...model.like_frames import read_building
from ..building.demand import seismic_demand
from ..building.members import work_columns
from ..building.related import check_drift
from ..building.strut_tables import show_struts
from ..building.struts import Struts, rigidities
from ..building.suitability import favoured
from ..guide_inputs import INPUTS
from .analysis import show_analysis, strut_forces, surcharge
from .assessment import Assessor, Case, worst
from .columns import show_columns
from .design import show_design
from .elevation import show_elevation
from .in_plane import show_strut_checks
from .joints import show_joints
from .out_of_plane import show_interaction, show_out_of_plane
from .queries import query_inputs, query_roof_drift
from .required import OF_PANELS, REQUIRED, STRUT
from .storeys import record_storey_checks, show_regularity, show_storey_shears
from .torsion import show_torsion
from .variants import show_variants


def work(calc: Calc) -> None:
    building = read_building(calc)
    calc.section("building", "The building")  # opened now, so that it is printed first
    calc.section("demand", "Seismic demand")
    assessor = Assessor(calc, building, seismic_demand(calc, building))
    work_columns(calc, building, joints=True)
    grid = assessor.struts.grid(building)
    sway, statics = assessor.frame.analyse(rigidities(grid), assessor.demand.F_x)
    forces = strut_forces(calc, grid, sway)
    case = assessor.assess(building, sway, forces)
    assessor.surcharge = surcharge(sway, forces)
    query_inputs(calc, assessor, building)
    governing = case.panel(worst(case.of(STRUT))).strut if case.panels else None
    _headline(calc, case)

    calc.section("building", "The building")
    show_elevation(calc, case)
    calc.section("struts", "Equivalent struts")
    show_struts(calc, building, grid, governing)
    calc.section("analysis", "Frame analysis")
    show_analysis(calc, assessor, case, statics)
    _show_checks(calc, assessor, case)
    if calc["explore"]:
        calc.section("design", "The least infill that holds")
        show_design(calc, assessor, case)
        calc.section("variants", "With panels removed")
        show_variants(calc, assessor, building)


def _show_checks(calc: Calc, assessor: Assessor, case: Case) -> None:
    calc.section("strut_checks", "Strut forces against strength")
    show_strut_checks(calc, assessor, case)
    calc.section("storey_shear", "Storey shear against strength")
    show_storey_shears(calc, case)
    record_storey_checks(calc, case)
    calc.section("regularity", "Weak and soft storeys")
    show_regularity(calc, case)
    calc.section("torsion", "Torsion")
    show_torsion(calc, assessor, case)
    calc.section("out_of_plane", "Out of plane")
    show_out_of_plane(calc, assessor, case)
    calc.section("interaction", "In plane and out of plane together")
    show_interaction(calc, assessor, case)
    calc.section("columns", "Column shear")
    show_columns(calc, case)
    calc.section("joints", "Joint shear")
    show_joints(calc, case)
    check_drift(calc)
    query_roof_drift(calc, case)
    if not case.panels:
        for required in OF_PANELS:
            calc.excuse(required, "no panel acts as a strut")


def _headline(calc: Calc, case: Case) -> None:
    sentence = f"The unreduced base shear is {calc.text(calc['V_b'])}."
    if case.panels:
        panel = case.panel(worst(case.of(STRUT)))
        sentence += (
            f" The most utilised strut, in {panel.where}, carries {calc.text(panel.P)} and is allowed "
            f"{calc.text(panel.P_allowed)}, by {panel.strut.mode}."
        )
    calc.headline(sentence)


def _point_elsewhere(calc: Calc, _: Sheet, working: Working) -> None:
    if working.verdict != "fail":
        return
    building = read_building(calc)
    others = favoured(calc, building, Struts(calc).grid(building))
    named = listed(others or ["no other strategy"])
    sentence = f"For this building the guide favours {named}; the strategy-choice sheet gives the reasons."
    calc.headline(sentence)
    calc.flag("note", sentence)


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
