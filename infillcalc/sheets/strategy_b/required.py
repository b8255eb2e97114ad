"""The checks that chapter 4 requires: its design steps 2, 3 and 5. Its spines must not twist the building."""

from ...calc.blocks import Requirement
from ...methods.regularity.torsion import TORSION

OVERTURNING = Requirement("Overturning of the spine", "Eq. 10b", ("M_n_bm",))
BEAM_FLEXURE = Requirement("Flexure of the adjacent beams", "Eq. 28b", ("M_n_bm",))
# Not "Roof drift": a waiver could not tell that from the input roof_drift.
DRIFT = Requirement("Limit on the roof drift", "Section 4.3", ("drift_limit",), "limit")
ROTATION = Requirement("Rotation of the adjacent beams", "Eq. 6b", ("rotation_limit",), "limit")
PANELS = Requirement("Panels of the spine", "Section 4.3")
TIES = Requirement("Tension in the beams of the spine", "Section 4.3", ("N_tie_cap",))
BEAM_SHEAR = Requirement("Shear in the adjacent beams", "After Eq. 28b", ("V_bm_cap",))
COLUMN_AXIAL = Requirement("Axial force in the spine columns", "Eq. 29b", ("P_col_cap",))
COLUMN_SHEAR = Requirement("Shear in the spine columns", "Eq. 30b", ("V_col_cap",))
COLUMN_FLEXURE = Requirement("Flexure of the spine columns", "Eq. 31b", ("M_E_spine", "M_p"))
NEXT_AXIAL = Requirement("Axial force in the next columns", "Eq. 32b", ("P_next_cap",))
NEXT_SHEAR = Requirement("Shear in the next columns", "Eq. 30b", ("V_next_cap",))
NEXT_FLEXURE = Requirement("Flexure of the next columns", "Eq. 31b", ("M_E_next", "M_next_cap"))

REQUIRED = (
    *(OVERTURNING, BEAM_FLEXURE, DRIFT, ROTATION, PANELS, TIES, BEAM_SHEAR),
    *(COLUMN_AXIAL, COLUMN_SHEAR, COLUMN_FLEXURE, NEXT_AXIAL, NEXT_SHEAR, NEXT_FLEXURE, TORSION),
)
