"""Torsion: the centre of mass against the centre of stiffness of a plan of wall lines."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Distance, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import Building, refuse, value

_ACROSS = {"x": "y", "y": "x"}
_MASS_OFF_CENTRE = 0.15


class Walls(NamedTuple):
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


def work_plan(calc: Calc) -> list[Walls]:
    """Print the eccentricity of each set of wall lines that `inputs.PLAN` gives: none, one or both."""
    return [_walls(calc, along) for along in _ACROSS if calc.has(f"walls_{along}")]


def work_torsional_radius(calc: Calc, plan: Sequence[Walls]) -> Value:
    """Print it, and query a plan that twists more easily than it sways. Needs the lines of both directions."""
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
        calc.query(
            "walls_x",
            f"The plan twists more easily than it sways: walls_x and walls_y give a torsional radius of "
            f"{calc.text(radius)}, under the floor's radius of gyration of {calc.text(floor)}. It needs walls "
            "nearer its edges.",
        )
    return radius


def query_plan(calc: Calc, building: Building, plan: Sequence[Walls]) -> None:
    """The plan against the frames, and against itself."""
    if calc.has("plan_x") and exceeds(building.width, calc["plan_x"]):
        calc.query(
            "plan_x",
            f"plan_x = {calc.text(calc['plan_x'])} is shorter than the bays, which add up to "
            f"{calc.text(building.width)} and run along x.",
        )
    for walls in plan:
        middle, name = walls.dimension / 2, f"mass_{_ACROSS[walls.along]}"
        flatters = abs(walls.mass - walls.centre) < abs(middle - walls.centre)
        if flatters and exceeds(abs(walls.mass - middle), _MASS_OFF_CENTRE * walls.dimension):
            calc.query(
                name,
                f"{name} = {calc.text(walls.mass)} is over {100 * _MASS_OFF_CENTRE:.0f} % of the plan from its "
                "middle, on the side that lessens the eccentricity.",
            )
        if walls.along == "x" and (lines := len(set(walls.positions))) < building.n_frames:
            calc.query(
                "n_frames",
                f"n_frames = {int(building.n_frames)}, but walls_x places only {counted(lines, 'wall line')}.",
            )


def _walls(calc: Calc, along: str) -> Walls:
    across = _ACROSS[along]
    calc.require("plan_x", "plan_y", why="for a plan of wall lines")
    positions, stiffnesses = calc[f"walls_{along}"], _stiffnesses(calc, along)
    for axis in _ACROSS:
        if axis == across:
            calc.get(f"mass_{axis}")  # read before it is assumed, so that the inputs table lists it
        if not calc.has(f"mass_{axis}"):
            calc[f"mass_{axis}"] = value(calc[f"plan_{axis}"] / 2, Distance, f"{axis}_M")
    dimension, mass = calc[f"plan_{across}"], calc[f"mass_{across}"]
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
    if math.isclose(centre, mass):
        centre = value(mass, Distance, centre.symbol)  # or rounding would print as an eccentricity
    share = Symbol(f"e_{across}", guide.eccentricity.result.meaning)
    eccentricity = calc.step(guide.eccentricity, share, centre=centre, mass=mass, dimension=dimension)
    return Walls(along, positions, stiffnesses, dimension, mass, centre, eccentricity)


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
