"""The compare sheet: one panel under C7 2016, C7 2024, TMS 402, the GeoHazards guide and FEMA 356."""

from collections.abc import Mapping
from dataclasses import replace

from ..calc.calc import Calc
from ..calc.concerns import Place
from ..calc.kinds import Force, Length, Pressure, Stiffness
from ..calc.rounding import exceeds
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol, Value
from ..calc.working import Working
from ..codes import classic_struts, fema_356, mechanics
from ..codes.geohazards import strategy_a as guide
from ..methods import CODES, GUIDE_METHOD, Code, Draft2024
from ..methods.method import Supports
from ..methods.records import EquivalentStrut
from ..methods.wall import drawing, stiffness
from ..rules.wall import NOT_COMPARED
from . import in_plane, inputs, out_of_plane, strut

_CODES = {code.short.lower().replace(" ", "_"): code for code in CODES.values()}
_NAMES = {key: code.name for key, code in _CODES.items()} | {
    "guide": GUIDE_METHOD.name,
    "fema": "FEMA 356",
    "holmes": "Holmes",
    "paulay": "Paulay and Priestley",
    "is1893": "IS 1893:2016",
}
_DESIGN = [key for key, code in _CODES.items() if code.kind == "design"]
# The ending of each strength's name, with its method and its kind.
_STRENGTHS = {
    **{key: (key, code.kind) for key, code in _CODES.items() if key not in _DESIGN},
    "fema": ("fema", "probable"),
    **{f"{key}_nominal": (key, "nominal") for key in _DESIGN},
    "guide": ("guide", GUIDE_METHOD.kind),
    **{f"{key}_design": (key, "design") for key in _DESIGN},
}
_FACE_STRENGTHS = _STRENGTHS | {"fema": ("fema", "lower bound")}
_EFFECTS = {
    "A_op": "Openings reduce only C7's stiffness and strengths.",
    "partial_height": "Partial height only removes the vertical arch and, under C7, lengthens the column.",
    "gap_top": "A top gap only halves TMS 402's in-plane values, limits P, and may stop the vertical arch.",
    "gap_side": "A side gap only stops the horizontal arch; under C7, only if it is over 0.02 t.",
}


def _by_sheet(calc: Calc, sheet: Sheet, code: Code) -> Working:
    """Run one of the panel sheets, and carry over what it read and what it warned of."""
    given = {name: value for name, value in calc.given.items() if name in sheet.by_name and name != "waive"}
    working = sheet.run(given | {"code": code.code})
    for name in working.used:
        calc.get(name)
    for flag in working.flags:
        if flag.level != "note":
            is_its_own = code.kind == "design" and not flag.input
            calc.add_flags([replace(flag, level="review", places=(Place("by", code.name),) * is_its_own)])
    return working


def _by_codes(calc: Calc) -> dict[str, str]:
    """Returns the mode that governs in plane, by each."""
    modes = {}
    for key, code in _CODES.items():
        worked = _by_sheet(calc, in_plane.SHEET, code)
        plane, modes[key], face = worked.values, worked.mode, _by_sheet(calc, out_of_plane.SHEET, code).values
        for letter, name in (("w", "w_strut"), ("k", "k_lateral"), ("drift", "drift_cap")):
            calc[f"{letter}_{key}"] = plane.get(name)
        calc[f"t_{key}"] = plane["t_strut"]
        ending, q_cap = f"{key}_design" if key in _DESIGN else key, face.get("q_cap")
        calc[f"V_{ending}"], calc[f"q_{ending}"] = plane["V_cap"], q_cap
        if key in _DESIGN:
            calc[f"V_{key}_nominal"] = plane["V_n"]
            calc[f"q_{key}_nominal"] = q_cap and Value(q_cap / plane["phi"], q_cap.kind)
    return modes


def _struts(calc: Calc, column: stiffness.Stiffness) -> EquivalentStrut:
    calc.section("struts", "Strut width and stiffness")
    calc.say("C7 and TMS 402 values come from the in-plane and out-of-plane sheets, which show their working.")
    calc.step(mechanics.theta)
    calc.step(mechanics.r_inf)
    calc.heading(_NAMES["guide"])
    calc["w_guide"], calc["t_guide"], _, _ = by_guide = GUIDE_METHOD.strut(calc, column)
    calc.heading("FEMA 356 and the classic widths")
    calc.step(fema_356.lambda_1)
    calc.step(fema_356.w_strut, Symbol("w_fema", "Width by FEMA 356", "w_FEMA"))
    for key, formula in (
        ("holmes", classic_struts.w_Holmes),
        ("paulay", classic_struts.w_PP),
        ("is1893", classic_struts.w_IS),
    ):
        calc[f"w_{key}"] = calc.step(formula)
    rows = []
    for key, name in _NAMES.items():
        t = calc.get(f"t_{key}") or calc["t"]
        if key not in _CODES:
            calc[f"k_{key}"] = calc.value(mechanics.k_lateral, w=calc[f"w_{key}"], t=t)
        rows.append([name, calc[f"w_{key}"], t, calc[f"k_{key}"]])
    calc.heading("All methods")
    calc.table(["Method", "Width", "Thickness", "Lateral stiffness"], rows)
    return by_guide


def _in_plane(calc: Calc, by_guide: EquivalentStrut, modes: Mapping[str, str]) -> None:
    calc.section("in-plane", "In-plane strength")
    calc.heading(_NAMES["guide"])
    mode, calc["V_guide"], *_ = GUIDE_METHOD.strength(calc, by_guide)
    modes = {**modes, "guide": mode, "fema": "bed-joint sliding"}
    calc.heading(_NAMES["fema"])
    if calc.has("f_vie"):
        calc.step(
            guide.V_ine, Symbol("V_fema", "Expected strength by FEMA 356, as the guide quotes it", "V_FEMA")
        )
    else:
        calc.say("FEMA 356 needs the bed joints' tested shear strength: give `f_vie`.")
    rows = [
        [kind.capitalize(), _NAMES[key], calc.get(f"V_{ending}"), modes[key], calc.get(f"drift_{key}")]
        for ending, (key, kind) in _STRENGTHS.items()
    ]
    calc.heading("All methods")
    calc.table(["Kind", "Method", "Strength", "Governed by", "Drift capacity"], rows)


def _fema_arching(calc: Calc, t: Value, tight: bool) -> None:
    calc.heading(_NAMES["fema"])
    slenderness, table = calc.step(mechanics.slenderness, t=t), fema_356.LAMBDA_2
    if not tight or exceeds(min(table), slenderness) or exceeds(slenderness, max(table)):
        calc.say(
            "FEMA 356 gives arching only for a tight panel with h/t from 5 to 25, so it has no value here."
        )
        return
    x_1, y_1, x_2, y_2 = mechanics.interpolated(slenderness, table)
    factor = Symbol("lambda_2", "Slenderness parameter, between two rows of FEMA 356's table")
    calc.step(mechanics.linear, factor, x=slenderness, x_1=x_1, y_1=y_1, x_2=x_2, y_2=y_2)
    calc.step(fema_356.q_in, Symbol("q_fema", "Lower-bound strength by FEMA 356", "q_FEMA"))


def _out_of_plane(calc: Calc, t: Value, supports: Supports) -> None:
    calc.section("out-of-plane", "Out-of-plane strength")
    bears = GUIDE_METHOD.arches(calc, t)
    if any(bears):
        calc.heading(_NAMES["guide"])
        calc["q_guide"], _ = GUIDE_METHOD.arching(calc, t, supports)
    _fema_arching(calc, t, all(bears))
    rows = [
        [kind.capitalize(), _NAMES[key], calc.get(f"q_{ending}")]
        for ending, (key, kind) in _FACE_STRENGTHS.items()
    ]
    calc.heading("All methods")
    calc.table(["Kind", "Method", "Strength"], sorted(rows, key=lambda row: row[0] == "Lower bound"))


def _chart(calc: Calc) -> None:
    calc.section("chart", "Side by side")
    bars = {
        title: [(name, "", calc[f"{letter}_{key}"]) for key, name in _NAMES.items()]
        for title, letter in (("Strut width", "w"), ("Lateral stiffness", "k"))
    } | {
        title: [(_NAMES[key], kind, calc.get(f"{letter}_{ending}")) for ending, (key, kind) in kinds.items()]
        for title, letter, kinds in (
            ("In-plane strength", "V", _STRENGTHS),
            ("Out-of-plane strength", "q", _FACE_STRENGTHS),
        )
    }
    calc.draw(
        "charts.comparison", "The methods side by side. Compare strengths only within one kind.", bars=bars
    )
    widths = [calc[f"w_{key}"] for key in _NAMES]
    calc.headline(f"Strut widths run from {calc.text(min(widths))} to {calc.text(max(widths))}.")


def work(calc: Calc) -> None:
    modes = _by_codes(calc)
    wall = strut.properties(calc, CODES[Draft2024.code])
    slender = min(stiffness.each(calc, stiffness.COLUMN), key=lambda column: column.E * column.I)
    members = zip((stiffness.COLUMN, stiffness.BEAM), GUIDE_METHOD.arches(calc, wall[0].t), strict=True)
    supports = {member: stiffness.for_arching(calc, member) for member, bears in members if bears}
    calc["E_bc"], calc["I_bc"] = slender
    calc.reading(
        "Every method is given the same f′m, modulus and inertias, though each defines them its own way."
    )
    calc.reading("FEMA 356 and the three classic widths were read in secondary sources.")
    for name, effect in _EFFECTS.items():
        if calc[name]:
            calc.concern(NOT_COMPARED, effect=effect)
    calc["A_op"] = Value(0, calc["A_op"].kind)
    _in_plane(calc, _struts(calc, slender), modes)
    _out_of_plane(calc, min(leaf.t for leaf in wall if leaf.in_frame), supports)
    _chart(calc)
    subject = "The panel, with the strut of Part C7"
    drawing.draw(calc, "panel.strut", subject, width=calc["w_c7_2024"], theta=calc["theta"])


SHEET = Sheet(
    "compare",
    "Infill panel: the codes compared",
    [
        *inputs.pick(
            inputs.in_form_order("V_fre", inputs.PANEL, inputs.COLUMNS, inputs.ARCHING, inputs.STRUT), codes=()
        ),
        *inputs.pick("f_vie", meaning="Expected shear strength of the bed joints, for FEMA 356"),
    ],
    work,
    basis="NZ Part C7 (2016 and 2024 drafts), TMS 402-11 Appendix B, the GeoHazards guide (2014) and FEMA 356",
    results=(
        *(Result(f"w_{key}", Length, f"Strut width: {name}") for key, name in _NAMES.items()),
        *(Result(f"k_{key}", Stiffness, f"Lateral stiffness: {name}") for key, name in _NAMES.items()),
        *(
            Result(f"V_{end}", Force, f"In-plane strength, {kind}: {_NAMES[key]}")
            for end, (key, kind) in _STRENGTHS.items()
        ),
        *(
            Result(f"q_{end}", Pressure, f"Out-of-plane strength, {kind}: {_NAMES[key]}")
            for end, (key, kind) in _FACE_STRENGTHS.items()
        ),
    ),
    excludes=("Any check against a demand: use the sheet of the code that applies.",),
)
