"""The in-plane sheet: one panel as a diagonal strut."""

from ..calc.calc import Calc
from ..calc.kinds import Area, Force, Length, Percent, Ratio, Stiffness
from ..calc.sheet import Result, Sheet
from ..methods import CODES, Code, code_of
from ..methods.wall import drawing
from . import inputs, strut
from .strut_table import strut_table


def draw(calc: Calc, code: Code) -> None:
    drawing.draw(
        calc,
        "panel.strut",
        "Elevation of the frame, the panel and its strut",
        width=calc["w_strut"],
        theta=calc["theta"],
        pair=code.has_two_struts(calc),
    )


def work(calc: Calc) -> None:
    code = code_of(calc)
    code.screen(calc, strut.properties(calc, code))
    struts, found = strut.brace(calc, code)
    calc.headline(
        f"{code.kind.title()} strength: {calc.text(found.capacity)}, governed by {found.mode}.", found.mode
    )
    code.check_in_plane(calc, found)
    if calc.has("drift_cap"):
        calc.headline(f"Drift capacity: {calc.text(calc['drift_cap'])}.")
    strut_table(calc, code, struts[0])
    draw(calc, code)


SHEET = Sheet(
    "in-plane",
    "Infill panel: in-plane check",
    inputs.pick(
        inputs.in_form_order(
            "code V_demand V_fre V_col_cap", inputs.PANEL, inputs.COLUMNS, inputs.STRUT, inputs.OWN
        )
    ),
    work,
    basis=inputs.BASIS,
    required={name: code.required_in_plane for name, code in CODES.items()},
    results=(
        Result("w_strut", Length, "Width of the solid panel's strut"),
        Result("k_lateral", Stiffness, "Lateral stiffness, after any reduction for openings or a gap"),
        Result("V_cap", Force, "Strength after any strength reduction factor"),
        Result("drift_cap", Percent, "C7: drift capacity"),
        Result("V_n", Force, "Nominal or probable strength"),
        Result("beta", Ratio, "C7: strength of the column over that of the clamped panel"),
        Result("drift_gap", Percent, "C7: drift at which a gap closes"),
        Result("A_strut", Area, "Area of one diagonal strut that gives the lateral stiffness"),
        Result("k_axial", Stiffness, "Its axial stiffness"),
        Result("P_strut", Force, "Its axial strength"),
    ),
    excludes=(
        inputs.CONDITION,
        "The frame's members: see the frame-demands sheet.",
        "Out-of-plane load: see the out-of-plane sheet.",
        "The building's analysis, and any soft storey or torsion that the panels cause.",
    ),
)
