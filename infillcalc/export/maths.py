"""Finding the formulas in Markdown first, as JupyterLab does, so that `*`, `_` and `|` in them survive."""

import html
import re
from typing import TypedDict

_CODE = r"^ {0,3}(?P<fence>```+|~~~+).*?(?:^ {0,3}(?P=fence)|\Z)|(?P<ticks>`+)[^`]+?(?P=ticks)|<!--.*?-->"
_NO_GAP = r"(?:\\.|(?!\n\s*\n)[^$\\])+?"
_PIECE = re.compile(
    rf"{_CODE}|\\\$"
    r"|\$\$(?P<dollars>(?:\\.|[^\\])+?)\$\$"
    r"|\\\\\[(?P<brackets>.+?)\\\\\]"
    r"|(?P<environment>\\begin\{(?P<name>[A-Za-z]+\*?)\}.*?\\end\{(?P=name)\})"
    r"|\\\\\((?P<parentheses>.+?)\\\\\)"
    rf"|\$(?P<inline>{_NO_GAP})\$(?!\d)",
    re.DOTALL | re.MULTILINE,
)
# MathJax takes these and pandoc does not. None changes what a formula says.
_PLAINER = (
    (r"\\(?:text)?color\{[#\w]+\}|\\label\{[^{}]*\}|\\require\{\w+\}", ""),
    (r"\\(?:nonumber|notag|tiny|small|normalsize|[Ll]arge|LARGE|[Hh]uge)(?![A-Za-z])", ""),
    (r"\\tag\*?\{([^{}]*)\}", r"\\qquad\\text{(\1)}"),
    (r"\{\\(rm|bf|it)(?![A-Za-z])\s*", r"{\\math\1 "),
    (r"\{\\math(rm|bf|it) ([^{}]*)\}", r"{\\math\1{\2}}"),
    (r"\\degree(?![A-Za-z])", r"^{\\circ}"),
)


class Formula(TypedDict):
    tex: str
    display: bool
    typed: str


def _is_money(inside: str) -> bool:
    """Whether two dollar signs are more likely prices, as in `NZ$ 5 or US$ 3`."""
    return inside[0].isspace() != inside[-1].isspace() and not re.search(r"[\\^_=]", inside)


def lifted(text: str) -> tuple[str, list[Formula]]:
    """The text with a numbered mark in place of each formula, and the formulas."""
    formulas: list[Formula] = []

    def lift(match: re.Match[str]) -> str:
        display = match["dollars"] or match["brackets"] or match["environment"]
        tex = display or match["parentheses"] or match["inline"]
        if not tex or not tex.strip() or (match["inline"] and _is_money(tex)):
            return match[0]
        tex = re.sub(r"&(?:lt|gt|amp);", lambda entity: html.unescape(entity[0]), tex)
        for pattern, plainer in _PLAINER:
            tex = re.sub(pattern, plainer, tex)
        formulas.append({"tex": tex, "display": bool(display), "typed": match[0]})
        return f"\ue000{len(formulas) - 1}\ue001"

    return _PIECE.sub(lift, text), formulas
