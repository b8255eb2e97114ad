"""A notebook's cells as Jupyter saves them, and what a page has stored in them."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

Cell = Mapping[str, Any]


def source_of(cell: Cell) -> str:
    return "".join(cell["source"]).strip()


def code_in(cells: Iterable[Cell]) -> list[str]:
    return [source_of(cell) for cell in cells if cell["cell_type"] == "code"]


def is_parameters(cell: Cell) -> bool:
    return "parameters" in (cell["metadata"].get("tags") or ())


def stored_in(*cells: Cell) -> Iterator[Mapping[str, Any]]:
    """What a sheet stored with each of its outputs."""
    outputs = (output for cell in cells for output in cell.get("outputs", ()))
    return filter(None, map(stored_with, outputs))


def stored_with(output: Mapping[str, Any]) -> Mapping[str, Any]:
    """Empty for an output that is not a sheet's."""
    stored: Mapping[str, Any] = output.get("metadata", {}).get("infillcalc", {})
    return stored


def pages_in(*cells: Cell) -> list[Mapping[str, Any]]:
    """The record and inputs that each page left."""
    return [stored for stored in stored_in(*cells) if "record" in stored]


def is_outdated(cell: Cell) -> bool:
    """Whether the cell's form has moved on from the inputs that gave its stored results."""
    kept = cell.get("metadata", {}).get("infillcalc", {})
    return "earlier" in kept and any(
        not page.get("apart") and page["parameters"] == kept["parameters"] and page["typed"] != kept["typed"]
        for page in pages_in(cell)
    )
