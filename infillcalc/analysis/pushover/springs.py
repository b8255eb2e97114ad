"""The columns and walls as springs, each acting one way on one grid line of one storey, and their limits."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Literal, NamedTuple

import numpy as np

from . import formulas
from .joints import Joint, column_drift, column_moment, joints, reserves
from .model import Bending, Captive, Model, Wall

Kind = Literal["column", "beam", "joint", "wall", "storey"]
Mode = Literal[
    "hinge", "shear", "captive hinge", "captive shear", "tension", "compression", "drift", "strength", "P-delta"
]


class Side(NamedTuple):
    """A grid line in a storey, swaying towards the higher coordinates (1) or the lower (-1)."""

    storey: int
    line: str
    sense: int


class Spring(NamedTuple):
    kind: Kind
    member: int
    side: Side
    stiffness: float
    strength: float
    gap: float = 0.0


class SwayLimit(NamedTuple):
    kind: Kind
    member: int
    mode: Mode
    side: Side
    sway: float


class Hinging(NamedTuple):
    """A column's sway, and its shear, when it hinges. Its limits follow from these and its axial load."""

    column: int
    side: Side
    bending: Bending
    captive: bool
    sway: float
    shear: float
    levels: Sequence[tuple[float, float]] = ()
    """The moment and the yield drift at its head, and at its foot."""
    gap: float = 0.0


class Springs:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.springs: list[Spring] = []
        self.limits: list[SwayLimit] = []
        self.hingings: list[Hinging] = []
        self.thrusts: list[tuple[int, int, float]] = []
        """A column, a spring, and the load on the column's head for each unit of the spring's force."""
        self.reserves: dict[tuple[int, int], formulas.Array] = {}
        for axis, sense in product((0, 1), (1, -1)):
            self._add_frames(axis, sense)
        for (index, wall), sense in product(enumerate(model.walls), (1, -1)):
            self._add_wall(index, wall, sense)

    def _add_frames(self, axis: int, sense: int) -> None:
        model, heads = self.model, joints(self.model, axis, sense)
        self.reserves[axis, sense] = reserves(model, axis, heads)
        captives = {
            model.ends(each)[sense < 0]: (bending, each)
            for each in model.captives
            if model.layout.axis(each.line) == axis and (bending := each.columns[sense < 0])
        }
        for index, column in enumerate(model.columns):
            side = Side(column.storey, (column.line_y, column.line_x)[axis], sense)
            # The joints at its ends, and its own place in each.
            ends = [(at, place) for place in (0, 1) if (at := model.stacked(index, -place)) is not None]
            levels = [(heads[at].columns[place], heads[at].yield_drifts[place]) for at, place in ends]
            hinging = self._hinging(index, axis, side, levels)
            spring = self._column_spring(hinging)
            if index in captives:
                spring = self._captive_spring(hinging, spring, *captives[index])
            for at, place in ends:
                self._add_joint_limits(at, heads[at], place, side)
                if spring.strength and heads[at].moment:
                    mobilised = (
                        heads[at].columns[place] / max(spring.strength, hinging.shear) / heads[at].moment
                    )
                    self._add_beam_shears(heads[at], mobilised, sense)
            self.springs.append(spring)

    def _hinging(self, index: int, axis: int, side: Side, levels: list[tuple[float, float]]) -> Hinging:
        """`levels` has the moment and yield drift at its head, and above the ground storey at its foot."""
        column, height = self.model.columns[index], self.model.height(side.storey)
        bending = column.along[axis]
        if side.storey == 1 and (base := column_moment(self.model, index, axis)):
            at_base = formulas.base_yield(bending.yield_strain, height, bending.depth, levels[0][0], base)
            levels = [*levels, (base, at_base)]
        total = sum(moment for moment, _ in levels)
        drift = sum(M * at for M, at in levels) / total if total else column_drift(self.model, index, axis)
        return Hinging(index, side, bending, False, drift * height, total / height, levels)

    def _column_spring(self, hinging: Hinging) -> Spring:
        self.hingings.append(hinging)
        gravity, bending = self.model.columns[hinging.column].gravity, hinging.bending
        strength = min(hinging.shear, float(np.interp(gravity, bending.axial, bending.shear)))
        return Spring("column", hinging.column, hinging.side, hinging.shear / hinging.sway, strength)

    def _captive_spring(self, whole: Hinging, plain: Spring, free: Bending, wall: Captive) -> Spring:
        moment = float(np.interp(self.model.columns[whole.column].gravity, free.axial, free.moment))
        sway = formulas.column_yield(free.yield_strain, free.clear, free.depth) * free.clear
        captive = self._column_spring(
            Hinging(whole.column, whole.side, free, True, sway, 2 * moment / free.clear, gap=wall.gap)
        )
        # Neither the joint at its head nor the sill can give it more than they have.
        at_face = whole.levels[0][0] * whole.bending.clear / self.model.height(whole.side.storey)
        strength = min(captive.strength, (moment + at_face) / free.clear, plain.strength + wall.strength)
        return captive._replace(strength=strength) if wall.strength and not wall.gap else plain

    def _add_joint_limits(self, index: int, joint: Joint, place: int, side: Side) -> None:
        """Of a joint and its beams, on the sway of the storey below it (`place` 0) or above it (1)."""
        height = self.model.height(side.storey)
        if joint.governs:
            self.limits.append(SwayLimit("joint", index, "shear", side, joint.yield_drifts[place] * height))
        for end, moment in joint.beams:
            if moment >= end.strength * (1 - 1e-9):
                beam = self.model.beams[end.beam]
                plastic = 0.0 if end.brittle else beam.rotation * beam.clear / self.model.span(beam)
                sway = float(formulas.limit(end.yield_drift, plastic)) * height
                self.limits.append(SwayLimit("beam", end.beam, "shear" if end.brittle else "hinge", side, sway))

    def _add_beam_shears(self, joint: Joint, mobilised: float, sense: int) -> None:
        for end, moment in joint.beams:
            beam = self.model.beams[end.beam]
            windward, leeward = self.model.ends(beam)[::sense]
            self._add_couple(windward, leeward, mobilised * moment / self.model.span(beam))

    def _add_couple(self, windward: int, leeward: int | None, load: float) -> None:
        """From the spring that is added next."""
        self.thrusts.append((windward, len(self.springs), -load))
        if leeward is not None:
            self.thrusts.append((leeward, len(self.springs), load))

    def _down_from(self, index: int | None) -> Iterator[float]:
        while index is not None:
            column = self.model.columns[index]
            yield self.model.height(column.storey) / column.EA
            index = self.model.stacked(index, -1)

    def _add_wall(self, index: int, wall: Wall, sense: int) -> None:
        side, of_columns = Side(wall.storey, wall.line, sense), 0.0
        if wall.strut and wall.acts:
            windward, beside = self.model.ends(wall)[::sense]
            # The strut bears on the foot of the leeward column, and so on the head of the one below.
            leeward = self.model.stacked(beside, -1)
            slope = self.model.height(wall.storey) / self.model.span(wall)
            of_columns = slope**2 * (sum(self._down_from(windward)) + sum(self._down_from(leeward)))
            self._add_couple(windward, leeward, slope)
        stiffness = 1 / (1 / wall.stiffness + of_columns)
        if wall.acts:
            self.springs.append(Spring("wall", index, side, stiffness, wall.strength, wall.gap))
        at_strength = wall.strength / wall.stiffness
        limits: dict[Mode, float] = {
            "strength": at_strength,
            "drift": max(wall.limit, at_strength) if wall.or_strength else wall.limit,
        }
        for mode, own in limits.items():
            sway = wall.gap + own + min(own * wall.stiffness, wall.strength) * of_columns
            self.limits.append(SwayLimit("wall", index, mode, side, sway))
