"""`Page`: one sheet, open in a notebook."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from ..calc.calc import Calc
from ..calc.errors import InputError
from ..calc.sheet import Report, Sheet, Work
from ..sheets import find
from . import kernel, outputs, parameters
from .draft import unmarked, with_example_marked
from .parameters import EarlierForm
from .places import Slots
from .session import Session


class Page:
    """A sheet in a notebook. Everything that it shows is redrawn when its form changes."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._cell = kernel.cell_id()

    def __repr__(self) -> str:
        return f"<{self._session.sheet.name} page>"

    def form(self) -> None:
        """Show the form. It is left out when nobody is at the notebook."""
        if self._session.live:
            from .form import Form

            Form(self._session).display()

    def show(self, key: str) -> None:
        """Show one section: "verdict", "inputs", "checks", "notes", or one of the sheet's own."""
        self._session.show(key)

    def show_rest(self, *keys: str) -> None:
        """Show, under their own headings, these sections if they apply, or else all not yet shown."""
        self._session.show(keys)

    def add(self, work: Work) -> Work:
        """Decorate a function of a `Calc` to add your own working here. Its checks count in the verdict."""
        key = f"added {work.__name__}"
        session = self._session
        session.additions[key] = partial(_in_section, key, work)
        session.places[key] = []
        session.update(session.typed)
        session.show(key)
        return work

    @property
    def report(self) -> Report:
        """The calculation as it stands. A cell that reads it is marked out of date when the form changes."""
        session = self._session
        if session.report is None:
            raise InputError(session.problems)
        if session.live:
            fingerprint = session.report.fingerprint
            session.snapshots.append((Slots([outputs.text([], fingerprint)]), fingerprint))
        return session.report


def _in_section(key: str, work: Work, calc: Calc) -> None:
    calc.section(key, work.__name__.replace("_", " ").capitalize())
    work(calc)


def _resume(session: Session, namespace: Mapping[str, Any]) -> None:
    """Carry on from the cell's metadata; or in an editor that sends none, from the form as last saved."""
    cell, kept, earlier = kernel.cell_id(), kernel.kept(), None
    session.opening, session.is_apart = kept.get("opening"), not kept
    if kept.get("sheet") == session.sheet.name:
        session.kept, earlier = kept, EarlierForm(kept["typed"], kept["parameters"])
    for old in [v._session for v in namespace.values() if isinstance(v, Page) and cell and v._cell == cell]:
        # Its last change may not have reached the cell yet. Another tab's page is left to that tab.
        if old.sheet.name == session.sheet.name and old.opening == session.opening:
            earlier = EarlierForm(old.typed, old.parameters)
            session.places, session.additions, session.snapshots = old.places, old.additions, old.snapshots
            session.kept = old.kept
            old.retire()
    if not (earlier or session.opening):
        earlier = parameters.saved_form(kernel.notebook_path(), cell, session.sheet)
    if earlier:
        if namespace.keys().isdisjoint(session.sheet.by_name):  # a lost parameters cell is no edit to it
            session.parameters = earlier.parameters
        edited = parameters.differing_names(session.parameters, earlier.parameters)
        session.typed = unmarked(parameters.resumed_inputs(session.parameters, earlier), edited)
    session.typed = with_example_marked(session.sheet, session.typed, session.parameters)


def open_page(sheet: str | Sheet, inputs: Mapping[str, Any]) -> Page:
    sheet = find(sheet)
    misspelt = parameters.misspelt(sheet, inputs)
    session = Session(sheet, parameters.read(sheet, inputs), misspelt, kernel.is_live())
    if session.live and parameters.is_notebook(inputs):
        _resume(session, inputs)
    session.update(session.typed)
    return Page(session)
