"""What the pushover's three drawings show, as plain data."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....analysis import pushover
from ....analysis.pushover.formulas import GRAVITY
from ....analysis.pushover.score import Spectrum
from ....calc.calc import Calc
from ....calc.rounding import score_text
from ....methods.c7.pushover.building import Pushed
from .pages import described

_EVENTS = 4
_PERIODS = np.geomspace(0.01, 5, 160).tolist()
Line = list[tuple[float, float]]


class OnSpectrum(NamedTuple):
    """Each point is a sway, and an acceleration in g."""

    title: str
    counted: Line
    after: Line
    """The curve up to its first limit, and from there."""
    events: list[tuple[tuple[float, float], str]]
    elastic: Line
    met: Line
    """The spectrum, and the same damped and scaled to the score."""
    score: float


class Frame(NamedTuple):
    """One grid line in the push. Each member has its kind, its corners, and any limit that it is past."""

    title: str
    members: list[tuple[str, Line, str]]


def _on_spectrum(pushed: Pushed, push: pushover.Push, spectrum: Spectrum) -> OnSpectrum:
    def place(point: pushover.Point) -> tuple[float, float]:
        return point.sway, point.base_shear / point.mass / GRAVITY

    def scaled(factor: float) -> Line:
        return [(a * GRAVITY * (T / 2 / np.pi) ** 2, a) for T in _PERIODS for a in [factor * spectrum(T)]]

    first, kinds = push.first, dict[object, pushover.Limit]()
    for event in push.events():
        if event.mode != "strength":
            kinds.setdefault((event.kind, event.mode, event.storey), event)
    curve, last, limit = [*map(place, push.curve())], int(first.place) + 1, place(push.point(first.place))
    events = [
        (place(push.point(event.place)), f"{described(pushed, event)}: {score_text(event.score)}")
        for event in list(kinds.values())[:_EVENTS]
    ]
    met = scaled(push.point(first.scored_at).reduction * push.score / 100)
    title = str(push.case).capitalize()
    return OnSpectrum(title, [*curve[:last], limit], [limit, *curve[last:]], events, scaled(1), met, push.score)


def _frame(pushed: Pushed, push: pushover.Push, line: str, place: float, title: str) -> Frame:
    model, levels = pushed.model, pushed.building.levels
    own_sways = push.line_sways(line, push.sways(place))
    sways = np.cumsum([0, *own_sways])
    sways *= 0.08 * levels[-1] / (np.abs(sways).max() or 1)
    crossing = model.layout.crossing(line)
    past = {
        ("column", each.column): "strength"
        for each in push.hingings
        if each.side.line == line and each.side.sense * own_sways[each.side.storey - 1] >= each.sway + each.gap
    } | {
        (event.kind, event.member): event.mode.split()[-1]
        for event in sorted(
            push.events(), key=lambda event: (event.mode != "strength", -event.place, "shear" in event.mode)
        )
        if event.place <= place + 1e-6
    }

    def head(index: int, below: int = 0) -> tuple[float, float]:
        storey, *lines = model.columns[index][:3]
        return crossing[lines[lines[0] == line]] + sways[storey - below], levels[storey - below]

    members: list[tuple[str, Line, str]] = []
    for n, column in enumerate(model.columns):
        if line in column[1:3]:
            members.append(("column", [head(n, 1), head(n)], past.get(("column", n), "")))
            members += [("joint", [head(n)] * 2, "shear")] * (("joint", n) in past)
    for n, beam in enumerate(model.beams):
        if beam.line == line:
            members.append(("beam", [*map(head, model.ends(beam))], past.get(("beam", n), "")))
    own = {wall: n for n, wall in enumerate(pushed.walls)}
    for wall in pushed.building.walls:
        if wall.line == line:
            low, high = (pushed.building.numbers[column] for column in wall.columns)
            share = wall.inputs["h_inf"] / model.height(wall.storey) if wall.inputs.get("partial_height") else 1
            feet = np.array([head(high, 1), head(low, 1)])
            tops = feet + share * (np.array([head(high), head(low)]) - feet)
            members.append(
                ("wall", [*feet.tolist(), *tops[::-1].tolist()], past.get(("wall", own.get(wall, -1)), ""))
            )
    return Frame(title, members)


def curves(calc: Calc, pushed: Pushed, spectrum: Spectrum) -> None:
    calc.draw(
        "pushover.on_spectrum",
        "The worst push along each axis, on the spectrum. It counts up to its first limit, where the damped "
        "spectrum is scaled to meet it. Each later limit has the score that it would set.",
        pushes=[_on_spectrum(pushed, pushed.pushes(axis)[0], spectrum) for axis in (0, 1)],
    )


def storeys(calc: Calc, heights: Sequence[float], limit: pushover.Limit) -> None:
    push = limit.push
    calc.draw(
        "pushover.storeys",
        "Each storey's curve in the governing push, net of P-delta. A dot marks it at the governing point.",
        curves=[(each.sway / h, each.shear) for each, h in zip(push.storeys, heights, strict=True)],
        drifts=push.sways(limit.scored_at) / heights,
        shears=push.shears(limit.scored_at),
    )


def mechanism(calc: Calc, pushed: Pushed, limit: pushover.Limit) -> None:
    push, model = limit.push, pushed.model
    if limit.side:
        line = limit.side.line
    elif limit.kind == "column":
        line = pushed.columns[limit.member].line(push.case.axis)
    else:
        lines = push.storeys[limit.storey - 1].lines
        line = max(lines, key=lambda name: round(abs(lines[name][-1]), 9))
    places = {"At the first limit": limit.place, "At the end of the push": len(push.path.sways) - 1}
    calc.draw(
        "pushover.mechanism",
        f"The mechanism on line {line}, in the governing push. Each view's sway is enlarged to the same size.",
        frames=[_frame(pushed, push, line, place, title) for title, place in places.items()],
        lines=model.layout.crossing(line),
    )
