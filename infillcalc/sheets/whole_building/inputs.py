"""The inputs of a whole building, and the columns of its two schedules."""

from dataclasses import replace
from functools import partial
from typing import Any

from ...calc.inputs import Input, Usual
from ...calc.kinds import Distance, Percent, Ratio, Time
from ...calc.sheet import TITLE_BLOCK
from ...calc.verdicts import WAIVE
from ...codes import is_1893
from ...methods import CODES
from ...model.survey.names import BEAM_NAMES, BUILD, COLUMN_NAMES, MASONRY, MATERIALS, OF_A_STOREY
from ...schedules.grid_lines import GridInput
from ...schedules.table_input import TableInput
from .. import guide_inputs, panel, strategy_a
from ..inputs import C7
from . import headings

DESIGN = "geohazards"
_GUIDE = (DESIGN,)
_PANEL, _WALL, _STRATEGY = (
    panel.SHEET.by_name,
    strategy_a.WALL.by_name,
    {spec.name: spec for spec in guide_inputs.INPUTS},
)


def _of_a_wall(name: str) -> Input:
    """As the walls' own sheets declare it, for the codes whose sheet takes it."""
    if name.endswith("_y") and name.startswith("col_"):
        along_x = _of_a_wall(name.removesuffix("_y"))
        meaning = f"{along_x.meaning.partition(',')[0]}, for sway along y"
        return replace(along_x, name=name, meaning=meaning, aliases=(), if_blank="as for sway along x")
    assessed = name in _PANEL and any(map(_PANEL[name].applies_to, C7))
    spec = _PANEL[name] if name in _PANEL else _WALL[name]
    codes = (*(code for code in C7 if assessed and spec.applies_to(code)), *_GUIDE * (name in _WALL))
    return replace(spec, required=False, codes=() if len(codes) > len(C7) else codes or spec.codes)


def _typical(names: str, group: str, **changes: Any) -> list[Input]:
    """A wall's sheet says what is unusual, and what it assumes."""
    specs = [replace(_of_a_wall(name), group=group, each="storey", usual=None) for name in names.split()]
    return [replace(spec, aliases=tuple(a for a in spec.aliases if len(a) > 1), **changes) for spec in specs]


def _as_in_strategy_a(names: str, **changes: Any) -> list[Input]:
    return [replace(_STRATEGY[name], **changes) for name in names.split()]


_place = partial(Input, kind=str)
_STOREY = _place(
    "storey", "Storey, from 1: 2, 1-3 or all", required=True, aliases=("story", "storeys", "level", "floor")
)
_LINE = _place("line", "Grid line", required=True, aliases=("grid", "grid line", "gridline"))
_BAY = _place("bay", "Bay, from 1; or its grid lines, as in 2-3; or all", required=True, aliases=("bays",))

_WALL_NAMES = dict.fromkeys(spec.name for spec in (*panel.SHEET.inputs, *strategy_a.WALL.inputs))
WALLS = TableInput(
    "walls",
    "The walls: a row for each, with its storey, line, bay, id and any panel input",
    str,
    required=True,
    group="Building",
    columns=headings.by_name(_STOREY, _LINE, _BAY, TITLE_BLOCK[0], WAIVE, *map(_of_a_wall, _WALL_NAMES)),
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
        Input("absent", "It is not there", bool),
        *map(_of_a_wall, (*COLUMN_NAMES, *BEAM_NAMES, *OF_A_STOREY)),
    ),
)
MEMBERS = replace(MEMBERS, headings=headings.of_members(MEMBERS.columns))

_grid = partial(
    GridInput, kind=Distance, low="-500 m", high="500 m", required=True, each="line", group="Building"
)
_LOAD, _NZS, _HAZARD = "Load on the building", "Hazard by NZS 1170.5", "Hazard for the guide"

# fmt: off
INPUTS = (
    Input("code", "Code: Part C7 to assess, or the GeoHazards guide to design", (*C7, DESIGN), required=True,
          group="Building", synonyms={CODES[name].short: name for name in C7} | {"strategy a": DESIGN}),
    _grid("grid_x", "Grid lines 1, 2, 3…: the x of each", symbol="x"),
    _grid("grid_y", "Grid lines A, B, C…: the y of each", symbol="y"),
    *_as_in_strategy_a("storey_heights storey_weights"),
    *(Input(f"mass_{axis}", f"Centre of mass of each floor, {axis}", Distance, "-500 m", "500 m", each="storey",
            symbol=f"{axis}_M", if_blank="the centre of its plan", group="Building") for axis in "xy"),
    WALLS,
    MEMBERS,

    *_as_in_strategy_a("b_col", meaning="Size of a typical column along y"),
    *_as_in_strategy_a("d_col", meaning="Size of a typical column along x"),
    *_as_in_strategy_a("b_beam d_beam cracked_col cracked_beam"),
    *_as_in_strategy_a("E_bc", required=False, if_blank="from f′c"),
    *_typical(f"{MATERIALS} col_bars col_bars_y col_ties col_ties_y col_cover beam_bars beam_ties beam_cover",
              "Bars of typical members"),
    *_typical("N_col", "Bars of typical members", meaning="Gravity load on a column",
              if_blank="its share of the floors' weight"),
    *_typical("strengths phi_o", "Bars of typical members", each=""),
    *_typical("M_col M_p V_col_cap V_fre M_beam V_beam_cap T_conn_cap lap_splice",
              "Capacities of typical members"),
    *_typical("joint joint_ties g_joint V_joint_cap V_joint_frame", "Joints"),

    *_typical("masonry", "Typical wall", default="clay"),
    *_typical(MASONRY.removeprefix("masonry"), "Typical wall"),
    *_typical(BUILD, "Typical wall: gaps, openings, leaves and bars"),

    *_as_in_strategy_a("T", meaning="Period in both directions", if_blank="from the model", group=_LOAD),
    *(Input(f"T_{axis}", f"Period along {axis}", Time, "0.02 s", "10 s", group=_LOAD) for axis in "xy"),
    Input("accidental", "Accidental eccentricity, as a share of the plan", Percent, "0 %", "25 %", symbol="e_a",
          if_blank="10 % to assess, 5 % to design", group=_LOAD),
    Input("orthogonal", "Share of the other direction's load that acts with it", Percent, "0 %", "100 %",
          symbol="alpha_o", if_blank="30 % to assess, none to design", group=_LOAD),

    *(replace(_PANEL[name], required=True, codes=C7, group=_NZS) for name in ("Z", "R", "site_class")),
    Input("mu", "Ductility of the structure", Ratio, 1, 6, default=1, codes=C7, group=_NZS,
          usual=Usual("which is the most for a nominally ductile structure", high=1.25)),
    Input("N_fault", "Near-fault factor, needed past a period of 1.5 s", Ratio, 1, 1.72, default=1, symbol="N",
          codes=C7, group=_NZS),
    Input("top_share", "Share of the base shear that acts at the top", Percent, "0 %", "25 %", default="8 %",
          symbol="alpha_t", codes=C7, group=_NZS, usual=Usual("which is NZS 1170.5's", low="8 %")),
    *_typical("mu_p R_p T_p", _NZS, each=""),

    *_as_in_strategy_a("S_a", required=False, codes=_GUIDE, group=_HAZARD),
    Input("zone", "IS 1893: seismic zone, in place of S_a", tuple(is_1893.ZONE_FACTORS), codes=_GUIDE,
          group=_HAZARD, synonyms={str(n): zone for n, zone in enumerate(is_1893.ZONE_FACTORS, 2)}),
    Input("soil", "IS 1893: kind of soil", tuple(is_1893.SOILS), codes=_GUIDE, group=_HAZARD,
          synonyms={"rock": "hard"}),
    *_as_in_strategy_a("F_a I_e k_exponent S_DS", codes=_GUIDE, group=_HAZARD),
    *_as_in_strategy_a("m_factor performance interaction R_wall eccentricity_limit drift_limit poor_concrete "
                       "poor_masonry", codes=_GUIDE, group="Checks of Strategy A"),
    *_as_in_strategy_a("light_floors", group="Building"),
)
# fmt: on
