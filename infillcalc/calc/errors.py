"""The errors that a user can cause and mend. Each reads as a plain sentence."""

from collections.abc import Mapping
from typing import NoReturn


class UserError(Exception):
    """Something the user can put right; shown without a traceback."""

    def _render_traceback_(self) -> list[str]:
        return [str(self)]


class OptionError(UserError):
    """One that an option of the command line would mend. The screen has none, so it has other advice."""

    def __init__(self, cause: str, by_option: str, on_screen: str) -> None:
        super().__init__(cause, by_option, on_screen)

    def __str__(self) -> str:
        return f"{self.args[0]}: {self.args[1]}."

    @property
    def on_screen(self) -> str:
        return f"{self.args[0]}: {self.args[2]}."


class InputError(UserError, ValueError):
    """Bad input. `problems` maps each input's name to one sentence about it."""

    def __init__(self, problems: Mapping[str, str]) -> None:
        super().__init__(problems)
        self.problems = dict(problems)

    def __str__(self) -> str:
        return " ".join(dict.fromkeys(self.problems.values()))


def refuse(name: str, sentence: str) -> NoReturn:
    raise InputError({name: sentence})


class FormulaError(UserError):
    """A formula that cannot be printed as it runs."""
