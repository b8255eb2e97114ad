"""Rules for a panel out of plane: its demand, its arch and its reinforcement."""

from ..calc.concerns import ANY_INPUT, Rule
from ..codes.nz_c7 import out_of_plane as c7

# fmt: off
PART_DUCTILITY = Rule("part-ductility",
    "mu_p ({given}) is over {usual}, which is usual for {wall} infill.", "mu_p", source="C7.6.2",
    when="Over 1.0, or over 1.25 from 0.05 % of steel")
FIXED_DUCTILITY = Rule("ductility-is-fixed",
    "The 2016 draft fixes mu_p at {usual} for {wall} infill, so yours was not used.",
    source="C7.6.2", level="note")
LOW_PANEL = Rule("panel-below-ground",
    "h_i is under half of the panel's height, which puts its foot below the base.", "h_i")
LOW_BUILDING = Rule("building-lower-than-panel",
    "h_n is less than the height of this panel's top.", "h_n")
CANTILEVER_BY_ASCE = Rule("cantilever-by-asce-7",
    "ASCE 7's factors here are for a wall held at two edges: a cantilever takes more.",
    "S_DS", source="ASCE 7, Table 13.5-1")
CANTILEVER_BY_EC8 = Rule("cantilever-by-eurocode-8",
    "q_a ({q_a}) is over {limit}, which is Eurocode 8's for a cantilever.", "q_a", 1, "Eurocode 8")
FLEXIBLE_PANEL = Rule("long-panel-period",
    "T_p is longer than the building's, and that lowers the demand.", "T_p")
RIGID_PANEL = Rule("short-panel-period",
    "T_p is under {limit}, which makes the panel rigid, and that lowers the demand.", "T_p", "0.01 s")
FLEXIBLE_BUILDING = Rule("long-building-period",
    "T_1 is over {limit} times Eurocode 8's estimate for a concrete frame of this height.", "T_1", 2)
FASTENERS = Rule("fasteners",
    "Each connector's bolts, welds and inserts must carry {force}, and are not checked here. ASCE 7, Table "
    "13.5-1, gives an exterior wall's fasteners an amplification factor of 1.25 and a response factor of 1.",
    source="ASCE 7, Table 13.5-1", level="note")
FOREIGN_DEMAND = Rule("score-not-nbs",
    "The score is against a demand from outside NZS 1170.5, so it is not a true %NBS.", level="note")

# Arching
NO_ARCH = Rule("no-arch", "The {leaf} {cause}, so it cannot arch and has no capacity here. {advice}",
    when="It is free at both its top and a side, or does not bear on the frame")
SLENDERNESS = Rule("slenderness-untested",
    "{subject}: h/t = {ratio} is outside the range of the tests behind Eq. C7.3, {limit[0]} to {limit[1]} "
    "(C7.6.1.1). Confirm the capacity by another method, such as Part C8's.",
    limit=c7.SLENDERNESS_RANGE, source="C7.6.1.1")
DAMAGED_ARCH = Rule("drift-damages-arch",
    "The drift is over {limit}, which is past any panel's capacity (C7.7.3), and γ allows only for cracking.",
    "drift", "1 %", "C7.7.3")
NO_INFILL_ABOVE = Rule("no-infill-above",
    "The beams are taken as rigid, with infill on both sides, but the building's height leaves no room for "
    "infill above this panel (C7.6.1.1).",
    "rigid_beams", source="C7.6.1.1")
_OTHER_AXIS = "{inertia} is more than the {member}'s inertia in the panel's plane, where the arch bends it."
ARCH_INERTIA = Rule("arch-inertia", _OTHER_AXIS, ANY_INPUT)
ARCH_INERTIA_BY_TMS = Rule("arch-inertia-other-axis", _OTHER_AXIS, level="note",
    when="Under TMS 402, whose published examples use the other axis")
IMPOSSIBLE_INERTIA = Rule("arch-inertia-impossible",
    "{name} is more than the {member} could have about either axis.", ANY_INPUT,
    when="Over 50 times that in plane, or over a solid section's")
STIFF_MEAN = Rule("mean-member-too-stiff",
    "The mean modulus and mean inertia make a {member} stiffer than either real one. Give both one modulus, "
    "with the inertias transformed to suit.")
SPAN_ACROSS_GAP = Rule("span-across-gap",
    "With a gap at the {edge}, the panel arches between the {members}, so its span is {span}.")

# Flexure
STRIP_AT_GAP = Rule("strip-ends-at-gap",
    "The strip ends at {name}, so it needs bars or connectors across the gap for support.", ANY_INPUT)
ONE_LAYER = Rule("bars-off-centre",
    "The bars lie deeper than half the thickness. Out-of-plane load acts both ways, so that needs two "
    "layers.", "d_s")
OVER_REINFORCED = Rule("over-reinforced",
    "The steel does not yield before the masonry crushes, so the strength is overstated. Confirm it by "
    "strain compatibility.")
PAST_FACE_SHELL = Rule("block-past-face-shell",
    "The stress block is deeper than a face shell, so the strip is not a solid section unless it is fully "
    "grouted. Confirm its strength by another method.")
STRIP_WITH_OPENING = Rule("strip-with-opening",
    "A one-way strip does not allow for openings. Check the strip beside one as a panel of its own, under a "
    "pressure that includes its share of the opening's load.", when="An opening's size or place is blank")
