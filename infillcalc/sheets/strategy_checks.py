"""What Strategies B and C check alike, and what they take from a Strategy A description."""

from collections.abc import Sequence

from ..calc.blocks import Check, Requirement
from ..calc.calc import Calc
from ..calc.kinds import Stress
from ..calc.rounding import exceeds
from ..calc.values import Value
from ..codes.geohazards import strategy_a as guide
from ..model.like_frames import Building, numbered, per_storey, value
from .building.plan import Walls, query_plan, work_plan, work_torsional_radius
from .building.related import query_unchecked
from .building.struts import Grid, placed

MOST_STRESS = {"shear": 5e6, "compression": 30e6}
"""On the gross section of ordinary concrete, however it is reinforced."""
MOST_SHEAR = {"concrete": 0.83, "masonry": 0.5}
"""The limits of ACI 318 and TMS 402 on a wall's shear stress, over the root of its strength, in MPa."""

_CONDITIONS = {
    "poor_concrete": "but the strategy depends on well-built, ductile concrete members",
    "poor_masonry": "but the strengths here are those of sound masonry",
    "light_floors": "but the strategy needs floors that act as rigid diaphragms",
}


def review_conditions(calc: Calc) -> None:
    query_unchecked(calc, "V_joint_cap", "V_joint_frame")
    if any([calc["gap_top"], calc["gap_side"]]):
        calc.flag(
            "review",
            "The panels have gaps, but every strut here is in full contact with its frame. Close the gaps. "
            "Or isolate the panels (strategy-d), mark their bays as open in layout, and leave the gaps out.",
        )
    for name, why in _CONDITIONS.items():
        if calc[name]:
            calc.query(name, f"{name} is yes, {why} (sections 2.2 and 2.3).")
    if calc["performance"] == "IO":
        calc.query(
            "performance",
            "performance is IO, but the strategy is for life safety or collapse prevention (section 2.2).",
        )


def review_bed_joints(calc: Calc, grid: Grid, overstrength: float) -> None:
    """Query an `f_vie` by which (5a) a panel is weaker than is counted on, or stronger than is allowed for."""
    if not (stresses := per_storey(calc, "f_vie")):
        return
    shares = [
        (i + 1, calc.value(guide.V_ine, A_n=s.A_n, f_vie=stresses[i]) / s.V_n_inf) for i, _, s in placed(grid)
    ]
    for storeys, how in (
        ([n for n, share in shares if exceeds(1, share)], "weaker than is counted on"),
        ([n for n, share in shares if exceeds(share, overstrength)], "stronger than the frame is checked for"),
    ):
        if storeys:
            calc.query("f_vie", f"f_vie makes panels in {numbered('storey', storeys)} {how} (Eq. 5a).")


def work_and_review_plan(calc: Calc, building: Building) -> list[Walls]:
    plan = work_plan(calc)
    query_plan(calc, building, plan)
    if len(plan) > 1:
        work_torsional_radius(calc, plan)
    return plan


def verify_storeys(
    calc: Calc,
    required: Requirement,
    demands: Sequence[Value | None],
    capacities: Sequence[Value] | None,
    name: str = "",
) -> list[Check]:
    """Record every storey that fails, or else the most utilised. Returns the checks of them all."""
    if capacities is None:
        return []
    checks = [
        Check(required, demand, capacity, f"storey {number}", name and f"{name}, storey {number}")
        for number, (demand, capacity) in enumerate(zip(demands, capacities, strict=True), 1)
        if demand is not None
    ]
    worst = sorted(checks, key=lambda check: -round(check.utilisation, 7))[:1]
    for check in [check for check in checks if not check.passes] or worst:
        calc.verify(required, check.demand, check.capacity, check.where, name=check.title)
    return checks


def review_section(calc: Calc, member: str, action: str, forces: Sequence[Value | None]) -> None:
    """Query a "col" or "beam" that is too small for its force in some storey, whatever strength is given."""
    sizes = zip(forces, per_storey(calc, f"b_{member}"), per_storey(calc, f"d_{member}"), strict=True)
    stress = max((force or 0) / (b * d) for force, b, d in sizes)
    if exceeds(stress, MOST_STRESS[action]):
        found, most = (calc.text(value(each, Stress)) for each in (stress, MOST_STRESS[action]))
        calc.query(
            f"d_{member}",
            f"d_{member} and b_{member} leave a mean stress of {found} in {action}, and ordinary concrete "
            f"cannot be reinforced for over {most}.",
        )
