"""The shear that a strut at its strength puts on a column (16a)."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.kinds import Length
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import numbered, per_storey, refuse, value
from .assessment import Case, Finding, Loaded, by_storey, record, worst
from .in_plane import expected_strength
from .required import COLUMN


def distinct_panels(case: Case) -> list[Loaded]:
    """The first of each kind in each storey, from the top down."""
    return list({(p.storey, p.strut): p for p in reversed(case.panels.values())}.values())


def delivered(page: Calc, panel: Loaded) -> Value:
    """Print the most that a panel can push on the frame."""
    strut = panel.strut
    if page.has("f_vie"):
        greater = Symbol(
            "V_ine", "Horizontal force from the strut: the greater of its two strengths", "V_ine_max"
        )
        return page.greatest(greater, [expected_strength(page, panel), strut.V_n_inf])
    page.reading(
        "With f_vie blank, a panel is taken to deliver the lesser of equations 8a and 9a, not divided by 1.5. "
        "It can deliver no less than the strength that is counted on."
    )
    bed = {"V_diagonal": page.value(guide.V_diagonal, A_n=strut.A_n, f_m=strut.panel.f_m)}
    bed["V_stress"] = page.value(guide.V_stress, A_n=strut.A_n)
    return page.step(guide.V_ine_most, Symbol("V_ine", guide.V_ine_most.result.meaning), **bed)


def column_findings(calc: Calc, case: Case) -> list[Finding]:
    """For each distinct panel; none unless the columns' strength is given."""
    if not (strengths := per_storey(calc, "V_col_cap")):
        return []
    calc.require("M_p", why="to check the columns against V_col_cap")
    return [column_finding(calc.scratch(), panel, strengths[panel.storey]) for panel in distinct_panels(case)]


def column_finding(page: Calc, panel: Loaded, strength: Value, length: Value | None = None) -> Finding:
    """Print the working. `length` is that between hinges, if it is not the usual."""
    shear = _work(page, panel, length)
    least = shear - page["V_ine"] + panel.strut.V_n_inf
    return Finding(COLUMN, panel.storey, panel.bay, shear, strength, page.blank("f_vie"), least)


def show_columns(calc: Calc, case: Case) -> None:
    findings = column_findings(calc, case)
    shears: dict[int, tuple[Value, Loaded]] = {}
    for panel in distinct_panels(case):
        shear = _work(calc.scratch(), panel)
        if panel.storey not in shears or shear > shears[panel.storey][0]:
            shears[panel.storey] = shear, panel
    if not shears:
        calc.say("No panel acts as a strut.")
        return
    panel = (
        case.panel(worst(findings)) if findings else max(reversed(shears.values()), key=lambda pair: pair[0])[1]
    )
    calc.heading(f"Column beside the panel in {panel.where}")
    _work(calc.branch(), panel)
    if calc.has("M_p"):
        calc["V_col"] = [shears[i][0] if i in shears else None for i in range(len(case.grid))]
    header = [
        "Storey",
        "Beside bay",
        r"$V_\mathrm{col}$" if calc.has("M_p") else r"Strut's part $V_\mathrm{ine}$",
    ]
    if findings:
        rows = [
            [f.storey + 1, case.panel(f).bay + 1, f.demand, f.capacity, f.usage] for f in by_storey(findings)
        ]
        calc.table([*header, r"$V_\mathrm{col,cap}$", "Utilisation"], rows)
    else:
        calc.table(header, [[i + 1, beside.bay + 1, shear] for i, (shear, beside) in shears.items()])
    say_if_undecided(calc, findings)
    record(calc, findings)


def say_if_undecided(calc: Calc, findings: Sequence[Finding]) -> None:
    if open_ := [f for f in by_storey(findings) if f.could_pass and not f.passes]:
        calc.say(
            f"In {numbered('storey', [f.storey + 1 for f in open_])} the check is not met at the "
            f"conservative bound of {listed(f'`{name}`' for name in open_[0].blanks)}, but would be at the "
            "favourable bound, so "
            "it is not decided."
        )


def _work(page: Calc, panel: Loaded, length: Value | None = None) -> Value:
    """The column's shear, or only the strut's part of it if there is no plastic moment."""
    shear = delivered(page, panel)
    if not (moments := per_storey(page, "M_p")):
        page.say(r"Equation 16a adds $2 M_\mathrm{p} / L$ to this, and $M_\mathrm{p}$ is not given.")
        return shear
    page.reading(
        "In equation 16a the length between hinges is the panel's clear height, or that of its opening."
    )
    return page.step(guide.V_col, M_p=moments[panel.storey], L_hinge=length or _hinge_length(page, panel))


def _hinge_length(calc: Calc, panel: Loaded) -> Value:
    if not panel.strut.panel.A_op:
        return panel.strut.h_inf
    calc.require("h_op", why="for the shear in a column beside an opening")
    height = per_storey(calc, "h_op")[panel.storey]
    if not height or exceeds(height, panel.strut.h_inf):
        refuse(
            "h_op",
            f"h_op = {calc.text(height)} does not fit the panel in {panel.where}: give a height above zero "
            f"and up to {calc.text(panel.strut.h_inf)}.",
        )
    return value(height, Length, "h_op")
