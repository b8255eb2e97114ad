"""What a drawing shows: a building, and the result at each of its places."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...calc.concerns import Place
from ...calc.inputs import lower_first
from ...calc.rounding import exceeds, score_text, utilisation_text
from ...calc.sheet import Report
from ...figures.style import BANDS, BANDS_OF_SCORE, Band, score_band, utilisation_band
from ...model.building import Building
from ...sheets.whole_building import drawings
from ...sheets.whole_building.outcome import WorkedBuilding
from ..tags import Html, tag


def chip(text: str, band: Band) -> Html:
    return tag("span.band", text, style=f"background: {band.fill}; color: {band.text}")


class Mark(NamedTuple):
    text: str
    """Short enough for the drawing."""
    band: Band
    fails: bool
    words: str


@dataclass(frozen=True)
class Scene:
    building: Building
    marks: Mapping[Place, Mark] = field(default_factory=dict)
    bands: Sequence[Band] = ()
    notes: Mapping[Place, str] = field(default_factory=dict)
    """What is special about a wall or a column, which is written on it."""
    stiffness: Sequence[tuple[float, float]] = ()
    """Each storey's centre."""
    is_one_frame: bool = False
    """A strategy's, whose panels have no names and whose members are all alike."""

    def failure(self, storey: int) -> str:
        """Why a storey fails as a whole, if it does."""
        mark = self.marks.get(Place("storey", storey))
        return mark.words if mark and mark.fails else ""


def _mark(drawn: drawings.Mark, are_scores: bool, check: str) -> Mark:
    """In the PDF's colours."""
    result, number = drawn.result, drawn.text.split()[0]
    if result is None:
        return Mark(drawn.text, score_band(None), drawn.fails, "not yet scored")
    band, words = (
        (score_band(result), f"{number} %NBS")
        if are_scores
        else (utilisation_band(result), f"utilisation {number}")
    )
    return Mark(drawn.text, band, drawn.fails, f"{words}, {lower_first(check)}")


def _marks(report: Report) -> Iterator[tuple[Place, Mark]]:
    """A later one wins."""
    working = report.working
    are_scores, target = bool(working.weaknesses), working.given.get("target", 100)
    for place, (usage, name) in working.utilisations.items():
        if not are_scores:
            own = drawings.Mark(usage, utilisation_text(usage), exceeds(usage, 1))
        elif score := 100 / max(usage, 1e-9):
            own = drawings.Mark(
                score, "100+" if exceeds(score, 100) else score_text(score), exceeds(target, score)
            )
        else:
            own = drawings.Mark(None, "?", fails=False)
        yield place, _mark(own, are_scores, name)
    if report.parts:
        drawn = drawings.marks(working)
        for column, own in drawn.columns.items():
            yield (
                column.place,
                _mark(own, are_scores, WorkedBuilding.of(working).assessed.columns[column].set_by),
            )
        for part, own in zip(report.parts, drawn.walls, strict=False):  # an isolated wall has no sheet
            mark = _mark(own, are_scores, check.required.name if (check := part.working.governing) else "")
            yield Place("wall", part.typed["id"]), mark._replace(words=f"{part.verdict}, {mark.words}")


def scene_of(
    building: Building, report: Report | None, notes: Mapping[Place, str], is_one_frame: bool = False
) -> Scene:
    if not report:
        return Scene(building, notes=notes, is_one_frame=is_one_frame)
    storeys = WorkedBuilding.of(report.working).model.bounds[0].storeys if report.sheet.has_parts else ()
    centres = [(y.centre_x, x.centre_y) for x, y in zip(*storeys, strict=True)]
    bands = BANDS_OF_SCORE if report.working.weaknesses else BANDS
    return Scene(building, dict(_marks(report)), bands, notes, centres, is_one_frame)
