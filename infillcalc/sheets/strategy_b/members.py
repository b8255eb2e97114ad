"""The spine's panels and beams, and the beams beside it (28b)."""

import math
from collections.abc import Sequence

from ...calc.calc import Calc
from ...calc.concerns import storeys
from ...calc.kinds import Angle, Force, Stress
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_b as guide
from ...methods.by_storey import storey_table, symbols
from ...methods.guide.findings import each_storey, mark, record
from ...methods.guide.review import review_section
from ...methods.guide.strut import work_strut
from ...model.storeys import per_storey
from ...rules import strategies as rules
from ...rules.guide import SHEAR_STRESS
from .required import BEAM_SHEAR, PANELS, TIES
from .spine import Spine


def show_panels(calc: Calc, spine: Spine, first_mode: Sequence[Value]) -> list[Value]:
    """Check the spine in shear. Returns the most that its strut can carry in each storey."""
    shears, angles = calc["V_spine"], [strut.theta for strut in spine.struts]

    def along_strut(forces: Sequence[Value]) -> list[Value]:
        return [calc.value(guide.P_spine, V=V, theta=theta) for V, theta in zip(forces, angles, strict=True)]

    forces = along_strut(shears)
    if limits := per_storey(calc, "V_spine_cap"):
        calc.say(r"The spine's shear strength is given. Its strut's strength is that over $\cos\theta$.")
        strengths = [value(strength, Force, "P_cap_sp") for strength in along_strut(limits)]
        record(calc, each_storey(PANELS, shears, limits), "Shear in the spine")
        _review_strength(calc, spine, limits)
    else:
        strengths = [value(strut.P_cap, Force, "P_cap_sp") for strut in spine.struts]
        limits = [value(V * P_cap / P, Force) for V, P, P_cap in zip(shears, forces, strengths, strict=True)]
        _work_panel(calc, spine, max(range(len(forces)), key=lambda i: forces[i] / strengths[i]))
        record(calc, each_storey(PANELS, forces, strengths), "Strut of the spine")
    calc["P_spine"] = forces
    findings = each_storey(PANELS, forces, strengths)
    mark(calc, [found._replace(bay=spine.bay) for found in findings])
    header = [*symbols("F theta_sp P_u_inf P_cap_sp"), "Utilisation"]
    storey_table(calc, header, shears, angles, forces, strengths, [found.usage for found in findings])
    caption = "Shear in each storey of one spine, against the shear at which its panel reaches its strength."
    lines = {"Strength": limits, "Design shear": shears, "Scaled first mode": first_mode}
    calc.draw("storeys.shears", caption, title="Shear in one spine", lines=lines)
    return _deliverable(calc, spine, strengths)


def _deliverable(calc: Calc, spine: Spine, strengths: list[Value]) -> list[Value]:
    """A design strength that is given low must not spare the columns what the masonry alone can deliver."""
    pairs = list(zip((strut.P_cap for strut in spine.struts), strengths, strict=True))
    if not ((calc.has("t_spine") or calc.has("f_m_spine")) and any(exceeds(*pair) for pair in pairs)):
        return strengths
    greater = [value(max(pair), Force, "P_max_sp") for pair in pairs]
    calc.say("As plain masonry, the spine is stronger than is given. Its columns take the greater strength.")
    storey_table(calc, ["Strut of plain masonry", r"$P_\mathrm{max,sp}$"], [own for own, _ in pairs], greater)
    return greater


def _review_strength(calc: Calc, spine: Spine, given: Sequence[Value]) -> None:
    """Against the most that such a wall can be reinforced for. With no `f_m_spine` it may be of concrete."""
    over = {}
    for number, (V, strut) in enumerate(zip(given, spine.struts, strict=True), 1):
        panel, stress = strut.panel, SHEAR_STRESS.value
        if calc.has("f_m_spine"):
            stress = min(stress, rules.MOST_SHEAR["masonry"] * math.sqrt(panel.f_m * 1e6))
        if exceeds(V, most := stress * panel.t_inf * panel.L_bay):
            over[number] = value(most, Force)
    if over:
        calc.concern(rules.STRONG_SPINE, *storeys(over), most=over[min(over)])


def _work_panel(calc: Calc, spine: Spine, index: int) -> None:
    strut = spine.struts[index]
    calc.say(
        f"The working is for storey {index + 1}, the most utilised; the table gives them all. Elsewhere, the "
        r"angle and strength found here are $\theta_\mathrm{sp}$ and $P_\mathrm{cap,sp}$."
    )
    if calc.has("f_m_spine"):
        modulus = Symbol("E_m_spine", "Modulus of the spine's masonry, in proportion to its strength")
        calc.state(modulus, strut.panel.E_m, Stress)
    work_strut(calc, strut.panel)
    calc.step(guide.P_spine, V=calc["V_spine"][index], theta=value(strut.theta, Angle, "theta_sp"))
    calc.say(f"The strength is set by {strut.mode}.")
    calc.reading(
        "The spine's panels must stay elastic, so they have Strategy A's strut strength with no demand ratio. "
        "The guide gives no strength reduction factor for them, and none is applied."
    )


def show_ties(calc: Calc) -> None:
    shears = calc["V_spine"]
    calc["N_tie"] = ties = [value(max(shears[i : i + 2]), Force, "N_tie") for i in range(len(shears))]
    if strengths := per_storey(calc, "N_tie_cap"):
        record(calc, found := each_storey(TIES, ties, strengths))
        storey_table(
            calc,
            [*symbols("N_tie"), "Tensile strength", "Utilisation"],
            ties,
            strengths,
            [f.usage for f in found],
        )
    else:
        storey_table(calc, symbols("N_tie"), ties)
    calc.reading(
        "The guide has the spine's own beams designed for the storey shears, and gives no equation. Each is "
        "taken as a tie between two struts, with the greater of the shears below and above it."
    )


def show_beams(calc: Calc, spine: Spine) -> None:
    strengths = per_storey(calc, "V_bm_cap")
    flexure = calc["M_bm_cap"] if calc.has("M_bm_cap") else None
    shear = min(strengths) if strengths else None
    calc.table(
        ["Action on each adjacent beam", "Symbol", "Value", "Least capacity", "Clause"],
        [
            ["Design moment", r"$M_\mathrm{u,bm}$", calc["M_u_bm"], flexure, "Eq. 28b"],
            ["Design shear, at the probable moment", r"$V_\mathrm{pr}$", calc["V_pr"], shear, "After Eq. 28b"],
            ["Rotation", r"$\theta_\mathrm{bm1}$", calc["theta_bm1"], calc.get("rotation_limit"), "Eq. 6b"],
        ],
    )
    shears = [calc["V_pr"]] * len(spine.struts)
    record(calc, each_storey(BEAM_SHEAR, shears, strengths))
    review_section(calc, SHEAR_STRESS, spine.building, shears, beam=True)
    calc.reading(
        "Stirrups are taken as no more than 12 in. (305 mm) apart; the guide prints that as a minimum."
    )
