"""The inputs of a whole building, and the columns of its two schedules."""

from dataclasses import replace
from functools import partial
from typing import Any

from ...calc.inputs import Input, Usual
from ...calc.kinds import Distance, Force, Gravities, Moment, Percent, Ratio, Time
from ...calc.sheet import TITLE_BLOCK
from ...calc.verdicts import WAIVE
from ...methods import CODES
from ...model.building import WALL_KINDS
from ...model.openings import SIZES
from ...model.survey.measures import ACTIONS
from ...model.survey.names import (
    BEAM_NAMES,
    BUILD,
    BY_AXIS,
    BY_TMS,
    COLUMN_NAMES,
    GRAVITY,
    MASONRY,
    MATERIALS,
    OF_A_STOREY,
    WEAK,
)
from ...schedules.grid_lines import GridInput
from ...schedules.table_input import TableInput
from .. import guide_inputs, panel, strategy_a_wall, wall_or_brace
from ..frame_inputs import IS_1893
from ..inputs import C7, TMS, pick, without_letters
from . import headings

DESIGN = "geohazards"
_GUIDE = (DESIGN,)
_PANEL, _WALL = panel.SHEET.by_name, strategy_a_wall.SHEET.by_name


def _codes(spec: Input) -> tuple[str, ...]:
    """Those under which a wall's sheet takes it."""
    codes = (
        *(code for code in (*C7, *TMS) if spec.name in _PANEL and spec.applies_to(code)),
        *_GUIDE * (spec.name in (*_WALL, "beam_bars")),
    )
    return () if len(codes) > len(C7 + TMS) else codes or spec.codes


_OF_A_WALL = [
    replace(spec, required=False, codes=_codes(spec))
    for spec in (
        *panel.SHEET.inputs,
        *(spec for spec in strategy_a_wall.SHEET.inputs if spec.name not in _PANEL),
    )
    if spec.name not in ("cases", "target")
]
_ALONG_Y: dict[str, Any] = {"of": _OF_A_WALL, "aliases": (), "if_blank": "as for sway along x"}
_FIXITY: dict[str, Any] = {
    "default": "fixed",
    "synonyms": {"rigid": "fixed", "pin": "pinned", "simple": "pinned"},
}
_OF_STEEL = {
    "I_bc": "Second moment of area of a steel column",
    "Z_p_col": "Plastic modulus of a steel column",
    "A_v_col": "Shear area of a steel column",
    "M_col": "Overstrength moment of a steel column",
    "M_col_cap": "Design moment of a steel column",
    "V_col_cap": "Shear capacity of a steel column",
}
_OF_A_PART = [
    *_OF_A_WALL,
    *pick("col_bars", name="col_bars_y", meaning="Bars of a column, for sway along y", **_ALONG_Y),
    *pick("col_ties", name="col_ties_y", meaning="Ties of a column, for sway along y", **_ALONG_Y),
    *(
        replace(
            spec, name=f"{spec.name}_weak", meaning=f"{meaning}, about its weak axis", aliases=(), symbol=""
        )
        for spec, meaning in zip(pick(*BY_AXIS, of=_OF_A_WALL), _OF_STEEL.values(), strict=True)
    ),
    *pick("V_col_cap", name="P_col_cap", meaning="Axial capacity of a steel column", of=_OF_A_WALL, codes=C7),
    *(
        Input(name, meaning, kind, "0", most, codes=TMS, if_blank=blank or "the member is not checked")
        for name, meaning, kind, most, blank in (
            ("N_col_least", "Least factored gravity load on a column, such as 0.9 D", Force, "100 MN", "none"),
            ("M_col_gravity", "Factored gravity moment in a column", Moment, "100 MN·m", ""),
            ("V_beam_gravity", "Factored gravity shear in a beam", Force, "100 MN", ""),
            ("M_beam_gravity", "Factored gravity moment in a beam", Moment, "100 MN·m", ""),
        )
    ),
    Input("col_web", "Direction of a steel column's web, and of its d_col", ("x", "y"), default="x"),
    Input("beam_ends", "Where a beam meets a column, it is", ("fixed", "pinned"), **_FIXITY),
    Input("bases", "At the building's base, a column is", ("fixed", "pinned"), **_FIXITY),
]
# A wall's sheet says what is unusual, and what it assumes.
_typical = partial(pick, of=without_letters(_OF_A_PART), each="storey", usual=None)
_strategy = partial(pick, of=guide_inputs.INPUTS)

_place = partial(Input, kind=str)
_STOREY = _place(
    "storey", "Storey, from 1: 2, 1-3 or all", required=True, aliases=("story", "storeys", "level", "floor")
)
_LINE = _place("line", "Grid line", required=True, aliases=("grid", "grid line", "gridline"))
_BAY = _place("bay", "Bay, from 1; or its grid lines, as in 2-3; or all", required=True, aliases=("bays",))

_OF_ITS_KIND = (
    Input(
        "wall_kind",
        "Kind of wall",
        WALL_KINDS,
        default="infill",
        synonyms={"shear wall": "concrete", "core": "concrete", "bracing": "brace", "masonry": "infill"},
    ),
    *wall_or_brace.OWN,
)

WALLS = TableInput(
    "walls",
    "The walls: a row for each, with its storey, line, bay, id and any panel input",
    str,
    required=True,
    group="Building",
    columns=headings.by_name(_STOREY, _LINE, _BAY, TITLE_BLOCK[0], WAIVE, *_OF_A_WALL, *_OF_ITS_KIND),
)
WALLS = replace(WALLS, headings=headings.of_walls(WALLS.columns))
MEMBERS = TableInput(
    "members",
    "Columns and beams that differ from the typical ones, or are absent",
    str,
    group="Building",
    columns=headings.by_name(
        Input(
            "member",
            "Kind of member",
            ("column", "beam"),
            required=True,
            synonyms={"col": "column", "structural columns": "column", "structural framing": "beam"},
        ),
        _STOREY,
        _LINE,
        _place("at", "A column's crossing lines, or a beam's bays", required=True, aliases=("bay", "bays")),
        Input("absent", "Absent", bool),
        *pick(*COLUMN_NAMES, *BEAM_NAMES, *OF_A_STOREY, of=_OF_A_PART),
    ),
)
MEMBERS = replace(MEMBERS, headings=headings.of_members(MEMBERS.columns))
MEASURES = TableInput(
    "measures",
    "Strengthening: a row for each measure on a wall, column or beam",
    str,
    group="Building",
    codes=C7,
    columns=headings.by_name(
        Input("measure", "What is done", ACTIONS, required=True),
        Input("member", "What it is done to; a wall if blank", ("wall", "column", "beam")),
        *(replace(spec, required=False) for spec in (_STOREY, _LINE, _BAY)),
        _place("at", "A column's crossing lines"),
        TITLE_BLOCK[0],
        Input("weight", "Weight that it adds at each place", Force, "-5000 kN", "5000 kN"),
        Input("compressibility", "Share of an isolating gap that can close", Percent, "5 %", "100 %"),
        WAIVE,
        *_OF_A_PART,
        *_OF_ITS_KIND,
    ),
    headings=WALLS.headings,
)

_grid = partial(
    GridInput, kind=Distance, low="-500 m", high="500 m", required=True, each="line", group="Building"
)
_LOAD, _NZS, _HAZARD = "Load on the building", "Hazard by NZS 1170.5", "Hazard for the guide"
_ASCE = "Hazard by ASCE 7"
_asce = partial(Input, codes=TMS, group=_ASCE)
_BARS, _STEEL = "Bars of typical members", "Typical steel members"

# fmt: off
INPUTS = (
    Input("code", "Code: Part C7 to assess; the GeoHazards guide or TMS 402 to design", (*C7, DESIGN, *TMS),
          required=True, group="Building",
          synonyms={CODES[name].short: name for name in (*C7, *TMS)} | {"strategy a": DESIGN}),
    _grid("grid_x", "Grid lines 1, 2, 3…: the x of each", symbol="x"),
    _grid("grid_y", "Grid lines A, B, C…: the y of each", symbol="y"),
    *_strategy("storey_heights storey_weights"),
    *(spec for axis in "xy" for spec in _strategy(
        f"mass_{axis}", meaning=f"Centre of mass of each floor, {axis}", low="-500 m", not_above="",
        each="storey", if_blank="the centre of its plan", group="Building")),
    WALLS,
    MEMBERS,
    MEASURES,
    *pick("target", group="Building"),
    Input("analysis", "Analysis that gives the score", ("elastic", "pushover"), default="elastic", codes=C7,
          group="Building"),

    *_strategy("b_col", meaning="Size of a typical column along y; or a steel one's flange width"),
    *_strategy("d_col", meaning="Size of a typical column along x; or a steel one's depth"),
    *_strategy("b_beam d_beam cracked_col cracked_beam"),
    *_strategy("E_bc", required=False, usual=None, if_blank="from f′c, or that of steel"),
    *_typical("beam_ends", group="Frame"),
    *_typical("bases", group="Frame", each=""),
    *_typical("col_web f_y_steel t_f_col t_w_col t_f_beam t_w_beam A_g_col", group=_STEEL),
    *(spec for name in BY_AXIS[:3] for spec in (
        *_typical(name, meaning=f"{_OF_STEEL[name]}, about its strong axis", group=_STEEL),
        *_typical(f"{name}_weak", group=_STEEL))),
    *_typical("I_bb", meaning="Second moment of area of a steel beam", group=_STEEL),
    *_typical("Z_p_beam A_v_beam", group=_STEEL),
    *_typical(f"{MATERIALS} col_bars col_bars_y col_ties col_ties_y col_cover beam_bars beam_ties beam_cover",
              group=_BARS),
    *_typical("N_col", group="Gravity", meaning="Gravity load on a column; factored under TMS 402",
              if_blank="its share of the floors' weight, except under TMS 402"),
    *_typical(*GRAVITY, group="Gravity"),
    *_typical("strengths phi_o", group=_BARS, each=""),
    *_typical("M_col M_p V_col_cap V_fre M_beam V_beam_cap T_conn_cap lap_splice M_col_cap M_beam_cap",
              *WEAK[3:], "P_col_cap",
              group="Capacities of typical members"),
    *_typical("joint joint_ties g_joint V_joint_cap V_joint_frame", group="Joints"),

    *_typical("masonry", group="Typical wall", default="clay"),
    *_typical(MASONRY.removeprefix("masonry"), group="Typical wall"),
    *_typical(BY_TMS, group="Typical wall", codes=TMS),
    *_typical(BUILD, group="Typical wall: gaps, openings, leaves and bars"),
    *_typical(*SIZES, each="opening", group="Typical wall: gaps, openings, leaves and bars"),

    *_strategy("T", meaning="Period in both directions", if_blank="from the model", group=_LOAD),
    *(Input(f"T_{axis}", f"Period along {axis}", Time, "0.02 s", "10 s", group=_LOAD) for axis in "xy"),
    Input("accidental", "Accidental eccentricity, as a share of the plan", Percent, "0 %", "25 %", symbol="e_a",
          if_blank="10 % to assess, 5 % to design", group=_LOAD),
    Input("orthogonal", "Share of the other direction's load that acts with it", Percent, "0 %", "100 %",
          symbol="alpha_o", if_blank="30 % to assess, none to design", group=_LOAD),
    *(Input(f"forces_{axis}", f"Factored force on each floor along {axis}, such as wind", Force, "0.01 kN",
            "500 MN", or_zero=True, each="storey", codes=TMS, group=_LOAD) for axis in "xy"),
    Input("forces_eccentricity", "Eccentricity of those forces, as a share of the plan", Percent, "0 %", "25 %",
          default="0 %", symbol="e_w", codes=TMS, group=_LOAD),

    *pick("Z R site_class", required=True, codes=C7, group=_NZS),
    Input("mu", "Ductility of the structure", Ratio, 1, 6, default=1, codes=C7, group=_NZS,
          usual=Usual("which is the most for a nominally ductile structure", high=1.25)),
    Input("N_fault", "Near-fault factor, needed past a period of 1.5 s", Ratio, 1, 1.72, default=1, symbol="N",
          codes=C7, group=_NZS),
    Input("top_share", "Share of the base shear that acts at the top", Percent, "0 %", "25 %", default="8 %",
          symbol="alpha_t", codes=C7, group=_NZS, usual=Usual("which is NZS 1170.5's", low="8 %")),
    *_typical("mu_p R_p T_p", group=_NZS, each=""),

    *_strategy("S_a", required=False, codes=_GUIDE, group=_HAZARD),
    *pick(of=IS_1893, codes=_GUIDE, group=_HAZARD),
    *_strategy("F_a", codes=_GUIDE, group=_HAZARD),
    *_strategy("k_exponent", codes=_GUIDE, group=_HAZARD, if_blank="2 with a zone; otherwise by ASCE 7"),
    *_strategy("S_DS", codes=_GUIDE + TMS, group=_ASCE,
               if_blank="the guide works it from S_a; TMS 402 has no earthquake"),
    *_strategy("I_e", codes=_GUIDE + TMS, group=_ASCE),
    _asce("S_D1", "Design spectral acceleration at 1 s, in g", Gravities, 0.01, 4,
          if_blank="the load is not reduced for the period"),
    _asce("S_1", "Mapped spectral acceleration at 1 s, in g", Gravities, 0.01, 3),
    _asce("T_L", "Long-period transition period", Time, "2 s", "20 s", if_blank="longer than the building's"),
    _asce("R_frame", "Response modification coefficient; the lesser of the two directions", Ratio, 1, 8,
          symbol="R", usual=Usual("which is ASCE 7's for ordinary reinforced masonry walls", high=2)),
    _asce("redundancy", "Redundancy factor", Ratio, 1, 1.3, default=1.3, symbol="rho"),
    *_strategy("m_factor performance interaction R_wall eccentricity_limit drift_limit poor_concrete "
               "poor_masonry", codes=_GUIDE, group="Checks of Strategy A"),
    *_strategy("light_floors", group="Building"),

    Input("description", "Your description of the building", str, group="First page"),
    Input("recommendations", "Your recommendations", str, group="First page"),
)
# fmt: on
