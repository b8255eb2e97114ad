"""Each storey's infill against its shear (11a), and against the storey above (weak, soft, 12a)."""

from ...calc.calc import Calc
from ...calc.kinds import Length, Percent
from ...calc.values import Symbol, value
from ...codes import asce_7
from ...codes.geohazards import strategy_a as guide
from ...methods.by_storey import symbols
from ...methods.guide.findings import by_storey, record, worst
from ...methods.guide.required import EXTREME, SHEAR, SOFT, WEAK
from ...methods.guide.storeys import balanced_findings, has_open_top, review_storeys, show_open_top
from ...methods.guide.strut_tables import show_storey_strengths
from .assessment import Case


def show_storey_shears(calc: Calc, case: Case) -> None:
    findings = case.of(SHEAR)
    open_top = has_open_top(case.strengths)
    index = worst(findings[:-1] if open_top else findings).storey
    calc.heading("Strength of the infill")
    calc["V_storey"] = show_storey_strengths(calc, case.building, case.grid, index)
    calc.heading("Shear on the infill")
    page = calc.branch(V_storey=case.strengths[index])
    page.step(guide.V_allowed, Symbol("V_allowed", f"{guide.V_allowed.result.meaning}, storey {index + 1}"))
    calc.table(
        ["Storey", "Storey shear $V_x$", r"$V_\mathrm{allowed}$", "Utilisation"],
        [[f.storey + 1, f.demand, f.capacity, f.usage] for f in by_storey(findings)],
    )
    if open_top:
        show_open_top(calc, case.top_columns)
    caption = "Shear in each storey against the shear that its infill is allowed to take."
    lines = {"Allowed on the infill": [f.capacity for f in findings], "Storey shear": calc["V_x"]}
    calc.draw("storeys.shears", caption, title="Shear on the whole building", lines=lines)
    # An empty storey is infinitely utilised by several checks, and the first is the one named as governing.
    for criterion in (WEAK, EXTREME, SHEAR, SOFT):
        record(calc, case.of(criterion))


def show_regularity(calc: Calc, case: Case) -> None:
    review_storeys(calc, case.strengths)
    if len(case.strengths) == 1:
        calc.say("A building of one storey has no storey above to compare with.")
    else:
        _weak(calc, case)
        _soft(calc, case)
        _balanced(calc, case)


def _weak(calc: Calc, case: Case) -> None:
    index = worst(case.of(WEAK)).storey
    calc.heading(f"Weak storey: working for storey {index + 1}")
    page = calc.branch(V_above=case.strengths[index + 1].called(f"V_storey_{index + 2}"))
    page.step(asce_7.V_weak)
    page.step(asce_7.V_extreme)
    rows = []
    for weak, extreme in zip(by_storey(case.of(WEAK)), by_storey(case.of(EXTREME)), strict=True):
        outcome = "not weak" if weak.passes else "**weak**" if extreme.passes else "**extreme weak**"
        above = case.strengths[weak.storey + 1]
        share = value(weak.capacity / above, Percent) if above else None
        rows.append([weak.storey + 1, weak.capacity, share, weak.demand, extreme.demand, outcome])
    header = [*symbols("V_storey"), "Share of that above", *symbols("V_weak V_extreme"), "Result"]
    calc.table(["Storey", *header], rows)
    calc.reading(
        "A storey's strength is that of its infill alone; ASCE 7 would add the columns'. A weak or soft "
        "storey fails at any level of hazard."
    )


def _soft(calc: Calc, case: Case) -> None:
    findings = {finding.storey: finding for finding in case.of(SOFT)}
    index = worst(case.of(SOFT)).storey
    calc.heading(f"Soft storey: working for storey {index + 1}")
    page, drifts = calc.branch(), [value(drift, Length, "Delta_x") for drift in case.sway.drifts]
    stiffness = Symbol(f"K_{index + 1}", guide.K_storey.result.meaning)
    page.step(guide.K_storey, stiffness, V_x=calc["V_x"][index], drift=drifts[index])
    rule, arguments = asce_7.soft_storey_rule(case.stiffnesses[index + 1 :])
    page.step(rule, **arguments)
    rows = []
    for i, own in enumerate(case.stiffnesses):
        found = findings.get(i)
        outcome = [found.demand, "not soft" if found.passes else "**soft**"] if found else [None, None]
        rows.append([i + 1, calc["V_x"][i], drifts[i], own, *outcome])
    calc.table(
        ["Storey", "$V_x$", r"Drift $\Delta_x$", "Stiffness $K$", r"$K_\mathrm{soft}$", "Result"], rows[::-1]
    )


def _balanced(calc: Calc, case: Case) -> None:
    n, findings = len(case.strengths), balanced_findings(calc, case.strengths)
    if not findings:
        return
    index = worst(findings).storey
    calc.heading(f"Advisory: the balanced ratio, with working for storey {index + 1}")
    calc.branch().step(guide.balanced_ratio, n=n, i=index + 1)
    calc.table(
        ["Storey", "Strength over that above", r"$\rho_\mathrm{bal}$", "Result"],
        [[f.storey + 1, f.capacity, f.demand, "met" if f.passes else "not met"] for f in by_storey(findings)],
    )
    record(calc, findings)
    calc.reading(
        "Equation 12a is met when the strength ratio is at least the balanced one. It is a rule of thumb "
        "that every uniformly infilled building misses, the guide's example among them, so it does not "
        "change the verdict."
    )
