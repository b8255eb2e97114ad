"""The window of ground-storey strength (1c), and whether the design lands in it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ...calc.calc import Calc
from ...calc.kinds import Force
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import asce_7
from ...codes.geohazards import strategy_c as guide
from ...model.like_frames import numbered, per_storey, value
from .required import LOWER_BOUND, UPPER_BOUND


def show_storeys(calc: Calc, infill: Sequence[Value]) -> list[Value]:
    """Each storey's strength before anything is added. Keeps `V_existing` and `V_upper`."""
    frames = per_storey(calc, "V_bare")
    totals = [value(frame + own, Force) for frame, own in zip(frames, infill, strict=True)]
    calc.heading("Frames and infill together")
    existing = Symbol("V_existing", "Strength of the ground storey before anything is added", "V_1")
    calc.total(existing, [frames[0], infill[0]])
    if calc.get("V_upper") is None:
        calc.total(Symbol("V_upper", "Strength of the second storey", "V_2"), [frames[1], infill[1]])
    else:
        calc.say(f"The strength of the second storey is given: $V_2$ = {calc.text(calc['V_upper'])}.")
    totals[1] = calc["V_upper"]
    rows = [[number, *row] for number, row in enumerate(zip(frames, infill, totals, strict=True), 1)]
    calc.table(["Storey", "Bare frames", "Infill, nominal", "Strength"], rows[::-1])
    calc.reading(
        "A storey's strength is that of its bare frames plus Strategy A's nominal strength of its panels, "
        "with no demand ratio and no reduction factor. The guide prefers a nonlinear static analysis."
    )
    if not exceeds(calc["V_upper"], calc["V_existing"]):
        calc.flag(
            "review",
            "The ground storey is no weaker than the one above, so this strategy is not meant for it. "
            "Check V_bare and layout, or see strategy-choice for another.",
        )
    return totals


def show_window(calc: Calc, strengths: Sequence[Value], doubtful: float) -> None:
    """`doubtful` is a part of the added strength that the lower bound should not depend on."""
    calc["n"] = len(strengths)
    calc.say(
        f"The guide gives no formula for the lower bound, so it is an input: $V_\\mathrm{{min}}$ = "
        f"{calc.text(calc['V_min'])}."
    )
    low, high = calc["V_min"], calc.step(guide.V_max)
    calc.reading("Equation 1c is printed with a greater-than sign, but its text makes it an upper bound.")
    if exceeds(low, high):
        _empty(calc)
    else:
        _room(calc)
    parts = {"Reinforced panels": calc.get("V_panels"), "Other added elements": calc["V_added"]}
    added = {name: part for name, part in parts.items() if part}
    calc["V_new"] = value(sum(added.values()), Force, "V_new")
    ground = calc.total(
        Symbol("V_ground", "Strength of the ground storey"), [calc["V_existing"], *added.values()]
    )
    enough = calc.verify(LOWER_BOUND, low, ground).passes
    spares = calc.verify(UPPER_BOUND, ground, high).passes
    if not exceeds(low, high):
        place = "below" if not enough else "inside" if spares else "above"
        calc.headline(
            f"The ground storey's {calc.text(ground)} is **{place}** the window of {calc.text(low)} to "
            f"{calc.text(high)}."
        )
    if enough and exceeds(low, ground - doubtful):
        calc.flag(
            "review",
            "Equation 6c counts more horizontal bars than fit in the panels' height. With only those that fit, "
            f"the ground storey has {calc.text(value(ground - doubtful, Force))}, which is below V_min. "
            "Add that much more strength.",
        )
    _higher_storeys(calc, strengths)
    _heavy_floors(calc, strengths)
    _weak_storeys(calc, strengths)
    calc.draw(
        "strategy_c.window",
        "The strength of the ground storey against its window.",
        parts={"As it stands": calc["V_existing"], **added},
        low=low,
        high=high,
    )


def _room(calc: Calc) -> None:
    calc.step(guide.V_add_min)
    if exceeds(calc["V_existing"], calc["V_max"]):
        calc.say("The ground storey is above the window before anything is added.")
    else:
        calc.step(guide.V_add_max)


def _empty(calc: Calc) -> None:
    low, high = (calc.text(value(share * calc["V_max"], Force)) for share in guide.FALLBACK)
    calc.say("**The window is empty:** the lower bound is above the upper.")
    calc.headline("**The window is empty.**")
    calc.flag(
        "fail",
        f"The window is empty: the ground storey needs {calc.text(calc['V_min'])}, but over "
        f"{calc.text(calc['V_max'])} the storey above fails instead. Strengthen that storey too, or use a "
        f"rocking spine (strategy-b). An owner may instead accept {low} to {high}, which does not meet the "
        "objective.",
    )


def _higher_storeys(calc: Calc, strengths: Sequence[Value]) -> None:
    bounds = {i: calc.value(guide.V_balanced, i=i, V_i=V) for i, V in enumerate(strengths[2:], 3)}
    if not bounds:
        return
    lowest = min(bounds, key=bounds.__getitem__)
    calc.say(
        f"Equation 1c guards only the second storey. Of those above it, storey {lowest} is the most critical."
    )
    calc.step(guide.V_balanced, i=lowest, V_i=value(strengths[lowest - 1], Force, "V_i"))
    if weak := [i for i, bound in bounds.items() if exceeds(calc["V_ground"], bound)]:
        calc.flag(
            "review",
            f"By the balance behind equation 1c, {numbered('storey', weak)} would fail before the ground one. "
            "Add less to the ground storey, or more above it.",
        )


def _heavy_floors(calc: Calc, strengths: Sequence[Value]) -> None:
    weights = calc["storey_weights"]
    rows = {
        i: {
            "W_all": value(math.fsum(weights), Force, "W"),
            "W_above": value(math.fsum(weights[i - 1 :]), Force, "W_i"),
            "V_i": value(V, Force, "V_i"),
        }
        for i, V in enumerate(strengths[1:], 2)
    }
    bounds = {i: calc.value(guide.V_by_weight, **row) for i, row in rows.items()}
    lowest = min(bounds, key=bounds.__getitem__)
    calc.say(
        f"Equation 1c takes the floors as equally heavy. By their weights storey {lowest} is the most "
        "critical; $W_i$ is the weight that it carries."
    )
    calc.step(guide.V_by_weight, None, **rows[lowest])
    if weak := [i for i, bound in bounds.items() if exceeds(calc["V_ground"], bound)]:
        calc.flag(
            "review",
            f"With the floors as heavy as they are, {numbered('storey', weak)} would fail before the ground "
            "one. Add less to the ground storey, or more above it.",
        )


def _weak_storeys(calc: Calc, strengths: Sequence[Value]) -> None:
    pairs = enumerate(pairwise(strengths[1:]), 2)
    if weak := [i for i, (own, above) in pairs if exceeds(calc.value(asce_7.V_weak, V_above=above), own)]:
        calc.flag(
            "review",
            f"The strength of {numbered('storey', weak)} is under 80 % of that above, but this strategy mends "
            "only a weak ground storey. Strengthen it, or see strategy-choice for another.",
        )
