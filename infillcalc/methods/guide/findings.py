"""A check that is worked but not yet recorded, so that a search can try it and a page can pick the worst."""

from collections.abc import Sequence
from typing import NamedTuple

from ...calc.blocks import Check, Requirement
from ...calc.calc import Calc
from ...calc.concerns import Place, numbered
from ...calc.inputs import listed
from ...calc.kinds import Utilisation
from ...calc.rounding import exceeds
from ...calc.values import Value, value
from .required import COLUMN, JOINT


class Finding(NamedTuple):
    """One criterion at one storey, or at one panel of it. Indices count from zero."""

    criterion: Requirement
    storey: int
    bay: int | None
    demand: Value
    capacity: Value
    blanks: Sequence[str] = ()
    """The inputs that were taken at their conservative bound."""
    least_demand: float = 0
    """The demand with them at their favourable bound."""

    @property
    def utilisation(self) -> float:
        return Check(self.criterion, self.demand, self.capacity).utilisation

    @property
    def passes(self) -> bool:
        return not exceeds(self.demand, self.capacity)

    @property
    def could_pass(self) -> bool:
        return not exceeds(self.least_demand if self.blanks else self.demand, self.capacity)

    @property
    def usage(self) -> Value:
        return value(self.utilisation, Utilisation)

    @property
    def severity(self) -> tuple[bool, float]:
        """A sure failure comes before one that rests on a blank, and rounding decides nothing."""
        return not self.could_pass, round(self.utilisation, 7)

    def verify(self, calc: Calc, where: str | None = None) -> None:
        where = f"storey {self.storey + 1}" if where is None else where
        calc.verify_bounded(
            self.criterion, self.demand, self.capacity, self.blanks, lambda: self.could_pass, where
        )


class Bounded(NamedTuple):
    """A demand, with any blank inputs at their conservative bound."""

    demand: Value
    blanks: tuple[str, ...]
    least: float
    """With them at their favourable bound."""

    def against(
        self, criterion: Requirement, capacity: Value, storey: int = 0, bay: int | None = None
    ) -> Finding:
        return Finding(criterion, storey, bay, self.demand, capacity, self.blanks, self.least)


def worst(findings: Sequence[Finding]) -> Finding:
    """The most severe; of equals the first, so that every machine agrees."""
    return max(findings, key=lambda finding: finding.severity)


def by_storey(findings: Sequence[Finding]) -> list[Finding]:
    """The worst in each storey that has any, from the top down as tables are printed."""
    storeys: dict[int, list[Finding]] = {}
    for finding in findings:
        storeys.setdefault(finding.storey, []).append(finding)
    return [worst(storeys[index]) for index in sorted(storeys, reverse=True)]


def mark(calc: Calc, findings: Sequence[Finding], place: Place | None = None) -> None:
    """Keep for the drawing each strength that is decided, and each limit that is missed."""
    for found in findings:
        role, storey = found.criterion.role, found.storey + 1
        own = Place("storey", storey)
        if found.bay is not None and found.criterion not in (COLUMN, JOINT):
            own = Place("wall", f"{storey}-A-{found.bay + 1}")
        if role == "strength" if found.passes else role != "advisory" and not found.could_pass:
            calc.mark(place or own, found.criterion, found.utilisation)


def record(calc: Calc, findings: Sequence[Finding], name: str = "") -> None:
    """Add a check for each storey that fails, or for the most utilised if none does. `name` titles them."""
    mark(calc, findings)
    failing = [f for f in by_storey(findings)[::-1] if not f.passes and f.criterion.role != "advisory"]
    for found in failing or ([worst(findings)] if findings else []):
        if name:
            calc.verify(
                found.criterion, found.demand, found.capacity, name=f"{name}, storey {found.storey + 1}"
            )
        else:
            found.verify(calc)


def each_storey(
    criterion: Requirement, demands: Sequence[Value | None], capacities: Sequence[Value] | None
) -> list[Finding]:
    """A finding for each storey that has a demand; none if the capacities are not known."""
    pairs = enumerate(zip(demands, capacities or (), strict=False))
    return [Finding(criterion, i, None, own, most) for i, (own, most) in pairs if own is not None]


def say_if_undecided(calc: Calc, findings: Sequence[Finding]) -> None:
    """Name the storeys in which a blank input decides the check."""
    if undecided := [f for f in by_storey(findings) if f.could_pass and not f.passes]:
        calc.say(
            f"In {numbered('storey', [f.storey + 1 for f in undecided])} the check is not met at the "
            f"conservative bound of {listed(f'`{name}`' for name in undecided[0].blanks)}, but would be at "
            "the favourable bound, so it is not decided."
        )
