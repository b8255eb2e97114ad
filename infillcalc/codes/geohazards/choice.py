"""Table 3, with what sections 2.2, 5.2 and 7.2 add: the traits that count for and against each strategy."""

from typing import NamedTuple

LOW_RISE = 2
TALL_ABOVE = 6
"""Numbers of storeys, both from section 7.2."""

TRAITS = {
    "mild hazard": "the hazard is low or moderate",
    "marked hazard": "the hazard is moderate or high",
    "high hazard": "the hazard is high",
    "high performance": "better than life-safety performance is wanted",
    "low-rise": "the building has one or two storeys",
    "squat": "the building is short and wide",
    "over four storeys": "the building has more than four storeys",
    "tall": "the building has more than six storeys",
    "slender": "the building is slender",
    "regular": "the building is regular",
    "small and regular": "the building is small and regular",
    "irregular infill": "the infill is irregular in plan or above the ground storey",
    "severe irregularity": "there is a severe vertical or torsional irregularity",
    "upper torsion": "the upper storeys are irregular in torsion",
    "infilled ground": "the ground storey is well infilled",
    "sound ground": "the ground storey is not weak",
    "open ground": "the ground storey has little infill compared with those above",
    "open upper": "the upper storeys have little infill compared with the ground storey",
    "weak upper": "an upper storey is weak",
    "many openings": "many panels have openings",
    "poor concrete": "local concrete work is poor",
    "poor masonry": "the masonry is very poor",
    "light floors": "the floors or roof are of light framing",
}


class Row(NamedTuple):
    title: str
    more: tuple[str, ...]
    less: tuple[str, ...]
    never: tuple[str, ...] = ()


TABLE_3 = {
    "A": Row(
        "Strategy A (infill as structure)",
        ("mild hazard", "squat", "regular", "infilled ground"),
        ("high hazard", "tall", "slender", "poor masonry", "high performance"),
        ("open ground", "severe irregularity"),
    ),
    "B": Row(
        "Strategy B (rocking spine)",
        ("marked hazard", "tall", "slender", "open ground"),
        ("small and regular", "high performance"),
    ),
    "C": Row(
        "Strategy C (strong, ductile base)",
        ("marked hazard", "open ground"),
        ("open upper", "sound ground", "weak upper", "over four storeys", "high performance"),
        ("upper torsion",),
    ),
    "D": Row(
        "Strategy D (isolated infill)",
        ("marked hazard", "tall", "slender", "open ground", "irregular infill"),
        ("small and regular", "high performance"),
    ),
    "confined_masonry": Row(
        "Strategy E (confined masonry)",
        ("low-rise", "regular", "infilled ground", "poor concrete"),
        ("open ground", "poor masonry", "many openings"),
        ("tall",),
    ),
    "shear_walls": Row(
        "Strategy E (concrete shear walls)",
        ("high hazard", "high performance", "tall", "open ground", "many openings", "poor concrete"),
        ("small and regular",),
        ("light floors",),
    ),
}
FROM_THE_TEXT = {
    ("A", "poor masonry"): "2.2",
    **{(strategy, "high performance"): "2.2" for strategy in "ABCD"},
    **{("C", trait): "5.2" for trait in ("sound ground", "weak upper", "over four storeys")},
    ("shear_walls", "poor concrete"): "7.2",
}
"""The entries above that are not in the table itself, each with its section."""
