"""From a report to printed blocks: four significant figures, and one unit for each kind of quantity."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from .blocks import PAGE_END, Block, Check, Drawing, Heading, Omission, Stated, Table
from .concerns import Flag, worst_first
from .empirical import RESULT
from .equation import Step
from .errors import InputError
from .inputs import Input, counted, listed, lower_first, value_text
from .kinds import Score, Unit, kind_of
from .markdown import Printed, escape
from .parsing import tidy
from .rounding import score_text, utilisation_text
from .sheet import PRESENTATION, Report
from .typeset import fill
from .values import Value, digits_in, number_latex, number_text, quantity_latex, symbol_latex
from .verdicts import waived
from .wording import capital, in_words, named, verbatim

TITLES = {"verdict": "", "inputs": "Inputs", "checks": "Checks", "notes": "Flags and limits"}
_MOST_FIGURES, _MOST_PLACES = 9, 150
_VERDICT_MEANS = {
    "review": "This is not a pass until every matter here is dealt with.",
    "unchecked": "Nothing here was checked against a demand.",
}


def text(markdown: str) -> Printed:
    return {"type": "text", "text": markdown}


def heading(title: str, level: int = 3) -> Printed:
    return {"type": "heading", "text": title, "level": level}


def verdict(word: str, lines: Sequence[str]) -> Printed:
    return {"type": "verdict", "verdict": word, "lines": list(lines)}


def _bullets(items: Iterable[str]) -> Printed:
    return text("\n".join(f"- {item}" for item in items))


def _marked(unit: str) -> str:
    """Markdown for a unit: Unicode has no superscript for a fractional power."""
    return re.sub(r"(\w+)\^([\d.]+)", r"$\\mathrm{\1}^{\2}$", unit)


def _inline(value: Value) -> str:
    return f"${symbol_latex(value.symbol)}$"


def _line(value: Value, meaning: str, clause: str, lines: list[str], note: str = "") -> Printed:
    symbol = symbol_latex(value.symbol)
    return {
        "type": "step",
        "meaning": meaning,
        "clause": clause,
        "symbol": symbol,
        "lines": lines,
        "note": note,
    }


def _equation_units(step: Step, system: str) -> str:
    """The units that an empirical equation was fed in, with each value that is shown otherwise elsewhere."""
    units = step.formula.units
    by_unit: dict[str, list[str]] = {}
    converted = []
    for name, value in zip(step.formula.parameters, step.arguments, strict=True):
        unit = units[name]
        if unit.text != value.kind.unit(system).text:
            converted.append(
                f"{_inline(value)} = {number_text(value / unit.size)} {_marked(unit.text)}".strip()
            )
        elif unit.text:
            by_unit.setdefault(unit.text, []).append(_inline(value))
    parts = [
        f"{listed(dict.fromkeys(symbols))} in {_marked(unit)}" for unit, symbols in by_unit.items()
    ] + converted
    gives = _marked(units[RESULT].text)
    return f"Units of this equation: {'; '.join(parts)}{gives and f'; gives {gives}'}." if parts else ""


def _figures_needed(step: Step, system: str) -> int:
    """More than four, if a user's formula takes the difference of close numbers."""
    formula = step.formula
    if formula.shipped:
        return 4
    sizes = [
        formula.units.get(n, v.kind.unit(system)).size
        for n, v in zip(formula.parameters, step.arguments, strict=True)
    ]
    for count in range(4, _MOST_FIGURES):
        shown = [float(f"{v / size:.{count}g}") * size for v, size in zip(step.arguments, sizes, strict=True)]
        with suppress(InputError):
            if math.isclose(formula.evaluate(shown), step.value, rel_tol=0.003):
                return count
    return _MOST_FIGURES


def _step(step: Step, system: str) -> Printed:
    formula, value = step.formula, step.value
    own, figures = formula.units, _figures_needed(step, system)
    arguments = dict(zip(formula.parameters, step.arguments, strict=True))

    def number(name: str) -> str:
        if own:
            return number_latex(arguments[name] / own[name].size, figures)
        return quantity_latex(arguments[name], arguments[name].kind.unit(system), figures)

    units = [own[RESULT], value.kind.unit(system)] if own else [value.kind.unit(system)]
    result = " = ".join(dict.fromkeys(quantity_latex(value, unit) for unit in units))
    symbols = fill(formula.pattern, lambda name: symbol_latex(arguments[name].symbol or name))
    stages = dict.fromkeys([symbols, fill(formula.pattern, number), result] if arguments else [result])
    lines = [stage for stage in stages if stage != symbol_latex(value.symbol)]
    return _line(value, step.meaning, step.clause, lines, _equation_units(step, system) if own else "")


def _table(table: Table, system: str) -> Printed:
    header, columns, right = [], [], []
    for title, cells in zip(table.header, zip(*table.rows, strict=True), strict=True):
        units = {cell.kind.unit(system) for cell in cells if isinstance(cell, Value)}
        shared = next(iter(units)) if len(units) == 1 else None

        def written(cell: Any, unit: Unit | None = shared) -> str:
            if isinstance(cell, Value) and unit:
                return digits_in(cell, unit)
            return "–" if cell is None else value_text(cell, system)

        header.append(f"{title} ({_marked(shared.text)})" if shared and shared.text else title)
        columns.append([written(cell) for cell in cells])
        right.append(
            any(isinstance(cell, int | float) for cell in cells) or all(cell is None for cell in cells)
        )
    return {
        "type": "table",
        "header": header,
        "rows": [list(row) for row in zip(*columns, strict=True)],
        "right": right,
    }


def printed(block: Block, system: str) -> Printed:
    match block:
        case Step():
            return _step(block, system)
        case Stated(value, meaning, clause):
            return _line(value, meaning, clause, [quantity_latex(value, value.kind.unit(system))])
        case Table():
            return _table(block, system)
        case Heading(title):
            return heading(title)
    return text("") | {"ends_page": True} if block == PAGE_END else text(block)


def not_checked(report: Report) -> dict[str, str]:
    """A line for each check that was not made."""
    inputs, lines = report.sheet.by_name, {}
    for name, (required, needs, remark) in report.working.not_made.items():
        wanted = [named(inputs[need]) if need in inputs else need for need in needs]
        why = escape(str(Omission(required, wanted, remark)))
        lines[name] = f"**Not checked: {escape(name)}** ({required.clause}). {why}"
    return lines


def waivers(report: Report) -> dict[str, str]:
    """A line for each thing that the engineer answers for."""
    working, lines = report.working, {}
    for name, reason in working.waived.items():
        what = waived(name, (f.text for f in working.flags if f.waived and name in f.waived_by))
        lines[name] = f"**Waived:** {escape(what)} **Reason:** {verbatim(reason)}"
    return lines


def concerns(report: Report, wanted: Callable[[Flag], object]) -> list[str]:
    """Each of those that is not waived, gravest first."""
    flags = (flag for flag in worst_first(report.working.flags) if wanted(flag) and not flag.waived)
    # A concern must name every place to be acted on. A note need not.
    in_full = (flag if flag.level == "note" else replace(flag, most_named=_MOST_PLACES) for flag in flags)
    lines = (f"**{flag.level.title()}:** {escape(flag.text)}" for flag in in_full)
    return [in_words(line, report.sheet.by_name) for line in lines]


def is_with_verdict(report: Report, flag: Flag) -> bool:
    """Otherwise it is among the notes. A building's first page has room only for the gravest."""
    is_grave = flag.level == "fail" or not flag.rule or flag.rule.grave
    return flag.with_verdict or (flag.level != "note" and (is_grave or not report.sheet.has_parts))


def _from_example(report: Report) -> set[str]:
    """The inputs that the engineer has neither changed nor confirmed."""
    given = report.working.given
    return set(given.get("from_example", "").split()) & (given.keys() - PRESENTATION)


def _is_a_score(check: Check) -> bool:
    """A pushover's check has no demand or capacity but the target and the score."""
    return check.demand.kind is kind_of(Score)


def _qualifier(report: Report) -> str:
    """What the verdict's word must not be read without."""
    target = report.working.given.get("target", 100)
    return ", ".join(["if strengthened"] * bool(report.before) + [f"for {target:g} %NBS"] * (target != 100))


def findings(report: Report) -> list[str]:
    """The score, the governing check and the capacity, as far as it has them."""
    working, system = report.working, report.working.given.get("units", "si")
    lines = [working.lead] if working.lead else []
    if check := working.governing:
        state = " with the measures" * bool(report.before)
        against = (
            f" Demand {check.demand.text(system)} against {check.capacity.text(system)}; "
            f"utilisation **{utilisation_text(check.utilisation)}**."
        )
        lines.append(
            f"**Governing check{state}: {escape(lower_first(check.name))}.**"
            + against * (not _is_a_score(check))
        )
    if working.headline:
        lines.append(" ".join(working.headline))
    return lines


def _verdict(report: Report, _: str) -> list[Printed]:
    working, lines = report.working, findings(report)
    # What has no score comes next to the score, so that the score of the rest cannot hide it.
    at = 1 if working.lead else len(lines)
    lines[at:at] = [*not_checked(report).values(), *waivers(report).values()]
    answer = len(lines)
    if report.verdict in _VERDICT_MEANS:
        lines.append(_VERDICT_MEANS[report.verdict])
    lines += (gravest := concerns(report, partial(is_with_verdict, report)))
    if more := concerns(report, lambda flag: flag.level == "review" and not is_with_verdict(report, flag)):
        count = counted(len(more), "further matter" if gravest else "matter")
        lines.append(f"**Review:** the engineer has {count} to decide, listed under Concerns.")
    if examples := _from_example(report):
        lines.append(
            f"**Example values, not confirmed for this job:** {counted(len(examples), 'input')}, "
            "marked in the table of inputs."
        )
    names = ("id", "project", "job", "by", "checked", "revision", "date")
    given = [(report.sheet.by_name[name].meaning, working.given.get(name)) for name in names]
    title = " · ".join(f"{meaning}: **{escape(value)}**" for meaning, value in given if value)
    blocks: list[Printed] = [{"type": "title", "text": title}] if title else []
    return [
        *blocks,
        verdict(report.verdict, lines) | {"answer": answer, "qualifier": _qualifier(report)},
        *([text(f"Basis: {report.basis}.")] if report.basis else []),
    ]


def _input_row(spec: Input, report: Report, system: str) -> list[str] | None:
    working = report.working
    if spec.name in working.given:
        value, typed = working.given[spec.name], report.typed[spec.name]
        source, then = ("**example**", ", given as") if spec.name in _from_example(report) else ("given", " as")
        if isinstance(value, Value) and isinstance(typed, str) and value.kind.unit(system).text:
            unit = tidy(value.kind.unit(system).text).replace("^", "")
            source += "" if tidy(typed).replace("^", "").endswith(unit) else f"{then} {escape(typed)}"
    elif spec.default is not None and spec.if_blank:
        value, source = "–", f"**blank:** {escape(spec.if_blank)}"
    elif spec.default is not None:
        value, source = spec.default_value, "**assumed**"
    elif spec.if_blank and (value := working.values.get(spec.name)) is not None:
        source = f"**assumed:** {escape(spec.if_blank)}"
    else:
        return None
    symbol = f"${symbol_latex(spec.symbol or spec.name)}$" if spec.quantity or spec.kind is int else ""
    shown = spec.separator.join(value) if spec.each and spec.kind is str else value_text(value, system)
    # A row of marks such as ##.## lines up only in a fixed-width font.
    is_diagram = spec.each and re.fullmatch(r"[#o.; ]+", "; ".join(map(str, value)))
    cell = "; ".join(f"`{row}`" for row in value) if is_diagram else escape(shown)
    return [escape(spec.meaning), symbol, cell, source]


def _inputs(report: Report, system: str) -> list[Printed]:
    used = [spec for spec in report.sheet.inputs if spec.name in report.working.used - PRESENTATION]
    rows = [row for spec in used if (row := _input_row(spec, report, system))]
    header = ["Input", "Symbol", "Value", "Source"]
    return [{"type": "table", "header": header, "rows": rows, "right": [False, False, True, False]}]


def _checks(report: Report, system: str) -> list[Printed]:
    def outcome(check: Check) -> str:
        if check.role == "advisory":
            return "met (advisory)" if check.passes else "not met (advisory)"
        met = "within the limit" if check.role == "limit" else "OK"
        return met if check.passes else "**FAIL**"

    def row(check: Check) -> list[str]:
        actions = ["–" if _is_a_score(check) else each.text(system) for each in (check.demand, check.capacity)]
        score = ["–" if check.score is None else score_text(check.score, target)] * scored
        usage = utilisation_text(check.utilisation)
        return [escape(check.name), *actions, usage, *score, outcome(check), check.clause]

    checks, target = report.working.checks, report.working.given.get("target", 100)
    scored = any(check.score is not None for check in checks)
    header = ["Check", "Demand", "Capacity", "Utilisation", *["%NBS"] * scored, "Result", "Clause"]
    rows, right = [*map(row, checks)], [False, *[True] * (3 + scored), False, False]
    table = {"type": "table", "header": header, "rows": rows, "right": right}
    blocks = [table if rows else text("Nothing was checked: give a demand, or a capacity to compare it with.")]
    alike: dict[str, list[str]] = {}
    for name, why in report.working.excused.items():
        alike.setdefault(why, []).append(lower_first(name))
    others = [
        escape(f"{capital(listed(names))} {'do' if names[1:] else 'does'} not apply, as {why}.")
        for why, names in alike.items()
    ]
    return [*blocks, _bullets(others)] if others else blocks


def _concerns(report: Report, system: str) -> list[Printed]:
    """A building's, which are too many for its verdict."""
    rest = concerns(report, lambda flag: not is_with_verdict(report, flag))
    gravest = concerns(report, partial(is_with_verdict, report))
    return [
        _bullets(
            ["Those that stand with the verdict are not repeated here."] * bool(gravest) + rest
            or ["There are none."]
        )
    ]


def _notes(report: Report, system: str) -> list[Printed]:
    notes = [] if report.sheet.has_parts else concerns(report, lambda flag: not is_with_verdict(report, flag))
    blocks = [_bullets(notes)] if notes else []
    excludes = [
        *(() if report.sheet.has_parts else report.sheet.excludes),  # a building's are on its first page
        "Review and approval by a qualified engineer, which every result needs.",
    ]
    for title, items in (("How the sources were read", report.working.readings), ("Not covered", excludes)):
        if items:
            blocks.append({"type": "basis", "title": title, "items": [escape(item) for item in items]})
    return blocks


_STANDARD = {"verdict": _verdict, "inputs": _inputs, "checks": _checks, "notes": _notes, "concerns": _concerns}


def section_titles(report: Report) -> dict[str, str]:
    """Every section that has something to show, in reading order."""
    own = {key: s.title for key, s in report.working.sections.items() if s.blocks or s.drawing or s.steps}
    own |= {"concerns": "Concerns, gravest first"} if report.sheet.has_parts else {}
    standard = list(TITLES.items())
    return dict(standard[:2]) | own | dict(standard[2:])


def _worded(block: Printed, report: Report) -> Printed:
    def words(entry: Any) -> Any:
        return in_words(entry, report.sheet.by_name) if isinstance(entry, str) else [*map(words, entry)]

    prose = ("meaning",) if block["type"] == "step" else ("text", "lines", "items", "header", "rows")
    return block | {key: words(block[key]) for key in prose if key in block and block["type"] != "title"}


def section(report: Report, key: str, wait: bool = True) -> tuple[list[Printed], Drawing | None]:
    """Only the table of inputs may call an input by its name."""
    system, found = report.working.given.get("units", "si"), report.working.sections.get(key)
    if found and found.steps and not wait:
        return [text("*This is still being worked out.*")], None
    while found and found.step():
        pass
    if key in _STANDARD:
        blocks = _STANDARD[key](report, system)
    elif found is None or not (found.blocks or found.drawing):
        return [text("Does not apply to these inputs.")], None
    else:
        blocks = [printed(block, system) for block in found.blocks]
    return blocks if key == "inputs" else [
        _worded(block, report) for block in blocks
    ], found.drawing if found else None
