"""C7.9: ways to improve a panel or its frame, sorted by the weakness that each answers."""

_OVERLAYS = (
    "Add a reinforced concrete skin to the panel.",
    "Spray on a layer of engineered cementitious composite.",
)
_POLYMER = "Bond fibre-reinforced polymer to the panel, as sheets or as strips set into"
_RELIEVE = (
    "Add walls or braced frames stiff enough to take load off this frame; a moment frame seldom is.",
    "Cut the panel free of the frame, or take it out.",
)

OPTIONS = {
    "face load": (
        "Shorten the span with vertical posts.",
        *_OVERLAYS,
        f"{_POLYMER} both faces.",
        "Take the panel out.",
    ),
    "panel shear": (
        *_OVERLAYS,
        f"{_POLYMER} the surface.",
        *_RELIEVE,
        "A stronger panel loads its frame harder: check the frame again.",
    ),
    "openings": ("Fill in openings that are too large.",),
    "drift": _RELIEVE,
    "member shear": (
        "Add ties or wrapping to the member, for shear, confinement and its lap splices.",
        "Jacket the member; its greater flexural strength also raises the shear that it can attract.",
        *_RELIEVE,
    ),
    "connection": ("Strengthen the beam's connection to the outer column for tension.", *_RELIEVE),
}
