"""`Working`: the record of one run of a sheet, and the verdict that follows from it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from .blocks import Check, Omission, Section
from .concerns import Flag, Place


@dataclass
class Working:
    """Everything that one run of a sheet read, worked out and wrote."""

    given: Mapping[str, Any]
    values: dict[str, Any] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    sections: dict[str, Section] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    flags: list[Flag] = field(default_factory=list)
    readings: dict[str, None] = field(default_factory=dict)
    lead: str = ""
    """The score, which is said before anything else."""
    headline: list[str] = field(default_factory=list)
    mode: str = ""
    made: set[str] = field(default_factory=set)
    excused: dict[str, str] = field(default_factory=dict)
    """Why each required check does not apply."""
    not_made: dict[str, Omission] = field(default_factory=dict)
    undecided: set[str] = field(default_factory=set)
    """Those not made because they hold at only one end of a blank input's range."""
    waived: dict[str, str] = field(default_factory=dict)
    """The engineer's reason for each check or concern that was waived."""

    outcome: object = None
    """What the sheet's `work` returned, in a type of the sheet's own."""
    weaknesses: list[dict[str, Any]] = field(default_factory=list)
    """A building's, worst first, as the JSON has them."""
    before: Any = None
    """The `Report` of a building as it stands, if this is that of the building with its measures."""
    utilisations: dict[Place, tuple[float, str]] = field(default_factory=dict)
    """The greatest at each place of a drawing, and its check's name."""
    parts: list[Any] = field(default_factory=list)
    """A `Report` for each part that has a calculation of its own, as a building's walls have."""
    files: dict[str, Callable[[], str]] = field(default_factory=dict)
    """What writes each file that goes with the calculation, by the ending of its name."""

    def value(self, name: str) -> Any:
        return self.values.get(name, self.given.get(name))

    @property
    def verdict(self) -> str:
        counted = [check for check in self.checks if check.role != "advisory"]
        levels = {flag.level for flag in self.flags}
        if "fail" in levels or not all(check.passes for check in counted):
            return "fail"
        if "review" in levels or self.undecided & self.not_made.keys():
            return "review"
        if not any(check.role == "strength" for check in counted):
            return "unchecked"
        return "review" if self.not_made else "pass"

    @property
    def holds(self) -> bool:
        """Whether it would pass, but for checks that lack an input of their own."""
        doubtful = self.undecided & self.not_made.keys()
        return self.verdict in ("pass", "review") and self.in_range and not doubtful

    @property
    def in_range(self) -> bool:
        """Whether the method applies with no reservation."""
        return all(flag.level == "note" for flag in self.flags)

    @property
    def governing(self) -> Check | None:
        """The most utilised check. A limit that is met says nothing about strength, so it cannot govern."""
        counted = [c for c in self.checks if c.role == "strength" or (c.role == "limit" and not c.passes)]
        if any(check.score is not None for check in counted):  # a protected member's margin sets no score
            counted = [check for check in counted if check.score is not None or not check.passes]
        return max(counted, key=lambda check: round(check.utilisation, 7), default=None)
