"""Rules for a whole building: what no single wall's sheet can see."""

from ..calc.concerns import ANY_INPUT, Rule

# fmt: off
# The analysis
BEYOND_STATIC = Rule("beyond-static-method",
    "The building is beyond the equivalent static method, which is for one under 10 m high, or with a period "
    "under 0.4 s, or regular with a period under 2 s. It needs a modal analysis.",
    source="NZS 1170.5, 6.1.3", grave=True)
BEYOND_PUSHOVER = Rule("beyond-pushover",
    "The building is too tall or irregular for a pushover alone: {why}. Decide whether higher modes or torsion "
    "need a dynamic analysis.", "analysis", (6, "60 %"), grave=True,
    when="Over 6 storeys; the first modes move under 60 % of the mass along an axis; or the first is a twist")
BREAKING_FORCE = Rule("score-at-breaking-force",
    "The score would be {score}, and under {edge}, if {where} failed on first reaching full force, or on "
    "breaking a member or connection. Part C7 gives no drift limit for a wall that is stronger than its "
    "frame. Decide which score to report.",
    "analysis",
    when="The score, and that when a wall in a weak frame first reaches its strength or breaks a member, lie "
    "either side of 34, 67 or the target", grave=True)
LAPS_ASSUMED = Rule("laps-assumed",
    "It is not known whether the columns' bars are lapped where a hinge may form. The pushover takes them as "
    "lapped, and the hinges as brittle.", level="note")
FLEXIBLE_FLOORS = Rule("floors-taken-as-rigid",
    "The floors are of light framing, but the analysis takes them as rigid. Decide whether they can share the "
    "load between the frames.", "light_floors", grave=True)
SEPARATE_BLOCKS = Rule("separate-blocks",
    "The beams over {where} are in separate pieces, but one rigid floor ties them in the analysis. Separate "
    "blocks need a calculation each.", "members", grave=True)
SMALL_SHARE = Rule("less-than-usual-share",
    "{subject} ({given}) is under the usual {usual}, which lowers the demands.", level="note")
WEAK = Rule("weak-storey", "The walls of {where} are much weaker than those above.",
    source="ASCE 7, Table 12.3-2", level="note", grave=True)
SOFT = Rule("soft-storey", "The building is much less stiff in {where} than above.",
    source="ASCE 7, Table 12.3-2", level="note", grave=True)
TORSION = Rule("torsionally-irregular",
    "The building is torsionally irregular in {where}: an edge drifts over {limit} times the mean.",
    limit=1.4, source="NZS 1170.5, 4.5.2.3", level="note", grave=True)
IRREGULAR_BY_ASCE = Rule("irregular-by-asce-7",
    "The building is irregular in {where}. ASCE 7 may then amplify the torsion, raise some forces or forbid "
    "this analysis, and none of that is applied here.", "walls", 1.2, "ASCE 7, 12.3.3 and 12.8.4.3", grave=True,
    when="Under TMS 402 with S_DS: a weak or soft storey, or an edge drifts over {limit} times the mean")
UNBRACED_STOREY = Rule("storey-without-walls",
    "No participating wall runs along {axes} in {where}. The frame alone must carry that load, and neither its "
    "strength nor its drift is checked here.", "walls", grave=True, when="Under TMS 402")
OFFSET_WALL = Rule("wall-stops-above-ground",
    "No wall stands under {where}. Check the columns below for their overturning, and the floor for their "
    "shear.", "walls", source="ASCE 7, 12.3.3.3", grave=True, when="Under TMS 402")
IRREGULAR = {TORSION: "torsionally irregular", SOFT: "soft", WEAK: "weak"}
MADE_WORSE = Rule("made-worse", "The measures make some things worse: see the page of before and after.",
    limit=0.95, level="note", grave=True,
    when="A measure lowers the building's score; or an element's, to under {limit} of what it was and under "
    "100 %NBS; or it makes a storey irregular")
OVERTURNING = Rule("overturning-past-strength",
    "The axial load with overturning is past the strength of {where}. No wall's result allows for that.",
    grave=True)
LIFTED_BASES = Rule("uplift-not-checked",
    "At {score}, concrete walls or braces lift the bases of {where}, by up to {force}. The bases are taken as "
    "fixed, and the foundations are not checked.", level="note", grave=True)
DUCTILE_IN_SHEAR = Rule("ductile-in-shear",
    "The concrete wall fails in shear before it hinges, yet keeps its strength up to the drift that is given. "
    "Decide whether it can.", "drift_wall_cap", when="In a pushover")
DISCONTINUOUS_WALL = Rule("discontinuous-wall",
    "No concrete wall or brace stands under {where}. The columns below are scored for the overturning. Check "
    "that the floor can pass the shear on.", "walls", grave=True)

# The survey
STRONG_MASONRY = Rule("masonry-as-concrete",
    "f_m is {limit} or more in {where}. If it stands in for concrete, describe it as a concrete wall: a "
    "strut takes no tension, and is not checked in flexure.", "f_m", "25 MPa")
HEAVY_COLUMN = Rule("heavy-column-load",
    "N_col in {where} is over {limit} times any column's share of the floors' weight.", "N_col", 2.5)
LIGHT_PRESSURE = Rule("pressure-under-site-hazard",
    "The out-of-plane pressure that is given for {where} is under NZS 1170.5's.", "q_demand")
ONE_CAPACITY = Rule("capacity-in-both-directions",
    "{names} of a column that is not square is used in both directions.", level="note")
TIES_ALONG_Y = Rule("ties-along-y",
    "A column that is not square may have fewer legs of ties along y, but the same ties are used both ways.",
    "col_ties_y")
FALLS_SHORT = Rule("wall-falls-short",
    "The masonry stops short of the frame in {where}, and the rest is taken as a gap.", level="note")
NO_WALL_BELOW = Rule("no-wall-below",
    "No wall stands under {where}. The floor must pass their shear to other frames, and is not checked for "
    "that.", level="note")
NEIGHBOURS = Rule("neighbours-not-as-claimed",
    "{claim} is yes for {where}, but the grid and the other walls do not bear that out. Left blank, it is "
    "worked from them.")
SHARED_MEMBER = Rule("member-described-two-ways",
    "{name} is given for {where}, but not for another wall beside the same member. It belongs in the table "
    "of members.", ANY_INPUT)
OUTER_LEAF_UNUSED = Rule("outer-leaf-not-used", "The outer leaf of {where} is not in this calculation.")
WALL_INPUT_UNUSED = Rule("wall-input-not-used",
    "Given for {where}, but not used in this calculation: {name}.", ANY_INPUT, level="note")
MEMBER_INPUT_UNUSED = Rule("member-input-not-used",
    "Given for a column or beam, but not used in this calculation: {names}.", level="note")
UNUSED_COLUMN = Rule("unknown-column", "The table of {doubt}", grave=True)
TABLE_REMARK = Rule("table-as-read", "In the table of {remark}", level="note")
