"""The inputs that describe a building. Lists run from the bottom storey up, and from the left bay."""

from dataclasses import replace
from functools import partial

from ..calc.inputs import Input, Usual
from ..calc.kinds import Distance, Force, Gravities, Percent, Ratio, Time
from .inputs import pick, shared

_SHAPE = "Building"
_FRAME = "Frame"
_INFILL = "Infill"
_HAZARD = "Hazard"
_PLAN = "Plan, for torsion"
_CONCRETE = Usual("which is not the stiffness of ordinary concrete", low="5 GPa", high="45 GPa")


def _member(name: str, meaning: str) -> Input:
    return shared(name, meaning, _FRAME, required=True, each="storey")


GEOMETRY = (
    Input(
        "storey_heights",
        "Storey heights",
        Distance,
        "1.5 m",
        "12 m",
        required=True,
        each="storey",
        symbol="h_storey",
        group=_SHAPE,
    ),
    Input(
        "storey_weights",
        "Seismic weight of the whole floor above each storey",
        Force,
        "5 kN",
        "500000 kN",
        required=True,
        each="storey",
        symbol="w_x",
        group=_SHAPE,
    ),
    Input(
        "bays",
        "Bay lengths, between column centres",
        Distance,
        "1 m",
        "15 m",
        required=True,
        each="bay",
        symbol="L_bay",
        group=_SHAPE,
    ),
    Input(
        "n_frames", "Number of like infilled frames that share the load", int, 1, 50, default=1, group=_SHAPE
    ),
    Input(
        "layout",
        "Panels: # infilled, o with an opening, . open",
        str,
        each="storey",
        if_blank="all infilled",
        group=_SHAPE,
    ),
)
FRAME = (
    _member("b_col", "Column width"),
    _member("d_col", "Column depth, in the plane of the frame"),
    _member("b_beam", "Beam width"),
    _member("d_beam", "Beam depth"),
    shared("E_bc", "Modulus of the columns and beams", _FRAME, required=True, usual=_CONCRETE),
    *(
        shared(
            f"cracked_{key}",
            f"Share of the {noun}s' gross inertia left after cracking",
            _FRAME,
            default=share,
            symbol=f"kappa_{key}",
        )
        for key, noun, share in (("col", "column", 0.7), ("beam", "beam", 0.35))
    ),
)

_infill = partial(shared, group=_INFILL, each="storey")
INFILL = (
    _infill("masonry", "Masonry units", default="clay"),
    _infill("f_m", "Probable (expected) compressive strength of the masonry", required=True),
    _infill("E_m", "Modulus of the masonry", if_blank="700 f′m for clay, 900 f′m for concrete"),
    _infill("t_inf", "Thickness of the infill", required=True),
    _infill("t_net", "Net thickness of the infill", if_blank="solid clay units"),
    _infill("A_op", "Area of the opening in each panel marked o", default=None),
)

HAZARD = (
    Input(
        "S_a",
        "Spectral acceleration at the building's period, in g",
        Gravities,
        0.01,
        5,
        required=True,
        group=_HAZARD,
    ),
    Input(
        "F_a",
        "Site factor",
        Ratio,
        0.5,
        4,
        default=1,
        group=_HAZARD,
        usual=Usual("that of hard rock in ASCE 7", low=0.8),
    ),
    Input(
        "I_e",
        "Importance factor",
        Ratio,
        0.5,
        2,
        default=1,
        group=_HAZARD,
        usual=Usual("that of an ordinary building", low=1),
    ),
    Input(
        "T",
        "Fundamental period",
        Time,
        "0.02 s",
        "10 s",
        if_blank="the least of the guide's formulas",
        group=_HAZARD,
    ),
    Input(
        "k_exponent",
        "Exponent of the vertical distribution",
        Ratio,
        1,
        2,
        symbol="k",
        if_blank="from the period, by ASCE 7",
        group=_HAZARD,
    ),
    shared(
        "S_DS",
        "Short-period spectral acceleration at the site, in g",
        _HAZARD,
        if_blank="the site factor times the spectral acceleration",
    ),
)


def _plan(along: str, across: str, note: str) -> tuple[Input, ...]:
    return (
        Input(
            f"plan_{along}",
            f"Plan dimension along {along}, {note}",
            Distance,
            "1 m",
            "500 m",
            symbol=f"L_{along}",
            group=_PLAN,
        ),
        Input(
            f"mass_{along}",
            f"Centre of mass, {along}",
            Distance,
            "0 m",
            "500 m",
            symbol=f"{along}_M",
            if_blank="the middle of the plan",
            not_above=f"plan_{along}",
            group=_PLAN,
        ),
        Input(
            f"walls_{along}",
            f"Wall lines that run along {along}: the {across} of each",
            Distance,
            "0 m",
            "500 m",
            each="wall line",
            symbol=f"{across}_j",
            not_above=f"plan_{across}",
            group=_PLAN,
        ),
        Input(
            f"stiffness_{along}",
            f"Relative stiffness of each line along {along}, such as its number of panels",
            Ratio,
            each="wall line",
            symbol=f"k_{along}_j",
            if_blank="all alike",
            group=_PLAN,
        ),
    )


PLAN = (
    *_plan("x", "y", "parallel to the frames"),
    *_plan("y", "x", "across the frames"),
    Input(
        "eccentricity_limit",
        "Greatest eccentricity, as a share of the plan dimension",
        Percent,
        "1 %",
        "50 %",
        default="10 %",
        symbol="e_max",
        usual=Usual("the limit that the guide quotes from NBC 201", high="10 %"),
        group=_PLAN,
    ),
)
BUILDING = (*GEOMETRY, *FRAME, *INFILL, *HAZARD)

# fmt: off
ROOF_DRIFT = Input("roof_drift", "Roof drift ratio, from your own analysis", Percent, "0.01 %", "10 %",
                   symbol="theta_R", group="Drift")
DRIFT_LIMIT = Input("drift_limit", "Greatest roof drift ratio allowed", Percent, "0.1 %", "10 %",
                    symbol="theta_R_max", group="Drift",
                    usual=Usual("the most that building codes allow for life safety", high="2.5 %"))
P_COL_CAP = Input("P_col_cap", "Design axial strength of a column", Force, "0.1 kN", "500000 kN", each="storey")
UPPER_CENTRES = tuple(
    Input(f"strength_centre_{axis}", f"Centre of strength of each upper storey, {axis}", Distance, "0 m",
          "500 m", each="upper storey", symbol=f"{axis}_S", not_above=f"plan_{axis}", group=_PLAN)
    for axis in "xy"
)
CENTRES = (
    *UPPER_CENTRES,
    Input("ground_centre_y", "Centre of strength of the ground storey with all that is added, y", Distance,
          "0 m", "500 m", symbol="y_G", not_above="plan_y", group=_PLAN),
)
# fmt: on

_JUDGED = "What the description does not show"
_CONDITIONS = (
    Input("poor_concrete", "Local concrete work is poor", bool, default=False, group=_JUDGED),
    Input("poor_masonry", "The masonry is very poor or weak", bool, default=False, group=_JUDGED),
    Input("light_floors", "The floors or roof are of light framing", bool, default=False, group=_JUDGED),
)
JUDGEMENTS = (
    Input(
        "hazard",
        "Seismic hazard, for choosing a strategy",
        ("low", "moderate", "high"),
        if_blank="from the short-period acceleration",
        group=_JUDGED,
    ),
    *_CONDITIONS,
)


_BARS = "Bars of concrete members"


def _each_storey(names: str) -> tuple[Input, ...]:
    return tuple(replace(spec, each="storey", group=_BARS) for spec in pick(names))


COLUMNS = (
    *_each_storey("f_c col_bars col_ties col_cover f_y_bar f_y_tie N_col"),
    *pick("phi_o", group=_BARS),
    *pick("strengths", group=_BARS, if_blank="specified, for a new member"),
)
BEAMS = _each_storey("beam_bars beam_ties beam_cover")
JOINTS = _each_storey("joint joint_ties g_joint")


def borrowed(*specs: Input) -> tuple[Input, ...]:
    return tuple(replace(spec, group="From another strategy's file", if_blank="") for spec in specs)
