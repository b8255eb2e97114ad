"""The panel itself: its leaves, thicknesses, modulus and openings."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.concerns import Place
from ...calc.formula import Formula
from ...calc.kinds import FaceArea, Length, UnitWeight, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...model.openings import SIZES, Opening, checked_area, open_height, open_length, unplaced
from ...rules.members import TWO_CAPACITIES
from ...rules.wall import (
    GRAVITY_LOAD,
    HEAVY_MASONRY,
    LIGHT_MASONRY,
    LOAD_ACROSS_GAP,
    MASONRY_MODULUS,
    OPENING_ASSUMED,
    OPENING_WITHOUT_WIDTH,
    SHORT_OF_BEAM,
    TALL_TOP_GAP,
    TOKEN_DRIFT,
)

_LIGHT, _HEAVY = 18e3, HEAVY_MASONRY.value
"""Unit weights for the two ends, where none is given: brick on the net thickness, concrete on the gross."""


class Leaf(NamedTuple):
    name: str
    """Empty for a wall of one leaf."""
    t: Value
    in_frame: bool

    def named(self, text: str) -> str:
        return f"{text}, {self.name}" if self.name else text

    def page(self, calc: Calc, key: str, title: str) -> Calc:
        """Open this section; a leaf of a cavity wall gets a heading and names of its own."""
        calc.section(key, title)
        if not self.name:
            return calc
        calc.heading(self.name.capitalize())
        return calc.branch()


def net_thickness(calc: Calc, gross: str = "t_inf", net: str = "t_net") -> Value:
    if calc["masonry"] == "concrete":
        calc.require(net, why="and concrete masonry may be hollow")
    if calc.get(net) is None:
        calc[net] = Value(calc[gross], kind_of(Length), net)
    thickness: Value = calc[net]
    return thickness


def leaves(calc: Calc) -> list[Leaf]:
    """The wall's leaves, inner first, once the panel's inputs are known to agree with one another."""
    if area := checked_area(calc.given, calc.units):
        calc.used.update(calc.given.keys() & {"A_op", *SIZES})
        calc["A_op"] = area
        if "L_op" in calc.given:
            calc.state(Symbol("A_op", "Area of the openings, from their widths and heights"), area, FaceArea)
    elif calc.has("code") and len(calc.blank("A_op", "L_op")) == 2 and any(map(calc.has, SIZES)):
        calc.concern(OPENING_WITHOUT_WIDTH)
    if calc["masonry"] == "concrete":
        net_thickness(calc)
    inner = Leaf("", calc["t_inf"], True)
    if not (calc.has("t_outer") and calc["t_outer"]):
        return [inner]
    calc.require("outer_in_frame", why="for a cavity wall")
    return [inner._replace(name="inner leaf"), Leaf("outer leaf", calc["t_outer"], calc["outer_in_frame"])]


def query_unplaced_openings(calc: Calc) -> None:
    """For working that depends on where the openings are."""
    if unplaced(calc.given):
        calc.concern(OPENING_ASSUMED)


def past_openings(calc: Calc, every: Sequence[Opening], solid: Value, *, vertical: bool) -> Value:
    """The strength out of plane of the strips that span past the openings, from that of the solid wall."""
    opening, whole = (open_length(every), "L_inf") if vertical else (open_height(every), "h_inf")
    strips = "piers beside" if vertical else "strips above and below"
    result = Symbol("q_op", f"Strength of the {strips} the openings, under the whole wall's load")
    opening = min(opening, calc[whole])
    return calc.step(
        mechanics.q_strips, result.tagged("hv"[vertical]), q=solid, opening=opening, whole=calc[whole]
    )


def modulus(calc: Calc, formulas: Mapping[str, Formula]) -> None:
    if calc.get("E_m") is None:
        calc.step(formulas[calc["masonry"]])
    query_modulus(calc, calc["E_m"], calc["f_m"])


def query_modulus(calc: Calc, E_m: float, f_m: float, *places: Place) -> None:
    ratio, (low, high) = E_m / f_m, MASONRY_MODULUS.value
    if exceeds(low, ratio) or exceeds(ratio, high):
        calc.concern(MASONRY_MODULUS, *places, ratio=f"{ratio:.0f}")


def query_weight(calc: Calc, unit_weight: Value, solid_share: float, *places: Place) -> None:
    if exceeds(least := LIGHT_MASONRY.value * solid_share, unit_weight):
        calc.concern(LIGHT_MASONRY, *places, least=Value(least, unit_weight.kind))


def join_leaves(calc: Calc, wall: list[Leaf], clause: str) -> None:
    """Set `t` and `t_n` to the gross and net thicknesses that act in plane."""
    calc["t"], calc["t_n"] = wall[0].t, net_thickness(calc)
    if len(wall) == 1:
        return
    calc.reading("In plane, only the leaves that are in full contact with the frame count.")
    if not wall[1].in_frame:
        calc.say("The outer leaf is not in full contact with the frame, so only the inner leaf counts.")
        return
    calc.say("Both leaves are in full contact with the frame, so they act together.")
    calc.total(Symbol("t", "Thickness of both leaves"), [leaf.t for leaf in wall], clause)
    nets = [calc["t_n"], net_thickness(calc, "t_outer", "t_net_outer")]
    calc.total(Symbol("t_n", "Net thickness of both leaves", "t_net_both"), nets)


def flag_if_short_of_beam(calc: Calc) -> None:
    """Entered as full, a short panel gains an arch and hides a captive column. The thresholds are ours."""
    if exceeds(calc["gap_top"], TALL_TOP_GAP.value * calc["h_inf"]):
        calc.concern(TALL_TOP_GAP)
    else:
        compare_with_storey(calc)


def compare_with_storey(calc: Calc) -> None:
    if h_col := calc.given.get("h_col"):
        spare, beam = Value(h_col - calc["h_inf"], h_col.kind), calc.given.get("d_beam")
        deeper = max(beam or 0, calc.given.get("d_beam_2") or 0)
        if exceeds(spare - calc["gap_top"], deeper + min(deeper, calc["h_inf"] / 10) if beam else h_col / 3):
            advice = "Check d_beam." if calc.get("d_beam") else "If the beam is that deep, give d_beam."
            calc.concern(SHORT_OF_BEAM, h_col=calc["h_col"], spare=spare, advice=advice)


def compare_column_capacities(calc: Calc, used: str, other: str) -> None:
    """V_fre and V_col_cap describe one thing."""
    if (
        calc.given.get(used)
        and calc.given.get(other)
        and exceeds(calc[used], TWO_CAPACITIES.value * calc.given.get(other))
    ):
        calc.concern(TWO_CAPACITIES, name=used, given=calc[used], other=other, value=calc[other])


def has_token_drift(calc: Calc) -> bool:
    return calc.has("drift") and exceeds(TOKEN_DRIFT.value, calc["drift"])


def gravity_load(calc: Calc) -> Value:
    """The gravity load that the panel can count on."""
    load: Value = calc["P"]
    if not (load and _is_open_at_top(calc)):
        return load
    weight = _own_weight(calc, _LIGHT, calc["t_n"])
    if exceeds(load, weight):
        calc.concern(LOAD_ACROSS_GAP)
    return calc.least(Symbol("P_gap", "Gravity load, with a gap at the top", "P_g_gap"), [load, weight])


def most_gravity_load(calc: Calc) -> Value | None:
    """The most that it may carry; None if floors may rest on it and nothing says how heavily."""
    load: Value | None = calc.given.get("P")
    if not _is_open_at_top(calc) or (load is not None and not load):
        return load
    if load is not None and not exceeds(load, calc["P_gap"]):
        return load
    weight = _own_weight(calc.branch(), _HEAVY, calc["t"], "W_max")
    return weight if load is None else min(load, weight)


def _is_open_at_top(calc: Calc) -> bool:
    return bool(calc["gap_top"] or calc["partial_height"])


def _own_weight(calc: Calc, assumed: float, t: Value, symbol: str = "W") -> Value:
    result = Symbol("W_panel", "Weight of the panel", symbol)
    if not calc.has("unit_weight"):
        result = result._replace(meaning=f"{result.meaning}, by an assumed unit weight")
        return calc.step(
            mechanics.W_panel, result, unit_weight=Value(assumed, kind_of(UnitWeight), "gamma_m"), t=t
        )
    if exceeds(calc["unit_weight"], _HEAVY):
        calc.concern(HEAVY_MASONRY)
    return calc.step(mechanics.W_panel, result, t=calc["t"])


def query_gravity_load(calc: Calc, load: Value) -> None:
    if exceeds(load, GRAVITY_LOAD.value * calc["f_m"] * calc["t_n"] * calc["L_inf"]):
        calc.concern(GRAVITY_LOAD)
