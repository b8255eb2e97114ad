"""The form: built from a sheet's declared inputs, it redraws the page on every change."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from ..batch import jobs
from ..batch.output.results_folder import replace_files
from ..calc.errors import UserError
from ..calc.inputs import Input, counted, grouped, is_blank, listed
from ..schedules.table_input import TableInput, table_names
from . import answer, documents, entries, fields, matters, packaging, storeys, tables, wanted
from .building import editor_for
from .draft import Draft, marked, with_example_marked
from .fills import FILLS
from .parameters import Typed, differing_names
from .routes import EVERY
from .session import Session
from .tags import Html, badge, button, does, joined, menu, problem, tag
from .view import Event, View, require_current

_FORMATS = {"pdf": "PDF", "docx": "Word", "html": "HTML"}
_NOT_FIELDS = ("units", "from_example")


class Form(View):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._specs = session, session.sheet.by_name
        self.draft = Draft(session.sheet, session.typed, session.kept)
        self._sketch = answer.Sketch(session)
        self._edits = tables.Edits()
        self._editor = editor_for(session, self._edits)
        self._tab = "Results" if session.report else "Inputs"
        """What is beside a drawing."""
        self._columns: dict[str, list[str]] = {}
        """For each table whose rows are in view, the columns that were added."""
        self._format, self._file = "pdf", f"my-{session.sheet.name}.toml"
        self._by_storey: set[str] = set()
        self._revealed = ""
        session.on_change, session.on_drawing = self.refresh, self._draw

    def display(self) -> None:
        super().display()
        self._draw()

    def _draw(self) -> None:
        if not self._editor:
            self._sketch.draw()
            self.refresh()

    def kept(self) -> dict[str, Any]:
        session = self._session
        session.kept = self.draft.kept() | {"sheet": session.sheet.name, "parameters": session.parameters}
        return session.kept

    def act(self, action: str, event: Event) -> None:
        self._session.is_apart = not self.is_hosted
        super().act(action, event)
        self._revealed = ""

    def _changed(self) -> None:
        if self.draft.typed != self._session.typed:
            self._session.update(self.draft.typed, gradually=True)

    def _change(self, changes: Typed, in_part: bool = False) -> None:
        if self._editor and self._editor.said:
            self.say(self._editor.said)
            self._editor.said = ""
        self.draft.change(changes, in_part)
        self._changed()

    def _replace(self, typed: Typed) -> None:
        self.draft.replace(with_example_marked(self._session.sheet, typed, typed))
        self._edits.renew()
        self._changed()

    @property
    def _storeys(self) -> int:
        return storeys.count(self._specs.values(), self.draft.typed)

    def on_set(self, event: Event) -> None:
        spec, system = self._specs[event.name], self._session.system
        raw: Any = entries.with_unit(spec, event.value, system)
        if event.at:
            require_current(event, self._storeys, "the number of storeys")
            column = storeys.each_storey(spec, self.draft.typed.get(spec.name), self._storeys)
            column[int(event.at)] = raw
            raw = column if any(column) else None
        elif spec.each:
            raw = [entries.with_unit(spec, text, system) for text in entries.entries_of(spec, event.value)]
            raw *= self._storeys if len(raw) == 1 and spec.name in storeys.ALWAYS_EACH else 1
        self._change(self._with_what_follows({spec.name: raw}), in_part=bool(event.at))

    def _with_what_follows(self, changes: Typed, order: Sequence[int] = ()) -> Typed:
        return changes | self._editor.following(changes, order) if self._editor else changes

    def on_units(self, event: Event) -> None:
        self._change({"units": event.name})

    def on_route(self, event: Event) -> None:
        self.draft.pick(event.name, event.value)
        self._changed()

    def on_fill(self, event: Event) -> None:
        values = {
            name: raw for name, raw in FILLS[event.name].options[event.value].items() if name in self._specs
        }
        values = {name: raw if self._applies(self._specs[name]) else None for name, raw in values.items()}
        self._change({name: [raw] if raw and self._specs[name].each else raw for name, raw in values.items()})
        filled = listed(f"{name} = {raw}" for name, raw in values.items() if raw)
        self.say(f"{event.value}: filled in {filled}. Check this against your own source.")

    def on_confirm(self, event: Event) -> None:
        names = [event.name] if event.name else self._examples()
        had_project = "project" in self.draft.typed
        self._change({name: self.draft.typed[name] for name in names})
        if had_project and "project" not in self.draft.typed:
            self.say("The values are now yours. Give your own: ", self._links(["project"]))

    def on_waive(self, event: Event) -> None:
        self._change(
            {"waive": matters.with_waiver(self._session.sheet, self.draft.typed, event.name, event.value)}
        )

    def on_undo(self, _: Event) -> None:
        self._step(self.draft.undo)

    def on_redo(self, _: Event) -> None:
        self._step(self.draft.redo)

    def _step(self, move: Callable[[], None]) -> None:
        before = self.draft.typed
        move()
        if set(differing_names(before, self.draft.typed)) & set(table_names(self._specs)):
            self._edits.renew()
        self._changed()

    def on_reveal(self, event: Event) -> None:
        self._revealed, self._tab = event.name, "Inputs"

    def on_tab(self, event: Event) -> None:
        self._tab = event.name

    def on_by_storey(self, event: Event) -> None:
        self._by_storey.add(event.name)

    def on_storeys(self, event: Event) -> None:
        """Unless one is named, the top one is removed; or the one under it is repeated, as a roof is light."""
        require_current(event, count := self._storeys, "the number of storeys")
        order, is_added = list(range(1, count + 1)), int(event.at) > 0
        storey = int(event.name or max(count - is_added, 1))
        if "storey_heights" not in self.draft.typed or not (is_added or order[1:]):
            raise UserError("Give the height of one storey at least.")
        order[storey - 1 : storey] = [storey] * 2 * is_added
        changes = storeys.rearranged(self._specs.values(), self.draft.typed, order)
        self._change(self._with_what_follows(changes, order), in_part=True)
        if is_added:
            self.say(f"Storey {storey + 1} is a copy of storey {storey}. Check the height and weight of each.")

    def on_building(self, event: Event) -> None:
        assert self._editor
        self._change(self._editor.act(event), in_part=True)

    def on_package(self, _: Event) -> None:
        session, notebook = self._session, self.notebook
        if session.problems or session.additions or notebook is None:
            raise UserError(
                "A package would leave out your own cells: use Export."
                if session.additions
                else "Mend the inputs first."
                if notebook
                else "Save this notebook first."
            )
        if not packaging.running():
            to_run = jobs.of_form(notebook, session.sheet, session.typed).jobs
            packaging.start(packaging.Order(self.folder, notebook.name, "", "", to_run, session.typed))

    def on_stop(self, _: Event) -> None:
        packaging.stop()

    def on_upload(self, event: Event) -> None:
        (path,) = replace_files(self.folder / "inputs", {Path(event.value).name: event.content})
        self._change({event.name: self._specs[event.name].loaded(path, Path())})
        self._edits.renew()

    def on_rows(self, event: Event) -> None:
        self._columns.setdefault(event.name, []).append(event.value)

    def on_cell(self, event: Event) -> None:
        spec, (number, name) = self._specs[event.name], event.at.split()
        assert isinstance(spec, TableInput)
        text = entries.in_a_cell(spec.columns[name], event.value, self._session.system)
        require_current(event, self._edits.edition, "the table")
        self._change(self._edits.with_cell(self.draft.typed, spec.name, int(number), name, text), True)

    def on_header(self, event: Event) -> None:
        spec = self._specs[event.name]
        assert isinstance(spec, TableInput)
        require_current(event, self._edits.edition, "the table")
        table = tables.with_header(spec, self.draft.typed.get(spec.name), event.at, event.value.strip())
        self._change({spec.name: table}, True)

    def on_add_row(self, event: Event) -> None:
        rows = tables.rows_of(self.draft.typed.get(event.name))
        self._change(self._edits.rewritten(self.draft.typed, event.name, [*rows, {}]), True)

    def on_remove_row(self, event: Event) -> None:
        require_current(event, self._edits.edition, "the table")
        rows = [row for row in tables.rows_of(self.draft.typed.get(event.name)) if row["row"] != int(event.at)]
        self._change(self._edits.rewritten(self.draft.typed, event.name, rows), True)

    def on_parameters(self, _: Event) -> None:
        self._replace(self._session.parameters)
        self.say("The form now has the values of the parameters cell. Undo brings yours back.")

    def on_file(self, event: Event) -> None:
        self._file = event.value

    def on_save_inputs(self, _: Event) -> None:
        self._wrote(documents.save_inputs(self._session.sheet, self.draft.typed, self.folder, self._file))

    def on_load_inputs(self, _: Event) -> None:
        self._replace(documents.load_inputs(self._session.sheet, self.folder, self._file))
        self.say(f"Loaded {self._file}. Undo brings back what was here.")

    def on_format(self, event: Event) -> None:
        self._format = event.value

    def on_export(self, event: Event) -> None:
        """In two steps, with the browser saving the notebook between them."""
        if self._session.problems:
            raise UserError("Mend the inputs first.")
        self.say(tag("progress"), "Making the document…")
        self.refresh()
        self._session.finish()
        if self.is_hosted and not event.at:
            self.widget.send({"do": "save", "then": {"do": "export", "at": "saved"}})
        elif (notebook := self.notebook) is None:
            raise UserError("This notebook's file cannot be found. Save it, restart its kernel and try again.")
        else:
            self._wrote(documents.export(self._session, notebook, self._format))

    def _wrote(self, path: Path) -> None:
        earlier = any(path.name == old.name for old in path.parent.glob("superseded/*/*"))
        self.say("Wrote ", self.link(path), ".", " Earlier versions are in the folder superseded." * earlier)

    def _examples(self) -> list[str]:
        return [name for name in marked(self.draft.typed) if name in self.draft.typed]

    def _applies(self, spec: Input) -> bool:
        return spec.applies_to(self._session.value("code"))

    def html(self) -> Html:
        inputs, (banner, *results) = [self._groups(), self._files()], self._answer()
        if editor := self._editor:
            tabs = {"Results": [editor.beside(), results], "Inputs": inputs}
            side = [
                tag("div.answer" + ".brief" * (self._tab == "Inputs"), banner),
                tag("div", editor.editor()),
                tag("div.bar", [button(n, "tab", n, aria_pressed=str(n == self._tab).lower()) for n in tabs]),
                [tag("div" + ".answer" * (n == "Results"), tabs[n], hidden=n != self._tab) for n in tabs],
            ]
            columns = tag(
                "div.columns.drawn", tag("div.answer.stage", editor.picture()), tag("div.inputs", side)
            )
        else:
            columns = tag("div.columns", tag("div.inputs", inputs), tag("div.answer", banner, results))
        name, typed = self.notebook.name if self.notebook else "", self._session.typed
        package = packaging.shown(self, name, lambda order: order.typed == typed)
        status = tag("div.status", self.status, bool(package) and tag("div.bar", package), aria_live="polite")
        wide = [
            self._field(self._specs[name], hidden=not (self._applies(self._specs[name]) or name in typed))
            for name in table_names(self._specs)
        ]
        return tag("div.form", self._bar(), status, columns, wide)

    def _bar(self) -> Html:
        examples, system = self._examples(), self._session.system
        return tag(
            "div.bar",
            [button(n.upper(), "units", n, aria_pressed=str(n == system).lower()) for n in ("si", "us")],
            button("Undo", "undo", disabled=not self.draft.earlier),
            button("Redo", "redo", disabled=not self.draft.later),
            button(
                f"Confirm {counted(len(examples), 'example value')}",
                "confirm",
                style="mark",
                hidden=not examples,
            ),
            tag("span.apart", menu(_FORMATS, self._format, aria_label="Format", **does("format"))),
            button("Export", "export", style="main"),
            self._session.sheet.has_parts
            and button("Make the package", "package", disabled=bool(packaging.running())),
        )

    def _files(self) -> Html:
        name = tag("input", value=self._file, aria_label="Input file", **does("file"))
        departed = set(differing_names(self.draft.typed, self._session.parameters)) - {"from_example"}
        return tag(
            "details",
            tag("summary", "Input file and parameters cell"),
            tag("div.bar", name, button("Save inputs", "save_inputs"), button("Load inputs", "load_inputs")),
            tag(
                "div.bar",
                f"The form differs from the parameters cell in {counted(len(departed), 'input')}.",
                button("Use the parameters cell", "parameters"),
                hidden=not departed,
            ),
        )

    def _is_missing(self, name: str) -> bool:
        return name in self._specs and is_blank(self.draft.typed.get(name))

    def _answer(self) -> list[Any]:
        report, problems = self._session.report, self._session.problems
        picture = self._sketch.html()
        if report:
            checks = answer.checks(report.working.checks, self._session.system)
            spots = self._editor.spots_by_place if self._editor else {}
            open_matters = matters.html(report, self._links_on_route, spots)
            return [answer.banner(report), picture, answer.remarks(report), open_matters, checks]
        missing = [name for name in problems if self._is_missing(name)]
        wrong = [self._message(name) for name in problems if name not in missing]
        code = self._session.value("code")
        lists = wanted.still_to_give(self._session.sheet, self.draft, code, missing) if missing else ()
        to_give = [
            [tag("p", tag("b", title)), tag("ul.wanted", [tag("li", link) for link in self._links(names)])]
            for title, names in zip(("Still to give", "And for its checks"), lists, strict=False)
            if names
        ]
        banner = tag(
            "div.banner" + ".error" * bool(wrong),
            tag("div.headline", badge("error") if wrong else "No result yet"),
            [problem(text) for text in dict.fromkeys(wrong)],
            to_give,
            role="status",
        )
        return [banner, picture]

    def _links(self, names: Iterable[str]) -> list[Html]:
        specs = (self._specs[name] for name in names if name in self._specs)
        return [tag("a", s.label, href="#", **does("reveal", s.name)) for s in specs if self._applies(s)]

    def _links_on_route(self, names: Iterable[str]) -> list[Html]:
        boxes = wanted.boxes_for(self._session.sheet, self.draft, names)
        return self._links(name for name in boxes if name not in self.draft.hidden)

    def _message(self, name: str) -> str:
        text, spec = self._session.problems.get(name, ""), self._specs.get(name)
        return entries.in_units(spec, text, self._session.system) if spec else text

    def _groups(self) -> list[Html]:
        boxed = (s for s in self._specs.values() if s.name not in _NOT_FIELDS and not isinstance(s, TableInput))
        groups = grouped(boxed, lambda spec: spec.group)
        off_route, problems = self.draft.hidden, self._session.problems
        hidden = {n for n, s in self._specs.items() if n in off_route or not self._applies(s)}
        hidden -= {*wanted.boxes_for(self._session.sheet, self.draft, problems)}
        # Each choice of route stands at the head of the first group that it bears on.
        homes = {
            title: next(group for group, specs in groups.items() if any(s.name in choice.names for s in specs))
            for title, choice in self.draft.choices.items()
        }
        return [
            self._group(group, specs, hidden, [title for title, home in homes.items() if home == group])
            for group, specs in groups.items()
        ]

    def _group(self, title: str, specs: list[Input], hidden: set[str], choices: list[str]) -> Html:
        names, problems = {spec.name for spec in specs} - hidden, self._session.problems
        given = names & self.draft.typed.keys()
        note = "needs mending" if given & problems.keys() else f"{len(given)} given" if given else ""
        is_urgent = bool(names & {*problems, self._revealed})
        return tag(
            "details",
            tag("summary", title, " ", tag("small", note)),
            [self._routes(choice) for choice in choices],
            [self._field(spec, spec.name in hidden) for spec in specs],
            open=bool(given or choices or is_urgent),
            data_urgent=is_urgent,
            hidden=not (names or choices),
        )

    def _routes(self, title: str) -> Html:
        options = {route: route for route in (*self.draft.choices[title].routes, EVERY)}
        return fields.chooser(title, options, self.draft.route(title), does("route", title))

    def _field(self, spec: Input, hidden: bool) -> Html:
        name, raw = spec.name, self.draft.typed.get(spec.name)
        is_example = raw is not None and name in marked(self.draft.typed)
        tick = "✓" if self._editor else "example ✓"
        buttons = [
            is_example
            and button(tick, "confirm", name, style="small.mark", title="Confirm the example's value")
        ]
        before, below, blank = None, None, ""
        if fill := FILLS.get(name):
            options = {"": "Fill in from…"} | {option: option for option in fill.options}
            before = fields.chooser(fill.title, options, "", does("fill", name), hidden=hidden)
        # A required box is not scolded for being empty: the answer lists what is still to give.
        message = "" if spec.required and self._is_missing(name) else self._session.problems.get(name, "")
        if isinstance(spec, TableInput):
            added, system = self._columns.get(name), self._session.system
            table = tables.field(spec, raw, added, message, buttons, self._edits.edition, system)
            return tag("div", table, data_reveal=name == self._revealed, hidden=hidden)
        if spec.each == "storey" and name != "layout":
            values = set(map(entries.as_text, entries.entries_of(spec, raw)))
            if len(values) > 1 or name in (*storeys.ALWAYS_EACH, *self._by_storey):
                raw, below, blank = None, storeys.boxes(spec, raw, self._storeys), "set every storey"
            else:
                raw = next(iter(values), None)
                buttons.append(button("≠", "by_storey", name, style="small", title="Give each storey its own"))
        if name == "storey_heights":
            adding = button("Add a storey under the top one", "storeys", at=1)
            before = tag("div.bar", adding, button("Remove the top storey", "storeys", at=-1))
        shown = fields.field(
            spec,
            raw,
            self._session.system,
            message,
            blank=blank,
            buttons=buttons,
            below=below,
            is_example=is_example,
            hidden=hidden,
            data_reveal=name == self._revealed,
        )
        return joined([before, shown])
