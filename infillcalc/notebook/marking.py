"""A question: its key, and whether a student's answer is right."""

import math
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..calc.errors import InputError
from ..calc.inputs import Input, listed, value_text
from ..calc.kinds import Score, kind_of
from ..calc.markdown import escape
from ..calc.rounding import exceeds
from ..calc.values import Value

_OVER_100 = re.compile(r"(over|above|more than|>) *100 *(% *(nbs)?)?", re.I)


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", text.casefold()))


class Question(NamedTuple):
    expected: Value | str
    options: Sequence[str]
    """What an answer in words is chosen from."""
    hint: str
    tolerance: float
    system: str

    @property
    def _is_over_100(self) -> bool:
        score = self.expected
        return isinstance(score, Value) and score.kind is kind_of(Score) and exceeds(score, 100)

    @property
    def key(self) -> str:
        """As the sheet prints it, except that a score over 100 has its number."""
        return f"{self.expected:.0f} %NBS" if self._is_over_100 else value_text(self.expected, self.system)

    def option(self, answer: str) -> str:
        """The one option of whose words the answer has the greatest share, if there is one."""
        said = _words(answer)
        shares = {o: (len(said & _words(o)) / len(_words(o)), len(said & _words(o))) for o in self.options}
        best = [option for option, share in shares.items() if share == max(shares.values()) and share[0]]
        return best[0] if len(best) == 1 else ""

    def mark(self, answer: Any) -> str:
        if isinstance(self.expected, Value):
            right, why = self._number(answer, self.expected)
        else:
            chosen = self.option(str(answer))
            right, why = chosen == self.expected, "" if chosen else f"Choose {listed(self.options, 'or')}."
        return f"**✓ Correct.** {why}" if right else f"**✗ Not yet.** {why} *Hint:* {self.hint}"

    def _number(self, answer: Any, expected: Value) -> tuple[bool, str]:
        kind, sheets = expected.kind, f"The sheet gives {self.key}."
        if kind is kind_of(Score) and _OVER_100.fullmatch(str(answer).strip()):
            return self._is_over_100, sheets if self._is_over_100 else "Too high."
        read = Input("answer", "", kind, "-1e30 " + kind.si.text).parse
        try:
            given = read(answer)
        except InputError as error:
            unit = kind.unit(self.system).text
            reason = str(error).partition(": give")[0].replace("answer = ", "Your answer ", 1)
            return False, escape(f"{reason}: give {kind.noun}{unit and f', such as 12 {unit}'}.")
        # Rounding moves a low score by more than the tolerance.
        if abs(given - expected) <= self.tolerance * abs(expected) or math.isclose(given, read(self.key)):
            return True, sheets
        power = math.log10(given / expected) if given * expected > 0 else 0
        if round(power) and abs(power - round(power)) < 0.01:
            return False, "The digits are right but the size is not: check your units."
        return False, f"Too {'high' if given > expected else 'low'}, by more than {100 * self.tolerance:g} %."
