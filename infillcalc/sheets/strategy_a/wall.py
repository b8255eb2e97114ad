"""Strategy A's checks of one wall and its column, under a force from an analysis of the whole building."""

import math
from functools import partial

from ...calc.calc import Calc
from ...calc.inputs import Input
from ...calc.kinds import Angle, Distance, Force, Length, Percent, Pressure, Ratio
from ...calc.rounding import exceeds
from ...calc.sheet import Result, Sheet
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.geohazards import GUIDE
from ...codes.geohazards import strategy_a as guide
from ...codes.geohazards.strategy_d import LEAST_GAP
from ...codes.nz_c7 import out_of_plane as c7
from ...methods import Tms402
from ...methods.wall import drawing, masonry
from ...model.like_frames import PIERCED, SOLID, Building, Storey, value
from ...model.members import COLUMN as COLUMN_ROLE
from ...model.members import draw as draw_section
from ..building import members
from ..building.struts import Strut, panel_of, work_strut
from ..frame_inputs import COLUMNS, JOINTS
from ..guide_inputs import INPUTS
from ..inputs import pick
from .assessment import Finding, Loaded, PanelChecker
from .columns import column_finding
from .face import Face, work_face
from .in_plane import EXPECTED, SLIDING, along_strut, expected_strength, sliding
from .joints import joint_finding
from .out_of_plane import is_too_light, work_interaction
from .queries import query_members, query_performance
from .required import FACE, INTERACTION, JOINT, OF_PANELS

_BY_STOREY = "f_m f_vie q_demand h_op M_p V_col_cap V_joint_cap V_joint_frame"
"""What Strategy A's own checks read from lists."""
_NO_FORCE, _MOST_DRIFT = 100.0, 0.025
_DEEPER = 1.1
"""How many times d_beam the beams above and below may take of h_col."""


def _storey(calc: Calc) -> Storey:
    masonry.leaves(calc)
    masonry.net_thickness(calc)
    masonry.modulus(calc, Tms402.moduli)
    own = {
        name: calc[name]
        for name in ("h_x", "b_col", "d_col", "b_beam", "d_beam", "f_m", "E_m", "t_inf", "t_net", "A_op")
    }
    height = value(calc["h_inf"] + calc["d_beam"], Distance, "h_storey")
    return Storey(1, PIERCED if calc["A_op"] else SOLID, height, w_x=value(math.nan, Force), **own)


def strut_of(calc: Calc) -> tuple[Storey, Strut]:
    """A wall that is half open has no stiffness, but the solid one's strength still loads its columns."""
    calc.section("strut", "Equivalent strut")
    storey = _storey(calc)
    bay = value(calc["L_inf"] + calc["d_col"], Distance, "L_bay")
    panel = panel_of(storey, bay, pierced=True)
    if strut := work_strut(calc, panel):
        return storey, strut
    solid = work_strut(calc, panel_of(storey, bay))
    assert solid
    return storey, solid._replace(panel=panel, EA=0.0)


def _face(calc: Calc, storey: Storey, strut: Strut) -> Face:
    face = work_face(calc, storey, strut)
    if not storey.A_op:
        return face
    page = calc.branch(h_inf=strut.h_inf, L_inf=strut.L_inf, f_m=storey.f_m, t=storey.t_inf)
    small = not exceeds(storey.A_op, c7.LARGEST_OPENING * page.value(mechanics.A_wtot))
    calc.reading(
        "The guide gives no strength against face load with an opening. Up to a fifth of a panel that arches "
        "both ways, it is reduced as in Part C7. Otherwise the piers beside the opening carry all the load."
    )
    if not (small and face.alpha_arch and face.beta_arch) and face.beta_arch and calc.has("h_op"):
        upright = Symbol("q_n", "Arching strength with no arch between the columns", "q_n_v")
        no_arch = Value(0, face.alpha_arch.kind, "alpha_arch")
        page.step(
            guide.q_n, upright, t_arch=page.value(guide.t_arch), alpha_arch=no_arch, beta_arch=face.beta_arch
        )
        return face._replace(q_n=page.step(guide.q_piers, h_op=calc.given["h_op"]))
    if not face.beta_arch:
        calc.query("A_op", "A_op cuts the wall's only arch.")
    elif not (small and face.alpha_arch):
        calc.omit(FACE, "h_op", remark="The width of the piers beside the opening is not known.")
    page.step(mechanics.A_wtot)
    return face._replace(q_n=page.step(c7.q_perforated, q_prob=face.q_n))


def _force(calc: Calc, strut: Strut) -> Value:
    """The strut runs from joint to joint, unless the wall stops short of the beam."""
    slope = math.atan2(calc["h_col"], strut.panel.L_bay)
    angle = strut.theta if calc["partial_height"] else value(slope, Angle, "theta_model")
    return calc.step(
        mechanics.P_strut, Symbol("P_strut", "Force in the strut"), V=calc["V_demand"], theta=angle
    )


def _in_plane(calc: Calc, panel: Loaded) -> None:
    calc.step(guide.P_allowed, P_cap=panel.strut.P_cap)
    if calc.has("drift"):
        calc.say(f"The storey's elastic drift is {calc.text(calc['drift'])}. The guide sets no limit on it.")
    calc.heading("Advisory: sliding on a bed joint, which the guide leaves out")
    along_strut(calc.branch(), panel, SLIDING, sliding).verify(calc, "")
    calc["V_cap"] = panel.strut.V_n_inf
    if calc.has("f_vie"):
        calc.heading("The other route: the expected strength of the bed joints")
        (found := along_strut(calc.branch(), panel, EXPECTED, expected_strength)).verify(calc, "")
        calc["V_cap"] = min(panel.strut.V_n_inf, expected_strength(calc.scratch(), panel))
        if not found.passes and calc["V_cap"] < panel.strut.V_n_inf:
            calc.flag("review", "f_vie makes the bed joints too weak for the strut's force (5a). Add infill.")


def _hinge_length(calc: Calc, strut: Strut) -> tuple[Value, bool]:
    """The length between the column's hinges, and whether it is the conservative bound of a blank `h_op`."""
    lengths, height = [strut.h_inf], calc.given.get("h_op")
    if calc["partial_height"]:
        lengths.append(value(calc["h_col"] - calc["d_beam"] - strut.h_inf, Length, "l_free"))
    if strut.panel.A_op:
        lengths.append(height or value(strut.panel.A_op / strut.L_inf, Length, "h_op"))
    return min(lengths), bool(strut.panel.A_op) and not height


def _column(calc: Calc, panel: Loaded) -> None:
    calc.section("columns", "Column shear")
    if not (calc.has("M_p") and calc.has("V_col_cap")):
        calc.say("Give the column's bars, or `M_p` and `V_col_cap`.")
        return
    (length, unknown), page = _hinge_length(calc, panel.strut), calc.branch()
    if unknown:
        calc.say("With no `h_op`, the opening is taken as a strip along the whole wall.")
    found = column_finding(page, panel, calc["V_col_cap"][0], length)
    if unknown:
        eased = 2 * calc["M_p"][0] * (1 / length - 1 / panel.strut.h_inf)
        found = found._replace(
            blanks=[*found.blanks, "h_op"],
            least_demand=(found.least_demand if found.blanks else found.demand) - eased,
        )
    found.verify(calc, "")


def _joint(calc: Calc, storey: Storey, panel: Loaded) -> Finding | None:
    calc.section("joints", "Joint shear")
    if not (calc.has("V_joint_cap") and (calc.has("M_p") or calc.has("V_joint_frame"))):
        calc.say("Give the column's bars and `joint`, or `V_joint_cap`.")
        calc.omit(JOINT, *calc.blank("V_joint_cap") or ["V_joint_frame"])
        return None
    return joint_finding(calc.branch(), panel, storey, calc["V_joint_cap"][0])


def _query_fit(calc: Calc) -> None:
    beam = calc["h_col"] - calc["h_inf"]
    if exceeds(beam - calc["gap_top"], _DEEPER * calc["d_beam"]) or exceeds(calc["d_beam"] / 2, beam):
        calc.query(
            "h_inf", "h_inf and d_beam do not add up to h_col. Give any space under the beam as gap_top."
        )
    for name in ("gap_top", "gap_side"):
        if not exceeds(LEAST_GAP, calc[name]):
            calc.query(
                name,
                f"{name} is 9.5 mm or more, and the guide counts on arching only beside a small gap (section "
                "3.2). Fill it, or restrain the wall by Strategy D.",
            )


def _review(calc: Calc, strut: Strut) -> None:
    query_performance(calc)
    if calc["partial_height"]:
        if not exceeds(calc["h_col"], calc["h_inf"] + calc["d_beam"]):
            calc.refuse("h_col", "leaves no column above a partial-height wall")
        calc.query("partial_height", "partial_height makes a captive column, which the guide says to avoid.")
    else:
        masonry.flag_if_short_of_beam(calc)
        _query_fit(calc)
    for name in ("A_op", "gap_top", "gap_side"):
        if calc[name] and not calc["bounded"]:
            calc.query(
                name,
                f"The guide gives no strength for a strut with {name}, so the solid, tight wall's is used. If "
                "the building also stands without this wall, set bounded.",
            )
    if not strut.EA and exceeds(calc["V_demand"], _NO_FORCE):
        calc.flag("fail", "The wall is half open or more, so it has no strut to carry V_demand (section 3.2).")
    if exceeds(calc.get("drift") or 0, _MOST_DRIFT):
        calc.query("drift", "drift is over 2.5 %, which no wall in contact with its frame would survive.")
    if (height := calc.get("h_op")) and (
        exceeds(height, strut.h_inf) or exceeds(calc["A_op"], height * strut.L_inf)
    ):
        calc.refuse("h_op", "and A_op give an opening that does not fit in the wall")


def work(calc: Calc) -> None:
    calc.section("drawing", "Drawing")
    storey, strut = strut_of(calc)
    _review(calc, strut)
    if calc.has("col_bars"):
        calc.section("column_section", "Capacities of the column")
        column = members.describe(calc, COLUMN_ROLE)
        clear = calc["h_col"] - calc["d_beam"]
        for name, capacity in members.column_capacities(calc, column, clear, joint=True).items():
            calc[name] = capacity
        draw_section(calc, column)
    lists = {name: [calc[name]] for name in _BY_STOREY.split() if calc.has(name)}
    page = calc.branch(storey_heights=[storey.h_storey], **lists)
    bay = (strut.panel.L_bay,)
    query_members(
        page, Building((storey,), bay, value(1, Ratio), calc["E_bc"], calc["cracked_col"], calc["cracked_beam"])
    )
    page.section("strut_check", "Strut force against strength")
    checker = PanelChecker(page, _face)
    panel, findings = checker.check(storey, 0, strut, _force(page, strut))
    for finding in findings:
        finding.verify(calc, "")
    _in_plane(page, panel)
    page.section("out_of_plane", "Out of plane")
    if is_too_light(_face(page, storey, strut)):
        calc.query("q_demand", "q_demand is under two thirds of ASCE 7's force on the wall in this earthquake.")
    if (together := INTERACTION[calc["interaction"]]) in (finding.criterion for finding in findings):
        page.section("interaction", "In plane and out of plane together")
        work_interaction(page, panel)
    else:
        calc.excuse(
            together, "the wall is under the limit of Table 4" if panel.face.q_n else "it does not arch"
        )
    _column(page, panel)
    if joint := _joint(page, storey, panel):
        joint.verify(calc, "")
    _conclude(calc, panel, page["V_cap"])


def _conclude(calc: Calc, panel: Loaded, strength: Value) -> None:
    strut, face = panel.strut, panel.face
    kept = {"P_strut": panel.P, "P_cap": strut.P_cap, "V_cap": strength, "w_strut": strut.w_strut}
    for name, number in (kept | {"q_cap": face.q_n, "q_demand": face.q_demand}).items():
        calc[name] = number
    governing = calc.governing.name if calc.governing else ""
    calc.headline(
        f"The strut carries {calc.text(panel.P)} and is allowed {calc.text(panel.P_allowed)}, by {strut.mode}.",
        strut.mode if governing == "Strut force" else governing.lower(),
    )
    subject = "Elevation of the frame, the wall and its strut"
    drawing.draw(calc, "panel.strut", subject, width=strut.w_strut, theta=strut.theta)


_single = partial(pick, of=INPUTS, each="")

SHEET = Sheet(
    "strategy-a-wall",
    "Strategy A: one wall of a building",
    [
        *_single("masonry f_m E_m t_inf t_net f_vie"),
        *pick("h_inf L_inf A_op partial_height", group="Infill"),
        *_single("h_op", group="Infill", meaning="Clear height of the opening"),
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
        Result("q_cap", Pressure, "Strength against face load"),
        Result("q_demand", Pressure, "Face load"),
        Result("V_col_cap", Force, "Shear strength of the column, worked or given"),
    ),
)
