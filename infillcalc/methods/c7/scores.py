"""The scores of one panel and of its frame, and the least of them."""

from ...calc.blocks import Check
from ...calc.calc import Calc
from ...calc.inputs import lower_first
from ...calc.kinds import Ratio, Score, kind_of
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes.nz_c7 import scores as c7
from ...rules.wall import SHEAR_UNDER_DRIFT
from ..records import EquivalentStrut, MemberCheck

PARTS = {"nbs_out_of_plane": "out of plane", "nbs_in_plane": "in plane", "nbs_frame": "of the frame"}


def _symbol(name: str) -> str:
    return rf"\mathrm{{score}}_{{\mathrm{{{name.split()[0].split('-')[0].lower()}}}}}"


def _of_panel(calc: Calc, check: Check) -> Value:
    if check.demand.kind.is_plain:
        result = Symbol("score", "Score of the panel by drift", _symbol("drift"))
        return calc.step(c7.nbs_drift, result, drift_cap=check.capacity, drift=check.demand)
    result = Symbol("score", "Score of the panel by force", _symbol("shear"))
    return calc.step(c7.nbs_force, result, capacity=check.capacity, demand=check.demand)


def _earthquake(calc: Calc, widest: EquivalentStrut) -> Value | None:
    """The shear that the panel would take if nothing failed."""
    if not calc.has("V_elastic") and not calc.get("V_demand") and calc.get("drift"):
        calc.step(c7.V_elastic, k_lateral=widest.lateral)
    shear: Value | None = calc.get("V_demand") or calc.get("V_elastic")
    return shear


def _of_member(calc: Calc, made: MemberCheck, widest: EquivalentStrut) -> Value | None:
    check, share = made
    demand, why = check.demand, "which the panel cannot fail"
    if not check.passes:
        shear, why = _earthquake(calc, widest), "which fails before the panel"
        if share is None:
            demand, why = max(demand, shear or demand), "against the greater of its action and the panel's"
        elif not shear:
            return None
        elif share == 1:
            demand = shear
        else:
            ratio = Value(share, kind_of(Ratio), r"\tan\theta_{\mathrm{b}}")
            demand = calc.step(
                c7.V_share, Symbol("V_share", c7.V_share.result.meaning, "V^{*}_{b}"), share=ratio, V=shear
            )
    elif share is None:
        why = "against its action"
    if share and not check.passes and calc.get("V_demand") and calc.get("drift"):
        elastic = calc.value(c7.V_elastic, k_lateral=widest.lateral)
        if exceeds(share * elastic, max(SHEAR_UNDER_DRIFT.value * demand, check.capacity)):
            calc.concern(SHEAR_UNDER_DRIFT, drift=calc["drift"], force=elastic, shear=calc["V_demand"])
    result = Symbol("score", f"Score in {lower_first(check.name)}, {why}", _symbol(check.name))
    return calc.step(c7.nbs_force, result, capacity=check.capacity, demand=demand)


def work(calc: Calc, in_plane: list[Check], frame: list[MemberCheck], widest: EquivalentStrut) -> None:
    """Keep each of `PARTS` that can be worked, their least as `nbs`, and its check's name as `nbs_check`."""
    calc.section("scores", "Scores")
    page = calc.branch()
    face = {"Out-of-plane pressure": calc["nbs_out_of_plane"]} if calc.has("nbs_out_of_plane") else {}
    panel = {c.name: _of_panel(page, c) for c in in_plane if c.role == "strength" and c.demand}
    counted = [made for made in frame if made.check.role == "strength" and made.check.demand]
    worked = {made.check.name: _of_member(page, made, widest) for made in counted}
    members = {name: score for name, score in worked.items() if score is not None}
    if len(members) < len(worked):
        calc.say("A member fails before the panel, and has no score until `V_demand` or `drift` is given.")
        members = {}
    if members:
        calc.reading(
            "A member that is stronger than what the panel can deliver scores its capacity over that. A weaker "
            "one fails first, and scores its capacity over the demand, however weak the panel."
        )
    for name, scores in zip(PARTS, (face, panel, members), strict=True):
        calc[name] = min(scores.values(), default=None)
    if every := face | panel | members:
        calc["nbs_check"] = least = min(every, key=every.__getitem__)
        calc.state(
            Symbol("nbs", f"The least score: {lower_first(least)}", _symbol("least")), every[least], Score
        )
        calc.reading("The %NBS is this element's score. It is not a rating of the building.")
