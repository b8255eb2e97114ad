"""The same building bare, and with every third or fourth panel taken out by its occupants."""

from collections.abc import Sequence
from itertools import count

from ...calc.calc import Calc
from ...calc.inputs import listed
from ...calc.kinds import Length, Percent
from ...calc.values import Value, value
from ...methods.guide.findings import worst
from ...methods.guide.required import INTERACTION, SHEAR, SOFT, STRUT, WEAK
from ...model.like_frames import OPEN
from ...rules import guide as rules
from .analysis import drift_ratios
from .assessment import Case
from .design import infill_findings, say_whose_forces
from .elevation import utilisations

_EVERY = {4: "fourth", 3: "third"}


def show_variants(calc: Calc, given: Case) -> None:
    building = given.building
    calc.say(
        "Panels are counted from the left along each storey, going up. Each place at which the count could "
        "start is tried, and the worst is shown. Every case takes the same load, and none changes the "
        "verdict."
    )
    say_whose_forces(calc)
    thinned = {word: _worst_removal(given, every) for every, word in _EVERY.items()}
    cases = {"As given": given.variant(building)}
    cases |= {f"Every {word} out": case for word, case in thinned.items()}
    cases["Bare frame"] = given.variant(
        building.with_layout([OPEN * len(building.bays)] * len(building.storeys))
    )
    columns = [_column(calc, case) for case in cases.values()]
    calc.table(["", *cases], [[title, *(column[title] for column in columns)] for title in columns[0]])
    if _passes(cases["As given"]) and (
        failing := [word for word, case in thinned.items() if not _passes(case)]
    ):
        calc.concern(rules.NO_SPARE_PANELS, nth=listed(failing, "or"))
    calc.draw(
        "building.side_by_side",
        "The panels left in each case, shaded by utilisation as in the elevation.",
        heights=[storey.h_storey for storey in building.storeys],
        bays=building.bays,
        cases={title: utilisations(case) for title, case in cases.items()},
    )


def without_every(layout: Sequence[str], every: int, first: int) -> list[str]:
    """The layout without the panel at index `first`, and each `every`th after it."""
    panels = count()
    return [
        "".join(OPEN if mark == OPEN or next(panels) % every == first else mark for mark in row)
        for row in layout
    ]


def _worst_removal(given: Case, every: int) -> Case:
    building = given.building
    layouts = (without_every(building.layout, every, first) for first in reversed(range(every)))
    cases = (given.variant(building.with_layout(layout)) for layout in layouts)
    return max(cases, key=lambda case: round(worst(infill_findings(case)).utilisation, 7))


def _passes(case: Case) -> bool:
    return all(finding.passes for finding in case.findings)


def _column(calc: Calc, case: Case) -> dict[str, Value | int | str | None]:
    sway, infilled = case.sway, bool(case.panels)
    infill = min(response.infill_shears[0] for response in sway) * case.building.n_frames
    column: dict[str, Value | int | str | None] = {
        "Struts in one frame": len(case.panels),
        "First period of the model": case.period,
        "Displacement of the roof": value(sway.displacements[-1], Length),
        "Greatest drift ratio": value(max(drift_ratios(case.building, sway.drifts)), Percent),
        "Columns' share of the base shear": value(1 - infill / calc["V_b"], Percent),
        "Greatest strut force": max((panel.P for panel in case.panels.values()), default=None),
    }
    for criterion in (STRUT, SHEAR, WEAK, SOFT, INTERACTION[calc["interaction"]]):
        findings = case.of(criterion)
        column[f"Utilisation: {criterion.name.lower()}"] = (
            worst(findings).usage if infilled and findings else None
        )
    column["The infill's own checks"] = ("met" if _passes(case) else "**not met**") if infilled else None
    return column
