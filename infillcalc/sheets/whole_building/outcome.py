"""What a building's calculation hands on to its first page, its drawings, its list of needs and the screen."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Self

from ...calc.working import Working
from ...methods.c7.pushover.building import Pushed
from ...methods.c7.scoring.building import Elastic
from ...methods.c7.scoring.weaknesses import Scored
from ...methods.elastic import Analysed
from ...model.building import Column
from ...model.survey.measures import Measure
from .ranking import Standing
from .strengthening.isolated import Isolated


class Assessment(NamedTuple):
    """By Part C7."""

    analysis: Elastic | Pushed
    """The one that gave the score."""
    scored: Sequence[Scored]
    columns: Mapping[Column, Standing]
    isolated: Isolated


class WorkedBuilding(NamedTuple):
    model: Analysed
    """Of the building with any measures."""
    measures: Sequence[Measure]
    excludes: Sequence[str]
    """What its purpose does not cover."""
    assessment: Assessment | None
    """None in a design."""

    @classmethod
    def of(cls, working: Working) -> Self:
        """That of a finished run of the building sheet."""
        assert isinstance(working.outcome, cls)
        return working.outcome

    @property
    def assessed(self) -> Assessment:
        """For what is done only under Part C7."""
        assert self.assessment
        return self.assessment

    @property
    def pushed(self) -> Pushed | None:
        analysis = self.assessment and self.assessment.analysis
        return analysis if isinstance(analysis, Pushed) else None
