"""Usual values that the form offers. Each only fills boxes, where it can be seen and changed."""

from typing import NamedTuple

from ..codes.nzs_1170_5 import HAZARD_FACTORS


class Fill(NamedTuple):
    title: str
    options: dict[str, dict[str, str | None]]


def _units(
    masonry: str, actual: str, net: str | None = None, nominal: str | None = None
) -> dict[str, str | None]:
    bond = "running-grouted" if net == actual else None
    return {"masonry": masonry, "t_inf": actual, "t_net": net, "t_nom": nominal, "bond": bond}


# Sizes only: strength and weight vary too much to offer. A hollow block's net thickness is its two face shells.
_UNITS = {
    "Brick, one leaf, 110 mm": _units("clay", "110 mm"),
    "Brick, two leaves bonded, 230 mm": _units("clay", "230 mm"),
    "Brick, three leaves bonded, 350 mm": _units("clay", "350 mm"),
    **{f"Block, filled, {t} mm": _units("concrete", f"{t} mm", f"{t} mm") for t in (140, 190, 240)},
    **{
        f"CMU, {fill}, {size} in": _units("concrete", f"{size - 1} 5/8 in", net, f"{size} in")
        for size, shells in ((6, "2 in"), (8, "2.5 in"), (12, "2.5 in"))
        for fill, net in (("hollow", shells), ("grouted", f"{size - 1} 5/8 in"))
    },
}

FILLS = {
    "masonry": Fill("Usual bricks and blocks", _UNITS),
    "Z": Fill("Z for a town", {town: {"Z": town} for town in HAZARD_FACTORS}),
}
"""By the input that each stands above."""
