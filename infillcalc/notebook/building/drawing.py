"""A plan or an elevation to scale, in SVG, in which everything can be clicked."""

from collections.abc import Collection, Iterator, Mapping
from itertools import pairwise
from statistics import median
from typing import Any

from ...calc.kinds import Distance, kind_of
from ...calc.values import Value
from ...model.building import BRACE, INFILL, Wall
from ...model.openings import openings
from ..tags import Html, does, tag
from . import spots
from .scene import Mark, Scene
from .spots import BEAM, COLUMN, LINE, STOREY, WALL, Spot

# In the drawing's own units, in which its type is 12 high.
_WIDTH, _HEIGHT, _LEAST_BAY = 540, 400, 96
_MARGIN, _THICK, _LETTER = 66, 12, 7.2

Box = tuple[float, float, float, float]
"""Left, top, right and bottom."""


def _rect(style: str, box: Box, /, *content: Any, **more: Any) -> Html:
    left, top, right, bottom = box
    place = {"x": left, "y": top, "width": max(right - left, 1), "height": max(bottom - top, 1)}
    return tag(f"rect.{style}", *content, **{name: round(at, 1) for name, at in place.items()}, **more)


def _text(style: str, text: str, x: float, y: float, upright: bool = False, **more: Any) -> Html:
    turned = f"translate({x:.1f} {y:.1f})" + " rotate(-90)" * upright
    return tag(f"text.{style}", text, transform=turned, **more)


def _around(x: float, y: float, width: float, height: float) -> Box:
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def _shaded(mark: Mark | None) -> dict[str, Any]:
    return {"style": mark and f"--fill: {mark.band.fill}; --on: {mark.band.text}"}


def _chip(mark: Mark | None, x: float, y: float, upright: bool = False) -> Html:
    if not mark:
        return Html()
    size = _LETTER * len(mark.text) + 6, 15
    plate = _rect("plate" + ".fails" * mark.fails, _around(x, y, *(size[::-1] if upright else size)), rx=3)
    return tag("g.chip", plate, _text("", mark.text, x, y, upright), **_shaded(mark))


class Drawing:
    """`view` is a storey for its plan, or a line for its elevation."""

    def __init__(self, scene: Scene, view: int | str, chosen: Collection[Spot], system: str) -> None:
        self._scene, self._view, self._chosen, self._system = scene, view, chosen, system
        self._building = building = scene.building
        grid = building.grid
        self._across, self._up = grid.x, grid.y
        if isinstance(view, str):
            self._across, self._up = grid.crossing(view), {str(n): at for n, at in enumerate(building.levels)}
        self._xs, self._ys = list(self._across.values()), list(self._up.values())
        fitted = min(_WIDTH / (self._xs[-1] - self._xs[0]), _HEIGHT / (self._ys[-1] - self._ys[0]))
        # A long building is drawn with room for its labels, which the zoom makes legible.
        self._scale = max(fitted, _LEAST_BAY / median(b - a for a, b in pairwise(self._xs)))
        self._labels: list[Html] = []
        """They lie over all else."""
        self._walls = {spots.of_wall(wall): wall for wall in building.walls}

    def _x(self, metres: float) -> float:
        return (metres - self._xs[0]) * self._scale

    def _y(self, metres: float) -> float:
        return (self._ys[-1] - metres) * self._scale

    def _box(self, left: float, bottom: float, right: float, top: float) -> Box:
        return self._x(left), self._y(top), self._x(right), self._y(bottom)

    def _target(self, spot: Spot, style: str, box: Box, words: str, mark: Mark | None = None) -> Html:
        if self._scene.is_one_frame and spot.kind not in (WALL, STOREY):
            return _rect(f"target.{style}", box)
        if spot in self._chosen:
            self._labels.append(_rect("selection", box, rx=2))
        words = ", ".join(filter(None, (words, mark and mark.words)))
        return _rect(
            f"target.{style}" + ".chosen" * (spot in self._chosen) + ".fails" * bool(mark and mark.fails),
            box,
            tag("title", spot.title(self._building.grid), words and f": {words}"),
            role="button",
            tabindex=0,
            **_shaded(mark),
            **does("building", "choose", spot),
        )

    def _in_view(self, kind: str) -> list[Spot]:
        return [spot for spot in spots.everywhere(self._building, kind) if self._view in spot[1:3]]

    def svg(self) -> Html:
        view, width, height = self._view, self._x(self._xs[-1]), self._y(self._ys[0])
        parts = [
            *self._grid(),
            *(self._plan(view) if isinstance(view, int) else self._elevation(view)),
            *self._labels,
        ]
        spare = max(_WIDTH - width, 0) / 2
        box = -_MARGIN - spare, -34, width + 2 * spare + _MARGIN + 50, height + _MARGIN + 34
        return tag(
            "svg.drawing",
            parts,
            viewBox=" ".join(str(round(size)) for size in box),
            role="group",
            aria_label=f"Plan of storey {view}" if isinstance(view, int) else f"Elevation on line {view}",
        )

    def _grid(self) -> Iterator[Html]:
        """The lines with their names, and the distances between them."""
        width, height, off = self._x(self._xs[-1]), self._y(self._ys[0]), _MARGIN - 16

        def named(lines: Mapping[str, float], upright: bool) -> Iterator[Html]:
            def point(at: float, out: float) -> tuple[float, float]:
                return (-out, self._y(at)) if upright else (self._x(at), height + out)

            for name, at in lines.items() if isinstance(self._view, int) or not upright else ():
                (x, y), (x2, y2) = point(at, off), point(at, -(width if upright else height))
                yield tag("path.grid", d=f"M{x:.1f} {y:.1f}L{x2:.1f} {y2:.1f}")
                box = _around(x, y, max(22, _LETTER * len(name) + 8), 22)
                yield self._target(Spot(LINE, line=name), "bubble", box, "")
                yield _text("", name, x, y)
            for a, b in pairwise(lines.values()):
                text = Value(b - a, kind_of(Distance)).text(self._system)
                if (b - a) * self._scale > 6 * len(text):
                    yield _text("faint", text, *point((a + b) / 2, off - 18), upright)

        yield from named(self._across, upright=False)
        yield from named(self._up, upright=True)

    def _name(self, wall: Wall, room: float) -> tuple[str, dict[str, Any]]:
        """With what is special about it, in type that fits."""
        note = self._scene.notes.get(wall.place) or wall.kind * (wall.kind != INFILL)
        text = ": ".join(filter(None, (wall.id * (not self._scene.is_one_frame), note)))
        return text, {"font_size": round(min(11, room / 0.6 / (len(text) or 1)), 1)}

    def _wall(self, spot: Spot, box: Box) -> Html:
        if not (wall := self._walls.get(spot)):
            return self._target(spot, "empty", box, "no wall")
        note = self._scene.notes.get(wall.place, "")
        style = f"wall.{wall.kind}" + ".noted" * bool(note) + ".absent" * (note == "removed")
        return self._target(
            spot, style, box, ", ".join(filter(None, (wall.id, note))), self._scene.marks.get(wall.place)
        )

    def _member(self, spot: Spot, box: Box) -> tuple[Html, Mark | None]:
        if not (member := spots.member(self._building, spot)):
            return self._target(spot, "absent", box, "absent"), None
        mark, note = self._scene.marks.get(member.place), self._scene.notes.get(member.place, "")
        mark = mark if mark and (mark.fails or spot.kind == COLUMN) else None  # or a beam looks like a wall
        return self._target(spot, "member" + ".noted" * bool(note), box, note, mark), mark

    def _plan(self, storey: int) -> Iterator[Html]:
        building, grid, labels = self._building, self._building.grid, self._labels

        def strip(line: str, start: float, end: float, thick: float) -> Box:
            half = thick / 2 / self._scale
            if line in grid.x:
                return self._box(grid.x[line] - half, start, grid.x[line] + half, end)
            return self._box(start, grid.y[line] - half, end, grid.y[line] + half)

        for cell in building.plans[storey - 1].cells:
            box = self._box(cell.left, cell.near, cell.right, cell.far)
            yield _rect("floor" + ".failing" * bool(self._scene.failure(storey)), box)
        for spot in self._in_view(BEAM):
            ends = list(grid.crossing(spot.line).values())[spot.at : spot.at + 2]
            yield self._member(spot, strip(spot.line, ends[0], ends[1], 4))[0]
        for spot in self._in_view(WALL):
            along = list(grid.crossing(spot.line).values())
            start, end = along[spot.at], along[spots.reach(building, spot)]
            yield self._wall(spot, box := strip(spot.line, start, end, _THICK + 8 * (spot not in self._walls)))
            if wall := self._walls.get(spot):
                face, upright = (start + end - wall.inputs.get("L_inf", 0)) / 2, bool(wall.axis)
                for hole in openings(wall.inputs):
                    yield _rect("opening", strip(spot.line, face + hole.x, face + hole.end, _THICK - 5))
                x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
                name, size = self._name(wall, (end - start) * self._scale - 40)
                labels.append(_text("", name, x - 15 * upright, y - 15 * (not upright), upright, **size))
                mark = self._scene.marks.get(wall.place)
                labels.append(_chip(mark, x + 16 * upright, y + 16 * (not upright), upright))
        has_room = min(b - a for lines in (self._xs, self._ys) for a, b in pairwise(lines)) * self._scale > 140
        for spot in self._in_view(COLUMN):
            x, y, column = self._x(self._xs[spot.at]), self._y(grid.y[spot.line]), building.column(*spot[1:])
            sizes = (column.sections[0].h, column.sections[0].b) if column else (0, 0)
            shape, mark = self._member(spot, _around(x, y, *(max(size * self._scale, 15) for size in sizes)))
            yield shape
            labels.append(_chip(mark, x + 26 * has_room, y + 19 * has_room))
        for style, centres in (("mass", building.centres), ("stiffness", self._scene.stiffness)):
            if centres:
                x, y = centres[storey - 1]
                labels.append(centre(style, self._x(x), self._y(y)))

    def _elevation(self, line: str) -> Iterator[Html]:
        building, xs, levels, labels = self._building, self._xs, self._ys, self._labels
        width, axis = self._x(xs[-1]), building.grid.axis(line)
        for storey, (floor, head) in enumerate(pairwise(levels), 1):
            y, failure = self._y((floor + head) / 2), self._scene.failure(storey)
            if failure:
                yield _rect("floor.failing", (-_MARGIN + 2, self._y(head), width + 48, self._y(floor)))
                yield _text("alarm", "FAILS", width + 36, y, upright=True)
            yield self._target(Spot(STOREY, storey), "bubble", _around(16 - _MARGIN, y, 22, 22), failure)
            yield _text("", str(storey), 16 - _MARGIN, y)
        yield tag("path.ground", d=f"M-16 {self._y(0):.1f}H{width + 16:.1f}")
        for spot in self._in_view(WALL):
            left, right = xs[spot.at], xs[spots.reach(building, spot)]
            floor, head = levels[spot.storey - 1 : spot.storey + 1]
            given = wall.inputs if (wall := self._walls.get(spot)) else {}
            top = floor + given.get("h_inf", head - floor)
            face = (left + right - (length := given.get("L_inf", right - left))) / 2
            yield self._wall(spot, box := self._box(face, floor, face + length, top))
            if wall:
                for o in openings(given):
                    yield _rect("opening", self._box(face + o.x, floor + o.sill, face + o.end, floor + o.head))
                if wall.kind == BRACE:
                    yield tag("path.ground", d="M{0} {1}L{2} {3}M{0} {3}L{2} {1}".format(*map(round, box)))
                name, size = self._name(wall, box[2] - box[0] - 24)
                x, y = (box[0] + box[2]) / 2, self._y(floor)
                labels += [
                    _text("halo", name, x, y - 10, **size),
                    _chip(self._scene.marks.get(wall.place), x, y - 27),
                ]
        for spot in self._in_view(BEAM):
            beam, head = building.beams.get(spot[1:]), levels[spot.storey]
            box = self._box(xs[spot.at], head - (beam.section.h if beam else 0.3), xs[spot.at + 1], head)
            yield self._member(spot, box)[0]
        for storey, (floor, head) in enumerate(pairwise(levels), 1):
            for at, middle in enumerate(xs):
                column = building.column(storey, line, at)
                half = max(column.sections[axis].h if column else 0, 8 / self._scale) / 2
                spot = spots.of_member(building.grid, COLUMN, storey, line, at)
                shape, mark = self._member(spot, self._box(middle - half, floor, middle + half, head))
                yield shape
                labels.append(_chip(mark, self._x(middle), self._y(0.28 * floor + 0.72 * head)))


def centre(style: str, x: float, y: float) -> Html:
    """As the PDF marks them: a cross for that of mass, and a diamond for that of stiffness."""
    path = "m-7 0h14m-7 -7v14" if style == "mass" else "m-6 0l6 -6l6 6l-6 6z"
    return tag(f"path.centre.{style}", d=f"M{x:.1f} {y:.1f}{path}")
