"""What was typed in a cell that a spreadsheet turned into a date."""

import re

_MONTHS = (
    *("jan|ene|gen", "feb|f[eé]v", "m[aä]r|mr[zt]", "a[pvb]r", "ma[yig]|mei", "jui?n|giu"),
    *("jui?l|lug", "aug|ao[uû]|ago", "se[pt]", "o[ckut]t", "nov", "d[eéi][cz]"),
)


def undated(text: str) -> str:
    """For `01-Mar`, that it was `1-3` and what to do, as the end of a sentence. Otherwise nothing."""
    parts = re.split(r"[-./ ]+", re.sub(r"[ T]00:00(:00)?$", "", text).strip(" .").lower())
    months = [n for part in parts for n, month in enumerate(_MONTHS, 1) if re.fullmatch(rf"({month})\w*", part)]
    numbers = [int(part) for part in parts if re.fullmatch("[0-9]{1,2}", part)]
    years = [part for part in parts if re.fullmatch("(19|20)[0-9]{2}", part)]
    if len(parts) == 3 and not years and (months or "-" not in text):
        numbers = numbers[:-1]  # the year, in two digits
    if not (months or len(parts) == 3) or len(ends := sorted(months + numbers)) != 2:
        return ""
    first, last = ends
    return (
        f"which is what a spreadsheet makes of {first}-{last}: format the column as text and type it again, or "
        f"write {first} to {last}"
    )
