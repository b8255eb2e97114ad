"""The panel sheet: out of plane, in plane and the frame in one calculation, from the three sheets' sections."""

from ..calc.calc import Calc
from ..calc.inputs import lower_first
from ..calc.kinds import Force, Percent, Score
from ..calc.rounding import exceeds
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol
from ..calc.working import Working
from ..methods import CODES, code_of
from ..methods.c7.scores import PARTS
from . import frame_demands, in_plane, inputs, out_of_plane, strut
from .strut_table import strut_table

_THREE = (out_of_plane.SHEET, in_plane.SHEET, frame_demands.SHEET)
_FACE_SCORE = Symbol("nbs_out_of_plane", "Score out of plane", r"\mathrm{score}_{\mathrm{face}}")
_SECTIONS = {
    "Out-of-plane": "range capacity demand",
    "In-plane": "strut strength",
    "Storey": "strut strength column_section member_shear drift",
    "Column": "strut strength column_section column member_shear",
    "Beam": "strut strength beam_section beam member_shear",
    "Connection": "strut strength details",
}
"""By the first word of a check's name."""


def work(calc: Calc) -> None:
    code = code_of(calc)
    face = out_of_plane.check(calc, code, strut.properties(calc, code), _FACE_SCORE)
    struts, found = strut.brace(calc, code)
    # The frame comes first, as the panel's drift capacity depends on its column's strength.
    frame = code.frame_actions(calc, struts, found)
    code.score(calc, code.check_in_plane(calc, found, frame), frame, struts[-1])
    strut_table(calc, code, struts[0])
    in_plane.draw(calc, code)
    calc["modes"] = {code.required_in_plane[0].name: found.mode}
    capacities = [f"{calc.text(found.capacity)} in plane, by {found.mode}"]
    if face:
        calc["modes"][code.required_face.name] = face.mode
        capacities.insert(0, f"{calc.text(face.capacity)} out of plane, by {face.mode}")
    mode = mode_of(calc["modes"], calc.governing.name) if calc.governing else found.mode
    calc.headline(f"{code.kind.title()} capacity: {'; '.join(capacities)}.", mode)


def mode_of(modes: dict[str, str], check: str) -> str:
    """How the panel fails in that check. A member's check is its own description."""
    return modes.get(check.partition(",")[0], lower_first(check))


def _sections_behind(check: str) -> list[str]:
    every = " ".join(_SECTIONS.values())
    return ["properties", *_SECTIONS.get(check.split()[0], every).split()]


def is_upper_bound(working: Working) -> bool:
    """Whether something that was not worked, or that the method does not cover, could lower the score."""
    unscored = any(working.values.get(name) is None for name in PARTS)
    # A second, unlike member is an input, but waiving it leaves its checks unmade.
    waived = [name for name in working.waived if name not in working.given or name.endswith("_2")]
    left_out = working.not_made or waived
    return bool(unscored or left_out or not working.in_range)


def _conclude(calc: Calc, _: Sheet, working: Working) -> None:
    if advice := working.sections.pop("strengthening", None):
        working.sections["strengthening"] = advice
    if (least := calc.get("nbs")) is None:
        return
    each = [f"{words}, {calc.text(calc[name]) if calc.has(name) else 'none'}" for name, words in PARTS.items()]
    score, where = f"**{calc.text(least)}**", f"in {lower_first(calc['nbs_check'])}"
    calc["nbs_at_most"] = int(is_upper_bound(working))
    if calc["nbs_at_most"]:
        if exceeds(least, 100):
            end = "The element scores **at most** the least of these; what follows may make it far lower"
        else:
            end = f"The element scores **at most** {score}, {where}"
    elif exceeds(least, 100):
        end = f"The element scores {score}"
    else:
        end = f"The element scores {score}, {where}, in the band {out_of_plane.band(least, code_of(calc))}"
    calc.headline(f"Scores: {'; '.join(each)}. {end}.")
    if working.verdict == "fail" and calc.has("nbs_frame") and not exceeds(100, least):
        calc.headline("It fails because a member would break before the panel, though not at this demand.")


AT_MOST = Result("nbs_at_most", int, "C7: 1 if nbs is only an upper bound, and otherwise 0")
_RESULTS = {result.name: result for sheet in _THREE for result in sheet.results}
_RESULTS["nbs"] = Result("nbs", Score, "C7: the least of the scores that were worked")
SHEET = Sheet(
    "panel",
    "Infill panel and its frame",
    inputs.pick(inputs.in_form_order(*(spec.name for sheet in _THREE for spec in sheet.inputs))),
    work,
    basis=inputs.BASIS,
    required={
        name: (code.required_face, *code.required_in_plane, *code.required_frame)
        for name, code in CODES.items()
    },
    afterwards=_conclude,
    sections_behind=_sections_behind,
    results=(
        *_RESULTS.values(),
        Result("V_fre", Force, "C7: shear capacity of the column in β, worked or given"),
        *(Result(name, Score, f"C7: score {words}") for name, words in PARTS.items()),
        AT_MOST,
        Result("V_demand", Force, "In-plane shear on the panel, as given"),
        Result("drift", Percent, "Storey drift, as given"),
    ),
    excludes=(
        *out_of_plane.SHEET.excludes,
        *frame_demands.SHEET.excludes,
        in_plane.SHEET.excludes[-1],
    ),
)
