"""The panel sheet: out of plane, in plane and the frame in one calculation, from the three sheets' sections."""

from typing import Any

from ..calc.calc import Calc
from ..calc.inputs import Input, lower_first
from ..calc.kinds import Force, Length, Moment, Percent, Ratio, Score
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol
from ..calc.working import Working
from ..methods import CODES, code_of
from ..methods.c7.scoring import scores
from ..methods.c7.scoring.wall import CHECKS, MEMBER_INPUTS
from ..schedules.table_input import TableInput
from . import frame_demands, in_plane, inputs, out_of_plane, strut
from .strut_table import strut_table

_THREE = (out_of_plane.SHEET, in_plane.SHEET, frame_demands.SHEET)
_PARTS = {"nbs_out_of_plane": "out of plane", "nbs_in_plane": "in plane", "nbs_frame": "of the frame"}
_FACE_SCORE = Symbol("nbs_out_of_plane", "Score out of plane", r"\mathrm{score}_{\mathrm{face}}")


def work(calc: Calc) -> None:
    code = code_of(calc)
    face = out_of_plane.check(calc, code, strut.properties(calc, code), _FACE_SCORE)
    struts, found = strut.brace(calc, code)
    code.check_with_frame(calc, struts, found)
    strut_table(calc, code, struts[0])
    in_plane.draw(calc, code)
    modes = {code.required_in_plane[0].name: found.mode}
    capacities = [f"{calc.text(found.capacity)} in plane, by {found.mode}"]
    if face:
        modes[code.required_face.name] = face.mode
        capacities.insert(0, f"{calc.text(face.capacity)} out of plane, by {face.mode}")
    # A member's check is its own description.
    mode = modes.get(check.required.name, lower_first(check.name)) if (check := calc.governing) else found.mode
    calc.headline(f"{code.kind.title()} capacity: {'; '.join(capacities)}.", mode)


def _conclude(calc: Calc, sheet: Sheet, working: Working) -> None:
    if advice := working.sections.pop("strengthening", None):
        working.sections["strengthening"] = advice
    if code_of(calc).score_bands:
        scores.conclude(calc, working, "The wall", sheet.requirements(calc.given))
    if each := [f"{calc.text(calc[name])} {words}" for name, words in _PARTS.items() if calc.has(name)]:
        calc.headline(f"Scores: {'; '.join(each)}.")


def _action(name: str, meaning: str, kind: Any = Force) -> Input:
    return Input(name, meaning, kind, "0", None)


CASES = TableInput(
    "cases",
    "Load cases from an analysis: for each check, those that may govern it",
    str,
    codes=inputs.C7,
    group="In-plane actions",
    if_blank="V_demand and drift serve every check",
    columns={
        spec.name: spec
        for spec in (
            Input("check", "The check that the row is for", CHECKS, required=True),
            Input("case", "Name of the load case", str),
            Input("member", "Name of the member", str),
            _action("V_demand", "Elastic shear in the wall"),
            _action("drift", "Storey drift in the same case", Percent),
            _action("V_sway", "The member's or joint's own shear from the frame's sway"),
            _action("M_sway", "A captive column's moment", Moment),
            Input(
                "N_earthquake", "Axial force from the earthquake, added to N_col", Force, "-1000 MN", "1000 MN"
            ),
            Input("in_wall", "The column ends a concrete wall, which takes any tension", bool),
            _action("length", "The member's effective or captive length", Length),
            _action("share", "Share of the strut's force that acts across it; 0 for a captive column", Ratio),
            Input("pins", "How many of the member's ends are pinned", int, 0, 2),
            Input("score", "The check's score in the building's pushover", Score, 0, 1e12),
            *inputs.pick(*MEMBER_INPUTS),
            _action("P_col_cap", "Axial capacity of a steel column"),
        )
    },
)
AT_MOST = Result("nbs_at_most", int, "C7: 1 if something that should be scored is not, and otherwise 0")
TARGET = Result("target", Score, "C7: the score to meet, if one is given")
_RESULTS = {result.name: result for sheet in _THREE for result in sheet.results}
_RESULTS["nbs"] = Result("nbs", Score, "C7: the least of the scores that were worked")
SHEET = Sheet(
    "panel",
    "Infill panel and its frame",
    [*inputs.pick(inputs.in_form_order("target", *(s.name for sheet in _THREE for s in sheet.inputs))), CASES],
    work,
    basis=inputs.BASIS,
    required={
        name: (code.required_face, *code.required_in_plane, *code.required_frame, *code.required_to_score)
        for name, code in CODES.items()
    },
    afterwards=_conclude,
    common_sections=("drawing", "properties"),
    results=(
        *_RESULTS.values(),
        Result("V_fre", Force, "C7: shear capacity of the column in β, worked or given"),
        *(Result(name, Score, f"C7: score {words}") for name, words in _PARTS.items()),
        AT_MOST,
        Result("V_demand", Force, "In-plane shear on the panel, as given"),
        Result("drift", Percent, "Storey drift, as given"),
        TARGET,
    ),
    excludes=(
        *out_of_plane.SHEET.excludes,
        "The building as a whole. Any score here is this wall's, with the members beside it.",
        "The anchorage of bars, and the beams' moments and gravity loads.",
        "The columns' own sway, unless a table of load cases gives it.",
        in_plane.SHEET.excludes[-1],
    ),
)
