"""Which of a building's inputs describe a column, a beam or a wall."""

BY_AXIS = ("I_bc", "Z_p_col", "A_v_col", "M_col", "M_col_cap", "V_col_cap")
"""A steel column's are for its strong axis, and each has a twin that ends in `_weak`."""
WEAK = tuple(f"{name}_weak" for name in BY_AXIS)
BARS = ("col_bars", "col_bars_y", "col_ties", "col_ties_y", "col_cover", "beam_bars", "beam_ties", "beam_cover")
PLATES = ("t_f_col", "t_w_col", "t_f_beam", "t_w_beam")
PROPERTIES = ("A_g_col", *BY_AXIS[:3], *WEAK[:3], "I_bb", "Z_p_beam", "A_v_beam")
"""Any of these, or of the plates, makes a member a steel one."""
COLUMN_SECTION = ("b_col", "d_col", *BARS[:5], *PLATES[:2], *PROPERTIES[:7])
COLUMN_CAPACITIES = (*BY_AXIS[3:], *WEAK[3:], "M_p", "V_fre", "V_joint_cap", "P_col_cap")
PLACING = ("col_web", "bases", "beam_ends")
JOINT_NAMES = ("joint", "joint_ties", "g_joint", "V_joint_frame", "V_joint_cap")
GRAVITY = ("N_col_least", "M_col_gravity", "V_beam_gravity", "M_beam_gravity")
_OF_A_COLUMN = ("N_col", *GRAVITY[:2], "lap_splice", "T_conn_cap", "col_web", "bases")
COLUMN_NAMES = (*COLUMN_SECTION, *COLUMN_CAPACITIES, *_OF_A_COLUMN, *JOINT_NAMES[:-1])
BEAM_SECTION = ("b_beam", "d_beam", *BARS[5:], *PLATES[2:], *PROPERTIES[7:])
BEAM_CAPACITIES = ("M_beam", "M_beam_cap", "V_beam_cap")
BEAM_NAMES = (*BEAM_SECTION, *BEAM_CAPACITIES, *GRAVITY[2:], "beam_ends")
MASONRY = "masonry f_m E_m t_inf t_net unit_weight w_superimposed f_vie P q_demand q_wall_cap"
BUILD = "gap_top gap_side A_op t_outer t_net_outer outer_in_frame oop_method span A_s d_s rho_w f_y"
MATERIALS = "f_c f_y_bar f_y_tie"
_ONCE = "strengths phi_o Z R site_class mu_p R_p T_p I_e m_factor performance interaction R_wall"
BY_TMS = "t_nom bond s_conn F_conn_cap wall_type I_p"
INHERITED = tuple(f"{MASONRY} {BY_TMS} {BUILD} {MATERIALS} {_ONCE}".split())
"""What a wall takes from the building, if its own cell is blank."""

ONLY_OF_CONCRETE = ("wall_bars", "wall_ties", "M_wall_cap")
_OF_ANY_KIND = ("wall_kind", "h_inf", "L_inf", "V_wall_cap", "k_wall", "drift_wall_cap", "waive")
OF_A_KIND = {"concrete": (*_OF_ANY_KIND, *ONLY_OF_CONCRETE, "t_inf", "f_y_tie"), "brace": _OF_ANY_KIND}
"""All that the row of a wall that is not an infill can give."""

_ACTIONS = ("V_demand", "drift", "bounded", "A_s_beams")
FROM_THE_MODEL = ("code", "h_col", "h_i", "h_n", "h_x", *_ACTIONS, "explore", "sweep")
_STIFFNESS = "E_bc I_bc E_bb I_bb b_col d_col b_beam d_beam"
_STEEL = "f_y_steel t_f_col t_w_col Z_p_col A_v_col t_f_beam t_w_beam Z_p_beam A_v_beam A_g_col col_axis"
OF_THE_FRAME = (
    *f"{_STIFFNESS} {_STEEL} I_bc_arch I_bb_arch f_c cracked_col cracked_beam".split(),
    *(f"{name}_2" for name in _STIFFNESS.split()),
)
"""The model has these, so a wall cannot have its own."""
OF_EVERY_WALL = ("Z", "R", "site_class", "I_e", "S_DS", "a_g", "S_soil", "m_factor")
OF_A_STOREY = (*MATERIALS.split(), "f_y_steel", "E_bc", "cracked_col", "cracked_beam")
"""A wall's sheet has one of each for all its members, so a member cannot have its own."""
OF_EVERY_MEMBER = (*MATERIALS.split(), "f_y_steel", "strengths", "phi_o")
