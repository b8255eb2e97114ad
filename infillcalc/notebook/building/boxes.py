"""The boxes and buttons of what is selected in a building."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...calc.inputs import Input, counted, split_list
from ...calc.sheet import Report
from ...calc.values import Value
from ...model.building import INFILL, Column, Wall
from ...model.survey import names
from ...model.survey.measures import OF_AN_ISOLATED_WALL
from ...sheets.whole_building.inputs import MEASURES, MEMBERS, WALLS
from .. import entries, fields
from ..session import Session
from ..tables import Row, rows_of
from ..tags import Html, button, does, problem, tag
from . import edits, spots
from .measures import Measures
from .scene import Mark, Scene, chip
from .spots import COLUMN, WALL, Spot

_OF_A_WALL = "id wall_kind masonry f_m t_inf h_inf gap_top gap_side L_op h_op h_sill x_op"
_OF_A_MEMBER = "b_col d_col col_bars col_ties b_beam d_beam beam_bars beam_ties"
_CAPACITIES = "V_col_cap M_col V_joint_cap V_beam_cap M_beam"
Walls = Mapping[Wall, Report | None]
_NOT_A_WALLS = {"storey", "line", "bay", *names.FROM_THE_MODEL, *names.OF_THE_FRAME, *names.OF_EVERY_WALL}


def _result(name: str, mark: Mark | None) -> Html:
    return tag("p", mark and [chip(mark.text, mark.band), f" {name}: {mark.words}."])


def _fields(
    session: Session,
    specs: Iterable[Input],
    cells: Sequence[Row],
    inherited: Sequence[Mapping[str, Any]],
    usual: str,
) -> list[Html]:
    """`cells` is what each of the selected gives for itself, and `inherited` what it takes if that is blank."""
    system, code = session.system, session.value("code")
    own = {name for row in cells for name in row}

    def blank(spec: Input, given: Any) -> str:
        found = [entries.in_box_unit(spec, v, system) if isinstance(v, Value) else v for v in split_list(given)]
        return entries.as_text(found)

    def box(spec: Input) -> Html:
        texts, blanks = (
            {row.get(spec.name) for row in cells},
            {blank(spec, i.get(spec.name)) for i in inherited},
        )
        hint = "they differ" if len(texts) > 1 or len(blanks) > 1 else next(iter(blanks), "")
        text = texts.pop() if len(texts) == 1 else None
        return fields.field(spec, text, system, action=does("building", spec.name), blank=hint)

    shown = {s.name: replace(s, required=False) for s in specs if s.name in own or s.applies_to(code)}
    first = [box(shown.pop(name)) for name in (*usual.split(), *sorted(own)) if name in shown]
    rest = [*map(box, shown.values())]
    return [tag("div", first), tag("details", tag("summary", "More inputs"), rest)]


def _wall_specs(
    columns: Mapping[str, Input], walls: Walls, usual: str, unwanted: Sequence[str]
) -> tuple[list[Input], str]:
    """The inputs that these kinds of wall can take, and the names of those to show first."""
    specs = [spec for name, spec in columns.items() if name not in {*_NOT_A_WALLS, *unwanted}]
    if not (kinds := [names.OF_A_KIND[wall.kind] for wall in walls if wall.kind != INFILL]):
        return [spec for spec in specs if spec.name not in names.ONLY_OF_CONCRETE], usual
    specs = [spec for spec in specs if spec.name in ("id", "weight") or all(spec.name in own for own in kinds)]
    return specs, "id wall_kind t_inf wall_bars wall_ties V_wall_cap M_wall_cap k_wall drift_wall_cap"


def of_walls(session: Session, scene: Scene, chosen: Sequence[Spot], walls: Walls, wider: Html) -> list[Any]:
    only, empty = next(iter(walls)) if len(walls) == 1 else None, len(chosen) - len(walls)
    buttons = [
        only and button("See its working", "building", "working", "yes", "main", disabled=not walls[only]),
        bool(empty)
        and button(f"Add {counted(empty, 'wall')}" if empty > 1 else "Add a wall", "building", "add"),
        button("In every storey", "building", "add", "all", title="Add one in each storey that has none here"),
        bool(walls) and button("Remove", "building", "remove"),
    ]
    rows = {row["row"]: row for row in rows_of(session.typed.get("walls"))}
    # A wall's name is its own, though its row may give only the stem.
    cells = [{**rows[wall.row], "id": wall.id} for wall in walls]
    inherited = [report.working.given if report else {} for report in walls.values()]
    specs, usual = _wall_specs(WALLS.columns, walls, _OF_A_WALL, unwanted=[] if only else ["id"])
    return [
        _result(only.id, scene.marks.get(only.place)) if only else tag("p"),
        tag("div.bar", buttons),
        wider,
        problem(session.problems.get("walls", "") * bool(walls)),
        bool(walls) and _fields(session, specs, cells, inherited, usual),
    ]


def _member_specs(spot: Spot) -> list[Input]:
    along = {"b_col": "Size along y; or flange width", "d_col": "Size along x; or a steel one's depth"}
    specs = (
        MEMBERS.columns[name] for name in (names.COLUMN_NAMES if spot.kind == COLUMN else names.BEAM_NAMES)
    )
    return [replace(spec, meaning=along.get(spec.name, spec.meaning)) for spec in specs]


def _sections(session: Session, members: Iterable[Any]) -> list[Mapping[str, Any]]:
    """Until there is a result, the drawing's may be stand-ins."""
    return [(m.sections[0] if isinstance(m, Column) else m.section).inputs for m in members if session.report]


def of_members(session: Session, scene: Scene, chosen: Sequence[Spot], wider: Html) -> list[Any]:
    building, is_column = scene.building, chosen[0].kind == COLUMN
    present = {spot: found for spot in chosen if (found := spots.member(building, spot))}
    buttons = [
        bool(present) and button("Remove" + ", with any above" * is_column, "building", "remove"),
        len(present) < len(chosen) and button("Add" + ", with any below" * is_column, "building", "add"),
    ]
    rows = [(edits.covered(row, building.grid), row) for row in rows_of(session.typed.get("members"))]
    rows.sort(key=lambda pair: -len(pair[0]))  # a row that lies within another wins
    cells = [{name: t for own, row in rows if spot in own for name, t in row.items()} for spot in present]
    only = present.get(chosen[0]) if len(chosen) == 1 else None
    return [
        _result("With its joint", scene.marks.get(only.place) if isinstance(only, Column) else None),
        tag("div.bar", buttons),
        wider,
        problem(session.problems.get("members", "")),
        bool(present)
        and _fields(
            session, _member_specs(chosen[0]), cells, _sections(session, present.values()), _OF_A_MEMBER
        ),
    ]


def of_measures(
    session: Session, scene: Scene, chosen: Sequence[Spot], walls: Walls, measures: Measures, wider: Html
) -> list[Any]:
    """A box holds only what the measure gives."""
    done = {spot: measures.at(spot) for spot in chosen}
    actions, is_wall = {action for action, _ in done.values()}, chosen[0].kind == WALL
    members = [found for spot in chosen if (found := spots.member(scene.building, spot))]
    only: Any = [*walls, *members][0] if len(walls) + len(members) == 1 else None
    is_free = is_wall and (len(walls) < len(chosen) or "remove" in actions)
    buttons = [
        only in walls and walls[only] and button("See its working", "building", "working", "yes"),
        is_free and button("Add a wall", "building", "add"),
        [
            button(a.title(), "building", "measure", a)
            for a in ("remove", "isolate")
            if walls and actions - {a, "add"}
        ],
        any(actions) and button("No measure", "building", "measure", ""),
    ]
    specs, usual = _member_specs(chosen[0]), f"{_CAPACITIES} {_OF_A_MEMBER}"
    inherited = _sections(session, members)
    if is_wall:
        # Only a new wall can be given a name or a kind.
        unwanted = [*MEMBERS.columns, "measure", "compressibility"]
        unwanted += ["id", "wall_kind"] if actions != {"add"} else [] if only else ["id"]
        specs, usual = _wall_specs(
            MEASURES.columns, walls, f"id wall_kind q_wall_cap V_wall_cap {_OF_A_WALL}", unwanted
        )
        if "isolate" in actions:
            specs = [MEASURES.columns[name] for name in (*OF_AN_ISOLATED_WALL, "compressibility")]
        inherited = [report.working.given if report else {} for report in walls.values()]
    cells = [cells for spot, (action, cells) in done.items() if action != "remove"]
    return [
        only and _result(str(only.place).capitalize() if members else only.id, scene.marks.get(only.place)),
        tag("p", tag("b", "What you enter here is a measure."), " The survey stays as it is."),
        tag("div.bar", buttons),
        wider,
        problem(session.problems.get("measures", "")),
        bool(cells and (walls or members)) and _fields(session, specs, cells, inherited, usual),
    ]


def of_line(spec: Input, position: str, system: str) -> list[Any]:
    def box(name: str, meaning: str, text: str) -> Html:
        single = replace(spec, name=name, meaning=meaning, each="", required=False)
        return fields.field(single, text, system, action=does("building", name))

    return [
        tag("div.bar", button("Remove", "building", "remove")),
        box("position", "Its position", position),
        box("add", "Add a parallel line at", ""),
    ]
