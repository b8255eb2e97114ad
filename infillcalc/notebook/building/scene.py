"""What a drawing shows: a building, and the result at each of its places."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...calc.concerns import Place
from ...calc.inputs import lower_first
from ...calc.rounding import exceeds, score_text, utilisation_text
from ...calc.sheet import Report
from ...figures.style import BANDS, BANDS_OF_SCORE, Band, score_band, utilisation_band
from ...model.building import Building
from ..tags import Html, tag

_BEYOND = Band("no limit reached", "#e5e7eb")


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


def _scored(score: float | None, fails: bool, why: str) -> Mark:
    if score is None:
        return Mark("?", score_band(None), fails, "not yet scored")
    text = "100+" if score > 100 else score_text(score)
    return Mark(text, score_band(score), fails, f"{text} %NBS, by {why}")


def _utilised(usage: float, fails: bool, why: str) -> Mark:
    text = utilisation_text(usage)
    return Mark(text, utilisation_band(usage), fails, f"utilisation {text}, by {why}")


def _of_wall(report: Report) -> Mark:
    working, fails = report.working, report.verdict == "fail"
    check = working.governing
    why = lower_first(check.required.name) if check else "no check"
    if "nbs" in report.values:
        mark = _scored(None if report.values["nbs_at_most"] else report.values["nbs"], fails, why)
    else:
        mark = _utilised(check.utilisation if check else 0, fails, why)
    sign = {"fail": " F", "review": " R"}.get(report.verdict, "")
    return mark._replace(text=mark.text + sign, words=f"{report.verdict}, {mark.words}")


def scene_of(
    building: Building, report: Report | None, notes: Mapping[Place, str], is_one_frame: bool = False
) -> Scene:
    if not report:
        return Scene(building, notes=notes, is_one_frame=is_one_frame)
    working = report.working
    is_scored, target = report.values.get("nbs") is not None, working.value("target") or 100
    beyond = Mark("–", _BEYOND, False, "no limit is reached before a storey's own")
    marks = {column.place: beyond for column in building.columns.values() if "pushed" in working.values}
    for place, (usage, check) in working.utilisations.items():
        if usage is None or is_scored:
            score = None if usage is None else 100 / max(usage, 1e-9)
            marks[place] = _scored(score, score is not None and exceeds(target, score), lower_first(check))
        else:
            marks[place] = _utilised(usage, exceeds(usage, 1), lower_first(check))
    marks |= {Place("wall", part.typed["id"]): _of_wall(part) for part in report.parts}
    return Scene(building, marks, BANDS_OF_SCORE if is_scored else BANDS, notes, _centres(report), is_one_frame)


def _centres(report: Report) -> list[tuple[float, float]]:
    """As the PDF's plans have them."""
    drawings = (section.drawing for section in report.working.sections.values())
    model = next(
        (each.data["model"] for each in drawings if each and each.name == "whole_building.plans"), None
    )
    along = zip(*model.bounds[0].storeys, strict=True) if model else ()
    return [(y.centre_x, x.centre_y) for x, y in along]
