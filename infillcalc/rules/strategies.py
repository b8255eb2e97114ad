"""Rules for the guide's Strategies B, C and D, and for the choice between the strategies."""

from ..calc.concerns import ANY_INPUT, Rule
from ..codes.geohazards.strategy_a import RACKING
from ..codes.geohazards.strategy_b import R_RANGE
from ..codes.geohazards.strategy_c import STOREYS_STUDIED

MOST_SHEAR = {"concrete": 0.83, "masonry": 0.5}
"""The limits of ACI 318 and TMS 402 on a wall's shear stress, over the root of its strength, in MPa."""

# fmt: off
# Strategy B
PIERCED_SPINE = Rule("opening-in-spine",
    "The spine has an opening{in}, but the guide's spine is solid, and is worked so here. Close the opening, "
    "or put the spine in another bay.", source="Section 4.3")
OPEN_SPINE = Rule("spine-bay-filled",
    "The layout has no solid panel in the spine's bay{in}. The spine is taken as solid from its footing to the "
    "roof, and must be built so.", level="note")
MANY_SPINES = Rule("more-spines-than-frames",
    "n_spines ({spines}) is more than one in each of {frames}, but only one bay is described as a spine.",
    "n_spines")
IDLE_CROSS_BEAMS = Rule("beams-between-spines",
    "Cross beams are counted on, but every frame has a spine in that bay. A beam between two spines lifts "
    "with them, and holds neither down.", "cross_beams")
UNLIKE_SPINES = Rule("lines-unlike-spines",
    "The plan's wall lines and their stiffnesses do not describe {spines}, so the spines may be eccentric, "
    "or may not share the load equally.", "walls_x")
LONG_LEVER = Rule("long-lever-arm",
    "The lever arm at the base is more than the spine's width of {width}, so the footing must reach well "
    "beyond its columns.",
    "B_ot")
SHORT_LEVER = Rule("short-lever-arm",
    "The lever arm at the base is under two thirds of the spine's width of {width}, which lowers the beams' "
    "rotation and every design force.", "B_ot", 2 / 3, when="Under {limit} of the width")
THICK_SPINE = Rule("spine-wider-than-frame",
    "{name} is more than the width of both the columns and the beam{in}, so the spine's strut cannot bear on "
    "its whole thickness.", ANY_INPUT)
STRONG_SPINE = Rule("high-spine-capacity",
    "V_spine_cap{in} is more than a wall of the spine's thickness and material can be reinforced for: {most} "
    "in the lowest of them.", "V_spine_cap", source="TMS 402")
HEAVY_SPINE = Rule("high-restoring-load",
    "{name} comes to {load}, but the building's weight leaves no more than {most} there to hold the spine "
    "down.", ANY_INPUT, 1.5, when="Over {limit} times its share of the weight")
LIGHT_SPINE = Rule("spine-lighter-than-panels",
    "spine_dead comes to {load}, but the spine's panels alone weigh {least} or more, and a light spine has low "
    "design forces.", "spine_dead")
LIGHT_BEAM = Rule("beam-under-own-weight",
    "{name} is under the {least} that a beam's own weight gives.", ANY_INPUT)
STRONG_BEAM = Rule("high-beam-moment",
    "M_n_bm is over the {most} that a ductile beam of this size can have.", "M_n_bm", "8 MPa",
    when="M / b d² over {limit}")
WEAK_BEAM = Rule("low-beam-moment",
    "M_n_bm is under the {least} that the least steel gives a beam of this size, which lowers every design "
    "force.", "M_n_bm", "0.9 MPa", when="M / b d² under {limit}")
UNEVEN_BEAMS = Rule("uneven-beams",
    "beam_bars give moments from {least} to {most}, but the method has one for every beam in both directions, "
    "here {used}.", "beam_bars", 1.1, when="Either differs from M_n_bm by a factor over {limit}")
BEAMS_ASSUMED = Rule("beam-strength-assumed",
    "M_n_bm is not given, so the beams have the least that will do, {least}. Stronger beams raise every force "
    "in the spine: give their strength as detailed, with the slab.")
# Two columns and the beam beyond can share it.
LOW_NEXT_MOMENT = Rule("low-next-column-moment",
    "M_E_next is under {least}, a third of the moment of the beam that hinges against that column.",
    "M_E_next", 1 / 3, when="Under {limit} of M_n_bm")
CAPTIVE_NEAR_SPINE = Rule("half-open-near-spine",
    "A panel near the spine is half open or more{in}. It has no strut here, but what remains of it may make "
    "a column captive.", "A_op")
SLENDER_OTHERS = Rule("slender-panels-unchecked",
    "Panels{in} are too slender to arch, and this sheet does not check out-of-plane load. Restrain them, or "
    "check them on the out-of-plane sheet.", source="Section 3.2", level="note")
LOW_REDUCTION = Rule("low-response-factor",
    "R_spine is outside the {limit[0]} to {limit[1]} that the guide suggests.",
    limit=R_RANGE, source="Section 4.3", level="note")
OUTRIGGER_CAP = Rule("outrigger-capped",
    "The beams and infill can lift the next column, so its gravity load caps the outrigger action.",
    level="note")
CRUSHED_STRUTS = Rule("adjacent-struts-crushed",
    "The adjacent struts shorten by over {limit}, so expect them to have crushed at this drift. The guide "
    "counts them all the same; without them the design resistance is {left}.",
    limit=f"{1e3 * RACKING:g} mm", source="Section 3.2", level="note")
MAY_NOT_ROCK = Rule("spine-may-not-rock",
    "The probable resistance is more than the elastic overturning moment, so the spine may not rock in this "
    "earthquake. The first mode is scaled up all the same.", level="note")
FALSE_MODES = Rule("impossible-modes",
    "These cannot be the building's modes: the first must grow from each floor to the next, and a higher "
    "mode must change sign. List them from the bottom up, or use the frame model's.")
ONE_MODE = Rule("first-mode-alone",
    "Only the first mode is given, but rocking does not limit the higher modes' shears.", "mode_1")
LOW_MODAL_MASS = Rule("low-modal-mass",
    "The modes hold under {limit} of the mass, so the shears may be too low. Give three modes from an "
    "analysis in which they hold more.", limit="90 %")
HIGH_MODAL_MASS = Rule("high-modal-mass",
    "The modes hold over {limit} of the mass, so they are not this building's modes. Correct them, or use "
    "the frame model's.", limit="105 %")
# A design spectrum falls to 0.4 of its plateau only at a period of zero.
LOW_MODE = Rule("low-modal-acceleration",
    "{name} ({given}) is under {share} times the short-period acceleration of {plateau}, which is low for that "
    "mode.", ANY_INPUT, (0.6, 0.4), when="Shares for modes 2 and 3")
HIGHER_MODES = Rule("higher-modes-past-plateau",
    "The period is over {period}, so the higher modes may have greater accelerations than the first. Give "
    "theirs, or S_DS.")

# Strategy C
MANY_STOREYS = Rule("more-storeys-than-studied",
    "The building has {count} storeys. The method comes from studies of up to {limit}, and needs a sway "
    "mechanism with no significant overturning. Use a nonlinear analysis, or Strategy B.",
    limit=STOREYS_STUDIED, source="Section 5.2")
SLENDER_FRAME = Rule("slender-building",
    "The frame is over {limit} times as high as it is wide, but the method needs a building that is not "
    "prone to overturning.", "bays", 2, "Section 5.2")
NOT_WEAKER = Rule("ground-storey-not-weak",
    "The ground storey is no weaker than the one above, so this strategy is not meant for it. Check the "
    "frames' strength and the layout, or choose another strategy.")
EMPTY_WINDOW = Rule("empty-window",
    "No strength will do: the ground storey needs {V_min}, but over {V_max} the storey above fails instead. "
    "Strengthen that storey too, or use a rocking spine (Strategy B). An owner may instead accept {low} to "
    "{high}, which does not meet the objective.", source="Section 5.2", level="fail")
UPPER_FAILS_FIRST = Rule("upper-storey-fails-first",
    "{basis}, {where} would fail before the ground one. Add less to the ground storey, or more above it.",
    source="Eq. 1c")
WEAK_UPPER_STOREY = Rule("weak-upper-storey",
    "The strength of {where} is under 80 % of that above, but this strategy mends only a weak ground storey. "
    "Strengthen it, or choose another strategy.", source="ASCE 7, Table 12.3-2")
BARE_UPPER_STOREY = Rule("bare-upper-storey",
    "The layout has no strut{in}, but the method needs the storeys above the ground one to move as a rigid "
    "body.",
    "layout", source="Section 5.2")
NOTHING_ADDED = Rule("nothing-added",
    "Added walls, braces and reinforced panels give under {limit} of the ground storey's strength, so it has "
    "no ductile element to speak of.", "V_added", "10 %")
PANEL_DRIFT = Rule("panel-drift",
    "drift_limit is over the {limit} at which reinforced masonry is near collapse. The guide gives no drift "
    "capacity for a reinforced panel: lower the limit, or show it by tests.", "drift_limit", "1.5 %",
    "FEMA 356, Table C1-3, from memory")
STILL_WEAK = Rule("ground-storey-still-weak",
    "The ground storey has {share} of the strength of the one above, and under 80 % it is still a "
    "weak storey.", "V_min", source="ASCE 7, Table 12.3-2")
LOW_STRENGTH = Rule("low-ground-strength",
    "V_min is under {least}, the elastic base shear over {limit}, which asks more ductility than the guide "
    "allows any system.", "V_min", 6)
STRONG_UPPER_STOREY = Rule("high-upper-strength",
    "V_upper is over the {most} of that storey's frames and 1.5 times its infill, which raises the upper "
    "bound.", "V_upper")
PAST_UPPER_BOUND = Rule("may-pass-upper-bound",
    "{name} may understate the ground storey. With {cause} it has {strength}, which is over the upper bound.",
    ANY_INPUT, source="Eq. 1c")
STRONG_FRAMES = Rule("high-frame-strength",
    "The bare frames' strength{in} is more than their columns can carry, even with a hinge at both ends.",
    "V_bare", 1.1,
    when="Over {limit} times the sway mechanism's strength")
# Half of a storey mechanism is left when the beams hinge instead of the columns' heads.
WEAK_FRAMES = Rule("low-frame-strength",
    "The bare frames' strength in the ground storey is under the {least} that hinges at the columns' bases "
    "alone give, so the storey may be stronger than the upper bound allows.", "V_bare", 0.5,
    when="Under {limit} of the sway mechanism's strength")
PIERCED_PANEL = Rule("opening-in-reinforced-panel",
    "The ground storey has an opening{in}, but a reinforced panel is worked as solid. Close the opening, or "
    "reinforce other bays.")
LITTLE_MESH = Rule("little-mesh",
    "A_mesh is under {limit} of the layer that holds it, too little to make a panel ductile.",
    "A_mesh", "0.07 %", "TMS 402")
MUCH_MESH = Rule("panel-crushes-first",
    "The horizontal bars give a panel {strength}, but it would crush at about {most}, before they yield.",
    "A_mesh", source="ACI 318; TMS 402")
BARS_DO_NOT_FIT = Rule("bars-do-not-fit",
    "Equation 6c counts more horizontal bars than fit in the panels' height. With only those that fit, the "
    "ground storey has {strength}, which is below V_min. Add that much more strength.", source="Eq. 6c")
CONFINEMENT_UNCHECKED = Rule("confinement-not-checked",
    "The ground storey's columns must be confined as in a special moment frame. That is not checked without "
    "their bars and ties.", source="Section 5.3", level="note")
UNCONFINED = Rule("columns-not-confined",
    "col_ties in the ground storey {fault}, so the columns are not confined as in a special moment frame.",
    "col_ties", source="Section 5.3; ACI 318-14, 18.7.5")

# Strategy D
NO_ROOM = Rule("no-room-for-joint",
    "The column's height leaves no room for the top joint and the beam, and that narrows the joints.", "h_col")
TOUCHES_BEAM = Rule("partial-height-without-gap",
    "The panel is said to stop short of the beam, but has no gap at the top. The column's height and the "
    "beam's depth would show the room above it.", "gap_top")
NOT_ISOLATED = Rule("not-isolated",
    "The panel is not isolated, and the frame will bear on it. Widen the joints, or design it as a "
    "participating infill with the in-plane and frame-demands sheets.", source="Section 6.2", level="fail")

# The choice of a strategy
RATING = Rule("strategy-rating", "{strategy} is {rating}: {why}.", source="Table 3", level="note")
BARE_FRAME = Rule("bare-frame",
    "No panel of the layout acts as a strut. This is a bare frame, which the guide does not cover.")
WEAKENED_BY_OPENINGS = Rule("weak-with-openings",
    "The openings would make {where} weak if they cost as much strength as stiffness, but the panels are "
    "rated as solid.", "A_op", source="Eq. 4a")
