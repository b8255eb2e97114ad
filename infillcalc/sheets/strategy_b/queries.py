"""Inputs that disagree with the rest of the description, or that flatter the spine."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Force, Moment
from ...calc.rounding import exceeds
from ...codes.fema_356 import ARCHING_SLENDERNESS
from ...model.like_frames import PIERCED, numbered, value
from ..building.demand import seismicity, short_period_acceleration
from ..building.related import query_unchecked
from ..building.struts import Strut, placed
from ..building.suitability import query_hazard
from ..strategy_a.queries import query_column_moment
from ..strategy_checks import review_bed_joints, review_conditions
from .spine import Spine

_SHORTEST_LEVER = 2 / 3
_MOST_OF_SHARE = 1.5
_LIGHT_MASONRY, _CONCRETE = 15e3, 23e3
_LEAST_BENDING_STRESS, _MOST_BENDING_STRESS = 0.9e6, 8e6
"""M / b d² of a beam with the least steel, and with the 2.5 % that ductility allows."""


def review_inputs(calc: Calc, spine: Spine) -> None:
    review_conditions(calc)
    query_hazard(calc, seismicity(short_period_acceleration(calc.scratch())), either_way=True)
    _count(calc, spine)
    _size(calc, spine)
    _loads(calc, spine)
    _beams(calc, spine)
    for name in ("M_p", "M_next_cap"):
        query_column_moment(calc, spine.building, name)
    _captive_columns(calc, spine)
    _slenderness(calc, spine)
    review_bed_joints(calc, spine.grid, calc["overstrength"])
    query_unchecked(calc, "q_demand")


def _slenderness(calc: Calc, spine: Spine) -> None:
    """Of the panels that are relied on, which resist nothing once they have fallen out of the frame."""
    groups: list[tuple[str, str, Sequence[Strut | None]]]
    groups = [("t_spine" if calc.has("t_spine") else "t_inf", "the spine's panels", spine.struts)]
    if any(spine.weaker_lifts):
        groups += [("t_inf", "the panels beside the spine", side.struts) for side in spine.sides]
    for name, which, struts in groups:
        rows = enumerate(struts, 1)
        if thin := [n for n, s in rows if s and exceeds(s.h_inf, ARCHING_SLENDERNESS * s.panel.t_inf)]:
            calc.query(
                name,
                f"{name} leaves {which} with h/t over {ARCHING_SLENDERNESS:g} in {numbered('storey', thin)}, "
                "too slender to arch under face load (section 3.2), and the resistance relies on them.",
            )
    others = ((i + 1, s) for i, j, s in placed(spine.grid) if j != spine.bay)
    if thin := [n for n, s in others if exceeds(s.h_inf, ARCHING_SLENDERNESS * s.panel.t_inf)]:
        calc.flag(
            "note",
            f"Panels in {numbered('storey', thin)} are too slender to arch, and this sheet does not check face "
            "load. Restrain them, or check them with out-of-plane.",
        )


def _count(calc: Calc, spine: Spine) -> None:
    spines, frames = calc["n_spines"], int(spine.building.n_frames)
    if spines > frames:
        calc.query(
            "n_spines",
            f"n_spines = {spines} is more than one in each of {counted(frames, 'frame')}, but only one bay "
            "is described as a spine.",
        )
    if calc["cross_beams"] and spines >= max(frames, 2):
        calc.query(
            "cross_beams",
            "cross_beams is given, but every frame has a spine in that bay, and a beam between two spines "
            "lifts with them and holds neither down.",
        )


def _size(calc: Calc, spine: Spine) -> None:
    lever, width = calc["B_ot"], calc["L_spine"]
    start = f"B_ot = {calc.text(lever)} is"
    if exceeds(lever, width):
        calc.query(
            "B_ot",
            f"{start} more than the spine's width of {calc.text(width)}, so the footing must reach well "
            "beyond its columns.",
        )
    elif exceeds(_SHORTEST_LEVER * width, lever):
        calc.query(
            "B_ot",
            f"{start} under two thirds of the spine's width of {calc.text(width)}, which lowers the beams' "
            "rotation and every design force.",
        )
    pairs = zip(spine.building.storeys, spine.struts, strict=True)
    if thick := [s.number for s, strut in pairs if exceeds(strut.panel.t_inf, max(s.b_col, s.b_beam))]:
        name = "t_spine" if calc.has("t_spine") else "t_inf"
        calc.query(
            name,
            f"{name} is more than the width of both the columns and the beam in {numbered('storey', thick)}, "
            "so the spine's strut cannot bear on its whole thickness.",
        )


def _loads(calc: Calc, spine: Spine) -> None:
    """Against the building's weight, spread evenly along the frames."""
    building = spine.building
    weight = math.fsum(storey.w_x for storey in building.storeys)
    # An inner frame carries a whole span across the building; the frames on average carry less.
    frames = max(min(calc["n_spines"], building.n_frames), building.n_frames - 1)
    most = _MOST_OF_SHARE * weight / (frames * building.width)
    carried = (
        ("spine_dead", calc["P_D"], min(most * spine.tributary, weight / calc["n_spines"])),
        ("P_next", calc["P_next"], most * min(side.tributary for side in spine.sides)),
    )
    for name, load, limit in carried:
        if exceeds(load, limit):
            calc.query(
                name,
                f"{name} comes to {calc.text(load)}, but the building's weight leaves no more than "
                f"{calc.text(value(limit, Force))} there to hold the spine down.",
            )
    panels = value(_LIGHT_MASONRY * math.fsum(s.h_inf * s.L_inf * s.panel.t_net for s in spine.struts), Force)
    if exceeds(panels, calc["P_D"]):
        calc.query(
            "spine_dead",
            f"spine_dead comes to {calc.text(calc['P_D'])}, but the spine's panels alone weigh "
            f"{calc.text(panels)} or more, and a light spine has low design forces.",
        )


def _beams(calc: Calc, spine: Spine) -> None:
    storeys = spine.building.storeys
    own = [
        (_CONCRETE * storey.b_beam * storey.d_beam, span)
        for side in spine.sides
        for storey, span in zip(storeys, side.spans, strict=True)
    ]
    for name, least in (
        ("V_grav", value(max(w * span / 2 for w, span in own), Force)),
        ("M_u_grav", value(max(w * span**2 / 12 for w, span in own), Moment)),
    ):
        if exceeds(least, calc[name]):
            calc.query(name, f"{name} is under the {calc.text(least)} that a beam's own weight gives.")
    most = value(_MOST_BENDING_STRESS * min(s.b_beam * s.d_beam**2 for s in storeys), Moment)
    if calc.has("M_n_bm") and exceeds(calc["M_n_bm"], most):
        calc.query("M_n_bm", f"M_n_bm is over the {calc.text(most)} that a ductile beam of this size can have.")
    least = value(_LEAST_BENDING_STRESS * max(s.b_beam * s.d_beam**2 for s in storeys), Moment)
    if "M_n_bm" in calc.given and exceeds(least, calc["M_n_bm"]):
        calc.query(
            "M_n_bm",
            f"M_n_bm is under the {calc.text(least)} that the least steel gives a beam of this size, which "
            "lowers every design force.",
        )


def _captive_columns(calc: Calc, spine: Spine) -> None:
    near = range(max(spine.bay - 2, 0), min(spine.bay + 3, len(spine.building.bays)))
    rows = zip(spine.building.storeys, spine.grid, strict=True)
    if half_open := [s.number for s, row in rows for j in near if s.layout[j] == PIERCED and not row[j]]:
        calc.query(
            "A_op",
            f"A_op leaves a panel near the spine half open or more in {numbered('storey', half_open)}. It has "
            "no strut here, but what remains of it may make a column captive.",
        )
