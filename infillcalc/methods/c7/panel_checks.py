"""C7.7: the checks of a panel in plane, by force and by drift."""

from ...calc.blocks import Check
from ...calc.calc import Calc
from ...calc.kinds import Percent
from ...calc.rounding import exceeds
from ...calc.values import Symbol
from ...codes import mechanics
from ...model.openings import closing_drift
from ...rules.wall import CLAMPING_WITH_GAP, GAP_CLOSES, PARTIAL_HEIGHT
from ..records import Strength
from ..wall.masonry import query_gravity_load
from . import drift, strength, strengthening
from .scoring.panel import PanelShear

SHEAR = PanelShear.required


def _shear(calc: Calc, found: Strength) -> Check | None:
    if not calc.has("V_demand"):
        if calc.get("drift"):
            calc.excuse(SHEAR, "a check by drift will do, and no force is given")
        else:
            calc.omit(SHEAR, "V_demand", remark="A check by drift, with V_fre, would do as well.")
        return None
    check = calc.verify(SHEAR, calc["V_demand"], found.capacity)
    query_gravity_load(calc, found.gravity)
    loose = closing_drift(calc.given) and calc.blank("V_wall_cap")
    if (
        loose
        and check.passes
        and exceeds(
            check.demand, strength.under(calc.scratch(), found.gravity, "") * found.capacity / found.whole
        )
    ):
        calc.concern(CLAMPING_WITH_GAP)
    return check


def gap_bounds(calc: Calc) -> None:
    """C7.7.1.1: the bare frame while a gap is open, and frame and panel together once it has closed."""
    gaps = [(side, lever) for side, lever in (("side", "h_inf"), ("top", "L_inf")) if calc[f"gap_{side}"]]
    if not gaps:
        return
    if not closing_drift(calc.given):
        calc.reading("A gap that closes by a drift of 0.05 % is no gap in plane.")
    calc.section("strength", "In-plane strength")
    calc.heading("With the gap open and closed")
    calc.reading("A side gap closes at a drift of gap/h. A top gap closes as the panel turns, at gap/L.")
    drifts = [
        calc.step(
            mechanics.drift_gap,
            Symbol(f"drift_{side}", f"Drift at which the {side} gap closes", f"delta_{side}"),
            gap=calc[f"gap_{side}"],
            lever=calc[lever],
        )
        for side, lever in gaps
    ]
    if len(drifts) > 1:
        calc.state(Symbol("first", "The column first meets the panel at", "delta_side"), drifts[0], Percent)
    calc["drift_gap"] = drifts[0]
    closing = calc.text(drifts[0])
    calc.table(
        ["Bound (C7.7.1.1)", "Drift", "Stiffness added", "Strength added"],
        [
            ["Gap open: the bare frame", f"below {closing}", 0, 0],
            ["Gap closed: frame and panel", f"from {closing}", calc["k_lateral"], calc["V_cap"]],
        ],
    )
    if closing_drift(calc.given):
        calc.concern(GAP_CLOSES, drift=drifts[0])


def check(calc: Calc, table: drift.DriftTable, found: Strength) -> None:
    """Check a panel by itself, with no score."""
    if calc["partial_height"]:
        calc.concern(PARTIAL_HEIGHT)
    weaknesses = []
    if (by_force := _shear(calc, found)) and not by_force.passes:
        weaknesses += ["panel shear", "openings"] if calc["A_op"] else ["panel shear"]
    gap_bounds(calc)
    by_drift = drift.check(calc, table, found.gravity)
    if by_drift and by_drift.role == "strength" and not by_drift.passes:
        weaknesses.append("drift")
    strengthening.options(calc, weaknesses)
