"""For lessons: sliders on a sheet, and exercises that give each student their own numbers."""

from .notebook.exercise import Exercise, exercise
from .notebook.sliders import sliders

__all__ = ["Exercise", "exercise", "sliders"]
