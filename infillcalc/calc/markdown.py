"""Printed blocks as Markdown that JupyterLab and pandoc read alike."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

Printed = dict[str, Any]
"""A block with every number already written out. Notebooks store these; see docs/architecture.md."""

FORMAT = 1
"""Of what an output stores."""
_ONE_LINE = 75


@lru_cache(maxsize=4096)
def escape(text: str) -> str:
    """Text that stays text. A span keeps MathJax from pairing `$` or `\\` once the entity is decoded."""

    def entity(match: re.Match[str]) -> str:
        code = f"&#{ord(match[0])};"
        return f"<span>{code}</span>" if match[0] in "$\\" else code

    return re.sub(r"[\\$`*\[\]<>#|~@&{}]|(?<![^\W_])_|_(?![^\W_])", entity, re.sub(r"[\r\n]+", " ", text))


def table(block: Printed) -> str:
    rule = ["--:" if right else ":--" for right in block["right"]]
    return "\n".join(f"| {' | '.join(row)} |" for row in (block["header"], rule, *block["rows"]))


def equation(block: Printed) -> str:
    """A step's LaTeX: on one line if it is short, otherwise a line for each stage."""
    symbol, lines = block["symbol"], block["lines"]
    if len(lines) == 1 or len(re.sub(r"\\(left|right|mathrm)|[{} ]", "", "".join(lines))) < _ONE_LINE:
        return " = ".join([symbol, *lines])
    return rf"\begin{{aligned}} {symbol} &= " + r" \\[2pt] &= ".join(lines) + r" \end{aligned}"


def _block(block: Printed) -> str:
    match block["type"]:
        case "step":
            clause = block["clause"] and f' <span style="float: right; color: gray">{block["clause"]}</span>'
            note = block["note"] and f"\n\n<small>{block['note']}</small>"
            return f"{block['meaning']}{clause}\n\n$\\qquad \\displaystyle {equation(block)}${note}"
        case "table":
            return table(block)
        case "heading":
            return f"{'#' * block['level']} {block['text']}"
        case "basis":
            return f"**{block['title']}**\n\n" + "\n".join(f"- {item}" for item in block["items"])
        case "verdict":
            lines = [
                f"### Verdict: {block['verdict'].upper()} {block.get('qualifier', '')}".strip(),
                *block["lines"],
            ]
            return "\n>\n".join(f"> {line}" for line in lines)
    return str(block["text"])


def markdown(blocks: Iterable[Printed]) -> str:
    return "\n\n".join(map(_block, blocks))
