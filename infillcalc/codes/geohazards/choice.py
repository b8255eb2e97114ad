"""Table 3 and chapter 7: which traits of a building count for and against each strategy."""

from typing import NamedTuple

TRAITS = {
    "low-moderate hazard": "the hazard is low or moderate",
    "moderate-high hazard": "the hazard is moderate or high",
    "high hazard": "the hazard is high",
    "high performance": "better than life-safety performance is wanted",
    "squat": "the building is short and wide",
    "tall or slender": "the building is tall or slender",
    "tall": "the building is tall",
    "over six storeys": "it has more than six storeys",
    "low-rise": "it has one or two storeys",
    "small and regular": "it is small, simple and regular",
    "regular": "it is regular",
    "irregular infill": "its infill is laid out irregularly",
    "severe irregularity": "it has a severe vertical or torsional irregularity",
    "upper torsion": "the upper storeys are irregular in torsion",
    "infilled ground": "the ground storey is well infilled",
    "open ground": "the ground storey has few panels compared with those above",
    "open upper": "the upper storeys have few panels compared with the ground storey",
    "many openings": "the panels have many openings",
    "poor concrete": "local concrete work is poor",
    "poor masonry": "the masonry is very poor",
    "light floors": "the floors or roof are light framing",
}


class Row(NamedTuple):
    title: str
    more: tuple[str, ...]
    less: tuple[str, ...]
    never: tuple[str, ...] = ()


TABLE_3 = {
    "A": Row(
        "A: infill as structure",
        ("low-moderate hazard", "squat", "regular", "infilled ground"),
        ("high hazard", "tall or slender"),
        ("open ground", "severe irregularity"),
    ),
    "B": Row(
        "B: rocking spine", ("moderate-high hazard", "tall or slender", "open ground"), ("small and regular",)
    ),
    "C": Row(
        "C: strong, ductile base", ("moderate-high hazard", "open ground"), ("open upper",), ("upper torsion",)
    ),
    "D": Row(
        "D: isolated infill",
        ("moderate-high hazard", "tall or slender", "open ground", "irregular infill"),
        ("small and regular",),
    ),
    "confined_masonry": Row(
        "E: confined masonry",
        ("low-rise", "regular", "infilled ground", "poor concrete"),
        ("open ground", "poor masonry", "many openings"),
        ("over six storeys",),
    ),
    "shear_walls": Row(
        "E: concrete shear walls",
        ("high hazard", "high performance", "tall", "open ground", "many openings"),
        ("small and regular",),
        ("light floors",),
    ),
}
