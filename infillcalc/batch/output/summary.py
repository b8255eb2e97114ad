"""summary.csv and summary.xlsx: a line for each row and sheet, worst first."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ...calc.errors import UserError
from ...calc.rounding import score_text, utilisation_text
from ...calc.verdicts import flags_of
from ...calc.wording import score_in_list
from ...files import read_bytes
from ...schedules.decoding import decode
from ...sheets import SHEETS
from ..outcomes import Outcome, worst_first
from .shown_results import declared_units, shown_results, unit_system

_FIRST = ("id", "sheet", "code", "verdict", "utilisation", "governing", "mode")
_LAST = ("error", "flags", "file", "row", "not_made", "waived")
_FILLS = {"error": "D9B8E6", "fail": "F4B6B6", "review": "FFE699", "pass": "C6E7C6", "unchecked": "E4E4E4"}
_WIDEST_COLUMN = 50
_LONGEST_CELL = 32_000


class Summary(NamedTuple):
    header: list[str]
    rows: list[list[Any]]


def summarise(outcomes: Sequence[Outcome], earlier: Sequence[str] = ()) -> Summary:
    """The `earlier` columns keep their places, even if they are now empty: a spreadsheet may link to them."""
    system = unit_system(outcomes)
    results = {outcome: _results(outcome, system) for outcome in outcomes}
    sheets = {outcome.record["sheet"] for outcome in outcomes}
    declared = [
        _title(name, unit.text)
        for sheet in SHEETS
        if sheet in sheets
        for name, unit in declared_units(sheet, system).items()
    ]
    own = sorted({title for found in results.values() for title in found})
    ours = [*_FIRST, "score", *declared, *own, *_LAST]
    unused = dict.fromkeys(
        name for outcome in outcomes for name in (*outcome.job.row.unused, *outcome.job.row.carried)
    )
    carried = {name: _tidied(f"{name} (schedule)" if name in ours else name) for name in unused}
    header = list(dict.fromkeys([*earlier, *ours, *carried.values()]))
    rows = []
    for outcome in worst_first(outcomes):
        cells = _described(outcome) | results[outcome]
        cells |= {carried[name]: text for name, text in outcome.job.row.carried.items()}
        rows.append([_tidied(cells.get(title)) for title in header])
    return Summary(header, rows)


def earlier_header(folder: Path) -> list[str]:
    """That of the last summary in a folder of results, which a rerun has already set aside."""
    for path in reversed([*sorted(folder.glob("superseded/*/summary.csv")), *folder.glob("summary.csv")]):
        try:
            line = decode(read_bytes(path), path.name).text[:100_000].splitlines()[:1]
        except UserError:
            continue
        # Where the comma marks decimals, Excel saves it again with semicolons.
        for header in (header for mark in ",;" for header in csv.reader(line, delimiter=mark)):
            if header[: len(_FIRST)] == list(_FIRST):
                return [re.sub(r"^'(?=[-=+@])", "", title) for title in header if title]
    return []


def _described(outcome: Outcome) -> dict[str, Any]:
    record = outcome.record
    return {name: record[name] for name in _FIRST} | {
        "score": score_in_list(record),
        "error": record.get("error"),
        "flags": " | ".join(map(str, sorted(flags_of(record), key=lambda flag: flag.level == "note"))),
        "file": "; ".join(outcome.files),
        "row": outcome.job.row.number or None,
        "not_made": "; ".join(check["name"] for check in record.get("not_made", ())),
        "waived": " | ".join(f"{waiver['name']}: {waiver['reason']}" for waiver in record.get("waived", ())),
    }


def _results(outcome: Outcome, system: str) -> dict[str, Any]:
    return {
        _title(name, unit.text): numbers[0]
        if len(numbers) == 1
        else "; ".join("" if number is None else f"{number:.6g}" for number in numbers)
        for name, unit, numbers in shown_results(outcome.record, system)
    }


def _title(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _tidied(cell: Any) -> Any:
    if isinstance(cell, str):
        return re.sub(r"[\x00-\x09\x0b-\x1f\ud800-\udfff\ufffe\uffff]", " ", cell)[:_LONGEST_CELL] or None
    return float(f"{cell:.12g}") if isinstance(cell, float) else cell


def _looks_like_formula(cell: Any) -> bool:
    return isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))


def as_csv(summary: Summary) -> bytes:
    text = io.StringIO()
    lines = (summary.header, *summary.rows)
    csv.writer(text).writerows(
        [f"'{cell}" if _looks_like_formula(cell) else cell for cell in line] for line in lines
    )
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles macrons and Greek


def as_xlsx(summary: Summary) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import PatternFill

    from .worksheets import add_line, as_bytes, style_header

    book = Workbook()
    page = book.active
    page.title = "Summary"
    fills = {verdict: PatternFill("solid", fgColor=colour) for verdict, colour in _FILLS.items()}
    header = add_line(page, 1, summary.header)
    for number, row in enumerate(summary.rows, 2):
        for title, cell in zip(summary.header, add_line(page, number, row), strict=False):
            if isinstance(cell.value, float):
                cell.number_format = _number_format(title, cell.value)
        verdict = page.cell(number, _FIRST.index("verdict") + 1)
        verdict.fill = fills[verdict.value]
    for cell, *column in zip(header, *summary.rows, strict=True):
        longest = max((len(text) for text in column if isinstance(text, str)), default=0)
        width = max(longest, len(cell.value) + 2, 9) + 2
        page.column_dimensions[cell.column_letter].width = min(width, _WIDEST_COLUMN)
        is_idle = cell.value not in (*_FIRST, *_LAST) and all(entry is None for entry in column)
        page.column_dimensions[cell.column_letter].hidden = is_idle
    style_header(page, freeze_at="C2")
    page.auto_filter.ref = page.dimensions
    return as_bytes(book)


def _number_format(title: str, number: float) -> str:
    """The cell keeps every digit. Where Excel's own rounding would cross a limit, the format is the text."""
    if title == "utilisation":
        return '"1.01"' if utilisation_text(number) == "1.01" != f"{number:.2f}" else "0.00"
    if title.endswith("(%NBS)"):
        return "0" if score_text(number) == f"{number:.0f}" else f'"{score_text(number)}"'
    decimals = min(3 - int(f"{number:.3e}".partition("e")[2]), 8)
    return f"0.{'0' * decimals}" if decimals > 0 else "0"
