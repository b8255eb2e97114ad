"""The data for the figure of a section beside its moment-axial curve."""

from functools import partial

from ...calc.calc import Calc
from ...calc.values import Value
from ...codes import steel_section
from . import flexure, plane_section
from .member import Concrete, Steel

_POINTS = 160
Curve = list[tuple[float, float]]
"""Axial loads and moments."""


def _concrete_curves(member: Concrete) -> dict[str, Curve]:
    depths = [member.h * step / (_POINTS - step) for step in (1e-6, *range(1, _POINTS), _POINTS - 1e-6)]

    def loop(design: bool) -> Curve:
        actions = flexure.design_actions if design else plane_section.actions
        one, other = ([actions(way, c) for c in depths] for way in (member.section, member.section.flipped()))
        most = flexure.design_limits(member)[1] if design else float("inf")
        return [(min(N, most), M) for N, M in [*one, *((N, -M) for N, M in reversed(other))]]

    return {"Nominal": loop(False), "Design": loop(True)} if member.new else {"Probable": loop(False)}


def _steel_curves(member: Steel) -> dict[str, Curve]:
    most = member.axial_limits[1]
    loads = [most * (2 * step / _POINTS - 1) for step in range(_POINTS + 1)]
    curve = [(N, steel_section.M_reduced.function(member.M_p, N, most)) for N in loads]
    design = [(steel_section.PHI * N, steel_section.PHI * M) for N, M in curve]
    return {"Nominal": curve, "Design": design} if member.new else {"Probable": curve}


def draw(calc: Calc, member: Concrete | Steel, demand: Value | None = None) -> None:
    """End this section with the figure. `demand` is a moment at the member's axial load.

    A steel beam, and a steel column without plates, have no figure.
    """
    caption = f"The {member.noun}'s section, and the moment that it can carry at each axial load."
    shared = {"N": member.N, "M": demand}
    if isinstance(member, Concrete):
        calc.draw(
            "section.concrete",
            caption,
            b=member.b,
            h=member.h,
            cover=member.cover,
            layers=[(y, layer) for (y, _), layer in zip(member.section.layers, member.layers, strict=True)],
            tie=member.ties.diameter if member.ties else 0.0,
            ties=member.place.get(calc, f"{member.key}_ties") or "not given",
            curves=partial(_concrete_curves, member),
            both_ways=len(flexure.directions(member)) > 1,
            **shared,
        )
    elif member.plates and member.N_y:
        caption += " It bends about its weak axis." * (calc.given.get("col_axis") == "weak")
        calc.draw(
            "section.steel", caption, **member.plates._asdict(), curves=partial(_steel_curves, member), **shared
        )
