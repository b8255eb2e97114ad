"""An equation as a sheet works it: one source that is both run and printed."""

import ast
import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache
from operator import truediv
from typing import Any, NamedTuple

from .dimensions import imbalance
from .empirical import RESULT, Empirical, ambiguity, equation_units
from .errors import FormulaError, InputError
from .expression import expression_of, value_of
from .kinds import Kind
from .typeset import pattern
from .values import Symbol, Value

_NAMES_NO_DOCUMENT = re.compile(r"Eq|Section|After|Before|Note|[A-Z]?\.?\d")


class Equation:
    """A function of plain floats, with what a page needs to print it."""

    def __init__(
        self,
        function: Callable[..., float],
        parameters: dict[str, Kind],
        kind: Kind,
        result: Symbol,
        clause: str,
        empirical: Empirical | None = None,
        defaults: Mapping[str, Any] | None = None,
    ) -> None:
        self.function = function
        self.__name__ = function.__name__
        self.parameters = parameters
        self.kind = kind
        self.result = result
        self.clause = clause
        self.empirical = empirical
        self.defaults = defaults or {}
        self.units = equation_units(self.__name__, parameters | {RESULT: kind}, empirical) if empirical else {}
        self._sizes = [unit.size for unit in self.units.values()]
        # Reading the source of every shipped formula would slow each start, so the tests check those.
        self.shipped = str(function.__module__).startswith("infillcalc.")
        self._run = function if self.shipped else self._as_printed

    def __repr__(self) -> str:
        return f"<formula {self.__name__}({', '.join(self.parameters)}){self.clause and ', '}{self.clause}>"

    @cached_property
    def citation(self) -> str:
        """The clause with its document, which a sheet states only once."""
        document = self.shipped and self.function.__globals__.get("CITED_AS")
        return (
            f"{document}, {self.clause}" if document and _NAMES_NO_DOCUMENT.match(self.clause) else self.clause
        )

    @cached_property
    def expression(self) -> ast.expr:
        return expression_of(self.function)

    @property
    def slip(self) -> str:
        """Why it cannot be printed; empty if it can."""
        try:
            self.expression  # noqa: B018
        except FormulaError as error:
            return str(error)
        return ""

    @cached_property
    def pattern(self) -> str:
        return pattern(self.expression)

    @cached_property
    def doubt(self) -> str:
        """The fault of a user's formula when it is first worked, by when its imports have been made."""
        return "" if self.shipped else self.fault()

    def fault(self) -> str:
        """Why its answer cannot be trusted, and how to mend it; empty if it can be."""
        if self.slip:
            return f"{self.slip} Until then its units cannot be checked."
        kinds = self.parameters | {RESULT: self.kind}
        found = imbalance(self.expression, kinds, self.units)
        found = found or (ambiguity(kinds, self.units, self.empirical) if self.empirical else "")
        return found and f"The formula {self.__name__} {found}"

    def _as_printed(self, *arguments: float) -> float:
        """A user's formula may name forallpeople's units, which do not mix with floats."""
        named = dict(zip(self.parameters, arguments, strict=True))
        return self.function(**named) if self.slip else value_of(self.expression, named)

    def evaluate(self, arguments: Sequence[float]) -> float:
        """The result for arguments in the order of `parameters`; all in N, m and s."""
        try:
            if sizes := self._sizes:
                result = self._run(*map(truediv, arguments, sizes)) * sizes[-1]
            else:
                result = self._run(*arguments)
            if math.isfinite(result):
                return result
        except (TypeError, NameError, AttributeError, InputError):
            if self.slip:  # otherwise a negative base gave a complex number
                raise FormulaError(self.slip) from None
        except (ArithmeticError, ValueError):
            pass
        name = self.result.name
        raise InputError(
            {name: f"{name} ({self.clause or self.result.meaning}) has no value for these inputs."}
        )


class Step(NamedTuple):
    """One use of a formula."""

    formula: Equation
    arguments: Sequence[Value]
    value: Value
    meaning: str
    clause: str


_COMBINE: dict[str, Callable[..., float]] = {"min": min, "max": max, "sum": math.fsum}


@lru_cache(maxsize=256)
def combination(operation: str, count: int, kind: Kind) -> Equation:
    """The "min", "max" or "sum" of any number of like values."""
    names = [f"x{index}" for index in range(count)]
    combine = _COMBINE[operation]
    made = Equation(lambda *terms: combine(terms), dict.fromkeys(names, kind), kind, Symbol(operation, ""), "")
    source = " + ".join(names) if operation == "sum" or count == 1 else f"{operation}({', '.join(names)})"
    made.expression = ast.parse(source, mode="eval").body
    return made
