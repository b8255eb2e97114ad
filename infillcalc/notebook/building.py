"""The editor of a whole building: its plans and elevations, in which a click chooses a wall."""

from contextlib import suppress
from itertools import pairwise, product
from typing import Any, NamedTuple

from ..calc.calc import Calc
from ..calc.errors import InputError, UserError
from ..calc.inputs import Input, counted
from ..calc.sheet import Report
from ..calc.values import Value
from ..calc.working import Working
from ..model.grid import Grid, OffTheGrid, read_grid
from ..model.openings import openings
from ..model.survey import read_building
from ..model.survey.names import FROM_THE_MODEL, OF_THE_FRAME
from ..sheets.whole_building import inputs
from . import answer, entries, fields, tables
from .drawings import Shape, drawing, running_totals
from .parameters import Typed
from .session import Session
from .tags import Html, badge, button, does, problem, tag
from .view import Event

Spot = tuple[int, str, int]
"""The storey from 1, the line, and the bay from 0."""

_USUAL = "id masonry f_m t_inf t_net h_inf L_op h_op h_sill x_op A_op gap_top gap_side"
_NOT_ITS_OWN = {"storey", "line", "bay", *FROM_THE_MODEL, *OF_THE_FRAME}


class Placed(NamedTuple):
    """One wall of a row, which may give many."""

    row: tables.Row
    id: str
    spots: list[Spot]

    def own_row(self, grid: Grid) -> tables.Row:
        (storey, line, first), last = self.spots[0], self.spots[-1][2]
        names = list(grid.crossing(line))
        place = {"storey": str(storey), "bay": f"{names[first]}-{names[last + 1]}"}
        return {**self.row, **place, "id": self.row.get("id") and self.id}


class BuildingEditor:
    def __init__(self, session: Session, edits: tables.Edits) -> None:
        self._session, self._edits = session, edits
        self._view: int | str = 1
        """A storey's plan, or a line's elevation."""
        self._chosen: Spot | None = None
        self._whole_row_of: Spot | None = None
        self._read_from: Typed | None = None
        self._grid: Grid | None = None
        self._heights: list[float] = []
        self._walls: dict[Spot, Placed] = {}
        self._reports: dict[str, Report] = {}

    def _read(self) -> None:
        """As much as can be drawn of what is given, which need not be enough to calculate."""
        typed, specs = self._session.typed, self._session.sheet.by_name
        if typed is self._read_from:
            return
        self._read_from, self._grid, self._walls = typed, None, {}
        report = self._session.report
        self._reports = {part.typed["id"]: part for part in report.parts} if report else {}
        given = {name: fields.meaning(specs[name], raw) for name, raw in typed.items() if name in specs}
        calc = Calc(specs, Working({name: value for name, value in given.items() if value is not None}))
        if all(given.get(name) for name in ("grid_x", "grid_y", "storey_heights")):
            with suppress(InputError):
                self._grid, self._heights = read_grid(calc), given["storey_heights"]
                found = self._placed(
                    calc, self._grid, {row["row"]: row for row in tables.rows_of(typed.get("walls"))}
                )
                self._walls = {spot: wall for wall in found for spot in wall.spots}

    def _placed(self, calc: Calc, grid: Grid, rows: dict[int, tables.Row]) -> list[Placed]:
        if all(calc.has(spec.name) for spec in inputs.INPUTS if spec.required and not spec.codes):
            with suppress(InputError):
                return [Placed(rows[w.row], w.id, w.bays) for w in read_building(calc).walls]
        found = []
        for row in rows.values():
            with suppress(OffTheGrid, KeyError):
                line = grid.line(row["line"])
                spots = product(grid.storeys_in(row["storey"]), [line], grid.bays_in(row["bay"], line))
                found += [Placed(row, f"{row.get('id', line)}-S{s[0]}-{s[2] + 1}", [s]) for s in spots]
        return found

    def _report(self, wall: Placed | None) -> Report | None:
        return self._reports.get(wall.id) if wall else None

    def _meant(self, event: Event) -> Spot:
        """The place whose editor was on screen. Another may have been chosen since."""
        spot = _spot(event.of) if event.of else self._chosen
        assert spot
        return spot

    def report_for(self, event: Event) -> Report:
        self._read()
        if not (report := self._report(self._walls.get(self._meant(event)))):
            raise UserError("This wall has no working now.")
        return report

    def act(self, event: Event) -> Typed:
        """Choose a view or a wall, or give the changes that an edit of the chosen wall makes."""
        self._read()
        match event.name:
            case "plan" | "elevation":
                self._view = int(event.at) if event.name == "plan" else event.at
            case "choose":
                self._chosen = _spot(event.at)
                if self._whole_row_of == self._chosen:
                    self._whole_row_of = None
            case "close":
                self._chosen = None
            case "scope":
                self._whole_row_of = self._meant(event) if event.at == "row" else None
            case _:
                return self._edited(event)
        return {}

    def _siblings(self, wall: Placed) -> list[Placed]:
        return [w for spot, w in self._walls.items() if w.row is wall.row and spot == w.spots[0]]

    def _edited(self, event: Event) -> Typed:
        typed, spot = self._session.typed, self._meant(event)
        (storey, line, bay), wall = spot, self._walls.get(spot)
        if event.name == "add":
            row = {"storey": event.at or str(storey), "line": line, "bay": str(bay + 1)}
            return {} if wall else self._edits.replaced(typed, "walls", None, [row])
        if not (wall and self._grid):
            if event.name == "remove":
                return {}
            raise UserError(f'"{event.value}" was not entered. {_named(spot)} has no wall now.')
        # A wall that is to differ from the others of its row gets a row of its own, and so does each of them.
        siblings = [] if self._whole_row_of == spot else self._siblings(wall)
        others = [w.own_row(self._grid) for w in siblings if w is not wall]
        own = wall.own_row(self._grid) if others else wall.row
        if event.name != "remove":
            text = entries.with_unit(inputs.WALLS.columns[event.name], event.value, self._session.system)
            others = [{**own, event.name: text}, *others]
        return self._edits.replaced(typed, "walls", wall.row["row"], others)

    def picture(self) -> Html:
        self._read()
        if not (grid := self._grid):
            return tag("p", "Give the grid lines and the storeys' heights, then click where the walls stand.")
        storeys, lines = range(1, grid.storeys + 1), [*grid.y, *grid.x]
        view = self._view if self._view in (*storeys, *lines) else 1
        levels = running_totals(self._heights)
        if isinstance(view, int):
            title, across, up = f"Plan of storey {view}", grid.x, grid.y
            spots = [(view, line, bay) for line in lines for bay in range(len(grid.crossing(line)) - 1)]
        else:
            title, across = f"Elevation on line {view}", grid.crossing(view)
            up = {str(number or "G"): level for number, level in enumerate(levels)}
            spots = list(product(storeys, [view], range(len(across) - 1)))

        def extent(storey: int, line: str, bay: int) -> tuple[tuple[float, float], tuple[float, float]]:
            along = list(pairwise(grid.crossing(line).values()))[bay]
            if isinstance(view, str):
                return along, (levels[storey - 1], levels[storey])
            return ((grid.x[line],) * 2, along) if line in grid.x else (along, (grid.y[line],) * 2)

        def tabs(kind: str, names: Any) -> list[Html]:
            return [
                button(
                    str(n),
                    "building",
                    kind,
                    n,
                    "small",
                    aria_pressed=str(n == view).lower(),
                    aria_label=f"{kind.title()} {n}",
                )
                for n in names
            ]

        return tag(
            "div",
            tag(
                "div.bar",
                "Plan",
                tabs("plan", storeys),
                tag("span.apart", "Elevation"),
                tabs("elevation", lines),
            ),
            drawing(
                title, across, up, [self._shape(spot, *extent(*spot)) for spot in spots], self._session.system
            ),
            tag(
                "small", f"{title}. Green passes, amber needs review, red fails. Click a wall or an empty bay."
            ),
        )

    def _shape(self, spot: Spot, x: tuple[float, float], y: tuple[float, float]) -> Shape:
        report = self._report(wall := self._walls.get(spot))
        style = report.verdict if report else "unchecked" if wall else "open"
        label = report and (
            answer.score(report, short=True) if "nbs" in report.values else answer.utilisation(report)
        )
        title = f"{_named(spot)}: " + (f"{wall.id}, {style}" if wall else "no wall")
        action = does("building", "choose", _address(spot))
        has_opening = bool(report and openings(report.working.given))
        return Shape(x, y, style, title, action, label or "", spot == self._chosen, has_opening)

    def editor(self) -> Html:
        self._read()
        if not (self._chosen and self._grid):
            return Html()
        close = button("Close", "building", "close", style="apart")
        if wall := self._walls.get(self._chosen):
            content = self._wall(wall, close)
        else:
            adding = [
                button("Add a wall here", "building", "add"),
                button("In every storey", "building", "add", "all"),
            ]
            content = [tag("div.bar", adding, close)]
        address = _address(self._chosen)
        return tag("div.editor", tag("h3", _named(self._chosen)), content, data_name=address, data_of=address)

    def _inherited(self, spec: Input, report: Report | None) -> str:
        """What a blank box stands for, in the unit that a bare number would take there."""
        value = report and report.working.given.get(spec.name)
        if isinstance(value, Value):
            return entries.in_box_unit(spec, value, self._session.system)
        usual = "from its place" if spec.name in ("id", "h_inf", "L_inf") else "as the building"
        return entries.as_text(report and report.typed.get(spec.name)) or usual

    def _wall(self, wall: Placed, close: Html) -> list[Any]:
        report, count = self._report(wall), len(self._siblings(wall))
        is_whole_row = self._whole_row_of == self._chosen
        scopes = [
            button(words, "building", "scope", key, aria_pressed=str(is_whole_row == (key == "row")).lower())
            for key, words in (("wall", "This wall"), ("row", f"All {counted(count, 'wall')} of its row"))
        ]
        code = fields.meaning(self._session.sheet.by_name["code"], self._session.typed.get("code"))
        specs = [s for n, s in inputs.WALLS.columns.items() if n in wall.row or s.applies_to(code)]
        boxes = {
            spec.name: fields.field(
                spec,
                wall.row.get(spec.name),
                self._session.system,
                action="building",
                blank=self._inherited(spec, report),
            )
            for spec in specs
            if spec.name not in _NOT_ITS_OWN
        }
        first = {*_USUAL.split(), *wall.row}
        check = report and report.working.governing
        return [
            tag("p", report and [badge(report.verdict), f" {wall.id} ", tag("b", answer.score(report))]),
            tag("p", report and check and f"{check.name} governs: utilisation {answer.utilisation(report)}."),
            tag(
                "div.bar",
                button("See its working", "working", style="main", disabled=not report),
                button("Remove", "building", "remove"),
                close,
            ),
            tag("div.bar", "Change", scopes, hidden=count < 2),
            problem(self._session.problems.get("walls", "")),
            tag("div", [box for name, box in boxes.items() if name in first]),
            tag(
                "details",
                tag("summary", "More of its inputs"),
                [box for name, box in boxes.items() if name not in first],
            ),
        ]


def _address(spot: Spot) -> str:
    return " ".join(map(str, spot))


def _spot(address: str) -> Spot:
    storey, *line, bay = address.split(" ")
    return int(storey), " ".join(line), int(bay)


def _named(spot: Spot) -> str:
    return f"Storey {spot[0]}, line {spot[1]}, bay {spot[2] + 1}"
