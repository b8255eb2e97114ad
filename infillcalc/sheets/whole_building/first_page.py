"""The page that a client reads, under the verdict: the building, its weaknesses, a plan and the scope."""

from collections.abc import Iterator

from ...calc.blocks import PAGE_END
from ...calc.calc import Calc
from ...calc.inputs import counted, listed
from ...calc.kinds import Distance
from ...calc.markdown import escape
from ...calc.rounding import score_text, utilisation_text
from ...calc.sheet import PRESENTATION, Sheet
from ...calc.values import Named, value
from ...calc.wording import called, verbatim
from ...calc.working import Working
from ...methods.c7.scoring.weaknesses import MOST_LISTED
from ...model.building import INFILL, Building
from ...rules.building import TABLE_REMARK
from ..inputs import C7
from . import drawings
from .outcome import WorkedBuilding


def write(calc: Calc, sheet: Sheet, working: Working) -> None:
    surveyed = working.before.working if working.before else working
    calc.section("overview", "")
    calc.heading("The building")
    calc.say(" ".join(_described(calc, WorkedBuilding.of(surveyed).model.building)))
    if not working.weaknesses:
        _list_checks(calc, working)
    elif working.before:
        _list_weaknesses(calc, surveyed, "Weaknesses as it stands", MOST_LISTED // 2)
        _list_weaknesses(calc, working, "Weaknesses with the proposed measures", MOST_LISTED // 3)
    else:
        _list_weaknesses(calc, working, "Weaknesses", MOST_LISTED)
        if not calc.get("nbs_at_most"):
            calc.say("Each score is what the building would reach with the weaknesses above it put right.")
    drawings.draw(calc, working, _critical_storey(working))
    calc.section("overview 2", "")
    if "recommendations" in calc.given:
        calc.heading("The engineer's recommendations")
        calc.say(verbatim(calc.given["recommendations"]))
    calc.heading("What is assumed")
    calc.say(f"The building is as its inputs describe it, with rigid floors. {_defaults(calc, sheet, working)}")
    if remarks := [flag.text for flag in working.flags if flag.rule is TABLE_REMARK]:
        calc.say(verbatim(" ".join(remarks)))
    calc.heading(f"What is not {'assessed' if working.weaknesses else 'checked'}")
    excludes = *sheet.excludes, *WorkedBuilding.of(working).excludes
    calc.say("\n".join(f"- {escape(each)}" for each in excludes))
    calc.say(PAGE_END)


def _described(calc: Calc, building: Building) -> Iterator[str]:
    if "description" in calc.given:
        yield verbatim(calc.given["description"])
    grid, infill = building.grid, sum(wall.kind == INFILL for wall in building.walls)
    x, y, height = (calc.text(value(size, Distance)) for size in (*grid.size, building.levels[-1]))
    others = len(building.walls) - infill
    yield (
        f"It is a {'steel' if building.is_steel else 'concrete'} frame of {counted(grid.storeys, 'storey')}, "
        f"{x} by {y} in plan and {height} high, with {counted(infill, 'masonry infill wall')}"
        + f" and {others} of concrete or bracing" * bool(others)
        + "."
    )
    if (Z := calc.given.get("Z")) and calc["code"] in C7:
        town = f", which is that of {Z.name}" if isinstance(Z, Named) else ""
        yield (
            f"The earthquake is that of NZS 1170.5 on subsoil class {calc['site_class']}, with a return period "
            f"factor of {calc.text(calc['R'])} and a hazard factor of {Z:g}{town}."
        )


def _list_weaknesses(calc: Calc, working: Working, title: str, count: int) -> None:
    target = working.given.get("target", 100)
    shown = [each for each in working.weaknesses if each["score"] < max(target, 100)] or working.weaknesses[:1]
    rows = [[escape(each["text"]), score_text(each["score"], target)] for each in shown[:count]]
    rows[0] = [f"**{cell}**" for cell in rows[0]]
    calc.table([f"{title}, the critical one first", "Score (%NBS)"], rows)


def _list_checks(calc: Calc, working: Working) -> None:
    checks = sorted(
        (c for c in working.checks if c.role == "strength" or c.fails), key=lambda c: -c.utilisation
    )
    if rows := [[escape(check.name), utilisation_text(check.utilisation)] for check in checks]:
        calc.table(["Checks, the governing one first", "Utilisation: demand over capacity"], rows[:MOST_LISTED])


def _critical_storey(working: Working) -> int:
    if working.weaknesses:
        return int(working.weaknesses[0]["storey"])
    worst = max(working.parts, key=lambda part: ((check := part.working.governing) and check.utilisation) or 0)
    return int(worst.place["storey"])


def _defaults(calc: Calc, sheet: Sheet, working: Working) -> str:
    """The building's numbers that were left blank. A zero says only that there is none."""
    blank = working.used - PRESENTATION - {"target", *calc.given}
    numbers = {spec: calc.get(name) for name, spec in sheet.by_name.items() if name in blank}
    taken = [f"{called(spec)} ({calc.text(n)})" for spec, n in numbers.items() if n and isinstance(n, float)]
    return escape(f"Usual values are taken for the {listed(taken)}.") if taken else ""
