"""The shear on one beam-column joint: from the frame, and from a strut at its strength (section 3.2)."""

from ...calc.calc import Calc
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import FramedWall
from .column import strut_push
from .findings import Bounded
from .strut import InfillStrut


def frame_shear(page: Calc, below: FramedWall, above: FramedWall | None = None) -> Bounded:
    """The frame's own shear on the joint between these storeys: as given, or else printed."""
    if below.V_joint_frame:
        return Bounded(below.V_joint_frame.called("V_j_frame"), (), below.V_joint_frame)
    if page.has("A_s_beams"):
        return Bounded(shear := page.step(guide.V_joint_bars), (), shear)
    M_p = max(wall.M_p for wall in (below, above) if wall and wall.M_p is not None)
    return Bounded(page.step(guide.V_joint_frame, M_p=M_p, d_beam=below.d_beam), ("V_joint_frame",), 0)


def joint_shear(page: Calc, wall: FramedWall, strut: InfillStrut, *storeys: FramedWall) -> Bounded:
    """The shear on the joint between those storeys with this wall's strut bearing on it, printed."""
    push, frame = strut_push(page, wall, strut), frame_shear(page, *storeys)
    page.reading(
        "The guide requires the joints to resist the strut, and gives no equation. As in 16a, the strut's "
        "whole horizontal force is added to the frame's own shear. The strut is the stronger of those above "
        "and below."
    )
    shear = page.step(guide.V_joint, V_joint_frame=frame.demand)
    return Bounded(shear, push.blanks + frame.blanks, push.least + frame.least)
