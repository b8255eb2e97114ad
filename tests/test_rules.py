"""The catalogue of rules: each is raised, can be named in a waiver, and is in the manual."""

import ast
import re
import runpy
from pathlib import Path

import infillcalc
from infillcalc.calc.concerns import CATALOGUE
from infillcalc.calc.inputs import squeezed
from infillcalc.sheets import SHEETS

ROOT, PACKAGE = Path(__file__).parent.parent, Path(infillcalc.__file__).parent
TREES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")}
NODES = [(path, node) for path, tree in TREES.items() for node in ast.walk(tree)]
THRESHOLDS = {node.value for _, node in NODES if isinstance(node, ast.Attribute) and node.attr == "value"}


def calls(node, name):
    return isinstance(node, ast.Call) and getattr(node.func, "attr", getattr(node.func, "id", "")) == name


def test_the_manual_is_current():
    page = runpy.run_path(str(ROOT / "tools/refresh.py"))["rules_page"]()
    assert (ROOT / "docs/rules.md").read_text(encoding="utf-8") == page, "run python tools/refresh.py"


def test_every_rule_is_raised_somewhere():
    declared = {
        node.targets[0].id for _, node in NODES if isinstance(node, ast.Assign) and calls(node.value, "Rule")
    }
    read = {
        getattr(node, "id", None) or node.attr
        for path, node in NODES
        if isinstance(node, ast.Name | ast.Attribute)
        and isinstance(node.ctx, ast.Load)
        and path.parent.name != "rules"
        and node not in THRESHOLDS
    }
    assert len(declared) == len(CATALOGUE)
    assert declared - read == set()


def test_each_sentence_is_given_its_facts():
    """It is made last, so a fact that is left out would stop the page and not the calculation."""
    ids = {
        node.targets[0].id: node.value.args[0].value
        for _, node in NODES
        if isinstance(node, ast.Assign) and calls(node.value, "Rule")
    }
    for path, node in NODES:
        if calls(node, "concern") and all(given := [keyword.arg for keyword in node.keywords]):
            names = (getattr(each, "id", getattr(each, "attr", "")) for each in ast.walk(node.args[0]))
            for rule in (CATALOGUE[ids[name]] for name in names if name in ids):
                wanted = set(re.findall(r"{(\w+)", rule.sentence)) | ({"name"} if rule.input == "*" else set())
                known = {*given, "in", "where", *["limit"] * (rule.limit is not None)}
                assert wanted <= known | ({"name"} if rule.input.strip("*") else set()), (path, rule.id)


def test_ids_are_plain_and_a_waiver_cannot_take_one_for_another_name():
    assert all(re.fullmatch(r"[a-z\d]+(-[a-z\d]+)*", id_) for id_ in CATALOGUE)
    inputs = {squeezed(name): name for sheet in SHEETS.values() for name in sheet.by_name}
    checks = {
        squeezed(required.name)
        for sheet in SHEETS.values()
        for each in (sheet.required.values() if isinstance(sheet.required, dict) else [sheet.required])
        for required in each
    }
    waivable = {squeezed(rule.id): rule for rule in CATALOGUE.values() if rule.input}
    assert [rule.id for key, rule in waivable.items() if inputs.get(key, rule.input) != rule.input] == []
    assert checks & waivable.keys() == set()
    assert {rule.input for rule in waivable.values()} <= {"*", *inputs.values()}
