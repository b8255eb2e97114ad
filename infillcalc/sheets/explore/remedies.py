"""The least change in one input that reaches a target. Every answer is confirmed by running the sheet on it."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from ...calc.errors import InputError
from ...calc.rounding import exceeds
from ...calc.sheet import Sheet
from ...calc.values import Value
from ...calc.working import Working
from ...methods import CODES
from .. import frame_demands
from . import trials
from .trials import Given, like

PACKING = "gaps"
_STEPS = 60
_HALVINGS = 14
_OF_THE_PANEL = ("t_inf", "t_outer", "f_m", "A_s", "rho_w")
_OF_THE_FRAME = ("V_fre", "V_col_cap", "V_beam_cap", "T_conn_cap", "M_col_cap", "M_beam_cap", "F_conn_cap")
_STIFFNESSES = (("I_bc_arch", "I_bc", "d_col"), ("I_bb_arch", "I_bb", "d_beam"))
_MAY_FALL = ("t_inf", "f_m")


class Remedy(NamedTuple):
    target: str
    lever: str
    """An input's name, or `PACKING`."""
    changes: Given | None
    """None if no value within the method's range reaches the target."""
    confirmed: Working | None


def _scores(nbs: float) -> Callable[[Working], bool]:
    return lambda working: (
        working.in_range and not working.not_made and not exceeds(nbs, working.value("nbs") or 0)
    )


def _targets(sheet: Sheet, base: Working) -> dict[str, Callable[[Working], bool]]:
    targets: dict[str, Callable[[Working], bool]] = {"pass": lambda working: working.holds}
    if (bands := CODES[base.given["code"]].score_bands) and any(r.name == "nbs" for r in sheet.results):
        # With a frame to check, a full score is not yet a pass.
        scores = {f"{nbs:g} %NBS": _scores(nbs) for nbs in (*bands, 100)}
        targets = scores | targets if "V_beam_cap" in sheet.by_name else scores
    return {name: reaches for name, reaches in targets.items() if not reaches(base)}


def _levers(sheet: Sheet, base: Working) -> list[str]:
    def given(names: tuple[str, ...]) -> list[str]:
        return [name for name in names if name in base.used and base.given.get(name)]

    # Without its width, a depth only sizes the drawing.
    sized = {"d_col": "b_col", "d_beam": "b_beam"}
    members = [
        [name for name in given(names) if sized.get(name, name) in base.used][:1] for names in _STIFFNESSES
    ]
    failed = {n for c in base.checks if not c.passes for n in (c.capacity.symbol, *c.required.needs)}
    capacities = [name for name in given(_OF_THE_FRAME) if name in failed or name == "V_fre"]
    return [*given(_OF_THE_PANEL), *members[0], *members[1], *capacities]


def _rounded(value: Value, start: Value, system: str) -> Iterator[Value]:
    """The value to three figures and then to more, rounded towards where it started and then away."""
    size = value.kind.unit(system).size
    for figures in (3, 4, 6):
        step = size * 10.0 ** (math.floor(math.log10(value / size)) + 1 - figures)
        for rounded in (math.floor, math.ceil) if value > start else (math.ceil, math.floor):
            yield like(value, rounded(value / step) * step)


def _nearest(start: Value, end: float, works: Callable[[float], bool]) -> Value | None:
    """Scan in small steps before bisecting, since a target may be met only within a window."""
    near = float(start)
    for step in range(1, _STEPS + 1):
        far = start * (end / start) ** (step / _STEPS)
        if works(far):
            for _ in range(_HALVINGS):
                middle = (near + far) / 2
                near, far = (near, middle) if works(middle) else (middle, far)
            return like(start, far)
        near = far
    return None


def _by_lever(sheet: Sheet, base: Working, lever: str) -> Iterator[Remedy]:
    start, (low, high) = base.given[lever], (spec := sheet.by_name[lever]).bounds
    if spec.usual and start < spec.usual_bounds[1]:
        high = min(high, spec.usual_bounds[1])
    # In plane, a weaker panel spares its frame and may gain drift capacity.
    ends = (high, low) if lever in _MAY_FALL and sheet.name != "out-of-plane" else (high,)

    @cache
    def trial(number: float) -> Working | None:
        return trials.attempt(sheet, base.given, {lever: like(start, number)})

    for target, reaches in _targets(sheet, base).items():

        def works(number: float, reaches: Callable[[Working], bool] = reaches) -> bool:
            return (working := trial(number)) is not None and reaches(working)

        found = [value for end in ends if (value := _nearest(start, end, works))]
        least = min(found, key=lambda value: abs(math.log(value / start)), default=None)
        answer = least and next(filter(works, _rounded(least, start, base.given.get("units", "si"))), least)
        yield Remedy(target, lever, {lever: answer} if answer else None, trial(answer) if answer else None)


def _by_packing(sheet: Sheet, base: Working) -> Iterator[Remedy]:
    closed = {name: like(base.given[name], 0) for name in ("gap_top", "gap_side") if base.given.get(name)}
    working = trials.attempt(sheet, base.given, closed) if closed else None
    if working:
        for target, reaches in _targets(sheet, base).items():
            yield Remedy(target, PACKING, *((closed, working) if reaches(working) else (None, None)))


def remedies(sheet: Sheet, base: Working) -> list[Remedy]:
    """Empty if the sheet already passes, or has no demand to meet."""
    if not (base.governing or base.value("q_demand")):
        return []
    found = [
        *_by_packing(sheet, base),
        *(r for lever in _levers(sheet, base) for r in _by_lever(sheet, base, lever)),
    ]
    order = list(_targets(sheet, base))
    return sorted(found, key=lambda remedy: order.index(remedy.target))


def column_shear(given: Given) -> Value | None:
    """What the panel, at its own strength, puts on a column; None if the inputs do not say."""
    sheet = frame_demands.SHEET
    try:
        shear: Value = sheet.run(
            {k: v for k, v in given.items() if k in sheet.by_name and k != "V_demand"}
        ).value("V_col")
    except InputError:
        return None
    return shear
