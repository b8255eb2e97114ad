"""Every input of the sheets for a single panel, and those that the buildings share with them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from ..calc.inputs import Input, Usual
from ..calc.kinds import (
    AreaPerWidth,
    Distance,
    FaceArea,
    Force,
    Gravities,
    Inertia,
    Length,
    Moment,
    Percent,
    Pressure,
    Ratio,
    Score,
    SteelStress,
    Stiffness,
    Stress,
    Time,
    UnitWeight,
)
from ..codes import asce_7, nzs_1170_5, tms_402
from ..methods import CODES, Draft2016, PartC7, Tms402, codes_where, editions_of
from ..model import members
from ..model.openings import CENTRE
from ..rules.members import UNCRACKED

C7, TMS = editions_of(PartC7), editions_of(Tms402)
BASIS = {name: code.basis for name, code in CODES.items()}
CONDITION = "The state of the masonry and of its mortar packing. Both are taken as sound: confirm that on site."


class _PlaceInput(Input):
    """A distance, or the word `centre`."""

    @cached_property
    def accepted(self) -> str:
        return f"{CENTRE}, or {super().accepted}"

    def _parse_one(self, raw: Any, label: str) -> Any:
        # A schedule's header, or the form, puts its unit after whatever is typed.
        is_central = re.fullmatch(r"(cent(red?|er|ered|ral)|middle)( [a-z]{1,2})?", str(raw).strip(), re.I)
        return CENTRE if is_central else super()._parse_one(raw, label)


_panel = partial(Input, group="Panel")
_GAPS = "Gaps, openings and leaves"
_gaps = partial(Input, group=_GAPS)
_opening = partial(_gaps, each="opening")
_frame = partial(Input, group="Frame")
_section = partial(Input, group="Frame by concrete sections")
_unlike = partial(Input, group="Unlike members")
_steel = partial(Input, group="Reinforcement")
_actions = partial(Input, group="In-plane actions")
_face = partial(Input, group="Out-of-plane demand")
_own = partial(Input, group="Your own values for the wall", codes=C7)
_capacity = partial(Input, group="Capacities of the frame")
_analysis = partial(Input, group="Actions from the strut analysis", codes=TMS, or_zero=True)

_THICKNESS = (Length, "10 mm", "1.5 m")
_MEMBER = (Length, "50 mm", "5 m")
_GAP = (Length, "0 mm", "500 mm")
_MODULUS = (Stress, "1 GPa", "250 GPa")
_INERTIA = (Inertia, "1e4 mm⁴", "10 m⁴")
_FORCE = (Force, "0.01 kN", "100 MN")
_MOMENT = (Moment, "0.01 kN·m", "100 MN·m")
_CRACKED = Usual("which allows for almost no cracking", high=UNCRACKED.value)
_NO_DEMAND = "so the check is against no load at all"
_CONSERVATIVE = "the conservative bound for each check"
_AAC = "AAC has equations of its own, which our sources do not give"
_KINDS_OF_MASONRY: dict[str, Any] = {
    "synonyms": dict.fromkeys(("brick", "clay brick"), "clay")
    | dict.fromkeys(("cmu", "concrete block", "concrete masonry"), "concrete"),
    "refused": {"aac": _AAC, "autoclaved": _AAC, "aerated": _AAC},
}

# fmt: off
_ALL = (
    _panel("code", "Code", tuple(CODES), required=True, aliases=("standard", "design code"),
           synonyms={code.short: name for name, code in CODES.items()}),
    _panel("masonry", "Kind of masonry", ("clay", "concrete"), required=True,
           aliases=("material", "masonry type"), **_KINDS_OF_MASONRY),
    _panel("f_m", "Compressive strength of the masonry; probable under C7, otherwise specified", Stress,
           "0.3 MPa", "100 MPa", required=True, symbol="f'_m",
           aliases=("f'm", "masonry strength", "compressive strength"),
           usual=Usual("which is more like the strength of the units alone", high="40 MPa")),
    _panel("E_m", "Modulus of the masonry", Stress, "50 MPa", "100 GPa", if_blank="700 or 900 f′m",
           aliases=("masonry modulus",)),
    _panel("h_inf", "Clear height of the panel", Length, "0.2 m", "15 m", required=True,
           aliases=("height", "h", "panel height", "clear height", "wall height")),
    _panel("L_inf", "Clear length of the panel", Length, "0.2 m", "30 m", required=True,
           aliases=("length", "L", "panel length", "clear length", "wall length")),
    _panel("t_inf", "Thickness of the panel, or of its inner leaf", *_THICKNESS, required=True,
           aliases=("thickness", "t", "panel thickness", "wall thickness")),
    _panel("t_net", "Net thickness", *_THICKNESS, not_above="t_inf", if_blank="solid, for clay only",
           aliases=("net thickness", "t_net_inf")),
    _panel("t_nom", "Nominal thickness", *_THICKNESS, not_below="t_inf", codes=TMS,
           if_blank="the actual thickness", aliases=("nominal thickness",)),
    _panel("bond", "Bond and grouting", tuple(tms_402.BONDS), default="running", codes=TMS),

    _panel("f_vie", "Expected shear strength of the bed joints", Stress, "0.01 MPa", "5 MPa"),

    _gaps("gap_top", "Gap at the top", *_GAP, default="0 mm", symbol="g_top", aliases=("top gap",)),
    _gaps("gap_side", "Gap at the side", *_GAP, default="0 mm", symbol="g_side", aliases=("side gap",)),
    _gaps("A_op", "Area of openings", FaceArea, "0.001 m²", "400 m²", or_zero=True, default="0 m²",
          aliases=("opening area", "openings", "area of openings")),
    _opening("L_op", "Width of each opening", Length, "10 mm", "30 m", or_zero=True,
             aliases=("opening width", "window width", "door width", "opening length")),
    _opening("h_op", "Height of each opening", Length, "10 mm", "15 m", or_zero=True,
             aliases=("opening height", "window height", "door height")),
    _opening("h_sill", "Height of each opening's sill; 0 for a door", Length, "0 m", "15 m",
             if_blank="at mid-height", aliases=("sill", "sill height", "cill", "cill height", "window sill")),
    _PlaceInput("x_op", "Distance to each opening from the first column's face, or centre", Length, "0 m",
                "30 m", each="opening", group=_GAPS, if_blank="in the middle",
                aliases=("opening offset", "window offset", "door offset", "opening position",
                         "window position", "door position")),
    _gaps("partial_height", "Panel stops short of the beam", bool, default=False, aliases=("partial",)),
    _gaps("t_outer", "Thickness of a cavity wall's outer leaf", *_THICKNESS, or_zero=True,
          aliases=("outer leaf",)),
    _gaps("t_net_outer", "Net thickness of the outer leaf", *_THICKNESS, not_above="t_outer",
          if_blank="solid, for clay only"),
    _gaps("outer_in_frame", "Outer leaf is in full contact with the frame", bool),

    _frame("h_col", "Column height between beam centre lines", Length, "0.2 m", "20 m", required=True, codes=C7,
           not_below="h_inf", aliases=("column height", "storey height", "story height")),
    _frame("E_bc", "Modulus of the columns", *_MODULUS, if_blank="from f′c", aliases=("column modulus",)),
    _frame("I_bc", "Second moment of area of a column, in the panel's plane", *_INERTIA,
           aliases=("column inertia", "I_col")),
    _frame("E_bb", "Modulus of the beams", *_MODULUS, if_blank="from f′c", aliases=("beam modulus",)),
    _frame("I_bb", "Second moment of area of a beam, in the panel's plane", *_INERTIA,
           aliases=("beam inertia", "I_beam")),
    _frame("I_bc_arch", "Column's second moment of area for arching, if different", *_INERTIA),
    _frame("I_bb_arch", "Beam's second moment of area for arching, if different", *_INERTIA),
    _frame("rigid_columns", "Columns have infill on both sides", bool, default=False, codes=C7),
    _frame("interior_columns", "Neither column is at the end of the frame", bool, default=False),
    _frame("rigid_beams", "Beams have infill on both sides", bool, default=False, codes=C7),

    _section("f_c", "Compressive strength of the concrete", Stress, "5 MPa", "150 MPa", symbol="f'_c",
             aliases=("f'c", "concrete strength")),
    _section("b_col", "Width of a column", *_MEMBER, aliases=("column width",)),
    _section("d_col", "Depth of a column, in the panel's plane", *_MEMBER, aliases=("column depth",)),
    _section("cracked_col", "Cracked over gross inertia of a column", Ratio, 0.05, 1, symbol="k_col",
             usual=_CRACKED),
    _section("b_beam", "Width of a beam", *_MEMBER, aliases=("beam width",)),
    _section("d_beam", "Depth of a beam", *_MEMBER, aliases=("beam depth",)),
    _section("cracked_beam", "Cracked over gross inertia of a beam", Ratio, 0.05, 1, symbol="k_beam",
             usual=_CRACKED),

    _unlike("E_bc_2", "Modulus of the other column", *_MODULUS),
    _unlike("I_bc_2", "Second moment of area of the other column", *_INERTIA),
    _unlike("b_col_2", "Width of the other column", *_MEMBER),
    _unlike("d_col_2", "Depth of the other column", *_MEMBER),
    _unlike("E_bb_2", "Modulus of the other beam", *_MODULUS),
    _unlike("I_bb_2", "Second moment of area of the other beam", *_INERTIA),
    _unlike("b_beam_2", "Width of the other beam", *_MEMBER),
    _unlike("d_beam_2", "Depth of the other beam", *_MEMBER),

    _steel("oop_method", "Resistance out of plane", ("arching", "flexure"), default="arching", codes=C7),
    _steel("span", "Direction of a one-way span", ("vertical", "horizontal"), default="vertical"),
    _steel("A_s", "Steel in the direction of the span", AreaPerWidth, "10 mm²/m", "10000 mm²/m", codes=C7),
    _steel("d_s", "Depth to that steel", *_THICKNESS, not_above="t_inf", codes=C7, if_blank="central bars"),
    _steel("rho_w", "Steel ratio, the lesser of horizontal and vertical", Percent, "0.001 %", "3 %",
           or_zero=True, default="0 %", codes=C7, aliases=("reinforcement ratio",)),
    _steel("f_y", "Yield strength of the steel", SteelStress, "150 MPa", "1000 MPa", codes=C7,
           aliases=("yield strength",),
           usual=Usual("which is more than bars for masonry have", high="600 MPa")),

    _panel("q_wall_cap", "Out-of-plane capacity by your own working; for a wall that does not arch",
           Pressure, "0.01 kPa", "200 kPa", codes=C7, symbol="q_cap"),
    _panel("target", "Score to meet", Score, 1, 1000, default=100, codes=C7),

    _own("V_wall_cap", "Probable in-plane strength, horizontally", *_FORCE, symbol="V_wall"),
    _own("k_wall", "Lateral stiffness, without the stretch of the columns", Stiffness, "0.1 kN/mm",
         "100000 kN/mm"),
    _own("drift_wall_cap", "Drift capacity", Percent, "0.01 %", "5 %", symbol="delta_wall",
         usual=Usual("which is the limit on a storey's drift", high="2.5 %")),

    _actions("V_demand", "Factored in-plane shear on the panel", *_FORCE, or_zero=True, symbol="V^{*}",
             aliases=("shear demand", "V_u"), usual=Usual(_NO_DEMAND, low="0.01 kN")),
    _actions("P", "Gravity load on the panel", *_FORCE, or_zero=True, default="0 kN", if_blank=_CONSERVATIVE,
             symbol="P_g", aliases=("axial load", "gravity load")),
    _actions("drift", "Storey drift", Percent, "0.001 %", "10 %", or_zero=True, default="0 %",
             if_blank=_CONSERVATIVE, symbol="delta", codes=C7, aliases=("storey drift", "story drift")),
    _actions("V_fre", "Probable shear capacity of one column, not of the storey", *_FORCE, codes=C7),

    _face("q_demand", "Factored pressure, such as wind; with an earthquake too, the greater is used",
          Pressure, "0.01 kPa", "200 kPa", or_zero=True,
          symbol="q^{*}", aliases=("pressure", "face load", "q_u"), usual=Usual(_NO_DEMAND, low="0.01 kPa")),
    _face("unit_weight", "Weight of the wall per gross volume", UnitWeight, "3 kN/m³", "30 kN/m³",
          symbol="gamma_m"),
    _face("w_superimposed", "Weight of plaster, cladding or an overlay, per area of the face", Pressure,
          "0.001 kPa", "20 kPa", or_zero=True, codes=C7, symbol="w_f", if_blank="none"),
    _face("h_i", "Height from the building's base to the panel's mid-height", Distance, "0 m", "500 m",
          not_above="h_n"),
    _face("h_n", "Height of the building", Distance, "1 m", "500 m", aliases=("building height",)),
    _face("T_p", "Period of the panel", Time, "0 s", "5 s", if_blank="the worst case",
          usual=Usual("which is longer than a masonry panel's period", high="0.75 s")),
    _face("Z", "NZS 1170.5: hazard factor", Ratio, 0.05, 1, aliases=("hazard factor",),
          synonyms=nzs_1170_5.HAZARD_FACTORS,
          usual=Usual("the least in New Zealand's main centres", low=0.13)),
    _face("R", "NZS 1170.5: return period factor", Ratio, 0.2, 2,
          usual=Usual("which is for the 500-year shaking of an ordinary building", low=1)),
    _face("site_class", "NZS 1170.5: site subsoil class", tuple(nzs_1170_5.SHAPE_AT_ZERO_PERIOD),
          aliases=("soil class", "subsoil class")),
    _face("mu_p", "NZS 1170.5: ductility of the part", Ratio, 1, 6, default=1,
          codes=codes_where(lambda code: not code.fixed_ductility)),
    _face("R_p", "NZS 1170.5: part risk factor", Ratio, 0.9, 2, default=1,
          usual=Usual("which is for a part that can fall on people", low=1)),
    _face("S_DS", "ASCE 7: short-period design acceleration, in g", Gravities, 0.01, 6),
    _face("wall_type", "ASCE 7: kind of wall", tuple(asce_7.WALL_RESPONSE)),
    _face("I_p", "ASCE 7: component importance factor", Ratio, 1, 1.5, default=1),
    _face("a_g", "Eurocode 8: design ground acceleration, in g", Gravities, 0.01, 2, symbol="alpha"),
    _face("S_soil", "Eurocode 8: soil factor", Ratio, 0.8, 2.5, symbol="S",
          usual=Usual("which is for rock", low=1)),
    _face("T_1", "Eurocode 8: period of the building", Time, "0.02 s", "10 s"),
    _face("gamma_a", "Eurocode 8: importance factor of the panel", Ratio, 1, 2, default=1),
    _face("q_a", "Eurocode 8: behaviour factor of the panel", Ratio, 1, 2, default=2),

    _capacity("M_col", "Overstrength moment of a column; the greater, if they differ", *_MOMENT,
              symbol="M_o_col", codes=C7),
    _capacity("M_beam", "Overstrength moment of a beam", *_MOMENT, symbol="M_o_beam", codes=C7),
    _capacity("V_col_cap", "Shear capacity of a column; the lesser, if they differ", *_FORCE),
    _capacity("V_beam_cap", "Shear capacity of a beam", *_FORCE),
    _capacity("M_col_cap", "Moment capacity of a column, under its axial force", *_MOMENT, codes=TMS),
    _capacity("M_beam_cap", "Moment capacity of a beam, under its axial force", *_MOMENT, codes=TMS),
    _capacity("T_conn_cap", "Tension capacity of the beam's connection to an outer column", *_FORCE, codes=C7),
    _capacity("lap_splice", "Column bars are lapped where a hinge may form", bool, default=False, codes=C7),
    _capacity("d_bars", "Distance between a beam's top and bottom bars", *_MEMBER, symbol="(d-d')",
              not_above="d_beam", codes=editions_of(Draft2016)),
    _capacity("s_conn", "Spacing of the panel's connectors", Length, "50 mm", "10 m", codes=TMS),
    _capacity("F_conn_cap", "Capacity of one connector", *_FORCE, codes=TMS),

    *members.inputs.ALL,

    _analysis("V_col_frame", "Factored shear in a column", *_FORCE),
    _analysis("M_col_frame", "Factored moment in a column", *_MOMENT),
    _analysis("N_col_frame", "Factored axial force in a column; tension is negative", Force, "-100 MN",
              "100 MN", or_zero=False),
    _analysis("V_beam_frame", "Factored shear in a beam", *_FORCE),
    _analysis("M_beam_frame", "Factored moment in a beam", *_MOMENT),
    _analysis("N_beam_frame", "Factored axial force in a beam", *_FORCE),
)
# fmt: on

PANEL = (
    "masonry f_m h_inf L_inf t_inf t_net t_nom gap_top gap_side A_op L_op h_op h_sill x_op partial_height "
    "t_outer t_net_outer outer_in_frame"
)
COLUMNS = (
    "E_bc I_bc f_c b_col d_col cracked_col E_bc_2 I_bc_2 b_col_2 d_col_2 d_beam "
    "t_f_col t_w_col Z_p_col A_v_col A_g_col col_axis"
)
BEAMS = "E_bb I_bb b_beam cracked_beam E_bb_2 I_bb_2 b_beam_2 d_beam_2 t_f_beam t_w_beam Z_p_beam A_v_beam"
MEMBERS = " ".join(["b_beam b_beam_2 d_beam_2 I_bb_2", *(spec.name for spec in members.inputs.ALL)])
ARCHING = f"{BEAMS} I_bc_arch I_bb_arch rigid_columns rigid_beams"
STRUT = "E_m bond h_col rho_w f_y P drift unit_weight"
OWN = "V_wall_cap k_wall drift_wall_cap"
FACE_DEMAND = " ".join(spec.name for spec in _ALL if spec.group == "Out-of-plane demand")


def pick(*names: str, of: Sequence[Input] = _ALL, **changes: Any) -> list[Input]:
    """How a sheet takes inputs that are declared elsewhere: in the order named, with any changes to each.

    The names have spaces between them. With none, it takes them all.
    """
    by_name = {spec.name: spec for spec in of}
    picked = [by_name[name] for name in " ".join(names).split() or by_name]
    return [replace(spec, **changes) for spec in picked] if changes else picked


def in_form_order(*names: str) -> str:
    """These names, each once, as a panel's form lists them."""
    return " ".join(sorted(set(" ".join(names).split()), key=[spec.name for spec in _ALL].index))


def without_letters(specs: Iterable[Input]) -> list[Input]:
    """Less their aliases of one letter: to a building, T is the period, and h and L could be anything."""
    return [replace(spec, aliases=tuple(alias for alias in spec.aliases if len(alias) > 1)) for spec in specs]


ANY_CODE = without_letters(pick(codes=(), required=False, if_blank=""))
"""A panel's inputs, for the sheets that have no `code` to choose."""
