"""A lesson's boxes: one for the student's name, and one for each answer."""

from collections.abc import Callable, Mapping
from typing import Any, ClassVar
from weakref import WeakSet

from .marking import Question
from .tags import Html, button, does, emphasised, menu, tag
from .view import Event, View


class AnswerBox(View):
    def __init__(self, question: Callable[[], Question], kept: Mapping[str, Any]) -> None:
        super().__init__()
        self._question = question
        self._answer, self._is_checked = str(kept.get("answer", "")), bool(kept.get("checked"))

    def kept(self) -> dict[str, Any]:
        return {"answer": self._answer, "checked": self._is_checked}

    def on_answer(self, event: Event) -> None:
        self._answer, self._is_checked = event.value.strip(), False

    def on_check(self, _: Event) -> None:
        self._is_checked = True

    def html(self) -> Html:
        question, entry = self._question(), {"aria_label": "Your answer", **does("answer")}
        if question.options:
            options = {"": "Choose…"} | {option: option for option in question.options}
            box = menu(options, question.option(self._answer), **entry)
        else:
            box = tag("input", value=self._answer, data_submits=True, **entry)
        marked = self._is_checked and (question.mark(self._answer) if self._answer else "Give an answer first.")
        said = tag("span", marked and emphasised(marked.replace("*Hint:*", "**Hint:**")), role="status")
        return tag("div.bar", box, button("Check", "check", style="main"), said)


class NameBox(View):
    """Each of a lesson's exercises has one, and they all hold the same name."""

    _all: ClassVar[WeakSet["NameBox"]] = WeakSet()

    def __init__(self, rename: Callable[[str], None], kept: Mapping[str, Any]) -> None:
        super().__init__()
        self._rename, self.name = rename, str(kept.get("student", ""))
        self._all.add(self)

    def kept(self) -> dict[str, Any]:
        return {"student": self.name}

    def on_name(self, event: Event) -> None:
        for box in list(self._all):
            box.name = event.value.strip()
            box._rename(box.name)
            box.refresh()

    def html(self) -> Html:
        box = tag("input", value=self.name, **does("name"))
        return tag("div", tag("label.bar", "For numbers of your own, type your name:", box), self.status)
