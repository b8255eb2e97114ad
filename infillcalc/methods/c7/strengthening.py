"""C7.9: the options that answer a failing mode."""

from collections.abc import Iterable

from ...calc.calc import Calc
from ...codes.nz_c7.strengthening import OPTIONS


def options(calc: Calc, weaknesses: Iterable[str]) -> None:
    """Each is listed once, however many checks ask for it. A building says what its own walls need."""
    if calc.has("cases"):
        return
    items: list[str] = []
    for option in (option for weakness in weaknesses for option in OPTIONS[weakness]):
        calc.once(option, items.append, option)
    if items:
        calc.section("strengthening", "Ways to strengthen it (C7.9)")
        calc.say("\n".join(f"- {item}" for item in items))
