"""A sheet: its inputs, its working and its results. Text goes in and a `Report` comes out."""

import hashlib
import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from . import verdicts
from .blocks import VERDICTS, Check, Requirement
from .calc import Calc
from .concerns import ANY_INPUT, CATALOGUE, Flag, Rule, worst_first
from .errors import InputError
from .inputs import Input, is_blank, listed, quoted, split_list, unknown_name
from .quantities import quantity
from .rounding import exceeds
from .values import Value
from .working import Working

_TITLE = "Title block and page"
TITLE_BLOCK = (
    Input(
        "id",
        "Element",
        str,
        group=_TITLE,
        aliases=("panel", "panel id", "wall id", "mark", "ref", "element", "panel no", "wall no"),
    ),
    Input("project", "Project", str, group=_TITLE, aliases=("project name",)),
    Input("job", "Job number", str, group=_TITLE, aliases=("job no", "job number")),
    Input("by", "Calculated by", str, group=_TITLE),
    Input("checked", "Checked by", str, group=_TITLE, aliases=("checked by",)),
    Input("revision", "Revision", str, group=_TITLE, aliases=("rev",)),
    Input("date", "Date", str, group=_TITLE),
    Input("units", "Units on the page", ("si", "us"), default="si", group=_TITLE, synonyms={"metric": "si"}),
    Input("paper", "Paper size", ("a4", "letter"), group=_TITLE, if_blank="A4, or Letter with US units"),
    Input("logo", "Logo: path of a PNG or JPEG file", str, group=_TITLE),
    Input("from_example", "Names of the inputs that still hold the example's values", str, group=_TITLE),
)
PRESENTATION = frozenset(
    {"explore", "sweep", "description", "recommendations", *(spec.name for spec in TITLE_BLOCK)}
)
"""Inputs that change no number."""

UNUSED = Rule("not-used", "Given, but not used in this calculation: {names}.", level="note", of_part=True)

Work = Callable[[Calc], object]


class Result(NamedTuple):
    name: str
    kind: Any
    meaning: str


@dataclass(frozen=True, eq=False)
class Sheet:
    """A calculation: `work` reads `inputs` from a `Calc` and writes its steps and checks there."""

    name: str
    title: str
    inputs: Sequence[Input]
    work: Work
    _: KW_ONLY
    basis: str | Mapping[str, str] = ""
    """The document followed, or one for each choice of `code`."""
    excludes: Sequence[str] = ()
    """What the sheet does not cover."""
    results: Sequence[Result] = ()
    """What it reports; every worked value if empty."""
    afterwards: Callable[[Calc, "Sheet", Working], None] | None = None
    """Optional sections that run the sheet again on other inputs."""
    required: Sequence[Requirement] | Mapping[str, Sequence[Requirement]] = ()
    """The checks that its source requires, or those for each choice of `code`."""
    common_sections: Collection[str] = ()
    """If there are any, a package may bind only these, and those that lead to the checks that it governs."""
    has_parts: bool = False
    """Whether its parts have calculations of their own."""
    family: Sequence["Sheet"] = ()
    """The sheets that share one description with it, whose inputs it names as unused and does not refuse."""

    @cached_property
    def by_name(self) -> dict[str, Input]:
        own = {spec.name: spec for spec in self.inputs}
        return own | {"waive": own.get("waive", verdicts.WAIVE)} | {spec.name: spec for spec in TITLE_BLOCK}

    @cached_property
    def related(self) -> dict[str, Input]:
        """The inputs that only others of its family take."""
        specs = (spec for sheet in reversed(self.family) for spec in sheet.inputs)
        return {spec.name: spec for spec in specs if spec.name not in self.by_name}

    @cached_property
    def waivable(self) -> list[str]:
        lists = [
            each
            for sheet in (self, *self.family)
            for each in (sheet.required.values() if isinstance(sheet.required, Mapping) else [sheet.required])
        ]
        inputs = [*self.related, *self.by_name]
        concerns = [
            rule.waiver(name)
            for rule in CATALOGUE.values()
            if rule.input
            for name in (inputs if rule.input == ANY_INPUT else [rule.input])
        ]
        rules = (rule.id for rule in CATALOGUE.values() if rule.input == ANY_INPUT)
        return [*concerns, *rules, *inputs, *(required.name for each in lists for required in each)]

    @cached_property
    def _essential(self) -> list[Input]:
        return [spec for spec in self.inputs if spec.required]

    @cached_property
    def _with_limits(self) -> list[Input]:
        return [spec for spec in self.inputs if spec.usual]

    def read(self, typed: Mapping[str, Any], others: Collection[str] = ()) -> dict[str, Any]:
        """Parse what was typed, reporting every problem at once. `others` are more names that are no error."""
        given: dict[str, Any] = {}
        problems: dict[str, str] = {}
        for name, raw in typed.items():
            if name not in self.by_name:
                if name not in self.related and name not in others:
                    problems[name] = unknown_name(name, [*self.by_name, *self.related, *others])
            elif not is_blank(raw):
                try:
                    given[name] = self.by_name[name].parse(raw)
                    if self.by_name[name] is verdicts.WAIVE:
                        given[name] = verdicts.read_waivers(given[name], self.waivable)
                except InputError as error:
                    problems |= error.problems
        for spec in self._essential:
            needed = not spec.codes or given.get("code") in spec.codes
            if needed and spec.name not in given and spec.name not in problems:
                problems[spec.name] = spec.missing()
        if problems := problems | self.conflicts(given, typed):
            raise InputError(problems)
        return given

    def conflicts(self, given: Mapping[str, Any], typed: Mapping[str, Any]) -> dict[str, str]:
        """A sentence for each input that passes another which bounds it."""
        problems = {}
        for name in given:
            spec = self.by_name[name]
            other = spec.not_above or spec.not_below
            if other not in given:
                continue
            mine, theirs = split_list(given[name]), split_list(given[other])
            pairs = zip(mine * len(theirs), theirs * len(mine), strict=True)
            comparable = len(mine) == len(theirs) or 1 in (len(mine), len(theirs))
            if comparable and any(exceeds(a, b) if spec.not_above else exceeds(b, a) for a, b in pairs):
                word = "more" if spec.not_above else "less"
                problems[name] = (
                    f"{name} = {quoted(typed[name])} is {word} than {other} = {quoted(typed[other])}: "
                    f"give no {word} than {other}."
                )
        return problems

    def requirements(self, given: Mapping[str, Any]) -> Sequence[Requirement]:
        return self.required[given["code"]] if isinstance(self.required, Mapping) else self.required

    def _waivers(self, given: Mapping[str, Any]) -> Sequence[str]:
        return given.get("waive", ()) if self.by_name["waive"] is verdicts.WAIVE else ()

    def run(self, given: Mapping[str, Any], additions: Sequence[Work] = ()) -> Working:
        """The working for parsed inputs, without the optional sections."""
        working = Working(given)
        calc = Calc(self.by_name, working)
        working.outcome = self.work(calc)
        for addition in additions:
            addition(calc)
        verdicts.close(calc, working, self.requirements(given), self._with_limits, self._waivers(given))
        return working

    def calculate(
        self, typed: Mapping[str, Any], others: Collection[str] = (), additions: Sequence[Work] = ()
    ) -> "Report":
        working = self.run(self.read(typed, others), additions)
        if self.afterwards:
            self.afterwards(Calc(self.by_name, working), self, working)
        self._name_unused(working, typed)
        return Report(self, typed, working)

    def _name_unused(self, working: Working, typed: Mapping[str, Any]) -> None:
        accounted = working.used | PRESENTATION
        unused = [
            name
            for name, value in working.given.items()
            if name not in accounted and name != "waive" and value != self.by_name[name].default_value
        ]
        unused += [n for n, raw in typed.items() if not (n in self.by_name or n in accounted or is_blank(raw))]
        if unused:
            Calc(self.by_name, working).concern(UNUSED, names=listed(unused))


class Report:
    """A finished calculation."""

    def __init__(self, sheet: Sheet, typed: Mapping[str, Any], working: Working) -> None:
        self.sheet = sheet
        self.typed = typed
        self.working = working
        self.place: Mapping[str, Any] = {}
        """Where a part stands in its building."""

    def __repr__(self) -> str:
        return f"<{self.sheet.name} report: {self.verdict}>"

    @property
    def verdict(self) -> str:
        return self.working.verdict

    @property
    def results(self) -> dict[str, Any]:
        """The sheet's results as forallpeople quantities; ratios are floats, and None does not apply."""
        return {name: _each(value, _as_quantity) for name, value in self.values.items()}

    @property
    def checks(self) -> list[dict[str, Any]]:
        return [_check_record(check) for check in self.working.checks]

    @property
    def raised(self) -> list[Flag]:
        """Its flags, with one for each check that was not made or was waived; the worst first."""
        return worst_first([*self.working.flags, *verdicts.reasons(self.working)])

    @property
    def flags(self) -> list[str]:
        return [*map(str, self.raised)]

    @property
    def parts(self) -> list["Report"]:
        """A building's walls."""
        return self.working.parts

    @property
    def before(self) -> "Report | None":
        """The building as it stands, if this report is of the building with its measures."""
        before: Report | None = self.working.before
        return before

    @property
    def files(self) -> dict[str, str]:
        """The text of each file that goes with it, by the ending of its name."""
        return {ending: write() for ending, write in self.working.files.items()}

    @property
    def values(self) -> dict[str, Any]:
        if self.sheet.results:
            return {result.name: self.working.value(result.name) for result in self.sheet.results}
        return {name: value for name, value in self.working.values.items() if isinstance(value, Value)}

    @property
    def basis(self) -> str:
        basis = self.sheet.basis
        return basis if isinstance(basis, str) else basis[self.working.given["code"]]

    @cached_property
    def fingerprint(self) -> str:
        """Ten hex digits that change with any input that could change a number."""
        given = sorted(
            (name, _each(v, _rounded)) for name, v in self.working.given.items() if name not in PRESENTATION
        )
        return hashlib.sha256(repr((self.sheet.name, given)).encode()).hexdigest()[:10]

    def to_dict(self) -> dict[str, Any]:
        """The object that `infillcalc check --json` prints: numbers in N, m and Pa."""
        working, governing = self.working, self.working.governing
        return {
            "id": working.given.get("id"),
            "sheet": self.sheet.name,
            "code": working.given.get("code"),
            "verdict": working.verdict,
            "governing": governing and governing.name,
            "utilisation": governing and _finite(governing.utilisation),
            "mode": working.mode or None,
            "results": {name: _each(value, _finite) for name, value in self.values.items()},
            "checks": self.checks,
            "flags": self.flags,
            **verdicts.records(working),
            **({"weaknesses": working.weaknesses} if self.sheet.has_parts else {}),
            **({"before": self.before.to_dict()} if self.before else {}),
            **self.place,
        }


def error_record(sheet: str, typed: Mapping[str, Any], message: str) -> dict[str, Any]:
    """The counterpart of `Report.to_dict` for a calculation that could not be done."""
    id_, code = (None if is_blank(typed.get(name)) else str(typed[name]) for name in ("id", "code"))
    record: dict[str, Any] = {"id": id_, "sheet": sheet, "code": code, "verdict": "error"}
    record |= {"governing": None, "utilisation": None, "mode": None, "results": {}, "checks": [], "flags": []}
    return {**record, **verdicts.records(Working({})), "error": message}


def badness(record: Mapping[str, Any]) -> tuple[int, float]:
    """Sorts records worst first."""
    # A governing check without a utilisation is a demand on no capacity at all.
    utilisation = record["utilisation"]
    if utilisation is None:
        utilisation = math.inf if record["governing"] else 0.0
    return VERDICTS.index(record["verdict"]), -utilisation


def _each(value: Any, convert: Callable[[Any], Any]) -> Any:
    if isinstance(value, list):
        return [_each(entry, convert) for entry in value]
    return None if value is None else convert(value)


def _as_quantity(value: Any) -> Any:
    return quantity(value, value.kind.dimension) if isinstance(value, Value) else value


def _finite(number: float) -> float | None:
    return (number if isinstance(number, int) else float(number)) if math.isfinite(number) else None


def _rounded(value: Any) -> Any:
    return f"{float(value):.9e}{getattr(value, 'name', '')}" if isinstance(value, float) else value


def _check_record(check: Check) -> dict[str, Any]:
    return {
        "name": check.name,
        "demand": _finite(check.demand),
        "capacity": _finite(check.capacity),
        "utilisation": _finite(check.utilisation),
        "verdict": "pass" if check.passes else "fail",
        "role": check.role,
        "clause": check.clause,
        "score": check.score and _finite(check.score),
    }
