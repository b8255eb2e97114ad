"""Exercises that check a student's answer against the sheet's own working."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from IPython.display import DisplayHandle, display

from ..calc.errors import UserError
from ..calc.inputs import is_blank, lower_first, value_text
from ..calc.markdown import escape, table
from ..calc.sheet import PRESENTATION, Report, Sheet
from ..calc.values import Value, symbol_latex
from ..methods.records import ARCHING_MODES, SHEAR_MODES
from ..sheets import find
from . import kernel
from .marking import Question

_MODES = ((*SHEAR_MODES, "corner crushing"), tuple(ARCHING_MODES.values()))
_VERDICTS = ("pass", "review", "fail")


def _say(markdown: str) -> None:
    display({"text/markdown": markdown}, raw=True)


def _options(name: str, expected: str, report: Report) -> list[str]:
    """In the order of the alphabet, which gives nothing away."""
    checks = [lower_first(check.required.name) for check in report.working.checks]
    modes = next((modes for modes in _MODES if expected in modes), checks)
    return sorted({expected, *(_VERDICTS if name == "verdict" else modes)})


class Exercise:
    """One student's numbers, already worked. Made by `exercise`."""

    def __init__(self, report: Report, student: str, answer_key: bool) -> None:
        self._report, self._student, self._answer_key = report, student, answer_key
        self._boxes: list[Any] = []

    def check(self, name: str, answer: Any, hint: str, *, tolerance: float = 0.02, storey: int = 1) -> None:
        """Mark an answer for a worked value, "mode" or "verdict". `storey` picks from a list."""
        question = self._question(name, hint, tolerance, storey)
        if self._answer_key:
            whose = self._student and f" (for {escape(self._student)})"
            _say(f"**Answer: {question.key}**{whose}")
        elif is_blank(answer):
            _say("*Type your answer between the quotes, then run this cell.*")
        else:
            _say(question.mark(answer))

    def ask(self, name: str, hint: str, *, tolerance: float = 0.02, storey: int = 1) -> None:
        """As `check`, but with a box or a list for the answer, and a Check button."""
        question = partial(self._question, name, hint, tolerance, storey)
        if self._answer_key:
            self.check(name, None, hint, storey=storey)
        elif kernel.is_live():
            from .answer_box import AnswerBox

            self._boxes.append(box := AnswerBox(question, kernel.kept()))
            box.display()
        else:
            question()  # so that a lesson's mistake shows in a batch too
            _say("*Run this notebook to answer.*")

    def _question(self, name: str, hint: str, tolerance: float, storey: int) -> Question:
        working = self._report.working
        expected = {"mode": working.mode, "verdict": working.verdict}.get(name) or working.value(name)
        expected = expected[storey - 1] if isinstance(expected, list) else expected
        if not isinstance(expected, Value | str):
            raise UserError(f"The sheet works out no {name} for these numbers, so it cannot be asked for.")
        options = _options(name, expected, self._report) if isinstance(expected, str) else []
        return Question(expected, options, hint, tolerance, working.given.get("units", "si"))

    def _ask_name(self, work: Callable[[str], Report]) -> None:
        """The numbers and the marks follow the name that is typed."""
        from .answer_box import NameBox

        def rename(student: str) -> None:
            self._report = work(student)
            numbers.update({"text/markdown": _numbers(self._report, student)}, raw=True)
            for box in self._boxes:
                box.refresh()

        numbers, name = DisplayHandle(), NameBox(rename, kernel.kept())
        name.display()
        self._report = work(name.name)
        numbers.display({"text/markdown": _numbers(self._report, name.name)}, raw=True)


def _numbers(report: Report, student: str) -> str:
    given, system = report.working.given, report.working.given.get("units", "si")
    specs = [spec for spec in report.sheet.inputs if spec.name in given and spec.name not in PRESENTATION]
    rows = [
        [
            escape(s.label),
            f"${symbol_latex(s.symbol or s.name)}$" if s.quantity else "",
            escape(value_text(given[s.name], system)),
        ]
        for s in specs
    ]
    title = f"Numbers for {escape(student)}" if student else "Your numbers"
    return table({"header": [title, "Symbol", "Value"], "rows": rows, "right": [False, False, True]})


def _pick(student: str, name: str, choices: Sequence[Any]) -> Any:
    digest = hashlib.sha256(f"{student}/{name}".encode()).digest()
    return choices[int.from_bytes(digest) % len(choices)]


def exercise(
    sheet: str | Sheet,
    inputs: Mapping[str, Any],
    student: object = "",
    answer_key: bool = False,
    /,
    **choices: Sequence[Any],
) -> Exercise:
    """Show a student's numbers: `inputs`, with one of each list of `choices`, the same every time."""

    def work(who: str) -> Report:
        own = {name: _pick(who.casefold(), name, options) for name, options in choices.items()}
        return find(sheet).calculate({**inputs, **own})

    name = str(student).strip()
    made = Exercise(work(name), name, answer_key)
    if name or answer_key or not kernel.is_live():
        _say(_numbers(made._report, name))
    else:
        made._ask_name(work)
    return made
