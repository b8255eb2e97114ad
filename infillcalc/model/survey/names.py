"""Which of a building's inputs describe a column, a beam or a wall."""

COLUMN_SECTION = ("b_col", "d_col", "col_bars", "col_bars_y", "col_ties", "col_ties_y", "col_cover")
COLUMN_CAPACITIES = ("M_col", "M_p", "V_col_cap", "V_fre", "V_joint_cap")
JOINT_NAMES = ("joint", "joint_ties", "g_joint", "V_joint_frame", "V_joint_cap")
COLUMN_NAMES = (*COLUMN_SECTION, *COLUMN_CAPACITIES, "N_col", "lap_splice", "T_conn_cap", *JOINT_NAMES[:-1])
BEAM_SECTION = ("b_beam", "d_beam", "beam_bars", "beam_ties", "beam_cover")
BEAM_CAPACITIES = ("M_beam", "V_beam_cap")
BEAM_NAMES = (*BEAM_SECTION, *BEAM_CAPACITIES)
MASONRY = "masonry f_m E_m t_inf t_net unit_weight f_vie P q_demand q_wall_cap"
BUILD = "gap_top gap_side A_op t_outer t_net_outer outer_in_frame oop_method span A_s d_s rho_w f_y"
MATERIALS = "f_c f_y_bar f_y_tie"
_ONCE = "E_bc strengths phi_o Z R site_class mu_p R_p T_p I_e m_factor performance interaction R_wall"
INHERITED = tuple(f"{MASONRY} {BUILD} {MATERIALS} {_ONCE}".split())
"""What a wall takes from the building, if its own cell is blank."""

FROM_THE_MODEL = ("code", "h_col", "h_i", "h_n", "h_x", "V_demand", "drift", "bounded", "explore", "sweep")
_STIFFNESS = "E_bc I_bc E_bb I_bb b_col d_col b_beam d_beam"
_STEEL = "f_y_steel t_f_col t_w_col Z_p_col A_v_col t_f_beam t_w_beam Z_p_beam A_v_beam A_g_col"
OF_THE_FRAME = (
    *f"{_STIFFNESS} {_STEEL} I_bc_arch I_bb_arch f_c cracked_col cracked_beam".split(),
    *(f"{name}_2" for name in _STIFFNESS.split()),
)
"""The model has these, so a wall cannot have its own."""
OF_EVERY_WALL = ("Z", "R", "site_class", "I_e", "S_DS", "a_g", "S_soil", "m_factor")
OF_A_STOREY = (*MATERIALS.split(), "E_bc", "cracked_col", "cracked_beam")
"""A wall's sheet has one of each for all its members, so a member cannot have its own."""
OF_EVERY_MEMBER = (*MATERIALS.split(), "strengths", "phi_o")
