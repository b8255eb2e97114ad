"""The schedule of the least ties that a new building's columns and joints need."""

import math
from collections.abc import Iterable, Sequence

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.kinds import AreaPerWidth, Force
from ...calc.markdown import escape
from ...calc.rounding import exceeds
from ...calc.values import value
from ...methods.guide.capacities import joint_strength
from ...methods.guide.findings import Finding
from ...methods.guide.required import COLUMN, JOINT
from ...methods.guide.ties import Need, least_ties
from ...model.building import AXES, Column
from .designed_members import Trial
from .files import as_csv

_Found = list[tuple[Trial, Finding]]
_NONE_WILL_DO = "NO TIES WILL DO: enlarge it"
"""The table of members refuses this, so such a row cannot be taken for a design."""
_JOINT_NEEDS = ("not needed for shear", "conforming ties", "**none: enlarge it**")


def _by_column(trials: Iterable[Trial]) -> dict[Column, _Found]:
    found: dict[Column, _Found] = {}
    for trial in sorted(trials, key=lambda trial: (-trial.column.storey, trial.axis)):
        if trial.finding:
            found.setdefault(trial.column, []).append((trial, trial.finding))
    return found


def _names(columns: Sequence[Column], every: Iterable[Column]) -> str:
    if len(columns) == sum(other.storey == columns[0].storey for other in every) > 1:
        return "all"
    return escape(listed(sorted(f"{column.at[2]}/{column.at[1]}" for column in columns)))


def _need(trial: Trial, found: Finding) -> Need | None:
    return trial.worked.ties.need(found.demand) if trial.worked and trial.worked.ties else None


def _neediest(tried: _Found, axis: int) -> tuple[Trial, Finding, Need | None]:
    along = [(trial, found, _need(trial, found)) for trial, found in tried if trial.axis == axis]
    return max(along, key=lambda each: (round(each[2].area, 9) if each[2] else 0, each[1].demand))


def _columns(calc: Calc, tried: dict[Column, _Found]) -> dict[Column, dict[int, str]]:
    """Returns the ties along each axis, of each column."""
    groups: dict[tuple[int, tuple[tuple[int, str], ...]], list[Column]] = {}
    drawn = {}
    for column, own in tried.items():
        needs = {axis: _neediest(own, axis)[2] for axis in dict.fromkeys(trial.axis for trial, _ in own)}
        known = {axis: need for axis, need in needs.items() if need}
        ties = least_ties([*known.values()], calc.units) or [_NONE_WILL_DO] * len(known)
        drawn[column] = dict.fromkeys(needs, "") | dict(zip(known, ties, strict=True))
        groups.setdefault((column.storey, tuple(drawn[column].items())), []).append(column)
    rows = []
    for (storey, ways), columns in groups.items():
        own = [pair for column in columns for pair in tried[column]]
        for index, (axis, text) in enumerate(ways):
            trial, found, need = _neediest(own, axis)
            area = value(need.area, AreaPerWidth) if need and math.isfinite(need.area) else None
            forces = trial.given.get("N_col"), found.demand, need and value(need.V_concrete, Force)
            usage = max(found.usage for trial, found in own if trial.axis == axis)
            place = ["", ""] if index else [storey, _names(columns, tried)]
            rows.append(
                [
                    *place,
                    AXES[axis],
                    *forces,
                    area,
                    text.replace(_NONE_WILL_DO, _JOINT_NEEDS[2]).replace("#", r"\#").replace(" ", "\xa0")
                    or None,
                    usage,
                ]
            )
    calc.heading("Columns")
    calc.say(
        r"Each row is for the column and the axial load that need the most: $A_v / s = (V_\mathrm{col} - \phi "
        r"V_c) / (\phi f_\mathrm{yt} d)$. Its legs run along the axis that is named, and each holds a bar. "
        "These ties are for shear alone: your code's rules for confinement may ask for more. The last "
        "figure is the utilisation with the ties as they are drawn."
    )
    header = ["$N$", r"$V_\mathrm{col}$", r"$\phi V_c$", "$A_v / s$", "Least ties", "As drawn"]
    calc.table(["Storey", "Columns", "Along", *header], rows)
    return drawn


def _joint_need(trial: Trial, found: Finding) -> int:
    """An index of `_JOINT_NEEDS`."""
    assert trial.worked
    page, column = trial.worked.page, trial.worked.column
    strengths = (joint_strength(page.scratch(joint_ties=tied), column) for tied in (False, True))
    return sum(exceeds(found.demand, each["V_joint_cap"]) for each in strengths)


def _joints(calc: Calc, tried: dict[Column, _Found]) -> dict[Column, int]:
    needs = {column: max(_joint_need(*pair) for pair in own) for column, own in tried.items()}
    groups: dict[tuple[int, int], list[Column]] = {}
    for column, need in needs.items():
        groups.setdefault((column.storey, need), []).append(column)
    rows = []
    for (storey, need), columns in sorted(groups.items(), reverse=True):
        found = max((found for column in columns for _, found in tried[column]), key=lambda f: f.severity)
        least = (
            f"not decided: give {listed(f'`{name}`' for name in found.blanks)}"
            if need and found.blanks
            else _JOINT_NEEDS[need]
        )
        rows.append([storey, _names(columns, tried), found.demand, least, found.usage])
    calc.heading("Joints on which a strut bears")
    calc.say("Conforming ties run through the joint, no further apart than half the column's depth.")
    calc.table(["Top of storey", "Columns", "$V_j$", "Least ties", "Utilisation as drawn"], rows)
    return needs


def schedule(calc: Calc, trials: Sequence[Trial]) -> None:
    """Print it, and offer it as a table of members."""
    columns = _by_column(trial for trial in trials if trial.required is COLUMN)
    from_ties = (t for t in trials if t.worked and not {"V_joint_cap", "g_joint"} & t.given.keys())
    joints = _by_column(trial for trial in from_ties if trial.required is JOINT)
    ties, needs = _columns(calc, columns) if columns else {}, _joints(calc, joints) if joints else {}
    rows = [
        ("column", storey, line, at, *cells)
        for column in ties | needs
        for (storey, at, line), own in [(column.at, ties.get(column, {}))]
        for joint in [("no", "yes", _NONE_WILL_DO)[needs[column]] if column in needs else ""]
        if any(cells := (own.get(0), own.get(1), joint))
    ]
    if rows:
        calc.include(
            [], {"ties.csv": lambda: as_csv("member,storey,line,at,col_ties,col_ties_y,joint_ties", rows)}
        )
