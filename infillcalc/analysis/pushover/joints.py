"""The frame's moments at its joints' centres, for sway one way along one axis, under gravity's axial loads."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import formulas
from .model import Model


class BeamEnd(NamedTuple):
    beam: int
    strength: float
    yield_drift: float
    brittle: bool
    """It fails in shear before it hinges, and its strength and yield drift are scaled to suit."""


class Joint(NamedTuple):
    """At the head of a column."""

    moment: float
    yield_drifts: list[float]
    """For the column below, and any above."""
    columns: list[float]
    """The moments of the same."""
    beams: list[tuple[BeamEnd, float]]
    """Each with its moment."""
    governs: bool
    strengths: tuple[float, float, float]
    """Those of its beams, of its columns, and its own."""


def shared(total: float, strengths: Sequence[float]) -> list[float]:
    """Equally between one or two members, capping each and passing on the rest."""
    return [min(own, max(total / len(strengths), total - (sum(strengths) - own))) for own in strengths]


def column_moment(model: Model, index: int, axis: int) -> float:
    column = model.columns[index]
    bending = column.along[axis]
    face = float(np.interp(column.gravity, bending.axial, bending.moment))
    return face * model.height(column.storey) / bending.clear


def column_drift(model: Model, index: int, axis: int) -> float:
    column = model.columns[index]
    bending = column.along[axis]
    return formulas.column_yield(bending.yield_strain, model.height(column.storey), bending.depth)


def _beam_ends(model: Model, axis: int, sense: int) -> dict[int, list[BeamEnd]]:
    ends = defaultdict(list)
    for index, beam in enumerate(model.beams):
        if model.layout.axis(beam.line) == axis and beam.sagging + beam.hogging:
            span = model.span(beam)
            scale = min(1, beam.shear * beam.clear / (beam.sagging + beam.hogging))
            drift = scale * formulas.beam_yield(beam.yield_strain, span, beam.depth)
            # The windward end sags.
            for column, face in zip(model.ends(beam)[::sense], (beam.sagging, beam.hogging), strict=True):
                ends[column].append(BeamEnd(index, scale * face * span / beam.clear, drift, scale < 1))
    return ends


def joints(model: Model, axis: int, sense: int) -> list[Joint]:
    ends, found = _beam_ends(model, axis, sense), []
    moments = [column_moment(model, index, axis) for index in range(len(model.columns))]
    for index, column in enumerate(model.columns):
        stack = [each for each in (index, model.stacked(index, 1)) if each is not None]
        columns, beams = [moments[each] for each in stack], [end.strength for end in ends[index]]
        hinging = min(sum(columns), sum(beams))
        moment = min(hinging, column.joint[axis])
        if 0 < sum(beams) < sum(columns):
            drifts = [sum(end.strength * end.yield_drift for end in ends[index]) / sum(beams)] * len(stack)
        else:
            drifts = [column_drift(model, each, axis) for each in stack]
        drifts = [drift * moment / hinging for drift in drifts] if hinging else drifts
        shares = list(zip(ends[index], shared(moment, beams), strict=True))
        strengths = sum(beams), sum(columns), column.joint[axis]
        found.append(Joint(moment, drifts, shared(moment, columns), shares, moment < hinging, strengths))
    return found


def reserves(model: Model, axis: int, heads: Sequence[Joint]) -> formulas.Array:
    """Of each storey's columns: the moment unused at their heads, at their feet, and that for a unit drift."""
    sums = np.zeros((len(model.floors), 3))
    for index, column in enumerate(model.columns):
        moment, below = column_moment(model, index, axis), model.stacked(index, -1)
        at_foot = 0 if below is None else moment - heads[below].columns[1]
        stiffness = moment / column_drift(model, index, axis)
        sums[column.storey - 1] += moment - heads[index].columns[0], at_foot, stiffness
    return sums
