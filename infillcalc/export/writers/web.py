"""One HTML file that needs no network and no script: MathML, and pictures inside it."""

from collections.abc import Iterable
from html import escape
from pathlib import Path

from ...calc.markdown import Printed
from ..content.document import LABELS, Document
from ..content.pictures import Picture
from ..markup.translation import translated

_STYLE = Path(__file__).with_name("web.css")
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_ENLARGED = 1.5
"""Pixels to a point: a screen is read from further away than paper."""


def _image(picture: Picture | str, description: str = "") -> str:
    if isinstance(picture, str):
        return escape(picture)
    return f'<img src="{picture.uri}" width="{picture.width * _ENLARGED:.0f}" alt="{escape(description)}">'


def _each(tag: str, contents: Iterable[str]) -> str:
    return "".join(f"<{tag}>{content}</{tag}>" for content in contents)


def _equations(step: Printed) -> list[str]:
    return [f"$${step['symbol']} $$", *(f"$${{}} = {line} $$" for line in step["lines"])]


def _step(step: Printed) -> str:
    symbol, *stages = step["equations"]
    note = step["note"] and f"<small>{step['note']}</small>"
    working = f'<div class="equation">{symbol}<div>{"".join(stages)}</div></div>'
    return f'<div class="step"><div>{step["meaning"]}{working}{note}</div><aside>{step["clause"]}</aside></div>'


def _table(table: Printed) -> str:
    def row(tag: str, cells: list[str]) -> str:
        styles = (' class="number"' if right else "" for right in table["right"])
        return "".join(f"<{tag}{style}>{cell}</{tag}>" for style, cell in zip(styles, cells, strict=True))

    body = _each("tr", (row("td", cells) for cells in table["rows"]))
    return f"<table><thead><tr>{row('th', table['header'])}</tr></thead><tbody>{body}</tbody></table>"


def _block(block: Printed) -> str:
    match block["type"]:
        case "step":
            return _step(block)
        case "table":
            return _table(block)
        case "verdict":
            word, lines = escape(block["verdict"]), _each("p", block["lines"])
            title = f"{word.upper()} {escape(block.get('qualifier', ''))}".strip()
            return f'<div class="verdict {word}"><b>{title}</b><div>{lines}</div></div>'
        case "basis":
            return f"<h3>{block['title']}</h3><ul>{_each('li', block['items'])}</ul>"
        case "figure":
            caption = block["caption"] and f"<figcaption>{escape(block['caption'])}</figcaption>"
            return f"<figure>{_image(block['picture'], block['caption'])}{caption}</figure>"
        case "break":
            return '<hr style="break-after: page">'
        case "printout":
            return f"<pre>{escape(block['text'])}</pre>"
    return str(block["text"])


def _title_block(document: Document) -> str:
    fields = "".join(
        f'<div class="{key}"><dt>{label}</dt><dd>{escape(document.fields[key])}</dd></div>'
        for key, label in LABELS.items()
    )
    return f"<header>{_image(document.logo, 'Logo') if document.logo else ''}<dl>{fields}</dl></header>"


def web_page(document: Document) -> bytes:
    blocks = "\n".join(map(_block, translated(document, "html", _image, _equations)))
    return f"""<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(document.name or "Calculation")}</title>
<style>
{_STYLE.read_text(encoding="utf-8")}@page {{ size: {document.paper}; margin: 12mm; }}
</style>
</head>
<body>
{_title_block(document)}
<main>
{blocks}
</main>
<footer>{escape(document.footer)}</footer>
</body>
</html>
""".encode()
