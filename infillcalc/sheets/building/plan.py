"""Torsion: the centre of mass against the centre of stiffness of a plan of wall lines."""

import math
from typing import NamedTuple

from ...calc.inputs import counted
from ...calc.kinds import Distance, Ratio
from ...calc.values import Symbol, Value
from ...calc.working import Calc
from ...codes.geohazards import strategy_a as guide
from .description import refuse, value

_ACROSS = {"x": "y", "y": "x"}


class Walls(NamedTuple):
    """The wall lines that run along one axis. Every distance is measured across them."""

    along: str
    positions: list[Value]
    stiffnesses: list[Value]
    dimension: Value
    mass: Value
    centre: Value
    eccentricity: Value


def work_plan(calc: Calc) -> list[Walls]:
    """Print the eccentricity of each set of wall lines that `inputs.PLAN` gives: none, one or both."""
    return [_walls(calc, along) for along in _ACROSS if calc.has(f"walls_{along}")]


def _walls(calc: Calc, along: str) -> Walls:
    across = _ACROSS[along]
    calc.require("plan_x", "plan_y", why="for a plan of wall lines")
    positions, stiffnesses = calc[f"walls_{along}"], _stiffnesses(calc, along)
    for axis in _ACROSS:
        if calc.get(f"mass_{axis}") is None:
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
