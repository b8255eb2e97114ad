"""In-plane strength of the panel, under C7.7.2 or TMS 402 B.3.4.3."""

from ...calc.inputs import listed
from ...calc.kinds import Length, Ratio
from ...calc.values import Symbol, Value
from ...calc.working import Calc
from ...codes import mechanics, tms_402
from ...codes.nz_c7 import in_plane as c7
from .masonry import is_tms

SLIDING = "bed-joint sliding"
_SHEAR_MODES = ("diagonal cracking", "the limit on shear stress", SLIDING)
_BEYOND_C7 = {"A_op": "perforated", "partial_height": "partial-height"}


def _weakest(modes: dict[str, Value]) -> str:
    return min(modes, key=modes.__getitem__)


def _axial_load(calc: Calc) -> Value:
    gravity: Value = calc["P"]
    if missing := [noun for name, noun in (("P", "gravity load"), ("drift", "drift")) if not calc.has(name)]:
        calc.flag(
            "note",
            f"No {listed(missing, 'or')} was given, so Eq. C7.13 takes none. That is safe for the panel, but "
            "understates the force on the frame if sliding governs.",
        )
    if not calc["drift"]:
        return gravity
    clamping = calc.step(c7.P_drift, t_net=calc["t_n"])
    return calc.total(Symbol("P_total", "Axial load on the panel", "P"), [gravity, clamping], "C7.7.2.2")


def _c7_limits(calc: Calc, axial: Value) -> None:
    if kinds := [kind for name, kind in _BEYOND_C7.items() if calc[name]]:
        calc.flag(
            "review",
            f"C7.7.2 covers solid, full-height panels and gives no strength for a {', '.join(kinds)} one. "
            "The solid panel's strength is shown, as an upper bound.",
        )
    if not (axial and (calc["gap_top"] or calc["gap_side"])):
        return
    if calc["P"] and calc["gap_top"]:
        calc.flag("note", "With a gap at the top, the gravity load is only the panel's own weight (C7.7.2.2).")
    unclamped = calc.value(c7.V_sliding, t_net=calc["t_n"])
    if calc["drift"] and unclamped < min(calc["V_diagonal"], calc["V_stress"]):
        calc.flag(
            "review", "Sliding relies on clamping by the frame (Eq. C7.14), which a gap delays or prevents."
        )


def _c7(calc: Calc) -> str:
    axial, t = _axial_load(calc), calc["t_n"]
    terms = [
        calc.step(c7.V_diagonal, t_net=t),
        calc.step(c7.V_stress, t_net=t),
        calc.step(c7.V_sliding, t_net=t, P=axial),
    ]
    shear = calc.least(Symbol("V_in", "Shear strength of the masonry"), terms, "C7.7.2.2")
    if calc["rho_w"]:
        calc.require("f_y", why="for a reinforced panel")
        calc.reading("Reinforcement adds to the shear strength, but not to the corner crushing strength.")
        steel = calc.step(c7.V_s, t_net=t)
        shear = calc.total(Symbol("V_in_s", "Shear strength with the steel"), [shear, steel], "C7.7.2.4")
    modes = {
        _weakest(dict(zip(_SHEAR_MODES, terms, strict=True))): shear,
        "corner crushing": calc.step(c7.V_cc, t_net=t),
    }
    calc["V_n"] = calc.least(
        Symbol("V_cap", "Probable in-plane strength", "V_prob"), [*modes.values()], "C7.7.2.1"
    )
    _c7_limits(calc, axial)
    return _weakest(modes)


def without_sliding(calc: Calc) -> Value:
    """C7: the strength that the panel would reach if it were clamped too hard to slide."""
    shear = min(calc["V_diagonal"], calc["V_stress"]) + (calc.get("V_s") or 0)
    return Value(min(shear, calc["V_cc"]), calc["V_cc"].kind)


def _tms(calc: Calc) -> str:
    crushing = calc.step(tms_402.V_crush, t_net=calc["t_n"])
    calc.state(Symbol("racking", "Racking limit", "Delta"), tms_402.RACKING, Length, "B.3.4.3 (b)")
    racking = calc.step(tms_402.V_rack)
    calc.step(mechanics.A_n, t_net=calc["t_n"])
    bond, sliding = tms_402.BONDS[calc["bond"]]
    terms = [
        calc.step(tms_402.V_diagonal),
        calc.step(tms_402.V_stress),
        calc.step(sliding, sliding.result._replace(meaning=f"Bed joint: sliding, for {bond}")),
    ]
    bed_mode = _weakest(dict(zip(_SHEAR_MODES, terms, strict=True)))
    modes = {"corner crushing": crushing, "the racking limit": racking, bed_mode: calc.step(tms_402.V_bed)}
    if calc["gap_top"]:
        calc.reading("A top gap halves the stiffness and the strength once each: racking is not halved twice.")
        calc.least(Symbol("V_tight", "Nominal strength of a tight panel"), [*modes.values()], "B.3.4.3")
        calc.step(tms_402.V_halved)
    else:
        calc.least(Symbol("V_n", "Nominal in-plane strength", "V_n_inf"), [*modes.values()], "B.3.4.3")
    calc.state(Symbol("phi", "Strength reduction factor"), tms_402.PHI, Ratio, "B.1.4")
    calc.step(tms_402.V_cap)
    return _weakest(modes)


def strength(calc: Calc) -> str:
    """Work `V_n` and `V_cap`, and name the mode that governs."""
    calc.section("strength", "In-plane strength")
    mode = (_tms if is_tms(calc) else _c7)(calc)
    calc.say(f"The strength is governed by **{mode}**.")
    return mode
