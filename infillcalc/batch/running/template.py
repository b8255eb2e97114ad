"""A notebook that rows are run through: what it takes, and whether its code is ours."""

import ast
import hashlib
import json
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode

from ...calc.errors import UserError
from ...calc.inputs import Input, is_blank, listed
from ...calc.sheet import TITLE_BLOCK, Sheet
from ...files import read_bytes
from ...folders import templates_folder
from ...ipynb import code_in, is_parameters
from ..jobs import SHIPPED, Calculation

_OPENS = re.compile(r"""^[^#\n]*\bopen_sheet\(\s*["']([\w-]+)["']""", re.M)
_NUMBER = re.compile(r"[-+]?(0|[1-9]\d{0,14})(\.\d+)?([eE][-+]?\d{1,2})?")
_WORKED_OUT = object()


@dataclass(eq=False)
class Template:
    path: Path
    notebook: NotebookNode
    """Without outputs or the parameters of an earlier run."""

    @classmethod
    def read(cls, path: Path) -> "Template":
        data = read_bytes(path)
        try:
            stored = nbformat.v4.upgrade(nbformat.reads(data.decode("utf-8-sig"), as_version=4))
            cells = [_blank(cell) for cell in stored.cells if not _is_from_papermill(cell)]
        except Exception:  # nbformat fails in many ways on JSON of the wrong shape
            raise UserError(f"{path} is not a Jupyter notebook.") from None
        stored.cells = cells
        for leftover in ("papermill", "widgets"):
            stored.metadata.pop(leftover, None)
        stored.metadata.setdefault("kernelspec", {"name": "python3", "display_name": "Python 3"})
        template = cls(path.absolute(), stored)
        if len(template._code(parameters=True)) != 1:
            raise UserError(f'{path} needs one code cell tagged "parameters", with a line for each input.')
        return template

    def _code(self, parameters: bool) -> list[str]:
        return [*filter(None, code_in(c for c in self.notebook.cells if is_parameters(c) == parameters))]

    @cached_property
    def _statements(self) -> list[ast.stmt]:
        try:
            return ast.parse(self._code(parameters=True)[0]).body
        except SyntaxError as error:
            raise UserError(
                f"{self.path.name}: line {error.lineno} of the parameters is not plain Python ({error.msg})."
            ) from None

    @cached_property
    def examples(self) -> dict[str, Any]:
        """The parameters cell's names, with their values."""
        return dict(filter(None, map(_assignment, self._statements)))

    @cached_property
    def has_only_shipped_code(self) -> bool:
        """Whether all of its code is from the shipped templates, which leave nothing behind in a kernel."""
        assignments = [_assignment(statement) for statement in self._statements]
        only_values = all(found and found[1] is not _WORKED_OUT for found in assignments)
        return only_values and set(self._code(parameters=False)) <= _shipped_code()

    @cached_property
    def opens(self) -> list[Calculation]:
        names = _OPENS.findall("\n".join(self._code(parameters=False)))
        return [SHIPPED[name] for name in dict.fromkeys(names) if name in SHIPPED]

    @cached_property
    def calculation(self) -> Calculation:
        declared = {name: spec for opened in self.opens for name, spec in opened.inputs.items()}
        title_block = {spec.name: spec for spec in TITLE_BLOCK}
        # The text "no" would count as true in an engineer's code, so a switch is parsed here.
        own = {n: Input(n, n, bool) if isinstance(value, bool) else None for n, value in self.examples.items()}
        inputs = own | title_block | declared
        if len(self.opens) == 1:
            return replace(self.opens[0], inputs=inputs, sheet=self._sheet_if_unchanged(inputs))
        family = {name: spec for opened in self.opens for name, spec in opened.family.items()}
        return Calculation(self.path.stem, inputs, family)

    def _sheet_if_unchanged(self, inputs: Mapping[str, Any]) -> Sheet | None:
        (opened,) = self.opens
        return opened.sheet if self.has_only_shipped_code and inputs.keys() == opened.inputs.keys() else None

    @cached_property
    def digest(self) -> str:
        """Changes with its text and code, and with the modules beside it that it imports."""
        cells = [{key: value for key, value in cell.items() if key != "id"} for cell in self.notebook.cells]
        digest = hashlib.sha256(json.dumps(cells, sort_keys=True).encode())
        for path in () if self.has_only_shipped_code else sorted(self.path.parent.glob("*.py")):
            digest.update(read_bytes(path))
        return digest.hexdigest()

    def notices(self, rows: Iterable[Mapping[str, Any]]) -> list[str]:
        given = {name for typed in rows for name in typed}
        unset = [n for n, spec in self.calculation.inputs.items() if not spec and n not in given]
        return (
            [f"No row gives {listed(unset)}, so {self.path.name} gets None, not its example."] if unset else []
        )

    def parameters(self, typed: Mapping[str, Any]) -> dict[str, Any]:
        """None for all that a row leaves out, so that the template's example is never used."""
        return dict(typed) | {
            name: self._as_expected(name, typed.get(name)) for name in self.calculation.inputs
        }

    def _as_expected(self, name: str, raw: Any) -> Any:
        """A cell is text, but an engineer's code expects a number or a bool where the example is one."""
        spec = self.calculation.inputs[name]
        if is_blank(raw):
            return None
        if spec:
            return spec.parse(raw) if spec.kind is bool else raw
        if isinstance(self.examples[name], int | float) and isinstance(raw, str) and _NUMBER.fullmatch(raw):
            return int(raw) if raw.lstrip("+-").isdigit() else float(raw)
        return raw


@cache
def shipped_template(sheet: str) -> Template:
    return Template.read(templates_folder() / f"{sheet}.ipynb")


@cache
def _shipped_code() -> frozenset[str]:
    paths = (path for path in templates_folder().glob("*.ipynb") if path.stem in SHIPPED)
    return frozenset(code for path in paths for code in code_in(json.loads(read_bytes(path))["cells"]))


def _is_from_papermill(cell: NotebookNode) -> bool:
    return not {"injected-parameters", "papermill-error-cell-tag"}.isdisjoint(cell.metadata.get("tags", ()))


def _blank(cell: NotebookNode) -> NotebookNode:
    cell.metadata.pop("execution", None)
    cell.metadata.pop("papermill", None)
    if cell.cell_type == "code":
        cell.outputs, cell.execution_count = [], None
    return cell


def _assignment(statement: ast.stmt) -> tuple[str, Any] | None:
    match statement:
        case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
            with suppress(ValueError, TypeError):
                return name, ast.literal_eval(value)
            return name, _WORKED_OUT
    return None
