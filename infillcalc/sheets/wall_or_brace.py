"""The sheet for a concrete wall or a brace in one bay of one storey."""

from collections.abc import Callable
from functools import partial

from ..calc.blocks import Requirement
from ..calc.calc import Calc
from ..calc.inputs import Input, lower_first
from ..calc.kinds import Distance, Force, Moment, Percent, Score, Stiffness
from ..calc.sheet import Result, Sheet
from ..calc.values import Symbol, Value
from ..calc.working import Working
from ..codes import concrete_wall
from ..codes.nz_c7 import scores as c7
from ..methods.c7.scoring import scores
from ..methods.wall import concrete
from ..model.building import BRACE, CONCRETE
from ..model.members.inputs import Notation
from ..model.members.notation import read_ties
from ..rules.building import DUCTILE_IN_SHEAR
from .inputs import C7, pick

_required = partial(Requirement, on_request=True)
REQUIRED = _SHEAR, _FLEXURE, _BRACE, _DRIFT = (
    _required("Concrete wall shear", "ACI 318-14, 11.5.4", ("V_wall_cap",)),
    _required("Concrete wall flexure", "Plane sections", ("M_wall_cap",)),
    _required("Brace strength", "As given", ("V_wall_cap",)),
    _required("Drift of a concrete wall or brace", "As given", ("drift_wall_cap",)),
)


def _given(calc: Calc, name: str, meaning: str) -> Value:
    return calc.state(
        Symbol(name, f"{meaning}: the engineer's own", calc[name].symbol), calc[name], calc[name].kind
    )


def stiffness(calc: Calc) -> Value:
    """Print and return the lateral stiffness, without the stretch of the columns."""
    if calc["wall_kind"] == BRACE:
        calc.require("k_wall", why="for a brace")
    return _given(calc, "k_wall", "Lateral stiffness") if calc.has("k_wall") else concrete.stiffness(calc)


def _check(
    calc: Calc, required: Requirement, action: str, bars: str = "", work: Callable[[Calc], Value] | None = None
) -> Value | None:
    """Returns the capacity: as given, or else worked from the `bars` if they are all there."""
    calc.section(required.name, required.name)
    own, blank = required.needs[0], calc.blank(*bars.split())
    if calc.has(own):
        capacity = _given(calc, own, "Capacity")
    elif work and not blank:
        capacity = work(calc)
    else:
        calc.say("There is no capacity to score it by.")
        calc.omit(required, *blank or [own], in_doubt=True, remark=f"{own} would do as well." * bool(blank))
        return None
    if calc.has("score"):
        calc.use(action)
    elif demand := calc.get(action):
        formula = {_FLEXURE: c7.nbs_moment, _DRIFT: c7.nbs_drift}.get(required, c7.nbs_force)
        score = calc.step(formula, **dict(zip(formula.parameters, (capacity, demand), strict=True)))
        scores.verify(calc, required, capacity, score)
    else:
        calc.omit(required, action)
    return capacity


def work(calc: Calc) -> Requirement:
    """Returns the check that sets its limit in a pushover."""
    calc.use("code")
    calc.section("stiffness", "Stiffness")
    calc["k_lateral"] = stiffness(calc)
    calc.reading(scores.RULE)
    limit = _BRACE if calc["wall_kind"] == BRACE else _SHEAR
    if calc["wall_kind"] == BRACE:
        calc["V_cap"] = _check(calc, _BRACE, "V_demand")
    else:
        calc["V_cap"] = V = _check(calc, _SHEAR, "V_demand", "wall_ties", concrete.shear)
        calc["M_cap"] = M = _check(calc, _FLEXURE, "M_demand", "wall_bars col_bars", concrete.moment)
        if V and M and calc.has("a_v"):
            calc.section("strength", "Strength in its storey")
            calc.least(Symbol("V_cap", "Lateral strength"), [V, calc.step(concrete_wall.V_flexure, M=M)])
            limit = _SHEAR if calc["V_cap"] == V else _FLEXURE
    if calc.has("drift_wall_cap"):
        if limit is _SHEAR and calc.has("score") and calc.blank("V_wall_cap"):
            calc.concern(DUCTILE_IN_SHEAR)
        calc["drift_cap"], limit = _check(calc, _DRIFT, "drift"), _DRIFT
    if calc.has("score") and (capacity := calc.get("drift_cap") or calc.get("V_cap")):
        calc.say(f"The building's pushover takes it as far as a score of {calc.text(calc['score'])}.")
        scores.verify(calc, limit, capacity, calc["score"])
    if (check := calc.governing) and calc.has("V_cap"):
        noun = "Lateral strength" if calc.has("a_v") and calc.has("M_cap") else "Strength in shear"
        calc.headline(f"{noun}: {calc.text(calc['V_cap'])}.", lower_first(check.name))
    return limit


def _conclude(calc: Calc, sheet: Sheet, working: Working) -> None:
    scores.conclude(calc, working, "The brace" if calc["wall_kind"] == BRACE else "The wall", REQUIRED)


_mesh = partial(
    Notation,
    kind=str,
    group="Wall",
    read=read_ties,
    wanted='layers, size and spacing, such as "2-12 mm @ 300 mm", or "none"',
)
_action = partial(Input, group="In-plane actions")

# fmt: off
OWN = (
    _mesh("wall_bars", "Vertical bars of a concrete wall"),
    _mesh("wall_ties", "Horizontal bars of a concrete wall"),
    Input("M_wall_cap", "Probable moment of a concrete wall with its columns", Moment, "1 kN·m", "5000 MN·m",
          symbol="M_wall", group="Your own values for the wall"),
)
SHEET = Sheet(
    "wall-or-brace",
    "Concrete wall or brace",
    (
        *pick("code", kind=C7, synonyms={}, group="Wall"),
        Input("wall_kind", "Kind of wall", (CONCRETE, BRACE), required=True, group="Wall"),
        *pick("L_inf t_inf h_col target", required=False, not_below="", group="Wall"),
        *OWN[:2],
        *pick("f_c E_bc f_y_bar f_y_tie strengths b_col d_col cracked_col col_bars col_cover N_col",
              group="Materials, and the column at each end"),
        *pick("V_wall_cap k_wall drift_wall_cap"),
        OWN[2],
        *pick("V_demand", or_zero=False, usual=None),
        _action("M_demand", "Moment on the wall with its columns; add any net tension times half its span",
                Moment, "0.01 kN·m", "5000 MN·m", symbol="M^{*}"),
        _action("a_v", "Shear span M/V; for the wall's strength in its storey", Distance, "1 mm", "1000 m"),
        *pick("drift", default=None, if_blank=""),
        _action("score", "Score by the building's pushover; it replaces those by force", Score, 0, 1e12),
    ),
    work,
    basis="The scoring of Part C7's building, with ACI 318-14 or your own capacities",
    required=REQUIRED,
    afterwards=_conclude,
    results=(
        Result("nbs", Score, "The least of the scores that were worked"),
        Result("nbs_at_most", int, "1 if something that should be scored is not, and otherwise 0"),
        Result("k_lateral", Stiffness, "Lateral stiffness, without the stretch of the columns"),
        Result("V_cap", Force, "Lateral strength; with a_v, the lesser in shear and in flexure"),
        Result("M_cap", Moment, "Probable moment of a concrete wall with its columns"),
        Result("drift_cap", Percent, "Drift capacity, as given"),
    ),
    excludes=(
        "The anchorage and laps of a wall's bars, and sliding at its joints.",
        "A brace's members and connections, which the capacity given must allow for.",
        "Out-of-plane load, the floor that delivers the shear, and the foundations.",
    ),
)
# fmt: on
