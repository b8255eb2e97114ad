"""Arching, out-of-plane strength (13a) and its interaction with the strut force (14a, 15a)."""

from ...calc.calc import Calc
from ...calc.kinds import Ratio, Utilisation
from ...calc.rounding import exceeds
from ...calc.values import Symbol
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import numbered, value
from ..building.demand import query_plateau, short_period_acceleration
from .assessment import Assessor, Case, Loaded, by_storey, record, worst
from .face import Face, work_face
from .required import FACE, INTERACTION, RIGIDITY, SLENDER

_SUSPECT_BELOW = 2 / 3
_LEVELS = {"IO": "immediate occupancy", "LS": "life safety", "CP": "collapse prevention"}


def show_out_of_plane(calc: Calc, assessor: Assessor, case: Case) -> None:
    findings = case.of(FACE)
    if not findings:
        calc.say("No panel acts as a strut.")
        return
    calc.heading("Slenderness that needs no analysis")
    short_period_acceleration(calc)
    query_plateau(calc, assessor.demand.T)
    meaning = f"Limit on h/t for {_LEVELS[calc['performance']]} in {assessor.zone} seismicity"
    calc.state(Symbol("slenderness_limit", meaning, "(h/t)_lim"), assessor.exempt_below, Ratio, "Table 4")
    calc.reading(
        "Table 4 is taken from FEMA 356, Table 7-10, and equation 13a from TMS 402 in SI units, with "
        "cracked members. The limit on their stiffness for arching is on the gross section."
    )
    panel = case.panel(worst(findings))
    calc.heading(f"The most utilised panel: {panel.where}")
    work_face(calc, case.building.storeys[panel.storey], panel.strut)
    calc.heading("Conditions for arching")
    _conditions(calc, assessor, case)
    calc.heading("Strength: the most utilised panel in each storey")
    calc.table(
        [
            "Storey",
            "Bay",
            r"$\alpha_\mathrm{arch}$",
            r"$\beta_\mathrm{arch}$",
            "$q^{*}$",
            r"$q_\mathrm{n,inf}$",
            "Utilisation",
        ],
        [
            [p.storey + 1, p.bay + 1, p.face.alpha_arch, p.face.beta_arch, f.demand, f.capacity, f.usage]
            for f in by_storey(findings)
            for p in [case.panel(f)]
        ],
    )
    record(calc, findings)
    if low := [p.storey + 1 for p in case.panels.values() if is_too_light(p.face)]:
        calc.query(
            "q_demand",
            f"q_demand in {numbered('storey', low)} is under two thirds of ASCE 7's force on the wall in this "
            "earthquake.",
        )


def is_too_light(face: Face) -> bool:
    return exceeds(_SUSPECT_BELOW * face.q_own, face.q_demand)


def _conditions(calc: Calc, assessor: Assessor, case: Case) -> None:
    slender, rigid = by_storey(case.of(SLENDER)), by_storey(case.of(RIGIDITY))
    calc.say(
        f"A panel may be taken to arch if it is in full contact with the frame, its $h/t$ is no more than "
        f"{calc.text(slender[0].capacity)}, the more flexible member has a gross $EI$ of "
        f"{calc.text(rigid[0].demand)} or more, and the frame can take the thrust. The thrust is not checked "
        "here."
    )
    calc.table(
        ["Storey", "$h/t$", "Under the limit of Table 4", r"$\mathrm{EI}_\mathrm{least}$", "May arch"],
        [
            [
                s.storey + 1,
                s.demand,
                exceeds(assessor.exempt_below, s.demand),
                r.capacity,
                "yes" if s.passes and r.passes else "**no**",
            ]
            for s, r in zip(slender, rigid, strict=True)
        ],
    )
    record(calc, slender[::-1])
    record(calc, rigid[::-1])
    if unable := [finding.storey + 1 for finding in (*slender, *rigid) if not finding.passes]:
        calc.flag(
            "fail",
            f"The panels in {numbered('storey', unable)} miss a condition for arching, so their strength by "
            "equation 13a cannot be counted on. Thicken them or stiffen the frame, or else anchor them.",
        )
    if calc["gap_top"] or calc["gap_side"]:
        calc.flag(
            "review",
            "The panels are not in full contact with the frame. Equation 13a drops the arch across the gap, "
            "but the struts are taken at full strength and stiffness; TMS 402 halves both for a gap at the "
            "top. To clear this, fill the gaps with mortar, or isolate the panels by Strategy D.",
        )


def show_interaction(calc: Calc, assessor: Assessor, case: Case) -> None:
    chosen = calc["interaction"]
    panels = [case.panel(finding) for finding in case.of(INTERACTION[chosen])]
    if not panels:
        stocky = any(panel.face.q_n for panel in case.panels.values())
        why = "every panel is under the limit of Table 4" if stocky else "no panel arches"
        calc.say(f"There is nothing to combine, as {why}.")
        calc.excuse(INTERACTION[chosen], why)
        return
    calc.say(
        f"The guide allows either equation for a panel that Table 4 does not excuse. Equation {chosen} "
        "counts here; the other is shown beside it."
    )
    findings = case.of(INTERACTION[chosen])
    panel = case.panel(worst(findings))
    calc.heading(f"The most utilised panel: {panel.where}")
    work_interaction(calc, panel)
    rows = []
    for finding in by_storey(findings):
        p = case.panel(finding)
        ratios = [value(p.P / p.P_allowed, Utilisation), value(p.face.q_demand / p.face.q_n, Utilisation)]
        both = [assessor.interaction(p, equation).usage for equation in INTERACTION]
        rows.append([p.storey + 1, p.bay + 1, *ratios, *both])
    calc.table(
        [
            "Storey",
            "Bay",
            r"$P_\mathrm{strut}/P_\mathrm{allowed}$",
            r"$q^{*}/q_\mathrm{n,inf}$",
            "14a: $U$",
            r"15a: $P_\mathrm{strut}/P_\mathrm{red}$",
        ],
        rows,
    )
    record(calc, findings)


def work_interaction(calc: Calc, panel: Loaded) -> None:
    face = panel.face
    page = calc.branch(P=panel.P, P_allowed=panel.P_allowed, q_demand=face.q_demand, q_n=face.q_n)
    page.step(guide.interaction)
    page.step(guide.P_reduced)
    calc.reading(
        "In equations 14a and 15a the in-plane strength is m times the strut's, since the force is unreduced; "
        "the ratio of out-of-plane moments is taken as that of the pressures; and both loads act in full "
        "together."
    )
