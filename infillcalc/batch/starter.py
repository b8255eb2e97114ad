"""A folder to work in: the templates, the starter inputs, and a schedule as a workbook."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.worksheet.datavalidation import DataValidation

from ..calc.inputs import Input, listed, value_text
from ..files import read_bytes, write_whole
from ..folders import templates_folder
from ..schedules import input_file
from ..schedules.headers import Vocabulary
from ..schedules.table_input import TableInput
from .jobs import SHEET_COLUMN, SHIPPED
from .output.worksheets import add_line, as_bytes, style_header

_PREPARED_ROWS = 1000


class Copied(NamedTuple):
    written: list[Path]
    kept: list[Path]


def copy_starters(folder: Path) -> Copied:
    """Write whichever of the files are missing."""
    copied = Copied([], [])
    for relative, content in _starters():
        path = folder / relative
        is_there = path.exists() or path.is_symlink()
        if not is_there:
            write_whole(path, content)
        (copied.kept if is_there else copied.written).append(path)
    return copied


def _starters() -> Iterator[tuple[Path, bytes]]:
    shipped = templates_folder()
    for path in sorted([*shipped.glob("*.ipynb"), *shipped.glob("inputs/*.*")]):
        yield path.relative_to(shipped), read_bytes(path)
    yield Path("inputs", "schedule.xlsx"), _workbook(_lines(shipped / "inputs" / "schedule.csv"))
    for name in ("building", "building-1930s", "building-steel"):
        yield Path("inputs", f"{name}.xlsx"), _whole_building(shipped / "inputs" / f"{name}.toml")


def _lines(path: Path) -> list[list[str]]:
    return list(csv.reader(io.StringIO(read_bytes(path).decode("utf-8-sig"))))


def _whole_building(path: Path) -> bytes:
    """An input on each row of the first worksheet, and a worksheet for each schedule."""
    typed, book = input_file.load(read_bytes(path), path.name), Workbook()
    page = book.active
    page.title = typed.pop("sheet")
    specs = SHIPPED[page.title].inputs
    add_line(page, 1, ("Input", "Value; or one for each storey or line"))
    for name, given in typed.items():
        if isinstance(spec := specs[name], TableInput):
            _fill(book.create_sheet(name), _lines(path.parent / given), Vocabulary(spec.columns))
        else:
            entries = given if isinstance(given, list) else [given]
            label, *_ = add_line(
                page, page.max_row + 1, [name, *(value_text(entry, "si") for entry in entries)]
            )
            label.comment = Comment(_note(spec), "infillcalc", height=150, width=340)
    for letter in "ABCDEFG":
        page.column_dimensions[letter].width = 36 if letter == "B" else 18
    style_header(page, freeze_at="B2")
    return as_bytes(book)


def _workbook(lines: list[list[str]]) -> bytes:
    vocabulary, book = Vocabulary(SHIPPED["panel"].inputs, {"sheet": SHEET_COLUMN}), Workbook()
    book.active.title = "Schedule"
    _fill(book.active, lines, vocabulary)
    _list_inputs(book.create_sheet("All inputs"), vocabulary)
    return as_bytes(book)


def _fill(page: Any, lines: list[list[str]], vocabulary: Vocabulary) -> None:
    header, *rows = lines
    specs = [vocabulary.inputs.get(vocabulary.meaning(text).name) for text in header]
    for number, row in enumerate(rows, 2):
        add_line(page, number, [_stored(text, spec) for text, spec in zip(row, specs, strict=False)])
    for cell, spec in zip(add_line(page, 1, header), specs, strict=True):
        longest = max(len(str(other.value or "")) for other in page[cell.column_letter])
        page.column_dimensions[cell.column_letter].width = min(longest + 3, 60)
        _guide(page, cell, spec)
    style_header(page, freeze_at="B2")


def _stored(text: str, spec: Input | None) -> str | float | None:
    is_number = spec and spec.quantity and re.fullmatch(r"\d+(\.\d+)?(e\d+)?", text)
    return float(text) if is_number else text or None


def _guide(page: Any, heading: Any, spec: Input | None) -> None:
    """A note on the column, with a drop-down for a choice, or a text format so that 007 stays 007."""
    letter = heading.column_letter
    heading.comment = Comment(_note(spec), "infillcalc", height=150, width=340)
    if spec and spec.kind is str:
        page.column_dimensions[letter].number_format = "@"
        for cell in page[letter]:
            cell.number_format = "@"
    elif spec and (choices := ("yes", "no") if spec.kind is bool else spec.kind) and isinstance(choices, tuple):
        menu = DataValidation("list", f'"{",".join(choices)}"', allow_blank=True, showErrorMessage=True)
        menu.error = f"Give {spec.accepted}."
        menu.add(f"{letter}2:{letter}{_PREPARED_ROWS}")
        page.add_data_validation(menu)


def _note(spec: Input | None) -> str:
    if spec is None:
        return "Not an input: it is carried to the summary."
    unit = " A bare number is in the header's unit." if spec.quantity and not spec.quantity.is_plain else ""
    return f"{spec.meaning}.\nGive {spec.accepted}.{unit}\n{_if_blank(spec)}".strip()


def _if_blank(spec: Input) -> str:
    only = f" Used by {listed(spec.codes)} only." if spec.codes else ""
    if spec.required:
        return f"Required.{only}"
    default = ("yes" if spec.default else "no") if isinstance(spec.default, bool) else spec.default
    blank = spec.if_blank if default is None else str(default)
    return f"{blank and f'If blank: {blank}.'}{only}".strip()


def _list_inputs(page: Any, vocabulary: Vocabulary) -> None:
    add_line(page, 1, ("Header to add", "Meaning", "What to give", "When it is needed"))
    specs = sorted(filter(None, vocabulary.inputs.values()), key=lambda spec: spec.name.lower())
    for number, spec in enumerate(specs, 2):
        add_line(page, number, (spec.name, spec.meaning, spec.accepted, _if_blank(spec)))
    for letter, width in zip("ABCD", (18, 60, 80, 60), strict=True):
        page.column_dimensions[letter].width = width
    style_header(page, freeze_at="B2")
