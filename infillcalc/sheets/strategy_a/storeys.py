"""Each storey's infill against its shear (11a), and against the storey above (weak, soft, 12a)."""

from collections.abc import Sequence
from itertools import pairwise

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Percent, Ratio
from ...calc.values import Symbol, Value
from ...codes import asce_7
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import numbered, value
from ..building.strut_tables import show_storey_strengths
from .assessment import Case, Finding, by_storey, has_open_top, record, worst
from .open_top import show_open_top, top_columns
from .required import EXTREME, SHEAR, SOFT, WEAK

_BALANCED = Requirement("Balanced strength ratio", "Eq. 12a", role="advisory")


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
        show_open_top(calc, top_columns(calc, case.building))
    calc.reading(
        "The guide writes equation 11a for the base shear. It is applied to every storey, with that "
        "storey's shear."
    )
    calc.draw(
        "building.storey_shears",
        "Shear in each storey against the shear that its infill is allowed to take.",
        shears=[finding.demand for finding in findings],
        allowed=[finding.capacity for finding in findings],
    )


def show_regularity(calc: Calc, case: Case) -> None:
    counted = case.strengths[: -1 if has_open_top(case.strengths) else None]
    if empty := [number for number, strength in enumerate(counted, 1) if not strength]:
        calc.flag(
            "fail",
            f"No infill acts as a strut in {numbered('storey', empty)}. Strategy A counts only on the "
            "infill, so a storey with none is a weak storey.",
        )
    if len(case.strengths) == 1:
        calc.say("A building of one storey has no storey above to compare with.")
        for required in (WEAK, SOFT):
            calc.excuse(required, "the building has one storey")
    else:
        _weak(calc, case)
        _soft(calc, case)
        _balanced(calc, case)


def record_storey_checks(calc: Calc, case: Case) -> None:
    """An empty storey is infinitely utilised by several checks, and the first is the one named as governing."""
    for criterion in (WEAK, EXTREME, SHEAR, SOFT):
        record(calc, case.of(criterion))


def _strength(case: Case, index: int) -> Value:
    return value(case.strengths[index], Force, f"V_storey_{index + 1}")


def _share(own: float, above: float) -> Value | None:
    return value(own / above, Percent) if above else None


def _weak(calc: Calc, case: Case) -> None:
    index = worst(case.of(WEAK)).storey
    calc.heading(f"Weak storey: working for storey {index + 1}")
    page = calc.branch(V_above=_strength(case, index + 1))
    page.step(asce_7.V_weak)
    page.step(asce_7.V_extreme)
    rows = []
    for weak, extreme in zip(by_storey(case.of(WEAK)), by_storey(case.of(EXTREME)), strict=True):
        outcome = "not weak" if weak.passes else "**weak**" if extreme.passes else "**extreme weak**"
        share = _share(weak.capacity, case.strengths[weak.storey + 1])
        rows.append([weak.storey + 1, weak.capacity, share, weak.demand, extreme.demand, outcome])
    calc.table(
        [
            "Storey",
            r"$V_\mathrm{storey}$",
            "Share of that above",
            r"$V_\mathrm{weak}$",
            r"$V_\mathrm{extreme}$",
            "Result",
        ],
        rows,
    )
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


def balanced_findings(calc: Calc, strengths: Sequence[Value]) -> list[Finding]:
    n = len(strengths)
    return [
        Finding(_BALANCED, i - 1, None, calc.value(guide.balanced_ratio, n=n, i=i), value(own / above, Ratio))
        for i, (own, above) in enumerate(pairwise(strengths), 1)
        if above
    ]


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
