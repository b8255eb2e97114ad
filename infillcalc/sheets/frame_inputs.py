"""The inputs that describe a building. Lists run from the bottom storey up, and from the left bay."""

from functools import partial

from ..calc.inputs import Input, Usual
from ..calc.kinds import Distance, Force, Gravities, Percent, Ratio, Time
from ..codes import is_1893
from .inputs import ANY_CODE, pick

_shape = partial(Input, group="Building")
_hazard = partial(Input, group="Hazard")
_plan = partial(Input, group="Plan, for torsion")
_judged = partial(Input, group="What the description does not show")
_frame = partial(pick, of=ANY_CODE, group="Frame")
_infill = partial(pick, of=ANY_CODE, group="Infill", each="storey")
_bars = partial(pick, group="Bars of concrete members")
_IN_PLAN = (Distance, "0 m", "500 m")

# fmt: off
GEOMETRY = (
    _shape("storey_heights", "Storey heights", Distance, "1.5 m", "12 m", required=True, each="storey",
           symbol="h_storey"),
    _shape("storey_weights", "Seismic weight of the whole floor above each storey", Force, "5 kN", "500000 kN",
           required=True, each="storey", symbol="w_x"),
    _shape("bays", "Bay lengths, between column centres", Distance, "1 m", "15 m", required=True, each="bay",
           symbol="L_bay"),
    _shape("n_frames", "Number of like infilled frames that share the load", int, 1, 50, default=1),
    _shape("layout", "Panels: # infilled, o with an opening, . open", str, each="storey",
           if_blank="all infilled"),
)
FRAME = (
    *_frame("b_col", meaning="Column width", required=True, each="storey"),
    *_frame("d_col", meaning="Column depth, in the plane of the frame", required=True, each="storey"),
    *_frame("b_beam", meaning="Beam width", required=True, each="storey"),
    *_frame("d_beam", meaning="Beam depth", required=True, each="storey"),
    *_frame("E_bc", meaning="Modulus of the columns and beams", required=True,
            usual=Usual("which is not the stiffness of ordinary concrete", low="5 GPa", high="45 GPa")),
    *_frame("cracked_col", meaning="Share of the columns' gross inertia left after cracking", default=0.7,
            symbol="kappa_col"),
    *_frame("cracked_beam", meaning="Share of the beams' gross inertia left after cracking", default=0.35,
            symbol="kappa_beam"),
)
INFILL = (
    *_infill("masonry", meaning="Masonry units", default="clay"),
    *_infill("f_m", meaning="Probable (expected) compressive strength of the masonry", required=True),
    *_infill("E_m", if_blank="700 f′m for clay, 900 f′m for concrete"),
    *_infill("t_inf", meaning="Thickness of the infill", required=True),
    *_infill("t_net", meaning="Net thickness of the infill", if_blank="solid clay units"),
    *_infill("A_op", meaning="Area of the opening in each panel marked o", default=None),
)
HAZARD = (
    _hazard("S_a", "Spectral acceleration at the building's period, in g", Gravities, 0.01, 5, required=True),
    _hazard("F_a", "Site factor", Ratio, 0.5, 4, default=1,
            usual=Usual("that of hard rock in ASCE 7", low=0.8)),
    _hazard("I_e", "Importance factor", Ratio, 0.5, 2, default=1,
            usual=Usual("that of an ordinary building", low=1)),
    _hazard("T", "Fundamental period", Time, "0.02 s", "10 s", if_blank="the least of the guide's formulas"),
    _hazard("k_exponent", "Exponent of the vertical distribution", Ratio, 1, 2, symbol="k",
            if_blank="from the period, by ASCE 7"),
    *pick("S_DS", meaning="Short-period spectral acceleration at the site, in g", group="Hazard",
          if_blank="the site factor times the spectral acceleration"),
)
IS_1893 = (
    _hazard("zone", "IS 1893: seismic zone, in place of S_a", tuple(is_1893.ZONE_FACTORS),
            synonyms={str(n): zone for n, zone in enumerate(is_1893.ZONE_FACTORS, 2)}),
    _hazard("soil", "IS 1893: kind of soil", tuple(is_1893.SOILS), synonyms={"rock": "hard"}),
)
BUILDING = (*GEOMETRY, *FRAME, *INFILL, *HAZARD)


def _along(along: str, across: str, note: str) -> tuple[Input, ...]:
    return (
        _plan(f"plan_{along}", f"Plan dimension along {along}, {note}", Distance, "1 m", "500 m",
              symbol=f"L_{along}"),
        _plan(f"mass_{along}", f"Centre of mass, {along}", *_IN_PLAN, symbol=f"{along}_M",
              if_blank="the middle of the plan", not_above=f"plan_{along}"),
        _plan(f"walls_{along}", f"Wall lines that run along {along}: the {across} of each", *_IN_PLAN,
              each="wall line", symbol=f"{across}_j", not_above=f"plan_{across}"),
        _plan(f"stiffness_{along}",
              f"Relative stiffness of each line along {along}, such as its number of panels", Ratio,
              each="wall line", symbol=f"k_{along}_j", if_blank="all alike"),
    )


PLAN = (
    *_along("x", "y", "parallel to the frames"),
    *_along("y", "x", "across the frames"),
    _plan("eccentricity_limit", "Greatest eccentricity, as a share of the plan dimension", Percent, "1 %",
          "50 %", default="10 %", symbol="e_max",
          usual=Usual("the limit that the guide quotes from NBC 201", high="10 %")),
)
UPPER_CENTRES = tuple(
    _plan(f"strength_centre_{axis}", f"Centre of strength of each upper storey, {axis}", *_IN_PLAN,
          each="upper storey", symbol=f"{axis}_S", not_above=f"plan_{axis}")
    for axis in "xy"
)
CENTRES = (
    *UPPER_CENTRES,
    _plan("ground_centre_y", "Centre of strength of the ground storey with all that is added, y", *_IN_PLAN,
          symbol="y_G", not_above="plan_y"),
)
ROCKING = (
    Input("roof_drift", "Roof drift ratio, from your own analysis", Percent, "0.01 %", "10 %", symbol="theta_R",
          group="Drift"),
    Input("drift_limit", "Greatest roof drift ratio allowed", Percent, "0.1 %", "10 %", symbol="theta_R_max",
          group="Drift", usual=Usual("the most that building codes allow for life safety", high="2.5 %")),
    Input("P_col_cap", "Design axial strength of a column", Force, "0.1 kN", "500000 kN", each="storey"),
)
JUDGEMENTS = (
    _judged("hazard", "Seismic hazard, for choosing a strategy", ("low", "moderate", "high"),
            if_blank="from the short-period acceleration"),
    _judged("poor_concrete", "Local concrete work is poor", bool, default=False),
    _judged("poor_masonry", "The masonry is very poor or weak", bool, default=False),
    _judged("light_floors", "The floors or roof are of light framing", bool, default=False),
)
# fmt: on

COLUMNS = (
    *_bars("f_c col_bars col_ties col_cover f_y_bar f_y_tie N_col", each="storey"),
    *_bars("phi_o"),
    *_bars("strengths", if_blank="specified, for a new member"),
)
BEAMS = _bars("beam_bars beam_ties beam_cover", each="storey")
JOINTS = _bars("joint joint_ties g_joint", each="storey")
