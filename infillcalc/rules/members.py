"""Rules for the frame's columns, beams and joints."""

from ..calc.concerns import ANY_INPUT, Rule
from ..codes.nz_c7.in_plane import TWO_STRUTS_ABOVE

# fmt: off
CONCRETE_MODULUS = Rule("concrete-modulus",
    "{name} ({given}) is used{in}, and is over {limit} from the {worked} that f_c ({f_c}) gives.",
    ANY_INPUT, "25 %")
INERTIA = Rule("inertia-against-section",
    "{name} ({given}) is used{in}, and disagrees with the section, {b} by {d}, which has {worked} {state}.",
    ANY_INPUT, (0.2, 1.05),
    when="Over 5 % from the cracked section's; with no cracked factor, outside {limit} of the gross")
UNCRACKED = Rule("uncracked-inertia",
    "{name} is over {limit} of the gross section's{in}, so it allows for almost no cracking.", ANY_INPUT, 0.8)
UNLIKE_MEMBER = Rule("other-member-differs",
    "The other {member} differs, and its capacities are not worked.", ANY_INPUT)
PROBABLE_IN_DESIGN = Rule("probable-strengths-in-design",
    "The members' strengths are given as probable, but a design strength rests on specified strengths.",
    "strengths")
GRADE_AS_PROBABLE = Rule("grade-as-probable-strength",
    "The bars' yield strength of {f_y} is used as a probable strength. If it is only the name of {grade}, it "
    "is a specified strength, and the overstrength moment here may be too low.", level="note")

# Sections
CROWDED_BARS = Rule("crowded-bars",
    "{name} leaves less than a bar's diameter between the bars of a layer{in}. Each entry is one layer, and "
    "not the total.", ANY_INPUT)
US_BAR = Rule("us-bar-size",
    "{name} has #{size}, which is read as a US bar of {diameter}. Write {size} mm if the drawing means that, "
    "or #{size} US if not.", ANY_INPUT)
TIE_COUNT = Rule("legs-or-links",
    "{name} is read as {count} legs, but a drawing may mean {count} links along the member. Write the word "
    "legs, or no number.", ANY_INPUT, when="A bare count of 5 or 6; from 3 in British notation, as in 4T10-200")
NO_TIES = Rule("new-without-ties", "{name} is none{in}, but a new {member} needs ties.", ANY_INPUT)
_LITTLE_STEEL = "{name} is under {limit} of steel{in}, too little for a new {member}."
LITTLE_COLUMN_STEEL = Rule("little-column-steel", _LITTLE_STEEL, "col_bars", "0.8 %")
LITTLE_BEAM_STEEL = Rule("little-beam-steel", _LITTLE_STEEL, "beam_bars", "0.3 %")
WIDE_TIES = Rule("ties-not-counted",
    "The {member}'s ties are over d/2 apart, so ACI 318 does not count them.", source="ACI 318", level="note",
    with_verdict=True)
TIE_LEGS = Rule("tie-legs-assumed", "The {member}'s ties have no number of legs, so two are assumed.",
    level="note")
SLENDER_PLATE = Rule("slender-plate",
    "The {member}'s {part} over thickness is {ratio}, past the {most} of {clause}, so it may buckle before "
    "it yields.", ANY_INPUT, source="AISC 360")
STEEL_NOT_CHECKED = Rule("steel-buckling-and-connections",
    "Steel members are checked for the strength of their sections only. Buckling and connections are not "
    "checked.", level="note", of_part=True, with_verdict=True)
AGAINST_PLATES = Rule("property-against-plates",
    "{name} ({given}) is used, but the plates give {worked}.", ANY_INPUT, 1.3,
    when="They differ by a factor of over {limit}")

# Loads and capacities
OVERLOADED = Rule("axial-overload",
    "The {member}'s axial load of {load}{in} is past its design strength.", level="fail")
BRITTLE_HINGE = Rule("high-axial-load",
    "{name} ({load}){in} is over {limit} of the load that crushes the column, so a hinge would be brittle.",
    ANY_INPUT, "60 %")
# No two models of a section differ by more than these factors, so one of the two descriptions is wrong.
_FAR = "{name} ({given}){in} is far {way} {worked}."
_BY_A_FACTOR = " that is given is less conservative than the section's, by a factor of over {limit}"
GIVEN_MOMENT = Rule("moment-against-section", _FAR, ANY_INPUT, 1.25, when="A moment" + _BY_A_FACTOR)
GIVEN_SHEAR = Rule("shear-against-section", _FAR, ANY_INPUT, 2, when="A shear" + _BY_A_FACTOR)
GIVEN_CAPACITY = Rule("given-value-used",
    "{subject} ({given}){in} is used, and is {way} {worked}.", limit=1.05, level="note",
    when="A value" + _BY_A_FACTOR)
TWO_CAPACITIES = Rule("two-column-capacities",
    "{name} ({given}) is more than {other} ({value}), but each is the shear capacity of one column.",
    ANY_INPUT, 1.05, when="V_fre and V_col_cap: the one that is used is over {limit} times the other")
LARGE_SHEAR_CAPACITY = Rule("shear-past-any-ties",
    "{subject} is more than any ties could give a concrete {member} of this size.", level="note")
LARGE_CONNECTION = Rule("connection-past-bars",
    "T_conn_cap is over the {force} at which all the beam's bars yield.", level="note")
RIVAL_ACTION = Rule("greater-action-given", "{name} is more than {what}, {used}, which is used.", ANY_INPUT,
    when="Under Part C7, an input for TMS 402 gives a member a greater moment or shear")
STRUT_LOAD_ALONE = Rule("one-strut-axial-load",
    "The column's axial load is varied by this strut's {force} alone (B.3.5). If other storeys add to that, "
    "N_col_frame must be given.", source="TMS 402, B.3.5", level="note")
BEAM_AXIAL_FORCE = Rule("beam-axial-force",
    "N_beam_frame could weaken the beam, whose capacities are for no axial load.", "N_beam_frame", "5 %",
    when="The force times half the depth is over {limit} of the moment capacity, and the margin may not do")

# The strut on the frame
WIDE_STRUT = Rule("strut-wider-than-member",
    "The strut is so wide that the {member}'s effective length passes its clear length, which {clause} does "
    "not foresee. No moment is given: analyse the member with the strut's load spread.", source="C7.8")
PIER = Rule("strut-wider-than-panel",
    "The strut is wider than the panel is long, so C7.8.4 fails: treat it as a pier.", source="C7.8.4")
TWO_STRUTS = Rule("two-struts",
    "L/h is over {limit}, so two 45° struts may form (C7.7.2.1) and bear within the beams' span. The demands "
    "here are those of one diagonal strut, as C7.8 gives them.", "", TWO_STRUTS_ABOVE, "C7.7.2.1", level="note")
BRITTLE_ORDER = Rule("brittle-order",
    "The members meet the target in plane, but in a greater earthquake they would fail before the panel, in "
    "{checks}. Decide whether that brittle order of failure is acceptable.", "V_col_cap", source="C7.8")
LAP_SPLICE = Rule("lap-splice",
    "A lap splice may lose its bond within one inelastic cycle (C7.8.8, Part C5).",
    "lap_splice", source="C7.8.8")
LAPPED_HINGE = Rule("lap-splice-at-yield",
    "The column bars are lapped. The laps are taken to develop the bars' yield strength, and no ductility.",
    source="C7.8.8", level="note")

# Joints
JOINT_COEFFICIENT = Rule("joint-coefficient",
    "g_joint ({given}) is over the {own} of this kind of joint.", "g_joint", source="ASCE 41-17, Table 10-12")
EXTERIOR_JOINT = Rule("exterior-joint-inside",
    "The joint is taken as an exterior one, but the beam's connection is not checked, as if neither column "
    "were at the end of the frame.", "joint")
INTERIOR_JOINT = Rule("interior-joint-outside",
    "The joint is taken as an interior one, but a column may be at the end of the frame.", "joint")
JOINT_SHEAR = Rule("low-joint-shear",
    "The frame's shear on the joint is given as under {least}, the least that these bars give when the frame "
    "hinges.",
    "V_joint_frame", 0.7, when="Under {limit} of the force from the beam's bars or the column's hinge")
