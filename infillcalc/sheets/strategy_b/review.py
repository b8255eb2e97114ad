"""Inputs that disagree with the rest of the description, or that are unconservative for the spine."""

import math

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Force, Moment
from ...calc.rounding import exceeds
from ...calc.values import value
from ...methods.by_storey import in_storeys
from ...methods.demand.spectrum import review_hazard
from ...methods.guide.review import is_too_strong, review_bed_joints, review_strategy, too_slender
from ...methods.guide.strut import half_open
from ...model.storeys import per_storey
from ...rules import strategies as rules
from ...rules.guide import HIGH_MOMENT, TOO_SLENDER
from ...rules.seismic import LIGHT_STOREY
from ...rules.wall import LIGHT_MASONRY
from .spine import Spine


def review_inputs(calc: Calc, spine: Spine) -> None:
    building = spine.building
    review_strategy(calc, "V_joint_cap", "V_joint_frame", "q_demand")
    review_hazard(calc)
    spines, frames = calc["n_spines"], int(building.n_frames)
    if spines > frames:
        calc.concern(rules.MANY_SPINES, spines=spines, frames=counted(frames, "frame"))
    if calc["cross_beams"] and spines >= max(frames, 2):
        calc.concern(rules.IDLE_CROSS_BEAMS)
    if exceeds(calc["B_ot"], width := calc["L_spine"]):
        calc.concern(rules.LONG_LEVER, width=width)
    elif exceeds(rules.SHORT_LEVER.value * width, calc["B_ot"]):
        calc.concern(rules.SHORT_LEVER, width=width)
    _loads(calc, spine)
    _beams(calc, spine)
    for name in filter(calc.has, ("M_p", "M_next_cap")):
        in_storeys(calc, HIGH_MOMENT, map(is_too_strong, building.storeys, per_storey(calc, name)), name)
    _panels(calc, spine)
    review_bed_joints(calc, building, spine.grid, [calc["overstrength"]] * len(spine.grid))


def _panels(calc: Calc, spine: Spine) -> None:
    """Those that are relied on resist nothing once they have fallen out of the frame."""
    building, bay = spine.building, spine.bay
    name = "t_spine" if calc.has("t_spine") else "t_inf"
    pairs = zip(building.storeys, spine.struts, strict=True)
    in_storeys(
        calc, rules.THICK_SPINE, (exceeds(own.panel.t_inf, max(s.b_col, s.b_beam)) for s, own in pairs), name
    )
    in_storeys(calc, TOO_SLENDER, (too_slender([strut]) for strut in spine.struts), name)
    if any(spine.weaker_lifts):
        beside = zip(*(side.struts for side in spine.sides), strict=True)
        in_storeys(calc, TOO_SLENDER, map(too_slender, beside), "t_inf")
    in_storeys(calc, rules.SLENDER_OTHERS, (too_slender([*row[:bay], *row[bay + 1 :]]) for row in spine.grid))
    in_storeys(calc, rules.CAPTIVE_NEAR_SPINE, half_open(building, spine.grid, slice(max(bay - 2, 0), bay + 3)))


def _loads(calc: Calc, spine: Spine) -> None:
    """Against the building's weight, spread evenly along the frames."""
    building, weight = spine.building, math.fsum(spine.building.weights)
    # An inner frame carries a whole span across the building; the frames on average carry less.
    frames = max(min(calc["n_spines"], building.n_frames), building.n_frames - 1)
    most = rules.HEAVY_SPINE.value * weight / (frames * building.width)
    for name, load, limit in (
        ("spine_dead", calc["P_D"], min(most * spine.tributary, weight / calc["n_spines"])),
        ("P_next", calc["P_next"], most * min(side.tributary for side in spine.sides)),
    ):
        if exceeds(load, limit):
            calc.concern(rules.HEAVY_SPINE, name=name, load=load, most=value(limit, Force))
    panels = LIGHT_MASONRY.value * math.fsum(s.h_inf * s.L_inf * s.panel.t_net for s in spine.struts)
    if exceeds(panels, calc["P_D"]):
        calc.concern(rules.LIGHT_SPINE, load=calc["P_D"], least=value(panels, Force))


def _beams(calc: Calc, spine: Spine) -> None:
    walls = spine.building.storeys
    weights = [LIGHT_STOREY.value * s.b_beam * s.d_beam for s in walls]
    own = [pair for side in spine.sides for pair in zip(weights, side.spans, strict=True)]
    for name, least in (
        ("V_grav", value(max(w * span / 2 for w, span in own), Force)),
        ("M_u_grav", value(max(w * span**2 / 12 for w, span in own), Moment)),
    ):
        if exceeds(least, calc[name]):
            calc.concern(rules.LIGHT_BEAM, name=name, least=least)
    sizes = [s.b_beam * s.d_beam**2 for s in walls]
    if calc.has("M_n_bm") and exceeds(calc["M_n_bm"], most := rules.STRONG_BEAM.value * min(sizes)):
        calc.concern(rules.STRONG_BEAM, most=value(most, Moment))
    if "M_n_bm" in calc.given and exceeds(needed := rules.WEAK_BEAM.value * max(sizes), calc["M_n_bm"]):
        calc.concern(rules.WEAK_BEAM, least=value(needed, Moment))
