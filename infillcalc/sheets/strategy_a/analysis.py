"""The frame analysis on the page: its assumptions, its equilibrium and its results."""

import math

from ...analysis.plane import Array
from ...calc.calc import Calc
from ...calc.inputs import counted
from ...calc.kinds import Force, Length, Moment, Percent
from ...calc.rounding import exceeds
from ...calc.values import value
from ...model.flexible_frame import Sway
from ...model.like_frames import LikeFrames
from ...rules import guide as rules
from .assessment import Case

_DIRECTIONS = ("right", "left")
_BAYS_IN_A_TABLE = 7


def show_analysis(calc: Calc, case: Case) -> None:
    building = case.building
    calc.heading("Model")
    calc.say(_assumptions(calc, building))
    calc.say(
        "With half of each strut on each diagonal, the model's first period is "
        f"{calc.text(case.period)}. The load was worked out for {calc.text(calc['T'])}."
    )
    calc.heading("Equilibrium")
    _equilibrium(calc, building, case.sway)
    if case.panels:
        calc.heading("Strut forces: the greater of the two directions")
        _forces(calc, case)
    calc.heading("Storey shears and drifts")
    _storeys(calc, case)
    sways = zip(_DIRECTIONS, case.sway, strict=True)
    drifts = {f"Sway to the {name}": drift_ratios(building, response.drifts) for name, response in sways}
    calc.draw("storeys.drift_profile", "Elastic drift of each storey under the unreduced load.", drifts=drifts)
    elastic = value(float(sum(case.sway.drifts)) / building.height, Percent)
    if calc.has("roof_drift") and exceeds(elastic, calc["roof_drift"]):
        calc.concern(rules.LOW_ROOF_DRIFT, given=calc["roof_drift"], least=elastic)


def drift_ratios(building: LikeFrames, drifts: Array) -> list[float]:
    return [float(drift / storey.h_storey) for drift, storey in zip(drifts, building.storeys, strict=True)]


def _assumptions(calc: Calc, building: LikeFrames) -> str:
    frames = int(building.n_frames)
    share = f"1/{frames} of each floor's force" if frames > 1 else "the whole of each floor's force"
    items = (
        f"One plane frame of {counted(len(building.storeys), 'storey')} and "
        f"{counted(len(building.bays), 'bay')} takes {share}, shared equally by that floor's joints. It is "
        "loaded to the right and then to the left.",
        "Members lie on their centre lines, with rigid joints, fixed bases and no rigid offsets. The "
        "analysis is first-order and elastic, with no gravity load.",
        f"Columns have {calc.text(calc['cracked_col'])} and beams {calc.text(calc['cracked_beam'])} of "
        "their gross inertia. Both have their gross area, and no shear deformation.",
        r"Each panel is a pair of pinned diagonals from joint to joint that take only compression, with "
        r"modulus "
        r"$E_\mathrm{m}$ and area $w_\mathrm{inf} t_\mathrm{net}$, reduced by equation 4a for an opening.",
    )
    return "\n".join(f"- {item}" for item in items)


def _equilibrium(calc: Calc, building: LikeFrames, sway: Sway) -> None:
    shear = value(calc["V_b"] / building.n_frames, Force)
    moment = math.fsum(F * h for F, h in zip(calc["F_x"], building.levels, strict=True)) / building.n_frames
    header = [
        "Sway",
        "Load on the frame",
        "Sum of the reactions",
        "Moment of the load",
        "Moment of the reactions",
    ]
    rows = [
        [name, shear, value(s.base_shear, Force), value(moment, Moment), value(s.base_moment, Moment)]
        for name, s in zip(_DIRECTIONS, sway, strict=True)
    ]
    calc.table(header, rows)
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


def _storeys(calc: Calc, case: Case) -> None:
    calc.say(
        "For one frame, in the direction of the greater drift. The struts' and the columns' shears are found "
        "separately, and add up to the storey's. Columns that a softer storey bends backwards have a "
        "negative shear."
    )
    rows = []
    ratios = calc["drift"] = [value(ratio, Percent) for ratio in drift_ratios(case.building, case.sway.drifts)]
    for i, drift in enumerate(case.sway.drifts):
        side = int(not math.isclose(abs(case.sway.right.drifts[i]), drift, rel_tol=1e-6))
        shear, infill = calc["V_x"][i] / case.building.n_frames, case.sway[side].infill_shears[i]
        forces = [value(force, Force) for force in (shear, infill, case.sway[side].column_shears[i])]
        rows.append(
            [i + 1, _DIRECTIONS[side], *forces, value(infill / shear, Percent), value(drift, Length), ratios[i]]
        )
    calc.table(
        ["Storey", "Sway", "Shear", "Struts", "Columns", "Infill's share", "Drift", "Drift ratio"], rows[::-1]
    )
