"""What xlrd passes over in a worksheet's records: rules of formatting, and formulas that may be stale."""

from collections.abc import Iterator
from struct import unpack_from
from typing import Any

from xlrd.biffh import unpack_unicode

from .worksheet import Extras, Rule, Span

# The records of Microsoft's [MS-XLS].
_BOF, _EOF, _FORMULA, _CALC_MODE = 0x809, 0x0A, 0x06, 0x0D
_AREAS, _RULE, _AREAS_12, _RULE_12, _RULE_EXTENDED = 0x1B0, 0x1B1, 0x879, 0x87A, 0x87B
_EXCEL_97 = 80
_HAS_FORMAT, _HAS_FONT, _STRIKE = 1 << 25, 1 << 26, 0x80


def taken_from(book: Any) -> list[Extras]:
    """For each worksheet, before xlrd reads it."""
    if book.biff_version < _EXCEL_97:
        return [Extras() for _ in range(book.nsheets)]
    stream = bytearray(book.mem)
    found = [_extras(_records(stream, start), book) for start in book._sh_abs_posn]
    book.mem = bytes(stream)
    return found


def _extras(records: Iterator[tuple[int, bytes]], book: Any) -> Extras:
    extras, areas, is_manual = Extras(), list[Span](), False
    for code, data in records:
        style = b""
        if code == _CALC_MODE:
            is_manual = data[:2] == b"\0\0"
        elif code == _FORMULA and is_manual:
            row, column = unpack_from("<2H", data)
            extras.stale.add((row + 1, column))
        elif code in (_AREAS, _AREAS_12):
            start = 12 if code == _AREAS else 24
            areas = [_area(data, start + 2 + 8 * n) for n in range(unpack_from("<H", data, start)[0])]
        elif code == _RULE:
            style = data[6:]
        elif code == _RULE_12 and any(data[18:22]):
            style = data[22:]
        elif code == _RULE_EXTENDED:
            areas = [_area(data, 4)]
            style = data[30:] if not data[12] and data[25] and any(data[26:30]) else b""
        if style:
            extras.rules += [(area, _rule(style, book)) for area in areas]
    return extras


def _records(stream: bytearray, at: int) -> Iterator[tuple[int, bytes]]:
    depth = 0  # a chart's records lie within its worksheet's
    while True:
        code, size = unpack_from("<2H", stream, at)
        depth += (code == _BOF) - (code == _EOF)
        if depth <= 0:
            return
        yield code, bytes(stream[at + 4 : at + 4 + size])
        if code == _RULE:
            stream[at : at + 2] = b"\xff\xff"  # xlrd fails on a rule that has a number format
        at += 4 + size


def _area(data: bytes, at: int) -> Span:
    top, bottom, left, right = unpack_from("<4H", data, at)
    return Span(range(top + 1, bottom + 2), range(left, right + 1))


def _rule(style: bytes, book: Any) -> Rule:
    (has, more), at, number_format = unpack_from("<IH", style), 6, ""
    if has & _HAS_FORMAT and more & 1:
        number_format, at = unpack_unicode(style, at + 2), at + unpack_from("<H", style, at)[0]
    elif has & _HAS_FORMAT:
        number_format, at = getattr(book.format_map.get(style[at + 1]), "format_str", "") or "", at + 2
    strikes = has & _HAS_FONT and style[at + 68] & _STRIKE and not style[at + 88] & _STRIKE
    return Rule(number_format, bool(strikes))
