"""The frame-demands sheet: what one panel's strut does to the members around it."""

from ..calc.calc import Calc
from ..calc.kinds import Angle, Force, Length, Moment
from ..calc.sheet import Result, Sheet
from ..methods import CODES, code_of
from . import inputs, strut

_TMS_ONLY = f"V_demand span {inputs.FACE_DEMAND}".replace(" unit_weight", "")


def work(calc: Calc) -> None:
    code = code_of(calc)
    code.screen(calc, strut.properties(calc, code))
    struts, found = strut.brace(calc, code)
    actions = code.frame_actions(calc, struts, found).actions
    code.draw_frame(calc)
    shears = f"Column shear: {calc.text(actions.V_col)}. Beam shear: {calc.text(actions.V_beam)}."
    calc.headline(f"{shears} The panel's strength is governed by {found.mode}.", found.mode)


SHEET = Sheet(
    "frame-demands",
    "Infill panel: demands on the frame",
    [
        *inputs.pick(
            inputs.in_form_order(
                "code M_col M_beam V_col_cap V_beam_cap M_col_cap M_beam_cap T_conn_cap lap_splice d_bars",
                "s_conn F_conn_cap V_col_frame M_col_frame N_col_frame V_beam_frame M_beam_frame N_beam_frame",
                "V_fre interior_columns rigid_columns V_wall_cap",
                inputs.PANEL,
                inputs.COLUMNS,
                inputs.STRUT,
                inputs.MEMBERS,
            ),
        ),
        *inputs.pick(inputs.in_form_order(_TMS_ONLY), codes=inputs.TMS),
    ],
    work,
    basis=inputs.BASIS,
    required={name: code.required_frame for name, code in CODES.items()},
    results=(
        Result("l_ceff", Length, "C7: effective length of the column (the leeward one, if partial height)"),
        Result("l_beff", Length, "C7: effective length of the beam"),
        Result("V_col", Force, "Shear demand on a column; the greater, if partial height"),
        Result("V_beam", Force, "Shear demand on a beam"),
        Result("M_col_demand", Moment, "Moment demand on a column"),
        Result("M_beam_demand", Moment, "Moment demand on a beam"),
        Result("l_ceff1", Length, "C7: free length of a captive column"),
        Result("V_col_captive", Force, "C7: shear in a captive column"),
        Result("V_col_leeward", Force, "C7: shear in the other column beside a partial-height panel"),
        Result("T_conn", Force, "C7: tension in the beam's connection to an outer column"),
        Result("alpha_c", Angle, "C7 2016: crack angle in a column; the captive one, if any"),
        Result("alpha_b", Angle, "C7 2016: crack angle in a beam"),
        Result("shear_span_col", Length, "C7 2024: shear span of a column; the captive one, if any"),
        Result("shear_span_beam", Length, "C7 2024: shear span of a beam"),
        Result("F_conn", Force, "TMS 402: force on one connector"),
        Result("N_col_demand", Force, "TMS 402: axial force in a column"),
        Result("N_beam_demand", Force, "TMS 402: axial force in a beam"),
        Result("w_strut", Length, "Width of the solid panel's strut"),
        *(
            Result(name.format(key), kind, meaning.format(noun))
            for key, noun in (("col", "column"), ("beam", "beam"))
            for name, kind, meaning in (
                ("M_{}_prob", Moment, "C7: probable moment of the {}, in its weaker direction"),
                ("M_{}", Moment, "C7: overstrength moment of the {}, worked or given"),
                ("M_{}_cap", Moment, "TMS 402: design moment of the {}, worked or given"),
                ("V_{}_cap", Force, "Shear capacity of the {}, worked or given"),
            )
        ),
        Result("V_joint", Force, "Shear on a joint, if it is checked"),
        Result("V_joint_cap", Force, "Its capacity, worked or given"),
    ),
    excludes=(
        "The joints, unless their kind or capacity is given, and the anchorage of bars.",
        "Actions from gravity and from the frame's own sway, unless they are in the analysis actions given.",
    ),
)
