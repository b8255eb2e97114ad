"""The model for other programs: tables of its struts and members, and an OpenSeesPy script."""

import csv
import io
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from ...analysis import opensees
from ...calc.sheet import Report
from ...methods.elastic import Analysed
from ...model.building import BRACE, CONCRETE
from .purposes import StrutSize

_STRUTS = (
    "wall,storey,line,bay,x1 (m),y1 (m),z1 (m),x2 (m),y2 (m),z2 (m),area (mm2),modulus (MPa),strength (kN),"
    "gap or opening,kind"
)
_MEMBERS = (
    "member,storey,line,at,gravity (kN),axial (kN),shear along x (kN),moment along x (kNm),shear along y (kN),"
    "moment along y (kNm)"
)


def as_csv(header: str, rows: Iterable[Sequence[object]]) -> str:
    def cell(content: object) -> object:
        if isinstance(content, float):
            return f"{content:.6g}"
        # A spreadsheet would run it as a formula.
        return f"'{content}" if isinstance(content, str) and content[:1] in tuple("=+-@") else content

    text = io.StringIO()
    csv.writer(text).writerows([header.split(","), *([*map(cell, row)] for row in rows)])
    return f"\ufeff{text.getvalue()}"


def _struts(
    model: Analysed, sizes: Sequence[StrutSize], reports: Sequence[Report]
) -> Iterator[Sequence[object]]:
    """Both diagonals of each wall. The strength is along the diagonal."""
    grid, levels = model.building.grid, model.building.levels
    for wall, size, report in zip(model.building.walls, sizes, reports, strict=True):
        ends = [(grid.x[a], grid.y[b]) for column in wall.columns for _, a, b in [column.at]]
        below, above = levels[wall.storey - 1 : wall.storey + 1]
        span = math.dist(*ends)
        strength = (report.working.values["V_cap"] or 0) * math.hypot(span, above - below) / span
        strength /= 1 + (wall.kind == CONCRETE)
        for foot, head in (ends, ends[::-1]):
            properties = (1e6 * size.EA / size.E, size.E / 1e6, strength / 1e3)
            yield (
                wall.id,
                wall.storey,
                wall.line,
                wall.first + 1,
                *foot,
                below,
                *head,
                above,
                *properties,
                "no" if wall.is_solid_and_tight or wall.kind == BRACE else "yes",
                wall.kind,
            )


def _members(model: Analysed) -> Iterator[Sequence[object]]:
    axial, shears, moments = (model.greatest(f"column_{name}") / 1e3 for name in ("axial", "shears", "moments"))
    for i, (place, column) in enumerate(model.building.columns.items()):
        sway = [float(each) for axis in (0, 1) for each in (shears[i, axis], moments[i, axis].max())]
        gravity = column.gravity / 1e3
        yield ("column", place[0], place[2], place[1], gravity, float(axial[i]), *sway)
    shears, moments = model.greatest("beam_shears") / 1e3, model.greatest("beam_moments") / 1e3
    for i, (storey, line, bay) in enumerate(model.building.beams):
        own = (float(shears[i]), float(moments[i].max()))
        yield (
            "beam",
            storey,
            line,
            bay + 1,
            "",
            "",
            *(("", "", *own) if model.building.grid.axis(line) else (*own, "", "")),
        )


def writers(
    model: Analysed, sizes: Sequence[StrutSize], reports: Sequence[Report]
) -> dict[str, Callable[[], str]]:
    return {
        "struts.csv": lambda: as_csv(_STRUTS, _struts(model, sizes, reports)),
        "members.csv": lambda: as_csv(_MEMBERS, _members(model)),
        "opensees.py": partial(
            opensees.script, model.structure, [response.case for response in model.responses]
        ),
    }
