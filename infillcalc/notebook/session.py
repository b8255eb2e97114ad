"""The state behind a page, and how its outputs are redrawn."""

import asyncio
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from ..calc import printing
from ..calc.blocks import Drawing
from ..calc.errors import InputError
from ..calc.inputs import squeezed
from ..calc.markdown import escape
from ..calc.sheet import Report, Sheet, Work, error_record
from ..figures import Picture
from . import outputs, places
from .fields import meaning
from .kernel import LOCK
from .outputs import Output
from .parameters import Typed
from .places import Piece, Slots

_SLOTS_FOR_A_SECTION = 2
_SLOTS_FOR_MANY = 11
_PAUSE, _IDLE = 0.005, 2.0
"""Between steps of redrawing; and before one so slow that any further edit should come first."""

Place = str | tuple[str, ...]
"""One section's key; or those to show under their own headings, where none stands for all the rest."""


class Session:
    """The state behind a page: its inputs, their report or problems, and every place that shows them."""

    def __init__(self, sheet: Sheet, given: Typed, misspelt: Mapping[str, str], live: bool) -> None:
        self.sheet, self.parameters, self.live = sheet, given, live
        self.typed = given
        self.report: Report | None = None
        self.problems: dict[str, str] = {}
        self.misspelt = misspelt
        self.additions: dict[str, Work] = {}
        self.places: dict[Place, list[Slots]] = {}
        self.snapshots: list[tuple[Slots, str]] = []
        self.record: Slots | None = None
        self.kept: dict[str, Any] = {}
        """What its form holds besides the inputs."""
        self.opening: str | None = None
        """Which reading of the notebook's file it serves. Each tab has its own, and so has each reload."""
        self.is_apart = True
        """Whether it is run by something that leaves the form's cell with whatever inputs it held before."""
        self.on_change: Callable[[], None] = lambda: None
        self.on_drawing: Callable[[], None] = lambda: None
        self._redrawing: Iterator[float] = iter(())
        self._figures: dict[tuple[str, ...], Picture] = {}

    @property
    def fingerprint(self) -> str | None:
        return self.report.fingerprint if self.report else None

    @property
    def system(self) -> str:
        return "us" if squeezed(str(self.typed.get("units"))) == "us" else "si"

    def value(self, name: str) -> Any:
        """An input as it is typed, even with no result. None if it is blank, unreadable or not the sheet's."""
        spec = self.sheet.by_name.get(name)
        return spec and meaning(spec, self.typed.get(name))

    def calculate(self) -> None:
        self.report, self.problems = None, dict(self.misspelt)
        try:
            if not self.problems:
                self.report = self.sheet.calculate(self.typed, additions=[*self.additions.values()])
        except InputError as error:
            self.problems = error.problems
        except Exception as error:
            if not self.live:
                raise
            # An exception in a callback would be invisible, and leave the old answer on the page.
            self.problems = {"": f"The calculation stopped: {type(error).__name__}: {error}"}
        if self.problems and not self.live:
            raise InputError(self.problems)

    def update(self, typed: Typed, gradually: bool = False) -> None:
        """`gradually` returns at once for the view to show the answer, and redraws the page when idle."""
        with LOCK:
            self.typed = typed
            self.calculate()
            self._figures = {key: made for key, made in self._figures.items() if key[0] == self.fingerprint}
            self.show_record()
            self._redrawing = self._redraw()
            if gradually:
                self._redraw_later(self._redrawing)
            else:
                self.on_change()
                self.finish()

    def finish(self) -> None:
        with LOCK:
            for _ in self._redrawing:
                pass

    def retire(self) -> None:
        """Another session has taken over its places."""
        self._redrawing, self.places, self.snapshots = iter(()), {}, []

    def _redraw_later(self, steps: Iterator[float], pause: float = _PAUSE) -> None:
        def step() -> None:
            with LOCK:
                if steps is self._redrawing and (pause := next(steps, 0)):
                    self._redraw_later(steps, pause)

        try:
            asyncio.get_running_loop().call_later(pause, step)
        except RuntimeError:
            self.finish()

    def _show_text(self) -> list[tuple[Slots, int, Drawing]]:
        """Returns the figures, which are left."""
        figures = []
        for key, copies in self.places.items():
            for slots in copies:
                found = places.fitted(self._pieces(key, wait=False), len(slots), self.fingerprint)
                for index, piece in enumerate(found):
                    if isinstance(piece, Drawing):
                        figures.append((slots, index, piece))
                    else:
                        slots.replace(index, piece)
        return figures

    def _redraw(self) -> Iterator[float]:
        """The text, the form's sketch, the other figures, their PNG copies, and last any slow section."""
        fingerprint, figures = self.fingerprint, self._show_text()
        for slots, then in self.snapshots:
            warning = (
                "" if then == fingerprint else "**Out of date: the inputs have changed. Run this cell again.**"
            )
            slots.replace(0, outputs.text([], then, warning))
        self.on_drawing()
        for to_store in (False, True):
            for slots, index, piece in figures:
                yield _PAUSE
                slots.replace(index, self.output(piece, to_store))
        for section in self.report.working.sections.values() if self.report and self.places else ():
            if section.steps:
                while section.step():
                    yield _IDLE
                self._show_text()

    def show_record(self) -> None:
        report = self.report
        result = (
            report.to_dict()
            if report
            else error_record(self.sheet.name, self.typed, str(InputError(self.problems)))
        )
        output = outputs.record(result, report, self.typed, self.parameters, self.is_apart)
        if self.record:
            self.record.replace(0, output)
        else:
            self.record = Slots([output])

    def show(self, key: Place) -> None:
        with LOCK:
            found = self._pieces(key)
            if self.live:
                spare = _SLOTS_FOR_A_SECTION if isinstance(key, str) else _SLOTS_FOR_MANY
                found = places.fitted(found, max(len(found), spare), self.fingerprint)
            # What this cell showed when it last ran has gone.
            others = [slots for slots in self.places.get(key, ()) if not slots.is_replaced()]
            self.places[key] = [*others, Slots([self.output(piece) for piece in found])]

    def _pieces(self, key: Place, wait: bool = True) -> list[Piece]:
        if self.report is None:
            if key == "verdict":
                problems = [escape(text) for text in dict.fromkeys(self.problems.values())]
                return [outputs.text([printing.verdict("error", problems)], None)]
            return [outputs.text([], None, "*No result until the inputs are mended.*" * isinstance(key, str))]
        if isinstance(key, str):
            return places.pieces(self.report, [key], titled=False, wait=wait)
        # A key also stands for its continuations, such as "plans 2".
        shown = {
            *printing.TITLES,
            *(k for place in self.places for k in ([place] if isinstance(place, str) else place)),
        }
        stems = {k: k if k in shown else k.partition(" ")[0] for k in printing.section_titles(self.report)}
        keys = [k for k, stem in stems.items() if (stem in key if key else stem not in shown)]
        return places.pieces(self.report, keys, titled=True, wait=wait)

    def output(self, piece: Piece, to_store: bool = True) -> Output:
        if not isinstance(piece, Drawing):
            return piece
        assert self.report
        fingerprint, system = self.report.fingerprint, self.system
        key = (fingerprint, system, piece.name, piece.caption)
        try:
            if key not in self._figures:
                self._figures[key] = Picture(piece, system)
            return outputs.figure(
                self._figures[key], fingerprint, vector=self.live, raster=to_store or not self.live
            )
        except Exception as error:
            if not self.live:
                raise
            return outputs.text([printing.text(escape(f"The figure could not be drawn: {error}"))], fingerprint)
