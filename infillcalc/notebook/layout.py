"""The editor of a strategy's frame: its elevation, in which a click chooses a panel."""

from itertools import pairwise

from ..calc.rounding import exceeds, utilisation_text
from . import fields, storeys
from .drawings import Shape, drawing, running_totals
from .entries import entries_of
from .parameters import Typed
from .session import Session
from .tags import Html, button, does, tag
from .view import Event, require_current

_MARKS = {"#": "infilled", "o": "with an opening", ".": "open"}


class LayoutEditor:
    def __init__(self, session: Session) -> None:
        self._session, self._specs = session, session.sheet.by_name
        self._chosen: tuple[int, int] | None = None

    def _rows(self, typed: Typed) -> list[str]:
        """The layout, fitted to the storeys and bays. A new panel starts infilled."""
        bays = len(entries_of(self._specs["bays"], typed.get("bays")))
        rows = storeys.each_storey(
            self._specs["layout"], typed.get("layout"), storeys.count(self._specs.values(), typed)
        )
        return [str(row).replace(" ", "").lower().ljust(bays, "#")[:bays] for row in rows]

    def following(self, typed: Typed) -> Typed:
        """What must change with the number of bays."""
        before, after = (
            len(entries_of(self._specs["bays"], t.get("bays"))) for t in (self._session.typed, typed)
        )
        return {"layout": self._rows(typed)} if "layout" in typed and after and after != before else {}

    def act(self, event: Event) -> Typed:
        """Choose a panel, or give the changes that a click makes to the chosen one."""
        if event.name == "choose":
            level, bay = map(int, event.at.split())
            self._chosen = (level, bay)
        elif event.name == "close":
            self._chosen = None
        elif self._chosen:
            require_current(event, _named(self._chosen), "the chosen panel")
            rows, (level, bay) = self._rows(self._session.typed), self._chosen
            rows[level] = rows[level][:bay] + event.at + rows[level][bay + 1 :]
            return {"layout": rows}
        return {}

    def _result(self, level: int, bay: int) -> tuple[str, str]:
        """A colour and a label. Only Strategy A works each panel; the others judge the frame as a whole."""
        report = self._session.report
        figure = report and (section := report.working.sections.get("building")) and section.drawing
        data = figure.data if figure else {}
        if "utilisations" not in data or (used := data["utilisations"][level][bay]) is None:
            return "unchecked", ""
        return "fail" if exceeds(used, 1) or level in data["failing"] else "pass", utilisation_text(used)

    def picture(self) -> Html:
        typed = self._session.typed
        heights, bays = (
            fields.meaning(self._specs[name], typed.get(name)) for name in ("storey_heights", "bays")
        )
        if not (heights and bays):
            return Html()
        xs, ys = running_totals(bays), running_totals(heights)
        shapes = [
            self._shape(level, bay, mark, x, y)
            for level, (y, row) in enumerate(zip(pairwise(ys), self._rows(typed), strict=False))
            for bay, (x, mark) in enumerate(zip(pairwise(xs), row, strict=True))
        ]
        across, up = {str(n): x for n, x in enumerate(xs, 1)}, {str(n or "G"): y for n, y in enumerate(ys)}
        hint = "Click a panel to change it. A number is its utilisation; red if it or its storey fails."
        return tag("div", drawing("Elevation", across, up, shapes, self._session.system), tag("small", hint))

    def _shape(self, level: int, bay: int, mark: str, x: tuple[float, float], y: tuple[float, float]) -> Shape:
        style, label = ("open", "") if mark == "." else self._result(level, bay)
        title = f"{_named((level, bay))}: {_MARKS.get(mark, 'unknown')}"
        action = does("building", "choose", f"{level} {bay}")
        return Shape(x, y, style, title, action, label, (level, bay) == self._chosen, mark == "o")

    def editor(self) -> Html:
        rows, (level, bay) = self._rows(self._session.typed), self._chosen or (0, 0)
        if not self._chosen or level >= len(rows) or bay >= len(rows[level]):
            return Html()
        kinds = [
            button(
                words.capitalize(), "building", "mark", mark, aria_pressed=str(mark == rows[level][bay]).lower()
            )
            for mark, words in _MARKS.items()
        ]
        return tag(
            "div.editor",
            tag("h3", _named(self._chosen)),
            tag("div.bar", kinds, button("Close", "building", "close", style="apart")),
            data_name=f"{level} {bay}",
            data_of=_named(self._chosen),
        )


def _named(panel: tuple[int, int]) -> str:
    return f"Storey {panel[0] + 1}, bay {panel[1] + 1}"
