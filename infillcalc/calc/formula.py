"""A formula is written once, as a short function. The same source is run and is printed."""

import ast
import inspect
import math
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

from .errors import FormulaError, InputError
from .expression import expression_of
from .kinds import Kind, kind_of
from .typeset import pattern
from .values import Symbol, Value

System = Literal["si", "us"]


class Formula:
    """A function of plain floats, with what a page needs to print it. Made by `@formula`."""

    def __init__(
        self,
        function: Callable[..., float],
        parameters: dict[str, Kind],
        kind: Kind,
        result: Symbol,
        clause: str,
        empirical: System | None = None,
    ) -> None:
        self.function = function
        self.parameters = parameters
        self.kind = kind
        self.result = result
        self.clause = clause
        self.empirical = empirical
        self._sizes = [k.equation_unit(empirical).size for k in parameters.values()] if empirical else []

    def __repr__(self) -> str:
        return f"<formula {self.result.name}, {self.clause}>"

    @cached_property
    def expression(self) -> ast.expr:
        return expression_of(self.function)

    @cached_property
    def pattern(self) -> str:
        return pattern(self.expression)

    def evaluate(self, arguments: Sequence[float]) -> float:
        """The result for arguments in the order of `parameters`; all in N, m and s."""
        try:
            if self.empirical is None:
                result = self.function(*arguments)
            else:
                result = self.function(*[a / size for a, size in zip(arguments, self._sizes, strict=True)])
                result *= self.kind.equation_unit(self.empirical).size
            if math.isfinite(result):
                return result
        except (ArithmeticError, ValueError, TypeError):  # a negative base gives a complex number: TypeError
            pass
        name = self.result.name
        raise InputError(
            {name: f"{name} ({self.clause or self.result.meaning}) has no value for these inputs."}
        )


class Step(NamedTuple):
    """One use of a formula."""

    formula: Formula
    arguments: Sequence[Value]
    value: Value
    meaning: str
    clause: str


def formula(
    meaning: str, clause: str = "", *, symbol: str = "", name: str = "", empirical: System | None = None
) -> Callable[[Callable[..., float]], Formula]:
    """Make a function into a formula that prints itself.

    Annotate the arguments and the result with kinds. The result takes the function's name unless `name` is
    given. An `empirical` formula is run in N, mm and MPa ("si") or lb, in and psi ("us"), and says so.
    """

    def decorate(function: Callable[..., float]) -> Formula:
        annotations = inspect.get_annotations(function, eval_str=True)
        code = function.__code__
        try:
            kinds = {
                key: kind_of(annotations[key]) for key in (*code.co_varnames[: code.co_argcount], "return")
            }
        except (KeyError, TypeError):
            raise FormulaError(
                f"Annotate each argument of {function.__name__}, and its result, "
                "with a kind from infillcalc.kinds."
            ) from None
        kind = kinds.pop("return")
        return Formula(
            function, kinds, kind, Symbol(name or function.__name__, meaning, symbol), clause, empirical
        )

    return decorate


_COMBINE: dict[str, Callable[..., float]] = {"min": min, "max": max, "sum": math.fsum}


@lru_cache(maxsize=256)
def combination(operation: str, count: int, kind: Kind) -> Formula:
    """The "min", "max" or "sum" of any number of like values."""
    names = [f"x{index}" for index in range(count)]
    combine = _COMBINE[operation]
    made = Formula(lambda *terms: combine(terms), dict.fromkeys(names, kind), kind, Symbol(operation, ""), "")
    source = " + ".join(names) if operation == "sum" or count == 1 else f"{operation}({', '.join(names)})"
    made.expression = ast.parse(source, mode="eval").body
    return made
