"""C7.7.2: in-plane strength of the panel."""

from ...calc.calc import Calc
from ...calc.kinds import Force
from ...calc.rounding import exceeds
from ...calc.values import Symbol, Value
from ...codes import mechanics
from ...codes.nz_c7 import in_plane as c7
from ...codes.nz_c7 import scores
from ...model.openings import NO_STRUT_FROM, open_length, openings
from ...rules.wall import UNTESTED_OPENING
from ..records import SHEAR_MODES, Strength, weakest
from ..wall.masonry import gravity_load, most_gravity_load, query_unplaced_openings


def clamped(calc: Calc, gravity: Value, drift: Value | None, tag: str = "") -> Value:
    """The axial load on the panel at this drift."""
    if not drift:
        return gravity
    clamping = calc.step(c7.P_drift, c7.P_drift.result.tagged(tag), t_net=calc["t_n"], drift=drift)
    result = Symbol("P_total", "Axial load on the panel", "P").tagged(tag)
    return calc.total(result, [gravity, clamping], "C7.7.2.2")


def _with_openings(calc: Calc, solid: Value) -> Value:
    calc.reading(
        "Part C7 gives no strength for a wall with openings. The solid wall's is reduced by a fit to tests, "
        "and the frame is still checked for the solid wall's."
    )
    query_unplaced_openings(calc)
    area = calc.step(scores.area_share, A_wtot=calc.value(mechanics.A_wtot))
    if not exceeds(NO_STRUT_FROM, area):
        return calc.state(
            scores.V_pierced.result._replace(meaning="Half open or more, it has no strut"), 0, Force
        )
    if exceeds(area, UNTESTED_OPENING.value):
        calc.concern(UNTESTED_OPENING)
    calc.step(scores.length_share, L_op=open_length(openings(calc.given)))
    calc.step(scores.opening_strength)
    return calc.step(scores.V_pierced, V_solid=solid)


def probable(calc: Calc) -> Strength:
    gravity, t = gravity_load(calc), calc["t_n"]
    axial = clamped(calc, gravity, calc.get("drift"))
    if blank := calc.blank("P", "drift"):
        calc.say(
            f"With no `{'` or `'.join(blank)}` given, sliding takes none: the conservative bound for the panel."
        )
    terms = [
        calc.step(c7.V_diagonal, t_net=t),
        calc.step(c7.V_stress, t_net=t),
        calc.step(c7.V_sliding, t_net=t, P=axial),
    ]
    shear = calc.least(Symbol("V_in", "Shear strength of the masonry"), terms, "C7.7.2.2")
    if calc["rho_w"]:
        calc.require("f_y", why="for a reinforced panel")
        calc.reading("Reinforcement adds to the shear strength, but not to the corner crushing strength.")
        steel = calc.step(c7.V_s, t_net=t)
        shear = calc.total(Symbol("V_in_s", "Shear strength with the steel"), [shear, steel], "C7.7.2.4")
    modes = {
        weakest(dict(zip(SHEAR_MODES, terms, strict=True))): shear,
        "corner crushing": calc.step(c7.V_cc, t_net=t),
    }
    solid = calc.least(Symbol("V_cap", "Probable in-plane strength", "V_prob"), [*modes.values()], "C7.7.2.1")
    calc["V_solid"], calc["V_n"] = solid, _with_openings(calc, solid) if calc["A_op"] else solid
    if calc.has("V_wall_cap"):
        return _as_given(calc, gravity, solid)
    return Strength(weakest(modes), calc["V_n"], calc["V_n"], gravity, solid)


def _as_given(calc: Calc, gravity: Value, solid: Value) -> Strength:
    calc.reading("Where the wall's strength is given, the frame is loaded by the greater of that and our own.")
    own = Symbol("V_cap", "In-plane strength: the engineer's own, used in place of that", "V_wall")
    calc["V_n"] = given = calc.state(own, calc["V_wall_cap"], Force)
    calc["V_solid"] = max(solid, given)
    return Strength("the engineer's own working", given, given, gravity, calc["V_solid"])


def ceiling(calc: Calc) -> Value:
    """The strength if the panel cannot slide. Prints nothing."""
    return under(calc.scratch(), None, "")


def can_slide(calc: Calc, axial: Value) -> bool:
    """Whether more axial load than this would make the panel stronger."""
    return exceeds(ceiling(calc), under(calc.scratch(), axial, ""))


def under(calc: Calc, axial: Value | None, tag: str) -> Value:
    """The strength under another axial load; with None, under so much that the panel cannot slide."""
    terms = [calc["V_diagonal"], calc["V_stress"]]
    if axial is not None:
        terms.append(calc.step(c7.V_sliding, c7.V_sliding.result.tagged(tag), t_net=calc["t_n"], P=axial))
    if calc["rho_w"]:
        shear = calc.least(Symbol("V_in", "Shear strength of the masonry").tagged(tag), terms, "C7.7.2.2")
        with_steel = Symbol("V_in_s", "Shear strength with the steel").tagged(tag)
        terms = [calc.total(with_steel, [shear, calc["V_s"]], "C7.7.2.4")]
    meaning = "Strength if the panel cannot slide" if axial is None else "Strength under that load"
    worked = calc.least(Symbol("V_prob", meaning).tagged(tag), [*terms, calc["V_cc"]], "C7.7.2.1")
    if not calc.has("V_wall_cap"):
        return worked
    result = Symbol("V_prob", "Or the strength given, if that is greater").tagged(tag)
    return calc.greatest(result, [worked, calc["V_wall_cap"]])


def greatest(calc: Calc, found: Strength) -> Value:
    """The most that the panel can deliver, which is the conservative bound for the frame."""
    gravity, drift = most_gravity_load(calc.scratch()), calc.given.get("drift")
    bounded = gravity is not None and drift is not None
    if (bounded and gravity == found.gravity) or not exceeds(ceiling(calc), found.whole):
        return found.whole
    calc.heading("The conservative bound for the frame")
    why = "A stronger panel loads the frame more"
    if gravity is None or drift is None:
        blank = "` or `".join(calc.blank("drift") if gravity is not None else calc.blank("P", "drift"))
        calc.say(f"{why}. With no `{blank}` given, the panel may be held too tightly to slide.")
        return under(calc, None, "max")
    calc.say(f"{why}, so it is taken as heavy.")
    return under(calc, clamped(calc, most_gravity_load(calc) or gravity, drift, "max"), "max")
