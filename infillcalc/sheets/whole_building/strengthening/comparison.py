"""The building before and after its measures."""

from collections.abc import Sequence
from typing import NamedTuple

from ....calc.calc import Calc
from ....calc.sheet import Report
from ....calc.working import Working
from ....model.building import Building
from ....model.survey.measures import Measure


class State(NamedTuple):
    """A building and its calculation. `report.parts` go with `building.walls`, in order."""

    building: Building
    report: Report

    @classmethod
    def of(cls, report: Report) -> "State":
        return cls(report.working.values["building"], report)


class Strengthening(NamedTuple):
    """What a drawing needs."""

    before: State
    after: State
    measures: Sequence[Measure]


def conclude(calc: Calc, working: Working) -> None:
    """The present score is said first."""
    before = working.before.working
    score = calc.text(before.values["nbs"])
    present = (
        f"is not yet scored, and the rest scores {score}" if before.values["nbs_at_most"] else f"scores {score}"
    )
    working.lead = f"**As it stands, the building {present}.** {working.lead}"


def strengthening_of(report: Report) -> Strengthening | None:
    """Both states of a building that has measures; otherwise None."""
    if not report.before:
        return None
    return Strengthening(State.of(report.before), State.of(report), report.working.values["measures_read"])
