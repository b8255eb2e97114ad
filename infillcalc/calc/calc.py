"""`Calc`: the page that a sheet writes its working on."""

import copy
import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NoReturn, Self, TypeVar

from .arguments import argument_of, compared
from .blocks import Check, Drawing, Heading, Omission, Requirement, Role, Section, Stated, Table
from .concerns import ANY_INPUT, Flag, Level, Place, Rule
from .equation import Equation, Step, combination
from .errors import FormulaError, InputError
from .inputs import Input, listed, value_text
from .kinds import kind_of
from .rounding import exceeds
from .values import Symbol, Value
from .working import Working

NEGATIVE_CAPACITY = Rule(
    "negative-capacity",
    "{check}: the capacity was worked out as negative, which may mean that there is none. Work it as a "
    "positive size; a negative demand is compared with that.",
)
NEGATIVE_DEMAND = Rule(
    "negative-demand",
    "{check}: the demand is negative, so its size is compared with the capacity.",
    level="note",
)
UNBALANCED = Rule("faulty-formula", "{fault}", when="Your own formula does not balance, or cannot be printed")
DOUBTFUL = Rule("doubtful-argument", "{doubt}", when="An argument may be in the wrong kind of unit")

T = TypeVar("T")


class Calc:
    """Holds the inputs and every value worked so far, by name, and records what is to be printed."""

    def __init__(self, inputs: Mapping[str, Input], working: Working) -> None:
        self._inputs = inputs
        self.given = working.given
        """The inputs as they were given. To read one here, for a drawing or a cross-check, is not to use it."""
        self._values = working.values
        self._working = working
        self._done: dict[Hashable, tuple[tuple[Any, ...], Any]] = {}
        self._section = working.sections.setdefault("working", Section("Working"))
        self.units: str = working.given.get("units", "si")

    def __copy__(self) -> Self:
        """Four times as quick as the usual way, and a panel takes thirty branches."""
        other = object.__new__(type(self))
        other.__dict__ = self.__dict__.copy()
        return other

    # Reading values

    def get(self, name: str) -> Any:
        """A worked value, an input or its default; otherwise None."""
        if name in self._values:
            return self._values[name]
        if name not in self._inputs:
            return None
        self._working.used.add(name)
        return self.given[name] if name in self.given else self._inputs[name].default_value

    def __getitem__(self, name: str) -> Any:
        if (value := self._values.get(name)) is None and (value := self.get(name)) is None:
            if name in self._inputs:
                raise InputError({name: self._inputs[name].missing()})
            raise FormulaError(f"{name} is not an input of this sheet and has not been worked out.")
        return value

    def __setitem__(self, name: str, value: Any) -> None:
        self._values[name] = value

    def has(self, name: str) -> bool:
        """Whether the user gave it or it has been worked out. A default does not count."""
        return self._values.get(name) is not None or name in self.given

    def require(self, *names: str, why: str = "") -> None:
        """Stop with a sentence for each of these inputs that is missing."""
        missing = {name: self._inputs[name].missing(why) for name in names if self.get(name) is None}
        if missing:
            raise InputError(missing)

    def use(self, name: str) -> None:
        """Count an input as used, though it was read by other means."""
        self._working.used.add(name)

    def blank(self, *names: str) -> list[str]:
        """Those of these inputs that the user did not give."""
        return [name for name in names if name not in self.given]

    def refuse(self, name: str, reason: str) -> NoReturn:
        """Stop because an input does not fit the others: `name = value <reason>.`"""
        raise InputError({name: f"{name} = {self.text(self.given.get(name, self.get(name)))} {reason}."})

    @property
    def governing(self) -> Check | None:
        """The most utilised check so far."""
        return self._working.governing

    @property
    def checks(self) -> Sequence[Check]:
        return self._working.checks

    @property
    def used(self) -> set[str]:
        return self._working.used

    @property
    def made(self) -> set[str]:
        """The names of the required checks that have been made."""
        return self._working.made

    @property
    def flags(self) -> Sequence[Flag]:
        return self._working.flags

    def text(self, value: Any) -> str:
        """A value in this sheet's units, for use in a sentence."""
        return value_text(value, self.units)

    # Working

    def step(self, formula: Equation, result: Symbol | None = None, /, **arguments: float) -> Value:
        """Work a formula and print it. Arguments not named here are looked up by their own names."""
        if not isinstance(formula, Equation) or not (result is None or isinstance(result, Symbol)):
            raise FormulaError("Give step the formula itself, and any arguments by name: step(V_c, d=...).")
        result = result or formula.result
        self._section.blocks.append(step := self._work(formula, result, arguments))
        value = self._values[result.name] = step.value
        return value

    def value(self, formula: Equation, /, **arguments: float) -> Value:
        """Work a formula without printing or keeping it: for the other rows of a table."""
        return self._work(formula, formula.result, arguments).value

    def state(self, result: Symbol, number: float, kind: Any, clause: str = "") -> Value:
        """Print and keep a value that no formula gives. A bare `number` is in N, m and s."""
        if not isinstance(number, int | float) or (isinstance(number, Value) and number.doubts):
            number, doubts = argument_of("state", result.name, kind_of(kind), number)
            self._doubt(doubts)
        value = Value(number, kind_of(kind), result.symbol or result.name)
        self._section.blocks.append(Stated(value, result.meaning, clause))
        self._values[result.name] = value
        return value

    def least(self, result: Symbol, values: Sequence[Value], clause: str = "") -> Value:
        return self._combine("min", result, values, clause)

    def greatest(self, result: Symbol, values: Sequence[Value], clause: str = "") -> Value:
        return self._combine("max", result, values, clause)

    def total(self, result: Symbol, values: Sequence[Value], clause: str = "") -> Value:
        return self._combine("sum", result, values, clause)

    def once(self, topic: Hashable, work: Callable[..., T], *arguments: Any) -> T:
        """`work(*arguments)`, unless that was the last thing worked on this topic: then its result again."""
        if topic not in self._done or self._done[topic][0] != arguments:
            self._done[topic] = arguments, work(*arguments)
        result: T = self._done[topic][1]
        return result

    def branch(self, *, printed: object = True, **values: Any) -> Self:
        """The same page with names of its own: for one leaf of a wall, or one panel of many.

        If it is not `printed` its flags are still kept: for the other rows of a table.
        """
        other = copy.copy(self)
        other._values, other._done = self._values | values, self._done.copy()
        if not printed:
            other._section = Section("")
        return other

    def scratch(self, **values: Any) -> Self:
        """A branch whose working, checks and flags are thrown away."""
        other = self.branch(printed=False, **values)
        other._working = Working(self.given, used=self._working.used)
        return other

    def about(self, given: Mapping[str, Any]) -> Self:
        """The same page, with these inputs in place of the sheet's and nothing worked: for another member."""
        other = copy.copy(self)
        other.given, other._values, other._done = given, {}, {}
        return other

    # Writing

    def section(self, key: str, title: str) -> None:
        """Write what follows in this section, which a notebook shows with `show(key)`."""
        self._section = self._working.sections.setdefault(key, Section(title))

    def heading(self, text: str) -> None:
        self._section.blocks.append(Heading(text))

    def say(self, markdown: str) -> None:
        self._section.blocks.append(markdown)

    def table(self, header: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
        self._section.blocks += [Table(header, rows)] * bool(rows)

    def headline(self, markdown: str, mode: str = "") -> None:
        """A sentence to stand with the verdict, and the governing failure mode in a few words."""
        self._working.headline.append(markdown)
        self._working.mode = mode or self._working.mode

    def check(self, name: str, demand: Any, capacity: Any, clause: str = "", role: Role = "strength") -> Check:
        """Compare two values. Either may be text with its unit, a quantity, or a number if it has no unit."""
        return self._record(Check(Requirement(name, clause, role=role), demand, capacity))

    def _record(self, check: Check) -> Check:
        name, demand, capacity = check.name, check.demand, check.capacity
        if type(demand) is not Value or type(capacity) is not Value:
            demand, capacity, doubts = compared(name, demand, capacity)
            self._doubt(doubts)
        if demand.kind.dimension != capacity.kind.dimension:
            raise FormulaError(f"The check {name!r} compares {demand.kind.noun} with {capacity.kind.noun}.")
        if math.isnan(demand - capacity):
            raise FormulaError(f"The check {name!r} has a demand or a capacity that is not a number.")
        if (
            demand <= 0
            and capacity < 0
            and (hasattr(capacity, "step") or any(capacity is v for v in self._values.values()))
        ):
            self.concern(NEGATIVE_CAPACITY, check=name)
        if demand < 0 < capacity:
            self.concern(NEGATIVE_DEMAND, check=name)
        self._working.checks.append(check := check._replace(demand=demand, capacity=capacity))
        return check

    def verify(
        self,
        required: Requirement,
        demand: Value,
        capacity: Value,
        where: str = "",
        *,
        name: str = "",
        score: Value | None = None,
    ) -> Check:
        """Make a required check, or the part of it that `where` names."""
        if required.role != "advisory":
            self._working.made.add(required.name)
        return self._record(Check(required, demand, capacity, where, name, score))

    def verify_bounded(
        self,
        required: Requirement,
        demand: Value,
        capacity: Value,
        blanks: Sequence[str],
        could_hold: Callable[[], bool],
        where: str = "",
    ) -> Check:
        """Make a check that was worked with its blank inputs at their conservative bound.

        If it is not met there, but `could_hold` at their favourable bound, it waits for those inputs.
        """
        if not (blanks and exceeds(demand, capacity) and could_hold()):
            return self.verify(required, demand, capacity, where)
        where = ", ".join(filter(None, (where, f"at the conservative bound of {listed(blanks)}")))
        self.omit(required, *blanks, in_doubt=True, remark="Whether it holds depends on what was left blank.")
        return self.verify(required._replace(role="advisory"), demand, capacity, where)

    def omit(self, required: Requirement, *needs: str, remark: str = "", in_doubt: bool = False) -> None:
        """A required check, or a part of it, could not be made without these inputs.

        If it is `in_doubt`, the verdict is `review` even where nothing else was checked.
        """
        self._working.undecided |= {required.name} if in_doubt else set()
        earlier = self._working.not_made.get(required.name, Omission(required, ()))
        wanted = list(dict.fromkeys([*earlier.needs, *needs]))
        self._working.not_made[required.name] = Omission(required, wanted, remark or earlier.remark)

    def excuse(self, required: Requirement, why: str) -> None:
        """A required check does not apply."""
        self._working.excused[required.name] = why

    def waived(self, name: str, reason: str) -> None:
        """A part's own calculation took this waiver."""
        self._working.waived[name] = reason

    def include(self, parts: Sequence[Any], files: Mapping[str, Callable[[], str]]) -> None:
        self._working.parts += parts
        self._working.files |= files

    def later(self, write: Callable[[Self], Iterator[None]]) -> None:
        """Leave this section to be written, step by step, only if it is printed. It can change no result."""
        self._section.steps = write(self.branch())

    def compare_with(self, before: Any) -> None:
        self._working.before = before

    def concern(self, rule: Rule, *places: Place, name: str = "", **facts: Any) -> None:
        """Raise a rule, with the facts that its sentence names. `name` is the input, if the rule has none."""
        assert name or rule.input != ANY_INPUT, rule.id
        self.add_flags([Flag(rule.level, rule.sentence, rule, name or rule.input, places, facts, self.units)])

    def flag(self, level: Level, text: str) -> None:
        self.add_flags([Flag(level, text)])

    def add_flags(self, flags: Iterable[Flag]) -> None:
        for flag in flags:
            if flag not in self._working.flags:
                self._working.flags.append(flag)
                self._working.used.add(flag.input)

    def gather(self, flags: Iterable[Flag], place: Place) -> None:
        """Take up a part's flags. Each concern is said once, with all its places and the first's figures."""
        every = self._working.flags
        for flag in flags:
            alike = (at for at, old in enumerate(every) if old.places and old.is_like(flag))
            if (at := next(alike, None)) is None:
                self.add_flags([replace(flag, places=(place,))])
            elif place not in (old := every[at]).places:
                every[at] = replace(
                    old, places=(*old.places, place), varies=old.varies or old.facts != flag.facts
                )

    def mark(self, place: Place, required: Requirement, utilisation: float) -> None:
        """Keep the greatest at each place, for a drawing.

        A scored check's is 100 %NBS over its score, and infinite until it is made.
        """
        marks, new = self._working.utilisations, (utilisation, required.name)
        marks[place] = max(marks.get(place, new), new)

    def rank(self, weaknesses: list[dict[str, Any]]) -> None:
        self._working.weaknesses = weaknesses

    def reading(self, text: str) -> None:
        """State how a source was read where it is unclear."""
        self._working.readings[text] = None

    def draw(self, name: str, caption: str, /, **data: Any) -> None:
        """End this section with one of the package's own figures."""
        self._section.drawing = Drawing(name, caption, data)

    def _work(self, formula: Equation, result: Symbol, named: Mapping[str, Any]) -> Step:
        if named and not named.keys() <= formula.parameters.keys():
            raise FormulaError(
                f"{formula.result.name} has no argument {min(named.keys() - formula.parameters)}."
            )
        arguments, worked, defaults = [], self._values, formula.defaults
        for name, kind in formula.parameters.items():
            if name in named:
                argument = named[name]
            elif (argument := worked.get(name)) is None:
                argument = defaults[name] if name in defaults and self.get(name) is None else self[name]
            if type(argument) is not Value or (
                argument.kind is not kind and (argument.kind.dimension != kind.dimension or not formula.shipped)
            ):
                argument, doubts = argument_of(formula.result.name, name, kind, argument)
                self._doubt(doubts)
            arguments.append(argument)
        if formula.doubt:
            self.concern(UNBALANCED, fault=formula.doubt)
        value = Value(formula.evaluate(arguments), formula.kind, result.symbol or result.name)
        return Step(formula, arguments, value, result.meaning, formula.clause)

    def _doubt(self, doubts: Sequence[str]) -> None:
        for doubt in doubts:
            self.concern(DOUBTFUL, doubt=doubt)

    def _combine(self, operation: str, result: Symbol, values: Sequence[Value], clause: str) -> Value:
        if not (isinstance(result, Symbol) and values and isinstance(values[0], Value)):
            raise FormulaError(
                "least, greatest and total take a Symbol, and a list that starts with a worked value or an "
                "input."
            )
        formula = combination(operation, len(values), values[0].kind)
        step = self._work(formula, result, dict(zip(formula.parameters, values, strict=True)))
        self._section.blocks.append(step._replace(clause=clause))
        self._values[result.name] = step.value
        return step.value
