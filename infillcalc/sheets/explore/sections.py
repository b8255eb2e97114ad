"""The optional sections of a panel's sheet: what would make it pass, what matters, and a design chart."""

import math
import re
from dataclasses import replace
from functools import partial
from typing import Any

from ...calc.calc import Calc
from ...calc.inputs import Input, listed
from ...calc.kinds import Ratio, Utilisation, kind_of
from ...calc.markdown import escape
from ...calc.rounding import exceeds
from ...calc.sheet import Sheet
from ...calc.values import Value
from ...calc.working import Working
from .. import inputs
from . import remedies, sensitivity, sweeps, trials
from .remedies import PACKING, Remedy

_GROUP = "Next questions"
_INPUTS = (
    Input("explore", "Show what would make it pass, and what matters most", bool, default=False, group=_GROUP),
    Input("sweep", "Draw a design chart against one or two inputs: their names", str, group=_GROUP),
)
_MOST_BARS = 10
_POINTS = {1: 61, 2: 25}


def _column_cell(calc: Calc, base: Working, remedy: Remedy) -> str | None:
    assert remedy.confirmed
    before, after = remedies.column_shear(base.given), remedies.column_shear(remedy.confirmed.given)
    if before is None or after is None:
        return None
    capacity = remedy.confirmed.value("V_col_cap")
    text = "no change" if math.isclose(before, after) else f"{calc.text(before)} → {calc.text(after)}"
    return f"{text}: **over its capacity**" if capacity and exceeds(after, capacity) else text


def _remedy_row(calc: Calc, sheet: Sheet, base: Working, remedy: Remedy) -> list[Any]:
    assert remedy.changes and remedy.confirmed
    packing = remedy.lever == PACKING
    return [
        remedy.target,
        "Pack the gaps tight" if packing else escape(sheet.by_name[remedy.lever].label),
        *(
            " and ".join(calc.text(values[name]) for name in remedy.changes)
            for values in (base.given, remedy.changes)
        ),
        Value(trials.utilisation(remedy.confirmed) or 0, kind_of(Utilisation)),
        _column_cell(calc, base, remedy),
    ]


def _what_would_pass(calc: Calc, sheet: Sheet, base: Working) -> None:
    found = remedies.remedies(sheet, base)
    calc.section("remedies", "What would make it pass")
    if not found:
        if base.verdict != "pass" and base.holds:
            calc.say("The checks that were made hold. Page 1 says what the others need.")
        else:
            calc.say("It passes as it is." if base.verdict == "pass" else "There is no demand to meet.")
        return
    if rows := [_remedy_row(calc, sheet, base, remedy) for remedy in found if remedy.changes]:
        calc.say(
            "Each row changes one thing by the least that will do, and the sheet was run again to confirm it."
        )
        calc.table(["Target", "Change", "From", "To", "Utilisation", "Column shear"], rows)
        if missing := {name: None for r in found if r.confirmed for name in r.confirmed.not_made}:
            calc.say(f"A pass also needs what was not checked: {escape(listed(missing).lower())}.")
    for target in dict.fromkeys(remedy.target for remedy in found):
        futile = [r.lever for r in found if r.target == target and not r.changes]
        if names := ["the gaps" if lever == PACKING else f"`{lever}`" for lever in futile]:
            calc.say(
                f"**Target: {target}.** No change to {listed(names, 'or')} alone reaches it "
                "within the method's range."
            )
    if rows and "V_beam_cap" not in sheet.by_name:
        wanted = [
            f"`{name}`"
            for name in ("h_col", "V_col_cap")
            if name not in base.given and sheet.by_name[name].applies_to(base.given["code"])
        ]
        more = f" Give {listed(wanted)} to check that here." if wanted else ""
        calc.say(f"A stronger or tighter panel pushes harder on its columns, and can fail them.{more}")


def _what_matters(calc: Calc, sheet: Sheet, base: Working) -> None:
    calc.section("sensitivity", "What matters most")
    swings = sensitivity.swings(sheet, base)[:_MOST_BARS]
    if not swings:
        calc.say("There is no utilisation to vary.")
        return
    share = f"{100 * sensitivity.SHARE:g} %"
    calc.say(
        f"Each input is moved alone by {share}. A site test is worth most where the bar is long and the value "
        f"is least certain. The longest here is `{swings[0].name}`."
    )
    calc.draw(
        "explore.tornado",
        f"Governing utilisation with each input {share} lower and higher. A value that cannot be has no bar.",
        swings=swings,
        centre=trials.utilisation(base),
    )


def _design_chart(calc: Calc, sheet: Sheet, base: Working) -> None:
    names = list(dict.fromkeys(re.findall(r"[^\s,;]+", calc["sweep"])))
    usable = [
        name for name, value in base.given.items() if isinstance(value, Value) and value and name in base.used
    ]
    if len(names) not in _POINTS or not set(names) <= set(usable):
        calc.refuse("sweep", f"cannot be charted: name one or two of {listed(usable)}")
    axes = {}
    for name in names:
        value, (low, high) = base.given[name], sheet.by_name[name].bounds
        ends = trials.like(value, max(value / 2, low)), trials.like(value, min(value * 2, high))
        axes[name] = sweeps.spaced(*ends, _POINTS[len(names)])
    calc.section("sweep", "Design chart")
    first = sheet.results[0]
    result, kind = ("utilisation", Ratio) if base.governing else (first.name, first.kind)
    calc.draw(
        "explore.design_chart",
        f"From half to twice the given {listed(names)}. The dot is this panel.",
        rows=sweeps.rows(sheet, base.given, axes),
        kinds={name: sheet.by_name[name].kind for name in names} | {result: kind},
        here=[*(base.given[name] for name in names), trials.utilisation(base) or base.value(first.name)],
    )


def _answer(plain: Sheet, borrowed: list[str], calc: Calc, sheet: Sheet, base: Working) -> None:
    if plain.afterwards:
        plain.afterwards(calc, sheet, base)
    if calc["explore"]:
        for name in borrowed:
            calc.get(name)
        _what_would_pass(calc, sheet, base)
        _what_matters(calc, sheet, base)
    if calc.has("sweep"):
        _design_chart(calc, sheet, base)


def with_next_questions(sheet: Sheet) -> Sheet:
    """The sheet with these sections, and the inputs with which a remedy's effect on the column is worked."""
    for_the_column = inputs.pick(
        inputs.in_form_order("M_col V_col_cap", inputs.STRUT), group=_GROUP, required=False
    )
    extra = [spec for spec in for_the_column if spec.name not in sheet.by_name]
    return replace(
        sheet,
        inputs=[*sheet.inputs, *_INPUTS, *extra],
        afterwards=partial(_answer, sheet, [spec.name for spec in extra]),
    )
