"""The equivalent lateral force of ASCE 7-16, and floor forces that the engineer gives."""

from collections.abc import Sequence

from ...analysis import LoadCase, load_cases
from ...calc.calc import Calc
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import asce_7
from ...model.building import Building
from ...rules.seismic import LOW_ONE_SECOND
from .static import Floors, ModelPeriod, state_weight, weigh_floors


def _coefficient(calc: Calc, T: Value) -> Value:
    calc.require("R_frame", why="for the load by ASCE 7")
    terms, floors = [calc.step(asce_7.C_s_plateau)], [calc.step(asce_7.C_s_least)]
    if calc.has("S_D1"):
        calc.require("S_1", why="for the least base shear, as S_D1 is given")
        if exceeds(LOW_ONE_SECOND.value * calc["S_1"], calc["S_D1"]):
            calc.concern(LOW_ONE_SECOND)
        is_long = calc.has("T_L") and exceeds(T, calc["T_L"])
        calc.use("T_L")
        terms.append(calc.step(asce_7.C_s_long if is_long else asce_7.C_s_falling, T=T))
    if not exceeds(asce_7.NEAR_FAULT, calc.get("S_1") or 0):
        floors.append(calc.step(asce_7.C_s_near_fault))
    if len(terms) > 1:
        terms = [calc.least(Symbol("C_s_spectrum", "Coefficient from the spectrum", "C_s3"), terms)]
    return calc.greatest(Symbol("C_s", "Seismic response coefficient"), terms + floors, "ASCE 7, 12.8.1.1")


def lateral_forces(calc: Calc, floors: Floors, model: ModelPeriod) -> list[Value]:
    """The force on each floor. Prints the working for the top one, and keeps `T` and `V_b`."""
    calc.reading(
        "ASCE 7-16 was read in secondary sources. Its upper limit on the period, its redundancy factor and its "
        "limit on torsion are from memory. Its limits on drift, stability and systems, its vertical earthquake "
        "and its forces on structural walls (12.11) are not applied."
    )
    limit = calc.step(asce_7.T_most, h_n=floors.height)
    T = calc.least(Symbol("T", "Period for the load", "T_d"), [model.state(calc), limit], "ASCE 7, 12.8.2")
    C_s = _coefficient(calc, T)
    model.review(calc, _coefficient(calc.scratch(), Value(min(model.T, limit), T.kind)) / C_s)
    state_weight(calc, floors)
    calc.step(asce_7.V_b)
    weights = weigh_floors(calc, floors, asce_7.moment_weight, k=calc.step(asce_7.k))
    calc.step(asce_7.F_x)
    return [calc.value(asce_7.F_x, moment_weight=weight) for weight in weights]


def given_cases(building: Building, axis: int, forces: Sequence[float], eccentricity: float) -> list[LoadCase]:
    """Both ways along one axis, at the middle of each floor's breadth, moved each way by that share of it."""
    arms, shifts = [], []
    for plan, centre in zip(building.plans, building.centres, strict=True):
        edge = min(cell[0 if axis else 2] for cell in plan.cells)
        breadth = plan.size[1 - axis]
        arms.append((edge + breadth / 2 - centre[1 - axis]) * (1 if axis else -1))
        shifts.append(eccentricity * breadth)
    return [
        case._replace(
            name=f"given {case.name}",
            torque=[T + F * arm for T, F, arm in zip(case.torque, (case.x, case.y)[axis], arms, strict=True)],
        )
        for case in load_cases(forces, forces, shift_x=shifts, shift_y=shifts)
        if case.axis == axis
    ]
