"""The screen of a building, or of a strategy's frame: its drawing, and the editor of what is selected there."""

from ..session import Session
from ..tables import Edits
from .editor import Editor
from .frame_editor import FrameEditor
from .survey_editor import SurveyEditor


def editor_for(session: Session, edits: Edits) -> Editor | None:
    if session.sheet.has_parts:
        return SurveyEditor(session, edits)
    return FrameEditor(session, edits) if {"layout", "bays"} <= session.sheet.by_name.keys() else None
