"""Torsion: the centre of mass against a centre of stiffness or strength, and a plan of wall lines."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.errors import refuse
from ...calc.inputs import counted, split_list
from ...calc.kinds import Distance, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import LikeFrames
from ...rules import seismic as rules

ACROSS = {"x": "y", "y": "x"}
TORSION = Requirement("Torsion", "Section 3.2", ("plan_x", "plan_y", "walls_x", "walls_y"), "limit")
_CENTRES = {"strength_centre_x": "x", "strength_centre_y": "y", "ground_centre_y": "y"}


class WallLines(NamedTuple):
    """The wall lines that run along one axis. Every distance is measured across them."""

    along: str
    positions: list[Value]
    stiffnesses: list[Value]
    dimension: Value
    mass: Value
    centre: Value
    eccentricity: Value

    @property
    def spread(self) -> Value:
        """The lines' root-mean-square distance from their centre, weighted by stiffness."""
        second = math.fsum(
            k * (at - self.centre) ** 2 for k, at in zip(self.stiffnesses, self.positions, strict=True)
        )
        return value(math.sqrt(second / math.fsum(self.stiffnesses)), Distance, f"r_{self.along}")


def eccentricity(page: Calc, centre: Value, mass: Value, size: Value, result: Symbol | None = None) -> Value:
    """The distance between the two centres as a share of the plan's size, printed."""
    if math.isclose(centre, mass, abs_tol=1e-6):  # or rounding would print as an eccentricity
        centre = mass.called(centre.symbol)
    return page.step(guide.eccentricity, result, centre=centre, mass=mass, dimension=size)


def review_mass(calc: Calc, axis: str, mass: Value, middle: float, size: float, centre: float | None) -> None:
    """Query a centre of mass far from the middle, unless it adds to the eccentricity from a known `centre`."""
    lessens = centre is None or abs(mass - centre) < abs(middle - centre)
    if lessens and exceeds(abs(mass - middle), rules.MASS_OFF_CENTRE.value * size):
        calc.concern(rules.MASS_OFF_CENTRE, name=f"mass_{axis}", mass=mass)


def centre_of_mass(calc: Calc, axis: str) -> Value:
    """As given, or else kept as the middle of the plan."""
    if calc.get(f"mass_{axis}") is None:
        calc[f"mass_{axis}"] = value(calc[f"plan_{axis}"] / 2, Distance, f"{axis}_M")
    mass: Value = calc[f"mass_{axis}"]
    return mass


def greatest_eccentricity(calc: Calc, result: Symbol, centres: Sequence[Value], axis: str) -> Value:
    """That of the one of these centres that is furthest from the centre of mass, printed."""
    mass = centre_of_mass(calc, axis)
    return eccentricity(calc, max(centres, key=lambda at: abs(at - mass)), mass, calc[f"plan_{axis}"], result)


def work_plan(calc: Calc, building: LikeFrames) -> list[WallLines]:
    """The sets of wall lines that are given, x first: none, one or both. Prints them, and queries them."""
    plan = [_walls(calc, along) for along in ACROSS if calc.has(f"walls_{along}")]
    if calc.has("plan_x") and exceeds(building.width, calc["plan_x"]):
        calc.concern(rules.SHORT_PLAN, plan_x=calc["plan_x"], width=building.width)
    if calc.has("walls_x") and (lines := len(set(calc["walls_x"]))) < building.n_frames:
        calc.concern(rules.FEW_LINES, frames=int(building.n_frames), lines=counted(lines, "wall line"))
    if len(plan) > 1:
        _torsional_radius(calc, plan)
    return plan


def _torsional_radius(calc: Calc, plan: Sequence[WallLines]) -> None:
    calc.heading("Stiffness in torsion")
    for walls in plan:
        meaning = f"Spread of the lines along {walls.along} about their centre: root mean square, by stiffness"
        calc.state(Symbol(f"spread_{walls.along}", meaning, walls.spread.symbol), walls.spread, Distance)
    radius, floor = calc.step(guide.torsional_radius), calc.step(guide.mass_radius)
    calc.reading(
        "The wall lines' stiffnesses are relative, so in torsion the two directions are taken as equally "
        "stiff. As in Eurocode 8, the torsional radius should be at least the floor's radius of gyration."
    )
    if exceeds(floor, radius):
        calc.concern(rules.TORSIONALLY_FLEXIBLE, name="walls_x")


def given_eccentricities(calc: Calc) -> dict[str, Value]:
    """The greatest for each centre of strength that is given, by the name of its input. Each is printed."""
    found = {}
    for name, axis in _CENTRES.items():
        if calc.has(name) and calc.get(f"plan_{axis}") is None:
            calc.concern(rules.CENTRE_WITHOUT_PLAN, name=name, axis=axis)
        elif calc.has(name):
            centres = split_list(calc[name])
            result = Symbol(f"e_{name}", f"Eccentricity by {name}", f"e_{centres[0].symbol}")
            found[name] = greatest_eccentricity(calc, result, centres, axis)
    return found


def check_torsion(calc: Calc, plan: Sequence[WallLines]) -> None:
    """Hold the wall lines, and any centre of strength that is given, to `eccentricity_limit`."""
    for name, share in given_eccentricities(calc).items():
        calc.check(
            f"Torsion: eccentricity by {name}", share, calc["eccentricity_limit"], TORSION.clause, "limit"
        )
    for walls in plan:
        name = f"Torsion: eccentricity of the walls along {walls.along}"
        calc.verify(TORSION, walls.eccentricity, calc["eccentricity_limit"], name=name)
    if len(plan) == 1:
        calc.omit(TORSION, *calc.blank(*TORSION.needs), remark="Only one direction was checked.")


def _walls(calc: Calc, along: str) -> WallLines:
    across = ACROSS[along]
    calc.require("plan_x", "plan_y", why="for a plan of wall lines")
    positions, stiffnesses = calc[f"walls_{along}"], _stiffnesses(calc, along)
    dimension, mass = calc[f"plan_{across}"], centre_of_mass(calc, across)
    moments = [value(k * at, Distance) for k, at in zip(stiffnesses, positions, strict=True)]
    calc.heading(f"Wall lines that run along {along}")
    lines = zip(positions, stiffnesses, moments, strict=True)
    calc.table(
        ["Line", f"${across}_j$", "Relative stiffness $k_j$", f"$k_j {across}_j$"],
        [[f"{along.upper()}{number}", *line] for number, line in enumerate(lines, 1)],
    )
    centre = calc.step(
        guide.centre,
        Symbol(f"centre_{across}", guide.centre.result.meaning, f"{across}_K"),
        first_moment=value(math.fsum(moments), Distance, rf"\Sigma k_j {across}_j"),
        stiffness=value(math.fsum(stiffnesses), Ratio, r"\Sigma k_j"),
    )
    share = eccentricity(
        calc, centre, mass, dimension, Symbol(f"e_{across}", guide.eccentricity.result.meaning)
    )
    review_mass(calc, across, mass, dimension / 2, dimension, centre)
    return WallLines(along, positions, stiffnesses, dimension, mass, centre, share)


def _stiffnesses(calc: Calc, along: str) -> list[Value]:
    name, count = f"stiffness_{along}", len(calc[f"walls_{along}"])
    if calc.get(name) is None:
        calc[name] = [value(1, Ratio)] * count
    stiffnesses: list[Value] = calc[name]
    if len(stiffnesses) != count:
        refuse(
            name,
            f"{name} has {counted(len(stiffnesses), 'value')} but walls_{along} has {count}: give one for "
            "each wall line.",
        )
    return stiffnesses
