"""The inputs of Strategy A, from which the guide's other sheets take theirs."""

from dataclasses import replace

from ..calc.inputs import Input, Usual
from ..calc.kinds import Force, Length, Moment, Ratio
from .frame_inputs import (
    BUILDING,
    CENTRES,
    COLUMNS,
    DRIFT_LIMIT,
    JOINTS,
    JUDGEMENTS,
    P_COL_CAP,
    PLAN,
    ROOF_DRIFT,
    borrowed,
)
from .inputs import shared

_CHECKS = "In-plane checks"
_FACE = "Out of plane"
_COLUMNS = "Columns and joints"

_R_WALL = Input(
    "R_wall",
    "Response factor of the wall as a part",
    Ratio,
    1,
    3.5,
    default=1.5,
    symbol="R_p",
    group=_FACE,
    usual=Usual("the most that ASCE 7 allows for a wall", high=2.5),
)

INPUTS = (
    *BUILDING,
    Input(
        "m_factor",
        "Ratio of demand to capacity allowed for the infill",
        Ratio,
        1,
        8,
        default=3,
        symbol="m",
        usual=Usual("the most that the guide allows for unreinforced infill", high=3),
        group=_CHECKS,
    ),
    Input(
        "P_strut_given",
        "Largest elastic strut force, from your own analysis",
        Force,
        "0.1 kN",
        "100000 kN",
        each="storey",
        or_zero=True,
        symbol="P_given",
        group=_CHECKS,
    ),
    shared(
        "f_vie",
        "Expected shear strength of the bed joints",
        _CHECKS,
        each="storey",
        if_blank="its conservative bound, for the columns and joints",
        usual=Usual("which is more than mortar has", high="3 MPa"),
    ),
    Input(
        "performance",
        "Performance level, for Table 4",
        ("IO", "LS", "CP"),
        default="LS",
        group=_FACE,
        synonyms={"immediate occupancy": "IO", "life safety": "LS", "collapse prevention": "CP"},
    ),
    shared("gap_top", "Gap at the top of the panels", _FACE, symbol=""),
    shared("gap_side", "Gap at the sides of the panels", _FACE, symbol=""),
    shared("q_demand", "Out-of-plane demand, in place of ASCE 7's", _FACE, each="storey"),
    shared("unit_weight", "Unit weight of the wall, over its whole thickness", _FACE, default="20 kN/m^3"),
    _R_WALL,
    replace(_R_WALL, name="R_p", meaning=f"{_R_WALL.meaning}; the earlier name of R_wall", default=None),
    Input("interaction", "Interaction equation that counts", ("14a", "15a"), default="14a", group=_FACE),
    Input(
        "M_p",
        "Probable plastic moment of one column",
        Moment,
        "1 kN*m",
        "100000 kN*m",
        each="storey",
        group=_COLUMNS,
    ),
    shared("V_col_cap", "Shear strength of one column", _COLUMNS, each="storey"),
    shared(
        "V_joint_cap",
        "Shear strength of the weakest joint at the top of each storey",
        _COLUMNS,
        each="storey",
        symbol="V_j_cap",
    ),
    shared(
        "V_joint_frame",
        "Shear on that joint when the frame hinges, without the strut",
        _COLUMNS,
        each="storey",
        if_blank="its conservative bound, with both columns at M_p",
    ),
    Input(
        "h_op",
        "Clear height of the opening in each panel marked o",
        Length,
        "100 mm",
        "12 m",
        each="storey",
        or_zero=True,
        group=_COLUMNS,
    ),
    *COLUMNS,
    *JOINTS,
    *PLAN,
    *JUDGEMENTS,
    *borrowed(ROOF_DRIFT, DRIFT_LIMIT, P_COL_CAP, *CENTRES),
    Input(
        "explore",
        "Find the least infill, and try removing panels",
        bool,
        default=True,
        group="Optional sections",
    ),
)


def of_strategy_a(*names: str) -> tuple[Input, ...]:
    by_name = {spec.name: spec for spec in INPUTS}
    return tuple(by_name[name] for name in names)


CONDITIONS = of_strategy_a(
    "performance", "hazard", "gap_top", "gap_side", "poor_concrete", "poor_masonry", "light_floors"
)
BORROWED = borrowed(*of_strategy_a("V_joint_cap", "V_joint_frame"))
