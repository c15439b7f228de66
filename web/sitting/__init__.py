"""Timed tests: a teacher schedules one from a paper, or a student starts a mock one from a blueprint."""

from . import candidates, mocks, teachers
from .hall import live_templates
from .marking import invigilating

BLUEPRINTS = [candidates.pages, mocks.pages, teachers.pages]

__all__ = ["BLUEPRINTS", "invigilating", "live_templates"]
