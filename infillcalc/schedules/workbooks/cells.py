"""A workbook's stored values, read as their number formats show them."""

import datetime
import operator
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ...calc.inputs import is_blank
from ...calc.parsing import by_decimal_mark, is_unit, split_digits, tidy
from ..grid import Cell
from .worksheet import Rule

UNSAVED = Cell("=", fault="is a formula with no stored value: open the workbook, recalculate it and save it")
STALE = (
    "is a formula whose stored value may be stale, as the workbook's calculation is set to manual: set it to "
    "automatic, and save it"
)

_TOKEN = re.compile(
    r"\[(?P<sign><=|>=|<>|[<>=])(?P<limit>[-+\d.E ]+)\]"
    r"|\[\$(?P<currency>[^\]]*?)(?:-[\dA-F]+|-x-\w+|-[a-z]{2}-[A-Z]{2})?\]|\[[^\]]*\]|[_*]."
    r'|"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|(?P<code>General|E[+-]|.)',
    re.I,
)
_DIGIT_CODES = frozenset({*"0#?.,/", "general", "e+", "e-"})
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}


@dataclass
class _Format:
    """One section of a number format: `000` pads an id, `0 "mm"` shows a unit, `0.0%` multiplies by 100."""

    before: str = ""
    digits: str = ""
    after: str = ""
    is_percent: bool = False
    is_for_text: bool = False
    sign: str = ""
    limit: float = 0
    """With `sign`, its condition: `[<100]`."""


def cell_from(value: Any, number_format: str = "General", is_error: bool = False) -> Cell | None:
    if is_blank(value):
        return None
    if is_error:
        return Cell(str(value), fault=f"shows the error {value}: mend its formula")
    if isinstance(value, bool):
        return Cell("yes" if value else "no")
    if isinstance(value, int | float):
        if re.fullmatch(";+", number_format):
            return Cell(
                f"{value:.15g}", fault=f"holds {value:.15g}, which its format hides: show it or delete it"
            )
        return _number(value, _section_for(value, number_format))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), is_date=True)
    form = next((form for form in _sections(number_format) if form.is_for_text), _Format())
    return Cell(re.sub(r"\r+\n?", "\n", f"{form.before}{value}{form.after}").strip())


def shown_number(value: float, shown: str, is_percent: bool, number_format: str) -> Cell:
    """For a file that stores the text which a number's format gives."""
    before, rest = re.split(r"(?=[.,]?\d)|$", tidy(shown), maxsplit=1)
    digits, after = split_digits(rest)
    readings = by_decimal_mark(digits).values() if not after or is_unit(after) else ()
    # Rounding alone never makes a number look hundreds of times smaller.
    is_scaled = readings and max(readings) * 400 + 1 < abs(value)
    is_scaled = is_scaled or _section_for(value, number_format).digits.endswith(",")
    after = re.sub(r"^(E[-+]?\d+|( \d+)?/\d+|\))", "", after)
    cell = _number(value, _Format(before, "0," if is_scaled else "", after, is_percent))
    return cell._replace(text=shown or cell.text)


def under_rule(cell: Cell, rule: Rule) -> Cell:
    """A rule's formula is not worked out here, so it must make no difference to what the cell means."""
    if rule.strikes_out and not cell.is_struck:
        return cell._replace(fault="has conditional formatting that can strike it out: take that rule off it")
    if not cell.number or cell.is_struck:
        return cell
    sections = [form for form in _sections(rule.number_format) if form.digits]
    units = {_number(1, form).number.partition(" ")[2] for form in sections}
    if units <= {"", cell.number.partition(" ")[2]} and not any(form.digits.endswith(",") for form in sections):
        return cell
    return Cell(cell.text, fault="has conditional formatting that can change its unit: take that rule off it")


def _number(value: float, form: _Format) -> Cell:
    shown = value * 100 if form.is_percent else value
    # Fifteen figures are all that a spreadsheet keeps: the rest is the noise of binary arithmetic.
    digits = f"{shown:.15g}"
    if form.digits.endswith(","):
        return Cell(digits, fault=f"holds {digits} but is shown in thousands: give it a plain number format")
    number = f"{digits} {_unit(form)}".strip()
    if padded := re.fullmatch(r"(0+)(?:\.(0+))?", form.digits):
        fixed = f"{shown:0{len(form.digits)}.{len(padded[2] or '')}f}"
        digits = fixed if float(fixed) == float(digits) else digits
    return Cell(f"{form.before}{digits}{form.after}".strip(), number)


def _unit(form: _Format) -> str:
    """Words after the number are kept even if they are no unit of ours, since the header's would be wrong."""
    if form.is_percent:
        return "%"
    before, after = form.before.strip(" -("), re.sub(r"^[\d ]+(?=\D*$)", "", form.after.strip())
    if is_unit(after) or re.search(r"[^\W\d]|['\"]", tidy(after)):
        return after
    return before if is_unit(before) else ""


def _section_for(value: float, number_format: str) -> _Format:
    """Without conditions, the first. Those for a negative number and for zero only dress it differently."""
    for form in _sections(number_format):
        if form.digits and (not form.sign or _COMPARE[form.sign](value, form.limit)):
            return form
    return _Format()


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_Format]:
    sections = [form := _Format()]
    for token in _TOKEN.finditer(number_format):
        code = token["code"] or ""
        if code == ";":
            sections.append(form := _Format())
        elif token["sign"]:
            form.sign, form.limit = token["sign"], float(token["limit"])
        elif code.lower() in _DIGIT_CODES:
            form.digits += code
        elif code == "@":
            form.is_for_text = True
        else:
            form.is_percent |= code == "%"
            literal = token["quoted"] or token["escaped"] or token["currency"] or code
            if form.digits or form.is_for_text:
                form.after += literal
            else:
                form.before += literal
    if len(sections) > 2 and sections[2].digits and not sections[1].sign:
        sections[1].sign = "<"  # the middle of three is for negative numbers, unless it says otherwise
    return sections
