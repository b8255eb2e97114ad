"""Strategy A's checks of one wall and its column, under a force from an analysis of the whole building."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from ..calc.blocks import Requirement
from ..calc.calc import Calc
from ..calc.inputs import Input
from ..calc.kinds import Angle, Area, Distance, FaceArea, Force, Length, Percent, Pressure
from ..calc.markdown import escape
from ..calc.rounding import exceeds
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol, Value, value
from ..codes import mechanics
from ..codes.geohazards import GUIDE
from ..codes.geohazards import strategy_a as guide
from ..methods import Tms402
from ..methods.guide import capacities
from ..methods.guide.column import column_shear
from ..methods.guide.findings import Finding, worst
from ..methods.guide.joint import joint_shear
from ..methods.guide.out_of_plane import work_arching
from ..methods.guide.required import COLUMN, EXPECTED, FACE, INTERACTION, JOINT, OF_PANELS, SLIDING, STRUT
from ..methods.guide.review import review_objective, review_wall
from ..methods.guide.strut import Infill, InfillStrut, expected_strength, work_strut
from ..methods.guide.wall import Loaded, WallChecker, by_bed_joints, work_interaction
from ..methods.wall import drawing, masonry
from ..model import members
from ..model.like_frames import FramedWall
from ..model.openings import SIZES
from ..rules import guide as rules
from ..rules.wall import UNTESTED_OPENING
from ..schedules.table_input import TableInput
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
    panel = Infill(height, bay, *(calc[name] for name in Infill._fields[2:-2])).with_openings(calc.given)
    if strut := work_strut(calc, panel):
        return strut
    solid = work_strut(calc, panel._replace(A_op=value(0, FaceArea, "A_op"), openings=()))
    assert solid
    return solid._replace(panel=panel, EA=0.0)


def read_wall(page: Calc, panel: Infill) -> FramedWall:
    """The wall, with the members and the capacities that the page is given."""
    found: dict[str, Any] = {name: each for name, each in panel._asdict().items() if name in FramedWall._fields}
    found |= {name: page[name] for name in ("h_x", "b_col", "d_col", "d_beam")}
    found |= {name: page[name] for name in FramedWall._field_defaults.keys() - SIZES if page.has(name)}
    found["h_storey"] = value(page["h_inf"] + page["d_beam"], Distance, "h_storey")
    return FramedWall(beam_width=page["b_beam"], **found)


def _cases(calc: Calc, required: Requirement) -> Iterator[tuple[Calc, dict[str, Any]]]:
    """A page for each of this check's rows of `cases`, with the row; or else one for the sheet's inputs."""
    rows = [row.given for row in table.rows] if (table := calc.get("cases")) else []
    for row in [row for row in rows if row["check"] == required.name] or [{}]:
        yield calc.about({**calc.given, **row}), dict(row)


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


def _review(calc: Calc, strut: InfillStrut) -> None:
    review_objective(calc)
    _review_fit(calc)
    for name in ("gap_top", "gap_side"):
        if calc[name] and not calc["bounded"]:
            advice = "If the building also stands without this wall, set bounded."
            calc.concern(rules.TAKEN_AS_SOLID, name=name, advice=advice)
    if strut.is_cut and not calc["bounded"]:
        calc.concern(rules.CUT_STRUT)
    if strut.is_cut and exceeds(calc["A_op"], UNTESTED_OPENING.value * strut.h_inf * strut.L_inf):
        calc.concern(UNTESTED_OPENING)
    masonry.query_unplaced_openings(calc)
    if not strut.EA and exceeds(calc["V_demand"], rules.FORCE_WITHOUT_STRUT.value):
        calc.concern(rules.FORCE_WITHOUT_STRUT)
    if exceeds(calc.get("drift") or 0, rules.HIGH_DRIFT.value):
        calc.concern(rules.HIGH_DRIFT)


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
        share = min(expected_strength(calc.scratch(), strut, f_vie) / strut.V_solid, 1)
        if share < 1:
            meaning = (
                f"Strength counted for the storey: {100 * share:.1f} % of the strut's, as the joints are weaker"
            )
            calc.state(Symbol("V_cap", meaning), share * strut.V_n_inf, Force, "Eq. 11a")
        if not found.passes and share < 1:
            calc.concern(rules.BED_JOINTS_OVERLOADED)


def column_finding(page: Calc, wall: FramedWall, strut: InfillStrut) -> Finding | None:
    """Equation 16a, printed; None unless the column's capacities are known."""
    if wall.M_p is None or wall.V_col_cap is None:
        page.say("Give the column's bars, or `M_p` and `V_col_cap`.")
        page.omit(COLUMN, *page.blank(*COLUMN.needs))
        return None
    free = value(page["h_col"] - wall.h_storey, Length, "l_free") if page["partial_height"] else None
    if "l_free" in page.given:
        staggered = page.given["l_free"].called("l_free")
        page.say(f"From a sill on one side to a head on the other, it is free over {page.text(staggered)}.")
        free = min(free or staggered, staggered)
    sides = [page.given["side"] - 1] if "side" in page.given else [0, 1]
    return column_shear(page, wall, [strut], free=free, sides=sides).against(COLUMN, wall.V_col_cap)


def joint_finding(page: Calc, wall: FramedWall, strut: InfillStrut) -> Finding | None:
    """The joint's shear, printed; None unless its capacity and the frame's own shear are known."""
    if wall.V_joint_cap is None or not (wall.M_p or wall.V_joint_frame or page.has("A_s_beams")):
        page.say("Give the column's bars and the kind of joint, or `V_joint_cap`.")
        page.omit(JOINT, *page.blank("V_joint_cap") or ["V_joint_frame"])
        return None
    return joint_shear(page, wall, strut, wall).against(JOINT, wall.V_joint_cap)


def _member_cases(
    calc: Calc, strut: InfillStrut, required: Requirement, key: str
) -> Iterator[tuple[Calc, FramedWall]]:
    calc.section(key, required.name)
    for page, row in _cases(calc, required):
        if "member" in row:
            page.heading(escape(row["member"]))
        wall = read_wall(page, strut.panel)
        review_wall(page, wall, bool(wall.A_op))
        yield page, wall


def _columns(calc: Calc, strut: InfillStrut) -> Iterator[Finding | None]:
    for page, wall in _member_cases(calc, strut, COLUMN, "columns"):
        found: dict[str, Any] = {}
        if page.has("col_bars"):
            column = capacities.describe(page, members.COLUMN)
            found = capacities.column_capacities(page, column, page["h_col"] - wall.d_beam, joint=False)
            members.draw(page, column)
        yield column_finding(page, wall._replace(**found), strut)


def _joints(calc: Calc, strut: InfillStrut) -> Iterator[Finding | None]:
    for page, wall in _member_cases(calc, strut, JOINT, "joints"):
        found: dict[str, Any] = {}
        if page.has("col_bars"):
            column = capacities.describe(page.branch(printed=False), members.COLUMN)
            found = capacities.joint_strength(page, column)
            if not (wall.V_joint_frame or page.has("A_s_beams")):
                found["M_p"] = capacities.plastic_moment(page.branch(printed="check" in page.given), column)
        yield joint_finding(page, wall._replace(**found), strut)


def work(calc: Calc) -> None:
    calc.section("drawing", "Drawing")
    strut = strut_of(calc)
    _review(calc, strut)
    wall, *others = (read_wall(page, strut.panel) for page, _ in _cases(calc, FACE))
    if others:
        calc.refuse("cases", f"has several rows for {FACE.name}: give one, with the most flexible members")
    calc.section("strut_check", "Strut force against strength")
    checker = WallChecker(calc, calc["interaction"])
    panel, findings = checker.check(wall, strut, _force(calc, strut))
    for finding in findings:
        finding.verify(calc, "")
    _in_plane(calc, panel)
    calc.section("out_of_plane", "Out of plane")
    if work_arching(calc, wall, strut).is_underloaded:
        calc.concern(rules.LOW_PRESSURE)
    if (together := INTERACTION[checker.equation]) in (finding.criterion for finding in findings):
        calc.section("interaction", "In plane and out of plane together")
        work_interaction(calc, panel)
    else:
        calc.excuse(
            together, "the wall is under the limit of Table 4" if panel.face.q_n else "it does not arch"
        )
    columns, joints = ([*filter(None, check(calc, strut))] for check in (_columns, _joints))
    for found in filter(None, (columns, joints)):
        worst(found).verify(calc, "")
    calc["V_col_cap"] = worst(columns).capacity if columns else calc.get("V_col_cap")
    _conclude(calc, panel)


def _conclude(calc: Calc, panel: Loaded) -> None:
    strut, governing = panel.strut, calc.governing
    calc["P_cap"], calc["w_strut"] = strut.P_cap, strut.w_strut
    calc["q_cap"], calc["q_demand"] = panel.face.q_n, panel.face.q_demand
    assert governing
    calc.headline(
        f"The strut carries {calc.text(panel.P)} and is allowed {calc.text(panel.P_allowed)}, by {strut.mode}.",
        strut.mode if governing.answers(STRUT) else governing.name.lower(),
    )
    subject = "Elevation of the frame, the wall and its strut"
    drawing.draw(calc, "panel.strut", subject, width=strut.w_strut, theta=strut.theta)


_single = partial(pick, of=INPUTS, each="")
_MEMBERS = (
    *_single("M_p V_col_cap V_joint_cap V_joint_frame"),
    Input(
        "A_s_beams",
        "Area of the beams' bars that pull across the joint, in place of V_joint_frame",
        Area,
        "50 mm^2",
        "50000 mm^2",
        symbol="A_s",
        group="Columns and joints",
    ),
    *_single(of=(*COLUMNS, *JOINTS)),
)
_SIZES = *_single("b_col d_col b_beam d_beam"), *pick("h_col", codes=())
MEMBER_INPUTS = pick(of=(*_SIZES, *_MEMBERS), required=False)
_CASES = TableInput(
    "cases",
    "Members that differ from those above: for each check, those that may govern it",
    str,
    group="Columns and joints",
    if_blank="one column, beam and joint serve every check",
    columns={
        spec.name: spec
        for spec in (
            Input(
                "check", "The check that the row is for", (FACE.name, COLUMN.name, JOINT.name), required=True
            ),
            Input("member", "Name of the member", str),
            Input("side", "1 for the column from which x_op is measured, or 2 for the other", int, 1, 2),
            Input("l_free", "Its free length between openings on its two sides", Length, "50 mm", "20 m"),
            *MEMBER_INPUTS,
        )
    },
)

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
            "The building does not need this wall, if it has a gap or an opening that cuts a strut",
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
        *_MEMBERS,
        _CASES,
    ],
    work,
    basis=f"{GUIDE}, chapter 3",
    required=OF_PANELS,
    excludes=(
        "The building: its analysis, storey shears, weak and soft storeys and torsion. See the building sheet.",
        "Whether the building needs a wall that has a gap or a cut strut, which that sheet also checks.",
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
