"""A formula called by itself: its arguments as typed, its result that shows its working, and its help."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from . import printing
from .arguments import argument_of, as_value, bare_share, wanted
from .blocks import Stated
from .empirical import RESULT
from .equation import Equation, Step
from .errors import InputError
from .expression import source_of
from .inputs import listed, nearest, quoted
from .kinds import Distance, kind_of
from .markdown import FORMAT, Printed, escape, markdown
from .parsing import Unreadable
from .values import Value, symbol_latex

GLOSSARY: dict[str, str] = {}
"""The meanings of the shipped formulas' arguments, for help(). `codes` fills it."""
_US_UNIT = re.compile(
    r"""(?<![a-z])(in|inch|inches|ft|foot|feet|lb[sfm]?|kips?|[pk]s[if]|[pk][lc]f)(?![a-z])|['"′″]"""
)


class Worked(Value):
    """A formula's result. In a notebook it shows its working, and it can be an argument of the next."""

    step: Step
    units: str

    def __repr__(self) -> str:
        reviews = [f"Review: {doubt}" for doubt in self.doubts]
        return "\n".join([f"{self.step.formula.result.name} = {self.text(self.units)}", *reviews])

    def __format__(self, spec: str) -> str:
        return format(self.value, spec) if spec else self.text(self.units)

    def _blocks(self) -> list[Printed]:
        review = [printing.verdict("review", [*map(escape, self.doubts)])] if self.doubts else []
        step = self.step
        block = Stated(self, step.meaning, step.clause) if step.formula.slip else step
        return [printing.printed(block, self.units), *review]

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        blocks = self._blocks()
        data = {"text/markdown": markdown(blocks), "text/plain": repr(self)}
        return data, {"infillcalc": {"format": FORMAT, "blocks": blocks}}


def _system(arguments: Sequence[Any]) -> str:
    """US, if every argument that has a unit of length or force has a US one."""

    def is_us(raw: Any) -> bool:
        return raw.units == "us" if isinstance(raw, Worked) else bool(_US_UNIT.search(str(raw).lower()))

    return "us" if arguments and all(map(is_us, arguments)) else "si"


def _named(formula: Equation, positional: Sequence[Any], named: Mapping[str, Any]) -> dict[str, Any]:
    owner, names = formula.__name__, list(formula.parameters)
    takes = f"{owner} takes {listed(names) if names else 'no arguments'}."
    given = dict(zip(names, positional, strict=False))
    if len(positional) > len(names):
        raise InputError({owner: f"There are too many arguments: {takes}"})
    for name in named:
        if name in given:
            raise InputError({name: f"{name} is given twice: {takes}"})
        if name not in names:
            guess = nearest(name, names)
            advice = f"did you mean {guess}?" if guess else takes
            raise InputError({name: f"{name} is not an argument of {owner}: {advice}"})
    return {**formula.defaults, **given, **named}


def _symbol(name: str) -> str:
    """A name in words, such as `unit_weight`, is no symbol with a subscript."""
    in_words = re.fullmatch(r"[a-z]{3,}(_[a-z]{2,})+", name) and symbol_latex(name).startswith(r"\mathrm")
    return rf"\text{{{name.replace('_', ' ')}}}" if in_words else name


def _read(formula: Equation, given: Mapping[str, Any]) -> dict[str, Value]:
    values, problems = {}, {}
    for name, kind in formula.parameters.items():
        try:
            values[name] = as_value(given[name], kind, _symbol(name))
            # A distance may be a coordinate, but every other length, area or time in a code is a size.
            is_size = any(kind.dimension) and not kind.dimension[0] and kind is not kind_of(Distance)
            if values[name] < 0 and is_size and formula.shipped:
                raise Unreadable("is negative")
        except KeyError:
            problems[name] = f"{name} is missing: give {wanted(kind)}."
        except Unreadable as reason:
            problems[name] = f"{name} = {quoted(given[name])} {reason}: give {wanted(kind)}."
    if problems:
        raise InputError(problems)
    return values


def work(formula: Equation, positional: Sequence[Any], named: dict[str, Any]) -> Worked:
    units = None if "units" in formula.parameters else named.pop("units", None)
    if units not in (None, "si", "us"):
        raise InputError({"units": f'units = {quoted(units)} is not one of the choices: give "si" or "us".'})
    given = _named(formula, positional, named)
    values = _read(formula, given)
    doubts: list[str] = []
    for name, value in values.items():
        doubts += argument_of(formula.__name__, name, formula.parameters[name], value)[1]
        doubts += bare_share(name, given[name], value)
    symbols = [value.symbol for value in values.values()]
    arguments = [v.called(_symbol(name)) if symbols.count(v.symbol) > 1 else v for name, v in values.items()]
    result = formula.result
    worked = Worked(formula.evaluate(arguments), formula.kind, result.symbol or result.name)
    worked.step = Step(formula, arguments, worked, result.meaning, formula.citation)
    worked.units = units or _system([given[name] for name, v in values.items() if v and v.kind.si != v.kind.us])
    worked.doubts = tuple(dict.fromkeys(filter(None, [*doubts, formula.doubt])))
    return worked


def _meaning(formula: Equation, name: str) -> str:
    """As a sentence: from the glossary, or from the formula of that name beside this one."""
    beside = formula.function.__globals__.get(name)
    found = GLOSSARY.get(name) or (beside.result.meaning if isinstance(beside, Equation) else "")
    return f"{found}. " if found and formula.shipped else ""


def help_text(formula: Equation) -> str:
    def line(name: str) -> str:
        kind = formula.kind if name == RESULT else formula.parameters[name]
        unit = formula.units and formula.units[name].text
        default = f"; {quoted(formula.defaults[name])} if left out" if name in formula.defaults else ""
        return (
            f"{kind.noun if name == RESULT else wanted(kind)}{f'; worked in {unit}' if unit else ''}{default}"
        )

    lines = [
        f"{formula.result.meaning}{formula.citation and f' ({formula.citation})'}.",
        "",
        f"    {formula.__name__} = {source_of(formula.expression)}" if not formula.slip else "",
        "",
        *(f"{name}: {_meaning(formula, name)}Give {line(name)}." for name in formula.parameters),
        f"The result is {line(RESULT)}.",
        "",
        'An argument is text such as "230 mm", a forallpeople quantity, or the result of another formula.',
        'The result shows its working, in units="si" or "us", and has .value in N, m and Pa.',
    ]
    return "\n".join([*lines, *filter(None, [formula.function.__doc__, formula.doubt])])
