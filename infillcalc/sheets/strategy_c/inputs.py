"""The inputs of Strategy C: the building, and what is added to its ground storey."""

from functools import partial

from ...calc.inputs import Input, Usual
from ...calc.kinds import Area, Force, Length, Ratio, SteelStress, Stress
from ...model.like_frames import MOST_BAYS
from ..frame_inputs import BEAMS, CENTRES, COLUMNS, FRAME, GEOMETRY, INFILL, IS_1893, PLAN, ROCKING
from ..guide_inputs import BORROWED, CONDITIONS
from ..guide_inputs import INPUTS as STRATEGY_A
from ..inputs import pick

_storeys = partial(Input, group="Storey strengths")
_added = partial(Input, group="Added elements")
_panels = partial(Input, group="Reinforced panels")

_FORCE = (Force, "1 kN", "1000000 kN")

# fmt: off
INPUTS = (
    *GEOMETRY,
    *FRAME,
    *INFILL,
    _storeys("V_min", "Least ground-storey strength, from your own analysis of its drift", *_FORCE,
             if_blank="from drift_limit, zone and soil"),
    *pick("drift_limit", of=ROCKING, group="Storey strengths", symbol="theta_max",
          meaning="Greatest drift ratio that the ground storey and all that is added to it can take"),
    _storeys("V_bare", "Lateral strength of all the bare frames together, as expected", *_FORCE, each="storey",
             if_blank="from the columns' and beams' bars"),
    _storeys("V_upper", "Strength of the second storey, from your own analysis", *_FORCE,
             symbol="V_2", if_blank="its frames plus its infill's nominal strength"),

    _added("V_added", "Expected strength of all added walls, braces and dampers", *_FORCE, or_zero=True,
           default="0 kN"),
    _added("phi_path", "Strength reduction factor for the load path", Ratio, 0.4, 1, default=0.75,
           symbol="phi", usual=Usual("which leaves the load path too little margin", high=0.85)),
    _added("V_path_cap", "Nominal strength of the weakest link in their load path, in total", *_FORCE),

    _panels("reinforced_bays", "Ground-storey bays of each frame that get a reinforced panel", int, 1,
            MOST_BAYS, each="panel", symbol="j"),
    _panels("f_s", "Expected shear strength of its masonry", Stress, "0.02 MPa", "3 MPa", symbol="f_s_inf",
            usual=Usual("the guide's limit on shear stress in masonry (Eq. 9a)", high="0.83 MPa")),
    _panels("t_skin", "Thickness of concrete on both faces together", Length, "10 mm", "500 mm", or_zero=True,
            symbol="t_c"),
    _panels("f_c_skin", "Expected strength of that concrete", Stress, "5 MPa", "100 MPa", symbol="f_c"),
    _panels("E_skin", "Modulus of that concrete", Stress, "5 GPa", "60 GPa", symbol="E_c",
            if_blank="by ACI 318"),
    _panels("A_mesh", "Area of the horizontal bars at one level, in all layers", Area, "2 mm^2", "2000 mm^2",
            symbol="A_s"),
    _panels("s_mesh", "Spacing of those bars", Length, "25 mm", "1.5 m", symbol="s"),
    _panels("f_ys", "Expected strength of those bars", SteelStress, "150 MPa", "1000 MPa"),

    *pick("M_p V_col_cap f_vie h_op", of=STRATEGY_A),
    *COLUMNS,
    *pick("beam_bars beam_cover", of=BEAMS),
    *pick("S_a", of=STRATEGY_A, required=False),
    *IS_1893,
    *pick("F_a I_e T S_DS q_demand unit_weight R_wall R_p m_factor", of=STRATEGY_A),
    *CONDITIONS,

    *PLAN,
    *CENTRES,
    *pick("V_joint_cap V_joint_frame", of=STRATEGY_A, **BORROWED),
    *pick("roof_drift P_col_cap", of=ROCKING, **BORROWED),
)
# fmt: on
