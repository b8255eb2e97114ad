"""Rewrite what is generated from declarations: the parameters cells, docs/inputs.md and docs/rules.md.

python tools/refresh.py [SHEET...]
"""

import importlib
import pkgutil
import re
import sys
import tomllib
from pathlib import Path
from typing import Any

import nbformat

from infillcalc import rules
from infillcalc.calc.concerns import ANY_INPUT, CATALOGUE, Rule
from infillcalc.calc.inputs import Input, value_text
from infillcalc.calc.kinds import kind_of
from infillcalc.calc.sheet import TITLE_BLOCK, Sheet
from infillcalc.calc.verdicts import WAIVE
from infillcalc.notebook import new_notebook
from infillcalc.schedules.table_input import TableInput
from infillcalc.sheets import BUILDING_FAMILY, PANEL_FAMILY, SHEETS

ROOT = Path(__file__).parent.parent
_INTRODUCTION = """# Inputs and results

Generated from the declarations by `python tools/refresh.py`.

A value carries its unit: `"3.2 m"`, `"7 5/8 in"`, `"2100x10^6 mm4"`. A range is what is plausible, not what a
method allows: outside it the value is refused as a slip. A value that is queried gives `review` until it is
corrected or waived. A list runs from the bottom storey up; in text, put `;` between its entries. Results are in
N, m, Pa, radians and plain ratios, and null if they do not apply.
"""

_RULES = """# Rules

Generated from the catalogue by `python tools/refresh.py`.

A rule raises a flag. `fail` and `review` set the verdict, and a `note` does not. Where the effect says that a
rule can be waived, [a waiver](method.md#waivers) names its id; if *(input)* follows the id, it names the input
too, as in `unusual-value (f_m)`. The usual range of each input is in [the list of inputs](inputs.md). A rule
with no source is ours. Words in *italics* stand for the values on the page.
"""


def _rows(spec: TableInput, file: str) -> list[dict[str, str]]:
    """A template holds its example's rows, so that it runs in any folder."""
    rows = spec.loaded(file, ROOT / "templates/inputs")["rows"]
    return [{name: row[name] for name in spec.columns if name in row} for row in rows]


def parameters_cell(sheet: Sheet) -> str:
    example = tomllib.loads((ROOT / "templates/inputs" / f"{sheet.name}.toml").read_text(encoding="utf-8"))
    given = ((spec, example[name]) for name, spec in sheet.by_name.items() if name in example)
    values = {spec.name: _rows(spec, raw) if isinstance(spec, TableInput) else raw for spec, raw in given}
    return new_notebook.parameters_cell(sheet, values)


def _noun(kind: Any) -> str:
    return "a whole number" if kind is int else kind_of(kind).noun


def _input_row(spec: Input, users: list[str]) -> str:
    default = value_text(spec.default, "si") if isinstance(spec.default, bool) else spec.default
    blank = "required" if spec.required else spec.if_blank or ("" if default is None else default)
    accepted = spec.accepted.partition(", with a unit")[0] + (f", for each {spec.each}" if spec.each else "")
    if spec.usual:
        limits = (("under", spec.usual.low), ("over", spec.usual.high))
        accepted += f"; queried {' or '.join(f'{word} {at}' for word, at in limits if at is not None)}"
    meaning = spec.meaning + (f" ({', '.join(spec.codes)} only)" if spec.codes else "")
    headers = f"<br>Also headed: {', '.join(spec.aliases)}" if spec.aliases else ""
    return f"| `{spec.name}` | {meaning}{headers} | {accepted} | {blank} | {', '.join(users)} |"


def _family(title: str, names: tuple[str, ...]) -> list[str]:
    sheets = [SHEETS[name] for name in names]
    groups: dict[str, dict[str, list[str]]] = {}
    specs: dict[tuple[str, str], Input] = {}
    for sheet in sheets:
        for spec in sheet.inputs:
            specs.setdefault((spec.group, spec.name), spec)
            groups.setdefault(spec.group, {}).setdefault(spec.name, []).append(sheet.name)
    lines = [f"## {title}", ""]
    for group, members in groups.items():
        lines += [
            f"### {group}",
            "",
            "| Name | Meaning | Accepted | If blank | Sheets |",
            "|---|---|---|---|---|",
        ]
        lines += [
            _input_row(specs[group, n], ["all"] if len(u) == len(sheets) else u) for n, u in members.items()
        ]
        lines.append("")
    return lines


def inputs_page() -> str:
    lines = [
        _INTRODUCTION,
        *_family("One panel", PANEL_FAMILY),
        *_family("A building of like frames", BUILDING_FAMILY),
        *_family("A whole building", ("building",)),
        *_family("One wall of a new building", ("strategy-a-wall",)),
        *_family("A concrete wall or a brace", ("wall-or-brace",)),
    ]
    lines += [
        "## Waivers, title block and page",
        "",
        "| Name | Meaning | Accepted | If blank | Sheets |",
        "|---|---|---|---|---|",
    ]
    lines += [*(_input_row(spec, ["all"]) for spec in (WAIVE, *TITLE_BLOCK)), "", "## Results", ""]
    for sheet in SHEETS.values():
        lines += [f"### {sheet.name}", "", "| Name | Meaning | Kind |", "|---|---|---|"]
        lines += [*(f"| `{r.name}` | {r.meaning} | {_noun(r.kind)} |" for r in sheet.results), ""]
    return "\n".join(lines)


def _rule_row(rule: Rule) -> str:
    limits = rule.limit if isinstance(rule.limit, tuple) else () if rule.limit is None else (rule.limit,)
    shown = [limit if isinstance(limit, str) else f"{limit:g}" for limit in limits]
    known = {"limit": " to ".join(shown), "in": "", "name": rule.input.strip(ANY_INPUT) or "*input*"}
    known |= {f"limit[{index}]": limit for index, limit in enumerate(shown)}

    def filled(words: str) -> str:
        return re.sub(r"{([^}:]+)[^}]*}", lambda found: known.get(found[1], f"*{found[1]}*"), words)

    effect = f"`{rule.level}`" + ", can be waived" * bool(rule.input and rule.level == "review")
    name = f"`{rule.id}`" + " *(input)*" * (rule.input == ANY_INPUT)
    threshold = (
        filled(rule.when) if "{limit}" in rule.when else "; ".join(filter(None, (known["limit"], rule.when)))
    )
    return f"| {name} | {filled(rule.sentence)} | {threshold} | {rule.source} | {effect} |"


def rules_page() -> str:
    """A table for each module of `rules`, headed by its docstring, after that for the rules of `calc`."""
    groups = {}
    for _, name, _ in pkgutil.iter_modules(rules.__path__):
        module = importlib.import_module(f"{rules.__name__}.{name}")
        title = module.__doc__.partition("\n")[0].removeprefix("Rules for ").rstrip(".")
        groups[title[0].upper() + title[1:]] = [
            each for each in vars(module).values() if isinstance(each, Rule)
        ]
    general = [
        rule for _, rule in sorted(CATALOGUE.items()) if not any(rule in each for each in groups.values())
    ]
    lines = [_RULES]
    for title, group in {"Any sheet": general, **groups}.items():
        lines += [f"## {title}", "", "| Id | What it says | Threshold or condition | Source | Effect |"]
        lines += ["|---|---|---|---|---|", *map(_rule_row, group), ""]
    return "\n".join(lines)


def main(names: list[str]) -> None:
    for name in names or SHEETS:
        path = ROOT / "templates" / f"{name}.ipynb"
        notebook = nbformat.read(path, 4)
        cell = next(cell for cell in notebook.cells if "parameters" in cell.metadata.get("tags", ()))
        cell.source = parameters_cell(SHEETS[name])
        # Folded away, since the form below it is the place to type.
        cell.metadata["jupyter"] = {"source_hidden": True}
        path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    if not names:
        (ROOT / "docs/inputs.md").write_text(inputs_page(), encoding="utf-8", newline="\n")
        (ROOT / "docs/rules.md").write_text(rules_page(), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(sys.argv[1:])
