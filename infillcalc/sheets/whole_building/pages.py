"""The survey and the analysis on the page: the model, its equilibrium, drifts, shares and members' actions."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial

import numpy as np

from ...calc.calc import Calc
from ...calc.inputs import Input, counted, listed, value_text
from ...calc.kinds import Distance, Force, Length, Moment, Percent, Time
from ...calc.markdown import escape
from ...calc.values import Value, value
from ...calc.wording import label, verbatim
from ...methods.by_storey import from_above, storey_table
from ...methods.elastic import Analysed, Range
from ...model.building import AXES, INFILL, Beam, Column
from ...schedules.table_input import Entries

_LINES_IN_A_TABLE = 10
_MODES_SHOWN = 6


def _tidy(number: float, kind: object, places: int = 0) -> Value:
    """Rounded, so that what is left of a zero prints alike on every machine."""
    return value(round(float(number), places) + 0.0, kind)


def show_schedule(calc: Calc, table: Entries, columns: Mapping[str, Input], place: Sequence[str]) -> None:
    calc.heading(f"{table.name.title()}: {escape(str(table))}")
    rows = [
        [
            row.number,
            *(escape(row.given.get(name, "")) for name in place),
            "; ".join(
                f"{label(columns[name])} = {verbatim(value_text(each, calc.units))}"
                for name, each in row.given.items()
                if name not in place
            )
            or "typical",
        ]
        for row in table.rows
    ]
    calc.table(["Row", *(name.title() for name in place), "What differs from the building's inputs"], rows)


def _fixity(noun: str, members: Collection[Column | Beam]) -> str:
    pinned = sum(member.is_pinned for member in members)
    if 0 < pinned < len(members):
        return f"Of the {len(members)} {noun}, {pinned} {'are' if pinned > 1 else 'is'} pinned."
    return f"The {noun} are {'pinned' if pinned else 'fixed'}."


def show_model(calc: Calc, model: Analysed) -> None:
    structure, building = model.structure, model.building
    bases, cracked = [column for column in building.columns.values() if column.storey == 1], ""
    if {"cracked_col", "cracked_beam"} & calc.used:
        shares = (calc.text(calc[f"cracked_{key}"]) for key in ("col", "beam"))
        cracked = "Concrete columns have {} and beams {} of their gross inertia. ".format(*shares)
    items = [
        f"{counted(len(structure.floors), 'storey')}, {counted(len(structure.columns), 'column')}, "
        f"{counted(len(structure.beams), 'beam')} and {counted(len(structure.struts), 'wall')}. There is a "
        "plane frame on every grid line, on centre lines, and rigid floors tie them together.",
        f"{_fixity('bases', bases)} {_fixity('beams', building.beams.values())}",
        f"{cracked}The analysis is first-order and elastic, with no gravity load.",
        "Each wall is two pinned diagonals from joint to joint that take only compression, with the area of "
        "its own calculation, reduced for any opening. A sill wall's has the stiffness of its strut in "
        "series with the captive column.",
    ]
    if any(wall.kind != INFILL for wall in building.walls):
        items.append(
            "A concrete wall's diagonals take tension too. Its two columns are its flanges, so it bends as a "
            "cantilever, and in its plane they are scored as a part of it. A brace is a strut of the stiffness "
            "given, whose vertical component loads both its columns."
        )
    if "accidental" in calc.used:
        items.append(
            f"The earthquake acts both ways along each axis, with {calc.text(calc['orthogonal'])} of that "
            f"along the other. The mass is moved each way by {calc.text(calc['accidental'])} of the plan."
        )
    items.append(f"There are {counted(len(model.bounds[0].responses), 'load case')}.")
    if further := [
        f"{bound.name} ({counted(len(bound.without), 'wall')} left out)" for bound in model.bounds[1:]
    ]:
        items.append(f"As a bound, every case is run again with {listed(further)}. Each check takes the worst.")
    calc.say("\n".join(f"- {item}" for item in items))
    calc.heading("Floors")
    in_plan = [(*plan.size, *centre) for plan, centre in zip(building.plans, building.centres, strict=True)]
    storey_table(
        calc,
        ["Height", "Weight", "Size along $x$", "Along $y$", "Centre of mass, $x$", "$y$"],
        [value(level, Distance) for level in building.levels[1:]],
        building.weights,
        *([_tidy(size, Distance, 6) for size in each] for each in zip(*in_plan, strict=True)),
        first="Above storey",
    )
    calc.heading("Modes, with half of each strut on each diagonal")
    modes = zip(model.modes.periods[:_MODES_SHOWN], model.modes.participation, strict=False)
    calc.table(
        ["Mode", "Period", "Mass along $x$", "Along $y$", "In twist"],
        [
            [number, value(T, Time), *(_tidy(share, Percent, 3) for share in shares)]
            for number, (T, shares) in enumerate(modes, 1)
        ],
    )


def show_forces(calc: Calc, model: Analysed) -> None:
    calc.heading("Force on each floor")
    header = ["Along $x$", "Along $y$", "Storey shear along $x$", "Along $y$"]
    storey_table(calc, header, *model.forces, *map(from_above, model.forces), first="Above storey")


def _equilibrium(calc: Calc, model: Analysed) -> None:
    calc.heading("Equilibrium at the base")
    calc.say(
        "The reactions are summed from the members' own forces. Every case balances to a millionth, with each "
        "strut in compression or slack. These are the first along each axis; moments are about the grid's "
        "origin."
    )
    rows = []
    for bound in model.bounds:
        for response in (bound.along(axis)[0] for axis in (0, 1)):
            for title, total in (
                (f"{response.case.name}, {bound.name}: load", response.applied),
                ("Reactions", response.resisted),
            ):
                forces = [_tidy(force, Force, -1) for force in total[:3]]
                rows.append([escape(title), *forces, *(_tidy(moment, Moment, -2) for moment in total[3:])])
    calc.table(["Case", "Along $x$", "Along $y$", "Upward", "Overturning by $x$", "By $y$", "Torque"], rows)


def _drifts(calc: Calc, model: Analysed) -> None:
    calc.heading(
        "Drifts: the greatest in any case"
        + f", times the ductility of {model.ductility:g}" * (model.ductility != 1)
    )
    centre, heights = model.greatest("centre_drifts") * model.ductility, model.building.heights
    header, columns = list[str](), list[Iterable[object]]()
    for axis, name in enumerate(AXES):
        drifts, lines = zip(*(model.worst_drift(axis, i) for i in range(len(heights))), strict=True)
        header += f"Along ${name}$, at the centre", "At the worst edge", "Ratio", "Line"
        at_centre = [value(ratio, Percent) for ratio in centre[:, axis] / heights]
        at_edge = [value(sway, Length) for sway in np.multiply(drifts, heights)]
        columns += at_centre, at_edge, drifts, map(escape, lines)
    storey_table(calc, header, *columns)


def _shares(calc: Calc, model: Analysed) -> None:
    calc.heading("Each line's greatest share of the storey's shear")
    calc.say("Torsion raises the shares, and each is from its own worst case, so they add up to over 100 %.")
    for axis in (0, 1):
        cases = [response for bound in model.bounds for response in bound.along(axis)]
        lines = list(model.building.grid.along(axis))
        for start in range(0, len(lines), _LINES_IN_A_TABLE):
            shown = lines[start : start + _LINES_IN_A_TABLE]
            shares = np.max(np.abs([[response.shares[line] for line in shown] for response in cases]), axis=0)
            columns = ([_tidy(share, Percent, 3) for share in of_line] for of_line in shares)
            header = [f"Line {escape(line)}" for line in shown]
            storey_table(calc, header, *columns, first=f"Storey, along ${AXES[axis]}$")


def _members(calc: Calc, model: Analysed) -> None:
    calc.heading("Members: the greatest elastic actions on each line, without gravity")
    calc.say(
        "These are from sway alone. The walls' calculations give what the struts do where they bear, and the "
        "file of members has each column and beam."
    )
    axial, shears, moments = (model.greatest(f"column_{name}") for name in ("axial", "shears", "moments"))
    beam_shears, beam_moments = model.greatest("beam_shears"), model.greatest("beam_moments")
    found: dict[tuple[int, str], list[float]] = {}

    def raise_to(storey: int, line: str, actions: Sequence[float]) -> None:
        found[storey, line] = list(map(max, found.get((storey, line), actions), actions))

    for i, column in enumerate(model.structure.columns):
        for axis, line in enumerate((column.line_y, column.line_x)):
            raise_to(column.storey, line, (axial[i], shears[i, axis], moments[i, axis].max(), 0, 0))
    for i, beam in enumerate(model.structure.beams):
        raise_to(beam.storey, beam.line, (0, 0, 0, beam_shears[i], beam_moments[i].max()))
    order = [*model.building.grid.y, *model.building.grid.x]
    kinds = Force, Force, Moment, Force, Moment
    rows = [
        [storey, escape(line), *map(partial(_tidy, places=-1), found[storey, line], kinds)]
        for storey, line in sorted(found, key=lambda key: (-key[0], order.index(key[1])))
    ]
    calc.table(["Storey", "Line", "Column: axial", "Shear", "Moment", "Beam: shear", "Moment"], rows)


def show_analysis(calc: Calc, model: Analysed) -> None:
    for show in (_equilibrium, _drifts, _shares, _members):
        show(calc, model)


def show_axial_loads(calc: Calc, overturning: Mapping[Column, Range]) -> None:
    calc.heading("Axial loads on the columns, with compression positive")
    calc.say(
        "A wall's own sheet lists as given all that it has from this sheet, whether worked or assumed here."
    )
    gravity, overturned = defaultdict[int, list[float]](list), defaultdict[int, list[float]](list)
    for column, added in overturning.items():
        gravity[column.storey].append(column.gravity)
        overturned[column.storey] += (column.gravity + N for N in added)
    columns = (
        [_tidy(end(own), Force, -2) for own in loads.values()]
        for loads in (gravity, overturned)
        for end in (min, max)
    )
    storey_table(calc, ["Gravity: least", "Greatest", "With overturning: least", "Greatest"], *columns)
