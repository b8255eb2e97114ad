"""What stands beside a building's drawing: its weaknesses, each of which selects its places, and its curves."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...calc.concerns import Place
from ...calc.kinds import Force, Length, kind_of
from ...calc.rounding import score_text
from ...calc.sheet import Report
from ...calc.values import Value
from ...figures.style import score_band
from ...methods.c7.scoring.weaknesses import MOST_LISTED
from ...model.building import AXES, Building
from ...sheets.whole_building.outcome import WorkedBuilding
from ..tags import Html, does, tag
from . import spots
from .scene import chip
from .spots import BEAM, COLUMN, STOREY, Spot

_WIDTH, _HEIGHT = 360, 90


def spots_by_place(building: Building) -> dict[str, Spot]:
    at = {str(wall.place): spots.of_wall(wall) for wall in building.walls}
    at |= {str(Place("storey", n)): Spot(STOREY, n) for n in range(1, building.grid.storeys + 1)}
    members = (spot for kind in (COLUMN, BEAM) for spot in spots.everywhere(building, kind))
    return at | {str(member.place): spot for spot in members if (member := spots.member(building, spot))}


def pointer(at: Mapping[str, Spot], places: Sequence[str], storey: int = 0) -> dict[str, Any]:
    found = [at[place] for place in places if place in at]
    address = ";".join(str(spot) for spot in found if spot.kind == found[0].kind)
    storey = storey or next((spot.storey for spot in found), 0)
    return {"data_value": storey, **does("building", "weakness", address)} if storey else {}


def weaknesses(report: Report, at: Mapping[str, Spot]) -> list[Html]:
    def row(weakness: dict[str, Any]) -> Html:
        storey = weakness["storey"]
        score, (place, *others) = weakness["score"], weakness["places"]
        where = tag("small", place, f" and {len(others)} more" * bool(others))
        return tag(
            "tr",
            tag("td.number", chip(score_text(score), score_band(score))),
            tag("td", tag("a", f"{weakness['mechanism']}, storey {storey}", href="#"), " ", where),
            **pointer(at, weakness["places"], storey),
        )

    rows = [row(weakness) for weakness in report.working.weaknesses[:MOST_LISTED]]
    title = "Weaknesses" + " with the measures" * bool(report.before) + ", worst first"
    return [tag("h3", title), tag("table.weaknesses", tag("tbody", rows))] if rows else []


def curves(report: Report, system: str) -> Html:
    """The pushover's worst along each axis, before and after any measures."""
    drawn = [
        (f"{name}.{style}", name, pushed.curve(axis))
        for style, state in (("before", report.before), ("", report))
        if state and (pushed := WorkedBuilding.of(state.working).pushed)
        for axis, name in enumerate(AXES)
    ]
    if not drawn:
        return Html()
    sway = max(max(curve.sways) for *_, curve in drawn) or 1.0
    shear = max(max(curve.shears) for *_, curve in drawn) or 1.0

    def point(x: float, y: float) -> tuple[float, float]:
        return round(_WIDTH * x / sway, 1), round(_HEIGHT * (1 - y / shear), 1)

    parts = [
        tag("path.axes", d=f"M0 0V{_HEIGHT}H{_WIDTH}"),
        tag("text", f"Base shear, 0 to {Value(shear, kind_of(Force)).text(system)}", y=-8),
        tag(
            "text",
            f"Sway, 0 to {Value(sway, kind_of(Length)).text(system)}",
            x=_WIDTH,
            y=_HEIGHT + 14,
            text_anchor="end",
        ),
    ]
    for style, _, curve in drawn:
        line, (x, y) = (
            " ".join("{},{}".format(*point(*each)) for each in zip(*curve[:2], strict=True)),
            point(*curve[2]),
        )
        parts.append(tag(f"g.{style}", tag("polyline", points=line), tag("circle", cx=x, cy=y, r=3.5)))
    key = [
        tag(f"b.{style}", f"Along {name}: {score_text(curve.score)} %NBS. ")
        for style, name, curve in drawn[-2:]
    ]
    signs = "A dot is the first limit." + " Dashed is as it stands." * bool(report.before)
    box = f"-6 -22 {_WIDTH + 12} {_HEIGHT + 42}"
    return tag(
        "div.curves",
        tag("h3", "Pushover"),
        tag("svg", parts, viewBox=box, role="img", aria_label="Pushover curves"),
        key,
        tag("small", signs),
    )
