"""A few sliders that redraw chosen sections of a sheet."""

from collections.abc import Mapping, Sequence
from typing import Any

from IPython.display import display

from ..calc.errors import InputError
from ..calc.inputs import Input, listed, unknown_name, value_text
from ..calc.sheet import Report, Sheet
from ..calc.values import Value
from ..sheets import find
from . import answer, entries, kernel, parameters
from .session import Session
from .tags import Html, badge, does, problem, tag
from .view import Event, View

Watch = Sequence[str] | Mapping[str, str]
"""The names of results, with or without titles."""


class _Slider:
    """Its stops go from a label to what is typed for it."""

    def __init__(self, spec: Input, start: Any, reach: Any, system: str) -> None:
        self.title = spec.label.partition(":")[0] if spec.kind is str else spec.label  # less its notation
        if isinstance(reach, Mapping):
            self.stops = list(reach.items())
            self.at = next((at for at, (_, value) in enumerate(self.stops) if value == start), 0)
            return
        unit, (low, high) = entries.box_unit(spec, system), map(spec.parse, reach[:2])
        now = low if start is None else spec.parse(start)
        # The starting value is a stop too, even between two steps.
        numbers = [now, *(low + (high - low) * step / reach[2] for step in range(reach[2] + 1))]
        shown = sorted({float(f"{number / unit.size:.6g}") for number in numbers})
        self.stops = [(text := f"{number:g} {unit.text}".strip(), text) for number in shown]
        self.at = shown.index(float(f"{now / unit.size:.6g}"))

    def html(self, name: str) -> Html:
        label = self.stops[self.at][0]
        reach = {"min": 0, "max": len(self.stops) - 1, "value": self.at, "aria_valuetext": label}
        handle = tag("input", type="range", aria_label=self.title, **reach, **does("slide", name))
        return tag("label.slider", tag("span", self.title), tag("b", label), handle)


def _watched(report: Report, name: str, title: str) -> list[tuple[str, Any]]:
    """A result with its title; or that of each storey, from the top."""
    working = report.working
    value = {"mode": working.mode, "verdict": badge(report.verdict)}.get(name, working.value(name))
    if isinstance(value, list):
        title = title or name.capitalize()
        return [(f"{title}, storey {storey}", each) for storey, each in enumerate(value, 1)][::-1]
    meanings = {result.name: result.meaning.partition("; ")[0] for result in report.sheet.results}
    return [(title or meanings.get(name, name.capitalize()), "none" if value in (None, "") else value)]


class Sliders(View):
    """Beside them are a picture and the numbers to watch. Those of one kind have bars, to one scale."""

    def __init__(self, session: Session, ranges: Mapping[str, Any], show: Sequence[str], watch: Watch) -> None:
        super().__init__()
        self._session, self._watch, self._sketch = (
            session,
            watch if isinstance(watch, Mapping) else dict.fromkeys(watch, ""),
            answer.Sketch(session, sorted(show, key=lambda key: key != "drawing")),
        )
        self._scales: dict[Any, float] = {}
        start, specs = session.parameters, session.sheet.by_name
        self.sliders = {
            n: _Slider(specs[n], start.get(n), reach, session.system) for n, reach in ranges.items()
        }
        session.on_change, session.on_drawing = self.refresh, self._draw
        session.update(self._typed())

    def _draw(self) -> None:
        self._sketch.draw()
        self.refresh()

    def _typed(self) -> dict[str, Any]:
        return self._session.parameters | {name: s.stops[s.at][1] for name, s in self.sliders.items()}

    def on_slide(self, event: Event) -> None:
        self.sliders[event.name].at = int(event.value)
        self._session.update(self._typed(), gradually=True)

    def _results(self) -> Html:
        session = self._session
        if not (report := session.report):
            return problem(" ".join(session.problems.values()))
        if not self._watch:
            return answer.banner(report)
        lines = [line for name, title in self._watch.items() for line in _watched(report, name, title)]
        numbers = [value for _, value in lines if isinstance(value, Value)]

        def bar(value: Any) -> Html:
            alike = [number for number in numbers if isinstance(value, Value) and number.kind is value.kind]
            if len(alike) < 2 or not (most := max(alike)):
                return tag("span")
            # The scale holds until it is outgrown, or the longest bar would never move.
            if not 0.1 < most / self._scales.get(value.kind, most / 2) <= 1:
                self._scales[value.kind] = 1.5 * most
            return tag("div.gauge", style=f"--used: {value / self._scales[value.kind]:.1%}")

        rows = [
            [
                tag("span", title),
                bar(value),
                tag("b", value_text(value, session.system) if isinstance(value, float) else value),
            ]
            for title, value in lines
        ]
        return tag("div.banner.watched", rows, role="status")

    def html(self) -> Html:
        handles = [slider.html(name) for name, slider in self.sliders.items()]
        return tag(
            "div.columns.sliders",
            tag("div", handles, self._results(), self.status),
            tag("div", self._sketch.html()),
        )


def sliders(
    sheet: str | Sheet,
    inputs: Mapping[str, Any],
    show: Sequence[str],
    watch: Watch = (),
    /,
    **ranges: Any,
) -> None:
    """Show sections of a sheet under sliders, and beside them the results to `watch`, or else the verdict.

    A range is a tuple (from, to, number of steps), or a dictionary from a label to a value.
    """
    sheet = find(sheet)
    if unknown := {name: unknown_name(name, sheet.by_name) for name in ranges if name not in sheet.by_name}:
        raise InputError(unknown)
    session = Session(sheet, parameters.read(sheet, inputs), {}, kernel.is_live())
    if session.live:
        Sliders(session, ranges, show, watch).display()
    else:
        names = listed(f"`{name}`" for name in ranges)
        display({"text/markdown": f"*Run this notebook for sliders on {names}.*"}, raw=True)
        session.update(session.typed)
    for key in show:
        if not (session.live and key == "drawing"):  # it is beside the sliders
            session.show(key)
