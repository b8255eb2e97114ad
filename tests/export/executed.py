"""Executed notebooks made without a kernel, and ways to read the documents back."""

import base64
import io
import re
import unicodedata
import zipfile

from nbformat import v4
from PIL import Image
from pypdf import PdfReader

from infillcalc.export import render

FINGERPRINT = "0123456789"
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="400pt" height="150pt" viewBox="0 0 400 150">'
    '<text x="20" y="70" font-family="DejaVu Sans">strut label</text></svg>'
)


def ours(fingerprint=FINGERPRINT, **stored):
    metadata = {"infillcalc": {"format": 1, "fingerprint": fingerprint, **stored}}
    return v4.new_output("display_data", {"text/markdown": ""}, metadata=metadata)


def record(fingerprint=FINGERPRINT, result=None, **fields):
    document = {"title": "Wall check", "basis": "Code of 2024", "version": "9.8.7", "units": "si", **fields}
    summary = {"id": fields.get("id"), "sheet": "wall", "verdict": "pass", "flags": []}
    summary |= {"governing": "Shear", "utilisation": 0.5, **(result or {})}
    return ours(fingerprint, record=summary, document=document)


def step(*lines, meaning="Shear strength", clause="Eq. 7.1", symbol="V"):
    return {"type": "step", "meaning": meaning, "clause": clause, "symbol": symbol, "lines": lines, "note": ""}


def table(header, rows):
    return {"type": "table", "header": header, "rows": rows, "right": [True] * len(header)}


def code(*outputs, **cell):
    return v4.new_code_cell("secret_source()", outputs=list(outputs), execution_count=1, **cell)


def shown(data):
    return code(v4.new_output("display_data", data))


def notebook(*cells):
    return v4.new_notebook(cells=[v4.new_markdown_cell(c) if isinstance(c, str) else c for c in cells])


def sheet(*blocks, result=None, **fields):
    return notebook("# Wall check", code(record(result=result, **fields), ours(blocks=list(blocks))))


def picture_bytes(kind="PNG"):
    saved = io.BytesIO()
    Image.new("RGB", (60, 30), "navy").save(saved, kind)
    return saved.getvalue()


def picture_text():
    return base64.b64encode(picture_bytes()).decode()


def pdf_of(source, **options):
    return PdfReader(io.BytesIO(render(source, ["pdf"], **options)["pdf"]))


def squashed(text):
    """Without spaces, which PDF text does not keep reliably, and with mathematical italics as letters."""
    return re.sub(r"[\s\u200b]", "", unicodedata.normalize("NFKC", text))


def text_of(*pages):
    return squashed("".join(page.extract_text() for page in pages))


def word_parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name.removeprefix("word/"): archive.read(name) for name in archive.namelist()}
