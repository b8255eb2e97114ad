"""Strategy A's checks of one wall and its column, under a force from an analysis of the whole building."""

import math
from functools import partial
from typing import Any

from ..calc.calc import Calc
from ..calc.inputs import Input
from ..calc.kinds import Angle, Distance, FaceArea, Force, Length, Percent, Pressure
from ..calc.rounding import exceeds
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol, Value, value
from ..codes import mechanics
from ..codes.geohazards import GUIDE
from ..codes.geohazards import strategy_a as guide
from ..methods import Tms402
from ..methods.guide import capacities
from ..methods.guide.column import column_shear
from ..methods.guide.joint import joint_shear
from ..methods.guide.out_of_plane import work_pierced_arching
from ..methods.guide.required import COLUMN, EXPECTED, INTERACTION, JOINT, OF_PANELS, SLIDING, STRUT
from ..methods.guide.review import review_objective, wall_doubts
from ..methods.guide.strut import Infill, InfillStrut, expected_strength, work_strut
from ..methods.guide.wall import Loaded, WallChecker, by_bed_joints, work_interaction
from ..methods.wall import drawing, masonry
from ..model import members
from ..model.like_frames import FramedWall
from ..rules import guide as rules
from .frame_inputs import COLUMNS, JOINTS
from .guide_inputs import INPUTS
from .inputs import pick


def strut_of(calc: Calc) -> InfillStrut:
    """A wall that is half open has no stiffness, but the solid one's strength still loads its columns."""
    calc.section("strut", "Equivalent strut")
    masonry.leaves(calc)
    masonry.net_thickness(calc)
    masonry.modulus(calc, Tms402.moduli)
    height = value(calc["h_inf"] + calc["d_beam"], Distance, "h_storey")
    bay = value(calc["L_inf"] + calc["d_col"], Distance, "L_bay")
    panel = Infill(height, bay, *(calc[name] for name in Infill._fields[2:]))
    if strut := work_strut(calc, panel):
        return strut
    solid = work_strut(calc, panel._replace(A_op=value(0, FaceArea, "A_op")))
    assert solid
    return solid._replace(panel=panel, EA=0.0)


def _read_wall(calc: Calc, panel: Infill) -> FramedWall:
    sizes = {name: size for name, size in panel._asdict().items() if name != "L_bay"}
    given = {name: calc[name] for name in FramedWall._field_defaults if name in calc.given}
    if "h_op" in given:
        given["h_op"] = min(given["h_op"])
    return FramedWall(h_x=calc["h_x"], beam_width=calc["b_beam"], **sizes, **given)


def _review_fit(calc: Calc) -> None:
    beam, (least, most) = calc["h_col"] - calc["h_inf"], rules.HEIGHTS_DISAGREE.value
    if calc["partial_height"]:
        if not exceeds(calc["h_col"], calc["h_inf"] + calc["d_beam"]):
            calc.refuse("h_col", "leaves no column above a partial-height wall")
        calc.concern(rules.CAPTIVE_COLUMN)
    else:
        masonry.flag_if_short_of_beam(calc)
        if exceeds(beam - calc["gap_top"], most * calc["d_beam"]) or exceeds(least * calc["d_beam"], beam):
            calc.concern(rules.HEIGHTS_DISAGREE)
        for name in ("gap_top", "gap_side"):
            if not exceeds(rules.WIDE_GAP.value, calc[name]):
                calc.concern(rules.WIDE_GAP, name=name)


def _review(calc: Calc, wall: FramedWall, strut: InfillStrut) -> None:
    review_objective(calc)
    _review_fit(calc)
    for name in ("A_op", "gap_top", "gap_side"):
        if calc[name] and not calc["bounded"]:
            advice = "If the building also stands without this wall, set bounded."
            calc.concern(rules.TAKEN_AS_SOLID, name=name, advice=advice)
    if not strut.EA and exceeds(calc["V_demand"], rules.FORCE_WITHOUT_STRUT.value):
        calc.concern(rules.FORCE_WITHOUT_STRUT)
    if exceeds(calc.get("drift") or 0, rules.HIGH_DRIFT.value):
        calc.concern(rules.HIGH_DRIFT)
    for rule, name, facts in wall_doubts(calc, wall, bool(wall.A_op)):
        calc.concern(rule, name=name, **facts)


def _with_column(calc: Calc, wall: FramedWall) -> FramedWall:
    calc.section("column_section", "Capacities of the column")
    column = capacities.describe(calc, members.COLUMN)
    found: dict[str, Any] = capacities.column_capacities(calc, column, calc["h_col"] - wall.d_beam, joint=True)
    members.draw(calc, column)
    return wall._replace(**found)


def _force(calc: Calc, strut: InfillStrut) -> Value:
    """The strut runs from joint to joint, unless the wall stops short of the beam."""
    slope = math.atan2(calc["h_col"], strut.panel.L_bay)
    angle = strut.theta if calc["partial_height"] else value(slope, Angle, "theta_model")
    return calc.step(
        mechanics.P_strut, Symbol("P_strut", "Force in the strut"), V=calc["V_demand"], theta=angle
    )


def _in_plane(calc: Calc, panel: Loaded) -> None:
    strut, f_vie = panel.strut, panel.wall.f_vie
    calc.step(guide.P_allowed, P_cap=strut.P_cap)
    if calc.has("drift"):
        calc.say(f"The storey's elastic drift is {calc.text(calc['drift'])}. The guide sets no limit on it.")
    calc.heading("Advisory: sliding on a bed joint, which the guide leaves out")
    by_bed_joints(calc.branch(), panel, SLIDING).verify(calc, "")
    calc["V_cap"] = strut.V_n_inf
    if f_vie:
        calc.heading("The other route: the expected strength of the bed joints")
        (found := by_bed_joints(calc.branch(), panel, EXPECTED)).verify(calc, "")
        calc["V_cap"] = min(strut.V_n_inf, expected_strength(calc.scratch(), strut, f_vie))
        if not found.passes and calc["V_cap"] < strut.V_n_inf:
            calc.concern(rules.BED_JOINTS_OVERLOADED)


def _members(calc: Calc, panel: Loaded) -> None:
    wall = panel.wall
    calc.section("columns", "Column shear")
    if wall.M_p is not None and wall.V_col_cap is not None:
        free = value(calc["h_col"] - wall.h_storey, Length, "l_free") if calc["partial_height"] else None
        column_shear(calc.branch(), wall, [panel.strut], free=free).against(COLUMN, wall.V_col_cap).verify(
            calc, ""
        )
    else:
        calc.say("Give the column's bars, or `M_p` and `V_col_cap`.")
    calc.section("joints", "Joint shear")
    if wall.V_joint_cap is not None and (wall.M_p or wall.V_joint_frame):
        joint_shear(calc.branch(), panel, wall).against(JOINT, wall.V_joint_cap).verify(calc, "")
    else:
        calc.say("Give the column's bars and the kind of joint, or `V_joint_cap`.")
        calc.omit(JOINT, *calc.blank("V_joint_cap") or ["V_joint_frame"])


def work(calc: Calc) -> None:
    calc.section("drawing", "Drawing")
    strut = strut_of(calc)
    wall = _read_wall(calc, strut.panel)
    _review(calc, wall, strut)
    if calc.has("col_bars"):
        wall = _with_column(calc, wall)
    calc.section("strut_check", "Strut force against strength")
    checker = WallChecker(calc, calc["interaction"], work_pierced_arching)
    panel, findings = checker.check(wall, strut, _force(calc, strut))
    for finding in findings:
        finding.verify(calc, "")
    _in_plane(calc, panel)
    calc.section("out_of_plane", "Out of plane")
    if work_pierced_arching(calc, wall, strut).is_underloaded:
        calc.concern(rules.LOW_PRESSURE)
    if (together := INTERACTION[checker.equation]) in (finding.criterion for finding in findings):
        calc.section("interaction", "In plane and out of plane together")
        work_interaction(calc, panel)
    else:
        calc.excuse(
            together, "the wall is under the limit of Table 4" if panel.face.q_n else "it does not arch"
        )
    _members(calc, panel)
    _conclude(calc, panel)


def _conclude(calc: Calc, panel: Loaded) -> None:
    strut, governing = panel.strut, calc.governing
    calc["P_cap"], calc["w_strut"], calc["V_col_cap"] = strut.P_cap, strut.w_strut, panel.wall.V_col_cap
    calc["q_cap"], calc["q_demand"] = panel.face.q_n, panel.face.q_demand
    assert governing
    calc.headline(
        f"The strut carries {calc.text(panel.P)} and is allowed {calc.text(panel.P_allowed)}, by {strut.mode}.",
        strut.mode if governing.answers(STRUT) else governing.name.lower(),
    )
    subject = "Elevation of the frame, the wall and its strut"
    drawing.draw(calc, "panel.strut", subject, width=strut.w_strut, theta=strut.theta)


_single = partial(pick, of=INPUTS, each="")

SHEET = Sheet(
    "strategy-a-wall",
    "Strategy A: one wall of a building",
    [
        *_single("masonry f_m E_m t_inf t_net f_vie"),
        *pick("h_inf L_inf A_op L_op h_op h_sill x_op partial_height", group="Infill"),
        *_single("b_col d_col b_beam d_beam E_bc cracked_col cracked_beam"),
        *pick("h_col", codes=()),
        *pick(
            "V_demand",
            required=True,
            usual=None,
            meaning="Horizontal force in the strut, elastic and unreduced",
        ),
        *pick("drift", codes=(), default=None, if_blank="", meaning="Elastic drift of the storey"),
        *_single("m_factor", group="In-plane actions"),
        Input(
            "bounded",
            "The building is also checked without this wall, if it has a gap or an opening",
            bool,
            default=False,
            group="In-plane actions",
        ),
        *_single("S_DS", required=True, if_blank=""),
        *_single("I_e"),
        Input(
            "h_x",
            "Height of the floor above the wall",
            Distance,
            "1 m",
            "500 m",
            required=True,
            not_above="h_n",
            group="Hazard",
        ),
        *pick("h_n", required=True, group="Hazard"),
        *_single("performance gap_top gap_side q_demand unit_weight R_wall interaction"),
        *_single("M_p V_col_cap V_joint_cap V_joint_frame"),
        *_single(of=(*COLUMNS, *JOINTS)),
    ],
    work,
    basis=f"{GUIDE}, chapter 3",
    required=OF_PANELS,
    excludes=(
        "The building: its analysis, storey shears, weak and soft storeys and torsion. See the building sheet.",
        "Whether the building stands without a wall that has a gap or an opening, which that sheet also "
        "checks.",
        "The frame's strength against the thrust of arching, and the rest of its design.",
    ),
    results=(
        Result("V_demand", Force, "Horizontal force in the strut, as given"),
        Result("drift", Percent, "Storey drift, as given"),
        Result("V_cap", Force, "In-plane strength before m; by equation 5a, if that is less"),
        Result("P_strut", Force, "Force in the strut"),
        Result("P_cap", Force, "Axial strength of the strut"),
        Result("w_strut", Length, "Width of the solid wall's strut"),
        Result("q_cap", Pressure, "Out-of-plane strength"),
        Result("q_demand", Pressure, "Out-of-plane load"),
        Result("V_col_cap", Force, "Shear strength of the column, worked or given"),
    ),
)
