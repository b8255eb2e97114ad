"""The frame analysis on the page: its assumptions, its equilibrium and its results."""

import math
from collections.abc import Sequence

import numpy as np

from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Force, Length, Moment, Percent
from ...calc.rounding import exceeds
from ...model.like_frames import Building, numbered, per_storey, refuse, value
from ..building.demand import Demand
from ..building.frame import Array, Statics, Sway
from ..building.struts import Grid, rigidities
from .assessment import Assessor, Case

_DIRECTIONS = ("right", "left")
_BAYS_IN_A_TABLE = 7
_SUSPECT_BELOW = 0.85


def strut_forces(calc: Calc, grid: Grid, sway: Sway) -> Array:
    """Those of the analysis, or each storey's given force on every one of its struts."""
    given = per_storey(calc, "P_strut_given", shared=False)
    if given is None:
        return sway.strut_forces
    if blank := [
        n for n, (force, row) in enumerate(zip(given, grid, strict=True), 1) if any(row) and not force
    ]:
        refuse(
            "P_strut_given",
            f"P_strut_given is zero in {numbered('storey', blank)}, where there are struts: give the largest "
            "force in each storey.",
        )
    ours = sway.strut_forces.max(axis=1)
    if low := [
        n
        for n, (force, own) in enumerate(zip(given, ours, strict=True), 1)
        if exceeds(_SUSPECT_BELOW * own, force)
    ]:
        calc.query(
            "P_strut_given",
            f"P_strut_given in {numbered('storey', low)} is under {100 * _SUSPECT_BELOW:.0f} % of this sheet's "
            "own force. It must be the largest elastic force under the unreduced base shear, as the strength "
            "is multiplied by m.",
        )
    return np.outer(given, np.ones(len(grid[0])))


def surcharge(sway: Sway, forces: Array) -> Array:
    """How far the forces that are checked exceed this sheet's own, in each storey."""
    own = sway.strut_forces.max(axis=1)
    ratios: Array = np.divide(forces.max(axis=1), own, out=np.ones_like(own), where=own > 0)
    return np.maximum(ratios, 1)


def show_analysis(calc: Calc, assessor: Assessor, case: Case, statics: Sequence[Statics]) -> None:
    building, demand = case.building, assessor.demand
    calc.heading("Model")
    calc.say(_assumptions(calc, building))
    calc["T_model"] = value(assessor.frame.modes(rigidities(case.grid), 1).periods[0], demand.T.kind)
    calc.say(
        f"With half of each strut on each diagonal, the model's first period is {calc.text(calc['T_model'])}. "
        f"The load was worked out for {calc.text(demand.T)}."
    )
    calc.heading("Equilibrium")
    _equilibrium(calc, building, demand, statics)
    if case.panels:
        calc.heading("Strut forces: the greater of the two directions")
        _forces(calc, case)
    calc.heading("Storey shears and drifts")
    _storeys(calc, case, demand, statics)
    calc.draw(
        "building.drift_profile",
        "Elastic drift of each storey under the unreduced load.",
        drifts={
            f"Sway to the {name}": drift_ratios(building, r.drifts)
            for name, r in zip(_DIRECTIONS, case.sway, strict=True)
        },
    )


def drift_ratios(building: Building, drifts: Array) -> list[float]:
    return [float(drift / storey.h_storey) for drift, storey in zip(drifts, building.storeys, strict=True)]


def _assumptions(calc: Calc, building: Building) -> str:
    frames = int(building.n_frames)
    share = f"1/{frames} of each floor's force" if frames > 1 else "the whole of each floor's force"
    items = (
        f"One plane frame of {counted(len(building.storeys), 'storey')} and "
        f"{counted(len(building.bays), 'bay')} takes {share}, shared equally by that floor's joints. It is "
        "loaded to the right and then to the left.",
        "Members lie on their centre lines, with rigid joints, fixed bases and no rigid offsets. The "
        "analysis is first-order and elastic, by PyNiteFEA, with no gravity load.",
        f"Columns have {calc.text(building.cracked_col)} and beams {calc.text(building.cracked_beam)} of "
        "their gross inertia. Both have their gross area, and no shear deformation.",
        r"Each panel is a pair of pinned diagonals from joint to joint that take only compression, with "
        r"modulus "
        r"$E_\mathrm{m}$ and area $w_\mathrm{inf} t_\mathrm{net}$, reduced by equation 4a for an opening.",
    )
    return "\n".join(f"- {item}" for item in items)


def _equilibrium(calc: Calc, building: Building, demand: Demand, statics: Sequence[Statics]) -> None:
    shear = demand.V_b / building.n_frames
    moment = math.fsum(F * s.h_x for F, s in zip(demand.F_x, building.storeys, strict=True)) / building.n_frames
    calc.table(
        ["Sway", "Load on the frame", "Sum of the reactions", "Moment of the load", "Moment of the reactions"],
        [
            [
                name,
                value(shear, Force),
                value(s.base_shear, Force),
                value(moment, Moment),
                value(s.base_moment, Moment),
            ]
            for name, s in zip(_DIRECTIONS, statics, strict=True)
        ],
    )
    calc.say("Every strut that bears is in compression, and every slack diagonal has lengthened.")


def _forces(calc: Calc, case: Case) -> None:
    forces, bays = case.sway.strut_forces, len(case.building.bays)
    width = math.ceil(bays / math.ceil(bays / _BAYS_IN_A_TABLE))
    for start in range(0, bays, width):
        shown = range(start, min(start + width, bays))
        # Rounded to a newton, so that a strut that barely bears prints alike on every machine.
        rows = [
            [i + 1, *(row[j] and value(round(forces[i, j]), Force) for j in shown)]
            for i, row in enumerate(case.grid)
        ]
        calc.table(["Storey", *(f"Bay {j + 1}" for j in shown)], rows[::-1])
    if calc.has("P_strut_given"):
        calc.say("The checks use the given strut forces in place of these.")


def _storeys(calc: Calc, case: Case, demand: Demand, statics: Sequence[Statics]) -> None:
    calc.say(
        "For one frame, in the direction of the greater drift. The struts' and the columns' shears are found "
        "separately, and add up to the storey's. Columns that a softer storey bends backwards have a "
        "negative shear."
    )
    rows = []
    ratios = calc["drift"] = [value(ratio, Percent) for ratio in drift_ratios(case.building, case.sway.drifts)]
    for i, drift in enumerate(case.sway.drifts):
        side = int(not math.isclose(abs(case.sway.right.drifts[i]), drift, rel_tol=1e-6))
        shear, infill = demand.V_x[i] / case.building.n_frames, case.sway[side].infill_shears[i]
        forces = [value(force, Force) for force in (shear, infill, statics[side].column_shears[i])]
        rows.append(
            [i + 1, _DIRECTIONS[side], *forces, value(infill / shear, Percent), value(drift, Length), ratios[i]]
        )
    calc.table(
        ["Storey", "Sway", "Shear", "Struts", "Columns", "Infill's share", "Drift", "Drift ratio"], rows[::-1]
    )
