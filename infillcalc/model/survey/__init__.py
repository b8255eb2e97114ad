"""A building from its survey: the grid, the typical members and wall, and the tables of those that differ."""

from dataclasses import replace

from ...calc.calc import Calc
from ..building import Building
from .frame import read_frame
from .walls import read_walls


def read_building(calc: Calc) -> Building:
    """The building that the inputs describe. Prints nothing."""
    frame = read_frame(calc)
    return replace(frame, walls=read_walls(calc, frame))
