"""An ods file's styles: how each letters its text, and its number format as Excel would write it."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from xml.etree.ElementTree import Element

from .lettering import Lettering
from .worksheet import Rule

STYLE, TABLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("style", "table", "datastyle")
)
_DEEPEST = 20


class Styles:
    def __init__(self, documents: Iterable[Element]) -> None:
        every = [style for document in documents for style in document.iterfind(f"*/*[@{STYLE}name]")]
        self._named = {
            (style.get(f"{STYLE}family", "number"), style.get(f"{STYLE}{key}")): style
            for key in ("display-name", "name")
            for style in every
            if style.get(f"{STYLE}{key}") and style.tag.startswith((f"{STYLE}style", _NUMBER))
        }
        self.hidden_tables = {
            style.get(f"{STYLE}name")
            for style in every
            if style.find(f"*[@{TABLE}display='false']") is not None
        }
        self.lettering = cache(self._lettering)
        self.number_format = cache(self._number_format)
        self.rules = cache(self._rules)

    def _lineage(self, family: str, name: str | None) -> Iterator[Element]:
        for _ in range(_DEEPEST):
            if (style := self._named.get((family, name))) is None:
                return
            yield style
            name = style.get(f"{STYLE}parent-style-name")

    def _lettering(self, family: str, name: str | None, around: Lettering = Lettering()) -> Lettering:  # noqa: B008
        said: dict[str, str] = {}
        for style in self._lineage(family, name):
            for properties in style.iterfind(f"{STYLE}text-properties"):
                said = properties.attrib | said
        if line := said.get(f"{STYLE}text-line-through-style") or said.get(f"{STYLE}text-line-through-type"):
            around = around._replace(is_struck=line != "none")
        if position := said.get(f"{STYLE}text-position"):
            shift = float(position.split()[0].replace("super", "1").replace("sub", "-1").rstrip("%"))
            around = around._replace(height=(shift > 0) - (shift < 0))
        return around

    def _number_format(self, name: str | None) -> str:
        names = (style.get(f"{STYLE}data-style-name") for style in self._lineage("table-cell", name))
        if (own := self._named.get(("number", next(filter(None, names), None)))) is None:
            return ""
        conditional = [
            f"[{match[1].replace('!=', '<>')}]{_section(other)}"
            for each in own.iterfind(f"{STYLE}map")
            if (match := re.fullmatch(r"value\(\)([<>!=]+[-\d.]+)", each.get(f"{STYLE}condition", "")))
            and (other := self._named.get(("number", each.get(f"{STYLE}apply-style-name")))) is not None
        ]
        return ";".join([*conditional, _section(own)])

    def as_rule(self, name: str | None) -> Rule:
        return Rule(self.number_format(name), self.lettering("table-cell", name).is_struck)

    def _rules(self, name: str | None) -> list[Rule]:
        maps = (each for style in self._lineage("table-cell", name) for each in style.iterfind(f"{STYLE}map"))
        return [self.as_rule(each.get(f"{STYLE}apply-style-name")) for each in maps]


def _section(style: Element) -> str:
    code = ""
    for part in style:
        if part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol"):
            code += "".join(f"\\{letter}" for letter in part.text or "")
        elif part.tag in (f"{_NUMBER}number", f"{_NUMBER}scientific-number", f"{_NUMBER}fraction"):
            code += "0" if float(part.get(f"{_NUMBER}display-factor", 1)) == 1 else "0,"
    return code
