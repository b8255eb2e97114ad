"""What the drawings of a panel need to know about it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...calc.calc import Calc
from ...calc.kinds import Length, kind_of
from ...calc.values import Value
from ...model.openings import Opening, captors, openings, unplaced

_NONE = Value(0, kind_of(Length))


class Outline(NamedTuple):
    h: Value
    L: Value
    h_col: Value | None
    d_col: Value | None
    d_beam: Value | None
    gap_top: Value
    gap_side: Value
    openings: Sequence[Opening]
    partial: bool
    captors: Sequence[Opening | None]


def _outline(calc: Calc) -> Outline:
    given = calc.given.get
    voids = given("gap_top", _NONE), given("gap_side", _NONE), openings(calc.given)
    sizes = given("h_col"), given("d_col"), given("d_beam")
    return Outline(
        calc["h_inf"], calc["L_inf"], *sizes, *voids, given("partial_height", False), captors(calc.given)
    )


def _caption(calc: Calc, subject: str) -> str:
    guesses = {
        "the members' depths": not (calc.has("d_col") and calc.has("d_beam")),
        "the openings' shape and place": unplaced(calc.given),
        "the gaps": calc.given.get("gap_top") or calc.given.get("gap_side"),
    }
    loose = "; ".join(name for name, guessed in guesses.items() if guessed)
    return f"{subject}, to scale." + (f" Indicative only: {loose}." if loose else "")


def draw(calc: Calc, figure: str, subject: str, **data: Any) -> None:
    """The sheet's sketch of the panel."""
    calc.section("drawing", "Drawing")
    calc.draw(figure, _caption(calc, subject), outline=_outline(calc), **data)
