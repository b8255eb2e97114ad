"""From a formula's Python source to the one expression that it computes."""

import ast
import copy
import inspect
import math
import textwrap
from collections.abc import Callable
from typing import Any

from .errors import FormulaError

FUNCTIONS: dict[str, Callable[..., float]] = {
    **{
        name: getattr(math, name)
        for name in ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")
    },
    "min": min,
    "max": max,
    "abs": abs,
}
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)


def expression_of(function: Callable[..., Any]) -> ast.expr:
    """The returned expression, with any earlier assignments written into it."""
    try:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    except (OSError, SyntaxError):
        raise FormulaError(
            f"The source of {function.__name__} cannot be read, so it cannot be printed."
        ) from None
    assert isinstance(definition, ast.FunctionDef)
    known: dict[str, ast.expr] = {arg.arg: ast.Name(arg.arg) for arg in definition.args.args}
    scope = function.__globals__ | dict(inspect.getclosurevars(function).nonlocals)
    for statement in definition.body[1 if ast.get_docstring(definition) else 0 :]:
        match statement:
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                known[name] = _printable(value, known, scope, function.__name__)
            case ast.Return(value=ast.expr() as value):
                return _printable(value, known, scope, function.__name__)
            case _:
                break
    raise FormulaError(
        f"{function.__name__} must be assignments and one return. "
        "Put a branch in the sheet, between two formulas."
    )


def _printable(node: ast.expr, known: dict[str, ast.expr], scope: dict[str, Any], owner: str) -> ast.expr:
    def walk(part: ast.expr) -> ast.expr:
        match part:
            case ast.Constant(value=int() | float()):
                return part
            case ast.Name(id=name) if name in known:
                return copy.deepcopy(known[name])
            case ast.Name(id="pi") | ast.Attribute(value=ast.Name(id="math"), attr="pi"):
                return ast.Name("pi")
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return ast.UnaryOp(ast.USub(), walk(operand))
            case ast.BinOp(left=left, op=op, right=right) if isinstance(op, _OPERATORS):
                return ast.BinOp(walk(left), op, walk(right))
            case ast.Call(
                func=ast.Name(id=name) | ast.Attribute(value=ast.Name(id="math"), attr=name),
                args=args,
                keywords=[],
            ) if _is_the_usual(name, scope) and (len(args) == 1) != (name in ("min", "max")):
                return ast.Call(ast.Name(name), [walk(arg) for arg in args], [])
        raise FormulaError(
            f"{owner} uses `{ast.unparse(part)}`, which cannot be printed. A formula may use its own "
            f"arguments, numbers, pi, + - * / ** and these functions: {', '.join(FUNCTIONS)}."
        )

    return walk(node)


def _is_the_usual(name: str, scope: dict[str, Any]) -> bool:
    """A user's own `sin` in degrees would run as one thing and print as another."""
    if name not in FUNCTIONS:
        return False
    function = scope.get(name, FUNCTIONS[name])
    return function is FUNCTIONS[name] or type(function).__name__ == "ufunc"
