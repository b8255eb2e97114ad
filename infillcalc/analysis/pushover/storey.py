"""A storey's curve: its grid lines under a rigid floor that is free to twist, from corner to corner."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import NotConverged
from .formulas import GRAVITY, RESIDUAL_STRENGTH, STOREY_DRIFT, Array
from .model import Model
from .springs import Spring


class Case(NamedTuple):
    axis: int
    """0 for a push along x, and 1 along y."""
    sense: int
    shift: int
    """The way that the mass is moved, across the push."""
    by_sway: bool
    """Floor forces are as mass times sway, and otherwise as mass alone."""

    def __str__(self) -> str:
        way, shift = "−+"[self.sense > 0] + "xy"[self.axis], "−+"[self.shift > 0] + "yx"[self.axis]
        return f"along {way}, mass moved {shift}, forces by {'sway' if self.by_sway else 'mass'}"


class StoreyCurve(NamedTuple):
    """Straight between its points. It ends at the storey's limit."""

    sway: Array
    """On the line of the load."""
    shear: Array
    """Net of P-delta."""
    lines: dict[str, Array]
    """The sway of each grid line, along x or y."""
    p_delta: float
    """The weight above, over the storey's height."""
    exhausted: bool
    """It ends because P-delta has taken a fifth of its strength, and not at the drift limit."""


def _line(springs: Sequence[Spring]) -> tuple[Array, Array]:
    """The corners of a grid line's curve in both senses, and its stiffness between them."""
    acting = [
        (s.side.sense, s.gap, s.gap + s.strength / s.stiffness, s.stiffness) for s in springs if s.strength
    ]
    sense, start, end, stiffness = np.reshape(acting, (-1, 4)).T
    corners = np.unique(np.round([-1e3, 0, 1e3, *(sense * start), *(sense * end)], 13))
    middles = np.outer((corners[:-1] + corners[1:]) / 2, sense)
    return corners, ((start < middles) & (middles < end)) @ stiffness


def padded(rows: Sequence[Array]) -> Array:
    table = np.empty((len(rows), max(map(len, rows))))
    for target, row in zip(table, rows, strict=True):
        target[: len(row)], target[len(row) :] = row, row[-1]
    return table


def _load_point(model: Model, storey: int, case: Case) -> Array:
    floors = model.floors[storey - 1 :]
    weights = np.array([floor.mass for floor in floors]) * (model.layout.levels[storey:] if case.by_sway else 1)
    centre = np.average([(floor.x, floor.y) for floor in floors], axis=0, weights=weights)
    return np.asarray(centre + case.shift * np.array(model.shift) * (case.axis, 1 - case.axis))


def _motions(model: Model, storey: int, lines: Sequence[str], case: Case) -> Array:
    """Each line's sway for a unit sway along the push, one across it, and a unit twist about the load."""
    x, y = _load_point(model, storey, case)
    along = np.array([model.layout.axis(line) == case.axis for line in lines])
    arms = [model.grid_x[line] - x if line in model.grid_x else y - model.grid_y[line] for line in lines]
    return np.column_stack([case.sense * along, ~along, arms])


def _trace(corners: Array, slopes: Array, motions: Array, most: float) -> Array:
    """For each step and case: the sway, the shear, and each line's sway, until a line has swayed `most`."""
    cases, lines = np.arange(len(motions)), np.arange(len(corners))
    along, free = motions[:, :, :1], motions[:, :, 1:]
    branch = np.tile((corners < 0).sum(axis=1), (len(cases), 1))
    states = [np.zeros((len(cases), 2 + len(lines)))]
    for _ in range(10 * corners.size + 100):
        sways, stiffness = states[-1][:, 2:], slopes[lines, branch]
        going = np.abs(sways).max(axis=1) < most * (1 - 1e-9)
        if not going.any():
            return np.array(states)
        # A trace of hardening picks one mechanism where many are possible.
        resisting = (free * (stiffness + 1e-8 * (slopes.max() or 1))[:, :, None]).transpose(0, 2, 1)
        rates = (along - free @ np.linalg.solve(resisting @ free, resisting @ along))[:, :, 0]
        ahead = np.clip(corners[lines, branch + (rates > 0)], -most, most)
        room = np.divide(ahead - sways, rates, out=np.full_like(rates, np.inf), where=np.abs(rates) > 1e-6)
        room[room < 1e-15] = 0
        first = room.argmin(axis=1)
        tangent = (stiffness * rates * along[:, :, 0]).sum(axis=1)
        step = (room[cases, first] * going)[:, None] * np.column_stack([np.ones(len(cases)), tangent, rates])
        states.append(states[-1] + step)
        branch[cases, first] += (
            np.sign(rates[cases, first]).astype(int) * (np.abs(ahead[cases, first]) < most) * going
        )
    raise NotConverged("The pushover did not converge on a storey's twist, so it gives no score.")


def _net(states: Array, lines: Sequence[str], p_delta: float) -> StoreyCurve:
    states = states[np.diff(states[:, 0], prepend=-1) > 1e-10]
    states[:, 1] -= p_delta * states[:, 0]
    spare = states[:, 1] - RESIDUAL_STRENGTH * np.maximum.accumulate(states[:, 1])
    lost = int(np.argmax(spare < 0))
    if lost > 1:
        share = spare[lost - 1] / (spare[lost - 1] - spare[lost])
        states = np.vstack([states[:lost], states[lost - 1] + share * (states[lost] - states[lost - 1])])
    return StoreyCurve(
        states[:, 0], states[:, 1], dict(zip(lines, states.T[2:], strict=True)), p_delta, lost > 0
    )


def storey_curves(
    model: Model, storey: int, springs: Sequence[Spring], cases: Sequence[Case]
) -> list[StoreyCurve]:
    by_line: dict[str, list[Spring]] = {}
    for spring in springs:
        if spring.side.storey == storey:
            by_line.setdefault(spring.side.line, []).append(spring)
    lines, height = list(by_line), model.height(storey)
    corners, slopes = map(padded, zip(*map(_line, by_line.values()), strict=True))
    motions = np.array([_motions(model, storey, lines, case) for case in cases])
    states = _trace(corners, slopes, motions, STOREY_DRIFT * height)
    p_delta = GRAVITY * sum(floor.mass for floor in model.floors[storey - 1 :]) / height
    return [_net(states[:, index], lines, p_delta) for index in range(len(cases))]
