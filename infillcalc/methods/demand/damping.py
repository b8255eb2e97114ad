"""The damping that yielding brings, in a displacement-based calculation."""

from ...analysis.pushover.formulas import DAMPING
from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.kinds import Percent, Ratio
from ...calc.values import Value, value
from ...codes import mechanics, pushover


def damping(calc: Calc, ductility: float) -> Value:
    """The equivalent viscous damping, printed and kept as `xi`."""
    mu = value(min(max(ductility, min(DAMPING)), max(DAMPING)), Ratio, "mu")
    calc.say(
        f"The damping is {listed(f'{100 * xi:g}' for xi in DAMPING.values())} % at a ductility of "
        f"{listed(f'{each:g}' for each in DAMPING)} or more."
    )
    kinds = {"mu_1": Ratio, "xi_1": Percent, "mu_2": Ratio, "xi_2": Percent}
    rows = zip(kinds, mechanics.interpolated(mu, DAMPING), strict=True)
    return calc.step(pushover.xi, mu=mu, **{name: value(entry, kinds[name], name) for name, entry in rows})
