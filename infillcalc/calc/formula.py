"""A formula is written once, as a short function. A sheet works it, and a notebook can call it by itself."""

import inspect
import warnings
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from .cell import Worked, help_text, work
from .empirical import RESULT, Empirical
from .equation import Equation
from .errors import FormulaError
from .kinds import Kind, Ratio, kind_of
from .values import Symbol


class Formula(Equation):
    # Made by `@formula`. It has no docstring, so that help() finds that of each formula.

    def __call__(self, /, *positional: Any, **named: Any) -> Worked:
        return work(self, positional, named)

    @property
    def __doc__(self) -> str:  # type: ignore[override]
        return help_text(self)

    @cached_property
    def __signature__(self) -> inspect.Signature:
        given = inspect.signature(self.function).parameters.values()
        return inspect.Signature([each.replace(annotation=each.empty) for each in given])


def _kinds(function: Callable[..., float], defaults: Mapping[str, Any]) -> dict[str, Kind]:
    code = function.__code__
    names = (*code.co_varnames[: code.co_argcount + code.co_kwonlyargcount], RESULT)
    factors = {name: Ratio for name, default in defaults.items() if type(default) in (int, float)}
    try:
        annotations = factors | inspect.get_annotations(function, eval_str=True)
        return {name: kind_of(annotations[name]) for name in names}
    except (KeyError, TypeError, NameError):
        raise FormulaError(
            f"Annotate each argument of {function.__name__}, and its result, with a kind from infillcalc.kinds."
        ) from None


def formula(
    meaning: str, clause: str = "", *, symbol: str = "", name: str = "", empirical: Empirical | None = None
) -> Callable[[Callable[..., float]], Formula]:
    """Make a function into a formula that prints itself, in a sheet or when it is called.

    Annotate the arguments and the result with kinds. The result takes the function's name unless `name` is
    given. An `empirical` formula holds only in certain units: name each, as in `{"f_c": "MPa", "return": "N"}`,
    or give "si" for N, mm and MPa or "us" for lb, in and psi. One that does not balance warns here, and makes
    a sheet `review`.
    """
    if not isinstance(meaning, str):
        raise FormulaError('Give the formula its meaning, as in @formula("Shear strength").')

    def decorate(function: Callable[..., float]) -> Formula:
        code = function.__code__
        last_first = zip(
            reversed(code.co_varnames[: code.co_argcount]), reversed(function.__defaults__ or ()), strict=False
        )
        defaults = dict(last_first) | (function.__kwdefaults__ or {})
        kinds = _kinds(function, defaults)
        kind, result = kinds.pop(RESULT), Symbol(name or function.__name__, meaning, symbol)
        made = Formula(function, kinds, kind, result, clause, empirical, defaults)
        if not made.shipped and (fault := made.fault()):
            warnings.warn(fault, stacklevel=2)
        return made

    return decorate
