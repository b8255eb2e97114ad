"""Usual values that the form offers. Each only fills boxes, where it can be seen and changed."""

from typing import NamedTuple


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
# NZS 1170.5, Table 3.3, from secondary sources. Towns on which they disagree are left out.
_TOWNS = {
    "0.13": "Auckland, Dunedin, Oamaru",
    "0.15": "Timaru",
    "0.18": "Gore, Hawera, New Plymouth",
    "0.20": "Ashburton, Tauranga",
    "0.24": "Rotorua",
    "0.25": "Whanganui",
    "0.27": "Nelson",
    "0.28": "Taupo",
    "0.30": "Christchurch, Picton, Westport, Whakatane",
    "0.32": "Queenstown",
    "0.33": "Blenheim",
    "0.36": "Gisborne",
    "0.37": "Greymouth",
    "0.38": "Napier, Palmerston North",
    "0.39": "Hastings",
    "0.40": "Hutt Valley, Levin, Porirua, Wellington",
    "0.42": "Dannevirke, Kaikoura, Masterton, Upper Hutt",
    "0.45": "Hokitika",
}
_HAZARD = sorted((town, Z) for Z, towns in _TOWNS.items() for town in towns.split(", "))

FILLS = {
    "masonry": Fill("Usual bricks and blocks", _UNITS),
    "Z": Fill("Z for a town", {town: {"Z": Z} for town, Z in _HAZARD}),
}
"""By the input that each stands above."""
