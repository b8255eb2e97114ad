"""The inputs of Strategy B: the building, and its spine."""

from functools import partial

from ...calc.inputs import Input, Usual
from ...calc.kinds import Distance, Force, Gravities, Length, Moment, Percent, Ratio, Stress
from ...codes.geohazards.strategy_b import R_RANGE
from ...model.like_frames import MOST_BAYS
from ..frame_inputs import BEAMS, BUILDING, CENTRES, COLUMNS, PLAN, ROCKING
from ..guide_inputs import BORROWED, CONDITIONS
from ..guide_inputs import INPUTS as STRATEGY_A
from ..inputs import pick

_spine = partial(Input, group="Spine")
_beams = partial(Input, group="Adjacent beams and infill")
_drift = partial(Input, group="Drift")
_modes = partial(Input, group="Modes")
_STRENGTHS = "Design strengths of the members"
_strengths = partial(Input, group=_STRENGTHS)

_FORCE = (Force, "0.1 kN", "500000 kN")
_MOMENT = (Moment, "0.1 kN*m", "100000 kN*m")
_ORDINALS = ("first", "second", "third")

# fmt: off
INPUTS = (
    *BUILDING,
    _spine("spine_bay", "Bay of the spine, counted from the left", int, 1, MOST_BAYS, required=True,
           symbol="j_spine"),
    _spine("n_spines", "Number of like spines", int, 1, 100, if_blank="one in each frame"),
    _spine("R_spine", "Response modification factor: the guide suggests 4 to 6", Ratio, 1, 8, required=True,
           symbol="R", usual=Usual("the most that the guide suggests", high=R_RANGE[1])),
    _spine("B_ot", "Distance from the tension column to the centre of the soil's compression block", Distance,
           "0.5 m", "25 m", required=True, symbol="B'_ot"),
    _spine("spine_dead", "Dead load on one spine from each floor", *_FORCE, required=True, each="storey",
           symbol="P_D_i"),
    _spine("spine_live", "Live load on one spine from each floor", *_FORCE, required=True, each="storey",
           or_zero=True, symbol="P_L_i"),
    _spine("t_spine", "Thickness of the spine's panels, solid or fully grouted", Length, "90 mm", "1 m",
           each="storey", if_blank="as the other panels"),
    _spine("f_m_spine", "Compressive strength of the spine's masonry", Stress, "0.5 MPa", "50 MPa",
           each="storey", symbol="f'_m_spine", if_blank="as the other panels"),
    _spine("V_spine_cap", "Design shear strength of a concrete or reinforced spine", *_FORCE, each="storey"),

    _beams("M_n_bm", "Nominal flexural strength of each adjacent beam", *_MOMENT,
           if_blank="the least that will do"),
    _beams("M_u_grav", "Factored gravity moment in an adjacent beam", *_MOMENT, required=True, or_zero=True),
    _beams("V_grav", "Factored gravity shear in an adjacent beam", *_FORCE, required=True, or_zero=True),
    _beams("cross_beams", "Like beams across the frame, at each end of the spine on each floor", int, 0, 2,
           default=0, symbol="n_cross"),
    _beams("P_next", "Total gravity load on the column one bay from the spine, on the lighter side", *_FORCE,
           required=True, or_zero=True),
    _beams("overstrength", "Expected strength of a strut over its calculated strength", Ratio, 1, 3,
           required=True, symbol="Omega",
           usual=Usual("which leaves the spine too little margin over the struts that load it", low=1.2)),

    *pick("roof_drift", of=ROCKING, meaning="Roof drift ratio, from your own analysis of the rocking",
          required=True),
    *pick("drift_limit", of=ROCKING),
    _drift("rotation_limit", "Rotation at which an adjacent beam starts to lose strength", Percent, "0.1 %",
           "15 %", symbol="theta_bm_max",
           usual=Usual("which is more than even a well-confined beam can be relied on for", high="4 %")),
    _drift("M_E_spine", "Moment in a spine column at that drift, with gravity, from your own analysis",
           *_MOMENT),
    _drift("M_E_next", "Moment in the column one bay from the spine, likewise", *_MOMENT),

    _strengths("V_bm_cap", "Design shear strength of each adjacent beam", *_FORCE, each="storey"),
    _strengths("N_tie_cap", "Design tensile strength of the spine's own beam above each storey", *_FORCE,
               each="storey"),
    *pick("P_col_cap", of=ROCKING, meaning="Design axial strength of a spine column", group=_STRENGTHS),
    _strengths("P_next_cap", "Design axial strength of the column one bay from the spine", *_FORCE,
               each="storey"),
    _strengths("V_next_cap", "Design shear strength of that column", *_FORCE, each="storey"),
    _strengths("M_next_cap", "Design flexural strength of that column, at its worst axial force", *_MOMENT,
               each="storey"),
    *pick("M_p", of=STRATEGY_A, meaning="Probable plastic moment of a spine column"),
    *pick("V_col_cap", of=STRATEGY_A, meaning="Shear strength of a spine column"),

    *COLUMNS,
    *BEAMS,
    *(_modes(f"S_a_{n}", f"Spectral acceleration of the {_ORDINALS[n - 1]} mode at the site, in g", Gravities,
             0.01, 6, if_blank="the short-period acceleration") for n in (2, 3)),
    *(_modes(f"mode_{n}", f"Shape of the {_ORDINALS[n - 1]} mode, in place of the frame model's", Ratio, -1000,
             1000, each="storey", symbol=rf"\varphi_{{{n}}}") for n in (1, 2, 3)),

    *PLAN,
    *CONDITIONS,
    *pick("f_vie V_joint_cap V_joint_frame q_demand", of=STRATEGY_A, **BORROWED),
    *pick(of=CENTRES, **BORROWED),
)
# fmt: on
