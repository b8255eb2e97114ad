"""The out-of-plane load on a panel: given, or worked by NZS 1170.5, ASCE 7 or Eurocode 8."""

from collections.abc import Mapping

from ...calc.calc import Calc
from ...calc.errors import InputError
from ...calc.inputs import listed
from ...calc.kinds import Ratio, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import asce_7, mechanics, nzs_1170_5
from ...codes.geohazards import strategy_d
from ...codes.nz_c7 import out_of_plane as c7
from ...rules.face_load import (
    CANTILEVER_BY_ASCE,
    CANTILEVER_BY_EC8,
    FASTENERS,
    FIXED_DUCTILITY,
    FLEXIBLE_BUILDING,
    FLEXIBLE_PANEL,
    LOW_BUILDING,
    LOW_PANEL,
    PART_DUCTILITY,
    RIGID_PANEL,
)
from .masonry import query_weight

_SECONDARY = "The equations of {} were read in secondary sources: confirm them, or give the pressure itself."
OR_BY_STANDARD = "The inputs of NZS 1170.5, ASCE 7 or Eurocode 8 would do for the demand."
_FASTENERS = {"a_p": 1.25, "R_wall": 1.0}
_ALWAYS = ("unit_weight", "h_i", "h_n")
# These limits on what is usual are ours.
_TOKEN_STEEL = 0.0005
_HOLLOW = 0.5


def _ductility(calc: Calc, fixed: Mapping[str, float] | None) -> Value:
    steel = max(calc.given.get("rho_w") or 0, (calc.given.get("A_s") or 0) / calc["t_inf"])
    wall = "unreinforced" if exceeds(_TOKEN_STEEL, steel) else "reinforced"
    usual = (fixed or c7.DUCTILITY_2016)[wall]
    if fixed is None:
        given: Value = calc["mu_p"]
        if exceeds(given, usual):
            calc.concern(PART_DUCTILITY, given=given, usual=f"{usual:g}", wall=wall)
        return given
    if steel:
        calc.get("rho_w" if calc.has("rho_w") else "A_s")
        calc.reading(f"A panel counts as reinforced from a steel ratio of {100 * _TOKEN_STEEL:g} %.")
    if calc.has("mu_p") and calc["mu_p"] != usual:
        calc.concern(FIXED_DUCTILITY, usual=f"{usual:g}", wall=wall)
    return calc.state(Symbol("mu_fixed", f"Ductility of {wall} infill", "mu_p"), usual, Ratio, "C7.6.2")


def _query_place_and_weight(calc: Calc) -> None:
    h = calc["h_inf"]
    if exceeds(h / 2, calc["h_i"]):
        calc.concern(LOW_PANEL)
    if exceeds(h, calc["h_n"]):
        calc.concern(LOW_BUILDING)
    solid = 1 if calc["masonry"] == "clay" else _HOLLOW
    share = calc.given.get("t_net") / calc["t_inf"] if calc.given.get("t_net") else solid
    query_weight(calc, calc["unit_weight"], share)


def _part_response(calc: Calc, mu_p: Value) -> None:
    result, table = Symbol("C_ph", "Part response factor"), nzs_1170_5.PART_RESPONSE
    if (listed_value := table.get(min(mu_p, max(table)))) is not None:
        calc.state(result, listed_value, Ratio, "NZS 1170.5, Table 8.2")
        return
    x_1, y_1, x_2, y_2 = mechanics.interpolated(mu_p, table)
    result = result._replace(meaning="Part response factor, between two rows of NZS 1170.5 Table 8.2")
    calc.step(mechanics.linear, result, x=mu_p, x_1=x_1, y_1=y_1, x_2=x_2, y_2=y_2)


def _nzs_1170_5(calc: Calc, fixed_ductility: Mapping[str, float] | None) -> None:
    calc.require("Z", "R", "site_class", *_ALWAYS, why="for the demand by NZS 1170.5")
    site = calc["site_class"]
    shape = Symbol("C_h0", f"Spectral shape factor at zero period, site class {site}", r"C_{\mathrm{h}}(0)")
    calc.state(shape, nzs_1170_5.SHAPE_AT_ZERO_PERIOD[site], Ratio, "NZS 1170.5, Table 3.1")
    calc.step(nzs_1170_5.C_0)
    calc.step(nzs_1170_5.C_Hi)
    if calc.has("T_p"):
        calc.step(nzs_1170_5.C_i)
    else:
        shape = Symbol("C_i", "Part spectral shape coefficient, assuming a period of 0.75 s or less")
        calc.state(shape, nzs_1170_5.SHORT_PERIOD_SHAPE, Ratio, "NZS 1170.5, 8.4")
    _part_response(calc, _ductility(calc, fixed_ductility))
    calc.step(nzs_1170_5.C_demand)
    calc.reading(_SECONDARY.format("NZS 1170.5:2004"))


def _is_cantilever(calc: Calc) -> bool:
    return bool(calc["partial_height"] and calc.has("A_s") and calc["span"] == "vertical")


def by_asce_7(calc: Calc, I_p: Value, **others: Value) -> None:
    calc.step(asce_7.C_part, I_p=I_p, **others)
    calc.step(asce_7.C_demand, I_p=I_p)


def _asce_7(calc: Calc) -> None:
    calc.require("S_DS", "wall_type", *_ALWAYS, why="for the demand by ASCE 7")
    clause, wall = "ASCE 7, Table 13.5-1", calc["wall_type"]
    calc.state(Symbol("a_p", "Amplification factor of a wall"), asce_7.WALL_AMPLIFICATION, Ratio, clause)
    calc.state(Symbol("R_wall", f"Response factor: {wall}", "R_p"), asce_7.WALL_RESPONSE[wall], Ratio, clause)
    by_asce_7(calc, calc["I_p"])
    if _is_cantilever(calc):
        calc.concern(CANTILEVER_BY_ASCE)
    calc.reading(_SECONDARY.format("ASCE 7-10 and 7-16"))


def note_fasteners(calc: Calc, force: Value) -> None:
    """`force` is that on the body of a connector, which has the wall's own factors."""
    if not (calc.has("C_part") and calc["wall_type"] == "exterior"):
        return
    page = calc.scratch()
    by_asce_7(page, calc["I_p"], **{name: Value(factor, kind_of(Ratio)) for name, factor in _FASTENERS.items()})
    ratio = page["C_demand"] / calc["C_demand"] * (calc.get("q_seismic") or calc["q_demand"]) / calc["q_demand"]
    calc.concern(FASTENERS, force=Value(force * max(ratio, 1), force.kind))


def _eurocode_8(calc: Calc) -> None:
    calc.require("a_g", "S_soil", *_ALWAYS, why="for the demand by Eurocode 8")
    if calc.has("T_p") and calc.has("T_1"):
        calc.step(strategy_d.period_ratio)
        if exceeds(calc["T_p"], calc["T_1"]):
            calc.concern(FLEXIBLE_PANEL)
        if exceeds(RIGID_PANEL.value, calc["T_p"]):
            calc.concern(RIGID_PANEL)
        if exceeds(calc["T_1"], FLEXIBLE_BUILDING.value * 0.075 * calc["h_n"] ** 0.75):
            calc.concern(FLEXIBLE_BUILDING)
    else:
        meaning = "Period of the panel over that of the building: the worst case, as they are not both given"
        calc.state(strategy_d.period_ratio.result._replace(meaning=meaning), 1, Ratio)
    calc.step(strategy_d.S_part)
    calc.step(strategy_d.C_demand)
    if _is_cantilever(calc) and exceeds(calc["q_a"], CANTILEVER_BY_EC8.value):
        calc.concern(CANTILEVER_BY_EC8, q_a=calc["q_a"])
    calc.reading(_SECONDARY.format("Eurocode 8"))


# The input that chooses each standard, and others that show it was meant.
_STANDARDS = {"Z": ("R", "site_class"), "S_DS": ("wall_type",), "a_g": ("S_soil",)}


def coefficient(calc: Calc, fixed_ductility: Mapping[str, float] | None = None) -> None:
    """Work the force on the panel over its weight, by whichever standard the inputs ask for."""
    chosen = [name for name in _STANDARDS if calc.has(name)]
    if len(chosen) > 1:
        message = f"{listed(chosen)} each set the out-of-plane demand: give only one of them."
        raise InputError(dict.fromkeys(chosen, message))
    if not (chosen or "q_demand" in calc.given):
        chosen = [name for name, hints in _STANDARDS.items() if any(map(calc.has, hints))]
    if not chosen and calc.has("q_demand"):
        calc.say(f"The factored pressure is given: $q^{{*}}$ = {calc.text(calc['q_demand'])}.")
    elif not chosen:
        calc.say("No demand was given. Give `q_demand`, or the inputs of NZS 1170.5, ASCE 7 or Eurocode 8.")
    else:
        if chosen[0] == "Z":
            _nzs_1170_5(calc, fixed_ductility)
        else:
            (_asce_7 if chosen[0] == "S_DS" else _eurocode_8)(calc)
        _query_place_and_weight(calc)


def from_coefficient(calc: Calc, t: Value, result: Symbol | None = None) -> Value:
    """The earthquake's pressure on a leaf of this thickness, which carries all of the wall's finishes."""
    weight = calc.step(mechanics.w_p, t=t)
    if finish := calc.get("w_superimposed"):
        weight = calc.total(Symbol("w_whole", "Weight with its finishes", "w_t"), [weight, finish])
    return calc.step(mechanics.q_demand, result, w_p=weight)


def pressure(calc: Calc, t: Value) -> Value | None:
    """The demand on a leaf of this thickness, after `coefficient`."""
    calc.use("q_demand")
    given: Value | None = calc.given.get("q_demand")
    if not calc.has("C_demand"):
        return given
    if given is None:
        return from_coefficient(calc, t)
    seismic = from_coefficient(calc, t, Symbol("q_seismic", "Pressure from the earthquake", "q_E"))
    result = Symbol("q_demand", "Demand: the greater of that and the given pressure, such as wind", "q^{*}")
    return calc.greatest(result, [seismic, given.called("q_W")])
