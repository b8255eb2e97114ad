"""The spine's columns, and the columns one bay or more away (29b to 32b)."""

from collections.abc import Sequence
from operator import eq
from typing import NamedTuple

from ...calc.blocks import Requirement
from ...calc.calc import Calc
from ...calc.kinds import Angle, Distance, Force, Length, Moment, Ratio
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value, value
from ...codes.geohazards import strategy_b as guide
from ...methods.by_storey import from_above, storey_table, symbols
from ...methods.guide.findings import each_storey, record
from ...methods.guide.review import review_section
from ...methods.guide.strut import InfillStrut
from ...model.storeys import per_storey
from ...rules import strategies as rules
from ...rules.guide import AXIAL_STRESS, SHEAR_STRESS
from . import required
from .bars import work_spine_columns
from .spine import Side, Spine, carried_length

_HEADER = [*symbols(r"V_u_next \Delta{}P_\mathrm{u,next} P_u_next P_g_next"), "Total axial force"]


class _Forces(NamedTuple):
    """On a line of columns outside the spine, from the bottom up: its shear, and its axial force by parts."""

    V: list[Value]
    added: list[Value]
    rocking: list[Value]
    gravity: Sequence[Value]
    total: list[Value]


def _expected(calc: Calc, strength: Value, theta: Value, mark: str) -> Calc:
    """A page for one strut. `mark` tells the spine's symbols from those of the other panels."""
    page = calc.branch(P_cap=strength, theta=value(theta, Angle, f"theta_{mark}"))
    page["P_exp"] = value(page.value(guide.P_exp), Force, f"P_exp_{mark}")
    return page


def _verify(
    calc: Calc,
    spine: Spine,
    checks: Sequence[Requirement],
    demands: Sequence[Sequence[Value | None]],
    capacities: Sequence[Sequence[Value] | None],
) -> None:
    """Each is of a column's axial force, shear and moment, in that order."""
    header: list[str] = []
    columns: list[Sequence[Value | None]] = []
    for title, check, own, most in zip(
        ("Axial", "Shear", "Flexural"), checks, demands, capacities, strict=True
    ):
        record(calc, findings := each_storey(check, own, most))
        if findings and most:
            usages = {found.storey: found.usage for found in findings}
            header += [title, "Utilisation"]
            columns += [most, [*map(usages.get, range(len(most)))]]
    if columns:
        calc.heading("Against the strengths given")
        storey_table(calc, header, *columns)
    review_section(calc, AXIAL_STRESS, spine.building, demands[0])
    review_section(calc, SHEAR_STRESS, spine.building, demands[1])


def _moments(calc: Calc, name: str, storeys: int) -> list[Value | None]:
    if calc.has(name):
        calc.say(f"The moment at this drift is given (Eq. 31b): {calc.text(calc[name])}, in every storey.")
    else:
        calc.say(f"The moment at this drift (Eq. 31b) needs your own analysis, and `{name}` is not given.")
    return [calc.get(name)] * storeys


def show_spine_columns(calc: Calc, spine: Spine, strengths: Sequence[Value]) -> None:
    calc.say("The working is for the ground storey. A column carries what its own storey and those above add.")
    on_a_floor = Symbol("n_floor", "Beams that bear on the column at each floor")
    beams = calc.state(on_a_floor, 1 + calc["cross_beams"], Ratio)
    loads = [calc.value(guide.P_floor, P_D=D, P_L=L) for D, L in zip(spine.dead, spine.live, strict=True)]
    sides = zip(*(side.lifts for side in spine.sides), strict=True)
    lifts = [value(max(row), Force, "F_v_max") for row in sides]
    added = [
        calc.value(guide.P_added, P_floor=P, beams=beams, F_vertical=F)
        for P, F in zip(loads, lifts, strict=True)
    ]
    pages = [_expected(calc, P, strut.theta, "sp") for P, strut in zip(strengths, spine.struts, strict=True)]
    pages[0].step(guide.P_floor, P_D=spine.dead[0], P_L=spine.live[0])
    calc.state(Symbol("F_v_max", "Vertical component of the stronger adjacent strut"), lifts[0], Force)
    pages[0].step(guide.P_added, beams=beams, F_vertical=lifts[0])
    pages[0].step(guide.P_exp, Symbol("P_exp", "Expected axial strength of the spine's strut", "P_exp_sp"))
    pages[0].step(guide.V_u_col)
    calc["P_u_col"] = axial = from_above(added, "P_u_col")
    calc["V_u_col"] = shears = [page.value(guide.V_u_col) for page in pages]
    header = symbols(r"P_grav F_v_max \Delta{}P_\mathrm{u,col} P_u_col P_exp_sp V_u_col")
    storey_table(calc, header, loads, lifts, added, axial, [p["P_exp"] for p in pages], shears)
    calc.reading(
        "Equation 29b is summed from the roof down to each storey, with the stronger adjacent panel in each. "
        "One column takes the whole spine's gravity load, as it does after uplift."
    )
    moments = _moments(calc, "M_E_spine", len(pages))
    from_bars = work_spine_columns(calc, spine.building, axial)
    calc.section("spine_columns", "Columns of the spine")
    given = per_storey(calc, "P_col_cap"), per_storey(calc, "V_col_cap"), _flexural_strengths(calc) or from_bars
    checks = required.COLUMN_AXIAL, required.COLUMN_SHEAR, required.COLUMN_FLEXURE
    _verify(calc, spine, checks, (axial, shears, moments), given)


def _flexural_strengths(calc: Calc) -> list[Value] | None:
    if not (calc.has("M_E_spine") and calc.has("M_p")):
        return None
    moments = per_storey(calc, "M_p")
    calc.step(guide.M_col_cap, M_p=moments[0])
    calc.reading(
        "M_p is a probable moment, so it is divided by 1.25 and takes the beams' resistance factor. Give it at "
        "the axial force that makes it least."
    )
    return [calc.value(guide.M_col_cap, M_p=M_p) for M_p in moments]


def _touching(side: Side, index: int) -> list[InfillStrut]:
    return [strut for strut in (side.struts[index], side.beyond[index]) if strut]


def _work_strongest(calc: Calc, rows: Sequence[Sequence[InfillStrut]]) -> None:
    if strut := max((strut for row in rows for strut in row), key=lambda each: each.P_cap, default=None):
        calc.say("The working is for the strongest panel that touches one of these columns.")
        page = _expected(calc, strut.P_cap.called("P_cap_st"), strut.theta, "st")
        page.step(guide.P_exp, Symbol("P_exp", "Expected axial strength of that panel's strut", "P_exp_st"))
        page.step(guide.V_u_col, Symbol("V_u_st", "Shear in a neighbouring column from a strut"))
        page.step(guide.P_u_next)


def _forces(calc: Calc, rows: Sequence[Sequence[InfillStrut]], gravity: Sequence[Value]) -> _Forces:
    """From the strongest of the struts that touch it in each storey."""
    pages = [[_expected(calc, strut.P_cap, strut.theta, "st") for strut in row] for row in rows]
    shears, added = (
        [max((page.value(formula) for page in row), default=value(0, Force)) for row in pages]
        for formula in (guide.V_u_col, guide.P_u_next)
    )
    rocking = from_above(added, "P_u_next")
    total = [value(P + P_g, Force) for P, P_g in zip(rocking, gravity, strict=True)]
    return _Forces(shears, added, rocking, gravity, total)


def show_next_columns(calc: Calc, spine: Spine) -> None:
    rows = [[strut for side in spine.sides for strut in _touching(side, i)] for i in range(len(spine.struts))]
    _work_strongest(calc, rows)
    moments, bare = _moments(calc, "M_E_next", len(rows)), _bare_shears(calc, spine)
    forces = _forces(calc, rows, _next_gravity(calc, spine))
    calc["V_u_next"] = shears = [max(bare.get(i, V), V) or None for i, V in enumerate(forces.V)]
    calc["P_u_next"] = forces.rocking
    storey_table(calc, _HEADER, shears, *forces[1:])
    calc.say("Each value is the greater of the two sides.")
    calc.reading("Equation 32b gives one storey's axial force; those of the storeys above are added to it.")
    given = [per_storey(calc, name) for name in ("P_next_cap", "V_next_cap", "M_next_cap")]
    checks = required.NEXT_AXIAL, required.NEXT_SHEAR, required.NEXT_FLEXURE
    _verify(calc, spine, checks, (forces.total, shears, moments), given)
    least = value(rules.LOW_NEXT_MOMENT.value * calc["M_n_bm"], Moment)
    if calc.has("M_E_next") and exceeds(least, calc["M_E_next"]):
        calc.concern(rules.LOW_NEXT_MOMENT, least=least)
    _show_further_columns(calc, spine, forces.gravity)


def _show_further_columns(calc: Calc, spine: Spine, gravity: Sequence[Value]) -> None:
    """The guide puts 30b and 32b on every column that a panel touches. `gravity` is on the heavier next one."""
    bays, heavier = spine.building.bays, max(side.tributary for side in spine.sides)
    lines, struts = [], []
    for line in (line for line in range(len(bays) + 1) if not spine.bay - 1 <= line <= spine.bay + 2):
        rows = [[strut for strut in row[max(line - 1, 0) : line + 1] if strut] for row in spine.grid]
        if any(rows):
            share = value(carried_length(spine.building, line) / heavier, Ratio)
            lines.append((line + 1, share, _forces(calc, rows, [value(share * P_g, Force) for P_g in gravity])))
            struts += rows
    if not lines:
        return
    calc.heading("Columns further from the spine")
    calc.reading(
        "Further columns that touch a panel take equations 30b and 32b too, with gravity load by the length of "
        "frame that they carry. They are taken to be as strong as those one bay from the spine."
    )
    _work_strongest(calc, struts)
    shear = [max(each.V[i] for *_, each in lines) for i in range(len(gravity))]
    axial = [max(each.total[i] for *_, each in lines) for i in range(len(gravity))]
    unlike = {(*each.V, *each.total): (number, share, each) for number, share, each in lines}
    for demands, (number, share, forces) in unlike.items():
        if any(map(eq, demands, (*shear, *axial))):
            calc.say(
                f"Column {number} from the left has {calc.text(share)} times the gravity load of the heavier "
                "column one bay from the spine."
            )
            storey_table(calc, _HEADER, *forces)
    for check, own, name in (
        (required.NEXT_AXIAL, axial, "Axial force"),
        (required.NEXT_SHEAR, shear, "Shear"),
    ):
        findings = each_storey(check, own, per_storey(calc, check.needs[0]))
        record(calc, findings, f"{name} in the further columns")


def _bare_shears(calc: Calc, spine: Spine) -> dict[int, Value]:
    """From the moment at the drift, by the index of each storey in which a column has no panel beside it."""
    bare = [i for i in range(len(spine.struts)) if not all(_touching(side, i) for side in spine.sides)]
    if not bare:
        return {}
    if not calc.has("M_E_next"):
        needs = calc.blank("M_E_next", *required.NEXT_SHEAR.needs)
        calc.omit(required.NEXT_SHEAR, *needs, remark="One of them has no panel beside it.")
        return {}
    page = calc.branch(M_E_col=calc["M_E_next"])
    clear = Symbol("h_clear", f"Clear height of the column in storey {bare[0] + 1}")
    page.step(guide.V_rocking, h_inf=page.state(clear, spine.struts[bare[0]].h_inf, Length))
    calc.reading("The text after equation 31b takes the column's moment from 30b, a shear; 31b is meant.")
    return {i: page.value(guide.V_rocking, h_inf=spine.struts[i].h_inf) for i in bare}


def _next_gravity(calc: Calc, spine: Spine) -> list[Value]:
    """`P_next` is a resistance, so it is given low, and for the lighter side."""
    lengths = [side.tributary for side in spine.sides]
    page = calc.branch()
    page.state(Symbol("L_light", "Length of frame that the lighter column carries"), min(lengths), Distance)
    page.state(Symbol("L_heavy", "Length that the heavier column carries"), max(lengths), Distance)
    page.state(Symbol("L_carried", "Length that the spine carries"), spine.tributary, Distance)
    base = page.step(guide.P_g_next)
    calc.reading(
        "The gravity load on the heavier neighbouring column is scaled from P_next or from the spine's dead "
        "load, whichever gives more, factored by 1.2, and shared among the floors as their weights are."
    )
    above = from_above(spine.building.weights)
    return [value(base * weight / above[0], Force) for weight in above]
