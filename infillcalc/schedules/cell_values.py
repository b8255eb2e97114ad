"""A cell as the text that an input parses: with its column's unit, and one meaning for its decimal mark."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

from ..calc.errors import InputError
from ..calc.inputs import Input, quoted, split_list
from ..calc.parsing import by_decimal_mark, is_unit, split_digits, terms_and_signs, tidy, with_unit
from .dates import undated
from .grid import Cell

_NOTHING = re.compile(r"-+|n/a|n\.?a\.?", re.I)
NO_AMOUNT = re.compile(r"none|nil", re.I)


class CellFault(Exception):
    """Why a cell cannot be read, as the end of a sentence."""


class CellReader:
    """Reads the cells of one file, whose numbers together show whether `1,250` is a thousand or about one."""

    def __init__(self, numbers: Iterable[tuple[str, Input | None, str]], delimiter: str) -> None:
        """`numbers` has the text, input and column's unit of each cell that should hold a number."""
        entries = [(entry, spec, unit) for text, spec, unit in set(numbers) for entry in split_list(text)]
        written = (list(by_decimal_mark(split_digits(tidy(entry))[0])) for entry, _, _ in entries)
        plausible = (_plausible(_text_by_mark(entry, unit), spec) for entry, spec, unit in entries)
        self._proved = {marks[0] for marks in written if len(marks) == 1}
        """From numbers that can be read only one way: 8,5."""
        self._implied = {marks[0] for marks in plausible if len(marks) == 1}
        """From numbers that make sense only one way: a height of 3,000 mm."""
        # Semicolons and tabs are what spreadsheets use where the comma marks decimals.
        self._favours_point = delimiter in ("", ",")
        self.read = cache(self._read)

    def _read(self, cell: Cell, name: str, spec: Input | None, unit: str) -> str | None:
        """None if the cell says that there is no value."""
        if cell.fault:
            raise CellFault(cell.fault)
        if cell.is_date and spec and name != "date":
            meant = spec.kind is str and spec.required and undated(cell.text)
            advice = f", {meant}" if meant else ": format it as text or a number and retype it"
            raise CellFault(f"holds a date or time ({cell.text}){advice}")
        if spec and spec.kind is str:
            return cell.text
        if cell.merged == "across":
            raise CellFault("is merged with the cell beside it: give each column its own value")
        if cell.number:
            digits, _, shown = cell.number.partition(" ")
            if not (is_unit(shown) or (spec and spec.quantity and not spec.quantity.is_plain)):
                cell = cell._replace(number=digits)  # 3 bays, or 1.5 times
            # A workbook's number has no doubtful mark, and a point is what the parser takes first.
            return with_unit(cell.number, unit) if spec is None or spec.quantity else cell.number
        text = tidy(cell.text)
        if _NOTHING.fullmatch(text):
            return None
        if spec and not spec.quantity:
            return cell.text
        if spec is None:
            return self._settled(text, None, unit) if unit or _is_bare_number(text) else cell.text
        if NO_AMOUNT.fullmatch(text):
            return None
        entries = split_list(cell.text) if spec.each else [cell.text]
        return "; ".join(self._summed(entry, spec, unit) for entry in entries)

    def _summed(self, entry: str, spec: Input, unit: str) -> str:
        """Each term of a sum has the column's unit, and the file's decimal mark."""
        if len(parts := terms_and_signs(entry)) == 1:
            return self._settled(entry, spec, unit)
        settled = [part if at % 2 else self._settled(part, None, "") for at, part in enumerate(parts)]
        return with_unit(entry if settled == parts else " ".join(settled), unit)

    def _settled(self, entry: str, spec: Input | None, unit: str) -> str:
        text_by_mark = _text_by_mark(entry, unit)
        digits = split_digits(tidy(entry))[0]
        usual_point = self._favours_point and "." in digits
        if not text_by_mark or (usual_point and "," not in self._proved):
            return with_unit(entry, unit)
        marks = self._proved or self._implied
        # One stray comma in a comma-separated file is too little to turn 1.250 into a thousand.
        if len(marks) == 1 and (not usual_point or self._implied == marks):
            return text_by_mark[min(marks)]
        plausible = _plausible(text_by_mark, spec)
        if len(plausible) > 1:
            small, large = sorted(by_decimal_mark(digits).values(), key=abs)
            raise CellFault(
                f"has {quoted(entry)}, which is ambiguous, as its {'comma' if ',' in digits else 'point'} "
                f"could mark decimals or thousands: write {small:.4f} or {large:.0f}"
            )
        return text_by_mark[plausible[0]] if plausible else with_unit(entry, unit)


def _text_by_mark(entry: str, unit: str) -> dict[str, str]:
    """The entry rewritten for each decimal mark, if that changes its value."""
    digits, rest = split_digits(tidy(entry))
    numbers = by_decimal_mark(digits)
    if len(set(numbers.values())) < 2:
        return {}
    return {mark: with_unit(f"{number:.15g}{rest}", unit) for mark, number in numbers.items()}


def _plausible(text_by_mark: Mapping[str, str], spec: Input | None) -> list[str]:
    return [mark for mark, text in text_by_mark.items() if is_accepted(text, spec)]


def _is_bare_number(text: str) -> bool:
    return not split_digits(text)[1]


def is_accepted(text: str, spec: Input | None) -> bool:
    try:
        if spec:
            spec.parse(text)
    except InputError:
        return False
    return True
