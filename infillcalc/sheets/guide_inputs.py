"""The inputs of Strategy A, from which the guide's other sheets take theirs."""

from functools import partial
from typing import Any

from ..calc.inputs import Input, Usual
from ..calc.kinds import Force, Length, Moment, Ratio
from .frame_inputs import BUILDING, CENTRES, COLUMNS, JOINTS, JUDGEMENTS, PLAN, ROCKING
from .inputs import ANY_CODE, pick

BORROWED: dict[str, Any] = {"group": "From another strategy's file", "if_blank": ""}
"""The changes to an input that a sheet only cross-checks."""

_CHECKS, _FACE, _COLUMNS = "In-plane checks", "Out of plane", "Columns and joints"
_face = partial(pick, of=ANY_CODE, group=_FACE)
_columns = partial(pick, of=ANY_CODE, group=_COLUMNS, each="storey")

# fmt: off
_R_WALL = Input("R_wall", "Response factor of the wall as a part", Ratio, 1, 3.5, default=1.5, symbol="R_p",
                group=_FACE, usual=Usual("the most that ASCE 7 allows for a wall", high=2.5))
INPUTS = (
    *BUILDING,
    Input("m_factor", "Ratio of demand to capacity allowed for the infill", Ratio, 1, 8, default=3, symbol="m",
          group=_CHECKS, usual=Usual("the most that the guide allows for unreinforced infill", high=3)),
    Input("P_strut_given", "Largest elastic strut force, from your own analysis", Force, "0.1 kN", "100000 kN",
          each="storey", or_zero=True, symbol="P_given", group=_CHECKS),
    *pick("f_vie", each="storey", if_blank="its conservative bound, for the columns and joints", group=_CHECKS,
          usual=Usual("which is more than mortar has", high="3 MPa")),

    Input("performance", "Performance level, for Table 4", ("IO", "LS", "CP"), default="LS", group=_FACE,
          synonyms={"immediate occupancy": "IO", "life safety": "LS", "collapse prevention": "CP"}),
    *_face("gap_top", meaning="Gap at the top of the panels", symbol=""),
    *_face("gap_side", meaning="Gap at the sides of the panels", symbol=""),
    *_face("q_demand", meaning="Out-of-plane demand, in place of ASCE 7's", each="storey"),
    *_face("unit_weight", meaning="Unit weight of the wall, over its whole thickness", default="20 kN/m^3"),
    _R_WALL,
    *pick(of=[_R_WALL], name="R_p", meaning=f"{_R_WALL.meaning}; the earlier name of R_wall", default=None),
    Input("interaction", "Interaction equation that counts", ("14a", "15a"), default="14a", group=_FACE),

    Input("M_p", "Probable plastic moment of one column", Moment, "1 kN*m", "100000 kN*m", each="storey",
          group=_COLUMNS),
    *_columns("V_col_cap", meaning="Shear strength of one column"),
    *_columns("V_joint_cap", meaning="Shear strength of the weakest joint at the top of each storey",
              symbol="V_j_cap"),
    *_columns("V_joint_frame", meaning="Shear on that joint when the frame hinges, without the strut",
              if_blank="its conservative bound, with both columns at M_p"),
    Input("h_op", "Clear height of the opening in each panel marked o", Length, "100 mm", "12 m", each="storey",
          or_zero=True, group=_COLUMNS),
    *_columns("h_sill", meaning="Height of its sill; 0 for a door", if_blank=""),
    *_columns("x_op", meaning="Its distance from the left column's face, or centre",
              if_blank="clear of the struts but beside a column, and queried"),

    *COLUMNS,
    *JOINTS,
    *PLAN,
    *JUDGEMENTS,
    *pick(of=(*ROCKING, *CENTRES), **BORROWED),
    Input("explore", "Find the least infill, and try removing panels", bool, default=True,
          group="Optional sections"),
)
# fmt: on

CONDITIONS = pick("performance hazard gap_top gap_side poor_concrete poor_masonry light_floors", of=INPUTS)
