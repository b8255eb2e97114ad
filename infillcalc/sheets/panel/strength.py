"""In-plane strength of the panel, under C7.7.2 or TMS 402 B.3.4.3."""

from ...calc.kinds import Length, Ratio
from ...calc.values import Symbol, Value
from ...calc.working import Calc
from ...codes import mechanics, tms_402
from ...codes.nz_c7 import in_plane as c7
from .masonry import is_tms

SLIDING = "bed-joint sliding"
_SHEAR_MODES = ("diagonal cracking", "the limit on shear stress", SLIDING)


def _weakest(modes: dict[str, Value]) -> str:
    return min(modes, key=modes.__getitem__)


def _axial_load(calc: Calc) -> Value:
    gravity: Value = calc["P"]
    if not (calc.has("P") and calc.has("drift")):
        calc.flag(
            "note",
            "Gravity load or drift was not given, and is taken as zero in Eq. C7.13. That is safe for the "
            "panel, but understates the force on the frame.",
        )
    if not calc["drift"]:
        return gravity
    clamping = calc.step(c7.P_drift, drift=calc["drift"])
    return calc.total(Symbol("P_total", "Axial load on the panel", "P"), [gravity, clamping], "C7.7.2.2")


def _c7_limits(calc: Calc, axial: Value) -> None:
    for applies, kind in ((calc["A_op"], "perforated"), (calc["partial_height"], "partial-height")):
        if applies:
            calc.flag(
                "review",
                f"C7.7.2 covers solid, full-height panels and gives no strength for a {kind} one. "
                "The solid panel's strength is shown, as an upper bound.",
            )
    if not (axial and (calc["gap_top"] or calc["gap_side"])):
        return
    if calc["P"] and calc["gap_top"]:
        calc.flag("note", "With a gap at the top, the gravity load is only the panel's own weight (C7.7.2.2).")
    if calc["drift"] and calc.value(c7.V_sliding) < min(calc["V_diagonal"], calc["V_stress"]):
        calc.flag(
            "review", "Sliding relies on clamping by the frame (Eq. C7.14), which a gap delays or prevents."
        )


def _c7(calc: Calc) -> str:
    axial = _axial_load(calc)
    terms = [calc.step(c7.V_diagonal), calc.step(c7.V_stress), calc.step(c7.V_sliding, P=axial)]
    shear = calc.least(Symbol("V_in", "Shear strength of the masonry"), terms, "C7.7.2.2")
    if calc["rho_w"]:
        calc.require("f_y", why="for a reinforced panel")
        calc.reading("Reinforcement adds to the shear strength, but not to the corner crushing strength.")
        shear = calc.total(
            Symbol("V_in_s", "Shear strength with the steel"), [shear, calc.step(c7.V_s)], "C7.7.2.4"
        )
    modes = {
        _weakest(dict(zip(_SHEAR_MODES, terms, strict=True))): shear,
        "corner crushing": calc.step(c7.V_cc),
    }
    calc["V_n"] = calc.least(
        Symbol("V_cap", "Probable in-plane strength", "V_prob"), [*modes.values()], "C7.7.2.1"
    )
    _c7_limits(calc, axial)
    return _weakest(modes)


def _tms(calc: Calc) -> str:
    crushing = calc.step(tms_402.V_crush)
    calc.state(Symbol("racking", "Racking limit", "Delta"), tms_402.RACKING, Length, "B.3.4.3 (b)")
    racking = calc.step(tms_402.V_rack)
    calc.step(mechanics.A_n)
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
