"""The checks that chapter 3 of the guide requires."""

from ...calc.blocks import Requirement
from ..regularity.torsion import TORSION

_IRREGULARITY = "ASCE 7, Table 12.3-2"

STRUT = Requirement("Strut force", "Section 3.3")
SHEAR = Requirement("Shear on the infill", "Eq. 11a")
WEAK = Requirement("Weak storey", _IRREGULARITY, role="limit")
EXTREME = Requirement("Extreme weak storey", _IRREGULARITY, role="limit")
"""Not required apart from `WEAK`, which is the stricter."""
SOFT = Requirement("Soft storey", _IRREGULARITY, role="limit")
SLENDER = Requirement("Slenderness for arching", "Section 3.2", role="limit")
RIGIDITY = Requirement("Frame stiffness for arching", "Section 3.2", role="limit")
FACE = Requirement("Out-of-plane strength", "Eq. 13a")
INTERACTION = {name: Requirement("Interaction", f"Eq. {name}") for name in ("14a", "15a")}
COLUMN = Requirement("Column shear", "Eq. 16a", ("M_p", "V_col_cap"))
JOINT = Requirement("Joint shear", "Section 3.2", ("V_joint_cap",))
BALANCED = Requirement("Balanced strength ratio", "Eq. 12a", role="advisory")
SLIDING = Requirement("Strut force against TMS bed-joint sliding", "TMS 402, 3.2.4", role="advisory")
EXPECTED = Requirement("Strut force against the expected bed-joint strength", "Eq. 5a", role="advisory")

OF_PANELS = (STRUT, SLENDER, RIGIDITY, FACE, INTERACTION["14a"], COLUMN, JOINT)
"""Those that need a panel to act as a strut."""
REQUIRED = (SHEAR, WEAK, SOFT, TORSION, *OF_PANELS)
