"""`get`, `has` and `given.get` take an unknown name as blank, so one that we misspell must fail here."""

import ast
import re
from pathlib import Path

import pytest

import infillcalc
from infillcalc import Calc, Sheet, calculate
from infillcalc.sheets import SHEETS

PACKAGE = Path(infillcalc.__file__).parent
INPUTS = {name for sheet in SHEETS.values() for name in sheet.by_name}
# The methods that give no thickness or no drift capacity have a dash in the comparison.
DASHES = r"(t|drift)_(guide|fema|holmes|paulay|is1893)"
FOR_INPUTS = ("use", "blank", "require", "query", "refuse")


def nodes(*folders):
    for path in sorted(path for folder in folders for path in (PACKAGE / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            yield path, node


def literal(node):
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def called(node):
    return isinstance(node, ast.Call) and getattr(node.func, "attr", getattr(node.func, "id", None))


def is_calc(node):
    return getattr(node, "id", getattr(node, "attr", "")).lstrip("_") in ("calc", "page", "other", "quiet")


def written():
    """Every name that is kept under a literal."""
    for _, node in nodes("codes", "model", "methods", "sheets"):
        if isinstance(node, ast.FunctionDef) and any(called(each) == "formula" for each in node.decorator_list):
            yield node.name
        elif isinstance(node, ast.Subscript) and isinstance(node.ctx, ast.Store):
            yield literal(node.slice)
        elif called(node) in ("Symbol", "Result") and node.args:
            yield literal(node.args[0])
        elif called(node) == "formula":
            yield from (literal(keyword.value) for keyword in node.keywords if keyword.arg == "name")
        elif called(node) in ("branch", "scratch"):
            yield from (keyword.arg for keyword in node.keywords)


def misspelt(found, known):
    for path, node in found:
        if called(node) not in ("get", "has", *FOR_INPUTS):
            continue
        owner = getattr(node.func, "value", None)
        of_given = getattr(owner, "attr", "") == "given" and is_calc(owner.value)
        if of_given or is_calc(owner):
            arguments = node.args if called(node) in ("blank", "require") else node.args[:1]
            allowed = INPUTS if of_given or called(node) in FOR_INPUTS else known
            yield from (f"{path}: {name}" for name in map(literal, arguments) if name and name not in allowed)


@pytest.fixture(scope="module")
def known():
    return (
        INPUTS
        | set(written())
        | {"centre_x", "centre_y"}
        | {result.name for sheet in SHEETS.values() for result in sheet.results}
    )


def test_every_literal_name_is_an_input_or_is_worked_somewhere(known):
    assert list(misspelt(nodes("model", "methods", "sheets"), known)) == []


def test_a_slip_is_found(known):
    slips = ast.walk(ast.parse('calc.has("gap_tpo"), page.blank("P", "dirft"), calc.given.get("V_cap")'))
    assert sorted(misspelt((("", node) for node in slips), known)) == [": V_cap", ": dirft", ": gap_tpo"]


def test_every_name_that_is_put_together_is_known_too(known, starter, monkeypatch):
    asked, kept = set(), set()
    for method, original in (("get", Calc.get), ("has", Calc.has)):

        def spy(calc, name, real=original):
            asked.add(name)
            kept.update(calc._values)
            return real(calc, name)

        monkeypatch.setattr(Calc, method, spy)

    class Given(dict):
        def get(self, name, default=None):
            asked.add(name)
            return super().get(name, default)

    monkeypatch.setattr(Sheet, "read", lambda *arguments, real=Sheet.read: Given(real(*arguments)))
    for name, sheet in SHEETS.items():
        for code in sheet.by_name["code"].kind if name == "panel" else [None]:
            calculate(name, starter(name) | ({"code": code} if code else {}))
    assert {name for name in asked - known - kept if not re.fullmatch(DASHES, name)} == set()
