"""The choice sheet: how well each of the GeoHazards guide's strategies suits a building."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ..calc.calc import Calc
from ..calc.concerns import storeys
from ..calc.inputs import listed
from ..calc.kinds import Distance, Force, Percent, Ratio
from ..calc.rounding import exceeds
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol, value
from ..calc.wording import capital
from ..codes.geohazards import GUIDE, choice
from ..methods.by_storey import in_storeys, storey_table
from ..methods.demand import spectrum
from ..methods.guide import suitability
from ..methods.guide.review import too_slender
from ..methods.guide.strut import StrutGrid, Struts, storey_strengths
from ..methods.guide.suitability import Rated, Rating
from ..methods.regularity.storeys import weak_storeys
from ..methods.regularity.torsion import TORSION
from ..model.like_frames import LikeFrames, read_frames
from ..rules import strategies as rules
from ..rules.guide import TAKEN_AS_SOLID, TOO_SLENDER, WEAK_MASONRY
from .frame_inputs import BUILDING, JUDGEMENTS, PLAN, UPPER_CENTRES
from .guide_inputs import BORROWED
from .guide_inputs import INPUTS as STRATEGY_A
from .inputs import pick

_GAPS = ("gap_top", "gap_side")
_RULES = {
    "mild hazard": "Short-period acceleration under 0.5 g, unless `hazard` is given",
    "marked hazard": "0.167 g or more, likewise",
    "high hazard": "0.5 g or more, likewise",
    "high performance": "The objective is immediate occupancy",
    **dict.fromkeys(("low-rise", "over four storeys", "tall"), "As it reads"),
    "squat": "Four storeys or fewer, and not slender",
    "slender": "Height over twice the width of the frame",
    "regular": "No weak storey, and no eccentricity over the limit",
    "small and regular": "Regular, with one or two storeys",
    "irregular infill": "A weak upper storey, or eccentricity over the limit",
    "severe irregularity": "A storey under 65 % of the next, or eccentricity over 25 %",
    "upper torsion": "Eccentricity over 25 %",
    "infilled ground": "Not weak, with a strut in half of its bays or more",
    "sound ground": "80 % of the next storey or more, and 65 % of the upper mean",
    "open ground": "Under 65 % of the next storey, or of the upper mean",
    "open upper": "Upper mean under 65 % of the ground storey",
    "weak upper": "Under 80 % of the storey above it",
    "many openings": "Half of the panels or more",
    **{trait: f"`{trait.replace(' ', '_')}`" for trait in ("poor concrete", "poor masonry", "light floors")},
}
_READINGS = (
    "Table 3 gives words, not numbers. The limits in the table of traits are ours: the hazard zones are FEMA "
    "356's, 80 % and 65 % are the weak-storey limits of chapter 3, and 25 % is from section 5.2.",
    "The worst entry that applies sets a rating. A strategy that nothing favours is rated less appropriate.",
    "Torsion in the upper storeys rules out Strategy C, as section 5.2 says, and light floors rule out shear "
    "walls.",
    "Storeys are compared by the strength of their infill alone, with each strut as in Strategy A.",
)


def _show_hazard_and_size(calc: Calc, building: LikeFrames) -> None:
    calc.heading("Hazard and size")
    spectrum.review_hazard(calc, either_way=False)
    # In a high hazard, no greater acceleration could move a rating.
    if (calc.get("hazard") or spectrum.seismicity(calc)) != "high":
        spectrum.review_at_period(calc, building.levels)
    if calc.get("hazard") is None:
        S_DS = spectrum.short_period_acceleration(calc)
        calc["hazard"] = spectrum.seismicity(calc)
        calc.say(f"A short-period acceleration of {calc.text(S_DS)} g is a **{calc['hazard']}** hazard.")
    else:
        calc.say(f"The hazard is given as **{calc['hazard']}**.")
    calc.state(Symbol("h_n", "Height of the building"), building.height, Distance)
    calc.state(Symbol("width", "Width of the frame", "L"), building.width, Distance)
    slenderness = Symbol("slenderness", "Height over width", r"h_{\mathrm{n}}/L")
    calc.state(slenderness, building.height / building.width, Ratio)


def _show_storeys(calc: Calc, building: LikeFrames, grid: StrutGrid) -> None:
    calc.heading("Infill in each storey")
    calc["V_storey"] = strengths = storey_strengths(calc, building, grid)
    ratios = [value(own / above, Percent) if above else None for own, above in pairwise(strengths)]
    header = ["Bays with a strut", "Strength of the infill", "Share of the storey above"]
    storey_table(calc, header, suitability.infill_shares(grid), strengths, [*ratios, None])
    calc.say("The strengths are for all the frames. The Strategy A sheet shows their working.")
    if not any(strengths):
        calc.concern(rules.BARE_FRAME)


def _query_panels(calc: Calc, building: LikeFrames, grid: StrutGrid) -> None:
    """Panels that are counted at their full strength, and may not have it."""
    for name in filter(calc.get, _GAPS):
        calc.concern(TAKEN_AS_SOLID, name=name, advice="The ratings count on it.")
    if not calc["poor_masonry"]:
        weak = (exceeds(WEAK_MASONRY.value, wall.f_m) for wall in building.storeys)
        in_storeys(calc, WEAK_MASONRY, weak, "poor_masonry", because="the masonry is not described as poor")
    in_storeys(calc, TOO_SLENDER, map(too_slender, grid), "t_inf")
    # A strut's EA has equation 4a's factor in it.
    reduced = [
        sum(s.V_n_inf * s.EA / (s.panel.E_m * s.w_strut * s.panel.t_net) for s in row if s) for row in grid
    ]
    if hidden := set(weak_storeys(calc, reduced)) - set(weak_storeys(calc, calc["V_storey"])):
        calc.concern(rules.WEAKENED_BY_OPENINGS, *storeys(sorted(hidden)))


def _show_torsion(calc: Calc, building: LikeFrames) -> None:
    calc["eccentricity"] = suitability.greatest_of_plan(calc, building)
    if drawn := calc.has("walls_x") or calc.has("walls_y"):
        calc.reading("The plan of wall lines stands for every storey.")
    if missing := calc.blank(*TORSION.needs):
        assumed = f"The plan is assumed to be free of torsion{' in one direction' * drawn}."
        calc.omit(TORSION, *missing, remark=f"{assumed} Torsion can rule out Strategies A and C.")


def _reasons(rated: Rated, found: Sequence[str]) -> str:
    sections = (choice.FROM_THE_TEXT.get((rated.key, trait)) for trait in found)
    return "; ".join(
        choice.TRAITS[trait] + (f" (section {section})" if section else "")
        for trait, section in zip(found, sections, strict=True)
    )


def _show_ratings(calc: Calc, ratings: Sequence[Rated]) -> None:
    rows = []
    for rated in ratings:
        title, more, less, never = rated.row
        calc[f"rating_{rated.key}"] = int(rated.rating)
        columns = [_reasons(rated, more), _reasons(rated, (*never, *less))]
        words = capital(rated.rating.words)
        bold = f"**{words}**" if rated.rating is Rating.MORE else words
        rows.append([title, bold, *(capital(text) or None for text in columns)])
        why = _reasons(rated, never or less or more) or "nothing in Table 3 favours it"
        calc.concern(rules.RATING, strategy=title, rating=rated.rating.words, why=why)
    calc.table(["Strategy", "Rating", "For", "Against"], rows)
    for rating in reversed(Rating):
        if titles := [rated.row.title for rated in ratings if rated.rating is rating]:
            calc.headline(f"**{capital(rating.words)}:** {listed(titles)}.")


def work(calc: Calc) -> None:
    building = read_frames(calc, analysed=False)
    grid = Struts(calc).grid(building)
    calc.section("ratings", "Ratings")  # opened now, so that it is printed first
    calc.section("building", "The building")
    _show_hazard_and_size(calc, building)
    _show_storeys(calc, building, grid)
    _query_panels(calc, building, grid)
    _show_torsion(calc, building)
    caption = "One frame to scale, and the strength of each storey's infill in all the frames."
    calc.draw("storeys.beside_frame", caption, building=building, strengths=calc["V_storey"])
    calc.section("traits", "Traits")
    found = suitability.traits(calc, suitability.shape_of(calc, building, grid))
    calc.table(
        ["Trait", "Taken to mean", "Holds"],
        [
            [capital(text), _RULES.get(trait), "**yes**" if trait in found else "no"]
            for trait, text in choice.TRAITS.items()
        ],
    )
    calc.section("ratings", "Ratings")
    _show_ratings(calc, suitability.rate(found))
    for reading in _READINGS:
        calc.reading(reading)


_UNUSED = ("I_e", "k_exponent")
_NOT_NEEDED = ("storey_weights", "b_beam")

SHEET = Sheet(
    "strategy-choice",
    "Choosing a design strategy",
    (
        *(
            replace(spec, required=False) if spec.name in _NOT_NEEDED else spec
            for spec in BUILDING
            if spec.name not in _UNUSED
        ),
        *pick("performance", of=STRATEGY_A, meaning="Performance level", group=JUDGEMENTS[0].group),
        *JUDGEMENTS,
        *PLAN,
        *pick(*_GAPS, of=STRATEGY_A, **BORROWED),
        *pick(of=UPPER_CENTRES, **BORROWED),
    ),
    work,
    basis=f"{GUIDE}, Table 3 and chapter 7",
    excludes=(
        "Any check of strength: a rating says where to start, not that a design will work.",
        "The other direction of the building, which needs a sheet of its own.",
        "Cost, local skills, and what the building authority will accept.",
        "The design of confined masonry and shear walls, for which the guide gives no method.",
    ),
    results=(
        *(
            Result(f"rating_{key}", int, f"{row.title}: 2 more, 1 less, 0 not appropriate")
            for key, row in choice.TABLE_3.items()
        ),
        Result("slenderness", Ratio, "Height over the width of the frame"),
        Result("V_storey", Force, "Strength of each storey's infill, in all the frames"),
        Result("eccentricity", Percent, "The greater eccentricity, as a share of the plan dimension"),
    ),
)
