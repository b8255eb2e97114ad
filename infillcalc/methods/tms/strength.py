"""B.3.4.3: in-plane strength of the panel."""

from ...calc.calc import Calc
from ...calc.kinds import Force, Length, Ratio, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics, tms_402
from ...rules.wall import NOT_GROUTED
from ..records import SHEAR_MODES, EquivalentStrut, Strength, weakest
from ..wall.masonry import gravity_load, most_gravity_load


def design(calc: Calc, strut: EquivalentStrut, phi: float) -> Strength:
    if calc["bond"] != "running" and exceeds(NOT_GROUTED.value * calc["t"], calc["t_n"]):
        calc.concern(NOT_GROUTED)
    crushing = calc.step(tms_402.V_crush, t_net=calc["t_n"])
    calc.state(Symbol("racking", "Racking limit", "Delta"), tms_402.RACKING, Length, "B.3.4.3 (b)")
    racking = calc.step(tms_402.V_rack, k_solid=strut.solid)
    calc.step(mechanics.A_n, t_net=calc["t_n"])
    bond, sliding = tms_402.BONDS[calc["bond"]]
    gravity = gravity_load(calc) if "P" in sliding.parameters else Value(0, kind_of(Force))
    load = {"P": gravity} if "P" in sliding.parameters else {}
    terms = [
        calc.step(tms_402.V_diagonal),
        calc.step(tms_402.V_stress),
        calc.step(sliding, sliding.result._replace(meaning=f"Bed joint: sliding, for {bond}"), **load),
    ]
    bed_mode = weakest(dict(zip(SHEAR_MODES, terms, strict=True)))
    modes = {"corner crushing": crushing, "the racking limit": racking, bed_mode: calc.step(tms_402.V_bed)}
    if calc["gap_top"]:
        calc.reading("A top gap halves the stiffness and the strength once each: racking is not halved twice.")
        calc.least(Symbol("V_tight", "Nominal strength of a tight panel"), [*modes.values()], "B.3.4.3")
        calc.step(tms_402.V_halved)
    else:
        calc.least(Symbol("V_n", "Nominal in-plane strength", "V_n_inf"), [*modes.values()], "B.3.4.3")
    calc.state(Symbol("phi", "Strength reduction factor"), phi, Ratio, "B.1.4")
    return Strength(weakest(modes), calc["V_n"], calc.step(tms_402.V_cap), gravity)


def may_be_grouted(calc: Calc) -> bool:
    return not (calc.has("bond") or exceeds(NOT_GROUTED.value * calc["t"], calc["t_n"]))


def greatest(calc: Calc, widest: EquivalentStrut) -> Value:
    """The most that a tight panel can deliver, which is the conservative bound for the frame."""
    page, sliding = calc.branch(), tms_402.BONDS["running-grouted" if may_be_grouted(calc) else calc["bond"]][1]
    terms = [calc["V_diagonal"], calc["V_stress"], calc["V_sliding"]]
    if "P" in sliding.parameters:
        gravity = most_gravity_load(page)
        if gravity is None:
            page.say("With no `P` given, the panel may be held too tightly to slide.")
        elif may_be_grouted(calc):
            page.say("With no `bond` given, a solid panel may be fully grouted.")
        result = sliding.result.tagged("max")
        terms[2] = min(terms[:2]) if gravity is None else page.step(sliding, result, P=gravity)
    bed = page.step(tms_402.V_bed, tms_402.V_bed.result.tagged("max"), V_sliding=terms[2])
    racking = calc["V_rack"]
    if exceeds(widest.solid * calc["racking"], racking):
        racking = page.step(tms_402.V_rack, tms_402.V_rack.result.tagged("max"), k_solid=widest.solid)
    result = Symbol("V_n_max", "Greatest nominal strength of a tight panel")
    return page.least(result, [calc["V_crush"], racking, bed], "B.3.4.3")
