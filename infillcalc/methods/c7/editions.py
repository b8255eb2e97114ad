"""The two drafts of Part C7, by what differs between them."""

from ...calc.calc import Calc
from ...calc.kinds import Angle
from ...calc.values import Symbol, Value
from ...codes.nz_c7 import frame, in_plane, out_of_plane
from ..registry import edition
from .drift import DriftTable
from .method import PartC7

_GUIDELINES = "The Seismic Assessment of Existing Buildings, Part C7"


def _columns(calc: Calc) -> list[tuple[str, str, Value]]:
    """The ending of its results' names, the noun and the effective length of each kind of column."""
    if not calc.has("l_ceff1"):
        return [("", "column", calc["l_ceff"])]
    return [("", "captive column", calc["l_ceff1"]), ("_leeward", "leeward column", calc["l_ceff"])]


@edition
class Draft2016(PartC7):
    code, short, name = "nz-c7-2016", "C7 2016", "NZ C7, 2016 draft"
    basis = f"{_GUIDELINES}, draft of October 2016"
    fixed_ductility = out_of_plane.DUCTILITY_2016
    drift_table = DriftTable("Table C7.2", in_plane.DRIFT_CAPACITY_2016, in_plane.BACKBONE_D_2016)
    frame_misprint = " The 2016 text of C7.18 has lost a minus sign."

    def member_details(self, calc: Calc) -> None:
        flattest, steepest = frame.CRACK_ANGLE_RANGE
        if calc.has("d_col") or calc.has("d_bars"):
            calc.state(Symbol("flattest", "Flattest crack", "alpha_min"), flattest, Angle, "C7.8.7.2")
            calc.state(Symbol("steepest", "Steepest crack", "alpha_max"), steepest, Angle, "C7.8.7.2")
        if calc.has("d_col"):
            calc.step(frame.j_d)
            for ending, noun, length in _columns(calc):
                calc.step(
                    frame.alpha_c, Symbol(f"alpha_c{ending}", f"Crack angle in the {noun}"), l_ceff=length
                )
        else:
            calc.say("Give `d_col` for the crack angle in a concrete column.")
        if calc.has("d_bars"):
            calc.step(frame.alpha_b)
        else:
            calc.say("Give `d_bars` for the crack angle in a concrete beam.")


@edition
class Draft2024(PartC7):
    code, short, name = "nz-c7-2024", "C7 2024", "NZ C7, 2024 draft"
    basis = f"{_GUIDELINES}, public comment draft of June 2024"
    drift_table = DriftTable("Table C7.1", in_plane.DRIFT_CAPACITY_2024)

    def member_details(self, calc: Calc) -> None:
        columns = [(f"col{ending}", noun, length) for ending, noun, length in _columns(calc)]
        for name, noun, length in (*columns, ("beam", "beam", calc["l_beff"])):
            meaning = f"Shear span M/V of the {noun}, for its shear capacity"
            calc.step(frame.shear_span, Symbol(f"shear_span_{name}", meaning, f"a_v_{name}"), length=length)
