"""The window of ground-storey strength (1c), and whether the design lands in it."""

from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.concerns import storeys
from ...calc.kinds import Force
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_c as guide
from ...methods.by_storey import from_above, storey_table
from ...methods.regularity.storeys import weak_storeys
from ...model.storeys import per_storey
from ...rules import strategies as rules
from .required import LOWER_BOUND, UPPER_BOUND


def show_storeys(calc: Calc, infill: Sequence[Value]) -> list[Value]:
    """Each storey's strength before anything is added. Keeps `V_existing`, `V_upper` and `V_sure`."""
    frames = per_storey(calc, "V_bare")
    totals = [value(frame + own, Force) for frame, own in zip(frames, infill, strict=True)]
    calc["V_sure"] = calc.get("V_sure") or frames[0]
    calc.heading("Frames and infill together")
    existing = Symbol("V_existing", "Strength of the ground storey before anything is added", "V_1")
    calc.total(existing, [frames[0], infill[0]])
    if calc.get("V_upper") is None:
        calc.total(Symbol("V_upper", "Strength of the second storey", "V_2"), [frames[1], infill[1]])
    else:
        calc.say(f"The strength of the second storey is given: $V_2$ = {calc.text(calc['V_upper'])}.")
    totals[1] = calc["V_upper"]
    storey_table(calc, ["Bare frames", "Infill, nominal", "Strength"], frames, infill, totals)
    calc.reading(
        "A storey's strength is that of its bare frames plus Strategy A's nominal strength of its panels, "
        "with no demand ratio and no reduction factor. The guide prefers a nonlinear static analysis."
    )
    if not exceeds(calc["V_upper"], calc["V_existing"]):
        calc.concern(rules.NOT_WEAKER)
    return totals


def show_window(calc: Calc, strengths: Sequence[Value], doubtful: float) -> None:
    """`doubtful` is a part of the added strength that the lower bound should not depend on."""
    calc["n"] = len(strengths)
    if not calc.blank("V_min"):
        calc.say(f"The lower bound is given: $V_\\mathrm{{min}}$ = {calc.text(calc['V_min'])}.")
    if exceeds(frames := per_storey(calc, "V_bare")[0], calc["V_sure"]):
        calc.step(guide.V_raised, V_bare=frames.called("V_bare"))
    if calc.blank("V_min"):
        calc.heading("The upper bound")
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
        calc.concern(rules.BARS_DO_NOT_FIT, strength=value(ground - doubtful, Force))
    _higher_storeys(calc, strengths)
    _heavy_floors(calc, strengths)
    if weak := [number for number in weak_storeys(calc, strengths) if number > 1]:
        calc.concern(rules.WEAK_UPPER_STOREY, *storeys(weak))
    caption = "The strength of the ground storey against its window."
    calc.draw(
        "strategy_c.window", caption, parts={"As it stands": calc["V_existing"], **added}, low=low, high=high
    )


def _room(calc: Calc) -> None:
    calc.step(guide.V_add_min)
    if exceeds(calc["V_existing"], calc["V_max"]):
        calc.say("The ground storey is above the window before anything is added.")
    else:
        calc.step(guide.V_add_max)


def _empty(calc: Calc) -> None:
    low, high = (value(share * calc["V_max"], Force) for share in guide.FALLBACK)
    calc.say("**The window is empty:** the lower bound is above the upper.")
    calc.headline("**The window is empty.**")
    calc.concern(rules.EMPTY_WINDOW, V_min=calc["V_min"], V_max=calc["V_max"], low=low, high=high)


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
        calc.concern(rules.UPPER_FAILS_FIRST, *storeys(weak), basis="By the balance behind equation 1c")


def _heavy_floors(calc: Calc, strengths: Sequence[Value]) -> None:
    above = from_above(calc["storey_weights"], "W_i")
    rows = {
        i: {"W_all": above[0].called("W"), "W_above": above[i - 1], "V_i": V.called("V_i")}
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
        calc.concern(rules.UPPER_FAILS_FIRST, *storeys(weak), basis="With the floors as heavy as they are")
