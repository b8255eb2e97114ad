"""C7.7.3: drift capacity and the backbone curve."""

from collections.abc import Sequence
from typing import NamedTuple

from ...calc.blocks import Check, Requirement
from ...calc.calc import Calc
from ...calc.kinds import Percent, Ratio, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.nz_c7 import in_plane as c7
from ...rules.wall import ELASTIC_AT_CAPACITY, LONG_PANEL, LONG_PANEL_UNASKED, TOKEN_DRIFT, WEAK_FRAME
from ..wall import masonry
from . import strength

BY_FORCE = "a check by force will do, and no drift is given"
LONGEST_IN_TABLE = 2.0
"""L/h."""
Rows = dict[bool, dict[float, float]]
"""By whether β is 1.3 or more, then by L/h."""


class DriftTable(NamedTuple):
    clause: str
    capacity: Rows
    strength_lost: Rows | None = None

    @property
    def requirement(self) -> Requirement:
        return Requirement(
            "Storey drift",
            self.clause,
            ("drift", "V_fre"),
            sections=("strut", "strength", "column_section", "member_shear", "drift", "scores"),
        )


def _from_table(calc: Calc, result: Symbol, row: dict[float, float], clause: str) -> Value:
    aspect = min(max(calc["aspect"], min(row)), max(row))
    if aspect in row:
        result = result._replace(meaning=f"{result.meaning}, at L/h = {aspect:g}")
        return calc.state(result, row[aspect], Percent, clause)
    x_1, y_1, x_2, y_2 = mechanics.interpolated(aspect, row)
    ratio, drift = kind_of(Ratio), kind_of(Percent)
    return calc.step(
        c7.drift_between,
        result._replace(meaning=f"{result.meaning}, between two rows of {clause}"),
        x_1=Value(x_1, ratio, "(L/h)_1"),
        y_1=Value(y_1, drift, "delta_1"),
        x_2=Value(x_2, ratio, "(L/h)_2"),
        y_2=Value(y_2, drift, "delta_2"),
    )


def _backbone(calc: Calc, end: Value | None) -> None:
    if not calc["k_lateral"]:
        calc.say("The openings leave no stiffness, so there is no backbone curve.")
        return
    at_strength = calc.step(mechanics.drift_yield, V=calc["V_cap"])
    if exceeds(at_strength, calc["drift_cap"]):
        calc.concern(ELASTIC_AT_CAPACITY)
    calc.draw(
        "charts.backbone",
        "Backbone curve of the panel, with any gap closed (Figure C7.14).",
        V=calc["V_cap"],
        at_strength=at_strength,
        capacity=calc["drift_cap"],
        d=end,
        drift=calc.get("drift") or None,
    )


def _band(calc: Calc, table: DriftTable, gravity: Value | None) -> bool | None:
    """Work `beta` and `drift_cap` in the highest band that holds. True is the band of strong frames."""
    slides = gravity is not None and strength.can_slide(calc, gravity)
    if not slides:
        most = strength.ceiling(calc)
        if gravity is None and exceeds(most, calc["V_solid"]):
            calc.say("A stronger panel lowers β. With no `P` given, it may be held too tightly to slide.")
        held = calc["V_solid"] if most == calc["V_solid"] else strength.under(calc, None, "max")
        calc.step(c7.beta, V_cap=held)
    for strong, least, name, tag in (
        (True, c7.STRONG_FRAME, "β ≥ 1.3", "I"),
        (False, 1, "1.0 ≤ β < 1.3", "II"),
    ):
        row, clause = table.capacity[strong], table.clause
        result = Symbol("drift_cap", "Drift capacity", "delta_cap")
        if slides and gravity is not None:
            calc.heading(f"Trial {tag}: the rows for {name}")
            drift = _from_table(calc, Symbol("drift_trial", "Drift of these rows", f"delta_{tag}"), row, clause)
            held = strength.under(calc, strength.clamped(calc, gravity, drift, tag), tag)
            calc.step(c7.beta, c7.beta.result._replace(symbol=f"beta_{tag}"), V_cap=held)
        if not exceeds(least, calc["beta"]):
            calc.say(f"The rows for {name} apply.")
            if slides:
                calc.state(result, calc["drift_trial"], Percent, clause)
            else:
                _from_table(calc, result, row, clause)
            return strong
    return None


def _capacity(calc: Calc, table: DriftTable) -> Value | None:
    """None if the frame is weaker than the panel."""
    masonry.compare_column_capacities(calc, "V_fre", "V_col_cap")
    calc.reading(
        "The drift capacity is that of the highest band whose β holds with the panel clamped at the band's "
        "own drift. It is linear in L/h within a band, and is never interpolated between bands."
    )
    strong = _band(calc, table, masonry.most_gravity_load(calc))
    if strong is None:
        calc.say(f"The frame is weaker than its clamped infill, and {table.clause} starts at β = 1.0.")
        return None
    end = None
    if table.strength_lost:
        plateau = Symbol("drift_d", "Drift at which strength is lost", "d")
        end = _from_table(calc, plateau, table.strength_lost[strong], "Table C7.1")
    _backbone(calc, end)
    capacity: Value = calc["drift_cap"]
    return capacity


def _best_case(calc: Calc, table: DriftTable, gravity: Value) -> Value | None:
    """The capacity at the favourable bound of a blank P."""
    page = calc.scratch()
    return None if calc.has("P") or _band(page, table, gravity) is None else page["drift_cap"]


def _as_given(calc: Calc) -> Value:
    own = Symbol("drift_cap", "Drift capacity: the engineer's own, used in place of the table's", "delta_cap")
    return calc.state(own, calc["drift_wall_cap"], Percent)


def capacity(calc: Calc, table: DriftTable) -> Value | None:
    """The engineer's own, or the table's; None if the frame is weaker than the panel, or may be."""
    calc.section("drift", "Drift capacity")
    if calc.has("drift_wall_cap"):
        return _as_given(calc)
    if (known := calc.get("V_fre")) and calc.blank("V_fre"):
        calc.say(f"The column's shear capacity is $V_\\mathrm{{fre}}$ = {calc.text(calc['V_fre'])}.")
    return _capacity(calc, table) if known else None


def limit(calc: Calc, table: DriftTable, column_blanks: Sequence[str]) -> tuple[Value, tuple[str, ...]]:
    """The drift to score against, and the blank inputs at whose conservative bound it is."""
    blanks = () if calc.has("drift_wall_cap") else tuple(column_blanks) if calc.has("V_fre") else ("V_fre",)
    if found := capacity(calc, table):
        return found, blanks
    calc.say("It is scored by force, and its drift may not pass that of the table's weakest frame.")
    result = Symbol("drift_limit", "Drift capacity in the weakest frame of the table", "delta_cap")
    return _from_table(calc, result, table.capacity[False], table.clause), blanks


def check(calc: Calc, table: DriftTable, gravity: Value) -> Check | None:
    """The check by drift, if there is a drift and a capacity."""
    calc.section("drift", "Drift capacity")
    required, drift, known = table.requirement, calc.get("drift"), calc.get("V_fre") is not None
    if drift and masonry.has_token_drift(calc) and not calc.has("V_demand"):
        calc.concern(TOKEN_DRIFT)
    if calc.has("drift_wall_cap"):
        own = _as_given(calc)
        if drift:
            return calc.verify(required, drift, own)
        calc.excuse(required, BY_FORCE)
        return None
    top_row = table.capacity[True]
    if (known or drift) and exceeds(calc["aspect"], max(top_row)):
        asked_for = drift or not calc.blank("V_fre")
        calc.concern(
            LONG_PANEL if asked_for else LONG_PANEL_UNASKED, aspect=calc["aspect"], table=required.clause
        )
    capacity = best_case = None
    if known:
        capacity, best_case = _capacity(calc, table), _best_case(calc, table, gravity)
        if capacity is None:
            advice = (
                "Under a light gravity load it is not." if best_case else "Expect the columns to fail first."
            )
            calc.concern(WEAK_FRAME, beta=calc["beta"], table=table.clause, advice=advice)
    else:
        calc.say("The drift capacity depends on the column's shear capacity. Give `V_fre` to work it out.")
    if not drift:
        if not known and exceeds(calc["V_solid"], calc.given.get("V_col_cap") or calc["V_solid"]):
            weak = f"The column, at {calc.text(calc['V_col_cap'])}, is weaker in shear than the panel (C7.7.3)."
            calc.omit(required, *required.needs, remark=weak)
        else:
            calc.excuse(required, BY_FORCE)
        return None
    result = Symbol("drift_most", "Drift capacity in the strongest of frames", "delta_max")
    if capacity is not None:
        return calc.verify_bounded(
            required, drift, capacity, calc.blank("P"), lambda: not exceeds(drift, best_case or 0)
        )
    most = _from_table(calc, result, top_row, required.clause)
    if exceeds(drift, most):
        return calc.verify(required, drift, most)
    needs = calc.blank("P") if best_case else [] if known else ["V_fre"]
    calc.omit(required, *needs, remark="There is no drift capacity.")
    return None
