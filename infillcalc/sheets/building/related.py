"""Inputs that belong to one strategy but bear on the safety of another, which must not pass over them."""

from collections.abc import Iterable

from ...calc.calc import Calc
from ...calc.inputs import Input
from ...calc.kinds import Distance
from ...calc.values import Symbol, Value
from ...codes.geohazards import strategy_a as guide
from ...model.like_frames import value
from ..frame_inputs import CENTRES

_UNCHECKED = {
    "V_joint_cap": "the joints",
    "V_joint_frame": "the joints",
    "P_col_cap": "the columns' axial force",
    "q_demand": "face load",
}


def query_unchecked(calc: Calc, *names: str) -> None:
    for name in filter(calc.has, names):
        calc.query(name, f"{name} is given, but this sheet does not check {_UNCHECKED[name]}.")


def check_drift(calc: Calc) -> None:
    """For a strategy that neither works out a roof drift nor sets a limit on it."""
    blank = calc.blank("roof_drift", "drift_limit")
    if not blank:
        calc.check("Roof drift", calc["roof_drift"], calc["drift_limit"], "As given", "limit")
    elif len(blank) == 1:
        name = "roof_drift" if calc.has("roof_drift") else "drift_limit"
        calc.query(name, f"{name} is given without {blank[0]}, so the drift is not checked.")


def given_eccentricities(calc: Calc, centres: Iterable[Input]) -> dict[str, Value]:
    """Print the greatest for each of these centres of strength that is given."""
    found = {}
    for name in (spec.name for spec in centres if calc.has(spec.name)):
        axis, given = name[-1], calc[name]
        if (dimension := calc.get(f"plan_{axis}")) is None:
            calc.query(name, f"{name} is given without plan_{axis}, so its eccentricity is not known.")
            continue
        mass = calc.get(f"mass_{axis}")
        mass = value(dimension / 2, Distance, f"{axis}_M") if mass is None else mass
        furthest = max(given if isinstance(given, list) else [given], key=lambda at: abs(at - mass))
        result = Symbol(f"e_{name}", f"Eccentricity by {name}", f"e_{furthest.symbol}")
        found[name] = calc.step(guide.eccentricity, result, centre=furthest, mass=mass, dimension=dimension)
    return found


def check_centres(calc: Calc) -> None:
    for name, share in given_eccentricities(calc, CENTRES).items():
        calc.check(
            f"Torsion: eccentricity by {name}", share, calc["eccentricity_limit"], "Section 3.2", "limit"
        )
