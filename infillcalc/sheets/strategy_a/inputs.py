"""The inputs of Strategy A: the building, and what its checks need besides."""

from ...calc.inputs import Input
from ...calc.kinds import Force, Length, Moment, Pressure, Ratio, Stress, UnitWeight
from ..building.inputs import BUILDING, PLAN
from ..building.suitability import JUDGEMENTS

_CHECKS = "In-plane checks"
_FACE = "Out of plane"
_COLUMNS = "Column shear"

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
    Input(
        "f_vie",
        "Expected shear strength of the bed joints",
        Stress,
        "0.02 MPa",
        "3 MPa",
        each="storey",
        group=_CHECKS,
    ),
    Input(
        "performance",
        "Performance level, for Table 4",
        ("IO", "LS", "CP"),
        default="LS",
        group=_FACE,
        synonyms={"immediate occupancy": "IO", "life safety": "LS", "collapse prevention": "CP"},
    ),
    Input("gap_top", "Gap at the top of the panels", Length, "0 mm", "100 mm", default="0 mm", group=_FACE),
    Input("gap_side", "Gap at the sides of the panels", Length, "0 mm", "100 mm", default="0 mm", group=_FACE),
    Input(
        "q_demand",
        "Out-of-plane demand, in place of ASCE 7's",
        Pressure,
        "0.05 kPa",
        "100 kPa",
        each="storey",
        symbol="q^{*}",
        group=_FACE,
    ),
    Input(
        "unit_weight",
        "Unit weight of the wall, over its whole thickness",
        UnitWeight,
        "3 kN/m^3",
        "30 kN/m^3",
        default="20 kN/m^3",
        symbol="gamma_m",
        group=_FACE,
    ),
    Input("R_p", "Response factor of the wall as a part", Ratio, 1, 3.5, default=1.5, group=_FACE),
    Input("interaction", "Interaction equation that counts", ("14a", "15a"), default="14a", group=_FACE),
    Input("M_p", "Plastic moment of a column", Moment, "1 kN*m", "100000 kN*m", each="storey", group=_COLUMNS),
    Input("V_col_cap", "Shear strength of a column", Force, "5 kN", "100000 kN", each="storey", group=_COLUMNS),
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
    *PLAN,
    *JUDGEMENTS,
    Input(
        "explore",
        "Find the least infill, and try removing panels",
        bool,
        default=True,
        group="Optional sections",
    ),
)
