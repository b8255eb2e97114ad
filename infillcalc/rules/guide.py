"""Rules for all the GeoHazards guide's strategies, and for Strategy A."""

from ..calc.concerns import ANY_INPUT, Rule
from ..codes.fema_356 import ARCHING_SLENDERNESS
from ..codes.geohazards.strategy_d import LEAST_GAP

# fmt: off
OBJECTIVE = Rule("immediate-occupancy",
    "The objective is immediate occupancy, but the strategy is for life safety or collapse prevention.",
    "performance", source="Section 2.2")
POOR_CONCRETE = Rule("needs-good-concrete",
    "Local concrete work is poor, but the strategy depends on well-built, ductile columns and joints.",
    "poor_concrete", source="Sections 2.3 and 3.2")
POOR_MASONRY = Rule("needs-good-masonry",
    "The masonry is poor, but the strengths here, and any m-factor over 1, are for good masonry.",
    "poor_masonry", source="Sections 2.3 and 3.3")
NOT_CHECKED = Rule("given-but-not-checked", "{name} is given, but this sheet does not check {what}.", ANY_INPUT)
DRIFT_ALONE = Rule("drift-without-limit",
    "{name} is given without {other}, so the drift is not checked.", ANY_INPUT)
LOW_ROOF_DRIFT = Rule("low-roof-drift",
    "roof_drift ({given}) is under the {least} that the building would reach if it stayed elastic on a fixed "
    "base.", "roof_drift")
OTHER_STRATEGY = Rule("other-strategy",
    "For this building the guide favours {others}. The sheet for choosing a strategy gives the reasons.",
    source="Table 3", level="note")

# Panels
GAPS = Rule("gaps-in-contact-model",
    "The panels have gaps, but every strut here has the strength and stiffness of full contact. TMS 402 "
    "halves both for a gap at the top. Fill the gaps with mortar, or isolate the panels by Strategy D and "
    "treat their bays as open.", source="Section 3.2")
TAKEN_AS_SOLID = Rule("taken-as-solid",
    "The guide gives no strength for a strut with {name}{in}, so that of a solid, tight panel is used. "
    "{advice}", ANY_INPUT, source="Section 3.2")
CUT_STRUT = Rule("opening-cuts-strut",
    "The design relies on walls{in} whose openings cut a strut, which the guide says to avoid. Their strength "
    "is reduced by a formula fitted to tests. Decide whether to accept that, or add solid walls.",
    "x_op", source="Section 3.2", when="On `building`, only where the other walls alone miss equation 11a")
UNMARKED_OPENING = Rule("opening-not-marked",
    "A_op is given, but no panel of the layout is marked as having one, so every panel is taken as solid.")
HEIGHT_OF_NO_OPENING = Rule("height-of-no-opening",
    "h_op{in} is given with no area, so every panel is taken as solid.", "h_op")
HALF_OPEN = Rule("half-open",
    "Panels that are half open or more{in} have no strut and are not checked. Isolate and restrain what "
    "masonry remains, so that it makes no captive column, and mark those bays as open.", source="Section 3.2")
LONG_PANELS = Rule("long-panels",
    "Panels{in} are over {limit} times as long as they are high. They keep one strut here; ASCE 41 would use "
    "two at 45 degrees, which bear on the beams.", limit=1.5, source="ASCE 41", level="note")
WEAK_MASONRY = Rule("weak-masonry",
    "f_m{in} is under {limit}, which is that of poor masonry, but {because}.",
    ANY_INPUT, "2 MPa", "Section 3.3")
OVERHANG = Rule("wall-overhangs-frame",
    "The wall{in} is so much thicker than its columns or beams are wide that over a third of it does not "
    "bear on the frame.",
    "t_inf", 2 / 3, when="The frame is under {limit} of t_inf wide")
TOO_SLENDER = Rule("too-slender-to-arch",
    "{name} leaves panels that are relied on with h/t over {limit}{in}, too slender to arch under out-of-plane "
    "load.", ANY_INPUT, ARCHING_SLENDERNESS, "Section 3.2")
CANNOT_ARCH = Rule("arching-conditions",
    "The panels{in} miss a condition for arching, so their strength by equation 13a cannot be counted on. "
    "Thicken them or stiffen the frame, or else anchor them.", source="Section 3.2", level="fail")
LOW_PRESSURE = Rule("low-out-of-plane-demand",
    "The out-of-plane pressure that is given{in} is under ASCE 7's force on the wall in this earthquake.",
    "q_demand", "100 %", "ASCE 7, 13.3.1")
WEAK_BED_JOINTS = Rule("weak-bed-joints",
    "f_vie makes panels{in} weaker than is counted on.", "f_vie", source="Eq. 5a")
STRONG_BED_JOINTS = Rule("strong-bed-joints",
    "f_vie makes panels{in} stronger than the frame is checked for.", "f_vie", source="Eq. 5a")

# Columns, beams and joints
HIGH_MOMENT = Rule("high-column-moment",
    "{name}{in} is more than a column of this size has with the most steel.", ANY_INPUT, "15 MPa",
    when="M / b d² over {limit}")
LOW_MOMENT = Rule("low-column-moment",
    "M_p{in} is less than a column of this size has with the least steel, which lowers its shear.",
    "M_p", "1 MPa", when="M / b d² under {limit}")
HIGH_COLUMN_SHEAR = Rule("high-column-capacity",
    "V_col_cap{in} is more than one column of this size can take.", "V_col_cap", "8 MPa",
    when="Over {limit} on the column's section")
HIGH_JOINT_SHEAR = Rule("high-joint-capacity",
    "V_joint_cap{in} is more than one joint of this size can take.", "V_joint_cap", "15 MPa",
    when="Over {limit} on the column's section")
LOW_JOINT_SHEAR = Rule("low-frame-joint-shear",
    "V_joint_frame{in} is less than the least steel in a beam of this size would put on the joint.",
    "V_joint_frame", "1 MPa", when="Under {limit} on the beam's section")
NO_END_JOINT = Rule("interior-joint-of-frame",
    "The joint is taken as an interior one, but a frame's weakest joint is at its end.", "joint")
_TOO_SMALL = ("{name} and its width leave a mean %s stress of {stress}, and ordinary concrete cannot be "
    "reinforced for over {limit}.")
SHEAR_STRESS = Rule("section-small-for-shear", _TOO_SMALL % "shear", ANY_INPUT, "5 MPa")
AXIAL_STRESS = Rule("section-small-for-compression", _TOO_SMALL % "compressive", ANY_INPUT, "30 MPa")

# Strategy A
NO_STRUT = Rule("storey-without-strut",
    "No infill acts as a strut{in}{direction}. Strategy A counts only on the infill, so a storey with none is "
    "a weak storey.", source="Section 3.2", level="fail")
LOW_STRUT_FORCE = Rule("low-strut-force",
    "P_strut_given{in} is under {limit} of this sheet's own force. It must be the largest elastic force under "
    "the unreduced base shear, as the strength is multiplied by m.", "P_strut_given", "85 %")
BED_JOINTS_OVERLOADED = Rule("bed-joints-overloaded",
    "The bed joints are weaker than the strength that is counted on, and the infill{in} would be overloaded "
    "in sliding. Add infill or use stronger mortar.", source="Eq. 5a")
SLIDES = Rule("bed-joint-sliding",
    "The strut in {panel} would be overloaded if its strength were that of the bed joint in sliding. The "
    "guide's example does not apply this limit.", source="TMS 402, 3.2.4", level="note")
LINE_OVERLOADED = Rule("wall-line-overloaded",
    "One wall line along x takes {share} of the load, with any torsion. That would overload the infill{in}. "
    "Balance the lines or add infill.")
OTHER_LINES = Rule("more-lines-than-frames",
    "There are more wall lines along x than the {frames} of the analysis. The panels and columns of the others "
    "are not checked.", level="note")
NO_SPARE_PANELS = Rule("no-spare-panels",
    "The infill would fail with every {nth} panel removed. Mark the panels as structural on the drawings, or "
    "add to them.", level="note")

# One wall by Strategy A
HEIGHTS_DISAGREE = Rule("heights-do-not-add-up",
    "The panel's height and the beam's depth do not add up to the column's height. Any space under the beam "
    "must be given as a gap.", "h_inf", (0.5, 1.1),
    when="h_col less h_inf is outside {limit} times d_beam")
WIDE_GAP = Rule("gap-too-wide-to-arch",
    "{name} is {limit} or more, and the guide counts on arching only beside a small gap. Fill it, or restrain "
    "the wall by Strategy D.", ANY_INPUT, f"{1e3 * LEAST_GAP:g} mm", "Section 3.2")
CAPTIVE_COLUMN = Rule("partial-height-in-design",
    "The panel stops short of the beam and makes a captive column, which the guide says to avoid.",
    "partial_height", source="Section 3.2")
FORCE_WITHOUT_STRUT = Rule("force-without-strut",
    "The wall is half open or more, so it has no strut to carry its shear.",
    limit="0.1 kN", source="Section 3.2", level="fail", when="V_demand over {limit}")
HIGH_DRIFT = Rule("drift-past-any-wall",
    "The drift is over {limit}, which no wall in contact with its frame would survive.", "drift", "2.5 %")
