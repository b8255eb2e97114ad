"""An existing building: what is irregular about it, and its walls by their scores."""

from collections.abc import Sequence
from itertools import pairwise

from ...calc.calc import Calc
from ...calc.kinds import Ratio
from ...calc.markdown import escape
from ...calc.rounding import exceeds, score_text
from ...calc.sheet import Report
from ...calc.values import Value
from ...codes import asce_7
from ...methods.elastic import Analysed
from ...methods.wall.bounding import JOINT
from ...model.building import AXES
from ...model.like_frames import numbered, value
from .. import panel
from . import storeys as by_storey
from .storeys import Storeys
from .verdict import some

# NZS 1170.5's limits, from memory.
_TWISTED = 1.4
_LOW, _STIFF, _LONGEST = 10.0, 0.4, 2.0
_MOST_DRIFT = 0.025
_NOT_A_RATING = (
    "This is an elastic, first-failure score of these walls and the members beside them. It is not the "
    "building's rating."
)


def _twist(model: Analysed, storeys: Storeys, index: int) -> Value:
    """The greatest drift of an edge over the mean of the two edges."""
    grid, ratio = model.building.grid, 1.0
    standing = {place[1 if storeys.axis else 2] for place in model.building.columns if place[0] == index + 1}
    lines = [line for line in (grid.x if storeys.axis else grid.y) if line in standing]
    for response in storeys.bound.along(storeys.axis):
        edges = [response.drifts[line][index] for line in (lines[0], lines[-1])]
        ratio = max(ratio, max(map(abs, edges)) / max(abs(sum(edges)) / 2, 1e-12))
    return value(min(ratio, 99), Ratio)


def _faults(calc: Calc, storeys: Storeys, twists: Sequence[Value]) -> list[list[str]]:
    faults: list[list[str]] = [["twisted"] * exceeds(twist, _TWISTED) for twist in twists]
    for i, (own, above) in enumerate(pairwise(storeys.strengths)):
        rule, arguments = asce_7.soft_storey_rule(storeys.stiffnesses[i + 1 :])
        faults[i] += ["soft"] * exceeds(calc.value(rule, **arguments), storeys.stiffnesses[i])
        faults[i] += ["weak"] * exceeds(calc.value(asce_7.V_weak, V_above=above), own)
    return faults


def flag_storeys(calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
    calc.say(
        "A storey is **weak** under 80 % of the walls' strength above it, and **soft** under 70 % of the "
        "stiffness above it or 80 % of the mean of three (ASCE 7). It is **twisted** if one edge drifts over "
        "1.4 times the mean of the two, with the accidental eccentricity."
    )
    found: dict[tuple[str, int], set[int]] = {}
    for storeys in by_storey.each_way(model, reports):
        twists = [_twist(model, storeys, index) for index in range(len(storeys.shears))]
        faults = _faults(calc, storeys, twists)
        cells = [
            [twist, f"**{', '.join(own)}**" if own else "regular"]
            for twist, own in zip(twists, faults, strict=True)
        ]
        by_storey.tabulate(calc, storeys, ["Edge over mean drift", "Result"], cells)
        for number, (own, strength) in enumerate(zip(faults, storeys.strengths, strict=True), 1):
            for fault in [*own, *["bare"] * (not strength and not storeys.bound.without)]:
                found.setdefault((fault, storeys.axis), set()).add(number)
    for (fault, axis), numbers in found.items():
        _flag(
            calc,
            fault,
            f"{numbered('storey', numbers)}, along {AXES[axis]}",
            numbers == {len(model.building.heights)} != {1},
        )
    _query_loose_storeys(calc, model)
    if captive := [wall.id for wall in model.building.walls if wall.inputs.get("partial_height")]:
        calc.flag(
            "review",
            f"Captive columns stand beside {some(captive)}. They can fail in shear without warning (C7.8.3).",
        )
    if not any(check.name == JOINT.name for report in reports for check in report.working.checks):
        calc.flag("note", "No joint is checked. C7.8.1 refers them to Part C5; to check them here, give joint.")
    _flag_method(calc, model, irregular=any(fault != "bare" for fault, _ in found))


def _query_loose_storeys(calc: Calc, model: Analysed) -> None:
    for axis, name in enumerate(AXES):
        walls = [wall for wall in model.building.walls if wall.axis == axis]
        if loose := {wall.storey for wall in walls} - {wall.storey for wall in walls if not wall.is_loose}:
            calc.query(
                "walls",
                f"No wall is tight in {numbered('storey', loose)}, along {name}. Until a gap closes the bare "
                "frame takes all the load (C7.7.1.1), and it is not checked here.",
            )


def _flag(calc: Calc, fault: str, where: str, only_the_top: bool) -> None:
    unbraced = f"No wall braces {where}, and the bare frame is not checked here."
    if fault == "bare" and only_the_top:
        calc.query("walls", unbraced)
    elif fault == "bare":
        calc.flag("review", unbraced)
    elif fault == "twisted":
        calc.flag(
            "review",
            f"Torsion: an edge drifts over 1.4 times the mean in {where}. It will grow as walls crack.",
        )
    else:
        calc.flag(
            "review", f"{fault.title()} storey: {where}. Damage will gather there: assess its sway mechanism."
        )


def _flag_method(calc: Calc, model: Analysed, *, irregular: bool) -> None:
    period = max(calc["T_x"], calc["T_y"], *model.modes.fundamental[:2])
    small = exceeds(_LOW, model.building.levels[-1]) or exceeds(_STIFF, period)
    if not small and (irregular or by_storey.twists_first(model) or not exceeds(_LONGEST, period)):
        calc.flag(
            "review",
            "The building is beyond the equivalent static method, which is for one under 10 m high, or with a "
            "period under 0.4 s, or regular with a period under 2 s. Purpose a modal analysis.",
        )
    if calc["light_floors"]:
        calc.query("light_floors", "light_floors is set, but the analysis takes the floors as rigid.")
    if exceeds(max(*calc["drift_x"], *calc["drift_y"]), _MOST_DRIFT):
        calc.flag("review", "A drift is over 2.5 %, which is beyond an elastic, first-order static analysis.")


def _mode(report: Report) -> str:
    values = report.working.values
    return panel.mode_of(values["modes"], values["nbs_check"]) if "nbs_check" in values else "–"


def list_walls(calc: Calc, model: Analysed, reports: Sequence[Report]) -> None:
    scored = sorted(reports, key=lambda report: round(report.working.values.get("nbs") or 0, 6))
    scores = [report.working.values.get("nbs") for report in scored]
    calc.say(
        "The last column is what the least score would become with this wall, and all above it, put right. It "
        "takes the repair to leave every stiffness as it is. A score marked ≤ is an upper bound: the wall's "
        "own calculation says why."
    )
    rows = []
    for report, score, following in zip(scored, scores, [*scores[1:], None], strict=True):
        given, bound = report.working.given, panel.is_upper_bound(report.working)
        shown = score_text(score) if score else None
        if bound and score:
            shown = f"≤ {shown}" if not exceeds(score, 100) else "over 100 at best"
        rows.append(
            [
                escape(given["id"]),
                *(escape(str(each)) for each in report.place.values()),
                given["V_demand"],
                given["drift"],
                shown,
                _mode(report),
                report.verdict,
                following,
            ]
        )
    calc.table(
        ["Wall", "Storey", "Line", "Bay", "$V^*$", "Drift", "Score (%NBS)", "Mode", "Verdict", "Then"], rows
    )
    calc.reading(_NOT_A_RATING)
    if worst := next((report for report in scored if report.working.values.get("nbs")), None):
        calc["nbs"] = least = worst.working.values["nbs"]
        bound = calc["columns_in_doubt"] or any(panel.is_upper_bound(report.working) for report in reports)
        calc["nbs_at_most"] = int(bound)
        name = escape(worst.working.given["id"])
        if exceeds(least, 100):
            sentence = (
                f"Every score that was worked is **{calc.text(least)}**"
                + ", but some are upper bounds: **at most** that" * bound
            )
        else:
            score = f"{'at most ' * bound}**{calc.text(least)}**"
            sentence = f"The least score is {score}, of wall {name}, by {_mode(worst)}"
        calc.headline(f"{sentence}. {_NOT_A_RATING}", _mode(worst))
        if exceeds(least, 100) and any(report.verdict == "fail" for report in reports):
            calc.headline("It fails because a member would break before its wall, though not at this demand.")
