"""Rules for a panel and its strength in plane."""

from ..calc.concerns import Rule

_IF_SHORT = "If the panel stops short of the beam, it is of partial height and the column is captive (C7.8.3)."

# fmt: off
LIGHT_MASONRY = Rule("light-masonry",
    "unit_weight is under {least}{in}, which is light for masonry this solid.", "unit_weight", "14 kN/m³",
    when="Under {limit} times the solid share of the thickness")
HEAVY_MASONRY = Rule("heavy-masonry",
    "unit_weight is over concrete's {limit}{in}, and it holds the panel against sliding.",
    "unit_weight", "24 kN/m³")
MASONRY_MODULUS = Rule("masonry-modulus",
    "E_m is {ratio} times f_m{in}, and masonry lies between {limit[0]} and {limit[1]} times.",
    "E_m", (300, 1400))
BLOCK_MODULUS = Rule("block-modulus",
    "E_m is over {limit} from the {fixed} that Eq. C7.2 sets for concrete block.", "E_m", "25 %")
GRAVITY_LOAD = Rule("high-gravity-load",
    "The gravity load on the panel is over {limit} of its crushing load. It should be the panel's share "
    "alone, and not the frame's.", "P", "20 %")
LOAD_ACROSS_GAP = Rule("load-across-gap",
    "No floor load crosses a gap at the top, so the gravity load on the panel is cut to its own weight.",
    level="note")
TALL_TOP_GAP = Rule("tall-top-gap",
    "The top gap is over {limit} of the panel's height{in}. " + _IF_SHORT, limit="5 %")
SHORT_OF_BEAM = Rule("short-of-beam",
    "The column's height of {h_col} is {spare} more than the panel's, too much to be the beam. "
    + _IF_SHORT + " {advice}",
    when="h_col less h_inf is over d_beam by a tenth of h_inf, or by d_beam again; with no d_beam, it is over "
    "a third of h_col")
TOKEN_DRIFT = Rule("token-drift",
    "The drift is under {limit}, which is next to no earthquake. A real one clamps the panel, and loads the "
    "frame.",
    "drift", "0.01 %")
UNLIKE_STRUTS = Rule("unlike-struts",
    "The results are for the more flexible column's strut. The other's is stiffer, at {stiffness}: use that "
    "one to find the panel's share of the load.", level="note")
NOT_COMPARED = Rule("not-in-comparison",
    "{effect} Every other value is that of a whole, tight panel, and is too high.",
    when="The codes are compared for a panel with an opening or a gap, or of partial height")

# Part C7
PARTIAL_HEIGHT = Rule("partial-height",
    "C7.7.2 gives no strength for a partial-height panel. The solid panel's is shown, but the captive column "
    "may fail first: the panel sheet scores both.", source="C7.7.2")
OPENING_ASSUMED = Rule("opening-assumed",
    "The openings are not fully described, and are assumed to be in the middle of the wall. A wider opening, "
    "or one beside a column, would make the wall weaker. Measure the width, height, sill and place of each.",
    "A_op", when="An opening's width, height, sill or place is blank")
OPENING_WITHOUT_WIDTH = Rule("opening-without-width",
    "An opening has a height, sill or place but no width, so the wall is worked as solid. Give L_op.", "L_op")
UNTESTED_OPENING = Rule("opening-past-tests",
    "Openings take over {limit} of the wall, which is beyond the tests that its strength was compared with.",
    "A_op", "35 %")
CLAMPING_WITH_GAP = Rule("clamping-with-gap",
    "The panel holds only with clamping by the frame (Eq. C7.14), which a gap delays or prevents, unless it "
    "is packed tight.", source="Eq. C7.14")
GAP_CLOSES = Rule("gap-closes",
    "The gap closes at a drift of {drift}. The results are for the closed gap; assess the building with the "
    "bare frame as well (C7.7.1.1).", source="C7.7.1.1", level="note", of_part=True)
ELASTIC_AT_CAPACITY = Rule("elastic-at-drift-capacity",
    "The elastic strut reaches the drift capacity before it reaches its strength.", level="note")
WEAK_FRAME = Rule("frame-weaker-than-infill",
    "The frame is weaker than its clamped infill (β = {beta}), and {table} starts at β = 1.0: there is no "
    "drift capacity. {advice}", source="C7.7.3")
_BEYOND_TABLE = ("L/h = {aspect} is beyond {table}, which ends at 2.0. "
    "Confirm the drift capacity by another method.")
LONG_PANEL = Rule("long-for-drift-table", _BEYOND_TABLE, source="C7.7.3", when="drift or V_fre is given")
LONG_PANEL_UNASKED = Rule("long-for-drift-table-unasked", _BEYOND_TABLE, source="C7.7.3", level="note",
    when="Neither is given")
DRIFT_UNDER_SHEAR = Rule("drift-under-shear",
    "The shear and the drift disagree: V_demand is over {limit} times what the strut carries at that drift. "
    "Clamped by a greater drift, the panel may fail the frame.", "drift", 2)
SHEAR_UNDER_DRIFT = Rule("shear-under-drift",
    "The shear and the drift disagree: at {drift} drift the strut carries {force}, not {shear}. A member "
    "that fails would score less against that.", limit=1.5,
    when="A member fails, and its action at the drift is over {limit} times that from V_demand")

# TMS 402
NOT_PARTICIPATING = Rule("not-participating",
    "This is not a participating infill under TMS 402, B.3.1: {reason}. The strength shown cannot be relied "
    "on. Strategy D covers isolated infill.", source="TMS 402, B.3.1", level="fail",
    when="Nominal h/t over 30, any opening, partial height, or a tall top gap")
NOMINAL_THICKNESS = Rule("nominal-thickness",
    "t_nom is over a mortar joint more than the actual one, so the actual thickness plus {limit} is used.",
    "t_nom", "13 mm")
RACKING = Rule("past-racking-limit",
    "A drift of {drift} racks the panel by more than the 1 in at which TMS 402 ends its strength (B.3.4.3). "
    "Stiffen the building.", source="TMS 402, B.3.4.3")
ISOLATING_GAP = Rule("isolating-gap",
    "A gap of {limit} or more at the {edges} points to a non-participating infill (TMS 402, B.2.1). "
    "Pack it tight, or design it by Strategy D.", limit="0.375 in", source="TMS 402, B.2.1")
_SIDE_GAP = ("The strength is halved for a top gap only (B.3.1.2.1). TEK 14-23 can be read as halving it for a "
    "side gap too, which would double the utilisation. A gap that is packed tight leaves no doubt.")
SIDE_GAP = Rule("side-gap", _SIDE_GAP, limit=0.5, when="The utilisation is over {limit}")
SIDE_GAP_SPARE = Rule("side-gap-with-margin", _SIDE_GAP, source="TEK 14-23", level="note")
NOT_GROUTED = Rule("grouted-but-hollow",
    "The panel is said to be fully grouted, but t_net is under {limit} of the whole. One of them is wrong.",
    limit="95 %")
FAILS_IN_PLANE = Rule("fails-in-plane",
    "The shear on the panel is more than its design strength, so it fails in plane.", level="note")
