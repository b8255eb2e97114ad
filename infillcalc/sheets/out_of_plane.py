"""The out-of-plane sheet: one panel under pressure."""

import math
from functools import partial
from typing import NamedTuple

from ..calc.calc import Calc
from ..calc.kinds import Length, Pressure, Score, kind_of
from ..calc.rounding import exceeds
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol, Value
from ..calc.working import Working
from ..codes.nz_c7 import out_of_plane as c7
from ..methods import CODES, Code, code_of
from ..methods.c7 import strengthening
from ..methods.c7.scoring import scores
from ..methods.method import Supports
from ..methods.records import ARCHING_MODES, Arches
from ..methods.wall import demand, drawing, flexure, masonry
from ..methods.wall.masonry import Leaf
from ..rules.face_load import FOREIGN_DEMAND, NO_ARCH, STRIP_AT_GAP
from . import inputs

_NO_ARCH = Arches(False, False)


class Outcome(NamedTuple):
    leaf: Leaf
    mode: str
    capacity: Value
    supports: Supports | None = None
    """None if it does not arch."""
    arches: Arches = _NO_ARCH
    demand: Value | None = None
    whole_wall: bool = True
    """False if the other leaf has no capacity here."""

    @property
    def margin(self) -> float:
        return self.capacity / self.demand if self.demand else self.capacity


def _no_arch(calc: Calc, leaf: Leaf, code: Code) -> None:
    cause = "is free at both its top and a side" if leaf.in_frame else "does not bear on the frame"
    reason = f"The {leaf.name or 'panel'} {cause}, so it cannot arch and has no capacity here."
    calc.say(reason)
    ties = " If it is tied to the other leaf, add its load to that leaf's." if leaf.name else ""
    if leaf.name and code.score_bands:
        ties = (
            " The capacity that you give must be that of the whole wall, with both leaves. Or, if the two are "
            "tied, enter the other leaf alone, with this one's weight as `w_superimposed`."
        )
    if code.score_bands:
        calc.omit(
            code.required_face, "q_wall_cap", in_doubt=True, remark=f"{reason} {code.without_an_arch}{ties}"
        )
    else:
        calc.concern(NO_ARCH, leaf=leaf.name or "panel", cause=cause, advice=code.without_an_arch + ties)


def _by_arching(calc: Calc, code: Code, leaf: Leaf, supports: Supports) -> Outcome | None:
    if leaf.in_frame:
        code.arch_range(calc, leaf)
    page = leaf.page(calc, "capacity", "Out-of-plane capacity")
    bears = code.arches(calc, leaf.t)
    if not (leaf.in_frame and any(bears)):
        _no_arch(page, leaf, code)
        return None
    capacity, strips = code.arching(page, leaf.t, supports)
    if strips:
        return Outcome(leaf, f"{ARCHING_MODES[strips]} past the openings", capacity, supports, strips)
    return Outcome(leaf, ARCHING_MODES[bears], capacity, supports, bears)


def _by_flexure(calc: Calc, wall: list[Leaf]) -> Outcome:
    if len(wall) > 1:
        calc.refuse("oop_method", "is for a single reinforced leaf: check each leaf of a cavity wall apart")
    calc.say("The panel is checked by flexure, so the frame's stiffness is not needed.")
    calc.section("capacity", "Out-of-plane capacity")
    calc.say("Arching is ignored, strengths are probable values and φ = 1 (C7.6.1.2).")
    calc.reading("A reinforced panel is a one-way strip, pinned or cantilevered, with a 0.85 f′m stress block.")
    vertical = calc["span"] == "vertical"
    if calc["gap_top" if vertical else "gap_side"] and not (vertical and calc["partial_height"]):
        gap = "gap_top" if vertical else "gap_side"
        calc.concern(STRIP_AT_GAP, name=gap)
    return Outcome(wall[0], f"flexure, spanning {calc['span']}ly", flexure.strength(calc))


def _capacities(calc: Calc, code: Code, wall: list[Leaf]) -> list[Outcome]:
    if calc.has("q_wall_cap"):
        code.screen(calc, wall)
        calc.section("capacity", "Out-of-plane capacity")
        calc.say("The capacity is the engineer's own, and is used in place of any that could be worked here.")
        whole = Value(sum(leaf.t for leaf in wall), kind_of(Length), "t")
        given = calc.state(
            Symbol("q_cap", "Capacity of the whole wall, as given"), calc["q_wall_cap"], Pressure
        )
        return [Outcome(Leaf("", whole, True), "the engineer's own working", given)]
    if code.by_flexure(calc):
        strip = _by_flexure(calc, wall)
        code.screen(calc, wall)
        return [strip]
    supports = code.supports(calc, wall)
    calc.section("range", "Range of the method")
    code.screen(calc, wall)
    if len(wall) > 1:
        calc.reading(
            "Each leaf of a cavity wall is checked alone, under its own weight or all of a given pressure."
        )
    if len(wall) > 1 and wall[1].in_frame and math.isclose(wall[0].t, wall[1].t):
        calc.say("The two leaves are alike, so the working that follows is for either one.")
        wall = [wall[0]._replace(name="")]
    return [outcome for leaf in wall if (outcome := _by_arching(calc, code, leaf, supports))]


def _is_upper_bound(calc: Calc, outcome: Outcome) -> bool:
    return calc["partial_height"] and outcome.supports is not None and not calc.has("h_col")


def _with_demand(calc: Calc, code: Code, outcome: Outcome) -> Outcome:
    leaf, required = outcome.leaf, code.required_face
    page = leaf.page(calc, "demand", "Out-of-plane demand") if calc.has("C_demand") else calc
    pressure = demand.pressure(page, leaf.t)
    if pressure is not None:
        if code.score_bands and pressure and outcome.capacity:
            scores.verify(calc, required, outcome.capacity, 100 * outcome.capacity / pressure, leaf.name)
        else:
            score = Value(0, kind_of(Score)) if code.score_bands and pressure else None
            calc.verify(required, pressure, outcome.capacity, leaf.name, score=score)
        if _is_upper_bound(calc, outcome):
            calc.omit(required, "h_col", remark="Without the columns' length, the capacity is an upper bound.")
    return outcome._replace(demand=pressure)


def _score(calc: Calc, worst: Outcome, result: Symbol | None) -> None:
    assert worst.demand
    if worst.leaf.name:
        calc.heading(f"Score: the {worst.leaf.name} {'governs' if worst.whole_wall else 'alone'}")
    calc.step(c7.nbs, result, q_demand=worst.demand)
    if calc.has("C_demand") and not calc.has("Z"):
        calc.concern(FOREIGN_DEMAND)
    if exceeds(worst.demand * scores.target(calc) / 100, worst.capacity):
        strengthening.options(calc, ["face load"])


def _conclude(calc: Calc, code: Code, worst: Outcome) -> None:
    owner = f" of the {worst.leaf.name}" if worst.leaf.name else ""
    calc.headline(
        f"{code.kind.title()} capacity{owner}: {calc.text(worst.capacity)}, by {worst.mode}.", worst.mode
    )


def _conclude_score(calc: Calc, sheet: Sheet, working: Working) -> None:
    if code_of(calc).score_bands and calc.has("q_demand"):
        scores.conclude(calc, working, "The element", sheet.requirements(calc.given))
        calc.reading("The %NBS is this element's score out of plane. It is not a rating of the building.")


def _at_slenderness(calc: Calc, code: Code, worst: Outcome, slenderness: float) -> tuple[float, float]:
    t = Value(calc["h_inf"] / slenderness, kind_of(Length))
    # The gaps are scaled with the thickness, so that the panel arches the same ways all along the curve.
    gaps = {gap: Value(calc[gap] * t / worst.leaf.t, t.kind) for gap in ("gap_top", "gap_side")}
    pressure = demand.pressure(calc.scratch(), t)
    capacity, _ = code.arching(calc.scratch(**gaps), t, worst.supports or {})
    return capacity, math.nan if pressure is None else pressure


def _chart(calc: Calc, code: Code, worst: Outcome) -> None:
    calc.section("chart", "Capacity against slenderness")
    calc.draw(
        "charts.slenderness",
        "Capacity as the actual thickness varies, with the height, frame and arching directions as they are.",
        curve=partial(_at_slenderness, calc.scratch(), code, worst),
        panel=(calc["h_inf"] / worst.leaf.t, worst.capacity),
        valid=code.slenderness_range(calc),
        bands=code.score_bands,
    )


def check(calc: Calc, code: Code, wall: list[Leaf], score: Symbol | None = None) -> Outcome | None:
    """Screen the wall, and check each leaf. Returns the worst of those that have a capacity."""
    outcomes = _capacities(calc, code, wall)
    calc.section("demand", "Out-of-plane demand")
    code.face_demand(calc)
    if not (calc.has("C_demand") or calc.has("q_demand")):
        calc.omit(code.required_face, "q_demand", remark=demand.OR_BY_STANDARD)
    elif not (outcomes or code.score_bands):
        calc.omit(code.required_face, remark="There is no capacity: see the flags.")
    if not outcomes:
        demand.pressure(calc, wall[0].t)
        return None
    worst = min((_with_demand(calc, code, one) for one in outcomes), key=lambda one: one.margin)
    if calc.has("C_demand"):
        calc["q_demand"] = worst.demand
    calc["q_cap"] = worst.capacity
    worst = worst._replace(whole_wall=not worst.leaf.name or len(outcomes) == len(wall))
    if code.score_bands and worst.demand:
        _score(calc, worst, score)
    return worst


def work(calc: Calc) -> None:
    code = code_of(calc)
    calc.section("drawing", "Drawing")
    calc.section("properties", "Materials and members")
    wall = masonry.leaves(calc)
    worst = check(calc, code, wall)
    bears = worst.arches if worst else _NO_ARCH
    if worst:
        _conclude(calc, code, worst)
    if worst and worst.supports is not None:
        _chart(calc, code, worst)
    drawing.draw(
        calc,
        "panel.face_load",
        "Elevation with the directions in which the panel spans, and section",
        leaves=[leaf.t for leaf in wall],
        housed=all(leaf.in_frame for leaf in wall),
        arches=bears,
        strip=calc["span"] if worst and not any(bears) else None,
    )


SHEET = Sheet(
    "out-of-plane",
    "Infill panel: out-of-plane check",
    [
        *inputs.pick(
            inputs.in_form_order(
                "code q_wall_cap oop_method span A_s d_s rho_w f_y",
                inputs.PANEL,
                inputs.COLUMNS,
                inputs.ARCHING,
                inputs.FACE_DEMAND,
            ),
        ),
        *inputs.pick("h_col", required=False),
    ],
    work,
    basis=inputs.BASIS,
    required={name: (code.required_face,) for name, code in CODES.items()},
    afterwards=_conclude_score,
    results=(
        Result(
            "q_cap", Pressure, "Capacity after any strength reduction factor; of the worse leaf that arches"
        ),
        Result("q_demand", Pressure, "Demand on that leaf"),
        Result("nbs", Score, "C7: the element's score, where 100 means 100 %"),
    ),
    excludes=(
        inputs.CONDITION,
        "The frame's strength and stiffness under the thrust of the arch.",
        "The restraint that holds the panel in the frame until it arches, and ties between leaves.",
        "The strength of walls that do not arch and have no reinforcement.",
    ),
)
